"""A sheet's cells as SpreadsheetML. openpyxl writes the rest of the file, but cannot store a formula's value."""

import re
from collections.abc import Callable, Hashable, Iterator, Mapping

from openpyxl.utils import get_column_letter as letter

from xlbridge.hosts.headless.calculator import Value
from xlbridge.hosts.headless.markup import escaped
from xlbridge.hosts.headless.store import typed
from xlbridge.sheets.kit.book import array_range
from xlbridge.sheets.kit.grid import Cell, Row, Sheet, Style
from xlbridge.sheets.kit.styles import FONT, colour

_SUBSCRIPT = re.compile(r"(?<=[^\W_]|[′″])(?<!XB)_([^\W_²³⁴]+(?:,[^\W_²³⁴]+)?)")
_NO_CELLS = re.compile(r'(<dimension ref=")[^"]*(.*?)<sheetData ?(?:/>|></sheetData>)', re.DOTALL)


def sheet_data(sheet: Sheet, values: Mapping[Hashable, Value], index_of: Callable[[Style], int]) -> str:
    """`values` are those of the calculated cells, by key. `index_of` finds a style in the workbook."""
    rows = []
    for number, row in enumerate(sheet.rows, 1):
        # Excel looks for this mark above a fold, and LibreOffice below it.
        is_beside_a_fold = any(each.is_folded for each in sheet.rows[max(number - 2, 0) : number + 1])
        mark = ' collapsed="1"' if is_beside_a_fold and not row.is_folded else ""
        cells = "".join(xml for cell in row.cells for xml in _cells(cell, number, values, index_of))
        rows.append(f'<row r="{number}"{_size(row) if sheet.role != "workings" else ""}{mark}>{cells}</row>')
    return f"<sheetData>{''.join(rows)}</sheetData>"


def _size(row: Row) -> str:
    height = f' ht="{row.height:g}" customHeight="1"' if row.height else ""
    if row.is_folded:
        return f'{height} hidden="1" outlineLevel="1"'
    return height or ' hidden="1"'


def with_data(empty: bytes, sheet: Sheet, data: str) -> bytes:
    """The worksheet that openpyxl wrote with no cells, now with them."""
    last = max(cell.column + cell.span - 1 for *_, cell in sheet.cells())
    extent = f"A1:{letter(last)}{len(sheet.rows)}"
    return _NO_CELLS.sub(lambda found: found[1] + extent + found[2] + data, empty.decode(), 1).encode()


def _cells(
    cell: Cell, number: int, values: Mapping[Hashable, Value], index_of: Callable[[Style], int]
) -> Iterator[str]:
    """The cell, then the others of its span, which carry its border."""
    where, style = f"{letter(cell.column)}{number}", f' s="{index_of(cell.style)}"' if cell.style else ""
    if not cell.key and isinstance(cell.content, str):  # never a formula or an error value, whatever it starts with
        runs = _runs(cell.content, cell.style) if cell.is_wording and cell.style else _text(cell.content)
        yield f'<c r="{where}"{style} t="inlineStr"><is>{runs}</is></c>'
    elif cell.key or cell.content is not None:
        kind, text = typed(values[cell.key] if cell.key else cell.content)
        array = f' t="array" ref="{array_range(cell, number)}"' if cell.array else ""
        formula = cell.formula and f"<f{array}>{escaped(cell.formula[1:])}</f>"
        space = ' xml:space="preserve"' if text != text.strip(" \n") else ""
        yield f'<c r="{where}"{style} t="{kind}">{formula}<v{space}>{text}</v></c>'
    else:
        yield f'<c r="{where}"{style}/>'
    if cell.style and cell.style.border:
        for column in range(cell.column + 1, cell.column + cell.span):
            yield f'<c r="{letter(column)}{number}"{style}/>'


def _text(text: str) -> str:
    return f'<t xml:space="preserve">{typed(text)[1]}</t>'


def _runs(text: str, style: Style) -> str:
    """With `M_max` as M and a subscript, set a little large, as the spreadsheet shrinks it."""
    pieces = _SUBSCRIPT.split(text)
    if len(pieces) == 1:
        return _text(text)
    face, font = "<b/>" * style.bold + "<i/>" * style.italic, f'<color rgb="{colour(style)}"/><rFont val="{FONT}"/>'
    levels = f'<sz val="{style.size:g}"/>', f'<vertAlign val="subscript"/><sz val="{style.size + 1.5:g}"/>'
    runs = ((levels[k % 2], piece) for k, piece in enumerate(pieces) if piece)
    return "".join(f"<r><rPr>{face}{level}{font}</rPr>{_text(piece)}</r>" for level, piece in runs)
