"""`report --cases`."""

import sys
from pathlib import Path

import click

from xlbridge.cli.console import spoken, tell, tell_aside
from xlbridge.errors import InputError, Located, Message
from xlbridge.files import write_atomically
from xlbridge.hosts.pdf import printer
from xlbridge.sheets.cases.running import SUMMARY, Outcome, check_replaceable, run
from xlbridge.sheets.cases.summary import summary
from xlbridge.sheets.cases.table import read_cases
from xlbridge.sheets.jobs import Job


def report_cases(job: Job, table: Path, folder: Path, suffix: str | None, inputs: list[Path]) -> None:
    """With no `suffix`, the summary alone is written."""
    varied, cases, warnings = read_cases(table, job.form)
    for warning in warnings:
        tell_aside("Warning: {warning}", warning=warning)
    if suffix == ".pdf":
        printer()  # refuses now, before any work, if there is no LibreOffice
    _make_folder(folder)
    check_replaceable(folder / SUMMARY, inputs)
    work = run(job, cases, folder, suffix, inputs)
    try:
        with click.progressbar(work, len(cases), spoken(Message("Cases")), show_pos=True, file=sys.stderr) as progress:
            outcomes = list(progress)
    except KeyboardInterrupt:
        raise InputError(
            Message("interrupted: each report in {folder} is whole, but the summary was not written", folder=folder)
        ) from None
    for each in outcomes:
        _tell_outcome(each, table)
    write_atomically(folder / SUMMARY, summary(job, varied, outcomes, bool(suffix)))
    bad, count = sum(bool(each.problem) for each in outcomes), len(cases)
    if not suffix:
        tell("Wrote {summary}, and no reports", summary=folder / SUMMARY)
        if bad:
            raise InputError("{bad} of {count} cases gave no valid result", bad=bad, count=count)
        return
    written = sum(bool(each.file) for each in outcomes)
    tell("Wrote {written} of {count} reports, and {summary}", written=written, count=count, summary=folder / SUMMARY)
    if bad:
        raise InputError("{bad} of {count} cases gave no valid report", bad=bad, count=count)


def _tell_outcome(outcome: Outcome, table: Path) -> None:
    name = outcome.file or outcome.case.name
    if outcome.problem:
        tell_aside(
            "{table}, row {row} ({case}): {problem}",
            table=table,
            row=outcome.case.row,
            case=outcome.case.name,
            problem=outcome.problem,
        )
    else:
        tell("{file}: {verdict}", file=name, verdict=outcome.verdict)
    for failure in outcome.failures:
        tell_aside("Reason: {failure}", failure=Located(name, failure))
    for doubt in outcome.warnings:
        tell_aside("Warning: {warning}", warning=Located(name, doubt))


def _make_folder(folder: Path) -> None:
    try:
        if not folder.is_dir() and folder.suffix.lower() in (".xlsx", ".pdf"):
            raise InputError("{folder}: with --cases, -o names a folder; add --pdf for reports in PDF", folder=folder)
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(
            "the folder {folder} cannot be made ({reason}): give another with -o", folder=folder, reason=error.strerror
        ) from None
