"""How the structure moves under the fixed loads."""

from xlbridge.sheets.frame import diagrams, stiffness
from xlbridge.sheets.frame.data import MOST_NODES
from xlbridge.sheets.frame.formulas import if_needed
from xlbridge.sheets.kit import Column, Page


def deflections(page: Page) -> None:
    call = "XB_NODE_DISPLACEMENTS(structure,fixed)"
    if_needed(page, "node_moves", "is_real=1", call, "node DX D rotation", MOST_NODES)
    columns = [
        Column("node", "node_moves[@node]", text=True, span=2),
        Column("dx", "node_moves[@dx]", symbol="DX", unit="length", digits=5, span=2),
        Column("d", "node_moves[@d]", symbol="D", unit="length", digits=5, span=2),
        Column("rotation", "node_moves[@rotation]", symbol="θ", unit="rad", digits=6, span=2),
    ]
    with page.only_if("is_real=1"):
        page.step("displacements")
        page.table("displacements", columns, MOST_NODES)
        stiffness.say_if_unconfirmed(page)
        with page.only_if("largest_movement>0"):
            diagrams.deflected_shape(page)
    stiffness.say_if_not_real(page)
