"""The function's table found again by ordinary formulas: by the closed form, or by the discrete model's equations."""

from xlbridge.sheets.kit import Column, Page, Value
from xlbridge.sheets.wind.closed_form import decay_to_zero
from xlbridge.sheets.wind.data import AT_PORTAL, CONTINUOUS, DISCRETE, LOAD, MOMENT, MOST_POINTS


def by_hand(page: Page) -> None:
    page.step("by_hand")
    with page.only_if(CONTINUOUS):
        _closed_form(page)
    with page.only_if(DISCRETE):
        _post_by_post(page)


def _closed_form(page: Page) -> None:
    """A simple span's moment under g is g_M = [sinh βx·sin βx′ + sin βx·sinh βx′] / [2β²·(cosh βL + cos βL)]."""
    page.note("closed_note")
    load = "(([far]+decay*[near])*COS(beta*[back])+([near]+decay*[far])*COS(beta*[x]))/g_divisor"
    moment = "(([far]-decay*[near])*SIN(beta*[back])+([near]-decay*[far])*SIN(beta*[x]))/(2*beta^2*g_divisor)"
    columns = [
        Column("x", "along[@x]", symbol="x", unit="length"),
        Column("back", "span-[x]", symbol="x′", unit="length"),
        Column("near", decay_to_zero("beta*[x]"), symbol="ε_1", digits=5),
        Column("far", decay_to_zero("beta*[back]"), symbol="ε_2", digits=5),
        Column("g", load, symbol="g", digits=5),
        Column("g_moment", moment, symbol="g_M", unit="length²", digits=3),
        Column("r", "r_share+c_amplitude*[g]", symbol="r", unit=LOAD, digits=4, bold=True),
        Column("top", "r_share*[x]*[back]/2+c_amplitude*[g_moment]", symbol="M", unit=MOMENT, bold=True),
        Column("bottom", "wind_total*[x]*[back]/2-[top]", symbol="M′", unit=MOMENT, bold=True),
    ]
    page.table("closed", columns, MOST_POINTS, worked="middle")
    page.values(Value("closed_shear", "(r_share*span+c_amplitude*g_area)/2", symbol="V(0)", unit="force", digits=3))


def _post_by_post(page: Page) -> None:
    page.note("proof_note")

    def second_difference(name: str) -> str:
        return f"(2*along[@{name}]-along[@{name}-1]-along[@{name}+1])"

    def three_moments(girder: str, load: str) -> str:
        near = f"2*along[@M_{girder}]+{load}*panel_length^2/4"
        left = f"({near}+along[@M_{girder}-1])/factors[@{girder}_ei-1]"
        right = f"({near}+along[@M_{girder}+1])/factors[@{girder}_ei]"
        return f"({left}+{right})*panel_length^2/6"

    def column(name: str, formula: str, symbol: str, unit: str = "length", digits: int = 6) -> Column:
        return Column(name, f'IF({AT_PORTAL},"",{formula})', symbol=symbol, unit=unit, digits=digits)

    cantilever = "(along[@v]/3+wind_truss/8)*panel_length*height^3/factors[@post_ei-1]"
    columns = [
        Column("x", "along[@x]", symbol="x", unit="length"),
        column("r", f"{second_difference('M_top')}/panel_length^2", "r", LOAD, 4),
        column("gap", "along[@D_top]-along[@D_bottom]", "s"),
        column("sway", cantilever, "s_v"),
        column("top_kink", second_difference("D_top"), "Δ"),
        column("top_bent", three_moments("top", "wind_top"), "Δ_M"),
        column("bottom_kink", second_difference("D_bottom"), "Δ′"),
        column("bottom_bent", three_moments("bottom", "(wind_web+wind_bottom)"), "Δ′_M"),
        Column("whole", "wind_total*[x]*(span-[x])/2", symbol="M_w", unit=MOMENT),
        Column("bottom", "[whole]-along[@M_top]", symbol="M′", unit=MOMENT),
    ]
    page.table("proof", columns, MOST_POINTS, worked="middle")
