"""Page breaks. A block stays on one page with those that belong to it, unless that would leave a large gap."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from xlbridge.sheets.kit.copies import copied
from xlbridge.sheets.kit.grid import Block, Row, height_shown
from xlbridge.sheets.kit.plots import Figures
from xlbridge.sheets.kit.text_blocks import Inputs, Sentence, Step
from xlbridge.sheets.kit.worked import WorkedValues

Laid = tuple[Block, list[Row]]

_GAP = 4.5  # points between blocks
_LARGE_GAP = 0.15  # of a page
_LEAST_FILLED = 2 / 3  # of a page that gives rows to the last one
_FEW_ROWS = 70  # points


@dataclass
class Pages:
    """A table that is cut in two is `moved` to the hidden sheet, where its rows can stay together. Copies are printed,
    under its heading on each page."""

    pages: list[list[Row]] = field(default_factory=lambda: [[]])
    moved: list[Row] = field(default_factory=list)


def paginated(blocks: Sequence[Laid], room: float, may_cut: bool) -> Pages:
    done = Pages()
    for group in _groups(blocks, room):
        while height_shown(group) - _GAP > (left := room - height_shown(done.pages[-1])):
            cut = _last_cut(group, left) if may_cut and left > _LARGE_GAP * room else 0
            if cut:
                group = _cut(group, cut, done)
            elif not done.pages[-1]:  # it is too long for any page
                break
            done.pages.append([])
        if height_shown(done.pages[-1] + group) > room and _is_gap(group[-1]):
            group = group[:-1]
        done.pages[-1] += group
    if may_cut:
        _join_a_short_last_page(done.pages, room)
    return done


def _is_gap(row: Row) -> bool:
    return row.height == _GAP and not row.cells and not row.table


def _join_a_short_last_page(pages: list[list[Row]], room: float) -> None:
    """So that the verdict does not stand alone, it takes the step before it, or that step's last few rows."""
    if len(pages) < 2 or height_shown(pages[-1]) > _LARGE_GAP * room:
        return
    before = pages[-2]
    heading = max((k - Step.TITLE_ROW for k, row in enumerate(before) if row.step), default=0)
    within = [
        k
        for k in reversed(range(1, len(before)))
        if before[k - 1].height == _GAP or (before[k].may_start_page and not before[k].table)
    ]
    for cut in heading, *within:
        if height_shown(before[cut:]) >= _FEW_ROWS and height_shown(before[:cut]) >= _LEAST_FILLED * room:
            pages[-2:] = before[:cut], before[cut:] + pages[-1]
            return


def _last_cut(rows: list[Row], room: float) -> int:
    """How many of the rows can end a page that has this much room left."""
    cuts = (k for k, row in enumerate(rows) if row.may_start_page and height_shown(rows[:k]) <= room)
    return max(cuts, default=0)


def _cut(rows: list[Row], cut: int, done: Pages) -> list[Row]:
    """Puts the rows above the cut on the page, and returns the others."""
    table, heading = rows[cut].table, []
    if table:
        body = [k for k, row in enumerate(rows) if row.table is table]
        top, end = body[0] - 1, body[-1] + 1
        if not rows[cut].is_copy:
            done.moved += [*rows[top:end], Row()]
            rows = [*rows[:top], *map(copied, rows[top:end]), *rows[end:]]
        heading = [copied(rows[top])]
    done.pages[-1] += rows[:cut]
    rows[cut].may_start_page = False
    return [*heading, *rows[cut:]]


def _groups(blocks: Sequence[Laid], room: float) -> Iterator[list[Row]]:
    """Rows that go on one page, if they fit."""
    group: list[Row] = []
    has_heading = False
    for (block, rows), following in zip(blocks, [*(block for block, _ in blocks[1:]), None], strict=True):
        if height_shown(rows) and not block.keep_with_next and not isinstance(following, Sentence):
            rows = [*rows, Row(height=_GAP)]
        if group and height_shown(group + rows) > room and not any(row.may_start_page for row in rows):
            yield group
            group = []
        group += rows
        has_heading |= isinstance(block, Step)
        is_bare_opening = has_heading and height_shown(group) < room / 8
        if not (_belong_together(block, following) or (is_bare_opening and isinstance(following, Figures))):
            yield group
            group, has_heading = [], False
    yield group


def _belong_together(block: Block, following: Block | None) -> bool:
    return (
        block.keep_with_next
        or isinstance(following, Sentence)
        or (isinstance(block, Inputs) and isinstance(following, WorkedValues))
    )
