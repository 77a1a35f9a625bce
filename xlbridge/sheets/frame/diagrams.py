"""The moments and the deflected shape under the fixed loads, drawn on the structure."""

from xlbridge.sheets.formulas import largest_size
from xlbridge.sheets.frame.data import MOST_LOADS, MOST_MEMBERS
from xlbridge.sheets.frame.figures import MARGIN, members, supports
from xlbridge.sheets.frame.formulas import if_needed
from xlbridge.sheets.kit import Column, Drawing, Hatching, Labels, Page, Segments

_POINTS = 320
"""Shared by the members, so that a small frame has smooth curves and a large one a workbook of the same size."""
_MOST_PARTS = 24
_ROWS = _POINTS + 2 * MOST_LOADS  # a concentrated load adds a point on each side
_MOST_LABELS = 40
_ROOM = 430, 135
"""About how many points of the page the moment diagram takes, across and up."""
_DRAWN_MOMENT, _DRAWN_MOVEMENT = 0.1, 0.06
"""How large the largest of each is drawn, as a fraction of the structure's size."""


def sample(page: Page) -> None:
    """With no force and no stiffness there is nothing to draw, and XB_MEMBER_DIAGRAM may refuse."""
    loaded = 'SUMPRODUCT((placed[form]<>"imposed")*(placed[form]<>"")*((loads[value]<>0)+(resultants[last]<>0)))'
    is_needed = f"has_stiffness+{loaded}+SUMSQ(end_forces[n_1:m_2])>0"
    parts = f"MIN({_MOST_PARTS},2*INT(({_POINTS}/MAX(member_count,1)-1)/2))"
    call = f"XB_MEMBER_DIAGRAM(structure,fixed,lines[name],{parts})"
    if_needed(page, "samples", is_needed, call, "member x y M D DX", _ROWS)
    page.hidden(
        largest_sample=largest_size("samples[m]"),
        largest_movement=largest_size("samples[d:dx]"),
    )


def moments(page: Page) -> None:
    """On the side in tension: the right, walking from a beam's first node."""
    page.hidden(moment_scale=f"{_DRAWN_MOMENT}*size/MAX(largest_sample,1E-20)")
    line = "MATCH(samples[@member],lines[name],0)"
    x = f"samples[@x]+moment_scale*samples[@m]*INDEX(lines[sin],{line})"
    y = f"samples[@y]-moment_scale*samples[@m]*INDEX(lines[cos],{line})"
    feet = [Column(f"foot_{axis}", f"samples[@{axis}]") for axis in "xy"]
    _curves(page, "bent", "largest_sample>0", x, y, *feet, Column("rank", _rank()), closed=True)
    first = 'IF(AND(lines[@kind]="beam",largest_sample>0),MATCH(lines[@name],samples[member],0),"")'
    starts = [
        Column("row", first),
        *(Column(name, f"INDEX(bent[{name}],[row])") for name in ("x", "y", "foot_x", "foot_y")),
    ]
    page.hidden_table("diagram_starts", starts, MOST_MEMBERS)
    _label_moments(page)
    layers = [
        *supports(),
        members("thick"),
        Segments("bent", "x", "y", "x2", "y2", "solid"),
        Segments("diagram_starts", "x", "y", "foot_x", "foot_y", "solid"),
        Hatching("bent", "x", "y", "foot_x", "foot_y"),
        Labels("moment_labels", "shown", "y", "text"),
    ]
    with page.only_if("largest_sample>0"):
        page.figures(Drawing("moment_diagram", layers, margin=MARGIN), height=180)


def _rank() -> str:
    """The size of a moment at a member's end or at a peak, made to differ from that of every other row."""
    before, m, after = "samples[@m-1]", "samples[@m]", "samples[@m+1]"
    is_end = "OR(samples[@member-1]<>samples[@member],samples[@member+1]<>samples[@member])"
    rise, fall = (f"ROUND(({m}-{other})/largest_sample,9)" for other in (before, after))
    is_peak = f"IF({is_end},TRUE,AND({rise}<>0,{rise}*{fall}>=0))"
    return f'IF(AND(ABS({m})>0.005*largest_sample,{is_peak}),ROUND(ABS({m})/largest_sample,6)-[#]*1E-9,"")'


