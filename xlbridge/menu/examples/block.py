"""Laying out an example from the top down, so that no page counts rows or spells out an address."""

from collections.abc import Sequence

from xlbridge import languages
from xlbridge.errors import Keyword
from xlbridge.hosts.headless.formulas.addresses import Area, letters
from xlbridge.menu.replies import Row

Content = str | float | Keyword | None
"""A text that starts with = is a formula."""

_LABEL_COLUMNS = 3  # a label runs over empty cells, as the user's columns keep their widths
_CHART_LEFT, _CHART_COLUMNS, _CHART_ROWS = 7, 7, 17
_INPUT_FILL, _HEADER_FILL = "FFF9DB", "E7E6E6"


def fixed(area: Area) -> str:
    """As $B$2:$C$5, so that a formula can be copied."""
    first, last = f"${letters(area.left)}${area.top}", f"${letters(area.right)}${area.bottom}"
    return first if first == last else f"{first}:{last}"


class Block:
    """Texts are given by their keys in `languages/*/examples.toml`. `area` is all that the block takes so far."""

    def __init__(self, language: str, top: int, left: int) -> None:
        self.steps: list[Row] = []
        self.area = Area(top, left, top, left)
        self._language, self._texts = language, languages.texts(language, "examples")
        self._row = top

    def title(self, key: str) -> None:
        self._line(key, "title")
        self._line("how_to_use", "note")

    def heading(self, key: str) -> None:
        self._row += 1
        self._line(key, "heading")

    def note(self, key: str) -> None:
        self._line(key, "note")

    def input(self, key: str, value: Content, unit: str = "") -> str:
        """A labelled yellow cell, and its address."""
        cell = self._labelled(key, value, unit)
        self.steps.append(["style", str(cell), "input", _INPUT_FILL])
        return fixed(cell)

    def result(self, key: str, formula: str, unit: str) -> str:
        """A labelled formula, and its address."""
        cell = self._labelled(key, f"={formula}", unit)
        self.steps.append(["format", str(cell), "0.00"])
        return fixed(cell)

    def input_table(self, headers: Sequence[str], rows: Sequence[Sequence[Content]], spare: int) -> str:
        """Yellow rows, with some to spare, and their address."""
        self._headers(headers)
        body = self._rows(len(rows) + spare, len(headers))
        for down, row in enumerate(rows):
            for across, content in enumerate(row):
                self._put(_cell(body, down, across), content)
        self.steps.append(["style", str(body), "input", _INPUT_FILL])
        return fixed(body)

    def result_table(self, call: str, rows: int, columns: int) -> None:
        """A function's table with its header, padded to a size that leaves it room to grow."""
        table = self._rows(rows, columns)
        self.array(table, f"XB_FIT({call},{rows},{columns})")
        self.steps.append(["style", str(table._replace(bottom=table.top)), "header", _HEADER_FILL])
        self.steps.append(["style", str(table._replace(top=table.top + 1)), "input", ""])  # under their headers

    def columns(self, headers: Sequence[str], rows: int) -> list[Area]:
        """Empty columns under their headers, for `array` or `formulas` to fill."""
        self._headers(headers)
        body = self._rows(rows, len(headers))
        return [body._replace(left=column, right=column) for column in range(body.left, body.right + 1)]

    def array(self, area: Area, formula: str, number_format: str = "0.00") -> None:
        self.steps += [["array", str(area), f"={formula}"], ["format", str(area), number_format]]

    def formulas(self, column: Area, formulas: Sequence[str]) -> None:
        for down, formula in enumerate(formulas):
            self._put(_cell(column, down, 0), f"={formula}")
        self.steps.append(["format", str(column), "0.00"])

    def chart(self, key: str, x: Area, *ys: Area) -> None:
        """Beside the inputs. Its texts are `key`, `key`_x and `key`_y, and a series is named by its header."""
        top, left = self.area.top + 3, self.area.left + _CHART_LEFT
        frame = Area(top, left, top + _CHART_ROWS - 1, left + _CHART_COLUMNS - 1)
        self.area = self.area.joined(frame)
        self.steps.append(["chart", str(frame), *(self._texts[key + part] for part in ("", "_x", "_y"))])
        self.steps += [["series", str(_cell(y, -1, 0)), str(x), str(y)] for y in ys]

    def _rows(self, count: int, width: int) -> Area:
        taken = Area(self._row, self.area.left, self._row + count - 1, self.area.left + width - 1)
        self._row += count
        self.area = self.area.joined(taken)
        return taken

    def _line(self, key: str, style: str) -> None:
        cell = self._rows(1, 1)
        self._put(cell, self._texts[key])
        self.steps.append(["style", str(cell), style])

    def _labelled(self, key: str, content: Content, unit: str) -> Area:
        line = self._rows(1, _LABEL_COLUMNS + 2)
        cell = _cell(line, 0, _LABEL_COLUMNS)
        self._put(_cell(line, 0, 0), self._texts[key])
        self._put(cell, content)
        self._put(_cell(cell, 0, 1), unit or None)
        return cell

    def _headers(self, keys: Sequence[str]) -> None:
        line = self._rows(1, len(keys))
        for across, key in enumerate(keys):
            self._put(_cell(line, 0, across), self._texts[key])
        self.steps.append(["style", str(line), "header", _HEADER_FILL])

    def _put(self, cell: Area, content: Content) -> None:
        if isinstance(content, Keyword):
            self.steps.append(["text", str(cell), content.text(self._language)])
        elif isinstance(content, str):
            self.steps.append(["formula" if content.startswith("=") else "text", str(cell), content])
        elif content is not None:
            self.steps.append(["number", str(cell), float(content)])


def _cell(area: Area, down: int, across: int) -> Area:
    return Area(area.top + down, area.left + across, area.top + down, area.left + across)
