"""Tables: of inputs, of XB_ results and of the arithmetic done on them."""

import re
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, replace
from itertools import accumulate, pairwise
from typing import Any

from xlbridge.sheets.kit.expressions import QUOTED_OR_REFERENCE, Reference
from xlbridge.sheets.kit.fields import Field, Text
from xlbridge.sheets.kit.grid import COLUMNS, Block, Cell, Extent, Row, Style, View, height_of, number_format, words
from xlbridge.sheets.kit.text_blocks import WORKINGS_HEADING, input_cell
from xlbridge.sheets.kit.wording import Wording, quoted

COLUMN_HEADING = Style(size=7.5, bold=True, wrap=True, align="center", fill="heading", border="box")
_LEAST_ON_A_PAGE = 4  # rows


@dataclass(frozen=True)
class Column:
    """Headed by the text `<table>_<name>` or `<name>`, then its symbol and unit; a symbol alone will do.

    Its cells come from `formula` (one for all rows, or one for each), from `array` (one XB_ call whose result
    has the column's shape), or else from the table's source, by the heading `pick` or `name`.
    One that only numbers the rows has nothing to show in the row that is worked in full, and is not `worked`.
    """

    name: str
    formula: str | Sequence[str] = ""
    _: KW_ONLY
    array: str = ""
    pick: str = ""
    symbol: str = ""
    unit: str = ""
    digits: int | None = 2
    text: bool = False
    bold: bool = False
    total: bool = False
    span: int = 1
    worked: bool = True

    @property
    def is_picked(self) -> bool:
        return not self.formula and not self.array


