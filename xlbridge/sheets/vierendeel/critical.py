"""The three sections that have the greatest stresses, worked again by the elementary formulas."""

from xlbridge.sheets.concrete import stress
from xlbridge.sheets.kit import Column, Page
from xlbridge.sheets.vierendeel.data import PARTS
from xlbridge.sheets.vierendeel.governing import CASES, JUDGED

_N, _M, _B, _H, _BARS = (f"critical[@{name}]" for name in ("n", "m", "width", "depth", "steel"))
_KIND = Column("kind", [f"{{{kind}_kind}}" for kind in JUDGED], text=True, span=2)


def sections(page: Page) -> None:
    page.step("critical")
    _forces(page)
    _compressed_depths(page)
    steel_area = f"ratio*{_BARS}"
    about_top = f"{_B}*[block]^3/3+{steel_area}*(cover^2+({_H}-cover)^2)"
    found_again = f"[centroid]-[inertia]*{_N}/([area]*[moment])"
    at_top, at_bottom = _navier("-", "[centroid]"), _navier("+", f"({_H}-[centroid])")
    columns = [
        _KIND,
        _column("block", "planes[@block]", "z", "small"),
        _column("area", f"{_B}*[block]+2*{steel_area}", "A_i", "small²", 0),
        _column("centroid", f"({_B}*[block]^2/2+{steel_area}*{_H})/[area]", "z_G", "small"),
        _column("inertia", f"{about_top}-[area]*[centroid]^2", "I_i", "small⁴", 0),
        _column("moment", f"{_M}*to_small+{_N}*({_H}/2-[centroid])", "M_G", "force·small", 1),
        _column("axis", f'IF(AND([block]>0,[block]<{_H}),{found_again},"")', "z_0", "small"),
        stress(page, "concrete_top", f'IF([block]>0,{at_top},"")', "σ_c1"),
        stress(page, "concrete_bottom", f'IF([block]={_H},{at_bottom},"")', "σ_c2"),
        stress(page, "steel_top", "ratio*" + _navier("+", "(cover-[centroid])"), "σ_s1"),
        stress(page, "steel_bottom", "ratio*" + _navier("+", f"({_H}-cover-[centroid])"), "σ_s2"),
    ]
    page.table("worked_sections", columns, len(JUDGED), worked="governing_kind")


def agrees() -> str:
    """The condition that these stresses are the greatest ones, which the functions found."""
    gaps = [
        "MAX(ABS(worked_sections[steel_top#1]),ABS(worked_sections[steel_bottom#1]))-steel_stress",
        "MAX(0,-N(worked_sections[concrete_top#2]))-concrete_compression",
        "MAX(0,worked_sections[concrete_bottom#3])-concrete_tension",
    ]
    return f"{'+'.join(f'ABS({gap})' for gap in gaps)}<=1E-7*steel_stress+1E-5"


def _navier(sign: str, distance: str) -> str:
    """σ = N/A ± M·v/I in the concrete, at a `distance` below the centroid (+) or above it (−)."""
    return f"({_N}/[area]{sign}[moment]*{distance}/[inertia])*to_stress"


def _forces(page: Page) -> None:
    """The member, and the analysis in which it has the stress."""

    def of_part(kind: str, formula: str) -> str:
        return f"CHOOSE({kind}_part,{','.join(formula.format(part=part, kind=kind) for part in PARTS)})"

    def in_worst_case(columns: list[str]) -> list[str]:
        """For each kind of stress, a force from whichever of `columns`, one for each analysis, has that stress."""
        cells = ",".join(f"INDEX({{part}}_{column},{{part}}_{{kind}}_row)" for column in columns)
        return [of_part(kind, f"CHOOSE({{kind}}_case,{cells})") for kind in JUDGED]

    def size(name: str, symbol: str, unit: str) -> Column:
        formulas = [of_part(kind, f"{{part}}_{name}") for kind in JUDGED]
        return Column(name, formulas, symbol=symbol, unit=unit, digits=1)

    names = ",".join(f"{{{case}_case}}" for case in CASES)
    columns = [
        _KIND,
        Column("place", [f"{kind}_place" for kind in JUDGED], text=True, span=3),
        Column("case", [f"CHOOSE({kind}_case,{names})" for kind in JUDGED], text=True, span=2),
        Column("n", in_worst_case([n for n, _ in CASES.values()]), symbol="N_d", unit="force", digits=3),
        Column("m", in_worst_case([m for _, m in CASES.values()]), symbol="M_d", unit="force·length", digits=3),
        size("width", "b_d", "small"),
        size("depth", "h_d", "small"),
        size("steel", "A_s,d", "small²"),
    ]
    page.table("critical", columns, len(JUDGED))


def _compressed_depths(page: Page) -> None:
    """How much of the concrete works: down to the cracked section's neutral axis, or all of an uncracked one."""
    cracked = f"XB_RC_STRESS({_N}*to_stress,{_M}*to_stress*to_small,{_B},{_H},{_BARS},{_BARS},cover,ratio)"
    columns = [
        Column(name, f'XB_GET({cracked},"{name}")') for name in ("concrete_top", "concrete_bottom", "neutral_axis")
    ]
    block = f"IF([concrete_top]>=0,0,IF([concrete_bottom]<0,{_H},MIN({_H},N([neutral_axis]))))"
    page.hidden_table("planes", [*columns, Column("block", [block, block, _H])], len(JUDGED))


def _column(name: str, formula: str, symbol: str, unit: str, digits: int = 2) -> Column:
    return Column(name, formula, symbol=symbol, unit=unit, digits=digits)
