"""Winkler's criterion: which axle, standing on a section of a simple span, makes its moment a maximum.

With G the load on the span, G₁ the part left of the section and P the axle on it, the moment stops growing
as P crosses the section if G₁ ≤ G·a/l ≤ G₁ + P.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from xlbridge.errors import InputError, Keyword
from xlbridge.statics.moving.trains import RIGHTWARD, Scope, Train
from xlbridge.statics.round_off import NEAR, ROUND_OFF


@dataclass(frozen=True)
class Trial:
    """One axle on the section. `share` is G·a/l; loads include the train's factor."""

    axle: int
    direction: int
    load: float
    left: float
    total: float
    share: float
    moment: float

    @property
    def is_critical(self) -> bool:
        round_off = ROUND_OFF * self.total
        return self.left - round_off <= self.share <= self.left + self.load + round_off


def trials(span: float, section: float, train: Train) -> Iterator[Trial]:
    """Each axle in turn, each way, at the shortest gaps: on a simple span no longer one gives a greater moment."""
    if not NEAR * span < section < span * (1 - NEAR):
        raise InputError(
            "at: x = {section:g} is not inside the span: give an x between 0 and {span:g}", section=section, span=span
        )
    if min(train.lane, train.footway, train.trailing, *(axle.load for axle in train.axles)) < 0:
        raise InputError("moving: Winkler's criterion is for downward loads: use XB_CRITICAL for this one")
    if train.within or any(axle.length for axle in train.axles):
        row = Keyword("range" if train.within else "patch")
        raise InputError('moving: Winkler\'s criterion cannot take a "{row}" row: use XB_CRITICAL', row=row)
    if train.only and Scope.MOMENT not in train.only:
        return
    loads = train.factor * np.array([axle.load for axle in train.axles])
    behind = np.cumsum([axle.gap for axle in train.axles])
    for direction in train.directions[:1] if train.is_symmetric else train.directions:
        for index, load in enumerate(loads.tolist()):
            x = section + direction * (behind[index] - behind)
            uniform = _uniform_loads(span, section, train, direction, x.tolist())
            on_span = loads * ((x > NEAR * span) & (x < span * (1 - NEAR)))
            is_left = direction * (np.arange(len(x)) - index) > 0
            point = train.factor * max(train.points, default=0.0)  # it stays on the section whatever the axles do
            ordinates = np.minimum(x * (span - section), section * (span - x)) / span
            total = on_span.sum() + uniform.left + uniform.right
            moment = on_span @ ordinates + uniform.moment + point * section * (span - section) / span
            left = on_span[is_left].sum() + uniform.left
            yield Trial(index + 1, direction, load, left, total, total * section / span, moment)


class _UniformLoads(NamedTuple):
    """Their weights left and right of the section, and their moment at it."""

    left: float
    right: float
    moment: float


def _uniform_loads(span: float, section: float, train: Train, direction: int, x: list[float]) -> _UniformLoads:
    """With the axles at x. A clear zone is a lane load taken off again."""
    head = x[-1] - direction * train.trailing_gap
    stretches = [
        (train.trailing, (0.0, head) if direction == RIGHTWARD else (head, span)),
        (train.lane, (0.0, span)),
        (train.footway / train.factor, (0.0, span)),  # the train's factor is not for the footway
    ]
    if train.clear_zone:
        ahead, behind = train.clear_zone
        edges = x[0] + direction * ahead, x[-1] - direction * behind
        stretches.append((-train.lane, (min(edges), max(edges))))
    left = right = moment = 0.0
    for load, ends in stretches:
        a, b = np.clip(ends, 0, section)  # the part left of the section, measured from the left support
        c, d = span - np.clip(ends, section, span)  # and the part right of it, from the right support
        left += load * (b - a)
        right += load * (c - d)
        moment += load * ((b**2 - a**2) * (span - section) + (c**2 - d**2) * section) / (2 * span)
    return _UniformLoads(train.factor * left, train.factor * right, train.factor * moment)
