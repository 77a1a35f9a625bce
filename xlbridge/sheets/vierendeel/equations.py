"""Vierendeel's equation (9) for each panel. The sheet works out its terms, and a function only solves the system.

Each half of the girder is written from its own support, so a centre panel has two rows, and takes their mean.
"""

from xlbridge.sheets.kit import Column, Page
from xlbridge.sheets.vierendeel.columns import PANEL, force, length, moment
from xlbridge.sheets.vierendeel.data import GIRDER, MOST_PANELS
from xlbridge.sheets.vierendeel.hand import TYPICAL

_H, _H1, _H2, _H3, _RISE = (f"arms[@{name}]" for name in ("above", "below", "far_above", "far_below", "rise"))
_D, _D1 = "panel_length", "directions[@top_length]"
_FROM_LEFT = "directions[@sense]=1"

_FACTORS = (
    (f"({_H2}^2*({_H}+{_RISE}-{_H2}/3)+{_H3}^2*({_H1}-{_H3}/3))/2", "length³"),
    (f"({_H}^3+{_H1}^3)/3+{_D1}*({_H}^2+{_H}*{_RISE}+{_RISE}^2/3)+{_D}*{_H1}^2", "length³"),
    (f"{_D1}*({_H}+{_RISE}/2)", "length²"),
    (f"{_D}*{_H1}", "length²"),
    (f"{_D}*{_D1}*({_H}/2+{_RISE}/3)", "length³"),
    (f"{_H1}*{_D}^2/2", "length³"),
    (f"{_D1}*{_RISE}*({_H}/2+{_RISE}/3)", "length³"),
)
"""k_0 to k_6, the factors in equation (9) of π_r+1, π_r, M′, M″, θ′, θ″ and N_r−1."""

_TERMS = {"before": "A", "own": "B", "after": "C"}


def lever_arms(page: Page) -> None:
    page.step("arms")
    page.hidden(half_panels="ROUNDUP(panels/2,0)")
    directions = [
        Column("sense", "IF([#]<=half_panels,1,-1)"),
        Column("panel", "IF([sense]=1,[#],[#]-MOD(panels,2))"),
        Column("far", "[panel]+([sense]=1)"),
        length("far_height", "INDEX(posts[height],[far])", "H[r+1]"),
        length("top_length", "INDEX(girder[top_length],[panel])", "D_1"),
        Column("cos", "INDEX(girder[cos],[panel])", symbol="a", digits=5),
    ]
    page.hidden_table("directions", directions, MOST_PANELS, count="2*half_panels")
    behind = "MAX(1,MIN(panels,[panel]-directions[@sense]))"
    columns = [
        Column("panel", "directions[@panel]", digits=0),
        Column("near", "2*[panel]+1-directions[@far]", symbol="r", digits=0, worked=False),
        length("height", "INDEX(posts[height],[near])", "H[r]"),
        length("below", "INDEX(cuts[y],[near])", "h_1"),
        length("above", "[height]-[below]", "h"),
        length("far_below", "INDEX(cuts[y],directions[@far])", "h_3"),
        length("far_above", "directions[@far_height]-[far_below]", "h_2"),
        length("rise", "directions[@far_height]-[height]", "h′"),
        Column("cos_behind", f"INDEX(girder[cos],{behind})", symbol="a[r−1]", digits=5),
        moment("whole", "INDEX(moments[whole],[near])", "M[r]"),
        Column(
            "shear",
            "directions[@sense]*INDEX(girder[shear],[panel])",
            symbol="T[r]",
            unit="force",
            digits=3,
            worked=False,
        ),
    ]
    page.table("arms", columns, MOST_PANELS, count="2*half_panels", worked=TYPICAL)


def coefficients(page: Page) -> None:
    """With (2), (3), (7) and (8) put in for θ′, θ″, M′ and M″, only three panels' N are unknown."""
    page.step("terms", "k_0·π[r+1] = k_1·π[r] − k_2·M′ − k_3·M″ − k_4·θ′ − k_5·θ″ + k_6·N[r−1]")
    a, a_behind = "directions[@cos]", "arms[@cos_behind]"
    of_moment = f"([k_2]*{a_behind}+[k_3])/(1+{a_behind})"
    behind, ahead = f"[k_6]-[k_1]+arms[@height]*{of_moment}", "-[k_0]"
    terms = {
        "before": f"IF({_FROM_LEFT},{behind},{ahead})",
        "own": f"[k_0]+[k_1]-{_RISE}*([k_4]-[k_5])/({_D}*(1+{a}))",
        "after": f"IF({_FROM_LEFT},{ahead},{behind})",
    }
    load = f"arms[@whole]*{of_moment}+arms[@shear]*([k_4]*{a}+[k_5])/(1+{a})"
    columns = [
        Column("panel", "arms[@panel]", digits=0),
        *(Column(f"k_{k}", each, symbol=f"k_{k}", unit=unit, digits=4) for k, (each, unit) in enumerate(_FACTORS)),
        *(Column(name, terms[name], symbol=s, unit="length³", digits=4, bold=True) for name, s in _TERMS.items()),
        Column("load", load, symbol="F", unit="force·length³", digits=1, bold=True),
    ]
    page.table("terms", columns, MOST_PANELS, count="2*half_panels", worked=TYPICAL)


def horizontal_forces(page: Page) -> None:
    page.step("horizontal", "A·N[i−1] + B·N + C·N[i+1] = F")
    symbols = _TERMS | {"load": "F"}
    means = [
        Column(name, f"SUMIF(terms[panel],[#],terms[{name}])/COUNTIF(terms[panel],[#])", symbol=symbol, digits=4)
        for name, symbol in symbols.items()
    ]
    page.hidden_table("system", means, MOST_PANELS, count="panels")
    tensions = f'XB_PICK(XB_VIERENDEEL_FORCES({GIRDER}),"N",{MOST_PANELS})'
    before, own, after = "system[@before]*[tension-1]", "system[@own]*[tension]", "system[@after]*N([tension+1])"
    substituted = f"IF([panel]=1,{own}+{after},IF([panel]=panels,{before}+{own},{before}+{own}+{after}))"
    columns = [
        PANEL,
        Column("tension", array=tensions, symbol="N", unit="force", digits=3, span=2, bold=True),
        force("pi", "IF([panel]=1,[tension],[tension]-[tension-1])", "π", 2, bold=True),
        Column("substituted", substituted, unit="force·length³", digits=1, span=3),
        Column("load", "system[@load]", symbol="F", unit="force·length³", digits=1, span=2),
    ]
    page.table("horizontal", columns, MOST_PANELS, count="panels", worked=TYPICAL)
