"""A sheet's verdict and named results alone, for one set of inputs after another.

Fast path of `build.calculate`, for inventories: the sheet is laid out once, and only the cells that these results
depend on are calculated.
"""

from collections.abc import Mapping
from functools import lru_cache

from xlbridge.hosts.headless.calculator import ErrorValue
from xlbridge.sheets.build import Results, bare_book, calculate
from xlbridge.sheets.catalogue import Form
from xlbridge.sheets.inputs import Inputs, blank
from xlbridge.sheets.kit.findings import FAILURE, WARNING
from xlbridge.sheets.kit.grid import View

_VERDICT = "input_problem", "problem", "verdict"
_FINDINGS = FAILURE, WARNING


def outcome(form: Form, inputs: Inputs, places: Mapping[str, str] | None = None) -> Results:
    """Whatever is refused or not valid is calculated again in full, which finds the reason."""
    sheet = _laid_out(form)
    found = sheet.results(inputs)
    if found["problem"] or any(isinstance(value, ErrorValue) for value in found.values()):
        return calculate(form, inputs, places)
    return found


class _Sheet:
    def __init__(self, form: Form) -> None:
        self._page = form.page
        book = bare_book(form, View(form.page.wording, blank(form.page)))
        self._calculator = book.calculator
        cells = [
            ((sheet.name, number, cell.column), row, cell)
            for sheet in book.sheets
            for number, row, cell in sheet.cells()
        ]
        self._inputs = [(place, cell.field, row.table, row.index) for place, row, cell in cells if cell.field]
        self._wanted = {cell.key: place for place, _, cell in cells if self._is_wanted(cell.key)}

    def _is_wanted(self, key: object) -> bool:
        return isinstance(key, str) and (key in _VERDICT or key in self._page.named_values or key.endswith(_FINDINGS))

    def results(self, inputs: Inputs) -> Results:
        typed = {}
        for place, field, table, index in self._inputs:
            if table is None:
                value = inputs[field.name]
            else:
                rows, column = inputs[table.name], self._page.tables[table.name].fields.index(field)
                value = rows[index][column] if index < len(rows) else None
            typed[place] = field.shown(value, self._page.wording)
        self._calculator.change(typed)
        return {key: self._calculator.calculate_cell(*place) for key, place in self._wanted.items()}


@lru_cache(maxsize=1)
def _laid_out(form: Form) -> _Sheet:
    return _Sheet(form)
