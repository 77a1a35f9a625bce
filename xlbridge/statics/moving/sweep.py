"""A rigid group of loads, swept across the deck (theory §7).

This is a *sweep-line* algorithm. An *event* is a position of the group that puts one of its loads on a break of the
influence line. Between two events each load stays on one piece, so the group's effect is one polynomial of its
position. It can therefore be extreme only at an event, or where that polynomial turns.

On a few lines the arrays are so small that a sweep's time is all in calling numpy. So groups are swept several at once.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

import numpy as np

from xlbridge.statics import polynomials
from xlbridge.statics.arrays import Bools, Floats, Ints
from xlbridge.statics.influence.influence_lines import InfluenceLines, Stretch
from xlbridge.statics.moving.candidates import Candidates
from xlbridge.statics.moving.unit_effects import UnitEffect, unit_effect

_TERMS_AT_ONCE = 6000  # one load between two events is a term; more would not stay in the processor's cache


class GroupLoad(NamedTuple):
    """A load at a distance `ahead` (to the right) of its group's position.

    It reads the line's ordinate, or if `is_spread` the area left of it. A `sign` of ±1 keeps only the
    parts of the line that have that sign.
    """

    ahead: float
    weight: float
    sign: int = 0
    is_spread: bool = False


class Group(NamedTuple):
    """Loads that move as one. Its position stays within any `bounds`, or else runs right across the deck."""

    loads: tuple[GroupLoad, ...]
    bounds: Stretch | None = None


class Events(NamedTuple):
    """In order, by group and line: the group's `positions`, the same moved as `UnitEffect.edges` are, and which `load`
    then passes a break. Two more belong to no load: they are the bounds of the group's travel."""

    positions: Floats
    edges: Floats
    load: Ints


