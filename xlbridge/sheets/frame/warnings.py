"""The doubts that stand beside the frame's verdict."""

from xlbridge.sheets import load_warnings
from xlbridge.sheets.frame.connections import warn_of_connections
from xlbridge.sheets.frame.data import MOST_LOADS, MOST_MEMBERS, MOST_NODES
from xlbridge.sheets.frame.formulas import deck_y
from xlbridge.sheets.frame.loads import of_place
from xlbridge.sheets.frame.stiffness import warn_of_stiffness
from xlbridge.sheets.kit import Column, Page, warn_of_example_values
from xlbridge.sheets.moving_load import EXAMPLE_VALUES

_STEEPEST_DECK = 0.15
"""The slope up to which a member may be taken to prolong the deck."""
_NEAR_THE_DECK = 0.002
"""A node is in line with the deck within this fraction of the structure's size."""


def warnings(page: Page) -> None:
    size = "MAX(force_size,MAX(support_envelopes[v_greatest]))"
    load_warnings.warn_of_uplift(page, "support_envelopes[@support]", "support_envelopes[@bearing]", size, MOST_NODES)
    load_warnings.warn_of_no_weight(page, "SUM(loads[down])")
    load_warnings.warn_of_impact(page)
    load_warnings.warn_of_one_source(page)
    load_warnings.warn_of_units(page, "size", "SUM(loads[down])/deck_length")
    _warn_of_numbered_nodes(page)
    _warn_of_nodes_off_the_deck(page)
    _warn_of_spread_loads_off_the_deck(page)
    warn_of_connections(page)
    warn_of_stiffness(page)
    warn_of_example_values(page, bridge=["nodes", "members", "vehicle"], watched={"loads": "", **EXAMPLE_VALUES})


def _warn_of_numbered_nodes(page: Page) -> None:
    """A place typed as 3 is x = 3, though its writer may have meant the node named 3."""
    name, is_reaction = "nodes[@name]", "OR(effect={:R},effect={:H},effect={:MR})"
    settling = "COUNTIF(placed[joint],[#])"  # a settlement always names a node
    uses = f"COUNTIF(loads[at:to],{name})-{settling}+IF({is_reaction},0,COUNTIF(at,{name}))"
    mistaken = f'IF(ISNUMBER({name}),IF(AND({uses}>0,joints[@deck_x]<>{name}),{name},""),"")'
    page.hidden_table("mistaken", [Column("name", mistaken)], MOST_NODES)
    sentence = page.sentence("number_is_x", "MIN(mistaken[name])")
    page.warn("place_warning", f'IF(COUNT(mistaken[name])>0,{sentence},"")', lines=1)


def _warn_of_nodes_off_the_deck(page: Page) -> None:
    """A node that was probably meant to be on the deck: one that prolongs it, or a joint of bars on its line."""
    first, last = "deck[name#1]", "INDEX(deck[name],deck_nodes)"

    def prolongs(near: str, far_x: str) -> str:
        return f"OR(AND({near}={first},{far_x}<MIN(deck[x])),AND({near}={last},{far_x}>MAX(deck[x])))"

    is_level = f"ABS(lines[@y2]-lines[@y1])<={_STEEPEST_DECK}*ABS(lines[@x2]-lines[@x1])"
    forward, backward = prolongs("lines[@start]", "lines[@x2]"), prolongs("lines[@end]", "lines[@x1]")
    far_node = f'IF({is_level},IF({forward},lines[@end],IF({backward},lines[@start],"")),"")'
    page.hidden_table("prolonging", [Column("node", f'IF(lines[@kind]="","",{far_node})')], MOST_MEMBERS)

    x, name = "joints[@x]", "joints[@name]"
    is_between = f'AND(joints[@deck_x]="",joints[@beams]=0,{x}>MIN(deck[x]),{x}<MAX(deck[x]))'
    is_on_line = f"IF({is_between},ABS(joints[@y]-({deck_y(x)}))<{_NEAR_THE_DECK}*size,FALSE)"
    is_beyond = f"SUMPRODUCT(--(prolonging[node]={name}))>0"
    named = f'IF({name}="","",IF(OR({is_on_line},{is_beyond}),", "&{name},""))'
    page.hidden_table("off_deck", [Column("so_far", f"[so_far-1]&{named}")], MOST_NODES)
    listed = f"off_deck[so_far#{MOST_NODES}]"
    sentence = page.sentence("nodes_off_deck", f"MID({listed},3,LEN({listed}))")
    page.warn("deck_warning", f'IF({listed}="","",{sentence})')


def _warn_of_spread_loads_off_the_deck(page: Page) -> None:
    """A load from one end of a strut to the other acts on the deck above it, and not on the strut."""
    ends = "loads[@at]", "loads[@to]"
    is_off = ",".join(f'IF(OR({end}="",ISNUMBER({end})),FALSE,{of_place("deck", end)}<>{{:yes}})' for end in ends)
    row = f'IF(resultants[@form]="deck",IF(OR({is_off}),[#],""),"")'
    page.hidden_table("misplaced", [Column("load", row)], MOST_LOADS)
    sentence = page.sentence("spread_on_deck", "MIN(misplaced[load])")
    page.warn("spread_warning", f'IF(COUNT(misplaced[load])>0,{sentence},"")')
