"""Reading the cells of a user's workbook. Nothing here ever saves it."""

import warnings
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
from io import BytesIO
from pathlib import Path
from typing import Any

from openpyxl import load_workbook
from openpyxl.utils import get_column_letter, range_boundaries

from xlbridge.errors import InputError, Message, located
from xlbridge.hosts.headless.calculator import Calculator, ErrorValue
from xlbridge.hosts.headless.formulas.addresses import Area, read_area
from xlbridge.hosts.headless.package import read_workbook
from xlbridge.udfs.cells import Cell

_MOST_ROWS = 20_000


@contextmanager
def opened(path: Path) -> Iterator["WorkbookCells"]:
    """Any refusal inside names the file."""
    data = read_workbook(path)
    with located(str(path)), warnings.catch_warnings():
        warnings.simplefilter("ignore")  # openpyxl's, about parts that it would drop on saving
        try:
            yield WorkbookCells(data)
        except InputError:
            raise
        except Exception as error:  # openpyxl raises whatever its parsers meet
            raise InputError(
                "the workbook is damaged ({fault}): save it again as .xlsx", fault=type(error).__name__
            ) from None


class WorkbookCells:
    def __init__(self, data: bytes) -> None:
        self._data = data
        self._book = load_workbook(BytesIO(data), read_only=True, keep_links=False)
        scopes = [*(sheet.defined_names for sheet in self._book.worksheets), self._book.defined_names]
        self.names = {
            name.lower(): each for names in scopes for name, each in names.items() if "#REF!" not in each.value
        }
        self.visible_sheets = [sheet.title for sheet in self._book.worksheets if sheet.sheet_state == "visible"]
        self.warnings: list[Message] = []
        self._rows: dict[str, list[Any]] = {}
        self._readers: dict[str, Iterator[Any]] = {}
        self._arrays: dict[str, list[Area]] = defaultdict(list)

    def place(self, name: str) -> str:
        sheet, area = self.area(name)
        return f"{name} ({sheet}!{area})"

    def area(self, name: str) -> tuple[str, Area]:
        defined = self.names.get(name.lower())
        for sheet, cells in defined.destinations if defined else ():
            if (title := sheet.replace("''", "'")) in self._book.sheetnames:
                left, top, right, bottom = (int(edge or 1) for edge in range_boundaries(cells))
                return title, Area(top, left, bottom, right)
        raise InputError(
            "the cell named {name} has been deleted: undo that, or copy the inputs to a new template", name=name
        )

    def copies(self, name: str) -> list[str]:
        """The other sheets that have this name for their own, as the copy of a sheet does."""
        read = self.area(name)[0]
        return [sheet.title for sheet in self._book.worksheets if name in sheet.defined_names and sheet.title != read]

    def values(self, name: str) -> list[Cell]:
        """A defined name's first column, from the top."""
        sheet, (top, column, bottom, _) = self.area(name)
        return [self._value(sheet, row, column) for row in range(top, min(bottom, top + _MOST_ROWS) + 1)]

    def is_typed(self, name: str) -> bool:
        """Whether there is such a name, and its first cell holds no formula."""
        try:
            sheet, area = self.area(name)
        except InputError:
            return False
        return not self.has_formula(sheet, area.top, area.left)

    def has_formula(self, sheet: str, row: int, column: int) -> bool:
        return getattr(self._cell(sheet, row, column), "data_type", "") == "f"

    def typed(self, sheet: str, row: int, column: int) -> Cell:
        """A cell's value, or None if it holds a formula."""
        return None if self.has_formula(sheet, row, column) else getattr(self._cell(sheet, row, column), "value", None)

    def table(self, sheet: str) -> list[list[Cell]]:
        """A whole sheet. Cells merged down a column all have the value that shows in them."""
        worksheet: Any = self._book[sheet]
        worksheet.reset_dimensions()
        rows: list[list[Cell]] = []
        for number, cells in enumerate(worksheet.iter_rows(), 1):
            if number > _MOST_ROWS and any(cell.value is not None for cell in cells):
                raise InputError("{sheet} has more than {most:,} rows: split it", sheet=sheet, most=_MOST_ROWS)
            if number <= _MOST_ROWS:
                self._note_arrays(sheet, cells)
                rows.append([self._read(cell, sheet, number, k) for k, cell in enumerate(cells, 1)])
        for top, left, bottom, right in self._calculator.merged(sheet):
            for row in rows[top:bottom] if left == right else ():
                row.extend([None] * (left - len(row)))
                row[left - 1] = rows[top - 1][left - 1] if left <= len(rows[top - 1]) else None
        return rows

    def _cell(self, sheet: str, row: int, column: int) -> Any:
        """Rows are parsed only as far down as they are needed."""
        if sheet not in self._rows:
            worksheet: Any = self._book[sheet]
            worksheet.reset_dimensions()
            self._rows[sheet], self._readers[sheet] = [], worksheet.iter_rows()
        rows = self._rows[sheet]
        while len(rows) < row:
            rows.append(next(self._readers[sheet], ()))
            self._note_arrays(sheet, rows[-1])
        return rows[row - 1][column - 1] if column <= len(rows[row - 1]) else None

    def _value(self, sheet: str, row: int, column: int) -> Cell:
        return self._read(self._cell(sheet, row, column), sheet, row, column)

    def _read(self, cell: Any, sheet: str, row: int, column: int) -> Cell:
        """A formula is calculated afresh, and so is each further cell of an array formula.

        A stored value serves only for a formula that is not supported, and `warnings` then says so.
        """
        is_in_an_array = any(area.meets(Area(row, column, row, column)) for area in self._arrays[sheet])
        if not is_in_an_array and (cell is None or cell.data_type != "f"):
            return cell and cell.value
        value = self._calculator.calculate_cell(sheet, row, column)
        if not isinstance(value, ErrorValue) or not value.cause:
            return str(value) if isinstance(value, ErrorValue) else value
        where = f"{sheet}!{get_column_letter(column)}{row}"
        problem = Message(
            "the formula in {where} cannot be calculated here ({reason})", where=where, reason=value.cause.reason
        )
        stored = self._stored[sheet].cell(row, column) if value.kind == "NImpl" else None
        if stored is None or stored.value is None or stored.data_type == "e":
            raise InputError("{problem}: type its value", problem=problem)
        self.warnings.append(
            Message(
                "{problem}, so the value that was saved with it is used: {value}", problem=problem, value=stored.value
            )
        )
        return stored.value

    def _note_arrays(self, sheet: str, cells: Any) -> None:
        formulas = (cell.value for cell in cells if cell.data_type == "f")
        self._arrays[sheet] += [read_area(formula.ref) for formula in formulas if not isinstance(formula, str)]

    @cached_property
    def _calculator(self) -> Calculator:
        return Calculator(self._data)

    @cached_property
    def _stored(self) -> Any:
        return load_workbook(BytesIO(self._data), read_only=True, data_only=True)
