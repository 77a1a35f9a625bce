"""The structure: its nodes, members and springs."""

import math

from xlbridge.sheets.frame.formulas import is_clamped, of_node, slides, structure_of
from xlbridge.sheets.kit import Anything, Choice, Column, Number, Page, Value
from xlbridge.sheets.kit.copies import kept
from xlbridge.sheets.kit.fields import Field

MOST_NODES = 40
MOST_MEMBERS = 80
MOST_SPRINGS = 20
MOST_LOADS = 30
SUPPORTS = "pin", "roller", "fixed", "guided"


def structure(page: Page) -> None:
    page.step("data")
    nodes: list[Field] = [
        Anything("name"),
        Number("x", symbol="x", unit="length", least=-math.inf, span=2),
        Number("y", symbol="y", unit="length", least=-math.inf, span=2),
        Choice("support", SUPPORTS, optional=True, span=2),
        Number("angle", symbol="β", unit="°", least=-180, most=180, optional=True),
        Choice("hinge", ("yes", "no"), optional=True, span=2),
        Choice("deck", ("yes", "no"), optional=True, span=2),
    ]
    page.table("nodes", nodes, MOST_NODES)
    page.table("members", _member_columns(), MOST_MEMBERS)
    page.require("COUNTIF(nodes[deck],{:yes})>=2", "deck_needed")
    page.require("SUM(lines[unknown])=0", "unknown_node", marks=["members"])
    cannot_tilt = "(nodes[support]<>{:roller})*(nodes[support]<>{:guided})"
    page.require(f'SUMPRODUCT({cannot_tilt}*(nodes[angle]<>"")*(nodes[angle]<>0))=0', "tilt_for_rollers")
    _springs(page)
    page.inputs(Choice("real_stiffness", ("yes", "no"), optional=True, since=2))
    _joints(page)
    _lines(page)
    _deck(page)
    rows = 4 * MOST_NODES + MOST_MEMBERS + MOST_SPRINGS  # a node may have a support, a hinge and a deck row too
    page.hidden_range("structure", structure_of("lines[kind:second]"), rows, 6, usual_rows=rows // 4)
    page.hidden(breadth="MAX(nodes[x])-MIN(nodes[x])", height="MAX(nodes[y])-MIN(nodes[y])", size="MAX(breadth,height)")


def determinacy(page: Page) -> None:
    page.step("determinacy")

    def count(name: str, formula: str, symbol: str, worked: bool = False) -> Value:
        return Value(name, formula, symbol=symbol, digits=0, worked=worked)

    page.values(
        count("member_count", "COUNT(lines[unknown])", "b"),
        count("rigid_ends", "SUM(lines[rigid_ends])", "b_r"),
        count("reaction_unknowns", 'SUM(joints[reactions])+COUNTIF(spring_rows[kx:kr],">0")', "r"),
        count("node_count", "COUNT(nodes[x])", "j"),
        count("rigid_nodes", "SUM(joints[is_rigid])", "j_r"),
        count("indeterminacy", "member_count+rigid_ends+reaction_unknowns-(2*node_count+rigid_nodes)", "n", True),
    )


def _member_columns() -> list[Field | Column]:
    length = "SQRT((lines[@x2]-lines[@x1])^2+(lines[@y2]-lines[@y1])^2)"
    return [
        Anything("from"),
        Anything("to"),
        Choice("kind", ("beam", "bar"), span=2),
        Number("ei", symbol="EI", unit="force·length²", optional=True, span=2),
        Number("ea", symbol="EA", unit="force", optional=True, span=2),
        Column("member", '[from]&"-"&[to]', digits=None, span=2),
        Column("length", length, symbol="L", unit="length", digits=3, span=2),
    ]


def _springs(page: Page) -> None:
    """A spring in a direction that its node's support holds would do nothing, and is refused. So is one that an
    oblique roller partly holds: the node's reaction includes the spring, and the roller's uplift could not be told."""
    units = {"kx": "force/length", "ky": "force/length", "kr": "force·length/rad"}
    stiffnesses = [
        Number(name, symbol=f"k_{name[1]}", unit=unit, least=0, optional=True, span=3, since=2)
        for name, unit in units.items()
    ]
    with page.only_if("has_springs=1"):
        page.table("springs", [Anything("node", span=2, since=2), *stiffnesses], MOST_SPRINGS)
    support = of_node("support", "[node]")
    tilt = f"MOD(N({of_node('angle', '[node]')}),180)"
    free_across = f'OR([kx]=0,{support}="",AND({slides(support)},{tilt}=0))'
    free_upward = f'OR([ky]=0,{support}="",AND({slides(support)},{tilt}=90))'
    free_to_turn = f"OR([kr]=0,NOT({is_clamped(support)}))"
    columns = [
        Column("kind", 'IF(springs[@node]="","","spring")'),
        Column("node", 'springs[@node]&""'),
        *(Column(name, f"N(springs[@{name}])") for name in units),
        Column("joint", "IFERROR(MATCH([node],joints[name],0),0)"),
        Column("clashes", f"IF([joint]=0,0,IF(AND({free_across},{free_upward},{free_to_turn}),0,1))"),
    ]
    page.hidden_table("spring_rows", columns, MOST_SPRINGS)
    page.hidden(has_springs="IF(COUNT(spring_rows[joint])>0,1,0)")
    page.require("COUNTIF(spring_rows[joint],0)=0", "unknown_spring_node", marks=["springs"])
    page.require("SUM(spring_rows[clashes])=0", "spring_is_held", marks=["springs"])


def _joints(page: Page) -> None:
    """The nodes again. `held` and `hinged` are a node's name if it has a support or a hinge, and otherwise blank.

    Likewise `deck_x` is its x if it is on the deck, and `ground_x` if it has a support or a spring.
    """
    beams = 'SUMPRODUCT(((lines[start]=[name])+(lines[end]=[name]))*(lines[kind]="beam"))'
    forces = f"IF({slides('[support]')},1,2)"
    moment = f"IF({is_clamped('[support]')},[is_rigid],0)"
    joints = [
        Column("name", 'nodes[@name]&""'),
        Column("x", "nodes[@x]"),
        Column("y", "nodes[@y]"),
        Column("held", 'IF(nodes[@support]="","",[name])'),
        Column("support", kept("nodes[@support]")),
        Column("angle", 'IF([held]="","",N(nodes[@angle]))'),
        Column("hinged", 'IF(nodes[@hinge]={:yes},[name],"")'),
        Column("deck_x", 'IF(nodes[@deck]={:yes},[x],"")'),
        Column("beams", beams),
        Column("is_rigid", 'IF(AND([hinged]="",[beams]>0),1,0)'),
        Column("reactions", f'IF([held]="",0,{forces}+{moment})'),
        Column("ground_x", 'IF(OR([held]<>"",COUNTIF(spring_rows[joint],[#])>0),[x],"")'),
    ]
    page.hidden_table("joints", joints, MOST_NODES)


def _lines(page: Page) -> None:
    """The members again. As in a structure's row, `first` is a beam's EI or a bar's EA, and `second` a beam's EA."""

    def typed(name: str, formula: str) -> Column:
        return Column(name, formula.replace("[@", "members[@"))

    is_beam = '[kind]="beam"'
    held = "+".join(f'IF(INDEX(joints[hinged],[node_{k}])="",1,0)' for k in (1, 2))
    lines = [
        typed("kind", 'IF([@from]="","",IF([@kind]={:bar},"bar","beam"))'),
        typed("name", "[@member]"),
        typed("start", '[@from]&""'),
        typed("end", '[@to]&""'),
        typed("first", f"IF([@kind]={{:bar}},{kept('[@ea]')},{kept('[@ei]')})"),
        typed("second", f'IF([@kind]={{:bar}},"",{kept("[@ea]")})'),
        typed("length", "[@length]"),
        Column("backward", '[end]&"-"&[start]'),
        *(Column(f"node_{k}", f"MATCH([{end}],joints[name],0)") for k, end in ((1, "start"), (2, "end"))),
        Column("unknown", "IF(ISERROR([node_1]+[node_2]),1,0)"),
        *(
            Column(f"{axis}{k}", f"INDEX(joints[{axis}],[node_{k}])", symbol=f"{axis}_{k}")
            for k in (1, 2)
            for axis in "xy"
        ),
        Column("cos", "([x2]-[x1])/[length]"),
        Column("sin", "([y2]-[y1])/[length]"),
        Column("rigid_ends", f"IF({is_beam},{held},0)"),
    ]
    page.hidden_table("lines", lines, MOST_MEMBERS)
    page.hidden(has_beams='IF(COUNTIF(lines[kind],"beam")>0,1,0)')


def _deck(page: Page) -> None:
    page.hidden(deck_nodes="COUNT(joints[deck_x])", deck_length="MAX(joints[deck_x])-MIN(joints[deck_x])")
    deck = [
        Column("x", "SMALL(joints[deck_x],[#])"),
        *(Column(name, f"INDEX(joints[{name}],MATCH([x],joints[deck_x],0))") for name in ("y", "name")),
        Column("repeats", "IF([#]=1,0,IF([x]=[x-1],1,0))"),
    ]
    page.hidden_table("deck", deck, MOST_NODES, count="deck_nodes")
    page.require("SUM(deck[repeats])=0", "deck_upright", marks=["nodes"])
