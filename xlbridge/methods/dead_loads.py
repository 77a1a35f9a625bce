"""First estimates of a bridge's weight, and the usual type for a span (Troya, §127–128). In newtons and metres."""

from dataclasses import dataclass
from typing import Literal

from xlbridge.units import GRAVITY, UNITS

Traffic = Literal["road", "railway"]

SCHUEBLER = {"paved": (42, 3600), "paved-steel": (42, 900), "timber": (28, 1300), "timber-steel": (28, 600)}
"""a and b of p = a·l + b, in kg and m: the whole bridge, or its steel alone."""
SCHUEBLER_WIDTH = 7.5
RAILWAY_A, RAILWAY_B = (30.0, 35.0), (500.0, 800.0)
"""The least and the greatest a, and b, of p = a·l + b for a railway bridge."""

_FOOT, _POUND = UNITS["kip-ft"].length.size, UNITS["kip-ft"].force.size / 1000


def schuebler(deck: str, span: float, width: float) -> float:
    """A road bridge's weight per length: §128 (1), in proportion to the width by (2)."""
    return binomial(span, *SCHUEBLER[deck]) * width / SCHUEBLER_WIDTH


def merriman_jacoby(span: float, width: float) -> float:
    """§128 (3): p = 140 + 12·b + 0.2·b·l − 0.4·l in pounds and feet, for a road bridge of two trusses."""
    b, length = width / _FOOT, span / _FOOT
    return (140 + 12 * b + 0.2 * b * length - 0.4 * length) * _POUND / _FOOT


def binomial(span: float, a: float, b: float) -> float:
    """§128 (4): p = a·l + b, with a and b in kg and m."""
    return (a * span + b) * GRAVITY


@dataclass(frozen=True)
class BridgeType:
    """The spans for which the text recommends a type; None where it sets no bound."""

    name: str
    shortest: float | None
    longest: float | None


BRIDGE_TYPES: dict[Traffic, tuple[BridgeType, ...]] = {
    "road": (
        BridgeType("rolled beam", 15, 20),
        BridgeType("plate girder", 20, 25),
        BridgeType("half-through truss", 15, 30),
        BridgeType("parallel-chord truss", None, 50),
        BridgeType("bowstring truss", 50, None),
    ),
    "railway": (
        BridgeType("rolled beam", 15, 20),
        BridgeType("plate girder", 25, 30),
        BridgeType("parallel-chord truss", None, 70),
        BridgeType("bowstring truss", 70, None),
    ),
}
