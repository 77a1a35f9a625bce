"""The chosen effect: its influence lines, its value written out, and its extremes under a moving load."""

from xlbridge.sheets.formulas import largest_size
from xlbridge.sheets.frame.data import MOST_NODES
from xlbridge.sheets.frame.loads import MOST_TERMS
from xlbridge.sheets.frame.terms import THOUSANDTHS, written_out
from xlbridge.sheets.kit import Anything, Choice, Column, Curve, Labels, Page, Plot, Points, Value
from xlbridge.sheets.kit.copies import kept
from xlbridge.sheets.moving_load import HAS_VEHICLE, MOST_PLACED, alternative, way
from xlbridge.statics.influence.effects import Effect

_MOST_ORDINATES = 20 * MOST_NODES + 2
_LABELLED_NODES = 12


def line(page: Page) -> None:
    page.step("influence", "E = Σ Q·c")
    page.inputs(Choice("effect", [effect.value for effect in Effect]), Anything("at"))
    is_moment = "OR(effect={:M},effect={:M-left},effect={:MR})"
    is_shift, is_turn = "OR(effect={:D},effect={:DX})", "OR(effect={:rotation},effect={:rotation-left})"
    force_unit = f"IF({is_moment},{{moment_unit}},{{force_unit}})"
    page.hidden(
        effect_unit=f"IF({is_shift},{{shift_unit}},IF({is_turn},{{turn_unit}},{force_unit}))",
        effect_brief_unit=f"IF({is_shift},{{small_length_unit}},IF({is_turn},{{small_turn_unit}},{force_unit}))",
        effect_scale=f"IF(OR({is_shift},{is_turn}),{THOUSANDTHS},1)",
    )
    page.require("OR(effect_scale=1,real_stiffness={:yes})", "movement_needs_real", marks=["effect", "real_stiffness"])
    page.say(page.sentence("effect_is_in", "effect_unit"))
    _plot(page, "vertical", "XB_INFLUENCE", "η")
    _plot(page, "horizontal", "XB_INFLUENCE_H", "ξ")
    _written_out(page, "terms", "fixed", MOST_TERMS)
    areas = {part: f'effect_scale*XB_INFLUENCE_AREA(structure,effect,at,"{part}")' for part in ("positive", "negative")}
    page.values(
        Value("positive_area", areas["positive"], symbol="A₊", digits=4, worked=False),
        Value("negative_area", areas["negative"], symbol="A₋", digits=4, worked=False),
        Value("fixed_effect", "SUM(terms[product])", symbol="E", digits=4, governing=True),
    )


def moving(page: Page) -> None:
    with page.only_if(HAS_VEHICLE):
        page.step("extremes")
        picked = [Column(name.split()[0], pick=name) for name in ("value", "lead axle", "direction", "alternative")]
        page.hidden_table("critical", picked, 2, source="XB_CRITICAL(structure,live,effect,fixed,at)")
        columns = [
            Column("extreme", ["{max}", "{min}"], text=True),
            Column("lead", kept("critical[@lead]"), symbol="x", unit="length", digits=3, span=2),
            Column("way", way(page, "critical[@direction]"), text=True, span=3),
            Column("part", alternative(page, "critical[@alternative]"), text=True, span=3),
        ]
        page.table("positions", columns, 2)
        for extreme in "max", "min":
            source = f'XB_CRITICAL_LOADS(structure,live,effect,"{extreme}",0,at)'
            page.hidden_range(f"{extreme}_loads", source, MOST_PLACED, 4)
            with page.only_if(f"{extreme}_loads[c2#1]<>0"):
                _written_out(page, f"{extreme}_terms", f"{extreme}_loads", MOST_PLACED)
        page.values(
            Value("greatest_effect", "fixed_effect+SUM(max_terms[product])", symbol="E_max", digits=4, governing=True),
            Value("least_effect", "fixed_effect+SUM(min_terms[product])", symbol="E_min", digits=4, governing=True),
        )


def _written_out(page: Page, name: str, loads: str, rows: int) -> None:
    written_out(page, name, f"{loads},effect,at", rows, "ΔE", scale="effect_scale")


def _plot(page: Page, name: str, function: str, symbol: str) -> None:
    """With its peaks, and its ordinates at the nodes of a deck that has few. A line of zeros is only mentioned."""
    table, nodes, largest = f"{name}_line", f"{name}_ordinates", f"{name}_largest"
    columns = [Column("x", pick="#1"), Column("unscaled", pick="#2"), Column("y", "effect_scale*[unscaled]")]
    page.hidden_table(table, columns, _MOST_ORDINATES, source=f"{function}(structure,effect,at)")
    page.hidden(**{largest: largest_size(f"{table}[y]")})
    from_labelled = f"MIN(ABS([y]),MAX({table}[y])-[y],[y]-MIN({table}[y]))"
    columns = [
        Column("x", f'IF(deck_nodes>{_LABELLED_NODES},"",deck[@x])'),
        Column("y", f"INDEX({table}[y],MATCH([x]+1E-9*size,{table}[x],1))"),
        Column("shown", f'IF({from_labelled}>0.005*{largest},[x],"")'),
        Column("above", 'IF([y]>0,[shown],"")'),
        Column("below", 'IF([y]<0,[shown],"")'),
        Column("text", f"FIXED([y],MAX(3,2-INT(LOG10(MAX({largest},1E-9)))),TRUE)"),
    ]
    page.hidden_table(nodes, columns, _LABELLED_NODES)
    layers = [
        Curve(table, "x", "y", hatched=True, peaks=True),
        Points(nodes, "shown", "y"),
        Labels(nodes, "above", "y", "text", shift=(0, 8)),
        Labels(nodes, "below", "y", "text", shift=(0, -8)),
    ]
    with page.only_if(f"{largest}>0"):
        page.figures(Plot(f"{name}_plot", layers, "x [{length}]", symbol), height=125)
    page.say(f'IF({largest}>0,"",{{no_{name}_line}})')
