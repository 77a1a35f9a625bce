"""Each vehicle's least factor, its tons and its posting; the permit's answer; and what fails."""

from collections.abc import Sequence

from xlbridge.sheets.kit import Column, Page, Result, Value
from xlbridge.sheets.rating.effects import RatedEffect, row_of_least_factor
from xlbridge.sheets.rating.vehicles import tons_unit

_UNLIKELY_FACTOR = 8
_GROUPS = "design", "legal", "emergency", "permit"


def results(page: Page, effects: Sequence[RatedEffect]) -> None:
    """The sheet gives each effect's ratings a hidden twin `<name>_words`, whose `effect` and `place` are texts."""
    page.step("rating")
    rows, tons = page.tables["rated"].capacity, tons_unit(page)
    factors = [f"{each.name}_ratings[@factor]" for each in effects]

    def of_the_worst(column: str) -> str:
        """The words of the effect that has the vehicle's least factor."""
        *others, formula = (f"{each.name}_words[@{column}]" for each in effects)
        for factor, words in zip(factors, others, strict=False):
            formula = f"IF({factor}=[factor],{words},{formula})"
        return f'IF([factor]="","",{formula})'

    is_posted = 'AND(rated[@group]="legal",[tons]<>"")'
    posted = "IF(is_lrfr=1,XB_POSTING([factor],[weight]),{by_the_owner})"
    are_blank = ",".join(f'{factor}=""' for factor in factors)
    least = f'IF(AND({are_blank}),"",MIN({",".join(factors)}))'
    hidden = [
        Column("name", "rated[@name]"),
        Column("factor", least),
        Column("weight", "rated_vehicles[@tons]"),
        Column("tons", 'IF(COUNT([factor],[weight])=2,XB_TONNAGE([factor],rated[@weight],units),"")'),
        Column("posting", f'IF({is_posted},IF([factor]>=1,{{not_posted}},{posted}),"")'),
        *(Column(column, of_the_worst(column)) for column in ("effect", "place")),
        *(Column(group, f'IF(rated[@group]="{group}",[factor],"")') for group in _GROUPS),
    ]
    page.hidden_table("outcomes", hidden, rows)
    columns = [
        Column("vehicle", "rated[@name]", text=True, span=3),
        Column("level", "rated[@level]", text=True, span=3),
        Column("effect", "outcomes[@effect]", text=True),
        Column("place", "outcomes[@place]", text=True),
        Column("factor", "outcomes[@factor]", symbol="RF", digits=3, bold=True),
        Column("tons", "outcomes[@tons]", unit=tons, digits=1),
        Column("posting", "IF(outcomes[@posting]=0,{closed},outcomes[@posting])", unit=tons, digits=1),
        Column("holds", 'IF([factor]="",{not_applicable},IF([factor]>=1,{ok},{fails}))', bold=True),
    ]
    page.table("ratings", columns, rows, worked=None)
    row_of_least_factor(page, "least_row", "outcomes")
    _governing(page, tons)
    _emergency_posting(page)
    _findings(page, effects)


def summary_results(page: Page) -> list[Result]:
    def vehicle_of(column: str, value: str) -> str:
        row = f"MATCH({value},outcomes[{column}],0)"
        return f'IF(ISNUMBER({value}),INDEX(rated[name],{row})&", "&INDEX(rated[level],{row}),"")'

    return [
        Result("least_factor", limit="1", where='governing_effect&", "&governing_place'),
        *(
            Result(f"{group}_factor", limit="1", where=vehicle_of(group, f"{group}_factor"), step="rating")
            for group in _GROUPS
        ),
        Result("least_posting", where=vehicle_of("posting", "least_posting")),
        Result("posting_needed"),
        Result("permit_answer"),
    ]


def governs(page: Page) -> str:
    factor = "FIXED(least_factor,3)"
    worst = page.sentence("governs", "governing_vehicle", factor, "governing_effect", "governing_place")
    return f'{worst}&IF(single_sourced="",""," "&{page.sentence("on_one_source", "single_sourced")})'


