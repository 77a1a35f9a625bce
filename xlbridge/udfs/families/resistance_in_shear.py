"""What a concrete web can carry in shear."""

from typing import Annotated

from xlbridge.codes.resistance.aashto_shear import aashto_shear
from xlbridge.codes.resistance.ec2_shear import ec2_shear
from xlbridge.codes.resistance.shear import Web
from xlbridge.udfs.arguments import UnitSystem, one
from xlbridge.udfs.cells import Table
from xlbridge.udfs.named_values import named_values
from xlbridge.udfs.numbers import not_negative, number, positive
from xlbridge.udfs.registry import Category, cell_function
from xlbridge.udfs.strengths import CodeWord, Concrete


@cell_function(Category.RESISTANCE)
def xb_shear_resistance(
    width: Annotated[float, one(positive, "The web's least width, in the units' length.")],
    depth: Annotated[float, one(positive, "The effective depth d: from the compressed face to the stretched bars.")],
    concrete: Concrete,
    code: CodeWord,
    units: UnitSystem,
    stirrups: Annotated[
        float, one(not_negative, "Av/s: the area of one upright stirrup's legs over the spacing.")
    ] = 0.0,
    steel: Annotated[float, one(positive, "The stirrups' yield strength, in the concrete's unit.")] = 0.0,
    tension_steel: Annotated[float, one(not_negative, "The area of the stretched bars that are anchored here.")] = 0.0,
    lever_arm: Annotated[
        float, one(positive, "dv or z. Default 0.9·d; for AASHTO, 0.72·height if that is more, up to d.")
    ] = 0.0,
    cotangent: Annotated[float, one(positive, "EC2's cot θ, from 1 to 2.5. Default: the best.")] = 0.0,
    axial_stress: Annotated[float, one(number, "The factored N over the concrete's area: tension positive.")] = 0.0,
    height: Annotated[float, one(positive, "AASHTO: the whole depth. Below 16 in, β = 2 needs no stirrups.")] = 0.0,
    aggregate: Annotated[
        float, one(positive, "AASHTO's general method: its greatest size. Default 0, the safest.")
    ] = 0.0,
    bar_strength: Annotated[float, one(positive, "The stretched bars' yield strength, if it is not `steel`.")] = 0.0,
    strain: Annotated[float, one(positive, "AASHTO: the stretched bars' strain εs, to use the general method.")] = 0.0,
) -> Table:
    """The design shear resistance of a reinforced-concrete web or slab.

    Columns: `name, value`. Rows: `shear` (the design value), `nominal`, `concrete`, `stirrups`, `crushing`, `factor`
    (φ; 1 for EC2), `lever arm`, `cotangent`, `confirmed`, `note`, `method`, `beta` and `strain`.
    AASHTO adds the concrete and the stirrups. Its method is `simplified` (β = 2) with the least stirrups or a height
    below 16 in. Otherwise it is `general`, at the `strain` given or else at the moment that yields the bars.
    EC2 takes the larger of the `concrete` alone and the `truss` of stirrups and struts.
    The stirrups' spacing, and the pull that shear adds to the stretched bars, are not checked.
    """
    web = Web(
        width=width,
        depth=depth,
        concrete=concrete,
        stirrups=stirrups,
        steel=steel,
        tension_steel=tension_steel,
        lever_arm=lever_arm,
        cotangent=cotangent,
        axial_stress=axial_stress,
        height=height,
        aggregate=aggregate,
        bar_strength=bar_strength,
        strain=strain,
    )
    found = aashto_shear(web, units) if code == "AASHTO" else ec2_shear(web, units)
    return named_values(
        {
            "shear": found.design,
            "nominal": found.nominal,
            "concrete": found.concrete,
            "stirrups": found.stirrups,
            "crushing": found.crushing,
            "factor": found.factor,
            "lever arm": found.lever_arm,
            "cotangent": found.cotangent,
            "confirmed": found.confirmed,
            "note": "; ".join(found.notes),
            "method": found.method,
            "beta": found.beta,
            "strain": found.strain,
        }
    )