@dataclass
class Table(Block):
    """Up to `capacity` rows, under the caption `<name>_caption` if there is one.

    A row is in use while its first cell is not "", and the other formulas are blank in the rest. The first
    column's formula is itself blank beyond `count`. A `fixed` table uses all its rows.

    `worked` is a formula for the number of the row that is worked in full. If it is "", that is the row where the
    last bold column is largest in size, or failing one, the last calculated column. With None, no row is.

    One that `holds_calls` is the hidden twin in which a template keeps a table's array formulas: see `workings`.
    For `usual_rows`, see `Page.hidden_range`.
    """

    name: str
    columns: Sequence[Column | Field]
    capacity: int
    source: str = ""
    count: str = ""
    fixed: bool = False
    printed: bool = True
    holds_calls: bool = False
    worked: str | None = ""
    usual_rows: int = 0

    @property
    def fields(self) -> list[Field]:
        return [column for column in self.columns if isinstance(column, Field)]

    @property
    def calls(self) -> list[str]:
        """The XB_ calls that fill its columns."""
        return [each.array or self.source for each in self.columns if isinstance(each, Column) and not each.formula]

    @property
    def _starts(self) -> list[int]:
        """The grid column at which each column starts, and lastly the one after the table."""
        return list(accumulate((column.span for column in self.columns), initial=1))

    @property
    def _places(self) -> dict[str, int]:
        """The grid column of each column's cells."""
        return {each.name: _place(each, start) for each, start in zip(self.columns, self._starts, strict=False)}

    def size(self, view: View) -> int:
        """All the rows in a template; in a report, down to the last one in use."""
        if view.results is None or self.fixed:
            return self.capacity
        return max(self.rows_in_use(view.inputs, view.results), 1)

    def rows_in_use(self, inputs: Mapping[str, Any], results: Mapping[Hashable, Any]) -> int:
        """Down to the last that is."""
        return max((i + 1 for i in range(self.capacity) if self._in_use(inputs, results, i)), default=0)

    def label(self, column: Column | Field, wording: Wording) -> str:
        """Its heading in words, on one line. A column with a symbol need have none."""
        keys = f"{self.name}_{column.name}", column.name
        return " ".join((wording.optional(keys[0]) or "" if column.symbol else wording(*keys)).split())

    def rows(self, view: View) -> list[Row]:
        starts, places = self._starts, self._places
        if self.printed and starts[-1] > COLUMNS + 1:
            raise ValueError(f"table {self.name} is wider than {COLUMNS} grid columns")
        size = view.sizes.get(self.name, self.capacity)
        named = dict.fromkeys([*(field.name for field in self.fields), *view.named_columns.get(self.name, [])])
        extent = Extent(
            self.name, size, places, tuple(named), starts[-1] - 1, self.usual_rows if view.is_template else 0
        )
        by_column = [self._cells(column, places[column.name], size, view) for column in self.columns]
        body = [
            Row([c for c in cells if c], table=extent, index=i) for i, cells in enumerate(zip(*by_column, strict=True))
        ]
        if not self.printed:
            return [*self._labels(view, places), *body]
        for row in body[_LEAST_ON_A_PAGE : 1 - _LEAST_ON_A_PAGE]:
            row.may_start_page = True
        return [*self._head(view, starts), *body, *self._totals(view, places)]

    def workings(self, view: View) -> list[Block]:
        """A template keeps its array formulas apart, and its tables hold copies of their cells.

        Opening a file, LibreOffice recalculates every array and every "" in it: without the add-in, to #NAME?. So a
        copy shows an error only if its column's `failed` says so too, which keeps its stored 0 until an input changes.
        A printed table links to such copies, which keeps its own formulas short.
        """
        called = [replace(each, span=1) for each in self.columns if isinstance(each, Column) and not each.formula]
        if not (view.is_template and called):
            return []
        calls = replace(self, name=f"{self.name}_calls", columns=called, count="", printed=False, holds_calls=True)
        failed = [Column(each.name, f"SUMPRODUCT(--ISERROR({calls.name}[{each.name}]))") for each in called]
        blocks: list[Block] = [calls, Table(f"{self.name}_failed", failed, 1, fixed=True, printed=False)]
        if self.printed:
            copies = [Column(each.name, self._guarded(each)) for each in called]
            blocks.append(Table(f"{self.name}_results", copies, self.capacity, fixed=True, printed=False))
        return blocks

    def _guarded(self, column: Column) -> str:
        original = f"{self.name}_calls[@{column.name}]"
        return f'IF({self.name}_failed[{column.name}#1],{original},IFERROR({original},""))'

    def _labels(self, view: View, places: dict[str, int]) -> list[Row]:
        """A hidden table's name, the calls that fill it, and the names of its columns."""
        rows = [Row(), Row([Cell(1, self.name, WORKINGS_HEADING)])]
        if self.holds_calls:
            for column in (each for each in self.columns if isinstance(each, Column)):
                call = view.wording.in_formula(as_typed(column.array or self.source))
                rows.append(Row([Cell(1, column.name), Cell(2, call, Style(grey=True, number_format="@"))]))
        return [*rows, Row([Cell(at, name, Style(italic=True)) for name, at in places.items()])]

    def _in_use(self, inputs: Mapping[str, Any], results: Mapping[Hashable, Any], index: int) -> bool:
        first = self.columns[0]
        if self.fields:
            rows = inputs[self.name]
            if index < len(rows) and any(value is not None for value in rows[index]):
                return True
        return not isinstance(first, Field) and results.get((self.name, first.name, index)) not in ("", None)

    def _cells(self, column: Column | Field, at: int, size: int, view: View) -> list[Cell | None]:
        if isinstance(column, Field):
            typed = [row[self.fields.index(column)] for row in view.inputs[self.name]] + [None] * size
            return [input_cell(at, column, value, view, column.span, border="") for value in typed[:size]]
        style = _style(column) if self.printed else None
        if column.formula:
            formulas = [self._formula(column, index, view) for index in range(size)]
            return [
                Cell(at, None, style, formula=formula, key=(self.name, column.name, index)) if formula else None
                for index, formula in enumerate(formulas)
            ]
        cells = [Cell(at, None, style, key=(self.name, column.name, index)) for index in range(size)]
        picked = [each for each in self.columns if isinstance(each, Column) and each.is_picked]
        if view.is_template and not self.holds_calls:
            for cell in cells:
                cell.formula = f"{self.name}_results[@{column.name}]" if self.printed else self._guarded(column)
        elif column.array or column is picked[0]:
            call, width = (column.array, 1) if column.array else (self._source(picked), len(picked))
            cells[0].formula, cells[0].array = as_typed(call) if self.holds_calls else call, (size, width)
        return [*cells]

    def _source(self, picked: list[Column]) -> str:
        """One array formula fills all these columns, so their cells must stand side by side."""
        places = self._places
        if not self.source or any(places[right.name] != places[left.name] + 1 for left, right in pairwise(picked)):
            raise ValueError(f"table {self.name}: columns with no formula need a source, and adjoining cells")
        headings = ",".join(quoted(column.pick or column.name) for column in picked)
        return f"XB_PICK({self.source},{{{headings}}},{self.capacity})"

    def _formula(self, column: Column, index: int, view: View) -> str:
        formula = column.formula if isinstance(column.formula, str) else column.formula[index]
        first = self.columns[0]
        in_use = view.results is not None and self._in_use(view.inputs, view.results, index)
        if in_use or self.fixed or not formula:
            return formula
        if column is not first:
            return f'IF([{first.name}]="","",{formula})'
        return f'IF([#]>{self.count},"",{formula})' if self.count else formula

    def _head(self, view: View, starts: list[int]) -> list[Row]:
        headings = []
        for column, start in zip(self.columns, starts, strict=False):
            keys = (f"{self.name}_{column.name}", column.name)
            label = view.wording.optional(keys[0]) if column.symbol else view.wording(*keys)
            unit = column.unit and f"[{view.wording.unit(column.unit)}]"
            text = "\n".join(filter(None, [label, view.wording.filled(column.symbol), unit]))
            style = _heading_style(column)
            if style.align == "right":  # clear of the border
                text = text.replace("\n", "\u00a0\n") + "\u00a0"
            headings.append(words(start, text, style, column.span))
        if self.fields:
            headings[0].name, headings[0].is_private = f"{self.name}_heading", True
        caption = view.wording.optional(f"{self.name}_caption")
        above = Row([words(1, caption, Style(bold=True), COLUMNS)], 15) if caption else Row(height=3)
        return [above, Row(headings, height_of(*headings))]

    def _totals(self, view: View, places: dict[str, int]) -> list[Row]:
        summed = [column for column in self.columns if isinstance(column, Column) and column.total]
        if not summed:
            return []
        ruled = Style(bold=True, border="over")
        cells = {at: Cell(at, None, ruled) for at in range(1, sum(each.span for each in self.columns) + 1)}
        cells[1].content = "Σ"
        for column in summed:
            at, style = places[column.name], replace(_style(column), bold=True, border="over")
            cells[at] = Cell(at, None, style, formula=f"SUM({self.name}[{column.name}])", key=(self.name, column.name))
        return [Row(list(cells.values()))]


