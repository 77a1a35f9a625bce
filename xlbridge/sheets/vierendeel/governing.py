"""The greatest stress of each kind, the member that has it, and the limits that decide the verdict."""

import math

from xlbridge.sheets.concrete import stress_digits
from xlbridge.sheets.kit import Column, Page, Value
from xlbridge.sheets.scales import megapascals
from xlbridge.sheets.vierendeel.columns import subscripted
from xlbridge.sheets.vierendeel.data import PARTS, SUBSCRIPTS
from xlbridge.sheets.vierendeel.stresses import DESIGNED_BY, size_of

_MOST_TENSION = 3  # MPa: no more can be relied on, even in a strong concrete
_STRENGTH_OVER_ALLOWABLE = 2.5

KINDS = {
    "steel": ("steel_stress", "allowable_steel"),
    "compression": ("concrete_compression", "allowable_compression"),
    "tension": ("concrete_tension", "tension_limit"),
    "shear": ("shear_stress", "shear_strength"),
}
"""Each kind of stress, with the names of its greatest value and of what that is compared with."""

JUDGED = "steel", "compression", "tension"
"""The kinds that decide the verdict, as `governing_kind` numbers them. Shear only raises a doubt."""

CASES = {
    **{method: (f"forces[{method}_n]", f"stresses[{method}_m]") for method in DESIGNED_BY},
    **{extreme: (f"envelope[n_{extreme}]", "envelope[m]") for extreme in ("min", "max")},
}
"""The analyses that count, each with the columns of its N and M in a kind of member's tables."""

_SYMBOLS = {"steel": "σ_s", "compression": "σ_c", "tension": "σ_t", "shear": "τ"}


def worst_in_each_member(page: Page) -> None:
    """And for each kind of stress, `<kind>_part`, `<part>_<kind>_row` and `<kind>_case`: where it is greatest."""
    for part in PARTS:
        _worst_in_each(page, part)
    for kind in KINDS:
        _locate(page, kind)


def governing(page: Page) -> None:
    page.step("governing")
    _strengths(page)
    greatest = [
        _stress(page, found, _greatest(kind), subscripted(_SYMBOLS[kind], "max"), governing=kind in JUDGED)
        for kind, (found, _) in KINDS.items()
    ]
    steel, concrete, cracking = ("/".join(KINDS[kind]) for kind in JUDGED)
    used = f'IF(tension_limit="",MAX({steel},{concrete}),MAX({steel},{concrete},{cracking}))'
    page.values(*greatest, Value("utilisation", used, symbol="η", digits=3, governing=True))
    page.hidden(governing_kind=f"IF({steel}>=utilisation,1,IF({concrete}>=utilisation,2,3))")

    for kind in "steel", "compression":
        page.fail(f"{kind}_failure", if_over(page, kind, f"{kind}_exceeded"))
    over_allowable, over_strength = (if_over(page, "tension", key) for key in ("tension_exceeded", "tension_capped"))
    by_limit = f"IF(tension_limit<allowable_tension,{over_strength},{over_allowable})"
    page.fail("tension_failure", f'IF(tension_limit="","",{by_limit})')


def if_over(page: Page, kind: str, key: str, limit: str = "") -> str:
    """The text `key`, with the member, its stress and the limit, if the greatest stress of this kind is over it."""
    found, limit = KINDS[kind][0], limit or KINDS[kind][1]
    numbers = (f"FIXED({each},{stress_digits(page)},TRUE)" for each in (found, limit))
    return f'IF({found}>{limit},{page.sentence(key, f"{kind}_place", *numbers)},"")'


def _in_each_case(part: str, kind: str) -> list[str]:
    """The size of a kind of stress in a member, in the order of `CASES`."""
    extremes = [f"{part}_extremes[@{kind}_{extreme}]" for extreme in ("min", "max")]
    if kind == "steel":
        return [f"ABS({each})" for each in [*(f"{part}_stresses[@{m}_steel]" for m in DESIGNED_BY), *extremes]]
    by_method = [f"{part}_concrete[@{method}_{kind}]" for method in DESIGNED_BY]
    if kind == "compression":
        return [f"-{each}" for each in by_method + extremes]
    return [*by_method, "-1E+30", f"{part}_extremes[@tension]"]  # the least N never gives the most tension


