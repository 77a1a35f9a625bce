"""What a concrete section can carry in bending."""

import math
from typing import Annotated

from xlbridge import limits
from xlbridge.codes.resistance import plausible
from xlbridge.codes.resistance.bending import DesignPoint, Interaction
from xlbridge.codes.resistance.bending_rules import bending_rules
from xlbridge.errors import InputError
from xlbridge.methods.concrete.layered import LayeredSection
from xlbridge.methods.concrete.layered_stresses import allowable_moment
from xlbridge.methods.concrete.section import USUAL_RATIO
from xlbridge.methods.concrete.ultimate import Failure
from xlbridge.statics.round_off import tidy_one
from xlbridge.udfs.arguments import UnitSystem, one
from xlbridge.udfs.cells import Table
from xlbridge.udfs.named_values import Entry, named_values
from xlbridge.udfs.numbers import count, number, positive
from xlbridge.udfs.registry import Category, cell_function
from xlbridge.udfs.section_table import BarRows, Outline, layered_section
from xlbridge.udfs.strengths import CodeWord, Concrete, Steel
from xlbridge.units import Units

_SIGNS = "sagging", "hogging"
_USUAL_POINTS = 41
_STEEL_OVER_CONCRETE = 1, 200  # of their allowable stresses: beyond these, they are swapped or in two units


@cell_function(Category.RESISTANCE)
def xb_allowable_moment(
    outline: Outline,
    bars: BarRows,
    concrete: Annotated[
        float, one(positive, "The concrete's allowable compression, in force per the outline's length².")
    ],
    steel: Annotated[float, one(positive, "The bars' allowable stress, in the same unit.")],
    ratio: Annotated[float, one(positive, "The modular ratio n = Es/Ec. Default 15.")] = USUAL_RATIO,
) -> Table:
    """The moments at which a cracked section first reaches an allowable stress, with no axial force.

    Columns: `name, value`. Rows: `sagging` and `hogging`, as sizes. Then `sagging governs` (`concrete` or `steel`),
    `sagging neutral axis` (from the compressed face) and `sagging inertia` (cracked), and the same three for hogging.
    """
    least, greatest = _STEEL_OVER_CONCRETE
    if not least < steel / concrete < greatest:
        raise InputError(
            "steel: {steel:g} does not go with {concrete:g} for the concrete: "
            "give the concrete's stress first, and both in one unit",
            steel=steel,
            concrete=concrete,
        )
    section = layered_section(outline, bars, ratio)
    found = [allowable_moment(each, concrete, steel) for each in (section, section.upside_down())]
    rows: dict[str, Entry] = {sign: each.moment for sign, each in zip(_SIGNS, found, strict=True)}
    for sign, each in zip(_SIGNS, found, strict=True):
        rows[f"{sign} governs"] = each.governs
        rows[f"{sign} neutral axis"] = each.neutral_axis
        rows[f"{sign} inertia"] = each.inertia
    return named_values(rows)


@cell_function(Category.RESISTANCE)
def xb_moment_resistance(
    outline: Outline,
    bars: BarRows,
    concrete: Concrete,
    steel: Steel,
    code: CodeWord,
    units: UnitSystem,
    axial: Annotated[float, one(number, "The factored axial force: tension positive. Default 0.")] = 0.0,
) -> Table:
    """The design moments of a reinforced-concrete section about its mid-depth, by strain compatibility.

    Columns: `name, value`. Rows: `sagging` and `hogging`, as sizes. A negative one means that under this axial force
    the section needs at least that moment of the other sign. Then `sagging nominal`, `sagging factor` (φ; 1 for EC2),
    `sagging neutral axis` (from the compressed face), `sagging steel strain` (of the farthest bars) and
    `sagging lever arm`, and the same five for hogging. Last come `confirmed`, the greatest axial `tension` and
    `compression` as sizes, and a `note`.
    """
    rules = bending_rules(code, concrete, steel, units)
    section = _plausible_section(outline, bars, units)
    notes = list(rules.notes)
    if section.bars or axial:
        diagram = Interaction(section, rules)
        points, tension, compression = diagram.under(axial), diagram.tension, diagram.compression
    else:
        nothing = DesignPoint(Failure(0.0, 0.0, 0.0, math.inf, None), rules.factor(math.inf))
        points, tension, compression = (nothing, nothing), 0.0, math.nan
        notes.append("no bars")
    scale = (tension + abs(axial)) * section.depth
    moments = [tidy_one(point.moment, scale) for point in points]
    rows: dict[str, Entry] = dict(zip(_SIGNS, moments, strict=True))
    for sign, point in zip(_SIGNS, points, strict=True):
        rows[f"{sign} nominal"] = tidy_one(point.nominal.moment, scale)
        rows[f"{sign} factor"] = point.factor
        rows[f"{sign} neutral axis"] = point.nominal.neutral_axis
        rows[f"{sign} steel strain"] = point.nominal.steel_strain
        rows[f"{sign} lever arm"] = point.nominal.lever_arm
    if min(moments) < 0:
        notes.append("this axial force is not carried at mid-depth")
    if axial < 0:
        notes.append("slenderness and least eccentricity not included")
    rows |= {"confirmed": rules.confirmed, "tension": tension, "compression": compression, "note": "; ".join(notes)}
    return named_values(rows)


@cell_function(Category.RESISTANCE)
def xb_interaction(
    outline: Outline,
    bars: BarRows,
    concrete: Concrete,
    steel: Steel,
    code: CodeWord,
    units: UnitSystem,
    points: Annotated[int, one(count, "How many rows, 3 or more. Default 41.")] = _USUAL_POINTS,
) -> Table:
    """The design N–M diagram of a reinforced-concrete section, from its greatest tension to its greatest compression.

    Columns: `axial` (tension positive; one row is at 0), `sagging` and `hogging` as XB_MOMENT_RESISTANCE gives them,
    and `confirmed`. The section carries a moment M about mid-depth if −hogging ≤ M ≤ sagging.
    """
    if points < 3:
        raise InputError("points: a diagram needs its two ends and N = 0: give 3 or more")
    limits.check_limit(points, limits.SECTION_ROWS, "points", "give fewer")
    rules = bending_rules(code, concrete, steel, units)
    section = _plausible_section(outline, bars, units)
    diagram = Interaction(section, rules)
    rows: Table = [["axial", *_SIGNS, "confirmed"]]
    for axial in diagram.forces(points):
        moments = (
            tidy_one(each.moment, (diagram.tension + abs(axial)) * section.depth) for each in diagram.under(axial)
        )
        rows.append([tidy_one(axial, 0.0), *moments, rules.confirmed])
    return rows


def _plausible_section(outline: Outline, bars: BarRows, units: Units) -> LayeredSection:
    plausible.check_depth("outline", outline[-1].bottom, units)
    plausible.check_width("outline", max(max(each.top_width, each.bottom_width) for each in outline), units)
    return layered_section(outline, bars)
