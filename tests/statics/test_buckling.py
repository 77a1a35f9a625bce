"""XB_BUCKLING against Euler's cases, closed forms, tabulated arches and an independent eigenvalue solution."""

import math

import numpy as np
import pytest
from scipy.optimize import brentq

from tests.support.general_frames import random_frame, random_loads
from tests.support.stability import chain_buckling
from xlbridge import InputError
from xlbridge.udfs import xb_arch, xb_beam, xb_buckling, xb_portal, xb_truss

EI, HEIGHT = 1e4, 4.0
EULER = math.pi**2 * EI / HEIGHT**2
AT_THE_HEAD = [["point", 1, "B"]]


def near(value):
    return pytest.approx(value, rel=1e-3)


def post(foot, *rows):
    return [["node", "A", 0, 0], ["node", "B", 0, HEIGHT], ["beam", "A-B", "A", "B", EI], ["support", "A", foot], *rows]


@pytest.mark.parametrize(
    ("foot", "head", "share"),
    [
        ("fixed", [], 1 / 4),
        ("pin", [["support", "B", "roller", 90]], 1),
        ("fixed", [["support", "B", "roller", 90]], (4.493409458 / math.pi) ** 2),  # tan x = x
        ("fixed", [["support", "B", "guided", 90]], 4),
        ("fixed", [["spring", "B", 0, 0, 1e15]], 1),
    ],
)
def test_eulers_cases(foot, head, share):
    assert xb_buckling(post(foot, *head), AT_THE_HEAD) == near(share * EULER)


def test_greenhills_column_under_its_own_weight():
    assert xb_buckling(post("fixed"), [["weight", 1]]) == near(7.837347 * EI / HEIGHT**3)


@pytest.mark.parametrize("fraction", [0.02, 0.1, 0.37, 0.999])
def test_a_load_part_of_the_way_up_buckles_the_length_below_it(fraction):
    assert xb_buckling(post("fixed"), [["point", 1, f"A-B@{fraction}"]]) == near(EULER / 4 / fraction**2)


@pytest.mark.parametrize("beams", [2, 5, 20])
@pytest.mark.parametrize("fraction", [0.02, 0.07, 0.22, 0.52, 0.97])
def test_the_same_post_typed_as_many_beams_with_the_load_inside_one(beams, fraction):
    table = [["node", f"P{k}", 0, HEIGHT * k / beams] for k in range(beams + 1)] + [["support", "P0", "fixed"]]
    table += [["beam", f"S{k}", f"P{k}", f"P{k + 1}", EI] for k in range(beams)]
    loaded, part = divmod(fraction * beams, 1)
    found = xb_buckling(table, [["point", 1, f"S{loaded:.0f}@{part:.9f}"]])
    assert found == pytest.approx(EULER / 4 / fraction**2, rel=2e-4)


def test_one_slender_beam_among_short_stiff_ones_buckles_by_itself():
    table = [["node", f"P{k}", 0, k / 10] for k in range(21)] + [["support", "P0", "fixed"]]
    table += [["beam", f"S{k}", f"P{k}", f"P{k + 1}", EI] for k in range(20)]
    table += [["node", "B", 0, 2 + HEIGHT], ["beam", "strut", "P20", "B", EI / 100], ["release", "strut", "P20"]]
    assert xb_buckling([*table, ["support", "B", "roller", 90]], AT_THE_HEAD) == near(EULER / 100)


def test_many_small_loads_buckle_a_post_as_its_own_weight_does():
    loads = [["point", HEIGHT / 100, f"A-B@{(k + 0.5) / 100}"] for k in range(100)]
    assert xb_buckling(post("fixed"), loads) == near(7.837347 * EI / HEIGHT**3)


@pytest.mark.parametrize("gas", [0.5 * EULER, 50 * EULER])
def test_loads_too_small_to_matter_leave_engessers_load_as_it_is(gas):
    table = post("pin", ["support", "B", "roller", 90], ["shear", "A-B", gas])
    loads = [*AT_THE_HEAD, *(["point", 1e-6, f"A-B@{k / 7}"] for k in range(1, 7))]
    assert xb_buckling(table, loads) == near(1 / (1 / EULER + 1 / gas))


@pytest.mark.parametrize("gas", [0.5 * EULER, 5 * EULER, 50 * EULER])
@pytest.mark.parametrize(("foot", "head", "share"), [("pin", "roller", 1), ("fixed", "guided", 4)])
def test_engessers_column_with_shear_strain(foot, head, share, gas):
    table = post(foot, ["support", "B", head, 90], ["shear", "A-B", gas])
    assert xb_buckling(table, AT_THE_HEAD) == near(1 / (1 / (share * EULER) + 1 / gas))