@dataclass
class Range(Table):
    """A table with no header, such as a builder's, padded to a fixed size."""

    def _source(self, picked: list[Column]) -> str:
        return f"XB_FIT({self.source},{self.capacity},{len(picked)})"


def as_typed(formula: str) -> str:
    """With each column by its defined name: `bars[x]` as `bars_x`. See `View.named_columns`."""

    def named(found: re.Match[str]) -> str:
        table, _, first, last, row, _ = Reference.of(found)
        if not table:
            return found[0]
        if row:
            return f"INDEX({table}_{first},{row})"
        return f"{table}_{first}:{table}_{last}" if last else f"{table}_{first}"

    return QUOTED_OR_REFERENCE.sub(named, formula)


def _place(column: Column | Field, start: int) -> int:
    """Bodies are not merged, as an array formula forbids it: text starts its span and a number ends it."""
    return start if isinstance(column, Field) or column.text else start + column.span - 1


def _heading_style(column: Column | Field) -> Style:
    """A wide column's heading stands over its values."""
    if column.span == 1:
        return COLUMN_HEADING
    is_text = type(column) is Text if isinstance(column, Field) else column.text
    return replace(COLUMN_HEADING, align="left", indent=1) if is_text else replace(COLUMN_HEADING, align="right")


def _style(column: Column) -> Style:
    if column.text:
        return Style(bold=column.bold, shrink=column.span == 1, indent=int(column.span > 1))
    return Style(bold=column.bold, shrink=True, align="right", number_format=number_format(column.digits))
