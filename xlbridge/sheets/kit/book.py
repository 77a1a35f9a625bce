"""A laid-out workbook: its cells with their final formulas, and their calculated values."""

from collections.abc import Hashable, Sequence
from typing import Any

from openpyxl.utils import get_column_letter as letter

from xlbridge.hosts.headless.calculator import Calculator, ErrorValue, Value
from xlbridge.hosts.headless.formulas import sheet as calculable
from xlbridge.hosts.headless.formulas.addresses import STRIDE, Area
from xlbridge.sheets.kit.grid import Cell, Sheet, View
from xlbridge.sheets.kit.references import References, address


class Book:
    """A report has the results of XB_ calls as constants, from its view's first calculation."""

    def __init__(self, sheets: Sequence[Sheet], view: View) -> None:
        self.sheets, self.view = sheets, view
        self.references = References(sheets, view.wording)
        self._finish_cells()
        names: calculable.Names = {(None, name.lower()): formula for name, formula in self.references.names.items()}
        workbook = calculable.Workbook({each.name.lower(): _calculable(each) for each in sheets}, names)
        self.calculator = calculator = Calculator(workbook)
        calculator.calculate()
        self.grids = {
            sheet.name: calculator.values(sheet.name, len(sheet.rows), max(c.column for *_, c in sheet.cells()))
            for sheet in sheets
        }
        self.results: dict[Hashable, Any] = {
            cell.key: _stored(self.grids[sheet.name][number - 1][cell.column - 1], cell)
            for sheet in sheets
            for number, _, cell in sheet.cells()
            if cell.key
        }

    def _finish_cells(self) -> None:
        """Formulas get their addresses. In a report, a cell that an XB_ call fills gets that call's result instead."""
        known = self.view.results or {}
        for sheet in self.sheets:
            for _, row, cell in sheet.cells():
                is_frozen = cell.key in known and (not cell.formula or "XB_" in cell.formula)
                if not is_frozen:
                    cell.formula = cell.formula and self.references.formula(cell.formula, sheet.name, row)
                elif known[cell.key] == "":  # a copy of an empty cell would be 0
                    cell.formula, cell.array = '=""', None
                else:
                    cell.content, cell.formula, cell.array, cell.key = known[cell.key], "", None, None

    def errors(self) -> dict[Hashable, ErrorValue]:
        return {key: value for key, value in self.results.items() if isinstance(value, ErrorValue)}

    def lookup(self, reference: str) -> tuple[str, list[Value]]:
        """The address of a column or a cell of a table, and its values."""
        area = self.references.area(reference)
        return address(area), [row[area.left - 1] for row in self.grids[area.sheet][area.top - 1 : area.bottom]]

    def add_to(self, reference: str, amount: float) -> None:
        """To one cell's formula and to its value. No other formula may read that cell."""
        name, number, column, *_ = self.references.area(reference)
        row = next(sheet for sheet in self.sheets if sheet.name == name).rows[number - 1]
        cell = next(cell for cell in row.cells if cell.column == column)
        cell.formula += f"{amount:+g}"
        self.results[cell.key] += amount
        self.grids[name][number - 1][column - 1] = self.results[cell.key]


def _stored(value: Value, cell: Cell) -> Value:
    return (0.0 if cell.formula else "") if value is None else value


def array_range(cell: Cell, number: int) -> str:
    top, left, bottom, right = _array_area(cell, number)
    return f"{letter(left)}{top}:{letter(right)}{bottom}"


def _array_area(cell: Cell, number: int) -> Area:
    rows, columns = cell.array or (1, 1)
    return Area(number, cell.column, number + rows - 1, cell.column + columns - 1)


def _calculable(sheet: Sheet) -> calculable.Sheet:
    """Formulas and constants alone: all that the calculator needs."""
    made = calculable.Sheet(sheet.name)
    for number, _, cell in sheet.cells():
        key, content = cell.column * STRIDE + number, cell.content
        if cell.formula:
            made.enter(key, cell.formula, _array_area(cell, number) if cell.array else None)
        elif content is not None and not cell.is_wording:
            made.constants[key] = content if isinstance(content, str | bool) else float(content)
    return made
