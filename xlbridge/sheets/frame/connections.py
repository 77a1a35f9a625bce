"""A warning of members that look joined in the drawing but are not, or that were left out of the tables."""

from xlbridge.sheets.frame.data import MOST_MEMBERS, MOST_NODES
from xlbridge.sheets.frame.formulas import DECK_NODE, JOINS_DECK_NODES
from xlbridge.sheets.kit import Column, Page

_DETOUR = 1e-5
"""A node lies on a member if the way from end to end through it is longer by under this fraction: 0.2 % sideways."""


def warn_of_connections(page: Page) -> None:
    """Names the first doubt only, as one slip often causes several. A node left off the deck comes before them all."""
    doubts = [_node_on_a_member(page), _gap_in_the_deck(page), _loose_end(page)]
    formula = '""'
    for rows, sentence in reversed(doubts):
        formula = f"IF(COUNT({rows})>0,{sentence},{formula})"
    page.warn("connection_warning", f'IF(deck_warning="",{formula},"")')


def _node_on_a_member(page: Page) -> tuple[str, str]:
    """A girder typed from abutment to abutment passes over its pier's node, and does not rest on it."""
    columns = [
        Column("row", "[#]"),
        *(Column(end, f'lines[@{end}]&""') for end in ("start", "end")),
        *(Column(name, f"N(lines[@{name}])") for name in ("x1", "y1", "x2", "y2")),
        Column("reach", f'IF([start]="",-1,lines[@length]*(1+{_DETOUR:G}))'),
    ]
    page.hidden_table("segments", columns, MOST_MEMBERS)
    name = "joints[@name]"
    through = "+".join(f"((segments[x{k}]-joints[@x])^2+(segments[y{k}]-joints[@y])^2)^0.5" for k in (1, 2))
    passing = f"SUMPRODUCT((segments[start]<>{name})*(segments[end]<>{name})*({through}<=segments[reach]))"
    row = f'IF({name}="","",IF({passing}>0,[#],""))'
    page.hidden_table("passed_by", [Column("row", row)], MOST_NODES)
    return "passed_by[row]", page.sentence("node_not_joined", "INDEX(joints[name],MIN(passed_by[row]))")


def _gap_in_the_deck(page: Page) -> tuple[str, str]:
    """With a member left out, its loads still reach its two nodes by the lever rule, and all checks hold."""
    row = f'IF(OR([#]=1,{DECK_NODE}=""),"",IF(SUMPRODUCT({JOINS_DECK_NODES})=0,[#],""))'
    page.hidden_table("deck_gaps", [Column("row", row)], MOST_NODES)
    ends = "INDEX(deck[name],MIN(deck_gaps[row])-1)", "INDEX(deck[name],MIN(deck_gaps[row]))"
    return "deck_gaps[row]", page.sentence("deck_has_gap", *ends)


def _loose_end(page: Page) -> tuple[str, str]:
    """A pier whose support was left blank hangs from the deck."""
    name = "joints[@name]"
    members = f"SUMPRODUCT((lines[start]={name})+(lines[end]={name}))"
    loads = 'SUMPRODUCT((resultants[form]="point")*(resultants[x]=joints[@x])*(resultants[y]=joints[@y]))'
    line = "IFERROR(MATCH([#],lines[node_1],0),MATCH([#],lines[node_2],0))"
    loads += f'+IF({members}=1,SUMPRODUCT((placed[line]={line})*(placed[form]<>"imposed")),0)'
    row = f'IF({name}="","",IF(AND({members}=1,joints[@ground_x]="",joints[@deck_x]="",{loads}=0),[#],""))'
    page.hidden_table("loose_ends", [Column("row", row)], MOST_NODES)
    return "loose_ends[row]", page.sentence("end_is_loose", "INDEX(joints[name],MIN(loose_ends[row]))")
