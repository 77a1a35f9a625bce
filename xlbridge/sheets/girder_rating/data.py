"""The spans, and the deck's cross-section."""

from xlbridge.sheets.conversions import define_to_small
from xlbridge.sheets.formulas import filled_from_the_top
from xlbridge.sheets.kit import Choice, Column, Curve, Layer, Number, Page, Supports, Value
from xlbridge.sheets.kit.fields import Field
from xlbridge.sheets.rating import across
from xlbridge.sheets.rating.bearings import bearings

MOST_SPANS = 8
BEAM: list[Layer] = [Curve("axis", "c1", "c2", "thick"), Supports("bearings", "x", "y", "kind")]

_UNITS_ACROSS = 45  # the bridge's length in `grid_unit`, in which drawings measure their heights


def spans(page: Page) -> None:
    page.step("data")
    columns: list[Column | Field] = [
        Number("length", symbol="l", unit="length", span=2),
        Number("stiffness", symbol="ρ", optional=True, span=3),
        Column("start", "SUM([:length])-[length]", unit="length", span=2),
        Column("end", "SUM([:length])", unit="length", span=2),
    ]
    page.table("spans", columns, MOST_SPANS, worked=None)
    page.values(Value("total_length", "SUM(spans[length])", symbol="l_t", unit="length"))
    page.hidden(
        span_count="COUNT(spans[length])",
        longest_span="MAX(spans[length])",
        shortest_span="MIN(spans[length])",
        grid_unit=f"total_length/{_UNITS_ACROSS}",
        deck_gap="2",
    )
    page.require("span_count>0", "no_span", marks=["spans"])
    page.require(filled_from_the_top("spans[length]"), "blank_span", marks=["spans"])
    page.require("OR(COUNT(spans[stiffness])=0,COUNT(spans[stiffness])=span_count)", "stiffness_for_all")
    page.hidden_table("span_lengths", [Column("length", "spans[@length]")], MOST_SPANS, count="span_count")
    stiffness = Column("relative", 'IF(spans[@stiffness]="",1,spans[@stiffness])')
    page.hidden_table("span_stiffness", [stiffness], MOST_SPANS, count="span_count")
    page.hidden_range("structure", 'XB_BEAM(span_lengths,"",span_stiffness)', 4 * (MOST_SPANS + 1), 6)
    bearings(page, "IF([#]=1,0,INDEX(spans[end],MAX([#]-1,1)))", MOST_SPANS + 1)
    page.hidden_rows("axis", ["0", "0"], ["total_length", "0"])


def deck(page: Page) -> None:
    page.step("deck")
    page.inputs(Choice("deck_type", ("slab", "concrete girder", "steel girder")))
    page.hidden(is_slab="IF(deck_type={:slab},1,0)", is_steel="IF(deck_type={:steel girder},1,0)")
    page.hidden(is_tee="1-is_slab-is_steel")
    page.say('IF(is_slab=1,{slab_is_a_strip},"")')
    across.roadway(page, ("AASHTO", "lever", "Courbon", "typed"), needs_girders="is_slab=0")
    page.inputs(
        Number("deck_width", symbol="b_d", unit="length", optional=True),
        Number("skew", symbol="θ", unit="°", least=0, most=60, optional=True),
        Number("slab_thickness", symbol="t_s", unit="small", optional=True),
        Number("depth", symbol="h", unit="small", optional=True),
        Number("web_width", symbol="b_w", unit="small", optional=True),
        Number("flange_width", symbol="b_f", unit="small", optional=True),
    )
    define_to_small(page)
    page.hidden(is_exterior="IF(OR(girder=1,girder=girders),1,0)")

    def needs(condition: str, key: str, *inputs: str) -> None:
        page.require(f"OR(NOT({condition}),COUNT({','.join(inputs)})={len(inputs)})", key, marks=inputs)

    needs("is_slab=1", "slab_needs", "slab_thickness", "deck_width")
    needs("is_tee=1", "tee_needs", "slab_thickness", "depth", "web_width", "flange_width", "deck_width")
    needs("is_tee=1", "girders_needed", "girders", "girder_spacing", "girder")
    page.require("OR(is_slab=0,is_placed=0)", "slab_has_no_girders", marks=["distribution"])
    page.require("OR(is_tee=0,N(depth)>N(slab_thickness))", "depth_too_small", marks=["depth"])
    page.require("OR(is_tee=0,N(flange_width)>=N(web_width))", "flange_too_narrow", marks=["flange_width"])
    widest = "MAX(N(roadway)+2*ABS(N(roadway_offset)),has_girders*(N(girders)-1)*N(girder_spacing))"
    page.require(f'OR(deck_width="",N(deck_width)>={widest}*(1-1E-9))', "deck_too_narrow", marks=["deck_width"])
    outer = "(N(deck_width)-(N(girders)-2)*N(girder_spacing))/2"
    page.hidden(own_width=f"IF(is_tee=1,IF(is_exterior=1,{outer},N(girder_spacing)),1)")
    page.require("OR(is_tee=0,N(flange_width)<=own_width*to_small*1.005)", "flange_too_wide", marks=["flange_width"])
