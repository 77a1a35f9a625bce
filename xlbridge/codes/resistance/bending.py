"""The design moment of a layered section under a factored axial force, and its N–M diagram."""

import math
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from xlbridge.codes.resistance.bending_rules import BendingRules
from xlbridge.errors import InputError
from xlbridge.methods.concrete.bisection import bisect
from xlbridge.methods.concrete.layered import LayeredSection
from xlbridge.methods.concrete.ultimate import Failure, UltimateSection
from xlbridge.statics.round_off import NEAR

_TRANSITION_STEPS = 32


@dataclass(frozen=True)
class DesignPoint:
    """A failure, and the factor φ on both of its forces."""

    nominal: Failure
    factor: float

    @property
    def axial(self) -> float:
        return self.factor * self.nominal.axial

    @property
    def moment(self) -> float:
        return self.factor * self.nominal.moment


class DesignCurve:
    """Half of the N–M diagram: the failures with the top compressed.

    It is followed by t = c/(c + h), where c is the neutral axis's depth: t is 0 in pure tension, and 1 in pure
    compression.
    """

    def __init__(self, section: LayeredSection, rules: BendingRules) -> None:
        self._rules, self._depth = rules, section.depth
        self._section = UltimateSection(section, rules.concrete, rules.steel, rules.modulus)

    def at(self, t: float) -> DesignPoint:
        failure = self._section.failure(self._depth * t / (1 - t) if t < 1 else math.inf)
        return DesignPoint(failure, self._rules.factor(failure.steel_strain))

    def under(self, axial: float) -> DesignPoint:
        """Where the curve folds back and has several moments for one force, the least: above it lies a failure."""
        for end in self.at(0.0), self.at(1.0):
            if abs(axial - end.axial) <= NEAR * abs(axial):
                return end
        bounds = [0.0, *(self._turning_points if axial < 0 else []), 1.0]
        found = [self._crossing(axial, low, high) for low, high in pairwise(bounds)]
        return min(filter(None, found), key=lambda point: point.moment)

    def _crossing(self, axial: float, low: float, high: float) -> DesignPoint | None:
        starts_above = self.at(low).axial > axial
        if starts_above == (self.at(high).axial > axial):
            return None
        return self.at(bisect(lambda t: (self.at(t).axial > axial) != starts_above, low, high))

    @cached_property
    def _turning_points(self) -> list[float]:
        """Where φ·Pn turns back. It can, while φ falls: in a T, Pn grows slowly once the block has left the flange."""
        if not self._rules.factor_line:
            return []
        end, start = (self._where_strain_is(strain) for strain, _ in self._rules.factor_line)
        step = (end - start) / _TRANSITION_STEPS
        places = [start + k * step for k in range(-1, _TRANSITION_STEPS + 2)]
        forces = [self.at(t).axial for t in places]
        return sorted(
            self._extreme(places[k - 1], places[k + 1], is_peak=forces[k] > forces[k - 1])
            for k in range(1, len(places) - 1)
            if (forces[k] > forces[k - 1]) != (forces[k + 1] > forces[k])
        )

    def _where_strain_is(self, strain: float) -> float:
        return bisect(lambda t: self.at(t).nominal.steel_strain < strain, 0.0, 1.0)

    def _extreme(self, low: float, high: float, is_peak: bool) -> float:
        return bisect(lambda t: (self.at(t + NEAR).axial < self.at(t).axial) == is_peak, low, high)


class Interaction:
    """The whole diagram of a section that has bars. `tension` and `compression` are the greatest forces, as sizes."""

    def __init__(self, section: LayeredSection, rules: BendingRules) -> None:
        if not section.bars:
            raise InputError("bars: there are none, and these rules do not cover plain concrete: give some")
        self._sagging = DesignCurve(section, rules)
        self._hogging = DesignCurve(section.upside_down(), rules)
        self.tension = self._sagging.at(0.0).axial
        self.compression = -rules.compression_cap * self._sagging.at(1.0).axial

    def under(self, axial: float) -> tuple[DesignPoint, DesignPoint]:
        """Sagging and hogging, each with its moment positive in its own sense."""
        if not -self.compression * (1 + NEAR / 2) <= axial <= self.tension * (1 + NEAR / 2):
            raise InputError(
                "axial: {axial:g} is more than the section can carry, which is from {compression:g} in compression "
                "to {tension:g} in tension: check the force, or strengthen the section",
                axial=axial,
                compression=-self.compression,
                tension=self.tension,
            )
        return self._sagging.under(axial), self._hogging.under(axial)

    def forces(self, count: int) -> list[float]:
        """From the greatest tension to the greatest compression, in even steps on each side of 0."""
        steps = count - 1
        pulls = min(max(round(steps * self.tension / (self.tension + self.compression)), 1), steps - 1)
        pushes = steps - pulls
        tensions = [self.tension * k / pulls for k in range(pulls, 0, -1)]
        return [*tensions, 0.0, *(-self.compression * k / pushes for k in range(1, pushes + 1))]
