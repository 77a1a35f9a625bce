"""Checks of what depends on stiffness: springs, haunches, imposed movements and deflections.

Each is printed only where it applies. Elsewhere its calls are skipped or given no places, and so ask for no EI.
"""

from numpy.polynomial.legendre import leggauss

from xlbridge.sheets.beam.data import MOST_HAUNCHES, MOST_SPANS, MOST_SUPPORTS
from xlbridge.sheets.beam.loads import load_rows
from xlbridge.sheets.kit import Agree, Column, Page
from xlbridge.sheets.moving_load import BESIDE_A_JUMP, MOST_PLACED

_GAUSS_POINTS = 5
_OF_A_HAUNCH = 1e-3
"""The tolerance on a haunch, which the solver and the check each integrate in their own way."""


def checks(page: Page) -> None:
    written_out = _same_deflection("live_governing", "SUM(deflection_terms[product])")
    deflections = _live_deflection(page), written_out, _dead_deflection(page)
    for check in _springs(page), _haunches(page), _imposed(page), *deflections:
        with page.only_if(check.when):
            page.checks(check)


def _springs(page: Page) -> Agree:
    """Under the dead load each spring shortens by R / k."""
    columns = [
        Column("x", 'IF(ISNUMBER(seats[@held]),ends[@x],"")'),
        Column("sinks", array='XB_EFFECT(structure,weights,"D",sprung[x])'),
        Column("name", "ends[@name]"),
        Column("reaction", array='XB_EFFECT(structure,weights,"R",sprung[name])'),
        Column("by_hooke", "ABS(seats[@spring]*[sinks])"),
        Column("size", "ABS([reaction])"),
    ]
    page.hidden_table("sprung", columns, MOST_SUPPORTS)
    forces = "SUM(sprung[by_hooke])", "SUM(sprung[size])"
    return Agree("springs", *forces, unit="force", tolerance=1e-6, scale="shear_size", when="COUNT(sprung[x])>0")


def _haunches(page: Page) -> Agree:
    """Under a uniform load of 1, the beam turns by ∫M/EI along a haunch, with EI from the inputs.

    The integral is Gauss's. It runs from the deep end to the haunch's middle, or to a nearer cross-beam or hinge,
    and keeps just clear of both. The two sides are shown times the span's EI, which may be a relative one.
    """

    def by_side(left: str, right: str) -> list[str]:
        return [cell.replace("@", str(row)) for row in range(1, MOST_SPANS + 1) for cell in (left, right)]

    def of_span(column: str) -> str:
        return f"INDEX(spans[{column}],[span])"

    to_hinges = [f"ABS({of_span('start')}+N({of_span(hinge)})-[deep])" for hinge in ("hinge", "second_hinge")]
    breaks = [f"IF({distance}>1E-6*total_length,{distance},total_length)" for distance in to_hinges]
    breaks += [f"{of_span('length')}/MAX(N({of_span('panels')}),1)", "ABS([length])/2"]
    columns = [
        Column("deep", "haunch_rows[@c1]"),
        Column("span", by_side("haunched[span#@]", "haunched[span#@]")),
        Column("ratio", by_side("haunches[left_ratio#@]", "haunches[right_ratio#@]")),
        Column("length", "haunch_rows[@c2]-[deep]"),
        Column("power", 'IF(haunch_rows[@c4]="parabola",2,1)'),
        Column("reach", f"SIGN([length])*MIN({','.join(breaks)})"),
        Column("first", "[deep]+0.01*[reach]"),
        Column("last", "[deep]+0.99*[reach]"),
        *(Column(f"{end}_turn", array=f'XB_EFFECT(structure,1,"rotation",bent[{end}])') for end in ("first", "last")),
        Column("turned", "ABS([last_turn]-[first_turn])*INDEX(span_stiffness[used],[span])"),
    ]
    terms = []
    for k, (point, weight) in enumerate(zip(*leggauss(_GAUSS_POINTS), strict=True)):
        columns += [
            Column(f"x_{k}", f"[first]+{(1 + point) / 2:.12f}*([last]-[first])"),
            Column(f"m_{k}", array=f'XB_EFFECT(structure,1,"M",bent[x_{k}])'),
        ]
        depth = f"1+([ratio]^(1/3)-1)*(1-([x_{k}]-[deep])/[length])^[power]"
        terms.append(f"{weight / 2:.12f}*[m_{k}]/({depth})^3")
    columns.append(Column("integral", f"ABS(([last]-[first])*({'+'.join(terms)}))"))
    page.hidden_table("bent", columns, MOST_HAUNCHES)
    sides, scale = ("SUM(bent[turned])", "SUM(bent[integral])"), "1E-8*MAX(spans[length])^3"
    return Agree("haunches", *sides, unit="force·length²", tolerance=_OF_A_HAUNCH, scale=scale, when="has_haunches=1")


