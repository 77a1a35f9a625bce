"""What follows from the area, the centroid and the inertia of an ideal section, whatever its shape.

The ideal, or transformed, section is all the concrete and n times the steel: the bars displace no concrete.
N is positive in tension. M is about mid-depth, and positive when it stretches the bottom.
"""

from typing import TYPE_CHECKING, Literal

KernPosition = Literal["inside", "edge", "outside"]

_ON_THE_EDGE = 1e-9  # of the depth


class IdealSection:
    """Each shape gives its `depth`, its `area` F, its `centroid` from the top, the `drop` of that below mid-depth,
    and its `inertia` about it."""

    if TYPE_CHECKING:  # at run time a dataclass would take an inherited property for its field's default

        @property
        def depth(self) -> float: ...
        @property
        def area(self) -> float: ...
        @property
        def centroid(self) -> float: ...
        @property
        def drop(self) -> float: ...
        @property
        def inertia(self) -> float: ...

    @property
    def modulus_top(self) -> float:
        return self.inertia / self.centroid

    @property
    def modulus_bottom(self) -> float:
        return self.inertia / (self.depth - self.centroid)

    @property
    def kern_top(self) -> float:
        """From the centroid up to the kern's edge, W/F. A force there leaves the bottom face unstressed."""
        return self.modulus_bottom / self.area

    @property
    def kern_bottom(self) -> float:
        """From the centroid down to the kern's edge."""
        return self.modulus_top / self.area

    @property
    def kern_limits(self) -> tuple[float, float]:
        """The heights of the kern's lower and upper points above mid-depth."""
        return -self.kern_bottom - self.drop, self.kern_top - self.drop

    def kern_position(self, axial: float, moment: float) -> KernPosition:
        """Where the resultant of N and M crosses the section."""
        if not axial:
            return "outside" if moment else "inside"
        lower, upper = self.kern_limits
        height = -moment / axial
        beyond = max(height - upper, lower - height) / self.depth
        if abs(beyond) <= _ON_THE_EDGE:
            return "edge"
        return "outside" if beyond > 0 else "inside"

    def uncracked_faces(self, axial: float, moment: float) -> tuple[float, float]:
        """Navier's σ = N/F ∓ M/W at the top and at the bottom, with M moved to the centroid."""
        mean = axial / self.area
        about_centroid = moment - axial * self.drop
        return mean - about_centroid / self.modulus_top, mean + about_centroid / self.modulus_bottom
