"""The Eurocode's Load Model 1 on one girder: its notional lanes, numbered and placed at their worst.

The worst layout depends on how much the tandems count beside the uniform load, which changes along the bridge. So each
is taken at its own worst. That is exact where one layout is the worst for both, and otherwise a safe bound.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from xlbridge.codes.distribution.lanes import Kind, Lanes, divide, first_greatest, lane_starts, length_of, worst_layouts
from xlbridge.codes.distribution.lines import AdversePart, GirderLine, Kerbs, unloaded_girder
from xlbridge.codes.sources import figures
from xlbridge.errors import InputError, located
from xlbridge.statics.moving.trains import Axle, MovingLoad, Train
from xlbridge.statics.round_off import NEAR
from xlbridge.units import UNITS, Units

_GREATEST_ALPHA = 5  # more is taken for a load or a percentage


class Strip(NamedTuple):
    """A lane, or with no number a part of the remaining area, and what the girder takes of its axle and its uniform
    load. One of those is None if it is taken from another layout."""

    lane: int | None
    start: float
    end: float
    axle: float | None
    uniform: float | None


@dataclass(frozen=True)
class LoadModel:
    """In the user's units, with the adjustment factors. `axles` are those of lanes 1, 2 and 3."""

    axles: tuple[float, ...]
    axle_gap: float
    gauge: float
    first_pressure: float
    other_pressure: float
    remaining_pressure: float

    def axle(self, lane: int) -> float:
        return self.axles[lane - 1] if lane <= len(self.axles) else 0.0

    def pressure(self, lane: int) -> float:
        return self.first_pressure if lane == 1 else self.other_pressure

    def excess(self, lane: int) -> float:
        """What a lane adds to the pressure of the remaining area."""
        return self.pressure(lane) - self.remaining_pressure


def load_model(units: Units, alphas: Sequence[float] | None) -> LoadModel:
    """`alphas` are αQ1, αQ2, αQ3, αq1, αqi and αqr."""
    alphas = alphas or [1.0] * 6
    if len(alphas) != 6 or not 0 < max(alphas) <= _GREATEST_ALPHA:
        raise InputError("alphas: give six factors, each near 1: αQ1, αQ2, αQ3, αq1, αqi and αqr")
    table = figures("distribution")["lm1"]
    force, length = UNITS[table["units"]].force.size / units.force.size, length_of(table, units)
    axles = tuple(alpha * load * force for alpha, load in zip(alphas[:3], table["axles"], strict=True))
    first, other, remaining = (
        alpha * table["pressure"][where] * force / length**2
        for alpha, where in zip(alphas[3:], ("first_lane", "other_lanes", "remaining_area"), strict=True)
    )
    return LoadModel(axles, table["axle_gap"] * length, table["gauge"] * length, first, other, remaining)


def on_girder(model: LoadModel, strips: Sequence[Strip], factor: float) -> MovingLoad:
    axle, uniform = (factor * total for total in _totals(strips))
    return (Train((Axle(axle), Axle(axle, model.axle_gap)), lane=uniform),)


def worst_strips(line: GirderLine, kerbs: Kerbs, model: LoadModel, units: Units) -> list[Strip]:
    """One layout if it is the worst for both loads; otherwise the tandems' lanes, and then the uniform load's."""
    rule = figures("distribution")["notional_lanes"]
    with located("kerbs"):
        lanes = divide(kerbs.roadway, rule, rule["width"] * length_of(rule, units), units)
    carriageway = _Carriageway(line, kerbs, lanes, model)
    for_axles = carriageway.worst(per_axle=1.0, per_uniform=0.0)
    for_uniform = carriageway.worst(per_axle=0.0, per_uniform=1.0)
    greatest = _Totals(_totals(for_axles).axle, _totals(for_uniform).uniform)
    if not any(greatest):
        raise unloaded_girder()
    # A layout that is the worst for both is also the worst for any sum of the two.
    for_both = carriageway.worst(per_axle=1.0, per_uniform=lanes.width)
    if np.allclose(_totals(for_both), greatest, rtol=NEAR, atol=0.0):
        return for_both
    tandems = [strip._replace(uniform=None) for strip in for_axles if strip.lane]
    return tandems + [strip._replace(axle=None) for strip in for_uniform]


class _Totals(NamedTuple):
    axle: float
    uniform: float


