"""Resistances that change along the deck or from member to member, and the one that holds at a place."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from xlbridge.errors import InputError
from xlbridge.statics.influence.effects import Effect, Station
from xlbridge.statics.influence.quantities import Quantity
from xlbridge.statics.influence.stations import nodes_with_a_jump
from xlbridge.statics.model.deck import NO_BEAM
from xlbridge.statics.model.model import Along, Place
from xlbridge.statics.solver.solved_model import SolvedModel


class Resistance(NamedTuple):
    """Two sizes: against the effect's least value, and against its greatest."""

    negative: float
    positive: float

    def swapped(self) -> "Resistance":
        return Resistance(self.positive, self.negative)


UNRATED = Resistance(math.inf, math.inf)
"""Of a place that the user leaves out on purpose."""


class Stretch(NamedTuple):
    start: float
    end: float
    resistance: Resistance


def smallest(resistances: Iterable[Resistance]) -> Resistance:
    negatives, positives = zip(*resistances, strict=True)
    return Resistance(min(negatives), min(positives))


@dataclass(frozen=True)
class Resistances:
    """Against one `effect` of one structure. Where several hold at a place, the smallest counts.

    A stretch has the signs of the deck, on which M is positive sagging. One of the `members` has the member's own.
    """

    model: SolvedModel
    effect: Effect
    everywhere: Resistance | None = None
    stretches: Sequence[Stretch] = ()
    members: Mapping[int, Resistance] = field(default_factory=dict)
    supports: Mapping[int, Resistance] = field(default_factory=dict)

    @property
    def changes(self) -> list[float]:
        """The x at which a stretch starts or ends."""
        return sorted({x for stretch in self.stretches for x in (stretch.start, stretch.end)})

    def at(self, station: Station, quantity: Quantity) -> Resistance:
        """With the signs that the quantity has. A place that has none is refused."""
        if self.everywhere is not None:
            return self.everywhere
        if quantity.support is not None:
            return self._of_support(quantity.support)
        effect, place = station
        if quantity.member is None:  # a cut through a whole truss
            return self._on_deck(self._x_of(place), effect.is_left, [])
        geometry, cut = self.model.geometry, quantity.cuts[0]
        member, _ = geometry.whole_of(cut.member, cut.t)
        if cut.member not in self._deck_beams:
            return self._of_member(member)
        if quantity.letter:  # one value for the whole member
            return self._along_whole(member)
        x, _ = geometry.on_chord(cut.member, cut.t)
        found = self._on_deck(x, cut.left, self._members_at(x, member, place))
        return found.swapped() if cut.m < 0 else found

    def _of_support(self, node: int) -> Resistance:
        x = float(self.model.geometry.xy[node, 0])
        found = [self.supports[node]] if node in self.supports else []
        found += self._covering(x)
        if not found:
            raise InputError(
                'resistance: support {name} has none: add a row "{name}, , positive, negative"',
                name=self.model.geometry.node_name(node),
            )
        return UNRATED if UNRATED in found else smallest(found)

    def _of_member(self, member: int) -> Resistance:
        if member not in self.members:
            raise InputError(
                'resistance: member {name} has none: add a row "{name}, , positive, negative", '
                'or "{name}, , unrated" to leave it out',
                name=self.model.typed.members[member].name,
            )
        return self.members[member]

    def _along_whole(self, member: int) -> Resistance:
        typed = self.model.typed.members[member]
        left, right = sorted(self.model.geometry.xy[[typed.start, typed.end], 0].tolist())
        ends = [left, *(x for x in self.changes if left < x < right), right]
        middles = [(a + b) / 2 for a, b in pairwise(ends)]
        return smallest(self._on_deck(x, False, [member]) for x in [*ends[1:-1], *middles])

    def _on_deck(self, x: float, is_left: bool, members: Sequence[int]) -> Resistance:
        own = [self._with_deck_signs(member) for member in members if member in self.members]
        if self._is_left_out(x, is_left) or (own and all(each == UNRATED for each in own)):
            return UNRATED
        found = [each for each in own + self._covering(x) if each != UNRATED]
        if not found:
            raise self._gap_at(x)
        return smallest(found)

    def _members_at(self, x: float, member: int, place: Place) -> list[int]:
        """The member that is cut. Where it runs on into another with the same moment, both must carry that."""
        if isinstance(place, Along) or self.effect.letter != "M" or self._jumps_at(x):
            return [member]
        geometry, girder = self.model.geometry, self.model.deck.girder
        beams = (girder.beams[girder.locate(x, is_left)[0]] for is_left in (True, False))
        return [geometry.whole_of(beam, 0.0)[0] for beam in beams if beam in self._deck_beams]

    def _with_deck_signs(self, member: int) -> Resistance:
        is_reversed = self.effect.letter == "M" and self.model.geometry.flipped[member]
        return self.members[member].swapped() if is_reversed else self.members[member]

    def _covering(self, x: float) -> list[Resistance]:
        """Those of the stretches that hold at x, their own two ends included."""
        slack = self.model.geometry.tolerance
        return [each.resistance for each in self.stretches if each.start - slack <= x <= each.end + slack]

    def _is_left_out(self, x: float, is_left: bool) -> bool:
        """The edge of an unrated stretch is rated, but where the effect jumps, each side is judged by itself."""
        girder = self.model.deck.girder
        sides = [-1 if is_left else 1] if self._jumps_at(x) else [-1, 1]
        beside = [min(max(x + 3 * side * girder.tolerance, girder.x[0]), girder.x[-1]) for side in sides]
        return all(UNRATED in self._covering(each) for each in beside)

    def _jumps_at(self, x: float) -> bool:
        return self.model.deck.girder.snap(x) in self._jumps

    def _gap_at(self, x: float) -> InputError:
        girder = self.model.deck.girder
        return InputError(
            "resistance: the deck has none from x = {start:.10g} to {end:.10g}: "
            'add a row "from, to, positive, negative", or "from, to, unrated" to leave it out',
            start=max([girder.x[0], *(each for each in self.changes if each < x)]),
            end=min([girder.x[-1], *(each for each in self.changes if each > x)]),
        )

    def _x_of(self, place: Place) -> float:
        place = self.model.name_or_x(place)
        if isinstance(place, float):
            return place
        geometry = self.model.geometry
        return float(geometry.xy[geometry.node(str(place)), 0])

    @cached_property
    def _deck_beams(self) -> set[int]:
        return set(self.model.deck.girder.beams) - {NO_BEAM}

    @cached_property
    def _jumps(self) -> set[float]:
        girder = self.model.deck.girder
        nodes = nodes_with_a_jump(self.model, self.effect)
        return {x for node, x in zip(girder.nodes[1:-1], girder.x[1:-1], strict=True) if node in nodes}
