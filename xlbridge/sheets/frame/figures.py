"""The structure to scale: its members, supports, names and dimensions, and its released mechanism."""

from xlbridge.sheets.frame.data import MOST_MEMBERS, MOST_NODES, MOST_SPRINGS, SUPPORTS
from xlbridge.sheets.kit import Column, Dimensions, Drawing, Labels, Layer, Page, Points, Segments, Supports
from xlbridge.sheets.kit.chart_xml import LineStyle

MARGIN = 40, 24
_LIVE_SUPPORTS = 8
_MOST_SPANS = 6
_DRAWN_SWING, _FARTHEST_POLE = 0.07, 0.6
"""As fractions of the structure's size: a mechanism's largest displacement, and how far outside it a pole is drawn."""


def outline(page: Page) -> None:
    """The tables that every drawing reads."""
    marks = [
        Column("y", 'IF(joints[@name]="","",joints[@y])'),
        Column("hinge", 'IF(joints[@hinged]="","",joints[@x])'),
        Column("ring", '"○"'),
        Column("station", f'IF({_is_a_station()},joints[@x],"")'),
    ]
    page.hidden_table("marks", marks, MOST_NODES)
    kinds = [
        Column("y", 'IF(lines[@kind]="","",lines[@y1])'),
        *(Column(kind, f'IF(lines[@kind]="{kind}",lines[@x1],"")') for kind in ("beam", "bar")),
        *(Column(name, f"lines[@{name}]") for name in ("x2", "y2")),
    ]
    page.hidden_table("strokes", kinds, MOST_MEMBERS)
    _bearings(page)
    _dimensions(page)


def mechanism(page: Page, poles: int) -> None:
    page.hidden(swing=f"{_DRAWN_SWING}*size/MAX(MAX(moved[u1:v2]),-MIN(moved[u1:v2]),1E-20)")
    swung = [
        Column("plate", 'IF(moved[@plate]="","",moved[@plate])'),
        Column("x1", "moved[@x1]+swing*moved[@u1]"),
        Column("y1", "moved[@y1]+swing*moved[@v1]"),
        Column("x2", "moved[@x2]+swing*moved[@u2]"),
        Column("y2", "moved[@y2]+swing*moved[@v2]"),
        Column("x", 'IF([plate]=[plate-1],"",([x1]+[x2])/2)'),
        Column("y", "([y1]+[y2])/2"),
        Column("text", '"S"&[plate]'),
    ]
    page.hidden_table("swung", swung, MOST_MEMBERS + 1)
    reach = f"{_FARTHEST_POLE}*size"
    near = ",".join(
        f"found[@{axis}]>=MIN(nodes[{axis}])-{reach},found[@{axis}]<=MAX(nodes[{axis}])+{reach}" for axis in "xy"
    )
    drawn = [
        Column("x", f'IF(found[@state]="point",IF(AND({near}),found[@x],""),"")'),
        Column("y", "found[@y]"),
        Column("absolute", 'IF(found[@members]="","",[x])'),
        Column("relative", 'IF(AND(found[@members]="",SUMPRODUCT(([:x]=[x])*([:y]=[y]))=1),[x],"")'),
        Column("text", "found[@pole]"),
    ]
    page.hidden_table("drawn_poles", drawn, poles)
    layers = [
        members("grey"),
        *supports(),
        Segments("swung", "x1", "y1", "x2", "y2", "solid"),
        Points("drawn_poles", "absolute", "y", "x", legend="absolute_legend"),
        Points("drawn_poles", "relative", "y", "dot", legend="relative_legend"),
        Labels("swung", "x", "y", "text", shift=(0, 8)),
        Labels("drawn_poles", "absolute", "y", "text", bold=True, shift=(16, 5)),
        Labels("drawn_poles", "relative", "y", "text", shift=(0, -10)),
    ]
    page.figures(Drawing("mechanism", layers, margin=MARGIN), height=190)


def members(line: LineStyle) -> Segments:
    return Segments("lines", "x1", "y1", "x2", "y2", line)


