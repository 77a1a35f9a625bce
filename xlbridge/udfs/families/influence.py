"""Influence lines: ordinates, areas and neutral points."""

from collections.abc import Callable
from typing import Annotated

import numpy as np

from xlbridge import limits
from xlbridge.errors import InputError
from xlbridge.statics.arrays import Floats
from xlbridge.statics.influence.horizontal_load import horizontal_lines
from xlbridge.statics.influence.influence_lines import InfluenceLines
from xlbridge.statics.influence.muller_breslau import in_batches, influence_lines
from xlbridge.statics.influence.outlines import outline
from xlbridge.statics.influence.places import bar_forces
from xlbridge.statics.influence.quantities import Quantity
from xlbridge.statics.influence.response import response_to
from xlbridge.statics.influence.stations import named_places
from xlbridge.statics.influence.weights import Weights
from xlbridge.statics.model.model import Place
from xlbridge.statics.round_off import tidy
from xlbridge.udfs.arguments import At, Effect, Loads, OneAt, OptionalAt, SolvedModel, positions, word
from xlbridge.udfs.cells import Result, Table
from xlbridge.udfs.ordinates import ordinate
from xlbridge.udfs.places import Shaped, headings, position, quantities
from xlbridge.udfs.registry import Category, cell_function

X = Annotated[
    Shaped[float | str] | None,
    positions(position, "Where the unit load stands: an x or a deck node. Leave it out for the whole line."),
]

_STEPS_TO_A_CURVE = 20
_MOST_TERMS = 2000


@cell_function(Category.INFLUENCE)
def xb_influence(structure: SolvedModel, effect: Effect, at: OptionalAt = None, x: X = None) -> Result:
    """The influence ordinate for a downward unit load at x; without x, the whole line, ready to chart.

    Where the line jumps, the ordinate is that of a load just to the right. The table has `x` and a column for
    each `at`, and lists both sides of a jump. With no `at`, N is for every bar and a reaction for every support.
    Two ranges of one shape pair off; a row against a column gives every pair.
    """
    if at and x and at.shape == x.shape == (1, 1):
        return ordinate(structure, effect, at.values[0], x.values[0])
    return _influence(structure, effect, at, x, influence_lines)


@cell_function(Category.INFLUENCE)
def xb_influence_h(structure: SolvedModel, effect: Effect, at: OptionalAt = None, x: X = None) -> Result:
    """As XB_INFLUENCE, for a unit load that acts to the right, at the level of the deck."""
    return _influence(structure, effect, at, x, horizontal_lines)


@cell_function(Category.INFLUENCE)
def xb_influence_area(
    structure: SolvedModel,
    effect: Effect,
    at: At,
    part: Annotated[str, word(["net", "positive", "negative"], "net (default), positive or negative.")] = "net",
) -> Result:
    """The exact area under an influence line: the effect of a unit uniform load. A negative area is negative."""
    values: list[float] = []
    for lines in in_batches(structure, quantities(structure, effect, at)):
        negative, positive = lines.areas
        area = {"net": negative + positive, "positive": positive, "negative": negative}[part]
        values += tidy(area, lines.area_scale).tolist()
    return at.result(values)


@cell_function(Category.INFLUENCE)
def xb_neutral_points(structure: SolvedModel, effect: Effect, at: OneAt) -> Table:
    """The points at which an influence line changes sign, which divide the deck for a lane load.

    One column, `x`: the header alone if the line keeps its sign. A change by a jump counts, and where the line
    is zero for a stretch between two signs, both ends of the stretch are listed.
    """
    lines = influence_lines(structure, quantities(structure, effect, Shaped([[at]])))
    table: Table = [["x"]]
    return table + [[x] for x in lines.neutral_points(0)]


@cell_function(Category.INFLUENCE)
def xb_influence_sum(structure: SolvedModel, loads: Loads, effect: Effect, at: OneAt) -> Table:
    """An effect written out load by load: P·η for a force, and p·A for a uniform load.

    Columns: `kind, value, at, to, influence, effect`. `influence` is the effect of the same load at unit size:
    an ordinate, an area, or for a panel load a sum of ordinates. The `value` of a linear load is its peak.
    The last column adds up to XB_EFFECT.
    """
    limits.check_limit(len(loads), _MOST_TERMS, "loads", "use XB_EFFECT for their sum")
    found = quantities(structure, effect, Shaped([[at]]))
    weights = Weights(structure, found)
    table: Table = [["kind", "value", "at", "to", "influence", "effect"]]
    for load in loads:
        kind, value, unit = load.split_size()
        influence = float(response_to(structure, [unit]).values(found, weights)[0])
        table.append([kind, value, *load.extent(structure), influence, float(tidy(value * influence))])
    return table


def _influence(
    model: SolvedModel,
    effect: Effect,
    at: OptionalAt,
    x: X,
    lines_of: Callable[[SolvedModel, list[Quantity]], InfluenceLines],
) -> Result:
    every_bar = at is None and effect.letter == "N"
    at = at or Shaped([named_places(model, effect)])
    places = at.values
    if not places:
        raise InputError(
            "at: this is missing. Say where {effect} is wanted: an x, a member or a node", effect=effect.value
        )
    limits.check_limit(
        len(places) * len(model.deck.floor.x), limits.RESULT_CELLS, "ordinates", "give fewer places in at"
    )
    lines = lines_of(model, bar_forces(model) if every_bar else quantities(model, effect, at))
    if x is None:
        stations, ordinates = outline(lines, _steps(model))
        limits.check_limit(ordinates.size, limits.RESULT_CELLS, "result cells", "give fewer places in at")
        rows: Table = tidy(np.concatenate([stations[None], ordinates]).T, [0.0, *lines.scale.tolist()]).tolist()
        return [["x", *headings(model, places)], *rows]

    line, where = _paired(at, x.map(model.x_of, "x"))
    given = ~np.isnan(line + where)
    index = line[given].astype(np.intp)
    ordinates = tidy(lines.ordinates(where[given], lines=index), lines.scale[index])
    return Shaped([[cell or None for cell in row] for row in given.tolist()]).result(ordinates.tolist())


def _steps(model: SolvedModel) -> int:
    """A deck of curved beams that are held in short pieces has corners enough to draw by."""
    is_all_curved = model.geometry.curves.keys() >= set(model.deck.floor.beams)
    return 1 if is_all_curved and model.geometry.pieces else _STEPS_TO_A_CURVE


def _paired(at: Shaped[Place], x: Shaped[float]) -> tuple[Floats, Floats]:
    """For each cell of the result, its line's number and its x; NaN for a blank."""
    numbers = iter(range(len(at.values)))
    line, where = np.array(at.map(lambda _: next(numbers)).rows, dtype=float), np.array(x.rows, dtype=float)
    try:
        shape = np.broadcast_shapes(line.shape, where.shape)
    except ValueError:
        raise InputError("at and x: the ranges do not match: use one shape, or a row and a column") from None
    limits.check_limit(shape[0] * shape[1], limits.RESULT_CELLS, "result cells", "ask for fewer places")
    return np.broadcast_to(line, shape), np.broadcast_to(where, shape)
