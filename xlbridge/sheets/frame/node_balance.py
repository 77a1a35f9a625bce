"""The check that the members' end forces and the reaction balance at each node that has no load of its own."""

from xlbridge.sheets.frame.data import MOST_MEMBERS, MOST_NODES
from xlbridge.sheets.frame.formulas import DECK_NODE, JOINS_DECK_NODES
from xlbridge.sheets.frame.loads import on_every_member
from xlbridge.sheets.kit import Column, Holds, Page


def check(page: Page) -> Holds:
    _forces_on_nodes(page)
    _nodes_under_stringers(page)
    name, x = "joints[@name]", "joints[@x]"
    points = f'(resultants[form]="point")*(resultants[x]>={x}-1E-6*size)*(resultants[x]<={x}+1E-6*size)'
    bars = "+".join(f"SUMIF(on_nodes[node_{k}],[#],on_nodes[is_loaded])" for k in (1, 2))
    is_unloaded = f"SUMPRODUCT({points})+SUMPRODUCT(--(deck_panels[loaded]={name}))+{bars}=0"

    def residual(force: str) -> str:
        ends = "+".join(f"SUMIF(on_nodes[node_{k}],[#],on_nodes[{force}_{k}])" for k in (1, 2))
        reaction = f'IF(joints[@ground_x]="",0,INDEX(reactions[{force}],MATCH({name},reactions[support],0)))'
        return f"ABS({ends}+{reaction})"

    total = f"{residual('h')}+{residual('v')}+{residual('m')}/size"
    page.hidden_table("unbalanced", [Column("force", f'IF({name}="","",IF({is_unloaded},{total},""))')], MOST_NODES)
    return Holds("nodes", "MAX(unbalanced[force])<=1E-8*member_force_size", when="COUNT(unbalanced[force])>0")


def _forces_on_nodes(page: Page) -> None:
    """What each member does to its two nodes: h to the right, v up and m counter-clockwise.

    A bar also hands them half of the weight that is on every member. One with a load of its own `is_loaded`.
    """

    def of_member(column: str) -> str:
        return f"INDEX(lines[{column}],[line])"

    page.hidden(every_weight=on_every_member("weight"))
    is_bar, cos, sin = f'{of_member("kind")}="bar"', of_member("cos"), of_member("sin")
    half_weight = f"IF({is_bar},every_weight*{of_member('length')}/2,0)"
    columns = [
        Column("line", 'IF(end_forces[@member]="","",MATCH(end_forces[@member],lines[name],0))'),
        Column("is_loaded", f'IF({is_bar},SUMPRODUCT((placed[line]=[line])*(placed[form]<>"imposed")),0)'),
    ]
    for k, sign in (1, ""), (2, "-"):
        n, v = f"end_forces[@n_{k}]", f"end_forces[@v_{k}]"
        columns += [
            Column(f"node_{k}", of_member(f"node_{k}")),
            Column(f"h_{k}", f"{sign}({n}*{cos}+{v}*{sin})"),
            Column(f"v_{k}", f"{sign}({n}*{sin}-{v}*{cos})-{half_weight}"),
            Column(f"m_{k}", f"{sign}end_forces[@m_{k}]"),
        ]
    page.hidden_table("on_nodes", columns, MOST_MEMBERS)


def _nodes_under_stringers(page: Page) -> None:
    """A deck node takes loads by the lever rule, unless a beam joins it to each of its neighbours on the deck."""
    beams = f'SUMPRODUCT(({JOINS_DECK_NODES})*(lines[kind]="beam"))'
    columns = [
        Column("no_beam", f'IF(OR([#]=1,{DECK_NODE}=""),0,IF({beams}=0,1,0))'),
        Column("loaded", f'IF([no_beam]+N([no_beam+1])>0,{DECK_NODE},"")'),
    ]
    page.hidden_table("deck_panels", columns, MOST_NODES)
