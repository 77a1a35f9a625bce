"""A formula written out as by hand: in symbols, then with its numbers. `span/panels` gives "l / n = 40 / 8".

Both come from the one formula that calculates the value, so neither can disagree with it. What comes out is itself a
formula, for a text: it follows the inputs, and of an IF or a CHOOSE it shows only the branch that is taken.
"""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from enum import IntEnum
from typing import NamedTuple

from xlbridge.sheets.kit.definitions import Definitions, Item
from xlbridge.sheets.kit.expressions import QUOTED_OR_REFERENCE, Node, Reference, parsed
from xlbridge.sheets.kit.fields import Field
from xlbridge.sheets.kit.operands import Operands
from xlbridge.sheets.kit.text_blocks import Working
from xlbridge.sheets.kit.wording import quoted


class Binding(IntEnum):
    """How tightly a term holds together. It gets brackets where its place needs a tighter one."""

    SUM = 1
    PRODUCT = 2
    POWER = 3
    WHOLE = 4


class Live(str):
    """A piece of a line that is a formula. Any other piece is printed as it is."""


Pieces = list[str]


class _Operator(NamedTuple):
    """How it is written, its own binding, and the bindings that its two sides need."""

    in_symbols: str
    in_numbers: str
    binding: Binding
    left: Binding
    right: Binding


_OPERATORS = {
    "+": _Operator(" + ", " + ", Binding.SUM, Binding.SUM, Binding.SUM),
    "-": _Operator(" − ", " − ", Binding.SUM, Binding.SUM, Binding.PRODUCT),
    "*": _Operator("·", " × ", Binding.PRODUCT, Binding.PRODUCT, Binding.PRODUCT),
    "/": _Operator(" / ", " / ", Binding.PRODUCT, Binding.PRODUCT, Binding.POWER),
    "^": _Operator("^", "^", Binding.POWER, Binding.WHOLE, Binding.WHOLE),
}
_POWERS = {"2": "²", "3": "³", "4": "⁴"}
_FUNCTIONS = {
    name: name.lower()
    for name in ("MAX", "MIN", "SIN", "COS", "TAN", "ASIN", "ACOS", "ATAN", "SINH", "COSH", "TANH", "EXP", "LN", "SIGN")
} | {"SQRT": "√", "DEGREES": "deg", "RADIANS": "rad", "INT": "int", "ROUND": "round", "ASINH": "asinh"}
_OVER_A_COLUMN = {"SUM": "Σ", "SUMIF": "Σ", "SUMPRODUCT": "Σ", "MAX": "max ", "MIN": "min ", "AVERAGE": "mean "}
_IS_COMPOUND = re.compile(r"[·/+−×]")


def joined(pieces: Pieces) -> Live:
    """The formula for the pieces, one after another."""
    merged: Pieces = []
    for piece in pieces:
        if merged and not isinstance(piece, Live) and not isinstance(merged[-1], Live):
            merged[-1] += piece
        else:
            merged.append(piece)
    return Live("&".join(piece if isinstance(piece, Live) else quoted(piece) for piece in merged) or '""')


def _binding_of(symbol: str) -> Binding:
    """A symbol may be a formula itself, as "γ_L·g" is, or have several words, as "cot θ" has."""
    outside_brackets = re.sub(r"\(.*\)|\|.*\||\[.*\]", "", symbol)
    if _IS_COMPOUND.search(outside_brackets):
        return Binding.SUM
    return Binding.POWER if " " in symbol else Binding.WHOLE


