"""The three checks of an arch: its line of pressure, its influence lines and the geometric method."""

import math
from dataclasses import replace
from typing import Annotated, get_args

import numpy as np

from xlbridge.errors import InputError, located
from xlbridge.methods.arches import rib
from xlbridge.methods.arches.geometric import funicular
from xlbridge.methods.arches.stresses import edge_stresses, rib_extremes
from xlbridge.statics.arrays import Floats
from xlbridge.statics.influence.muller_breslau import in_batches, influence_lines
from xlbridge.statics.influence.outlines import outline
from xlbridge.statics.influence.response import response_to
from xlbridge.statics.model.model import Position
from xlbridge.statics.round_off import tidy
from xlbridge.udfs.arguments import Dead, Loads, Moving, one, positions, word
from xlbridge.udfs.cells import Table
from xlbridge.udfs.numbers import number, positive
from xlbridge.udfs.places import Shaped, position
from xlbridge.udfs.registry import Category, cell_function
from xlbridge.udfs.ring_table import Arch, RingTable, Sections, by_columns, numbers, sections_at

ArchEffect = Annotated[
    rib.ArchEffect,
    word(get_args(rib.ArchEffect), "H (thrust), M-upper or M-lower (the moment about that kern point), V, M or N."),
]

_STEPS_TO_A_CURVE = 20


@cell_function(Category.ARCHES)
def xb_pressure_line(structure: Arch, ring: RingTable, loads: Loads, x: Sections = None) -> Table:
    """The line of pressure in an arch: where the resultant crosses each joint, against the kern.

    Columns: `x, N, V, M, e, kern_lower, kern_upper, kern, centre_x, centre_y`. The eccentricity e = −M/N and the
    kern points are measured from the axis along the joint, positive towards the extrados. `kern` is `inside`,
    `edge` or `outside`. The last two columns are the centre of pressure, to draw. Where N is 0 there is none.
    """
    axis = structure.axis(sections_at(structure, x))
    sections, response = ring.sections(structure, axis.x), response_to(structure.model, loads)
    n, v, m = (response.values(structure.quantities(effect, axis.x, sections)) for effect in ("N", "V", "M"))
    e = np.divide(-m, n, out=np.zeros_like(m), where=n != 0)
    lower, upper = np.array([section.kern_limits for section in sections]).T
    centre_x, centre_y = axis.beside(e)

    def blank_without_force(values: Floats) -> list[float | str]:
        return [value if force else "" for value, force in zip(numbers(values), n, strict=True)]

    return by_columns(
        x=numbers(axis.x),
        N=numbers(n),
        V=numbers(v),
        M=numbers(m),
        e=blank_without_force(e),
        kern_lower=numbers(lower),
        kern_upper=numbers(upper),
        kern=[section.kern_position(*forces) for section, *forces in zip(sections, n, m, strict=True)],
        centre_x=blank_without_force(centre_x),
        centre_y=blank_without_force(centre_y),
    )


@cell_function(Category.ARCHES)
def xb_arch_influence(
    structure: Arch,
    ring: RingTable,
    at: Annotated[Position, replace(one(position, "The x of the section."), is_position=True)],
    x: Annotated[
        Shaped[Position] | None, positions(position, "Where the unit load stands. Leave it out for the whole lines.")
    ] = None,
) -> Table:
    """The influence lines of an arch's thrust, and of both kern moments and the shear at a section.

    Columns: `x, H, M_upper, M_lower, V`. The moment about the upper kern point gives the stress at the intrados,
    and that about the lower one the stress at the extrados. Whole lines list both sides of a jump.
    """
    with located("at"):
        where = structure.model.x_of(at)
    section = ring.sections(structure, np.array([where]))[0]
    effects: tuple[rib.ArchEffect, ...] = "H", "M-upper", "M-lower", "V"
    lines = influence_lines(structure.model, [structure.quantity_at(effect, where, section) for effect in effects])
    if x is None:
        stations, ordinates = outline(lines, 1 if structure.model.geometry.pieces else _STEPS_TO_A_CURVE)
    else:
        stations = sections_at(structure, x)
        ordinates = lines.ordinates(np.tile(stations, (len(effects), 1)))
    thrust, upper, lower, shear = map(numbers, ordinates, lines.scale)
    return by_columns(x=numbers(stations), H=thrust, M_upper=upper, M_lower=lower, V=shear)


