"""The design resistance in bending, where a code is given, and the factored cases on the N–M diagram.

The service cases never reach it: they have no load factors, so they would pass it falsely.
"""

import math

from xlbridge.codes.resistance import plausible
from xlbridge.codes.resistance.tables import KSI, MEGAPASCAL, MILLIMETRE, table
from xlbridge.codes.sources import ONE_SOURCE, TWO_SOURCES
from xlbridge.sheets.kit import Choice, Column, Number, Page, Result, Text, Value
from xlbridge.sheets.section import interaction, worked_failure
from xlbridge.sheets.section.cases import MOST_CASES, about_mid_depth, case
from xlbridge.sheets.section.shape import MOST_LAYERS
from xlbridge.sheets.section.worked_failure import HAS_CODE, resisted

_HAS_CASES = 'SUMPRODUCT(--(factored_cases[case]<>""))>0'
_GOVERNING = "TRIM(INDEX(judged[case],strength_case))"

RESULTS = [
    Result("sagging_resistance"),
    Result("hogging_resistance"),
    Result("strength_use", use="strength_use", where=f'IF(has_factored=1,{_GOVERNING},"")'),
]


def resistance(page: Page) -> None:
    page.hidden(has_factored=f"IF(AND({HAS_CODE},{_HAS_CASES}),1,0)")
    with page.only_if('code<>""'):
        page.step("strength")
        _materials(page)
        _in_the_sheets_units(page)
        _without_axial_force(page)
        with page.only_if(_HAS_CASES):
            _factored_cases(page)
            _judge(page)
        interaction.diagram(page)
        worked_failure.write(page)
    _findings(page)


def governs(page: Page) -> str:
    """A sentence to follow that of the service cases."""
    used = page.sentence("strength_governs", _GOVERNING, "FIXED(100*strength_use,0,TRUE)")
    return f'IF(has_factored=1," "&IF(lost_case>0,{page.sentence("case_is_outside", _GOVERNING)},{used}),"")'


def _materials(page: Page) -> None:
    def stress(pascals: float, rounded_up: bool) -> float:
        """To three figures, inward."""
        value = pascals / page.units.stress.size
        step = 10 ** (math.floor(math.log10(value)) - 2)
        return float(f"{(math.ceil if rounded_up else math.floor)(round(value / step, 6)) * step:.3g}")

    def strength(name: str, symbol: str, least: float, most: float) -> Number:
        low, high = stress(least, rounded_up=True), stress(most, rounded_up=False)
        return Number(name, symbol=symbol, unit="stress", least=low, most=high, optional=True, since=3)

    mpa = MEGAPASCAL.size
    page.inputs(
        Choice("code", ("AASHTO", "EC2"), optional=True, since=3),
        strength(
            "concrete_strength", "f_c", plausible.CONCRETE[0] * mpa, table("ec2_ranges")["strongest_concrete"] * mpa
        ),
        strength("steel_strength", "f_y", plausible.STEEL[0] * mpa, plausible.AASHTO_STEEL * KSI.size),
    )
    strengths = ["concrete_strength", "steel_strength"]
    counted = f"COUNT({','.join(strengths)})"
    page.require(f'OR(code="",{counted}=2)', "strengths_missing", marks=strengths)
    page.require(f'OR(code<>"",AND({counted}=0,NOT({_HAS_CASES})))', "code_missing", marks=["code"])
    page.require('OR(code="",all_steel>0)', "plain_strength", marks=["code"])
    strongest = stress(plausible.AASHTO_CONCRETE * KSI.size, rounded_up=True)
    page.require(
        f"OR(code<>{{:AASHTO}},N(concrete_strength)<={strongest})", "beyond_aashto", marks=["concrete_strength"]
    )
    page.hidden(has_code=f'IF(AND(code<>"",{counted}=2,all_steel>0),1,0)')


def _in_the_sheets_units(page: Page) -> None:
    """The functions take every length in the units' own, and strengths in force per that length²."""
    sizes = [Column(name, f"slices[@{name}]/to_small") for name in ("width", "depth", "bottom_width")]
    page.hidden_table("unit_outline", sizes, MOST_LAYERS)
    bars = [Column("area", "steels[@area]/to_small^2"), Column("depth", "steels[@depth]/to_small")]
    page.hidden_table("unit_bars", bars, MOST_LAYERS)
    page.hidden(**{f"unit_{each}": f"N({each}_strength)*to_small^2/to_stress" for each in ("concrete", "steel")})


def _without_axial_force(page: Page) -> None:
    def found(name: str, row: str, symbol: str, unit: str) -> Value:
        return Value(name, f'IF({HAS_CODE},{resisted(row)},"")', symbol=symbol, unit=unit, digits=1, worked=False)

    trust = page.translated(resisted("confirmed"), {ONE_SOURCE: "in_one_source", TWO_SOURCES: "in_two_sources"})
    page.values(
        found("sagging_resistance", "sagging", "M_R0", "force·length"),
        found("hogging_resistance", "hogging", "M′_R0", "force·length"),
        found("greatest_pull", "tension", "N_Rt", "force"),
        found("greatest_push", "compression", "N_Rc", "force"),
        Value("figures_confirmed", f'IF({HAS_CODE},{trust},"")', worked=False),
    )


