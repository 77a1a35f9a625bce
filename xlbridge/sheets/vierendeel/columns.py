"""Columns that several of the sheet's tables share."""

from xlbridge.sheets.kit import Column

PANEL = Column("panel", "[#]", digits=0)
JOINT = Column("joint", "[#]", digits=0)
POST = Column("post", "[#]+first_post-1", digits=0, worked=False)
"""A post has its joint's number. Where the chords meet there is none, so the first may be post 2."""

_MARKS = {"theory": "", "hinged": "a", "frame": "f"}


def force(name: str, formula: str, symbol: str, span: int = 1, bold: bool = False) -> Column:
    return Column(name, formula, symbol=symbol, unit="force", digits=3, span=span, bold=bold)


def moment(name: str, formula: str, symbol: str, span: int = 1, bold: bool = False) -> Column:
    return Column(name, formula, symbol=symbol, unit="force·length", span=span, bold=bold)


def length(name: str, formula: str, symbol: str, span: int = 1) -> Column:
    return Column(name, formula, symbol=symbol, unit="length", digits=3, span=span)


def marked(symbol: str, method: str) -> str:
    """With the method's subscript. Vierendeel's theory has none."""
    mark = _MARKS[method]
    return subscripted(symbol, mark) if mark else symbol


def subscripted(symbol: str, subscript: str) -> str:
    """After a comma, if the symbol has a subscript already."""
    return f"{symbol},{subscript}" if "_" in symbol else f"{symbol}_{subscript}"


def largest(values: list[str]) -> str:
    """A formula for the greatest in size."""
    return f"MAX({','.join(f'ABS({value})' for value in values)})"
