"""Bridges that the method does not suit, and inputs that look like slips of units."""

from xlbridge.sheets.formulas import largest_size
from xlbridge.sheets.kit import Page
from xlbridge.sheets.unusual_inputs import warn_of_unusual_inputs

_LEAST_PRESSURE, _MOST_PRESSURE = 150, 6000  # Pa, on the whole outline between the two girders
_SPAN_OVER_DEFLECTION, _HEIGHT_OVER_SWAY = 250, 100
_LEAST_SPAN_OVER_WIDTH = 4
_MOST_UNLIKE = 20
_HEAVIEST_PLAN = 50_000  # Pa, on the plan between the trusses


def doubts(page: Page) -> None:
    _flexibility(page)
    sentence = page.sentence("girders_stubby", "FIXED(span/spacing,1)")
    page.warn("stubby_warning", f'IF(span<{_LEAST_SPAN_OVER_WIDTH}*spacing,{sentence},"")')
    _unusual_inputs(page)


def _flexibility(page: Page) -> None:
    """The weight of a bridge that sways far adds to the sway, which the method leaves out."""
    page.hidden(lean=largest_size("gaps[sway]"))
    sentence = page.sentence("sways_far", "FIXED(deflection,3,TRUE)", "FIXED(lean,3,TRUE)")
    far = f"OR(deflection>span/{_SPAN_OVER_DEFLECTION},lean>height/{_HEIGHT_OVER_SWAY})"
    page.warn("sway_warning", f'IF({far},{sentence},"")')


def _unusual_inputs(page: Page) -> None:
    pascals = f"{page.units.force.size / page.units.length.size**2:.12g}"
    pressure = f"wind_total/height*{pascals}"
    unusual = {
        "wind": f"OR({pressure}<{_LEAST_PRESSURE},{pressure}>{_MOST_PRESSURE})",
        "height": "OR(height>4*spacing,4*height<spacing)",
        "girders": f"MAX(ei_top,ei_bottom)>{_MOST_UNLIKE}*MIN(ei_top,ei_bottom)",
        "posts": f"{_MOST_UNLIKE}*ei_post>MIN(ei_top,ei_bottom)",
        "portals": "ei_portal<ei_post",
        "weight": f"N(least_weight)/spacing*{pascals}>{_HEAVIEST_PLAN}",
    }
    warn_of_unusual_inputs(page, unusual)
