"""The methods side by side, the stresses that count, and their summary."""

from xlbridge.sheets.concrete import percent, stress, stress_digits
from xlbridge.sheets.formulas import largest_size
from xlbridge.sheets.kit import Column, Drawing, Page, Result, Summary, Value
from xlbridge.sheets.section import strength
from xlbridge.sheets.section.cases import MOST_CASES, PARTS, RECTANGLE, case, case_name


def side_by_side(page: Page) -> None:
    page.step("compared")

    def exact(table: str, pattern: str) -> str:
        return f'IF({table}[@top]="",{{not_applicable}},{pattern.format(table)})'

    concrete, steel = "MIN({0}[@top],{0}[@bottom],0)", "MAX({0}[@top_steel],{0}[@bottom_steel],0)"
    columns = [case(4, only=RECTANGLE)]
    for part, pattern, symbol in ("concrete", concrete, "σ_c,max"), ("steel", steel, "σ_s,t"):
        columns += [stress(page, f"{t}_{part}", exact(t, pattern), symbol) for t in ("uncracked", "cracked")]
        columns += [stress(page, f"{t}_{part}", f"{t}[@{part}]", symbol) for t in ("approximate", "lever")]
    page.table("compared", columns, MOST_CASES, worked=None)


def design(page: Page) -> None:
    page.step("design")
    is_whole = "AND(count_tension={:yes},OR(uncracked[@outcome]={no_tension},uncracked[@outcome]={within_limit}))"
    adopted = [
        case(1),
        Column("whole", f"IF({is_whole},1,0)"),
        *(Column(p, f"IF([whole]=1,uncracked[@{p}],N(cracked[@{p}]))", symbol=symbol) for p, symbol in PARTS.items()),
    ]
    page.hidden_table("adopted", adopted, MOST_CASES)

    def if_it_stands(formula: str) -> str:
        return f'IF(adopted[@whole]+solution[@stands]=0,"",{formula})'

    faces, layers = "adopted[@top],adopted[@bottom]", "adopted[@top_steel],adopted[@bottom_steel]"
    steel = f"IF(SUM({layers})<0,MIN({layers}),MAX({layers}))"
    columns = [
        case(),
        Column("method", "IF(adopted[@whole]=1,{state_uncracked},{state_cracked})", text=True, span=2),
        stress(page, "concrete", if_it_stands(f"IF(MIN({faces})<0,MIN({faces}),0)"), "σ_c,max"),
        stress(page, "steel", if_it_stands(steel), "σ_s,max"),
        Column("concrete_use", if_it_stands("ABS([concrete])/allowable_concrete"), symbol="u_c", digits=3),
        Column("steel_use", if_it_stands("ABS([steel])/allowable_steel"), symbol="u_s", digits=3),
        Column("use", if_it_stands("MAX([concrete_use],[steel_use])"), symbol="u", digits=3, bold=True),
        Column("outcome", 'IF([use]="",{no_equilibrium},IF([use]<=1+1E-9,{ok},{overstressed}))', text=True, span=2),
    ]
    page.table("design", columns, MOST_CASES, worked="worst_case")
    page.hidden(worst_case="IFERROR(MATCH(MAX(design[use]),design[use],0),1)")
    digits, largest = stress_digits(page), largest_size("design[steel]")
    page.values(
        Value("concrete_stress", "MIN(design[concrete])", unit="stress", digits=digits, governing=True),
        Value("steel_stress", largest, unit="stress", digits=digits - 1, governing=True, worked=False),
        Value("utilisation", "MAX(design[use])", digits=3, governing=True),
        Value("failing_cases", 'SUMPRODUCT((design[case]<>"")*(design[outcome]<>{ok}))', digits=0, governing=True),
    )


def summary(page: Page, drawing: Drawing) -> None:
    """A case with no equilibrium has no stresses. It governs, and the others' utilisations are then left out."""
    page.hidden(
        fallen_case="IFERROR(MATCH({no_equilibrium},design[outcome],0),0)",
        governing_case="IF(fallen_case>0,fallen_case,worst_case)",
    )

    def result(material: str, sign: str) -> Result:
        uses = f"design[{material}_use]"
        where = f'IF(MAX({uses})>0,{case_name(f"MATCH(MAX({uses}),{uses},0)")},"")'
        use = f'IF(fallen_case>0,"",MAX({uses}))'
        return Result(f"{material}_stress", limit=f"{sign}allowable_{material}", use=use, where=where)

    first_failing = case_name("governing_case")
    results = [
        result("concrete", "-"),
        result("steel", ""),
        Result("failing_cases", where=f'IF(failing_cases>0,{first_failing},"")'),
        *strength.RESULTS,
    ]
    material = "IF(MAX(design[steel_use])>MAX(design[concrete_use]),{the_steel},{the_concrete})"
    worst = page.sentence(
        "worst_is", case_name("worst_case"), material, percent("utilisation"), "INDEX(design[method],worst_case)"
    )
    governs = (
        f"IF(fallen_case>0,{page.sentence('fallen_is', case_name('fallen_case'))},{worst})&{strength.governs(page)}"
    )
    basis: list[str | Value] = [
        *("width", "depth", "steel_top", "steel_bottom", "cover"),
        *("moment_about", "ratio"),
        *("allowable_concrete", "allowable_steel", "count_tension", "tension_limit"),
        Value("cases_counted", 'SUMPRODUCT(--(load_cases[case]<>""))', digits=0),
        *("code", "concrete_strength", "steel_strength", "figures_confirmed"),
    ]
    page.summary(Summary(drawing, basis, results, governs, height=140))
    page.blame(axial=["load_cases"], moment=["load_cases"], cover=["cover"], outline=["outline"], bars=["bars"])
