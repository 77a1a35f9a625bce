"""The geometric method: the funicular polygon through the three hinges, and M = H·(z − y).

It uses nothing of the solver, so it is a check on it.
"""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from xlbridge.errors import InputError, located
from xlbridge.methods.arches.rib import Axis, Rib
from xlbridge.methods.graphic.forces import refuse_springs
from xlbridge.statics.arrays import Floats
from xlbridge.statics.model.loads import DeckLoad, Load
from xlbridge.statics.round_off import ROUND_OFF


@dataclass(frozen=True)
class Funicular:
    """The pole distance H; and at each section the polygon's height z, and the upward part of its ray."""

    axis: Axis
    thrust: float
    z: Floats
    vertical: Floats

    @property
    def moment(self) -> Floats:
        return self.thrust * (self.z - self.axis.y)

    @property
    def axial(self) -> Floats:
        """The ray's projection on the tangent, tension positive."""
        return -self.thrust * self.axis.cos - self.vertical * self.axis.sin


def funicular(rib: Rib, loads: Iterable[Load], x: Floats) -> Funicular:
    """A trial polygon with a unit pole distance, sheared and scaled until it passes through the hinges."""
    _require_three_hinges(rib)
    hinges = rib.axis(np.array([rib.start, rib.crown, rib.end]))
    span = rib.end - rib.start
    y_a, y_crown, y_b = hinges.y

    # With H = 1, the trial polygon lies below its first ray by the moment of the loads to the left.
    left_of = _loads_left_of(rib, loads, np.concatenate([hinges.x, x]))
    (_, trial_at_hinges), (weight, trial) = np.hsplit(left_of, [len(hinges.x)])
    _, trial_at_crown, trial_at_b = trial_at_hinges

    # Its height over its closing line is a simple beam's moment M₀. Then H = M₀/f at the crown, and z = chord + M₀/H.
    along, crown_along = (x - rib.start) / span, (rib.crown - rib.start) / span
    beam_moment = trial_at_b * along - trial
    crown_moment = trial_at_b * crown_along - trial_at_crown
    if abs(crown_moment) <= ROUND_OFF * np.abs([*trial_at_hinges, *trial]).max():
        raise InputError("loads: they cause no thrust, so no polygon passes through the hinges: add the dead load")
    rise = y_crown - (y_a + (y_b - y_a) * crown_along)
    thrust = float(crown_moment / rise)
    chord = y_a + (y_b - y_a) * along
    left_reaction = (trial_at_b + thrust * (y_b - y_a)) / span
    return Funicular(rib.axis(x), thrust, z=chord + beam_moment / thrust, vertical=left_reaction - weight)


def _require_three_hinges(rib: Rib) -> None:
    model, path = rib.model, rib.path
    refuse_springs(model)
    pins = {support.node for support in model.typed.supports if support.kind == "pin"}
    is_bare = len(model.geometry.length) == len(path.beams) and not model.typed.cross_beams
    has_three_hinges = len(rib.hinges) == 1 and pins == {path.nodes[0], path.nodes[-1]}
    if not (is_bare and has_three_hinges) or model.equilibrium.redundancy:
        raise InputError(
            "structure: this method is for a directly loaded rib with three hinges: for others use XB_PRESSURE_LINE"
        )


def _loads_left_of(rib: Rib, loads: Iterable[Load], x: Floats) -> Floats:
    """A row of the weight of the loads up to each x, and a row of their moment about that x."""
    return sum((_one_load(rib, load, x) for load in loads), np.zeros((2, len(x))))


def _one_load(rib: Rib, load: Load, x: Floats) -> Floats:
    with located(load.source):
        parts = load.as_deck_loads(rib.model)
        if parts is None:
            raise InputError("this method takes vertical loads only, on the deck: use XB_PRESSURE_LINE")
    each = (_point(rib, part.first, part.start, x) if part.start == part.end else _spread(part, x) for part in parts)
    return sum(each, np.zeros((2, len(x))))


def _spread(load: DeckLoad, x: Floats) -> Floats:
    """The trapezoid of load left of each x, as a rectangle and a triangle."""
    start, end = load.start, load.end
    covered = np.clip(x - start, 0, end - start)
    rectangle = load.first * covered
    triangle = (load.last - load.first) / (end - start) * covered**2 / 2
    moment = rectangle * (x - start - covered / 2) + triangle * (x - start - 2 * covered / 3)
    return np.array([rectangle + triangle, moment])


def _point(rib: Rib, down: float, at: float, x: Floats) -> Floats:
    """One that stands on the right springing is beyond every section."""
    passed = (at <= x + rib.path.tolerance) & (at < rib.end)
    return np.array([down * passed, down * np.maximum(x - at, 0)])
