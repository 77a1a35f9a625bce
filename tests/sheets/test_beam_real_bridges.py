"""The beam workbook's springs, haunches, imposed movements, load factors and deflections.

Expected values are closed forms, or come from the tests' own stiffness method.
"""

from dataclasses import replace
from itertools import product
from unittest.mock import patch

import numpy as np
import pytest

from tests.sheets.test_frame import warnings
from tests.support import general_frames
from tests.support.faults import PATHS, planted
from tests.support.sheets import by_row, column, form, inputs
from tests.support.tables import exact
from xlbridge import InputError
from xlbridge.methods import beams
from xlbridge.sheets.build import calculate, report, template
from xlbridge.statics.model.imposed_movements import Curvature, Settlement
from xlbridge.udfs.models import forget_models

# In kN and m, with deflections in cm.
TWO_SPANS = {
    "spans": [[10], [10]],
    "dead_load": 1,
    "vehicle": "own",
    "axles": [[10]],
    "impact": None,
    "share": 1,
    "values_confirmed": "yes",
}
SIMPLE = {"spans": [[10]], "ei": 1e4}
LANE = {"axles": [], "lane_load": 2}
GRADIENT = {"gradient": 15, "gradient_depth": 0.5, "expansion": 1e-5}
EVERYTHING = GRADIENT | {
    "left_end": "free",
    "spans": [[2], [10], [14]],
    "ei": 4e4,
    "haunches": [[2, None, None, 3, 4, "parabola"], [3, 4, 4]],
    "supports": [["B", 5e3], ["C", None, 0.01, "pier"]],
    "fixed_loads": [["point", 3, 0, None, None, "surfacing"]],
    "lane_load": 1,
    "load_cases": [["heat", 0.6, -0.3], ["pier", 1.2, 0], ["surfacing", 1.5, 0.65], ["own", 1.35, 1]],
    "dead_case": "own",
    "gradient_case": "heat",
    "live_factor": 1.5,
    "live_limit": 100,
}


def beam(**changes):
    sheet = form("beam", "en", "kN-m")
    return calculate(sheet, inputs(sheet, **TWO_SPANS | changes))


def reactions(found, name="r_dead"):
    return by_row(found, "reactions", "support", name)


def test_twelve_spans_have_the_support_moments_of_the_three_moment_equation():
    found = beam(spans=[[10]] * 12)
    equations = 4 * np.eye(11) + np.eye(11, k=1) + np.eye(11, k=-1)
    expected = np.linalg.solve(equations, np.full(11, -(10**2) / 2))
    tables = "first_spans", "second_spans", "third_spans", "last_spans"
    listed = [moment for table in tables for moment in column(found, table, "m_dead")]
    assert [listed[10:-1:11], listed[11::11]] == [exact(expected), exact(expected)]
    assert [list(reactions(found))[-1], found["verdict"]] == ["M", "CHECKED"]


def test_a_spring_under_the_middle_of_two_spans():
    """R = δ₀ / (δ₁ + 1/k), with the deflections of the span of 20 under its load and under 1 at the middle."""
    found = beam(ei=1e4, supports=[["b", 1000]])
    assert reactions(found)["B"] == exact(5 * 20**4 / 384e4 / (20**3 / 48e4 + 1e-3))
    assert [found["check_springs"], found["verdict"]] == ["OK", "CHECKED"]


def test_a_settlement_takes_48_ei_s_over_l_cubed_from_its_support():
    assert reactions(beam(ei=1e4, supports=[["B", None, 0.01]]))["B"] == exact(12.5 - 0.6)


@pytest.mark.parametrize("given", [GRADIENT, {"curvature": -3e-4}])
def test_a_warm_top_sags_the_beam_over_its_pier_by_one_and_a_half_ei_kappa(given):
    found = beam(ei=1e4, moment_section=10, **given)
    assert [found["moment_imposed"], found["first_spans", "m_dead", 10]] == exact([4.5, 4.5 - 12.5])


