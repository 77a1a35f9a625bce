"""AASHTO's shear resistance, φ·min(Vc + Vs, 0.25·f′c·bv·dv), of normal-weight concrete without prestress."""

import math
from dataclasses import replace

from xlbridge.codes.resistance.shear import ShearResistance, Web
from xlbridge.codes.resistance.tables import confirmed, inch, ksi, table
from xlbridge.errors import InputError
from xlbridge.methods.concrete.bisection import bisect
from xlbridge.statics.round_off import NEAR
from xlbridge.units import Units

_TABLES = "aashto_shear", "aashto_shear_factor", "aashto_shear_depth", "aashto_shallow_section", "aashto_general_shear"


def aashto_shear(web: Web, units: Units) -> ShearResistance:
    """By the simplified method where it is allowed, unless a strain is given; otherwise by the general one."""
    web.check("AASHTO", units)
    if web.cotangent:
        raise InputError("cotangent: AASHTO sets the angle itself: leave this blank")
    if web.strain:
        return _general(web, _checked_strain(web.strain), units)
    if web.axial_stress > 0:
        raise InputError("strain: this is missing: under axial tension AASHTO needs the strain of the stretched bars")
    if _has_least_stirrups(web, units) or _is_shallow(web, units):
        rule = table("aashto_shear")
        return _resistance(web, rule["simplified_beta"], rule["simplified_angle"], "simplified", units)
    found = _general(web, _strain_at_yield(web, units), units)
    notes = ["strain taken at the moment that yields the bars"]
    if not web.height and web.depth < _shallow_height(units):
        notes.append("give height: the simplified method may apply")
    return replace(found, notes=[*found.notes, *notes])


def _checked_strain(strain: float) -> float:
    greatest = table("aashto_general_shear")["greatest_strain"]
    if strain > greatest:
        raise InputError("strain: AASHTO takes at most {greatest:g}: give a plain ratio, not ‰", greatest=greatest)
    return strain


def _root_strength(web: Web, units: Units) -> float:
    """0.0316·√f′c, as a stress."""
    return float(table("aashto_shear")["root_factor"] * math.sqrt(web.concrete / ksi(units)) * ksi(units))


def _has_least_stirrups(web: Web, units: Units) -> bool:
    return web.stirrups * web.steel >= _root_strength(web, units) * web.width * (1 - NEAR)


def _shallow_height(units: Units) -> float:
    """Below it the simplified method needs no stirrups."""
    return float(table("aashto_shallow_section")["height"] * inch(units))


def _is_shallow(web: Web, units: Units) -> bool:
    return bool(0 < web.height < _shallow_height(units) * (1 - NEAR))


def _shear_depth(web: Web) -> float:
    """dv: the given lever arm, or else the greater of 0.9·d and 0.72·h, which it need not be less than.

    The code does not hold 0.72·h to d. We do, as no lever arm can be longer, and a mistyped height must not add to it.
    """
    rule = table("aashto_shear_depth")
    by_height = min(rule["of_height"] * web.height, web.depth)
    return web.lever_arm or float(max(rule["of_effective_depth"] * web.depth, by_height))


def _general(web: Web, strain: float, units: Units) -> ShearResistance:
    """β = 4.8/(1 + 750·εs), times 51/(39 + sxe) without the least stirrups; and θ = 29° + 3500·εs."""
    rule = table("aashto_general_shear")
    unstrained_beta, softening = rule["beta"]
    unstrained_angle, steepening = rule["angle"]
    beta = unstrained_beta / (1 + softening * strain)
    notes = []
    if not _has_least_stirrups(web, units):
        numerator, offset = rule["size_effect"]
        beta *= numerator / (offset + _crack_spacing(web, units))
        notes = ["less than the least stirrups", *([] if web.aggregate else ["aggregate taken as 0"])]
    found = _resistance(web, beta, unstrained_angle + steepening * strain, "general", units)
    return replace(found, strain=strain, notes=[*notes, *found.notes])


def _crack_spacing(web: Web, units: Units) -> float:
    """sxe = sx·1.38/(ag + 0.63) in inches, for a web with no layers of bars within its depth: sx = dv."""
    rule = table("aashto_general_shear")
    numerator, offset = rule["spacing"]
    least, most = rule["spacing_range"]
    spacing = _shear_depth(web) / inch(units) * numerator / (web.aggregate / inch(units) + offset)
    return float(min(max(spacing, least), most))


def _strain_at_yield(web: Web, units: Units) -> float:
    """εs = (Mu/dv + Vu)/(Es·As), with Mu/dv = As·fy and Vu = φ·Vn: the most that a section which also carries its
    moment can have. As in the code, Mu/dv is no less than Vu."""
    strength = web.bar_strength or web.steel
    if not (web.tension_steel and strength):
        raise InputError(
            "without the least stirrups, β = 2 holds only for a height below {shallow:.4g} {unit}: "
            "give such a height; or else tension_steel and steel, or strain, for the general method",
            shallow=_shallow_height(units),
            unit=units.length.label,
        )
    stiffness = table("aashto_bending")["modulus"] * ksi(units) * web.tension_steel

    def is_enough(strain: float) -> bool:
        shear = _general(web, strain, units).design
        return bool(strain * stiffness >= max(web.tension_steel * strength, shear) + shear)

    return bisect(is_enough, 0.0, table("aashto_general_shear")["greatest_strain"])


def _resistance(web: Web, beta: float, angle: float, method: str, units: Units) -> ShearResistance:
    lever_arm, cotangent = _shear_depth(web), 1 / math.tan(math.radians(angle))
    concrete = beta * _root_strength(web, units) * web.width * lever_arm
    stirrups = web.stirrups * web.steel * lever_arm * cotangent
    crushing = table("aashto_shear")["crushing"] * web.concrete * web.width * lever_arm
    return ShearResistance(
        nominal=min(concrete + stirrups, crushing),
        concrete=concrete,
        stirrups=stirrups,
        crushing=crushing,
        factor=table("aashto_shear_factor")["factor"],
        lever_arm=lever_arm,
        cotangent=cotangent,
        method=method,
        confirmed=confirmed(*_TABLES),
        notes=["axial compression not counted"] if web.axial_stress < 0 and not web.strain else [],
        beta=beta,
    )
