"""How a structure deforms under fixed loads, and when it buckles."""

import math
from collections.abc import Sequence
from typing import Annotated

from xlbridge import limits
from xlbridge.errors import located
from xlbridge.statics.influence.diagrams import diagram_points
from xlbridge.statics.influence.effects import Effect
from xlbridge.statics.influence.places import node_movement, on_member
from xlbridge.statics.influence.response import response_to
from xlbridge.statics.round_off import tidy
from xlbridge.statics.solver.buckling import buckling_factor
from xlbridge.udfs.arguments import Loads, SolvedModel, one, several
from xlbridge.udfs.cells import Table
from xlbridge.udfs.numbers import count
from xlbridge.udfs.registry import Category, cell_function
from xlbridge.udfs.words import name

_DIAGRAM_COLUMNS = "member", "s", "x", "y", "N", "V", "M", "D", "DX"
_OF_A_NODE = Effect.DX, Effect.D, Effect.ROTATION
_FORCES, _MOVEMENTS = (Effect.N, Effect.V, Effect.M), (Effect.D, Effect.DX)


@cell_function(Category.STATICS)
def xb_node_displacements(structure: SolvedModel, loads: Loads) -> Table:
    """How far each node moves: DX to the right, D downward, and its rotation, counter-clockwise in radians.

    Columns: `node, x, y, DX, D, rotation`. A hinge has no one rotation, so its cell is blank: ask XB_EFFECT for the
    rotation of a member's end, such as "A-B@1".
    """
    nodes = structure.typed.nodes
    quantities = [node_movement(structure, effect, {node: 1.0}) for node in range(len(nodes)) for effect in _OF_A_NODE]
    movements = response_to(structure, loads).values(quantities).reshape(len(nodes), -1).tolist()
    table: Table = [["node", "x", "y", "DX", "D", "rotation"]]
    for node, (right, down, turn), turns in zip(nodes, movements, structure.geometry.takes_moment, strict=False):
        table.append([node.name, node.x, node.y, right, down, turn if turns else ""])
    return table


@cell_function(Category.STATICS)
def xb_member_diagram(
    structure: SolvedModel,
    loads: Loads,
    member: Annotated[
        Sequence[str], several(name, 'A member ("A-B"), or a range of them. Default: every one.', any_order=True)
    ] = (),
    parts: Annotated[int, one(count, "The number of equal parts of each member. Default 20.")] = 20,
) -> Table:
    """N, V, M and the deflections along a member, ready to chart.

    Columns: `member, s, x, y, N, V, M, D, DX`, where s runs along the chord from the member's first node. Forces have
    the signs of XB_MEMBER_FORCES. A concentrated load adds two rows, one for each side of it. D (downward) and DX (to
    the right) are blank unless every stiffness is given.
    """
    with located("member"):
        chosen = [structure.member(each)[0] for each in member] or list(range(len(structure.typed.members)))
    cells = len(_DIAGRAM_COLUMNS) * len(chosen) * parts
    limits.check_limit(cells, limits.RESULT_CELLS, "result cells", "ask for fewer places")
    response = response_to(structure, loads)
    has_movements = response.knows_movements(any(structure.typed.members[index].curve for index in chosen))
    effects = (*_FORCES, *_MOVEMENTS) if has_movements else _FORCES
    places: Table = []
    quantities = []
    for index in chosen:
        for fraction, is_left in diagram_points(response.loading, index, parts):
            places.append(_place_cells(structure, index, fraction))
            t = 1 - fraction if structure.geometry.flipped[index] else fraction
            quantities += [on_member(structure, each.on_the_left if is_left else each, index, t) for each in effects]
    values = response.values(quantities).reshape(len(places), -1).tolist()
    blanks = [] if has_movements else ["", ""]
    return [[*_DIAGRAM_COLUMNS], *([*place, *row, *blanks] for place, row in zip(places, values, strict=True))]


@cell_function(Category.STATICS)
def xb_buckling(structure: SolvedModel, loads: Loads) -> float:
    """The least factor on the loads at which the structure buckles elastically in its plane.

    Every stiffness is needed. The loads keep their directions, and the shape is perfect and does not deform first,
    so a real structure fails sooner. A bar cannot bow between its ends: to check one, make it a beam released at both.
    """
    return float(f"{buckling_factor(structure, loads):.6g}")


def _place_cells(model: SolvedModel, index: int, fraction: float) -> list[float | str]:
    """The member's name, the distance along its chord, and the point of its true axis."""
    member = model.typed.members[index]
    start, end = model.typed.nodes[member.start], model.typed.nodes[member.end]
    length = math.hypot(end.x - start.x, end.y - start.y)
    x, y = start.x + fraction * (end.x - start.x), start.y + fraction * (end.y - start.y)
    if member.curve:
        y = float(member.curve.height(x))
    return [member.name, *tidy([fraction * length, x, y], length).tolist()]
