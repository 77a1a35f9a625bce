"""Scatter charts as DrawingML, with their values cached. openpyxl is too slow for a series to each label."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, Literal

from xlbridge.hosts.headless.markup import escaped
from xlbridge.sheets.kit.lettering import text_width

LineStyle = Literal[
    "solid",
    "thick",
    "thin",
    "dashed",
    "dotted",
    "dash-dot",
    "grey",
    "load",
    "reaction",
    "symbol",
    "axis",
    "hatch",
    "grid",
]
Marker = Literal["circle", "dot", "triangle", "square", "diamond", "x"]
Side = Literal["centre", "above", "below", "left", "right"]
Lookup = Callable[[str], tuple[str, Sequence[Any]]]
"""From a reference in the kit's notation to its address and its values."""

EMU_PER_POINT = 12700  # DrawingML's unit of length
MOST_SERIES = 255  # Excel's limit
BACKGROUND = {"grid": 0.18, "hatch": 0.6}
"""Lines that a label may cross, and their opacity: LibreOffice draws the first series on top, and Excel the last."""

_LINES = {  # width in points, dashes and colour: told apart in black and white too
    "solid": (1.25, "solid", "1F3864"),
    "thick": (2.25, "solid", "000000"),
    "thin": (0.5, "solid", "404040"),
    "dashed": (1.25, "dash", "9C2A00"),
    "dotted": (1.25, "sysDot", "1E5C2E"),
    "dash-dot": (1.0, "dashDot", "404040"),
    "grey": (1.5, "solid", "A6A6A6"),
    "load": (0.9, "solid", "9C2A00"),
    "reaction": (0.9, "solid", "1E5C2E"),
    "symbol": (0.7, "solid", "000000"),
    "axis": (0.75, "solid", "595959"),
    "hatch": (0.4, "solid", "1F3864"),
    "grid": (0.25, "solid", "000000"),
}
_MARKERS = {  # size in points, and the colour that fills it
    "circle": (5, "595959"),
    "dot": (4, "000000"),
    "triangle": (9, "7F7F7F"),
    "square": (6, "000000"),
    "diamond": (6, "000000"),
    "x": (6, ""),
}
_LEGEND_KEY = 48  # the sample of a line, and the space round it
_SIDES = {"centre": "ctr", "above": "t", "below": "b", "left": "l", "right": "r"}
_NO_LINE = "<a:ln><a:noFill/></a:ln>"


@dataclass(frozen=True)
class Series:
    """With a `label`, a reference to a cell, this is one point that shows that cell's text."""

    x: str
    y: str
    line: LineStyle | None = None
    marker: Marker | None = None
    legend: str = ""
    label: str = ""
    side: Side = "centre"
    size: float = 7
    bold: bool = False
    pinned: bool = False
    on_white: bool = False


@dataclass(frozen=True)
class Chart:
    """Its axes are hidden and fixed, so that a coordinate is a distance in points from the bottom left corner."""

    column: int
    width: float
    height: float
    series: Sequence[Series]

    @property
    def drawn_height(self) -> float:
        """Above the legend."""
        return self.height - legend_height([each.legend for each in self.series if each.legend], self.width)


def chart_xml(chart: Chart, lookup: Lookup) -> bytes:
    if len(chart.series) > MOST_SERIES:
        raise ValueError(f"a chart has {len(chart.series)} series, labels included: the limit is {MOST_SERIES}")
    series = "".join(_series(index, each, lookup) for index, each in enumerate(chart.series))
    axes = _axis(1, "b", chart.width, crosses=2) + _axis(2, "l", chart.drawn_height, crosses=1)
    return (
        '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
        '<c:chartSpace xmlns:c="http://schemas.openxmlformats.org/drawingml/2006/chart" '
        'xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main"><c:roundedCorners val="0"/>'
        f'<c:chart><c:autoTitleDeleted val="1"/><c:plotArea>{_layout(chart)}'
        f'<c:scatterChart><c:scatterStyle val="lineMarker"/><c:varyColors val="0"/>{series}'
        f'<c:axId val="1"/><c:axId val="2"/></c:scatterChart>{axes}'
        f"<c:spPr><a:noFill/>{_NO_LINE}</c:spPr></c:plotArea>{_legend(chart)}"
        '<c:plotVisOnly val="0"/><c:dispBlanksAs val="gap"/></c:chart>'
        f"<c:spPr><a:noFill/>{_NO_LINE}</c:spPr>{_font(7.5)}</c:chartSpace>"
    ).encode()


