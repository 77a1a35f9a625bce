"""The dead load, the uniform parts of a train, the gradient of temperature, and the tables of fixed loads."""

import math
from typing import NamedTuple

from xlbridge.sheets.beam.data import MOST_SUPPORTS
from xlbridge.sheets.kit import Choice, Column, Number, Page, Text, Value
from xlbridge.sheets.kit.copies import kept

MOST_FIXED_LOADS = 12
MOST_LOADS = MOST_FIXED_LOADS + 1 + MOST_SUPPORTS + 1
"""The fixed loads, the uniform one, the settlements and the gradient."""

_GREATEST_EXPANSION = 1e-4  # four times aluminium's, per °C


class LoadRow(NamedTuple):
    """Formulas for a row of a load table, which is blank if it is not used, and for the name of its case."""

    group: str
    cells: list[str]
    case: str


def dead_load(page: Page) -> None:
    page.step("dead")
    page.inputs(
        Number("dead_load", symbol="g", unit="force/length", least=0), Text("dead_case", optional=True, since=2)
    )
    length = 'IF([to]="",IF(N([at])=0,total_length,total_length-[at]),IF(N([at])=0,[to],[to]-[at]))'
    mean = "IF([kind]={:linear},([value]+N([end_value]))/2,[value])"
    weight = f"IF([kind]={{:point}},[value],{mean}*{length})"
    columns: list[Column | Number | Choice | Text] = [
        Choice("kind", ("point", "uniform", "linear"), span=2),
        Number("value", symbol="w", least=-math.inf, span=2),
        Number("at", symbol="a", unit="length", least=0, optional=True),
        Number("to", symbol="b", unit="length", least=0, optional=True),
        Number("end_value", symbol="w_b", unit="force/length", least=-math.inf, optional=True, span=2),
        Text("case", optional=True, span=2, since=2),
        Column("weight", weight, symbol="W", unit="force", span=2),
    ]
    with page.only_if("has_fixed_loads=1"):
        page.table("fixed_loads", columns, MOST_FIXED_LOADS)
    page.require("MAX(fixed_loads[at],fixed_loads[to])<=total_length*(1+1E-12)", "load_beyond", ["fixed_loads"])
    page.hidden(has_fixed_loads="IF(COUNT(fixed_loads[value])>0,1,0)")
    total = "IF(has_fixed_loads=1,dead_load*total_length+SUM(fixed_loads[weight]),dead_load*total_length)"
    page.values(Value("dead_weight", total, symbol="W_g", unit="force"))


def spread_loads_as_applied(page: Page) -> None:
    """Those of the user's own train, which take the share and no impact."""
    for name, symbol in ("lane", "q_l,a"), ("trailing", "q_t,a"):
        with page.only_if(f"is_own*N({name}_load)>0"):
            page.values(Value(f"{name}_applied", f"share*N({name}_load)", symbol=symbol, unit="force/length", digits=3))


def gradient(page: Page) -> None:
    """A warmer top hogs the beam, and a curvature is positive sagging."""
    given = "COUNT(gradient,gradient_depth,expansion)"
    with page.only_if("COUNT(gradient,curvature)>0"):
        page.step("gradient")
        page.inputs(
            Number("gradient", symbol="ΔT", unit="°", least=-math.inf, optional=True, since=2),
            Number("gradient_depth", symbol="h", unit="length", optional=True, since=2),
            Number("expansion", symbol="α", unit="1/°", most=_GREATEST_EXPANSION, optional=True, since=2),
            Number("curvature", symbol="κ_0", unit="1/length", least=-math.inf, optional=True, since=2),
            Text("gradient_case", optional=True, since=2),
        )
        formula = f"IF({given}=3,-expansion*gradient/gradient_depth,N(curvature))"
        page.values(Value("free_curvature", formula, symbol="κ", unit="1/length", digits=8))
    page.require(f'OR(gradient="",{given}=3)', "gradient_incomplete", marks=["gradient_depth", "expansion"])
    page.require(f'OR(gradient<>"",curvature<>"",{given}=0)', "gradient_without_difference", marks=["gradient"])
    page.require('OR(gradient="",curvature="")', "gradient_twice")
    page.require("OR(has_ei=1,is_determinate=1,free_curvature=0)", "gradient_needs_ei", marks=["ei"])


def load_tables(page: Page) -> None:
    """All unfactored: `weights` is the dead load, `imposed` the settlements and the gradient, and `dead` both."""
    rows = load_rows()
    page.hidden_rows("dead", *(row.cells for row in rows))
    page.hidden_rows("weights", *(row.cells for row in rows if row.group != "imposed"))
    page.hidden_rows("imposed", *(row.cells for row in rows if row.group == "imposed"), ['"uniform"', "0"])
    page.hidden(has_imposed="IF(COUNT(imposed[c2])>1,1,0)")


def load_rows() -> list[LoadRow]:
    rows = []
    for k in range(1, MOST_FIXED_LOADS + 1):
        cells = [kept(f"fixed_loads[{name}#{k}]") for name in ("kind", "value", "at", "to", "end_value")]
        rows.append(LoadRow("fixed", cells, f"fixed_loads[case#{k}]"))
    rows.append(LoadRow("uniform", ['"uniform"', "dead_load"], "dead_case"))
    for k in range(1, MOST_SUPPORTS + 1):
        size = f"seats[settlement#{k}]"
        rows.append(_imposed(size, ['"settlement"', size, f"ends[name#{k}]"], f"seats[case#{k}]"))
    return [*rows, _imposed("free_curvature", ['"curvature"', "free_curvature"], "gradient_case")]


def _imposed(size: str, cells: list[str], case: str) -> LoadRow:
    return LoadRow("imposed", [f'IF(N({size})=0,"",{cell})' for cell in cells], case)
