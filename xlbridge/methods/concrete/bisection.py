"""Finding a root by bisection, which needs no derivative, and cannot leave its interval."""

from collections.abc import Callable

_HALVINGS = 64  # more than the digits of a float


def bisect(is_beyond: Callable[[float], bool], low: float, high: float) -> float:
    """The point between `low` and `high` at which `is_beyond` turns true."""
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        if not low < middle < high:
            break
        low, high = (low, middle) if is_beyond(middle) else (middle, high)
    return (low + high) / 2
