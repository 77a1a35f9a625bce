"""What the rating functions share: their arguments, and their latest results.

A sheet picks one value after another out of the same rating, each by a call of its own. Only the first is calculated.
"""

from collections.abc import Callable, Hashable
from functools import partial
from typing import Annotated

from xlbridge.codes.rating.factor import Rated, Rating
from xlbridge.codes.rating.resistances import Resistances
from xlbridge.errors import InputError, located
from xlbridge.statics.model.loads import Load
from xlbridge.statics.moving.envelope import Envelope
from xlbridge.udfs.arguments import as_typed
from xlbridge.udfs.cells import Cell, Table, trimmed
from xlbridge.udfs.load_table import read_dead
from xlbridge.udfs.registry import Argument
from xlbridge.udfs.resistance_table import read_resistances
from xlbridge.udfs.tables_read import content, read_once

FactoredDead = Annotated[
    list[Load],
    Argument(
        read_once(read_dead),
        'The dead loads with their factors, in cases such as "case, DC, 1.25, 0.9"; or 0 for none.',
    ),
]
ResistanceTable = Annotated[
    Cell,
    as_typed(
        'One number for both signs; or rows "from, to, positive, negative" along the deck, '
        'and "member, , positive, negative". All are sizes, with their factors.'
    ),
]

_NUMBERS_IN_A_ROW = 50


def read_rating(envelope: Envelope, resistance: Cell) -> Rating:
    if envelope.effect.is_movement:
        raise InputError(
            "effect: a rating is for M, V, N or a reaction, and not for {effect}", effect=envelope.effect.value
        )
    if all(train.is_empty for train in envelope.moving):
        raise InputError("moving: its loads are all 0, so there is nothing to rate: give a vehicle")
    with located("resistance"):
        return Rating(envelope, _resistances(envelope, trimmed(resistance)))


def _resistances(envelope: Envelope, table: Cell) -> Resistances:
    """Every vehicle is rated against the same table, which is read once."""
    read, key = partial(read_resistances, table, envelope.model, envelope.effect), content(table)
    return envelope.model.memory.recall(("resistances", envelope.effect, key), read, len(key)) if key else read()


def numbers_of(rated: Rated) -> list[float | str]:
    return [rated.factor, rated.dead, rated.live, rated.resistance]


def extreme_of(rated: Rated) -> str:
    return "max" if rated.sense > 0 else "min"


def remembered(rating: Rating, question: Hashable, answer: Callable[[], Table]) -> Table:
    """The `answer` to a `question` about this rating: a table of about a row for each member, at most."""
    model = rating.envelope.model
    table = model.answers.recall((question, rating.key), answer, _NUMBERS_IN_A_ROW * len(model.typed.members))
    return [list(row) for row in table]
