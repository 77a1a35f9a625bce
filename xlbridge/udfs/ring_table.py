"""The ring table, and the other arguments that the arch methods share."""

from dataclasses import asdict, fields
from typing import Annotated

import numpy as np
from numpy.typing import ArrayLike

from xlbridge import limits
from xlbridge.errors import InputError, Keyword
from xlbridge.methods.arches.rib import Rib
from xlbridge.methods.arches.ring import Ring
from xlbridge.statics.arrays import Floats
from xlbridge.statics.model.model import Position
from xlbridge.statics.round_off import tidy
from xlbridge.udfs.arguments import positions
from xlbridge.udfs.cells import Cell, Table, filled
from xlbridge.udfs.models import read_model
from xlbridge.udfs.numbers import not_negative, positive
from xlbridge.udfs.places import Shaped, position
from xlbridge.udfs.registry import Argument
from xlbridge.udfs.rows import Layout, is_wording

_LAYOUT = Layout({field.name: ("value",) for field in fields(Ring)})
_MAY_BE_ZERO = "steel_bottom", "steel_top", "cover"


def read_ring(value: Cell) -> Ring:
    cells = [cell for _, cell in filled(value)]
    if len(cells) == 1 and not is_wording(cells):
        return ring_of({"crown": positive(cells[0])})
    given: dict[str, float] = {}
    for row in _LAYOUT.read(value):
        if row.kind in given:
            raise row.refusal("{kind} is given already: remove one", kind=Keyword(row.kind))
        given[row.kind] = row.get("value", not_negative if row.kind in _MAY_BE_ZERO else positive)
    if "crown" not in given:
        raise InputError('there is no crown thickness: give a table from XB_RING, or a row such as "crown, 0.6"')
    return ring_of(given)


def ring_of(given: dict[str, float]) -> Ring:
    """The springing is as thick as the crown, and the haunch is their mean, unless they are given."""
    springing = given.get("springing", given["crown"])
    return Ring(**{"springing": springing, "haunch": (given["crown"] + springing) / 2} | given)


def write_ring(ring: Ring) -> Table:
    return [[name, value] for name, value in asdict(ring).items()]


def _read_rib(table: Cell) -> Rib:
    model = read_model(table)
    return model.memory.recall("rib", lambda: Rib(model))


Arch = Annotated[Rib, Argument(_read_rib, "An arch: a table from XB_ARCH, or typed.")]
RingTable = Annotated[
    Ring, Argument(read_ring, "A table from XB_RING; or one number, the thickness of a plain ring of unit width.")
]
Sections = Annotated[
    Shaped[Position] | None, positions(position, "The x of each section. Default: the tenth points of each half.")
]


def sections_at(rib: Rib, x: Sections) -> Floats:
    if x is None or not x.values:
        return rib.stations
    limits.check_limit(len(x.values), limits.MEMBERS, "sections", "give fewer in x")
    return np.array(x.map(rib.model.x_of, "x").values)


def numbers(values: ArrayLike, scale: float = 0.0) -> list[float | str]:
    """A column of results, without round-off beside `scale` or beside its own largest."""
    column: list[float | str] = tidy(values, max(scale, np.abs(values).max())).tolist()
    return column


def by_columns(**columns: list[float | str]) -> Table:
    return [list(columns), *map(list, zip(*columns.values(), strict=True))]
