"""The doubts that stand beside the beam's verdict."""

from xlbridge.sheets import load_warnings
from xlbridge.sheets.beam.data import MOST_SPANS, MOST_SUPPORTS
from xlbridge.sheets.formulas import largest_size
from xlbridge.sheets.kit import Column, Page, warn_of_example_values
from xlbridge.sheets.moving_load import EXAMPLE_VALUES

# Beyond these a slip in units is likelier than a real bridge: two sizes in metres, then fractions of a span.
_GREATEST_SETTLEMENT, _GREATEST_DEPTH = 0.3, 20
_SOFTEST, _STIFFEST = 1 / 50, 1 / 20_000


def warnings(page: Page) -> None:
    load_warnings.warn_of_uplift(
        page, "reactions[@support]", "reactions[@r_least]", "shear_size", MOST_SUPPORTS, factored="is_factored=1"
    )
    load_warnings.warn_of_no_weight(page, "dead_weight")
    load_warnings.warn_of_impact(page)
    load_warnings.warn_of_one_source(page)
    load_warnings.warn_of_units(page, "MAX(spans[length])", "dead_weight/total_length")
    _warn_of_one_panel(page)
    _warn_of_unfactored_loads(page)
    _warn_of_lasting_movements(page)
    _warn_of_sizes(page)
    _warn_of_varying_depth(page)
    watched = {"dead_load": "", "fixed_loads": "", **EXAMPLE_VALUES}
    warn_of_example_values(page, bridge=["left_end", "spans", "vehicle"], watched=watched)


def _warn_of_one_panel(page: Page) -> None:
    """With cross-beams only over its two supports, a span is passed by."""
    is_passed_by = 'AND(N(spans[@panels])=1,ends[@kind]<>"free",spans[@right_end]<>{:free})'
    page.hidden_table("unloaded", [Column("span", f'IF({is_passed_by},[#],"")')], MOST_SPANS)
    sentence = page.sentence("one_panel", "MIN(unloaded[span])")
    page.warn("panel_warning", f'IF(COUNT(unloaded[span])>0,{sentence},"")')


def _warn_of_unfactored_loads(page: Page) -> None:
    """Among factored loads, one at the factor 1 is more often forgotten than meant."""
    caseless = 'COUNTIFS(listed_loads[group],"{}",listed_loads[case],case_count+1)>0'
    forgotten = {
        "dead_case": f"AND(dead_load>0,{caseless.format('uniform')})",
        "fixed_without_case": caseless.format("fixed"),
        "imposed_without_case": caseless.format("imposed"),
        "live_factor": 'live_factor=""',
    }
    page.hidden(unfactored_loads="&".join(f'IF({test},"; "&{{{key}_missing}},"")' for key, test in forgotten.items()))
    sentence = page.sentence("loads_unfactored", "MID(unfactored_loads,3,LEN(unfactored_loads))")
    page.warn("factor_warning", f'IF(AND(is_factored=1,unfactored_loads<>""),{sentence},"")', lines=3)


def _warn_of_lasting_movements(page: Page) -> None:
    """With no case, a settlement or a gradient counts even where it relieves."""
    caseless = 'COUNTIFS(listed_loads[group],"imposed",listed_loads[case],case_count+1)>0'
    page.warn("relief_warning", f'IF(AND(is_determinate=0,{caseless}),{{movement_relieves}},"")', lines=3)


def _warn_of_sizes(page: Page) -> None:
    """A stiffness in the wrong units, or a relative one, shows in the deflections."""
    page.hidden(sag_ratio="MAX(deflected_spans[ratio])")
    ratio = page.sentence("unlikely_stiffness", "FIXED(1/sag_ratio,IF(sag_ratio>1,6,0),TRUE)")
    is_unlikely = f"AND(sag_ratio>0,OR(sag_ratio>{_SOFTEST:G},sag_ratio<{_STIFFEST:G}))"
    page.warn("stiffness_warning", f'IF({is_unlikely},{ratio},"")')
    metre = 1 / page.units.length.size
    settlement = largest_size("seats[settlement]")
    doubts = {
        "unlikely_settlement": f"{settlement}>{_GREATEST_SETTLEMENT * metre:.6G}",
        "unlikely_depth": f"N(gradient_depth)>{_GREATEST_DEPTH * metre:.6G}",
        "unlikely_curvature": f"ABS(free_curvature)*MAX(spans[length])/8>{_SOFTEST:G}",
    }
    page.warn(
        "movement_warning", "TRIM(" + "&".join(f'IF({test},{{{key}}}&" ","")' for key, test in doubts.items()) + ")"
    )


def _warn_of_varying_depth(page: Page) -> None:
    varies = "OR(has_haunches=1,MAX(spans[stiffness])>MIN(spans[stiffness]))"
    page.warn("gradient_warning", f'IF(AND(N(gradient)<>0,is_determinate=0,{varies}),{{one_depth}},"")', lines=3)
