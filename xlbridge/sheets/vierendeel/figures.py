"""The girder with its loads, its elevation, and the lengths in equation (9)."""

from xlbridge.sheets.kit import (
    Arrows,
    Column,
    Curve,
    Dimensions,
    Drawing,
    Labels,
    Page,
    Points,
    Segments,
    Supports,
)
from xlbridge.sheets.vierendeel.data import MOST_POSTS
from xlbridge.sheets.vierendeel.hand import TYPICAL

OUTLINE = (
    Curve("outline", "x", "foot", line="thick"),
    Curve("outline", "x", "head", line="thick"),
    Segments("outline", "x", "foot", "x", "head", "thick"),
    Supports("bearings", "c1", "c2", "c3"),
)
_HANGER = 17  # points


def elevation(page: Page) -> None:
    columns = [
        Column("joint", "posts[@joint]"),
        Column("x", "posts[@x]"),
        Column("foot", "0"),
        Column("head", "N(posts[@height])"),
        Column("height", 'IF([head]=0,"",FIXED([head],2))'),
        Column("y", 'IF([head]=0,"",cuts[@y])'),
        Column("load", "N(weights[@load])"),
        Column("load_text", 'IF([load]=0,"",FIXED([load],IF(MAX(weights[load])<100,1,0),TRUE))'),
    ]
    page.hidden_table("outline", columns, MOST_POSTS)
    page.hidden_rows("bearings", ["0", "0", '"pin"'], ["span", "0", '"roller"'])
    labels = [
        Labels("outline", "x", "foot", "joint", "below", bold=True, shift=(0, -15)),
        Labels("outline", "x", "head", "height", "above"),
    ]
    layers = [*OUTLINE, Points("outline", "x", "y", "circle"), *labels]
    page.figures(Drawing("elevation", layers, margin=(24, 30, 24, 16)), height=125)


def overview(page: Page) -> Drawing:
    """The deck hangs from the bottom chord, and so do its loads."""
    length = 'panels&" × "&FIXED(panel_length,2)&" = "&FIXED(span,2,TRUE)&" "&{length}'
    page.hidden_rows("extent", ["0", "0", "span", length, "MAX(posts[height])"])
    layers = [
        *OUTLINE,
        Arrows("outline", "x", "foot", size="load", length=_HANGER - 2, gap=0, shift=(0, -_HANGER)),
        Labels("outline", "x", "foot", "load_text", "below", size=6.5, shift=(0, -_HANGER)),
        Dimensions("extent", "c1", "c2", "c3", "c2", "c4", offset=-36),
        Dimensions("extent", "c1", "c2", "c1", "c5", offset=16),
    ]
    return Drawing("overview", layers, margin=(44, 52, 14, 8))


def panel(page: Page) -> None:
    """The panel that is worked in full, seen with its near post on the left."""
    near, h1, h, h3, h2, rise = (
        f"arms[{name}#{TYPICAL}]" for name in ("height", "below", "above", "far_below", "far_above", "rise")
    )
    d, far = "panel_length", f"{near}+{rise}"
    page.hidden_rows("ring", ["0", "0"], ["0", near], [d, far], [d, "0"], ["0", "0"])
    page.hidden_rows("hinges", ["0", h1], [d, h3])

    def dimension(symbol: str, size: str, ends: list[str], offset: int | str) -> list[str]:
        return [f'IF({size}=0,"",{ends[0]})', *ends[1:], f'"{symbol} = "&FIXED({size},3,TRUE)', str(offset)]

    page.hidden_rows(
        "lengths",
        dimension("h₁", h1, ["0", "0", "0", h1], 14),
        dimension("h", h, ["0", h1, "0", near], 14),
        dimension("h₃", h3, [d, "0", d, h3], -14),
        dimension("h₂", h2, [d, h3, d, far], -14),
        dimension("h′", rise, ["0", f"MIN({near},{far})", "0", f"MAX({near},{far})"], f"IF({rise}>0,14,70)"),
        dimension("D", d, ["0", "0", d, "0"], -12),
    )
    layers = [
        Curve("ring", "c1", "c2", "thick"),
        Points("hinges", "c1", "c2", "circle"),
        Dimensions("lengths", "c1", "c2", "c3", "c4", "c5", offset="c6"),
    ]
    page.figures(Drawing("panel_drawing", layers, margin=(120, 28, 120, 8)), height=125)