def test_relative_stiffnesses_of_any_size_only_share_out_the_true_ei():
    """The pier's moment is 3·(s/l + s/l) / (l/EI₁ + l/EI₂)."""
    for first in 1, 7e6:
        spans = [[10, "", "", "", "", ratio * first] for ratio in (1, 3)]
        found = beam(spans=spans, ei=1e4, supports=[["B", None, 0.01]], moment_section=10)
        assert found["moment_imposed"] == exact(6e-3 / (10 / 1e4 + 10 / 3e4))


@pytest.mark.parametrize(
    "asked", [{"supports": [["B", 1000]]}, {"supports": [["B", None, 0.01]]}, GRADIENT, {"live_limit": 800}]
)
@pytest.mark.parametrize(
    "spans",
    [
        [[10], [10]],
        [[10, "", "", "", "", 1e4]] * 2,
        [[10], [10, "", 10]],  # a hinge that frees nothing
    ],
)
def test_nothing_that_needs_a_true_ei_takes_a_relative_one(asked, spans):
    with pytest.raises(InputError, match="true EI: give ei"):
        beam(spans=spans, **asked)


def test_a_determinate_beam_needs_no_ei_for_its_forces():
    found = beam(spans=[[10], [10, "", 2]], supports=[["B", 1000, 0.02]], **GRADIENT)
    assert reactions(found) == exact({"A": 4, "B": 12, "C": 4})
    assert [found["live_deflection"], found["verdict"]] == ["", "CHECKED"]


@pytest.mark.parametrize("shape", ["straight", "parabola"])
def test_haunches_springs_and_factored_movements_against_the_stiffness_method(shape):
    x = {"A": 0, "P": 7, "B": 10, "Q": 14, "C": 24}
    table = [["node", name, at, 0] for name, at in x.items()]
    table += [["beam", a + b, a, b, ei, 1e9] for a, b, ei in zip("APBQ", "PBQC", (1e4, 1e4, 1e5, 2e4), strict=True)]
    table += [["taper", "PB", shape, 8e4], ["taper", "BQ", shape, 2e4]]
    table += [["support", "A", "fixed"], ["spring", "B", None, 2000], ["support", "C", "roller"]]
    cases = {
        (1.35, 0.9): [["weight", 1]],
        (1.2, 0): [["settlement", 0.01, "B"]],
        (1.1, 0): [["settlement", 0.02, "C"]],
        (0.6, -0.6): [["curvature", -3e-4]],
    }
    solved = [general_frames.solve(table, loads) for loads in cases.values()]
    found = beam(
        left_end="fixed",
        spans=[[10, "", "", "", "", 1], [14, "", "", "", "", 2]],
        ei=1e4,
        haunches=[[2, 4, 5, None, None, shape], [1, None, None, 3, 8, shape]],
        supports=[["C", None, 0.02, "s*"], ["B", 2000, 0.01, "S1"]],
        curvature=-3e-4,
        load_cases=[[name, *pair] for name, pair in zip(("g", "s1", "s*", "t"), cases, strict=True)],
        dead_case="g",
        gradient_case="t",
        live_factor=1,
        axles=[[1e-9]],
    )
    for table_name, prefix, row, place, effect in (
        ("reactions", "r", 1, "B", "R"),
        ("first_spans", "m", 10, "PB@1", "M"),
    ):
        every = [np.dot(factors, [each[place][effect] for each in solved]) for factors in product(*cases)]
        printed = [found[table_name, f"{prefix}_{end}", row] for end in ("least", "greatest")]
        assert printed == pytest.approx([min(every), max(every)], rel=1e-4)
    assert found["verdict"] == "CHECKED"


def test_haunches_need_only_a_relative_stiffness():
    haunches = [[1, None, None, 3, 8], [2, 3, 8]]
    relative, true = beam(haunches=haunches), beam(haunches=haunches, ei=3e4)
    assert reactions(relative) == exact(reactions(true))
    assert [relative["check_haunches"], relative["live_deflection"]] == ["OK", ""]


