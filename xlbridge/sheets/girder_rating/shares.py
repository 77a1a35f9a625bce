"""The lanes that the girder carries: by AASHTO's formulas, by placing the wheels, or as typed."""

from xlbridge.codes.sources import figures
from xlbridge.sheets.formulas import maybe_blank
from xlbridge.sheets.girder_rating.data import MOST_SPANS
from xlbridge.sheets.kit import Choice, Column, Number, Page, Value
from xlbridge.sheets.rating import across, effects
from xlbridge.sheets.rating.ranges import require_between
from xlbridge.sheets.rating.sources import TYPED, weakest_of
from xlbridge.units import UNITS

_WEAKEST = weakest_of("by_span[confirmed]")
SOURCES = {"share": f"IF(distribution={{:typed}},{TYPED},IF(is_placed=1,{across.placed('confirmed')},{_WEAKEST}))"}

_GIRDER = (
    'XB_AASHTO_GIRDER(IF(is_exterior=1,"exterior","interior"),units,spans[@length],girder_spacing,girders,roadway,'
    'slab_thickness/to_small,girder_stiffness/to_small^4,N(skew),IF(cross_frames={:yes},"yes","no"),kerb)'
)
_SLAB = "XB_SLAB_STRIP(units,spans[@length],deck_width,roadway,N(skew))"
_LIKELY_SHARES = 0.1, 4  # lanes to a girder
_LIKELY_STRIPS = 1.5, 10  # metres of slab to a lane


def shares(page: Page) -> None:
    page.step("across")
    page.hidden(
        by_formula="IF(AND(distribution={:AASHTO},is_slab=0),1,0)",
        by_strip="IF(AND(distribution={:AASHTO},is_slab=1),1,0)",
    )
    _typed(page)
    with page.only_if("has_girders=1"):
        across.cross_section(page)
    across.placing(page)
    with page.only_if("by_formula=1"):
        _girder_formulas(page)
    with page.only_if("by_strip=1"):
        _slab_strips(page)

    def of_span(row: str, of_a_slab: str = "") -> str:
        return f'IF(is_slab=1,XB_GET({_SLAB},"{of_a_slab or row}"),XB_GET({_GIRDER},"{row}"))'

    as_if_square = f'/IF(is_slab=1,XB_GET({_SLAB},"skew"),1)'  # skew relieves a slab's moment, but not its shear
    columns = [
        Column("moment", of_span("moment", "share")),
        Column("shear", of_span("shear", "share") + as_if_square),
        Column("moment_truck", of_span("moment one truck", "one truck")),
        Column("shear_truck", of_span("shear one truck", "one truck") + as_if_square),
        Column("confirmed", of_span("confirmed")),
        Column("note", f'[note-1]&";"&{of_span("note")}'),
    ]
    page.hidden_table("by_span", columns, MOST_SPANS, count="(by_formula+by_strip)*span_count")

    def share(name: str, placed: str, column: str) -> str:
        return f"IF(distribution={{:typed}},N({name}_typed),IF(is_placed=1,{placed},MAX(by_span[{column}])))"

    effects.shares(
        page,
        {
            name: (symbol, share(name, "placed_share", name), share(name, "placed_truck", f"{name}_truck"))
            for name, symbol in (("moment", "g_M"), ("shear", "g_V"))
        },
    )
    page.say('IF(AND(by_formula+by_strip=1,span_count>1),{worst_span_counts},"")', lines=2)
    of_spans = 'IF(by_formula+by_strip=1,INDEX(by_span[note],MAX(span_count,1)),"")'
    across.notes(page, f"IF(is_placed=1,{across.placed('note')},{of_spans})")
    is_rigid = "AND(cross_frames={:yes},is_exterior=1,N(girders)>2)"
    page.require(
        f"NOT(AND({is_rigid},distribution={{:lever}}))", "rigid_by_lever", marks=["distribution", "cross_frames"]
    )
    page.warn("skew_warning", 'IF(AND(N(skew)>0,is_placed=1),{skew_not_counted},"")')
    page.blame(
        span=["spans"],
        spacing=["girder_spacing"],
        slab=["slab_thickness"],
        stiffness=["steel_stiffness", "depth", "web_width"],
        kerb=["roadway", "roadway_offset"],
    )


