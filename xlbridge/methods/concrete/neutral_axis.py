"""The neutral axis of a cracked section under N and M, whatever its shape."""

import math
from collections.abc import Callable

from xlbridge.methods.concrete.bisection import bisect


def cracked_faces(
    resultants: Callable[[float], tuple[float, float]], bending_axis: float, depth: float, axial: float, moment: float
) -> tuple[float, float]:
    """The stresses of the plane at the compressed top and at the bottom. `resultants` gives S and J for an x.

    With σ = k·(z − x) at depth z, N = k·S(x) and M = k·J(x). So x is a root of N·J − M·S. It lies above the neutral
    axis of pure bending under tension, and below it under compression.
    """

    def is_beyond(trial: float) -> bool:
        force, couple = resultants(trial)
        return axial * couple >= moment * force

    x = bending_axis
    if axial:
        x = bisect(is_beyond, 0.0, x) if axial > 0 else bisect(is_beyond, x, depth)
    force, couple = resultants(x)
    k = math.hypot(axial, moment / depth) / math.hypot(force, couple / depth)  # N/S or M/J, though either may be 0/0
    return -k * x, k * (depth - x)
