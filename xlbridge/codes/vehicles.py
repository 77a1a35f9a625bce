"""The vehicles of the load codes, each for one lane or one track. Their figures are in `data/vehicles.toml`."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, Literal

from xlbridge import limits
from xlbridge.codes import trains
from xlbridge.codes.impact import check_impact, check_spans
from xlbridge.codes.sources import ONE_SOURCE, Provenance, figures
from xlbridge.errors import InputError, Keyword, located
from xlbridge.statics.moving.trains import MovingLoad, Train
from xlbridge.units import UNITS, Units

_LISTED_E = 80


@dataclass(frozen=True)
class Vehicle:
    """A load as its code defines it, in one unit system or in two. The data file's head explains the fields."""

    name: str
    code: str
    traffic: str
    use: str
    impact_on: Literal["axles", "all", "none"]
    provenance: Provenance
    definitions: Mapping[Units, Sequence[trains.TrainData]]
    stated_weight: float | Literal["axles"] | None
    lanes: str
    headway: float | None
    note: str
    caution: str
    is_marked: bool

    @property
    def needs_spans(self) -> bool:
        return bool(self.headway) or any("spans" in data for each in self.definitions.values() for data in each)

    @property
    def notes(self) -> list[str]:
        """What whoever uses its table must be told."""
        is_doubtful = self.is_marked and self.provenance.confirmed == ONE_SOURCE
        return ([one_source_note(self.name)] if is_doubtful else []) + ([self.caution] if self.caution else [])

    def weight(self, units: Units) -> float | None:
        """The gross weight of one vehicle, for tonnage and posting. A notional load has none."""
        own = self._own_units(units)
        weight = sum(self.definitions[own][0].get("axles", ())) if self.stated_weight == "axles" else self.stated_weight
        return weight * own.force.size / units.force.size if weight else None

    def load(self, units: Units, impact: float = 0.0, factor: float = 1.0, spans: Sequence[float] = ()) -> MovingLoad:
        """The impact and the factor go into the loads themselves, so that they reach no load put beside them."""
        if impact and self.impact_on == "none":
            raise InputError("impact: this load model includes it already, or takes none: leave it blank")
        check_impact(impact)
        if self.needs_spans:
            if not spans:
                raise InputError(
                    "spans: {name} depends on them: give every span of the bridge", name=Keyword(self.name)
                )
            with located("spans"):
                check_spans(spans, units)
        own = self._own_units(units)
        force, length = factor * own.force.size / units.force.size, own.length.size / units.length.size
        own_spans = [span / length for span in spans]
        found = [self._followed(train, sum(own_spans)) for train in trains.trains_for(self.definitions[own], own_spans)]
        on_axles = force * (1 + impact)
        on_others = on_axles if self.impact_on == "all" else force
        return tuple(trains.scaled(train, on_axles, on_others, length) for train in found)

    def _own_units(self, units: Units) -> Units:
        """Where the code has two definitions, the one in kips serves only for kips."""
        return next((each for each in self.definitions if each.force == units.force), next(iter(self.definitions)))

    def _followed(self, train: Train, deck_length: float) -> Train:
        if not self.headway:
            return train
        count = trains.vehicles_on(deck_length, train, self.headway)
        if count - 1 > limits.VARIABLE_GAPS:
            raise InputError(
                "spans: this deck has room for {count} vehicles, and {most} is the limit: "
                "type the convoy yourself, with some of its gaps fixed",
                count=count,
                most=limits.VARIABLE_GAPS + 1,
            )
        return trains.convoy(train, count, self.headway)


def one_source_note(subject: str) -> str:
    return f"{subject} rests on one source: check it against the governing edition"


def cooper(listed_name: str, number: float) -> Vehicle:
    """One of the loads that are listed as E80, for any E number: a driving axle's load in kips."""
    listed = _read(listed_name)
    definitions = {units: [trains.times(data, number) for data in each] for units, each in listed.definitions.items()}
    return replace(listed, name=listed_name.replace(f"E{_LISTED_E}", f"E{number:g}"), definitions=definitions)


def _with_family(name: str) -> dict[str, Any]:
    own = figures("vehicles")["vehicle"][name]
    return {**(figures("vehicles")["family"][own["family"]] if "family" in own else {}), **own}


def _read(name: str) -> Vehicle:
    data = _with_family(name)
    return Vehicle(
        name=name,
        code=data["code"],
        traffic=data["traffic"],
        use=data["use"],
        impact_on=data["impact_on"],
        provenance=Provenance.of(data),
        definitions={UNITS[key]: trains.train_data(name, key) for key in data if key in UNITS},
        stated_weight=data.get("weight"),
        lanes=data.get("lanes", ""),
        headway=data.get("headway"),
        note=data["note"],
        caution=data.get("caution", ""),
        is_marked=data.get("is_marked", True),
    )


VEHICLES = {
    name: cooper(name, _LISTED_E) if _with_family(name).get("per_e") else _read(name)
    for name in figures("vehicles")["vehicle"]
}