def _governing(page: Page, tons: str) -> None:
    def worst(column: str, table: str = "outcomes") -> str:
        return f"INDEX({table}[{column}],least_row)"

    def text(name: str, formula: str) -> Value:
        return Value(name, formula, governing=True, worked=False)

    page.values(Value("least_factor", "MIN(ratings[factor])", symbol="RF_min", digits=3, governing=True))
    page.require('SUMPRODUCT(--(ratings[factor]<>""))>0', "nothing_rated", marks=["vehicle_set", "vehicles"])
    with page.only_if("FALSE"):  # they are in the table, and are named for the summaries
        page.values(
            text("governing_vehicle", f'{worst("name")}&" ("&{worst("level", "rated")}&")"'),
            text("governing_effect", worst("effect")),
            text("governing_place", worst("place")),
        )
    for group in _GROUPS:
        least = f'IF(COUNT(outcomes[{group}])=0,"",MIN(outcomes[{group}]))'
        with page.only_if(f"COUNT(outcomes[{group}])>0"):
            page.values(Value(f"{group}_factor", least, digits=3, worked=False))
    # Only the whole legal set can show that no posting is needed.
    needed = 'IF(legal_factor="","",IF(legal_factor<1,{yes},IF(OR(vehicle_set={:legal},vehicle_set={:both}),{no},"")))'
    with page.only_if('posting_needed<>""'):
        page.values(text("posting_needed", needed))
    with page.only_if("COUNT(outcomes[posting])>0"):
        least = 'IF(COUNT(outcomes[posting])=0,"",MIN(outcomes[posting]))'
        page.values(Value("least_posting", least, unit=tons, digits=1, governing=True, worked=False))
    with page.only_if("has_permit=1"):
        page.values(text("permit_answer", 'IF(permit_factor="","",IF(permit_factor>=1,{permit_yes},{permit_no}))'))


def _emergency_posting(page: Page) -> None:
    factors = [f'IFERROR(INDEX(outcomes[emergency],MATCH("{name}",rated[listed],0)),"")' for name in ("EV2", "EV3")]
    page.hidden_rows("emergency_factors", factors)
    page.hidden(posts_emergency="IF(AND(is_lrfr=1,COUNT(emergency_factors)=2,MIN(emergency_factors)<1),1,0)")
    call = "XB_EMERGENCY_POSTING(emergency_factors[c1#1],emergency_factors[c2#1],units)"
    with page.only_if("posts_emergency=1"):
        page.values(
            *(
                Value(name, f'IF(posts_emergency=1,XB_GET({call},"{row}"),"")', unit="force", digits=1, worked=False)
                for name, row in {"ev_axle": "single axle", "ev_tandem": "tandem", "ev_gross": "gross"}.items()
            )
        )


def _findings(page: Page, effects: Sequence[RatedEffect]) -> None:
    least = ",".join(f"{each.name}_found[factor]" for each in effects)
    overloaded = page.sentence("dead_load_fails", "governing_effect", "governing_place")
    page.fail("dead_load_failure", f'IF(MIN({least})<0,{overloaded},"")')
    for group in _GROUPS:
        factor = f"outcomes[@{group}]"
        shown = f"FIXED(IF({factor}>0.999,0.999,{factor}),3)"  # never 1.000
        level = '&" ("&rated[@level]&")"' if group == "design" else ""
        named = shown if group == "permit" else f'rated[@name]{level}&" "&{shown}'
        so_far = Column("so_far", f'[so_far-1]&IF({factor}="","",IF({factor}<1,"; "&{named},""))')
        rows = page.tables["rated"].capacity
        page.hidden_table(f"{group}_below", [so_far], rows)
        listed = f"{group}_below[so_far#{rows}]"
        sentence = page.sentence(f"{group}_fails", f"MID({listed},3,999)")
        if group == "design":
            sentence += '&IF(AND(is_eurocode=0,COUNTIF(rated[code],"AASHTO")=rated_count)," "&{legal_decides},"")'
        page.fail(f"{group}_failure", f'IF({listed}="","",{sentence})')
    highest = "MAX(" + ",".join(f"{each.name}_factor" for each in effects) + ")"
    unlikely = page.sentence("factor_unlikely", f"FIXED({highest},1)")
    page.warn("units_warning", f'IF({highest}>{_UNLIKELY_FACTOR},{unlikely},"")')
