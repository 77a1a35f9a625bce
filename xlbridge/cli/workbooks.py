"""`new` and `report`."""

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from xlbridge.cli.console import speak, tell, tell_aside
from xlbridge.cli.paths import FILE
from xlbridge.errors import InputError, either
from xlbridge.files import check_output, holds_other_than, write_atomically
from xlbridge.languages import LANGUAGES
from xlbridge.menu.templates import fresh_template
from xlbridge.sheets.catalogue import KINDS, PAPERS
from xlbridge.shells import quoted
from xlbridge.units import UNITS

if TYPE_CHECKING:
    from xlbridge.sheets.jobs import Job


def _choice(name: str, words: Any, help: str) -> Callable[[Any], Any]:
    return click.option(name, type=click.Choice(list(words), case_sensitive=False), help=help)


@click.command()
@click.argument("kind", type=click.Choice(KINDS, case_sensitive=False), required=False)
@click.option("-o", "--output", type=FILE, help="The template to write. Default: KIND.xlsx, or FILE-new.xlsx.")
@_choice("--lang", LANGUAGES, "The language of the sheet and of the messages. Default: en.")
@_choice("--units", UNITS, "The units of the sheet and its example. Default: those of the worked example.")
@_choice("--paper", PAPERS, "Default: a4, or letter for kip-ft.")
@click.option("--force", is_flag=True, help="Replace a file that is there.")
@click.option("--blank", is_flag=True, help="Leave the example out, and keep only the defaults that suit any bridge.")
@click.option("--from", "source", type=FILE, help="Take the inputs, and all else, from an older template or a report.")
def new(
    kind: str | None,
    output: Path | None,
    lang: str | None,
    units: str | None,
    paper: str | None,
    force: bool,
    blank: bool,
    source: Path | None,
) -> None:
    """Write a template: filled with a worked example, blank, or holding the inputs of another file."""
    speak(lang or "en")
    if source:
        output = output or source.with_name(f"{source.stem}-new.xlsx")
    elif not kind:
        raise InputError("give a kind of template ({kinds}), or a file with --from", kinds=", ".join(KINDS))
    output = output or Path(f"{kind}.xlsx")
    _check_suffix(output, ".xlsx")
    check_output(output, [source] if source else [])
    if source:
        workbook = _carried_over(source, kind, lang, units, paper, blank)
    else:
        workbook = fresh_template(str(kind), lang or "en", units, paper, blank)
    if not force and holds_other_than(output, workbook):
        raise InputError(
            "{output} is there already, and may hold your work: give another name with -o, or add --force",
            output=output,
        )
    write_atomically(output, workbook)
    if source:
        tell(
            "Wrote {output} with the inputs of {source}, as values. Your own notes and sheets are not in it.",
            output=output,
            source=source,
        )
    else:
        tell(
            "Wrote {output}. Fill in its yellow cells, then run: xlbridge report {quoted}",
            output=output,
            quoted=quoted(output),
        )


def _carried_over(
    source: Path, kind: str | None, lang: str | None, units: str | None, paper: str | None, blank: bool
) -> bytes:
    from xlbridge.sheets.build import unfinished_template
    from xlbridge.sheets.inputs import carried_over

    if blank:
        raise InputError("--blank would leave out the inputs that --from brings: give one of the two")
    job = _job(source, lang, paper)
    if kind not in (None, job.form.kind):
        raise InputError("{source} is of the kind {own}: leave {kind} out", source=source, own=job.form.kind, kind=kind)
    if units not in (None, job.form.units):
        raise InputError(
            "{source} is in {own}, and its inputs are not converted: leave --units out",
            source=source,
            own=job.form.units,
        )
    return unfinished_template(job.form, carried_over(job.form.page, job.typed, job.places), job.paper)


def _job(file: Path, lang: str | None, paper: str | None) -> "Job":
    """From here on the console speaks the file's language."""
    from xlbridge.sheets.jobs import Job
    from xlbridge.sheets.reading import template_language

    try:
        job = Job.from_template(file, lang, paper)
    except InputError:
        speak(lang or template_language(file))
        raise
    speak(job.form.language)
    for warning in job.warnings:
        tell_aside("Warning: {warning}", warning=warning)
    return job


@click.command()
@click.argument("file", type=FILE)
@click.option("-o", "--output", type=FILE, help="The report, .xlsx or .pdf; with --cases, a folder.")
@click.option("--set", "settings", multiple=True, metavar="NAME=VALUE", help='Change an input. A table is "1|2; 3|4".')
@click.option("--cases", type=FILE, help="A CSV or .xlsx table with a row for each case and a column for each input.")
@click.option("--summary-only", is_flag=True, help="With --cases, write the summary and no reports.")
@click.option("--pdf", is_flag=True, help="Write PDF where no name says so, as with --cases.")
@_choice("--lang", LANGUAGES, "The language of the report and of the messages. Default: the template's.")
@_choice("--paper", PAPERS, "Default: the template's.")
def report(
    file: Path,
    output: Path | None,
    settings: tuple[str, ...],
    cases: Path | None,
    summary_only: bool,
    pdf: bool,
    lang: str | None,
    paper: str | None,
) -> None:
    """Calculate a filled template, and write a report that needs no add-in.

    The report is FILE-report.xlsx unless -o names another. The exit status is 1 if an input is refused or one of
    the report's own checks fails; a design that fails is a result, and gives 0.
    """
    from xlbridge.menu.reports import remarks

    job = _job(file, lang, paper).changed(map(_setting, settings), "--set ")
    suffix = ".pdf" if pdf else ".xlsx"
    if summary_only and (pdf or not cases):
        raise InputError("--summary-only goes with --cases, and makes no PDF: add --cases, or leave one flag out")
    if cases:
        from xlbridge.cli.cases import report_cases

        folder = output or file.with_name(f"{file.stem}-reports")
        report_cases(job, cases, folder, None if summary_only else suffix, [file, cases])
        return
    output = output or file.with_name(f"{file.stem}-report{suffix}")
    allowed = [".pdf"] if pdf else [".xlsx", ".pdf"]
    _check_suffix(output, *allowed)
    check_output(output, [file])
    done = job.write(output)
    tell("Wrote {output}: {verdict}", output=output, verdict=done.verdict)
    for remark in remarks(done):
        tell_aside("{remark}", remark=remark)
    if done.problem:
        raise InputError("{problem}", problem=done.problem)


def _setting(text: str) -> tuple[str, str]:
    name, equals, value = text.partition("=")
    if not equals:
        raise InputError('--set {typed}: there is no "=": write it as --set span=50', typed=text[:40])
    return name, value


def _check_suffix(output: Path, *suffixes: str) -> None:
    if output.suffix.lower() not in suffixes:
        raise InputError("{output}: the name must end in {suffix}", output=output, suffix=either(*suffixes))
