"""A sheet's texts in one language and one system of units."""

import re

from xlbridge import languages
from xlbridge.units import Units

_PLACEHOLDER = re.compile(r"\{(:[^{}]+|[A-Za-z_]\w*)\}")
_LONGEST_LITERAL = 250  # Excel refuses a formula that quotes more than 255 characters at once


class Wording:
    """In any text, `{force}`, `{length}`, `{small}` and `{stress}` are units, `{key}` is another text, and
    `{:top}` is what users of this language type for the word `top`."""

    def __init__(self, kind: str, language: str, units: Units) -> None:
        self.language = language
        self._units = {name: getattr(units, name).label for name in ("force", "length", "small", "stress")}
        self._texts = languages.texts(language, "common") | languages.texts(language, kind)
        self._kind = kind

    def include(self, subject: str) -> None:
        """Add the texts of a step that several sheets share. The sheet's own come first."""
        self._texts = languages.texts(self.language, subject) | self._texts

    def __call__(self, *keys: str) -> str:
        """The text of the first key that has one."""
        text = self.optional(*keys)
        if text is None:
            raise KeyError(f"languages/{self.language}/{self._kind}.toml has no text for {' or '.join(keys)}")
        return text

    def optional(self, *keys: str) -> str | None:
        return next((self.filled(self._texts[key]) for key in keys if key in self._texts), None)

    def word(self, word: str) -> str:
        return languages.typed_as(self.language, word)

    def unit(self, unit: str) -> str:
        """`force/length²` as `t/m²`."""
        return re.sub("|".join(self._units), lambda found: self._units[found[0]], unit)

    def filled(self, text: str) -> str:
        return _PLACEHOLDER.sub(lambda found: self._meaning(found[1]), text)

    def bare_symbol(self, symbol: str) -> str:
        """Without any formula that follows it: the G of "G = w·d / t"."""
        return self.filled(symbol).split("=")[0].strip()

    def in_formula(self, formula: str) -> str:
        """The formula with each placeholder as a quoted text."""
        return _PLACEHOLDER.sub(lambda found: quoted(self._meaning(found[1])), formula)

    def sentence(self, key: str, *formulas: str) -> str:
        """A formula for the text `key`, with these formulas in place of its {0}, {1}, ….

        A number from FIXED gets a true minus sign, since a line can break between a hyphen and its number.
        """
        terms = [f'SUBSTITUTE({each},"-","−")' if each.startswith("FIXED(") else f"({each})" for each in formulas]
        pieces = re.split(r"\{(\d+)\}", self(key))  # words and the numbers of formulas, by turns
        return "&".join(terms[int(piece)] if k % 2 else quoted(piece) for k, piece in enumerate(pieces) if piece)

    def _meaning(self, key: str) -> str:
        return self.word(key[1:]) if key.startswith(":") else self._units.get(key) or self(key)


def quoted(text: str) -> str:
    pieces = [text[start : start + _LONGEST_LITERAL] for start in range(0, len(text) or 1, _LONGEST_LITERAL)]
    return "&".join('"' + piece.replace('"', '""') + '"' for piece in pieces)
