"""Arches as structures: supports A and B, and the crown C."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import Literal

import numpy as np

from xlbridge import limits
from xlbridge.errors import InputError
from xlbridge.statics.arrays import Floats
from xlbridge.statics.model.curves import Curve, Inertia, Point, Shape
from xlbridge.statics.model.structure import Member, Node, Structure, Support, SupportKind
from xlbridge.statics.round_off import NEAR

Hinges = Literal["three", "two", "fixed"]

_AGREEMENT = 0.005  # a span or a rise may differ from a typed axis by this part of itself
_FLATTEST, _STEEPEST = 1e-6, 1e3  # rise over span


def curved_arch(
    span: float, rise: float, shape: Shape, hinges: Hinges, ei: float | None, ea: float | None, inertia: Inertia | None
) -> Structure:
    """Two curved beams. Unless told otherwise, each shape has the inertia that its classical formulas assume."""
    check_proportions(span, rise)
    if shape == "circle" and rise > span / 2:
        raise InputError(
            "rise: a circle's is at most half the span, {half:g}: lower it, or use a parabola", half=span / 2
        )
    inertia = inertia or ("secant" if shape == "parabola" else "constant")
    bulge = _bulge_of_half(span, rise, shape)
    points = (0.0, 0.0), (span / 2, rise), (span, 0.0)
    return _through(points, 1, hinges, ei, ea, [Curve(shape, a, b, bulge, inertia) for a, b in pairwise(points)])


def _bulge_of_half(span: float, rise: float, shape: Shape) -> float:
    """How far the axis is above the chord from a springing to the crown, at a quarter of the span."""
    if shape != "circle":
        return rise / 4
    radius = span**2 / (8 * rise) + rise / 2
    quarter = span / 4
    below_crown = quarter**2 / (radius + math.sqrt(radius**2 - quarter**2))  # R − √(R² − x²), with no digits lost
    return rise / 2 - below_crown


def check_proportions(span: float, rise: float) -> None:
    if not _FLATTEST <= rise / span <= _STEEPEST:
        raise InputError(
            "rise: {rise:g} makes no arch of a span of {span:g}: give both in the same unit", rise=rise, span=span
        )


def jointed_arch(x: Floats, y: Floats, bulges: Floats) -> Structure:
    """Three hinges, and a parabola from each point to the next. One too flat to tell from its chord is straight."""
    points = list(zip(x.tolist(), y.tolist(), strict=True))
    curves = [
        Curve("parabola", a, b, bulge) if abs(bulge) > 2 * NEAR * math.dist(a, b) else None
        for (a, b), bulge in zip(pairwise(points), bulges.tolist(), strict=True)
    ]
    return _through(points, len(points) // 2, "three", None, None, curves)


def typed_arch(
    points: Sequence[Point], crown: float | None, hinges: Hinges, ei: float | None, ea: float | None
) -> Structure:
    """Straight beams through the points, with the crown at x = `crown`, or else at the top."""
    limits.check_limit(len(points), limits.MEMBERS, "points", "give fewer in shape")
    x, y = np.array(points).T
    near = NEAR * (x[-1] - x[0])
    crown = _top(points, near) if crown is None else crown
    if not x[0] + near < crown < x[-1] - near:
        raise InputError(
            "crown: x = {crown:g} is not between the springings ({start:g} and {end:g})",
            crown=crown,
            start=x[0],
            end=x[-1],
        )
    left = [point for point in points if point[0] < crown - near]
    right = [point for point in points if point[0] > crown + near]
    axis = [*left, (crown, float(np.interp(crown, x, y))), *right]
    return _through(axis, len(left), hinges, ei, ea, [None] * (len(axis) - 1))


def check_size(arch: Structure, span: float, rise: float) -> None:
    """Refuse a span or a rise that contradicts a typed axis. The rise may be from the chord or either springing."""
    a, b, c = arch.nodes[0], arch.nodes[-1], next(node for node in arch.nodes if node.name == "C")
    if span and abs(span - (b.x - a.x)) > _AGREEMENT * span:
        raise InputError(
            "span: the typed axis spans {typed:g}, not {span:g}: mend one, or give 0", typed=b.x - a.x, span=span
        )
    chord = a.y + (b.y - a.y) * (c.x - a.x) / (b.x - a.x)
    rises = [c.y - level for level in (chord, a.y, b.y)]
    if rise and all(abs(rise - each) > _AGREEMENT * rise for each in rises):
        raise InputError(
            "rise: the crown of the typed axis, at x = {x:g}, is {typed:g} above its chord, not {rise:g}: "
            "mend one, or give 0",
            x=c.x,
            typed=c.y - chord,
            rise=rise,
        )


def _top(points: Sequence[Point], near: float) -> float:
    """The x of the highest point, or the middle of a level top. If that is an end, height is from the chord."""
    x, y = np.array(points).T
    above_chord = y - np.interp(x, x[[0, -1]], y[[0, -1]])
    if above_chord.max() <= near:
        raise InputError("shape: no point is above the line between the springings: y is measured upward")
    height = y if y.max() > max(y[0], y[-1]) + near else above_chord
    top = x[height >= height.max() - near]
    return float(top[0] + top[-1]) / 2


def _through(
    points: Sequence[Point],
    crown: int,
    hinges: Hinges,
    ei: float | None,
    ea: float | None,
    curves: Sequence[Curve | None],
) -> Structure:
    names = {0: "A", crown: "C", len(points) - 1: "B"}
    nodes = [Node(names.get(k, f"P{k}"), *point) for k, point in enumerate(points)]
    members = [
        Member(f"{a.name}-{b.name}", k, k + 1, True, ei, ea, curve=curves[k])
        for k, (a, b) in enumerate(pairwise(nodes))
    ]
    kind: SupportKind = "fixed" if hinges == "fixed" else "pin"
    return Structure(
        nodes=tuple(nodes),
        members=tuple(members),
        supports=(Support(0, kind), Support(len(nodes) - 1, kind)),
        hinges=frozenset([crown] if hinges == "three" else []),
        deck=tuple(range(len(nodes))),
    )
