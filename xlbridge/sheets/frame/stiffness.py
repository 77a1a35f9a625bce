"""Whether the stiffnesses are real or only relative, and the doubts about them.

Ratios are enough for the forces of loads on rigid supports. Movements, buckling, and the forces that springs and
imposed movements cause need real values. The input `real_stiffness` says which they are. Where it is blank they are
judged by their size, but only to print movements and buckling: a force never rests on that judgement.
"""

from xlbridge.sheets.frame.data import MOST_MEMBERS, MOST_NODES
from xlbridge.sheets.frame.formulas import if_needed, structure_of
from xlbridge.sheets.kit import Column, Page

_PERHAPS_RELATIVE = 1000
"""Unless confirmed, stiffnesses are taken as relative if the beams' or the bars' are all below this, in any units."""
_PLAINLY_RELATIVE = 20
"""Below this, that needs no warning."""
_ABSURD_MOVEMENT, _ABSURD_BUCKLING = 0.1, 0.1
"""They are also taken as relative if they give a movement over this fraction of the structure's size, or a buckling
factor below this: no bridge has either."""
_LARGE_MOVEMENT = 0.02
"""The fraction of the structure's size beyond which a movement is too large for a first-order analysis."""

# Bounds on √(EI/EA), as fractions of the structure's size. A girder 1/15 as deep as it is long has about 1/40.
_LARGEST_RADIUS, _SMALLEST_RADIUS = 0.1, 0.0005

_SPAN_OVER_RADIUS = 150
"""Of a slender rib: a solid one 1/43 as deep as its span."""
# Stretch matters if it changes a moment by these fractions of the largest moment, and of that of a simple span.
_OF_LARGEST_MOMENT, _OF_SIMPLE_MOMENT = 0.1, 0.02


def judge(page: Page) -> None:
    """`can_deform`: movements and buckling can be calculated. `is_real`: they may be printed as well."""
    is_beam, first, second = 'lines[@kind]="beam"', "N(lines[@first])", "N(lines[@second])"
    columns = [
        Column("radius", f'IF(lines[@kind]="","",IF(AND({is_beam},{second}>0),SQRT({first}/{second}),0))'),
        Column("beam_ei", f'IF(AND({is_beam},{first}>0),{first},"")'),
        Column("bar_ea", f'IF(AND(lines[@kind]="bar",{first}>0),{first},"")'),
    ]
    page.hidden_table("stiffnesses", columns, MOST_MEMBERS)
    greatest = (f"IF(COUNT(stiffnesses[{name}])=0,1E+30,MAX(stiffnesses[{name}]))" for name in ("beam_ei", "bar_ea"))
    believable = (
        f"AND(stiffness_size>{_PERHAPS_RELATIVE},largest_movement<={_ABSURD_MOVEMENT}*size,"
        f'COUNTIF(buckling_found[factor],"<"&{_ABSURD_BUCKLING})=0)'
    )
    page.hidden(
        stiffness_size=f"MIN({','.join(greatest)})",
        has_stiffness="IF(COUNT(lines[first])=member_count,1,0)",
        can_deform=f"IF(OR(real_stiffness={{:yes}},AND(real_stiffness<>{{:no}},stiffness_size>{_PLAINLY_RELATIVE})),"
        "has_stiffness,0)",
        is_real=f"IF(OR(real_stiffness={{:yes}},{believable}),can_deform,0)",
    )
    forces_need_it = "AND(indeterminacy>0,COUNT(lines[first])>0,has_springs+has_imposed>0)"
    page.require(
        f"OR(real_stiffness={{:yes}},NOT({forces_need_it}))", "real_stiffness_needed", marks=["real_stiffness"]
    )


def say_if_unconfirmed(page: Page) -> None:
    page.say('IF(AND(is_real=1,real_stiffness=""),{taken_as_real},"")', lines=2, bold=True)


def say_if_not_real(page: Page) -> None:
    page.say('IF(is_real=1,"",IF(has_stiffness=0,{stiffness_incomplete},{taken_as_relative}))', lines=2)


def warn_of_stiffness(page: Page) -> None:
    _warn_of_assumed_stiffness(page)
    _warn_of_stiffness_units(page)
    page.warn("relative_warning", 'IF(can_deform>is_real,{seems_relative},"")')
    too_far = page.sentence("moves_too_far", "FIXED(largest_movement,3,TRUE)", "FIXED(size/largest_movement,0,TRUE)")
    page.warn("movement_warning", f'IF(AND(is_real=1,largest_movement>{_LARGE_MOVEMENT}*size),{too_far},"")')
    _warn_of_rigid_arch(page)


