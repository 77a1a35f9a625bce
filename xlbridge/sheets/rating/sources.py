"""How well each of the codes' figures that a rating uses is confirmed."""

from collections.abc import Mapping

from xlbridge.codes.sources import ONE_SOURCE, TWO_SOURCES
from xlbridge.sheets.kit import Column, Page
from xlbridge.sheets.rating.method import capacity, preset

TYPED, UNUSED = '"typed"', '""'

_MARKS = {ONE_SOURCE: "one_source", TWO_SOURCES: "two_sources", "typed": "typed_source"}


def confirmation(page: Page, formula: str) -> str:
    """In the sheet's language."""
    return page.translated(formula, _MARKS)


def weakest_of(marks: str) -> str:
    """A formula for how well a result is confirmed: no better than the least in this column of marks."""
    return f'IF(COUNTIF({marks},"{ONE_SOURCE}")>0,"{ONE_SOURCE}","{TWO_SOURCES}")'


def sources(page: Page, own: Mapping[str, str]) -> None:
    """`own` has the sheet's other figures: for the text `source_<key>`, a formula for its confirmation, or UNUSED.

    Defines `single_sourced`, which lists those that rest on one source.
    """

    def any_takes_aashtos_impact(among: str = "1") -> str:
        return f'SUMPRODUCT((rated[code]="AASHTO")*(rated[impact]="")*({among}))>0'

    has_legal_impact = any_takes_aashtos_impact('rated[group]<>"design"')
    by_rule = f'IF({has_legal_impact},"LRFR","LRFD")'
    impact = f'XB_GET(XB_IMPACT(IF(is_lrfr=1,{by_rule},"standard"),units,longest_span),"confirmed")'
    in_traffic = "AND(has_permit=1,permit_level<>{:escorted permit})"
    marks = {
        "dead": f"IF(COUNT(dc_factor,dw_factor)=2,{TYPED},{preset('confirmed')})",
        "relieving": f"IF(dc_relieving=dc_adverse,{UNUSED},{preset('relieving confirmed')})",
        "capacity": f"IF(is_lrfr=1,{capacity('confirmed')},{UNUSED})",
        "vehicles": weakest_of("rated[confirmed]"),
        "impact": f'IF(AND(impact="",{any_takes_aashtos_impact()}),{impact},{UNUSED})',
        "permit": f'IF(OR({in_traffic},permit_is_special=1),"{ONE_SOURCE}",{UNUSED})',
        **own,
        "emergency": f'IF(posts_emergency=1,XB_GET(XB_EMERGENCY_POSTING(1,1,units),"confirmed"),{UNUSED})',
    }
    columns = [
        Column("figure", [f"{{source_{key}}}" for key in marks]),
        Column("mark", list(marks.values())),
        Column("count", 'N([count-1])+IF([mark]="",0,1)'),
        Column("single", f'[single-1]&IF([mark]="{ONE_SOURCE}","; "&[figure],"")'),
    ]
    page.hidden_table("marks", columns, len(marks))
    page.hidden(mark_count="MAX(marks[count])", single_sourced=f"MID(marks[single#{len(marks)}],3,999)")

    def listed(column: str) -> str:
        return f"INDEX(marks[{column}],MATCH([#],marks[count],0))"

    page.step("sources")
    printed = [
        Column("figure", listed("figure"), text=True, span=8),
        Column("confirmed", confirmation(page, listed("mark")), text=True, span=4),
    ]
    page.table("sources", printed, len(marks), count="mark_count", worked=None)
