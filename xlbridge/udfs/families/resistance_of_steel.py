"""What a steel bar can carry along its axis."""

from typing import Annotated

from xlbridge.codes.resistance.steel import SteelBar, steel_resistance
from xlbridge.udfs.arguments import UnitSystem, one
from xlbridge.udfs.cells import Table
from xlbridge.udfs.named_values import named_values
from xlbridge.udfs.numbers import not_negative, positive
from xlbridge.udfs.registry import Category, cell_function
from xlbridge.udfs.strengths import IN_UNITS


@cell_function(Category.RESISTANCE)
def xb_steel_resistance(
    area: Annotated[float, one(positive, "The gross area, before any loss, in the units' length².")],
    yield_strength: Annotated[float, one(positive, f"Fy, {IN_UNITS}.")],
    units: UnitSystem,
    radius: Annotated[float, one(positive, "The radius of gyration, about the axis of greatest slenderness.")] = 0.0,
    length: Annotated[float, one(positive, "The effective length K·L about that axis.")] = 0.0,
    tensile_strength: Annotated[float, one(positive, "Fu, for fracture.")] = 0.0,
    net_area: Annotated[float, one(positive, "The net area times the shear-lag factor U, before any loss.")] = 0.0,
    loss: Annotated[float, one(not_negative, "The fraction of the section that is lost, such as 0.15.")] = 0.0,
    modulus: Annotated[float, one(positive, "E. Default 29,000 ksi (200 GPa).")] = 0.0,
    compression_factor: Annotated[
        float, one(positive, "φ in compression. Default 0.95; it was 0.90 before 2015.")
    ] = 0.0,
) -> Table:
    """The design resistances of a steel bar in tension and in compression, by AASHTO.

    Columns: `name, value`. Rows: `tension`, `compression` (blank without a radius and a length), `yielding`, `fracture`
    (blank without a net area), `slenderness`, `Euler`, `column` (the nominal Pn), `confirmed`, and a `note` of what was
    not checked. The loss is taken from both areas, and leaves the radius unchanged.
    """
    bar = SteelBar(area, yield_strength, radius, length, tensile_strength, net_area, loss, modulus, compression_factor)
    found = steel_resistance(bar, units)
    buckling = found.buckling
    return named_values(
        {
            "tension": found.tension,
            "compression": buckling.design if buckling else None,
            "yielding": found.yielding,
            "fracture": found.fracture,
            "slenderness": buckling.slenderness if buckling else None,
            "Euler": buckling.euler if buckling else None,
            "column": buckling.column if buckling else None,
            "confirmed": found.confirmed,
            "note": "; ".join(found.notes),
        }
    )
