"""Reactions and member forces under the fixed loads."""

from dataclasses import replace

from xlbridge.sheets.frame.data import MOST_MEMBERS, MOST_NODES
from xlbridge.sheets.frame.formulas import of_node
from xlbridge.sheets.kit import Column, Page


def reactions(page: Page) -> None:
    page.step("reactions")
    columns = [
        Column("support", text=True),
        Column("h", pick="H", symbol="H", unit="force", digits=3, total=True),
        Column("v", pick="V", symbol="R", unit="force", digits=3, total=True),
        Column("m", pick="M", symbol="M_R", unit="force·length", digits=3),
        Column("x", of_node("x", "[support]"), symbol="x", unit="length", digits=3),
        Column("y", of_node("y", "[support]"), symbol="y", unit="length", digits=3),
        Column(
            "turning",
            "IF([m]=0,[v]*[x]-[h]*[y],[m]+[v]*[x]-[h]*[y])",
            symbol="M_O",
            unit="force·length",
            digits=3,
            total=True,
            span=2,
        ),
    ]
    page.table("reactions", columns, MOST_NODES, source="XB_REACTIONS(structure,fixed)")


def members(page: Page) -> None:
    page.step("forces")
    units = {"N": "force", "V": "force", "M": "force·length"}
    ends = [
        Column(f"{letter.lower()}_{k}", pick=f"{letter}{k}", symbol=f"{letter}_{k}", unit=unit, digits=3)
        for k in (1, 2)
        for letter, unit in units.items()
    ]
    member = Column("member", text=True)
    page.hidden_table("end_forces", [member, *ends], MOST_MEMBERS, source="XB_MEMBER_FORCES(structure,fixed)")
    state = "IF([n_1]*[n_2]<0,{changes_sign},IF([n_1]+[n_2]>0,{tension},IF([n_1]+[n_2]<0,{compression},{no_force})))"
    copies = [replace(each, formula=f"end_forces[@{each.name}]") for each in (member, *ends)]
    page.table("forces", [*copies, Column("state", state, text=True, span=2)], MOST_MEMBERS)
