"""The method of sections: Ritter, Culmann, the funicular, and the influence lines that follow from them."""

from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import Annotated

import numpy as np

from xlbridge.errors import InputError, listing
from xlbridge.methods.graphic.funicular import funicular
from xlbridge.methods.graphic.ritter import Balance, CutTruss
from xlbridge.methods.graphic.sections import RitterSection, centre_node, section_of, sections
from xlbridge.methods.graphic.truss_influence import chord_lines, panel_lines
from xlbridge.statics.round_off import tidy, tidy_one
from xlbridge.udfs.arguments import Loads, SolvedModel, one, several
from xlbridge.udfs.cells import Table
from xlbridge.udfs.numbers import not_negative, number, positive
from xlbridge.udfs.registry import Category, cell_function
from xlbridge.udfs.words import name

_LARGEST_OFFSET = 1e6
"""Of a funicular's pole, over the sum of the loads. Beyond it the ordinates would be lost in round-off."""

Bars = Annotated[
    list[str] | None, several(name, 'A bar ("U1-L2"), or a range of them. Default: every bar.', any_order=True)
]


@cell_function(Category.TRUSSES)
def xb_ritter(structure: SolvedModel, loads: Loads, bars: Bars = None) -> Table:
    """Bar forces by Ritter's sections: the cut, its moment centre, the lever arm or the secant, and the force.

    Columns: `bar, cut, centre, x, y, M, arm, V, secant, N, known`. `cut` lists the other bars that are cut. They meet
    at x, y (the node `centre`, if there is one), and N = M/arm, where M is the clockwise moment of the forces on the
    left part. Where they are parallel, N = V·secant, with V square to them and upward. The arm and the secant carry
    the sign. `known` lists any cut bars whose forces come from other sections; M and V include them.
    """
    found = sections(structure)
    truss = CutTruss(structure, loads)
    balances = truss.ritter(found)
    table: Table = [["bar", "cut", "centre", "x", "y", "M", "arm", "V", "secant", "N", "known"]]
    for section in _chosen(structure, found, bars):
        bar, *others = section.bars
        working = _ritter_cells(truss, section, balances[bar])
        table.append([_name(structure, bar), _names(structure, others), *working, _names(structure, section.known)])
    return table


def _ritter_cells(truss: CutTruss, section: RitterSection, balance: Balance) -> list[float | str]:
    """Those under `centre, x, y, M, arm, V, secant, N`."""
    action, force = truss.action(section, balance.resultant), float(tidy(balance.force, truss.size))
    if section.centre is None:
        shear, secant = tidy_one(action, truss.size), float(tidy(1 / section.lever))
        return ["", "", "", "", "", shear, secant, force]
    node = centre_node(truss.geometry, section)
    centre = "" if node is None else truss.geometry.node_name(node)
    x, y = tidy(section.centre, truss.reach).tolist()
    moment, arm = tidy_one(action, truss.size * truss.reach), float(tidy(section.lever))
    return [centre, x, y, moment, arm, "", "", force]


@cell_function(Category.TRUSSES)
def xb_culmann(structure: SolvedModel, loads: Loads, bars: Bars = None) -> Table:
    """Bar forces by Culmann's method: the resultant left of a section, resolved along the bars that are cut.

    Columns: `bar, cut, H, V, x, N, H_rest, V_rest`. The resultant is H to the right and V up; it crosses the level
    of the first support at x, which is blank if V is 0. It is held by the bar's N and by `H_rest, V_rest`, the force
    along Culmann's auxiliary line, which the other cut bars share. The sections are those of XB_RITTER.
    """
    found = sections(structure)
    truss = CutTruss(structure, loads)
    balances = truss.culmann(found)
    table: Table = [["bar", "cut", "H", "V", "x", "N", "H_rest", "V_rest"]]
    for section in _chosen(structure, found, bars):
        bar, *others = section.bars
        balance = balances[bar]
        horizontal, vertical, moment = balance.resultant
        h, v, force = tidy([horizontal, vertical, balance.force], truss.size).tolist()
        h_rest, v_rest = tidy(truss.auxiliary(section, balance), truss.size).tolist()
        x = float(tidy(truss.origin[0] + moment / v, truss.reach)) if v else ""
        table.append([_name(structure, bar), _names(structure, others), h, v, x, force, h_rest, v_rest])
    return table


