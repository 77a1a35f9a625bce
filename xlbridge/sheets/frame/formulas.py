"""Pieces of formulas that several steps of the frame's sheet share."""

from xlbridge.sheets.kit import Column, Page

DECK_NODE, DECK_NODE_BEFORE = "deck[@name]", "INDEX(deck[name],MAX([#]-1,1))"
JOINS_DECK_NODES = (
    f"(lines[start]={DECK_NODE_BEFORE})*(lines[end]={DECK_NODE})"
    f"+(lines[start]={DECK_NODE})*(lines[end]={DECK_NODE_BEFORE})"
)
"""For SUMPRODUCT: 1 for each member between this row's deck node and the one before it."""


def slides(support: str) -> str:
    return f"OR({support}={{:roller}},{support}={{:guided}})"


def is_clamped(support: str) -> str:
    """Whether it keeps its node from turning."""
    return f"OR({support}={{:fixed}},{support}={{:guided}})"


def of_node(column: str, name: str, table: str = "nodes") -> str:
    return f'INDEX({table}[{column}],MATCH({name}&"",joints[name],0))'


def deck_y(x: str) -> str:
    """The deck's level at an x."""
    k = f"MIN(MATCH(MAX({x},MIN(deck[x])),deck[x],1),deck_nodes-1)"
    x1, y1, x2, y2 = (f"INDEX(deck[{axis}],{k}{step})" for step in ("", "+1") for axis in "xy")
    return f"{y1}+({y2}-{y1})*({x}-{x1})/({x2}-{x1})"


def structure_of(members: str) -> str:
    """The call that builds the structure, with this range of members."""
    return f"XB_STRUCTURE(joints[name:y],{members},joints[held:angle],deck[name],joints[hinged],spring_rows[kind:kr])"


def if_needed(page: Page, name: str, condition: str, call: str, headings: str, rows: int) -> None:
    """A hidden table of these columns of a call's result. It is empty, and not an error, unless the condition holds."""
    header = ",".join(f'"{heading}"' for heading in headings.split())
    columns = [Column(heading.lower(), pick=heading) for heading in headings.split()]
    page.hidden_table(name, columns, rows, source=f"IF({condition},{call},{{{header}}})")
