"""A report to be made: a template's inputs, with any changes to them."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from xlbridge.errors import InputError, Message, located
from xlbridge.files import write_atomically
from xlbridge.hosts.pdf import printer, to_pdf
from xlbridge.sheets.build import Report, report
from xlbridge.sheets.catalogue import Form
from xlbridge.sheets.inputs import clean, input_name
from xlbridge.sheets.outcome import outcome
from xlbridge.sheets.reading import is_template, read_template
from xlbridge.udfs.cells import Cell


@dataclass(frozen=True)
class Job:
    """`typed` holds each input as it was typed, and `places` says where."""

    form: Form
    paper: str
    typed: Mapping[str, Cell]
    places: Mapping[str, str]
    warnings: tuple[Message, ...] = ()

    @staticmethod
    def from_template(path: Path, language: str | None = None, paper: str | None = None) -> "Job":
        filled = read_template(path)
        form = replace(filled.form, language=language) if language else filled.form
        before, after = filled.form.example(), form.example()
        typed = {name: _translated(cell, before.get(name), after.get(name)) for name, cell in filled.typed.items()}
        places = {name: f"{path}, {place}" for name, place in filled.places.items()}
        return Job(form, paper or filled.paper, typed, places, tuple(filled.warnings))

    def changed(self, changes: Iterable[tuple[str, Cell]], source: str = "") -> "Job":
        """With other values for some inputs, each given by its name or its label."""
        values: dict[str, Cell] = {}
        for typed, value in changes:
            with located(source.strip()):
                name = input_name(self.form, typed)
                if values.setdefault(name, value) != value:
                    raise InputError("{name} is given twice: keep one", name=name)
        places = {name: source + name for name in values}
        return replace(self, typed={**self.typed, **values}, places={**self.places, **places})

    def calculate(self) -> Report:
        """The verdict and the named results alone, with no workbook."""
        return Report(b"", outcome(self.form, clean(self.form.page, self.typed, self.places), self.places))

    def report(self) -> Report:
        return report(self.form, clean(self.form.page, self.typed, self.places), self.paper, self.places)

    def write(self, output: Path) -> Report:
        is_pdf = output.suffix.lower() == ".pdf"
        inputs = clean(self.form.page, self.typed, self.places)
        if is_pdf:
            printer()  # refuses before the long calculation, if there is none
        elif is_template(output):
            raise InputError(
                "{output} is a template, which may hold your work: give the report another name", output=output
            )
        done = report(self.form, inputs, self.paper, self.places)
        write_atomically(output, to_pdf(done.workbook) if is_pdf else done.workbook)
        return done


def _translated(cell: Cell, example: Cell, translation: Cell) -> Cell:
    """Text that is still the example's follows the report's language. The user's own stays as it is."""
    if isinstance(cell, list) and isinstance(example, list):
        shared = [_translated(*each) for each in zip(cell, example, translation, strict=False)]
        return shared + cell[len(shared) :]
    return translation if isinstance(cell, str) and cell == example else cell
