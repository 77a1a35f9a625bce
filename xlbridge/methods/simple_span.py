"""A simply supported span by hand, for the methods that start from one."""

import numpy as np

from xlbridge.statics.arrays import Floats


def span_moments(x: Floats, loads: Floats) -> Floats:
    """The moment under each of some point loads, which stand at `x` from one support, at 0, to the other.

    M = [(l − x)·ΣP·a + x·ΣP·(l − a)] / l, with the first sum over the loads up to x and the second over the rest.
    """
    span = x[-1]
    to_end = span - x
    up_to_x = np.cumsum(loads * x)
    from_x_on = np.cumsum((loads * to_end)[::-1])[::-1]
    beyond_x = np.append(from_x_on[1:], 0.0)
    moments: Floats = (to_end * up_to_x + x * beyond_x) / span
    return moments


def uniform_moments(x: Floats, span: float) -> Floats:
    """M under a unit load per length."""
    return x * (span - x) / 2


def uniform_deflections(x: Floats, span: float) -> Floats:
    """EI times the deflection under a unit load per length."""
    return x * (span - x) * (span**2 + x * (span - x)) / 24
