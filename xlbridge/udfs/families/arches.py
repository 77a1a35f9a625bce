"""The arch builder."""

from dataclasses import replace
from typing import Annotated, get_args

from xlbridge.errors import InputError, Keyword, located
from xlbridge.methods.arches import builder
from xlbridge.statics.model.curves import Inertia, Point, Shape
from xlbridge.udfs.arguments import one
from xlbridge.udfs.cells import Cell, Table, filled
from xlbridge.udfs.numbers import looks_numeric, not_negative, number, positive
from xlbridge.udfs.pairs import read_pairs
from xlbridge.udfs.registry import Argument, Category, cell_function
from xlbridge.udfs.structure_table import INERTIAS, SHAPES, write_structure
from xlbridge.udfs.words import Words

_HINGES: Words[builder.Hinges] = Words(get_args(builder.Hinges))
_BY_COUNT: dict[float, builder.Hinges] = {3: "three", 2: "two"}


def read_hinges(cell: Cell) -> builder.Hinges:
    return _BY_COUNT[number(cell)] if looks_numeric(cell) and number(cell) in _BY_COUNT else _HINGES(cell)


def _shape(value: Cell) -> Shape | list[Point]:
    cells = [cell for _, cell in filled(value)]
    if len(cells) == 1:
        return SHAPES(cells[0])
    points: list[Point] = []
    for place, x, y in read_pairs(value, "x", "y"):
        if points and x <= points[-1][0]:
            with located(place):
                raise InputError("x = {x:g} is not to the right of the point before: list them left to right", x=x)
        points.append((x, y))
    if len(points) < 3:
        raise InputError("an axis needs at least three points: give rows of x, y from one springing to the other")
    return points


@cell_function(Category.STRUCTURES)
def xb_arch(
    span: Annotated[float, one(not_negative, "The horizontal distance between the springings.")],
    rise: Annotated[float, one(not_negative, "The height of the crown above the line between the springings.")],
    shape: Annotated[
        Shape | list[Point], Argument(_shape, "parabola (default), circle, or rows of x, y along the axis.")
    ] = "parabola",
    hinges: Annotated[
        builder.Hinges, one(read_hinges, "three (default), two, or fixed for none. 0 is not fixed.")
    ] = "three",
    ei: Annotated[float | None, one(positive, "Bending stiffness at the crown, for deflections.")] = None,
    ea: Annotated[float | None, one(positive, "Axial stiffness. Without it the rib does not shorten.")] = None,
    inertia: Annotated[
        Inertia | None,
        one(INERTIAS, "constant, or secant for I = Ic/cos φ. Default: secant for a parabola, constant otherwise."),
    ] = None,
    crown: Annotated[
        float | None,
        replace(one(number, "The x of the crown of a typed axis. Default: its highest point."), is_position=True),
    ] = None,
) -> Table:
    """A three-hinged, two-hinged or fixed arch, as a structure table.

    The supports are `A` and `B`, and the crown is `C`. The thrust is the reaction `H` at `A`. M, V and N are those
    of the true curved axis. A typed axis is straight between its points, and its springings may be at different
    levels; its span and rise must agree with the points, or be 0.
    """
    if isinstance(shape, list):
        if inertia == "secant":
            raise InputError("inertia: a typed axis has one EI: for another, edit the beams' rows in the table")
        left_springing_x = shape[0][0]
        skipped = crown == 0 and left_springing_x >= 0  # some hosts deliver a blank as 0, where no crown can be
        structure = builder.typed_arch(shape, None if skipped else crown, hinges, ei, ea)
        builder.check_size(structure, span, rise)
        return write_structure(structure)
    with located("span"):
        positive(span)
    if crown and crown != span / 2:
        raise InputError("crown: that of a {shape} is at midspan: leave it out, or type the axis", shape=Keyword(shape))
    return write_structure(builder.curved_arch(span, rise, shape, hinges, ei, ea, inertia))
