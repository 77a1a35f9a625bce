"""The moving-load table: reading it into trains, and writing trains as one."""

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from xlbridge import limits
from xlbridge.errors import InputError, Keyword
from xlbridge.statics.moving.trains import LEFTWARD, RIGHTWARD, Axle, MovingLoad, Scope, Train
from xlbridge.statics.round_off import ROUND_OFF, tidy_one
from xlbridge.udfs.cells import Cell, Table, input_grid, rectangle
from xlbridge.udfs.numbers import looks_numeric, not_negative, number, positive
from xlbridge.udfs.rows import Layout, Row
from xlbridge.udfs.words import Words, name

_LAYOUT = Layout(
    {
        "axle": ("load", "gap", "largest gap"),
        "lane": ("load",),
        "footway": ("load",),
        "trailing": ("load", "gap"),
        "point": ("load",),
        "patch": ("load", "length", "gap"),
        "range": ("from", "to"),
        "clear": ("distance", "behind"),
        "relieving": ("rule",),
        "direction": ("way",),
        "factor": ("value",),
        "only": ("effect",),
        "alternative": ("name",),
    }
)
_WAYS = {"right": (RIGHTWARD,), "left": (LEFTWARD,), "both": (RIGHTWARD, LEFTWARD)}
_WAY, _RULE, _ENDLESS = Words(_WAYS), Words(["omit", "count"]), Words(["any"])
_SCOPE = Words(scope.value for scope in Scope)
_NOTE = Words(["note"])
_IN_LINE = "axle", "patch"
_FACTORED = *_IN_LINE, "lane", "trailing", "point"
_ONCE = "trailing", "clear", "relieving", "direction", "range"

_MOST_ALTERNATIVES = 50


def read_moving(value: Cell) -> MovingLoad:
    """Rows above the first `alternative` belong to every one. A `note` row is as good as blank, wherever it stands."""
    table = [[] if _is_note(cells) else cells for cells in input_grid(value)]
    table = [["axle", *cells] if cells and looks_numeric(cells[0]) else cells for cells in table]
    shared: list[Row] = []
    alternatives: list[list[Row]] = []
    for row in _LAYOUT.read(table):
        if row.kind == "alternative":
            alternatives.append([])
        (alternatives[-1] if alternatives else shared).append(row)
    limits.check_limit(len(alternatives), _MOST_ALTERNATIVES, "alternatives", "take them a few at a time")
    for row in shared if alternatives else ():
        if row.kind in _IN_LINE:
            raise row.refusal('this axle is above the first "alternative" row: start its vehicle with one too')
    for own in alternatives or [shared]:
        _refuse_a_factor_for_each_group(own)
    if len(alternatives) > 1:
        _refuse_rows_added_at_the_foot(shared, alternatives)
    return tuple(_train(shared + own, count) for count, own in enumerate(alternatives or [[]], 1))


def read_notes(value: Cell) -> list[str]:
    notes = (cells[1:] for cells in input_grid(value) if _is_note(cells))
    return [text for cells in notes for text in cells if isinstance(text, str) and text.strip()]


def _is_note(cells: list[Cell]) -> bool:
    return bool(cells) and _NOTE.find(cells[0]) is not None


def _refuse_a_factor_for_each_group(rows: list[Row]) -> None:
    """In "loads, factor, loads, factor" each factor is meant for its own loads, but both would multiply them all."""
    telling = [
        row for row in rows if row.kind in _FACTORED or (row.kind == "factor" and row.get("value", positive) != 1)
    ]
    closing = [row for before, row in pairwise(telling) if row.kind == "factor" and before.kind != "factor"]
    if len(closing) > 1:
        raise closing[1].refusal(
            "this factor and that of {place} would each multiply all the loads: "
            "keep one factor for them all, or multiply each load by its own",
            place=closing[0].place,
        )


def _refuse_rows_added_at_the_foot(shared: list[Row], alternatives: list[list[Row]]) -> None:
    """A row typed under a vehicle is meant for the whole of it, but would join its last alternative alone.

    The signs are that it follows the `only` rows with which XB_VEHICLE ends, or that it is the table's one footway.
    """
    *others, last = alternatives
    is_loaded = is_closed = False
    footway_elsewhere = any(row.kind == "footway" for rows in (shared, *others) for row in rows)
    for row in last:
        is_lone_footway = row.kind == "footway" and is_loaded and not footway_elsewhere
        if (is_closed and row.kind != "only") or is_lone_footway:
            raise row.refusal(
                'this "{kind}" would count in the last alternative alone: move it above the first "alternative" row '
                "to count in all, or straight under its own to count in that one",
                kind=Keyword(row.kind),
            )
        is_closed |= is_loaded and row.kind == "only"
        is_loaded |= row.kind in _FACTORED