@dataclass
class Writer:
    """Writes out formulas of the page, or those of one row of `table`, whose number is the formula `row`.

    `unnamed` collects the terms that have no symbol. Their numbers stand in for them.
    """

    definitions: Definitions
    operands: Operands
    table: str = ""
    row: str = ""
    unnamed: list[str] = field(default_factory=list)

    def line(self, symbol: str, formula: str, ending: Sequence[str] = (), plain: bool = True) -> Live:
        """ "d = l / n = 40 / 8", and then `ending`. A branch with no arithmetic gives its symbols, if `plain`."""
        return self._line(symbol, parsed(formula), list(ending), plain)

    def calculates(self, formula: str) -> bool:
        """Whether any branch has arithmetic to show."""
        return self._calculates(parsed(formula))

    def _calculates(self, node: Node) -> bool:
        node = self._opened(node)
        return any(map(self._calculates, self._branches(node))) or self._is_arithmetic(node)

    def _line(self, symbol: str, node: Node, ending: Pieces, plain: bool) -> Live:
        node = self._opened(node)
        if self._branches(node):
            return self._chosen(node, lambda branch: [self._line(symbol, branch, ending, plain)])
        if not self._is_arithmetic(node):
            sides = dict.fromkeys(filter(None, [symbol, self._symbol(node)]))
            return joined([" = ".join(sides)] if plain else [])
        symbols, numbers = (self._term(node, Binding.SUM, in_numbers) for in_numbers in (False, True))
        is_repeated = "".join(symbols).replace(" ", "") == symbol.replace(" ", "")
        opening = [f"{symbol} = "] if symbol and not is_repeated else []
        middle = [] if symbols == numbers else [*symbols, " = "]
        return joined([*opening, *middle, *numbers, *ending])

    def _term(self, node: Node, needed: Binding, in_numbers: bool) -> Pieces:
        node = self._opened(node)
        if self._branches(node):
            return [self._chosen(node, lambda branch: self._term(branch, needed, in_numbers))]
        write = self._arithmetic if self._is_arithmetic(node) else self._leaf
        pieces, binding = write(node, in_numbers)
        return pieces if binding >= needed else ["(", *pieces, ")"]

    def _arithmetic(self, node: Node, in_numbers: bool) -> tuple[Pieces, Binding]:
        def term(index: int, needed: Binding) -> Pieces:
            return self._term(node.arguments[index], needed, in_numbers)

        if node.head == "negative":
            return ["−", *term(0, Binding.WHOLE)], Binding.SUM
        if node.head == "^" and node.arguments[1].source in _POWERS:
            return [*term(0, Binding.WHOLE), _POWERS[node.arguments[1].source]], Binding.POWER
        if node.head in _OPERATORS:
            operator = _OPERATORS[node.head]
            left, binding = operator.left, operator.binding
            if node.head == "*" and self._opened(node.arguments[0]).head == "/":  # a / b·c could be misread
                left = Binding.POWER
            if node.head in ("*", "/") and node.arguments[0].head == "negative":  # −a·b needs no brackets
                left, binding = Binding.SUM, Binding.SUM
            sign = operator.in_numbers if in_numbers else operator.in_symbols
            return [*term(0, left), sign, *term(1, operator.right)], binding
        if node.head == "ABS":
            return ["|", *term(0, Binding.SUM), "|"], Binding.WHOLE
        listed: Pieces = []
        for argument in node.arguments:
            whole = parsed(f"{node.head}({argument.source})") if self._is_range(argument) else argument
            listed += [" + " if node.head == "SUM" else "; ", *self._term(whole, Binding.SUM, in_numbers)]
        if node.head == "SUM":
            return listed[1:], Binding.SUM
        return [_FUNCTIONS[node.head], "(", *listed[1:], ")"], Binding.WHOLE

    def _leaf(self, node: Node, in_numbers: bool) -> tuple[Pieces, Binding]:
        if node.kind == "number":
            return [f"{float(node.source):.10G}"], Binding.WHOLE
        if node.head == "PI":
            return ["π"], Binding.WHOLE
        if node.source in self.definitions.page.conversions:
            return [f"[{self.definitions.page.conversions[node.source]}]"], Binding.WHOLE
        if not in_numbers and (symbol := self._symbol(node)):
            return [symbol], _binding_of(symbol)
        if not in_numbers and node.kind != "text":
            self.unnamed.append(node.source)
        defined = self.definitions.of(item) if (item := self._item(node)) else None
        digits = Operands.AS_TYPED if isinstance(defined, Field) else getattr(defined, "digits", 0)
        return [Live(self.operands.written(self._in_row(node.source), digits))], Binding.WHOLE

    def _is_arithmetic(self, node: Node) -> bool:
        if node.kind == "operation":
            return node.head in _OPERATORS or (node.head == "negative" and node.arguments[0].kind != "number")
        is_over_a_column = len(node.arguments) == 1 and self._is_range(node.arguments[0])
        return node.head in (*_FUNCTIONS, "ABS", "SUM") and not is_over_a_column

    def _is_range(self, node: Node) -> bool:
        if node.kind == "reference":
            return node.reference.is_range or bool(node.reference.last_column)
        return node.head == ":" or node.source in self.definitions.page.tables

    def _opened(self, node: Node) -> Node:
        """Past N(), which only makes a blank 0, and into a hidden working that has no symbol."""
        if node.head == "N":
            return self._opened(node.arguments[0])
        if node.kind == "name" and node.source not in self.definitions.page.conversions:
            defined = self.definitions.of(Item(node.source))
            if isinstance(defined, Working) and defined.formula and not self.definitions.symbol(Item(node.source)):
                return self._opened(parsed(defined.formula))
        return node

    def _branches(self, node: Node) -> Sequence[Node]:
        if node.head in ("IF", "CHOOSE"):
            return node.arguments[1:]
        return node.arguments if node.head == "IFERROR" else ()

    def _chosen(self, node: Node, written: Callable[[Node], Pieces]) -> Live:
        texts = [joined(written(branch)) for branch in self._branches(node)]
        if len(set(texts)) == 1:
            return texts[0]
        test = self._in_row(node.arguments[0].source)
        choice = {"IF": f"IF({test},1,2)", "IFERROR": f"IF(ISERROR({test}),2,1)", "CHOOSE": test}[node.head]
        return Live(f"CHOOSE({self.operands.value(choice)},{','.join(texts)})")

    def _item(self, node: Node, table: str = "") -> Item | None:
        """The input, value or column that a term reads."""
        if node.kind == "name":
            return Item(node.source)
        if node.kind == "reference" and node.reference.column != "#":
            return Item(node.reference.table or table or self.table, node.reference.column)
        if node.head in ("INDEX", "N", *_OVER_A_COLUMN):
            return self._item(node.arguments[-1 if node.head == "SUMIF" else 0], table)
        return None

    def _symbol(self, node: Node) -> str:
        if node.source == "[#]":
            return "i"
        if node.head == "SUMPRODUCT":
            factors = [self._term(each, Binding.PRODUCT, in_numbers=False) for each in node.arguments]
            is_known = not any(isinstance(piece, Live) for factor in factors for piece in factor)
            return f"Σ({'·'.join(map(''.join, factors))})" if is_known else ""
        item = self._item(node)
        symbol = self._symbol_of(item) if item else ""
        row = node.reference.offset.replace("-", "−") if node.kind == "reference" else ""
        prefix = _OVER_A_COLUMN.get(node.head, "")
        if (row or prefix) and _IS_COMPOUND.search(symbol):
            symbol = f"({symbol})"
        return symbol and f"{prefix}{symbol}{f'[i{row}]' if row else ''}"

    def _symbol_of(self, item: Item) -> str:
        """Its own, or that of the column which it only copies."""
        symbol, formulas = self.definitions.symbol(item), self.definitions.formulas(item)
        if symbol or len(formulas) != 1 or parsed(formulas[0]).head in _OVER_A_COLUMN:
            return symbol
        copied = self._item(parsed(formulas[0]), item.name)
        return self._symbol_of(copied) if copied and copied != item else ""

    def _in_row(self, formula: str) -> str:
        """With each reference that depends on the row fixed at `row`."""

        def fixed(found: re.Match[str]) -> str:
            if found[0].startswith('"'):
                return found[0]
            table, mark, column, last, _, offset = Reference.of(found)
            if column == "#":
                return self.row
            if table and not mark:
                return found[0]
            first, end = (f"{table or self.table}[{name}]" for name in (column, last or column))
            if mark == ":":
                return f"INDEX({first},1):INDEX({end},MIN({self.row},ROWS({end})))"
            row = f"{self.row}{offset}"
            if last:
                return f"INDEX({first},{row}):INDEX({end},{row})"
            cell = f"INDEX({first},{row})"
            return f'IF(OR({row}<1,{row}>ROWS({first})),"",{cell})' if mark or offset else cell

        return QUOTED_OR_REFERENCE.sub(fixed, formula) if self.table else formula
