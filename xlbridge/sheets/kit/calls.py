"""Under a template's table, the XB_ calls that fill it, as a user could type them."""

from dataclasses import dataclass, replace

from xlbridge.sheets.kit.definitions import Definitions, Item
from xlbridge.sheets.kit.expressions import parsed
from xlbridge.sheets.kit.grid import COLUMNS, Block, Cell, Row, Style, View, height_of, words
from xlbridge.sheets.kit.tables import Column, Table, as_typed

_STYLE = Style(size=7.5, grey=True, wrap=True, at_top=True)
_LABEL_SPAN = 3


def calls_behind(table: Table, definitions: Definitions) -> dict[str, list[str]]:
    """Each call, with the labels of the columns that it fills or that look its results up in a hidden table."""
    found: dict[str, list[str]] = {}
    for column in (each for each in table.columns if isinstance(each, Column)):
        label = definitions.symbol(Item(table.name, column.name)) or table.label(column, definitions.page.wording)
        for call in _calls(Item(table.name, column.name), definitions, set()):
            labels = found.setdefault(call, [])
            if label not in labels:
                labels.append(label)
    return found


def _calls(item: Item, definitions: Definitions, seen: set[Item]) -> list[str]:
    """A formula that has a call of its own shows it in its cell."""
    seen.add(item)
    column, formulas = definitions.of(item), definitions.formulas(item)
    if isinstance(column, Column) and not column.formula:
        return formulas
    if any("XB_" in formula for formula in formulas):
        return []
    tables = definitions.page.tables
    hidden = [each for each in definitions.sources([item]) if each.column and not tables[each.name].printed]
    return [call for each in hidden if each not in seen for call in _calls(each, definitions, seen)]


@dataclass
class Calls(Block):
    calls: dict[str, list[str]]

    def rows(self, view: View) -> list[Row]:
        rows = [Row([words(1, view.wording("filled_by"), _STYLE, COLUMNS)], 11)]
        for call, labels in self.calls.items():
            named = words(1, ", ".join(labels), replace(_STYLE, indent=1), _LABEL_SPAN)
            typed = _spaced(view.wording.in_formula(as_typed(call)))
            shown = Cell(_LABEL_SPAN + 1, typed, replace(_STYLE, number_format="@"), COLUMNS - _LABEL_SPAN)
            rows.append(Row([named, shown], height_of(named, shown) - 1.5))
        return rows


def _spaced(formula: str) -> str:
    """With a space after each comma between a function's arguments."""
    node = parsed(formula)
    if node.kind != "call":
        return formula
    return f"{node.head}({', '.join(_spaced(argument.source) for argument in node.arguments)})"
