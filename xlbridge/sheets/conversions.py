"""Factors between a sheet's units, defined as names for its formulas."""

from xlbridge.sheets.kit import Page


def define_to_small(page: Page) -> None:
    """`to_small` turns a length into the small unit, in which sections are given."""
    page.conversion("to_small", page.units.length.size / page.units.small.size, "small/length")


def define_from_stress(page: Page) -> None:
    """`to_pressure` turns a stress into force/length², as the functions take it. `to_force` turns a stress times an
    area in the small unit into a force."""
    units = page.units
    stress, force = units.stress.size, units.force.size
    page.conversion("to_pressure", stress * units.length.size**2 / force, "force/(stress·length²)")
    page.conversion("to_force", stress * units.small.size**2 / force, "force/(stress·small²)")
