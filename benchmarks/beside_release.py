"""Cell functions beside the released ones. Each version has a process of its own, and the two take turns.

Every round starts with nothing kept, and no round makes the same call twice. The times are of the processor.
"""

import os
import statistics
import sys
import time
from collections.abc import Callable, Iterator
from typing import Any

import numpy as np

from benchmarks import works
from benchmarks.rows import Row
from benchmarks.versions import CURRENT, released
from xlbridge.udfs.models import forget_models

WORKS = (
    ("100 separate XB_MAX cells, HL-93, three spans", works.separate_cells, 1 / 4, 5),
    ("XB_CRITICAL anywhere, HL-93, three spans", works.worst_anywhere, 1 / 3, 15),
    ("M and V envelopes, three axles", works.envelopes, 1, 101),
    ("forces and one influence line, 2,000 panels", works.large_truss, 1, 15),
)


def keep_to_one_core() -> None:
    """The same for both versions, since virtual cores differ in speed from one minute to the next."""
    if sys.platform == "linux":
        os.sched_setaffinity(0, {min(os.sched_getaffinity(0))})


def timed(work: Callable[[], Any]) -> tuple[float, Any]:
    forget_models()
    start = time.process_time()
    answer = work()
    return 1e3 * (time.process_time() - start), answer


def rows(small: bool) -> Iterator[Row]:
    with released() as release, CURRENT.process() as current, release.process() as earlier:
        for each in (current, earlier):
            each.submit(keep_to_one_core).result()
        for label, work, most, rounds in WORKS:
            times = []
            for _ in range(1 + (3 if small else rounds)):
                taken, answers = zip(*(each.submit(timed, work).result() for each in (current, earlier)), strict=True)
                np.testing.assert_allclose(*answers, rtol=1e-7, atol=1e-9)  # a worst section has eight digits
                times.append(taken)
            ours, theirs = (statistics.median(each) for each in zip(*times[1:], strict=True))  # the first warms up
            yield Row(label, "released", ours, theirs, most)
