"""What the layers of a figure draw on: series of a chart, and the hidden tables that hold their points.

A chart never reads a sheet's table directly: one "" among its x values makes Excel number the points 1, 2, 3, ….
It reads a copy in points of the page, from the bottom left corner, where whatever is not there lies `OUTSIDE`.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from xlbridge.sheets.kit.chart_xml import LineStyle, Marker, Series, Side
from xlbridge.sheets.kit.grid import Block, View
from xlbridge.sheets.kit.tables import Column, Table
from xlbridge.sheets.kit.text_blocks import Working

OUTSIDE = "-999"

Point = tuple[str, str]
"""The formulas of x and y."""

PEN_UP: Point = ("", "")
"""Ends a stroke. LibreOffice drops a stroke that starts where the last one ended."""


@dataclass(frozen=True)
class Frame:
    """The part of a chart that its data fill, in points."""

    left: float
    bottom: float
    right: float
    top: float

    def ends(self, axis: str) -> tuple[float, float]:
        return (self.left, self.right) if axis == "x" else (self.bottom, self.top)

    def size(self, axis: str) -> float:
        start, end = self.ends(axis)
        return end - start


@dataclass
class Canvas:
    """The figure `name` must define `<name>_x_origin` and `<name>_x_scale`, and the same for y.

    `stretch` is a formula for how much steeper a direction is on the page than in the structure.
    """

    name: str
    view: View
    frame: Frame
    stretch: str = "1"
    series: list[Series] = field(default_factory=list)
    blocks: list[Block] = field(default_factory=list)

    def on_page(self, axis: str, formula: str, shift: tuple[float, float] = (0, 0)) -> str:
        """A formula for where a coordinate falls on the page, once moved right and up by `shift` points."""
        right, up = shift
        points = right if axis == "x" else up
        moved = f"{points:+g}" if points else ""
        return f"{self.name}_{axis}_origin{moved}+{self.name}_{axis}_scale*{formula}"

    def define(self, name: str, formula: str) -> None:
        self.blocks.append(Working(name, formula))

    def table(self, name: str, rows: int, /, **columns: str | Sequence[str]) -> None:
        """Each column is one formula for all rows, or one for each."""
        self.blocks.append(Table(name, [Column(*each) for each in columns.items()], rows, fixed=True, printed=False))

    def join(self, name: str, line: LineStyle | None, marker: Marker | None = None, legend: str = "") -> None:
        """Draw the columns x and y of the table `name`."""
        self.series.append(Series(f"{name}[x]", f"{name}[y]", line, marker, legend and self.view.wording(legend)))

    def stroke(self, name: str, points: Sequence[Point], line: LineStyle, legend: str = "") -> None:
        x, y = zip(*points, strict=True)
        self.table(name, len(points), x=x, y=y)
        self.join(name, line, legend=legend)

    def write(
        self,
        name: str,
        labels: Sequence[tuple[str, str, str]],
        side: Side = "centre",
        size: float = 7,
        bold: bool = False,
        pinned: bool = False,
    ) -> None:
        """Each label is x, y and a text, which is "" if there is none. No formula may read the table `name`, since
        a report moves the labels that are not `pinned`."""
        x = [f'IF([text]="",{OUTSIDE},{across})' for across, _, _ in labels]
        y = [f'IF([text]="",{OUTSIDE},{up})' for _, up, _ in labels]
        self.table(name, len(labels), x=x, y=y, text=[text for *_, text in labels])
        on_white = side == "centre" or (self.view.is_report and not pinned)
        look = Series("", "", side=side, size=size, bold=bold, pinned=pinned, on_white=on_white)
        for row in range(1, len(labels) + 1):
            self.series.append(replace(look, x=f"{name}[x#{row}]", y=f"{name}[y#{row}]", label=f"{name}[text#{row}]"))


def padded(text: str) -> str:
    """Spaces keep a line beside a label from passing for a minus sign."""
    return f'"\u00a0"&{text}&"\u00a0"'
