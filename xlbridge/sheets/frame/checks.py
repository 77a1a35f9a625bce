"""Each check sets a result against equilibrium, the mechanism, or a solution found in another way.

Extremes and areas come from influence lines. A direct solution under fixed loads does not use them.
"""

from xlbridge.sheets import moving_checks
from xlbridge.sheets.formulas import largest_size
from xlbridge.sheets.frame import compatibility, node_balance
from xlbridge.sheets.frame.data import MOST_NODES
from xlbridge.sheets.kit import Agree, Column, Holds, Page
from xlbridge.sheets.moving_load import BESIDE_A_JUMP, HAS_VEHICLE


def checks(page: Page) -> None:
    page.step("checks")
    member_forces = "member_envelopes[n_least:v_greatest]"
    page.hidden(
        force_size="SQRT(SUMSQ(loads[down],loads[right],reactions[h],reactions[v]))+SQRT(SUMSQ(resultants[moment]))/reach",
        reach="size+SQRT(SUMSQ(nodes[x],nodes[y]))",
        member_force_size=f"MAX(force_size,MAX({member_forces}),-MIN({member_forces}))",
        ordinate_size=largest_size("vertical_line[y],horizontal_line[y]"),
        effect_size="MAX(ABS(greatest_effect),ABS(least_effect),ABS(fixed_effect),force_size*ordinate_size)",
    )
    page.checks(
        *_whole_structure(),
        node_balance.check(page),
        *compatibility.checks(page),
        moving_checks.unit_lane(page, MOST_NODES, "deck_length"),
        moving_checks.unit_axle(page, MOST_NODES, HAS_VEHICLE),
        moving_checks.vehicle(page, MOST_NODES, "support_envelopes[@v_greatest]-reactions[@v]", HAS_VEHICLE),
        *_governing_values(),
        *_chosen_effect(page),
    )


def _whole_structure() -> list[Agree]:
    turning = "SUM(resultants[moment])", "0-SUM(reactions[turning])"
    return [
        Agree("horizontal", "SUM(loads[right])", "0-SUM(reactions[h])", unit="force", scale="force_size"),
        Agree("vertical", "SUM(loads[down])", "SUM(reactions[v])", unit="force", scale="force_size"),
        Agree("turning", *turning, unit="force·length", scale="force_size*reach"),
    ]


def _governing_values() -> list[Agree]:
    """Each against a direct solution, with the moving load standing where the search of the whole structure put it."""
    tension, compression, moment = (f"{name}_in_place" for name in ("tension", "compression", "moment"))

    def agree(name: str, printed: str, solved: str, unit: str, scale: str, when: str = "") -> Agree:
        return Agree(name, printed, solved, unit=unit, tolerance=BESIDE_A_JUMP, scale=scale, when=when)

    return [
        agree("tension", "greatest_tension", f"MAX({tension},0)", "force", "member_force_size"),
        agree("compression", "greatest_compression", f"MIN({compression},0)", "force", "member_force_size"),
        agree("moment", "largest_moment", f"ABS({moment})", "force·length", "member_force_size*size", "has_beams=1"),
    ]


def _chosen_effect(page: Page) -> list[Agree | Holds]:
    apart = 'IF(spots[@near]="","",ABS(compared[@v]-compared[@eta])+ABS(compared[@minus_u]-compared[@xi]))'
    page.hidden_table("differences", [Column("size", apart)], MOST_NODES + 2)
    uniform = "effect_scale*XB_EFFECT(structure,1,effect,at)"
    return [
        Agree("area", "positive_area+negative_area", uniform, digits=4, scale="size*ordinate_size"),
        Holds("mechanism", f"MAX(differences[size])<={BESIDE_A_JUMP:G}*MAX(ordinate_size,1)", when="has_poles=1"),
        *(
            Agree(
                name,
                f"{name}_effect",
                f"effect_scale*critical[value#{row}]",
                digits=4,
                tolerance=BESIDE_A_JUMP,
                scale="effect_size",
                when=HAS_VEHICLE,
            )
            for row, name in enumerate(("greatest", "least"), 1)
        ),
    ]
