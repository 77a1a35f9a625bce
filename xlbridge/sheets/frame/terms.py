"""An effect written out load by load: each load's value, times the effect of that load at a size of 1."""

from xlbridge.sheets.frame.loads import KINDS, KINDS_BY_FORM, UNITS
from xlbridge.sheets.kit import Column, Page
from xlbridge.sheets.kit.copies import kept

THOUSANDTHS = 1000
"""Movements, whether imposed or asked for, are written out in thousandths: they would otherwise print as zeros."""


def written_out(
    page: Page, name: str, arguments: str, rows: int, symbol: str, unit: str = "", scale: str = "1"
) -> None:
    """The table `name`, whose total is `SUM(<name>[product])`. `arguments` are the loads, the effect and its place.

    The effect is multiplied by `scale`.
    """
    picked = [Column(column) for column in ("kind", "value", "at", "to", "influence")]
    page.hidden_table(f"{name}_source", picked, rows, source=f"XB_INFLUENCE_SUM(structure,{arguments})")
    kind, value, at, to, influence = (f"{name}_source[@{each.name}]" for each in picked)
    imposed = KINDS_BY_FORM["imposed"]
    label = page.translated(kind, {each: f"load_{each}" for each in KINDS})
    units = {each: f"small_{key}" if each in imposed else key for key, kinds in UNITS.items() for each in kinds}
    is_imposed = ",".join(f'{kind}="{each}"' for each in imposed)
    magnified = f"IF(OR({is_imposed}),{THOUSANDTHS},1)"
    columns = [
        Column("term_kind", f'IF({kind}="","",{label})', text=True, span=2),
        Column("term_at", kept(at), unit="length", digits=3, span=2),
        Column("term_to", kept(to), unit="length", digits=3, span=2),
        Column("value", f"{value}*{magnified}", symbol="Q", digits=3, worked=False),
        Column("unit", page.translated(kind, units), digits=None),
        Column("influence", f"{scale}*{influence}/{magnified}", symbol="c", digits=5, span=2, worked=False),
        Column("product", "[value]*[influence]", symbol=symbol, unit=unit, digits=3, total=True, span=2),
    ]
    page.table(name, columns, rows)
