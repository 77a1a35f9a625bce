"""Putting the add-in where Excel loads it, and pointing it at a Python."""

import locale
import os
import re
import sys
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from xlbridge.errors import InputError, Message
from xlbridge.files import write_atomically
from xlbridge.hosts.excel.addin import FILE_NAME, PROJECT, build_addin, read_modules
from xlbridge.hosts.excel.names import VBA_FUNCTIONS

_INTERPRETER = re.compile(r'^"Interpreter_Win","(.*)"\s*$', re.IGNORECASE)
_INSTEAD = Message(
    "Use LibreOffice (`xlbridge install libreoffice`); or fill in a template in Excel, save it, and run "
    "`xlbridge report` on it; or run `xlbridge calc` on any workbook with XB_ formulas"
)


@dataclass(frozen=True)
class Profile:
    """A Windows user's two files. `settings` is in xlwings' format and in Windows' own code page."""

    addin: Path
    settings: Path

    def python(self) -> str:
        found = filter(None, map(_INTERPRETER.match, self._lines()))
        return next((match[1] for match in found), "")

    def other_settings(self) -> list[str]:
        return [line for line in self._lines() if line.strip() and not _INTERPRETER.match(line)]

    def _lines(self) -> list[str]:
        if not self.settings.is_file():
            return []
        return self.settings.read_text(locale.getencoding(), "surrogateescape").splitlines()

    def has_our_addin(self) -> bool:
        return VBA_FUNCTIONS in read_modules(self.addin)


def find_profile() -> Profile | None:
    """None, except on Windows."""
    roaming, home = os.environ.get("APPDATA"), os.environ.get("USERPROFILE")
    if sys.platform == "darwin" or not roaming or not home:
        return None
    return Profile(
        Path(roaming, "Microsoft", "Excel", "XLSTART", FILE_NAME), Path(home, f".{PROJECT}", f"{PROJECT}.conf")
    )


def why_not_here() -> Message:
    if sys.platform == "darwin":
        return Message(
            "xlwings has no cell functions on macOS, so XB_ formulas cannot work in Excel for Mac. {instead}",
            instead=_INSTEAD,
        )
    return Message(
        "the Excel add-in works on Windows only: use LibreOffice here, or build it for Windows with --output"
    )


def required_profile() -> Profile:
    profile = find_profile()
    if profile is None:
        raise InputError(why_not_here())
    return profile


def install(profile: Profile, python: str) -> None:
    if "WindowsApps" in Path(sys.base_prefix).parts:  # what it writes under AppData, no other program sees
        raise InputError("Python from the Microsoft Store cannot install an add-in: use one from python.org")
    if profile.addin.exists() and not profile.has_our_addin():
        raise InputError(
            "{addin} is damaged or is not xlbridge's add-in: move it away, and try again", addin=profile.addin
        )
    settings = _encoded([f'"Interpreter_Win","{python}"', *profile.other_settings()])
    for path, data in (profile.addin, build_addin()), (profile.settings, settings):
        with suppress(OSError):  # the write says what is wrong
            path.parent.mkdir(parents=True, exist_ok=True)
        write_atomically(path, data)


def uninstall(profile: Profile) -> bool:
    """Whether there was anything to remove. Settings that the user added stay."""
    has_addin, has_python = profile.has_our_addin(), bool(profile.python())
    if has_addin:
        try:
            profile.addin.unlink()
        except OSError:
            raise InputError("{addin} cannot be removed: close Excel, and try again", addin=profile.addin) from None
    if has_python and profile.other_settings():
        write_atomically(profile.settings, _encoded(profile.other_settings()))
    elif has_python:
        profile.settings.unlink()
        with suppress(OSError):  # it holds more
            profile.settings.parent.rmdir()
    return has_addin or has_python


def _encoded(lines: list[str]) -> bytes:
    try:
        return "".join(f"{line}\r\n" for line in lines).encode(locale.getencoding(), "surrogateescape")
    except UnicodeEncodeError:
        raise InputError(
            "xlwings cannot start a Python whose path has letters outside Windows' code page: "
            r"install xlbridge in a folder such as C:\xlbridge"
        ) from None
