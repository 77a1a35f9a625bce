"""Reading files with clear refusals, and writing them so that nothing is lost."""

import os
import secrets
import stat
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from xlbridge.errors import InputError, Message
from xlbridge.limits import check_limit


def read_file(path: Path, most_bytes: int) -> bytes:
    try:
        found = path.stat()
        if not stat.S_ISREG(found.st_mode):
            if path.is_dir():
                raise InputError("{path} is a folder: give the name of a file", path=path)
            raise InputError("{path} is not a file: give the name of a file", path=path)
        check_limit(found.st_size, most_bytes, Message("bytes in {path}", path=path), "use a smaller file")
        return path.read_bytes()
    except FileNotFoundError:
        raise InputError("there is no file {path}: check its name and folder", path=path) from None
    except PermissionError:
        raise InputError("{path} cannot be read: close it if it is open elsewhere", path=path) from None
    except OSError as error:
        raise InputError(
            "{path} cannot be read ({reason}): check its name and folder", path=path, reason=error.strerror
        ) from None


def check_output(path: Path, inputs: Iterable[Path] = ()) -> None:
    """Refuse, before any work is done, an output that cannot or must not be written."""
    with _writing(path):
        if not path.parent.is_dir():
            raise InputError("there is no folder {folder}: make it, or write elsewhere", folder=path.parent)
        try:
            mode = path.stat().st_mode
        except FileNotFoundError:
            return
        if stat.S_ISDIR(mode):
            raise InputError("{path} is a folder: give the name of a file", path=path)
        if any(each.exists() and path.samefile(each) for each in inputs):
            raise InputError("{path} is the input, which is never overwritten: give another name with -o", path=path)
        if not mode & (stat.S_IWUSR | stat.S_IWGRP | stat.S_IWOTH):
            raise InputError("{path} is read-only: write elsewhere", path=path)
        for lock in f".~lock.{path.name}#", f"~${path.name}":  # LibreOffice's and Excel's; only Windows enforces one
            if os.path.lexists(path.with_name(lock)):
                raise InputError(
                    "{path} is open in a spreadsheet: close it or, if it is not, delete {lock} beside it",
                    path=path,
                    lock=lock,
                )


def holds_other_than(path: Path, data: bytes) -> bool:
    """Whether writing `data` there would lose anything."""
    return path.is_file() and path.read_bytes() != data


def write_atomically(path: Path, data: bytes) -> None:
    """Replace `path` whole or not at all. A link is followed, and an old file's permissions are kept."""
    check_output(path)
    target = path.resolve()
    draft = target.with_name(f".{secrets.token_hex(6)}.part")
    try:
        with _writing(path):
            with draft.open("xb") as file:
                file.write(data)
                file.flush()
                os.fsync(file.fileno())
            if target.exists():
                draft.chmod(target.stat().st_mode)
            draft.replace(target)
    finally:
        with suppress(OSError):
            draft.unlink()


@contextmanager
def _writing(path: Path) -> Iterator[None]:
    try:
        yield
    except PermissionError:
        raise InputError(
            "{path} cannot be written: close it if it is open elsewhere, or write elsewhere", path=path
        ) from None
    except OSError as error:
        raise InputError(
            "{path} cannot be written ({reason}): write elsewhere", path=path, reason=error.strerror
        ) from None
