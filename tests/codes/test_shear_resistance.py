"""The shear resistance of concrete webs."""

import math

import numpy as np
import pytest

from xlbridge import InputError
from xlbridge.udfs import xb_shear_resistance
from xlbridge.units import UNITS


def aashto(width=12, depth=30, **others):
    return dict(xb_shear_resistance(width, depth, 4, "AASHTO", "kip-in", **others))


def ec2(width=300, depth=550, concrete=30, **others):
    return dict(xb_shear_resistance(width, depth, concrete, "EC2", "N-mm", **others))


def test_xc_after_ec2_worked_example_6_3():
    """github.com/xcfem/xc, verif/tests/materials/ec2/shear/test_EC2_shear_01.py."""
    found = ec2(100, 175, 40, axial_stress=-5)
    assert (found["shear"], found["confirmed"]) == (pytest.approx(24081.7, rel=1e-5), "two sources")


@pytest.mark.parametrize(("concrete", "published"), [(30, 382.913), (60, 562.64)])
def test_xc_after_ec2_worked_example_6_4(concrete, published):
    """test_EC2_shear_02.py, in the same folder."""
    found = ec2(150, 550, concrete, stirrups=2 * math.pi * 6**2 / 150, steel=450, lever_arm=500)
    assert [found[row] / 1e3 for row in ("shear", "stirrups", "crushing")] == pytest.approx([published] * 3, rel=1e-5)


def test_no_height_makes_aashtos_lever_arm_longer_than_the_effective_depth():
    tall, at_most = aashto(stirrups=0.1, steel=60, height=80), aashto(stirrups=0.1, steel=60, lever_arm=30)
    assert (tall["lever arm"], tall["shear"]) == (30, at_most["shear"])


def test_ec2_concrete_alone_by_its_formula_and_its_caps():
    assert ec2(depth=800, tension_steel=2400)["shear"] == pytest.approx(0.12 * 1.5 * 30 ** (1 / 3) * 240e3)
    assert ec2(depth=150, tension_steel=2000)["shear"] == pytest.approx(0.12 * 2 * 60 ** (1 / 3) * 45e3)
    assert ec2(axial_stress=-9)["shear"] - ec2()["shear"] == pytest.approx(0.15 * 4 * 165e3)
    assert ec2(axial_stress=4)["shear"] == 0


@pytest.mark.parametrize("stirrups", [0.5, 2, 6])
def test_a_blank_cotangent_is_the_best_in_the_range(stirrups):
    tried = [ec2(stirrups=stirrups, steel=500, cotangent=each)["shear"] for each in np.linspace(1, 2.5, 301)]
    best = ec2(stirrups=stirrups, steel=500)
    assert max(tried) <= best["shear"] <= 1.002 * max(tried)
    assert best["lever arm"] == 495


def test_ec2_does_not_add_a_few_stirrups_to_the_concrete():
    found = ec2(stirrups=0.05, steel=500, tension_steel=1500)
    assert (found["shear"], found["method"]) == (ec2(tension_steel=1500)["shear"], "concrete")
    assert found["note"] == "less than the least stirrups"


def test_a_large_thrust_weakens_the_struts_and_a_small_one_adds_nothing():
    free, small, large = (ec2(stirrups=6, steel=500, lever_arm=400, axial_stress=s) for s in (0, -4, -16))
    assert (small["shear"], large["shear"]) == pytest.approx((free["shear"], free["shear"] / 2))
    assert large["confirmed"] == "one source"


def test_aashto_simplified_method():
    found = aashto(stirrups=0.4 / 12, steel=60)
    concrete = 0.0316 * 2 * 2 * 12 * 27
    assert (found["concrete"], found["stirrups"], found["shear"]) == pytest.approx(
        (concrete, 54, 0.9 * (concrete + 54))
    )
    assert (found["method"], found["confirmed"]) == ("simplified", "one source")
    assert aashto(stirrups=0.3, steel=60)["nominal"] == 0.25 * 4 * 12 * 27
    assert aashto(stirrups=0.1, steel=60, height=40)["lever arm"] == 28.8


def test_beta_is_2_only_with_the_least_stirrups_or_below_16_inches():
    least, bars = 0.0316 * 2 * 12 / 60, {"steel": 60, "tension_steel": 2}
    assert [aashto(stirrups=share * least, **bars)["method"] for share in (1, 0.99)] == ["simplified", "general"]
    assert [aashto(depth=14, height=h, **bars)["method"] for h in (15.9, 16, 0)] == ["simplified", "general", "general"]
    assert "give height" in aashto(depth=14, **bars)["note"]


def test_aashto_general_method_at_a_given_strain():
    found = aashto(strain=0.001, aggregate=0.75)
    assert found["beta"] == pytest.approx(4.8 / 1.75 * 51 / (39 + 27))
    found = aashto(strain=0.001, stirrups=0.05, steel=60)
    assert (found["beta"], found["stirrups"]) == pytest.approx((4.8 / 1.75, 81 / math.tan(math.radians(32.5))))


def test_without_a_strain_the_bars_yield_under_the_moment_and_take_the_shear_too():
    found = aashto(steel=40, bar_strength=60, tension_steel=3)
    assert found["strain"] == pytest.approx((3 * 60 + found["shear"]) / (29000 * 3))
    assert found["beta"] == pytest.approx(4.8 / (1 + 750 * found["strain"]) * 51 / (39 + 27 * 1.38 / 0.63))


@pytest.mark.parametrize("code", ["AASHTO", "EC2"])
@pytest.mark.parametrize("stirrups", [0, 0.1, 1.5])
@pytest.mark.parametrize("units", UNITS)
def test_every_system_of_units_gives_the_same_shear(code, stirrups, units):
    def shear(name):
        mm, newton = 1e-3 / UNITS[name].length.size, 1 / UNITS[name].force.size
        mpa = newton / mm**2
        rows = xb_shear_resistance(
            300 * mm, 550 * mm, 30 * mpa, code, name, stirrups * mm, 420 * mpa, 2000 * mm**2, aggregate=20 * mm
        )
        return dict(rows)["shear"] / newton

    assert shear(units) == pytest.approx(shear("N-mm"))


@pytest.mark.parametrize(
    ("call", "arguments", "message"),
    [
        (aashto, {}, "β = 2 holds only for a height below 16 in"),
        (aashto, {"stirrups": 0.05}, "steel: this is missing"),
        (aashto, {"stirrups": 0.4, "steel": 60}, "in in²/in"),
        (aashto, {"stirrups": 0.05, "steel": 60, "axial_stress": 0.1}, "under axial tension"),
        (aashto, {"cotangent": 2}, "sets the angle itself"),
        (aashto, {"strain": 1.5}, "not ‰"),
        (aashto, {"height": 15}, "height: 15 does not fit"),
        (ec2, {"stirrups": 1, "steel": 500, "cotangent": 3}, "from 1 to 2.5"),
        (ec2, {"stirrups": 1, "steel": 500, "axial_stress": -1}, "lever_arm: this is missing"),
        (ec2, {"lever_arm": 0.5}, "lever_arm: 0.5 does not fit"),
        (ec2, {"axial_stress": -20}, "alone crushes"),
        (ec2, {"width": 0.3}, "width: no concrete section measures 0.3 mm"),
        (ec2, {"tension_steel": 1e5}, "give it in mm²"),
    ],
)
def test_refusals(call, arguments, message):
    with pytest.raises(InputError, match=message):
        call(**arguments)
