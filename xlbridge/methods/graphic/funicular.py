"""The force polygon and the funicular polygon of a simply supported truss (Troya, §132–134)."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from xlbridge.errors import InputError
from xlbridge.methods.graphic.forces import node_loads, simple_supports
from xlbridge.statics.arrays import Floats
from xlbridge.statics.model.loads import Load
from xlbridge.statics.solver.solved_model import SolvedModel


@dataclass(frozen=True)
class Funicular:
    """Arrays with a value for the vertical through each node, from left to right.

    The load line runs down from 0, and has reached `level` after the `load` at `x`. The pole is to its right, at
    `pole_level`. The polygon's height is `y`, and that of the closing line, or of an end ray beyond a support,
    `closing`. `shear` is just right of x.
    """

    x: Floats
    load: Floats
    level: Floats
    y: Floats
    closing: Floats
    shear: Floats
    pole_level: float


def funicular(model: SolvedModel, loads: Sequence[Load], pole: float, offset: float = 0.0) -> Funicular:
    """`pole` is the pole distance, and `offset` the pole's height above where the closing line would be level."""
    left, right = np.array(simple_supports(model))
    x, load = _verticals(model, loads)
    level = -np.cumsum(load)

    def drawn(pole_level: float) -> tuple[Floats, Floats, float]:
        """The polygon, its closing line, and where the ray parallel to that line meets the load line."""
        slopes = (pole_level - np.concatenate([[0.0], level])) / pole
        y = np.concatenate([[0.0], np.cumsum(slopes[1:-1] * np.diff(x))])

        def first_ray(at: Floats) -> Floats:
            return np.asarray(slopes[0] * (at - x[0]))

        def last_ray(at: Floats) -> Floats:
            return np.asarray(y[-1] + slopes[-1] * (at - x[-1]))

        # The closing line joins the points where the end rays cross the supports' verticals.
        y_left, y_right = first_ray(left), last_ray(right)
        between = np.interp(x, [left, right], [y_left, y_right])
        closing = np.select([x < left, x > right], [first_ray(x), last_ray(x)], between)
        return y, closing, pole_level - pole * float((y_right - y_left) / (right - left))

    _, _, divide = drawn(0.0)  # a trial pole finds the point that divides the load line into the reactions
    y, closing, _ = drawn(divide + offset)
    just_right = x + model.geometry.tolerance
    shear = level - np.select([just_right < left, just_right > right], [0.0, level[-1]], divide)
    return Funicular(x, load, level, y, closing, shear, divide + offset)


def _verticals(model: SolvedModel, loads: Sequence[Load]) -> tuple[Floats, Floats]:
    """Each x that has a node, and the downward load on the nodes there."""
    g, forces = model.geometry, node_loads(model, loads)
    for node in np.flatnonzero(forces[:, 0]).tolist():
        raise InputError(
            "loads: there is a horizontal load at {node}, and the funicular is for vertical ones: "
            "use XB_RITTER or XB_CREMONA",
            node=g.node_name(node),
        )
    order = np.argsort(g.xy[:, 0])
    starts = np.flatnonzero(np.diff(g.xy[order, 0], prepend=-np.inf) > g.tolerance)
    return g.xy[order[starts], 0], -np.add.reduceat(forces[order, 1], starts)
