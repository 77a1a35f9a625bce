"""One warning for all the inputs that look like slips of units."""

from collections.abc import Mapping

from xlbridge.sheets.kit import Page


def warn_of_unusual_inputs(page: Page, unusual: Mapping[str, str]) -> None:
    """The text `inputs_unusual` lists the text `<name>_unusual` of each name whose test holds."""
    page.hidden(unusual="&".join(f'IF({test},"; "&{{{name}_unusual}},"")' for name, test in unusual.items()))
    sentence = page.sentence("inputs_unusual", "MID(unusual,3,LEN(unusual))")
    page.warn("inputs_warning", f'IF(unusual="","",{sentence})', lines=3)
