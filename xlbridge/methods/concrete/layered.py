"""Any section that is symmetric about the plane of bending: a stack of trapezoids, with layers of bars.

Depths z are measured down from the top. A box is a stack too: its webs are one layer, as wide as their sum.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

from xlbridge.errors import InputError
from xlbridge.methods.concrete.ideal_section import IdealSection
from xlbridge.methods.concrete.section import USUAL_RATIO


@dataclass(frozen=True)
class Layer:
    """A trapezoid of concrete, between the depths `top` and `bottom`."""

    top: float
    bottom: float
    top_width: float
    bottom_width: float

    @property
    def flare(self) -> float:
        """How fast the width grows with the depth."""
        return (self.bottom_width - self.top_width) / (self.bottom - self.top)

    def width_at(self, z: float) -> float:
        return self.top_width + self.flare * (z - self.top)

    def moments(self, down_to: float, about: float) -> tuple[float, float, float]:
        """∫dA, ∫(z − about) dA and ∫(z − about)² dA of its part above a depth. Simpson's rule is exact for them."""
        end = min(self.bottom, down_to)
        area = first = second = 0.0
        if end > self.top:
            for z, weight in (self.top, 1), ((self.top + end) / 2, 4), (end, 1):
                strip = self.width_at(z) * weight * (end - self.top) / 6
                area += strip
                first += strip * (z - about)
                second += strip * (z - about) ** 2
        return area, first, second


@dataclass(frozen=True)
class Bars:
    """All the bars at one depth."""

    area: float
    depth: float


def stacked(rows: Iterable[tuple[float, float, float]]) -> tuple[Layer, ...]:
    """Layers from the top down, each given by its width, its own depth and the width at its bottom."""
    layers: list[Layer] = []
    for width, depth, bottom_width in rows:
        top = layers[-1].bottom if layers else 0.0
        if top + depth > top:
            layers.append(Layer(top, top + depth, width, bottom_width))
    return tuple(layers)


@dataclass(frozen=True)
class LayeredSection(IdealSection):
    """`layers` run from the top down, and `ratio` is n = Es/Ec."""

    layers: tuple[Layer, ...]
    bars: tuple[Bars, ...] = ()
    ratio: float = USUAL_RATIO

    def __post_init__(self) -> None:
        if self.steel >= self.concrete_area:
            raise InputError(
                "bars: their area, {steel:g}, is not less than the section's, {area:g}: "
                "give the bars and the outline in the same unit of length",
                steel=self.steel,
                area=self.concrete_area,
            )

    @property
    def depth(self) -> float:
        return self.layers[-1].bottom

    @property
    def steel(self) -> float:
        return sum(bars.area for bars in self.bars)

    @property
    def concrete_area(self) -> float:
        return self.concrete_moments(self.depth, 0.0)[0]

    @cached_property
    def area(self) -> float:
        return self.ideal_moments(self.depth, 0.0)[0]

    @cached_property
    def centroid(self) -> float:
        """From the top."""
        return self.ideal_moments(self.depth, 0.0)[1] / self.area

    @cached_property
    def inertia(self) -> float:
        """About the centroid."""
        return self.ideal_moments(self.depth, self.centroid)[2]

    @property
    def drop(self) -> float:
        """How far the centroid lies below mid-depth."""
        return self.centroid - self.depth / 2

    def concrete_moments(self, down_to: float, about: float) -> tuple[float, float, float]:
        """The area of the concrete above a depth, and its first and second moments about another."""
        area, first, second = map(sum, zip(*(layer.moments(down_to, about) for layer in self.layers), strict=True))
        return area, first, second

    def ideal_moments(self, down_to: float, about: float) -> tuple[float, float, float]:
        """The same with n times all the steel: the ideal section, if it is cracked below `down_to`."""
        area, first, second = self.concrete_moments(down_to, about)
        for bars in self.bars:
            ideal, lever = self.ratio * bars.area, bars.depth - about
            area, first, second = area + ideal, first + ideal * lever, second + ideal * lever**2
        return area, first, second

    def upside_down(self) -> "LayeredSection":
        layers = stacked((each.bottom_width, each.bottom - each.top, each.top_width) for each in reversed(self.layers))
        bars = tuple(Bars(each.area, self.depth - each.depth) for each in self.bars)
        return LayeredSection(layers, bars, self.ratio)
