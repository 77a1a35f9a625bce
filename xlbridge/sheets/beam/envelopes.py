"""Reactions, the envelopes of M and V, the stretches where shear reverses, and the worst values anywhere."""

from collections.abc import Callable

from xlbridge.sheets.beam import diagrams
from xlbridge.sheets.beam.data import MOST_PANELS, MOST_SPANS, MOST_SUPPORTS, SPANS_TO_A_TABLE, TABLES
from xlbridge.sheets.beam.factors import say_if_factored, say_only_if_factored
from xlbridge.sheets.kit import Column, Page, Value, row_of_greatest
from xlbridge.sheets.kit.copies import kept
from xlbridge.sheets.moving_load import alternative, way
from xlbridge.sheets.terms import MOMENT, SHEAR

EFFECTS = MOMENT, SHEAR

_STATIONS = MOST_PANELS + 1
_MOST_STRETCHES = 3 * MOST_SPANS
_PARTS = {
    "dead": "XB_EFFECT(structure,dead,{effect},{at})",
    "low": "XB_MIN(structure,live,{effect},{at})",
    "high": "XB_MAX(structure,live,{effect},{at})",
    "dead_low": "XB_MIN(structure,0,{effect},{at},factored_dead)",
    "dead_high": "XB_MAX(structure,0,{effect},{at},factored_dead)",
}
"""What an envelope is made of. The first three are unfactored, and the last two take each case's worse factor."""
_EXTREMES = {"least": ("low", "min"), "greatest": ("high", "max")}
_CRITICAL = "value", "at", "lead axle", "direction", "M", "V", "V-left", "alternative", "gap", "side"


def reactions(page: Page) -> None:
    page.step("reactions")
    parts = [Column("support", "reactions[@support]"), *_parts("R", "reactions[support]")]
    page.hidden_table("reaction_parts", parts, MOST_SUPPORTS)
    columns = [
        Column("support", pick="at", text=True),
        Column("x", "INDEX(ends[x],CODE([support])-64)", symbol="x", unit="length", worked=False),
        *_sums("R", "force", lambda part: f"reaction_parts[@{part}]", span=2),
    ]
    page.table("reactions", columns, MOST_SUPPORTS, source='XB_ENVELOPE(structure,0,"R")')
    say_if_factored(page, "bold_factored")
    fixed = [
        Column(f"dead_{part}", f"reaction_parts[@r_dead_{part}]", symbol=f"R_G,{{{mark}}}", unit="force", span=2)
        for part, mark in _EXTREMES.values()
    ]
    moving = [
        Column(part, f"gamma_live*reactions[@r_{part}]", symbol=f"γ_p·R_p,{{{mark}}}", unit="force", span=2)
        for part, mark in _EXTREMES.values()
    ]
    with page.only_if("is_factored=1"):
        support = Column("support", 'IF(is_factored=1,reactions[@support],"")', text=True, span=2)
        page.table("factored_reactions", [support, *fixed, *moving], MOST_SUPPORTS, worked=None)


def envelopes(page: Page) -> None:
    page.step("envelopes")
    for effect in EFFECTS:
        diagrams.envelope(page, effect)
        say_only_if_factored(page, "curves_factored")

    _stations(page)
    for number, name in enumerate(TABLES):
        before = number * SPANS_TO_A_TABLE
        with page.only_if(f"span_count>{before}"):
            _station_table(page, name, before)
            say_if_factored(page, "bold_factored")


def reversal(page: Page) -> None:
    page.step("reversal", "V_{min} < 0 < V_{max}")
    picked = [Column("from"), Column("to")]
    page.hidden_table(
        "stretches", picked, _MOST_STRETCHES, source='XB_REVERSAL(structure,factored_live,"V",factored_dead)'
    )
    columns = [
        Column("stretch_from", "stretches[@from]", symbol="x_1", unit="length", digits=3, span=2),
        Column("stretch_to", "stretches[@to]", symbol="x_2", unit="length", digits=3, span=2),
        Column("stretch_length", "[stretch_to]-[stretch_from]", symbol="Δx", unit="length", digits=3, span=2),
    ]
    with page.only_if("COUNT(stretches[from])>0"):
        page.table("reversing", columns, _MOST_STRETCHES)
    page.say('IF(stretches[from#1]="",{no_reversal},"")')
    say_if_factored(page)


