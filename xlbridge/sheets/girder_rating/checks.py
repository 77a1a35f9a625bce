"""Each check sets a function's result against equilibrium, a direct solution, or the sheet's own arithmetic."""

from typing import NamedTuple

from xlbridge.sheets import moving_checks
from xlbridge.sheets.girder_rating.concrete import FACES, MOST_ZONES
from xlbridge.sheets.girder_rating.data import MOST_SPANS
from xlbridge.sheets.girder_rating.worst_cases import EFFECTS
from xlbridge.sheets.kit import Agree, Column, Holds, Page
from xlbridge.sheets.rating import across, effects

# The codes' figures, from docs/methods/resistance.md. They are typed again here, so that a check does not share them.
_AASHTO_BLOCK = 0.85  # of f′c
_GAMMA_C, _GAMMA_S = 1.5, 1.15  # EC2's partial factors on the concrete and on the bars

_BLOCK_FOR_PARABOLA = 0.04  # by how much a rectangular block may differ from EC2's parabola and rectangle
_SURELY_YIELDED = 0.004  # a strain beyond the yield of any bar that the sheet takes


def checks(page: Page) -> None:
    page.step("checks")
    page.hidden_table("dc_reactions", [Column("v", pick="V")], MOST_SPANS + 1, "XB_REACTIONS(structure,dc_loads)")
    weight = "dc_load*total_length+SUM(point_loads[load])"
    page.checks(
        Agree("reactions", weight, "SUM(dc_reactions[v])", unit="force", digits=2),
        moving_checks.unit_lane(page, MOST_SPANS + 1, "total_length"),
        moving_checks.unit_axle(page, MOST_SPANS + 1),
        Agree("share", "placed_share", across.placed("share"), digits=4, when="is_placed=1"),
        _bending(page),
        _stirrups(page),
        *(check for each in EFFECTS for check in effects.checks(each)),
        Holds("scan", "AND(" + ",".join(_no_section_is_lower(each.name) for each in EFFECTS) + ")"),
    )


def _no_section_is_lower(name: str) -> str:
    """With the dead load alone too much, the factor can fall without limit, and the bridge fails in any case."""
    return f"OR({name}_factor<=0,MIN({name}_along[factor])>={name}_factor*(1-1E-5))"


class _Tee(NamedTuple):
    """Formulas for a section whose compressed face is `near` wide for a depth `step`, and `far` wide beyond that.

    Its bars, of this `area`, lie at this `depth` from that face.
    """

    near: str
    far: str
    step: str
    area: str
    depth: str

    @property
    def wings(self) -> str:
        """The area that the face's own width adds to a rectangle `far` wide. It is negative in hogging."""
        return f"({self.near}-{self.far})*{self.step}"

    @property
    def transformed_steel(self) -> str:
        return f"N(modular_ratio)*{self.area}"


def _bending(page: Page) -> Holds:
    """By a stress block with the bars at yield, which is an upper bound where they do not yield; or elastically."""
    page.hidden(
        block_stress=f"N(concrete_strength)*IF(is_eurocode=1,1/{_GAMMA_C},{_AASHTO_BLOCK})",
        bar_stress=f"N(steel_strength)/IF(is_eurocode=1,{_GAMMA_S},1)",
    )
    for sign in FACES:
        area, depth, found = (f"{sign}_zones[@{column}]" for column in ("area", "depth", "nominal"))
        if sign == "sagging":
            tee = _Tee("top_width", "shear_width", "slab_thickness", area, depth)
        else:
            tee = _Tee("shear_width", "top_width", "(section_depth-slab_thickness)", area, depth)
        moment = f"IF(is_asr=1,{_allowable_moment(tee)},{_block_moment(tee)})*to_force/to_small"
        tolerance = f"IF(is_eurocode=1,{_BLOCK_FOR_PARABOLA},1E-6)"
        yields = f"OR(is_asr=1,N({sign}_zones[@strain])>{_SURELY_YIELDED})"
        columns = [
            Column("pressed", f'IF(N({area})=0,"",{area}*bar_stress/block_stress)'),
            Column("block", _block_depth(tee)),
            Column("axis", f"IF(is_asr=0,0,{_cracked_neutral_axis(tee)})"),
            Column("excess", f"{found}/({moment})-1"),
            Column("is_off", f"IF(IF({yields},ABS([excess]),IF([block]>{depth}/2,0,[excess]))>{tolerance},1,0)"),
        ]
        page.hidden_table(f"{sign}_by_hand", columns, MOST_ZONES)
    return Holds("bending", "SUM(sagging_by_hand[is_off],hogging_by_hand[is_off])=0", when="has_zones=1")


def _block_depth(tee: _Tee) -> str:
    """Of the stress block whose area is `pressed`: the area of concrete that balances the bars at yield."""
    return f"IF([pressed]<={tee.near}*{tee.step},[pressed]/{tee.near},([pressed]-{tee.wings})/{tee.far})"


def _block_moment(tee: _Tee) -> str:
    """A_s·f_y times the lever arm, from the bars to the centroid of the stress block."""
    near, far, step, area, depth = tee
    centroid = f"({near}*[block]^2-({near}-{far})*MAX([block]-{step},0)^2)/2/[pressed]"
    return f"{area}*bar_stress*({depth}-{centroid})"


def _cracked_neutral_axis(tee: _Tee) -> str:
    """The depth x at which first moments balance: b·x²/2 = n·A_s·(d − x), plus the wings' once x passes them."""
    near, far, step, _, depth = tee
    steel, wings = tee.transformed_steel, tee.wings
    in_near = f"(SQRT(({steel})^2+2*{near}*{steel}*{depth})-{steel})/{near}"
    linear = f"({wings}+{steel})"
    in_far = f"(SQRT({linear}^2+2*{far}*({wings}*{step}/2+{steel}*{depth}))-{linear})/{far}"
    return f"IF({in_near}<={step},{in_near},{in_far})"


def _allowable_moment(tee: _Tee) -> str:
    """I·σ/y of the cracked section, for the concrete or the bars, whichever first reaches its allowable stress."""
    near, far, step, _, depth = tee
    concrete = f"({near}*[axis]^3-({near}-{far})*MAX([axis]-{step},0)^3)/3"
    inertia = f"{concrete}+{tee.transformed_steel}*({depth}-[axis])^2"
    stress_gradient = f"MIN(allowable_concrete/[axis],allowable_steel/(modular_ratio*({depth}-[axis])))"
    return f"({inertia})*{stress_gradient}"


def _stirrups(page: Page) -> Holds:
    """By the truss analogy: V_s = (A_v/s)·f_y·d_v·cot θ."""
    by_hand = "zones[@stirrup]/zones[@spacing]*bar_stress*shear_zones[@arm]*shear_zones[@cotangent]*to_force"
    is_checked = "AND(is_asr=0,N(zone_sizes[@stirrups])>0)"
    excess = Column("excess", f'IF({is_checked},ABS(shear_zones[@stirrups]/({by_hand})-1),"")')
    page.hidden_table("stirrups_by_hand", [excess], MOST_ZONES)
    return Holds("stirrups", "MAX(stirrups_by_hand[excess])<1E-6", when="COUNT(stirrups_by_hand[excess])>0")
