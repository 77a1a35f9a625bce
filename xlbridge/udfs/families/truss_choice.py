"""Before a truss is analysed: its weight, and the type that suits its span."""

from typing import Annotated, get_args

from xlbridge.errors import InputError
from xlbridge.methods import dead_loads
from xlbridge.statics.round_off import NEAR, tidy
from xlbridge.udfs.arguments import UnitSystem, one, word
from xlbridge.udfs.cells import Table
from xlbridge.udfs.numbers import positive
from xlbridge.udfs.registry import Category, cell_function

_FORMULAS = (*dead_loads.SCHUEBLER, "merriman", "railway")

Span = Annotated[float, one(positive, "The span.")]


@cell_function(Category.TRUSSES)
def xb_dead_load(
    formula: Annotated[
        str,
        word(_FORMULAS, "Schuebler's paved or timber (paved-steel, timber-steel: steel alone), merriman or railway."),
    ],
    span: Span,
    units: UnitSystem,
    width: Annotated[
        float | None, one(positive, "A road bridge's whole width. For Schuebler's formulas the default is 7.5 m.")
    ] = None,
    a: Annotated[float, one(positive, "Railway: a of a·l + b, always in kg/m²: 30 to 35. Default 32.5.")] = 32.5,
    b: Annotated[float, one(positive, "Railway: b of a·l + b, always in kg/m: 500 to 800. Default 650.")] = 650.0,
) -> float:
    """A first estimate of a steel bridge's weight per length, for all its trusses together.

    Schuebler's are 42·l + 3600 kg/m for a paved road (steel alone, 42·l + 900) and 28·l + 1300 for a timber one
    (28·l + 600), in proportion to the width. Merriman and Jacoby's is 140 + 12·b + 0.2·b·l − 0.4·l in lb/ft. The
    railway formula is for one track, of any width. All come from riveted bridges of about 1900.
    """
    metre = units.length.size
    if formula == "railway":
        _require_usual("a", a, dead_loads.RAILWAY_A, "kg/m²")
        _require_usual("b", b, dead_loads.RAILWAY_B, "kg/m")
        weight = dead_loads.binomial(span * metre, a, b)
    elif formula == "merriman":
        weight = _merriman_weight(span, width, metre)
    else:
        weight = dead_loads.schuebler(formula, span * metre, width * metre if width else dead_loads.SCHUEBLER_WIDTH)
    return float(tidy(weight * metre / units.force.size))


@cell_function(Category.TRUSSES)
def xb_bridge_types(
    span: Span,
    units: UnitSystem,
    traffic: Annotated[dead_loads.Traffic, word(get_args(dead_loads.Traffic), "road (default) or railway.")] = "road",
) -> Table:
    """The types of steel bridge, the spans for which Troya recommends each, and whether this span is among them.

    Columns: `type, from, to, suits`. A bound that the text does not set is blank; `suits` is `yes` or `no`.
    """
    table: Table = [["type", "from", "to", "suits"]]
    for kind in dead_loads.BRIDGE_TYPES[traffic]:
        low, high = (
            float(tidy(bound / units.length.size)) if bound else None for bound in (kind.shortest, kind.longest)
        )
        is_long_enough = low is None or span >= low * (1 - NEAR)
        is_short_enough = high is None or span <= high * (1 + NEAR)
        table.append([kind.name, low or "", high or "", "yes" if is_long_enough and is_short_enough else "no"])
    return table


def _merriman_weight(span: float, width: float | None, metre: float) -> float:
    if width is None:
        raise InputError("width: this is missing, and Merriman and Jacoby's formula needs it: include the footways")
    weight = dead_loads.merriman_jacoby(span * metre, width * metre)
    if weight <= 0:
        raise InputError(
            "width: {width:g} is too narrow for Merriman and Jacoby's formula: check its units", width=width
        )
    return weight


def _require_usual(argument: str, value: float, usual: tuple[float, float], unit: str) -> None:
    """Only what is so far out that it must be in other units is refused."""
    least, most = usual
    if not least / 3 <= value <= most * 3:
        raise InputError(
            "{value:g} is far from the usual {least:g} to {most:g}: "
            "give it in {unit}, whatever the units of the result",
            value=value,
            least=least,
            most=most,
            unit=unit,
        ).at(argument)