def legend_height(names: Sequence[str], width: float) -> float:
    """Names that do not fit one line stand in columns as wide as the longest."""
    if not names:
        return 0
    widths = [text_width(name, 7.5) + _LEGEND_KEY for name in names]
    lines = 1 if sum(widths) < width else math.ceil(len(names) / max(1, width // max(widths)))
    return 7 + 11 * lines


def line_width(line: LineStyle) -> float:
    return _LINES[line][0]


def marker_size(marker: Marker) -> float:
    return _MARKERS[marker][0]


def _series(index: int, series: Series, lookup: Lookup) -> str:
    name, labels = f"<c:v>{escaped(series.legend) or index + 1}</c:v>", ""
    if series.label:
        address, (text,) = lookup(series.label)
        cache = f'<c:ptCount val="1"/><c:pt idx="0"><c:v>{escaped(str(text))}</c:v></c:pt>'
        name = f"<c:strRef><c:f>{escaped(address)}</c:f><c:strCache>{cache}</c:strCache></c:strRef>"
        ground = _fill("FFFFFF") if series.on_white else "<a:noFill/>"
        labels = (
            f"<c:dLbls><c:spPr>{ground}{_NO_LINE}</c:spPr>{_font(series.size, series.bold)}"
            f'<c:dLblPos val="{_SIDES[series.side]}"/><c:showLegendKey val="0"/><c:showVal val="0"/>'
            '<c:showCatName val="0"/><c:showSerName val="1"/><c:showPercent val="0"/><c:showBubbleSize val="0"/>'
            "</c:dLbls>"
        )
    line = _line(*_LINES[series.line], BACKGROUND.get(series.line, 1)) if series.line else _NO_LINE
    return (
        f'<c:ser><c:idx val="{index}"/><c:order val="{index}"/><c:tx>{name}</c:tx>'
        f"<c:spPr>{line}</c:spPr>{_marker(series.marker)}{labels}"
        f"<c:xVal>{_numbers(*lookup(series.x))}</c:xVal><c:yVal>{_numbers(*lookup(series.y))}</c:yVal>"
        '<c:smooth val="0"/></c:ser>'
    )


def _numbers(address: str, values: Sequence[Any]) -> str:
    points = "".join(
        f'<c:pt idx="{index}"><c:v>{value:.10g}</c:v></c:pt>'
        for index, value in enumerate(values)
        if isinstance(value, int | float)
    )
    cache = f'<c:formatCode>General</c:formatCode><c:ptCount val="{len(values)}"/>{points}'
    return f"<c:numRef><c:f>{escaped(address)}</c:f><c:numCache>{cache}</c:numCache></c:numRef>"


def _marker(marker: Marker | None) -> str:
    if marker is None:
        return '<c:marker><c:symbol val="none"/></c:marker>'
    size, colour = _MARKERS[marker]
    look = (_fill(colour) if colour else "<a:noFill/>") + _line(0.75, "solid", "000000")
    symbol = "circle" if marker == "dot" else marker
    return f'<c:marker><c:symbol val="{symbol}"/><c:size val="{size}"/><c:spPr>{look}</c:spPr></c:marker>'


def _layout(chart: Chart) -> str:
    share = chart.drawn_height / chart.height
    return (
        '<c:layout><c:manualLayout><c:layoutTarget val="inner"/><c:xMode val="edge"/><c:yMode val="edge"/>'
        f'<c:x val="0"/><c:y val="0"/><c:w val="1"/><c:h val="{share:.6g}"/></c:manualLayout></c:layout>'
    )


def _axis(number: int, side: str, size: float, crosses: int) -> str:
    return (
        f'<c:valAx><c:axId val="{number}"/><c:scaling><c:orientation val="minMax"/>'
        f'<c:max val="{size:g}"/><c:min val="0"/></c:scaling><c:delete val="1"/><c:axPos val="{side}"/>'
        f'<c:crossAx val="{crosses}"/><c:crosses val="autoZero"/><c:crossBetween val="midCat"/></c:valAx>'
    )


def _legend(chart: Chart) -> str:
    if not any(each.legend for each in chart.series):
        return ""
    unnamed = "".join(
        f'<c:legendEntry><c:idx val="{index}"/><c:delete val="1"/></c:legendEntry>'
        for index, series in enumerate(chart.series)
        if not series.legend
    )
    return f'<c:legend><c:legendPos val="b"/>{unnamed}<c:overlay val="0"/></c:legend>'


def _font(size: float, bold: bool = False) -> str:
    return (
        '<c:txPr><a:bodyPr wrap="none" lIns="0" tIns="0" rIns="0" bIns="0"/><a:lstStyle/><a:p><a:pPr>'
        f'<a:defRPr sz="{size * 100:.0f}" b="{int(bold)}"><a:latin typeface="Arial"/></a:defRPr></a:pPr>'
        '<a:endParaRPr lang="en-US"/></a:p></c:txPr>'
    )


def _line(width: float, dashes: str, colour: str, opacity: float = 1) -> str:
    return (
        f'<a:ln w="{width * EMU_PER_POINT:.0f}">{_fill(colour, opacity)}<a:prstDash val="{dashes}"/><a:round/></a:ln>'
    )


def _fill(colour: str, opacity: float = 1) -> str:
    alpha = f'<a:alpha val="{opacity * 100000:.0f}"/>' if opacity < 1 else ""
    return f'<a:solidFill><a:srgbClr val="{colour}">{alpha}</a:srgbClr></a:solidFill>'
