"""The dead load, estimated or given, and the live load."""

from xlbridge.methods.dead_loads import RAILWAY_A, RAILWAY_B
from xlbridge.sheets.kit import Choice, Column, Number, Page, Value
from xlbridge.sheets.moving_load import HAS_VEHICLE, moving_load
from xlbridge.sheets.truss.bars import MOST_NODES

_FORMULAS = ("paved", "timber", "merriman", "railway")


def dead_load(page: Page) -> None:
    page.step("dead")
    page.inputs(
        Choice("dead_formula", _FORMULAS),
        Number("width", symbol="b", unit="length"),
        Number("railway_a", symbol="a₁", unit="kg/m²", least=RAILWAY_A[0], most=RAILWAY_A[1], optional=True),
        Number("railway_b", symbol="a₂", unit="kg/m", least=RAILWAY_B[0], most=RAILWAY_B[1], optional=True),
        Number("panel_load", symbol="G_0", unit="force", least=0, optional=True),
        Number("other_chord_share", symbol="s", least=0, most=1),
        Choice("end_loads", ("yes", "no")),
    )
    _estimates(page)
    page.hidden(estimate="INDEX(estimates[panel],chosen_estimate)")
    page.symbols(estimate="G_e")
    # A Warren truss's top nodes stand half a panel from the supports.
    on_top = "(1+other_chord_share)*panel_length/2"
    below = "IF(other_chord_share=0,panel_length,(1-other_chord_share/2)*panel_length)"
    end_length = f"IF(kind={{:warren}},IF(deck={{:top}},{on_top},{below}),panel_length)"
    page.values(
        Value("panel_weight", 'IF(panel_load="",estimate,panel_load)', symbol="G", unit="force", digits=3),
        Value("dead_load", "panel_weight/panel_length", symbol="g", unit="force/length", digits=3),
        Value("end_length", end_length, symbol="e", unit="length", digits=3),
        Value("truss_reaction", "dead_load*(span-end_length)/2", symbol="R_i", unit="force", digits=3),
        Value("end_load", "IF(end_loads={:yes},dead_load*end_length/2,0)", symbol="G_s", unit="force", digits=3),
        Value("dead_reaction", "truss_reaction+end_load", symbol="R_g", unit="force", digits=3),
    )
    page.say('IF(panel_load="",{estimate_used},{estimate_overridden})')
    page.hidden_range("dead", "XB_CHORD_LOADS(simple,dead_load,other_chord_share,end_loads)", MOST_NODES, 3)


def _estimates(page: Page) -> None:
    def weight(formula: str) -> str:
        return f'XB_DEAD_LOAD("{formula}",span,units,width,N(railway_a),N(railway_b))'

    steel = [weight(f"{name}-steel") for name in _FORMULAS[:2]]
    columns = [
        Column("name", [f"{{estimate_{name}}}" for name in _FORMULAS], text=True, span=3),
        Column("rule", [f"{{rule_{name}}}" for name in _FORMULAS], text=True, span=5),
        Column("steel", [*steel, '""', '""'], unit="force/length", digits=3),
        Column("total", list(map(weight, _FORMULAS)), symbol="w", unit="force/length", digits=3),
        Column("panel", "[total]*panel_length/trusses", symbol="G_e", unit="force", digits=3, span=2),
    ]
    page.hidden(chosen_estimate="+".join(f"{k}*(dead_formula={{:{name}}})" for k, name in enumerate(_FORMULAS, 1)))
    page.table("estimates", columns, len(_FORMULAS), worked="chosen_estimate")
    page.blame(width=["width"])


def live_load(page: Page) -> None:
    page.step("live")
    page.inputs(
        Number("roadway_width", symbol="b_r", unit="length", least=0),
        Number("roadway_load", symbol="q_r", unit="force/length²", least=0),
        Number("footway_width", symbol="b_f", unit="length", least=0),
        Number("footways", symbol="n_f", least=0, most=2, whole=True),
        Number("footway_load", symbol="q_f", unit="force/length²", least=0),
    )
    page.values(
        Value("roadway_total", "roadway_width*roadway_load", symbol="p_r", unit="force/length"),
        Value("footway_total", "footways*footway_width*footway_load", symbol="p_f", unit="force/length"),
        Value("live_load", "(roadway_total+footway_total)/trusses", symbol="p", unit="force/length", digits=3),
    )
    page.hidden_rows("lane", ['"lane"', "live_load"])
    with page.only_if(HAS_VEHICLE):
        moving_load(page, may_be_none=True, both_ways=True, footway="live_load", step="axles", spans="span")
        page.say(f'IF(AND({HAS_VEHICLE},roadway_total>0),{{roadway_too}},"")')
    page.blame(moving=["axles", "lane_load", "trailing_load", "trailing_gap"])
