"""`install libreoffice`, `doctor` and `uninstall`, with the real unopkg and a private profile."""

import ast
import os
import subprocess
import sys
import tempfile
from pathlib import Path
from zipfile import ZipFile

import pytest
from click.testing import CliRunner

from xlbridge import InputError
from xlbridge.cli import main
from xlbridge.hosts.libreoffice import doctor, install, venv
from xlbridge.hosts.libreoffice.extension import extension_files
from xlbridge.hosts.libreoffice.office import Office


@pytest.fixture
def private(office, tmp_path, monkeypatch):
    """The commands find LibreOffice for themselves, and it takes its folders from these variables."""
    made = office.private(tmp_path / "profile")
    for name in "UserInstallation", "UNO_SHARED_PACKAGES":
        monkeypatch.setenv(name, made.environment()[name])
    monkeypatch.setattr(venv, "hook_path", lambda: tmp_path / "hook.pth")
    monkeypatch.setenv("PATH", os.pathsep.join([str(office.programs), "/usr/bin", "/bin"]))
    return made


def xlbridge(*arguments):
    return CliRunner().invoke(main, list(map(str, arguments)))


def problems(office):
    return [str(finding.message) for finding in doctor.office_findings(office) if finding.kind == "problem"]


def test_install_check_and_uninstall(private, tmp_path):
    assert xlbridge("install", "libreoffice").exit_code == 0
    checked = xlbridge("doctor")
    assert checked.exit_code == 0, checked.output
    assert "Calc opens a workbook and calculates" in checked.output
    assert "Removed" in xlbridge("uninstall", "libreoffice").output
    assert not (tmp_path / "hook.pth").exists()
    assert "no add-in to remove" in xlbridge("uninstall", "libreoffice").output
    assert "not installed" in str(list(doctor.office_findings(private))[-1].message)


AS_A_USER = """
import os, sys
from pathlib import Path
from xlbridge.hosts.libreoffice import extension, install
office, files = install.required_office().private(Path(sys.argv[1])), extension.extension_files()
extension.packed(files)  # all is imported now, while it can be read
if os.geteuid() == 0:
    os.chown(sys.argv[1], 65534, 65534)
    os.setgid(65534)
    os.setuid(65534)
install.install(office, files)
print("UNO_USER_PACKAGES" in install.listing(office), install.uninstall(office), install.listing(office) == "")
"""


def test_a_user_who_is_not_root_installs_for_themselves(office):
    with tempfile.TemporaryDirectory() as home:
        command, environment = [sys.executable, "-c", AS_A_USER, home], os.environ | {"HOME": home, "TMPDIR": home}
        done = subprocess.run(command, env=environment, cwd=home, capture_output=True, text=True, check=False)
    assert done.stdout.split() == ["True"] * 3, done.stderr


def test_doctor_finds_an_old_extension_and_a_python_that_has_gone(private, tmp_path):
    python = str(tmp_path / "my año" / "python")
    files = extension_files(python)
    install.install(private, files | {"description.txt": files["description.txt"].replace("xlbridge 0", "xlbridge 9")})
    old, gone = problems(private)
    assert "another version" in old
    assert gone.startswith(f"{python} does not start")


def test_the_hook_adds_uno_only_in_libreoffices_own_python(tmp_path, monkeypatch, office):
    monkeypatch.setattr(venv, "hook_path", lambda: tmp_path / "hook.pth")
    venv.add_hook(Office(tmp_path))
    for path, finds_uno in ([str(tmp_path)], True), (["elsewhere"], False):
        monkeypatch.setattr(sys, "path", path)
        exec((tmp_path / "hook.pth").read_text())
        assert Path(sys.path[-1], "uno.py").exists() == finds_uno


def test_a_libreoffice_that_is_absent_or_has_no_python_is_explained(tmp_path, monkeypatch):
    with pytest.raises(InputError, match="python3-uno"):
        install.install(Office(tmp_path))
    monkeypatch.setattr(install, "find_office", lambda: None)
    assert "was not found" in xlbridge("install", "libreoffice").output


def test_output_only_builds(tmp_path):
    assert xlbridge("install", "libreoffice", "-o", tmp_path / "x.oxt").exit_code == 0
    assert ZipFile(tmp_path / "x.oxt").namelist() == list(extension_files())


def test_the_shim_suits_libreoffices_own_python():
    allowed = {*sys.stdlib_module_names, "uno", "unohelper", "com", "xlbridge_shim"}
    for path, source in extension_files().items():
        for node in ast.walk(ast.parse(source, feature_version=(3, 8))) if path.endswith(".py") else ():
            if isinstance(node, ast.Import):
                assert {alias.name.split(".")[0] for alias in node.names} <= allowed, path
            elif isinstance(node, ast.ImportFrom) and not node.level:
                assert node.module.split(".")[0] in allowed, path