def test_the_factors_reach_the_forces_and_not_the_deflections():
    cases = {"load_cases": [["DW", 1.5, 0.65], ["DC", 1.25, 0.9]], "dead_case": "dc", "live_factor": 1.75}
    found = beam(**SIMPLE, **cases, fixed_loads=[["point", 4, 5, None, None, "DW"]])
    assert [found["greatest_moment"], found["moment_sum"]] == exact([1.25 * 12.5 + 1.5 * 10 + 1.75 * 25] * 2)
    assert [found["greatest_reaction"], found["least_reaction"]] == exact([6.25 + 3 + 17.5, 4.5 + 1.3])
    assert [found["first_spans", name, 5] for name in ("m_dead", "m_high")] == exact([22.5, 25])
    assert [found["live_deflection"], found["dead_deflection"]] == exact([100 / 48, 500 / 384 + 40 / 48])
    assert [found["verdict"], warnings(found)] == ["CHECKED", set()]


def test_uplift_is_judged_on_the_worst_factors():
    """An end takes 3/8 of a span's dead load, and loses 1/16 of the lane load on the other span."""
    loads = LANE | {"lane_load": 4}
    assert beam(**loads)["uplift_warning"] == ""
    found = beam(**loads, load_cases=[["g", 1.35, 0.8]], dead_case="g", live_factor=1.5)
    assert "worst load factors: A: -0.75 kN; C: -0.75 kN." in found["uplift_warning"]


def test_the_page_says_what_is_factored():
    def lines(found):
        return " ".join(text for key, text in found.items() if str(key).startswith("sentence_"))

    plain, factored = lines(beam()), lines(beam(live_factor=1.5))
    assert "No load is factored" in plain and "FACTORED" not in plain
    assert "No load is factored" not in factored and "Unfactored." not in factored and "FACTORED" in factored


def test_the_greatest_deflection_is_found_between_the_listed_sections():
    """A propped cantilever's is (39 + 55·√33)/65536 · w·l⁴/EI, at (1 + √33)/16 of the span."""
    found = beam(ei=1e4, **LANE)
    assert column(found, "dead_deflections", "down") == pytest.approx([100 * (39 + 55 * 33**0.5) / 65536] * 2, rel=1e-4)
    assert found["dead_deflections", "x", 0] == pytest.approx(10 * (1 + 33**0.5) / 16, abs=0.02)
    # The lane on the other span hogs this one with w·l²/16, which lifts it by M·l²/(9·√3·EI).
    assert column(found, "live_deflections", "up") == pytest.approx([12.5 / 9 / 3**0.5] * 2, rel=1e-4)


def test_a_hinge_is_where_a_cantilever_arm_deflects_most():
    found = beam(left_end="fixed", spans=[[10, "", 7.013]], ei=1e4)
    assert found["live_deflection"] == exact(100 * 10 * 7.013**3 / 3e4)


@pytest.mark.parametrize(("limits", "verdict", "named"), [
    ({}, "CHECKED", ""),
    ({"overhang_live_limit": 300}, "CHECKED", ""),
    ({"live_limit": 480}, "PASS", ""),
    ({"live_limit": 481}, "FAIL", "moving load is over its limit: span 1, 2.083 cm against l/481 = 2.079 cm."),
    ({"live_limit": 400, "dead_limit": 800}, "FAIL", "dead load is over its limit: span 1, 1.302 cm"),
])  # fmt: skip
def test_a_limit_makes_the_verdict(limits, verdict, named):
    """P·l³/48EI is l/480."""
    found = beam(**SIMPLE, **limits)
    assert found["verdict"] == verdict
    assert named in found["live_deflection_failure"] + found["dead_deflection_failure"]


def test_an_overhang_has_its_own_length_and_limit_and_fails_upward_too():
    """Under a lane on the span, the tip rises by a·w·l³/24EI, which is a/120. The joint at 4 is no support."""
    bridge = LANE | {"spans": [[4, "free"], [6], [2, "free"]], "ei": 1e4, "live_limit": 300}
    found = beam(**bridge)
    assert column(found, "live_deflections", "length") == [10, 10, 2]
    assert found["live_deflections", "up", 2] == exact(200 / 120)
    assert "limit: span 3, 1.667 cm against l/300 = 0.667 cm." in found["live_deflection_failure"]
    assert beam(**bridge, overhang_live_limit=100)["verdict"] == "PASS"


