"""Cremona's figure: its lines, its points and its polygon of outer forces."""

import numpy as np

from xlbridge.errors import listing
from xlbridge.methods.graphic.cremona import Figure, cremona, letter
from xlbridge.statics.round_off import tidy
from xlbridge.udfs.arguments import Loads, SolvedModel
from xlbridge.udfs.cells import Table
from xlbridge.udfs.registry import Category, cell_function


@cell_function(Category.TRUSSES)
def xb_cremona(structure: SolvedModel, loads: Loads) -> Table:
    """Cremona's force diagram: each bar's line, between the points of its two fields in Bow's notation.

    Columns: `bar, from, to, x1, y1, x2, y2, N`. The fields are read clockwise about the bar's first node, so the line
    from 1 to 2 is the bar's force on that node. The truss must be determinate, with no bars that cross, and with
    its loads and supports on its outline. The outer fields are lettered clockwise from the right-hand support, and
    then the inner ones from left to right.
    """
    figure = cremona(structure, loads)
    points, forces = _points(figure), tidy(figure.forces, np.abs(figure.points).max()).tolist()
    rows = zip(structure.typed.members, figure.bars, forces, strict=True)
    table: Table = [["bar", "from", "to", "x1", "y1", "x2", "y2", "N"]]
    return table + [[bar.name, letter(a), letter(b), *points[a], *points[b], force] for bar, (a, b), force in rows]


@cell_function(Category.TRUSSES)
def xb_cremona_fields(structure: SolvedModel, loads: Loads) -> Table:
    """The lettered fields of Cremona's diagram: each one's point there, and where to write its letter on the truss.

    Columns: `field, x, y, truss_x, truss_y, label`. Where points are too close to be lettered apart, the first
    one's `label` has all their letters, and the others' are blank.
    """
    figure = cremona(structure, loads)
    places = tidy(figure.labels, structure.geometry.unit_length).tolist()
    first = figure.crowded()
    table: Table = [["field", "x", "y", "truss_x", "truss_y", "label"]]
    for k, point in enumerate(_points(figure)):
        table.append([letter(k), *point, *places[k], listing(map(letter, np.flatnonzero(first == k).tolist()), most=6)])
    return table


@cell_function(Category.TRUSSES)
def xb_force_polygon(structure: SolvedModel, loads: Loads) -> Table:
    """The closed polygon of a truss's loads and reactions, in clockwise order, on which Cremona's diagram is built.

    Columns: `node, kind, from, to, x1, y1, x2, y2, H, V, node_x, node_y, mark_x, mark_y`. `kind` is `load` or
    `reaction`; H is to the right and V is up for both. To draw the force on the truss, join its node to its mark.
    """
    figure = cremona(structure, loads)
    g, points, size = structure.geometry, _points(figure), np.abs(figure.points).max()
    table: Table = [
        ["node", "kind", "from", "to", "x1", "y1", "x2", "y2", "H", "V", "node_x", "node_y", "mark_x", "mark_y"]
    ]
    for force in figure.outer:
        a, b = force.before, force.after
        names = g.node_name(force.node), "reaction" if force.load is None else "load"
        step = tidy(figure.points[b] - figure.points[a], size)
        stroke = tidy([*g.xy[force.node], *figure.margin.stroke_end(force.node, step)], g.unit_length)
        table.append([*names, letter(a), letter(b), *points[a], *points[b], *step.tolist(), *stroke.tolist()])
    return table


def _points(figure: Figure) -> list[list[float]]:
    return list(tidy(figure.points, np.abs(figure.points).max()).tolist())
