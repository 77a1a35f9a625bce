"""A calculated book as an .xlsx file, with a value stored for every formula."""

import re
from functools import cache, partial
from io import BytesIO
from typing import Any

from openpyxl.cell import WriteOnlyCell
from openpyxl.chart import ScatterChart
from openpyxl.drawing.spreadsheet_drawing import AnchorMarker, OneCellAnchor
from openpyxl.drawing.xdr import XDRPositiveSize2D
from openpyxl.utils import get_column_letter as letter
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.cell_range import CellRange, MultiCellRange
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.page import PageMargins
from openpyxl.worksheet.pagebreak import Break
from openpyxl.worksheet.properties import Outline, PageSetupProperties
from openpyxl.worksheet.worksheet import Worksheet

from xlbridge.hosts.headless.package import Parts, pack, unpack
from xlbridge.sheets.kit.book import Book
from xlbridge.sheets.kit.chart_xml import EMU_PER_POINT, Chart, chart_xml
from xlbridge.sheets.kit.conditional_formats import format_conditionally
from xlbridge.sheets.kit.fields import Choice, Field, Number
from xlbridge.sheets.kit.font_order import with_ordered_fonts
from xlbridge.sheets.kit.grid import Sheet, Style
from xlbridge.sheets.kit.label_placing import place_labels
from xlbridge.sheets.kit.sheet_xml import sheet_data, with_data
from xlbridge.sheets.kit.styles import Styler, new_workbook
from xlbridge.sheets.kit.wording import Wording

CHARACTERS = 8  # a column's width, in digits of the workbook's default font

_ZOOMS = {"inputs": 100, "calculation": 130}
_PAPER_CODES = {"a4": 9, "letter": 1}


def write(book: Book, paper: str) -> bytes:
    place_labels(book)
    workbook = new_workbook()
    workbook.remove(workbook.worksheets[0])
    worksheets = [workbook.create_sheet(sheet.name) for sheet in book.sheets]
    index_of = cache(partial(_style_index, worksheets[0], Styler(with_points=book.view.is_report)))
    cells = [sheet_data(sheet, book.results, index_of) for sheet in book.sheets]
    charts = []
    for worksheet, sheet in zip(worksheets, book.sheets, strict=True):
        # Typing in a report would change its arithmetic but not its XB_ results.
        worksheet.protection.sheet = book.view.is_report
        if sheet.role == "workings":
            worksheet.sheet_state = "hidden"
            worksheet.column_dimensions["A"].width = 28
            continue
        _set_up(worksheet, sheet, book.view.wording, paper)
        format_conditionally(worksheet, sheet, book)
        _validate(worksheet, sheet, book.view.wording)
        charts += _place_charts(worksheet, sheet)
    for name, formula in book.references.names.items():
        workbook.defined_names[name] = DefinedName(name, attr_text=formula)
    workbook.calculation.fullCalcOnLoad, workbook.calculation.calcId = False, 191029
    workbook.properties.creator, workbook.properties.title = "xlbridge", book.view.wording("title")

    saved = BytesIO()
    workbook.save(saved)
    parts = unpack(saved.getvalue())
    for number, sheet in enumerate(book.sheets, 1):
        part = f"xl/worksheets/sheet{number}.xml"
        parts[part] = with_data(parts[part], sheet, cells[number - 1])
    for number, chart in enumerate(charts, 1):
        parts[f"xl/charts/chart{number}.xml"] = chart_xml(chart, book.lookup)
    return pack(with_ordered_fonts(without_dates(parts)))


def without_dates(parts: Parts) -> Parts:
    """So that a workbook does not depend on when it was written."""
    properties = "docProps/core.xml"
    return parts | {properties: re.sub(rb"<dcterms:(\w+).*?</dcterms:\1>", b"", parts[properties])}


def _style_index(worksheet: Worksheet, styler: Styler, style: Style) -> int:
    sample: Any = WriteOnlyCell(worksheet)
    styler.apply(sample, style)
    return int(sample.style_id)