def governing(page: Page) -> None:
    page.step("governing")
    for name, effect, *_ in EFFECTS:
        picked = [Column(heading.replace(" ", "_").replace("-", "_"), pick=heading) for heading in _CRITICAL]
        source = f'XB_CRITICAL(structure,factored_live,"{effect}",factored_dead)'
        page.hidden_table(f"worst_{name}", picked, 2, source=source)

    def four(column: str, pattern: str = "{}") -> list[str]:
        return [pattern.replace("{}", f"worst_{name}[{column}#{k}]") for name, *_ in EFFECTS for k in (1, 2)]

    columns = [
        Column("which", ['{max}&" M"', '{min}&" M"', '{max}&" V"', '{min}&" V"'], text=True),
        Column("x", four("at"), symbol="x", unit="length", digits=3),
        Column("m", four("M"), symbol="M", unit="force·length"),
        Column("v_left", four("V_left"), symbol="V", unit="force"),
        Column("v_right", four("V"), symbol="V", unit="force"),
        Column("lead", four("lead_axle", kept("{}")), symbol="x_Q", unit="length", digits=3),
        Column("worst_gap", four("gap", kept("{}")), unit="length"),
        Column("way", four("direction", way(page, "{}")), text=True, span=2),
        Column("part", four("alternative", alternative(page, "{}")), text=True, span=3),
    ]
    page.table("worst", columns, 4)
    page.values(
        *(
            Value(
                f"{word}_{name}", f"worst_{name}[value#{k}]", symbol=f"{{{mark}}} {effect}", unit=unit, governing=True
            )
            for name, effect, unit, *_ in EFFECTS
            for k, word, mark in ((1, "greatest", "max"), (2, "least", "min"))
        ),
        Value("greatest_reaction", "MAX(reactions[r_greatest])", symbol="{max} R", unit="force", governing=True),
        Value("least_reaction", "MIN(reactions[r_least])", symbol="{min} R", unit="force", governing=True),
    )
    say_if_factored(page)


def _stations(page: Page) -> None:
    """Each span from just inside its left end to just inside its right, where `span_ends` has its values."""
    parts = f'IF(spans[@panels]="",{MOST_PANELS},spans[@panels])'
    divisions = [Column("parts", parts), Column("first", "SUM([:parts])-[parts]+[#]")]
    page.hidden_table("divisions", divisions, MOST_SPANS, count="span_count")
    page.hidden(station_count="SUM(divisions[parts])+span_count")
    places = [
        Column("span", "MATCH([#],divisions[first],1)"),
        Column("part", "([#]-INDEX(divisions[first],[span]))/INDEX(divisions[parts],[span])"),
        Column("x", "INDEX(spans[start],[span])+[part]*INDEX(spans[length],[span])"),
        *(column for effect in "MV" for column in _parts(effect, "stations[x]")),
    ]
    page.hidden_table("stations", places, MOST_SPANS * _STATIONS, count="station_count")
    left_sides = [column for effect in "MV" for column in _parts(f"{effect}-left", "span_ends[x]")]
    page.hidden_table("span_ends", [Column("x", "spans[@end]"), *left_sides], MOST_SPANS)


def _station_table(page: Page, name: str, before: int) -> None:
    """The stations of the spans that follow the first `before`."""
    first, count = f"{name}_first", f"{name}_count"
    page.hidden(
        **{
            first: f'COUNTIF(stations[span],"<={before}")',
            count: f'COUNTIF(stations[span],"<={before + SPANS_TO_A_TABLE}")-{first}',
        }
    )

    def at_station(column: str) -> str:
        return f"INDEX(stations[{column}],{first}+[#])"

    def within_span(part: str) -> str:
        return f"IF({at_station('part')}=1,INDEX(span_ends[{part}],[span]),{at_station(part)})"

    columns = [
        Column("span", f'IF([#]>{count},"",{at_station("span")})', digits=0),
        Column("x", at_station("x"), symbol="x", unit="length"),
        *_sums("M", "force·length", within_span),
        *_sums("V", "force", within_span),
    ]
    page.table(name, columns, SPANS_TO_A_TABLE * _STATIONS, worked=f"{name}_governing")
    row_of_greatest(page, f"{name}_governing", name, f"MAX({name}[@m_greatest],-{name}[@m_least])")


def _parts(effect: str, at: str) -> list[Column]:
    letter = effect[0]
    symbols = {"dead_low": f"{letter}_G,{{min}}", "dead_high": f"{letter}_G,{{max}}"}
    return [
        Column(f"{letter.lower()}_{part}", array=call.format(effect=f'"{effect}"', at=at), symbol=symbols.get(part, ""))
        for part, call in _PARTS.items()
    ]


def _sums(effect: str, unit: str, read: Callable[[str], str], span: int = 1) -> list[Column]:
    """The dead load's effect, the moving load's two extremes, and their sums, factored if the loads are.

    `read` gives the formula for this row's value in a column of `_parts`.
    """
    prefix = effect.lower()
    symbols = {"dead": f"{effect}_g", "low": f"{effect}_p,{{min}}", "high": f"{effect}_p,{{max}}"}
    columns = [
        Column(f"{prefix}_{part}", read(f"{prefix}_{part}"), symbol=symbol, unit=unit, span=span)
        for part, symbol in symbols.items()
    ]
    for name, (part, mark) in _EXTREMES.items():
        moving = f"[{prefix}_{part}]"
        total = f"IF(is_factored=1,{read(f'{prefix}_dead_{part}')}+gamma_live*{moving},[{prefix}_dead]+{moving})"
        columns.append(
            Column(f"{prefix}_{name}", total, symbol=f"{effect}_{{{mark}}}", unit=unit, bold=True, span=span)
        )
    return columns
