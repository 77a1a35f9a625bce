"""The beam in elevation, with its dimensions and loads. Heights are in `grid_unit`s, and gaps in points."""

from xlbridge.sheets.beam.data import MOST_HAUNCHES, MOST_HINGES, MOST_PANELS, MOST_SPANS, MOST_SUPPORTS, TYPED_ENDS
from xlbridge.sheets.beam.loads import MOST_FIXED_LOADS
from xlbridge.sheets.kit import (
    Arrows,
    Column,
    Curve,
    Dimensions,
    Drawing,
    Labels,
    Layer,
    Page,
    Points,
    SpreadLoads,
    Supports,
)

UNITS_ACROSS = 45
"""The beam's length in `grid_unit`s. One is about ten points in a figure across the page."""

_HAUNCH_STEPS = 5
_DEEPEST_HAUNCH = 0.9
_DEAD_LOAD_DEPTH = 8


def parts(page: Page) -> None:
    """The hidden tables that `beam` draws."""
    page.hidden(grid_unit=f"total_length/{UNITS_ACROSS}")
    page.hidden_rows("axis", ["0", "0"], ["total_length", "0"])
    _soffits(page)
    kind = 'IF(ends[@kind]<>"pin",ends[@kind],IF(seats[@spring]<>"","spring",IF({0}={{:pin}},"pin","roller")))'
    deepest = "SUMPRODUCT(--(ABS(haunch_depths[x]-[x])<1E-9*total_length),haunch_depths[{}])"
    left, right = (deepest.format(side) for side in ("left", "right"))
    supports = [
        Column("x", "ends[@x]"),
        Column("y", "0"),
        Column("soffit", f"-MAX({left},{right})"),
        Column("lowest", "-MAX(haunch_depths[left:right])"),
        Column("kind", [kind.format(cell) for cell in TYPED_ENDS]),
        Column("angle", 'IF([kind]<>"fixed",0,IF([#]=1,-90,IF([#]=span_count+1,90,0)))'),
        Column("name", "ends[@name]"),
        Column("before", 'IF([#]=1,"",[x-1])'),
    ]
    page.hidden_table("bearings", supports, MOST_SUPPORTS)
    page.hidden_table("joints", [Column("x", "hinges[@c1]"), Column("y", "0")], MOST_HINGES)
    first = 'IF([#]=1,IF(COUNT(cross_beams)>0,0,""),INDEX(cross_beams,MAX([#]-1,1)))'
    page.hidden_table("floor", [Column("x", first), Column("y", "0")], MOST_SPANS * MOST_PANELS + 1)


def beam(bearing_level: str = "y") -> list[Layer]:
    return [
        Points("joints", "x", "y", "circle"),
        Curve("axis", "c1", "c2", "thick"),
        Supports("bearings", "x", bearing_level, "kind", angle="angle"),
        Points("floor", "x", "y", "square", shift=(0, 3)),
    ]


