"""The least rating factor anywhere in a structure, and the stations at which to list the factor (theory §9)."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from xlbridge.codes.rating.factor import Demands, Rated, Rating, governing
from xlbridge.errors import InputError
from xlbridge.statics.arrays import Floats, Ints
from xlbridge.statics.influence.effects import Station
from xlbridge.statics.influence.stations import deck_stations
from xlbridge.statics.moving.envelope import BOTH_SIDES, Run, first_grid
from xlbridge.statics.moving.peak_search import PeakSearch
from xlbridge.statics.moving.worst_section import where_it_can_peak


def least(rating: Rating) -> Rated:
    """Of places that are as bad as each other, the first.

    Within a run the resistance is constant, and the worst section is searched for. The runs' ends are rated apart,
    since the smaller of two resistances counts there.
    """
    return rating.envelope.model.answers.recall(("least rating", rating.key), lambda: _search(rating))


def _search(rating: Rating) -> Rated:
    runs, stations = _rated_runs_and_ends(rating)
    if runs:
        effect, place = PeakSearch(_Angles.of(rating, runs), runs).peak(0)
        stations += [(effect.on_the_right, place), (effect, place)]
    return least_of(sorted(filter(None, rating.at(stations)), key=_along_the_deck))


def least_of(rated: Sequence[Rated]) -> Rated:
    if worst := governing(rated):
        return worst
    raise InputError("resistance: every place is unrated, or has no such effect: there is nothing to rate")


def listed(rating: Rating) -> list[Rated]:
    """The deck's usual stations, each change of resistance, every other member, and the worst place of all."""
    envelope, worst = rating.envelope, least(rating)
    runs, ends = _rated_runs_and_ends(rating)
    on_deck = [run for run in runs if run.member is None]
    stations: list[Station] = [
        (effect, x)
        for effect, x in (deck_stations(envelope.model, envelope.effect, envelope.dead) if on_deck else [])
        if any(_lies_on(run, effect.is_left, x) for run in on_deck)
    ]
    for effect, place in ends:
        if not any(_is_same_place(rating, place, other) for _, other in stations):
            stations.append((effect.on_the_right if isinstance(place, float) else effect, place))
    found = [each for each in rating.at(stations) if each]
    is_listed = any(each.factor == worst.factor and each.station[1] == worst.station[1] for each in found)
    return sorted(found if is_listed else [*found, worst], key=_along_the_deck)


def _rated_runs_and_ends(rating: Rating) -> tuple[list[Run], list[Station]]:
    """The runs, cut wherever the resistance changes and without the unrated ones; their ends, and the other places."""
    envelope = rating.envelope
    runs, places = where_it_can_peak(envelope)
    runs = [
        part for run in runs for part in _divided(run, rating.resistances.changes, envelope.model.geometry.tolerance)
    ]
    negative, _ = rating.resistances_at(_middles(rating, runs))
    is_rated = np.isfinite(negative)
    runs = [run for run, keep in zip(runs, is_rated, strict=True) if keep]
    ends = [envelope.station(run, end) for run in runs for end in (run.start, run.end)]
    ends.sort(key=lambda station: isinstance(station[1], float) and station[0].is_left)  # a left side only if worse
    return runs, [*((envelope.effect, place) for place in places), *ends]


def _divided(run: Run, changes: Sequence[float], tolerance: float) -> list[Run]:
    if run.member is not None:
        return [run]
    inner = [x for x in changes if run.start + 2 * tolerance < x < run.end - 2 * tolerance]
    parts = [(start, end) for start, end in pairwise([run.start, *inner, run.end]) if end - start > 2 * tolerance]
    return [Run(start, end, share=(end - start) / (run.end - run.start)) for start, end in parts]


def _middles(rating: Rating, runs: Sequence[Run]) -> list[Station]:
    return [rating.envelope.station(run, (run.start + run.end) / 2) for run in runs]


def _lies_on(run: Run, is_left: bool, x: float) -> bool:
    return run.start < x <= run.end if is_left else run.start <= x <= run.end


def _is_same_place(rating: Rating, one: object, other: object) -> bool:
    if isinstance(one, float) and isinstance(other, float):
        return bool(abs(one - other) <= rating.envelope.model.geometry.tolerance)
    return one == other


def _along_the_deck(rated: Rated) -> float:
    """To sort by. Other places follow the deck's, and keep their order."""
    _, place = rated.station
    return place if isinstance(place, float) else np.inf


@dataclass(frozen=True)
class _Angles:
    """The score to search by: −arctan(RF / `usual`), which is greatest where the factor is least.

    The factor itself would not do. It grows without limit wherever the live load's effect dies out, as M does at an end
    support, while this angle stays smooth. `usual` is the factors' order of size, so that no digits are lost.
    """

    rating: Rating
    resistance: Floats
    usual: float

    @staticmethod
    def of(rating: Rating, runs: Sequence[Run]) -> "_Angles":
        """The middles of the runs tell the usual size. They are on the search's first grid, which is found once."""
        resistance, grid = rating.resistances_at(_middles(rating, runs)), first_grid(runs)
        on_grid = _demands(rating, resistance, runs, np.arange(len(runs)), grid)
        points_in_a_run = grid.shape[1]
        middles = slice(points_in_a_run // 2, None, points_in_a_run)
        live = on_grid.live[:, middles]
        sizes = resistance + np.abs(on_grid.dead[:, middles])
        is_loaded = (live > 0) & (sizes > 0)
        usual = float((sizes[is_loaded] / live[is_loaded]).min()) if is_loaded.any() else 1.0
        return _Angles(rating, resistance, usual)

    def station(self, run: Run, at: float) -> Station:
        return self.rating.envelope.station(run, at)

    def along(self, runs: Sequence[Run], which: Ints, at: Floats, sides: slice = BOTH_SIDES) -> Floats:
        """The scores at points of the runs. An envelope has two sides to search, and this only one: the worse."""
        factors = _demands(self.rating, self.resistance, runs, which, at).factors.min(axis=0)
        return np.reshape(-np.arctan(factors / self.usual), (1, *at.shape))[sides]


def _demands(rating: Rating, resistance: Floats, runs: Sequence[Run], which: Ints, at: Floats) -> Demands:
    """At a row of points in each of the runs numbered `which`. `resistance` has a column for each run."""
    return rating.demands_on(rating.envelope.quantities(runs, which, at), resistance[:, which.repeat(at.shape[1])])
