"""The rib of an arch: the beams along a structure's deck, seen as one axis."""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Literal

import numpy as np

from xlbridge.errors import InputError
from xlbridge.methods.concrete.section import Section
from xlbridge.statics.arrays import Floats
from xlbridge.statics.influence.effects import Effect
from xlbridge.statics.influence.places import quantity_at
from xlbridge.statics.influence.quantities import Cut, Quantity, at_cut
from xlbridge.statics.model.deck import NO_BEAM
from xlbridge.statics.round_off import tidy
from xlbridge.statics.solver.solved_model import SolvedModel

ArchEffect = Literal["H", "M-upper", "M-lower", "V", "M", "N"]

_STATIONS = 20


@dataclass(frozen=True)
class Axis:
    """Points of the axis, with the direction and the curvature just right of each."""

    x: Floats
    y: Floats
    cos: Floats
    sin: Floats
    curvature: Floats

    def beside(self, distance: Floats) -> tuple[Floats, Floats]:
        """The points that far along the joints, towards the extrados."""
        return self.x - distance * self.sin, self.y + distance * self.cos


class Rib:
    def __init__(self, model: SolvedModel) -> None:
        self.model, self.path = model, model.deck.girder
        self.start, self.end = self.path.x[0], self.path.x[-1]
        if NO_BEAM in self.path.beams:
            raise InputError("its deck is not a line of beams, so it has no rib: give a table from XB_ARCH")
        inner = self.axis(np.linspace(self.start, self.end, _STATIONS + 1))
        if (inner.y - np.interp(inner.x, inner.x[[0, -1]], inner.y[[0, -1]])).max() <= self.path.tolerance:
            raise InputError("its deck does not rise between its ends, so it is no arch: give a table from XB_ARCH")

    @cached_property
    def hinges(self) -> list[float]:
        """The x of each hinge between the springings."""
        g = self.model.geometry
        joints = zip(self.path.x[1:-1], pairwise(self.path.beams), strict=True)
        return [x for x, (before, after) in joints if not (g.held_j[before] and g.held_i[after])]

    @cached_property
    def crown(self) -> float:
        """The x of the one hinge, or else of node C, or else of midspan."""
        if len(self.hinges) == 1:
            return self.hinges[0]
        node = self.model.geometry.find_node("C")
        if node is not None and node in self.path.nodes[1:-1]:
            return self.path.x[self.path.nodes.index(node)]
        return (self.start + self.end) / 2

    @property
    def stations(self) -> Floats:
        """The tenth points of each half."""
        return self.divisions(_STATIONS)

    def divisions(self, parts: int) -> Floats:
        """The ends of equal lengths of span. If their number is even, half lie on each side of the crown."""
        corners = [self.start, self.end] if parts % 2 else [self.start, self.crown, self.end]
        x = np.interp(np.linspace(0, 1, parts + 1), np.linspace(0, 1, len(corners)), corners)
        return tidy(x, self.end - self.start)

    def from_crown(self, x: Floats) -> Floats:
        """0 at the crown, and 1 at either springing."""
        return np.interp(x, [self.start, self.crown, self.end], [1.0, 0.0, 1.0])

    def axis(self, x: Floats) -> Axis:
        g, path = self.model.geometry, self.path
        beams = np.array(path.beams)[np.searchsorted(path.x[1:-1], x + path.tolerance, side="right")]
        axis = Axis(x, np.interp(x, path.x, g.xy[path.nodes, 1]), g.cos[beams], g.sin[beams], np.zeros_like(x))
        for beam in g.curves.keys() & set(beams.tolist()):
            curve, on = g.curves[beam], np.flatnonzero(beams == beam)
            cos, sin = curve.tangent(x[on])
            axis.y[on], axis.curvature[on] = curve.height(x[on]), curve.curvature(cos)
            axis.cos[on], axis.sin[on] = cos, sin
        return axis

    def thrust(self) -> Quantity:
        """H: the horizontal reaction at the left springing."""
        return quantity_at(self.model, Effect.H, self.model.geometry.node_name(self.path.nodes[0]))

    def quantity_at(self, effect: ArchEffect, x: float, section: Section) -> Quantity:
        """The moment about a kern point k above the axis is M + N·k."""
        if effect == "H":
            return self.thrust()
        if effect not in ("M-upper", "M-lower"):
            return quantity_at(self.model, Effect(effect), x)
        lower, upper = section.kern_limits
        segment, t = self.path.locate(x)
        cut = Cut(self.path.beams[segment], t, t == 1.0, n=upper if effect == "M-upper" else lower, m=1.0)
        return at_cut(self.model, cut)

    def quantities(self, effect: ArchEffect, x: Floats, sections: list[Section]) -> list[Quantity]:
        return [self.quantity_at(effect, at, section) for at, section in zip(x.tolist(), sections, strict=True)]
