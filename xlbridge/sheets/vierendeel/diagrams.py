"""The girder's moments, drawn on the side that they stretch."""

from dataclasses import dataclass, replace

from xlbridge.sheets.kit import Column, Curve, Drawing, Hatching, Labels, Page, Plot, Segments
from xlbridge.sheets.kit.canvas import Canvas
from xlbridge.sheets.kit.chart_xml import Side
from xlbridge.sheets.kit.layers import Layer
from xlbridge.sheets.vierendeel.columns import largest
from xlbridge.sheets.vierendeel.data import MOST_PANELS, PARTS
from xlbridge.sheets.vierendeel.figures import OUTLINE
from xlbridge.sheets.vierendeel.stresses import METHODS, size_of

_REACH = "0.3*MIN(panel_length,MAX(posts[height]))"
_SIDES: dict[str, Side] = {"top": "above", "bottom": "below", "post": "centre"}
_CLEAR_OF_POST = "MIN(panel_length/2,MAX(span/32,MAX(posts[height])/7))"
_LABEL_AT = 0.25  # of a chord's length, from the end that it is for


@dataclass(frozen=True)
class _PrintedHatching(Hatching):
    """A template draws only each member's end ordinates: the rest would add thousands of live cells."""

    def draw(self, canvas: Canvas, name: str) -> None:
        Hatching.draw(self if canvas.view.is_report else replace(self, between=0), canvas, name)


def moments(page: Page) -> None:
    page.step("diagrams")
    in_posts = ",".join(f"MAX({m}),-MIN({m})" for m in ("theory_posts[M_bottom:M_top]", "frame_posts[M_bottom:M_top]"))
    page.hidden(moment_scale=f"{_REACH}/MAX(peaks[frame:theory],{in_posts},1E-30)")
    page.hidden_rows("room", [f"-{_REACH}", f"-{_REACH}"], [f"span+{_REACH}", f"MAX(posts[height])+{_REACH}"])
    room = Layer("room", "c1", "c2")  # unseen: it gives both drawings the same frame, and so the same scale
    for method in "theory", "frame":
        diagrams = [layer for part in PARTS for layer in _diagram(page, method, part)]
        page.figures(Drawing(f"{method}_drawing", [*diagrams, *OUTLINE, room], margin=(10, 16, 10, 10)), height=135)

    for method in METHODS:
        ends = [("posts[x#{i}]", "left"), ("posts[x#{j}]", "right")]
        points = [{"x": x, "y": f"{method}_panels[M_bottom_{end}#{{i}}]"} for x, end in ends]
        _both_ends(page, f"{method}_line", points, MOST_PANELS, "panels")
    curves = [
        Curve("theory_line", "x", "y", legend="theory_legend"),
        Curve("hinged_line", "x", "y", "dashed", legend="hinged_legend"),
        Curve("frame_line", "x", "y", "thick", legend="frame_legend", hatched=True, peaks=True, digits=1),
    ]
    page.figures(Plot("bottom_plot", curves, "x [{length}]", "M″ [{force}·{length}]", downward=True), height=145)


def _diagram(page: Page, method: str, part: str) -> list[Layer]:
    """A line over each member, its hatching, and the size of its larger end moment."""
    name, size = f"{method}_{part}_diagram", size_of(part)
    columns = [Column(key, formula) for key, formula in _member(method, part).items()]
    for end in "ab":
        columns += [
            Column(f"tip_{axis}_{end}", f"[{axis}_{end}]+moment_scale*[m_{end}]*[normal_{axis}]") for axis in "xy"
        ]
    label = f"FIXED({largest(['[m_a]', '[m_b]'])},1,TRUE)"
    columns += [*_label_place(part), Column("text", f'IF({label}=FIXED(0,1),"",{label})')]
    page.hidden_table(name, columns, **size)

    keys = "x", "y", "tip_x", "tip_y"
    ends = [{"member": "{i}", **{key: f"{name}[{key}_{end}#{{i}}]" for key in keys}} for end in "ab"]
    _both_ends(page, f"{name}_ends", ends, size["rows"], size["count"])
    return [
        _PrintedHatching(f"{name}_ends", *keys, between=9, member="member"),
        Segments(name, "tip_x_a", "tip_y_a", "tip_x_b", "tip_y_b", "thin"),
        Labels(name, "label_x", "label_y", "text", _SIDES[part], 6.5),
    ]


def _member(method: str, part: str) -> dict[str, str]:
    """Its ends a and b, their moments, and the direction in which a positive moment is drawn."""
    if part == "post":
        x = "INDEX(posts[x],inflection[@post])"
        ends = {"x_a": x, "y_a": "0", "x_b": x, "y_b": "inflection[@height]"}
        moments = {"m_a": f"post_ends[@{method}_foot]", "m_b": f"post_ends[@{method}_head]"}
        return ends | moments | {"normal_x": "1", "normal_y": "0"}
    level = {"y_a": "0", "y_b": "0", "normal_x": "0", "normal_y": "-1"}
    sloping = {
        "y_a": "posts[@height]",
        "y_b": "posts[@height+1]",
        "normal_x": "girder[@cos]*girder[@tan]",
        "normal_y": "-girder[@cos]",
    }
    moments = {"m_a": f"{method}_panels[@M_{part}_left]", "m_b": f"{method}_panels[@M_{part}_right]"}
    return {"x_a": "posts[@x]", "x_b": "posts[@x+1]"} | moments | (sloping if part == "top" else level)


def _label_place(part: str) -> list[Column]:
    """A chord's stands outside the girder, towards the larger end. A post's stands beside its middle."""
    if part == "post":
        inward = "IF(2*[x_a]>1.001*span,-1,1)"
        return [Column("label_x", f"[x_a]+{inward}*{_CLEAR_OF_POST}"), Column("label_y", "[y_b]/2")]

    def along(column: str) -> str:
        return f"[{column}_a]+[share]*([{column}_b]-[{column}_a])"

    outermost = "MAX" if part == "top" else "MIN"
    return [
        Column("share", f"IF(ROUND(ABS([m_a])-ABS([m_b]),6)>=0,{_LABEL_AT},{1 - _LABEL_AT})"),
        Column("label_x", along("x")),
        Column("label_y", f"{outermost}({along('y')},{along('tip_y')})"),
    ]


def _both_ends(page: Page, name: str, ends: list[dict[str, str]], most: int, count: str) -> None:
    """A hidden table with a row for each end of each member in turn. {i} is its number, and {j} the next."""
    columns = [
        Column(key, [end[key].format(i=i, j=i + 1) for i in range(1, most + 1) for end in ends]) for key in ends[0]
    ]
    page.hidden_table(name, columns, 2 * most, count=f"2*{count}")