def _totals(strips: Sequence[Strip]) -> _Totals:
    return _Totals(sum(strip.axle or 0.0 for strip in strips), sum(strip.uniform or 0.0 for strip in strips))


class _Carriageway:
    """The places worth trying for a lane, and the girder's share of an axle and of a pressure at each."""

    def __init__(self, line: GirderLine, kerbs: Kerbs, lanes: Lanes, model: LoadModel) -> None:
        self.kerbs, self.lanes, self.model = kerbs, lanes, model
        self.adverse = line.adverse_part(kerbs)
        to_wheel = (lanes.width - model.gauge) / 2
        anchors = [
            *(line.kinks - to_wheel),
            *(line.kinks - to_wheel - model.gauge),
            *self.adverse.corners,
            *(start for run in self._runs() for start in _peaks(self.adverse, run, lanes.width)),
        ]
        self.starts = lane_starts(anchors, kerbs, lanes)
        self.axle_shares = np.maximum(line.under_axle(self.starts + to_wheel, model.gauge), 0.0)
        self.areas = self.adverse.area(self.starts, self.starts + lanes.width)

    def _runs(self) -> Iterator[list[float]]:
        """The excess pressures of every run of touching lanes that adds to the uniform load."""
        first, other = self.model.excess(1), self.model.excess(2)
        for others in range(self.lanes.number if other > 0 else 1):
            yield [other] * others
            for before in range(others + 1):
                yield [other] * before + [first] + [other] * (others - before)

    def worst(self, per_axle: float, per_uniform: float) -> list[Strip]:
        """The layout that gives the most of per_axle × axle + per_uniform × uniform load. Lanes that would add nothing
        are left out, so that the others are free to move."""
        model, numbered = self.model, len(self.model.axles)
        # Lanes 1, 2 and 3 are each a kind of their own, and all the others are one more kind.
        most = [int(lane <= self.lanes.number) for lane in range(1, numbered + 1)]
        most.append(self.lanes.number - sum(most))
        kinds = [
            Kind(per_axle * model.axle(lane) * self.axle_shares + per_uniform * model.excess(lane) * self.areas, count)
            for lane, count in enumerate(most, 1)
        ]
        layouts = worst_layouts(self.starts, self.lanes.width, kinds)
        # Of layouts that are as bad, take that with the fewest lanes, and then with the lowest numbers.
        layouts.sort(key=lambda layout: (len(layout.lanes), sorted(kind for kind, _ in layout.lanes)))
        chosen = sorted(layouts[first_greatest([layout.effect for layout in layouts])].lanes)
        loaded = [self._lane(max(kind + 1, order), start) for order, (kind, start) in enumerate(chosen, 1)]
        return loaded + list(self._remaining_area(loaded))

    def _lane(self, lane: int, index: int) -> Strip:
        start = float(self.starts[index])
        axle, uniform = self.model.axle(lane) * self.axle_shares[index], self.model.pressure(lane) * self.areas[index]
        return Strip(lane, start, start + self.lanes.width, float(axle), float(uniform))

    def _remaining_area(self, loaded: Sequence[Strip]) -> Iterator[Strip]:
        edges = [self.kerbs.left, *sorted(y for lane in loaded for y in (lane.start, lane.end)), self.kerbs.right]
        for start, end in zip(edges[::2], edges[1::2], strict=True):
            if end - start > NEAR * self.kerbs.roadway:
                yield Strip(None, start, end, 0.0, self.model.remaining_pressure * float(self.adverse.area(start, end)))


def _peaks(adverse: AdversePart, pressures: Sequence[float], width: float) -> Iterator[float]:
    """Where a run of touching lanes starts when its uniform load peaks.

    As the run moves right, each lane gains the ordinate at its right edge and loses that at its left. That rate is
    straight between the places where an edge meets a corner of the line, so its zeros are found exactly.
    """
    edges = width * np.arange(len(pressures) + 1)
    starts = np.unique(np.subtract.outer(adverse.corners, edges))
    rates = np.diff(adverse(np.add.outer(starts, edges))) @ np.array(pressures)
    for (left, rising), (right, falling) in pairwise(zip(starts.tolist(), rates.tolist(), strict=True)):
        if rising > 0 > falling:
            yield left + (right - left) * rising / (rising - falling)
