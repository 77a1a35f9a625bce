"""Checking the Excel add-in, as far as that can be done without starting Excel."""

import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

from xlbridge.errors import Message
from xlbridge.hosts.excel.addin import addin_modules, read_modules
from xlbridge.hosts.excel.client import TRIAL_ANSWER, dll_name, find_dll
from xlbridge.hosts.excel.install import find_profile, why_not_here
from xlbridge.hosts.excel.names import UDF_MODULE, VBA_FUNCTIONS
from xlbridge.hosts.findings import Finding, interpreter_finding, last_words, run_unseen

_AGAIN = Message("close Excel and run `xlbridge install excel`")


def findings(from_excel: bool = False) -> Iterator[Finding]:
    """`from_excel` starts no second server: the question has itself come through the DLL."""
    profile = find_profile()
    if profile is None:
        yield Finding("note", why_not_here())
    elif not profile.addin.exists():
        yield Finding("note", Message("the add-in is not installed: to use Excel, {mend}", mend=_AGAIN))
    else:
        yield _addin_finding(profile.addin)
        if python := profile.python():
            yield from _python_findings(python, with_call=not from_excel)
        else:
            yield Finding(
                "problem", Message("{settings} names no Python: {mend}", settings=profile.settings, mend=_AGAIN)
            )


def why_no_answer(python: str) -> Message | None:
    """None, if Excel can calculate with this Python."""
    call = call_finding(python)
    if call.kind == "ok":
        return None
    return next(each.message for each in [*_python_findings(python, with_call=False), call] if each.kind == "problem")


def _python_findings(python: str, with_call: bool) -> list[Finding]:
    """Whether Excel can calculate with this Python. The first checks say better than the call why it cannot."""
    found = [interpreter_finding(python, _AGAIN, UDF_MODULE, "xlwings.com_server"), _dll_finding(python)]
    if not with_call or any(finding.kind == "problem" for finding in found):
        return found
    return [*found, call_finding(python)]


def _addin_finding(path: Path) -> Finding:
    installed = read_modules(path)
    if VBA_FUNCTIONS not in installed:
        return Finding(
            "problem",
            Message("{path} is damaged or is not xlbridge's add-in: move it away, {mend}", path=path, mend=_AGAIN),
        )
    if any(installed.get(name) != code for name, code in addin_modules().items()):
        return Finding(
            "problem",
            Message("{path} was built for other versions of xlbridge or xlwings: {mend}", path=path, mend=_AGAIN),
        )
    return Finding("ok", Message("{path} is up to date", path=path))


def _dll_finding(python: str) -> Finding:
    for bits in 64, 32:  # Excel may be either
        if (dll := find_dll(python, bits)) is None:
            return Finding(
                "problem",
                Message(
                    "{name} is not near {python}: install xlbridge again, with uv, with pipx or in a virtual "
                    "environment, and not with `pip install --user`",
                    name=dll_name(bits),
                    python=python,
                ),
            )
        folder = dll.parent
    return Finding("ok", Message("xlwings' DLLs are in {folder}", folder=folder))


def call_finding(python: str) -> Finding:
    """A real call, made as the add-in makes it. It has a process of its own, so that it can be given up."""
    try:
        done = run_unseen([sys.executable, "-E", "-P", "-m", "xlbridge.hosts.excel.client", python])
        said = done.stdout.strip() if done.returncode == 0 else last_words(done)
    except (OSError, subprocess.TimeoutExpired) as error:
        said = str(error)
    if said == TRIAL_ANSWER:
        return Finding("ok", Message("started as Excel starts it, Python answers a call through xlwings' DLL"))
    return Finding(
        "problem",
        Message(
            "started as Excel starts it, {python} gives no right answer through xlwings' DLL ({said}): see that no "
            "security program blocks it, or install xlbridge again in a plain folder such as C:\\xlbridge",
            python=python,
            said=said,
        ),
    )