@cell_function(Category.ARCHES)
def xb_arch_areas(structure: Arch, ring: RingTable, effect: ArchEffect, x: Sections = None) -> Table:
    """The areas and the load-dividing points of an arch's influence lines, for many sections.

    Columns: `x, positive, negative, divide1, divide2`. A line changes sign at its dividing points; those that it
    lacks are blank. A line of a fixed arch that has more adds `divide3` and so on.
    """
    at = sections_at(structure, x)
    areas, points = [], []
    for lines in in_batches(structure.model, structure.quantities(effect, at, ring.sections(structure, at))):
        areas.append(tidy(lines.areas, lines.area_scale))
        points += [lines.neutral_points(line) for line in range(len(lines.scale))]
    negative, positive = np.hstack(areas)
    divides: dict[str, list[float | str]] = {
        f"divide{k + 1}": [each[k] if k < len(each) else "" for each in points]
        for k in range(max(2, *map(len, points)))
    }
    return by_columns(x=numbers(at), positive=numbers(positive), negative=numbers(negative), **divides)


@cell_function(Category.ARCHES)
def xb_arch_envelope(
    structure: Arch, ring: RingTable, moving: Moving, effect: ArchEffect, dead: Dead = None, x: Sections = None
) -> Table:
    """The exact extremes of an arch's thrust, kern moments or shear under a moving load, with any dead load added.

    Columns: `x, min, max`. Axles act as point loads, with no spread through the fill.
    """
    at = sections_at(structure, x)
    least, greatest = rib_extremes(structure, ring, moving, effect, dead or (), at)
    return by_columns(x=numbers(at), min=numbers(least), max=numbers(greatest))


@cell_function(Category.ARCHES)
def xb_edge_stresses(structure: Arch, ring: RingTable, moving: Moving, dead: Dead = None, x: Sections = None) -> Table:
    """The extreme stresses at an arch's extrados (top) and intrados (bottom), from the kern moments.

    Columns: `x, top_min, top_max, bottom_min, bottom_max, Z_top, Z_bottom, steel_top, steel_bottom`. The concrete's
    stresses are those of the uncracked section, tension positive. Z is the whole tension at a face, and the
    steel's stress is Z over its area: blank where there is tension and no steel.
    """
    at = sections_at(structure, x)
    sections = ring.sections(structure, at)
    upper, lower = (
        zip(*rib_extremes(structure, ring, moving, effect, dead or (), at), strict=True)
        for effect in ("M-upper", "M-lower")
    )
    found = list(map(edge_stresses, sections, upper, lower))
    top_min, top_max = np.array([each.top for each in found]).T
    bottom_min, bottom_max = np.array([each.bottom for each in found]).T
    pull_top, pull_bottom = np.array([(each.pull_top, each.pull_bottom) for each in found]).T
    return by_columns(
        x=numbers(at),
        top_min=numbers(top_min),
        top_max=numbers(top_max),
        bottom_min=numbers(bottom_min),
        bottom_max=numbers(bottom_max),
        Z_top=numbers(pull_top),
        Z_bottom=numbers(pull_bottom),
        steel_top=_steel_stresses(pull_top, ring.steel_top),
        steel_bottom=_steel_stresses(pull_bottom, ring.steel_bottom),
    )


def _steel_stresses(tensions: Floats, area: float) -> list[float | str]:
    if area:
        return numbers(tensions / area)
    return ["" if tension else 0.0 for tension in tensions]


@cell_function(Category.ARCHES)
def xb_diagonal_force(
    shear: Annotated[float, one(number, "The arch's shear Q at the panel.")],
    angle: Annotated[float, one(positive, "α: the angle between the diagonal and the chord, in degrees.")],
) -> float:
    """The force Q/sin α in a diagonal of a braced arch whose chords are about parallel.

    It is a tension under a positive shear if the diagonal runs from the top chord on the left to the bottom chord
    on the right. For a diagonal that leans the other way, change the sign.
    """
    if angle >= 180:
        raise InputError("angle: {angle:g} must be less than 180 degrees", angle=angle)
    return float(tidy(shear / math.sin(math.radians(angle))))


@cell_function(Category.ARCHES)
def xb_geometric_method(structure: Arch, loads: Loads, x: Sections = None) -> Table:
    """M and N in a three-hinged arch, from the funicular polygon through its hinges: M = H·(z − y).

    Columns: `x, y, z, H, Q, M, N`. y is the height of the axis and z that of the polygon. H and Q are the
    horizontal and upward parts of the polygon's ray, and N is its projection on the axis, tension positive.
    """
    found = funicular(structure, loads, sections_at(structure, x))
    span, force = structure.end - structure.start, abs(found.thrust)
    return by_columns(
        x=numbers(found.axis.x),
        y=numbers(found.axis.y, span),
        z=numbers(found.z, span),
        H=numbers(np.full_like(found.z, found.thrust)),
        Q=numbers(found.vertical, force),
        M=numbers(found.moment, force * span),
        N=numbers(found.axial, force),
    )
