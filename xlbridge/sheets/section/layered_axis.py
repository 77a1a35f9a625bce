"""The cracked section of any shape, by ordinary formulas. A function gives the neutral axis, and they prove it."""

from xlbridge.sheets.kit import Column, Page
from xlbridge.sheets.section.cases import LAYERED, MOST_CASES, M, N, case
from xlbridge.sheets.section.shape import TRAPEZOID_AREA, trapezoid_first_moment, trapezoid_second_moment, within_slice

HAS_AXIS = 'solution[@state]="cracked"'
TOP_IS_COMPRESSED = "solution[@top]<solution[@bottom]"
WORKED_ROW = 'IF(INDEX(solution[state],worst_case)="cracked",worst_case,MATCH("cracked",solution[state],0))'

_MOMENTS = "area", "first", "second"


def axis_column(name: str, formula: str, symbol: str, unit: str, digits: int = 0, span: int = 1) -> Column:
    """It is blank in a case that has no neutral axis."""
    return Column(name, f'IF({HAS_AXIS},{formula},"")', symbol=symbol, unit=unit, digits=digits, span=span)


def proof_of_axis(depth: str) -> list[Column]:
    """From the columns `force` S and `couple` J: k comes from the larger of N and M, and the other then proves x."""
    slope = f"IF(6*ABS({M})>ABS({N})*{depth},{M}*to_stress/[couple],{N}*to_stress/[force])"
    return [
        axis_column("slope", slope, "k", "stress/small", 4),
        axis_column("axial", "[slope]*[force]/to_stress", "N_x", "force", 2),
        axis_column("moment", "[slope]*[couple]/to_stress", "M_x", "force·small", 1),
    ]


def neutral_axis(page: Page) -> None:
    _concrete_above(page)
    zone = {m: f"IF({TOP_IS_COMPRESSED},above[@{m}],SUM(slices[{m}])-above[@{m}])" for m in _MOMENTS}
    columns = [
        case(4, only=LAYERED),
        axis_column("x", "solution[@axis]", "x", "small", 3, span=2),
        axis_column("area", zone["area"], "A_x", "small²", 1, span=2),
        axis_column("first", zone["first"], "Q_x", "small³", span=2),
        axis_column("second", zone["second"], "I_x", "small⁴", span=2),
    ]
    page.table("zone", columns, MOST_CASES, worked=None)

    def couple(area: str, first: str, second: str) -> str:
        return f"{second}-(zone[@x]+height/2)*{first}+zone[@x]*height/2*{area}"

    columns = [
        case(only=LAYERED),
        axis_column("concrete", "zone[@first]-zone[@x]*zone[@area]", "S_c", "small³"),
        axis_column("steel", "ratio*(SUM(bars[first])-zone[@x]*SUM(bars[area]))", "S_s", "small³"),
        axis_column("concrete_couple", couple(*(f"zone[@{m}]" for m in _MOMENTS)), "J_c", "small⁴"),
        axis_column("steel_couple", f"ratio*({couple(*(f'SUM(bars[{m}])' for m in _MOMENTS))})", "J_s", "small⁴"),
        axis_column("force", "[concrete]+[steel]", "S", "small³"),
        axis_column("couple", "[concrete_couple]+[steel_couple]", "J", "small⁴"),
        *proof_of_axis("height"),
    ]
    page.table("balance", columns, MOST_CASES, worked=WORKED_ROW)
    page.hidden(
        bars_centroid="IF(all_steel>0,SUMPRODUCT(steels[area],steels[depth])/all_steel,0)",
        bars_inertia="IF(highest_bars<lowest_bars,SUMPRODUCT(steels[area]*(steels[depth]-bars_centroid)^2),0)",
    )
    page.symbols(bars_centroid="d_s", bars_inertia="Σ A_i·(d − d_s)²")


def tie_stress(depth: str) -> str:
    """Of the bars at a depth, where the steel alone carries N and M."""
    bending = f"({M}-{N}*(bars_centroid-height/2))*({depth}-bars_centroid)/bars_inertia"
    return f"IF(bars_inertia>0,({N}/SUM(bars[area])+{bending})*to_stress,{N}/SUM(bars[area])*to_stress)"


def out_of_balance() -> str:
    """How far the function's state, and its neutral axis, are from giving back N and M."""
    size = f"(ABS({N})+ABS({M})/height+1E-9)"
    cracked = f"(ABS(balance[@axial]-{N})+ABS(balance[@moment]-{M})/height)/{size}"
    compressed = "MAX(uncracked[@top],uncracked[@bottom],0)/[size]"
    off_line = f"IF(bars_inertia>0,0,ABS({M}-{N}*(bars_centroid-height/2))/height/{size})"
    closed = f"MAX(0,-{tie_stress('0')},-{tie_stress('height')})/[size]"
    by_state = f'IF({HAS_AXIS},{cracked},IF(solution[@state]="tension",{off_line}+{closed},{compressed}))'
    return f"IF(solution[@stands]=1,{by_state},0)"


def _concrete_above(page: Page) -> None:
    """The whole layers above the neutral axis, and the part of the one that it cuts, about the section's top."""
    cut, whole = within_slice("[x]"), "(slices[bottom]<=[x])"
    columns = [
        case(1, only=LAYERED),
        Column("x", "N(solution[@axis])"),
        *(Column(name, f"SUMPRODUCT({cut}*slices[{name}])") for name in ("top", "width", "flare")),
        Column("depth", "[x]-[top]"),
        Column("lower", "[width]+[flare]*[depth]"),
        Column("part", TRAPEZOID_AREA),
        Column("part_first", trapezoid_first_moment("[part]")),
        Column("part_second", trapezoid_second_moment("[part]", "[part_first]")),
        Column("area", f"SUMPRODUCT({whole}*slices[area])+[part]"),
        Column("first", f"SUMPRODUCT({whole}*slices[first])+[part_first]"),
        Column("second", f"SUMPRODUCT({whole}*slices[second])+[part_second]"),
    ]
    page.hidden_table("above", columns, MOST_CASES)
