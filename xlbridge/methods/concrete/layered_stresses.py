"""Working stresses in a layered section whose concrete takes no tension, and the moment that they allow.

N is positive in tension. M is about mid-depth, and positive when it stretches the bottom.
"""

from dataclasses import dataclass
from functools import partial
from typing import Literal

from xlbridge.methods.concrete.bisection import bisect
from xlbridge.methods.concrete.elastic import refuse_unless_concrete_can_bear
from xlbridge.methods.concrete.layered import LayeredSection
from xlbridge.methods.concrete.neutral_axis import cracked_faces
from xlbridge.methods.concrete.stresses import UNLOADED, Stresses, plane_through
from xlbridge.statics.round_off import NEAR, ROUND_OFF

Faces = tuple[float, float]
"""The strains at the top and at the bottom, times Ec."""


def cracked(section: LayeredSection, axial: float, moment: float) -> Stresses:
    """The steel's two stresses are those of the highest and the lowest bars, between which all the others lie."""
    if abs(moment) <= ROUND_OFF * abs(axial) * section.depth:
        moment = 0.0
    if not axial and not moment:
        return UNLOADED
    faces = _faces(section, axial, moment)
    return plane_through(faces, section.depth, _outer_bars(section), section.ratio, cracks=True)


@dataclass(frozen=True)
class AllowableMoment:
    """`neutral_axis` and `inertia` are those of the cracked section."""

    moment: float
    governs: Literal["concrete", "steel"]
    neutral_axis: float
    inertia: float


def allowable_moment(section: LayeredSection, concrete: float, steel: float) -> AllowableMoment:
    """The sagging moment that brings the concrete, or any bar, to its allowable stress."""
    if not section.bars:
        return AllowableMoment(0.0, "steel", 0.0, 0.0)
    x = _bending_axis(section)
    inertia = section.ideal_moments(x, x)[2]
    concrete_use = x / inertia / concrete  # under a unit moment
    steel_use = section.ratio * max(abs(bars.depth - x) for bars in section.bars) / inertia / steel
    if concrete_use > steel_use:
        return AllowableMoment(1 / concrete_use, "concrete", x, inertia)
    return AllowableMoment(1 / steel_use, "steel", x, inertia)


def _outer_bars(section: LayeredSection) -> tuple[float | None, float | None]:
    """The depths of the top and the bottom steel. A lone layer belongs to the nearer face."""
    depths = sorted(bars.depth for bars in section.bars)
    if not depths:
        return None, None
    below_middle = 2 * depths[0] / section.depth - 1
    if depths[0] < depths[-1] or (len(depths) > 1 and abs(below_middle) <= NEAR):
        return depths[0], depths[-1]
    return (depths[0], None) if below_middle < -NEAR else (None, depths[0])


def _faces(section: LayeredSection, axial: float, moment: float) -> Faces:
    whole = section.uncracked_faces(axial, moment)
    if max(whole) <= ROUND_OFF * -min(whole):
        return whole
    if not section.bars:
        refuse_unless_concrete_can_bear(section.depth, axial, moment)
    if axial > 0 and (tie := _steel_alone(section, axial, moment)):
        return tie
    # The section turns about the centroid of what would carry N alone.
    pivot = section.centroid if axial <= 0 else _steel_centroid(section)
    if moment > axial * (pivot - section.depth / 2):
        return _top_compressed(section, axial, moment)
    bottom, top = _top_compressed(section.upside_down(), axial, -moment)
    return top, bottom


def _steel_centroid(section: LayeredSection) -> float:
    return sum(bars.area * bars.depth for bars in section.bars) / section.steel


def _steel_alone(section: LayeredSection, axial: float, moment: float) -> Faces | None:
    """The section cracked right through, if the steel can carry the tension with neither face closing."""
    centroid, h = _steel_centroid(section), section.depth
    area, _, inertia = section.ideal_moments(0.0, centroid)
    mean, central = axial / area, moment - axial * (centroid - h / 2)
    if inertia <= area * (NEAR * h) ** 2:  # one layer: the force must run along it
        return (mean, mean) if abs(central) <= ROUND_OFF * axial * h else None
    faces = mean - central * centroid / inertia, mean + central * (h - centroid) / inertia
    return faces if min(faces) >= 0 else None


def _top_compressed(section: LayeredSection, axial: float, moment: float) -> Faces:
    return cracked_faces(partial(_resultants, section), _bending_axis(section), section.depth, axial, moment)


def _bending_axis(section: LayeredSection) -> float:
    """The root of S(x) = 0."""
    return bisect(lambda x: _resultants(section, x)[0] <= 0, 0.0, section.depth) if section.bars else 0.0


def _resultants(section: LayeredSection, x: float) -> tuple[float, float]:
    """S and J: the force, and the moment about mid-depth, of the stresses z − x."""
    _, first, second = section.ideal_moments(x, x)
    return first, second + first * (x - section.depth / 2)
