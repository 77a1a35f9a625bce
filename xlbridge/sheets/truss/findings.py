"""Why the truss fails, and what is doubtful about it.

There is no warning of uplift: the truss is simply supported, and every load acts downward between its supports.
"""

from xlbridge.sheets import load_warnings
from xlbridge.sheets.kit import Column, Page, warn_of_example_values
from xlbridge.sheets.moving_load import EXAMPLE_VALUES, HAS_VEHICLE
from xlbridge.sheets.scales import centimetres, kilopascals, megapascals
from xlbridge.sheets.truss import buckling
from xlbridge.sheets.truss.bars import GROUPS, SIZED

_HEADROOM = 450, 600  # cm: under a lower truss's top bracing, no lorry would pass; no train
_BY_RAIL = 'OR(vehicle_traffic="rail",AND(vehicle={:own},dead_formula={:railway}))'
_MOST_OWN_WEIGHT = 0.9  # of the dead load
_USUAL_ALLOWABLE = 40, 400  # MPa, for iron and steel
_STIFFEST = 220_000  # MPa
_WIDEST_SECTION = 3  # r / √A. A square tube with walls a hundredth of its width has 2
_LEAST_TRAFFIC = 1.5  # kPa


def limits(page: Page) -> None:
    over = "+".join(f'COUNTIF({table}[use],">1")' for table in SIZED)
    overstressed = page.sentence("some_fail", "governing_bar", "FIXED(greatest_utilisation,2,TRUE)", over)
    page.fail("stress_failure", f'IF(greatest_utilisation>1,{overstressed},"")', lines=1)
    buckling.findings(page)
    too_light = page.sentence("lighter_than_bars", "FIXED(panel_weight,2,TRUE)", "FIXED(bars_weight,2,TRUE)")
    page.fail("weight_failure", f'IF(bars_weight>panel_weight,{too_light},"")')


def doubts(page: Page) -> None:
    _dead_load(page)
    _estimate(page)
    _live_load(page)
    _top_chord(page)
    _unusual_inputs(page)
    _example_values(page)


def _dead_load(page: Page) -> None:
    """A given panel load and the width both outlive a change of the inputs that they went with."""
    light, heavy = (page.sentence(key, "FIXED(estimate,2,TRUE)") for key in ("given_light", "given_heavy"))
    narrow = "AND(dead_formula<>{:railway},roadway_width+footways*footway_width>width*1.001)"
    given = f'IF(panel_weight<estimate*0.9999,{light},IF(panel_weight>1.5*estimate,{heavy},""))'
    page.warn("load_warning", f'TRIM({given}&" "&IF({narrow},{{too_narrow}},""))', lines=3)
    is_bare = f"AND(bars_weight<=panel_weight,bars_weight>{_MOST_OWN_WEIGHT}*panel_weight)"
    bare = page.sentence("deck_too_light", "FIXED(panel_weight-bars_weight,2,TRUE)")
    page.warn("deck_warning", f'IF({is_bare},{bare},"")', lines=1)


def _estimate(page: Page) -> None:
    """The estimate is used, though the bridge is heavier than those that its formula describes."""
    steel = "IF(dead_formula={:paved},estimates[steel#1],estimates[steel#2])*panel_length/trusses"
    is_outweighed = f"AND(OR(dead_formula={{:paved}},dead_formula={{:timber}}),bars_weight>{steel})"
    outweighed = page.sentence("steel_outweighed", f"FIXED(estimate-{steel}+bars_weight,2,TRUE)")
    has_two_tracks = f"AND(dead_formula={{:railway}},{HAS_VEHICLE},share*trusses>=1.5)"
    too_low = f'IF({is_outweighed},{outweighed},IF({has_two_tracks},{{one_track_only}},""))'
    page.warn("estimate_warning", f'IF(panel_load="",{too_low},"")')


def _top_chord(page: Page) -> None:
    road, rail = (centimetres(page, headroom) for headroom in _HEADROOM)
    is_low = f"MIN(heights[y])*to_small<IF({_BY_RAIL},{rail},{road})"
    page.warn("open_top_warning", f'IF(AND(deck={{:bottom}},{is_low},buckling_factor<=1),{{open_top}},"")')
    page.warn("curved_deck_warning", 'IF(AND(deck={:top},sloping=1),{curved_deck},"")')


def _live_load(page: Page) -> None:
    # An axle P at mid-span bends the truss as much as a uniform load of 2·P / l.
    own_train = "is_own*share*(2*SUM(axles[load])/span+N(lane_load)+N(trailing_load))"
    is_light = f"AND(is_code=0,(live_load+{own_train})*trusses<{kilopascals(page, _LEAST_TRAFFIC)}*width)"
    page.warn("traffic_warning", f'IF({is_light},{{little_traffic}},"")', lines=1)
    page.warn("footway_warning", 'IF(AND(footways=1,trusses>1,footway_total>0),{one_footway},"")', lines=1)
    page.warn("share_warning", f'IF(AND({HAS_VEHICLE},share*trusses<0.99),{{share_too_small}},"")', lines=1)
    load_warnings.warn_of_impact(page)
    load_warnings.warn_of_one_source(page)
    load_warnings.warn_of_units(page, "span", "dead_load")


def _unusual_inputs(page: Page) -> None:
    """Values that no ordinary truss has, and that would flatter this one. Most are slips of units."""
    for table, rows in SIZED.items():
        spread = f'IF({table}[@bar]="",0,{table}[@radius]/SQRT({table}[@area]))'
        page.hidden_table(f"{table}_shapes", [Column("spread", spread)], rows)
    weakest, strongest = (megapascals(page, stress) for stress in _USUAL_ALLOWABLE)
    unusual = {
        "allowable": f"allowable>{strongest}",
        "material": f'AND(allowable<{weakest},modulus="")',
        "modulus": f"modulus_used>{megapascals(page, _STIFFEST)}",
        "radius": f"MAX({','.join(f'{table}_shapes[spread]' for table in SIZED)})>{_WIDEST_SECTION}",
        "buckling_factor": "buckling_factor<0.5",
        "rankine_k": "rankine_k<1E-5",
    }
    listed = "&".join(f'IF({test}," "&{{{name}_unusual}},"")' for name, test in unusual.items())
    page.warn("inputs_warning", f"TRIM({listed})", lines=3)


def _example_values(page: Page) -> None:
    has_footway = "footways*footway_width*footway_load>0"
    used = {"post": "kind<>{:warren}", "counter": "counters_listed>0"}
    watched = {
        "panel_load": "",
        "width": 'AND(panel_load="",dead_formula<>{:railway})',
        **dict.fromkeys(("roadway_width", "roadway_load"), "roadway_total>0"),
        **dict.fromkeys(("footway_width", "footway_load"), has_footway),
        "share": EXAMPLE_VALUES["share"],
        "allowable": "",
        **{f"{group}_{size}": used.get(group, "") for group in (*GROUPS, "counter") for size in ("area", "radius")},
    }
    warn_of_example_values(page, bridge=["kind", "deck", "span", "panels", "height", "vehicle"], watched=watched)