@pytest.mark.parametrize(("changes", "message"), [
    ({"supports": [["D", 100]]}, "letter of a span end"),
    ({"supports": [["2", 100]]}, "letter of a span end"),
    ({"supports": [["B", -100]]}, "supports, row 1, spring: -100 cannot be used"),
    ({"supports": [["B", 100], ["b", None, 0.01]]}, "listed twice"),
    ({"left_end": "free", "supports": [["A", None, 0.01]]}, "cannot settle"),
    ({"left_end": "fixed", "supports": [["A", 100]]}, "fixed end cannot stand on a spring"),
    ({"haunches": [[3, 2, 4]]}, "span that the beam does not have"),
    ({"haunches": [[1, 2, 4], [1, None, None, 2, 4]]}, "listed twice"),
    ({"haunches": [[1, 2]]}, "both its length and its ratio"),
    ({"haunches": [[1, 6, 4, 6, 4]]}, "longer, together, than the span"),
    ({"haunches": [[1, 2, 8e4]]}, "at most 1000"),
    ({"gradient": 15}, "give gradient_depth and expansion"),
    ({"gradient_depth": 1, "expansion": 1e-5}, "give gradient, or clear"),
    (GRADIENT | {"curvature": 1e-4}, "not both"),
    (GRADIENT | {"expansion": 12}, "expansion: 12 cannot be used"),
    ({"dead_case": "DC"}, "not in load_cases"),
    ({"fixed_loads": [["point", 1, 5, None, None, "DW"]]}, "not in load_cases"),
    ({"supports": [["B", None, 0.01, "SE"]]}, "not in load_cases"),
    ({"load_cases": [["DC", 1.25, 0.9], ["dc", 1, 1]]}, "same name"),
    ({"load_cases": [["DC", 1.25]]}, "relieving: this is blank"),
    ({"live_limit": 1 / 800}, "at least 50"),
])  # fmt: skip
def test_refusals(changes, message):
    with pytest.raises(InputError, match=message):
        beam(ei=1e4, **changes)


@pytest.mark.parametrize(("changes", "name", "words"), [
    ({"live_factor": 1.5}, "factor", "the uniform dead load (dead_case)."),
    ({"load_cases": [["g", 1.3, 1]], "dead_case": "g"}, "factor", "the moving load (live_factor)."),
    ({"ei": 1}, "stiffness", "true EI in kN·m²"),
    ({"ei": 1e7}, "stiffness", "true EI in kN·m²"),
    (SIMPLE | {"supports": [["B", None, 10]]}, "movement", "give it in m"),
    (SIMPLE | GRADIENT | {"gradient_depth": 50}, "movement", "give gradient_depth in m"),
    (GRADIENT | {"ei": 1e4}, "relief", "relieving factor of 0"),
    (EVERYTHING | {"dead_load": 5}, "gradient", "one depth throughout"),
])  # fmt: skip
def test_doubts(changes, name, words):
    found = beam(**changes)
    assert warnings(found) == {f"{name}_warning"}
    assert words in found[f"{name}_warning"]


@pytest.mark.parametrize("path", PATHS)
def test_an_error_in_the_engine_is_found(path):
    with planted(path, 1.02):
        assert beam(**EVERYTHING)["verdict"] == "NOT VALID"


@pytest.mark.parametrize("kind", [Settlement, Curvature])
def test_an_error_in_an_imposed_movement_is_found(kind):
    add_to = kind.add_to
    with patch.object(kind, "add_to", lambda load, to: add_to(replace(load, value=1.02 * load.value), to)):
        found = beam(**EVERYTHING)
    forget_models()
    assert [found["check_imposed"], found["verdict"]] == ["FAILS", "NOT VALID"]


