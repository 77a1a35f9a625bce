"""An effect's envelope, which can be read exactly at any section, and the runs along which it is searched."""

import math
from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from xlbridge.statics.arrays import Floats, Ints
from xlbridge.statics.influence.effects import Effect, Station
from xlbridge.statics.influence.places import quantity_at
from xlbridge.statics.influence.quantities import NUMBERS_IN_A_QUANTITY, Quantity
from xlbridge.statics.influence.stations import concentrated_loads
from xlbridge.statics.model.loading import Loading
from xlbridge.statics.model.loads import Load, placed
from xlbridge.statics.model.model import Along
from xlbridge.statics.moving.extremes import extremes
from xlbridge.statics.moving.scores import SENSES
from xlbridge.statics.moving.trains import MovingLoad
from xlbridge.statics.round_off import NEAR, tidy
from xlbridge.statics.solver.solved_model import SolvedModel

BOTH_SIDES = slice(0, 2)

_FIRST_SECTIONS = 1000
_PARTS_OF_A_RUN = 40
_FEWEST_PARTS_OF_A_SHARE = 16


class Run(NamedTuple):
    """A length over which the effect has no jump: of the deck by x, or of a `member` by the fraction along it.

    One that was cut out of a longer run is this `share` of that run's length.
    """

    start: float
    end: float
    member: str | None = None
    share: float = 1.0


@dataclass(frozen=True)
class Envelope:
    model: SolvedModel
    moving: MovingLoad
    effect: Effect
    dead: Sequence[Load] = ()

    @property
    def key(self) -> Hashable:
        """All that tells it from another envelope of the same model."""
        return self.moving, self.effect, tuple(self.dead)

    def scores(self, stations: Sequence[Station]) -> Floats:
        """Minus the least values, and the greatest values: a row each."""
        return self._scores([quantity_at(self.model, effect, place) for effect, place in stations], SENSES)

    def station(self, run: Run, at: float) -> Station:
        """At either end of a run, it is on the run's own side."""
        if run.member is not None:
            member, _ = self.model.member(run.member)
            right_end = run.start if self.model.geometry.flipped[member] else run.end
            is_left = at == right_end and 0 < at < 1
            return self.effect.on_the_left if is_left else self.effect.on_the_right, Along(run.member, at)
        return self.effect.on_the_left if at == run.end else self.effect.on_the_right, at

    def quantities(self, runs: Sequence[Run], which: Ints, at: Floats) -> list[Quantity]:
        """At a row of points `at` in each of the runs numbered `which`. Every search starts with the same ones."""

        def find() -> list[Quantity]:
            rows = zip(which.tolist(), at.tolist(), strict=True)
            return [quantity_at(self.model, *self.station(runs[run], x)) for run, points in rows for x in points]

        key = "quantities", self.effect, tuple(runs), which.tobytes(), at.tobytes()
        return self.model.memory.recall(key, find, NUMBERS_IN_A_QUANTITY * at.size)

    def along(self, runs: Sequence[Run], which: Ints, at: Floats, sides: slice = BOTH_SIDES) -> Floats:
        """The scores there: for each of the `sides`, an array in the shape of `at`."""
        return self._scores(self.quantities(runs, which, at), [*SENSES][sides]).reshape(-1, *at.shape)

    def _scores(self, quantities: Sequence[Quantity], senses: Sequence[int]) -> Floats:
        values = extremes(self.model, self.moving, quantities, self.dead, self.effect, senses)
        return np.asarray(np.array(senses)[:, None] * values)

    def deck_runs(self) -> list[Run]:
        """The deck, cut at its nodes and under the concentrated dead loads."""
        girder = self.model.deck.girder
        cuts = [x for x, node in zip(girder.x, girder.nodes, strict=True) if self.model.is_typed_node(node)]
        cuts += [x for x, _ in concentrated_loads(self.model, self.dead)]
        return [Run(start, end) for start, end in pairwise(sorted(cuts)) if end - start > 2 * girder.tolerance]

    def member_runs(self, index: int) -> list[Run]:
        """A beam off the deck, cut under its concentrated dead loads. It has none if the effect peaks at its ends:
        with no load between them, a straight beam's N and V are constant and its M is linear."""
        member, geometry = self.model.typed.members[index], self.model.geometry
        is_loaded = any(piece in self._dead_loading.spans for piece in geometry.pieces_of(index).members)
        if not (is_loaded or member.curve or self.effect.is_movement):
            return []
        cuts = [1 - t if geometry.flipped[index] else t for t in self._dead_loading.load_points(index)]
        ends = sorted({0.0, *tidy(cuts, 1.0).tolist(), 1.0})
        return [Run(start, end, member.name) for start, end in pairwise(ends) if end - start > 2 * NEAR]

    @cached_property
    def _dead_loading(self) -> Loading:
        """All the cases together, only to see where their loads stand."""
        return placed(self.model, [load.times(1.0) for load in self.dead])


def first_grid(runs: Sequence[Run]) -> Floats:
    """The points at which a search starts: a row for each run, which takes in its ends and its middle.

    A share of a run needs fewer parts than the whole would, for none to be longer.
    """
    wanted = max(_PARTS_OF_A_RUN * max(run.share for run in runs), _FEWEST_PARTS_OF_A_SHARE)
    affordable = _FIRST_SECTIONS / len(runs)
    parts = max(4 * min(math.ceil(wanted / 4), math.floor(affordable / 4)), 2)
    return np.asarray(np.linspace([run.start for run in runs], [run.end for run in runs], parts + 1, axis=1))
