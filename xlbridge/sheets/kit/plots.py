"""Diagrams with axes, and the row of figures that holds any chart."""

from collections.abc import Sequence
from dataclasses import dataclass

from xlbridge.sheets.kit.axes import draw_axes
from xlbridge.sheets.kit.canvas import Canvas, Frame
from xlbridge.sheets.kit.chart_xml import Chart, legend_height
from xlbridge.sheets.kit.grid import COLUMN_WIDTH, COLUMNS, Block, Row, Style, View, height_of, words
from xlbridge.sheets.kit.layers import Curve, Labels, Layer
from xlbridge.sheets.kit.supports import Supports


class Figure:
    """A chart under the caption `<name>_caption`."""

    name: str
    layers: Sequence[Layer]

    def build(self, view: View, column: int, width: float, height: float) -> tuple[Chart, list[Block]]:
        """The chart, and the hidden blocks that it reads."""
        raise NotImplementedError

    def is_empty(self, view: View) -> bool:
        """Only a report knows."""
        return not any(layer.indices(view) for layer in self.layers)

    def _legend_height(self, view: View, width: float) -> float:
        named = [layer for layer in self.layers if layer.legend and layer.indices(view)]
        return legend_height([view.wording(layer.legend) for layer in named], width)

    def _extent(self, axis: str) -> str:
        return ",".join(dict.fromkeys(column for layer in self.layers for column in layer.extent(axis)))

    def _draw_layers(self, canvas: Canvas) -> None:
        for number, layer in enumerate(self.layers, 1):
            if layer.indices(canvas.view):
                layer.draw(canvas, f"{self.name}_layer_{number}")


@dataclass
class Plot(Figure):
    """`x` and `y` are the axes' titles, such as "M [{force}·{length}]". `downward` draws positive values below.

    The x axis ends with the data, and the y axis takes in 0.
    """

    name: str
    layers: Sequence[Layer]
    x: str
    y: str
    downward: bool = False

    def build(self, view: View, column: int, width: float, height: float) -> tuple[Chart, list[Block]]:
        overhang = 8 if self._has_supports else 0
        top = height - self._legend_height(view, width) - 14
        frame = Frame(left=38 + overhang, bottom=24, right=width - 15, top=top)
        canvas = Canvas(self.name, view, frame)
        self._fit(canvas)
        draw_axes(canvas, view.wording.filled(self.x), view.wording.filled(self.y), overhang)
        self._draw_layers(canvas)
        return Chart(column, width, height, canvas.series), canvas.blocks

    def _fit(self, canvas: Canvas) -> None:
        n, frame = self.name, canvas.frame
        for axis, extent in ("x", self._extent("x")), ("y", f"0,{self._extent('y')}"):
            size = f"MAX({extent})-{n}_{axis}_least"
            canvas.define(f"{n}_{axis}_least", f"MIN({extent})")
            canvas.define(f"{n}_{axis}_size", f"IF({size}>1E-9,{size},1)")
        canvas.define(f"{n}_x_scale", f"{frame.size('x'):g}/{n}_x_size")
        canvas.define(f"{n}_x_origin", f"{frame.left:g}-{n}_x_scale*{n}_x_least")
        below, above = self._room()
        sign, start = ("-", frame.top - above) if self.downward else ("", frame.bottom + below)
        canvas.define(f"{n}_y_scale", f"{sign}{frame.size('y') - below - above:g}/{n}_y_size")
        canvas.define(f"{n}_y_origin", f"{start:g}-{n}_y_scale*{n}_y_least")

    def _room(self) -> tuple[float, float]:
        """Points kept free below and above the data, for labels and supports."""
        labelled = any(isinstance(each, Labels) or (isinstance(each, Curve) and each.peaks) for each in self.layers)
        room = 13 if labelled else 4
        return 18 if self._has_supports else room, room

    @property
    def _has_supports(self) -> bool:
        return any(isinstance(each, Supports) for each in self.layers)


@dataclass
class Figures(Block):
    """Side by side, in equal widths. A report leaves out a figure that has no points."""

    figures: Sequence[Figure]
    height: float

    def rows(self, view: View) -> list[Row]:
        places = self._places(view)
        if not places:
            return []
        captions = [
            words(column, view.wording(f"{figure.name}_caption"), Style(bold=True, wrap=True), span)
            for figure, column, span in places
        ]
        charts = tuple(chart for chart, _ in self._built(view))
        parts = int(self.height // 300) + 1  # no row may be higher than 409 points
        space = [Row(height=(self.height + 3) / parts) for _ in range(parts)]
        space[0].charts = charts
        return [Row(captions, height_of(*captions) + 2.25), *space]

    def workings(self, view: View) -> list[Block]:
        return [block for _, blocks in self._built(view) for block in blocks]

    def _places(self, view: View) -> list[tuple[Figure, int, int]]:
        """Each figure that is shown, with its first grid column and how many it spans."""
        shown = [figure for figure in self.figures if not figure.is_empty(view)]
        span = COLUMNS // max(len(shown), 1)
        return [(figure, 1 + k * span, span) for k, figure in enumerate(shown)]

    def _built(self, view: View) -> list[tuple[Chart, list[Block]]]:
        places = self._places(view)
        return [figure.build(view, column, span * COLUMN_WIDTH - 4, self.height) for figure, column, span in places]
