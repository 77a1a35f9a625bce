"""Cremona's reciprocal figure, in Bow's notation (Troya, §130–131).

Every field of the truss is a point of the figure. The points of two fields that a bar separates lie on a parallel
to that bar, and those of two that a load separates are that load apart. These conditions alone fix the figure.
They are solved together, so a truss that cannot be taken joint by joint is drawn too.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from xlbridge.errors import InputError, Message
from xlbridge.methods.beams import letters
from xlbridge.methods.graphic.faces import Side, corners, faces
from xlbridge.methods.graphic.forces import node_loads, require_determinate, restraints
from xlbridge.methods.graphic.margin import Margin
from xlbridge.statics.arrays import Floats, Ints
from xlbridge.statics.model.loads import Load
from xlbridge.statics.solver.solved_model import SolvedModel

_LETTER_SIZE = 0.022
"""As a part of the figure's size."""


@dataclass(frozen=True)
class OuterForce:
    """A load, or a reaction if `load` is None, between two fields in clockwise order."""

    node: int
    load: Floats | None
    before: int
    after: int


@dataclass(frozen=True)
class Figure:
    """`points` and `labels` hold, for each field, its point in the figure and a place for its letter on the truss.

    The outer fields come first, one for each of `outer`. `bars` holds each bar's two fields, clockwise about its
    first node: from one's point to the other's is the force of the bar on that node.
    """

    points: Floats
    labels: Floats
    outer: list[OuterForce]
    bars: list[tuple[int, int]]
    forces: Floats
    margin: Margin

    def crowded(self) -> Ints:
        """For each field, the first whose point is too close for a drawing to letter the two apart."""
        room = _LETTER_SIZE * np.ptp(self.points, axis=0).max()
        first = np.arange(len(self.points))
        for field, point in enumerate(self.points):
            if first[field] == field:
                near = np.abs(self.points - point).max(axis=1) <= room
                first[near & (first > field)] = field
        return first


def letter(field: int) -> str:
    """a to z, then aa, ab and so on."""
    return letters(field).lower()


def cremona(model: SolvedModel, loads: Sequence[Load]) -> Figure:
    """The outer fields run clockwise from the right-hand support, and the cells from left to right."""
    require_determinate(model)
    g = model.geometry
    outline, cells = faces(g)
    outer, stretches = _outer_fields(model, outline, node_loads(model, loads))
    cells.sort(key=lambda cell: np.round(corners(g, cell).mean(axis=0) / g.tolerance).tolist())
    field = {(side.bar, side.start): k for k, sides in enumerate(stretches + cells) for side in sides}
    members = g.structure.members
    bars = [(field[bar, member.start], field[bar, member.end]) for bar, member in enumerate(members)]

    along = np.column_stack([g.cos, g.sin]) * np.where(g.flipped, -1.0, 1.0)[:, None]
    points = _points(model, outer, bars, along, len(stretches) + len(cells))
    first, second = np.array(bars).T
    margin = Margin(g, outline)
    labels = [margin.label(sides, force.node) for sides, force in zip(stretches, outer, strict=True)]
    labels += [corners(g, cell).mean(axis=0) for cell in cells]
    forces = ((points[second] - points[first]) * along).sum(axis=1)
    return Figure(points, np.array(labels), outer, bars, forces, margin)


def _outer_fields(model: SolvedModel, outline: list[Side], loads: Floats) -> tuple[list[OuterForce], list[list[Side]]]:
    """The outer forces in order, and the stretch of outline before each."""
    g, held = model.geometry, model.typed.supported_nodes
    corner = {side.end: k for k, side in enumerate(outline)}
    for node in [*held, *np.flatnonzero(loads.any(axis=1)).tolist()]:
        if node not in corner:
            where, what = ("structure", Message("the support")) if node in held else ("loads", Message("the load"))
            raise InputError(
                "{what} at {node} is inside the truss, and Cremona's figure needs every outer force on the outline: "
                "use XB_RITTER or XB_BAR_FORCES",
                what=what,
                node=g.node_name(node),
            ).at(where)
    last = corner[max(held, key=lambda node: g.xy[node].tolist())]
    found: list[tuple[int, Floats | None]] = []
    stretches: list[list[Side]] = [[]]
    for k in (*range(last + 1, len(outline)), *range(last + 1)):
        node = outline[k].end
        stretches[-1].append(outline[k])
        if corner[node] == k:
            here: list[Floats | None] = [loads[node]] if loads[node].any() else []
            if node in held:  # the load stays beside the other loads of a top deck
                here.insert(len(here) if k == last else 0, None)
            found += [(node, load) for load in here]
            stretches += [[] for _ in here]
    return [OuterForce(node, load, k, (k + 1) % len(found)) for k, (node, load) in enumerate(found)], stretches[:-1]


def _points(
    model: SolvedModel, outer: list[OuterForce], bars: list[tuple[int, int]], along: Floats, fields: int
) -> Floats:
    """Each condition gives the step from one point to another, measured in one direction. Point a is the origin."""
    # Each is (from, to, nx, ny, step). There is no step square to a bar, nor square to a roller's reaction.
    conditions = [(a, b, -sin, cos, 0.0) for (a, b), (cos, sin) in zip(bars, along.tolist(), strict=True)]
    axes = dict(restraints(model))
    for force in outer:
        ends = force.before, force.after
        if force.load is not None:
            right, up = force.load
            conditions += [(*ends, 1.0, 0.0, right), (*ends, 0.0, 1.0, up)]
        elif len(axes[force.node]) == 1:
            [(cos, sin)] = axes[force.node]
            conditions.append((*ends, -sin, cos, 0.0))

    matrix = np.zeros((len(conditions), fields, 2))  # by condition, point, and x or y
    for row, (start, end, nx, ny, _) in zip(matrix, conditions, strict=True):
        row[end] += nx, ny
        row[start] -= nx, ny
    without_origin = matrix[:, 1:].reshape(len(conditions), -1)
    others = np.linalg.solve(without_origin, [step for *_, step in conditions])
    return np.vstack([[0.0, 0.0], others.reshape(-1, 2)])
