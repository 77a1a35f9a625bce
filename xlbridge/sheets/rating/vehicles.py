"""The vehicles to rate: a standard set, any others by name, and a permit truck. `rated` lists them all."""

from typing import NamedTuple

from xlbridge.codes.sources import ONE_SOURCE, TWO_SOURCES
from xlbridge.sheets.formulas import maybe_blank
from xlbridge.sheets.kit import Anything, Choice, Column, Number, Page
from xlbridge.sheets.kit.copies import kept
from xlbridge.sheets.kit.fields import Field
from xlbridge.sheets.rating.sources import confirmation
from xlbridge.units import UNITS

MOST_PERMIT_AXLES = 24
CODE, PERMIT, NOTIONAL = 1, 2, 3
"""The kinds of moving load: XB_VEHICLE's, XB_PERMIT's, and LM1's lanes on one girder."""

_MOST_OTHERS = 5
# A slip of units is likely in a permit truck with no axle heavier, in newtons, or no two axles closer, in metres.
_LIGHT_AXLE, _WIDE_GAP = 35e3, 3
_STAND_IN_AXLE = 1e5  # newtons
_LANE_TYPE_FROM_FEET = 200
_EUROCODE_LEVELS = "road", "rail", "SW/2"
_LEVELS = "inventory", "operating", "legal", "special hauling", "emergency", *_EUROCODE_LEVELS
_PERMITS = "routine permit", "escorted permit", "single trip permit", "multiple trip permit"


class _Candidate(NamedTuple):
    """Formulas: whether it is rated, its name and level, and any impact, load factor and share typed for it."""

    is_rated: str
    name: str
    level: str
    impact: str = '""'
    factor: str = '""'
    share: str = '""'


def vehicles(page: Page) -> None:
    """The sheet defines `span_count`, `longest_span`, and `places_lanes`: whether it can place LM1's lanes."""
    page.step("vehicles")
    page.inputs(
        Choice("vehicle_set", ("design", "legal", "both", "none")),
        Number("impact", least=0, most=1, optional=True),
    )
    _others(page)
    _permit(page)
    _rated(page)
    _refuse_what_cannot_be_rated(page)
    columns = [
        Column("vehicle", "rated[@name]", text=True, span=3),
        Column("level", "rated[@level]", text=True, span=3),
        Column("weight", "rated[@weight]", unit="force", digits=1),
        Column("tons", 'IF([weight]="","",XB_TONNAGE(1,[weight],units))', symbol="W", unit=tons_unit(page), digits=1),
        Column("factor", "rated[@factor]", symbol="γ_L", digits=3),
        Column("confirmed", confirmation(page, "rated[@confirmed]"), text=True, span=3),
    ]
    page.table("rated_vehicles", columns, page.tables["rated"].capacity, worked=None)
    page.blame(name=["vehicles"], level=["method", "vehicles"], truck=["permit_axles"], longest_span=["permit_level"])


def tons_unit(page: Page) -> str:
    return "US tons" if page.units.force.label == "kip" else "t"


def _others(page: Page) -> None:
    columns: list[Column | Field] = [
        Anything("vehicle", span=3),
        Choice("level", _LEVELS, span=3),
        Number("impact", least=0, most=1, optional=True, span=2),
        Number("factor", least=1, most=3, optional=True, span=2),
        Number("share", optional=True, span=2),
    ]
    with page.only_if('SUMPRODUCT(--(vehicles[vehicle]<>""))>0'):
        page.table("vehicles", columns, _MOST_OTHERS)
    # Each name is looked up here first, so that a refusal points at its own row.
    listed = 'IF(vehicles[@vehicle]="","",XB_GET(XB_VEHICLE_DATA(vehicles[@vehicle],units),"name"))'
    page.hidden_table("others", [Column("listed", listed)], _MOST_OTHERS)


