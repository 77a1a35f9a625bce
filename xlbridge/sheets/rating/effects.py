"""One effect, such as the moment, rated for every vehicle; and its governing case written out.

The search is made for one whole lane, with impact but with no load factor. It gives k = (R − D)/L at the worst place,
and the place does not depend on γ or g. So the sheet itself finds RF = (R − D)/(γ·g·L).
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from xlbridge.sheets.formulas import maybe_blank
from xlbridge.sheets.kit import Agree, Column, Page, Value, row_of_greatest
from xlbridge.sheets.kit.copies import kept
from xlbridge.sheets.moving_load import BESIDE_A_JUMP
from xlbridge.sheets.position import rows_placed
from xlbridge.sheets.rating.vehicles import CODE, MOST_PERMIT_AXLES, NOTIONAL, PERMIT
from xlbridge.sheets.terms import Effect, moving_terms

_SHARES_APART = 3  # a typed share that is so many times smaller than the sheet's own is doubted
_CODE_ROWS = 60
_PERMIT_ROWS = 2 * MOST_PERMIT_AXLES + 6


@dataclass(frozen=True)
class RatedEffect:
    """`search` gives the call that finds the least factor of a moving load, as a table of one row, and `picked` names
    any further column that the sheet needs of it. The other fields are formulas.

    The sheet defines `<name>_share`, and `<name>_truck` for one truck alone. `loaded_length` is for the Standard
    Specifications' impact. `structure` and `section` say where the governing case acts, for XB_EFFECT.
    """

    effect: Effect
    search: Callable[[str], str]
    picked: str
    place: Column
    loaded_length: str
    structure: str
    section: str

    @property
    def name(self) -> str:
        return self.effect.name

    def governing(self, column: str, table: str = "found") -> str:
        return f"INDEX({self.name}_{table}[{column}],{self.name}_row)"


def every_vehicle(page: Page, rated: RatedEffect) -> None:
    """The table `<name>_ratings`, and `<name>_row`, the row of it that governs."""
    name, letter, unit, rows = rated.name, rated.effect.letter, rated.effect.unit, page.tables["rated"].capacity
    _searches(page, rated)

    def found(column: str, symbol: str) -> Column:
        formula = f'IF({name}_found[@live]=0,"",{name}_found[@{column}])'
        return Column(column, formula, symbol=symbol, unit=unit, digits=1, worked=False)

    # A dead load that is too much where no vehicle adds to it leaves no factor to calculate: it counts as 0.
    factor = f'IF([live]="",IF({name}_found[@factor]<0,0,""),([resistance]-[dead])/([load_factor]*[share]*[live]))'
    columns = [
        Column("vehicle", "rated[@name]", text=True, span=3),
        rated.place,
        Column("impact", f"{name}_found[@impact]", symbol="IM", digits=3),
        found("resistance", f"{letter}_R"),
        found("dead", f"{letter}_D"),
        found("live", f"{letter}_L"),
        Column("load_factor", "rated[@factor]", symbol="γ_L", digits=3),
        Column("share", f"{name}_found[@share]", symbol="g", digits=4),
        Column("factor", factor, symbol="RF", digits=3, bold=True, span=2),
    ]
    page.table(f"{name}_ratings", columns, rows, worked=f"{name}_row")
    row_of_least_factor(page, f"{name}_row", f"{name}_ratings")


def row_of_least_factor(page: Page, name: str, table: str) -> None:
    """Defines `name`, the number of the row whose `factor` is least.

    The arctangent keeps the factors in order within ±π/2. So a huge one cannot round the others to a tie, and a blank
    one, which counts as −2, comes last.
    """
    row_of_greatest(page, name, table, f'IF({table}[@factor]="",-2,-ATAN({table}[@factor]))')


def live_and_dead(extreme: str, letter: str, places: str, moving: str) -> list[Column]:
    """The columns `live_<extreme>` and `dead_<extreme>`: the moving load's "max" or "min" of an effect at each of the
    `places`, and the factored dead load's."""
    function = f"XB_{extreme.upper()}"
    return [
        Column(f"live_{extreme}", array=f'{function}(structure,{moving},"{letter}",{places})'),
        Column(f"dead_{extreme}", array=f'{function}(structure,0,"{letter}",{places},dead)'),
    ]


