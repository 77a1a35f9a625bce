"""A report's first page, and the list of steps that opens a template's calculation."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import zip_longest

from xlbridge.sheets.kit.copies import kept
from xlbridge.sheets.kit.fields import Field
from xlbridge.sheets.kit.grid import COLUMNS, Block, Cell, Highlight, Row, Style, View, height_of, number_format, words
from xlbridge.sheets.kit.page import Page
from xlbridge.sheets.kit.plots import Figures
from xlbridge.sheets.kit.summary import Result
from xlbridge.sheets.kit.tables import COLUMN_HEADING
from xlbridge.sheets.kit.text_blocks import LABEL, PARAGRAPH, UNIT, Note, Step, Value, heading_rows, link
from xlbridge.sheets.kit.title_block import Verdict

_NUMBER = Style(align="right", shrink=True, border="hair")
_HALF = COLUMNS // 2


def first_page(page: Page, steps: Sequence[Step]) -> list[Block]:
    summary = page.overview
    drawn = [Figures([summary.drawing], summary.height)] if summary.drawing else []
    basis_note = [Note("basis_note")] if page.wording.optional("basis_note") else []
    return [
        *(Heading("summary_heading"), *drawn),
        *(Heading("basis_heading"), *basis_note, Basis(page)),
        *(Heading("results_heading"), Results(page, steps), Repeated("what_governs")),
        Repeated("warnings_in_full", bold=True),
        *_not_checked(page),
        *(Heading("verdict_step"), Verdict("summary_verdict"), Repeated("verdict_in_words")),
        Repeated("failures_in_full", bold=True),
    ]


def opening(page: Page, steps: Sequence[Step]) -> list[Block]:
    """Of a template's calculation."""
    basis = [Heading("basis_heading"), Note("basis_note")] if page.wording.optional("basis_note") else []
    return [Heading("contents_heading"), Contents(steps), Note("about_the_calculation"), *basis, *_not_checked(page)]


def short_label(name: str, view: View) -> str:
    return view.wording(f"{name}_short", name)


def utilisation(column: int, result: Result) -> Cell:
    name = f"{result.name}_use_shown"
    cell = Cell(column, None, replace(_NUMBER, bold=True, number_format=number_format(3)), 1, f"{result.name}_use")
    cell.key, cell.name, cell.is_private = name, name, True
    cell.highlights = (Highlight(f"N({name})>1", "bad"),)
    return cell


def _label_and_symbol(given: Field | Value, view: View) -> str:
    return ", ".join(filter(None, [short_label(given.name, view), view.wording.bare_symbol(given.symbol)]))


def _not_checked(page: Page) -> list[Block]:
    return [Heading("not_checked_heading"), Note("not_checked")] if page.wording.optional("not_checked") else []


@dataclass
class Heading(Block):
    key: str
    keep_with_next = True

    def rows(self, view: View) -> list[Row]:
        return heading_rows(view.wording(self.key))


@dataclass
class Repeated(Block):
    """The sentence `name` once more, in a report. It is left out if it is ""."""

    name: str
    bold: bool = False

    def rows(self, view: View) -> list[Row]:
        text, style = (view.results or {}).get(self.name), replace(PARAGRAPH, bold=self.bold)
        cell = Cell(1, None, style, COLUMNS, self.name, ("summary", self.name))
        return [Row([cell], height_of(Cell(1, text, style, COLUMNS)) + 1.5)] if text else []


@dataclass
class Basis(Block):
    """In two columns."""

    page: Page

    def rows(self, view: View) -> list[Row]:
        named: dict[str, Field | Value] = {**self.page.fields, **self.page.named_values}
        given = [named[each] if isinstance(each, str) else each for each in self.page.overview.basis]
        shown = [each for each in given if self._value(each, view) not in (None, "") and self._applies(each, view)]
        middle = (len(shown) + 1) // 2
        rows = []
        for pair in zip_longest(shown[:middle], shown[middle:]):
            halves = [self._cells(each, 1 + k * _HALF, view) for k, each in enumerate(pair) if each]
            rows.append(Row([cell for cells, _ in halves for cell in cells], max(height for _, height in halves)))
        return rows

    def _value(self, given: Field | Value, view: View) -> object:
        if isinstance(given, Field):
            return given.shown(view.inputs[given.name], view.wording)
        return (view.results or {})[given.name]

    def _applies(self, given: Field | Value, view: View) -> bool:
        return all((view.results or {})[name] for name in self.page.conditions_of(given.name))

    def _cells(self, given: Field | Value, at: int, view: View) -> tuple[list[Cell], float]:
        label = words(at, _label_and_symbol(given, view), LABEL, 3)
        value, style = self._value(given, view), _NUMBER
        if isinstance(value, str):
            style = replace(style, shrink=False, wrap=True)
        elif isinstance(given, Value):
            style = replace(style, number_format=number_format(given.digits))
        cell = Cell(at + 3, None, style, 2, given.name, ("summary", given.name))
        unit = words(at + 5, " " + view.wording.unit(given.unit), UNIT)
        return [label, cell, unit], height_of(label, replace(cell, content=value))


@dataclass
class Results(Block):
    page: Page
    steps: Sequence[Step]

    def rows(self, view: View) -> list[Row]:
        results = view.results or {}
        shown = [
            result
            for result in self.page.overview.results
            if results[result.name] != "" and all(results[name] for name in self.page.conditions_of(result.name))
        ]
        places = {"result": (1, 4), "where": (5, 3), "value": (8, 2), "limit": (10, 1), "use": (11, 1), "step": (12, 1)}
        headings = [
            words(at, view.wording(f"results_{key}"), COLUMN_HEADING, span) for key, (at, span) in places.items()
        ]
        return [Row(headings, height_of(*headings)), *(self._row(result, view) for result in shown)]

    def _row(self, result: Result, view: View) -> Row:
        value, name = self.page.named_values[result.name], result.name
        number = replace(_NUMBER, number_format=number_format(value.digits))
        label = words(1, _label_and_symbol(value, view), LABEL, 4)
        where = Cell(5, None, LABEL, 3, kept(f"{name}_where"), ("summary", name, "where"))
        cells = [
            *(label, where),
            Cell(8, None, replace(number, bold=True), 1, name, ("summary", name, "value")),
            words(9, " " + view.wording.unit(value.unit), UNIT),
            Cell(10, None, number, 1, f"{name}_limit_shown", ("summary", name, "limit")),
            utilisation(11, result),
        ]
        by_key = {step.key: step for step in self.steps}
        if step := by_key.get(result.step) or by_key.get(self.page.step_of(name)):
            cells.append(link(12, step.name, str(step.number), 1, name, Style(align="center", border="hair")))
        return Row(cells, height_of(label, replace(where, content=(view.results or {})[f"{name}_where"])))


@dataclass
class Contents(Block):
    """A link to each step, in two columns. A report adds the `pages` on which they start, by their keys."""

    steps: Sequence[Step]
    pages: Mapping[str, int] | None = None

    def rows(self, view: View) -> list[Row]:
        middle, style = (len(self.steps) + 1) // 2, Style(size=8, shrink=True)
        rows = []
        for pair in zip_longest(self.steps[:middle], self.steps[middle:]):
            cells = []
            for at, step in ((1 + k * _HALF, step) for k, step in enumerate(pair) if step):
                cells.append(link(at, step.name, step.title(view), _HALF - bool(self.pages), step.name, style))
                if self.pages:
                    cells.append(words(at + _HALF - 1, view.wording("on_page").format(self.pages[step.key]), style))
            rows.append(Row(cells, 11.25))
        return rows
