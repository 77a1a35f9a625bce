"""The page that a sheet module writes on, from top to bottom."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import Any

from xlbridge.sheets.kit.checks import Agree, Checks, Holds
from xlbridge.sheets.kit.fields import Field
from xlbridge.sheets.kit.findings import FAILURE, WARNING, Findings
from xlbridge.sheets.kit.grid import Block
from xlbridge.sheets.kit.plots import Figure, Figures
from xlbridge.sheets.kit.requirements import (
    Requirement,
    requirement_of_input,
    requirements_of_table,
    requirements_table,
)
from xlbridge.sheets.kit.summary import MOST_RESULTS, Result, Summary
from xlbridge.sheets.kit.tables import Column, Range, Table
from xlbridge.sheets.kit.text_blocks import Inputs, Note, Sentence, Step, Value, Values, Working
from xlbridge.sheets.kit.title_block import TITLE_FIELDS, Verdict
from xlbridge.sheets.kit.wording import Wording, quoted
from xlbridge.units import Units


@dataclass(frozen=True)
class Entry:
    """A block, and the names of the conditions on which a report prints it."""

    block: Block
    printed: bool
    conditions: tuple[str, ...]


class Page:
    """Formulas have no leading "=". They use inputs, values and tables by name, and a table's cells like this:

    `[x]` this row, `[x-1]` the row above, `[:x]` down to this row, `[#]` this row's number from 1;
    `bars[x]` a column, `bars[x:y]` several, `bars[@x]` the row with this row's number, `bars[x#3]` row 3.
    A row beyond the table is "". `{key}` is a text of the sheet's language, and `{:top}` a word that users type.

    `example` holds the inputs of the sheet's example, and `defaults` those of a blank template.
    """

    def __init__(
        self,
        wording: Wording,
        units: Units,
        example: Mapping[str, Any] | None = None,
        defaults: Mapping[str, Any] | None = None,
    ) -> None:
        self.wording, self.units = wording, units
        self.example, self.defaults = example or {}, defaults or {}
        self.entries: list[Entry] = []
        self.fields: dict[str, Field] = {field.name: field for field in TITLE_FIELDS}
        self.tables: dict[str, Table] = {}
        self.named_values: dict[str, Value] = {}
        self.steps: list[Step] = []
        self.requirements: list[Requirement] = []
        self.own_rules: dict[str, int] = {}  # for each input, the number of the requirement that tests it alone
        self.arguments: dict[str, Sequence[str]] = {}  # see `blame`
        self.hidden_symbols: dict[str, str] = {}
        self.conversions: dict[str, str] = {}
        self.overview = Summary(None, [], [])
        self._conditions: list[str] = []
        self._findings = Findings()
        self._add(Sentence("problem_line", "problem", bold=True))

    @property
    def check_names(self) -> list[str]:
        return self._findings.checks

    def step(self, key: str, formula: str = "") -> None:
        """A numbered heading `<key>_step`, the formula in symbols, and the paragraph `<key>_note` if there is one."""
        self.steps.append(Step(key, formula))
        self._add(self.steps[-1])

    def note(self, key: str) -> None:
        self._add(Note(key))

    def say(self, formula: str, lines: int = 1, bold: bool = False) -> None:
        """A live paragraph; see `sentence`. A report leaves it out if it is ""."""
        self._add(Sentence(f"sentence_{len(self.entries)}", formula, lines, bold))

    def inputs(self, *fields: Field) -> None:
        self._add(Inputs(fields))
        for field in fields:
            self.fields[field.name] = field
            self.requirements.append(requirement_of_input(field, self.wording))
            self.own_rules[field.name] = len(self.requirements)

    def values(self, *values: Value) -> None:
        self._add(Values(values))
        self.named_values |= {value.name: value for value in values}

    def table(
        self,
        name: str,
        columns: Sequence[Column | Field],
        rows: int,
        source: str = "",
        count: str = "",
        worked: str | None = "",
    ) -> None:
        """A printed table of up to `rows`; see `Table` and `Column`. Its body is the defined name `name`."""
        self._table(Table(name, columns, rows, source, count, worked=worked))

    def figures(self, *figures: Figure, height: float = 160) -> None:
        """One chart across the page, or several side by side."""
        self._add(Figures(figures, height))

    def checks(self, *checks: Holds | Agree) -> None:
        self._add(Checks(checks))
        self._findings.checks += [check.name for check in checks]

    def hidden(self, **formulas: str) -> None:
        """Named formulas that are not printed."""
        for name, formula in formulas.items():
            self._add(Working(name, formula), printed=False)

    def symbols(self, **symbols: str) -> None:
        """For hidden values. In a formula that is written out, one with no symbol is replaced by its own formula."""
        self.hidden_symbols |= symbols

    def conversion(self, name: str, factor: float, unit: str) -> None:
        """A factor between units, which a formula that is written out shows as [100 cm/m]."""
        self.hidden(**{name: f"{factor:.12G}"})
        self.conversions[name] = f"{factor:.6G} {self.wording.unit(unit)}"

    def hidden_table(self, name: str, columns: Sequence[Column], rows: int, source: str = "", count: str = "") -> None:
        self._table(Table(name, columns, rows, source, count, printed=False))

    def hidden_range(self, name: str, formula: str, rows: int, columns: int, usual_rows: int = 0) -> None:
        """A structure or a moving load from a builder, padded to a fixed size. Its columns are `c1`, `c2`, ….

        A spreadsheet hands every cell of a range to each function that takes it, blank or not. So where there is far
        more room than most bridges need, a template's `name` stands for the first `usual_rows` while they are enough.
        """
        named = [Column(f"c{k + 1}") for k in range(columns)]
        self._table(Range(name, named, rows, formula, printed=False, usual_rows=usual_rows))

    def hidden_rows(self, name: str, *rows: Sequence[str]) -> None:
        """A small range of formulas, such as a load table: `['"uniform"', "dead_load"]`."""
        padded = [[*row, *[""] * (max(map(len, rows)) - len(row))] for row in rows]
        columns = [Column(f"c{k + 1}", cells) for k, cells in enumerate(zip(*padded, strict=True))]
        self._table(Table(name, columns, len(rows), fixed=True, printed=False))

    def require(self, condition: str, key: str, marks: Sequence[str] | None = None, naming: Sequence[str] = ()) -> None:
        """A rule between inputs. If it is broken, no report is written, and a template shows the text `key` and marks
        the inputs `marks`: by default, those nearest to the condition.

        The formulas `naming` fill the text's {0}, {1}, ….
        """
        self.requirements.append(Requirement(condition, self.sentence(key, *naming), marks))

    def blame(self, **inputs: Sequence[str]) -> None:
        """The inputs that a template marks while a function refuses an argument: `blame(loads=["fixed_loads"])`."""
        self.arguments |= inputs

    def summary(self, summary: Summary) -> None:
        self.overview = summary

    def fail(self, name: str, formula: str, lines: int = 2) -> None:
        """A limit of the design, named `…_failure`. The formula is "" while the limit holds. Otherwise it is a
        sentence that says what passes the limit and where, and the verdict is FAIL."""
        self._finding(name, FAILURE, formula)
        self._findings.failures[name] = lines

    def warn(self, name: str, formula: str, lines: int = 2) -> None:
        """A doubt, named `…_warning`: a formula for a sentence, or "" where there is no doubt.

        The sentence stands under the verdict, and its few words `<name>_brief` at the head of every page.
        """
        self._finding(name, WARNING, formula)
        self._findings.warnings[name] = lines

    @contextmanager
    def only_if(self, condition: str) -> Iterator[None]:
        """A report prints what is added inside only if the condition holds. A template always shows it, so its
        formulas must give no error either way."""
        name = f"printed_{len(self.entries)}"
        self._add(Working(name, f"IF({condition},1,0)", is_private=True), printed=False)
        self._conditions.append(name)
        yield
        self._conditions.pop()

    def sentence(self, key: str, *formulas: str) -> str:
        """A formula for the text `key`, with these formulas in place of its {0}, {1}, …. Use FIXED for numbers."""
        return self.wording.sentence(key, *formulas)

    def translated(self, formula: str, keys: Mapping[str, str]) -> str:
        """A formula that turns each English word that a function can return into the text of its key."""
        known, texts = ",".join(map(quoted, keys)), ",".join(quoted(self.wording(key)) for key in keys.values())
        return f"INDEX({{{texts}}},MATCH({formula},{{{known}}},0))"

    def verdict(self, passes_if: str = "TRUE") -> None:
        """The last step: NOT VALID if an input or a check fails; else PASS or FAIL if the sheet has limits (see
        `fail`); or else CHECKED. The reasons and the warnings follow it.

        Unless `passes_if` holds, no design has been judged, and what does not fail is only CHECKED.
        """
        findings = self._findings
        self._table(requirements_table(self.requirements))
        self.hidden(**findings.formulas(passes_if, self.wording))
        self._summary_workings()
        self.step("verdict")
        self._add(Verdict())
        self.say("verdict_in_words", lines=2)
        self._add(findings.failures_in_full(), printed=bool(findings.failures))
        self._add(findings.warnings_in_full(), printed=bool(findings.warnings))

    def conditions_of(self, name: str) -> tuple[str, ...]:
        """Those on which a report prints an input or a value."""
        return next((entry.conditions for entry in self.entries if name in _names_in(entry.block)), ())

    def step_of(self, name: str) -> str:
        """The key of the step that prints an input or a value."""
        key = ""
        for entry in self.entries:
            key = entry.block.key if isinstance(entry.block, Step) else key
            if name in _names_in(entry.block):
                break
        return key

    def _summary_workings(self) -> None:
        """A sheet that gives no summary has one of its governing values."""
        if not self.overview.results:
            governing = [Result(name) for name, value in self.named_values.items() if value.governing]
            self.overview = replace(self.overview, results=governing[:MOST_RESULTS])
        for name, formula in self.overview.formulas().items():
            self._add(Working(name, formula, is_private=True), printed=False)

    def _finding(self, name: str, suffix: str, formula: str) -> None:
        if not name.endswith(suffix):
            raise ValueError(f"the name {name} must end in {suffix}")
        self.hidden(**{name: formula})

    def _table(self, table: Table) -> None:
        self._add(table, table.printed)
        self.tables[table.name] = table
        self.requirements += requirements_of_table(table, self.wording)

    def _add(self, block: Block, printed: bool = True) -> None:
        self.entries.append(Entry(block, printed, tuple(self._conditions)))


def _names_in(block: Block) -> list[str]:
    if isinstance(block, Inputs):
        return [field.name for field in block.fields]
    return [value.name for value in block.values] if isinstance(block, Values) else []