def _train(rows: list[Row], count: int) -> Train:
    of: dict[str, list[Row]] = defaultdict(list)
    for row in rows:
        of["axle" if row.kind in _IN_LINE else row.kind].append(row)
    if not any(of[kind] for kind in (*_FACTORED, "footway")):
        error = InputError('there is no load here: give one axle as a number, or rows "axle, load, gap" or "lane, w"')
        raise error.at(of["alternative"][0].place) if of["alternative"] else error
    for kind in _ONCE:
        for row in of[kind][1:]:
            raise row.refusal('"{kind}" is given twice: remove one', kind=Keyword(kind))
    if of["clear"] and not (of["axle"] and of["lane"]):
        raise of["clear"][0].refusal("a clear zone keeps a lane load away from axles: give both, or remove it")
    limits.check_limit(len(of["point"]), limits.AXLES, "point loads", "give fewer")
    factor = math.prod(row.get("value", positive) for row in of["factor"])
    if not limits.SMALLEST_NUMBER <= factor <= limits.LARGEST_NUMBER:
        raise of["factor"][-1].refusal("the factors multiply to a number too large or too small: check them")
    train = Train(
        axles=_axles(of["axle"]),
        lane=_lane(of["lane"]),
        clear=next((row.get("distance", not_negative) for row in of["clear"]), None),
        trailing=sum(row.get("load", number) for row in of["trailing"]),
        trailing_gap=sum(_trailing_gap(row, bool(of["axle"])) for row in of["trailing"]),
        points=tuple(row.get("load", positive) for row in of["point"]),
        directions=_WAYS[next((row.get("way", _WAY) for row in of["direction"]), "both")],
        omits_relieving=any(row.get("rule", _RULE) == "omit" for row in of["relieving"]),
        only=tuple(dict.fromkeys(Scope(row.get("effect", _SCOPE)) for row in of["only"])),
        factor=factor,
        footway=_lane(of["footway"]),
        name=next((row.optional("name", name) or str(count) for row in of["alternative"]), ""),
        clear_behind=next((row.optional("behind", not_negative) for row in of["clear"]), None),
    )
    return next((_kept_within(train, row) for row in of["range"]), train)


def _kept_within(train: Train, row: Row) -> Train:
    low, high = row.get("from", number), row.get("to", number)
    if high <= low:
        raise row.refusal("the range must end right of its start: swap them")
    if train.wheelbase > (high - low) * (1 + ROUND_OFF):
        raise row.refusal(
            "the train is {train:g} long and its range only {room:g}: widen the range, or shorten the train",
            train=train.wheelbase,
            room=high - low,
        ).at(train.name)
    return replace(train, within=(low, high))


def _lane(rows: list[Row]) -> float:
    intensities = [row.get("load", number) for row in rows]
    if intensities and min(intensities) < 0 < max(intensities):
        raise rows[-1].refusal("one lane load acts downward and another upward: take them one at a time")
    return sum(intensities)


def _trailing_gap(row: Row, has_axles: bool) -> float:
    return row.get("gap", not_negative) if has_axles else row.optional("gap", not_negative) or 0.0


def _axles(rows: list[Row]) -> tuple[Axle, ...]:
    limits.check_limit(len(rows), limits.AXLES, "axles", "stand in for the far ones with a trailing load")
    axles = tuple(_axle(row, first=row is rows[0]) for row in rows)
    variable = sum(axle.largest_gap is not None for axle in axles)
    limits.check_limit(variable, limits.VARIABLE_GAPS, "variable gaps", "fix some of them")
    return axles


def _axle(row: Row, first: bool) -> Axle:
    load, gap = row.get("load", number), row.optional("gap", not_negative)
    largest = row.optional("largest gap", lambda cell: math.inf if _ENDLESS.find(cell) else not_negative(cell))
    if first and (gap or largest):
        raise row.refusal(
            "the first axle has a gap, but a gap is the distance behind the axle before: "
            "leave this one blank, and give each axle a row of its own"
        )
    if gap is None and not first:
        raise row.refusal("this axle has no gap: give its distance behind the axle before")
    gap = gap or 0.0
    if largest and largest < gap:
        raise row.refusal(
            "the largest gap, {largest:g}, is less than the gap, {gap:g}: swap them", largest=largest, gap=gap
        )
    length = row.get("length", positive) if row.kind == "patch" else 0.0
    return Axle(load, gap, largest if largest and largest > gap else None, length)


def write_moving(moving: MovingLoad, factor_rows: bool = False, notes: Sequence[str] = ()) -> Table:
    """With `factor_rows`, even a factor of 1 has its row: users' fixed ranges have the size of such a table."""
    rows: Table = [["note", text] for text in notes]
    for train in moving:
        rows += [["alternative", train.name]] if len(moving) > 1 else []
        for index, axle in enumerate(train.axles):
            largest = "any" if axle.largest_gap == math.inf else axle.largest_gap or ""
            gap = axle.gap if index else ""
            rows.append(["patch", axle.load, axle.length, gap] if axle.length else ["axle", axle.load, gap, largest])
        rows += [["trailing", train.trailing, train.trailing_gap]] if train.trailing else []
        rows += [["lane", train.lane]] if train.lane else []
        if train.clear is not None:
            rows.append(["clear", train.clear, "" if train.clear_behind is None else train.clear_behind])
        rows += [["range", *train.within]] if train.within else []
        rows += [["point", load] for load in train.points]
        rows += [["relieving", "omit"]] if train.omits_relieving else []
        rows += [["direction", way] for way in ("right", "left") if _WAYS[way] == train.directions]
        rows += [["factor", train.factor]] if factor_rows or train.factor != 1 else []
        rows += [["footway", train.footway]] if train.footway else []
        rows += [["only", scope.value] for scope in train.only]
    return rectangle([[cell if isinstance(cell, str) else tidy_one(cell, 0.0) for cell in row] for row in rows])
