"""Why the section fails, and what is doubtful about it."""

from xlbridge.sheets import concrete
from xlbridge.sheets.concrete import percent, stress_text
from xlbridge.sheets.kit import Column, Page
from xlbridge.sheets.section.cases import MOST_CASES, M, N, by_shape, case, case_name

_FULL = "1+1E-9"  # a utilisation of 1, with room for round-off
_PASSES = "design[@outcome]={ok}"
_HARDLY_STRESSED = 0.02


def limits(page: Page) -> None:
    for material in "concrete", "steel":
        uses = f"design[{material}_use]"
        row = f"MATCH(MAX({uses}),{uses},0)"
        found = stress_text(page, f"ABS(INDEX(design[{material}],{row}))", material)
        sentence = page.sentence(f"{material}_overstressed", case_name(row), found, f"allowable_{material}")
        page.fail(f"{material}_failure", f'IF(MAX({uses})>{_FULL},{sentence},"")', lines=1)
    row = "MATCH({no_equilibrium},design[outcome],0)"
    sentence = page.sentence("cannot_stand", case_name(row))
    page.fail("equilibrium_failure", f'IF(ISNUMBER({row}),{sentence},"")')


def doubts(page: Page) -> None:
    _leaning_on_tension(page)
    _bare_face(page)
    sentence = page.sentence("hardly_stressed", "FIXED(100*utilisation,1)")
    page.warn("light_warning", f'IF(AND(failing_cases=0,utilisation<{_HARDLY_STRESSED}),{sentence},"")', lines=1)
    concrete.warn_of_unlikely_data(page, "all_steel/SUM(slices[area])", by_shape("cover", "least_cover"))


def _leaning_on_tension(page: Page) -> None:
    """The cases that pass, and would not once cracked."""
    squeezed = "-MIN(N(cracked[@top]),N(cracked[@bottom]))/allowable_concrete"
    steel = "MAX(ABS(N(cracked[@top_steel])),ABS(N(cracked[@bottom_steel])))/allowable_steel"
    use = Column("use", f"IF({_PASSES},MAX({squeezed},{steel}),0)")
    page.hidden_table("once_cracked", [case(1), use], MOST_CASES)
    worst = "MAX(once_cracked[use])"
    sentence = page.sentence("leans_on_tension", case_name(f"MATCH({worst},once_cracked[use],0)"), percent(worst))
    page.warn("leaning_warning", f'IF({worst}>{_FULL},{sentence},"")')


def _bare_face(page: Page) -> None:
    """Without steel at the stretched face, a crack passes mid-depth unless N is a thrust within h/3 of it.

    That is for a rectangle. In another shape the neutral axis says so.
    """
    is_bare = "IF(uncracked[@top]>uncracked[@bottom],upper_steel,lower_steel)=0"
    beyond_middle = "IF(solution[@top]<solution[@bottom],1,-1)*(height/2-N(solution[@axis]))>1E-9*height"
    by_axis = f'IF(solution[@state]="cracked",{beyond_middle},solution[@state]="tension")'
    is_open = by_shape(f"3*ABS({M})>-{N}*depth*({_FULL})", by_axis)
    page.hidden_table("bare", [case(1), Column("open", f"IF(AND({_PASSES},{is_bare},{is_open}),1,0)")], MOST_CASES)
    sentence = page.sentence("bare_face_opens", case_name("MATCH(1,bare[open],0)"))
    page.warn("bare_warning", f'IF(SUM(bare[open])>0,{sentence},"")')
