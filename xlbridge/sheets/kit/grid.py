"""What every block is made of: rows of cells on a grid of twelve equal columns. Sizes are in points."""

from collections.abc import Hashable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, Literal

from xlbridge.sheets.kit.lettering import line_count
from xlbridge.sheets.kit.wording import Wording

if TYPE_CHECKING:
    from xlbridge.sheets.kit.chart_xml import Chart
    from xlbridge.sheets.kit.fields import Field

COLUMNS = 12
COLUMN_WIDTH = 42.0  # what texts and figures may count on
TRUE_COLUMN_WIDTH = 45.0  # to within 2 %, as hosts differ
ROW_HEIGHT = 12.75
_FURTHER_LINE = 11.25  # what each further line of text adds to a row
_INDENT = 7
PAGE_HEIGHTS = {"a4": 750.0, "letter": 700.0}  # between the margins, with a little to spare


@dataclass(frozen=True)
class Style:
    size: float = 8.5
    bold: bool = False
    italic: bool = False
    grey: bool = False
    link: bool = False
    align: Literal["left", "center", "right"] = "left"
    at_top: bool = False
    wrap: bool = False
    shrink: bool = False
    indent: int = 0
    number_format: str = "General"
    fill: Literal["", "heading", "input"] = ""
    border: Literal["", "box", "under", "hair", "over"] = ""


def number_format(digits: int | None) -> str:
    """With no thousands separator, which readers of decimal commas would misread. None gives 1.234E+05."""
    if digits is None:
        return "0.000E+00"
    return "0." + "0" * digits if digits else "0"


Tone = Literal["good", "bad", "doubt", "neutral"]


@dataclass(frozen=True)
class Highlight:
    """A colour that a cell takes while a condition holds, and so do those below it, up to `rows` in all."""

    condition: str
    tone: Tone
    rows: int = 1


@dataclass(slots=True)
class Cell:
    """A constant `content`, or a `formula` in the kit's notation, whose value is known by `key` in every layout.

    A cell with a `key` and no formula is part of an array formula's range. A cell is merged over its `span` of
    columns, and over `tall` rows. A private name serves the kit's formulas, but is not defined in the workbook.
    """

    column: int
    content: Any = None
    style: Style | None = None
    span: int = 1
    formula: str = ""
    key: Hashable = None
    name: str = ""
    array: tuple[int, int] | None = None
    field: "Field | None" = None
    is_wording: bool = False
    is_private: bool = False
    tall: int = 1
    highlights: tuple[Highlight, ...] = ()


@dataclass(frozen=True)
class Extent:
    """A table's body: how many rows it has, and the grid column of each of its columns.

    Its `named_columns` have defined names, and the lines under its rows end at the grid column `ruled_to`.
    If it has `usual_rows`, its own name stands for those alone while the rest are blank.
    """

    name: str
    rows: int
    columns: Mapping[str, int]
    named_columns: tuple[str, ...] = ()
    ruled_to: int = 0
    usual_rows: int = 0


@dataclass(slots=True)
class Row:
    """A row of a table's body knows its table and its `index` there. A chart hangs from its first row.

    A copy shows a table's row that stands elsewhere. All the names of a private row are private. A row that opens
    a `step` has that step's key.
    """

    cells: list[Cell] = field(default_factory=list)
    height: float = ROW_HEIGHT
    table: Extent | None = None
    index: int = 0
    charts: "tuple[Chart, ...]" = ()
    is_copy: bool = False
    is_private: bool = False
    is_folded: bool = False
    may_start_page: bool = False
    step: str = ""


def height_shown(rows: Iterable[Row]) -> float:
    return sum(row.height for row in rows if not row.is_folded)


@dataclass
class Sheet:
    """`breaks` are the numbers of the rows that end a page. `title_rows` stay in view, and are repeated on each."""

    role: Literal["inputs", "calculation", "workings"]
    name: str
    rows: list[Row] = field(default_factory=list)
    breaks: list[int] = field(default_factory=list)
    title_rows: int = 0
    columns: int = COLUMNS

    def cells(self) -> Iterator[tuple[int, Row, Cell]]:
        return ((number, row, cell) for number, row in enumerate(self.rows, 1) for cell in row.cells)


@dataclass(frozen=True)
class View:
    """What a block needs to lay itself out. A report has the `results` of a first calculation, by key.

    That calculation, with tables at full size, is neither a report nor a template. A template folds its rows to suit
    the `stored` results. Formulas are written out only where `writes_out`, which takes time.

    `lay_out` fills in the last two, by table: its number of rows, and the columns that a template gives a defined name
    because an XB_ call reads them.
    """

    wording: Wording
    inputs: Mapping[str, Any]
    results: Mapping[Hashable, Any] | None = None
    page_height: float = min(PAGE_HEIGHTS.values())
    is_template: bool = False
    writes_out: bool = False
    stored: Mapping[Hashable, Any] = field(default_factory=dict)
    sizes: dict[str, int] = field(default_factory=dict)
    named_columns: dict[str, list[str]] = field(default_factory=dict)

    @property
    def is_report(self) -> bool:
        return self.results is not None


class Block:
    """Rows that stay together on a page."""

    keep_with_next = False

    def rows(self, view: View) -> list[Row]:
        raise NotImplementedError

    def workings(self, view: View) -> "list[Block]":
        """Blocks that this one needs on the hidden sheet."""
        return []


def words(column: int, text: str, style: Style, span: int = 1) -> Cell:
    """Our own wording, in which `M_max` has a subscript."""
    return Cell(column, text, style, span, is_wording=True)


def height_of(*cells: Cell, least: int = 1) -> float:
    """Enough for the cells' texts when wrapped, since no spreadsheet fits a row to a merged cell."""
    lines = [
        line_count(str(cell.content), cell.span * COLUMN_WIDTH - _INDENT * style.indent, style.size, style.bold)
        for cell in cells
        if (style := cell.style) and style.wrap and cell.content
    ]
    return ROW_HEIGHT + _FURTHER_LINE * (max([least, *lines]) - 1)
