"""Each bar's and each counter's resistance: typed, or that of its steel section."""

from xlbridge.codes.resistance import plausible
from xlbridge.codes.sources import ONE_SOURCE
from xlbridge.sheets.conversions import define_from_stress
from xlbridge.sheets.kit import Column, Number, Page
from xlbridge.sheets.kit.copies import kept
from xlbridge.sheets.rating.ranges import require_strength
from xlbridge.sheets.rating.sources import TYPED
from xlbridge.sheets.truss_rating.data import MOST_BARS, MOST_PANELS

SOURCES = {"steel": f'IF(is_calculated=1,"{ONE_SOURCE}",{TYPED})'}

_MOST_ALLOWED = 0.8  # of the yield strength: more is taken for a resistance factor


def resistance(page: Page) -> None:
    page.step("resistance")
    define_from_stress(page)
    untyped = "COUNTIF(bar_sections[is_typed],0)+COUNTIF(counter_sections[is_typed],0)"
    page.hidden(is_calculated=f"IF({untyped}>0,1,0)")
    with page.only_if("is_calculated=1"):
        _steel(page)
    bars = [
        Column("bar", "bars[@bar]", text=True),
        *_sizes("bar_sections", "bars[@length]"),
        _resistance("tension", "T_R", "bar_sections[@tension]", _tension()),
        _resistance("compression", "C_R", "bar_sections[@compression]", _compression()),
    ]
    page.table("strengths", bars, MOST_BARS, worked=None)
    table = "counter_sections"
    by_section = f"IF({table}[@is_tie]=1,{_tension()},{_compression()})"
    counters = [
        Column("diagonal", f"{table}[@diagonal]", text=True),
        *_sizes(table, f"{table}[@length]"),
        _resistance("strength", "N_R", f"{table}[@strength]", by_section),
        Column("works_in", f"IF({table}[@is_tie]=1,{{tension}},{{compression}})", text=True, span=2),
    ]
    with page.only_if("counter_count>0"):
        page.table("counter_strengths", counters, MOST_PANELS, worked=None)
    limits = [Column("bar", "strengths[@bar]"), Column("to", '""')]
    limits += [Column(name, f"strengths[@{name}]") for name in ("tension", "compression")]
    page.hidden_table("axial_limits", limits, MOST_BARS)
    pairs = [Column(name, f"counter_strengths[@{name}]") for name in ("diagonal", "strength")]
    page.hidden_table("counter_limits", pairs, MOST_PANELS)


def _steel(page: Page) -> None:
    page.say("IF(is_lrfr=1,{steel_by_lrfr},{steel_by_own_factors})", lines=4)
    page.inputs(
        Number("yield_strength", symbol="F_y", unit="stress", optional=True),
        Number("tensile_strength", symbol="F_u", unit="stress", optional=True),
        Number("buckling_factor", symbol="K", least=0.5, most=3),
    )
    with page.only_if("is_lrfr=0"):
        page.inputs(
            Number("tension_factor", symbol="φ_T", most=1, optional=True),
            Number("compression_factor", symbol="φ_C", most=1, optional=True),
        )
    page.require('OR(is_calculated=0,yield_strength<>"")', "yield_needed", marks=["yield_strength"])
    for name in "yield_strength", "tensile_strength":
        require_strength(page, name, plausible.STEEL, "is_calculated=1")
    factors = ["tension_factor", "compression_factor"]
    page.require(f"OR(is_calculated=0,is_lrfr=1,COUNT({','.join(factors)})=2)", "steel_factors_needed", marks=factors)
    is_a_stress = f"MAX({','.join(factors)})<={_MOST_ALLOWED}"
    page.require(f"OR(is_calculated*is_asr=0,{is_a_stress})", "factor_is_not_allowable", marks=factors)
    page.blame(yield_strength=["yield_strength"], tensile_strength=["tensile_strength"])
    lacks_net = (
        f'SUMPRODUCT(({t}[is_typed]=0)*({t}[row]<>"")*({t}[net]=""))' for t in ("bar_sections", "counter_sections")
    )
    has_holes = "NOT(AND(is_lrfr=1,system={:welded}))"
    page.warn("net_warning", f'IF(AND({has_holes},{"+".join(lacks_net)}>0),{{net_area_missing}},"")')


def _sizes(table: str, length: str) -> list[Column]:
    def size(name: str, symbol: str, unit: str, digits: int) -> Column:
        return Column(name, kept(f"{table}[@{name}]"), symbol=symbol, unit=unit, digits=digits)

    slenderness = 'IF([radius]="","",buckling_factor*[length]*to_small/[radius])'
    return [
        Column("length", length, symbol="L", unit="length", digits=3),
        size("area", "A", "small²", 2),
        size("net", "A_n", "small²", 2),
        size("radius", "r", "small", 2),
        size("loss", "p_A", "", 2),
        Column("slenderness", slenderness, symbol="λ", digits=1),
    ]


def _resistance(name: str, symbol: str, typed: str, by_section: str) -> Column:
    formula = f'capacity_factor*IF({typed}="",{by_section},(1-N([loss]))*{typed})'
    return Column(name, formula, symbol=symbol, unit="force", digits=1, bold=True, span=2)


def _steel_row(row: str) -> str:
    strengths = "IF(is_lrfr=1,N(tensile_strength)*to_pressure,0),IF(is_lrfr=1,N([net])/to_small^2,0)"
    sizes = "N([radius])/to_small,buckling_factor*[length]"
    call = f"XB_STEEL_RESISTANCE([area]/to_small^2,yield_strength*to_pressure,units,{sizes},{strengths},N([loss]))"
    return f'XB_GET({call},"{row}")'


def _tension() -> str:
    own = "tension_factor*yield_strength*MIN([area],[net])*(1-N([loss]))*to_force"
    return f"IF(is_lrfr=1,{_steel_row('tension')},{own})"


def _compression() -> str:
    return f'IF([radius]="",0,IF(is_lrfr=1,{_steel_row("compression")},compression_factor*{_steel_row("column")}))'
