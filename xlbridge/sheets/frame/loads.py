"""The fixed loads: their table, where each acts, and its resultant, found without the solver."""

import math

from xlbridge.sheets.frame.data import MOST_LOADS
from xlbridge.sheets.frame.formulas import deck_y, of_node
from xlbridge.sheets.kit import Anything, Choice, Column, Number, Page
from xlbridge.sheets.kit.copies import kept
from xlbridge.sheets.kit.fields import Field

KINDS_BY_FORM = {
    "point": ("point", "horizontal", "moment"),
    "deck": ("uniform", "linear"),
    "member": ("weight", "lateral", "pressure"),
    "imposed": ("settlement", "temperature", "curvature"),
}
KINDS = tuple(kind for kinds in KINDS_BY_FORM.values() for kind in kinds)
FIXED_ROWS = 2 * MOST_LOADS
MOST_TERMS = 40
"""Of the fixed loads written out, where an inclined load takes two."""
UNITS = {
    "force_unit": ("point", "horizontal"),
    "moment_unit": ("moment",),
    "per_length": KINDS_BY_FORM["deck"] + KINDS_BY_FORM["member"],
    "length_unit": ("settlement",),
    "strain_unit": ("temperature",),
    "curvature_unit": ("curvature",),
}
"""The text of the unit of each kind's value."""


def loads(page: Page) -> None:
    page.step("loads")
    down, right = _components()
    unit = '""'
    for key, kinds in UNITS.items():
        unit = f"IF({_is_one_of(kinds)},{{{key}}},{unit})"
    columns: list[Field | Column] = [
        Choice("kind", KINDS, span=2),
        Number("value", symbol="Q", least=-math.inf),
        Anything("at", optional=True, span=2),
        Anything("to", optional=True, span=2),
        Number("end_value", symbol="Q_e", least=-math.inf, optional=True),
        Number("angle", symbol="α", unit="°", least=-180, most=180, optional=True),
        Column("unit", unit, digits=None),
        Column("down", down, symbol="F_v", unit="force", digits=3, total=True),
        Column("right", right, symbol="F_h", unit="force", digits=3, total=True),
    ]
    page.table("loads", columns, MOST_LOADS, worked="MATCH(MAX(resultants[size]),resultants[size],0)")
    page.require("COUNT(loads[value])>0", "load_needed")
    page.require('SUMPRODUCT((loads[kind]<>{:point})*(loads[angle]<>""))=0', "angle_for_points")
    inclined = "SUMPRODUCT((loads[kind]={:point})*(loads[right]<>0))"
    page.require(f"COUNT(loads[value])+{inclined}<={MOST_TERMS}", "too_many_inclined")
    _places(page)
    _resultants(page)
    _for_the_solver(page)


def _components() -> tuple[str, str]:
    """The whole force of a row's load, downward and to the right."""
    tilt = "RADIANS([angle])"
    point_down = f"IF(N([angle])=0,[value],IF(ABS([angle])=90,0,[value]*COS({tilt})))"
    point_right = f"IF(MOD(N([angle]),180)=0,0,[value]*SIN({tilt}))"
    mean = "IF(resultants[@last]=[value],[value],([value]+[end_value])/2)"
    spread_down, spread_right = (
        f"IF(resultants[@unit_{way}]=0,0,{mean}*resultants[@unit_{way}])" for way in ("down", "right")
    )
    on_deck = f"{mean}*(resultants[@x2]-resultants[@x])"
    down = f'IF([kind]={{:point}},{point_down},IF(resultants[@form]="deck",{on_deck},{spread_down}))'
    right = f"IF([kind]={{:point}},{point_right},IF([kind]={{:horizontal}},[value],{spread_right}))"
    return down, right


def _is_one_of(kinds: tuple[str, ...]) -> str:
    return "OR(" + ",".join(f"loads[@kind]={{:{kind}}}" for kind in kinds) + ")"


def of_place(column: str, cell: str) -> str:
    """Of the node that a load names: as "B", or as "node 3" where a bare number would be an x."""
    return f"IFERROR({of_node(column, cell)},{of_node(column, _after_the_word_node(cell))})"


def _after_the_word_node(cell: str) -> str:
    """The 3 of "node 3"."""
    return f"TRIM(MID({cell},5,255))"


def on_every_member(kind: str) -> str:
    """The sum of the loads of this kind that name no member."""
    return f'SUMPRODUCT((loads[kind]={{:{kind}}})*(loads[at]=""),loads[value])'


def on_this_row(kind: str, column: str) -> str:
    """The sum of the loads of this kind whose `line` or `joint` is the one with this row's number."""
    return f"SUMPRODUCT((loads[kind]={{:{kind}}})*(placed[{column}]=[#]),loads[value])"


