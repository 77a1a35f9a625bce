"""Each faster path that a benchmark needs gives what the general one does."""

import numpy as np
import pytest

from tests.support.bridges import continuous_truss
from tests.support.stepping import random_train
from xlbridge.errors import InputError
from xlbridge.statics.elements.assembly import Assembly
from xlbridge.statics.influence import muller_breslau, outlines
from xlbridge.statics.influence.effects import Effect
from xlbridge.statics.influence.places import bar_forces, quantity_at
from xlbridge.statics.influence.weights import Weights
from xlbridge.statics.model.geometry import Geometry
from xlbridge.statics.moving import long_decks, sweep
from xlbridge.statics.moving.range_maximum import by_every_pair, by_searching, range_maximum
from xlbridge.statics.round_off import tidy, tidy_one
from xlbridge.statics.solver import solver, stability
from xlbridge.statics.solver.equilibrium import Equilibrium
from xlbridge.statics.solver.solved_model import SolvedModel
from xlbridge.udfs import xb_beam, xb_truss, xb_vehicle
from xlbridge.udfs.moving_table import read_moving
from xlbridge.udfs.structure_columns import by_columns
from xlbridge.udfs.structure_table import LAYOUT, assemble, read_structure

PRATT = xb_truss("pratt", 60, 9, [5, 6, 7, 8, 8, 7, 6, 5], None, None, 2e6)
TRUSSES = [PRATT, *(continuous_truss(np.random.default_rng(seed)) for seed in range(3))]


@pytest.mark.parametrize("direction", [muller_breslau.DOWN, muller_breslau.RIGHT])
@pytest.mark.parametrize("table", TRUSSES)
def test_loading_each_node_gives_the_deflected_shapes(table, direction):
    model = SolvedModel(read_structure(table))
    weights = Weights(model, bar_forces(model))
    general = muller_breslau.by_deflected_shapes(model, weights, direction)
    assert muller_breslau.by_loading_each_node(model, weights, direction) == pytest.approx(general, abs=1e-11)


@pytest.mark.parametrize("table", TRUSSES)
def test_straight_lines_need_no_sampling(table):
    model = SolvedModel(read_structure(table))
    lines = muller_breslau.influence_lines(model, bar_forces(model))
    for quick, general in zip(outlines.at_shared_breaks(lines), outlines.sampled(lines, 20), strict=True):
        assert quick == pytest.approx(general, abs=1e-12)


def test_the_dense_inverse_solves_as_the_sparse_factors_do(monkeypatch):
    dense = SolvedModel(read_structure(PRATT))
    monkeypatch.setattr(solver, "MOST_UNKNOWNS_FOR_DENSE", 0)
    sparse = SolvedModel(read_structure(PRATT))
    assert type(dense.solver._system) is not type(sparse.solver._system)
    rng = np.random.default_rng(0)
    loads, deformations = rng.normal(size=(len(dense.geometry.xy), 3, 2)), rng.normal(size=(dense.elements.count, 3, 2))
    for one, other in zip(*(model.solver.solve(loads, deformations) for model in (dense, sparse)), strict=True):
        assert one == pytest.approx(other, rel=1e-9, abs=1e-11)


@pytest.mark.parametrize("rise", [0, 1e-9, 1e-6, 1e-4, 3e-3, 0.1, 5])
def test_only_what_strains_under_its_softest_motion_is_plainly_stable(rise):
    nodes = [["node", "A", 0, 0], ["node", "B", 10, rise], ["node", "C", 20, 0]]
    bars = [["bar", "A-B", "A", "B"], ["bar", "B-C", "B", "C"], ["bar", "A-C", "A", "C"]]
    structure = read_structure([*nodes, *bars, ["support", "A", "pin"], ["support", "C", "pin"]])
    equilibrium = Equilibrium(Assembly(Geometry(structure)))
    _, strain = stability.softest_motion(equilibrium)
    assert stability._is_plainly_stable(equilibrium) == (strain > 1e-4) == (rise > 1e-3)


def test_one_number_is_tidied_as_many_are():
    values = np.random.default_rng(0).normal(size=400) * 10.0 ** np.linspace(-16, 16, 400)
    assert [tidy_one(value, 1e-2) for value in values.tolist()] == tidy(values, 1e-2).tolist()