def _typed(page: Page) -> None:
    with page.only_if("distribution={:typed}"):
        page.inputs(Number("moment_typed", optional=True), Number("shear_typed", optional=True))
    both, names = "moment_typed,shear_typed", ["moment_typed", "shear_typed"]
    page.require(f"OR(distribution<>{{:typed}},COUNT({both})=2)", "typed_shares_needed", marks=names)
    page.require(f"OR(distribution={{:typed}},COUNT({both})=0)", "typed_shares_unused", marks=["distribution", *names])
    narrowest, widest = _LIKELY_STRIPS
    least_on_a_girder, most_on_a_girder = _LIKELY_SHARES
    strip = page.units.length.size  # the width that is rated, in metres
    least = f"IF(is_slab=1,{strip / widest:.4G},{least_on_a_girder})"
    most = f"IF(is_slab=1,{strip / narrowest:.4G},{most_on_a_girder})"
    is_unlikely = f"AND(COUNT({both})>0,OR(MIN({both})<{least},MAX({both})>{most}))"
    page.warn("typed_warning", f'IF({is_unlikely},{{share_unlikely}},"")')


def _girder_formulas(page: Page) -> None:
    page.inputs(
        Number("steel_stiffness", unit="small⁴", optional=True),
        Choice("cross_frames", ("yes", "no"), optional=True),
    )
    is_steel = "AND(by_formula=1,is_steel=1)"
    needed = ["steel_stiffness", "slab_thickness"]
    page.require(f"OR(NOT({is_steel}),COUNT({','.join(needed)})=2)", "steel_stiffness_needed", marks=needed)
    page.require('OR(by_formula*is_exterior=0,cross_frames<>"")', "cross_frames_needed", marks=["cross_frames"])
    stem = "(depth-slab_thickness)"
    # K_g = n·(I + A·e_g²) of the stem, with n = 1. Its centroid lies half the whole depth below the slab's.
    of_a_tee = f"web_width*{stem}^3/12+web_width*{stem}*(depth/2)^2"
    half = "(roadway-(girders-1)*girder_spacing)/2"
    kerb = f"IF(N(roadway_offset)=0,{half},IF(girder=1,{half}-roadway_offset,{half}+roadway_offset))"
    page.values(
        Value("girder_stiffness", f"IF(is_tee=1,{of_a_tee},N(steel_stiffness))", symbol="K_g", unit="small⁴", digits=0),
        Value("kerb", kerb, symbol="d_e", unit="length", digits=3),
    )

    _refuse_what_the_formulas_do_not_cover(page)

    def row(name: str, symbol: str) -> Column:
        return Column(name.replace(" ", "_"), maybe_blank(f'XB_GET({_GIRDER},"{name}")'), symbol=symbol, digits=4)

    columns = [
        Column("span", "spans[@length]", symbol="l", unit="length"),
        Column("lanes", f'XB_GET({_GIRDER},"lanes")', digits=0),
        row("stiffness term", "k"),
        *(
            row(f"{name} {part}", symbol.format(letter))
            for name, letter in (("moment", "M"), ("shear", "V"))
            for part, symbol in (("skew", "r_{}"), ("one lane", "g_{}a"), ("more lanes", "g_{}b"))
        ),
    ]
    page.note("formulas_note")
    page.table("formula_shares", columns, MOST_SPANS, count="by_formula*span_count", worked=None)


def _refuse_what_the_formulas_do_not_cover(page: Page) -> None:
    """Of the sizes that the sheet takes in its small unit. Beyond the widest spacing the lever rule needs neither."""
    ranges, inch = figures("distribution")["girders"]["range"], UNITS["kip-in"].small.size / page.units.small.size
    widest = ranges["spacing"][1] * UNITS["kip-ft"].length.size / page.units.length.size
    are_used = f"AND(by_formula=1,OR(N(skew)>0,N(girder_spacing)<={widest:.9G}))"
    thinnest, thickest = (each * inch for each in ranges["slab_inches"])
    require_between(page, "slab_thickness", thinnest, thickest, are_used, "beyond_the_formulas")
    least, most = (each * inch**4 for each in ranges["stiffness_inches4"])
    is_given, sizes = f"AND({are_used},girder_stiffness>0)", ["steel_stiffness", "depth", "web_width"]
    require_between(page, "girder_stiffness", least, most, is_given, "beyond_the_formulas", marks=sizes)


def _slab_strips(page: Page) -> None:
    def row(name: str, symbol: str, unit: str = "") -> Column:
        formula = maybe_blank(f'XB_GET({_SLAB},"{name}")')
        return Column(name.replace(" ", "_"), formula, symbol=symbol, unit=unit, digits=4, span=2)

    columns = [
        Column("span", "spans[@length]", symbol="l", unit="length", span=2),
        Column("lanes", f'XB_GET({_SLAB},"lanes")', digits=0, span=2),
        row("strip one lane", "E_a", "length"),
        row("strip more lanes", "E_b", "length"),
        row("skew", "r"),
        row("share", "g"),
    ]
    page.note("strips_note")
    page.table("strip_shares", columns, MOST_SPANS, count="by_strip*span_count", worked=None)
