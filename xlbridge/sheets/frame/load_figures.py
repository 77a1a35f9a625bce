"""The fixed loads and their reactions, drawn on the structure."""

from xlbridge.sheets.frame import figures
from xlbridge.sheets.frame.data import MOST_LOADS, MOST_NODES
from xlbridge.sheets.kit import Arrows, Column, Curve, Drawing, Layer, Moments, Page, SpreadLoads

# A template has room to draw so many. A report draws them all.
_LIVE_FORCES, _LIVE_SPREADS, _LIVE_COUPLES, _LIVE_REACTIONS = 10, 5, 4, 8


def tabulate(page: Page) -> None:
    """`pushes` are the concentrated loads, and `combs` the spread ones, which are drawn as a row of arrows.

    The `room` of each is an x that the drawing must take in, so that its arrows and text are not cut off.
    """
    form, value, last = "resultants[@form]", "loads[@value]", "resultants[@last]"
    is_couple = "loads[@kind]={:moment}"
    amount = (
        f'IF({is_couple},{_brief(f"ABS({value})")}&" "&{{moment_unit}},{_brief("resultants[@size]")}&" "&{{force}})'
    )
    pushes = [
        Column("x", f'IF({form}="point",resultants[@x],"")'),
        Column("y", "resultants[@y]"),
        Column("dx", "loads[@right]"),
        Column("dy", "0-loads[@down]"),
        Column("couple", f"IF({is_couple},{value},0)"),
        Column("text", amount),
        Column("room", "[x]-0.08*size*[dx]/MAX(resultants[@size],1E-20)"),
    ]
    page.hidden_table("pushes", pushes, MOST_LOADS)

    # A load on the deck is level, as it is given per horizontal length. One that overlaps another stands a tier higher.
    is_deck = f'{form}="deck"'
    overlaps = 'SUMPRODUCT(([:form]="deck")*([:x]<[x2])*([:x2]>[x]))>1'
    level = "MAX(deck[y])+IF([overlaps]=1,SUM([:overlaps]),0)*MAX(0.07*breadth,0.25*height)"
    intensity = f'{_brief(value)}&IF({last}={value},""," → "&{_brief(last)})&" "&{{per_length}}'
    combs = [
        Column("form", f'IF(OR({is_deck},AND({form}="member",loads[@at]<>"")),{form},"")'),
        *(Column(name, f"resultants[@{name}]") for name in ("x", "x2")),
        Column("overlaps", f"IF(AND({is_deck},{overlaps}),1,0)"),
        *(Column(name, f"IF({is_deck},{level},resultants[@{name}])") for name in ("y", "y2")),
        Column("dx", "resultants[@unit_right]"),
        Column("dy", "0-resultants[@unit_down]"),
        Column("start", value),
        Column("end", last),
        Column("text", intensity),
        Column("room", "([x]+[x2])/2-0.16*size*SIGN([dx]*([start]+[end]))"),
    ]
    page.hidden_table("combs", combs, MOST_LOADS)


def loads() -> list[Layer]:
    return [
        Arrows("pushes", "x", "y", dx="dx", dy="dy", text="text", gap=2, length=28, most=_LIVE_FORCES),
        Moments("pushes", "x", "y", "couple", text="text", most=_LIVE_COUPLES),
        SpreadLoads(
            *("combs", "x", "y", "x2", "y2"),
            dx="dx",
            dy="dy",
            start="start",
            end="end",
            text="text",
            gap=3,
            depth=11,
            most=_LIVE_SPREADS,
        ),
        *(Layer(table, "room", "y") for table in ("pushes", "combs")),
    ]


def free_body(page: Page) -> None:
    """The reactions take the place of the supports."""
    columns = [
        Column("x", 'IF(reactions[@support]="","",reactions[@x])'),
        Column("y", "reactions[@y]"),
        Column("h", "SIGN(reactions[@h])"),
        Column("v", "IF(reactions[@v]=0,0,1)"),
        Column("m", "reactions[@m]"),
        Column("h_text", "FIXED(ABS(reactions[@h]),2,TRUE)"),
        Column("v_text", "FIXED(reactions[@v],2,TRUE)"),
        Column("m_text", 'FIXED(ABS([m]),2,TRUE)&" "&{moment_unit}'),
    ]
    page.hidden_table("held", columns, MOST_NODES)
    at, most = ("held", "x", "y"), _LIVE_REACTIONS
    layers = [
        figures.hinges(),
        *figures.beams_and_bars(),
        Curve("deck", "x", "y", "dash-dot", legend="deck_legend", shift=(0, -4)),
        *loads(),
        Arrows(*at, dx="h", dy=0, text="h_text", gap=4, length=18, line="reaction", shift=(0, -7), most=most),
        Arrows(*at, dy="v", text="v_text", gap=3, length=20, line="reaction", most=most),
        Moments(*at, "m", text="m_text", line="reaction", most=_LIVE_COUPLES),
        *figures.names(page, "all_names"),
    ]
    page.figures(Drawing("loading", layers, margin=(52, 38, 52, 42)), height=205)


def _brief(number: str) -> str:
    """To three decimals, without the zeros at its end."""
    return f"ROUND({number},3)"
