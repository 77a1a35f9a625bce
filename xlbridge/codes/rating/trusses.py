"""A truss rated bar by bar, with any counter-diagonals.

While a diagonal is slack its counter acts, and the panel's posts and chords change force too. So each of those is tried
with and without each counter beside it. On the side that counters make worse, the least of the trials is the exact
factor. On the side that they relieve, every trial is a safe bound, and the closest is taken.
"""

from collections.abc import Sequence
from itertools import combinations
from typing import NamedTuple

import numpy as np

from xlbridge.codes.rating.factor import Demands, Rated, Rating, governing
from xlbridge.methods.counters import Panel
from xlbridge.statics.influence.effects import Effect, Station
from xlbridge.statics.influence.quantities import bar_force
from xlbridge.statics.moving.scores import SENSES
from xlbridge.statics.round_off import tidy


class Counter(NamedTuple):
    """`resistance` is in tension if the panel's diagonal is a tie, and otherwise in compression."""

    panel: Panel
    resistance: float


class _Trial(NamedTuple):
    bar: int
    acting: tuple[Panel, ...] = ()


def rate_bars(rating: Rating, counters: Sequence[Counter]) -> list[Rated]:
    """Each bar that is rated, in the structure's order, and then each counter."""
    bars = range(len(rating.envelope.model.typed.members))
    panels = [counter.panel for counter in counters]
    by_sense = {(bar, sense): _with_counters(bar, sense, panels) for bar in bars for sense in SENSES}
    found = _rate(rating, [*map(_Trial, bars), *(trial for trials in by_sense.values() for trial in trials)])
    slack_in = {panel.diagonal: _slack_sense(panel) for panel in panels}

    def on_one_side(bar: int, sense: int) -> Rated:
        worsening, relieving = by_sense[bar, sense], by_sense[bar, -sense]
        trials = [found[bar, sense, _slack(trial)] for trial in [_Trial(bar), *(worsening or relieving)]]
        if worsening:
            return min(trials, key=lambda each: each.factor)
        return max(trials, key=lambda each: each.factor)  # the closest of the safe bounds

    rated = [governing(on_one_side(bar, sense) for sense in (1, -1) if sense != slack_in.get(bar)) for bar in bars]
    rated_counters = [
        _taken_over(rating, counter, found[counter.panel.diagonal, _slack_sense(counter.panel), ()])
        for counter in counters
    ]
    return [*filter(None, rated), *rated_counters]


def _slack_sense(panel: Panel) -> int:
    """The sign of the force that the diagonal cannot take. An acting counter gives the same to the panel's sides."""
    return -1 if panel.is_tie else 1


def _slack(trial: _Trial) -> tuple[int, ...]:
    return tuple(panel.diagonal for panel in trial.acting)


def _with_counters(bar: int, sense: int, panels: Sequence[Panel]) -> list[_Trial]:
    """With one or both of the counters beside the bar that would make this sign worse."""
    beside = [panel for panel in panels if bar in panel.sides and _slack_sense(panel) == sense]
    return [_Trial(bar, acting) for count in (1, 2) for acting in combinations(beside, count)]


def _rate(rating: Rating, trials: Sequence[_Trial]) -> dict[tuple[int, int, tuple[int, ...]], Rated]:
    """By bar, sense and slack diagonals. To slacken a diagonal, the panel is tightened by minus its force."""
    members = rating.envelope.model.typed.members
    stations: list[Station] = [(Effect.N, members[trial.bar].name) for trial in trials]
    forces = [bar_force(bar, *((panel.diagonal, -panel.sides[bar]) for panel in acting)) for bar, acting in trials]
    sides = rating.demands_on(forces, rating.resistances_at(stations)).on_each_side(stations)
    return {
        (trial.bar, rated.sense, _slack(trial)): rated._replace(slack=_slack(trial))
        for trial, both in zip(trials, sides, strict=True)
        for rated in both
    }


def _taken_over(rating: Rating, counter: Counter, diagonal: Rated) -> Rated:
    """The counter carries what its diagonal would, with the other sign, and in proportion to their lengths."""
    panel, geometry = counter.panel, rating.envelope.model.geometry
    ratio, sense = panel.length / float(geometry.length[panel.diagonal]), -diagonal.sense
    sizes = ratio * diagonal.sense * diagonal.dead, ratio * diagonal.sense * diagonal.live, counter.resistance
    demands = Demands(*(np.full((len(SENSES), 1), size) for size in tidy(sizes)))
    (sides,) = demands.on_each_side([(Effect.N, panel.counter_name(geometry))])
    return sides[SENSES.index(sense)]._replace(slack=(panel.diagonal,))
