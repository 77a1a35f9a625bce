"""The governing moment, compression and tension: where each is, and its value with the moving load in position."""

from xlbridge.sheets.frame.loads import MOST_TERMS
from xlbridge.sheets.frame.terms import written_out
from xlbridge.sheets.kit import Column, Page, Value
from xlbridge.sheets.kit.copies import kept
from xlbridge.sheets.moving_load import HAS_VEHICLE, MOST_PLACED, alternative, way

ROWS = {"tension": 1, "compression": 2, "moment": 3}
"""Of the tables `worst` and `governing`. For each, `<name>_standing` is the moving load in its position."""


def written(page: Page) -> None:
    page.step("governing")
    _positions(page)
    _sum(page, "moment", "M", "M_s", "force·length")
    _sum(page, "compression", "N", "N_cs", "force")
    _sum(page, "tension", "N", "N_ts", "force")


def _sum(page: Page, name: str, letter: str, symbol: str, unit: str) -> None:
    """By direct solutions, which the checks set against the envelopes."""
    row = ROWS[name]
    effect, at = f'worst[effect#{row}]&IF(worst[side#{row}]="left","-left","")', f"worst[at#{row}]"
    source = f"XB_CRITICAL_LOADS(structure,live,{effect},worst[extreme#{row}],0,{at})"
    page.hidden_range(f"{name}_standing", source, MOST_PLACED, 4)
    fixed, total = f"{name}_of_fixed", f"{name}_in_place"
    of_fixed = f"XB_EFFECT(structure,fixed,{effect},{at})"
    if name == "moment":  # an axial force can be read from the table of end forces
        with page.only_if("largest_moment>0"):
            written_out(page, "fixed_moments", f"fixed,{effect},{at}", MOST_TERMS, "ΔM_f", unit)
        of_fixed = "SUM(fixed_moments[product])"
    with page.only_if(f"AND(worst[size#{row}]<>0,{HAS_VEHICLE})"):
        with page.only_if(f"{name}_standing[c2#1]<>0"):
            written_out(page, f"{name}_terms", f"{name}_standing,{effect},{at}", MOST_PLACED, f"Δ{letter}", unit)
        with_moving = f"IF({name}_standing[c2#1]=0,{fixed},{fixed}+SUM({name}_terms[product]))"
        page.values(
            Value(fixed, of_fixed, symbol=f"{symbol},f", unit=unit, digits=3),
            Value(total, with_moving, symbol=symbol, unit=unit, digits=3),
        )


def _positions(page: Page) -> None:
    """`worst` comes from a search of the whole structure."""
    headings = "extreme", "value", "at", "lead axle", "direction", "alternative", "side"
    picked = [Column(heading.split()[0], pick=heading) for heading in headings]
    for effect in "NM":
        source = f'XB_CRITICAL(structure,live,"{effect}",fixed)'
        page.hidden_table(f"worst_{effect.lower()}", picked, 2, source=source)
    page.hidden(moment_row="IF(-worst_m[value#2]>ABS(worst_m[value#1])*(1+1E-9),2,1)")

    def by_row(name: str) -> list[str]:
        tension, compression = f"worst_n[{name}#1]", f"worst_n[{name}#2]"
        moment = f"INDEX(worst_m[{name}],moment_row)"
        return [kept(tension), kept(compression), kept(moment)]

    columns = [
        Column("effect", ['"N"', '"N"', '"M"']),
        Column("size", ["greatest_tension", "greatest_compression", "largest_moment"]),
        *(Column(each.name, by_row(each.name)) for each in picked),
    ]
    page.hidden_table("worst", columns, len(ROWS))

    def if_any(formula: str) -> str:
        return f'IF(worst[@size]=0,"",{formula})'

    side = 'IF(worst[@side]="left",{just_left},"")'
    columns = [
        Column("which", [f"{{for_{name}}}" for name in ROWS], text=True, span=2),
        Column("place", f"IF(worst[@size]=0,{{no_force}},{place('worst[@at]')}&{side})", text=True, span=3),
        Column("lead", if_any("worst[@lead]"), symbol="x", unit="length", digits=3, span=2),
        Column("way", if_any(way(page, "worst[@direction]")), text=True, span=2),
        Column("part", if_any(alternative(page, "worst[@alternative]")), text=True, span=3),
    ]
    page.table("governing", columns, len(ROWS))


def place(cell: str) -> str:
    """As a text: "x = 4.000 m", or "A-B@0.4226", with a fraction cut to four decimals."""
    on_member = f'LEFT({cell},IFERROR(FIND("@0",{cell})+6,255))'
    return f'IF(ISNUMBER({cell}),"x = "&FIXED({cell},3,TRUE)&" "&{{length_unit}},{on_member})'