def _factored_cases(page: Page) -> None:
    columns: list[Column | Number | Text] = [
        Text("case", span=3, since=3),
        Number("axial", symbol="N_u", unit="force", least=-math.inf, since=3),
        Number("moment", symbol="M_u", unit="force·length", least=-math.inf, since=3),
        Column("m", f"{about_mid_depth('[axial]', '[moment]')}/to_small", symbol="M_u0", unit="force·length", span=2),
    ]
    page.table("factored_cases", columns, MOST_CASES, worked=None)


def _judge(page: Page) -> None:
    """A case passes if it lies within the diagram. Where no ratio can say by how much it fails, it has none."""
    axial, moment = "factored_cases[@axial]", "factored_cases[@m]"
    carried = "[axial_use]<=1+1E-10"
    slack = "1E-9*greatest_pull*height/to_small"
    limits = {sign: f'IF({carried},{resisted(sign, axial)},"")' for sign in ("sagging", "hogging")}
    ratio = f"IF({moment}>0,{_ratio(moment, '[sagging]')},{_ratio(f'-{moment}', '[hogging]')})"
    by_moment = f'IF([sagging]="","",IF({moment}=0,0,{ratio}))'
    inside = f'IF([sagging]="",FALSE,AND({moment}<=[sagging]+{slack},-{moment}<=[hogging]+{slack}))'
    larger = "MAX([axial_use],[moment_use])"
    columns = [
        case(only=HAS_CODE, table="factored_cases"),
        Column("axial_use", f"IF({axial}>0,{axial}/greatest_pull,ABS({axial})/greatest_push)", symbol="u_N", digits=3),
        Column("sagging", limits["sagging"], symbol="M_R", unit="force·length", digits=1),
        Column("hogging", limits["hogging"], symbol="M′_R", unit="force·length", digits=1),
        Column("moment_use", by_moment, symbol="u_M", digits=3),
        Column("use", f'IF(OR({inside},{larger}>1),{larger},"")', symbol="u", digits=3, bold=True),
        Column("outcome", f"IF({inside},{{ok}},{{outside_diagram}})", text=True, span=3),
    ]
    page.table("judged", columns, MOST_CASES, worked="strength_case")
    lost = Column("lost", 'IF(judged[@use]="",1,0)')
    page.hidden_table("unrated", [case(1, only=HAS_CODE, table="factored_cases"), lost], MOST_CASES)
    page.hidden(
        lost_case="IFERROR(MATCH(1,unrated[lost],0),0)",
        strength_case="IF(lost_case>0,lost_case,IFERROR(MATCH(MAX(judged[use]),judged[use],0),1))",
    )
    failing = 'SUMPRODUCT((judged[case]<>"")*(judged[outcome]<>{ok}))'
    page.values(
        Value("strength_use", 'IF(AND(has_factored=1,lost_case=0),MAX(judged[use]),"")', digits=3, governing=True),
        Value("failing_factored", f'IF(has_factored=1,{failing},"")', digits=0, worked=False),
    )


def _ratio(moment: str, limit: str) -> str:
    return f'IF({limit}>0,{moment}/{limit},"")'


def _findings(page: Page) -> None:
    outside = page.sentence("case_is_outside", _GOVERNING)
    page.fail("strength_failure", f'IF(N(failing_factored)>0,{outside},"")', lines=1)
    page.warn("unjudged_warning", f'IF(AND({HAS_CODE},has_factored=0),{{no_factored_case}},"")', lines=1)
    low, high = table("ec2_ranges")["steel"]
    in_mpa = f"ROUND(N(steel_strength)*{page.units.stress.size / MEGAPASCAL.size:.12g},6)"
    beyond = f"AND(code={{:EC2}},OR({in_mpa}<{low},{in_mpa}>{high}))"
    page.warn("grade_warning", f'IF({beyond},{page.sentence("steel_beyond_ec2", str(low), str(high))},"")', lines=1)
    _least_eccentricity(page)


def _least_eccentricity(page: Page) -> None:
    """EC2 lets no compression act quite on the axis. The cases that pass, and would not with that eccentricity."""
    rule = table("ec2_least_eccentricity")
    least = f"MAX(height/{rule['depth_divisor']},{rule['least'] * MILLIMETRE.size / page.units.small.size:.6g})"
    axial = "factored_cases[@axial]"
    columns = [
        case(1, only=HAS_CODE, table="factored_cases"),
        Column("central", f"{axial}*(concrete_centroid-height/2)/to_small"),
        Column("least", f"-{axial}*{least}/to_small"),
        Column("is_near", "IF(AND(code={:EC2},judged[@outcome]={ok},ABS(factored_cases[@m]-[central])<[least]),1,0)"),
        Column("fails", "IF([is_near]=1,IF(MIN(judged[@sagging]-[central],judged[@hogging]+[central])<[least],1,0),0)"),
    ]
    page.hidden_table("off_axis", columns, MOST_CASES)
    sentence = page.sentence("needs_eccentricity", "TRIM(INDEX(off_axis[case],MATCH(1,off_axis[fails],0)))")
    page.warn("eccentricity_warning", f'IF(SUM(off_axis[fails])>0,{sentence},"")')
