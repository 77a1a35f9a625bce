"""The rating factor at given places: the greatest k for which dead + k·live stays within the resistance."""

import math
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from xlbridge import limits
from xlbridge.codes.rating.resistances import Resistances
from xlbridge.statics.arrays import Floats
from xlbridge.statics.influence.effects import Station
from xlbridge.statics.influence.load_cases import dead_extremes
from xlbridge.statics.influence.places import quantity_at
from xlbridge.statics.influence.quantities import Quantity
from xlbridge.statics.moving.envelope import Envelope
from xlbridge.statics.moving.extremes import extremes
from xlbridge.statics.moving.scores import SENSES
from xlbridge.statics.round_off import ROUND_OFF, tidy, without_round_off

NO_LIMIT = limits.LARGEST_NUMBER
"""The factor where the moving load adds nothing; with a minus sign, where the dead load is too much there anyway."""


class Rated(NamedTuple):
    """A station, on the side that governs: `sense` is −1 or 1. With their signs, dead + factor·live = resistance.

    In a truss with counters, `slack` holds the diagonals whose counters then act.
    """

    station: Station
    factor: float
    sense: int
    dead: float
    live: float
    resistance: float
    slack: tuple[int, ...] = ()


class Demands(NamedTuple):
    """Each has a row for the least values and one for the greatest, in which what uses up resistance is positive."""

    dead: Floats
    live: Floats
    resistance: Floats

    @property
    def reserve(self) -> Floats:
        """What the dead load leaves of the resistance."""
        return without_round_off(self.resistance - self.dead, np.abs(self.dead))

    @property
    def factors(self) -> Floats:
        """RF = (R − D) / L."""
        reserve = self.reserve
        unbounded = np.where(reserve < 0, -NO_LIMIT, NO_LIMIT)
        return np.clip(np.divide(reserve, self.live, out=unbounded, where=self.live > 0), -NO_LIMIT, NO_LIMIT)

    def on_each_side(self, stations: Sequence[Station]) -> list[list[Rated]]:
        """For each station, the rating of its least value and that of its greatest."""
        signs = np.array(SENSES)[:, None]
        dead, live, resistance = (signs * sizes + 0.0 for sizes in self)  # adding 0 turns −0 into 0
        by_station = np.array([tidy(self.factors), dead, live, resistance]).T.tolist()
        return [
            [Rated(station, factor, sense, *values) for sense, (factor, *values) in zip(SENSES, sides, strict=True)]
            for station, sides in zip(stations, by_station, strict=True)
        ]


@dataclass(frozen=True)
class Rating:
    """The loads of an envelope, with all their load factors in them, against the resistances."""

    envelope: Envelope
    resistances: Resistances

    @property
    def key(self) -> Hashable:
        """All that tells it from another rating of the same model."""
        given = self.resistances
        return (
            self.envelope.key,
            given.everywhere,
            *map(tuple, (given.stretches, given.members.items(), given.supports.items())),
        )

    def resistances_at(self, stations: Sequence[Station]) -> Floats:
        """A row of the negative ones, and a row of the positive. An unrated place has an infinite one."""
        found = [self.resistances.at(each, quantity_at(self.envelope.model, *each)) for each in stations]
        return np.reshape(found, (-1, len(SENSES))).T

    def demands(self, stations: Sequence[Station], resistance: Floats) -> Demands:
        return self.demands_on([quantity_at(self.envelope.model, *station) for station in stations], resistance)

    def demands_on(self, quantities: Sequence[Quantity], resistance: Floats) -> Demands:
        envelope, senses = self.envelope, np.array(SENSES)[:, None]
        dead = tidy(*dead_extremes(envelope.model, envelope.dead, quantities))
        live = extremes(envelope.model, envelope.moving, quantities, (), envelope.effect)
        return Demands(senses * dead, senses * live, resistance)

    def at(self, stations: Sequence[Station]) -> list[Rated | None]:
        """None for a station that is unrated. Where both signs give the same factor, the positive one is reported."""
        if not stations:
            return []
        demands = self.demands(stations, self.resistances_at(stations))
        return [governing(reversed(sides)) for sides in demands.on_each_side(stations)]


def governing(candidates: Iterable[Rated]) -> Rated | None:
    """The one with the least factor, or the first of several that only round-off parts. None if all are unrated."""
    rated = [each for each in candidates if math.isfinite(each.resistance)]
    lowest = min((each.factor for each in rated), default=0.0)
    return next((each for each in rated if each.factor <= lowest + 10 * ROUND_OFF * abs(lowest)), None)
