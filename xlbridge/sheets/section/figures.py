"""The section with its forces, its kern, and the stresses of one case."""

from xlbridge.sheets.concrete import stress_text
from xlbridge.sheets.formulas import labelled
from xlbridge.sheets.kit import (
    Arrows,
    Column,
    Curve,
    Dimensions,
    Drawing,
    Hatching,
    Labels,
    Layer,
    Moments,
    Number,
    Page,
    Segments,
)
from xlbridge.sheets.kit.chart_xml import Side
from xlbridge.sheets.section.cases import MOST_CASES, PARTS, case_name
from xlbridge.sheets.section.shape import MOST_LAYERS

_STATES = "uncracked", "cracked"
_GAP = 50  # points between the section and its side view
_ARROW = 24


def overview(page: Page) -> Drawing:
    """The section, and a piece of the member from the side, with the forces of the governing case on its end."""
    page.hidden(inset="MIN(least_cover,narrowest/5)", side_end="widest+height/2")
    _outline(page, "contour", "widest")
    _rectangle(page, "side", "widest", "side_end")
    bars = [
        Column("left", 'IF(steels[@area]>0,(widest-steels[@width])/2+inset,"")'),
        Column("level", "height-steels[@depth]"),
        Column("right", "widest-[left]"),
        Column("side", "widest"),
        Column("side_end", "side_end"),
    ]
    page.hidden_table("drawn_bars", bars, MOST_LAYERS)
    page.hidden_rows("top_label", ["widest/2", "height", labelled("A′s", "upper_steel", '{small}&"²"')])
    page.hidden_rows("bottom_label", ["widest/2", "0", labelled("As", "lower_steel", '{small}&"²"')])
    page.hidden_rows(
        "sizes",
        ["0", "0", "widest", "0", labelled("b", "widest"), "-19"],
        ["0", "0", "0", "height", labelled("h", "height"), "10"],
        [
            'IF(steel_top+steel_bottom>0,widest,"")',
            "IF(steel_bottom>0,0,height-cover)",
            "widest",
            "[c2]+cover",
            labelled("a", "cover"),
            "-9",
        ],
    )
    axial, moment = "N(INDEX(load_cases[axial],governing_case))", "N(INDEX(load_cases[m],governing_case))/to_small"
    gap = f"IF({axial}>0,-{_ARROW + 2},2)"
    texts = labelled("N", axial, "{force}"), labelled("M", moment, '{force}&"·"&{length}')
    page.hidden_rows("forces", ["side_end", "height/2", axial, moment, gap, *texts])
    aside = _GAP, 0
    layers = [
        Curve("contour", "c1", "c2"),
        Segments("drawn_bars", "left", "level", "right", "level", "thick"),
        Curve("side", "c1", "c2", "thin", shift=aside),
        Segments("drawn_bars", "side", "level", "side_end", "level", "thick", shift=aside),
        Dimensions("sizes", "c1", "c2", "c3", "c4", "c5", offset="c6"),
        Labels("top_label", "c1", "c2", "c3", "above"),
        Labels("bottom_label", "c1", "c2", "c3", "below"),
        Arrows("forces", "c1", "c2", dx=1, dy=0, size="c3", gap="c5", length=_ARROW, shift=aside),
        Moments("forces", "c1", "c2", "c4", shift=(_GAP + 44, 0)),
        Labels("forces", "c1", "c2", "c6", "right", shift=(_GAP + 4, -15)),
        Labels("forces", "c1", "c2", "c7", "right", shift=(_GAP + 4, 19)),
    ]
    return Drawing("overview", layers, margin=(48, 32, _GAP + 68, 14))


def kern(page: Page) -> None:
    """Only heights matter here, so a wide section is drawn narrower."""
    page.hidden(kern_width="MIN(widest,2*height)", centroid_level="height-centroid")
    _outline(page, "kern_outline", "kern_width")
    middle, upper, lower = "centroid_level", "centroid_level+kern_top", "centroid_level-kern_bottom"
    for name, level in ("upper", upper), ("lower", lower), ("central", middle):
        page.hidden_rows(f"{name}_line", ["0", level], ["kern_width", level])
    page.hidden_rows(
        "kern_sizes",
        ["0", middle, "height", '"s = "&FIXED(centroid,2,TRUE)', "10"],
        ["kern_width", middle, upper, '"K′ = "&FIXED(kern_top,2,TRUE)', "-10"],
        ["kern_width", lower, middle, '"K = "&FIXED(kern_bottom,2,TRUE)', "-10"],
    )
    layers = [
        Curve("kern_outline", "c1", "c2"),
        Curve("upper_line", "c1", "c2", "dashed", legend="kern_points"),
        Curve("lower_line", "c1", "c2", "dashed"),
        Curve("central_line", "c1", "c2", "dash-dot", legend="central_axis"),
        Dimensions("kern_sizes", "c1", "c2", "c1", "c3", "c4", offset="c5"),
    ]
    page.figures(Drawing("section_drawing", layers, margin=(60, 6)), height=130)


