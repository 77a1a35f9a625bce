"""Each span's greatest deflections under the unfactored loads, against limits l / n. They need the true EI."""

from xlbridge.sheets.beam.data import MOST_SPANS
from xlbridge.sheets.conversions import define_to_small
from xlbridge.sheets.kit import Column, Number, Page, Value, row_of_greatest
from xlbridge.sheets.moving_load import MOST_PLACED
from xlbridge.sheets.terms import DEFLECTION, moving_terms

LOADS = "live", "dead"

_SUBSCRIPTS = {"live": "p", "dead": "g"}
_CALLS = {
    ("live", "down"): 'XB_MAX(structure,live,"D",{})',
    ("live", "up"): 'XB_MIN(structure,live,"D",{})',
    ("dead", "down"): 'XB_EFFECT(structure,weights,"D",{})',
    ("dead", "up"): 'XB_EFFECT(structure,weights,"D",{})',
}
_PARTS = 20, 10, 10
"""Of the span; then twice, of the two parts beside the worst section so far. The last are 1/500 of the span."""
_LEAST_LIMIT = 50  # a smaller n is a deflection or a fraction, typed by mistake


def deflections(page: Page) -> None:
    limits = {
        f"{prefix}{load}_limit": f"n_{_SUBSCRIPTS[load]}{mark}"
        for load in LOADS
        for prefix, mark in (("", ""), ("overhang_", ",o"))
    }
    define_to_small(page)
    _spans(page)
    with page.only_if("has_ei=1"):
        page.step("deflections", "δ ≤ δ_lim")
        page.inputs(*(Number(name, symbol=n, least=_LEAST_LIMIT, optional=True, since=2) for name, n in limits.items()))
        for load in LOADS:
            for way in "down", "up":
                _search(page, load, way)
            _table(page, load)
            _governing(page, load)
            if load == "live":
                _written_out(page)
    page.require(f"OR(has_ei=1,COUNT({','.join(limits)})=0)", "limits_need_ei", marks=["ei"])


def _governing(page: Page, load: str) -> None:
    """The greatest deflection, and that of the span which is nearest its limit."""
    table, row, symbol = f"{load}_deflections", f"{load}_governing_row", f"δ_{_SUBSCRIPTS[load]}"
    row_of_greatest(page, row, table, f"IF(COUNT({table}[used])>0,N({table}[@used]),{table}[@size])")
    greatest, governing = (f'IF(has_ei=1,{size},"")' for size in (f"MAX({table}[size])", f"INDEX({table}[size],{row})"))
    page.values(
        Value(f"{load}_deflection", greatest, symbol=f"{symbol},{{max}}", unit="small", digits=3, governing=True),
        Value(f"{load}_governing", governing, symbol=symbol, unit="small", digits=3),
    )


def _written_out(page: Page) -> None:
    """The moving load as it stands for its governing deflection. With no EI the table is left empty."""
    x, up, down = (f"INDEX(live_deflections[{column}],live_governing_row)" for column in ("x", "up", "down"))
    page.hidden(live_governing_at=f"N({x})")
    loads = f'XB_CRITICAL_LOADS(structure,live,"D",IF({up}>{down},"min","max"),0,live_governing_at)'
    page.hidden_range("deflection_loads", f"IF(has_ei=1,{loads},0)", MOST_PLACED, 4)
    moving_terms(page, DEFLECTION, "deflection_loads", 'IF(has_ei=1,"D","M"),live_governing_at', applies="has_ei=1")


def _spans(page: Page) -> None:
    """l is from support to support, or from the last one to the tip, whatever unsupported joints lie between."""
    before, after = "ends[@support_before]", "INDEX(ends[support_after],[#]+1)"
    both = "(live_deflections[@size]+dead_deflections[@size])/to_small"
    columns = [
        Column("span", "true_stiffness[@span]"),
        Column("is_overhang", f'IF(OR({before}="",{after}=""),1,0)'),
        Column("length", f'IF({after}="",total_length,{after})-N({before})'),
        Column("ratio", f"{both}/[length]"),
    ]
    page.hidden_table("deflected_spans", columns, MOST_SPANS)


def _search(page: Page, load: str, way: str) -> None:
    """Defines `<load>_<way>`: for each span, the `x` and the `value` of its greatest deflection that way.

    Each value is exact at its section. The hinges are tried as well, since the beam has a corner there.
    """
    name, pick = f"{load}_{way}", "MAX" if way == "down" else "MIN"
    start, end = "spans[@start]", "spans[@end]"
    for stage, parts in enumerate(_PARTS, 1):
        is_last = stage == len(_PARTS)
        places, values, best = (
            f"{name}_places_{stage}",
            f"{name}_values_{stage}",
            name if is_last else f"{name}_{stage}",
        )
        sections = [f'IF(deflected_spans[@span]="","",{start})']
        sections += [f"[c1]+({end}-[c1])*{k}/{parts}" for k in range(1, parts + 1)]
        if is_last:
            sections += [f"spans[@start]+N(spans[@{hinge}])" for hinge in ("hinge", "second_hinge")]
        row = f"c1:c{len(sections)}"
        page.hidden_table(places, [Column(f"c{k}", x) for k, x in enumerate(sections, 1)], MOST_SPANS)
        page.hidden_range(values, f"IF(has_ei=1,{_CALLS[load, way].format(places)},0)", MOST_SPANS, len(sections))
        columns = [
            Column("value", f'IF(deflected_spans[@span]="","",{pick}({values}[@{row}]))'),
            Column("at", f"MATCH([value],{values}[@{row}],0)"),
            Column("x", f"INDEX({places}[@{row}],1,[at])"),
        ]
        if not is_last:
            columns += [
                Column("start", f"INDEX({places}[@{row}],1,MAX([at]-1,1))"),
                Column("end", f"INDEX({places}[@{row}],1,MIN([at]+1,{parts + 1}))"),
            ]
        page.hidden_table(best, columns, MOST_SPANS)
        start, end = f"{best}[@start]", f"{best}[@end]"


def _table(page: Page, load: str) -> None:
    n = f'IF(AND(deflected_spans[@is_overhang]=1,overhang_{load}_limit<>""),overhang_{load}_limit,N({load}_limit))'
    columns = [
        Column("span", "deflected_spans[@span]", digits=0),
        Column("span_kind", "IF(deflected_spans[@is_overhang]=1,{overhang},{between_supports})", text=True, span=2),
        Column("length", "deflected_spans[@length]", symbol="l_δ", unit="length"),
        Column("down", f"MAX({load}_down[@value],0)*to_small", symbol="δ↓", unit="small", digits=3, worked=False),
        Column("up", f"MAX(-{load}_up[@value],0)*to_small", symbol="δ↑", unit="small", digits=3, worked=False),
        Column("size", "MAX([down],[up])", symbol="δ", unit="small", digits=3, bold=True),
        Column("x", f"IF([up]>[down],{load}_up[@x],{load}_down[@x])", symbol="x", unit="length"),
        Column("n", f'IF({n}=0,"",{n})', symbol="n", digits=0),
        Column("limit", 'IF([n]="","",[length]*to_small/[n])', symbol="δ_lim", unit="small", digits=3),
        Column("used", 'IF([n]="","",[size]/[limit])', symbol="δ / δ_lim", digits=3),
        Column("outcome", 'IF([n]="",{no_limit},IF([used]>1+1E-9,{fails},{ok}))', digits=None, bold=True),
    ]
    page.table(f"{load}_deflections", columns, MOST_SPANS, worked=f"{load}_governing_row")
