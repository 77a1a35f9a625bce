"""An arch's ring: its first sizing, its sections and the loads on it."""

from typing import Annotated

import numpy as np

from xlbridge import limits
from xlbridge.errors import InputError
from xlbridge.methods.arches import loads, shaping
from xlbridge.methods.arches.rib import Rib
from xlbridge.methods.arches.ring import crown_thickness, springing_reaction
from xlbridge.methods.concrete.section import USUAL_RATIO
from xlbridge.statics.influence.response import response_to
from xlbridge.statics.model.loads import LineLoad, PointLoad
from xlbridge.statics.round_off import tidy
from xlbridge.udfs.arguments import one
from xlbridge.udfs.cells import Cell, Table
from xlbridge.udfs.families.sections import Cover, Ratio, SteelBottom, SteelTop
from xlbridge.udfs.numbers import count, not_negative, positive
from xlbridge.udfs.pairs import read_pairs
from xlbridge.udfs.registry import Argument, Category, cell_function
from xlbridge.udfs.ring_table import Arch, RingTable, Sections, by_columns, numbers, ring_of, sections_at, write_ring
from xlbridge.udfs.structure_table import write_structure

_MOST_VOUSSOIRS = 2_000
_SHORTEST_SPREAD = 1e3
"""Of a wheel's load, in multiples of the distance within which two places are the same."""

Span = Annotated[float, one(positive, "The distance between the springing hinges.")]
Rise = Annotated[float, one(positive, "The height of the crown hinge above them.")]
Allowable = Annotated[float, one(positive, "The allowable compression, in the units of the loads: t/m², not kg/cm².")]
Width = Annotated[float, one(positive, "The width of the strip of arch that is calculated. Default 1.")]
UnitWeight = Annotated[float, one(positive, "The weight of a unit volume of the ring.")]
FillDepth = Annotated[float, one(not_negative, "The depth of fill over the crown.")]
FillWeight = Annotated[float, one(not_negative, "The weight of a unit volume of the fill.")]
Paving = Annotated[float, one(not_negative, "The weight of a unit area of paving.")]


def _voussoir_count(cell: Cell) -> int:
    limits.check_limit(count(cell), _MOST_VOUSSOIRS, "voussoirs", "use fewer")
    return count(cell)


def _wheels(value: Cell) -> list[tuple[float, float]]:
    wheels = [(load, x) for _, load, x in read_pairs(value, "load", "x")]
    if not wheels:
        raise InputError("there is no wheel here: give rows of load, x")
    limits.check_limit(len(wheels), limits.AXLES, "wheels", "give fewer")
    return wheels


Count = Annotated[int, one(_voussoir_count, "The number of voussoirs in the whole span.")]


@cell_function(Category.ARCHES)
def xb_crown_thickness(
    radius: Annotated[float, one(positive, "The axis's radius of curvature at the crown: l²/(8f) for a parabola.")],
    fill_depth: FillDepth,
    fill_weight: FillWeight,
    live: Annotated[float, one(not_negative, "The live load on a unit area, over the whole span.")],
    allowable: Allowable,
    unit_weight: UnitWeight,
    paving: Paving = 0.0,
) -> float:
    """Melan's least thickness at the crown of an arch: (γ₁·U + p)·ρ / (σ − γ·ρ)."""
    return float(tidy(crown_thickness(fill_weight * fill_depth + paving + live, radius, allowable, unit_weight)))


@cell_function(Category.ARCHES)
def xb_springing(
    span: Span,
    rise: Rise,
    dead: Annotated[float, one(not_negative, "G: the dead load of half the arch.")],
    arm: Annotated[float, one(not_negative, "e: the horizontal distance from the springing to G.")],
    live: Annotated[float, one(not_negative, "The live load on a unit length of the whole span.")],
    allowable: Allowable,
    width: Width = 1.0,
) -> Table:
    """The reaction at a springing of a symmetric three-hinged arch, and the least thickness there.

    Columns: `name, value`. Rows: the thrust `H`, the vertical reaction `Q`, their resultant `K`, and
    `thickness`, K/(σ·b).
    """
    thrust, vertical, resultant = springing_reaction(span, rise, dead, arm, live)
    values = tidy([thrust, vertical, resultant, resultant / (allowable * width)]).tolist()
    return by_columns(name=["H", "Q", "K", "thickness"], value=values)


@cell_function(Category.ARCHES)
def xb_ring(
    crown: Annotated[float, one(positive, "The thickness at the crown, in the arch's unit of length.")],
    haunch: Annotated[float, one(positive, "The thickness halfway to a springing. Default: the mean.")] = 0.0,
    springing: Annotated[float, one(positive, "The thickness at the springings. Default: the crown's.")] = 0.0,
    width: Width = 1.0,
    steel_bottom: SteelBottom = 0.0,
    steel_top: SteelTop = 0.0,
    cover: Cover = 0.0,
    ratio: Ratio = USUAL_RATIO,
) -> Table:
    """An arch's ring of concrete, as a table for the other arch functions.

    Each row is an argument's name and its value; such a table may be typed too. The thickness follows a parabola
    through the three that are given. The bottom steel is at the intrados. Areas are in the arch's unit, squared.
    """
    given = {"crown": crown, "haunch": haunch, "springing": springing, "width": width, "ratio": ratio}
    given |= {"steel_bottom": steel_bottom, "steel_top": steel_top, "cover": cover}
    return write_ring(ring_of({name: value for name, value in given.items() if value}))


