"""How many lines a text takes in Arial, erring on the long side: Excel sets type wider on screen than on paper."""

from functools import lru_cache

_EMS = {  # the letters of each width, as a share of the type's size
    0.0: "_",
    0.22: "'′ijl|",
    0.28: " !,./:;I[]ftíÍ·",
    0.35: '()-r²³"″₀₁₊₋',
    0.5: "Jcksvxyz",
    0.68: "&ABEFKPSTVXYZΣΔπφσ",
    0.78: "CDGHNOQRUwÑÓÚ",
    0.95: "Mm%W@",
}
_WIDTHS = {letter: width for width, letters in _EMS.items() for letter in letters}
_USUAL_WIDTH = 0.57  # of a digit, and of any letter that is not listed
_PADDING = 2.5  # points in a cell that text cannot use


@lru_cache(maxsize=4096)
def line_count(text: str, width: float, size: float, bold: bool) -> int:
    """`width` and `size` are in points."""
    room = (width - _PADDING) / size / (1.1 if bold else 1.03)
    count = 0
    for line in text.split("\n"):
        left = -1.0
        for word in line.split(" "):
            length = _ems(word)
            if length > left:
                count += 1 + int(length / room / 1.05)
                left = room
            left -= length % (room * 1.05) + _WIDTHS[" "]
    return count


def text_width(text: str, size: float, bold: bool = False) -> float:
    """Of one line, in points."""
    return _ems(text.replace("\u00a0", " ")) * size * (1.05 if bold else 1)


def _ems(text: str) -> float:
    return sum(_WIDTHS.get(letter, _USUAL_WIDTH) for letter in text)
