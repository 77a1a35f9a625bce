"""What `xlbridge doctor` finds, and the checks that both hosts share."""

import json
import subprocess
import sys
from dataclasses import dataclass
from importlib.metadata import PackageNotFoundError, version
from tempfile import TemporaryFile
from typing import Literal

from xlbridge import __version__
from xlbridge.errors import Message

_PACKAGES = ("numpy", "scipy", "openpyxl", "xlwings", "pyOpenVBA")
_SECONDS = 150  # xlwings' DLL gives up after 120
_TRIAL = """
import json, sys, importlib.metadata as packages, xlbridge
from xlbridge.udfs import xb_beam, xb_effect
assert abs(xb_effect(xb_beam(20), 2, "M", 10) - 100) < 1e-9, "a simple beam comes out wrong"
for module in sys.argv[1:]:
    __import__(module)
print(json.dumps([xlbridge.__version__, packages.version("xlwings")]))
"""


@dataclass(frozen=True)
class Finding:
    """A `problem` says how to mend it. A `note` is of something absent that the user may not want."""

    kind: Literal["ok", "note", "problem"]
    message: Message


def own_findings() -> list[Finding]:
    python = Finding(
        "ok",
        Message(
            "xlbridge {version} in Python {python_version} ({python})",
            version=__version__,
            python_version=sys.version.split()[0],
            python=sys.executable,
        ),
    )
    try:
        versions = ", ".join(f"{name} {version(name)}" for name in _PACKAGES)
    except PackageNotFoundError as error:
        return [
            python,
            Finding("problem", Message("the package {name} is missing: install xlbridge again", name=error.name)),
        ]
    return [
        python,
        Finding("ok", Message("{versions}", versions=versions)),
        interpreter_finding(sys.executable, Message("install xlbridge again")),
    ]


def run_unseen(command: list[str]) -> subprocess.CompletedProcess[str]:
    """With no console window on Windows, where a spreadsheet may be the one that asks.

    Its output goes to files: a pipe stays open, past any time limit, while a program that it started lives on.
    """
    with TemporaryFile("w+", errors="replace") as output, TemporaryFile("w+", errors="replace") as errors:
        done = subprocess.run(
            command,
            stdin=subprocess.DEVNULL,
            stdout=output,
            stderr=errors,
            timeout=_SECONDS,
            check=False,
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
        output.seek(0)
        errors.seek(0)
        return subprocess.CompletedProcess(command, done.returncode, output.read(), errors.read())


def last_words(done: subprocess.CompletedProcess[str]) -> str:
    """The last line of its standard error, which for a traceback names the exception."""
    return "".join(done.stderr.strip().splitlines()[-1:])


def interpreter_finding(python: str, mend: Message, *modules: str) -> Finding:
    """Whether `python` calculates, has these modules, and has the same versions as the Python that asks."""
    command = [python, "-E", "-P", "-c", _TRIAL, *modules]
    try:
        done = run_unseen(command)
    except (OSError, subprocess.TimeoutExpired):
        return Finding(
            "problem",
            Message("{python} does not start, as when it has been moved or removed: {mend}", python=python, mend=mend),
        )
    if done.returncode or not done.stdout.strip():
        return Finding(
            "problem",
            Message(
                "{python} cannot calculate ({last_words}): {mend}",
                python=python,
                last_words=last_words(done),
                mend=mend,
            ),
        )
    ours, xlwings = json.loads(done.stdout.splitlines()[-1])
    if (ours, xlwings) != (__version__, version("xlwings")):
        return Finding(
            "problem",
            Message(
                "{python} has other versions (xlbridge {ours}, xlwings {xlwings}): {mend}",
                python=python,
                ours=ours,
                xlwings=xlwings,
                mend=mend,
            ),
        )
    return Finding("ok", Message("{python} calculates a beam correctly", python=python))
