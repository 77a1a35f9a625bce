"""Checks that the movements fit the forces: by Hooke's law in the members, and at the supports and springs."""

from xlbridge.sheets.frame.data import MOST_LOADS, MOST_MEMBERS, MOST_NODES
from xlbridge.sheets.frame.formulas import if_needed, is_clamped, slides
from xlbridge.sheets.frame.loads import on_every_member, on_this_row
from xlbridge.sheets.kit import Column, Holds, Page

_TOLERANCE = 1e-6


def checks(page: Page) -> list[Holds]:
    return [_members(page), _supports(page)]


def _solve_trial(page: Page) -> None:
    """The forces and movements under the imposed movements and two unit loads at a node."""
    is_imposed = 'placed[@form]="imposed"'
    imposed = [f'IF({is_imposed},fixed[@c{k}],"")' for k in (1, 2, 3)]
    # A node that is not supported, if there is one: elsewhere the unit loads would go straight to the ground.
    free = 'IF(joints[@name]="","",IF(joints[@held]="",[#],""))'
    page.hidden_table("free_nodes", [Column("row", free)], MOST_NODES)
    node = "IF(COUNT(free_nodes[row])=0,deck[name#1],INDEX(joints[name],MAX(free_nodes[row])))"
    page.hidden_rows("trial", *[imposed] * MOST_LOADS, ['"point"', "1", node], ['"horizontal"', "1", node])
    if_needed(page, "trial_forces", "is_real=1", "XB_MEMBER_FORCES(structure,trial)", "N1 M1 M2", MOST_MEMBERS)
    call = "XB_NODE_DISPLACEMENTS(structure,trial)"
    if_needed(page, "trial_moves", "is_real=1", call, "DX D rotation", MOST_NODES)


def _members(page: Page) -> Holds:
    """Under the trial, N is constant and M linear in every member, so that its deformation follows in closed form.

    Its strain is N/EA + ε. From its chord, its first end turns by −L·((2·M₁ + M₂)/(6·EI) + κ/2), and its second by
    +L·((2·M₂ + M₁)/(6·EI) + κ/2), where ε and κ are the imposed strain and curvature. Its nodes must move to match.
    """
    _solve_trial(page)
    page.hidden(every_strain=on_every_member("temperature"), every_curvature=on_every_member("curvature"))

    def at_node(column: str, k: int) -> str:
        return f"INDEX(trial_moves[{column}],INDEX(joint_rows[row],lines[@node_{k}]))"

    def force(column: str) -> str:
        return f"INDEX(trial_forces[{column}],[row])"

    right, up = f"({at_node('dx', 2)}-{at_node('dx', 1)})", f"({at_node('d', 1)}-{at_node('d', 2)})"
    is_bar, length = 'lines[@kind]="bar"', "lines[@length]"
    elastic = f'IF({is_bar},{force("n1")}/lines[@first],IF(lines[@second]="",0,{force("n1")}/lines[@second]))'
    strain = f"{elastic}+every_strain+{on_this_row('temperature', 'line')}"
    curvature = f"(every_curvature+{on_this_row('curvature', 'line')})"
    misfits = [f"ABS(({right}*lines[@cos]+{up}*lines[@sin])/{length}-({strain}))"]
    for near, far, sign in (1, 2, "-"), (2, 1, "+"):
        bending = f"{length}*((2*{force(f'm{near}')}+{force(f'm{far}')})/6/lines[@first]+{curvature}/2)"
        turn = at_node("rotation", near)
        misfits.append(f'IF(OR({is_bar},{turn}=""),0,ABS([chord]{sign}{bending}-{turn}))')
    columns = [
        Column("row", 'IF(OR(is_real=0,lines[@kind]=""),"",COUNT(lines[unknown#1]:lines[@unknown]))'),
        Column("chord", f"({up}*lines[@cos]-{right}*lines[@sin])/{length}"),
        Column("misfit", f"{length}*({'+'.join(misfits)})"),
    ]
    # A template may have blank rows among its nodes and members, and a function's result has none.
    rows = Column("row", 'IF(joints[@name]="","",COUNT(joints[x#1]:joints[@x]))')
    page.hidden_table("joint_rows", [rows], MOST_NODES)
    page.hidden_table("member_fit", columns, MOST_MEMBERS)
    imposed_size = 'SUMPRODUCT(--(placed[form]="imposed"),loads[value],loads[value])^0.5*size'
    scale = f"MAX({_size_of('trial_moves')},{imposed_size},size*1E-12)"
    return Holds("strains", f"MAX(member_fit[misfit])<={_TOLERANCE:G}*{scale}", when="is_real=1")


def _supports(page: Page) -> Holds:
    """A support moves only as it settles or slides. A spring gives way by its force over its stiffness."""

    def moved(column: str) -> str:
        return f"N(INDEX(displacements[{column}],joint_rows[@row]))"

    def spring(k: str, reaction: str, movement: str, lever: str = "1") -> str:
        stiffness = f"SUMIF(spring_rows[joint],[#],spring_rows[{k}])"
        force = f"INDEX(reactions[{reaction}],MATCH(joints[@name],reactions[support],0))"
        return f"IF({stiffness}>0,{lever}*ABS({force}/{stiffness}+{movement}),0)"

    support, tilt = "joints[@support]", "RADIANS(joints[@angle])"
    shift = f"IF({slides(support)},ABS([up]*COS({tilt})-[right]*SIN({tilt})),ABS([up])+ABS([right]))"
    turn = f"IF({is_clamped(support)},size*ABS({moved('rotation')}),0)"
    springs = spring("kx", "h", "[right]"), spring("ky", "v", "[up]"), spring("kr", "m", moved("rotation"), "size")
    columns = [
        Column("right", f'IF(OR(is_real=0,joints[@ground_x]=""),"",{moved("dx")})'),
        Column("up", f"{on_this_row('settlement', 'joint')}-{moved('d')}"),
        Column("misfit", f'IF({support}="",0,{shift})+{turn}+{"+".join(springs)}'),
    ]
    page.hidden_table("support_fit", columns, MOST_NODES)
    scale = f"MAX({_size_of('displacements')},size*1E-12)"
    return Holds("supports", f"MAX(support_fit[misfit])<={_TOLERANCE:G}*{scale}", when="is_real=1")


def _size_of(table: str) -> str:
    return f"SQRT(SUMSQ({table}[dx],{table}[d]))+size*SQRT(SUMSQ({table}[rotation]))"
