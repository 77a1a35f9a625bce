"""Inputs: each kind reads what was typed, and gives the formula that tests the live cell."""

import datetime
import re
from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass
from typing import Any

from xlbridge.errors import InputError, Message, Series
from xlbridge.sheets.kit.wording import Wording, quoted
from xlbridge.udfs.cells import Cell, is_blank, refuse_error
from xlbridge.udfs.numbers import looks_numeric, number
from xlbridge.udfs.words import Words, name

LONGEST_TEXT = 255
_UNPRINTABLE = re.compile("[\x00-\x09\x0b-\x1f\ud800-\udfff\ufffe\uffff]")


def printable(text: str) -> str:
    """With a space for each character that a workbook cannot hold."""
    return _UNPRINTABLE.sub(" ", text.replace("\r\n", "\n"))


@dataclass(frozen=True)
class Field:
    """An input, alone or as a column of a table, where it is `span` grid columns wide.

    `since` is the first format that has it. It is blank in an older file, so any but the first are `optional`.
    """

    name: str
    _: KW_ONLY
    symbol: str = ""
    unit: str = ""
    optional: bool = False
    span: int = 1
    since: int = 1

    def read(self, cell: Cell) -> Any:
        if not is_blank(cell):
            return self._read(cell)
        if not self.optional:
            raise InputError("this is blank: give a value")
        return None

    def _read(self, cell: Cell) -> Any:
        raise NotImplementedError

    def shown(self, value: Any, wording: Wording) -> Any:
        return value

    def valid(self, cells: str) -> str:
        """A formula for how many of the cells hold a valid value."""
        return f'SUMPRODUCT(--({cells}<>""))'

    def rule(self, wording: Wording) -> str:
        return wording("rule_any")

    def heading(self, table: str, wording: Wording) -> str:
        """What a message calls it, as a column of this table."""
        return wording.optional(f"{table}_{self.name}") or self.symbol or wording(self.name)


@dataclass(frozen=True, kw_only=True)
class Number(Field):
    """More than 0 unless `least` is given, which may be `-math.inf`."""

    least: float | None = None
    most: float = float("inf")
    whole: bool = False

    def _read(self, cell: Cell) -> float:
        value = number(cell)
        low = value <= 0 if self.least is None else value < self.least
        if low or value > self.most or (self.whole and value != round(value)):
            kind = Message("a whole number") if self.whole else Message("a number")
            wanted = Series([kind, *(_bound_in_words(sign, bound) for sign, bound in self.bounds)])
            raise InputError("{value:g} cannot be used: give {wanted}", value=value, wanted=wanted)
        return value

    @property
    def bounds(self) -> list[tuple[str, float]]:
        low = (">", 0.0) if self.least is None else (">=", self.least)
        return [bound for bound in (low, ("<=", self.most)) if abs(bound[1]) != float("inf")]

    def valid(self, cells: str) -> str:
        tests = [f'{cells},"{sign}"&{bound:.15G}' for sign, bound in self.bounds]
        return f"MIN(COUNT({cells}),COUNTIFS({','.join(tests)}))" if tests else f"COUNT({cells})"

    def rule(self, wording: Wording) -> str:
        bounds = [f"{sign.replace('>=', '≥').replace('<=', '≤')} {bound:g}" for sign, bound in self.bounds]
        return f"{wording('rule_whole' if self.whole else 'rule_number')} {', '.join(bounds)}".strip()


def _bound_in_words(sign: str, bound: float) -> Message:
    if sign == ">":
        return Message("more than {bound:g}", bound=bound)
    if sign == ">=":
        return Message("at least {bound:g}", bound=bound)
    return Message("at most {bound:g}", bound=bound)


@dataclass(frozen=True)
class Choice(Field):
    """One of some words. A formula tests for one as `deck={:top}`."""

    words: Sequence[str]

    def _read(self, cell: Cell) -> str:
        if isinstance(cell, bool) and "yes" in self.words:
            return "yes" if cell else "no"
        return Words(self.words)(name(cell))

    def shown(self, value: Any, wording: Wording) -> Any:
        return value and wording.word(value)

    def valid(self, cells: str) -> str:
        matches = "+".join(f'({cells}&""={{:{word}}})' for word in self.words)
        return f"SUMPRODUCT(0+{matches})"

    def rule(self, wording: Wording) -> str:
        return f"{wording('rule_choice')} {', '.join(map(wording.word, self.words))}"

    def listed(self, wording: Wording) -> str:
        return quoted(",".join(map(wording.word, self.words)))


@dataclass(frozen=True)
class Text(Field):
    """The user's own words, which stay text whatever they look like."""

    def _read(self, cell: Cell) -> Any:
        if isinstance(cell, datetime.date):
            return cell.strftime("%Y-%m-%d")
        text = f"{cell:.15g}" if isinstance(cell, float) else str(cell)
        if len(text) > LONGEST_TEXT:
            raise InputError("this has {count:,} characters: shorten it to {most}", count=len(text), most=LONGEST_TEXT)
        return printable(text)


@dataclass(frozen=True)
class Anything(Text):
    """A number or a name, for an XB_ function to judge."""

    def _read(self, cell: Cell) -> Any:
        refuse_error(cell)
        return number(cell) if looks_numeric(cell) else super()._read(name(cell))
