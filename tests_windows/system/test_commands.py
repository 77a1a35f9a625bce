"""The installed command on Windows, in a folder with spaces and accents."""

import shutil
import sys
from pathlib import Path

import pytest
from openpyxl import Workbook, load_workbook

from tests.support.commands import stored
from xlbridge.hosts.excel.client import dll_name, find_dll
from xlbridge.hosts.excel.doctor import call_finding
from xlbridge.hosts.excel.install import find_profile


@pytest.fixture(scope="module")
def folder(home):
    (home / "Puentes del río").mkdir()
    return home / "Puentes del río"


@pytest.fixture(scope="module")
def template(xlbridge, folder):
    said = xlbridge("new", "section", "-o", "sección A.xlsx", folder=folder)
    assert said.endswith('xlbridge report "sección A.xlsx"\n')
    return folder / "sección A.xlsx"


def test_this_is_windows_in_a_path_with_spaces_and_accents():
    assert sys.platform == "win32"
    assert " " in sys.prefix and not sys.prefix.isascii()


def test_a_report_keeps_a_text_as_it_was_typed(xlbridge, template):
    xlbridge("report", template, "--set", "project=100%% US$$ %OS% *")
    report = template.with_name("sección A-report.xlsx")
    assert stored(report, "project", "problem") in (["100%% US$$ %OS% *", None], ["100%% US$$ %OS% *", ""])


def test_cases(xlbridge, template, folder):
    (folder / "casos.csv").write_text("case,project\nAñil,uno\nSur este,dos\n", encoding="cp1252")
    assert "Wrote 2 of 2 reports" in xlbridge("report", template, "--cases", "casos.csv", "-o", "más", folder=folder)
    assert stored(folder / "más" / "Añil.xlsx", "project") == ["uno"]


def test_calc(xlbridge, folder):
    book = Workbook()
    book.active["A1"] = '=XB_EFFECT(XB_BEAM(12),3,"M",6)'
    book.save(folder / "cálculo 1.xlsx")
    xlbridge("calc", folder / "cálculo 1.xlsx")
    moment = load_workbook(folder / "cálculo 1-calculated.xlsx", data_only=True).active["A1"].value
    assert moment == pytest.approx(3 * 12**2 / 8)


def test_install_doctor_and_uninstall(xlbridge, home):
    profile = find_profile()
    assert "Installed" in xlbridge("install", "excel")
    assert profile.addin.is_relative_to(home) and profile.has_our_addin()
    assert profile.settings.read_bytes() == f'"Interpreter_Win","{sys.executable}"\r\n'.encode("cp1252")

    said = xlbridge("doctor")
    assert "Python answers a call through xlwings' DLL" in said
    assert "libreoffice.org" in said and "apt" not in said

    profile.settings.write_text(f'"Interpreter_Win","{home / "gone" / "python.exe"}"\n')
    assert "moved or removed" in xlbridge("doctor", status=1)

    assert "Removed the add-in from Excel" in xlbridge("uninstall")
    assert not profile.addin.exists() and not profile.settings.exists()


@pytest.mark.parametrize(
    ("is_there", "reason"), [(True, "Python process exited"), (False, "Could not create Python process")]
)
def test_a_python_that_cannot_start_is_noticed_and_not_waited_for(tmp_path, is_there, reason):
    """After a wait the DLL would say "Could not activate". This environment has no xlwings, or no python.exe."""
    python = tmp_path / "Scripts" / "python.exe"
    python.parent.mkdir()
    shutil.copy(find_dll(sys.executable, 64), tmp_path / dll_name(64))
    shutil.copy(Path(sys.prefix, "pyvenv.cfg"), tmp_path)
    if is_there:
        shutil.copy(sys.executable, python)
    finding = call_finding(str(python))
    assert finding.kind == "problem" and reason in str(finding.message)
