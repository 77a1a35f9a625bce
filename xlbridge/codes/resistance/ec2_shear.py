"""EC2's shear resistance: that of the concrete alone, or that of a truss of stirrups and struts. They do not add."""

import math

from xlbridge.codes.resistance import plausible
from xlbridge.codes.resistance.shear import ShearResistance, Web
from xlbridge.codes.resistance.tables import confirmed, megapascal, millimetre, table
from xlbridge.errors import InputError
from xlbridge.units import Units

_TABLES = "ec2_shear", "ec2_materials"


def ec2_shear(web: Web, units: Units) -> ShearResistance:
    web.check("EC2", units)
    if web.strain:
        raise InputError("strain: only AASHTO uses this: leave it blank")
    if -web.axial_stress >= _design_strength(web):
        raise InputError(
            "axial_stress: {stress:g} alone crushes a concrete whose design strength is {strength:g}: check its unit",
            stress=web.axial_stress,
            strength=_design_strength(web),
        )
    return _with_stirrups(web, units) if web.stirrups else _without_stirrups(web, units)


def _without_stirrups(web: Web, units: Units) -> ShearResistance:
    """VRd,c, but no more than 0.5·bw·d·ν·fcd."""
    concrete = _concrete_alone(web, units)
    crushing = table("ec2_crushing")["without_stirrups"] * web.width * web.depth * _strut_strength(web, units)
    return ShearResistance(
        nominal=min(concrete, crushing),
        concrete=concrete,
        stirrups=0.0,
        crushing=crushing,
        factor=1.0,
        lever_arm=None,
        cotangent=None,
        method="concrete",
        confirmed=confirmed(*_TABLES, *(["ec2_crushing"] if crushing < concrete else [])),
        notes=_concrete_notes(web),
    )


def _with_stirrups(web: Web, units: Units) -> ShearResistance:
    """The lesser of VRd,s = (Asw/s)·fywd·z·cot θ and VRd,max = αcw·bw·ν·fcd·z/(cot θ + tan θ); or VRd,c if more."""
    concrete, lever_arm = _concrete_alone(web, units), _lever_arm(web)
    ties = web.stirrups * web.steel / table("ec2_materials")["steel_factor"]  # (Asw/s)·fywd
    struts = web.width * _strut_strength(web, units) * _thrust_factor(web)  # αcw·bw·ν·fcd
    cotangent = _cotangent(web, ties, struts)
    stirrups = ties * lever_arm * cotangent
    crushing = struts * lever_arm / (cotangent + 1 / cotangent)
    truss = min(stirrups, crushing)
    alone = min(concrete, struts * lever_arm / 2)  # no more than the struts can carry at any angle
    truss_governs = truss >= alone
    return ShearResistance(
        nominal=max(truss, alone),
        concrete=concrete,
        stirrups=stirrups,
        crushing=crushing,
        factor=1.0,
        lever_arm=lever_arm,
        cotangent=cotangent,
        method="truss" if truss_governs else "concrete",
        confirmed=confirmed(*_TABLES, "ec2_lever_arm", *(["ec2_crushing"] if _thrust_factor(web) < 1 else [])),
        notes=([] if truss_governs else _concrete_notes(web)) + _stirrup_notes(web, units),
    )


def _design_strength(web: Web) -> float:
    """fcd."""
    return float(web.concrete / table("ec2_materials")["concrete_factor"])


def _strut_strength(web: Web, units: Units) -> float:
    """ν·fcd."""
    share, vanishes_at = table("ec2_shear")["cracked_strength"]
    return float(share * (1 - web.concrete / megapascal(units) / vanishes_at) * _design_strength(web))


def _thrust_factor(web: Web) -> float:
    """αcw, where a large thrust weakens the struts. What a smaller one would add is not counted."""
    return float(min(table("ec2_crushing")["under_thrust"] * (1 + web.axial_stress / _design_strength(web)), 1.0))


def _concrete_alone(web: Web, units: Units) -> float:
    """VRd,c = [max(CRd,c·k·∛(100·ρl·fck), vmin) + k1·σcp]·bw·d."""
    rule, strength = table("ec2_shear"), web.concrete / megapascal(units)
    size = min(1 + math.sqrt(rule["size_depth"] * millimetre(units) / web.depth), rule["greatest_size_factor"])
    steel_ratio = min(web.tension_steel / (web.width * web.depth), rule["greatest_steel_ratio"])
    by_steel = rule["concrete"] * size * math.cbrt(100 * steel_ratio * strength)
    least = rule["least"] * size**1.5 * math.sqrt(strength)
    thrust = min(-web.axial_stress, rule["greatest_axial"] * _design_strength(web))
    stress = max(by_steel, least) * megapascal(units) + rule["axial"] * thrust
    return float(max(stress, 0.0) * web.width * web.depth)


def _lever_arm(web: Web) -> float:
    share = table("ec2_lever_arm")["of_effective_depth"]
    if web.axial_stress and not web.lever_arm:
        raise InputError("lever_arm: this is missing: z = {share:g}·d holds only without axial force", share=share)
    return web.lever_arm or float(share * web.depth)


def _cotangent(web: Web, ties: float, struts: float) -> float:
    """Unless it is given, the best: the nearest in the range to that at which stirrups and struts fail together."""
    low, high = table("ec2_shear")["cotangent"]
    if not web.cotangent:
        return float(min(max(math.sqrt(max(struts / ties - 1, 0.0)), low), high))
    if not low <= web.cotangent <= high:
        raise InputError(
            "cotangent: {value:g} is outside EC2's range: give from {low:g} to {high:g}, or leave it blank",
            value=web.cotangent,
            low=low,
            high=high,
        )
    return web.cotangent


def _concrete_notes(web: Web) -> list[str]:
    return [] if web.tension_steel else ["tension steel taken as 0"]


def _stirrup_notes(web: Web, units: Units) -> list[str]:
    least = table("ec2_ranges")["least_stirrups"] * math.sqrt(web.concrete / megapascal(units)) * megapascal(units)
    too_few = ["less than the least stirrups"] if web.stirrups * web.steel < least * web.width else []
    return too_few + plausible.ec2_steel_notes(web.steel, units)
