"""What each name in a page's formulas stands for: its symbol, its formula, and the inputs that it comes from."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from xlbridge.sheets.kit.expressions import parsed
from xlbridge.sheets.kit.fields import Field
from xlbridge.sheets.kit.page import Page
from xlbridge.sheets.kit.tables import Column
from xlbridge.sheets.kit.text_blocks import Value, Working


class Item(NamedTuple):
    """A named input, value or working; or with a `column`, that column of the table `name`."""

    name: str
    column: str = ""


class Definitions:
    def __init__(self, page: Page) -> None:
        self.page = page
        self._workings = {each.block.name: each.block for each in page.entries if isinstance(each.block, Working)}

    def of(self, item: Item) -> Field | Value | Working | Column | None:
        if item.column:
            return next(each for each in self.page.tables[item.name].columns if each.name == item.column)
        named = self.page.fields.get(item.name) or self.page.named_values.get(item.name)
        return named or self._workings.get(item.name)

    def symbol(self, item: Item) -> str:
        own = self.page.hidden_symbols.get(item.name, "") if not item.column else ""
        return self.page.wording.bare_symbol(own or getattr(self.of(item), "symbol", ""))

    def formulas(self, item: Item) -> list[str]:
        """Each different formula that fills it. An input has none."""
        defined = self.of(item)
        if isinstance(defined, Column) and not defined.formula:
            return [defined.array or self.page.tables[item.name].source]
        formula = getattr(defined, "formula", "")
        return [each for each in dict.fromkeys([formula] if isinstance(formula, str) else formula) if each]

    def used_in(self, formula: str, table: str = "") -> Iterator[Item]:
        """What a formula of `table` names. A table that is named whole gives all its columns."""
        for node in parsed(formula).walk():
            if node.kind == "reference" and node.reference.column != "#":
                yield Item(node.reference.table or table, node.reference.column)
            elif node.kind == "name" and node.source in self.page.tables:
                yield from (Item(node.source, each.name) for each in self.page.tables[node.source].columns)
            elif node.kind == "name":
                yield Item(node.source)

    def columns_named_in(self, formula: str) -> Iterator[Item]:
        """Those that it names one by one, or as the ends of a range."""
        for reference in (node.reference for node in parsed(formula).walk() if node.kind == "reference"):
            yield from (Item(reference.table, name) for name in (reference.column, reference.last_column) if name)

    def sources(self, items: Iterable[Item]) -> list[Item]:
        """What the formulas of these items name."""
        used = (each for item in items for formula in self.formulas(item) for each in self.used_in(formula, item.name))
        return list(dict.fromkeys(used))

    def nearest_inputs(self, formula: str) -> list[str]:
        """The inputs and input tables that a formula names, or failing any, those that its names do, and so on."""
        level, seen = list(self.used_in(formula)), set[Item]()
        while level:
            if found := [item.name for item in level if isinstance(self.of(item), Field)]:
                return list(dict.fromkeys(found))
            seen.update(level)
            level = [item for item in self.sources(level) if item not in seen]
        return []
