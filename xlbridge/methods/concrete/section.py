"""A rectangle with a layer of steel near each face, and its ideal section."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

from xlbridge.errors import InputError
from xlbridge.methods.concrete.ideal_section import IdealSection

USUAL_RATIO = 15.0


@dataclass(frozen=True)
class Section(IdealSection):
    """`cover` is from each face to the centre of its bars, and `ratio` is n = Es/Ec."""

    width: float
    depth: float
    steel_bottom: float = 0.0
    steel_top: float = 0.0
    cover: float = 0.0
    ratio: float = USUAL_RATIO

    def __post_init__(self) -> None:
        if self.steel >= self.width * self.depth:
            raise InputError(
                "the steel's area, {steel:g}, is not less than the section's, {area:g}: "
                "give the steel, the width and the depth in the same unit of length",
                steel=self.steel,
                area=self.width * self.depth,
            )
        if self.steel and not 0 < self.cover <= self.depth / 2:
            raise InputError(
                "cover: {cover:g} must be more than 0 and at most half the depth, {half:g}: "
                "give the distance from a face to the centre of its bars",
                cover=self.cover,
                half=self.depth / 2,
            )

    @property
    def steel(self) -> float:
        return self.steel_bottom + self.steel_top

    @property
    def arm(self) -> float:
        """From mid-depth to either layer of steel."""
        return self.depth / 2 - self.cover

    @cached_property
    def area(self) -> float:
        """F = b·h + n·ΣAs."""
        return self.width * self.depth + self.ratio * self.steel

    @cached_property
    def drop(self) -> float:
        """How far the centroid lies below mid-depth."""
        return self.ratio * (self.steel_bottom - self.steel_top) * self.arm / self.area

    @property
    def centroid(self) -> float:
        """From the top."""
        return self.depth / 2 + self.drop

    @cached_property
    def inertia(self) -> float:
        """About the centroid."""
        concrete = self.width * self.depth * (self.depth**2 / 12 + self.drop**2)
        steel = self.steel_bottom * (self.arm - self.drop) ** 2 + self.steel_top * (self.arm + self.drop) ** 2
        return concrete + self.ratio * steel

    @property
    def least_plain_kern(self) -> float:
        """The least radius, in any direction, of the kern of the rectangle without its steel."""
        return self.width * self.depth / (6 * math.hypot(self.width, self.depth))

    def upside_down(self) -> "Section":
        return replace(self, steel_bottom=self.steel_top, steel_top=self.steel_bottom)
