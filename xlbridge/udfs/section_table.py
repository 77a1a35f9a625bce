"""The two tables of a layered section: its outline and its bars."""

from collections.abc import Iterator, Sequence
from typing import Annotated

from xlbridge import limits
from xlbridge.errors import InputError, Message
from xlbridge.methods.concrete.layered import Bars, Layer, LayeredSection, stacked
from xlbridge.methods.concrete.section import USUAL_RATIO
from xlbridge.statics.round_off import NEAR
from xlbridge.udfs.cells import Cell, input_grid
from xlbridge.udfs.numbers import not_negative, number, positive
from xlbridge.udfs.registry import Argument
from xlbridge.udfs.rows import Row, numbered, plain_rows

_GREATEST_RATIO = 1000


def read_outline(value: Cell) -> tuple[Layer, ...]:
    """A layer of depth 0 is passed over, so that one range can serve a slab and a T."""
    rows = []
    for row in _rows(value, "width", "depth", "bottom width"):
        if depth := row.get("depth", not_negative):
            width = row.get("width", positive)
            rows.append((width, depth, row.optional("bottom width", _bottom_width) or width))
    if not rows:
        raise InputError("there is no layer: give rows of width and depth, from the top down")
    return stacked(rows)


def _bottom_width(cell: Cell) -> float:
    if number(cell) == 0:
        raise InputError("0 could mean a point or no change: give a small width, or leave it blank")
    return positive(cell)


def read_bars(value: Cell) -> list[tuple[Message, Bars]]:
    """Each with its row, for a refusal. A row of area 0 is passed over."""
    found = []
    for row in _rows(value, "area", "depth"):
        if area := row.get("area", not_negative):
            found.append((row.place, Bars(area, row.get("depth", number))))
    return found


def _rows(value: Cell, *fields: str) -> Iterator[Row]:
    filled = sum(1 for _ in numbered(input_grid(value)))
    limits.check_limit(filled, limits.SECTION_ROWS, "rows", "refer to the table alone, or use a coarser model")
    return plain_rows(value, *fields)


Outline = Annotated[
    tuple[Layer, ...],
    Argument(
        read_outline,
        "Rows of width, depth, [width at its bottom], from the top down. Each depth is that layer's own. "
        "A box's webs are one layer, as wide as their sum.",
    ),
]
BarRows = Annotated[
    Sequence[tuple[Message, Bars]], Argument(read_bars, "Rows of area, depth from the top; or 0 for no bars.")
]


def layered_section(outline: Outline, bars: BarRows, ratio: float = USUAL_RATIO) -> LayeredSection:
    if not 1 / _GREATEST_RATIO <= ratio <= _GREATEST_RATIO:
        raise InputError("ratio: {ratio:g} is no modular ratio: give n = Es/Ec, such as 15", ratio=ratio)
    depth = outline[-1].bottom
    for place, each in bars:
        if not NEAR < each.depth / depth < 1 - NEAR:
            raise InputError(
                "a depth of {depth:g} is not within the section (0 to {whole:g}): "
                "measure from its top, in the outline's unit",
                depth=each.depth,
                whole=depth,
            ).at("bars", place)
    return LayeredSection(outline, tuple(each for _, each in bars), ratio)
