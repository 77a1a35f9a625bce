"""The factor on the loads at which the frame buckles in its plane."""

from xlbridge.sheets.frame import stiffness
from xlbridge.sheets.frame.data import MOST_MEMBERS
from xlbridge.sheets.frame.loads import FIXED_ROWS
from xlbridge.sheets.kit import Column, Page, Value
from xlbridge.sheets.moving_load import HAS_VEHICLE, MOST_PLACED

_LOW_FACTOR = 10
"""Below it, sway and bowing may add over a tenth to the moments of a first-order analysis."""


def buckling(page: Page) -> None:
    _factors(page)
    labels = ["{under_fixed}", "{under_compression}", page.sentence("under_slender", "slender_beam")]
    shown = [f'IF(AND(is_real=1,buckling_found[@applies]=1),{label},"")' for label in labels]
    columns = [
        Column("loading", shown, text=True, span=9),
        Column("multiple", 'IF(buckling_found[@factor]="",{no_buckling},buckling_found[@factor])', symbol="λ", span=3),
    ]
    least = 'IF(AND(is_real=1,COUNT(buckling_found[factor])>0),MIN(buckling_found[factor]),"")'
    with page.only_if("is_real=1"):
        page.step("buckling")
        page.table("buckling", columns, len(labels))
        with page.only_if('buckling_factor<>""'):
            page.values(Value("buckling_factor", least, symbol="λ_min", governing=True))
        stiffness.say_if_unconfirmed(page)


def judge(page: Page) -> None:
    factor = "FIXED(buckling_factor,2,TRUE)"
    buckles = page.sentence("frame_buckles", "FIXED(ROUNDDOWN(buckling_factor,2),2,TRUE)")
    page.fail("buckling_failure", f'IF(buckling_factor="","",IF(buckling_factor<1,{buckles},""))')
    is_low = f"AND(N(buckling_factor)>=1,N(buckling_factor)<{_LOW_FACTOR})"
    is_missing = 'AND(is_real=1,buckling_factor="",slender_beam<>"")'
    low = page.sentence("buckling_is_near", factor)
    page.warn("buckling_warning", f'IF({is_low},{low},IF({is_missing},{{buckling_not_found}},""))')


def _factors(page: Page) -> None:
    """The greatest compression may be in a stocky pier. So the moving load also stands for the beam that is nearest to
    its Euler load, which has the greatest N·L²/EI."""
    line = "MATCH(member_envelopes[@member],lines[name],0)"
    ei = f"INDEX(stiffnesses[beam_ei],{line})"
    nearness = f'IF({ei}="","",-member_envelopes[@n_least]*INDEX(lines[length],{line})^2/{ei})'
    page.hidden_table("euler", [Column("nearness", f'IF(member_envelopes[@member]="","",{nearness})')], MOST_MEMBERS)
    nearest = "INDEX(member_envelopes[member],MATCH(MAX(euler[nearness]),euler[nearness],0))"
    page.hidden(slender_beam=f'IF(AND(can_deform=1,MAX(euler[nearness])>0),{nearest},"")')
    standing = 'XB_CRITICAL_LOADS(structure,live,"N","min",0,slender_beam&"@0.5")'
    page.hidden_range("slender_standing", f'IF(slender_beam="",{{"uniform",0}},{standing})', MOST_PLACED, 4)
    for name in "compression", "slender":
        fixed = [f'IF(fixed[@c{k}]="","",fixed[@c{k}])' for k in range(1, 6)]
        moving = [f"{name}_standing[@c{k}-{FIXED_ROWS}]" for k in range(1, 5)]
        page.hidden_rows(f"{name}_with_fixed", *[fixed] * FIXED_ROWS, *[moving] * MOST_PLACED)

    conditions = {
        "fixed": "TRUE",
        "compression_with_fixed": HAS_VEHICLE,
        "slender_with_fixed": f'AND({HAS_VEHICLE},slender_beam<>"")',
    }
    # XB_BUCKLING refuses loads that compress nothing. `judge` warns if a beam is compressed and has no factor.
    factors = [f'IF([applies]=1,IFERROR(XB_BUCKLING(structure,{loads}),""),"")' for loads in conditions]
    columns = [
        Column("applies", [f"IF({each},can_deform,0)" for each in conditions.values()]),
        Column("factor", factors),
    ]
    page.hidden_table("buckling_found", columns, len(conditions))
