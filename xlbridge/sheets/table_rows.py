"""An input table's rows in a filled template, where users may have inserted some."""

from contextlib import suppress
from itertools import zip_longest

from xlbridge.errors import InputError
from xlbridge.sheets.kit.fields import Field
from xlbridge.sheets.kit.tables import Table
from xlbridge.sheets.workbook_cells import WorkbookCells
from xlbridge.udfs.cells import Cell, Grid, is_blank
from xlbridge.udfs.numbers import looks_numeric


def table_rows(book: WorkbookCells, table: Table, version: int) -> Grid:
    """Where formulas number the rows, a blank one keeps its place, unless it was inserted and so has no number.

    A file of an older `version` of the format lacks the newer columns, which come last, or a newer table altogether.
    """
    names = [f"{table.name}_{field.name}" for field in table.fields if field.since <= version]
    if not names:
        return []
    _refuse_rows_outside(book, table, names)
    rows = [list(row) for row in zip_longest(*map(book.values, names))]
    if isinstance(table.columns[0], Field):
        return rows
    sheet, (top, left, _, _) = book.area(table.name)
    return [row for k, row in enumerate(rows, top) if book.has_formula(sheet, k, left) or not all(map(is_blank, row))]


def _refuse_rows_outside(book: WorkbookCells, table: Table, names: list[str]) -> None:
    """A row inserted above the first or below the last looks like a part of the table, but its name does not grow."""
    sheet, (top, _, bottom, _) = book.area(names[0])
    columns = [book.area(name)[1].left for name in names]

    def typed(row: int) -> list[Cell]:
        return [book.typed(sheet, row, column) for column in columns]

    above = next((row for row in range(top - 1, 0, -1) if not all(map(is_blank, typed(row)))), top)
    looks_like_data = any(map(looks_numeric, typed(above))) or _could_be_read(table, typed(above))  # not the heading
    below = bottom + 1
    for row, is_stray in (above, above < top and looks_like_data), (below, _could_be_read(table, typed(below))):
        if is_stray:
            raise InputError(
                "{sheet}, row {row} is just outside the table {name}, and would not be calculated: "
                "type it in rows {top} to {bottom}, and delete it",
                sheet=sheet,
                row=row,
                name=table.name,
                top=top,
                bottom=bottom,
            )


def _could_be_read(table: Table, cells: list[Cell]) -> bool:
    with suppress(InputError):
        return any(value is not None for value in list(map(Field.read, table.fields, cells)))
    return False
