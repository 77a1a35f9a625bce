"""A governing position of the moving load, drawn on the structure above its influence line.

The sheet defines `total_length`; `grid_unit`, in which heights are measured; `deck_gap`, the points by which loads
clear the deck; and the table `<name>_terms` (see `terms`).
"""

from collections.abc import Sequence

from xlbridge.sheets.kit import Arrows, Column, Curve, Dimensions, Drawing, Labels, Layer, Page, Segments, SpreadLoads
from xlbridge.sheets.moving_load import MOST_PLACED, MOST_PLACED_AXLES

_MOST_LISTED = 8  # axles whose loads are given one by one
_TOP, _BOTTOM = -5.0, -10.4  # of the influence line, in `grid_unit`
_LABEL_WIDTH = 2.7  # in `grid_unit`


def position_on_a_beam(page: Page, name: str, beam: Sequence[Layer], axles: int = MOST_PLACED_AXLES) -> None:
    """For the section `<name>_at` and the effect `<name>_effect`. The line is drawn at the sheet's `line_points`."""
    _line_through_a_section(page, name)
    train = train_above_its_line(page, name, axles)
    base, at = f"{name}_base", f"{name}_at"
    page.hidden_rows(f"{name}_guides", ["0", base, "total_length", base], [at, "0", at, base])
    distance = f'"x = "&FIXED({at},3,TRUE)&" "&{{length}}'
    page.hidden_rows(f"{name}_distance", [f'IF({at}>0,0,"")', "0", at, distance])
    layers = [
        *beam,
        Dimensions(f"{name}_distance", "c1", "c2", "c3", "c2", "c4", offset=-26),
        Segments(f"{name}_guides", "c1", "c2", "c3", "c4", "thin"),
        *train,
    ]
    page.figures(Drawing(f"{name}_position", layers, margin=(24, 16, 24, 62)), height=190)


def train_above_its_line(page: Page, name: str, most_axles: int, level: str = "0") -> list[Layer]:
    """The loads stand at the height `level`. See `influence_line`."""
    _axles(page, name, most_axles, level)
    _lanes(page, name, rows_placed(most_axles), level)
    _train_label(page, name, level)
    axles = f"{name}_axles"
    return [
        SpreadLoads(f"{name}_lanes", "from", "y", "to", "y", start="p", gap="gap", depth=8, arrows=16, most=4),
        Arrows(axles, "x", "y", size="p", gap="gap", text="text", length=22, most=most_axles),
        Labels(f"{name}_train", "c1", "c2", "c3", shift=(0, 54)),
        Curve(f"{name}_ordinates", "x", "drawn", hatched=True, peaks=True, base=f"{name}_base", values="y", digits=3),
        Segments(axles, "x", "base", "x", "drawn", "load"),
        Labels(axles, "x", "label_level", "ordinate_text"),
    ]


def rows_placed(axles: int) -> int:
    """Room for so many axles, and for the stretches of a uniform load."""
    return axles + MOST_PLACED - MOST_PLACED_AXLES


def _line_through_a_section(page: Page, name: str) -> None:
    """Both sides of the section are put in among the points, whose x never decreases."""
    at, before = f"{name}_at", f"{name}_before"
    left, right = f"MAX(0,{at}-1E-7*total_length)", f"MIN(total_length,{at}+1E-7*total_length)"
    page.hidden(**{before: f"SUMPRODUCT(--(line_points[x]<{left}))", f"{name}_beyond": right})
    later = f"IF([#]={before}+1,{left},MAX({name}_beyond,IF([#]={before}+2,0,INDEX(line_points[x],MAX([#]-2,1)))))"
    x, rows = f"IF([#]<={before},line_points[@x],{later})", page.tables["line_points"].capacity + 2
    influence_line(page, name, x, f"structure,{name}_effect,{at}", rows, count="line_point_count+2")


def influence_line(page: Page, name: str, x: str, of: str, rows: int, count: str) -> None:
    """The table `<name>_ordinates`, at the points `x`. `of` holds XB_INFLUENCE's structure, effect and place."""
    line = f"{name}_ordinates"
    columns = [
        Column("x", x),
        Column("y", array=f"XB_INFLUENCE({of},{line}[x])"),
        Column("drawn", f"{name}_base-[y]*{name}_scale"),
    ]
    page.hidden_table(line, columns, rows, count=count)
    low, high = f"MIN({line}[y],0)", f"MAX({line}[y],0)"
    page.hidden(
        **{
            f"{name}_scale": f"{_TOP - _BOTTOM:g}*grid_unit/MAX({high}-{low},1E-9)",
            f"{name}_base": f"{_TOP:g}*grid_unit+{low}*{name}_scale",
            f"{name}_low_at": f"INDEX({line}[x],MATCH(MIN({line}[y]),{line}[y],0))",
            f"{name}_high_at": f"INDEX({line}[x],MATCH(MAX({line}[y]),{line}[y],0))",
        }
    )


