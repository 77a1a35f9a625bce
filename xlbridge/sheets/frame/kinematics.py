"""The released mechanism of a determinate structure: its poles, and its displacements beside the static lines."""

from xlbridge.sheets.frame import figures
from xlbridge.sheets.frame.data import MOST_MEMBERS, MOST_NODES
from xlbridge.sheets.frame.formulas import if_needed
from xlbridge.sheets.kit import Column, Page
from xlbridge.sheets.kit.copies import kept

_LISTED_POLES = 28
_LONGEST_LIST = 48  # characters
_MOST_PLATES = 25
_MOST_POLES = _MOST_PLATES * (_MOST_PLATES + 1) // 2  # one for each plate, and one for each pair
_STATES = {"point": "at_point", "infinity": "at_infinity", "still": "still"}


def poles(page: Page) -> None:
    page.hidden(
        pole_count="IFERROR(ROWS(XB_POLES(structure,effect,at))-1,0)",
        has_mechanism="IF(pole_count>0,1,0)",
        has_poles=f"IF(pole_count>{_MOST_POLES},0,has_mechanism)",
    )
    _if_released(page, "found", "XB_POLES", "pole state x y direction rotation members", _MOST_POLES)
    _if_released(page, "moved", "XB_MECHANISM", "plate x1 y1 x2 y2 u1 v1 u2 v2", MOST_MEMBERS + 1)
    listed = "found[@members]"
    members = (
        f'IF(LEN({listed})>{_LONGEST_LIST},LEFT({listed},FIND(",",{listed}&",",{_LONGEST_LIST - 12}))&" …",{listed})'
    )
    columns = [
        Column("pole", kept("found[@pole]"), text=True),
        Column("pole_state", page.translated("found[@state]", _STATES), text=True, span=2),
        Column("x", kept("found[@x]"), symbol="x", unit="length", digits=3),
        Column("y", kept("found[@y]"), symbol="y", unit="length", digits=3),
        Column("bearing", kept("found[@direction]"), unit="°"),
        Column("rotation", "found[@rotation]", symbol="ω", digits=5),
        Column("plate_members", members, text=True, span=5),
    ]
    with page.only_if("has_poles=1"):
        page.step("poles", "η = v,     ξ = −u")
        figures.mechanism(page, _LISTED_POLES)
        page.table("poles", columns, _LISTED_POLES)
        page.say(f'IF(COUNT(found[rotation])>{_LISTED_POLES},{{more_poles}},"")')
    why_not = "IF(has_mechanism=1,{too_many_plates},IF(indeterminacy>0,{is_indeterminate},{nothing_to_release}))"
    page.say(f'IF(has_poles=1,"",{why_not})', lines=2)


def displacements(page: Page) -> None:
    """The left side of a jump is compared with a static load a hair's breadth left of it."""
    rows = MOST_NODES + 2
    _if_released(page, "diagram", "XB_DISPLACEMENTS", "x vertical horizontal", rows)
    is_left = "IF(ISNUMBER([x+1]),[x+1]=[x],FALSE)"
    spots = [Column("x", kept("diagram[@x]")), Column("near", f'IF({is_left},IF([#]=1,"",[x]-1E-8*size),[x])')]
    page.hidden_table("spots", spots, rows)
    columns = [
        Column("x", kept("diagram[@x]"), symbol="x", unit="length", digits=3, span=2),
        Column("v", "diagram[@vertical]", symbol="v", digits=5, span=2),
        Column("eta", array="XB_INFLUENCE(structure,effect,at,spots[near])", symbol="η", digits=5, span=2),
        Column("minus_u", "0-diagram[@horizontal]", symbol="−u", digits=5, span=2),
        Column("xi", array="XB_INFLUENCE_H(structure,effect,at,spots[near])", symbol="ξ", digits=5, span=2),
    ]
    with page.only_if("has_poles=1"):
        page.table("compared", columns, rows, worked=None)


def _if_released(page: Page, name: str, function: str, headings: str, rows: int) -> None:
    if_needed(page, name, "has_poles=1", f"{function}(structure,effect,at)", headings, rows)
