"""The commands that set up, remove and check the add-ins."""

import sys
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING

import click

from xlbridge.cli.console import language_option, spoken, tell
from xlbridge.cli.paths import FILE
from xlbridge.errors import InputError, Message
from xlbridge.files import holds_other_than, write_atomically
from xlbridge.menu.replies import FINDING_KINDS

if TYPE_CHECKING:
    from xlbridge.hosts.findings import Finding

_HOST = click.Choice(["excel", "libreoffice"], case_sensitive=False)
_SUFFIXES = {"excel": ".xlam", "libreoffice": ".oxt"}


@click.command()
@click.argument("host", type=_HOST)
@click.option("-o", "--output", type=FILE, metavar="FILE", help="Only build the add-in, as this file, on any system.")
@language_option
def install(host: str, output: Path | None) -> None:
    """Add the XB_ functions to Excel or LibreOffice Calc. Close it first."""
    if output is not None:
        _build(host, output)
    elif host == "excel":
        _install_excel()
    else:
        _install_libreoffice()


def _build(host: str, output: Path) -> None:
    if output.suffix.lower() != _SUFFIXES[host]:
        raise InputError("{output}: the add-in's name must end in {suffix}", output=output, suffix=_SUFFIXES[host])
    if host == "excel":
        from xlbridge.hosts.excel.addin import build_addin

        write_atomically(output, build_addin())
        tell(
            "Built {output}. It needs the same versions of xlbridge and xlwings on the computer that loads it.",
            output=output,
        )
    else:
        from xlbridge.hosts.libreoffice.extension import extension_files, packed

        write_atomically(output, packed(extension_files()))
        tell(
            "Built {output}, which calculates with {python}. Add it under Tools > Extensions.",
            output=output,
            python=sys.executable,
        )


def _install_excel() -> None:
    from xlbridge.hosts.excel.doctor import why_no_answer
    from xlbridge.hosts.excel.install import install, required_profile

    profile = required_profile()
    install(profile, sys.executable)
    if problem := why_no_answer(sys.executable):
        raise InputError(
            "{addin} is in place, but Excel could not calculate with it: {problem}",
            addin=profile.addin,
            problem=problem,
        )
    _installed(str(profile.addin), "Excel")


def _install_libreoffice() -> None:
    from xlbridge.hosts.libreoffice.install import install, is_for_everyone, required_office
    from xlbridge.hosts.libreoffice.venv import add_hook

    office = required_office()
    install(office)
    add_hook(office)
    what = Message("the extension for every user") if is_for_everyone() else Message("the extension")
    _installed(what, "LibreOffice Calc")


def _installed(what: str | Message, program: str) -> None:
    tell("Installed {what}. It calculates with {python}.", what=what, python=sys.executable)
    tell('Start {program} afresh, and try  =XB_EFFECT(XB_BEAM(20), 2, "M", 10)  which gives 100.', program=program)
    tell("`xlbridge tour` writes a workbook that shows and tests every function.")


@click.command()
@click.argument("host", type=_HOST, required=False)
@language_option
def uninstall(host: str | None) -> None:
    """Remove the add-in from Excel or LibreOffice, or from both."""
    if host != "libreoffice":
        from xlbridge.hosts.excel import install as excel

        profile = excel.find_profile()
        _removed(profile is not None and excel.uninstall(profile), "Excel")
    if host != "excel":
        from xlbridge.hosts.libreoffice import install as libreoffice
        from xlbridge.hosts.libreoffice.office import find_office
        from xlbridge.hosts.libreoffice.venv import remove_hook

        office = find_office()
        _removed(office is not None and libreoffice.uninstall(office), "LibreOffice")
        remove_hook()


def _removed(done: bool, program: str) -> None:
    if done:
        tell("Removed the add-in from {program}.", program=program)
    else:
        tell("There is no add-in to remove from {program}.", program=program)


@click.command()
@click.option("-o", "--output", type=FILE, default="functions.xlsx", metavar="FILE", help="Default: functions.xlsx.")
@language_option
def tour(output: Path) -> None:
    """Write a workbook that shows every function, and tests the add-in."""
    from xlbridge.sheets.tour.workbook import tour

    workbook = tour()
    if output.suffix.lower() != ".xlsx":
        raise InputError("{output}: the workbook's name must end in .xlsx", output=output)
    if holds_other_than(output, workbook):
        raise InputError("{output} is there already, and may hold your work: give another name with -o", output=output)
    write_atomically(output, workbook)
    tell("Wrote {output}. Open it in Excel or LibreOffice: its first cell must read PASS.", output=output)


@click.command()
@language_option
def doctor() -> None:
    """Check Python and both add-ins, and say how to mend what is wrong."""
    from xlbridge.hosts.findings import own_findings

    if _report("Python", own_findings()):
        sys.exit(1)  # the other checks need a sound Python

    from xlbridge.hosts.excel import doctor as excel
    from xlbridge.hosts.libreoffice import doctor as libreoffice

    if _report("Excel", excel.findings()) + _report("LibreOffice", libreoffice.findings()):
        sys.exit(1)


def _report(title: str, findings: "Iterable[Finding]") -> int:
    """The number of problems."""
    click.echo(title)
    problems, width = 0, max(len(spoken(kind)) for kind in FINDING_KINDS.values())
    for finding in findings:
        click.echo(f"  {spoken(FINDING_KINDS[finding.kind]).ljust(width)} {spoken(finding.message)}")
        problems += finding.kind == "problem"
    return problems
