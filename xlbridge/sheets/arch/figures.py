"""The arch's figures, and the hidden tables that only they read."""

from xlbridge.sheets.arch.rows import HALF, JOINTS, MOST_WHEELS, SECTIONS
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
    Page,
    Plot,
    Points,
    Segments,
    SpreadLoads,
    Supports,
)
from xlbridge.sheets.kit.chart_xml import LineStyle

_LOADINGS: dict[str, LineStyle] = {"dead": "solid", "full": "dotted", "half": "dashed"}
_EDGES: dict[str, LineStyle] = {"extrados": "thin", "intrados": "thin", "upper": "grey", "lower": "grey"}
_EDGE_LEGENDS = {"extrados": "ring_faces", "upper": "kern"}
_X = "x [{length}]"
_HINGED = Supports("springings", "c1", "c2"), Points("hinges", "c1", "c2", "circle")


def _label(symbol: str, formula: str, unit: str = "", digits: int = 2) -> str:
    return f'"{symbol} = "&FIXED({formula},{digits},TRUE)' + (f'&" "&{unit}' if unit else "")


def overview(page: Page) -> Drawing:
    """The ring under its fill and road, with the wheels where they bend the quarter point most."""
    page.hidden(road_level="rise+crown_thickness/2+fill_depth")
    left, right = "outline[extrados_x#1]", f"outline[extrados_x#{JOINTS}]"
    page.hidden_rows("road", [left, "road_level", right, "road_level"])
    earth = [
        Column("x", "outline[@extrados_x]"),
        Column("y", 'IF(fill_weight>0,MIN(outline[@extrados_y],road_level),"")'),
        Column("top", "road_level"),
    ]
    page.hidden_table("earth", earth, JOINTS)
    ends = [[f"outline[{edge}_{axis}#{k}]" for edge in ("extrados", "intrados") for axis in "xy"] for k in (1, JOINTS)]
    page.hidden_rows("ring_ends", *ends)
    page.hidden_rows("span_line", ["0", "0", "span", "0", labelled("l", "span", "{length}")])
    page.hidden_rows("rise_line", [right, "0", right, "rise", labelled("f", "rise")])
    for name, row in ("springing", 1), ("haunch", HALF + HALF // 2 + 1), ("crown", SECTIONS):
        inner = [f"outline[intrados_{axis}#{row}]" for axis in "xy"]
        page.hidden_rows(f"{name}_size", [*inner, labelled("d", f"{name}_thickness")])
    layers = [
        Hatching("earth", "x", "y", "x", "top", between=1),
        *(Curve("outline", f"{edge}_x", f"{edge}_y") for edge in ("extrados", "intrados")),
        Segments("ring_ends", "c1", "c2", "c3", "c4"),
        Segments("road", "c1", "c2", "c3", "c4", "thick"),
        *_HINGED,
        Dimensions("span_line", "c1", "c2", "c3", "c4", "c5", offset=-22),
        Dimensions("rise_line", "c1", "c2", "c3", "c4", "c5", offset=-14),
        Labels("springing_size", "c1", "c2", "c3", "right", shift=(8, -6)),
        Labels("haunch_size", "c1", "c2", "c3", "left", shift=(0, -8)),
        Labels("crown_size", "c1", "c2", "c3", "below", shift=(0, -1)),
        *_traffic(page),
    ]
    return Drawing("overview", layers, margin=(14, 36, 54, 42))


def _traffic(page: Page) -> list[Layer]:
    """The wheels are too close for a label each, so one lists them all."""
    page.hidden_rows("lane_line", ["0", "road_level", "span", "road_level", "lane_load"])
    on_span = 'IF(AND(N(standing[@load])>0,N(standing[@x])>=0,N(standing[@x])<=span),standing[@x],"")'
    page.hidden_table("on_road", [Column("x", on_span), Column("y", "road_level")], MOST_WHEELS)
    listed = "&".join(f'IF(wheel_count<{k},""," + "&ROUND(train[c2#{k}],3))' for k in range(1, MOST_WHEELS + 1))
    wheels = f'IF(wheel_count=0,"","P = "&MID({listed},4,200)&" "&{{force}})'
    lane = 'IF(lane_load=0,"","q = "&ROUND(lane_load,4)&" "&{force}&"/"&{length}&"²")'
    page.hidden_rows("wheels_label", ["0", "road_level", wheels])
    page.hidden_rows("lane_label", ["span*0.85", "road_level", lane])
    return [
        SpreadLoads("lane_line", "c1", "c2", "c3", "c4", start="c5", depth=8, gap=2),
        Arrows("on_road", "x", "y", gap=10, length=17),
        Labels("wheels_label", "c1", "c2", "c3", "right", shift=(0, 34)),
        Labels("lane_label", "c1", "c2", "c3", shift=(0, 17)),
    ]


def quarter_line(page: Page) -> None:
    corners = ["0", "0"], ["span/4", "quarter_peak"], ["span/2", "quarter_dip"], ["span", "0"]
    page.hidden_rows("quarter_corners", *corners)
    page.hidden_rows("quarter_zero", ["quarter_divide", "0", _label("x", "quarter_divide", digits=3)])
    wheels = [Column("x", "on_road[@x]"), Column("y", "standing[@ordinate]"), Column("top", "1.45*quarter_peak")]
    page.hidden_table("on_line", wheels, MOST_WHEELS)
    layers = [
        Curve("quarter_corners", "c1", "c2", hatched=True, peaks=True, digits=4),
        Points("on_line", "x", "y"),
        Arrows("on_line", "x", "top", length=12),
        Labels("quarter_zero", "c1", "c2", "c3", "right", shift=(2, 7)),
    ]
    page.figures(Plot("quarter_line", layers, _X, "η [{length}]"), height=145)


def lines_of_pressure(page: Page) -> None:
    _outline(page)
    top = "rise+crown_thickness"
    page.hidden_rows(
        "half_load", ["0", top, "span/2", top, "live_load", _label("p", "live_load", '{force}&"/"&{length}', 3)]
    )
    elevation = [
        *(Curve("outline", f"{e}_x", f"{e}_y", style, legend=_EDGE_LEGENDS.get(e, "")) for e, style in _EDGES.items()),
        *(Curve(f"{n}_line", "centre_x", "centre_y", style, legend=f"{n}_name") for n, style in _LOADINGS.items()),
        SpreadLoads("half_load", "c1", "c2", "c3", "c4", start="c5", text="c6", depth=10),
        *_HINGED,
    ]
    page.figures(Drawing("elevation", elevation, stretch=2, margin=(14, 16, 14, 26)), height=200)
    developed = [
        *(Curve("outline", "x", edge, style, legend=_EDGE_LEGENDS.get(edge, "")) for edge, style in _EDGES.items()),
        *(Curve(f"{name}_line", "x", "e", style, legend=f"{name}_name") for name, style in _LOADINGS.items()),
    ]
    page.figures(Plot("developed", developed, _X, "e [{length}]"), height=180)
    bending = [Curve("half_line", "x", "M", hatched=True, peaks=True, digits=2)]
    page.figures(Plot("bending", bending, _X, "M [{force}·{length}]", downward=True), height=125)


def _outline(page: Page) -> None:
    distances = {"extrados": "[thickness]/2", "intrados": "-[thickness]/2"}
    columns = [
        *(Column(name) for name in ("x", "y", "angle", "thickness")),
        *(Column(name, pick=f"kern_{name}") for name in ("upper", "lower")),
        *(Column(name, formula) for name, formula in distances.items()),
        *(Column(f"{edge}_x", f"[x]-[{edge}]*SIN(RADIANS([angle]))") for edge in _EDGES),
        *(Column(f"{edge}_y", f"[y]+[{edge}]*COS(RADIANS([angle]))") for edge in _EDGES),
    ]
    page.hidden_table("outline", columns, JOINTS, source="XB_RING_SECTIONS(structure,ring)")
    page.hidden_rows("hinges", ["0", "0"], ["span/2", "rise"], ["span", "0"])
    page.hidden_rows("springings", ["0", "0"], ["span", "0"])


def influence_lines(page: Page) -> None:
    def plot(effect: str, title: str) -> Plot:
        line = Curve("ordinates", "x", effect, hatched=True, peaks=True, digits=3)
        return Plot(f"{effect.lower()}_influence", [line], _X, title)

    page.figures(plot("H", "η"), plot("V", "η"), height=115)
    page.figures(plot("M_upper", "η [{length}]"), plot("M_lower", "η [{length}]"), height=115)


def funicular_polygons(page: Page) -> None:
    apex = ["resultant_at", "rise"]
    page.hidden_rows("construction", [*apex, "0", "0"], [*apex, "span/2", "rise"])
    page.hidden_rows("resultant_arrow", [*apex, _label("R", "resultant", "{force}")])
    page.hidden_rows("resultant_arm", ["0", "0", "resultant_at", "0"])
    page.hidden_rows("left_letters", [*apex, '"T"'], ["0", "0", '"A"'])
    page.hidden_rows("crown_letter", ["span/2", "rise", '"C"'])
    page.hidden_rows("right_letter", ["span", "0", '"B"'])
    layers = [
        Curve("full_polygon", "x", "y", "grey", legend="axis_name"),
        Segments("construction", "c1", "c2", "c3", "c4", "thin"),
        Curve("full_polygon", "x", "z", "dotted", legend="full_name"),
        Curve("half_polygon", "x", "z", "dashed", legend="half_name"),
        Arrows("resultant_arrow", "c1", "c2", text="c3", length=20),
        Dimensions("resultant_arm", "c1", "c2", "c3", "c4", offset=-20, digits=3),
        *_HINGED,
        Labels("left_letters", "c1", "c2", "c3", "left", bold=True, shift=(-2, 4)),
        Labels("crown_letter", "c1", "c2", "c3", "above", bold=True, shift=(0, 2)),
        Labels("right_letter", "c1", "c2", "c3", "right", bold=True, shift=(2, 4)),
    ]
    page.figures(Drawing("polygon_drawing", layers, stretch=2, margin=(24, 34, 24, 34)), height=190)


def force_polygons(page: Page) -> None:
    page.figures(
        _force_polygon(page, "full", "full", "full"), _force_polygon(page, "half", "loaded", "unloaded"), height=165
    )


def _force_polygon(page: Page, loading: str, left: str, right: str) -> Drawing:
    """The pole O, and a ray to the load line for each joint. `left` and `right` are the cases of the two halves."""
    pole, rays = f"{loading}_pole", f"{loading}_rays"
    shears = [f"{left}_lever[shear#{k}]" for k in range(1, SECTIONS + 1)]
    shears += [f"-{right}_lever[shear#{k}]" for k in range(HALF, 0, -1)]
    page.hidden_table(rays, [Column("origin", "0"), Column("x", pole), Column("y", shears)], JOINTS)
    top, bottom = shears[0], shears[-1]
    page.hidden_rows(f"{rays}_across", ["0", bottom, pole, bottom, _label("H", pole)])
    page.hidden_rows(f"{rays}_up", [pole, "0", pole, top], [pole, bottom, pole, "0"])
    page.hidden_rows(
        f"{rays}_letters",
        ["0", "0", '"O"'],
        *(
            [f"{pole}/2", f"{end}*0.56", f'"{hinge}: "&FIXED(SQRT({pole}^2+({end})^2),2,TRUE)']
            for hinge, end in (("A", top), ("B", bottom))
        ),
    )
    layers = [
        Segments(rays, "origin", "origin", "x", "y", "thin"),
        Curve(rays, "x", "y", "load", "dot"),
        Dimensions(f"{rays}_across", "c1", "c2", "c3", "c4", "c5", offset=-9),
        Dimensions(f"{rays}_up", "c1", "c2", "c3", "c4", offset=-12),
        Labels(f"{rays}_letters", "c1", "c2", "c3", "left", shift=(-3, 0)),
    ]
    return Drawing(f"{loading}_forces", layers, margin=(40, 24, 50, 6))