def beams_and_bars() -> list[Layer]:
    return [
        Segments("strokes", "beam", "y", "x2", "y2", "thick"),
        Segments("strokes", "bar", "y", "x2", "y2", "solid"),
    ]


def names(page: Page, table: str, most: int = MOST_NODES) -> list[Layer]:
    """Over the nodes that are higher than the deck, and under the others. There are none if the nodes are too many."""
    is_high = "joints[@y]>MAX(deck[y])"
    columns = [
        Column("name", f'IF(node_count>{most},"",joints[@name])'),
        Column("high", f'IF({is_high},joints[@x],"")'),
        Column("low", f'IF({is_high},"",joints[@x])'),
        Column("y", "joints[@y]"),
    ]
    page.hidden_table(table, columns, most)
    return [
        Labels(table, "high", "y", "name", bold=True, shift=(0, 8)),
        Labels(table, "low", "y", "name", bold=True, shift=(13, -10)),
    ]


def hinges() -> Layer:
    return Labels("marks", "hinge", "y", "ring", size=9, bold=True)


def supports() -> list[Layer]:
    return [hinges(), Supports("bearings", "x", "y", "kind", angle="angle", most=_LIVE_SUPPORTS)]


def dimensions() -> list[Layer]:
    return [
        Dimensions("stations", "x", "y", "x2", "y", offset=-23, most=_MOST_SPANS),
        Dimensions("rise", "x", "y", "x", "y2", offset=-22),
    ]


def _bearings(page: Page) -> None:
    """A row for each node's support, then for each vertical spring, then for each horizontal one.

    The ground of a fixed end that holds one member lies opposite that member.
    """
    kind = '""'
    for word in SUPPORTS:
        kind = f'IF(joints[@support]={{:{word}}},"{word}",{kind})'
    right, up = (
        f"(SUMIF(lines[node_1],[#],lines[{part}])-SUMIF(lines[node_2],[#],lines[{part}]))" for part in ("cos", "sin")
    )
    has_one_member = "COUNTIF(lines[node_1:node_2],[#])=1"
    opposite = f"IF(ABS({right})>2*ABS({up}),-90*SIGN({right}),IF({up}<0,180,0))"
    angle = f'IF(AND([kind]="fixed",{has_one_member}),{opposite},joints[@angle])'
    rows = [(kind, "joints[@x]", "joints[@y]", angle)] * MOST_NODES
    for stiffness, turn in ("ky", "0"), ("kx", "IF([x]>MIN(nodes[x])+breadth/2,90,-90)"):
        joint, size = (f"N(spring_rows[@{name}-{len(rows)}])" for name in ("joint", stiffness))
        x, y = (f"INDEX(joints[{axis}],{joint})" for axis in "xy")
        rows += [(f'IF({joint}*{size}>0,"spring","")', x, y, turn)] * MOST_SPRINGS
    kinds, xs, ys, angles = zip(*rows, strict=True)
    columns = [Column("kind", kinds), Column("x", xs), Column("y", ys), Column("angle", angles)]
    page.hidden_table("bearings", columns, len(rows))


def _is_a_station() -> str:
    """The structure's two ends, and its supports unless they are many."""
    is_support = f'AND(joints[@ground_x]<>"",COUNT(joints[ground_x])<={_MOST_SPANS + 1})'
    return f"OR(joints[@x]=MIN(nodes[x]),joints[@x]=MAX(nodes[x]),{is_support})"


def _dimensions(page: Page) -> None:
    stations = [
        Column("x2", "SMALL(marks[station],[#])"),
        Column("x", 'IF([#]=1,"",IF([x2]-[x2-1]>0.001*size,[x2-1],""))'),
        Column("y", "MIN(nodes[y])"),
    ]
    page.hidden_table("stations", stations, MOST_NODES, count="COUNT(marks[station])")
    rise = [Column("x", 'IF(height>0,MAX(nodes[x]),"")'), Column("y", "MIN(nodes[y])"), Column("y2", "MAX(nodes[y])")]
    page.hidden_table("rise", rise, 1)