@cell_function(Category.ARCHES)
def xb_ring_sections(structure: Arch, ring: RingTable, x: Sections = None) -> Table:
    """The axis and the ideal sections of an arch's ring.

    Columns: `x, y, angle, radius, thickness, area, inertia, modulus_top, modulus_bottom, kern_lower, kern_upper`.
    The angle is the axis's slope in degrees, and the radius is blank where it is straight. The two kern points are
    measured from the axis along the joint, positive towards the extrados.
    """
    axis = structure.axis(sections_at(structure, x))
    sections = ring.sections(structure, axis.x)
    lower, upper = np.array([section.kern_limits for section in sections]).T
    properties = "area", "inertia", "modulus_top", "modulus_bottom"
    return by_columns(
        x=numbers(axis.x),
        y=numbers(axis.y, structure.end - structure.start),
        angle=numbers(np.degrees(np.arctan2(axis.sin, axis.cos)), 90),
        radius=[float(tidy(1 / curvature)) if curvature else "" for curvature in axis.curvature],
        thickness=numbers([section.depth for section in sections]),
        **{name: numbers([getattr(section, name) for section in sections]) for name in properties},
        kern_lower=numbers(lower),
        kern_upper=numbers(upper),
    )


@cell_function(Category.ARCHES)
def xb_voussoirs(
    structure: Arch,
    ring: RingTable,
    count: Count,
    unit_weight: UnitWeight,
    fill_depth: FillDepth = 0.0,
    fill_weight: FillWeight = 0.0,
    paving: Paving = 0.0,
) -> Table:
    """The weights of an arch's voussoirs: the ring, the fill up to a level road, and the paving.

    Columns: `voussoir, from, to, ring, fill, paving, weight, x`. The voussoirs are vertical slices of equal
    width, and `x` is where each one's weight acts.
    """
    found = loads.voussoirs(structure, ring, count, unit_weight, fill_depth, fill_weight, paving)
    return by_columns(
        voussoir=numbers(np.arange(1, count + 1)),
        **{"from": numbers(found.edges[:-1]), "to": numbers(found.edges[1:])},
        **{name: numbers(getattr(found, name)) for name in ("ring", "fill", "paving", "weight", "x")},
    )


@cell_function(Category.ARCHES)
def xb_voussoir_loads(
    structure: Arch,
    ring: RingTable,
    count: Count,
    unit_weight: UnitWeight,
    fill_depth: FillDepth = 0.0,
    fill_weight: FillWeight = 0.0,
    paving: Paving = 0.0,
) -> Table:
    """The weights of XB_VOUSSOIRS as a table of loads: one point load for each.

    At the joints between voussoirs these give the forces of the distributed weight.
    """
    found = loads.voussoirs(structure, ring, count, unit_weight, fill_depth, fill_weight, paving)
    return [["point", weight, x] for weight, x in zip(numbers(found.weight), numbers(found.x), strict=True)]


@cell_function(Category.ARCHES)
def xb_funicular_arch(
    span: Span,
    rise: Rise,
    ring: RingTable,
    unit_weight: UnitWeight,
    fill_depth: FillDepth = 0.0,
    fill_weight: FillWeight = 0.0,
    paving: Paving = 0.0,
) -> Table:
    """A three-hinged arch whose axis follows the line of pressure of its own dead load, as a structure table.

    The loads are those of XB_VOUSSOIRS, and cause no moment at the twentieth points of the span. To shape the
    axis for part of the live load too, add that to `paving`.
    """

    def dead_load(rib: Rib) -> list[PointLoad]:
        found = loads.voussoirs(rib, ring, shaping.JOINTS, unit_weight, fill_depth, fill_weight, paving)
        return list(map(PointLoad, found.weight.tolist(), found.x.tolist()))

    return write_structure(shaping.funicular_arch(span, rise, dead_load))


@cell_function(Category.ARCHES)
def xb_wheel_spread(
    structure: Arch,
    ring: RingTable,
    wheels: Annotated[list[tuple[float, float]], Argument(_wheels, "Rows of load, x: the loads on the ring's width.")],
    fill_depth: FillDepth,
    contact: Annotated[float, one(not_negative, "The length of road on which a wheel bears. Default 0.")] = 0.0,
) -> Table:
    """Wheel loads spread at 45° through the fill of an arch, and the thrust that they cause.

    Columns: `wheel, load, x, depth, length, intensity, from, to, area, H`. A wheel covers `length` = contact +
    2·depth with a load of `intensity` on each unit of it. `from` and `to` bound the part on the span, `area` is
    that of the thrust's influence line there, and `H` is intensity × area.
    """
    load, x = np.array(wheels).T
    depth, length = loads.spread(structure, ring, x, fill_depth, contact)
    if length.min() <= _SHORTEST_SPREAD * structure.path.tolerance:
        raise InputError("a wheel has no fill under it to spread through: give a fill_depth, or a contact length")
    start, end = (np.clip(x + side * length / 2, structure.start, structure.end) for side in (-1, 1))
    area = np.array([_thrust_area(structure, a, b) for a, b in zip(start.tolist(), end.tolist(), strict=True)])
    intensity = load / length
    return by_columns(
        wheel=numbers(np.arange(1, len(wheels) + 1)),
        load=numbers(load),
        x=numbers(x),
        depth=numbers(depth),
        length=numbers(length),
        intensity=numbers(intensity),
        **{"from": numbers(start), "to": numbers(end)},
        area=numbers(area),
        H=numbers(intensity * area),
    )


def _thrust_area(rib: Rib, start: float, end: float) -> float:
    """The area of the thrust's influence line from `start` to `end`: the thrust of a unit uniform load there."""
    if end - start <= 2 * rib.path.tolerance:  # the wheel is off the span
        return 0.0
    return float(response_to(rib.model, [LineLoad(1, 1, start, end)]).values([rib.thrust()])[0])