def _permit(page: Page) -> None:
    page.hidden(has_permit="IF(COUNT(permit_axles[load])>0,1,0)")
    with page.only_if("has_permit=1"):
        page.inputs(
            Choice("permit_level", _PERMITS, optional=True),
            Number("permit_impact", least=0, most=1, optional=True),
            Number("permit_share", optional=True),
        )
        columns: list[Column | Field] = [
            Number("load", symbol="Q", unit="force", span=2),
            Number("gap", symbol="s_a", unit="length", least=0, optional=True, span=2),
        ]
        page.table("permit_axles", columns, MOST_PERMIT_AXLES)
    page.require('OR(has_permit=0,permit_level<>"")', "permit_level_needed", marks=["permit_level"])
    page.require('OR(has_permit=1,permit_level="")', "permit_axles_needed", marks=["permit_axles"])
    first, others = "N(permit_axles[gap#1])=0", 'COUNTIF(permit_axles[gap],">0")=COUNT(permit_axles[load])-1'
    page.require(f"OR(has_permit=0,AND({first},{others}))", "permit_gaps_needed", marks=["permit_axles"])
    page.require(
        "OR(has_permit=0,is_eurocode=0,permit_level={:escorted permit})", "permit_alone_needed", marks=["permit_level"]
    )
    page.hidden_table(
        "permit_gaps", [Column("gap", 'IF(N(permit_axles[@gap])>0,permit_axles[@gap],"")')], MOST_PERMIT_AXLES
    )
    is_light = f"MAX(permit_axles[load])<{_LIGHT_AXLE / page.units.force.size:.6G}"
    is_long = f"AND(COUNT(permit_axles[load])>3,MIN(permit_gaps)>{_WIDE_GAP / page.units.length.size:.6G})"
    page.warn("permit_warning", f'IF(AND(has_permit=1,OR({is_light},{is_long})),{{permit_unlikely}},"")')
    # A function is given a truck even while the sheet has none.
    stand_in = f"{_STAND_IN_AXLE / page.units.force.size:.6G}"
    load = f"IF([#]>1,{kept('permit_axles[@load]')},IF(has_permit=1,{kept('permit_axles[@load]')},{stand_in}))"
    page.hidden_table("truck", [Column("load", load), Column("gap", kept("permit_axles[@gap]"))], MOST_PERMIT_AXLES)


def _candidates(page: Page) -> list[_Candidate]:
    """Every vehicle that could be rated: the standard sets, then those that are typed, and last the permit truck."""
    design, legal = (f"OR(vehicle_set={{:{name}}},vehicle_set={{:both}})" for name in ("design", "legal"))
    vehicle = "IF(is_lrfr=1,{:HL-93},IF(is_eurocode=1,{:LM1},{:HS20-44}))"
    long_span = _LANE_TYPE_FROM_FEET * UNITS["kip-ft"].length.size / page.units.length.size
    is_long = f"longest_span>{long_span:.9G}"
    lane_type = f"IF({is_long},{{:lane-type legal}},{{:lane-type legal piers}})"

    def trucks(level: str, *names: str) -> list[_Candidate]:
        return [_Candidate(legal, f"{{:{name}}}", f"{{:{level}}}") for name in names]

    typed = "vehicle", "level", "impact", "factor", "share"
    others = [
        _Candidate(f'others[listed#{k}]<>""', *(kept(f"vehicles[{each}#{k}]") for each in typed))
        for k in range(1, _MOST_OTHERS + 1)
    ]
    permit_level = "IF(is_eurocode=1,{:road},permit_level)"
    return [
        _Candidate(design, vehicle, "IF(is_eurocode=1,{:road},IF(is_asr=1,stress_level,{:inventory}))"),
        _Candidate(f"AND({design},is_eurocode+is_asr=0)", vehicle, "{:operating}"),
        *trucks("legal", "Type 3", "Type 3S2", "Type 3-3"),
        _Candidate(f"AND({legal},OR(span_count>1,{is_long}))", lane_type, "{:legal}"),
        *trucks("special hauling", "SU4", "SU5", "SU6", "SU7"),
        *trucks("emergency", "EV2", "EV3"),
        *others,
        _Candidate("has_permit=1", "{permit_truck}", permit_level, kept("permit_impact"), '""', kept("permit_share")),
    ]


