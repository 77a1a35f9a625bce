"""An effect written out load by load: P·η for a force, and p·A for a spread load."""

from typing import NamedTuple

from xlbridge.sheets.kit import Column, Page
from xlbridge.sheets.kit.copies import kept
from xlbridge.sheets.moving_load import MOST_PLACED

PICKED = "kind", "value", "at", "to", "influence"
"""The columns of XB_INFLUENCE_SUM that a table of terms reads."""

_KINDS = {kind: f"load_{kind}" for kind in ("point", "uniform", "linear")}


class Effect(NamedTuple):
    """Its letter, and the units of itself and of its influence line's ordinates and areas.

    `conversion` names the factor from the solver's units to those, if they differ.
    """

    name: str
    letter: str
    unit: str
    ordinate_unit: str
    area_unit: str
    digits: int = 4
    conversion: str = ""


MOMENT = Effect("moment", "M", "force·length", "length", "length²")
SHEAR = Effect("shear", "V", "force", "", "length")
DEFLECTION = Effect("deflection", "δ", "small", "small/force", "small·length/force", 6, "to_small")


def moving_terms(
    page: Page,
    effect: Effect,
    loads: str,
    section: str,
    applies: str = "",
    structure: str = "structure",
    rows: int = MOST_PLACED,
) -> None:
    """The table `<effect>_terms` of the moving load as it stands. `section` is the function's effect and place."""
    source = f"{effect.name}_terms_source"
    call = f"XB_INFLUENCE_SUM({structure},{loads},{section})"
    page.hidden_table(source, [Column(column) for column in PICKED], rows, source=call)
    is_listed = f'AND({applies},{source}[@kind]<>"")' if applies else f'{source}[@kind]<>""'
    columns = term_columns(page, effect, source, is_listed, subscript="Q", span=2)
    page.table(f"{effect.name}_terms", columns, rows)


def term_columns(page: Page, effect: Effect, source: str, is_listed: str, subscript: str, span: int) -> list[Column]:
    """Their total is that of `product`. `span` is the width of the ordinates and of the areas."""
    kind, letter = f"{source}[@kind]", effect.letter
    influence = "*".join(filter(None, [f"{source}[@influence]", effect.conversion]))

    def of_line(name: str, load: str, symbol: str, unit: str) -> Column:
        formula = f'IF([{load}]="","",{influence})'
        return Column(name, formula, symbol=symbol, unit=unit, digits=effect.digits, span=span, worked=False)

    product = 'IF([value]="",[intensity]*[area],[value]*[ordinate])'
    return [
        Column("term_kind", f'IF({is_listed},{page.translated(kind, _KINDS)},"")', text=True, span=2),
        Column("term_at", kept(f"{source}[@at]"), unit="length", digits=3),
        Column("term_to", kept(f"{source}[@to]"), unit="length", digits=3),
        Column("value", f'IF({kind}="point",{source}[@value],"")', symbol="P", unit="force", digits=3),
        of_line("ordinate", "value", f"η_{letter}", effect.ordinate_unit),
        Column("intensity", f'IF({kind}="point","",{source}[@value])', symbol="p", unit="force/length", digits=3),
        of_line("area", "intensity", f"A_{letter}", effect.area_unit),
        Column("product", product, symbol=f"Δ{letter}_{subscript}", unit=effect.unit, digits=3, total=True, span=2),
    ]
