"""The sections as typed, and the one that each bar and each counter takes."""

from xlbridge import languages
from xlbridge.codes.resistance import steel
from xlbridge.sheets.conversions import define_to_small
from xlbridge.sheets.kit import Anything, Choice, Column, Number, Page
from xlbridge.sheets.kit.copies import kept
from xlbridge.sheets.kit.fields import Field
from xlbridge.sheets.kit.wording import quoted
from xlbridge.sheets.scales import tonnes_per_cubic_metre
from xlbridge.sheets.truss_rating.data import MOST_BARS, MOST_PANELS, post_height

SIZES = "area", "net", "radius", "loss"
GROUPS = "top chord", "bottom chord", "end post", "diagonal", "post"

_MOST_SECTIONS = 64
_STEEL = 7.85  # t/m³


def sections(page: Page) -> None:
    page.step("sections")
    define_to_small(page)
    page.inputs(Choice("mirrored", ("yes", "no")))
    typed = [
        Number(name, symbol=symbol, unit="force", least=0, optional=True, span=2)
        for name, symbol in (("tension", "T_d"), ("compression", "C_d"))
    ]
    page.table("sections", [Anything("bar", span=3), *_sizes(), *typed], _MOST_SECTIONS)
    with page.only_if('SUMPRODUCT(--(counters[diagonal]<>""))>0'):
        strength = Number("strength", symbol="N_d", unit="force", optional=True, span=2)
        page.table("counters", [Anything("diagonal", span=3), *_sizes(), strength], MOST_PANELS)
    _keys(page, "sections", "bar", _MOST_SECTIONS)
    _keys(page, "counters", "diagonal", MOST_PANELS)
    _of_each_bar(page)
    _of_each_counter(page)
    page.blame(counters=["counters"], area=["sections"], radius=["sections"], net_area=["sections"])
    weight = f"{tonnes_per_cubic_metre(page, _STEEL)}*SUMPRODUCT(bar_sections[steel],bars[length])/to_small^2/span"
    page.hidden(bars_weight=weight)
    too_light = page.sentence("lighter_than_its_bars", "FIXED(bars_weight,3)")
    page.warn("weight_warning", f'IF(dead_load<bars_weight,{too_light},"")')


def _sizes() -> list[Field]:
    return [
        Number("area", symbol="A", unit="small²", span=2),
        Number("net", symbol="A_n", unit="small²", optional=True),
        Number("radius", symbol="r", unit="small", optional=True),
        Number("loss", symbol="p_A", least=0, most=0.9, optional=True),
    ]


def _keys(page: Page, table: str, column: str, rows: int) -> None:
    """What each row names: a bar as XB_TRUSS spells it, or a group in English. Either language may be typed."""
    spellings = {languages.typed_as(language, group): group for group in GROUPS for language in languages.LANGUAGES}
    typed, meant = (",".join(map(quoted, each)) for each in (spellings, spellings.values()))
    text = f'TRIM({table}[@{column}]&"")'
    group = f'IFERROR(INDEX({{{meant}}},MATCH({text},{{{typed}}},0)),"?")' if table == "sections" else '"?"'
    name = f'SUBSTITUTE({text}," ","")'
    bar = f"INDEX(bars[bar],IFERROR(MATCH({name},bars[bar],0),MATCH({name},bars[reversed],0)))"
    columns = [
        Column("key", f'IF({text}="","",IFERROR({bar},{group}))'),
        Column("is_bad", f'IF([key]="?",1,IF(MATCH([key],{table}_keys[key],0)<[#],1,0))'),  # unknown, or named twice
        Column("is_unlikely", f"IF({_is_unlikely(page, table)},1,0)"),
    ]
    page.hidden_table(f"{table}_keys", columns, rows)
    named = f"INDEX({table}[{column}],MATCH(1,{table}_keys[is_bad],0))"
    are_known = f'OR(IFERROR(bars[bar#1],"")="",SUM({table}_keys[is_bad])=0)'  # with no truss, no name is to blame
    page.require(are_known, f"{table}_unknown", marks=[table], naming=[f'IFERROR({named},"")'])
    unlikely = f'IFERROR(INDEX({table}[{column}],MATCH(1,{table}_keys[is_unlikely],0)),"")'
    page.require(f"SUM({table}_keys[is_unlikely])=0", "section_unlikely", marks=[table], naming=[unlikely])


