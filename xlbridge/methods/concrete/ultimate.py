"""Strain compatibility: the forces on a layered section as it fails with its top compressed.

The steel is elastic and then plastic, with no limit to its strain. Bars displace the concrete that they lie in.
"""

from dataclasses import dataclass
from functools import cached_property

from xlbridge.methods.concrete.laws import ConcreteLaw
from xlbridge.methods.concrete.layered import Bars, Layer, LayeredSection

_THINNEST_HOLE = 1e-6  # of its depth, so that round-off leaves it a thickness


@dataclass(frozen=True)
class Failure:
    """`axial` is positive in tension, and `moment` is about mid-depth. `steel_strain` is that of the lowest bars.

    `lever_arm` runs from the resultant of all compression to that of all tension; None if either is missing.
    """

    neutral_axis: float
    axial: float
    moment: float
    steel_strain: float
    lever_arm: float | None


@dataclass(frozen=True)
class UltimateSection:
    """A section with at least one layer of bars, whose steel has this `strength` and `modulus`."""

    section: LayeredSection
    concrete: ConcreteLaw
    strength: float
    modulus: float

    def failure(self, c: float) -> Failure:
        """With the neutral axis at the depth c, which may be 0 or infinite."""
        h = self.section.depth
        compression = tension = 0.0  # as sizes
        compression_moment = tension_moment = 0.0  # about the top
        for layer in self._net_concrete:
            force, moment = self.concrete.compression(layer, c, h)
            compression += force
            compression_moment += moment
        for bars in self.section.bars:
            elastic_stress = self.modulus * self.concrete.strain(bars.depth, c, h)
            force = bars.area * min(abs(elastic_stress), self.strength)
            if elastic_stress > 0:
                tension += force
                tension_moment += force * bars.depth
            else:
                compression += force
                compression_moment += force * bars.depth
        axial = tension - compression
        return Failure(
            neutral_axis=c,
            axial=axial,
            moment=tension_moment - compression_moment - axial * h / 2,
            steel_strain=self.concrete.strain(self.lowest_bars, c, h),
            lever_arm=tension_moment / tension - compression_moment / compression if tension and compression else None,
        )

    @cached_property
    def lowest_bars(self) -> float:
        return max(bars.depth for bars in self.section.bars)

    @cached_property
    def _net_concrete(self) -> tuple[Layer, ...]:
        return *self.section.layers, *map(self._hole, self.section.bars)

    def _hole(self, bars: Bars) -> Layer:
        """The concrete that bars displace, as a thin layer of negative width across the section.

        Were it a point, the force would jump as the edge of a stress block passed it.
        """
        z, layers = bars.depth, self.section.layers
        width = min(layer.width_at(z) for layer in layers if layer.top <= z <= layer.bottom)
        half = min(max(bars.area / width / 2, _THINNEST_HOLE * z), z, self.section.depth - z)
        return Layer(z - half, z + half, -bars.area / (2 * half), -bars.area / (2 * half))
