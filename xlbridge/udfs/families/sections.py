"""Stresses in reinforced-concrete sections."""

from typing import Annotated, get_args

from xlbridge.methods.concrete import layered_stresses, methods
from xlbridge.methods.concrete.ideal_section import KernPosition
from xlbridge.methods.concrete.section import USUAL_RATIO, Section
from xlbridge.methods.concrete.stresses import Stresses
from xlbridge.statics.round_off import tidy
from xlbridge.udfs.arguments import one, word
from xlbridge.udfs.cells import Table
from xlbridge.udfs.named_values import named_values
from xlbridge.udfs.numbers import not_negative, number, positive
from xlbridge.udfs.registry import Category, cell_function
from xlbridge.udfs.section_table import BarRows, Outline, layered_section

Axial = Annotated[float, one(number, "The axial force N: tension positive, compression negative.")]
Moment = Annotated[float, one(number, "The moment about mid-depth: positive when it stretches the bottom.")]
Width = Annotated[float, one(positive, "The width b. Use one unit of length throughout, in the moment too.")]
Depth = Annotated[float, one(positive, "The whole depth h.")]
SteelBottom = Annotated[float, one(not_negative, "The area of the bottom steel: 0 for none.")]
SteelTop = Annotated[float, one(not_negative, "The area of the top steel: 0 for none.")]
Cover = Annotated[float, one(not_negative, "From each face to the centre of its bars.")]
Ratio = Annotated[float, one(positive, "The modular ratio n = Es/Ec. Default 15.")]
Method = Annotated[
    methods.Method,
    word(get_args(methods.Method), "cracked (default), uncracked, approximate, lever-arm or lever-arm-third."),
]
Allowable = Annotated[
    float | None,
    one(
        positive,
        "The concrete's allowable compression, positive: uncracked gives way to cracked past a fifth of it in "
        "tension. That rule was meant for about 4 MPa (40 kg/cm², 0.6 ksi). Above that, give greatest_tension too.",
    ),
]
GreatestTension = Annotated[
    float | None,
    one(
        positive,
        "The most tension that the concrete may take: past it, uncracked gives way to cracked. The workbooks take "
        "1 MPa (10.2 kg/cm², 0.145 ksi). Give it in the units of the results. Default: no such limit.",
    ),
]


@cell_function(Category.SECTIONS)
def xb_rc_stress(
    axial: Axial,
    moment: Moment,
    width: Width,
    depth: Depth,
    steel_bottom: SteelBottom,
    steel_top: SteelTop,
    cover: Cover,
    ratio: Ratio = USUAL_RATIO,
    method: Method = "cracked",
    allowable: Allowable = None,
    greatest_tension: GreatestTension = None,
) -> Table:
    """Working stresses in a reinforced-concrete rectangle under N and M, tension positive.

    Columns: `name, value`. Rows: `concrete_top`, `concrete_bottom`, `steel_top`, `steel_bottom` (0 where there is
    no steel), `neutral_axis` (down from the top, perhaps outside the section; blank if there is none), `state` and
    `kern`. The state is `compressed` (all of it), `uncracked` (concrete tension is counted), `cracked`, `tension`
    (cracked right through) or `unloaded`. `kern` says where the force acts: `inside`, `edge` or `outside`.
    """
    section = Section(width, depth, steel_bottom, steel_top, cover, ratio)
    found = methods.stresses(section, axial, moment, method, allowable, greatest_tension)
    return _stress_table(found, depth, section.kern_position(axial, moment))


def _stress_table(found: Stresses, depth: float, kern: KernPosition) -> Table:
    stresses = [found.concrete_top, found.concrete_bottom, found.steel_top, found.steel_bottom]
    concrete_top, concrete_bottom, steel_top, steel_bottom = tidy(stresses, max(map(abs, stresses))).tolist()
    return [
        ["name", "value"],
        ["concrete_top", concrete_top],
        ["concrete_bottom", concrete_bottom],
        ["steel_top", steel_top],
        ["steel_bottom", steel_bottom],
        ["neutral_axis", "" if found.neutral_axis is None else float(tidy(found.neutral_axis, depth))],
        ["state", found.state],
        ["kern", kern],
    ]


