"""AASHTO's resistance of a steel bar to an axial force: yielding, fracture and flexural buckling."""

import math
from dataclasses import dataclass

from xlbridge.codes.resistance import plausible
from xlbridge.codes.resistance.tables import confirmed, ksi, table
from xlbridge.errors import InputError
from xlbridge.units import Units

# Beyond these lies a wrong unit.
AREAS = 1e-5, 1.0  # m²
MOST_SPREAD = 40.0  # r²/A, which is about 20 in a wide laced member of light angles
_LEAST_SLENDERNESS = 1.0


@dataclass(frozen=True)
class SteelBar:
    """`length` is the effective length, `net_area` includes shear lag, and `loss` is the fraction of both areas that
    has gone. It leaves the `radius` of gyration unchanged. What is not given is 0."""

    area: float
    yield_strength: float
    radius: float = 0.0
    length: float = 0.0
    tensile_strength: float = 0.0
    net_area: float = 0.0
    loss: float = 0.0
    modulus: float = 0.0
    compression_factor: float = 0.0


@dataclass(frozen=True)
class Buckling:
    """`column` is the nominal resistance Pn, and `design` is φ·Pn."""

    slenderness: float
    euler: float
    column: float
    design: float


@dataclass(frozen=True)
class SteelResistance:
    """Design values, as sizes. None stands for what was not checked."""

    tension: float
    yielding: float
    fracture: float | None
    buckling: Buckling | None
    confirmed: str
    notes: list[str]


def steel_resistance(bar: SteelBar, units: Units) -> SteelResistance:
    """In tension, the lesser of φy·Fy·Ag and φu·Fu·An."""
    _check_strengths(bar, units)
    _check_sizes(bar, units)
    rule, remaining = table("aashto_steel"), 1 - bar.loss
    yielding = rule["yielding_factor"] * bar.yield_strength * bar.area * remaining
    # Where the net area is not known, it is still no more than the gross.
    fracture = rule["fracture_factor"] * bar.tensile_strength * (bar.net_area or bar.area) * remaining
    buckling = _buckling(bar, units) if bar.radius and bar.length else None
    return SteelResistance(
        tension=min(yielding, fracture) if bar.tensile_strength else yielding,
        yielding=yielding,
        fracture=fracture if bar.net_area else None,
        buckling=buckling,
        confirmed=confirmed("aashto_steel"),
        notes=_notes(bar, buckling),
    )


def _buckling(bar: SteelBar, units: Units) -> Buckling:
    """Pn = 0.658^(Po/Pe)·Po where Pe ≥ 0.44·Po, and otherwise 0.877·Pe. Po is the squash load, and Pe Euler's."""
    rule = table("aashto_steel")
    area, slenderness = bar.area * (1 - bar.loss), bar.length / bar.radius
    squash = bar.yield_strength * area
    euler = math.pi**2 * (bar.modulus or rule["modulus"] * ksi(units)) * area / slenderness**2
    if euler >= rule["inelastic_from"] * squash:
        column = rule["inelastic_base"] ** (squash / euler) * squash
    else:
        column = rule["elastic_share"] * euler
    return Buckling(slenderness, euler, column, (bar.compression_factor or rule["compression_factor"]) * column)


def _notes(bar: SteelBar, buckling: Buckling | None) -> list[str]:
    notes = [] if bar.net_area else ["fracture not checked"]
    if not buckling:
        return [*notes, "compression not checked"]
    greatest = table("aashto_slenderness")["greatest"]
    too_slender = [f"slenderness above {greatest}"] if buckling.slenderness > greatest else []
    return [*notes, "local and torsional buckling not checked", *too_slender]


def _check_strengths(bar: SteelBar, units: Units) -> None:
    plausible.check_stress("yield_strength", bar.yield_strength, plausible.STEEL, units)
    if bar.modulus:
        plausible.check_stress("modulus", bar.modulus, plausible.MODULUS, units)
    if bar.tensile_strength:
        plausible.check_stress("tensile_strength", bar.tensile_strength, plausible.STEEL, units)
        if bar.tensile_strength < bar.yield_strength:
            raise InputError("tensile_strength: this is less than the yield strength: check both")
    elif bar.net_area:
        raise InputError("tensile_strength: this is missing: the net area is checked against it")
    if bar.compression_factor > 1:
        raise InputError(
            "compression_factor: {value:g} is more than 1: give φ, such as 0.9", value=bar.compression_factor
        )


def _check_sizes(bar: SteelBar, units: Units) -> None:
    unit = units.length.label
    if not AREAS[0] <= bar.area * units.length.size**2 <= AREAS[1]:
        raise InputError(
            "area: no steel bar has {area:g} {unit}²: with {units}, give it in {unit}²",
            area=bar.area,
            unit=unit,
            units=units.name,
        )
    if bar.net_area > bar.area:
        raise InputError(
            "net_area: this is more than the gross area, {area:g}: give both before any loss", area=bar.area
        )
    if bar.loss >= 1:
        raise InputError("loss: {loss:g} leaves no section: give a fraction, such as 0.15 for 15 %", loss=bar.loss)
    if bar.radius**2 > MOST_SPREAD * bar.area:
        raise InputError(
            "radius: {radius:g} is too large for an area of {area:g}: give it in {unit}",
            radius=bar.radius,
            area=bar.area,
            unit=unit,
        )
    if 0 < bar.length < _LEAST_SLENDERNESS * bar.radius:
        raise InputError("length: this is less than the radius of gyration: give both in {unit}", unit=unit)