def _searches(page: Page, rated: RatedEffect) -> None:
    """The table `<name>_found`: each vehicle's impact and share, and its worst case for one whole lane."""
    name = rated.name

    def impact(rule: str) -> str:
        return f'XB_GET(XB_IMPACT("{rule}",units,{rated.loaded_length}),"impact")'

    page.hidden(
        **{
            f"{name}_design_impact": f'IF(impact<>"",impact,IF(is_lrfr=1,{impact("LRFD")},{impact("standard")}))',
            f"{name}_legal_impact": f'IF(impact<>"",impact,IF(is_lrfr=1,{impact("LRFR")},{impact("standard")}))',
            f"{name}_permit_impact": f'IF(permit_impact="",{name}_legal_impact,permit_impact)',
        }
    )
    alone = 'IF(AND(has_permit=1,permit_level<>{:escorted permit}),"no","yes")'
    permit = f"XB_PERMIT(truck,units,{name}_permit_impact,1,longest_span,{alone})"
    page.hidden_range(f"{name}_permit", permit, _PERMIT_ROWS, 4)

    def searched(column: str) -> str:
        code = rated.search("XB_VEHICLE(rated[@name],units,[impact],1,span_lengths)")
        other = rated.search(f"IF(rated[@kind]={PERMIT},{name}_permit,notional_load)")
        return f'IF(rated[@kind]={CODE},XB_GET({code},"#1","{column}"),XB_GET({other},"#1","{column}"))'

    by_rule = f'IF(rated[@group]="design",{name}_design_impact,{name}_legal_impact)'
    alone_share = f"IF(AND(rated[@kind]={PERMIT},permit_is_special=1),{name}_truck,{name}_share)"
    columns = [
        Column("impact", f'IF(rated[@impact_on]="none",0,IF(rated[@impact]="",{by_rule},rated[@impact]))'),
        Column("share", f'IF(rated[@kind]={NOTIONAL},1,IF(rated[@share]="",{alone_share},rated[@share]))'),
        *(Column(column, searched(column)) for column in ("factor", "at", "dead", "live", "resistance", "extreme")),
        Column(rated.picked, maybe_blank(searched(rated.picked))),
    ]
    page.hidden_table(f"{name}_found", columns, page.tables["rated"].capacity, count="rated_count")


def governing_vehicle(page: Page, rated: RatedEffect) -> str:
    """Defines `<name>_at`; `<name>_sense`, which is 1 for a greatest value and −1 for a least; and `<name>_times`,
    which is γ_L·g. Returns the vehicle's `moving_load`."""
    name = rated.name
    page.hidden(
        **{
            f"{name}_kind": f"INDEX(rated[kind],{name}_row)",
            f"{name}_vehicle": f"INDEX(rated[name],{name}_row)",
            f"{name}_code_name": f'IF({name}_kind={CODE},{name}_vehicle,"HL-93 lane")',
            f"{name}_impact": rated.governing("impact"),
            f"{name}_at": rated.governing("at"),
            f"{name}_extreme": rated.governing("extreme"),
            f"{name}_sense": f'IF({name}_extreme="max",1,-1)',
            f"{name}_{rated.picked}": kept(rated.governing(rated.picked)),
            f"{name}_times": f"INDEX(rated[factor],{name}_row)*{rated.governing('share')}",
        }
    )
    page.hidden_range(f"{name}_code", f"XB_VEHICLE({name}_code_name,units,{name}_impact,1,span_lengths)", _CODE_ROWS, 4)
    return moving_load(name)


def moving_load(name: str) -> str:
    """A formula for the moving load of the vehicle that governs this effect, for one whole lane."""
    return f"IF({name}_kind={CODE},{name}_code,IF({name}_kind={PERMIT},{name}_permit,notional_load))"


