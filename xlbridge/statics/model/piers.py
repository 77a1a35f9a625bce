"""What load codes call spans and piers, on any structure.

Everything here depends on the structure's shape alone, and not on the order of its rows or on how finely its members
are divided.
"""

from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from xlbridge.statics.arrays import Floats
from xlbridge.statics.model.deck import NO_BEAM, Path
from xlbridge.statics.model.geometry import Geometry


@dataclass(frozen=True)
class Bearing:
    """How one support carries the deck.

    `x` is its place along the deck. `span_ends` are the x at which it holds the deck up: two for a V pier.
    `legs` are the members between it and the deck, if they stand on this support alone.
    """

    x: float
    span_ends: tuple[float, ...]
    legs: frozenset[int] = frozenset()


class Piers:
    """A pier is a support that has others on both sides of it. `nodes` holds the piers' supported nodes."""

    def __init__(self, geometry: Geometry, girder: Path) -> None:
        self._geometry, self._girder = geometry, girder
        self._deck_x = dict(zip(girder.nodes, girder.x, strict=True))
        self._members_at: dict[int, list[tuple[int, int]]] = defaultdict(list)
        for member, (i, j) in enumerate(zip(geometry.i.tolist(), geometry.j.tolist(), strict=True)):
            self._members_at[i].append((member, j))
            self._members_at[j].append((member, i))

        self._bearings = {node: self._bearing(node) for node in geometry.structure.bearing_nodes}
        places = [bearing.x for bearing in self._bearings.values()]
        self._first, self._last = min(places, default=girder.x[0]), max(places, default=girder.x[-1])
        self.nodes = {node for node, bearing in self._bearings.items() if self._is_between_the_ends(bearing.x)}

    @property
    def can_hog(self) -> bool:
        """Whether the bridge as a whole hogs somewhere: over a pier, or at the root of an overhang."""
        overhang = max(self._first - self._girder.x[0], self._girder.x[-1] - self._last)
        return bool(self.nodes) or overhang > self._girder.tolerance

    @property
    def span_ends(self) -> Floats:
        """The x at which one span ends and the next begins, in order. An overhang is a span."""
        x = np.unique([end for bearing in self._bearings.values() for end in bearing.span_ends])
        girder = self._girder
        return x[(x > girder.x[0] + girder.tolerance) & (x < girder.x[-1] - girder.tolerance)]

    def is_leg(self, member: int) -> bool:
        """Whether a member is a column or a leg of any support."""
        return any(member in bearing.legs for bearing in self._bearings.values())

    def carries_a_reaction(self, member: int) -> bool:
        """Whether a member is a leg of a pier, or a post that stands plumb over one."""
        return member in self._legs_and_posts

    @cached_property
    def _legs_and_posts(self) -> set[int]:
        geometry, members = self._geometry, set[int]()
        ends_x = geometry.xy[geometry.ends, 0]
        for node in self.nodes:
            is_plumb = np.abs(ends_x - geometry.xy[node, 0]).max(axis=1) <= geometry.tolerance
            members.update(np.flatnonzero(is_plumb).tolist(), self._bearings[node].legs)
        return members

    def _is_between_the_ends(self, x: float) -> bool:
        return self._first + self._girder.tolerance < x < self._last - self._girder.tolerance

    def _bearing(self, node: int) -> Bearing:
        """A girder's spans end wherever the support's members meet it. A truss's end straight above the support."""
        if node in self._deck_x:
            return Bearing(self._deck_x[node], (self._deck_x[node],))
        members, nodes = self._between_here_and_the_deck(node)
        heads = nodes & self._deck_x.keys()
        reach = [self._deck_x[head] for head in heads] or self._girder.x
        x = min(max(float(self._geometry.xy[node, 0]), min(reach)), max(reach))
        deck_beams = set(self._girder.beams) - {NO_BEAM}
        under_beams = [head for head in heads if any(member in deck_beams for member, _ in self._members_at[head])]
        stands_alone = (nodes - {node}).isdisjoint(self._geometry.structure.supported_nodes)
        span_ends = tuple(self._deck_x[head] for head in under_beams) or (x,)
        return Bearing(x, span_ends, frozenset(members if stands_alone else ()))

    def _between_here_and_the_deck(self, start: int) -> tuple[set[int], set[int]]:
        """The members and nodes that can be reached from a node without passing through the deck."""
        members, nodes, waiting = set(), {start}, [start]
        while waiting:
            for member, other in self._members_at[waiting.pop()]:
                members.add(member)
                if other not in nodes and other not in self._deck_x:
                    waiting.append(other)
                nodes.add(other)
        return members, nodes
