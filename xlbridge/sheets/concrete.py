"""What the sheets for reinforced concrete share: the materials, their doubts, and the words for a section's state.

Their texts are the subject `concrete`, which such a sheet includes.
"""

from xlbridge.sheets.conversions import define_to_small
from xlbridge.sheets.kit import Choice, Column, Number, Page, Value
from xlbridge.sheets.scales import megapascals

_STATES = "unloaded", "compressed", "uncracked", "cracked", "tension"

# In MPa, from EN 1992-1-1: see docs/methods/sections.md.
_USUAL_TENSION_CAP = 1.0  # the design tensile strength of C20/25
_STRONGEST_IN_TENSION = 3.5  # the characteristic tensile strength of C90/105
_HIGHEST_ALLOWABLE = {"concrete": 0.6 * 90, "steel": 0.8 * 500}  # the steel's is below a yield stress of 60 ksi

_USUAL_RATIOS = 4, 30
_MOST_STEEL = 0.08  # of the section's area
_LEAST_COVER = 0.015  # metres


def materials(page: Page, stress_per: str) -> None:
    """Defines `tension_limit`, the tension up to which the concrete may be counted.

    It takes the symbols n, σ_c,adm, σ_s,adm, f_t and σ_t,adm.
    """
    page.inputs(
        Number("ratio", symbol="n", least=1),
        Number("allowable_concrete", symbol="σ_c,adm", unit="stress"),
        Number("allowable_steel", symbol="σ_s,adm", unit="stress"),
        Choice("count_tension", ("yes", "no")),
        Number("greatest_tension", unit="stress", optional=True, since=2),
    )
    strongest = round(float(megapascals(page, _STRONGEST_IN_TENSION)), 3)
    page.require(f"N(greatest_tension)<={strongest}", "tension_beyond_concrete")
    cap = f'IF(greatest_tension="",{megapascals(page, _USUAL_TENSION_CAP)},greatest_tension)'
    limit, digits = "MIN(allowable_concrete/5,tension_cap)", stress_digits(page)
    with page.only_if("count_tension={:yes}"):
        page.values(
            Value("tension_cap", cap, symbol="f_t", unit="stress", digits=digits),
            Value("tension_limit", limit, symbol="σ_t,adm", unit="stress", digits=digits),
        )
        page.say('IF(greatest_tension="",{usual_cap},"")')
    conversions(page, stress_per)


def warn_of_unlikely_data(page: Page, steel_share: str, cover: str = "cover") -> None:
    """Values that no reinforced concrete has, which mostly come from a wrong unit.

    `steel_share` is a formula for the steel's area over the section's, and `cover` one for the least cover.
    """
    for material, highest in _HIGHEST_ALLOWABLE.items():
        given, most = f"allowable_{material}", megapascals(page, highest)
        sentence = page.sentence(f"{given}_unlikely", given, stress_text(page, most, material))
        page.warn(f"{given}_warning", f'IF({given}>{most},{sentence},"")', lines=1)
    low, high = _USUAL_RATIOS
    sentence = page.sentence("ratio_unlikely", "ratio", str(low), str(high))
    page.warn("ratio_warning", f'IF(OR(ratio<{low},ratio>{high}),{sentence},"")', lines=1)
    sentence = page.sentence("steel_area_unlikely", percent(steel_share))
    page.warn("steel_area_warning", f'IF({steel_share}>{_MOST_STEEL},{sentence},"")', lines=1)
    sentence = page.sentence("cover_unlikely", cover)
    thin = f"{cover}<{_LEAST_COVER / page.units.small.size:.6g}"
    page.warn("cover_warning", f'IF(AND({steel_share}>0,{thin}),{sentence},"")', lines=1)


def stress_text(page: Page, formula: str, material: str) -> str:
    """A stress for a sentence, without its unit. Thousands get no comma, which Spanish readers may take for a point."""
    return f"FIXED({formula},{_digits(page, in_steel=material == 'steel')},TRUE)"


def percent(formula: str) -> str:
    return f"FIXED(100*{formula},0,TRUE)"


def stress_digits(page: Page) -> int:
    return {"kg/cm²": 1, "MPa": 2, "ksi": 3}[page.units.stress.label]


def _digits(page: Page, in_steel: bool) -> int:
    """The steel's stresses are about ten times the concrete's, and so need a decimal less."""
    return stress_digits(page) - 1 if in_steel else stress_digits(page)


def conversions(page: Page, stress_per: str) -> None:
    """Defines `to_small` and `to_stress`. The sheet works in the unit `stress_per`: `length` or `small`."""
    units = page.units
    to_stress = units.force.size / getattr(units, stress_per).size ** 2 / units.stress.size
    above = "(stress)" if "/" in units.stress.label else "stress"
    same_area = units.stress.label == f"kg/{getattr(units, stress_per).label}²"
    define_to_small(page)
    page.conversion("to_stress", to_stress, "kg/force" if same_area else f"{above}/(force/{stress_per}²)")


def stress(page: Page, name: str, formula: str, symbol: str, bold: bool = False, worked: bool = True) -> Column:
    """To about three figures in each system of units. The subscript of a stress in the steel starts with s."""
    digits = _digits(page, in_steel="_s" in symbol)
    return Column(name, formula, symbol=symbol, unit="stress", digits=digits, bold=bold, worked=worked)


def state(page: Page, formula: str) -> str:
    return page.translated(formula, {word: f"state_{word}" for word in _STATES})


def kern(page: Page, formula: str) -> str:
    return page.translated(formula, {word: f"kern_{word}" for word in ("inside", "edge", "outside")})


def tension_force(width: str, depth: str, edge: str, opposite: str) -> str:
    """Z: the triangle of tension, or the trapezoid where both faces are stretched."""
    triangle = f"{edge}^2/({edge}-{opposite})"
    return f"IF({edge}>0,{width}*{depth}/2*IF({opposite}<0,{triangle},{edge}+{opposite}),0)"
