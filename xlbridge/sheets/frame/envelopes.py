"""The least and greatest forces at every support and along every member, under the fixed and moving loads together."""

from xlbridge.sheets.formulas import largest_size
from xlbridge.sheets.frame.data import MOST_MEMBERS, MOST_NODES
from xlbridge.sheets.frame.formulas import of_node
from xlbridge.sheets.kit import Column, Page, Value
from xlbridge.sheets.kit.copies import kept

_SYMBOLS = {"H": "H_{0}", "R": "R_{0}", "MR": "M_R,{0}", "N": "N_{0}", "V": "V_{0}", "M": "M_{0}"}


def supports(page: Page) -> None:
    page.step("support_envelopes")
    columns = [Column("support", kept("reactions[@support]"), text=True, span=2)]
    for letter, effect, unit in ("h", "H", "force"), ("v", "R", "force"), ("m", "MR", "force·length"):
        source = f'XB_ENVELOPE(structure,live,"{effect}",fixed)'
        columns += _least_and_greatest(page, "support", letter, effect, unit, source, MOST_NODES)
    columns += [
        Column("tilt", f"N({of_node('angle', '[support]', 'joints')})", symbol="β", unit="°", digits=1),
        Column("bearing", _least_bearing_force(), symbol="R_b", unit="force", bold=True, span=3),
    ]
    tilts = "support_envelopes[tilt]"  # only a tilted roller has anything to work out
    page.table(
        "support_envelopes",
        columns,
        MOST_NODES,
        worked=f"MATCH(IF(MAX({tilts})>0,MAX({tilts}),MIN({tilts})),{tilts},0)",
    )
    _say_if_no_vehicle(page)
    page.values(
        Value("greatest_reaction", "MAX(support_envelopes[v_greatest])", symbol="R_d", unit="force"),
        Value("least_bearing", "MIN(support_envelopes[bearing])", symbol="R_b,min", unit="force"),
    )


def members(page: Page) -> None:
    page.step("member_envelopes")
    columns = [Column("member", kept("end_forces[@member]"), text=True, span=2)]
    for effect, unit in ("N", "force"), ("V", "force"), ("M", "force·length"):
        source = f'XB_ENVELOPE(structure,live,"{effect}",fixed,end_forces[member],"yes")'
        columns += _least_and_greatest(page, "member", effect.lower(), effect, unit, source, MOST_MEMBERS)
    page.table("member_envelopes", columns, MOST_MEMBERS)
    _say_if_no_vehicle(page)

    def governing(name: str, formula: str, symbol: str, unit: str) -> Value:
        """It is only picked from the table. The next step writes it out."""
        return Value(name, formula, symbol=symbol, unit=unit, digits=3, governing=True, worked=False)

    moments = "member_envelopes[m_least:m_greatest]"
    page.values(
        governing("greatest_tension", "MAX(member_envelopes[n_greatest],0)", "N_t", "force"),
        governing("greatest_compression", "MIN(member_envelopes[n_least],0)", "N_c", "force"),
        governing("largest_moment", largest_size(moments), "M_d", "force·length"),
    )


def _say_if_no_vehicle(page: Page) -> None:
    page.say('IF(vehicle={:none},{no_vehicle},"")')


def _least_and_greatest(
    page: Page, of: str, letter: str, effect: str, unit: str, source: str, rows: int
) -> list[Column]:
    table = f"{of}_{letter}_extremes"
    page.hidden_table(table, [Column("min"), Column("max")], rows, source=source)
    return [
        Column(f"{letter}_{word}", f"{table}[@{end}]", symbol=_SYMBOLS[effect].format(end), unit=unit)
        for word, end in (("least", "min"), ("greatest", "max"))
    ]


def _least_bearing_force() -> str:
    """A roller tilted by β pushes with a force F square to its surface, so that R = F·cos β and H = −F·sin β.

    Any other support has β = 0.
    """
    cos, sin = "COS(RADIANS([tilt]))", "SIN(RADIANS([tilt]))"
    from_v = f"MIN([v_least]/{cos},[v_greatest]/{cos})"
    from_h = f"MIN(-[h_least]/{sin},-[h_greatest]/{sin})"
    return f"IF([tilt]=0,[v_least],IF(ABS({cos})>0.01,{from_v},{from_h}))"
