"""Each check sets a function's result against equilibrium, a direct solution, or the sheet's own arithmetic."""

from xlbridge.sheets import moving_checks
from xlbridge.sheets.kit import Agree, Column, Holds, Page
from xlbridge.sheets.rating import across, effects
from xlbridge.sheets.truss_rating.data import MOST_BARS, MOST_PIERS
from xlbridge.sheets.truss_rating.worst_case import AXIAL
from xlbridge.units import UNITS

_SUPPORTS = MOST_PIERS + 2

# AASHTO's figures, from docs/methods/resistance.md. They are typed again here, so that the check does not share them.
_MODULUS = 29_000  # ksi
_PHI_YIELDING, _PHI_FRACTURE, _PHI_COMPRESSION = 0.95, 0.8, 0.95


def checks(page: Page) -> None:
    page.step("checks")
    page.hidden_table("dc_reactions", [Column("v", pick="V")], _SUPPORTS, "XB_REACTIONS(structure,dc_loads)")
    page.checks(
        Agree("reactions", "dead_load*span", "SUM(dc_reactions[v])", unit="force", digits=2),
        moving_checks.unit_lane(page, _SUPPORTS, "span"),
        moving_checks.unit_axle(page, _SUPPORTS),
        Agree("share", "placed_share", across.placed("share"), digits=4, when="is_placed=1"),
        _steel(page),
        *effects.checks(AXIAL),
        _every_bar(page),
    )


def _steel(page: Page) -> Holds:
    """Tension is the less of yielding and of fracture of the net area. Compression follows the column curve, in which
    F_e = π²·E/λ²: the stress is 0.658^(F_y/F_e)·F_y, or 0.877·F_e where F_e < 0.44·F_y."""
    modulus = _MODULUS * UNITS["kip-in"].stress.size / page.units.stress.size
    area, net, loss, slenderness = (f"strengths[@{name}]" for name in ("area", "net", "loss", "slenderness"))
    reduction = f"(1-N({loss}))*to_force*capacity_factor"
    fracture = f'IF(tensile_strength="",1E+30,{_PHI_FRACTURE}*tensile_strength*MIN({area},{net}))'
    column = "IF([euler]>=0.44*yield_strength,0.658^(yield_strength/[euler])*yield_strength,0.877*[euler])"
    tension = f"MIN({_PHI_YIELDING}*yield_strength*{area},{fracture})*{reduction}"
    compression = f"IF(is_lrfr=1,{_PHI_COMPRESSION},compression_factor)*{column}*{area}*{reduction}"
    columns = [
        Column("euler", f'IF(N(bar_sections[@steel])=0,"",PI()^2*{modulus:.9G}/MAX(N({slenderness}),1)^2)'),
        Column("tension", f"IF(is_lrfr=1,{tension},strengths[@tension])"),
        Column("compression", f'IF({slenderness}="",0,{compression})'),
        Column("off", "(ABS([tension]-strengths[@tension])+ABS([compression]-strengths[@compression]))/[tension]"),
    ]
    page.hidden_table("steel_by_hand", columns, MOST_BARS)
    return Holds("steel", "MAX(steel_by_hand[off])<1E-6", when="COUNT(steel_by_hand[off])>0")


def _every_bar(page: Page) -> Agree:
    """From each bar's two extremes. With counters these are not the bars' forces, so the check does not apply."""
    moving = effects.moving_load("axial")
    columns = [Column("bar", "bars[@bar]")]
    for extreme, limit in ("max", "strengths[@tension]"), ("min", "-strengths[@compression]"):
        live, dead = f"[live_{extreme}]", f"[dead_{extreme}]"
        columns += [
            *effects.live_and_dead(extreme, "N", "bars[bar]", moving),
            Column(f"factor_{extreme}", f'IF({live}=0,"",({limit}-{dead})/(axial_times*{live}))'),
        ]
    page.hidden_table("scanned", columns, MOST_BARS)
    least = "MIN(scanned[factor_max],scanned[factor_min])"
    return Agree("scan", least, "least_factor", tolerance=1e-6, when="AND(counter_count=0,least_factor>0)")
