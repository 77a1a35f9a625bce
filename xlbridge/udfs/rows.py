"""Input tables in which each row starts with its kind: structures, loads and moving loads."""

import re
from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass
from itertools import dropwhile
from typing import TypeVar

from xlbridge.errors import InputError, Keyword, Message, field_name, keywords, located, row_number
from xlbridge.udfs.cells import Cell, Grid, input_grid, is_blank, is_error
from xlbridge.udfs.numbers import looks_numeric
from xlbridge.udfs.words import Words

T = TypeVar("T")


@dataclass(slots=True)
class Row:
    """A row's cells, and which of them each of its fields is. `where` is its place for messages, or its number."""

    where: Message | int
    kind: str
    cells: list[Cell]
    fields: Mapping[str, int]

    @property
    def place(self) -> Message:
        return _place(self.where)

    def get(self, field: str, read: Callable[[Cell], T]) -> T:
        index = self.fields[field]
        try:
            return read(self.cells[index] if index < len(self.cells) else None)
        except InputError as error:
            raise error.at(self.place, field_name(Keyword(field))) from None

    def optional(self, field: str, read: Callable[[Cell], T]) -> T | None:
        index = self.fields.get(field, len(self.cells))
        return None if index >= len(self.cells) or is_blank(self.cells[index]) else self.get(field, read)

    def refusal(self, template: str, /, **values: object) -> InputError:
        return InputError(template, **values).at(self.place)


def _place(where: Message | int) -> Message:
    return row_number(where) if isinstance(where, int) else where


def numbered(rows: Grid) -> Iterator[tuple[int, list[Cell]]]:
    """Each row that is not blank, with its number in the range and without its trailing blanks."""
    for number, cells in enumerate(rows, 1):
        end = len(cells)
        for cell in reversed(cells):
            if type(cell) is float or (cell.strip() if type(cell) is str else not is_blank(cell)):
                break
            end -= 1
        if end:
            yield number, cells[:end]


def is_wording(cells: list[Cell]) -> bool:
    """Whether a row could be a title or a header: it holds no number and no error value."""
    if any(looks_numeric(cell) or is_error(cell) for cell in cells):
        return False
    return not any(isinstance(cell, str) and _QUANTITY.fullmatch(cell.strip()) for cell in cells)


_QUANTITY = re.compile(r"[-−+]?[\d.,]+ ?\S{1,6}")


def plain_rows(value: Cell, *fields: str) -> Iterator[Row]:
    """Of a table whose rows all have the same fields. A title or a header above the first is passed over."""
    places = {field: index for index, field in enumerate(fields)}
    for number, cells in dropwhile(lambda row: is_wording(row[1]), numbered(input_grid(value))):
        row = Row(number, "", cells, places)
        if len(cells) > len(fields):
            raise row.refusal("there are too many cells: each row is {fields}", fields=keywords(fields))
        yield row


class Layout:
    """The kinds of row in a table, each with the names of its fields.

    The kinds in `titles` are also likely titles, such as "Temperature", where they stand alone above the first row.
    """

    def __init__(self, fields: Mapping[str, tuple[str, ...]], titles: Collection[str] = ()) -> None:
        self._titles = titles
        self.fields = {kind: {name: k for k, name in enumerate(names, 1)} for kind, names in fields.items()}
        self.kinds = Words(fields)
        self._headings = Words({*fields, "kind", *(name for names in fields.values() for name in names)})

    def read(self, value: Cell) -> list[Row]:
        rows: list[Row] = []
        for number, cells in numbered(input_grid(value)):
            if rows or not self.is_heading(cells):
                rows.append(self.row(number, cells))
        return rows

    def row(self, where: Message | int, cells: list[Cell]) -> Row:
        kind = cells[0]
        if type(kind) is not str or kind not in self.fields:
            with located(_place(where)):
                kind = self.kinds(kind)
        row = Row(where, kind, cells, self.fields[kind])
        if len(cells) > len(row.fields) + 1 and not all(map(is_blank, cells[len(row.fields) + 1 :])):
            raise row.refusal("there are too many cells: this row is {fields}", fields=keywords([kind, *row.fields]))
        return row

    def is_heading(self, cells: list[Cell]) -> bool:
        """Whether a row above the first real one is a title or a header. A misspelt real row is not."""
        if not is_wording(cells):
            return False
        first, *rest = (cell for cell in cells if not is_blank(cell))
        if not rest:
            return self.kinds.find(first) in (None, *self._titles)
        if self.kinds.find(first) is None and self.kinds.nearest(first) is None:
            return True
        return len(rest) > 1 and all(self._headings.find(cell) for cell in rest[:2])