def _places(page: Page) -> None:
    """`line` is the row of the member that a load names, and `joint` that of a support that settles: 0 if there is no
    such name. `t1` and `t2` are fractions of the member from its first node, whichever way round the load names it."""
    page.hidden(decimal_sign='MID(0.5&"",2,1)')
    at, to = "loads[@at]", "loads[@to]"

    def fraction(cell: str, otherwise: int) -> str:
        typed = f'TRIM(MID({cell},FIND("@",{cell})+1,255))'
        number = f'VALUE(SUBSTITUTE(SUBSTITUTE({typed},".",decimal_sign),",",decimal_sign))'
        as_named = f'IF(ISERROR(FIND("@",{cell})),{otherwise},IFERROR({number},0))'  # the solver refuses it
        return f'IF(N([line])=0,"",(1-[way])/2+[way]*{as_named})'  # t, or 1 − t where `way` is −1

    form = '""'
    for name, kinds in KINDS_BY_FORM.items():
        form = f'IF({_is_one_of(kinds)},"{name}",{form})'
    settles = "loads[@kind]={:settlement}"
    names_member = f'IF([form]="point",ISNUMBER(FIND("@",{at})),AND([form]<>"deck",NOT({settles}),{at}<>""))'
    line = "IFERROR(MATCH([member],lines[name],0),IFERROR(MATCH([member],lines[backward],0),0))"
    joint = f'IFERROR(MATCH({at}&"",joints[name],0),MATCH({_after_the_word_node(at)},joints[name],0))'
    columns = [
        Column("form", form),
        Column("member", f'IF({names_member},TRIM(LEFT({at},FIND("@",{at}&"@")-1)),"")'),
        Column("line", f'IF({names_member},{line},"")'),
        Column("way", "IF(N([line])=0,1,IF(INDEX(lines[name],[line])=[member],1,-1))"),
        Column("t1", fraction(at, 0)),
        Column("t2", fraction(to, 1)),
        Column("joint", f'IF({settles},IFERROR(IF(INDEX(joints[ground_x],{joint})="",0,{joint}),0),"")'),
    ]
    page.hidden_table("placed", columns, MOST_LOADS)
    page.hidden(has_imposed='IF(COUNTIF(placed[form],"imposed")>0,1,0)')
    page.require("COUNTIF(placed[line],0)=0", "unknown_loaded_member", marks=["loads"])
    page.require("COUNTIF(placed[joint],0)=0", "settlement_needs_support", marks=["loads"])
    page.require('SUMPRODUCT((loads[kind]={:weight})*(loads[at]="")*(loads[end_value]<>""))=0', "varying_needs_member")


def _resultants(page: Page) -> None:
    """Each load runs from `x`, `y` to `x2`, `y2`. A weight on every member stands at their centroid.

    `unit_down` and `unit_right` are the force of a spread load whose intensity is 1. `moment` is about the origin.
    """
    at, kind, value, form = "loads[@at]", "loads[@kind]", "loads[@value]", "placed[@form]"

    def deck_x(cell: str, blank: str) -> str:
        return f'IF({cell}="",{blank},IF(ISNUMBER({cell}),{cell},{of_place("x", cell)}))'

    def on_member(axis: str, t: str, otherwise: str) -> str:
        first, second = (f"INDEX(lines[{axis}{k}],placed[@line])" for k in (1, 2))
        return f"IF(N(placed[@line])>0,{first}+({second}-{first})*placed[@{t}],{otherwise})"

    def start(axis: str, on_deck_or_node: str) -> str:
        ends = "+".join(f"SUMPRODUCT(lines[length],lines[{axis}{k}])" for k in (1, 2))
        return on_member(axis, "t1", f'IF({form}="member",({ends})/2/SUM(lines[length]),{on_deck_or_node})')

    def lever(axis: str) -> str:
        """∫ intensity × coordinate, along a stretch of length 1."""
        return f"([mean]*[{axis}]+({value}+2*[last])*([{axis}2]-[{axis}])/6)"

    level = f'IF(OR({form}="deck",{at}="",ISNUMBER({at})),{deck_y("[x]")},{of_place("y", at)})'
    length = f'IF({at}="",SUM(lines[length]),SQRT(([x2]-[x])^2+([y2]-[y])^2))'
    unit_down = f"IF({kind}={{:weight}},{length},IF({kind}={{:pressure}},placed[@way]*([x2]-[x]),0))"
    unit_right = f"IF({kind}={{:lateral}},ABS([y2]-[y]),IF({kind}={{:pressure}},placed[@way]*([y2]-[y]),0))"
    concentrated = f"IF({kind}={{:moment}},{value},0)-loads[@down]*[x]-loads[@right]*[y]"
    columns = [
        Column("form", form),
        Column("x", f'IF({form}="imposed",0,{start("x", deck_x(at, "MIN(deck[x])"))})', symbol="x_a"),
        Column("y", f'IF({form}="imposed",0,{start("y", level)})'),
        Column(
            "x2",
            f'IF({form}="deck",{deck_x("loads[@to]", "MAX(deck[x])")},{on_member("x", "t2", "[x]")})',
            symbol="x_b",
        ),
        Column("y2", on_member("y", "t2", "[y]")),
        Column("last", f'IF(OR({kind}={{:uniform}},loads[@end_value]=""),{value},loads[@end_value])'),
        Column("mean", f"({value}+[last])/2"),
        Column("unit_down", f'IF({form}="deck",[x2]-[x],{unit_down})', symbol="L_v"),
        Column("unit_right", unit_right, symbol="L_h"),
        Column("size", "SQRT(loads[@down]^2+loads[@right]^2)"),
        Column("moment", f'IF({form}="point",{concentrated},0-[unit_down]*{lever("x")}-[unit_right]*{lever("y")})'),
    ]
    page.hidden_table("resultants", columns, MOST_LOADS)


def _for_the_solver(page: Page) -> None:
    """The rows of the load table keep their numbers, and the horizontal parts of inclined loads come after them."""
    kind, value, at, to, end, down = (f"loads[@{name}]" for name in ("kind", "value", "at", "to", "end_value", "down"))
    typed = [kept(kind), f"IF({kind}={{:point}},{down},{kept(value)})", kept(at), kept(to), kept(end)]
    kind, at, right = (f"loads[@{name}-{MOST_LOADS}]" for name in ("kind", "at", "right"))
    inclined = [f'IF(AND({kind}={{:point}},N({right})<>0),{cell},"")' for cell in ('"horizontal"', right, kept(at))]
    page.hidden_rows("fixed", *[typed] * MOST_LOADS, *[inclined] * MOST_LOADS)