def _worst_in_each(page: Page, part: str) -> None:
    """The size of each kind of stress in each member, by whichever analysis is worst, and which that is."""
    columns = [Column("row", "[#]")]
    for kind, symbol in _SYMBOLS.items():
        values = [f"{part}_envelope[@shear]"] if kind == "shear" else _in_each_case(part, kind)
        # Rounded, so that every host picks the same of two mirrored members.
        columns += [
            Column(kind, f"MAX(0,{','.join(values)})", symbol=subscripted(symbol, SUBSCRIPTS[part])),
            Column(f"{kind}_rounded", f"ROUND([{kind}],6)"),
        ]
        if kind in JUDGED:
            case = str(len(values))
            for number, value in reversed(list(enumerate(values[:-1], 1))):
                case = f"IF(ROUND({value},6)>=[{kind}_rounded],{number},{case})"
            columns.append(Column(f"{kind}_case", case))
    cracking = 'IF(tension_limit="",0,[tension]/tension_limit)'
    columns.append(
        Column("use", f"ROUND(MAX([steel]/allowable_steel,[compression]/allowable_compression,{cracking}),8)")
    )
    page.hidden_table(f"{part}_worst", columns, **size_of(part))
    page.hidden(**{f"{part}_critical": _row_of_greatest(f"{part}_worst[use]")})


def _locate(page: Page, kind: str) -> None:
    """The first member that has the greatest stress of this kind."""
    columns = {part: f"{part}_worst[{kind}_rounded]" for part in PARTS}
    rows = {f"{part}_{kind}_row": _row_of_greatest(column) for part, column in columns.items()}
    top, bottom, _ = (f"MAX({column})={_greatest(f'{kind}_rounded')}" for column in columns.values())
    numbers = {part: f"{part}_{kind}_row" for part in PARTS}
    numbers["post"] += "+first_post-1"
    names = ",".join(page.sentence(f"{part}_named", number) for part, number in numbers.items())
    page.hidden(
        **rows, **{f"{kind}_part": f"IF({top},1,IF({bottom},2,3))", f"{kind}_place": f"CHOOSE({kind}_part,{names})"}
    )
    if kind in JUDGED:
        cases = ",".join(f"INDEX({part}_worst[{kind}_case],{part}_{kind}_row)" for part in PARTS)
        page.hidden(**{f"{kind}_case": f"CHOOSE({kind}_part,{cases})"})


def _strengths(page: Page) -> None:
    """Estimates from the allowable compression, by formulas in MPa. They only raise doubts.

    f_t = 0.3·f_c^(2/3) has the form of EC2's mean tensile strength, and f_v = 0.17·√f_c that of ACI's concrete shear.
    """
    size = float(megapascals(page, 1))
    page.conversion("megapascal", size, "(stress)/MPa" if "/" in page.units.stress.label else "stress/MPa")
    times, over = ("", "") if math.isclose(size, 1) else ("*megapascal", "/megapascal")
    tensile = f"MIN(0.3*(concrete_strength{over})^(2/3),{_MOST_TENSION}){times}"
    page.values(
        _stress(page, "concrete_strength", f"{_STRENGTH_OVER_ALLOWABLE}*allowable_compression", "f_c"),
        _stress(page, "tensile_strength", tensile, "f_t"),
        _stress(page, "shear_strength", f"0.17*SQRT(concrete_strength{over}){times}", "f_v"),
    )
    limit = f'IF(allowable_tension="","",MIN(allowable_tension,{_MOST_TENSION}{times}))'
    with page.only_if('allowable_tension<>""'):
        page.values(_stress(page, "tension_limit", limit, "σ_t,lim"))


def _stress(page: Page, name: str, formula: str, symbol: str, governing: bool = False) -> Value:
    return Value(name, formula, symbol=symbol, unit="stress", digits=stress_digits(page), governing=governing)


def _greatest(kind: str) -> str:
    return f"MAX({','.join(f'{part}_worst[{kind}]' for part in PARTS)})"


def _row_of_greatest(column: str) -> str:
    return f"MATCH(MAX({column}),{column},0)"
