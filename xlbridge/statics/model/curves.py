"""The true axis of a curved beam: a parabola or an arc of a circle, as a function of x."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from xlbridge.errors import InputError
from xlbridge.statics.arrays import Floats
from xlbridge.statics.round_off import NEAR

Shape = Literal["parabola", "circle"]
Inertia = Literal["constant", "secant"]
Point = tuple[float, float]

_GAUSS_POINTS, _GAUSS_WEIGHTS = np.polynomial.legendre.leggauss(16)


@dataclass(frozen=True)
class Curve:
    """From `left` to `right`, passing `rise` above the middle of its chord (below, if negative).

    With a `secant` inertia, EI is the beam's own where the axis is level and grows as 1/cos φ.
    """

    shape: Shape
    left: Point
    right: Point
    rise: float
    inertia: Inertia = "constant"

    def __post_init__(self) -> None:
        chord = math.dist(self.left, self.right)
        if self.run <= NEAR * chord:
            raise InputError("an upright beam cannot be curved: divide it into straight beams")
        if abs(self.rise) <= NEAR * chord:
            raise InputError(
                "a rise of {rise:g} leaves the beam straight: give a larger one, or no curve", rise=self.rise
            )
        if self.shape == "circle":
            over_centre = math.copysign(1, self.rise) * self._centre[1] + abs(self._climb) / 2
            if over_centre > NEAR * chord:
                raise InputError(
                    "with a rise of {rise:g} the circle turns past the vertical: give a smaller one", rise=self.rise
                )

    @property
    def run(self) -> float:
        return self.right[0] - self.left[0]

    def height(self, x: ArrayLike) -> Floats:
        u = self._from_middle(x)
        middle = (self.left[1] + self.right[1]) / 2
        if self.shape == "parabola":
            return middle + self._climb * u / self.run + self.rise * (1 - (2 * u / self.run) ** 2)
        end, end_y, fall, above = self._on_circle(u)
        both = above + end_y - self._centre[1]
        return middle + end_y + np.divide(fall, both, out=np.zeros_like(u), where=(u != end) & (both != 0))

    def tangent(self, x: ArrayLike) -> tuple[Floats, Floats]:
        """cos φ and sin φ, walking to the right."""
        u = self._from_middle(x)
        if self.shape == "parabola":
            along, up = np.ones_like(u), self._climb / self.run - 8 * self.rise * u / self.run**2
        else:
            along, up = np.abs(self._on_circle(u)[3]), math.copysign(1, self.rise) * (self._centre[0] - u)
        return along / np.hypot(along, up), up / np.hypot(along, up)

    def curvature(self, cos: Floats) -> Floats:
        """1/ρ where the slope has this cos φ. It is positive for an arch."""
        if self.shape == "parabola":
            return 8 * self.rise / self.run**2 * cos**3
        return np.full_like(cos, math.copysign(1 / self._radius, self.rise))

    def points(self, parts: int) -> Floats:
        """Rows of x, y from end to end: a parabola at equal steps of x, and a circle at equal angles."""
        x = np.linspace(self.left[0], self.right[0], parts + 1)
        if self.shape == "circle":
            cos, sin = self.tangent(x[[0, -1]])
            first, last = np.arctan2(sin, cos)
            sines = np.sin(np.linspace(first, last, parts + 1))
            x[1:-1] = (x[0] + self.run * (sines - sines[0]) / (sines[-1] - sines[0]))[1:-1]
        return np.column_stack([x, self.height(x)])

    def short_lengths(self, start: float, end: float) -> tuple[Floats, Floats, Floats]:
        """Gauss's points for integrating along the curve between two x: each one's x, and the run and rise that it
        stands for. A circle is divided by angle, as it may be vertical, and either curve is cut where it is level."""
        first, last = (float(np.arctan2(*self.tangent(x)[::-1])) for x in (start, end))
        if self.shape == "parabola":
            level = start + (end - start) * math.tan(first) / (math.tan(first) - math.tan(last) or 1.0)
            x, run = _gauss_points([start, level, end] if first * last < 0 else [start, end])
            cos, sin = self.tangent(x)
            return x, run, run * sin / cos
        slope, turn = _gauss_points([first, 0.0, last] if first * last < 0 else [first, last])
        radius = math.copysign(self._radius, self.rise)
        x = start - radius * (np.sin(slope) - math.sin(first))
        return x, -radius * turn * np.cos(slope), -radius * turn * np.sin(slope)

    @property
    def _climb(self) -> float:
        return self.right[1] - self.left[1]

    def _from_middle(self, x: ArrayLike) -> Floats:
        return np.asarray(np.minimum(np.maximum(np.subtract(x, self.left[0]), 0.0), self.run) - self.run / 2)

    @cached_property
    def _centre(self) -> Point:
        """From the middle of the chord."""
        y = (self.rise**2 - (self.run**2 + self._climb**2) / 4) / (2 * self.rise)
        return -y * self._climb / self.run, y

    @property
    def _radius(self) -> float:
        return math.hypot(self._centre[0], self._centre[1] - self.rise)

    def _on_circle(self, u: Floats) -> tuple[Floats, Floats, Floats, Floats]:
        """The nearer end, the change in (y − y₀)² from there, and y − y₀. So a vertical end loses no digits."""
        side = np.where(u < 0, -0.5, 0.5)
        end, end_y = side * self.run, side * self._climb
        fall = (end - u) * (end + u - 2 * self._centre[0])
        above = np.copysign(np.sqrt(np.maximum((end_y - self._centre[1]) ** 2 + fall, 0)), self.rise)
        return end, end_y, fall, above


def _gauss_points(edges: list[float]) -> tuple[Floats, Floats]:
    """The points and weights in each stretch between some edges."""
    starts, halves = np.array(edges[:-1])[:, None], np.diff(edges)[:, None] / 2
    return (starts + halves * (1 + _GAUSS_POINTS)).ravel(), (halves * _GAUSS_WEIGHTS).ravel()
