"""Plane sections and Hooke's law, with the concrete's tension counted or not. Both balance N and M exactly.

N is positive in tension. M is about mid-depth, and positive when it stretches the bottom.
This is for the rectangle. `layered_stresses` takes the same steps for any shape, by sums over its layers.
"""

import math
from functools import partial

from xlbridge.errors import InputError
from xlbridge.methods.concrete.neutral_axis import cracked_faces
from xlbridge.methods.concrete.section import Section
from xlbridge.methods.concrete.stresses import Stresses, plane
from xlbridge.statics.round_off import ROUND_OFF


def uncracked(section: Section, axial: float, moment: float) -> Stresses:
    """The concrete takes tension too."""
    top, bottom = section.uncracked_faces(axial, moment)
    return plane(section, top, bottom, cracks=False)


def cracked(section: Section, axial: float, moment: float) -> Stresses:
    """The concrete takes no tension."""
    whole = uncracked(section, axial, moment)
    if whole.state == "compressed":
        return whole
    if not section.steel:
        refuse_unless_concrete_can_bear(section.depth, axial, moment)
    if axial > 0 and (tie := _steel_alone(section, axial, moment)):
        return tie
    # The section turns about the centroid of what would carry N alone.
    pivot = section.drop if axial <= 0 else section.arm * (section.steel_bottom - section.steel_top) / section.steel
    if moment > axial * pivot:
        return _top_compressed(section, axial, moment)
    return _top_compressed(section.upside_down(), axial, -moment).upside_down(section.depth)


def refuse_unless_concrete_can_bear(depth: float, axial: float, moment: float) -> None:
    if axial >= 0:
        raise InputError("a section without steel has no equilibrium unless N is a compression (negative): add steel")
    if abs(moment) >= -axial * depth / 2 * (1 - ROUND_OFF):
        raise InputError(
            "the force acts {eccentricity:g} from mid-depth, which is not within the section, so without steel there "
            "is no equilibrium: add steel, or deepen the section",
            eccentricity=abs(moment / axial),
        )


def _steel_alone(section: Section, axial: float, moment: float) -> Stresses | None:
    """The section cracked right through, if the steel can carry the tension with neither face closing."""
    s = section
    if not (s.steel_top and s.steel_bottom and s.arm):  # one layer: the force must run along it
        below_middle = s.arm if s.steel_bottom else -s.arm
        if abs(moment - axial * below_middle) > ROUND_OFF * axial * s.depth:
            return None
        uniform = axial / s.steel / s.ratio
        return plane(s, uniform, uniform, cracks=True)
    # The lever rule gives each layer's stress over n, and the plane through the two runs on to the faces.
    at_top_bars = (axial - moment / s.arm) / (2 * s.ratio * s.steel_top)
    at_bottom_bars = (axial + moment / s.arm) / (2 * s.ratio * s.steel_bottom)
    across_cover = (at_bottom_bars - at_top_bars) * s.cover / (2 * s.arm)
    top, bottom = at_top_bars - across_cover, at_bottom_bars + across_cover
    return plane(s, top, bottom, cracks=True) if min(top, bottom) >= 0 else None


def _top_compressed(section: Section, axial: float, moment: float) -> Stresses:
    faces = cracked_faces(partial(_resultants, section), _bending_axis(section), section.depth, axial, moment)
    return plane(section, *faces, cracks=True)


def _bending_axis(s: Section) -> float:
    """The root of S(x) = 0."""
    if not s.steel:
        return 0.0
    depth = (s.steel_top * s.cover + s.steel_bottom * (s.depth - s.cover)) / s.steel
    return 2 * depth / (1 + math.sqrt(1 + 2 * s.width * depth / (s.ratio * s.steel)))


def _resultants(s: Section, x: float) -> tuple[float, float]:
    """S and J: the force, and the moment about mid-depth, of the stresses z − x."""
    concrete = -s.width * x * x / 2
    top, bottom = s.ratio * s.steel_top * (s.cover - x), s.ratio * s.steel_bottom * (s.depth - s.cover - x)
    return concrete + top + bottom, concrete * (x / 3 - s.depth / 2) + (bottom - top) * s.arm
