"""A permit truck, and the moving load that it is rated for."""

from dataclasses import dataclass, replace

from xlbridge.codes.impact import check_impact, check_spans
from xlbridge.codes.presets import presets
from xlbridge.codes.trains import gross_weight, scaled
from xlbridge.codes.vehicles import one_source_note
from xlbridge.errors import InputError, located
from xlbridge.statics.moving.trains import MovingLoad, Scope, Train
from xlbridge.statics.round_off import NEAR
from xlbridge.units import UNITS, Units

_US = UNITS["kip-ft"]

# Beyond these sizes, in newtons and metres, a slip in units is likelier than a real truck.
_LIGHTEST_TRUCK, _HEAVIEST_AXLE = 5e3, 2e6
_SHORTEST_GAP, _LONGEST_GAP = 0.4, 100


@dataclass(frozen=True)
class PermitTruck:
    """One train of axles and patches, without impact."""

    train: Train
    units: Units

    @staticmethod
    def of(moving: MovingLoad, units: Units) -> "PermitTruck":
        train, *others = moving
        if others or train.lane or train.footway or train.trailing or train.points or train.only or train.within:
            raise InputError("a permit truck is one train of axles: remove its alternatives, scopes and other loads")
        if any(axle.load < 0 for axle in train.axles):
            raise InputError("an axle acts upward: give each one's weight as a positive number")
        _refuse_slips(train, units)
        return PermitTruck(train, units)

    @property
    def kips(self) -> float:
        return gross_weight(self.train) * self.units.force.size / _US.force.size

    @property
    def kips_per_foot(self) -> float:
        """GVW/AL. Where it is in doubt it is the least, which has the largest load factor: so a gap that varies is at
        its longest, and a single axle, which has no length, has 0."""
        length = sum((axle.largest_gap or axle.gap) + axle.length for axle in self.train.axles)
        return self.kips / (length * self.units.length.size / _US.length.size) if length else 0.0


def _refuse_slips(train: Train, units: Units) -> None:
    force, length = units.force, units.length
    weight = gross_weight(train)
    heaviest = train.factor * max(0.0 if axle.length else axle.load for axle in train.axles)  # a patch is no axle
    if weight * force.size < _LIGHTEST_TRUCK or heaviest * force.size > _HEAVIEST_AXLE:
        raise InputError(
            "a truck of {weight:g} {unit} on so many axles is unlikely: give its loads in {unit}",
            weight=weight,
            unit=force.label,
        )
    for axle in train.axles[1:]:
        if axle.gap and not _SHORTEST_GAP <= axle.gap * length.size <= _LONGEST_GAP:
            raise InputError("a gap of {gap:g} {unit} is unlikely: give it in {unit}", gap=axle.gap, unit=length.label)


def permit_load(
    truck: PermitTruck, impact: float, factor: float, longest_span: float | None, is_alone: bool
) -> tuple[MovingLoad, list[str]]:
    """The moving load, and the notes that go with it. In traffic a lane load stands for the vehicles that follow."""
    check_impact(impact)
    factor_on_all = factor * truck.train.factor
    alone = replace(scaled(truck.train, factor_on_all * (1 + impact), 1.0), factor=1.0, name="truck")
    if is_alone:
        return (alone,), []
    rule, units = presets()["permit"]["added lane"], truck.units
    lane = rule["load (kip/ft)"] * (_US.force.size / units.force.size) * (units.length.size / _US.length.size)
    in_traffic = replace(alone, lane=factor * lane, name="truck and lane")
    notes = [one_source_note("The lane load beside a permit truck")]
    if longest_span is None:
        return (in_traffic,), [*notes, "With no longest span given, the lane load counts for every effect"]
    with located("longest_span"):
        check_spans([longest_span], units)
    feet = longest_span * units.length.size / _US.length.size
    if feet > rule["longest span (ft)"] * (1 + NEAR):
        raise InputError(
            "longest_span: the rule for a permit truck in traffic ends at {longest:g} ft: "
            "keep other traffic off the bridge, or add a lane load of your own to the truck alone",
            longest=rule["longest span (ft)"],
        )
    if feet * (1 + NEAR) >= rule["for all effects from a span of (ft)"]:
        return (in_traffic,), notes
    return (alone, replace(in_traffic, only=(Scope.NEGATIVE_MOMENT,))), notes
