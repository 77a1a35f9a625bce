"""A truss's bars sorted into chords, diagonals and posts, with what the hand methods need of each."""

import re
from dataclasses import dataclass
from typing import Literal

import numpy as np

from xlbridge.errors import InputError
from xlbridge.methods.trusses.hand_sections import PlainWeb, SubdividedWeb
from xlbridge.methods.trusses.symmetry import twin_names
from xlbridge.statics.arrays import Bools
from xlbridge.statics.model.geometry import Geometry
from xlbridge.statics.solver.solved_model import SolvedModel

Role = Literal["top chord", "bottom chord", "diagonal", "post"]


@dataclass(frozen=True)
class TrussBar:
    """A bar from its left end to its right; a post from the bottom.

    With parallel chords, Troya (§132, §135) finds a chord's force from the moment at x = `section`, and a
    diagonal's from its `share` of the shear there. A crossed panel is half a Pratt and half a Howe (§127).
    Both are blank for a bar that follows neither rule, as many in a Baltimore truss do.
    `twin` is the bar's mirror image, where symmetric loads give the two the same force.
    """

    name: str
    role: Role
    x1: float
    y1: float
    x2: float
    y2: float
    length: float
    section: float | str
    share: float | str
    twin: str


def truss_bars(g: Geometry) -> list[TrussBar]:
    """In the structure's order. The nodes' names say which chord they are on, as `truss` gives them."""
    levels = _levels(g)
    swap = g.is_upright & (g.sin < 0)
    i, j = np.where(swap, g.j, g.i), np.where(swap, g.i, g.j)
    x1, x2 = g.xy[i, 0], g.xy[j, 0]
    is_web = (levels[i] != levels[j]) | (levels[i] == "M")
    is_diagonal = is_web & ~g.is_upright
    sections = (SubdividedWeb if "M" in levels else PlainWeb)(g, levels, np.flatnonzero(is_diagonal))
    twins = twin_names(g)

    bars = []
    for bar, member in enumerate(g.structure.members):
        role: Role
        section: float | str
        share: float | str
        if is_diagonal[bar]:
            role = "diagonal"
            section, share = sections.of_diagonal(bar) or ("", "")
        elif is_web[bar]:
            role = "post"
            section, share = float(x1[bar] + x2[bar]) / 2, 1.0
        else:
            role = "top chord" if levels[i[bar]] == "U" else "bottom chord"
            centre = sections.of_chord(bar)
            section, share = ("", "") if centre is None else (centre, 1.0)
        (xa, ya), (xb, yb) = g.xy[[i[bar], j[bar]]].tolist()
        bars.append(TrussBar(member.name, role, xa, ya, xb, yb, float(g.length[bar]), section, share, twins[bar]))
    return bars


def left_half(bars: list[TrussBar]) -> list[TrussBar]:
    """The bars without the right-hand one of each pair of twins."""
    reach = {bar.name: bar.x1 + bar.x2 for bar in bars}
    return [bar for bar in bars if not bar.twin or reach[bar.twin] >= reach[bar.name]]


def chord_loads(model: SolvedModel, load: float, share: float, end_loads: bool) -> dict[int, float]:
    """A uniform load by node, with a `share` of it on the chord that does not carry the deck (Troya, §131).

    Each node takes half the length to its neighbours. A top chord between inclined ends goes down to the supports.
    """
    g, deck = model.geometry, model.deck.floor.nodes
    x, levels = g.xy[:, 0], _levels(g)
    other = sorted(np.flatnonzero(levels == ("L" if "U" in levels[deck] else "U")).tolist(), key=lambda node: x[node])
    if not other or x[other[0]] > x[deck[0]] + g.tolerance:
        other.insert(0, deck[0])
    if x[other[-1]] < x[deck[-1]] - g.tolerance:
        other.append(deck[-1])
    loads = np.zeros(len(x))
    for path, part in (deck, 1 - share), (other, share):
        halves = load * part * np.diff(x[path]) / 2
        loads[path] += np.append(halves, 0.0) + np.append(0.0, halves)
    if not end_loads:
        for node in g.structure.supported_nodes:
            loads[np.abs(x - x[node]) <= g.tolerance] = 0.0
    return {node: float(loads[node]) for node in np.flatnonzero(loads).tolist()} or {deck[0]: 0.0}


def leans_as_pratt(g: Geometry) -> Bools:
    """Whether each bar falls toward the middle of its span. In a centre panel, a Pratt diagonal falls to the right."""
    x = g.xy[:, 0]
    piers = np.unique(x[g.structure.supported_nodes])[1:-1]
    span_ends = np.concatenate([[x.min()], piers, [x.max()]])
    span = np.searchsorted(piers, (x[g.i] + x[g.j]) / 2)
    on_the_left = x[g.i] + x[g.j] <= span_ends[span] + span_ends[span + 1] + g.tolerance
    return np.asarray(np.where(on_the_left, g.sin < 0, g.sin > 0))


def _levels(g: Geometry) -> np.ndarray:
    """For each node, L on the bottom chord, U on the top chord, or M between them."""
    for node in g.structure.nodes:
        if not re.fullmatch(r"[LUM]\d+", node.name, re.IGNORECASE):
            if g.is_beam.any():
                raise InputError("it has beams, and this function is for trusses: give a table from XB_TRUSS")
            raise InputError(
                "node {name} is on neither chord: name the bottom nodes L0, L1, …, the top U0, U1, … "
                "and any between them M1, M2, …",
                name=node.name,
            )
    return np.array([node.name[0].upper() for node in g.structure.nodes])
