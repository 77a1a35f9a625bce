"""The factored envelopes against the resistance, and the rating factor along the bridge.

The sheet works these out section by section, and so they also check the search for the least factor.
"""

from xlbridge.sheets.girder_rating.concrete import MOST_ZONES
from xlbridge.sheets.girder_rating.data import MOST_SPANS
from xlbridge.sheets.girder_rating.resistance import SIGNS, in_typed_zones
from xlbridge.sheets.kit import Column, Curve, Labels, Page, Plot, Points, Supports
from xlbridge.sheets.rating.effects import RatedEffect, live_and_dead

_STEPS_TO_A_SPAN, _MOST_STEPS = 30, 96
_MOST_EDGES = 2 * MOST_ZONES + MOST_SPANS + 2
_MOST_POINTS = _MOST_STEPS + 1 + 2 * _MOST_EDGES
_BESIDE = "1E-6*total_length"


def points(page: Page) -> None:
    """`line_points` are equal steps in each span. `sections` adds both sides of each of the `edges`, where a diagram
    may jump: the start of each zone and of its mirror image, the supports, and the two governing sections."""
    page.hidden(
        span_steps=f"MIN({_STEPS_TO_A_SPAN},INT({_MOST_STEPS}/MAX(span_count,1)))",
        line_point_count="span_steps*span_count+1",
    )
    span = "MIN(INT(([#]-1)/span_steps)+1,span_count)"
    x = f"INDEX(spans[start],{span})+(([#]-1)/span_steps-{span}+1)*INDEX(spans[length],{span})"
    page.hidden_table("line_points", [Column("x", f"MIN({x},total_length)")], _MOST_STEPS + 1, count="line_point_count")
    edges = [f"moment_limits[c1#{k + 1}]" for k in range(2 * MOST_ZONES)]
    edges += [f"bearings[x#{k + 1}]" for k in range(MOST_SPANS)] + ["moment_at", "shear_at"]
    is_plain = f"SUMPRODUCT(--(ABS(edges[at]-N(line_points[@x]))<{_BESIDE}))=0"
    page.hidden_table("edges", [Column("at", [f"N({edge})" for edge in edges])], _MOST_EDGES)
    is_edge = "OR(N(edges[@at])>0,[#]=1)"
    unsorted = [
        Column("number", "[#]"),
        Column("step", f'IF({is_plain},line_points[@x],"")'),
        Column("before", f'IF({is_edge},MAX(edges[@at]-{_BESIDE},0),"")'),
        Column("after", f'IF({is_edge},MIN(edges[@at]+{_BESIDE},total_length),"")'),
    ]
    page.hidden_table("unsorted", unsorted, _MOST_STEPS + 1)
    page.hidden(section_count="COUNT(unsorted[step:after])")
    columns = [
        Column("x", "SMALL(unsorted[step:after],[#])"),
        Column("zone", f"MATCH({in_typed_zones('[x]')},strengths[from],1)"),
        Column("span", "MATCH([x],spans[start],1)"),
        Column("from_support", "MIN([x]-INDEX(spans[start],[span]),INDEX(spans[end],[span])-[x])"),
    ]
    page.hidden_table("sections", columns, _MOST_POINTS, count="section_count")


def envelope(page: Page, rated: RatedEffect, moving: str) -> None:
    """Of the vehicle that governs this effect."""
    name, letter, table = rated.name, rated.effect.letter, f"{rated.name}_along"
    columns = [Column("x", "sections[@x]")]
    for extreme, sign, resisted_by in zip(("max", "min"), ("", "-"), SIGNS[name], strict=True):
        live, dead, limit = (f"[{part}_{extreme}]" for part in ("live", "dead", "limit"))
        columns += [
            *live_and_dead(extreme, letter, "sections[x]", moving),
            Column(f"total_{extreme}", f"{dead}+{name}_times*{live}"),
            Column(f"limit_{extreme}", f"{sign}INDEX(strengths[{resisted_by}],sections[@zone])"),
            Column(f"factor_{extreme}", f'IF({live}=0,"",({limit}-{dead})/({name}_times*{live}))'),
        ]
    is_unrated = "sections[@from_support]<N(shear_from)" if name == "shear" else "FALSE"
    least = "MIN([factor_max],[factor_min])"
    columns += [
        Column("factor", f'IF(OR({is_unrated},COUNT([factor_max],[factor_min])=0),"",{least})'),
        Column("drawn", f'IF({is_unrated},"",IF([factor]="",highest_drawn,MEDIAN(-1,[factor],highest_drawn)))'),
    ]
    page.hidden_table(table, columns, _MOST_POINTS)
    layers = [
        Curve(table, "x", "limit_max", "thick", legend="resistance_line"),
        Curve(table, "x", "limit_min", "thick"),
        Curve(table, "x", "total_max", legend="factored_line"),
        Curve(table, "x", "total_min"),
        Curve(table, "x", "dead_max", "dashed", legend="dead_line"),
        Supports("bearings", "x", "y", "kind"),
    ]
    axis = f"{letter} [{page.wording.unit(rated.effect.unit)}]"
    page.figures(Plot(f"{name}_envelope", layers, "x [{length}]", axis, downward=name == "moment"), height=170)


def factor_along_the_bridge(page: Page) -> None:
    page.hidden(highest_drawn="MAX(2,ROUNDUP(1.5*MAX(moment_factor,shear_factor),0))")
    page.hidden_rows("factor_one", ["0", "1"], ["total_length", "1"])
    page.hidden_rows(
        "least_points", *([f"{name}_at", f"MAX({name}_factor,-1)", f"FIXED({name}_factor,3)"] for name in SIGNS)
    )
    layers = [
        Curve("moment_along", "x", "drawn", "thick", legend="moment_line"),
        Curve("shear_along", "x", "drawn", "dashed", legend="shear_line"),
        Curve("factor_one", "c1", "c2", "thin"),
        Points("least_points", "c1", "c2", "circle"),
        Labels("least_points", "c1", "c2", "c3", "below", bold=True),
        Supports("bearings", "x", "y", "kind"),
    ]
    page.figures(Plot("factor_along", layers, "x [{length}]", "RF"), height=180)
