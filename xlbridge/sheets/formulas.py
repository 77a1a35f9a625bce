"""Small formulas that several sheets share."""


def filled_from_the_top(column: str) -> str:
    """Whether a column of numbers has no blank above its last one."""
    return f"COUNT(INDEX({column},1):INDEX({column},MAX(COUNT({column}),1)))=COUNT({column})"


def largest_size(cells: str) -> str:
    """The greatest absolute value in a range."""
    return f"MAX(MAX({cells}),-MIN({cells}))"


def labelled(symbol: str, value: str, unit: str = "") -> str:
    """A text for a drawing, such as "l = 12.5 m". The `unit` is a formula too."""
    text = f'"{symbol} = "&ROUND({value},3)'
    return f'{text}&" "&{unit}' if unit else text


def maybe_blank(call: str) -> str:
    """For an XB_ call that may give "". LibreOffice calculates those again on opening, and without the add-in they
    would show #NAME?. Use it only where another cell makes the same call, and so shows any refusal."""
    return f'IFERROR({call},"")'
