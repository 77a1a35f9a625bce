"""The loads on a filled arch: its voussoirs' weights, and wheels spread through the fill."""

from dataclasses import dataclass

import numpy as np

from xlbridge.methods.arches.rib import Rib
from xlbridge.methods.arches.ring import Ring
from xlbridge.statics.arrays import Floats

_STRIPS = 4000  # the weights are summed over this many upright strips, by the midpoint rule


@dataclass(frozen=True)
class Voussoirs:
    """Slices between the verticals at `edges`: the weights in each, and the x of their resultant."""

    edges: Floats
    ring: Floats
    fill: Floats
    paving: Floats
    x: Floats

    @property
    def weight(self) -> Floats:
        return self.ring + self.fill + self.paving


def voussoirs(
    rib: Rib, ring: Ring, count: int, unit_weight: float, fill_depth: float, fill_weight: float, paving: float
) -> Voussoirs:
    """The ring weighs γ·d·ds along its axis. Fill lies between the extrados and a level road."""
    edges = rib.divisions(count)
    x = np.union1d(_steps(rib, np.arange(1.0, _STRIPS)), [*edges, *rib.path.x, rib.crown])
    middle, dx = (x[1:] + x[:-1]) / 2, np.diff(x)
    ds = np.hypot(dx, np.diff(rib.axis(x).y))
    strips = ring.width * np.array(
        [
            unit_weight * ring.thickness(rib, middle) * ds,
            fill_weight * fill(rib, ring, fill_depth, middle) * dx,
            paving * dx,
        ]
    )
    voussoir_of_strip = np.searchsorted(edges[1:-1], middle)

    def by_voussoir(values: Floats) -> Floats:
        return np.asarray(np.bincount(voussoir_of_strip, values, count), dtype=float)

    concrete, earth, paved = map(by_voussoir, strips)
    moment = by_voussoir(strips.sum(axis=0) * middle)
    return Voussoirs(edges, concrete, earth, paved, moment / (concrete + earth + paved))


def fill(rib: Rib, ring: Ring, crown_depth: float, x: Floats) -> Floats:
    """The depth from a level road down to the extrados, given that depth at the crown."""
    halfway = _steps(rib, np.arange(0.5, _STRIPS))  # never at a kink, where the joint has two directions
    axis = rib.axis(np.union1d(halfway, [rib.start, rib.crown, rib.end]))
    half = ring.thickness(rib, axis.x) / 2
    outer_x, outer_y = axis.beside(half)
    crown = np.searchsorted(axis.x, rib.crown)
    outer_x[crown], outer_y[crown] = rib.crown, axis.y[crown] + half[crown]
    extrados = np.interp(x, np.maximum.accumulate(outer_x), outer_y)
    return np.asarray(np.maximum(crown_depth + outer_y[crown] - extrados, 0.0))


def _steps(rib: Rib, numbers: Floats) -> Floats:
    """Close steps of x, closer at the springings, where an axis may be upright."""
    return np.asarray(rib.start + (rib.end - rib.start) * (1 - np.cos(np.pi * numbers / _STRIPS)) / 2)


def spread(rib: Rib, ring: Ring, x: Floats, crown_depth: float, contact: float) -> tuple[Floats, Floats]:
    """The depth of fill under wheels at x, and the length that each covers once spread at 45° through it."""
    depth = fill(rib, ring, crown_depth, np.clip(x, rib.start, rib.end))
    return depth, contact + 2 * depth
