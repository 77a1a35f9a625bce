"""One girder's share of the traffic, by placing wheels and lanes on its transverse influence line."""

from typing import Annotated, get_args

import numpy as np

from xlbridge.codes.distribution import lm1, trucks
from xlbridge.codes.distribution.lines import GirderLine, Method, girder_line, kerbs_of, unloaded_girder
from xlbridge.codes.distribution.trucks import Presence, Traffic, Trucks
from xlbridge.codes.distribution.wheels import greatest_load
from xlbridge.codes.sources import weakest
from xlbridge.errors import located
from xlbridge.statics.moving.trains import MovingLoad
from xlbridge.statics.round_off import NEAR, tidy, tidy_one
from xlbridge.udfs.arguments import UnitSystem, one, several, word
from xlbridge.udfs.cells import Table
from xlbridge.udfs.moving_table import read_moving, write_moving
from xlbridge.udfs.numbers import count, not_negative, number, positive
from xlbridge.udfs.registry import Argument, Category, cell_function
from xlbridge.units import Units

_KERBS = several(number, "The y of the two kerbs' faces.", any_order=True)

Girders = Annotated[
    list[float], several(number, "The y of every girder across the deck. Two trusses are two girders.", any_order=True)
]
KerbFaces = Annotated[list[float], _KERBS]
Girder = Annotated[int, one(count, "Which girder, counted from 1 at the least y.")]
Sharing = Annotated[
    Method,
    word(get_args(Method), "lever (the deck is hinged over the girders) or Courbon (it is rigid, on equal girders)."),
]
PresenceRule = Annotated[
    Presence,
    word(
        get_args(Presence),
        "The factors for several loaded lanes: LRFD (default), standard (the Standard Specifications') or none.",
    ),
]
Alphas = Annotated[
    list[float] | None,
    several(not_negative, "Six adjustment factors: αQ1, αQ2, αQ3, αq1, αqi (other lanes), αqr. Default: all 1."),
]


@cell_function(Category.DISTRIBUTION)
def xb_girder_line(
    girders: Girders, girder: Girder, method: Sharing, kerbs: Annotated[list[float] | None, _KERBS] = None
) -> Table:
    """A girder's transverse influence line: its share of a unit load that stands at y across the deck.

    Columns: `y, share`, at each girder and kerb. The line is straight between them.
    """
    line = girder_line(girders, girder, method)
    y = np.union1d(line.girders, kerbs_of(line, kerbs) if kerbs else [])
    return [["y", "share"], *np.column_stack([tidy(y), tidy(line(y), 1.0)]).tolist()]


@cell_function(Category.DISTRIBUTION)
def xb_girder_share(
    girders: Girders,
    kerbs: KerbFaces,
    girder: Girder,
    method: Sharing,
    units: UnitSystem,
    presence: PresenceRule = "LRFD",
) -> Table:
    """How many lanes of AASHTO's trucks a girder carries, with lanes and wheels exactly at their worst.

    Rows of `name, value`. `share` governs, with its `loaded lanes` and their `presence` factor: give it to
    XB_VEHICLE as the factor. `one lane` and `more lanes` include their presence factors, and `one truck` has none.
    `lanes` counts the design lanes; with only one, `more lanes` is blank. `confirmed` is `one source` or
    `two sources`, and `note` warns of a single lane so wide that two trucks can pass. Kip units take the code's US
    widths, and the others its SI ones.
    """
    traffic, cases = _truck_cases(girder_line(girders, girder, method), kerbs, units, presence)
    worst = trucks.governing(cases)
    single, *more = cases
    return [
        ["name", "value"],
        ["share", tidy_one(worst.share, 1.0)],
        ["loaded lanes", len(worst.wheels)],
        ["presence", worst.presence],
        ["one lane", tidy_one(single.share, 1.0)],
        ["one truck", tidy_one(single.carried, 1.0)],
        ["more lanes", tidy_one(trucks.governing(more).share, 1.0) if more else ""],
        ["lanes", traffic.lanes.number],
        ["confirmed", weakest([traffic.source, *trucks.presence_sources(presence)])],
        ["note", traffic.warning],
    ]


