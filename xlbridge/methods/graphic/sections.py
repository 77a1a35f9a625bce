"""For each bar, the section that gives its force from one equation (Troya, §132 and §135)."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from xlbridge.errors import InputError
from xlbridge.methods.graphic.cuts import Cut, Cuts
from xlbridge.methods.graphic.forces import require_determinate
from xlbridge.statics.arrays import Bools
from xlbridge.statics.model.geometry import Geometry
from xlbridge.statics.solver.solved_model import SolvedModel

Point = tuple[float, float]

_PARALLEL = 1e-12  # the sine of the angle between two bars
_LEAST_LEVER = 1e-7
_CONCURRENT = 1e-3  # a bar may miss a moment centre by this part of the geometry's tolerance


@dataclass(frozen=True)
class RitterSection:
    """A cut through `bars`, the first of which is sought, and the nodes `left` of it.

    The forces in the bars `known` come from earlier sections. All the other bars either pass through `centre`,
    and then N = M / `lever`; or are square to `normal`, and then N = V / `lever`. M is the clockwise moment, and
    V the component along `normal`, of the forces on the left part.
    """

    bars: Cut
    known: Cut
    left: Bools
    centre: Point | None
    normal: Point
    lever: float


def sections(model: SolvedModel) -> dict[int, RitterSection]:
    """By bar, each after those that it needs. A bar that no section reaches is left out."""
    require_determinate(model)
    g, cuts = model.geometry, Cuts(model.geometry)
    found: dict[int, RitterSection] = {}
    waiting = {bar: list(cuts.short(bar)) for bar in range(len(g.length))}

    def isolate(bars: Iterable[int], known: set[int]) -> set[int]:
        """Moves those of the bars that have a section from `waiting` to `found`, and returns them."""
        best = {bar: _best(g, cuts, waiting[bar], known) for bar in bars}
        new = {bar: section for bar, section in best.items() if section}
        found.update(new)
        for bar in new:
            del waiting[bar]
        return set(new)

    # First the cuts through three bars or round a joint, then those through four, and last those that need the
    # force of another bar. A bar is tried again only when one that it is cut with has just been found.
    isolate(waiting, known=set())
    for bar, candidates in waiting.items():
        candidates.extend(cuts.long(bar))
    isolate(waiting, known=set())
    just_found = set(found)
    while just_found:
        helped = [bar for bar, candidates in waiting.items() if not all(map(just_found.isdisjoint, candidates))]
        just_found = isolate(helped, known=set(found))
    return found


def section_of(model: SolvedModel, found: dict[int, RitterSection], bar: int) -> RitterSection:
    if bar not in found:
        raise InputError(
            "structure: no section through up to four bars, or round a joint, isolates {name}: "
            "use XB_CREMONA or XB_BAR_FORCES",
            name=model.typed.members[bar].name,
        )
    return found[bar]


def centre_node(g: Geometry, section: RitterSection) -> int | None:
    """The node at the moment centre, if there is one."""
    if section.centre is None:
        return None
    near = np.flatnonzero(np.abs(g.xy - section.centre).max(axis=1) <= g.tolerance)
    return int(near[0]) if len(near) else None


def _best(g: Geometry, cuts: Cuts, tried: list[Cut], known: set[int]) -> RitterSection | None:
    """An upright cut if there is one, as the text draws them, and otherwise the shortest."""

    def rank(cut: Cut) -> tuple[bool, int]:
        starts, ends = zip(*(cuts.ends[bar] for bar in cut), strict=True)
        is_upright = max(g.xy[node, 0] for node in starts) + g.tolerance < min(g.xy[node, 0] for node in ends)
        return not is_upright, len(cut)

    for cut in sorted(tried, key=rank):
        if section := _section(g, cut, known, cuts.left_part(cut)):
            return section
    return None


def _section(g: Geometry, cut: Cut, known: set[int], left: Bools) -> RitterSection | None:
    """Moments about the point where the other unknown bars meet or, if they are parallel, forces square to them.

    None if they do neither, or if the bar that is sought drops out of that equation too.
    """
    bar, others = cut[0], [other for other in cut[1:] if other not in known]
    given = tuple(other for other in cut[1:] if other in known)
    pull = 1.0 if left[g.i[bar]] else -1.0
    cos, sin = (g.cos[others[0]], g.sin[others[0]]) if others else (g.sin[bar], -g.cos[bar])
    crossing = [other for other in others if abs(cos * g.sin[other] - sin * g.cos[other]) > _PARALLEL]

    if crossing:
        centre = _meeting(g, others[0], crossing[0])
    elif len(others) == 1 and abs(sin) > _PARALLEL:
        centre = _far_end(g, others[0], bar)
    else:
        sign = math.copysign(1.0, cos if abs(cos) > _PARALLEL else -sin)
        normal = -sin * sign, cos * sign
        lever = -pull * float(g.cos[bar] * normal[0] + g.sin[bar] * normal[1])
        return RitterSection(cut, given, left, None, normal, lever) if abs(lever) > _LEAST_LEVER else None

    if len(others) > 2 and any(abs(_arm(g, other, centre)) > _CONCURRENT * g.tolerance for other in others):
        return None
    lever = pull * _arm(g, bar, centre)
    if abs(lever) <= _LEAST_LEVER * g.unit_length:
        return None
    return RitterSection(cut, given, left, centre, (0.0, 1.0), lever)


def _arm(g: Geometry, bar: int, centre: Point) -> float:
    """The counter-clockwise moment of a unit force along the bar, from left to right."""
    x, y = g.xy[g.i[bar]].tolist()
    return float((x - centre[0]) * g.sin[bar] - (y - centre[1]) * g.cos[bar])


def _meeting(g: Geometry, a: int, b: int) -> Point:
    shared = {g.i[a], g.j[a]} & {g.i[b], g.j[b]}
    x, y = g.xy[min(shared, default=g.i[a])].tolist()
    if shared:
        return x, y
    along = _arm(g, b, (x, y)) / (g.cos[a] * g.sin[b] - g.sin[a] * g.cos[b])
    return float(x + along * g.cos[a]), float(y + along * g.sin[a])


def _far_end(g: Geometry, other: int, bar: int) -> Point:
    """The end of the other bar that is farther from this one's line."""
    ends = [(x, y) for x, y in g.xy[[g.i[other], g.j[other]]].tolist()]
    return max(ends, key=lambda end: abs(_arm(g, bar, end)))
