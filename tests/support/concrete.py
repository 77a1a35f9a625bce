"""What the tests of the section's and the arch's verdicts share."""

from contextlib import contextmanager
from dataclasses import replace
from functools import cached_property
from unittest.mock import patch

from tests.support.sheets import form, inputs
from xlbridge.sheets.build import calculate
from xlbridge.udfs.models import forget_models

STRESSES = "concrete_top", "concrete_bottom", "steel_top", "steel_bottom"


def in_kilonewtons(kind, /, **changes):
    """The results in kN, m and MPa, with any of the example's values confirmed."""
    sheet = form(kind, units="kN-m")
    return calculate(sheet, inputs(sheet, **{"values_confirmed": "yes"} | changes))


def findings(found):
    """The failures and the warnings that the sheet prints, by name."""
    names = (key for key in found if isinstance(key, str) and key.endswith(("_failure", "_warning")))
    return {name: found[name] for name in names if found[name]}


def scaled(found, factor, fields):
    return replace(found, **{name: factor * getattr(found, name) for name in fields})


@contextmanager
def spoiled(owner, name, spoil):
    """Inside this, what the function or property `name` of a module or class gives has passed through `spoil`."""
    right = getattr(owner, name)
    if isinstance(right, property | cached_property):
        find = right.fget if isinstance(right, property) else right.func
        wrong = property(lambda self: spoil(find(self)))
    else:

        def wrong(*arguments):
            return spoil(right(*arguments))

    forget_models()
    try:
        with patch.object(owner, name, wrong):
            yield
    finally:
        forget_models()
