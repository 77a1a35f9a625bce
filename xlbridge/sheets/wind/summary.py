"""The sketch of the bridge, and what goes with it on the first page."""

from xlbridge.sheets.formulas import labelled
from xlbridge.sheets.kit import (
    Arrows,
    Column,
    Curve,
    Dimensions,
    Drawing,
    Layer,
    Page,
    Points,
    Result,
    Segments,
    SpreadLoads,
    Summary,
    Supports,
    Value,
    row_of_greatest,
)
from xlbridge.sheets.wind.data import GIRDERS, MOST_PANELS, MOST_POINTS

# The sketch's own coordinates, in which the span is 100 long.
_FLOOR = 40  # of the elevation, which stands over the plan
_SECTION_LEFT, _SECTION_WIDTH, _SECTION_HEIGHT = 146, 28, 46


def summary(page: Page) -> None:
    results = []
    for name in (f"{girder}_{bar}" for girder in GIRDERS for bar in ("chord", "diagonal")):
        panel = row_of_greatest(page, f"{name}_panel", "bracing", f"bracing[@{name}]")
        results.append(Result(name, where=page.sentence("in_panel", panel)))
    results += [
        Result("portal_moment", where=_at("IF(portal_row=1,0,span)")),
        Result("post_moment", where=_at("post_x")),
        Result("side_reaction", where="{at_each_end}"),
        Result("lift", limit="hold", use='IF(hold="","",lift/hold)', where="{at_windward_bearings}"),
    ]
    kept = "INDEX(along[M_top],middle)/(wind_total*middle_x*(span-middle_x)/2)"
    shares = (f"FIXED(100*{share},0,TRUE)" for share in (kept, "(wind_top+wind_truss)/wind_total"))
    basis: list[str | Value] = [
        *("span", "method", "least_weight"),
        *("wind_top", "wind_web", "wind_bottom", "ei_top", "ei_bottom", "ei_post", "ei_portal"),
        Value("stiffness_varies", 'IF(varies=1,{yes},"")'),
    ]
    layers = [*_elevation_and_plan(page), *_cross_section(page)]
    drawing = Drawing("overview", layers, margin=(12, 34, 46, 14))
    page.summary(Summary(drawing, basis, results, page.sentence("top_keeps", *shares), height=140))
    page.blame(method=["method"], **{f"ei_{part}": [f"ei_{part}", "factors"] for part in ("top", "bottom", "post")})


def _elevation_and_plan(page: Page) -> list[Layer]:
    """The diagonals are only indicated. A very low or very deep girder is drawn out of proportion."""
    page.hidden(
        sketch_top=f"{_FLOOR}+MAX(7,MIN(14,100*height/span))",
        sketch_width="MAX(7,MIN(12,100*spacing/span))",
    )
    floor, top, width = str(_FLOOR), "sketch_top", "sketch_width"
    levels = {"floor": floor, "top": top, "lee": "0", "windward": width}
    points = [Column("x", "100*([#]-1)/panels"), *(Column(name, level) for name, level in levels.items())]
    page.hidden_table("sketch_posts", points, MOST_POINTS, count="panels+1")
    outer, inner = (
        f"100*IF(2*[#]<=panels+1,{left},{right})/panels" for left, right in (("[#]-1", "[#]"), ("[#]", "[#]-1"))
    )
    diagonals = [Column("outer", outer), Column("inner", inner), *points[1:]]
    page.hidden_table("sketch_diagonals", diagonals, MOST_PANELS, count="panels")
    page.hidden_rows("sketch_chords", *(["0", level, "100"] for level in levels.values()))
    page.hidden_rows("sketch_portals", ["0", floor, top], ["100", floor, top])
    page.hidden_rows(
        "sketch_bearings", *([x, y, kind] for y in (floor, "0") for x, kind in (("0", '"pin"'), ("100", '"roller"')))
    )
    length = '"L = "&panels&" × "&ROUND(panel_length,3)&" = "&ROUND(span,3)'
    page.hidden_rows("sketch_plan", ["0", width, "100", labelled("w", "wind_total"), "0", length])
    return [
        Segments("sketch_chords", "c1", "c2", "c3", "c2"),
        Segments("sketch_posts", "x", "floor", "x", "top"),
        Segments("sketch_posts", "x", "lee", "x", "windward", "thin"),
        Segments("sketch_diagonals", "outer", "top", "inner", "floor", "thin"),
        Segments("sketch_diagonals", "outer", "windward", "inner", "lee", "thin"),
        Segments("sketch_portals", "c1", "c2", "c1", "c3", "thick"),
        Supports("sketch_bearings", "c1", "c2", "c3"),
        SpreadLoads("sketch_plan", "c1", "c2", "c3", "c2", text="c4", depth=10),
        Dimensions("sketch_plan", "c1", "c5", "c3", "c5", "c6", offset=-21),
    ]


def _cross_section(page: Page) -> list[Layer]:
    """To its own scale, with the posts hinged at their heads."""
    page.hidden(sketch_scale=f"MIN({_SECTION_WIDTH}/spacing,{_SECTION_HEIGHT}/height)")
    left, right = str(_SECTION_LEFT), f"{_SECTION_LEFT}+MAX(14,sketch_scale*spacing)"
    head = "MAX(24,sketch_scale*height)"
    page.hidden_rows("sketch_frame", [left, head], [left, "0"], [right, "0"], [right, head])
    page.hidden_rows("sketch_strut", [left, head], [right, head])
    page.hidden_rows("sketch_feet", [left, "0"], [right, "0"])
    page.hidden_rows(
        "sketch_wind",
        [left, head, "SIGN(wind_top)", labelled("q", "wind_top")],
        [left, "0", "SIGN(wind_bottom)", labelled("q₁", "wind_bottom")],
    )
    page.hidden_rows("sketch_web", [left, f"0.15*{head}", f"0.85*{head}", "wind_web", labelled("qw", "wind_web")])
    page.hidden_rows(
        "sketch_sizes",
        [left, "0", right, "0", labelled("b", "spacing"), "-21"],
        [right, "0", right, head, labelled("h", "height"), "-12"],
    )
    return [
        Curve("sketch_frame", "c1", "c2", "thick"),
        Curve("sketch_strut", "c1", "c2", "solid"),
        Points("sketch_strut", "c1", "c2", "circle"),
        Supports("sketch_feet", "c1", "c2"),
        Arrows("sketch_wind", "c1", "c2", dx=1, dy=0, size="c3", text="c4", gap=3, length=16),
        SpreadLoads("sketch_web", "c1", "c2", "c1", "c3", start="c4", dx=1, dy=0, text="c5", depth=10, arrows=5),
        Dimensions("sketch_sizes", "c1", "c2", "c3", "c4", "c5", offset="c6"),
    ]


def _at(x: str) -> str:
    return labelled("x", x, "{length}")
