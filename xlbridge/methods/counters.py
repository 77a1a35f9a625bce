"""Counter-diagonals (Troya, §144), and what they do to the bars around them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import combinations, product

import numpy as np

from xlbridge.errors import InputError
from xlbridge.methods.graphic.forces import require_truss
from xlbridge.methods.truss_bars import leans_as_pratt
from xlbridge.statics.arrays import Floats
from xlbridge.statics.influence.effects import Effect
from xlbridge.statics.influence.quantities import bar_force
from xlbridge.statics.model.geometry import Geometry
from xlbridge.statics.model.loads import Load
from xlbridge.statics.model.structure import Structure
from xlbridge.statics.moving.extremes import extremes
from xlbridge.statics.moving.trains import MovingLoad
from xlbridge.statics.solver.solved_model import SolvedModel

_LEAST, _GREATEST = 0, 1

_Changes = dict[tuple[int, int], list[tuple[int, float]]]
"""By the side that counters make worse and the bar: each diagonal that may go slack beside it, and the part of that
diagonal's force which the bar then gains."""


@dataclass(frozen=True)
class Counter:
    """A panel's second diagonal, from its left node to its right, and the greatest force that it takes over."""

    start: int
    end: int
    length: float
    force: float


@dataclass(frozen=True)
class Panel:
    """One that can have a counter, from node `start` to `end`. Its `diagonal` is a tie (Pratt) or a strut (Howe).

    `sides` has the forces in its posts and chords when both diagonals are tightened until it has a tension of 1.
    """

    diagonal: int
    is_tie: bool
    start: int
    end: int
    length: float
    sides: dict[int, float]

    def counter_name(self, g: Geometry) -> str:
        return f"{g.node_name(self.start)}-{g.node_name(self.end)}"


def counter_panels(model: SolvedModel) -> list[Panel]:
    require_truss(model)
    _refuse_divided_web(model.geometry)
    return list(_panels(model.geometry))


def refuse_unfit_for_counters(model: SolvedModel) -> None:
    if model.equilibrium.redundancy:
        raise InputError("structure: it needs counters, and these are calculated only for a determinate truss")
    _refuse_zigzag(model.geometry)


def with_acting(model: SolvedModel, panels: Sequence[Panel]) -> Structure:
    """The truss with each of these panels' counters in the place of its diagonal."""
    members = list(model.typed.members)
    for panel in panels:
        name = panel.counter_name(model.geometry)
        members[panel.diagonal] = members[panel.diagonal]._replace(name=name, start=panel.start, end=panel.end)
    return replace(model.typed, members=tuple(members))


def with_counters(model: SolvedModel, moving: MovingLoad, dead: Sequence[Load]) -> tuple[Floats, dict[int, Counter]]:
    """A row of each bar's least force and a row of its greatest; and the counters, by the diagonals they relieve.

    A Pratt diagonal takes only tension, and a Howe diagonal only compression. While one is slack its counter acts,
    and the panel's posts and chords change force too. Each is tried with and without each counter beside it. That
    gives its exact extreme on the side that counters make worse. On the side that they relieve, every trial is a safe
    bound, and the closest is taken.
    """
    g, panels = model.geometry, counter_panels(model)
    quantities = [bar_force(bar) for bar in range(len(g.length))]
    forces = np.array(extremes(model, moving, quantities, dead, Effect.N))
    counters: dict[int, Counter] = {}
    changes: _Changes = {}
    for panel in panels:
        diagonal = panel.diagonal
        slack_side, working_sign = (_LEAST, 1.0) if panel.is_tie else (_GREATEST, -1.0)
        reversed_force = float(forces[slack_side, diagonal])
        if reversed_force * working_sign < 0:
            taken_over = -reversed_force * panel.length / float(g.length[diagonal])
            counters[diagonal] = Counter(panel.start, panel.end, panel.length, taken_over)
            forces[forces[:, diagonal] * working_sign <= 0, diagonal] = 0.0
            for bar, share in panel.sides.items():
                changes.setdefault((slack_side, bar), []).append((diagonal, -share))
    if counters:
        refuse_unfit_for_counters(model)
        _correct_posts_and_chords(model, moving, dead, forces, changes)
    return forces + 0.0, counters  # adding 0 turns −0 into 0


