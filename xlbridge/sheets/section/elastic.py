"""The uncracked and the cracked section, by ordinary formulas. A function gives the neutral axis and the state."""

from xlbridge.sheets.concrete import state, stress
from xlbridge.sheets.kit import Column, Page
from xlbridge.sheets.section import layered_axis
from xlbridge.sheets.section.cases import (
    LAYERED,
    MOST_CASES,
    PARTS,
    RECTANGLE,
    M,
    N,
    by_shape,
    case,
    solved,
    solved_in_layers,
)
from xlbridge.sheets.section.layered_axis import HAS_AXIS, TOP_IS_COMPRESSED, WORKED_ROW, axis_column, proof_of_axis

ROWS = dict(zip(PARTS, ("concrete_top", "concrete_bottom", "steel_top", "steel_bottom"), strict=True))
"""The function's row for each of the four stresses."""

_S_AND_J = "S(x) = ∫(z − x) dF,     J(x) = ∫(z − x)·(z − h/2) dF,     N·J(x) − M_0·S(x) = 0,     σ = k·(z − x)"


def uncracked(page: Page) -> None:
    page.step("uncracked")

    def steel(face: str) -> str:
        return f"IF(has_{face}=1,ratio*([top]+([bottom]-[top])*{face}_bars/height),0)"

    formulas = {
        "top": f"({N}/area-load_cases[@central]/modulus_top)*to_stress",
        "bottom": f"({N}/area+load_cases[@central]/modulus_bottom)*to_stress",
        "top_steel": steel("top"),
        "bottom_steel": steel("bottom"),
    }
    tension = "MAX([top],[bottom])"
    within = f"IF({tension}<=tension_limit,{{within_limit}},{{beyond_limit}})"
    counted = f"IF(count_tension={{:yes}},IF(ABS({M})>=-{N}*height/2,{{no_thrust}},{within}),{{not_counted}})"
    columns = [
        case(),
        *(stress(page, part, formulas[part], symbol) for part, symbol in PARTS.items()),
        stress(page, "limit", 'IF(count_tension={:yes},tension_limit,"")', "σ_t,adm"),
        Column("outcome", f"IF({tension}<=1E-9*tension_limit,{{no_tension}},{counted})", text=True, span=4),
    ]
    page.table("uncracked", columns, MOST_CASES, worked="governing_case")


def cracked(page: Page) -> None:
    page.step("cracked", _S_AND_J)
    _solution(page)
    any_axis = 'SUMPRODUCT(--(solution[state]="cracked"))>0'
    with page.only_if(f"AND({RECTANGLE},{any_axis})"):
        _neutral_axis(page)
    with page.only_if(f"AND({LAYERED},{any_axis})"):
        layered_axis.neutral_axis(page)
    k, x = by_shape("neutral[@slope]", "balance[@slope]"), by_shape("neutral[@x]", "zone[@x]")
    with_axis = {
        "top": f"IF({TOP_IS_COMPRESSED},-{k}*{x},0)",
        "bottom": f"IF({TOP_IS_COMPRESSED},0,{k}*(height-{x}))",
        "top_steel": f"IF(has_top=1,ratio*{k}*(top_bars-{x}),0)",
        "bottom_steel": f"IF(has_bottom=1,ratio*{k}*(bottom_bars-{x}),0)",
    }
    as_tie = {}
    for face, sign in ("top", "-"), ("bottom", "+"):
        shared = by_shape(f"({N}{sign}{M}/arm)/(2*steel_{face})*to_stress", layered_axis.tie_stress(f"{face}_bars"))
        as_tie[f"{face}_steel"] = f"IF(has_{face}=1,{shared},0)"
    columns = [case()]
    for part, symbol in PARTS.items():
        otherwise = f'IF(solution[@state]="tension",{as_tie.get(part, 0)},uncracked[@{part}])'
        columns.append(stress(page, part, _if_it_stands(f"IF({HAS_AXIS},{with_axis[part]},{otherwise})"), symbol))
    named = _if_it_stands(state(page, "solution[@state]"), "{no_equilibrium}")
    page.table("cracked", [*columns, Column("state", named, text=True, span=5)], MOST_CASES, worked="worst_case")


def _solution(page: Page) -> None:
    """The function's, for the cases that have an equilibrium."""
    bears = f"OR(all_steel>0,AND({N}=0,{M}=0),ABS({M})<-{N}*height/2*(1-1E-9))"

    def either(row: str) -> str:
        return by_shape(solved(row), solved_in_layers(row))

    found = {part: f"to_stress*{either(row)}" for part, row in ROWS.items()}
    found |= {"axis": either("neutral_axis"), "state": either("state")}
    columns = [Column(name, f'IF([stands]=1,{formula},"")') for name, formula in found.items()]
    page.hidden_table("solution", [case(1), Column("stands", f"IF({bears},1,0)"), *columns], MOST_CASES)


def _neutral_axis(page: Page) -> None:
    """Of the rectangle."""
    concrete = f"IF({TOP_IS_COMPRESSED},-width*[x]^2/2,width*(depth-[x])^2/2)"
    lever = f"IF({TOP_IS_COMPRESSED},[x]/3-depth/2,depth/2-(depth-[x])/3)"
    columns = [
        case(only=RECTANGLE),
        axis_column("x", "solution[@axis]", "x", "small", 3),
        axis_column("concrete", concrete, "S_c", "small³"),
        axis_column("top_steel", "ratio*steel_top*(cover-[x])", "S′_s", "small³"),
        axis_column("bottom_steel", "ratio*steel_bottom*(useful_depth-[x])", "S_s", "small³"),
        axis_column("force", "[concrete]+[top_steel]+[bottom_steel]", "S", "small³"),
        axis_column("couple", f"[concrete]*{lever}+([bottom_steel]-[top_steel])*arm", "J", "small⁴"),
        *proof_of_axis("depth"),
    ]
    page.table("neutral", columns, MOST_CASES, worked=WORKED_ROW)


def _if_it_stands(formula: str, otherwise: str = '""') -> str:
    return f"IF(solution[@stands]=1,{formula},{otherwise})"