@pytest.mark.parametrize(("ei", "tension"), [(10, 1000), (10, 100), (1000, 100), (0.01, 1000)])
def test_a_slender_beam_in_tension_restrains_a_post_as_the_stability_functions_say(ei, tension):
    def stiffness_at_b(factor):
        strut, tie = HEIGHT * math.sqrt(100 * factor / EI), 20 * math.sqrt(tension * factor / ei)
        return EI / HEIGHT * strut**2 / (1 - strut / math.tan(strut)) + ei / 20 * tie**2 / (tie / math.tanh(tie) - 1)

    table = post("pin", ["node", "C", 20, HEIGHT], ["beam", "B-C", "B", "C", ei], ["support", "C", "pin"])
    expected = brentq(stiffness_at_b, EULER / 100, 2 * EULER / 100)
    assert xb_buckling(table, [["point", 100, "B"], ["horizontal", -tension, "B"]]) == near(expected)


@pytest.mark.parametrize(("spring", "expected"), [(100, 100 * HEIGHT), (1e4, EULER)])
def test_a_post_on_a_spring_sways_or_bows(spring, expected):
    assert xb_buckling(post("pin", ["spring", "B", spring]), AT_THE_HEAD) == near(expected)


def test_a_bar_sways_on_a_spring():
    table = [["bar", "A-B", "A", "B", 1e6] if row[0] == "beam" else row for row in post("pin", ["spring", "B", 100])]
    assert xb_buckling(table, AT_THE_HEAD) == near(100 * HEIGHT)


def test_a_two_hinged_portal_sways():
    root = brentq(lambda x: x * math.tan(x) - 6 * (2e4 / 10) / (EI / HEIGHT), 0.1, 1.57)
    portal = xb_portal(10, HEIGHT, "two", 2e4, EI)
    assert xb_buckling(portal, [["point", 1, 0], ["point", 1, 10]]) == near(root**2 * EI / HEIGHT**2)


def test_a_heated_beam_between_pins():
    table = [["node", "A", 0, 0], ["node", "B", 4, 0], ["beam", "A-B", "A", "B", EI, 1e6]]
    table += [["support", "A", "pin"], ["support", "B", "pin"]]
    assert xb_buckling(table, [["temperature", 1e-4]]) == near(EULER / 100)


@pytest.mark.parametrize("shape", ["straight", "parabola"])
def test_a_tapered_post(shape):
    middles = (np.arange(160) + 0.5) / 160
    depth = 1 - middles / 2 if shape == "straight" else 0.5 + (1 - middles) ** 2 / 2
    points, loads = np.outer(np.linspace(0, HEIGHT, 161), [0, 1]), np.zeros((161, 3))
    loads[-1, 1] = -1
    expected = chain_buckling(points, EI * depth**3, 1e8, loads, [0, 1, 2])
    assert xb_buckling(post("fixed", ["taper", "A-B", shape, EI / 8]), AT_THE_HEAD) == near(expected)


@pytest.mark.parametrize(
    ("hinges", "rise", "coefficient"),
    [
        (2, 0.1, 29.1),
        (2, 0.2, 46.1),
        (2, 0.3, 49.5),
        ("fixed", 0.1, 60.9),
        ("fixed", 0.2, 103.1),
        ("fixed", 0.3, 120.1),
    ],
)
def test_parabolic_arches_of_one_section(hinges, rise, coefficient):
    """q·l³/EI under a uniform load, after Austin (1971). They are recalled, so a polygon is solved too."""
    x = np.linspace(0, 40, 161)
    points, loads = np.column_stack([x, 4 * rise * x * (1 - x / 40)]), np.tile([0, -40 / 160, 0], (161, 1))
    polygon = chain_buckling(points, [1e6] * 160, 1e10, loads, [0, 1, -3, -2] + [2, -1] * (hinges == "fixed"))
    found = xb_buckling(xb_arch(40, 40 * rise, "parabola", hinges, 1e6, 1e10, "constant"), 1)
    assert found == near(polygon)
    assert found * 40**3 / 1e6 == pytest.approx(coefficient, abs=0.1)


def test_a_steep_three_hinged_arch_buckles_as_one_with_two_hinges():
    """The antisymmetric shape has no moment at the crown."""
    two, three = (xb_buckling(xb_arch(40, 14, "parabola", hinges, 1e6), 1) for hinges in (2, 3))
    assert three == near(two)


@pytest.mark.parametrize("seed", range(4))
def test_the_factor_is_inverse_to_the_loads_whatever_the_order_of_the_rows(seed):
    rng = np.random.default_rng(seed)
    table = random_frame(rng, tapers=True)
    loads = [["uniform", 30], *random_loads(rng, table)]
    turned = [row for row in table[::-1] if row[0] != "deck"] + [row for row in table if row[0] == "deck"]
    assert xb_buckling(turned, [["case", "all", 4], *loads]) == pytest.approx(xb_buckling(table, loads) / 4, rel=1e-4)


@pytest.mark.parametrize(
    ("table", "loads", "message"),
    [
        (post("fixed"), [["point", -1, "B"]], "compress nothing"),
        (xb_beam([10, 10], None, EI), 1, "compress nothing"),
        (xb_arch(40, 8), 1, "buckling depends on every member's stiffness"),
        (xb_truss("pratt", 40, 8, 5), 1, "bar U1-U2 has no EA"),
    ],
)
def test_refusals(table, loads, message):
    with pytest.raises(InputError, match=message):
        xb_buckling(table, loads)
