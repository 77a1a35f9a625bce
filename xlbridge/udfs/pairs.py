"""Ranges of two columns of numbers, such as the points of an axis."""

from xlbridge.errors import Message
from xlbridge.udfs.cells import Cell
from xlbridge.udfs.numbers import number
from xlbridge.udfs.rows import plain_rows


def read_pairs(value: Cell, first: str, second: str) -> list[tuple[Message, float, float]]:
    """Each row's place and its two numbers. A title or a header above them is passed over."""
    return [(row.place, row.get(first, number), row.get(second, number)) for row in plain_rows(value, first, second)]
