"""The working-stress check of a truss's bars."""

from typing import Annotated

from xlbridge.errors import InputError
from xlbridge.methods import bar_sizing
from xlbridge.statics.round_off import tidy
from xlbridge.udfs.arguments import one, positions
from xlbridge.udfs.cells import Result
from xlbridge.udfs.numbers import not_negative, number, positive
from xlbridge.udfs.places import Shaped
from xlbridge.udfs.registry import Category, cell_function

_K_HELP = "Rankine's constant, such as 0.0001."

Allowable = Annotated[float, one(positive, "The allowable stress.")]
Modulus = Annotated[float | None, one(positive, "Young's modulus, in the allowable's units, for Euler's load.")]
Safety = Annotated[float, one(positive, "The factor of safety on Euler's load. Default 2.")]


@cell_function(Category.TRUSSES)
def xb_rankine(
    allowable: Allowable,
    k: Annotated[float, one(not_negative, _K_HELP)],
    slenderness: Annotated[
        Shaped[float], positions(not_negative, "Buckling length over least radius of gyration. A range gives a range.")
    ],
    modulus: Modulus = None,
    safety: Safety = bar_sizing.EULER_SAFETY,
) -> Result:
    """Rankine's allowable stress for a compressed bar: allowable / (1 + k·(L/r)²). Give the modulus to keep it safely
    below Euler's stress, which with a high allowable it may not be."""
    stresses = [bar_sizing.allowable_compression(allowable, each, k, modulus, safety) for each in slenderness.values]
    return slenderness.result(tidy(stresses).tolist())


@cell_function(Category.TRUSSES)
def xb_utilisation(
    force: Annotated[float, one(number, "The bar's force, tension positive, in the units of stress times area.")],
    area: Annotated[float, one(positive, "The net area, less the rivet holes.")],
    allowable: Allowable,
    factor: Annotated[float, one(positive, "The dynamic factor. Default 1.10.")] = bar_sizing.DYNAMIC_FACTOR,
    k: Annotated[float | None, one(positive, f"{_K_HELP} Needed in compression.")] = None,
    slenderness: Annotated[
        float | None, one(positive, "Buckling length over least radius of gyration. Needed in compression.")
    ] = None,
    modulus: Modulus = None,
    safety: Safety = bar_sizing.EULER_SAFETY,
) -> float:
    """A bar's working stress as a part of the allowable one, which Rankine's formula reduces in compression. Give the
    modulus to check Euler's load too.

    The stress is factor·|force|/area, and the bar holds if the result is at most 1. This is working-stress design, and
    no check to a modern code.
    """
    if force < 0:
        if k is None or slenderness is None:
            missing = "k" if k is None else "slenderness"
            raise InputError("this is missing, and a compressed bar can buckle: give k and L/r").at(missing)
        allowable = bar_sizing.allowable_compression(allowable, slenderness, k, modulus, safety)
    return float(tidy(bar_sizing.utilisation(force, area, allowable, factor)))
