"""Templates and reports, from a form and its inputs."""

import math
from collections.abc import Hashable, Mapping
from dataclasses import dataclass
from typing import Any

from xlbridge.errors import InputError
from xlbridge.sheets.blame import blamed
from xlbridge.sheets.catalogue import FORMAT_VERSION, Form
from xlbridge.sheets.inputs import Inputs, blank, clean
from xlbridge.sheets.kit.book import Book
from xlbridge.sheets.kit.findings import FAILURE, WARNING
from xlbridge.sheets.kit.grid import PAGE_HEIGHTS, View
from xlbridge.sheets.kit.layout import lay_out
from xlbridge.sheets.kit.writer import write

Results = dict[Hashable, Any]
"""A named value by its name, and a table's cell by (table, column, row from 0)."""


@dataclass(frozen=True)
class Report:
    workbook: bytes
    results: Results

    @property
    def verdict(self) -> str:
        return str(self.results["verdict"])

    @property
    def problem(self) -> str:
        """Why the calculation is not valid, or ""."""
        return str(self.results["problem"])

    @property
    def failures(self) -> list[str]:
        """Why the verdict is FAIL: a sentence for each limit that is passed."""
        return [] if self.problem else self._sentences(FAILURE)

    @property
    def warnings(self) -> list[str]:
        """The doubts that the sheet prints under its verdict."""
        return self._sentences(WARNING)

    def _sentences(self, suffix: str) -> list[str]:
        """With hyphens for minus signs, which any console can show."""
        texts = (text for key, text in self.results.items() if isinstance(key, str) and key.endswith(suffix))
        return [text.replace("−", "-") for text in texts if text]


def calculate(form: Form, inputs: Inputs, places: Mapping[str, str] | None = None, writes_out: bool = False) -> Results:
    """Every result of the sheet, with its tables at full size and without its charts.

    `places` says where each input was typed, for messages. `writes_out` adds the lines of formula and numbers.
    """
    view = View(form.page.wording, inputs, writes_out=writes_out)
    return _accepted(bare_book(form, view), form, places).results


def bare_book(form: Form, view: View) -> Book:
    """For calculating alone: it has no charts, and no record of the form that it was made from."""
    return Book(lay_out(form.page, view, {"units": form.units}, figures=False), view)


def template(form: Form, inputs: Inputs | None = None, paper: str = "a4") -> bytes:
    """Filled with the form's example, unless other inputs are given. Its page breaks suit either paper."""
    inputs = inputs or clean(form.page, form.example())
    return write(_accepted(_template(form, inputs, calculate(form, inputs), paper), form), paper)


def unfinished_template(form: Form, inputs: Inputs, paper: str = "a4") -> bytes:
    """With inputs that may be missing or refused. It is then NOT VALID, and folded as for the example."""
    try:
        stored = calculate(form, inputs)
    except InputError:
        stored = calculate(form, clean(form.page, form.example()))
    return write(_template(form, inputs, stored, paper), paper)


def blank_template(form: Form, paper: str = "a4") -> bytes:
    """With no example. It marks the inputs that it needs, and asks for one after another."""
    return unfinished_template(form, blank(form.page), paper)


def _template(form: Form, inputs: Inputs, stored: Results, paper: str) -> Book:
    return _book(form, View(form.page.wording, inputs, is_template=True, writes_out=True, stored=stored), paper)


def report(form: Form, inputs: Inputs, paper: str = "a4", places: Mapping[str, str] | None = None) -> Report:
    results = calculate(form, inputs, places, writes_out=True)
    book = _accepted(report_book(form, inputs, results, paper), form, places)
    for key, value in book.results.items():
        if not _same(value, results.get(key, value)):
            raise RuntimeError(f"cutting the tables to size changed {key} from {results[key]!r} to {value!r}")
    return Report(write(book, paper), results)


def report_book(form: Form, inputs: Inputs, results: Results, paper: str) -> Book:
    """Laid out to suit the `results` of a first calculation."""
    return _book(form, View(form.page.wording, inputs, results, PAGE_HEIGHTS[paper]), paper)


def _book(form: Form, view: View, paper: str) -> Book:
    record: dict[str, str | float] = {
        "xlbridge_kind": form.kind,
        "xlbridge_format": FORMAT_VERSION,
        "xlbridge_language": form.language,
        "xlbridge_paper": paper,
        "xlbridge_role": "report" if view.is_report else "template",
        "units": form.units,
    }
    return Book(lay_out(form.page, view, record), view)


def _accepted(book: Book, form: Form, places: Mapping[str, str] | None = None) -> Book:
    """The same book, unless it breaks a rule of its inputs or shows an error value: then its inputs are refused."""
    if problem := book.results["input_problem"]:
        raise InputError("{problem}", problem=problem)
    errors = book.errors()
    if not errors:
        return book
    shown = {error.cause for error in errors.values()}
    # A refusal that no cell shows may be one that the sheet expects and catches.
    if cause := min(book.calculator.refusals, key=lambda each: each not in shown, default=None):
        raise blamed(cause, book, form.page, places or {})
    key, error = next(iter(errors.items()))
    raise InputError("these inputs cannot be calculated: {error} in {result}", error=str(error), result=key)


def _same(first: Any, second: Any) -> bool:
    if isinstance(first, str) or isinstance(second, str):
        return bool(first == second)
    return math.isclose(first, second, rel_tol=1e-9, abs_tol=1e-9)
