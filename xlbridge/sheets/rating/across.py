"""Across the deck: the share of the traffic that one girder or truss carries, by placing the wheels."""

import math
from collections.abc import Sequence

from xlbridge.sheets.formulas import maybe_blank
from xlbridge.sheets.kit import (
    Arrows,
    Choice,
    Column,
    Curve,
    Dimensions,
    Drawing,
    Labels,
    Number,
    Page,
    Points,
    Segments,
    Value,
)
from xlbridge.sheets.kit.copies import kept
from xlbridge.sheets.rating.vehicles import NOTIONAL

MOST_GIRDERS = 24
# Phrases in the functions' `note`: rules that are only mentioned, and those that are warned of.
NOTES = (
    *("SI lanes", "wide spacing: lever rule", "kerb far inside: least de in the formula", "rigid section"),
    "three girders: lever rule for shear, and for moment if less",
    "narrow slab: one truck on its whole width",
)
DOUBTS = "one design lane, but two trucks can pass", "skew outside its range: shear raised, moment not reduced"

_MOST_WHEELS, _MOST_STRIPS = 16, 16
_STAND_IN_METRES = 8
_ALPHAS = {"q_one": "α_Q1", "q_two": "α_Q2", "q_three": "α_Q3", "u_one": "α_q1", "u_other": "α_qi", "u_rest": "α_qr"}
_DECK = "girder_positions,kerbs,placed_girder,sharing,units"
_PLACED = f'{_DECK},IF(is_lrfr=1,"LRFD",IF(is_eurocode=1,"none","standard"))'


def roadway(page: Page, methods: Sequence[str], needs_girders: str = "TRUE") -> None:
    """The inputs. y runs across the deck from the middle of the girders, toward the last one."""
    page.inputs(
        Choice("distribution", methods),
        Number("roadway", symbol="b_r", unit="length", optional=True),
        Number("roadway_offset", symbol="e_r", unit="length", least=-math.inf, optional=True),
        Number("girders", symbol="N_b", least=2, most=MOST_GIRDERS, whole=True, optional=True),
        Number("girder_spacing", symbol="S", unit="length", optional=True),
        Number("girder", least=1, most=MOST_GIRDERS, whole=True, optional=True),
    )
    page.hidden(
        has_girders=f"IF(AND({needs_girders},COUNT(girders,girder_spacing,girder)=3),1,0)",
        is_placed="IF(OR(distribution={:lever},distribution={:Courbon}),1,0)",
        places_lanes="has_girders*is_placed",
    )
    girders = ["girders", "girder_spacing", "girder"]
    page.require(f"OR(has_girders=1,distribution={{:typed}},NOT({needs_girders}))", "girders_needed", marks=girders)
    page.require('OR(roadway<>"",distribution={:typed})', "roadway_needed", marks=["roadway"])
    page.require("N(girder)<=MAX(N(girders),1)", "girder_beyond", marks=["girder"])
    page.blame(kerbs=["roadway", "roadway_offset"], roadway=["roadway"], girders=["girders"], girder=["girder"])


def placing(page: Page) -> None:
    """Defines `placed_share`, `placed_truck` for one truck alone, and `notional_load`: LM1 on the girder."""
    _deck(page)
    with page.only_if("is_placed*uses_share=1"):
        source = f"XB_GIRDER_WHEELS({_PLACED})"
        page.hidden_table("wheel_places", [Column(name) for name in ("lane", "y", "ordinate")], _MOST_WHEELS, source)
        columns = [
            Column("lane", 'IF(is_placed=1,wheel_places[@lane],"")', digits=0, span=2),
            Column("y", "wheel_places[@y]", symbol="y", unit="length", digits=3, span=2),
            Column("ordinate", "wheel_places[@ordinate]", symbol="η_y", digits=4, total=True, span=2),
        ]
        page.table("wheels", columns, _MOST_WHEELS, worked=None)
        page.values(
            Value("presence", placed("presence"), symbol="m"),
            Value("placed_share", "presence*SUM(wheels[ordinate])/2", symbol="g_y", digits=4),
        )
    page.hidden(placed_truck=placed("one truck"))
    with page.only_if("has_notional=1"):
        _notional_lanes(page)


def placed(row: str) -> str:
    return f'XB_GET(XB_GIRDER_SHARE({_PLACED}),"{row}")'


def notes(page: Page, note: str) -> None:
    """Says which rules beyond the ordinary were used. `note` is a formula for the functions' own, in English."""

    def found(phrases: Sequence[str]) -> str:
        each = "&".join(f'IF(ISNUMBER(FIND("{phrase}",share_note)),"; "&{{:{phrase}}},"")' for phrase in phrases)
        return f"MID({each},3,999)"

    page.hidden(share_note=maybe_blank(note), share_rules=found(NOTES), share_doubts=found(DOUBTS))
    page.say(f'IF(share_rules="","",{page.sentence("rules_used", "share_rules")})', lines=2)
    page.warn("share_warning", f'IF(share_doubts="","",{page.sentence("share_doubted", "share_doubts")})')
    is_short = "AND(distribution={:Courbon},N(girders)>2,shortest_span<2*(N(girders)-1)*N(girder_spacing))"
    page.warn("courbon_warning", f'IF({is_short},{{too_wide_for_courbon}},"")')
    mirror = page.sentence("mirror_is_worse", "girders+1-girder")
    lies_away = "N(roadway_offset)*(2*N(girder)-N(girders)-1)<0"
    feels_it = "OR(is_placed=1,girder=1,girder=girders)"
    page.warn("offset_warning", f'IF(AND(has_girders=1,{feels_it},{lies_away}),{mirror},"")')