def _imposed(page: Page) -> Agree:
    """By virtual work the settlements and the gradient move a point down by Σ R·s + κ·∫M dx, where R and M are those
    of a unit load on it. The integral is taken by statics, from that load and its reactions.

    The point is a station of the longest span, so it is a cross-beam if there are any.
    """
    span = "MATCH(MAX(spans[length]),spans[length],0)"
    station = f"INDEX(divisions[first],{span})+INT(INDEX(divisions[parts],{span})/2)"
    page.hidden(unit_load_at=f"INDEX(stations[x],{station})")
    page.hidden_rows("unit_point", ['"point"', "1", "unit_load_at"])
    arm = "(total_length-reactions[@x])"
    columns = [
        Column("v", pick="V"),
        Column("m", pick="M"),
        Column("settling", "[v]*N(INDEX(seats[settlement],CODE(reactions[@support])-64))"),
        Column("area", f"[v]*{arm}^2/2-[m]*{arm}"),
    ]
    page.hidden_table("unit_reactions", columns, MOST_SUPPORTS, source="XB_REACTIONS(structure,unit_point)")
    applies = "has_ei*has_imposed=1"
    moved = f'IF({applies},XB_EFFECT(structure,imposed,"D",unit_load_at),0)'
    page.hidden_table("moved", [Column("d", array=moved)], 1)
    area = "SUM(unit_reactions[area])-(total_length-unit_load_at)^2/2"
    by_work = f"(SUM(unit_reactions[settling])+free_curvature*({area}))*to_small"
    scale = "(MAX(seats[settlement])-MIN(seats[settlement],0)+ABS(free_curvature)*MAX(spans[length])^2/8)*to_small"
    return Agree("imposed", "moved[d#1]*to_small", by_work, unit="small", tolerance=1e-4, scale=scale, when=applies)


def _live_deflection(page: Page) -> Agree:
    """The greatest deflection comes from an influence line. The load that gives it is solved directly."""
    page.hidden(live_deflection_at=_section_of_greatest("live"))
    extreme = 'IF(MAX(live_deflections[up])>MAX(live_deflections[down]),"min","max")'
    source = f'IF(has_ei=1,XB_CRITICAL_LOADS(structure,live,"D",{extreme},0,live_deflection_at),0)'
    page.hidden_range("deflecting", source, MOST_PLACED, 4)
    direct = 'IF(has_ei=1,XB_EFFECT(structure,deflecting,"D",live_deflection_at),0)'
    page.hidden_table("live_direct", [Column("d", array=direct)], 1)
    return _same_deflection("live_deflection", "live_direct[d#1]*to_small")


def _dead_deflection(page: Page) -> Agree:
    """The other way round: the uniform load's part comes from the area under the influence line."""
    page.hidden(dead_deflection_at=_section_of_greatest("dead"))
    page.hidden_rows("other_weights", *(row.cells for row in load_rows() if row.group == "fixed"), ['"uniform"', "0"])
    columns = [
        Column("area", array='IF(has_ei=1,XB_INFLUENCE_AREA(structure,"D",dead_deflection_at),0)'),
        Column("others", array='IF(has_ei=1,XB_EFFECT(structure,other_weights,"D",dead_deflection_at),0)'),
    ]
    page.hidden_table("dead_by_area", columns, 1)
    return _same_deflection("dead_deflection", "(dead_load*dead_by_area[area#1]+dead_by_area[others#1])*to_small")


def _section_of_greatest(load: str) -> str:
    return f"IF(has_ei=1,INDEX({load}_deflections[x],MATCH({load}_deflection,{load}_deflections[size],0)),0)"


def _same_deflection(name: str, other: str) -> Agree:
    scale = "1E-8*total_length*to_small"
    return Agree(name, name, f"ABS({other})", unit="small", tolerance=BESIDE_A_JUMP, scale=scale, when="has_ei=1")
