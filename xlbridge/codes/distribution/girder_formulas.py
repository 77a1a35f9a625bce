"""AASHTO LRFD's formulas for a concrete deck on girders, each within its range. They give lanes for one girder."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Literal

from xlbridge.codes.distribution.formula_basis import INCHES_IN_A_FOOT
from xlbridge.codes.distribution.lanes import length_of
from xlbridge.codes.sources import figures
from xlbridge.errors import InputError
from xlbridge.statics.round_off import NEAR
from xlbridge.units import Units

Action = Literal["moment", "shear"]
Loaded = Literal["one_lane", "more_lanes"]


def longitudinal_stiffness(ratio: float, inertia: float, area: float, eccentricity: float) -> float:
    """Kg = n·(I + A·eg²)."""
    return ratio * (inertia + area * eccentricity**2)


@dataclass(frozen=True)
class GirderDeck:
    """Equal girders, equally spaced. All lengths are in the `units`' own, and the skew is in degrees.

    `stiffness` is Kg. `kerb` is de: how far the kerb's face lies outside the first girder.
    """

    units: Units
    span: float
    spacing: float
    girders: int
    roadway: float
    slab: float
    stiffness: float
    skew: float
    kerb: float

    @property
    def stiffness_term(self) -> float:
        """k = Kg/(L·ts³)."""
        return self.stiffness / (self.span * self.slab**3)

    @property
    def foot(self) -> float:
        return length_of(_girders(), self.units)

    @property
    def is_widely_spaced(self) -> bool:
        return self.spacing > self.range_of("spacing")[1] * (1 + NEAR)

    @property
    def has_few_girders(self) -> bool:
        return bool(self.girders < _girders()["range"]["fewest_girders"])

    def range_of(self, name: str) -> tuple[float, float]:
        """In the user's units."""
        inch = self.foot / INCHES_IN_A_FOOT
        if name == "slab":
            key, unit = "slab_inches", inch
        elif name == "stiffness":
            key, unit = "stiffness_inches4", inch**4
        else:
            key, unit = name, self.foot
        least, most = _girders()["range"][key]
        return least * unit, most * unit

    def refuse_outside_range(self, name: str, value: float) -> None:
        least, most = self.range_of(name)
        if not least - NEAR * abs(least) <= value <= most + NEAR * most:
            raise InputError(
                "{value:g} is outside the range of AASHTO's formulas, {least:.5g} to {most:.5g} {unit}: "
                "check that it is in {unit}, or use the lever rule (XB_GIRDER_SHARE)",
                value=value,
                least=least,
                most=most,
                unit=self.units.length.label + ("⁴" if name == "stiffness" else ""),
            ).at(name)


def _girders() -> Mapping[str, Any]:
    table: Mapping[str, Any] = figures("distribution")["girders"]
    return table


def interior_share(deck: GirderDeck, action: Action, loaded: Loaded) -> float:
    terms, feet = _girders()[f"{action}_{loaded}"], deck.spacing / deck.foot
    if action == "shear":
        return float(terms["constant"] + feet / terms["linear"] - (feet / terms["square"]) ** 2)
    return float(
        terms["constant"]
        + (feet / terms["spacing"]) ** terms["spacing_power"]
        * (deck.spacing / deck.span) ** terms["span_power"]
        * deck.stiffness_term ** terms["stiffness_power"]
    )


def exterior_factor(deck: GirderDeck, action: Action, kerb: float) -> float:
    """e, on an interior girder's share of several lanes."""
    terms = _girders()[f"exterior_{action}"]
    return float(terms["constant"] + kerb / deck.foot / terms["kerb"])


def moment_skew(deck: GirderDeck) -> float:
    terms = figures("distribution")["skew"]["moment"]
    if deck.skew < terms["from_degrees"] * (1 - NEAR):
        return 1.0
    reduction = (
        terms["coefficient"]
        * deck.stiffness_term ** terms["stiffness_power"]
        * (deck.spacing / deck.span) ** terms["span_power"]
        * math.tan(math.radians(deck.skew)) ** terms["tangent_power"]
    )
    if reduction >= 1:
        raise InputError(
            "skew: its formula leaves no moment in girders so stiff and so short: check stiffness and span"
        )
    return float(1 - reduction)


def shear_skew(deck: GirderDeck) -> float:
    """At the obtuse corner."""
    terms = figures("distribution")["skew"]["shear"]
    tangent = math.tan(math.radians(deck.skew))
    return float(1 + terms["coefficient"] * deck.stiffness_term ** terms["stiffness_power"] * tangent)
