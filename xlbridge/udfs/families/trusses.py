"""A truss's bars, and its panels with two diagonals."""

from dataclasses import astuple
from typing import Annotated

import numpy as np

from xlbridge.errors import InputError, located
from xlbridge.methods.counters import with_counters
from xlbridge.methods.cross_split import split
from xlbridge.methods.truss_bars import chord_loads, left_half, truss_bars
from xlbridge.statics.influence.response import response_to
from xlbridge.statics.round_off import tidy
from xlbridge.udfs.arguments import Dead, Loads, Moving, SolvedModel, one, word
from xlbridge.udfs.cells import Table
from xlbridge.udfs.numbers import not_negative, number
from xlbridge.udfs.registry import Category, cell_function

_ROLE_ENDINGS = {  # by group: "chord" takes in the roles "top chord" and "bottom chord"
    "all": ("",),
    "chords": ("chord",),
    "diagonals": ("diagonal",),
    "posts": ("post",),
    "web": ("diagonal", "post"),
}


@cell_function(Category.TRUSSES)
def xb_truss_bars(
    structure: SolvedModel,
    group: Annotated[
        str, word(_ROLE_ENDINGS, "all (default), chords, diagonals, posts, or web for the last two together.")
    ] = "all",
    part: Annotated[
        str, word(["all", "left"], "all (default), or left to leave out each bar that mirrors another.")
    ] = "all",
) -> Table:
    """A truss's bars, with their geometry and the section at which the hand methods find each force.

    Columns: `bar, role, x1, y1, x2, y2, length, section, share, twin`. With parallel chords, a chord's force is
    ±M/h with M at x = `section`, and a diagonal's is ±`share`·V·sec α with V there. `twin` is the bar's mirror
    image, where symmetric loads give both the same force. The nodes must be named as XB_TRUSS names them.
    """
    with located("structure"):
        bars = truss_bars(structure.geometry)
    listed = left_half(bars) if part == "left" else bars
    header: Table = [["bar", "role", "x1", "y1", "x2", "y2", "length", "section", "share", "twin"]]
    return header + [list(astuple(bar)) for bar in listed if bar.role.endswith(_ROLE_ENDINGS[group])]


@cell_function(Category.TRUSSES)
def xb_chord_loads(
    structure: SolvedModel,
    load: Annotated[float, one(number, "A uniform load, per length of span.")],
    share: Annotated[
        float, one(not_negative, "The part, from 0 to 1, on the chord that does not carry the deck. Default 0.")
    ] = 0.0,
    end_loads: Annotated[
        str, word(["yes", "no"], "yes (default), or no to leave out the loads over the supports.")
    ] = "yes",
) -> Table:
    """A truss's dead load, split between its two chords, as a table of loads on the nodes.

    Each node takes the load on half the length to its neighbours. The nodes must be named as XB_TRUSS names them.
    """
    if share > 1:
        raise InputError("share: {share:g} is more than the whole load: give a part from 0 to 1", share=share)
    with located("structure"):
        loads = chord_loads(structure, load, share, end_loads == "yes")
    return [["point", float(tidy(value)), structure.geometry.node_name(node)] for node, value in loads.items()]


@cell_function(Category.TRUSSES)
def xb_cross_split(structure: SolvedModel, loads: Loads) -> Table:
    """A truss with crossed diagonals as half a Pratt and half a Howe, beside the elastic answer.

    Columns: `bar, pratt, howe, N, elastic`. Each simple truss takes half of every load, and `N` is their sum.
    `elastic` is the force that XB_BAR_FORCES gives, with each bar's EA; all are alike if none is given.
    """
    halves, response = split(structure, loads), response_to(structure, loads)
    values = tidy(np.vstack([halves, halves.sum(axis=0), response.axial_forces()]), response.size).T.tolist()
    rows = zip(structure.typed.members, values, strict=True)
    return [["bar", "pratt", "howe", "N", "elastic"], *([member.name, *row] for member, row in rows)]


@cell_function(Category.TRUSSES)
def xb_counters(structure: SolvedModel, moving: Moving, dead: Dead = None) -> Table:
    """The counter-diagonals that a Pratt or Howe truss needs, and every bar's least and greatest force with them.

    Columns: `bar, min, max, counter, length, N`. A diagonal between two posts is taken to work only in tension if it
    falls toward mid-span, and only in compression if it rises. Where it would reverse, its row names the counter,
    with its length and greatest force. An acting counter changes the forces in its panel's posts and chords:
    `min` and `max` allow for that.
    """
    g = structure.geometry
    forces, counters = with_counters(structure, moving, dead or ())
    table: Table = [["bar", "min", "max", "counter", "length", "N"]]
    for bar, (member, row) in enumerate(zip(structure.typed.members, forces.T.tolist(), strict=True)):
        if counter := counters.get(bar):
            name = f"{g.node_name(counter.start)}-{g.node_name(counter.end)}"
            table.append([member.name, *row, name, *tidy([counter.length, counter.force]).tolist()])
        else:
            table.append([member.name, *row, "", "", ""])
    return table
