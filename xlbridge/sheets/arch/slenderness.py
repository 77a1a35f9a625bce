"""Buckling in the arch's plane, and the drop of its crown. See docs/workbooks/arch.md."""

from xlbridge.sheets.arch import buckling_model
from xlbridge.sheets.arch.pressure import LOADINGS
from xlbridge.sheets.concrete import percent
from xlbridge.sheets.kit import Number, Page, Value
from xlbridge.sheets.scales import megapascals

_STEEL_MODULUS = 200_000  # MPa
_CONCRETE_MODULI = 2_000, 60_000  # MPa: from a weak concrete after much creep, to more than the stiffest
_USUAL_FACTOR = 3  # at which deflection adds a half to the moments
_MOST_DROP = 0.05  # of the rise


def buckling(page: Page) -> None:
    page.step("slenderness")
    page.inputs(
        Number("buckling_modulus", unit="stress", optional=True, since=2),
        Number("required_buckling", optional=True, least=1, since=2),
    )
    _modulus(page)
    buckling_model.chain(page)
    buckling_model.loads(page)
    factors = ",".join(f"{loading}_factor" for loading in LOADINGS)
    required = f'IF(required_buckling="",{_USUAL_FACTOR},required_buckling)'
    page.values(
        Value(
            "buckling_live_load",
            'IF(equivalent_load="",live_load,MAX(live_load,traffic_load))',
            symbol="p_λ",
            unit="force/length",
            digits=3,
        ),
        *(
            Value(f"{loading}_factor", f"XB_BUCKLING(chain,chain_{loading})", symbol=symbol)
            for loading, symbol in zip(LOADINGS, ("λ_g", "λ_I", "λ_II"), strict=True)
        ),
        Value("buckling_factor", f"MIN({factors})", symbol="λ", digits=2, governing=True),
        Value("required_factor", required, symbol="λ_req", digits=2),
    )
    _judge(page)


def _modulus(page: Page) -> None:
    """The steel keeps its own modulus whatever the concrete's, so the stiffness has a modular ratio of its own."""
    least, most = (f"{float(megapascals(page, modulus)):.0f}" for modulus in _CONCRETE_MODULI)
    likely = f"AND(N(buckling_modulus)>={least},N(buckling_modulus)<={most})"
    page.require(f'OR(buckling_modulus="",{likely})', "modulus_beyond_concrete")
    modulus = 'IF(buckling_modulus="",steel_modulus/ratio,buckling_modulus)'
    page.values(
        Value("steel_modulus", megapascals(page, _STEEL_MODULUS), symbol="E_s", unit="stress", digits=0),
        Value("concrete_modulus", modulus, symbol="E", unit="stress", digits=0),
        Value("elastic_ratio", "steel_modulus/concrete_modulus", symbol="n_E", digits=2),
    )


def _judge(page: Page) -> None:
    """A factor just short of the required gets more decimals, so that the two do not read as equal."""
    factor = "FIXED(buckling_factor,IF(ABS(buckling_factor-required_factor)<0.01,5,2))"
    buckles = page.sentence("buckles", factor)
    short = page.sentence("buckles_too_soon", factor, "FIXED(required_factor,2)")
    page.fail("buckling_failure", f'IF(buckling_factor<=1,{buckles},IF(buckling_factor<required_factor,{short},""))')
    slender = page.sentence("slender", factor, str(_USUAL_FACTOR))
    page.warn("buckling_warning", f'IF(AND(buckling_failure="",buckling_factor<{_USUAL_FACTOR}),{slender},"")')


def crown_drop(page: Page) -> None:
    drop = "to_stress*full_thrust*span^2/(4*rise*concrete_modulus*mean_area)"
    page.values(
        Value("mean_thickness", "AVERAGE(sections[thickness])", symbol="d_m", unit="length", digits=3),
        Value(
            "mean_area",
            "width*mean_thickness+elastic_ratio*(top_area+bottom_area)",
            symbol="F_m",
            unit="length²",
            digits=4,
        ),
        Value("crown_drop", drop, symbol="Δf", unit="length", digits=3),
    )
    flat = page.sentence("too_flat", percent("crown_drop/rise"))
    page.warn("flat_warning", f'IF(crown_drop>{_MOST_DROP}*rise,{flat},"")')