@cell_function(Category.TRUSSES)
def xb_funicular(
    structure: SolvedModel,
    loads: Loads,
    pole: Annotated[float, one(positive, "The pole distance, as a force.")],
    offset: Annotated[
        float, one(number, "The pole's height, as a force, above where the closing line is level. Default 0.")
    ] = 0.0,
) -> Table:
    """The force polygon and the funicular polygon of a simply supported truss under vertical loads.

    A row for the vertical through each node: `x, load, level, pole_level, y, closing, ordinate, M, V`. The load line
    runs down from 0 to `level` after that load, and a ray joins it to the pole at (pole, `pole_level`). The polygon is
    at `y` and its closing line at `closing`; M is pole·ordinate, and V is just right of x. With the truss's height
    for the pole distance, the ordinates are the chord forces.
    """
    drawn = funicular(structure, loads, pole, offset)
    force, reach = np.abs(drawn.load).sum(), np.ptp(drawn.x)
    if force > 0 and abs(offset) > _LARGEST_OFFSET * force:
        raise InputError(
            "offset: {offset:g} is far too large beside the loads, which add up to {force:g}: use less",
            offset=offset,
            force=force,
        )
    ordinate = drawn.closing - drawn.y
    height = (force + abs(offset)) * reach / pole  # the order of size of the polygon
    columns = {
        "x": tidy(drawn.x),
        "load": tidy(drawn.load, force),
        "level": tidy(drawn.level, force),
        "pole_level": tidy(np.full_like(drawn.x, drawn.pole_level), force),
        "y": tidy(drawn.y, height),
        "closing": tidy(drawn.closing, height),
        "ordinate": tidy(ordinate, height),
        "M": tidy(pole * ordinate, pole * height),
        "V": tidy(drawn.shear, force),
    }
    return [list(columns), *np.column_stack(list(columns.values())).tolist()]


@cell_function(Category.TRUSSES)
def xb_panel_shears(
    structure: SolvedModel,
    lane: Annotated[float, one(not_negative, "A uniform moving load, per length. Without it, the areas.")] = 1.0,
) -> Table:
    """Each panel's shear influence line, its neutral point, and the stepped envelope under a uniform moving load.

    Columns: `panel, x1, y1, x2, y2, l2, u, neutral, min, max`. The line joins 0 at each support to the ordinates y1
    and y2 at the panel's ends. With l₂ from the panel to the right support, the neutral point is u = d·l₂/(l − d) left
    of x2, and `max` is p·l₂²/(2(l − d)). For a simply supported truss.
    """
    lines = panel_lines(structure)
    nodes = map(structure.geometry.node_name, structure.deck.floor.nodes)
    table: Table = [["panel", "x1", "y1", "x2", "y2", "l2", "u", "neutral", "min", "max"]]
    for (left, right), line in zip(pairwise(nodes), lines, strict=True):
        shape = tidy([line.x1, line.y1, line.x2, line.y2, line.l2, line.u]).tolist()
        neutral = float(tidy(line.x2 - line.u, structure.geometry.unit_length))
        least, greatest = tidy([lane * line.negative, lane * line.positive]).tolist()
        table.append([f"{left}-{right}", *shape, neutral, least, greatest])
    return table


@cell_function(Category.TRUSSES)
def xb_chord_lines(structure: SolvedModel, bars: Bars = None) -> Table:
    """Each chord's moment influence line: a triangle, cut off where its centre lies between two deck nodes.

    Columns: `bar, centre, x, peak, x1, y1, x2, y2, area, arm`. The triangle has its `peak` at the moment centre's x.
    The line joins 0 at each support to y1 and y2, at the ends of the deck panel that the section crosses. Divide by
    `arm` for the bar's force. For a simply supported, determinate truss.
    """
    lines = {line.bar: line for line in chord_lines(structure)}
    table: Table = [["bar", "centre", "x", "peak", "x1", "y1", "x2", "y2", "area", "arm"]]
    for bar in _indices(structure, bars) if bars else lines:
        if bar not in lines:
            raise InputError(
                "bars: {bar} is no chord with a moment centre: use XB_INFLUENCE", bar=_name(structure, bar)
            )
        line = lines[bar]
        values = tidy([line.x, line.peak, line.x1, line.y1, line.x2, line.y2, line.area, line.arm]).tolist()
        table.append([_name(structure, bar), structure.geometry.node_name(line.centre), *values])
    return table


def _chosen(model: SolvedModel, found: dict[int, RitterSection], names: list[str] | None) -> list[RitterSection]:
    bars = _indices(model, names) if names else range(len(model.typed.members))
    return [section_of(model, found, bar) for bar in bars]


def _indices(model: SolvedModel, names: list[str]) -> Iterator[int]:
    for each in names:
        if (bar := model.geometry.find_member(each)) is None:
            known = listing(member.name for member in model.typed.members)
            raise InputError('bars: there is no bar "{name}": the bars are {known}', name=each, known=known)
        yield bar[0]


def _name(model: SolvedModel, bar: int) -> str:
    return model.typed.members[bar].name


def _names(model: SolvedModel, bars: Iterable[int]) -> str:
    return listing((_name(model, bar) for bar in bars), most=8)
