"""Carrying out the steps of an example, which `xlbridge.menu` describes, as one action for Undo."""

from __future__ import annotations

import secrets
from typing import Any

import uno
from com.sun.star.awt import FontWeight, Rectangle
from com.sun.star.chart.ChartSymbolType import NONE as NO_SYMBOL
from com.sun.star.lang import Locale
from com.sun.star.sheet.CellFlags import ANNOTATION, DATETIME, FORMULA, STRING, VALUE

from .formulas import bound, indexed, with_semicolons
from .requests import Refused
from .settings import FUNCTIONS

_HALF_A_MILLIMETRE = 50  # UNO's unit is a hundredth of one
_RIGHT = uno.Enum("com.sun.star.table.CellHoriJustify", "RIGHT")
_STYLES: dict[str, dict[str, Any]] = {
    "title": {"CharWeight": FontWeight.BOLD, "CharHeight": 13.0},
    "heading": {"CharWeight": FontWeight.BOLD},
    "header": {"CharWeight": FontWeight.BOLD, "HoriJustify": _RIGHT},
    "note": {"CharPosture": uno.Enum("com.sun.star.awt.FontSlant", "ITALIC")},
    "input": {"HoriJustify": _RIGHT},
}


def insert_block(document: Any, sheet: Any, steps: list[list[Any]], title: str) -> None:
    (_, area, if_filled, if_protected, _), *steps = steps
    if sheet.isProtected():
        raise Refused(if_protected)
    if not _is_clear(sheet.getCellRangeByName(area)):
        raise Refused(if_filled)
    undo = document.UndoManager
    undo.enterUndoContext(title)
    try:
        try:
            _enter(document, sheet, steps)
            _draw(sheet, steps)
        finally:
            undo.leaveUndoContext()
    except Exception:
        if undo.isUndoPossible() and undo.getCurrentUndoActionTitle() == title:
            undo.undo()
        raise


def _is_clear(cells: Any) -> bool:
    sheet = cells.Spreadsheet
    with_merged = sheet.createCursorByRange(cells)
    with_merged.collapseToMergedArea()
    if cells.IsMerged or with_merged.AbsoluteName != cells.AbsoluteName:
        return False
    filled = cells.queryContentCells(VALUE | DATETIME | STRING | FORMULA | ANNOTATION)
    return not filled.Count and not any(_overlap(cells, shape) for shape in sheet.DrawPage)


def _overlap(one: Any, other: Any) -> bool:
    """By more than half a millimetre, so that neighbours may touch."""
    across = min(each.Position.X + each.Size.Width for each in (one, other)) - max(one.Position.X, other.Position.X)
    down = min(each.Position.Y + each.Size.Height for each in (one, other)) - max(one.Position.Y, other.Position.Y)
    return bool(across > _HALF_A_MILLIMETRE and down > _HALF_A_MILLIMETRE)


def _enter(document: Any, sheet: Any, steps: list[list[Any]]) -> None:
    for step, place, content, fill, _ in steps:
        cells = sheet.getCellRangeByName(place)
        if step == "text":
            cells.String = content
        elif step == "number":
            cells.Value = content
        elif step == "formula":
            cells.Formula = _in_calc(content)
        elif step == "array":
            cells.ArrayFormula = indexed(_in_calc(content))
        elif step == "format":
            cells.NumberFormat = _format_key(document.NumberFormats, content)
        elif step == "style":
            for name, value in _STYLES[content].items():
                setattr(cells, name, value)
            if fill:
                cells.CellBackColor = int(fill, 16)


def _format_key(formats: Any, english: str) -> int:
    """Of "General" or of a number of decimals, with the decimal sign of the workbook's own locale."""
    if english == "General":
        return 0
    code = formats.generateFormat(0, Locale(), False, False, len(english.partition(".")[2]), 1)
    key = formats.queryKey(code, Locale(), False)
    return int(key if key >= 0 else formats.addNew(code, Locale()))


def _in_calc(formula: str) -> str:
    """`bound` takes a name in capitals to be bound already."""
    return bound(with_semicolons(formula).replace("XB_", "xb_"), FUNCTIONS)


def _draw(sheet: Any, steps: list[list[Any]]) -> None:
    _, place, title, x_title, y_title = next(step for step in steps if step[0] == "chart")
    series = [(x, y) for step, _, x, y, _ in steps if step == "series"]
    shared_x, _ = series[0]
    columns = [sheet.getCellRangeByName(each).RangeAddress for each in (shared_x, *(y for _, y in series))]
    for column in columns:
        column.StartRow -= 1  # its header
    frame, charts = sheet.getCellRangeByName(place), sheet.Charts
    box = Rectangle(frame.Position.X, frame.Position.Y, frame.Size.Width, frame.Size.Height)
    name = f"xlbridge{secrets.token_hex(4)}"
    charts.addNewByName(name, box, tuple(columns), True, False)
    chart = charts.getByName(name).EmbeddedObject
    chart.Diagram = chart.createInstance("com.sun.star.chart.XYDiagram")
    diagram = chart.Diagram
    diagram.SymbolType, diagram.Lines = NO_SYMBOL, True
    chart.HasMainTitle = diagram.HasXAxisTitle = diagram.HasYAxisTitle = True
    chart.Title.String, diagram.XAxisTitle.String, diagram.YAxisTitle.String = title, x_title, y_title
    chart.HasLegend = len(series) > 1
    diagram.Wall.FillColor = 0xFFFFFF
    for axis in diagram.XAxis, diagram.YAxis:
        axis.LinkNumberFormatToSource, axis.NumberFormat = False, 0
        axis.LabelPosition = uno.Enum("com.sun.star.chart.ChartAxisLabelPosition", "OUTSIDE_START")