def _is_unlikely(page: Page, table: str) -> str:
    area, net, radius = (f"N({table}[@{name}])" for name in ("area", "net", "radius"))
    least, most = (each / page.units.small.size**2 for each in steel.AREAS)
    return f"OR({area}<{least:.6G},{area}>{most:.6G},{net}>{area},{radius}^2>{steel.MOST_SPREAD:G}*{area})"


def _row_in(table: str, *further: str) -> str:
    """The row that names this bar; failing that, its mirror image, and then any `further` key; else 0."""
    image = "IF(mirrored={:yes},INDEX(bars[bar],bars[@mirror]),bars[@bar])"
    formula = "0"
    for key in reversed(["bars[@bar]", image, *further]):
        formula = f"IFERROR(MATCH({key},{table}_keys[key],0),{formula})"
    return formula


def _typed(table: str, name: str) -> Column:
    cell = f"INDEX({table}[{name}],[row])"
    return Column(name, f'IF([row]=0,"",{kept(cell)})')


def _of_each_bar(page: Page) -> None:
    columns = [
        Column("row", _row_in("sections", "bars[@group]")),
        Column("area", "IF([row]=0,1,INDEX(sections[area],[row]))"),
        *(_typed("sections", name) for name in (*SIZES[1:], "tension", "compression")),
        Column("is_typed", "COUNT([tension:compression])"),
        Column("steel", "IF([is_typed]=0,[area],0)"),
    ]
    page.hidden_table("bar_sections", columns, MOST_BARS, count="bar_count")
    first = 'IFERROR(INDEX(bars[bar],MATCH(0,bar_sections[row],0)),"")'
    page.require("COUNTIF(bar_sections[row],0)=0", "section_needed", marks=["sections"], naming=[first])
    page.require("COUNTIF(bar_sections[is_typed],1)=0", "both_resistances_needed", marks=["sections"])


def _of_each_counter(page: Page) -> None:
    """A counter joins the other two corners of its diagonal's panel.

    It is a tie if that diagonal falls toward mid-span, as in a Pratt truss, and otherwise a strut.
    """
    crossed = [Column("row", _row_in("counters")), Column("count", "N([count-1])+IF([row]>0,1,0)")]
    page.hidden_table("crossed", crossed, MOST_BARS, count="bar_count")
    page.hidden(counter_count="MAX(crossed[count])")

    def of_diagonal(column: str) -> str:
        return f"INDEX(bars[{column}],[index])"

    rises = f"{of_diagonal('y1')}<{of_diagonal('y2')}"
    columns = [
        Column("index", "MATCH([#],crossed[count],0)"),
        Column("row", "INDEX(crossed[row],[index])"),
        Column("diagonal", of_diagonal("bar")),
        *(Column(name, of_diagonal(name)) for name in ("group", "x1", "x2")),
        Column("y1", f"IF({rises},{post_height('[x1]')},0)"),
        Column("y2", f"IF({rises},0,{post_height('[x2]')})"),
        Column("length", "SQRT(([x2]-[x1])^2+([y2]-[y1])^2)"),
        Column("is_tie", f"IF(([x1]+[x2]<=span*(1+1E-9))=({rises}),0,1)"),
        *(_typed("counters", name) for name in (*SIZES, "strength")),
        Column("is_typed", "COUNT([strength])"),
    ]
    page.hidden_table("counter_sections", columns, MOST_PANELS, count="counter_count")
    page.require('COUNTIF(counter_sections[group],"diagonal")=counter_count', "counter_misplaced", marks=["counters"])
    lacks = '(counter_sections[is_tie]=0)*(counter_sections[is_typed]=0)*(counter_sections[radius]="")'
    page.require(f'SUMPRODUCT((counter_sections[index]<>"")*{lacks})=0', "strut_needs_radius", marks=["counters"])
