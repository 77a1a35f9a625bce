"""Working stresses in every bar, and in the counters (Troya, §144)."""

import math

from xlbridge.sheets.conversions import define_to_small
from xlbridge.sheets.kit import Anything, Choice, Column, Number, Page, Value, row_of_greatest
from xlbridge.sheets.kit.fields import Field
from xlbridge.sheets.scales import tonnes_per_cubic_metre
from xlbridge.sheets.truss import buckling
from xlbridge.sheets.truss.bars import (
    GROUPS,
    MOST_BARS,
    MOST_LEFT_WEB,
    MOST_OWN_SECTIONS,
    SIZED,
    of_bar,
    section,
)

_STEEL = 7.85  # t/m³
_SUBSCRIPTS = dict(zip((*GROUPS, "counter"), "ULEDPC", strict=True))


def material(page: Page) -> None:
    page.step("sizing")
    page.inputs(
        Number("allowable", symbol="σ_a", unit="stress"),
        Number("dynamic_factor", symbol="φ", least=1),
        Number("rankine_k", symbol="k_R", most=0.01),
        Number("buckling_factor", symbol="β"),
    )
    buckling.data(page)
    page.inputs(Number("unit_weight", symbol="γ_0", unit="force/length³", optional=True, since=2))
    adopted = f'IF(unit_weight="",{tonnes_per_cubic_metre(page, _STEEL)},unit_weight)'
    page.values(
        *buckling.adopted(page), Value("weight_used", adopted, symbol="γ", unit="force/length³", digits=_digits(page))
    )
    u = page.units
    stress_force, _, stress_area = u.stress.label.partition("/")
    ratio = f"{stress_force}/force" if stress_area == f"{u.small.label}²" else "stress·small²/force"
    page.conversion("to_stress", u.force.size / u.small.size**2 / u.stress.size, ratio)
    define_to_small(page)


def _digits(page: Page) -> int:
    """Enough for four figures of steel's unit weight, which is tiny in newtons and millimetres."""
    return 3 - math.floor(math.log10(float(tonnes_per_cubic_metre(page, _STEEL))))


def sections(page: Page) -> None:
    page.step("bar_sections")
    sizes = ("area", "A", "small²"), ("radius", "r", "small")
    needed = {"post": "kind<>{:warren}", "counter": "AND(counters={:yes},OR(kind={:pratt},kind={:howe}))"}
    page.inputs(
        Choice("counters", ("yes", "no")),
        *(
            Number(f"{group}_{size}", symbol=f"{symbol}_{subscript}", unit=unit, optional=group in needed)
            for group, subscript in _SUBSCRIPTS.items()
            for size, symbol, unit in sizes
        ),
    )
    for group, is_needed in needed.items():
        given = [f"{group}_area", f"{group}_radius"]
        page.require(f"OR(NOT({is_needed}),COUNT({','.join(given)})=2)", f"{group}_section_needed", marks=given)
    with page.only_if('sections[bar#1]<>""'):
        columns: list[Column | Field] = [
            Anything("bar", span=2),
            *(Number(size, symbol=symbol, unit=unit, span=2) for size, symbol, unit in sizes),
            Column("status", f"IF(IFERROR({of_bar('own')},0)=[#],{{ok}},{{bar_unknown}})", text=True, span=6),
        ]
        page.table("sections", columns, MOST_OWN_SECTIONS)
    page.require("SUMPRODUCT(--(sections[status]={bar_unknown}))=0", "sections_unknown", marks=["sections"])
    _own_weight(page)


def _own_weight(page: Page) -> None:
    """Net areas, with no joints, bracing or counters: the least that the truss can weigh."""
    weight = "weight_used*SUMPRODUCT(bars[area],bars[length])/(to_small^2*panels)"
    page.values(Value("bars_weight", weight, symbol="G_b", unit="force", digits=3))


