"""Giving each block its sheet: a template's inputs, the calculation with its page breaks, or the hidden workings."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache
from itertools import accumulate, groupby

from xlbridge.sheets.kit.calls import Calls, calls_behind
from xlbridge.sheets.kit.copies import copied
from xlbridge.sheets.kit.dashboard import Dashboard
from xlbridge.sheets.kit.definitions import Definitions
from xlbridge.sheets.kit.first_page import Contents, Heading, first_page, opening
from xlbridge.sheets.kit.folding import fold_part, fold_spare_rows
from xlbridge.sheets.kit.grid import Block, Cell, Row, Sheet, View, height_shown
from xlbridge.sheets.kit.input_sheet import InputSheet
from xlbridge.sheets.kit.page import Entry, Page
from xlbridge.sheets.kit.pagination import Laid, paginated
from xlbridge.sheets.kit.plots import Figures
from xlbridge.sheets.kit.tables import Table
from xlbridge.sheets.kit.text_blocks import WORKINGS_HEADING, Note, Sentence, Step, Values, Working
from xlbridge.sheets.kit.title_block import TitleBlock
from xlbridge.sheets.kit.worked import WorkedRow, WorkedValues


def lay_out(page: Page, view: View, constants: dict[str, str | float], figures: bool = True) -> list[Sheet]:
    """A block that a report leaves out moves to the hidden sheet, since other formulas may use it."""
    view.sizes.update({name: table.size(view) for name, table in page.tables.items()})
    if view.is_template:
        _name_columns_in_calls(page, view)
    workings = Sheet("workings", view.wording("workings_sheet"))
    workings.rows += _rows([Working(name, constant=value) for name, value in constants.items()], view)
    workings.rows += [Row([Cell(1, view.wording("about_the_workings"))])]
    if not view.is_template:  # a template has this cell in its dashboard
        workings.rows += Working("verdict", "verdict_reached").rows(view)

    printed: list[Entry] = []
    for entry in written_out(page):
        block = entry.block
        wanted = view.results is None or all(view.results[name] for name in entry.conditions)
        if not _has_a_place(block, view, wanted, figures):
            continue
        if isinstance(block, Step):
            block.number = 1 + sum(isinstance(each.block, Step) for each in printed)
            workings.rows += [Row(), Row([Cell(1, block.title(view), replace(WORKINGS_HEADING, size=10.5))])]
        if entry.printed and wanted:
            printed.append(entry)
        else:
            workings.rows += [*block.rows(view), *([Row()] if isinstance(block, Table) else [])]
        workings.rows += _private_rows(block, view)

    calculation = _calculation(page, printed, workings, view)
    if not view.is_template:
        return [calculation, workings]
    workings.rows += _private_rows(Dashboard(page), view)
    return [InputSheet(page, Definitions(page), view).sheet(), calculation, workings]


@cache
def written_out(page: Page) -> list[Entry]:
    """The page's entries, with its values worked, and after each table its worked row and its calls."""
    definitions = Definitions(page)
    entries: list[Entry] = []
    after_table: list[Entry] = []  # they wait for the sentences that belong to the table
    for entry in page.entries:
        block = entry.block
        if entry.printed and not isinstance(block, Sentence):
            entries += after_table
            after_table = []
        if isinstance(block, Values):
            entry = replace(entry, block=WorkedValues(block.values, definitions))
        entries.append(entry)
        if isinstance(block, Table) and entry.printed:
            after_table = [replace(entry, block=each) for each in _explanations(block, definitions)]
    return entries + after_table


def _explanations(table: Table, definitions: Definitions) -> Iterator[Block]:
    if table.worked is not None and (worked := WorkedRow(table, definitions)).lines:
        yield worked
    if calls := calls_behind(table, definitions):
        yield Calls(calls)


def _has_a_place(block: Block, view: View, wanted: bool, figures: bool) -> bool:
    """No other formula uses these blocks, so they need not be kept where they are not printed."""
    if isinstance(block, Figures):
        return figures and wanted
    if isinstance(block, Calls):
        return view.is_template
    if isinstance(block, WorkedRow):
        return wanted and (view.writes_out or view.is_report)
    return wanted or not isinstance(block, Step | Note)


def _name_columns_in_calls(page: Page, view: View) -> None:
    definitions = Definitions(page)
    for call in (call for table in page.tables.values() for call in table.calls):
        for table, column in definitions.columns_named_in(call):
            view.named_columns.setdefault(table, []).append(column)


def _rows(blocks: Sequence[Block], view: View) -> list[Row]:
    return [row for block in blocks for row in block.rows(view)]


def _private_rows(block: Block, view: View) -> list[Row]:
    rows = _rows(block.workings(view), view)
    for row in rows:
        row.is_private = True
    return rows


def _calculation(page: Page, printed: list[Entry], workings: Sheet, view: View) -> Sheet:
    title = TitleBlock().rows(view)
    room = view.page_height - height_shown(title)
    steps = [entry.block for entry in printed if isinstance(entry.block, Step)]
    if view.is_template:
        laid = [*_laid(opening(page, steps), view), *_folded(printed, view)]
    else:
        laid = _laid([entry.block for entry in printed], view)
    body = paginated(laid, room, may_cut=view.is_report)
    workings.rows += [Row(), *body.moved]
    pages = body.pages
    if view.is_report:
        summary = first_page(page, steps)
        workings.rows += [row for block in summary for row in _private_rows(block, view)]
        pages = [*_summary_pages(summary, steps, pages, room, view), *pages]
    ends = list(accumulate(map(len, pages), initial=len(title)))
    rows = [*title, *(row for each in pages for row in each)]
    return Sheet("calculation", view.wording("calculation_sheet"), rows, ends[1:-1], len(title))


def _laid(blocks: list[Block], view: View) -> list[Laid]:
    return [(block, block.rows(view)) for block in blocks]


def _summary_pages(
    summary: list[Block], steps: list[Step], following: list[list[Row]], room: float, view: View
) -> list[list[Row]]:
    """With the list of steps after it, if that takes no further page."""
    alone = paginated(_laid(summary, view), room, may_cut=False).pages
    starts = {row.step: number for number, rows in enumerate(following, len(alone) + 1) for row in rows}
    listed = paginated(_laid([*summary, Heading("contents_heading"), Contents(steps, starts)], view), room, False).pages
    return listed if len(listed) == len(alone) else alone


def _parts(printed: list[Entry]) -> Iterator[tuple[tuple[str, ...], list[Block]]]:
    """Each run of blocks that are in one step and are printed on the same conditions, with those conditions."""
    step_numbers = accumulate(isinstance(entry.block, Step) for entry in printed)
    numbered = zip(step_numbers, printed, strict=True)
    for (_, conditions), run in groupby(numbered, lambda each: (each[0], each[1].conditions)):
        yield conditions, [entry.block for _, entry in run]


def _folded(printed: list[Entry], view: View) -> list[Laid]:
    """A template's calculation, which has copies of its input tables."""
    laid: list[Laid] = []
    for number, (conditions, blocks) in enumerate(_parts(printed)):
        applies = all(view.stored[name] == 1 for name in conditions)
        part: list[Laid] = []
        for block in blocks:
            rows = block.rows(view)
            if isinstance(block, Table):
                rows = list(map(copied, rows)) if block.fields else rows
                rows = fold_spare_rows(block, rows, view) if applies else rows
            part.append((block, rows))
        laid += fold_part(part, conditions, f"fold_{number}", view) if conditions else part
    return laid
