"""The supports of a girder or a truss, as its drawings need them."""

from xlbridge.sheets.kit import Column, Page


def bearings(page: Page, x: str, most: int) -> None:
    """The table `bearings`, from the left. `x` is a formula for a row's place; `before` is that of the row above."""
    columns = [
        Column("x", x),
        Column("y", "0"),
        Column("kind", 'IF([#]=1,"pin","roller")'),
        Column("before", 'IF([#]=1,"",[x-1])'),
    ]
    page.hidden_table("bearings", columns, most, count="span_count+1")
