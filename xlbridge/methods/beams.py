"""Simple, overhanging, Gerber and continuous beams."""

from bisect import bisect_right
from collections.abc import Sequence
from itertools import accumulate, pairwise
from typing import Literal, NamedTuple

import numpy as np

from xlbridge import limits
from xlbridge.errors import InputError, located
from xlbridge.methods.lists import one_for_each
from xlbridge.statics.model.deck import NO_BEAM, Path
from xlbridge.statics.model.structure import Member, Node, Spring, Structure, Support, SupportKind
from xlbridge.statics.model.tapers import Taper, TaperShape
from xlbridge.statics.round_off import NEAR, tidy

End = SupportKind | Literal["free"] | float
"""What holds a span's end. A number is the stiffness of a vertical spring."""


class Haunch(NamedTuple):
    """The depth varies from that of `ei` at x = `start` to the span's own at x = `end`, which may be on either side."""

    start: float
    end: float
    ei: float
    shape: TaperShape = "straight"


def letters(index: int) -> str:
    """A, B, … Z, AA, AB, … for 0, 1, …"""
    return (letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def beam(
    spans: Sequence[float],
    hinges: Sequence[float] = (),
    ei: Sequence[float] = (),
    supports: Sequence[End] = (),
    cross_beams: Sequence[float] = (),
    haunches: Sequence[Haunch] = (),
) -> Structure:
    """A level beam from x = 0. Span ends are A, B, …; hinges H1, H2, …; cross-beams X1, X2, …; and the ends of
    haunches T1, T2, …"""
    limits.check_limit(len(spans) + len(hinges) + len(cross_beams), limits.MEMBERS, "members", "use fewer")
    if len(ei) not in (0, 1, len(spans)):
        raise InputError(
            "ei: there are {given} values for {spans} spans: give one, or one for each", given=len(ei), spans=len(spans)
        )
    if len(supports) not in (0, len(spans) + 1):
        raise InputError(
            "supports: there are {given} words for {ends} span ends: give one for each",
            given=len(supports),
            ends=len(spans) + 1,
        )
    ends = [0.0, *accumulate(spans)]
    names = {x: letters(index) for index, x in enumerate(ends)}
    if len(names) < len(ends):
        raise InputError("spans: one is too short beside the others to count: remove it")
    with located("hinges"):
        hinged = _add_nodes(names, hinges, "H")
    with located("cross_beams"):
        bearing = _add_nodes(names, cross_beams, "X")

    with located("haunches"):
        _add_nodes(names, [at for haunch in haunches for at in (haunch.start, haunch.end)], "T")

    x = sorted(names)
    node = {at: index for index, at in enumerate(x)}
    span_ei: Sequence[float | None] = one_for_each(ei or [None], len(spans), "ei")
    members = []
    for left, right in pairwise(x):
        span = bisect_right(ends, left) - 1
        name = f"{names[left]}-{names[right]}"
        members.append(Member(name, node[left], node[right], is_beam=True, ei=span_ei[span]))
    with located("haunches"):
        for haunch in haunches:
            _deepen(members, _path(x), ends, haunch)
    kinds: Sequence[End] = supports or ["pin" if at == 0 else "roller" for at in ends]
    rigid, springs = _held({node[at]: kind for at, kind in zip(ends, kinds, strict=True)})
    return Structure(
        nodes=tuple(Node(names[at], at, 0.0) for at in x),
        members=tuple(members),
        supports=rigid,
        hinges=frozenset(node[at] for at in hinged),
        deck=tuple(range(len(x))),
        cross_beams=frozenset(node[at] for at in bearing),
        springs=springs,
    )


def _held(ends: dict[int, End]) -> tuple[tuple[Support, ...], tuple[Spring, ...]]:
    """If nothing else holds a beam on springs lengthwise, an upright roller at the first spring does."""
    supports = [Support(node, end) for node, end in ends.items() if isinstance(end, str) and end != "free"]
    springs = [Spring(node, ky=end) for node, end in ends.items() if not isinstance(end, str)]
    if springs and all(support.slides for support in supports):
        supports.append(Support(springs[0].node, "roller", angle=90))
    return tuple(sorted(supports, key=lambda support: support.node)), tuple(springs)


def _deepen(members: list[Member], path: Path, span_ends: Sequence[float], haunch: Haunch) -> None:
    """Gives each member within the haunch its part of it."""
    start, end = path.snap(haunch.start), path.snap(haunch.end)
    left, right = sorted((start, end))
    within = [index for index, at in enumerate(path.x[:-1]) if left <= at < right]
    if not within or any(left < at < right for at in span_ends):
        raise InputError(
            "the one from x = {start:g} to {end:g} must lie within one span: give one on each side of a pier",
            start=start,
            end=end,
        )
    span_ei = members[within[0]].ei
    if span_ei is None:
        raise InputError("a haunch runs out at its span's own EI: give ei")
    if any(members[index].taper for index in within):
        raise InputError("two of them overlap near x = {x:g}: shorten one", x=end)
    whole = Taper(haunch.shape, haunch.ei, span_ei)
    for index in within:
        along_haunch = (np.array(path.x[index : index + 2]) - start) / (end - start)
        first, second = tidy(whole.ei(along_haunch)).tolist()
        shallowest = float(tidy(min(haunch.ei, span_ei)))
        has_vertex_beyond = haunch.shape == "parabola" and shallowest < min(first, second)
        taper = Taper(haunch.shape, first, second, shallowest if has_vertex_beyond else None)
        members[index] = members[index]._replace(ei=first, taper=taper)


def _path(x: list[float]) -> Path:
    return Path(list(range(len(x))), x, [NO_BEAM] * (len(x) - 1), NEAR * x[-1])


def _add_nodes(names: dict[float, str], positions: Sequence[float], prefix: str) -> list[float]:
    """Name a node at each position that has none yet, and return the nodes' x."""
    path = _path(sorted(names))
    found: list[float] = []
    for at in sorted(map(path.snap, positions)):
        if not found or at - found[-1] > path.tolerance:
            found.append(at)
    new = [at for at in found if at not in names]
    names.update({at: f"{prefix}{number}" for number, at in enumerate(new, 1)})
    return found
