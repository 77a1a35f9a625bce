"""The hand approximations to the cracked section. They do not balance N and M exactly.

Each is written for a moment that stretches the bottom.
"""

from dataclasses import replace

from xlbridge.errors import InputError
from xlbridge.methods.concrete.elastic import uncracked
from xlbridge.methods.concrete.section import Section
from xlbridge.methods.concrete.stresses import Stresses

_LEVER_ARM = 7 / 8


def tension_force(width: float, depth: float, edge: float, opposite: float) -> float:
    """Z: the volume of the tensile stresses, where they run linearly from `edge` to no more at the `opposite` one."""
    if edge <= 0:
        return 0.0
    if opposite >= 0:
        return width * depth * (edge + opposite) / 2
    return width * edge / 2 * depth * edge / (edge - opposite)


def approximate(section: Section, axial: float, moment: float) -> Stresses:
    """σ = N/(b·h) ± 6·M/(b·h²) as if there were no steel; the stretched steel then takes all the tension, Z.

    Compressed steel is given n times the stress at its face.
    """
    if tie := _tie(section, axial, moment):
        return tie
    plain = uncracked(Section(section.width, section.depth), axial, moment)
    top, bottom = min(plain.concrete_top, 0.0), plain.concrete_bottom
    steel_top = section.ratio * top if section.steel_top else 0.0
    if plain.state == "compressed":
        return replace(plain, steel_top=steel_top, steel_bottom=section.ratio * bottom if section.steel_bottom else 0.0)
    force = tension_force(section.width, section.depth, bottom, plain.concrete_top)
    return Stresses(top, 0.0, steel_top, _stress(force, section.steel_bottom), plain.neutral_axis, "cracked")


def lever_arm(section: Section, axial: float, moment: float) -> Stresses:
    """The steel takes M/(⅞·h′), and the neutral axis is assumed at ⅜·h."""
    return _by_lever_arm(section, axial, moment, 3 / 8 * section.depth)


def lever_arm_third(section: Section, axial: float, moment: float) -> Stresses:
    """The steel takes M/(⅞·h′), and the neutral axis is assumed at ⅓·h′."""
    return _by_lever_arm(section, axial, moment, (section.depth - section.cover) / 3)


def _by_lever_arm(section: Section, axial: float, moment: float, axis: float) -> Stresses:
    """A compression is spread over the concrete and relieves no steel. A tension is moved to the steel."""
    if tie := _tie(section, axial, moment):
        return tie
    tension = max(axial, 0.0)
    direct = min(axial, 0.0) / (section.width * section.depth)
    if not moment:
        return Stresses(direct, direct, steel_top=0.0, steel_bottom=0.0, neutral_axis=None, state="compressed")
    effective_depth = section.depth - section.cover
    about_steel = moment - tension * section.arm
    steel = _stress(about_steel / (_LEVER_ARM * effective_depth), section.steel_bottom)
    bending = steel / section.ratio * axis / (effective_depth - axis)
    return Stresses(
        concrete_top=direct - bending,
        concrete_bottom=0.0,
        steel_top=0.0,
        steel_bottom=steel + tension / section.steel_bottom,
        neutral_axis=axis,
        state="cracked",
    )


def _tie(section: Section, axial: float, moment: float) -> Stresses | None:
    """A tension between the two layers of steel is shared between them by the lever rule."""
    if axial <= 0 or moment > axial * section.arm:
        return None
    by_areas = axial * section.steel_top / (section.steel or 1.0)  # for two layers that are both at mid-depth
    in_top = (axial - moment / section.arm) / 2 if section.arm else by_areas
    top, bottom = _stress(in_top, section.steel_top), _stress(axial - in_top, section.steel_bottom)
    return Stresses(0.0, 0.0, steel_top=top, steel_bottom=bottom, neutral_axis=None, state="tension")


def _stress(force: float, area: float) -> float:
    if force and not area:
        raise InputError("this method gives all tension to the steel, and a stretched face has none: add steel there")
    return force / area if force else 0.0
