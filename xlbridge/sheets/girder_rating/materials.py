"""The strengths of the concrete and the bars, and what each method needs besides."""

from xlbridge.codes.resistance import shear
from xlbridge.sheets.conversions import define_from_stress
from xlbridge.sheets.kit import Number, Page, Value
from xlbridge.sheets.rating.ranges import require_between, require_strength
from xlbridge.units import UNITS

STRENGTHS = "concrete_strength*to_pressure,steel_strength*to_pressure"
"""As the functions take them."""

_EC2_CONCRETE, _AASHTO_CONCRETE, _BARS = (5, 90), (5, 69.9), (140, 699)  # MPa, within what the functions take


def materials(page: Page) -> None:
    page.hidden(has_zones="IF(COUNT(zones[from])>0,1,0)", design_code='IF(is_eurocode=1,"EC2","AASHTO")')
    define_from_stress(page)
    with page.only_if("has_zones=1"):
        page.step("materials")
        page.inputs(
            Number("concrete_strength", symbol="f′_c", unit="stress", optional=True),
            Number("steel_strength", symbol="f_y", unit="stress", optional=True),
            Number("aggregate", symbol="a_g", unit="small", optional=True),
        )
        with page.only_if("method={:LFR}"):
            page.inputs(*(Number(f"{name}_phi", most=1, optional=True) for name in ("bending", "shear")))
        with page.only_if("is_asr=1"):
            _allowable_stresses(page)

    def needs(condition: str, key: str, *inputs: str) -> None:
        given = "+".join(f'({name}<>"")' for name in inputs)
        page.require(f"OR(has_zones=0,NOT({condition}),{given}={len(inputs)})", key, marks=inputs)

    needs("TRUE", "strengths_needed", "concrete_strength", "steel_strength")
    needs("method={:LFR}", "phi_needed", "bending_phi", "shear_phi")
    needs("is_asr=1", "allowable_needed", "modular_ratio", "allowable_shear")
    require_strength(page, "concrete_strength", _EC2_CONCRETE, "has_zones*is_eurocode=1")
    require_strength(page, "concrete_strength", _AASHTO_CONCRETE, "has_zones>is_eurocode")
    require_strength(page, "steel_strength", _BARS, "has_zones=1")
    coarsest = shear.COARSEST_AGGREGATE * UNITS["kip-in"].small.size / page.units.small.size
    require_between(page, "aggregate", 0, coarsest, "has_zones=1")
    is_likely = "N(allowable_shear)<=N(concrete_strength)/10"
    page.require(f"OR(has_zones*is_asr=0,{is_likely})", "allowable_shear_unlikely", marks=["allowable_shear"])
    page.blame(
        concrete=["concrete_strength"],
        steel=["steel_strength"],
        aggregate=["aggregate"],
        stirrups=["zones"],
        bars=["zones"],
    )


def _allowable_stresses(page: Page) -> None:
    page.inputs(
        Number("modular_ratio", symbol="n", least=5, most=20, optional=True),
        Number("allowable_shear", symbol="v_c", unit="stress", least=0, optional=True),
    )
    for name, symbol in ("concrete", "σ_c"), ("steel", "σ_s"):
        call = f'XB_GET(XB_ALLOWABLE_STRESSES(stress_level,{STRENGTHS},units),"{name}")/to_pressure'
        formula = f"IF(has_zones*is_asr=1,{call},0)"
        page.values(Value(f"allowable_{name}", formula, symbol=symbol, unit="stress", worked=False))
