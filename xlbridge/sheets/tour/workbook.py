"""The tour: every function's example beside its known answer, and one verdict on the add-in.

No stored value can pass for a test. The results, the checks and the verdict all hold NOW(), so a spreadsheet works them
out afresh on opening; and for a program that only shows stored values, the file stores "not run".
"""

import math
from dataclasses import replace
from io import BytesIO

from openpyxl import Workbook
from openpyxl.formatting.rule import CellIsRule
from openpyxl.styles import Font, PatternFill
from openpyxl.utils import get_column_letter
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.pagebreak import Break
from openpyxl.worksheet.worksheet import Worksheet

from xlbridge.hosts.headless.calculator import Calculator, Value
from xlbridge.hosts.headless.package import pack, unpack
from xlbridge.hosts.headless.store import store_values
from xlbridge.sheets.kit.font_order import with_ordered_fonts
from xlbridge.sheets.kit.grid import Style
from xlbridge.sheets.kit.styles import Styler
from xlbridge.sheets.kit.wording import Wording
from xlbridge.sheets.kit.writer import fit_to_paper, without_dates
from xlbridge.sheets.tour.examples import Example, by_category, examples, examples_of
from xlbridge.units import UNITS

SHEET = "Functions"
NOT_RUN = "not run"

_WIDTHS = {"Function": 25, "Example": 34, "Formula": 48, "Result": 13, "Known": 13, "From": 21, "Check": 9}
_HEADER_ROW = 4
_LINE = 12.5
_PAGE = 570  # points below the header, at the scale that fits the columns on landscape paper
_NOTE = (
    "PASS: the add-in has just worked out every example correctly. FAIL: run `xlbridge doctor`. "
    f'"{NOT_RUN}": nothing has been calculated; enable editing, then press Ctrl+Shift+F9 (in Excel, Ctrl+Alt+F9).'
)
_TEXT = Style(border="hair", wrap=True, indent=1)
_NUMBER = Style(border="hair", align="right", indent=1)
_VERDICT = Style(bold=True, size=14, align="center", border="box")
_BODY = {"Result": _NUMBER, "Known": _NUMBER, "Check": Style(border="hair", align="center")}


def tour() -> bytes:
    book = Workbook()
    sheet = book.worksheets[0]
    sheet.title = SHEET
    rows = _Page(sheet).write()
    book.defined_names["verdict"] = DefinedName("verdict", attr_text=f"{SHEET}!$A$1")
    book.properties.creator, book.properties.title = "xlbridge", "xlbridge functions"
    saved = BytesIO()
    book.save(saved)

    calculator = Calculator(saved.getvalue())
    stored: dict[str, Value] = {f"D{row}": calculator.calculate_cell(SHEET, row, 4) for row in rows}
    stored |= dict.fromkeys(["A1", *(f"G{row}" for row in rows)], NOT_RUN)
    parts = unpack(saved.getvalue())
    parts["xl/worksheets/sheet1.xml"] = store_values(parts["xl/worksheets/sheet1.xml"], stored)
    return pack(with_ordered_fonts(without_dates(parts)))


class _Page:
    def __init__(self, sheet: Worksheet) -> None:
        self._sheet, self._styler = sheet, Styler()
        self._row, self._filled = _HEADER_ROW, 0.0

    def write(self) -> list[int]:
        """The numbers of the examples' rows."""
        rows = []
        for category, functions in by_category():
            self._next_row(22, with_next=4 * _LINE)
            self._put(self._row, 1, category.value, Style(bold=True, size=11))
            for example in (example for function in functions for example in examples_of(function)):
                self._example(example)
                rows.append(self._row)
        self._head()
        self._set_up()
        return rows

    def _head(self) -> None:
        passed = f'COUNTIF(G{_HEADER_ROW + 1}:G{self._row},"ok")={len(examples())}'
        self._put(1, 2, "xlbridge: every function, and a test of the add-in", Style(bold=True, size=14, indent=1))
        self._put(1, 1, f'=IF(AND(NOW()>0,{passed}),"PASS","FAIL")', _VERDICT)
        self._put(2, 1, _NOTE, Style(grey=True))
        self._sheet.row_dimensions[1].height = 26
        for column, (heading, width) in enumerate(_WIDTHS.items(), 1):
            style = replace(_BODY.get(heading, _TEXT), bold=True, fill="heading", border="under")
            self._put(_HEADER_ROW, column, heading, style)
            self._sheet.column_dimensions[get_column_letter(column)].width = width

    def _example(self, example: Example) -> None:
        texts = {"Example": example.what, "Formula": f"={example.formula}", "From": example.source}
        self._next_row(_LINE * max(math.ceil(len(text) / _WIDTHS[key]) for key, text in texts.items()) + 5)
        row = self._row
        agrees = f"D{row}=E{row}"
        if not isinstance(example.expected, str):
            agrees = f"ABS(D{row}-E{row})<={example.tolerance:G}*{f'ABS(E{row})' if example.expected else 1}"
        self._put(row, 1, example.function, _TEXT)
        self._put(row, 2, example.what, _TEXT)
        self._put(row, 3, texts["Formula"], _TEXT)
        self._put(row, 4, f"=IF(NOW()>0,{example.formula})", _NUMBER)
        self._put(row, 5, example.expected, _NUMBER)
        self._put(row, 6, example.source, _TEXT)
        check = f'=IFERROR(IF(AND(NOW()>0,{agrees}),"ok","WRONG"),"ERROR")'
        self._put(row, 7, check, _BODY["Check"])
        self._sheet.cell(row, 3).data_type = self._sheet.cell(row, 6).data_type = "s"

    def _next_row(self, height: float, with_next: float = 0) -> None:
        if self._filled + height + with_next > _PAGE:
            self._sheet.row_breaks.append(Break(self._row))
            self._filled = 0
        self._row += 1
        self._filled += height
        self._sheet.row_dimensions[self._row].height = height

    def _put(self, row: int, column: int, content: float | str, style: Style) -> None:
        self._styler.apply(self._sheet.cell(row, column, content), style)

    def _set_up(self) -> None:
        sheet = self._sheet
        for word, colour in ("PASS", "C6EFCE"), ("FAIL", "FFC7CE"), ("WRONG", "FFC7CE"), ("ERROR", "FFC7CE"):
            fill = PatternFill("solid", bgColor=colour)
            rule = CellIsRule("equal", [f'"{word}"'], font=Font(bold=True), fill=fill)  # type: ignore[no-untyped-call]
            sheet.conditional_formatting.add(f"A1 G{_HEADER_ROW + 1}:G{self._row}", rule)
        sheet.sheet_view.showGridLines = False
        sheet.freeze_panes, sheet.print_title_rows = f"A{_HEADER_ROW + 1}", f"1:{_HEADER_ROW}"
        sheet.page_setup.orientation = "landscape"
        fit_to_paper(sheet, Wording("common", "en", UNITS["kN-m"]), "a4")
