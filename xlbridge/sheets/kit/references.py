"""Turning the kit's notation (see `Page`) into cell addresses and defined names."""

import re
from collections.abc import Callable, Iterable
from functools import cache
from typing import NamedTuple

from openpyxl.utils import get_column_letter as letter

from xlbridge.sheets.kit.expressions import QUOTED_OR_REFERENCE, REFERENCE, Reference
from xlbridge.sheets.kit.grid import Extent, Row, Sheet
from xlbridge.sheets.kit.wording import Wording

_NAME = re.compile(r'"[^"]*"|\w*\[[^\]]*\]|\b([A-Za-z_]\w*)\b(?![(.])')
_BRACES = str.maketrans({"{": "{{", "}": "}}"})
_LIKE_A_CELL = re.compile(r"[a-z]{1,3}\d+|r\d*|c\d*|r\d*c\d*|true|false", re.IGNORECASE)


class Area(NamedTuple):
    sheet: str
    top: int
    left: int
    bottom: int
    right: int

    @property
    def is_one_cell(self) -> bool:
        return self.top == self.bottom and self.left == self.right


class References:
    """`names` are to be defined in the workbook, as their formulas. A private name is not: cells have its address."""

    def __init__(self, sheets: Iterable[Sheet], wording: Wording) -> None:
        self.names: dict[str, str] = {}
        self._tables: dict[str, tuple[str, int, Extent]] = {}
        self._wording = wording
        self._patterns: dict[tuple[str, str, str], tuple[str, list[Callable[[int], str]]]] = {}
        self._texts: dict[tuple[str, str, str], Callable[[int], str]] = {}
        self._taken: set[str] = set()
        self._private: dict[str, Area] = {}
        for sheet in sheets:
            for number, row in enumerate(sheet.rows, 1):
                if row.table and row.index == 0 and not row.is_copy:
                    self._define_table(sheet.name, number, row.table, row.is_private)
                for cell in row.cells:
                    if cell.name:
                        area = Area(sheet.name, number, cell.column, number, cell.column)
                        self._define(cell.name, area, cell.is_private or row.is_private)

    def formula(self, formula: str, sheet: str, row: Row) -> str:
        key = formula, sheet, row.table.name if row.table else ""
        if key not in self._patterns:
            self._patterns[key] = self._pattern(*key)
        pattern, by_row = self._patterns[key]
        return pattern.format(*[each(row.index) for each in by_row])

    def area(self, reference: str) -> Area:
        """Of a reference that is the same from any row."""
        found = REFERENCE.fullmatch(reference)
        area = found and self._areas(found, "")(0)
        if not area:
            raise ValueError(f"{reference} is no part of a table")
        return area

    def _pattern(self, formula: str, sheet: str, table: str) -> tuple[str, list[Callable[[int], str]]]:
        """The formula with a {} for each reference, and what fills each in a given row. A column shares one."""
        by_row = []

        def replaced(found: re.Match[str]) -> str:
            if not Reference.of(found).column:
                return found[0]
            key = found[0], sheet, table
            if key not in self._texts:
                self._texts[key] = self._text(found, sheet, table)
            by_row.append(self._texts[key])
            return "{}"

        def addressed(found: re.Match[str]) -> str:
            return address(self._private[found[1]], sheet) if found[1] in self._private else found[0]

        formula = _NAME.sub(addressed, self._wording.in_formula(formula))
        return "=" + QUOTED_OR_REFERENCE.sub(replaced, formula.translate(_BRACES)), by_row

    def _text(self, found: re.Match[str], sheet: str, table: str) -> Callable[[int], str]:
        if Reference.of(found).column == "#":
            return lambda index: str(index + 1)
        areas = self._areas(found, table)

        @cache
        def text(index: int) -> str:
            area = areas(index)
            return address(area, sheet, fixed=not area.is_one_cell) if area else '""'

        return text

    def _areas(self, found: re.Match[str], own_table: str) -> Callable[[int], Area | None]:
        name, mark, first, last, number, offset = Reference.of(found)
        try:
            sheet, top, table = self._tables[name or own_table]
            left, right = table.columns[first], table.columns[last or first]
        except KeyError:
            raise ValueError(f"{found[0]} names no column of a table") from None

        def area(row: int) -> Area | None:
            if mark == ":":
                return Area(sheet, top, left, top + min(row, table.rows - 1), right)
            if name and not mark and not number:
                return Area(sheet, top, left, top + table.rows - 1, right)
            index = int(number) - 1 if number else row + int(offset or 0)
            return Area(sheet, top + index, left, top + index, right) if 0 <= index < table.rows else None

        return area

    def _define_table(self, sheet: str, top: int, table: Extent, is_private: bool) -> None:
        self._tables[table.name] = sheet, top, table
        bottom, places = top + table.rows - 1, table.columns.values()
        body = Area(sheet, top, min(places), bottom, max(places))
        self._define(table.name, body, is_private)
        if table.usual_rows and not is_private:
            self.names[table.name] = _usual_rows_or_all(body, table.usual_rows)
        for name in table.named_columns:
            self._define(f"{table.name}_{name}", Area(sheet, top, table.columns[name], bottom, table.columns[name]))

    def _define(self, name: str, area: Area, is_private: bool = False) -> None:
        if name.lower() in self._taken or _LIKE_A_CELL.fullmatch(name):
            raise ValueError(f"the name {name} is taken, or looks like a cell's address")
        self._taken.add(name.lower())
        if is_private:
            self._private[name] = area
        else:
            self.names[name] = address(area)


def _usual_rows_or_all(body: Area, usual_rows: int) -> str:
    """By IF. A range that ended at an INDEX would fit better, but Excel calculates those again on opening a file."""
    next_row = body.top + usual_rows
    next_cell = Area(body.sheet, next_row, body.left, next_row, body.left)
    return f'IF({address(next_cell)}="",{address(body._replace(bottom=next_row - 1))},{address(body)})'


def address(area: Area, seen_from: str = "", fixed: bool = True) -> str:
    sheet, top, left, bottom, right = area
    mark = "$" if fixed else ""
    first, last = f"{mark}{letter(left)}{mark}{top}", f"{mark}{letter(right)}{mark}{bottom}"
    cells = first if first == last else f"{first}:{last}"
    return cells if sheet == seen_from else f"'{sheet}'!{cells}"
