"""The text's tables of the two hand methods, by ordinary formulas."""

from xlbridge.sheets.kit import Column, Page, Value
from xlbridge.sheets.vierendeel.columns import JOINT, PANEL, POST, force, length, moment
from xlbridge.sheets.vierendeel.data import MOST_PANELS, MOST_POSTS

TYPICAL = "2"
"""The row to work in full where none governs: the first that has every term."""

_A, _T, _SHEAR = "girder[@cos]", "girder[@tan]", "girder[@shear]"


def characteristics(page: Page) -> None:
    page.step("girder")
    reaction = "SUM(loads[load])-SUMPRODUCT(loads[load],posts[x])/span"
    page.values(Value("reaction", reaction, symbol="R", unit="force", digits=3))
    columns = [
        PANEL,
        Column("tan", "(posts[@height+1]-posts[@height])/panel_length", symbol="t", digits=5),
        Column("angle", "DEGREES(ATAN([tan]))", symbol="α", unit="°", digits=3),
        Column("cos", "1/SQRT(1+[tan]^2)", symbol="a", digits=5),
        Column("top_share", "[cos]/(1+[cos])", symbol="a/(1+a)", digits=5),
        Column("bottom_share", "1/(1+[cos])", symbol="1/(1+a)", digits=5),
        Column("thrust_share", "[tan]/(1+[cos])", symbol="t/(1+a)", digits=5),
        length("top_length", "panel_length/[cos]", "D_1"),
        force("shear", "IF([panel]=1,reaction,[shear-1]-loads[@load])", "T"),
        Column("left", "N([right-1])", symbol="M", unit="force·length"),
        moment("right", "[left]+[shear]*panel_length", "M[i+1]"),
    ]
    page.table("girder", columns, MOST_PANELS, count="panels", worked=TYPICAL)


def inflection_points(page: Page) -> None:
    """`inflection` has a row for each post, and `cuts` one for each joint."""
    page.step("inflection")
    before, after = "INDEX(girder[cos],MAX([post]-1,1))", "INDEX(girder[cos],MIN([post],panels))"
    columns = [
        POST,
        length("height", "INDEX(posts[height],[post])", "H"),
        Column("before", before, symbol="a[i−1]", digits=5, span=2),
        Column("after", after, symbol="a", digits=5, span=2),
        Column("mean_cos", "([before]+[after])/2", symbol="a_m", digits=5, span=2),
        length("y", "[height]/(1+[mean_cos])", "y", 2),
        length("above", "[height]-[y]", "H − y", 2),
    ]
    page.table("inflection", columns, MOST_POSTS, count="post_count")
    y = length("y", "IF(posts[@height]=0,0,INDEX(inflection[y],[joint]-first_post+1))", "y")
    page.hidden_table("cuts", [JOINT, y, Column("above", "posts[@height]-[y]")], MOST_POSTS, count="panels+1")


def vertical_forces(page: Page) -> None:
    page.step("vertical")
    top, bottom = _shares()
    columns = [
        PANEL,
        force("tension", "horizontal[@tension]", "N", 2),
        force("top", top, "θ′", 2, bold=True),
        force("bottom", bottom, "θ″", 2, bold=True),
        force("sum", "[top]+[bottom]", "θ′ + θ″", 2),
        force("shear", _SHEAR, "T", 2),
    ]
    page.table("vertical", columns, MOST_PANELS, count="panels")


def moments(page: Page) -> None:
    """Equations (7) and (8). Left of a joint is the end B of one panel, and right of it the end A of the next."""
    page.step("moments")
    bottom, top = [], []
    for side, no_chord, row, end in ("left", "[joint]=1", "-1", "B"), ("right", "[joint]>panels", "", "A"):
        cos = f"girder[@cos{row}]"
        equation_8 = f"([whole]-[height]*horizontal[@tension{row}])/(1+{cos})"
        bottom.append(moment(f"bottom_{side}", f'IF({no_chord},"",{equation_8})', f"M″_{end}", 2, bold=True))
        top.append(moment(f"top_{side}", f'IF({no_chord},"",{cos}*[bottom_{side}])', f"M′_{end}", 2, bold=True))
    whole = moment("whole", "IF([joint]>panels,0,girder[@left])", "M", 2)
    columns = [JOINT, length("height", "posts[@height]", "H"), whole, *bottom, *top]
    page.table("moments", columns, MOST_POSTS, count="panels+1")


def approximate(page: Page) -> None:
    page.step("approximate")
    top, bottom = _shares()
    columns = [
        PANEL,
        moment("whole", "(girder[@left]+girder[@right])/2", "M_m"),
        length("height", "(posts[@height]+posts[@height+1])/2", "H_m"),
        force("tension", "[whole]/[height]", "N_a"),
        force("k", "IF([panel]=1,[tension],[tension]-[tension-1])", "K", bold=True),
        force("top", top, "n", bold=True),
        force("bottom", bottom, "m", bold=True),
        moment("bottom_moment", "[bottom]*panel_length/2", "M″_B,a", 2),
        moment("top_moment", f"{_A}*[bottom_moment]", "M′_B,a", 2),
    ]
    page.table("approximate", columns, MOST_PANELS, count="panels")


def _shares() -> tuple[str, str]:
    """Equations (2) and (3): the vertical forces in the top and the bottom chord, from the row's `tension`."""
    return f"({_A}*{_SHEAR}+{_T}*[tension])/(1+{_A})", f"({_SHEAR}-{_T}*[tension])/(1+{_A})"