def _rated(page: Page) -> None:
    """The table `rated` has the candidates that are rated, with no gaps: a running `count` finds the `row` of each."""
    candidates = _candidates(page)
    is_rated, *others = zip(*candidates, strict=True)
    counts = [f"N([count-1])+IF({each},1,0)" for each in is_rated]
    listed = [Column(name, cells) for name, cells in zip(_Candidate._fields[1:], others, strict=True)]
    page.hidden_table("candidates", [Column("count", counts), *listed], len(candidates))
    page.hidden(rated_count="MAX(candidates[count])")
    permit_row = len(candidates)
    last_standard_row = permit_row - 1 - _MOST_OTHERS

    def typed(column: str) -> str:
        return f"INDEX(candidates[{column}],[row])"

    def known(row: str, of_the_permit: str) -> str:
        return f'IF([row]={permit_row},{of_the_permit},XB_GET(XB_VEHICLE_DATA([name],units),"{row}"))'

    def preset(row: str) -> str:
        return f'XB_GET(XB_LOAD_FACTORS(method,[level],N(adtt),truck,units),"{row}")'

    is_notional = 'AND(OR([listed]="LM1",[listed]="IAP-11"),[share]="",places_lanes=1)'
    factor_is_single = f'AND({typed("factor")}="",{preset("confirmed")}="{ONE_SOURCE}")'
    vehicle_confirmed = known("confirmed", '""')
    is_single = f'OR({vehicle_confirmed}="{ONE_SOURCE}",{factor_is_single})'
    is_legal = "OR([level]={:legal},[level]={:special hauling})"
    is_design = "OR([level]={:inventory},[level]={:operating},is_eurocode=1)"
    columns = [
        Column("row", "MATCH([#],candidates[count],0)"),
        *(Column(name, typed(name)) for name in ("name", "level", "impact", "share")),
        Column("listed", known("name", '"permit"')),
        Column("kind", f'IF([listed]="permit",{PERMIT},IF({is_notional},{NOTIONAL},{CODE}))'),
        Column("group", f'IF([kind]={PERMIT},"permit",IF({is_legal},"legal",IF({is_design},"design","emergency")))'),
        Column("code", known("code", '"AASHTO"')),
        Column("impact_on", known("impact on", '"axles"')),
        Column("use", known("use", '"permit"')),
        Column("caution", maybe_blank(known("caution", '""'))),
        Column("weight", maybe_blank(known("weight", "SUM(permit_axles[load])"))),
        Column("factor", f'IF({typed("factor")}="",{preset("live")},{typed("factor")})'),
        Column("confirmed", f'IF({is_single},"{ONE_SOURCE}","{TWO_SOURCES}")'),
        Column("is_typed", f"IF([row]>{last_standard_row},1,0)"),
    ]
    page.hidden_table("rated", columns, len(candidates), count="rated_count")


def _refuse_what_cannot_be_rated(page: Page) -> None:
    page.require("rated_count>0", "no_vehicle", marks=["vehicle_set"])
    is_aashto = "OR(vehicle_set={:legal},vehicle_set={:both})"
    page.require(f"NOT(AND(is_eurocode=1,{is_aashto}))", "legal_is_aashto", marks=["vehicle_set", "method"])
    of_eurocode = "+".join(f"COUNTIF(vehicles[level],{{:{level}}})" for level in _EUROCODE_LEVELS)
    typed_rows = 'SUMPRODUCT(--(vehicles[level]<>""))'
    page.require(f"{of_eurocode}=is_eurocode*{typed_rows}", "level_of_another_method", marks=["vehicles", "method"])
    other_level = "IF(stress_level={:inventory},{:operating},{:inventory})"
    page.require(f"is_asr*COUNTIF(rated[level],{other_level})=0", "one_stress_level", marks=["vehicles"])
    page.require('COUNTIF(rated[use],"fatigue")=0', "fatigue_not_rated", marks=["vehicles"])
    lacks_impact = '(rated[row]<>"")*(rated[impact]="")*(rated[impact_on]<>"none")'
    has_no_rule = '((rated[code]<>"AASHTO")+(is_eurocode=1)*(impact="")>0)'
    page.require(f"SUMPRODUCT({lacks_impact}*{has_no_rule})=0", "impact_needed", marks=["vehicles", "permit_impact"])
    adds_impact = '(rated[impact_on]="none")*(rated[impact]<>"")*(rated[impact]<>0)'
    page.require(f"SUMPRODUCT({adds_impact})=0", "impact_is_included", marks=["vehicles"])
    lacks_share = f'(rated[kind]={CODE})*(rated[code]<>"AASHTO")*(rated[share]="")'
    page.require(f"OR(distribution={{:typed}},SUMPRODUCT({lacks_share})=0)", "share_needed", marks=["vehicles"])
    is_part = f'(rated[is_typed]=1)*((rated[caution]<>"")+(LEFT(rated[listed],3)="LM1")*(rated[kind]={CODE})>0)'
    page.warn("vehicle_warning", f'IF(SUMPRODUCT({is_part})>0,{{vehicle_is_a_part}},"")')