@cell_function(Category.DISTRIBUTION)
def xb_girder_wheels(
    girders: Girders,
    kerbs: KerbFaces,
    girder: Girder,
    method: Sharing,
    units: UnitSystem,
    presence: PresenceRule = "LRFD",
) -> Table:
    """Where the wheels stand in the governing case of XB_GIRDER_SHARE.

    Columns: `lane, y, ordinate`, for each wheel from the least y. The share is the presence factor times half the
    sum of the ordinates.
    """
    line = girder_line(girders, girder, method)
    traffic, cases = _truck_cases(line, kerbs, units, presence)
    table: Table = [["lane", "y", "ordinate"]]
    for lane, wheels in enumerate(trucks.governing(cases).wheels.tolist(), 1):
        table += [[lane, tidy_one(y, traffic.gauge), tidy_one(float(line(y)), 1.0)] for y in wheels]
    return table


def _truck_cases(
    line: GirderLine, faces: list[float], units: Units, presence: Presence
) -> tuple[Traffic, list[Trucks]]:
    kerbs = kerbs_of(line, faces)
    with located("kerbs"):
        traffic = trucks.design_traffic(kerbs.roadway, units, trucks.is_us(units))
    cases = trucks.worst_trucks(line, kerbs, traffic, presence)
    if cases[0].share <= NEAR:  # a sheet would pass 0 on as a factor that is not given
        raise unloaded_girder()
    return traffic, cases


@cell_function(Category.DISTRIBUTION)
def xb_wheel_share(
    girders: Girders,
    kerbs: KerbFaces,
    girder: Girder,
    method: Sharing,
    wheels: Annotated[
        MovingLoad, Argument(read_moving, "A moving-load table across the deck: a row of load, gap for each wheel.")
    ],
) -> float:
    """The greatest load on a girder from any wheels, placed exactly at their worst between the kerbs.

    Wheels whose loads add up to 1 give the girder's share of the vehicle. A wheel may stand at a kerb's very face:
    to keep it clear, move the kerbs in or add a `range` row, in y. No factor for several lanes is applied.
    """
    line = girder_line(girders, girder, method)
    return greatest_load(line, kerbs_of(line, kerbs), wheels)


@cell_function(Category.DISTRIBUTION)
def xb_lm1_girder(
    girders: Girders,
    kerbs: KerbFaces,
    girder: Girder,
    method: Sharing,
    units: UnitSystem,
    factor: Annotated[float, one(positive, "Multiplies the whole load, as a partial factor does.")] = 1.0,
    alphas: Alphas = None,
) -> Table:
    """What one girder carries of the Eurocode's LM1 on the whole carriageway, as a moving-load table.

    It has two axles and a lane load, from the notional lanes and the remaining area, loaded only where they press
    the girder down. The tandems and the uniform load each take their own worst layout of lanes. That is exact where
    the two are the same, as for an outer girder or by Courbon, and otherwise a safe bound. XB_LM1_LANES shows which.
    """
    line, model = girder_line(girders, girder, method), lm1.load_model(units, alphas)
    return write_moving(lm1.on_girder(model, lm1.worst_strips(line, kerbs_of(line, kerbs), model, units), factor))


@cell_function(Category.DISTRIBUTION)
def xb_lm1_lanes(
    girders: Girders, kerbs: KerbFaces, girder: Girder, method: Sharing, units: UnitSystem, alphas: Alphas = None
) -> Table:
    """Where LM1's lanes lie for XB_LM1_GIRDER, and what the girder takes from each.

    Columns: `lane, from, to, axle, uniform`. The last two add up to XB_LM1_GIRDER's axle and lane load. Whatever
    lies outside the lanes that matter is `remaining`. If no one layout is the worst for both loads, the tandems'
    lanes come first, with `uniform` blank, and then those of the uniform load, with `axle` blank.
    """
    line, model = girder_line(girders, girder, method), lm1.load_model(units, alphas)
    table: Table = [["lane", "from", "to", "axle", "uniform"]]
    for lane, start, end, axle, uniform in lm1.worst_strips(line, kerbs_of(line, kerbs), model, units):
        table.append(
            [
                lane or "remaining",
                tidy_one(start, model.gauge),
                tidy_one(end, model.gauge),
                "" if axle is None else tidy_one(axle, max(model.axles)),
                "" if uniform is None else tidy_one(uniform, model.first_pressure * model.gauge),
            ]
        )
    return table