def stresses(page: Page) -> None:
    page.step("diagram")
    page.inputs(Number("chosen_case", optional=True, most=MOST_CASES, whole=True))
    page.require(
        'IF(chosen_case="",TRUE,INDEX(load_cases[case],MAX(1,N(chosen_case)))<>"")',
        "case_beyond",
        marks=["chosen_case"],
    )
    page.hidden(shown_case='IF(chosen_case="",worst_case,chosen_case)')
    page.hidden(shown_axis='IF(INDEX(solution[state],shown_case)="cracked",INDEX(solution[axis],shown_case),"")')
    page.say(page.sentence("shown_is", case_name("shown_case")))
    sizes = (_to_concrete_scale(f"ABS({_shown(table, part)})", part) for table in _STATES for part in PARTS)
    page.hidden(stress_scale=f"height/MAX({','.join(sizes)},1E-30)")
    page.figures(*(_diagram(page, table) for table in _STATES), height=150)


def _diagram(page: Page, table: str) -> Drawing:
    """Tension is to the right, at one scale in both diagrams. There is none for a case that has no stresses."""
    stresses = {part: _shown(table, part) for part in PARTS}
    page.hidden(**{f"{table}_is_drawn": "+".join(f"ABS({each})" for each in stresses.values()) + ">0"})

    def rows(name: str, *cells: list[str]) -> str:
        page.hidden_rows(f"{table}_{name}", *([f'IF({table}_is_drawn,{first},"")', *rest] for first, *rest in cells))
        return f"{table}_{name}"

    tips = {part: _to_concrete_scale(f"stress_scale*{each}", part) for part, each in stresses.items()}
    levels = dict(zip(PARTS, ("height", "0", "height-top_bars", "height-bottom_bars"), strict=True))
    axis = "shown_axis" if table == "cracked" else '""'
    bend = [
        f"IF(ISNUMBER({axis}),0,({tips['top']}+{tips['bottom']})/2)",
        f"IF(ISNUMBER({axis}),height-{axis},height/2)",
    ]
    corners = [[tips["top"], "height"], bend, [tips["bottom"], "0"]]
    steel = ([f'IF(has_{f}=1,{tips[f + "_steel"]},"")', levels[f + "_steel"], "0"] for f in ("top", "bottom"))
    bars = rows("bars", *steel)
    layers = [
        Layer(rows("room", ["-height", "0"], ["height", "0"]), "c1", "c2"),
        Hatching(rows("strokes", *([*corner, "0"] for corner in corners)), "c1", "c2", "c3", "c2", between=9),
        Curve(rows("shape", ["0", "height"], *corners, ["0", "0"], ["0", "height"]), "c1", "c2", legend="concrete"),
        Segments(bars, "c1", "c2", "c3", "c2", "thick", legend="steel"),
    ]
    sides: list[tuple[Side, str, int]] = [("left", "<-", -2), ("right", ">", 2)]
    for side, test, shift in sides:
        cells = []
        for part, tip in tips.items():
            text = stress_text(page, stresses[part], "steel" if "steel" in part else "concrete")
            cells.append([f'IF({tip}{test}1E-9*height,{tip},"")', levels[part], text])
        layers.append(Labels(rows(side, *cells), "c1", "c2", "c3", side, shift=(shift, 0)))
    if table == "cracked":
        size = [
            f'IF(ISNUMBER({axis}),IF({stresses["top"]}<0,0.6,-1)*height,"")',
            f"height-N({axis})",
            "height",
            f'"x = "&FIXED(N({axis}),2,TRUE)',
        ]
        layers.append(Dimensions(rows("axis", size), "c1", "c2", "c1", "c3", "c4", offset=-1))
    return Drawing(f"{table}_plot", layers, stretch=1.5, margin=(30, 10))


def _to_concrete_scale(stress: str, part: str) -> str:
    """The steel's stress is drawn over n, so that it ends on the concrete's line."""
    return f"{stress}/ratio" if "steel" in part else stress


def _shown(table: str, part: str) -> str:
    return f"N(INDEX({table}[{part}],shown_case))"


def _rectangle(page: Page, name: str, left: str, right: str) -> None:
    page.hidden_rows(name, [left, "0"], [right, "0"], [right, "height"], [left, "height"], [left, "0"])


def _outline(page: Page, name: str, across: str) -> None:
    """Down the right side and up the left, drawn `across` wide."""

    def corner(layer: int, side: str, width: str, depth: str) -> list[str]:
        x = f"{across}*(1{side}slices[{width}#{layer}]/widest)/2"
        return [f'IF(slices[depth#{layer}]>0,{x},"")', f"height-slices[{depth}#{layer}]"]

    ends = [(k, *end) for k in range(1, MOST_LAYERS + 1) for end in (("width", "top"), ("bottom_width", "bottom"))]
    right = [corner(k, "+", width, depth) for k, width, depth in ends]
    left = [corner(k, "-", width, depth) for k, width, depth in reversed(ends)]
    first_width = "SUMPRODUCT((slices[top]=0)*slices[width])"
    page.hidden_rows(name, *right, *left, [f"{across}*(1+{first_width}/widest)/2", "height"])