def overview(page: Page) -> Drawing:
    """From the beam up: the uniform dead load, the other fixed loads, and the moving load as it stands for M."""
    page.hidden(deck_gap="IF(COUNT(cross_beams)>0,7,2)")
    named = '"g = "&ROUND(dead_load,3)&" "&{force}&"/"&{length}'
    page.hidden_rows("own_weight", ["0", "0", "total_length", "N(dead_load)", "deck_gap"])
    _fixed_loads(page)
    for label, others_spread in ("weight_label", "=0"), ("raised_weight_label", ">0"):
        page.hidden_rows(label, [f'IF(AND(N(dead_load)>0,COUNT(drawn_loads[from]){others_spread}),0,"")', "0", named])
    train = "IF(vehicle={:own},{own_train},vehicle)"
    middle = "IF(COUNT(moment_axles[x])>0,AVERAGE(moment_axles[x]),total_length/2)"
    page.hidden_rows("train_label", [f"MEDIAN(0.1*total_length,{middle},0.9*total_length)", "0", train])
    layers = [
        *beam(bearing_level="soffit"),
        Curve("soffits", "x", "y", "symbol"),
        Labels("bearings", "x", "lowest", "name", bold=True, shift=(0, -23)),
        Dimensions("bearings", "before", "lowest", "x", "lowest", offset=-37),
        SpreadLoads("own_weight", "c1", "c2", "c3", "c2", start="c4", gap="c5", depth=_DEAD_LOAD_DEPTH, arrows=24),
        Labels("weight_label", "c1", "c2", "c3", "right", shift=(-6, 22)),
        Labels("raised_weight_label", "c1", "c2", "c3", "right", shift=(-6, 31)),
        Arrows("drawn_loads", "point", "y", size="start", gap="gap", text="text", length=17, most=8),
        SpreadLoads(
            "drawn_loads",
            "from",
            "y",
            "to",
            "y",
            start="start",
            end="end",
            gap="gap",
            text="text",
            depth=9,
            arrows=8,
            most=3,
        ),
        SpreadLoads("moment_lanes", "from", "y", "to", "y", start="p", depth=6, arrows=10, most=4, shift=(0, 49)),
        Arrows("moment_axles", "x", "y", size="p", length=15, most=18, shift=(0, 55)),
        Labels("train_label", "c1", "c2", "c3", shift=(0, 77)),
    ]
    return Drawing("overview", layers, margin=(18, 50, 18, 82))


def _fixed_loads(page: Page) -> None:
    kind, value, end = (f"fixed_loads[@{column}]" for column in ("kind", "value", "end_value"))
    is_point = f"{kind}={{:point}}"
    linear = f'IF({kind}={{:linear}}," … "&ROUND(N({end}),3),"")'
    columns = [
        Column("y", f'IF({kind}="","",0)'),
        Column("point", f'IF({is_point},N(fixed_loads[@at]),"")'),
        Column("from", f'IF({is_point},"",N(fixed_loads[@at]))'),
        Column("to", f'IF({is_point},"",IF(fixed_loads[@to]="",total_length,fixed_loads[@to]))'),
        Column("start", f"N({value})"),
        Column("end", f"IF({kind}={{:linear}},N({end}),[start])"),
        Column("gap", f"deck_gap+IF(N(dead_load)>0,{_DEAD_LOAD_DEPTH},0)"),
        Column("text", f'ROUND([start],3)&{linear}&" "&{{force}}&IF({is_point},"","/"&{{length}})'),
    ]
    page.hidden_table("drawn_loads", columns, MOST_FIXED_LOADS)


def _soffits(page: Page) -> None:
    """One line goes round every haunch, and runs along the beam between them. Depth goes as the cube root of EI."""
    ratios = [f"N(haunches[{side}_ratio#{row}])" for row in range(1, MOST_SPANS + 1) for side in ("left", "right")]
    depth = f"[growth]/MAX(MAX(haunch_depths[growth]),1E-9)*{_DEEPEST_HAUNCH}*grid_unit"
    depths = [
        Column("x", "N(haunch_rows[@c1])"),
        Column("growth", [f"MAX({ratio},1)^(1/3)-1" for ratio in ratios]),
        Column("left", [depth, "0"] * MOST_SPANS),
        Column("right", ["0", depth] * MOST_SPANS),
    ]
    page.hidden_table("haunch_depths", depths, MOST_HAUNCHES)
    x, y = [], []
    for row in range(1, MOST_HAUNCHES + 1):
        deep, end, shape = (f"haunch_rows[{column}#{row}]" for column in ("c1", "c2", "c4"))
        x.append(deep)
        y.append("0")
        for step in range(_HAUNCH_STEPS + 1):
            along = step / _HAUNCH_STEPS
            left_over = f'IF({shape}="parabola",{(1 - along) ** 2:g},{1 - along:g})'
            x.append(f'IF({deep}="","",{deep}+{along:g}*({end}-{deep}))')
            y.append(f"-haunch_depths[{'left' if row % 2 else 'right'}#{row}]*{left_over}")
    page.hidden_table("soffits", [Column("x", x), Column("y", y)], len(x))
