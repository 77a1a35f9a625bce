"""A formula in the kit's notation (see `Page`), read into a tree."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from typing import Literal, NamedTuple

Kind = Literal["number", "text", "name", "reference", "call", "operation"]

REFERENCE = re.compile(r"(\w*)\[([@:]?)(\w+|#)(?::(\w+)|#(\d+)|([+-]\d+))?\]")
"""Its groups are the fields of `Reference`."""

QUOTED_OR_REFERENCE = re.compile(rf'"[^"]*"|{REFERENCE.pattern}')
"""For replacing references. A quoted text matches whole and fills no group, so that what is inside it is left alone."""

_TOKEN = re.compile(
    r"""\s*(?:
      (?P<text>"(?:[^"]|"")*"|\{(?:"[^"]*"|[^{}"])*\})   # quoted, a {key}, or an array of constants
    | (?P<reference>\w*\[[^\]]*\])
    | (?P<number>(?:\d+\.?\d*|\.\d+)(?:[Ee][+-]?\d+)?)
    | (?P<call>[A-Za-z_][\w.]*\()
    | (?P<name>[A-Za-z_]\w*)
    | (?P<sign><>|<=|>=|[-+*/^&=<>:,()])
    )""",
    re.VERBOSE,
)
_LOOSEST_FIRST = (("=", "<>", "<", ">", "<=", ">="), ("&",), ("+", "-"), ("*", "/"), ("^",))


class Reference(NamedTuple):
    """The parts of `bars[@x]`, `[:x]`, `bars[x:y]`, `bars[x#3]` and `[x-1]`. Those that it lacks are ""."""

    table: str
    mark: str
    column: str
    last_column: str
    row: str
    offset: str

    @staticmethod
    def of(found: re.Match[str]) -> "Reference":
        return Reference(*found.groups(""))

    @property
    def is_range(self) -> bool:
        return self.mark == ":" or bool(self.table and not self.mark and not self.row)


@dataclass(frozen=True)
class Node:
    """`source` is its own part of the formula. `head` is the function's name or the operator, and "" in a leaf."""

    kind: Kind
    source: str
    head: str = ""
    arguments: tuple["Node", ...] = ()

    @property
    def reference(self) -> Reference:
        found = REFERENCE.fullmatch(self.source)
        if not found:
            raise ValueError(f"{self.source} is no reference to a table")
        return Reference.of(found)

    def walk(self) -> Iterator["Node"]:
        yield self
        for argument in self.arguments:
            yield from argument.walk()


@cache
def parsed(formula: str) -> Node:
    return _Parser(formula).whole()


class _Parser:
    """By recursive descent. As in a spreadsheet, a minus sign binds more tightly than a power."""

    def __init__(self, formula: str) -> None:
        self._formula, self._at = formula, 0

    def whole(self) -> Node:
        node = self._operation(0)
        if self._formula[self._at :].strip():
            raise ValueError(f"{self._formula} cannot be read from character {self._at}")
        return node

    def _operation(self, level: int) -> Node:
        if level == len(_LOOSEST_FIRST):
            return self._signed()
        start, left = self._at, self._operation(level + 1)
        while sign := self._take(*_LOOSEST_FIRST[level]):
            right = self._operation(level + 1)
            left = Node("operation", self._since(start), sign, (left, right))
        return left

    def _signed(self) -> Node:
        start = self._at
        if sign := self._take("-", "+"):
            operand = self._signed()
            return Node("operation", self._since(start), "negative", (operand,)) if sign == "-" else operand
        node = self._operand()
        if self._take(":"):
            last = self._operand()
            return Node("operation", self._since(start), ":", (node, last))
        return node

    def _operand(self) -> Node:
        if self._take("("):
            inner = self._operation(0)
            self._take(")")
            return inner
        start, found = self._at, _TOKEN.match(self._formula, self._at)
        if not found or found["sign"]:
            return Node("text", "")  # an argument that is left out
        self._at = found.end()
        for kind in "number", "text", "name", "reference":
            if found[kind]:
                return Node(kind, found[kind])
        arguments = [self._operation(0)]
        while self._take(","):
            arguments.append(self._operation(0))
        self._take(")")
        return Node("call", self._since(start), found["call"][:-1], tuple(arguments))

    def _take(self, *signs: str) -> str:
        found = _TOKEN.match(self._formula, self._at)
        if not found or found["sign"] not in signs:
            return ""
        self._at = found.end()
        return found["sign"]

    def _since(self, start: int) -> str:
        return self._formula[start : self._at].strip()