def _set_up(worksheet: Worksheet, sheet: Sheet, wording: Wording, paper: str) -> None:
    for column in range(1, sheet.columns + 1):
        worksheet.column_dimensions[letter(column)].width = CHARACTERS
    worksheet.merged_cells = MultiCellRange(
        {
            CellRange(None, cell.column, number, cell.column + cell.span - 1, number + cell.tall - 1)
            for number, _, cell in sheet.cells()
            if cell.span > 1
        }
    )
    for number in sheet.breaks:
        worksheet.row_breaks.append(Break(number))
    worksheet.sheet_view.showGridLines, worksheet.sheet_view.zoomScale = False, _ZOOMS[sheet.role]
    worksheet.freeze_panes = f"A{sheet.title_rows + 1}"
    if sheet.role == "inputs":
        worksheet.page_setup.orientation = "landscape"
    else:
        worksheet.print_area = f"A1:{letter(sheet.columns)}{len(sheet.rows)}"
        worksheet.print_title_rows = f"1:{sheet.title_rows}"
    if any(row.is_folded for row in sheet.rows):
        worksheet.sheet_properties.outlinePr = Outline(summaryBelow=False)
        worksheet.sheet_format.outlineLevelRow = 1
    fit_to_paper(worksheet, wording, paper)


def fit_to_paper(worksheet: Worksheet, wording: Wording, paper: str) -> None:
    """One page wide, with the page's number at its foot. No text of the user's goes there, where & is a code."""
    worksheet.print_options.horizontalCentered = True
    worksheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
    worksheet.page_setup.paperSize, worksheet.page_setup.fitToHeight = _PAPER_CODES[paper], 0
    worksheet.page_margins = PageMargins(left=0.6, right=0.5, top=0.45, bottom=0.65, header=0.2, footer=0.35)
    footer: Any = worksheet.oddFooter
    footer.right.text = wording("page_of").format("&P", "&N")
    footer.right.size, footer.right.font = 8, "Arial,Regular"


def _validate(worksheet: Worksheet, sheet: Sheet, wording: Wording) -> None:
    cells: dict[int, tuple[Field, list[str]]] = {}
    for number, _, cell in sheet.cells():
        if isinstance(cell.field, Number | Choice):
            cells.setdefault(id(cell.field), (cell.field, []))[1].append(f"{letter(cell.column)}{number}")
    for field, addresses in cells.values():
        rule = _rule(field, wording)
        rule.sqref = MultiCellRange(":".join(dict.fromkeys([addresses[0], addresses[-1]])))
        rule.allow_blank, rule.showErrorMessage, rule.error = True, True, field.rule(wording)[:255]
        worksheet.add_data_validation(rule)


def _rule(field: Field, wording: Wording) -> DataValidation:
    if isinstance(field, Choice):
        return DataValidation("list", field.listed(wording))
    assert isinstance(field, Number)
    least = (1 if field.whole else 1e-30) if field.least is None else max(field.least, -1e30)
    return DataValidation("whole" if field.whole else "decimal", f"{least:.15G}", f"{min(field.most, 1e30):.15G}")


def _place_charts(worksheet: Worksheet, sheet: Sheet) -> list[Chart]:
    """Empty charts of a fixed size, which keeps a drawing's scales equal whatever the columns' width."""
    charts = []
    for index, row in enumerate(sheet.rows):
        for chart in row.charts:
            size = XDRPositiveSize2D(round(chart.width * EMU_PER_POINT), round(chart.height * EMU_PER_POINT))
            frame: Any = ScatterChart()
            corner = AnchorMarker(chart.column - 1, EMU_PER_POINT, index, EMU_PER_POINT)
            frame.anchor = OneCellAnchor(corner, size)
            worksheet.add_chart(frame)
            charts.append(chart)
    return charts
