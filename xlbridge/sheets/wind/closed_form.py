"""The closed form by ordinary formulas, and the text's figure 4. Exponentials only decay, so that none overflows."""

from xlbridge.sheets.kit import Choice, Column, Curve, Page, Plot, Points, Value
from xlbridge.sheets.wind.data import LOAD, call

_STEPS = 48
_GREATEST_POWER = 300  # e to minus this is as good as 0, and far from what a cell cannot hold
_SWAY = "length²/force"
_AXES = "x [{length}]", "r [{force}/{length}]"
_ASKED = "show_published={:yes}"
_FORMULA = "r = R + C·g,     g = [cosh βx·cos β(L − x) + cos βx·cosh β(L − x)] / (cosh βL + cos βL)"


def constants(page: Page) -> None:
    page.step("constants", _FORMULA)
    cube = "panel_length*height^3"
    known = "m_sway*(wind_top-r_share)+n_post*wind_truss-k_portal*r_share*span/(4*panel_length)"
    page.values(
        Value("k_post", f"{cube}/(3*ei_post)", symbol="K′", unit=_SWAY, digits=6),
        Value("n_post", f"{cube}/(8*ei_post)", symbol="n", unit=_SWAY, digits=6),
        Value("k_portal", f"{cube}/(3*ei_portal)", symbol="K′_0", unit=_SWAY, digits=6),
        Value("m_sway", "k_post/2-k_portal/4", symbol="m", unit=_SWAY, digits=6),
        Value("alpha", "(2*(1/ei_top+1/ei_bottom)/k_post)^0.25", symbol="α", unit="1/length", digits=6),
        Value("beta", "alpha/SQRT(2)", symbol="β", unit="1/length", digits=6),
        Value("r_share", "wind_total*ei_top/(ei_top+ei_bottom)", symbol="R", unit=LOAD, digits=4),
        Value("decay", decay_to_zero("beta*span"), symbol="ε", digits=6),
        Value("g_divisor", "1+decay^2+2*decay*COS(beta*span)", symbol="D", digits=5),
        Value("g_area", "(1-decay^2+2*decay*SIN(beta*span))/(beta*g_divisor)", symbol="G", unit="length", digits=3),
        Value("c_dividend", known, symbol="C_1", unit="length", digits=6),
        Value("c_divisor", "m_sway+k_portal*g_area/(4*panel_length)", symbol="C_2", unit=_SWAY, digits=6),
        Value("c_amplitude", "c_dividend/c_divisor", symbol="C", unit=LOAD, digits=4),
    )
    page.say('IF(varies=1,{constants_ignore_factors},"")')


def _wave(x: str) -> str:
    """C·cosh βx·cos β(L − x)/(cosh βL + cos βL): the half of C·g that dies away from the right-hand portal."""
    return f"c_amplitude*({_decay(f'beta*(span-{x})')}+{_decay(f'beta*(span+{x})')})*COS(beta*(span-{x}))/g_divisor"


def curves(page: Page) -> None:
    page.step("curves")
    page.inputs(Choice("show_published", ("yes", "no"), optional=True, since=2))
    columns = [
        Column("x", f"span*([#]-1)/{_STEPS}"),
        Column("share", "r_share"),
        Column("left", _wave("(span-[x])")),
        Column("right", _wave("[x]")),
        Column("r", "ROUND([share]+[left]+[right],11)"),  # so that every host labels the first of two equal peaks
    ]
    page.hidden_table("curves", columns, _STEPS + 1)
    corrected: list[Curve | Points] = [
        Curve("curves", "x", "r", "thick", peaks=True, digits=4, legend="r_legend"),
        Curve("curves", "x", "share", "thin", legend="share_legend"),
        Curve("curves", "x", "left", "dashed", legend="waves_legend"),
        Curve("curves", "x", "right", "dashed"),
        Points("by_posts", "x", "r", "circle", legend="discrete_legend"),
    ]
    page.figures(Plot("corrected_plot", corrected, *_AXES), height=160)
    _as_published(page)


def _as_published(page: Page) -> None:
    """The printed solution is wrong, so it is drawn only on request, and every page then says so."""
    printed = call('"published"', ",0", varying=False)
    page.hidden(printed_c=f'IF({_ASKED},XB_GET({printed},"#1","r")-r_share,0)')
    growth = f"({_decay('alpha*[x]')}+{_decay('alpha*(span-[x])')})/(1+{_decay('alpha*span')})"
    columns = [
        Column("x", f'IF({_ASKED},curves[@x],"")'),
        Column("share", "r_share"),
        Column("exponential", f"printed_c/2*{growth}"),
        Column("sinusoid", "printed_c/2*COS(alpha*([x]-span/2))/COS(alpha*span/2)"),
        Column("r", "r_share+[exponential]+[sinusoid]"),
    ]
    page.hidden_table("published", columns, _STEPS + 1)
    curves = [
        Curve("published", "x", "r", "thick", legend="r_legend"),
        Curve("published", "x", "share", "thin", legend="share_legend"),
        Curve("published", "x", "exponential", "dashed", legend="exponential_legend"),
        Curve("published", "x", "sinusoid", "dotted", legend="sinusoid_legend"),
    ]
    with page.only_if(_ASKED):
        page.note("published_note")
        page.figures(Plot("printed_plot", curves, *_AXES), height=160)
    page.warn("published_warning", f'IF({_ASKED},{{published_is_wrong}},"")')


def decay_to_zero(power: str) -> str:
    """e^(−power), or 0 where that is next to nothing."""
    return f"IF({power}>{_GREATEST_POWER},0,EXP(-{power}))"


def _decay(power: str) -> str:
    """e^(−power), which stops falling where it is next to nothing."""
    return f"EXP(-MIN({power},{_GREATEST_POWER}))"
