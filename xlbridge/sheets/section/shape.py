"""A section of any shape: its two input tables, and one hidden description that serves a rectangle too."""

from xlbridge.sheets.kit import Choice, Column, Number, Page, Value
from xlbridge.sheets.section.cases import LAYERED, by_shape

MOST_LAYERS = 8

TRAPEZOID_AREA = "[depth]*([width]+[lower])/2"
"""Of a row's trapezoid, which starts at the depth `top` and is `width` wide there, and `lower` at its bottom."""


def trapezoid_first_moment(area: str) -> str:
    """About the section's top."""
    return f"{area}*[top]+[depth]^2*([width]+2*[lower])/6"


def trapezoid_second_moment(area: str, first: str) -> str:
    """About the section's top."""
    return f"2*{first}*[top]-{area}*[top]^2+[depth]^3*([width]+3*[lower])/12"


def layers(page: Page) -> None:
    page.hidden(is_layered='IF(SUMPRODUCT(--(outline[width]<>""))>0,1,0)')
    with page.only_if(LAYERED):
        page.step("shape")
        _outline(page)
        _bars(page)
        page.inputs(Choice("moment_about", ("mid-depth", "centroid"), optional=True, since=3))
        centroid = by_shape("depth/2", "SUM(outline[first])/SUM(outline[area])")
        page.values(Value("concrete_centroid", centroid, symbol="s_c", unit="small"))
    _slices(page)
    _steels(page)
    _outer_bars(page)
    page.hidden(is_about_centroid=f"IF(AND({LAYERED},moment_about={{:centroid}}),1,0)")
    _rules(page)


def _outline(page: Page) -> None:
    """Each layer's area, and its moments about the section's top."""
    first = trapezoid_first_moment("[area]")
    second = trapezoid_second_moment("[area]", "[first]")
    columns: list[Column | Number] = [
        Number("width", symbol="b_1", unit="small", since=3),
        Number("depth", symbol="t", unit="small", since=3),
        Number("bottom_width", unit="small", optional=True, since=3, span=2),
        Column("lower", 'IF([bottom_width]="",[width],[bottom_width])', symbol="b_2", unit="small", worked=False),
        Column("top", "SUM([:depth])-N([depth])", symbol="z_1", unit="small", worked=False),
        Column("area", TRAPEZOID_AREA, symbol="A_c", unit="small²", digits=1, total=True, span=2),
        Column("first", first, symbol="Q_c", unit="small³", digits=0, total=True, span=2),
        Column("second", second, symbol="I_0", unit="small⁴", digits=0, total=True, span=2),
    ]
    page.table("outline", columns, MOST_LAYERS)


def _bars(page: Page) -> None:
    columns: list[Column | Number] = [
        Number("area", symbol="A_i", unit="small²", least=0, since=3, span=2),
        Number("depth", symbol="d", unit="small", since=3, span=2),
        Column("first", "[area]*[depth]", symbol="Q_s", unit="small³", digits=0, total=True, span=2),
        Column("second", "[area]*[depth]^2", symbol="I_s0", unit="small⁴", digits=0, total=True, span=2),
    ]
    page.table("bars", columns, MOST_LAYERS, worked=None)


def _slices(page: Page) -> None:
    """The concrete, in numbers only: a row that is not in use has a depth of 0. A rectangle is the first row."""

    def given(column: str, in_rectangle: str) -> str:
        return by_shape(f"IF([#]=1,N({in_rectangle}),0)", f"N(outline[@{column}])")

    columns = [
        Column("width", given("width", "width")),
        Column("depth", given("depth", "depth")),
        Column("bottom_width", given("lower", "width")),
        Column("top", "N([bottom-1])"),
        Column("bottom", "[top]+[depth]"),
        Column("flare", "IF([depth]>0,([bottom_width]-[width])/[depth],0)"),
        Column("area", "[depth]*([width]+[bottom_width])/2"),
        Column("first", "N(outline[@first])"),
        Column("second", "N(outline[@second])"),
        Column("least", 'IF([depth]>0,MIN([width],[bottom_width]),"")'),
    ]
    page.hidden_table("slices", columns, MOST_LAYERS)
    page.hidden(
        height="MAX(slices[bottom])",
        widest="MAX(slices[width],slices[bottom_width])",
        narrowest="MIN(slices[least])",
    )
    page.symbols(height="h")


def _steels(page: Page) -> None:
    """The bars, likewise. `width` is the concrete's at their level."""
    width = f"SUMPRODUCT({within_slice('[depth]')}*(slices[width]+slices[flare]*([depth]-slices[top])))"
    columns = [
        Column("area", by_shape("IF([#]=1,N(steel_top),IF([#]=2,N(steel_bottom),0))", "N(bars[@area])")),
        Column("depth", by_shape("IF([#]=1,N(cover),height-N(cover))", "N(bars[@depth])")),
        Column("level", 'IF([area]>0,[depth],"")'),
        Column("width", width),
    ]
    page.hidden_table("steels", columns, MOST_LAYERS)
    page.hidden(
        all_steel="SUM(steels[area])",
        upper_steel=by_shape("N(steel_top)", "SUMPRODUCT((steels[depth]<height/2)*steels[area])"),
        lower_steel="all_steel-upper_steel",
        least_cover="MIN(MIN(steels[level]),height-MAX(steels[level]))",
    )


def within_slice(depth: str) -> str:
    """For SUMPRODUCT: 1 for the slice that holds this depth, and 0 for the others."""
    return f"(slices[top]<={depth})*(slices[bottom]>{depth})"


def _outer_bars(page: Page) -> None:
    """The highest and the lowest bars are the top and the bottom steel. A lone layer belongs to the nearer face."""
    below_middle = "2*highest_bars/height-1"
    both = f"OR(highest_bars<lowest_bars,AND(COUNT(steels[level])>1,ABS({below_middle})<=1E-9))"
    page.hidden(
        highest_bars="MIN(steels[level])",
        lowest_bars="MAX(steels[level])",
        top_bars=by_shape("cover", "highest_bars"),
        bottom_bars=by_shape("useful_depth", "lowest_bars"),
        has_top=f"IF({by_shape('steel_top>0', f'AND(all_steel>0,OR({both},{below_middle}<-1E-9))')},1,0)",
        has_bottom=f"IF({by_shape('steel_bottom>0', f'AND(all_steel>0,OR({both},{below_middle}>=-1E-9))')},1,0)",
    )
    page.symbols(highest_bars="d_min", lowest_bars="d_max")


def _rules(page: Page) -> None:
    has_rows = 'SUMPRODUCT(--(bars[area]<>""))>0'
    page.require(f"IF({has_rows},1,0)=is_layered", "outline_and_bars", marks=["outline", "bars"])
    page.require("OR(is_layered=0,lowest_bars<height)", "bars_outside", marks=["bars"])
    page.require("OR(is_layered=0,all_steel<SUM(slices[area]))", "too_much_steel", marks=["outline", "bars"])
    forces = "load_cases[axial],factored_cases[axial]"
    matters = f"AND(ABS(concrete_centroid-height/2)>1E-9*height,OR(MAX({forces})>0,MIN({forces})<0))"
    page.require(
        f'IF({LAYERED},OR(moment_about<>"",NOT({matters})),TRUE)', "moment_about_missing", marks=["moment_about"]
    )