def _label_moments(page: Page) -> None:
    """From the largest down, each beyond the diagram. One that would touch a larger one is left out.

    The label of an end stands a little way along its member, unless the member is short. The bare numbers are
    distances in points of the page, and `page_point` is the length on the structure of one such point.
    """
    across, up = (f"(MAX(bent[{axis}],nodes[{axis}])-MIN(bent[{axis}],nodes[{axis}]))" for axis in "xy")
    page.hidden(page_point=f"MAX({across}/{_ROOM[0]},{up}/{_ROOM[1]})")

    def of_member(column: str) -> str:
        return f"INDEX(lines[{column}],MATCH(INDEX(samples[member],[row]),lines[name],0))"

    def is_at(k: int) -> str:
        gaps = (f"ABS(INDEX(samples[{axis}],[row])-{of_member(f'{axis}{k}')})" for axis in "xy")
        return f"{'+'.join(gaps)}<1E-6*size"

    inwards = f"IF({of_member('length')}<70*page_point,0,IF({is_at(1)},1,IF({is_at(2)},-1,0)))"
    is_near = "(([:x]-[x])^2<(30*page_point)^2)*(([:y]-[y])^2<(11*page_point)^2)"
    is_repeated = "([:text]=[text])*(([:x]-[x])^2+([:y]-[y])^2<(36*page_point)^2)"
    columns = [
        Column("row", 'IF([#]>COUNT(bent[rank]),"",MATCH(LARGE(bent[rank],[#]),bent[rank],0))'),
        Column("m", "INDEX(samples[m],[row])"),
        *(Column(part, of_member(part)) for part in ("cos", "sin")),
        Column("inwards", inwards),
        Column("x", "INDEX(bent[x],[row])+page_point*(17*SIGN([m])*[sin]+8*[inwards]*[cos])"),
        Column("y", "INDEX(bent[y],[row])+page_point*(-8*SIGN([m])*[cos]+4*[inwards]*[sin])"),
        Column("text", "FIXED(ABS([m]),2,TRUE)"),
        Column("shown", f'IF(SUMPRODUCT({is_near}+{is_repeated})>2,"",[x])'),  # it counts itself twice
    ]
    page.hidden_table("moment_labels", columns, _MOST_LABELS)


def deflected_shape(page: Page) -> None:
    page.hidden(magnified=f"{_DRAWN_MOVEMENT}*size/MAX(largest_movement,1E-20)")
    _curves(page, "deflected", "is_real=1", "samples[@x]+magnified*samples[@dx]", "samples[@y]-magnified*samples[@d]")
    layers = [*supports(), Segments("deflected", "x", "y", "x2", "y2", "solid"), members("grey")]
    page.figures(Drawing("deflected_shape", layers, margin=MARGIN), height=145)
    sentence = page.sentence("drawn_movement", "FIXED(largest_movement,5,TRUE)", "FIXED(magnified,1,TRUE)")
    page.say(f'IF(AND(is_real=1,largest_movement>0),{sentence},"")')


def _curves(page: Page, name: str, condition: str, x: str, y: str, *more: Column, closed: bool = False) -> None:
    """A stroke from each sample's point to the next on its member. All the members then take one series of a chart.

    If it is `closed`, a member's last stroke goes back to the member.
    """
    goes_on = "samples[@member+1]=samples[@member]"
    columns = [
        Column("x", f'IF(samples[@member]="","",IF({condition},{x},""))'),
        Column("y", y),
    ]
    for axis in "xy":
        last = f"samples[@{axis}]" if closed else f"[{axis}]"
        columns.append(Column(f"{axis}2", f"IF({goes_on},[{axis}+1],{last})"))
    page.hidden_table(name, [*columns, *more], _ROWS)