def test_the_sparse_table_gives_each_windows_maximum():
    rng = np.random.default_rng(0)
    values, (first, end) = rng.normal(size=50), np.sort(rng.integers(0, 51, (2, 300)), axis=0)
    plainly = [values[a:b].max(initial=-np.inf) for a, b in zip(first, end, strict=True)]
    assert range_maximum(values, first, end).tolist() == plainly


def test_trying_every_pair_finds_what_searching_does():
    rng = np.random.default_rng(0)
    positions, scores = np.sort(rng.integers(0, 20, (3, 15))).astype(float), rng.normal(size=(3, 15))
    low = rng.integers(-5, 25, (3, 40)).astype(float)
    high = low + rng.choice([0, 1, 6, np.inf], low.shape)
    assert by_every_pair(positions, scores, low, high).tolist() == by_searching(positions, scores, low, high).tolist()


def lines_along(table, effect, x):
    model = SolvedModel(read_structure(table))
    return muller_breslau.influence_lines(model, [quantity_at(model, Effect(effect), each) for each in x])


@pytest.mark.parametrize("large", [0.03, 0.6])  # the second leaves many scores in doubt
@pytest.mark.parametrize("effect", ["M", "V", "V-left", "D"])
def test_a_train_near_the_core_of_a_long_line_scores_as_on_all_of_it(effect, large, monkeypatch):
    monkeypatch.setattr(long_decks, "_LARGE", large)
    rng = np.random.default_rng(0)
    ends = np.cumsum([0, *rng.integers(12, 25, 30)]).astype(float)
    beam = xb_beam(np.diff(ends), 0, 1e5, ["free", "pin", *["roller"] * 28, "free"])
    lines = lines_along(beam, effect, [*ends.tolist(), *rng.uniform(0, ends[-1], 40).tolist()])
    trains = [*read_moving(xb_vehicle("HL-93 truck", "kN-m")), *read_moving([[9], [-4, 3], [7, 11, 16]])]
    for sense in -1, 1:
        general = long_decks.on_whole_lines(sweep.Sweeper(lines), trains, sense)
        quick = long_decks.near_the_cores(sweep.Sweeper(lines), trains, sense)
        assert np.array(quick) == pytest.approx(np.array(general), rel=1e-11, abs=1e-12)


@pytest.mark.parametrize("seed", range(12))
def test_groups_swept_together_score_as_each_does_alone(seed, monkeypatch):
    rng = np.random.default_rng(seed)
    lines = lines_along(xb_beam([9, 12, 7]), "MV"[seed % 2], rng.uniform(0, 28, 2).tolist())
    trains = [train for _ in range(3) for train in read_moving(random_train(rng))]
    together = long_decks.on_whole_lines(sweep.Sweeper(lines), trains, 1)
    monkeypatch.setattr(sweep, "_TERMS_AT_ONCE", 0)
    alone = long_decks.on_whole_lines(sweep.Sweeper(lines), trains, 1)
    assert np.array(together) == pytest.approx(np.array(alone), rel=1e-12, abs=1e-12)


PLAIN = [xb_truss("warren", 12, 3, 2), xb_truss("pratt", 12, 4, 2, None, None, 2e6), xb_beam([5, 6], 0, [2e3, 3e3])]


@pytest.mark.parametrize("table", PLAIN)
def test_a_table_read_by_columns_is_as_read_by_rows_whatever_one_cell_holds(table):
    assert by_columns(table) == assemble(LAYOUT.read(table))
    one_of_each_kind = {row[0]: index for index, row in enumerate(table)}
    odd = ["", None, " ", 0.0, -1.0, 2.5, 3, True, "7", "1,000", "#N/A", float("nan"), "bar", "beam", "pin", "-", "é"]
    for index in one_of_each_kind.values():
        above = table[index - 1]
        for column in range(len(table[0])):
            for cell in [*odd, above[column], str(above[column]).lower(), table[index][column - 1]]:
                changed = [list(row) for row in table]
                changed[index][column] = cell
                try:
                    general = assemble(LAYOUT.read(changed))
                except InputError:
                    general = None
                assert by_columns(changed) in (None, general), changed[index]
