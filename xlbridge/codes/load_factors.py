"""The factors on dead and live load, for a method of rating or of design and one of its levels."""

from dataclasses import dataclass

import numpy as np

from xlbridge.codes.permits import PermitTruck
from xlbridge.codes.presets import Preset, presets
from xlbridge.codes.sources import weakest
from xlbridge.errors import InputError
from xlbridge.statics.round_off import NEAR

METHODS = tuple(subject for subject, tables in presets().items() if "dead" in tables)


@dataclass(frozen=True)
class LoadFactors:
    """DC is the structure's own weight, and DW the wearing surface. `confirmed` is of the adverse and live factors."""

    dc: float
    dc_relieving: float
    dw: float
    dw_relieving: float
    live: float
    confirmed: str
    relieving_confirmed: str


def levels(method: str) -> list[str]:
    return [name for name, table in presets()[method].items() if "live" in table]


def needs_truck(method: str, level: str) -> bool:
    table = presets()[method][level]
    return "live, high GVW/AL" in table or "live, heavy truck" in table


def load_factors(method: str, level: str, adtt: float | None = None, truck: PermitTruck | None = None) -> LoadFactors:
    """`adtt` is the average daily truck traffic in one direction, if it is known."""
    tables = presets()[method]
    own, dead, relieving = tables[level], tables["dead"], tables["relieving"]
    if not needs_truck(method, level):
        live = _at_traffic(own, "live", adtt)
    elif truck is None:
        raise InputError("truck: the factor of a routine permit depends on it: give its axles, and the units")
    else:
        live = _by_weight(own, adtt, truck) if "live, heavy truck" in own else _by_weight_per_length(own, adtt, truck)
    if "dead" in own:  # the level has one factor for every dead load, adverse or relieving
        every, confirmed = own["dead"], own.provenance.confirmed
        return LoadFactors(every, every, every, every, live, confirmed, confirmed)
    return LoadFactors(
        dc=dead["DC"],
        dc_relieving=relieving["DC"],
        dw=dead["DW"],
        dw_relieving=relieving["DW"],
        live=live,
        confirmed=weakest([own.provenance, dead.provenance]),
        relieving_confirmed=relieving.provenance.confirmed,
    )


def _at_traffic(table: Preset, key: str, adtt: float | None) -> float:
    if "at" not in table:
        return float(table[key])
    return float(np.interp(table["at"][-1] if adtt is None else adtt, table["at"], table[key]))


def _by_weight_per_length(table: Preset, adtt: float | None, truck: PermitTruck) -> float:
    """A truck on a limit, even but for round-off, takes the larger factor."""
    ratio = truck.kips_per_foot * (1 - NEAR)
    if ratio > table["high GVW/AL, above (kip/ft)"]:
        return _at_traffic(table, "live, high GVW/AL", adtt)
    if ratio > table["middle GVW/AL, above (kip/ft)"]:
        return _at_traffic(table, "live, middle GVW/AL", adtt)
    return _at_traffic(table, "live", adtt)


def _by_weight(table: Preset, adtt: float | None, truck: PermitTruck) -> float:
    weights = table["light truck, up to (kip)"], table["heavy truck, from (kip)"]
    factors = _at_traffic(table, "live", adtt), _at_traffic(table, "live, heavy truck", adtt)
    return float(np.interp(truck.kips, weights, factors))
