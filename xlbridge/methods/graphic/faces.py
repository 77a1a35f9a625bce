"""A truss as a plane figure: the bars that cross, the cells that the bars enclose, and the outline."""

import math
from dataclasses import dataclass

import numpy as np

from xlbridge.errors import InputError
from xlbridge.statics.arrays import Floats
from xlbridge.statics.model.geometry import Geometry


@dataclass(frozen=True)
class Side:
    """One side of a bar: that on the left, walking from node `start` to node `end`."""

    bar: int
    start: int
    end: int


def crossings(g: Geometry) -> list[tuple[int, int]]:
    """The pairs of bars that cross between their ends."""
    offset, _ = _from_bars(g)
    hand = np.sign(offset).astype(np.int8) * (np.abs(offset) > g.tolerance)
    straddled = hand[:, g.i] * hand[:, g.j] < 0
    return [(a, b) for a, b in np.argwhere(straddled & straddled.T).tolist() if a < b]


def faces(g: Geometry) -> tuple[list[Side], list[list[Side]]]:
    """The outline, clockwise, and the cells, each counter-clockwise. Refuses what is not one plane figure."""
    _refuse_overlaps(g)
    leaving: list[list[tuple[float, int, int]]] = [[] for _ in g.xy]
    for bar, (i, j, cos, sin) in enumerate(zip(g.i.tolist(), g.j.tolist(), g.cos, g.sin, strict=True)):
        leaving[i].append((math.atan2(sin, cos), bar, j))
        leaving[j].append((math.atan2(-sin, -cos), bar, i))
    # At each node a walk turns into the next bar clockwise, and so keeps one face on its left.
    following = {}
    for node, around in enumerate(leaving):
        around.sort()
        for k, (_, bar, other) in enumerate(around):
            _, next_bar, next_node = around[k - 1]
            following[Side(bar, other, node)] = Side(next_bar, node, next_node)

    loops = []
    while following:
        loop = [next(iter(following))]
        while (side := following.pop(loop[-1])) != loop[0]:
            loop.append(side)
        loops.append(loop)
    if len(g.xy) - len(g.length) + len(loops) != 2:  # Euler's formula for one connected plane figure
        raise InputError("structure: it is in separate pieces: draw a diagram for each")
    outline = min(loops, key=lambda loop: _area(corners(g, loop)))
    return outline, [loop for loop in loops if loop is not outline]


def corners(g: Geometry, loop: list[Side]) -> Floats:
    return g.xy[[side.start for side in loop]]


def _area(points: Floats) -> float:
    """By the shoelace formula: negative if the points run clockwise, as only those of the outline do."""
    x, y = (points - points[0]).T
    return float(x[:-1] @ y[1:] - x[1:] @ y[:-1]) / 2


def _from_bars(g: Geometry) -> tuple[Floats, Floats]:
    """How far each node (a column) is to the left of each bar (a row), and how far along it."""
    dx, dy = (g.xy[:, axis] - g.xy[g.i, axis, None] for axis in (0, 1))
    cos, sin = g.cos[:, None], g.sin[:, None]
    return dy * cos - dx * sin, dx * cos + dy * sin


def _refuse_overlaps(g: Geometry) -> None:
    members = g.structure.members
    for a, b in crossings(g):
        raise InputError(
            "structure: bars {one} and {other} cross, so the fields cannot be lettered: use XB_RITTER or XB_BAR_FORCES",
            one=members[a].name,
            other=members[b].name,
        )
    offset, along = _from_bars(g)
    on_bar = (np.abs(offset) <= g.tolerance) & (np.abs(along - g.length[:, None] / 2) <= g.length[:, None] / 2)
    for end in g.i, g.j:
        on_bar[np.arange(len(end)), end] = False
    for bar, node in np.argwhere(on_bar).tolist():
        raise InputError(
            "structure: bar {name} passes over node {node} without joining it, so the fields cannot be lettered: "
            "divide the bar there, or use XB_BAR_FORCES",
            name=members[bar].name,
            node=g.node_name(node),
        )
