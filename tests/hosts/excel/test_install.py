"""`install excel`, `uninstall` and `doctor`, against a stand-in Windows profile."""

import os
import sys
from importlib.metadata import version

import pytest
from click.testing import CliRunner
from pyopenvba import ExcelFile

from xlbridge import InputError
from xlbridge.cli import main
from xlbridge.hosts import findings
from xlbridge.hosts.excel import doctor, install
from xlbridge.hosts.excel.addin import read_modules
from xlbridge.hosts.findings import Finding
from xlbridge.hosts.libreoffice import office


@pytest.fixture
def home(tmp_path, monkeypatch, addin):
    home = tmp_path / "José Pérez"
    (home / "AppData" / "Roaming").mkdir(parents=True)
    monkeypatch.setenv("USERPROFILE", str(home))
    monkeypatch.setenv("APPDATA", str(home / "AppData" / "Roaming"))
    monkeypatch.setattr(install, "build_addin", addin.read_bytes)
    return home


@pytest.fixture
def profile(home):
    return install.find_profile()


def xlbridge(*arguments):
    return CliRunner().invoke(main, list(map(str, arguments)))


def files(folder):
    return sorted(path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.is_file())


def problems():
    return [str(finding.message) for finding in doctor.findings() if finding.kind == "problem"]


def test_it_goes_where_excel_loads_it_and_names_this_python(home, monkeypatch):
    monkeypatch.setattr(doctor, "why_no_answer", lambda python: None)  # tests_windows makes the real call
    assert xlbridge("install", "excel").exit_code == 0
    assert files(home) == [".xlbridge/xlbridge.conf", "AppData/Roaming/Microsoft/Excel/XLSTART/xlbridge.xlam"]
    assert (home / ".xlbridge/xlbridge.conf").read_bytes() == f'"Interpreter_Win","{sys.executable}"\r\n'.encode()
    assert "Removed" in xlbridge("uninstall", "excel").output
    assert files(home) == []
    assert "no add-in to remove" in xlbridge("uninstall", "excel").output


def test_install_reports_no_success_where_excel_could_not_calculate(home):
    done = xlbridge("install", "excel")
    if os.name == "posix":
        assert (done.exit_code, "Installed" in done.output) == (1, False)
        assert "Excel could not calculate with it" in done.output
    else:
        assert done.exit_code == 0


@pytest.mark.parametrize("command", [["doctor"], ["install", "libreoffice"]])
def test_apt_is_suggested_on_linux_alone(command, monkeypatch):
    monkeypatch.setattr(office.shutil, "which", lambda name: None)
    monkeypatch.setattr(findings, "own_findings", list)
    monkeypatch.setattr(sys, "platform", "darwin")
    said = xlbridge(*command).output
    assert "libreoffice.org" in said and "apt" not in said


def test_what_is_not_ours_is_kept(home, profile):
    install.install(profile, "old.exe")
    profile.addin.with_name("PERSONAL.XLSB").write_bytes(b"theirs")
    profile.settings.write_bytes(profile.settings.read_bytes() + b'"Note","caf\xe9"\r\n')
    install.install(profile, "new.exe")
    assert profile.settings.read_bytes() == b'"Interpreter_Win","new.exe"\r\n"Note","caf\xe9"\r\n'
    install.uninstall(profile)
    assert profile.settings.read_bytes() == b'"Note","caf\xe9"\r\n'
    assert files(profile.addin.parent) == ["PERSONAL.XLSB"]


def test_a_strangers_file_of_the_same_name_is_neither_replaced_nor_removed(profile):
    profile.addin.parent.mkdir(parents=True)
    profile.addin.write_bytes(b"theirs")
    assert "move it away" in xlbridge("install", "excel").output
    assert not install.uninstall(profile)
    assert profile.addin.read_bytes() == b"theirs"


def test_the_path_is_written_in_windows_code_page_or_refused(profile, monkeypatch):
    monkeypatch.setattr(install.locale, "getencoding", lambda: "cp1252")
    with pytest.raises(InputError, match="code page"):
        install.install(profile, "C:\\桥\\python.exe")
    assert not profile.addin.exists()
    install.install(profile, "C:\\José\\python.exe")
    assert b"Jos\xe9" in profile.settings.read_bytes()


def test_the_stores_python_is_refused(home, monkeypatch):
    monkeypatch.setattr(sys, "base_prefix", "C:/Program Files/WindowsApps/Python")
    assert "python.org" in xlbridge("install", "excel").output


def test_macos_is_told_what_works_instead(home, monkeypatch):
    monkeypatch.setattr(sys, "platform", "darwin")
    done = xlbridge("install", "excel")
    assert done.exit_code == 1
    assert "no cell functions on macOS" in done.output
    assert "xlbridge report" in done.output


def test_output_builds_on_any_system_and_installs_nothing(home, tmp_path, modules):
    assert xlbridge("install", "excel", "--output", tmp_path / "built.xlam").exit_code == 0
    assert read_modules(tmp_path / "built.xlam") == modules
    assert files(home) == []
    assert "must end in .xlam" in xlbridge("install", "excel", "-o", tmp_path / "bridge.xlsx").output


def test_doctor_notes_an_absent_add_in(home):
    assert [finding.kind for finding in doctor.findings()] == ["note"]


def test_doctor_finds_a_python_that_has_gone(profile, tmp_path):
    install.install(profile, str(tmp_path / "Scripts" / "python.exe"))
    assert "moved or removed" in problems()[0]


def test_doctor_finds_a_python_without_pywin32(profile):
    install.install(profile, sys.executable)
    assert ("pywin32" in problems()[0]) if os.name == "posix" else not problems()


def test_doctor_finds_missing_dlls_a_stale_add_in_and_lost_settings(profile, tmp_path, monkeypatch):
    monkeypatch.setattr(doctor, "interpreter_finding", lambda *_: Finding("ok", ""))
    install.install(profile, str(tmp_path / "Scripts" / "python.exe"))
    assert "is not near" in problems()[0]
    for bits in 32, 64:
        (tmp_path / f"xlwings{bits}-{version('xlwings')}.dll").touch()
    (no_call,) = problems()
    assert "gives no right answer through xlwings' DLL" in no_call
    assert {finding.kind for finding in doctor.findings(from_excel=True)} == {"ok"}

    with ExcelFile(profile.addin) as book:
        book.set_module("xlwings", book.get_module("xlwings").replace(version("xlwings"), "0.1.0"))
        book.save()
    profile.settings.unlink()
    stale, unset = problems()
    assert "other versions" in stale
    assert "names no Python" in unset