def written_out(page: Page, rated: RatedEffect, moving: str, resistance: str) -> None:
    """The factor once more, load by load. `resistance` is a formula for its size there, from the sheet's own tables."""
    name, effect = rated.name, rated.effect
    letter, unit, rows = effect.letter, effect.unit, rows_placed(MOST_PERMIT_AXLES)
    what, where = rated.section.split(",")
    standing = f"XB_CRITICAL_LOADS({rated.structure},{moving},{what},{name}_extreme,0,{where})"
    page.hidden_range(f"{name}_loads", standing, rows, 4)
    moving_terms(page, effect, f"{name}_loads", rated.section, structure=rated.structure, rows=rows)

    def value(key: str, formula: str, symbol: str, worked: bool = True) -> Value:
        return Value(f"{name}_{key}", formula, symbol=symbol, unit=unit, worked=worked)

    def factored(load: str) -> str:
        return f"IF({name}_sense*{name}_{load}>=0,{load}_adverse,{load}_relieving)*{name}_{load}"

    factor = f"({name}_resistance-{name}_dead)/({name}_load_factor*{name}_own_share*{name}_live)"
    page.symbols(**{f"{name}_load_factor": "γ_L", f"{name}_own_share": "g"})
    page.hidden(
        **{f"{name}_load_factor": f"INDEX(rated[factor],{name}_row)", f"{name}_own_share": rated.governing("share")}
    )
    page.values(
        value("live", f"SUM({name}_terms[product])", f"{letter}_L"),
        value("dc", f"XB_EFFECT({rated.structure},dc_loads,{rated.section})", f"{letter}_DC"),
        value("dw", f"XB_EFFECT({rated.structure},dw_loads,{rated.section})", f"{letter}_DW"),
        value("dead", f"{factored('dc')}+{factored('dw')}", f"{letter}_D"),
        value("resistance", f"{name}_sense*{resistance}", f"{letter}_R", worked=False),
        Value(f"{name}_factor", f"IF({name}_live=0,0,{factor})", symbol=f"RF_{letter}", digits=3),
    )


def share_apart(name: str) -> str:
    """A formula for the share of the vehicle that governs this effect; "" where that is the sheet's own share."""
    return f'IF(OR({name}_kind={NOTIONAL},{name}_own_share={name}_share),"",{name}_own_share)'


def checks(rated: RatedEffect) -> list[Agree]:
    """The search reads influence lines. The case written out is solved directly, with the sheet's own resistance."""
    name, unit = rated.name, rated.effect.unit
    scale = f"ABS({name}_resistance)+ABS({name}_dead)"
    return [
        Agree(
            f"{name}_{part}",
            f"{name}_{part}",
            rated.governing(part),
            unit=unit,
            digits=2,
            tolerance=BESIDE_A_JUMP,
            scale="0" if part == "live" else scale,
        )
        for part in ("live", "dead", "resistance")
    ]


def shares(page: Page, named: Mapping[str, tuple[str, str, str]]) -> None:
    """For each effect's name: its symbol, and formulas for its share and for that of one truck alone."""
    is_special = "AND(has_permit=1,permit_level<>{:routine permit},is_lrfr+is_eurocode>0,distribution<>{:typed})"
    page.hidden(permit_is_special=f'IF(AND({is_special},permit_share=""),1,0)')
    for name, (symbol, share, truck) in named.items():
        with page.only_if("uses_share=1"):
            page.values(Value(f"{name}_share", share, symbol=symbol, digits=4, worked=False))
        with page.only_if("permit_is_special=1"):
            alone = f"IF(permit_is_special=1,{truck},{name}_share)"
            page.values(Value(f"{name}_truck", alone, symbol=f"{symbol}1", digits=4, worked=False))
        page.require(f"{name}_truck>0", "no_share", marks=["girder"])
    page.say('IF(permit_is_special=1,{one_truck_rule},"")', lines=2)
    least = ",".join(f"{name}_share" for name in named)
    is_small = f"AND(COUNT(rated[share])>0,MIN(rated[share])<MIN({least})/{_SHARES_APART})"
    page.warn("own_share_warning", f'IF({is_small},{{own_share_small}},"")')
