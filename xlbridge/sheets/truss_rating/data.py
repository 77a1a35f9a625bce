"""The truss's shape, and its bars on the hidden sheet."""

from typing import get_args

from xlbridge.methods.trusses.kinds import AnyKind, Chord, DeckLevel, Ends
from xlbridge.sheets.formulas import filled_from_the_top
from xlbridge.sheets.kit import Choice, Column, Number, Page
from xlbridge.sheets.rating.bearings import bearings

MOST_PANELS, MOST_PIERS = 20, 3
MOST_BARS = 6 * MOST_PANELS + 1
MOST_NODES = 3 * MOST_PANELS + 3
MOST_DECK_NODES = MOST_PANELS + 3
STRUCTURE_ROWS = MOST_NODES + MOST_BARS + MOST_DECK_NODES + MOST_PIERS + 2

_UNITS_ACROSS = 45  # the bridge's length in `grid_unit`, in which drawings measure their heights
_NEAR = "1E-6*span"
_STEPS_TO_THE_SPAN = 31415.9  # no round number, so that a panel point does not fall halfway between two steps


def truss(page: Page) -> None:
    page.step("data")
    page.inputs(
        Choice("kind", get_args(AnyKind)),
        Choice("deck", get_args(DeckLevel)),
        Choice("ends", get_args(Ends)),
        Number("span", symbol="l", unit="length"),
        Number("panels", symbol="n", least=2, most=MOST_PANELS, whole=True),
        Number("height", symbol="h", unit="length", optional=True),
        Choice("chord", get_args(Chord)),
        Number("end_height", symbol="h_0", unit="length", optional=True),
    )
    lists = {"piers": ("x", MOST_PIERS), "panel_lengths": ("d", MOST_PANELS), "heights": ("h", MOST_PANELS + 2)}
    for name, (symbol, rows) in lists.items():
        with page.only_if(f"COUNT({name}[size])>0"):
            page.table(name, [Number("size", symbol=symbol, unit="length", span=3)], rows)
        page.require(filled_from_the_top(f"{name}[size]"), "blank_in_list", marks=[name])
    page.require('(height<>"")+(COUNT(heights[size])>0)=1', "one_height", marks=["height", "heights"])
    page.blame(
        span=["span"],
        panels=["panels"],
        height=["height", "heights"],
        end_height=["end_height"],
        chord=["chord"],
        lengths=["panel_lengths"],
        piers=["piers"],
    )
    _spans(page)
    _bars(page)


def _shape(areas: str) -> str:
    height = "IF(COUNT(heights[size])>0,heights[size],height)"
    return f"XB_TRUSS(kind,span,panels,{height},deck,ends,{areas},chord,N(end_height),panel_lengths[size],piers[size])"


def _spans(page: Page) -> None:
    page.hidden(span_count="COUNT(piers[size])+1", total_length="span", grid_unit=f"span/{_UNITS_ACROSS}", deck_gap="2")
    bearings(page, "IF([#]=1,0,IF([#]>span_count,span,SMALL(piers[size],MAX([#]-1,1))))", MOST_PIERS + 2)
    length = Column("length", "INDEX(bearings[x],[#]+1)-bearings[@x]")
    page.hidden_table("span_lengths", [length], MOST_PIERS + 1, count="span_count")
    page.hidden(longest_span="MAX(span_lengths)", shortest_span="MIN(span_lengths)")


def _bars(page: Page) -> None:
    """`structure` has each bar's area for its EA. A bar's `mirror` is the row of its mirror image, or its own."""

    def key(across: str, sign: str) -> str:
        """A text that tells a bar by its middle and by the way it leans. `across` is twice that middle's x."""
        middle = (_in_steps(f"({each})") for each in (across, "[y1]+[y2]"))
        return '&"|"&'.join([*middle, f"SIGN({sign}ROUND(([x2]-[x1])*([y2]-[y1])/span^2,9))"])

    def in_line_with(support: str, slope: str) -> str:
        return ",".join(f"ABS([y{end}]-{slope}*ABS([x{end}]-{support}))<{_NEAR}" for end in (1, 2))

    is_diagonal, is_post = '[role]="diagonal"', '[role]="post"'
    inclined = f"OR(AND({in_line_with('0', 'left_slope')}),AND({in_line_with('span', 'right_slope')}))"
    upright = f"OR([x1]<{_NEAR},[x1]>span-{_NEAR})"
    is_end_post = f"IF(ends={{:vertical}},AND({is_post},{upright}),AND({is_diagonal},{inclined}))"
    slope = "ABS([y2]-[y1])/([x2]-[x1])"
    columns = [
        *(Column(name) for name in ("bar", "role", "x1", "y1", "x2", "y2", "length")),
        Column("from_left", f'IF(AND({is_diagonal},[x1]+[y1]<{_NEAR}),{slope},"")'),
        Column("to_right", f'IF(AND({is_diagonal},span-[x2]+[y2]<{_NEAR}),{slope},"")'),
        Column("group", f'IF({is_end_post},"end post",[role])'),
        Column("key", key("[x1]+[x2]", "")),
        Column("mirror", f"IFERROR(MATCH({key('2*span-[x1]-[x2]', '-')},bars[key],0),[#])"),
        Column("reversed", 'MID([bar],FIND("-",[bar])+1,9)&"-"&LEFT([bar],FIND("-",[bar])-1)'),
        Column("post_x", f'IF({is_post},{_in_steps("[x1]")},"")'),
    ]
    no_areas = '""'
    page.hidden_table("bars", columns, MOST_BARS, source=f"XB_TRUSS_BARS({_shape(no_areas)})")
    page.hidden(
        left_slope="MAX(bars[from_left])",
        right_slope="MAX(bars[to_right])",
        bar_count="COUNT(bars[length])",
        truss_top="MAX(bars[y1],bars[y2])",
    )
    page.hidden_range("structure", _shape("bar_sections[area]"), STRUCTURE_ROWS, 5)


def post_height(x: str) -> str:
    return f"SUMIF(bars[post_x],{_in_steps(x)},bars[length])"


def _in_steps(distance: str) -> str:
    """As a whole number, so that two places which differ by rounding error alone are matched."""
    return f"ROUND({distance}/span*{_STEPS_TO_THE_SPAN},0)"
