"""The kinematic method: the released mechanism, its poles and its displacement diagrams."""

from itertools import combinations, pairwise
from typing import Annotated

import numpy as np
from numpy.typing import ArrayLike

from xlbridge import limits
from xlbridge.errors import listing, located
from xlbridge.statics.arrays import Floats
from xlbridge.statics.influence.places import quantity_at
from xlbridge.statics.kinematic.constraints import CUT
from xlbridge.statics.kinematic.mechanisms import Mechanism, axis_point, released
from xlbridge.statics.kinematic.poles import Pole, plates, pole
from xlbridge.statics.round_off import tidy
from xlbridge.udfs.arguments import Effect, OneAt, SolvedModel, positions
from xlbridge.udfs.cells import Table
from xlbridge.udfs.places import Shaped, position
from xlbridge.udfs.registry import Category, cell_function

_STEPS_TO_A_CURVE = 16
_LONGEST_TEXT = 250  # Excel turns an array that holds a text of over 255 characters into #VALUE!


@cell_function(Category.KINEMATIC)
def xb_poles(structure: SolvedModel, effect: Effect, at: OneAt) -> Table:
    """The rigid plates of a determinate structure with one force released: their poles and rotations.

    Columns: `pole, state, x, y, direction, rotation, members`. Plates are numbered from the left. `O2` is the
    absolute pole of plate 2, and `O1-2` the relative pole, with the rotation of 2 relative to 1. `state` is
    `point`; `infinity` for a translation, with the pole's `direction` in degrees; or `still`. Rotations are
    counter-clockwise, for the motion in which the released force does unit work.
    """
    mechanism = _released(structure, effect, at)
    found = plates(mechanism)
    table: Table = [["pole", "state", "x", "y", "direction", "rotation", "members"]]
    pairs = len(found) ** 2 / 2  # near enough: there is a row for each pair of plates
    limits.check_limit(pairs * len(table[0]), limits.RESULT_CELLS, "result cells", "use XB_DISPLACEMENTS")
    motions = [mechanism.motions[plate[0]] for plate in found]
    for index, plate in enumerate(found):
        names = listing(dict.fromkeys(_member_name(mechanism, body) for body in plate))
        table.append([f"O{index + 1}", *_pole_cells(pole(mechanism, motions[index])), names[:_LONGEST_TEXT]])
    for one, other in combinations(range(len(found)), 2):
        table.append([f"O{one + 1}-{other + 1}", *_pole_cells(pole(mechanism, motions[other] - motions[one])), ""])
    return table


@cell_function(Category.KINEMATIC)
def xb_displacements(
    structure: SolvedModel,
    effect: Effect,
    at: OneAt,
    x: Annotated[
        Shaped[float | str] | None, positions(position, "Points of the deck. Leave it out for the whole diagram.")
    ] = None,
) -> Table:
    """The vertical and horizontal displacement diagrams of the deck, with one force released.

    Columns: `x, y, vertical, horizontal, plate`, up and to the right, for the motion in which the released force
    does unit work. By virtual work `vertical` is then XB_INFLUENCE, and `horizontal` is minus XB_INFLUENCE_H.
    The whole diagram lists both sides of a jump; a given x is just right of one.
    """
    mechanism = _released(structure, effect, at)
    numbers = _plate_numbers(mechanism)
    points = [(each, False) for each in x.map(structure.x_of, "x").values] if x else _corners(mechanism)
    table: Table = [["x", "y", "vertical", "horizontal", "plate"]]
    for each, left in points:
        point, (right, up), body = mechanism.on_deck(each, left)
        cells = [*tidy(point, mechanism.size).tolist(), *_tidy_displacements(mechanism, [up, right]).tolist()]
        is_repeated = cells == table[-1][: len(cells)]  # the two sides of a cut at which nothing jumps
        if x or not is_repeated:
            table.append([*cells, "" if body is None else numbers[body]])
    return table


@cell_function(Category.KINEMATIC)
def xb_mechanism(structure: SolvedModel, effect: Effect, at: OneAt) -> Table:
    """Every member of the released mechanism, with the displacements of its ends, ready to draw.

    Columns: `member, plate, x1, y1, x2, y2, u1, v1, u2, v2`; u is to the right and v up, to the scale of
    XB_DISPLACEMENTS. A cut member has a row for each part, a curved one several, and a released bar none.
    """
    mechanism = _released(structure, effect, at)
    table: Table = [["member", "plate", "x1", "y1", "x2", "y2", "u1", "v1", "u2", "v2"]]
    for index, number in _plate_numbers(mechanism).items():
        body = mechanism.bodies[index]
        points = [axis_point(structure, body.member, t) for t in _fractions(mechanism, index)]
        for ends in pairwise(points):
            moved = _tidy_displacements(mechanism, [mechanism.displacement(index, point) for point in ends])
            cells = np.concatenate([tidy(ends, mechanism.size), moved]).ravel().tolist()
            table.append([_member_name(mechanism, index), number, *cells])
    return table


def _released(structure: SolvedModel, effect: Effect, at: OneAt) -> Mechanism:
    """The place is tried first, so that its refusal names the argument."""
    if not effect.is_movement:
        with located("at"):
            quantity_at(structure, effect, at)
    return released(structure, effect, at)


def _tidy_displacements(mechanism: Mechanism, displacements: ArrayLike) -> Floats:
    """Each is a sum of a translation and a rotation, so its round-off may be several times that of one motion."""
    return tidy(displacements, 10 * mechanism.scale)


def _pole_cells(found: Pole) -> list[float | str]:
    if found.point is not None:
        return ["point", *found.point, "", found.rotation]
    return ["still", "", "", "", 0.0] if found.direction is None else ["infinity", "", "", found.direction, 0.0]


def _member_name(mechanism: Mechanism, body: int) -> str:
    return mechanism.model.geometry.structure.members[mechanism.bodies[body].member].name


def _plate_numbers(mechanism: Mechanism) -> dict[int, int]:
    return {body: number for number, plate in enumerate(plates(mechanism), 1) for body in plate}


def _fractions(mechanism: Mechanism, index: int) -> list[float]:
    """A body's ends, and points between them where it is a curve that has not been divided already."""
    g, body = mechanism.model.geometry, mechanism.bodies[index]
    steps = _STEPS_TO_A_CURVE if body.member in g.curves and not g.pieces else 1
    return list(np.linspace(*body.fractions, steps + 1).tolist())


def _corners(mechanism: Mechanism) -> list[tuple[float, bool]]:
    """The points that draw the deck's diagrams, each with whether it is the left side of a cut."""
    floor, g = mechanism.model.deck.floor, mechanism.model.geometry
    loaded, x = set(floor.beams), set(floor.x)
    cuts: set[float] = set()
    for index, body in enumerate(mechanism.bodies):
        if body.member in loaded:
            along = [floor.snap(g.on_chord(body.member, t)[0]) for t in _fractions(mechanism, index)]
            x.update(along)
            if body.nodes[1] == CUT:
                cuts.add(along[-1])
    return [(at, left) for at in sorted(x) for left in ((True, False) if at in cuts else (False,))]