def _warn_of_assumed_stiffness(page: Page) -> None:
    """A level continuous beam often has one section throughout. A frame's legs and girder seldom do."""
    is_assumed = "AND(indeterminacy>0,COUNT(lines[first])=0,COUNT(lines[x1])>1,MAX(nodes[y])>MIN(nodes[y]))"
    page.warn("stiffness_warning", f'IF({is_assumed},{{stiffness_assumed}},"")')


def _warn_of_stiffness_units(page: Page) -> None:
    """An EI in mm² or in² makes beams shorten like springs. A relative EI beside a true EA leaves all to the bars.

    A beam's own EA may be as large as one likes: that is a usual way to say that it does not stretch.
    """
    radius, ei, ea = "MAX(stiffnesses[radius])", "MAX(stiffnesses[beam_ei])", "MIN(stiffnesses[bar_ea])"
    member = f"INDEX(lines[name],MATCH({radius},stiffnesses[radius],0))"
    too_deep = page.sentence("radius_too_large", member, f"FIXED({radius},1,TRUE)")
    is_limp = f"AND({ei}>0,{ei}<{ea}*({_SMALLEST_RADIUS}*size)^2)"
    doubt = f'IF({radius}>{_LARGEST_RADIUS}*size,{too_deep},IF({is_limp},{{beams_too_limp}},""))'
    page.warn("stiffness_units_warning", f'IF(OR(indeterminacy>0,is_real=1),{doubt},"")')


def _warn_of_rigid_arch(page: Page) -> None:
    """Beams that cannot shorten carry load as a rigid arch, however shallow. So the frame is solved again, with the EA
    of a slender rib in each beam that has none. That changes the moments linearly, so the members' ends show it."""
    gaps = [Column("x", "SMALL(joints[ground_x],[#])"), Column("gap", "IF([#]=1,0,[x]-[x-1])")]
    page.hidden_table("support_gaps", gaps, MOST_NODES, count="COUNT(joints[ground_x])")
    is_inextensible = 'SUMPRODUCT((lines[kind]="beam")*(lines[second]=""))>0'
    page.hidden(
        longest_span="IF(MAX(support_gaps[gap])>0,MAX(support_gaps[gap]),size)",
        tries_stretch=f"IF(AND(indeterminacy>0,{is_inextensible}),1,0)",
    )
    is_beam, plausible = '[kind]="beam"', f"[first]*({_SPAN_OVER_RADIUS}/longest_span)^2"
    columns = [
        Column("kind", 'IF(tries_stretch=1,lines[@kind],"")'),
        *(Column(name, f"lines[@{name}]") for name in ("name", "start", "end")),
        Column("first", f"IF(AND({is_beam},COUNT(stiffnesses[beam_ei])=0),1,lines[@first])"),
        Column("second", f'IF(AND({is_beam},lines[@second]="",[first]<>""),{plausible},lines[@second])'),
    ]
    page.hidden_table("stretching", columns, MOST_MEMBERS)
    call = f"XB_MEMBER_FORCES({structure_of('stretching[kind:second]')},fixed)"
    page.hidden(has_stretched=f'IF(tries_stretch=1,IF(ISERROR(XB_GET({call},"#1","M1")),0,1),0)')
    if_needed(page, "stretched", "has_stretched=1", call, "M1 M2", MOST_MEMBERS)
    changes = ",".join(f"ABS(stretched[@m{k}]-end_forces[@m_{k}])" for k in (1, 2))
    page.hidden_table("stretch_changes", [Column("m", f'IF(stretched[@m1]="","",MAX({changes}))')], MOST_MEMBERS)
    change = "MAX(stretch_changes[m])"
    simple_moment = "ABS(SUM(loads[down]))*longest_span/8*MIN(longest_span/deck_length,1)"
    matters = f"{change}>MAX({_OF_LARGEST_MOMENT}*largest_moment,{_OF_SIMPLE_MOMENT}*{simple_moment})"
    member = f"INDEX(end_forces[member],MATCH({change},stretch_changes[m],0))"
    sentence = page.sentence("stretch_matters", member, f"FIXED({change},2,TRUE)")
    page.warn("stretch_warning", f'IF({matters},{sentence},"")', lines=3)
