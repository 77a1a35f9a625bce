"""Picking values out of result tables, and fitting tables into fixed ranges."""

from typing import Annotated

from xlbridge import limits
from xlbridge.errors import InputError, located
from xlbridge.udfs.arguments import one, several
from xlbridge.udfs.cells import Table
from xlbridge.udfs.lookup import find_column, find_row, read_table
from xlbridge.udfs.numbers import count, not_negative
from xlbridge.udfs.places import position
from xlbridge.udfs.registry import Argument, Category, cell_function
from xlbridge.udfs.tables_read import read_once


@cell_function(Category.TABLES)
def xb_get(
    table: Annotated[Table, Argument(read_once(read_table), "A result table, with its header row.")],
    row: Annotated[float | str, one(position, "The name in the first column, or a number: 1 is under the header.")],
    column: Annotated[
        float | str | None,
        one(position, "A heading, or a number: 1 is the first. Not needed with two columns."),
    ] = None,
) -> float | str:
    """One value of a result table, by name or by number.

    Where the rows are labelled by numbers, as in an envelope, `"x=20"` is the row labelled 20 and `"#3"` is the
    third row. A bare number is taken only where it can mean just one row.
    """
    with located("row"):
        cells = table[find_row(table, row)]
    with located("column"):
        return cells[find_column(table, column)]


@cell_function(Category.TABLES)
def xb_fit(
    table: Annotated[Table, Argument(read_table, "Any table.")],
    rows: Annotated[int, one(count, "The number of rows to fill.")],
    columns: Annotated[int, one(count, "The number of columns to fill.")],
    skip: Annotated[float, one(not_negative, "The number of rows to drop from the top: 1 drops a header.")] = 0,
) -> Table:
    """A table padded with blanks to a fixed size, for an array formula whose result changes size.

    Without it the spare cells show #N/A. A table that does not fit is refused, never cut short.
    """
    limits.check_limit(rows * columns, limits.RESULT_CELLS, "result cells", "fill a smaller range")
    with located("skip"):
        body = table[count(skip) if skip else 0 :]
    if len(body) > rows or len(table[0]) > columns:
        raise InputError(
            "table: its {count} rows by {width} columns do not fit in {rows} by {columns}: make the range larger",
            count=len(body),
            width=len(table[0]),
            rows=rows,
            columns=columns,
        )
    padded = body + [[] for _ in range(rows - len(body))]
    return [row + [""] * (columns - len(row)) for row in padded]


@cell_function(Category.TABLES)
def xb_pick(
    table: Annotated[Table, Argument(read_table, "A result table, with its header row.")],
    columns: Annotated[list[float | str], several(position, 'Headings, or numbers such as "#2", in the order wanted.')],
    rows: Annotated[int, one(count, "The number of rows to fill, padding with blanks. Default: all there are.")] = 0,
) -> Table:
    """Some columns of a result table, without its header.

    Picking by heading keeps a sheet right if a function gains columns. A table with more rows than `rows` is
    refused, never cut short.
    """
    limits.check_limit(rows * len(columns), limits.RESULT_CELLS, "result cells", "fill a smaller range")
    with located("columns"):
        picked = [find_column(table, column) for column in columns]
    body = [[row[column] for column in picked] for row in table[1:]]
    if len(body) > rows > 0:
        raise InputError(
            "table: its {count} rows do not fit in {rows}: make the range larger", count=len(body), rows=rows
        )
    return body + [[""] * len(picked) for _ in range(max(rows, 1) - len(body))]
