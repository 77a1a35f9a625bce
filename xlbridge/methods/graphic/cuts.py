"""The sets of a few bars whose cutting parts a truss in two."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property
from itertools import combinations

import numpy as np

from xlbridge.statics.arrays import Bools
from xlbridge.statics.model.geometry import Geometry

Cut = tuple[int, ...]


class Cuts:
    """A set of bars is a cut if it meets every closed ring of bars an even number of times.

    Each bar outside a spanning tree closes one ring. A bar's `rings` has a bit for each ring that it is on,
    so the bars of a cut are those whose `rings` cancel under exclusive or. In graph theory the rings are the
    fundamental cycles, and the cuts are the cut space, which is orthogonal to them.
    """

    def __init__(self, g: Geometry) -> None:
        self.ends = list(zip(g.i.tolist(), g.j.tolist(), strict=True))
        self.joints: list[list[int]] = [[] for _ in g.xy]
        for bar, ends in enumerate(self.ends):
            for node in ends:
                self.joints[node].append(bar)
        self.rings = [1 << bar for bar in range(len(self.ends))]
        self._beyond = np.zeros((len(self.ends), len(g.xy)), dtype=bool)
        self._piece = np.zeros(len(g.xy), dtype=np.intp)
        # From the tree's tips inward: a bar of the tree is on the rings that the other bars at its far node leave open.
        for node, bar in reversed(self._tree(g)):
            self.rings[bar], self._beyond[bar, node] = 0, True
            for other in self.joints[node]:
                if other != bar:
                    self.rings[bar] ^= self.rings[other]
                    self._beyond[bar] |= self._beyond[other]
        self._singles: dict[int, list[int]] = defaultdict(list)
        for bar, rings in enumerate(self.rings):
            self._singles[rings].append(bar)

    def short(self, bar: int) -> Iterator[Cut]:
        """The cuts through this bar and at most two others, and those round its two joints."""
        rings, singles = self.rings[bar], self._singles
        if not rings:
            yield (bar,)
        yield from ((bar, other) for other in singles[rings] if other != bar)
        for second, others in enumerate(self.rings):
            for third in singles.get(rings ^ others, ()):
                if second < third and bar not in (second, third):
                    yield bar, second, third
        for node in self.ends[bar]:
            if len(self.joints[node]) > 3:
                yield bar, *(other for other in self.joints[node] if other != bar)

    def long(self, bar: int) -> Iterator[Cut]:
        """The cuts through this bar and three others."""
        for second, others in enumerate(self.rings):
            for pair in self._pairs.get(self.rings[bar] ^ others, ()):
                if second < pair[0] and bar not in (second, *pair):
                    yield bar, second, *pair

    def left_part(self, cut: Cut) -> Bools:
        """The nodes that stay with the leftmost one."""
        beyond = np.logical_xor.reduce(self._beyond[list(cut)])
        return np.asarray(~beyond & (self._piece == self._piece[self.ends[cut[0]][0]]))

    @cached_property
    def _pairs(self) -> dict[int, list[tuple[int, int]]]:
        pairs = defaultdict(list)
        for a, b in combinations(range(len(self.rings)), 2):
            pairs[self.rings[a] ^ self.rings[b]].append((a, b))
        return pairs

    def _tree(self, g: Geometry) -> list[tuple[int, int]]:
        """Each node with the bar that first reaches it, from the leftmost node of each piece outward."""
        reached: list[tuple[int, int]] = []
        seen = set()
        for root in np.lexsort(g.xy.T[::-1]).tolist():
            piece = [] if root in seen else [root]
            seen.add(root)
            for node in piece:
                for bar in self.joints[node]:
                    if (other := sum(self.ends[bar]) - node) not in seen:
                        seen.add(other)
                        piece.append(other)
                        reached.append((other, bar))
            self._piece[piece] = root
        return reached