class Sweeper:
    """Sweeps groups over some lines, and keeps the results: the two senses and the alternatives share many.

    Uniform loads act only `within` a stretch, if there is one. `spread_lines` are the lines that they read.
    """

    def __init__(self, lines: InfluenceLines, within: Stretch | None = None) -> None:
        self.lines = lines
        self.spread_lines = lines.within(within) if within else lines
        self._unit_effects: dict[tuple[int, bool], UnitEffect] = {}
        self._candidates: dict[Group, Candidates] = {}
        self._narrowed: dict[bytes, Sweeper] = {}

    def narrowed(self, low: Floats, high: Floats) -> "Sweeper":
        """For the pieces of each line that touch a stretch of its own."""
        key = low.tobytes() + high.tobytes()
        if key not in self._narrowed:
            self._narrowed[key] = Sweeper(self.lines.pieces_touching(low, high))
        return self._narrowed[key]

    def candidates(self, groups: Sequence[Group]) -> list[Candidates]:
        """Those of each group."""
        for batch in self._batches([group for group in dict.fromkeys(groups) if group not in self._candidates]):
            self._candidates.update(zip(batch, self._sweep(batch), strict=True))
        return [self._candidates[group] for group in groups]

    def _batches(self, groups: Sequence[Group]) -> Iterator[list[Group]]:
        """Groups that can be swept together, the longest first: once filled out, their loads are of the same kinds."""
        alike = defaultdict(list)
        for group in sorted(groups, key=lambda group: -len(group.loads)):
            kinds = [_kind(load) for load in group.loads]
            while len(kinds) > 1 and kinds[-1] == kinds[-2]:
                kinds.pop()
            alike[tuple(kinds)].append(group)
        for waiting in alike.values():
            while waiting:
                terms = len(waiting[0].loads) ** 2 * self.lines.breaks.size
                count = max(1, _TERMS_AT_ONCE // terms)
                yield waiting[:count]
                del waiting[:count]

    def _sweep(self, groups: Sequence[Group]) -> list[Candidates]:
        lines, longest = self.lines, groups[0].loads
        unit_effects = [self._unit_effect(*_kind(load)) for load in longest]
        aheads, weights = _filled_out(groups, len(longest))
        bounds = np.array([group.bounds or _off_the_deck(lines, group) for group in groups])
        events = _events(lines, aheads, unit_effects, bounds)
        effect = _effect_between(events, aheads, weights, unit_effects)
        starts = events.positions[..., :-1]
        offsets = polynomials.turning_points(effect, np.maximum(events.positions[..., 1:] - starts, 0.0))
        values = polynomials.evaluate(effect, offsets)
        is_bounded = any(group.bounds for group in groups)
        penalty = np.where(_can_score(events.edges, bounds if is_bounded else None, lines.tolerance), 0.0, -np.inf)
        return [
            Candidates(starts[k], offsets[:, k], values[:, k], events.edges[k], penalty[k], lines.tolerance)
            for k in range(len(groups))
        ]

    def _unit_effect(self, sign: int, is_spread: bool) -> UnitEffect:
        if (sign, is_spread) not in self._unit_effects:
            lines = self.spread_lines if is_spread else self.lines
            self._unit_effects[sign, is_spread] = unit_effect(lines.split_by_sign if sign else lines, sign, is_spread)
        return self._unit_effects[sign, is_spread]


def _kind(load: GroupLoad) -> tuple[int, bool]:
    """Loads of one kind have the same unit effect."""
    return load.sign, load.is_spread


def _filled_out(groups: Sequence[Group], count: int) -> tuple[Floats, Floats]:
    """The distances ahead and the weights, by group and load. A short group repeats its last load with no weight."""
    aheads, weights = [], []
    for loads, _ in groups:
        missing = count - len(loads)
        aheads.append([load.ahead for load in loads] + [loads[-1].ahead] * missing)
        weights.append([load.weight for load in loads] + [0.0] * missing)
    return np.array(aheads), np.array(weights)


def _off_the_deck(lines: InfluenceLines, group: Group) -> Stretch:
    """Two positions that put the whole group well off the deck, to the left and to the right."""
    aheads, spare = [load.ahead for load in group.loads], lines.deck_length / 8
    return lines.start - max(aheads) - spare, lines.end - min(aheads) + spare


def _events(lines: InfluenceLines, aheads: Floats, unit_effects: Sequence[UnitEffect], bounds: Floats) -> Events:
    """A load reaches a break when its group stands the load's distance behind that break."""
    counts = [effect.breaks.shape[1] for effect in unit_effects]
    load = np.arange(len(counts) + 1).repeat([*counts, 2])
    ahead = aheads.repeat(counts, axis=1)[:, None]
    positions, edges = np.empty((2, len(aheads), lines.count, len(load)))
    positions[..., :-2] = np.concatenate([effect.breaks for effect in unit_effects], axis=1) - ahead
    edges[..., :-2] = np.concatenate([effect.edges for effect in unit_effects], axis=1) - ahead
    positions[..., -2:] = bounds[:, None]
    edges[..., -2:] = bounds[:, None] + (-lines.tolerance, lines.tolerance)

    order = edges.argsort(axis=-1, kind="stable")
    in_order = order + np.arange(0, order.size, len(load)).reshape(-1, lines.count, 1)
    return Events(positions.take(in_order), edges.take(in_order), load.take(order))


def _effect_between(events: Events, aheads: Floats, weights: Floats, unit_effects: Sequence[UnitEffect]) -> Floats:
    """Each group's effect from each event to the next, as a polynomial in the distance from the first of the two."""
    starts, passing = events.positions[..., :-1], events.load[..., :-1]
    terms = max(len(effect.coefficients) for effect in unit_effects)
    total = np.zeros((terms, *starts.shape))  # each power's numbers lie together, for speed
    for effect, loads in _loads_alike(unit_effects, most=max(1, _TERMS_AT_ONCE // starts.size)):
        breaks_passed = (passing == loads[:, None, None, None]).cumsum(axis=-1)  # by load, group, line and event
        piece = breaks_passed + effect.first_pieces
        polynomial = effect.coefficients.take(piece, axis=1)
        into_piece = starts + aheads.T[loads, :, None, None] - effect.origins.take(piece)
        polynomials.shift(polynomial.transpose(1, 2, 3, 4, 0), into_piece)
        polynomial *= weights.T[loads, :, None, None]
        for of_one_load in polynomial.swapaxes(0, 1):
            total[: len(of_one_load)] += of_one_load
    return total.transpose(1, 2, 3, 0)


def _loads_alike(unit_effects: Sequence[UnitEffect], most: int) -> Iterator[tuple[UnitEffect, Ints]]:
    """The numbers of neighbouring loads that have the same unit effect, a few at a time."""
    for effect, neighbours in groupby(range(len(unit_effects)), key=unit_effects.__getitem__):
        loads = np.array([*neighbours])
        for first in range(0, len(loads), most):
            yield effect, loads[first : first + most]


def _can_score(edges: Floats, bounds: Floats | None, tolerance: float) -> Bools:
    """Not an interval beyond its group's bounds; nor one of no width, which is only round-off."""
    starts, ends = edges[..., :-1], edges[..., 1:]
    counts = ends - starts > tolerance / 2
    if bounds is not None:
        low, high = bounds.T[..., None, None]
        counts &= (starts >= low - tolerance) & (ends <= high + tolerance)
    return counts
