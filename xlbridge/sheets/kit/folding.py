"""Rows that a template folds away, as an outline: steps that do not apply, and a table's spare rows.

Without a macro no row can hide itself, so they are folded as the template is written. A live line beside each fold
says when its rows have come into use.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from xlbridge.sheets.kit.grid import COLUMNS, Block, Cell, Highlight, Row, Style, View, height_shown
from xlbridge.sheets.kit.pagination import Laid
from xlbridge.sheets.kit.plots import Figures
from xlbridge.sheets.kit.tables import Table
from xlbridge.sheets.kit.text_blocks import Step

_NOTICE = Style(size=7.5, grey=True, italic=True)
_LEAST_SHOWN = 8  # rows of a table
_SPARE_SHOWN = 4  # rows after the last in use
_LEAST_FOLDED = 4  # fewer rows are not worth a fold
_LEAST_HEIGHT = 40  # in points: nor is a shorter part of a step


@dataclass
class Notice(Block):
    """A grey line, which stands out while it says that rows in use are folded."""

    name: str
    formula: str
    keep_with_next = True

    def rows(self, view: View) -> list[Row]:
        cell = Cell(1, None, _NOTICE, COLUMNS, f'IFERROR({self.formula},"")', self.name, self.name, is_private=True)
        cell.highlights = (Highlight(f"OR({self.name}={{used_rows_folded}},{self.name}={{part_folded}})", "doubt"),)
        return [Row([cell], 11)]


def fold_spare_rows(table: Table, rows: list[Row], view: View, for_typing: bool = False) -> list[Row]:
    """`rows` are the table's, or copies of them."""
    shown = max(table.rows_in_use(view.inputs, view.stored) + _SPARE_SHOWN, _LEAST_SHOWN)
    if table.fixed or table.capacity - shown < _LEAST_FOLDED:
        return rows
    spare = [k for k, row in enumerate(rows) if row.table and row.index >= shown]
    for k in spare:
        rows[k].is_folded = True
    first = f"{table.name}[{table.columns[0].name}"
    in_use = f'SUMPRODUCT(--({first}#{shown + 1}]:INDEX({first}],ROWS({first}]))<>""))>0'
    otherwise = "{spare_rows_folded}" if for_typing else '""'
    name = f"{table.name}_{'typed' if for_typing else 'shown'}_fold"
    line = Notice(name, f"IF({in_use},{{used_rows_folded}},{otherwise})").rows(view)
    return [*rows[: spare[-1] + 1], *line, *rows[spare[-1] + 1 :]]


def fold_part(laid: list[Laid], conditions: Sequence[str], name: str, view: View) -> list[Laid]:
    """Blocks that a report prints only on these conditions. A step keeps its heading.

    Figures stay open: LibreOffice either draws a folded chart over the rows below it, or cannot unfold it again.
    """
    first, rows = laid[0]
    heading: list[Laid] = [(first, rows[: Step.HEADING_ROWS])] if isinstance(first, Step) else []
    rest = [(first, rows[Step.HEADING_ROWS :]), *laid[1:]] if heading else laid
    body = [row for block, rows in rest if not isinstance(block, Figures) for row in rows]
    applies = all(view.stored[each] == 1 for each in conditions)
    is_folded = not applies and (bool(heading) or height_shown(body) > _LEAST_HEIGHT)
    if not (heading or is_folded):
        return laid
    for row in body:
        row.is_folded |= is_folded
    if_it_applies = "{part_folded}" if is_folded else '""'
    otherwise = "{step_does_not_apply}" if heading else '""'
    line = Notice(name, f"IF({'*'.join(conditions)}=1,{if_it_applies},{otherwise})")
    return [*heading, (line, line.rows(view)), *rest]