def _correct_posts_and_chords(
    model: SolvedModel, moving: MovingLoad, dead: Sequence[Load], forces: Floats, changes: _Changes
) -> None:
    """Tries each bar with one and with both of the counters beside it acting, and mends its extremes in `forces`."""
    trials = [
        (side, bar, acting)
        for (side, bar), beside in changes.items()
        for count in (1, 2)
        for acting in combinations(beside, count)
    ]
    found = extremes(model, moving, [bar_force(bar, *acting) for _, bar, acting in trials], dead, Effect.N)
    for trial, (side, bar, _) in enumerate(trials):
        toward_side, other_side = (min, _GREATEST) if side == _LEAST else (max, _LEAST)
        forces[side, bar] = toward_side(forces[side, bar], found[side][trial])
        if (other_side, bar) not in changes:
            forces[other_side, bar] = toward_side(forces[other_side, bar], found[other_side][trial])


def _refuse_divided_web(g: Geometry) -> None:
    """No post may end at a node that has bars passing both above and below it."""
    lying = ~g.is_upright
    (x1, y1), x2, slope = g.xy[g.i[lying]].T, g.xy[g.j[lying], 0], g.sin[lying] / g.cos[lying]
    for node in np.unique(g.ends[g.is_upright]).tolist():
        x, y = g.xy[node]
        above = (y1 + slope * (x - x1) - y)[(x1 - g.tolerance <= x) & (x <= x2 + g.tolerance)]
        if (above > g.tolerance).any() and (above < -g.tolerance).any():
            raise InputError(
                "structure: node {node} is inside the web, as in a K or a Baltimore truss, "
                "and counters are calculated only for a Pratt or a Howe: use XB_ENVELOPE",
                node=g.node_name(node),
            )


def _refuse_zigzag(g: Geometry) -> None:
    """One diagonal may lean the other way, as that of a centre panel can."""
    are_ties = [panel.is_tie for panel in _panels(g)]
    if min(are_ties.count(True), are_ties.count(False)) > 1:
        raise InputError(
            "structure: its diagonals lean both ways, as in a Warren truss with posts, "
            "so they take both signs and have no counters: use XB_ENVELOPE"
        )


def _panels(g: Geometry) -> Iterator[Panel]:
    """Each lone diagonal a–b between two posts, a–c and b–d. Its counter would run from c to d."""
    bar_at = {frozenset(ends): bar for bar, ends in enumerate(zip(g.i.tolist(), g.j.tolist(), strict=True))}
    is_post, is_tie = g.is_upright, leans_as_pratt(g)
    along_a_post: dict[int, list[int]] = {}
    for i, j in zip(g.i[is_post].tolist(), g.j[is_post].tolist(), strict=True):
        along_a_post.setdefault(i, []).append(j)
        along_a_post.setdefault(j, []).append(i)

    for diagonal in np.flatnonzero(~is_post).tolist():
        a, b = int(g.i[diagonal]), int(g.j[diagonal])
        for c, d in product(along_a_post.get(a, ()), along_a_post.get(b, ())):
            left_post, right_post = g.xy[c, 1] - g.xy[a, 1], g.xy[b, 1] - g.xy[d, 1]
            # The tension coefficients N/L of the four sides that balance one of 1 in each diagonal.
            coefficients = {
                frozenset((a, d)): -1.0,
                frozenset((c, b)): -1.0,
                frozenset((a, c)): -right_post / left_post,
                frozenset((b, d)): -left_post / right_post,
            }
            is_closed = left_post * right_post > 0 and all(ends in bar_at for ends in coefficients)
            if is_closed and frozenset((c, d)) not in bar_at:
                sides = {
                    bar_at[ends]: float(coefficient * g.length[bar_at[ends]] / g.length[diagonal])
                    for ends, coefficient in coefficients.items()
                }
                length = float(np.hypot(*(g.xy[d] - g.xy[c])))
                yield Panel(diagonal, bool(is_tie[diagonal]), c, d, length, sides)