def cross_section(page: Page) -> None:
    """The deck, its kerbs and girders, and where wheels are placed, those too, over the girder's influence line."""
    width = "MAX(N(roadway),(N(girders)-1)*N(girder_spacing)*has_girders)"
    page.hidden(across_unit=f"{width}/45")  # in which the drawing's heights are measured
    y = 'IF(AND(has_girders=1,[#]<=N(girders)),([#]-(girders+1)/2)*girder_spacing,"")'
    columns = [
        Column("y", y),
        Column("top", "0"),
        Column("foot", "-2*across_unit"),
        Column("rated", 'IF([#]=girder,[y],"")'),
        Column("number", '[#]&""'),
    ]
    page.hidden_table("drawn_girders", columns, MOST_GIRDERS)
    left, right = (f'IF(roadway="","",N(roadway_offset){sign}roadway/2)' for sign in "-+")
    page.hidden_rows("drawn_kerbs", *([x, "0", "across_unit"] for x in (left, right)))
    both = "drawn_kerbs[c1],drawn_girders[y]"
    page.hidden_rows("drawn_deck", [f'IF(COUNT({both})=0,"",MIN({both}))', "0", f"MAX({both})"])
    page.hidden_rows("drawn_roadway", [left, "0", right])
    line = [
        Column("y"),
        Column("share"),
        Column("at", 'IF(is_placed=1,[y],"")'),
        Column("drawn", 'IF(is_placed=1,girder_line_base-3*[share]*across_unit,"")'),
    ]
    page.hidden_table(
        "girder_line", line, MOST_GIRDERS + 2, "XB_GIRDER_LINE(girder_positions,placed_girder,sharing,kerbs)"
    )
    page.hidden(girder_line_base="-is_placed*(5-3*MIN(girder_line[share],0))*across_unit")
    page.hidden_table("drawn_wheels", [Column("y", 'IF(uses_share=1,wheels[@y],"")'), Column("top", "0")], _MOST_WHEELS)
    layers = [
        Segments("drawn_deck", "c1", "c2", "c3", "c2", "thick"),
        Segments("drawn_kerbs", "c1", "c2", "c1", "c3", "thick"),
        Segments("drawn_girders", "y", "top", "y", "foot", "thick"),
        Points("drawn_girders", "rated", "foot", "square"),
        Labels("drawn_girders", "y", "foot", "number", "below"),
        Dimensions("drawn_roadway", "c1", "c2", "c3", "c2", offset=30),
        Arrows("drawn_wheels", "y", "top", length=18, gap=2),
        Curve(
            "girder_line", "at", "drawn", hatched=True, peaks=True, base="girder_line_base", values="share", digits=3
        ),
    ]
    page.figures(Drawing("cross_section", layers, margin=(24, 20, 24, 46)), height=150)


def _deck(page: Page) -> None:
    """While no wheels or lanes are placed, the functions are given a stand-in deck, so that they refuse nothing."""
    stand_in = f"{_STAND_IN_METRES / page.units.length.size:.6G}"
    page.hidden(
        has_notional=f"IF(COUNTIF(rated[kind],{NOTIONAL})>0,1,0)",
        uses_share=f'IF(SUMPRODUCT((rated[row]<>"")*(rated[kind]<>{NOTIONAL})*(rated[share]=""))>0,1,0)',
        placed_count="IF(places_lanes=1,girders,2)",
        placed_girder="IF(places_lanes=1,girder,1)",
        sharing='IF(distribution={:Courbon},"Courbon","lever")',
    )
    y = f"([#]-(placed_count+1)/2)*IF(places_lanes=1,girder_spacing,{stand_in})"
    page.hidden_table("girder_positions", [Column("y", y)], MOST_GIRDERS, count="placed_count")
    page.hidden_rows("kerbs", *([f"IF(places_lanes=1,N(roadway_offset){s}N(roadway)/2,{s}{stand_in}/2)"] for s in "-+"))


def _notional_lanes(page: Page) -> None:
    columns = [Number(name, symbol=symbol, least=0, most=3, span=2) for name, symbol in _ALPHAS.items()]
    with page.only_if("COUNT(alphas[q_one])>0"):
        page.table("alphas", columns, 1)
    page.require("OR(has_notional=1,COUNT(alphas[q_one])=0)", "alphas_unused", marks=["alphas"])
    page.hidden_rows("alphas_used", *([f'IF(alphas[{name}#1]="",1,alphas[{name}#1])'] for name in _ALPHAS))
    page.hidden_range("notional_load", f"XB_LM1_GIRDER({_DECK},1,alphas_used)", 6, 4)
    picked = [Column(name) for name in ("lane", "from", "to", "axle", "uniform")]
    page.hidden_table("strips", picked, _MOST_STRIPS, f"XB_LM1_LANES({_DECK},alphas_used)")
    lane = 'IF(has_notional=0,"",IF(strips[@lane]="remaining",{:remaining},strips[@lane]&""))'
    columns_shown = [
        Column("lane", lane, text=True, span=2),
        *(Column(name, f"strips[@{name}]", unit="length", digits=3, span=2) for name in ("from", "to")),
        Column("axle", kept("strips[@axle]"), unit="force", total=True, span=3),
        Column("uniform", kept("strips[@uniform]"), unit="force/length", digits=3, total=True, span=3),
    ]
    page.table("notional_lanes", columns_shown, _MOST_STRIPS, worked=None)
    page.note("notional_note")
    line = [
        Column("y", 'IF(has_notional=1,girder_line[@y],"")', symbol="y", unit="length", digits=3, span=2),
        Column("ordinate", "girder_line[@share]", symbol="η_y", digits=4, span=2),
    ]
    page.table("notional_line", line, MOST_GIRDERS + 2, worked=None)
