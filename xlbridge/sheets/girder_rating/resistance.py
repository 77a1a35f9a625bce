"""The resistances along the girder, typed or from its bars, and the tables of them that the rating takes."""

from xlbridge.sheets.formulas import filled_from_the_top
from xlbridge.sheets.girder_rating.concrete import MOST_ZONES
from xlbridge.sheets.girder_rating.data import MOST_SPANS
from xlbridge.sheets.kit import Choice, Column, Number, Page
from xlbridge.sheets.kit.fields import Field

SIGNS = {"moment": ("sagging", "hogging"), "shear": ("shear", "shear")}
"""The columns of `strengths` that resist each effect's greatest value, and its least."""

_FARTHEST_SECTION = 1.5  # depths from a support's centre


def resistance(page: Page) -> None:
    page.step("resistance")
    page.inputs(Choice("mirrored", ("yes", "no")), Number("shear_from", unit="length", least=0, optional=True))
    _typed(page)
    page.hidden(
        zone_count="COUNT(zones[from])+COUNT(resistances[from])",
        zoned_to="IF(mirrored={:yes},total_length/2,total_length)",
    )

    def design(column: str, table: str, from_bars: str = "design") -> str:
        return f"IF(has_zones=1,{table}[@{from_bars}],resistances[@{column}])"

    def factored(name: str, factor: str, symbol: str, unit: str) -> Column:
        formula = f"{factor}*{design(name, f'{name}_zones')}"
        return Column(name, formula, symbol=symbol, unit=unit, bold=True, span=2)

    columns = [
        Column("from", design("from", "zone_sizes", "from"), symbol="x_a", unit="length", span=2, worked=False),
        Column("to", 'IF([from+1]="",zoned_to,[from+1])', symbol="x_b", unit="length", span=2, worked=False),
        factored("sagging", "capacity_factor", "M_R+", "force·length"),
        factored("hogging", "capacity_factor", "M_R−", "force·length"),
        factored("shear", "condition_factor", "V_R", "force"),
    ]
    page.table("strengths", columns, MOST_ZONES, count="zone_count")
    page.say('IF(mirrored={:yes},{zones_mirrored},"")')
    _refuse_gaps(page)
    _tables_for_the_rating(page)
    too_far = f"N(shear_from)>IF(is_steel=1,0,{_FARTHEST_SECTION}*section_depth/to_small)"
    page.warn("shear_from_warning", f'IF({too_far},{{shear_from_far}},"")')


def in_typed_zones(x: str) -> str:
    """A formula for x, or for its mirror image where the zones are typed for the left half only."""
    return f"IF(mirrored={{:yes}},MIN({x},total_length-{x}),{x})"


def resistance_at(x: str, column: str) -> str:
    """A formula for the resistance at x. Where two zones meet, it is the smaller."""
    beside = (f"MAX({in_typed_zones(x)}{sign}2E-9*total_length,0)" for sign in "-+")
    return "MIN(" + ",".join(f"INDEX(strengths[{column}],MATCH({each},strengths[from],1))" for each in beside) + ")"


def _typed(page: Page) -> None:
    columns: list[Column | Field] = [
        Number("from", symbol="x_a", unit="length", least=0, span=2),
        Number("sagging", symbol="M_d+", unit="force·length", least=0, span=2),
        Number("hogging", symbol="M_d−", unit="force·length", least=0, span=2),
        Number("shear", symbol="V_d", unit="force", span=2),
    ]
    with page.only_if("has_zones=0"):
        page.table("resistances", columns, MOST_ZONES)
    page.require(filled_from_the_top("resistances[from]"), "blank_zone", marks=["resistances"])


def _refuse_gaps(page: Page) -> None:
    tables = ["zones", "resistances"]
    page.require("has_zones+(COUNT(resistances[from])>0)=1", "one_resistance_table", marks=tables)
    page.require("N(strengths[from#1])=0", "first_zone_at_0", marks=tables)
    disordered = 'SUMPRODUCT((strengths[from]<>"")*(strengths[to]<=strengths[from]))'
    page.require(f"{disordered}=0", "zones_in_order", marks=[*tables, "mirrored"])
    other = "MAX(span_count+1-[#],1)"
    differs = "+".join(
        f"ABS({table}[@{column}]/INDEX({table}[{column}],{other})-1)"
        for table, column in (("span_lengths", "length"), ("span_stiffness", "relative"))
    )
    page.hidden_table("asymmetry", [Column("size", differs)], MOST_SPANS, count="span_count")
    page.require("OR(mirrored<>{:yes},SUM(asymmetry[size])<1E-6)", "not_symmetric", marks=["mirrored"])
    page.require("N(shear_from)<=shortest_span/5", "shear_from_too_far", marks=["shear_from"])


def _tables_for_the_rating(page: Page) -> None:
    """`moment_limits` and `shear_limits`: each zone, then its mirror image, then what is left unrated."""
    for name, signs in SIGNS.items():
        rows = []
        for k in range(1, MOST_ZONES + 1):
            start, end, *sizes = (f"strengths[{column}#{k}]" for column in ("from", "to", *signs))
            mirrored = [f"total_length-{end}", f"total_length-{start}", *sizes]
            rows.append([start, end, *sizes])
            rows.append([f'IF(OR(mirrored<>{{:yes}},{start}=""),"",{cell})' for cell in mirrored])
        if name == "shear":
            rows += [_unrated_beside(f"bearings[x#{k}]") for k in range(1, MOST_SPANS + 2)]
        page.hidden_rows(f"{name}_limits", *rows)


def _unrated_beside(support: str) -> list[str]:
    """The row for the stretch between a support and the critical sections for shear on either side of it."""
    cells = [f"{support}-shear_from", f"{support}+shear_from", '"unrated"', '""']
    return [f'IF(OR(N(shear_from)=0,{support}=""),"",{cell})' for cell in cells]