def _axles(page: Page, name: str, most_axles: int, level: str) -> None:
    """From left to right. Their loads are labelled if all have room, and each ordinate if it has."""
    terms, axles, placed = f"{name}_terms", f"{name}_axles", f"{name}_placed"
    places = Column("axle", f'IF(N({terms}[@value])=0,"",{terms}[@term_at])')
    page.hidden_table(placed, [places, Column("load", f"{terms}[@value]")], rows_placed(most_axles))
    room = f"{_LABEL_WIDTH}*grid_unit"
    from_peak = f"ABS([x]-IF([ordinate]>0,{name}_high_at,{name}_low_at))"
    is_clear = f"AND(ABS([ordinate])>=0.0005,{from_peak}>{room},OR([#]=1,[x]-N([labelled-1])>{room}))"
    columns = [
        Column("x", f'IF([#]>COUNT({placed}[axle]),"",SMALL({placed}[axle],[#]))'),
        Column("y", level),
        Column("p", f"SUMPRODUCT(--({placed}[axle]=[x]),{placed}[load])"),
        Column("ordinate", f"INDEX({terms}[ordinate],MATCH([x],{placed}[axle],0))"),
        Column("gap", f"deck_gap+IF(COUNT({name}_lanes[from])>0,8,0)"),
        Column("spacing", "IF([#]=1,total_length,[x]-[x-1])"),
        Column("size", "FIXED([p],IF([p]<100,2,1),TRUE)"),
        Column("text", f'IF({name}_is_roomy=1,[size],"")'),
        Column("listed", 'IF([#]=1,"",[listed-1]&"; ")&[size]'),
        Column("base", f"{name}_base"),
        Column("drawn", f"{name}_base-[ordinate]*{name}_scale"),
        Column("labelled", f"IF({is_clear},[x],IF([#]=1,-total_length,[labelled-1]))"),
        Column("ordinate_text", 'IF([labelled]=[x],FIXED([ordinate],3,TRUE),"")'),
        Column("label_level", "[drawn]-SIGN([ordinate])*0.8*grid_unit"),
    ]
    page.hidden_table(axles, columns, most_axles)
    page.hidden(**{f"{name}_is_roomy": f"IF(MIN({axles}[spacing],total_length)>={room},1,0)"})


def _lanes(page: Page, name: str, rows: int, level: str) -> None:
    terms = f"{name}_terms"
    columns = [
        Column("from", f'IF(N({terms}[@intensity])=0,"",{terms}[@term_at])'),
        Column("to", f"{terms}[@term_to]"),
        Column("y", level),
        Column("p", f"{terms}[@intensity]"),
        Column("gap", "deck_gap"),
    ]
    page.hidden_table(f"{name}_lanes", columns, rows)


def _train_label(page: Page, name: str, level: str) -> None:
    """One line over the train: the axles' loads if they stand too close for a label each, and the uniform load."""
    axles, lanes, count = f"{name}_axles", f"{name}_lanes[p]", f"COUNT({name}_axles[x])"
    listed = f'"P = "&INDEX({axles}[listed],MAX({count},1))&" "&{{force}}'
    summed = page.sentence("axles_summed", count, f"FIXED(SUM({axles}[p]),1,TRUE)")
    loads = f'IF({count}=0,"",IF({name}_is_roomy=1,"P ["&{{force}}&"]",IF({count}>{_MOST_LISTED},{summed},{listed})))'
    least, greatest = (f"FIXED({pick}({lanes}),3,TRUE)" for pick in ("MIN", "MAX"))
    spread = f'"p = "&IF({least}={greatest},"",{least}&" … ")&{greatest}&" "&{{force}}&"/"&{{length}}'
    text = f'{loads}&IF(COUNT({lanes})=0,"",IF({count}=0,"","     ")&{spread})'
    middle = f"IF({count}>0,AVERAGE({axles}[x]),total_length/2)"
    half = "0.17*LEN([c3])*grid_unit"
    page.hidden_rows(f"{name}_train", [f"MAX({half},MIN({middle},total_length-{half}))", level, text])