def stresses(page: Page) -> None:
    page.step("stresses")
    picks = [*map(Column, ("bar", "min", "max", "counter")), Column("length", symbol="L", digits=4), Column("N")]
    page.hidden_table("acting", picks, MOST_BARS, source="XB_COUNTERS(structure,live,dead)")
    for table, listed in ("chord_sizes", "chords"), ("web_sizes", "web"):
        least, greatest = (
            f"IF(counters={{:yes}},{of_bar(acting, 'acting')},{of_bar(plain)})"
            for acting, plain in (("min", "least"), ("max", "greatest"))
        )
        sizes = of_bar("area"), section("radius", of_bar("own"), of_bar("group")), of_bar("length")
        _table(page, table, _checked(f"{listed}[@bar]", least, greatest, *sizes))

    has_counter = f'AND(counters={{:yes}},{of_bar("counter", "acting")}<>"")'
    relieved = [Column("bar", "web[@bar]"), Column("count", f"N([count-1])+IF({has_counter},1,0)")]
    page.hidden_table("relieved", relieved, MOST_LEFT_WEB)
    page.hidden(counters_listed="MAX(relieved[count])")

    def counter(column: str) -> str:
        return of_bar(column, "acting", "INDEX(relieved[bar],MATCH([#],relieved[count],0))")

    forces = f"MIN({counter('N')},0)", f"MAX({counter('N')},0)"
    columns = _checked(counter("counter"), *forces, "counter_area", "counter_radius", counter("length"))
    with page.only_if("counters_listed>0"):
        _table(page, "counter_sizes", columns, count="counters_listed")
        page.note("counters_act")


def _table(page: Page, name: str, columns: list[Column], count: str = "") -> None:
    """The row `<name>_most_used` is worked in full."""
    page.table(name, columns, SIZED[name], count=count, worked=f"{name}_most_used")
    row_of_greatest(page, f"{name}_most_used", name, f"N({name}[@use])")


def advice(page: Page) -> None:
    all_hold = page.sentence("all_hold", "governing_bar")
    page.say(f'IF(verdict={{verdict_pass}},{all_hold},"")')
    countered = page.sentence("countered", 'SUMPRODUCT(--(acting[counter]<>""))')
    reversing = page.sentence("some_reverse", "reversing_bars")
    page.say(f"IF(reversing_bars=0,{{none_reverses}},IF(counters_listed>0,{countered},{reversing}))")


def _checked(bar: str, least: str, greatest: str, area: str, radius: str, length: str) -> list[Column]:
    def stress(name: str, formula: str, symbol: str) -> Column:
        return Column(name, formula, symbol=symbol, unit="stress", digits=1)

    euler = "PI()^2*modulus_used/(safety_used*[slenderness]^2)"
    pushed, pulled = "[pushed]/[reduced]", "[pulled]/allowable"
    return [
        Column("bar", bar, text=True),
        Column("least", least, symbol="N_min", unit="force", worked=False),
        Column("greatest", greatest, symbol="N_max", unit="force", worked=False),
        Column("area", area, symbol="A", unit="small²", digits=1),
        Column("radius", radius, symbol="r", unit="small"),
        Column("slenderness", f"buckling_factor*{length}*to_small/[radius]", symbol="λ", digits=1),
        stress("reduced", f"MIN(allowable/(1+rankine_k*[slenderness]^2),{euler})", "σ_c"),
        stress("pushed", "IF([least]<0,dynamic_factor*ABS([least])*to_stress/[area],0)", "σ₋"),
        stress("pulled", "IF([greatest]>0,dynamic_factor*[greatest]*to_stress/[area],0)", "σ₊"),
        Column(
            "use",
            f"IF([pulled]=0,{pushed},IF([pushed]=0,{pulled},MAX({pushed},{pulled})))",
            symbol="U",
            digits=3,
            bold=True,
        ),
        Column("needed", "[use]*[area]", symbol="A_req", unit="small²", digits=1),
        Column("holds", "IF([use]<=1,{ok},{fails})", bold=True),
    ]