@pytest.mark.parametrize("check", ["springs", "haunches"])
def test_an_error_in_a_stiffness_is_found(check):
    build = beams.beam

    def wrong(spans, hinges, ei, supports, cross_beams, haunches):
        if check == "springs":
            supports = [each if isinstance(each, str) else 1.02 * each for each in supports]
        else:
            haunches = [each._replace(ei=1.02 * each.ei) for each in haunches]
        return build(spans, hinges, ei, supports, cross_beams, haunches)

    with patch.object(beams, "beam", wrong):
        found = beam(**EVERYTHING)
    assert [found[f"check_{check}"], found["verdict"]] == ["FAILS", "NOT VALID"]


def random_bridge(rng):
    lengths = rng.uniform(8, 40, rng.integers(2, 5)).round(1).tolist()
    panels = rng.choice([None, None, 3, 4])
    spans = [[length, "roller", None, None, panels, rng.uniform(1, 3)] for length in lengths]
    spans[-1][1] = rng.choice(["roller", "fixed", "free"])
    has_hinge = spans[-1][1] != "free" and rng.random() < 0.4
    spans[1][2] = 0.2 * lengths[1] if has_hinge else None
    shape = rng.choice(["straight", "parabola"])
    haunches = [
        [number, rng.uniform(0.1, 0.5) * length, rng.uniform(1, 30), 0.5 * length, rng.uniform(1, 8), shape]
        for number, length in enumerate(lengths, 1)
        if rng.random() < 0.5
    ]
    supports = [
        [name, rng.choice([None, 10 ** rng.uniform(4, 8)]), rng.choice([None, 0.02]), rng.choice(["pier", "own"])]
        for name in "ABCD"[: len(lengths)]
    ]
    traffic = {"vehicle": rng.choice(["HL-93", "LM71", "HS20-44"]), "impact": 0.2, "axles": [], "lane_load": None}
    bridge = {
        "left_end": "pin",
        "spans": spans,
        "haunches": haunches,
        "supports": supports,
        "ei": 10 ** rng.uniform(6, 8),
    }
    return EVERYTHING | traffic | bridge | {"dead_load": 80}


@pytest.mark.parametrize("seed", range(4))
def test_a_random_bridge_passes_every_check(seed):
    assert beam(**random_bridge(np.random.default_rng(seed)))["verdict"] in ("PASS", "FAIL")


def test_a_spanish_report_has_everything():
    sheet = form("beam", "es", "kN-m")
    made = report(sheet, inputs(sheet, **TWO_SPANS | EVERYTHING))
    assert made.verdict == sheet.page.wording("verdict_pass")
    assert [name for name in sheet.page.check_names if made.results[name] != "BIEN"] == ["check_winkler"]


def test_a_live_beam_that_outgrows_the_usual_rows_of_its_structure_keeps_them_all(calc):
    """With cross-beams every 2 m, two spans of 20 m have g·(l² − d²)/8 over the pier, by three moments."""
    sheet = form("beam", "en", "kN-m")
    light = {"vehicle": "own", "axles": [[1e-6]], "lane_load": None, "fixed_loads": [], "dead_load": 10}
    with calc.open(template(sheet, inputs(sheet, **light, spans=[[20], [20]]))) as book:
        for panels, expected in (10, 10 * (20**2 - 2**2) / 8), ("", 10 * 20**2 / 8):
            book["spans_panels"] = [[panels]] * 2 + [[""]] * 10
            assert (book["verdict"], book["least_moment"]) == ("CHECKED", pytest.approx(-expected, rel=1e-6))


def test_half_a_panel_pasted_into_a_live_beam_is_refused(calc):
    sheet = form("beam", "en", "kN-m")
    with calc.open(template(sheet, inputs(sheet, spans=[[20]]))) as book:
        book["spans_panels"] = [[2.5]] + [[""]] * 11
        assert book["verdict"] == "NOT VALID"
        assert "whole number" in book["problem"]


def test_calc_agrees_with_the_headless_calculator(calc):
    sheet = form("beam", "es", "kN-m")
    workbook = template(sheet, inputs(sheet, **TWO_SPANS | EVERYTHING))
    with calc.open(workbook) as book:
        assert book.differences(workbook)[:10] == []
