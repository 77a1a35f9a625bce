"""Putting a report beside its workbook. It replaces only an earlier report that is still exactly as it was written."""

import hashlib
import os
import re
from contextlib import suppress
from pathlib import Path, PureWindowsPath

from xlbridge import limits
from xlbridge.errors import InputError
from xlbridge.files import read_file, write_atomically
from xlbridge.hosts.headless.package import pack, read_workbook, unpack
from xlbridge.menu.folders import documents, numbered
from xlbridge.sheets.workbook_cells import opened

_SEAL = re.compile(rb"%xlbridge report [0-9a-f]{64}\n")
_REPORTS_ENDING = re.compile(r"-report(-\d+)?$")


def keep_report(data: bytes, workbook: str, suffix: str) -> Path:
    """A workbook that has no folder, or one that cannot be written to, has its reports among the user's documents.

    Nothing is replaced there, as a report of the same name may be that of another workbook.
    """
    own = Path(workbook)
    name = f"{_REPORTS_ENDING.sub('', PureWindowsPath(workbook).stem)}-report{suffix}"
    if own.is_absolute():
        with suppress(InputError):
            return _write_numbered(data, own.with_name(name), workbook=own)
    return _write_numbered(data, documents() / name)


def _write_numbered(data: bytes, first: Path, workbook: Path | None = None) -> Path:
    """Under the first free name. Beside its `workbook` it may replace an untouched report, but never that workbook."""
    for path in numbered(first):
        if not os.path.lexists(path):
            write_atomically(path, data)
            return path
        if workbook is not None and path != workbook and _is_untouched_report(path):
            with suppress(InputError):  # it is open, or read-only
                write_atomically(path, data)
                return path
    raise InputError("{folder} holds too many reports of this name: move some away", folder=first.parent)


def sealed(pdf: bytes) -> bytes:
    """With its checksum as a comment, after all its objects so that none moves. Signing or marking breaks it."""
    body, keyword, end = pdf.rpartition(b"startxref")
    if not keyword:
        return pdf
    seal = f"%xlbridge report {hashlib.sha256(pdf).hexdigest()}\n".encode()
    return body + seal + keyword + end


def _is_untouched_report(path: Path) -> bool:
    """No spreadsheet program packs a workbook into the same bytes as we do."""
    try:
        if path.suffix == ".pdf":
            data = read_file(path, limits.UNPACKED_BYTES)
            return bool(_SEAL.search(data)) and sealed(_SEAL.sub(b"", data)) == data
        data = read_workbook(path)
        with opened(path) as book:
            return book.values("xlbridge_role") == ["report"] and pack(unpack(data)) == data
    except InputError:
        return False
