"""Arguments that take one value for all, or one for each."""

from collections.abc import Sequence
from typing import TypeVar

from xlbridge.errors import InputError

T = TypeVar("T")


class AmongBlanks(list[T]):
    """The values of a range with blank cells before or after them: spare cells, or values that were forgotten."""


def one_for_each(values: Sequence[T], count: int, argument: str) -> list[T]:
    """`count` values, from that many or from one. A lone value never fills blank cells that stand beside it.

    The caller must first refuse any other number of values, in its own words.
    """
    if len(values) == count:
        return list(values)
    if isinstance(values, AmongBlanks):
        raise InputError(
            "only one of its cells is filled, and {count} values are needed: "
            "fill in each, or refer to that one cell alone to use it for all",
            count=count,
        ).at(argument)
    return [values[0]] * count
