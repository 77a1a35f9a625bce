"""A sheet's inputs, from what was typed to clean values."""

import re
from collections import defaultdict
from collections.abc import Mapping
from copy import copy
from dataclasses import replace
from difflib import get_close_matches
from functools import cache
from typing import Any

from xlbridge.errors import InputError, Part, Series, field_name, listing, located, row_number
from xlbridge.sheets.catalogue import LANGUAGES, Form
from xlbridge.sheets.kit import Page
from xlbridge.sheets.kit.example_values import CONFIRMATION
from xlbridge.sheets.kit.fields import Field
from xlbridge.sheets.kit.tables import Table
from xlbridge.udfs.cells import Cell, is_blank
from xlbridge.udfs.words import fold

Inputs = dict[str, Any]


class TypedRows(list[list[Any]]):
    """An input table's rows. As blank ones may be left out, `numbers` says which row each was typed in."""

    def __init__(self, rows: Mapping[int, list[Any]]) -> None:
        super().__init__(rows.values())
        self.numbers = list(rows)


def input_tables(page: Page) -> dict[str, Table]:
    return {name: table for name, table in page.tables.items() if table.fields}


def input_names(page: Page) -> list[str]:
    return [*page.fields, *input_tables(page)]


def input_name(form: Form, typed: str) -> str:
    """An input by its name, in any case, or by its label on the sheet in any language."""
    if typed in input_names(form.page):
        return typed
    known = _spellings(form)
    if fold(typed) in known:
        return known[fold(typed)]
    close = get_close_matches(fold(typed[:80]), known, n=1)
    if close:
        raise InputError(
            'there is no input "{typed}": did you mean {nearest}?', typed=typed[:40], nearest=known[close[0]]
        )
    raise InputError(
        'there is no input "{typed}": use one of {names}', typed=typed[:40], names=listing(input_names(form.page), 80)
    )


@cache
def _spellings(form: Form) -> dict[str, str]:
    """A label that two inputs share names neither. The text `<name>_formerly` keeps a label that was released."""
    names, meanings = input_names(form.page), defaultdict(set)
    for language in LANGUAGES:
        wording = replace(form, language=language).page.wording
        for name in names:
            for key in name, f"{name}_formerly":
                meanings[fold(wording.optional(key) or name)].add(name)
    labels = {label: found.pop() for label, found in meanings.items() if len(found) == 1}
    return labels | {fold(name): name for name in names}


def clean(page: Page, typed: Mapping[str, Cell], places: Mapping[str, str] | None = None) -> Inputs:
    """`places` says where an input came from, for messages. A table is rows, or text: "1 | 2; 3 | 4"."""
    inputs: Inputs = {}
    for name in input_names(page):
        with located((places or {}).get(name, name)):
            value = typed.get(name)
            inputs[name] = page.fields[name].read(value) if name in page.fields else _rows(page, name, value)
    return inputs


def carried_over(page: Page, typed: Mapping[str, Cell], places: Mapping[str, str]) -> Inputs:
    """As `clean`, but an input that has not been given yet stays blank, in a table too."""
    unfinished = copy(page)
    unfinished.fields = {name: replace(field, optional=True) for name, field in page.fields.items()}
    unfinished.tables = {
        name: replace(table, columns=[replace(c, optional=True) if isinstance(c, Field) else c for c in table.columns])
        for name, table in page.tables.items()
    }
    return clean(unfinished, typed, places)


def blank(page: Page) -> Inputs:
    """The inputs of a template with no example. It has no example's values to confirm."""
    inputs: Inputs = dict.fromkeys(page.fields) | {name: [] for name in input_tables(page)}
    given = {**page.defaults, CONFIRMATION.name: "yes"}
    return inputs | {name: field.read(given[name]) for name, field in page.fields.items() if name in given}


def column_name(page: Page, table: str, field: Field) -> Part:
    """For messages. A column's name is an English word, so in another language its heading is given."""
    if page.wording.language == "en":
        return field_name(field.name)
    return field_name(" ".join(field.heading(table, page.wording).split()))


def _rows(page: Page, name: str, typed: Cell) -> TypedRows:
    table = page.tables[name]
    if isinstance(typed, str) and re.fullmatch(r"\s*\d+,\d+\s*", typed):
        first, second = typed.strip().split(",")
        raise InputError(
            '"{first},{second}" could be one number or two: '
            'write {first}.{second} for one, "{first}; {second}" for two rows, or "{first}|{second}" for two cells',
            first=first,
            second=second,
        )
    if not isinstance(typed, list):
        typed = [_cells_of(line) for line in typed.split(";")] if isinstance(typed, str) else [[typed]]
    rows = {number: _row(page, table, number, row) for number, row in enumerate(typed, 1)}
    filled = [number for number, row in rows.items() if any(cell is not None for cell in row)]
    # Where formulas number the rows, a blank one keeps its place.
    kept = filled if isinstance(table.columns[0], Field) else range(1, max(filled, default=0) + 1)
    rows = {number: rows[number] for number in kept}
    if len(rows) > table.capacity:
        raise InputError(
            "there are {count} rows, and the sheet has room for {capacity}", count=len(rows), capacity=table.capacity
        )
    return TypedRows(rows)


def _row(page: Page, table: Table, number: int, typed: Cell) -> list[Any]:
    fields, cells = table.fields, typed if isinstance(typed, list) else [typed]
    if all(map(is_blank, cells)):
        return [None] * len(fields)
    if not all(map(is_blank, cells[len(fields) :])):
        columns = Series((column_name(page, table.name, field) for field in fields), " | ")
        raise InputError("there are too many cells: give {columns}", columns=columns).at(row_number(number))
    values = []
    for field, cell in zip(fields, [*cells, *[None] * len(fields)], strict=False):
        try:
            values.append(field.read(cell))
        except InputError as error:
            raise error.at(row_number(number), column_name(page, table.name, field)) from None
    return values


def _cells_of(line: str) -> list[str]:
    return [cell.strip() for cell in line.split("|")]
