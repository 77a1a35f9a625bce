"""The line to the worker: started when first needed, and again after it dies or hangs.

A request is one line of JSON, `[name, arguments]`. A range that is the same as when that argument of that function
was last a range travels as `[]`. The reply is one line too: the result, or null for a refusal.
"""

from __future__ import annotations

import json
import os
import subprocess
import tempfile
import threading
import time
from collections.abc import Sequence
from contextlib import suppress
from typing import IO, Any, cast

from .background import in_background

_SECONDS_FOR_A_CALL = 60.0
_SECONDS_TO_START = 120.0
_SECONDS_BETWEEN_FAILED_STARTS = 5.0
_WHOLE_COLUMN = 65_536
_OF_LIBREOFFICES_PYTHON = ("PYTHONHOME", "PYTHONPATH", "LD_LIBRARY_PATH")

NO_WINDOW = getattr(subprocess, "CREATE_NO_WINDOW", 0)


def environment() -> dict[str, str]:
    """Our matrices are small: on a busy computer, numpy's threads would only wait for each other."""
    inherited = {key: value for key, value in os.environ.items() if key not in _OF_LIBREOFFICES_PYTHON}
    return {"OPENBLAS_NUM_THREADS": "1", **inherited}


class WorkerError(Exception):
    """The worker gave no answer. The message says why, and what to do."""


class Link:
    def __init__(self, command: Sequence[str]) -> None:
        self._command = command
        self._lock = threading.Lock()
        self._worker: _Worker | None = None
        self._failure, self._retry_at = "", 0.0

    def call(self, name: str, arguments: Sequence[Any]) -> Any:
        with self._lock:
            if self._worker is None or not self._worker.is_alive():
                self._worker = self._restarted()
            return self._worker.call(name, arguments)

    def close(self) -> None:
        if self._worker is not None:
            self._worker.stop()
            self._worker = None

    def _restarted(self) -> _Worker:
        """A Python that will not start is not tried again for every cell of a sheet."""
        self.close()
        if time.monotonic() >= self._retry_at:
            try:
                return _Worker(self._command)
            except (OSError, WorkerError) as error:
                self._failure = f"{self._command[0]} did not start ({error}): run `xlbridge doctor`"
                self._retry_at = time.monotonic() + _SECONDS_BETWEEN_FAILED_STARTS
        raise WorkerError(self._failure)


class _Worker:
    def __init__(self, command: Sequence[str]) -> None:
        self._ranges: dict[tuple[str, int], Any] = {}
        self._patience = _patience()
        self._deadline = float("inf")
        self._timed_out = False
        self._log = tempfile.TemporaryFile()  # noqa: SIM115 (it lives as long as the process)
        self._process = subprocess.Popen(
            command,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=self._log,
            env=environment(),
            creationflags=NO_WINDOW,
        )
        self._requests = cast("IO[bytes]", self._process.stdin)
        self._replies = cast("IO[bytes]", self._process.stdout)
        in_background(self._watch)
        self._exchange(b"", _SECONDS_TO_START)

    def is_alive(self) -> bool:
        return self._process.poll() is None

    def call(self, name: str, arguments: Sequence[Any]) -> Any:
        sent = [self._shortened((name, place), argument) for place, argument in enumerate(arguments)]
        request = json.dumps([name, sent], default=repr).encode() + b"\n"
        return json.loads(self._exchange(request, self._patience).decode())

    def stop(self) -> None:
        self._process.kill()
        self._process.wait()
        for file in self._requests, self._replies, self._log:
            with suppress(OSError):
                file.close()

    def _shortened(self, key: tuple[str, int], argument: Any) -> Any:
        if not isinstance(argument, tuple):
            return argument
        argument = _without_empty_end(argument) if len(argument) >= _WHOLE_COLUMN else argument
        if self._ranges.get(key) == argument:
            return ()
        self._ranges[key] = argument
        return argument

    def _exchange(self, request: bytes, seconds: float) -> bytes:
        self._deadline = time.monotonic() + seconds
        try:
            self._requests.write(request)
            self._requests.flush()
            reply = self._replies.readline()
        except OSError:
            reply = b""
        self._deadline = float("inf")
        if reply.endswith(b"\n"):
            return reply
        self._log.seek(0)
        last_words = self._log.read().decode(errors="replace").strip().splitlines()[-1:]
        self.stop()
        if self._timed_out:
            raise WorkerError(f"no answer in {seconds:g} s: ask for less at once, or set XLBRIDGE_TIMEOUT higher")
        raise WorkerError(": ".join(["Python stopped", *last_words]))

    def _watch(self) -> None:
        """Pipes cannot be read with a time limit on Windows, so a late worker is ended from here."""
        while self.is_alive():
            if time.monotonic() > self._deadline:
                self._timed_out = True
                self._process.kill()
            time.sleep(0.2)


def _without_empty_end(rows: Any) -> Any:
    empty = ("",) * len(rows[0])
    used = next((count for count in range(len(rows), 2, -1) if rows[count - 1] != empty), 2)
    return rows[:used]


def _patience() -> float:
    try:
        seconds = float(os.environ["XLBRIDGE_TIMEOUT"])
    except (KeyError, ValueError):
        return _SECONDS_FOR_A_CALL
    return seconds if seconds > 0 else _SECONDS_FOR_A_CALL