@cell_function(Category.SECTIONS)
def xb_concrete_stress(
    axial: Axial,
    moment: Moment,
    width: Width,
    depth: Depth,
    steel_bottom: SteelBottom,
    steel_top: SteelTop,
    cover: Cover,
    ratio: Ratio = USUAL_RATIO,
    method: Method = "cracked",
    allowable: Allowable = None,
    greatest_tension: GreatestTension = None,
) -> float:
    """The stress at the most compressed concrete fibre: negative, or 0 if the section is cracked right through."""
    section = Section(width, depth, steel_bottom, steel_top, cover, ratio)
    return float(tidy(methods.stresses(section, axial, moment, method, allowable, greatest_tension).concrete))


@cell_function(Category.SECTIONS)
def xb_steel_stress(
    axial: Axial,
    moment: Moment,
    width: Width,
    depth: Depth,
    steel_bottom: SteelBottom,
    steel_top: SteelTop,
    cover: Cover,
    ratio: Ratio = USUAL_RATIO,
    method: Method = "cracked",
    allowable: Allowable = None,
    greatest_tension: GreatestTension = None,
) -> float:
    """The steel stress that is largest in size, with its sign: tension positive."""
    section = Section(width, depth, steel_bottom, steel_top, cover, ratio)
    found = methods.stresses(section, axial, moment, method, allowable, greatest_tension)
    return float(tidy(found.steel, abs(found.concrete)))


@cell_function(Category.SECTIONS)
def xb_rc_section(
    width: Width,
    depth: Depth,
    steel_bottom: SteelBottom = 0.0,
    steel_top: SteelTop = 0.0,
    cover: Cover = 0.0,
    ratio: Ratio = USUAL_RATIO,
) -> Table:
    """The ideal section of a reinforced-concrete rectangle, b·h + n·ΣAs, and its kern.

    Columns: `name, value`. Rows: `area`, `centroid` (down from the top), `inertia` (about the centroid),
    `modulus_top`, `modulus_bottom`, `kern_top` and `kern_bottom` (from the centroid, up and down), and
    `least_plain_kern`, the least radius in any direction of the kern of the rectangle without its steel.
    """
    section = Section(width, depth, steel_bottom, steel_top, cover, ratio)
    names = "area centroid inertia modulus_top modulus_bottom kern_top kern_bottom least_plain_kern"
    return named_values({name: getattr(section, name) for name in names.split()})


@cell_function(Category.SECTIONS)
def xb_section_stress(
    axial: Axial, moment: Moment, outline: Outline, bars: BarRows, ratio: Ratio = USUAL_RATIO
) -> Table:
    """Working stresses in a cracked T, I, box or other layered section under N and M, tension positive.

    Columns: `name, value`. The rows are those of XB_RC_STRESS. `steel_top` and `steel_bottom` are the stresses of the
    highest and the lowest bars; a lone layer belongs to the nearer face, and the other reads 0. M is about mid-depth,
    which in a T is not the centroid: if yours is about a point at the depth s, give M + N·(s − h/2).
    """
    section = layered_section(outline, bars, ratio)
    found = layered_stresses.cracked(section, axial, moment)
    return _stress_table(found, section.depth, section.kern_position(axial, moment))


@cell_function(Category.SECTIONS)
def xb_section_properties(outline: Outline, bars: BarRows = (), ratio: Ratio = USUAL_RATIO) -> Table:
    """The uncracked ideal section of a T, I, box or other layered section: all its concrete, and n times its bars.

    Columns: `name, value`. Rows: `area`, `centroid` (down from the top), `inertia` (about the centroid), `modulus_top`,
    `modulus_bottom`, `kern_top` and `kern_bottom` (from the centroid, up and down), `depth`, `concrete_area` (for its
    weight) and `steel` (the bars' area).
    """
    section = layered_section(outline, bars, ratio)
    names = "area centroid inertia modulus_top modulus_bottom kern_top kern_bottom depth concrete_area steel"
    return named_values({name: getattr(section, name) for name in names.split()})
