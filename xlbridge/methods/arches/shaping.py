"""Shaping an axis to the line of pressure of its own dead load."""

from collections.abc import Callable, Sequence

import numpy as np

from xlbridge.errors import InputError
from xlbridge.methods.arches.builder import check_proportions, jointed_arch
from xlbridge.methods.arches.geometric import funicular
from xlbridge.methods.arches.rib import Rib
from xlbridge.statics.arrays import Floats
from xlbridge.statics.model.loads import Load
from xlbridge.statics.model.structure import Structure
from xlbridge.statics.round_off import tidy
from xlbridge.statics.solver.solved_model import SolvedModel

JOINTS = 20
_MOST_ROUNDS = 60
_CONVERGED = 1e-10  # of the rise


def funicular_arch(span: float, rise: float, loads_on: Callable[[Rib], Sequence[Load]]) -> Structure:
    """The loads change with the axis, so it is moved onto their line of pressure until it stays there.

    Between two joints it is the parabola that would carry their load if that were uniform.
    """
    check_proportions(span, rise)
    x = tidy(np.linspace(0, span, JOINTS + 1))
    y = 4 * rise * x * (span - x) / span**2  # the first trial is one parabola
    bulge = np.full(JOINTS, rise / JOINTS**2)
    for _ in range(_MOST_ROUNDS):
        rib = Rib(SolvedModel(jointed_arch(x, y, bulge)))
        line = funicular(rib, loads_on(rib), x)
        moved = np.abs(line.z - y).max()
        y = _symmetric(line.z)
        weights = -np.diff(line.vertical)
        bulge = weights * np.diff(x) / (8 * line.thrust)  # f = W·l/(8·H)
        if moved <= _CONVERGED * rise:
            return jointed_arch(x, tidy(y, rise), tidy(_symmetric(bulge)))
    raise InputError("no axis settles on the line of pressure of these loads: check the ring's thickness and the rise")


def _symmetric(values: Floats) -> Floats:
    """The mean of each value and its mirror image."""
    return (values + values[::-1]) / 2
