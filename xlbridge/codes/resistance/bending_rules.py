"""What each code says of a section in bending: its materials' laws, and its factors."""

from dataclasses import dataclass

from xlbridge.codes.resistance import plausible
from xlbridge.codes.resistance.tables import Code, along, confirmed, ksi, megapascal, table
from xlbridge.methods.concrete.laws import ConcreteLaw, ParabolaRectangle, StressBlock
from xlbridge.units import Units


@dataclass(frozen=True)
class BendingRules:
    """`factor_line` gives φ by the strain of the farthest bars; None where the strengths are factored instead.

    `compression_cap` is the part of the squash load that may be used.
    """

    concrete: ConcreteLaw
    steel: float
    modulus: float
    factor_line: list[list[float]] | None
    compression_cap: float
    confirmed: str
    notes: list[str]

    def factor(self, strain: float) -> float:
        return along(self.factor_line, strain) if self.factor_line else 1.0


def bending_rules(code: Code, concrete: float, steel: float, units: Units) -> BendingRules:
    """The strengths are characteristic, in the units' force per length²."""
    plausible.check_concrete(concrete, code, units)
    plausible.check_bars("steel", steel, code, units)
    return _aashto(concrete, steel, units) if code == "AASHTO" else _ec2(concrete, steel, units)


def _aashto(concrete: float, steel: float, units: Units) -> BendingRules:
    names = "aashto_bending", "aashto_bending_factor", "aashto_strain_limits"
    rule, factors, strains = map(table, names)
    block = StressBlock(
        rule["block_stress"] * concrete, along(rule["block_depth"], concrete / ksi(units)), rule["crushing_strain"]
    )
    line = [
        [along(strains[kind], steel / ksi(units)), factors[kind]]
        for kind in ("compression_controlled", "tension_controlled")
    ]
    return BendingRules(
        concrete=block,
        steel=steel,
        modulus=rule["modulus"] * ksi(units),
        factor_line=line,
        compression_cap=rule["tied_column_cap"],
        confirmed=confirmed(*names),
        notes=[],
    )


def _ec2(concrete: float, steel: float, units: Units) -> BendingRules:
    names = "ec2_bending", "ec2_materials"
    rule, factors = map(table, names)
    law = ParabolaRectangle(concrete / factors["concrete_factor"], **_ec2_curve(concrete / megapascal(units)))
    return BendingRules(
        concrete=law,
        steel=steel / factors["steel_factor"],
        modulus=rule["modulus"] * megapascal(units),
        factor_line=None,
        compression_cap=1.0,
        confirmed=confirmed(*names),
        notes=plausible.ec2_steel_notes(steel, units),
    )


def _ec2_curve(strength: float) -> dict[str, float]:
    """εc2, εcu2 and n, for a strength in MPa."""
    rule = table("ec2_bending")
    if round(strength, 6) <= rule["ordinary_up_to"]:
        return dict(rule["ordinary"])

    def power_law(name: str, x: float) -> float:
        start, factor, power = rule[name]
        return float(start + factor * x**power)

    shortfall = (rule["counted_from"] - strength) / 100
    crushing = power_law("crushing", shortfall)
    peak = min(power_law("peak", strength - rule["ordinary_up_to"]), crushing)  # the two fits cross just short of C90
    return {"peak": peak, "crushing": crushing, "exponent": power_law("exponent", shortfall)}
