"""The design resistances of a concrete girder or slab, zone by zone, from its bars and stirrups.

Only the bars of the stretched face are counted in bending.
"""

from xlbridge.codes.resistance import shear
from xlbridge.sheets.formulas import filled_from_the_top, maybe_blank
from xlbridge.sheets.girder_rating.materials import STRENGTHS
from xlbridge.sheets.kit import Column, Number, Page
from xlbridge.sheets.kit.fields import Field
from xlbridge.sheets.rating.sources import TYPED, weakest_of

MOST_ZONES = 14
FACES = {"sagging": "bottom", "hogging": "top"}
_WEAKEST = weakest_of("zone_sizes[shear_mark]")
SOURCES = {
    "bending": f"IF(has_zones=1,INDEX(zone_sizes[bending_mark],1),{TYPED})",
    "shear": f"IF(AND(has_zones=1,is_asr=0),{_WEAKEST},{TYPED})",
}

_LEVER_ARM = 0.9  # of d. A crack at 45° can pass between stirrups that are farther apart
_MOST_STEEL = 0.08  # of the web
_SHEAR = (
    "XB_SHEAR_RESISTANCE(shear_width/to_small,zone_sizes[@shear_depth]/to_small,concrete_strength*to_pressure,design_code,"
    "units,zone_sizes[@stirrups]/to_small,steel_strength*to_pressure,zone_sizes[@shear_steel]/to_small^2,0,0,0,"
    "IF(is_eurocode=1,0,section_depth/to_small),IF(is_eurocode=1,0,N(aggregate)/to_small))"
)


def reinforcement(page: Page) -> None:
    with page.only_if("has_zones=1"):
        _zones(page)
        _sizes(page)
        page.step("bending")
        _bending(page, "sagging")
        with page.only_if("span_count>1"):
            _bending(page, "hogging")
        page.say("IF(is_asr=1,{bending_by_asr},IF(is_eurocode=1,{bending_by_ec2},{bending_by_aashto}))", lines=3)
        page.step("webs")
        _shear(page)
        page.say("IF(is_asr=1,{shear_by_asr},IF(is_eurocode=1,{shear_by_ec2},{shear_by_aashto}))", lines=4)


def _zones(page: Page) -> None:
    columns: list[Column | Field] = [Number("from", symbol="x_a", unit="length", least=0, span=2)]
    for face, letter in ("bottom", "b"), ("top", "t"):
        columns += [
            Number(face, symbol=f"A_{letter}", unit="small²", least=0, optional=True, span=2),
            Number(f"{face}_cover", symbol=f"a_{letter}", unit="small", optional=True),
        ]
    columns += [
        Number("stirrup", symbol="A_v", unit="small²", least=0, optional=True, span=2),
        Number("spacing", symbol="s", unit="small", optional=True, span=2),
    ]
    page.table("zones", columns, MOST_ZONES)
    page.require("OR(has_zones=0,is_steel=0)", "steel_has_no_zones", marks=["zones"])
    page.require(filled_from_the_top("zones[from]"), "blank_zone", marks=["zones"])
    page.require("SUM(zone_sizes[is_incomplete])=0", "zone_incomplete", marks=["zones"])
    page.require("SUM(zone_sizes[is_unlikely])=0", "zone_unlikely", marks=["zones"])
    page.warn("stirrup_warning", 'IF(SUM(zone_sizes[is_sparse])>0,{stirrups_sparse},"")')


def _sizes(page: Page) -> None:
    """In shear, a zone of a continuous beam with bars on both faces takes the less favourable of each size."""
    page.hidden(
        section_depth="IF(is_slab=1,N(slab_thickness),N(depth))",
        shear_width="IF(is_slab=1,to_small,N(web_width))",
        top_width="IF(is_slab=1,to_small,N(flange_width))",
    )
    page.symbols(shear_width="b_w", section_depth="h")
    web = ['IF(is_slab=1,"",shear_width/to_small)', 'IF(is_slab=1,"",(section_depth-N(slab_thickness))/to_small)']
    page.hidden_rows("outline", ["top_width/to_small", "N(slab_thickness)/to_small"], web)
    bottom, top = (f"N(zones[@{face}])" for face in FACES.values())
    bottom_cover, top_cover = (f"N(zones[@{face}_cover])" for face in FACES.values())
    stirrup, spacing = "N(zones[@stirrup])", "N(zones[@spacing])"
    bars = [(bottom, bottom_cover), (top, top_cover)]
    lacks = ",".join(f"AND({area}>0,{distance}=0)" for area, distance in [*bars, (stirrup, spacing)])
    too_much = f"MAX({bottom},{top})>{_MOST_STEEL}*shear_width*section_depth"
    too_close = f"{stirrup}>{shear.MOST_STIRRUPS}*shear_width*{spacing}"
    misplaced = ",".join(
        f"AND({area}>0,OR({cover}>=section_depth/2,{cover}<section_depth/200))" for area, cover in bars
    )

    def for_shear(of_bottom: str, of_top: str) -> str:
        has_top = f"AND({top}>0,OR(span_count>1,{bottom}=0))"
        return f"IF({has_top},IF({bottom}>0,MIN({of_bottom},{of_top}),{of_top}),{of_bottom})"

    stresses = f'XB_GET(XB_ALLOWABLE_STRESSES("operating",{STRENGTHS},units),"confirmed")'
    columns = [
        Column("from", "zones[@from]"),
        Column("is_incomplete", f"IF(OR({lacks},{bottom}+{top}=0),1,0)"),
        Column("is_unlikely", f"IF(OR({too_much},{misplaced},{too_close}),1,0)"),
        Column("bottom", f"{bottom}/to_small^2"),
        Column("bottom_depth", f"(section_depth-{bottom_cover})/to_small"),
        Column("top", f"{top}/to_small^2"),
        Column("top_depth", f"{top_cover}/to_small"),
        Column("shear_depth", for_shear(f"section_depth-{bottom_cover}", f"section_depth-{top_cover}")),
        Column("shear_steel", for_shear(bottom, top)),
        Column("is_sparse", f"IF(AND({stirrup}>0,{spacing}>{_LEVER_ARM}*[shear_depth]),1,0)"),
        Column("stirrups", f"IF(OR({stirrup}=0,[is_sparse]=1),0,zones[@stirrup]/zones[@spacing])"),
        Column("bending_mark", f'IF([#]>1,"",IF(is_asr=1,{stresses},XB_GET({_ultimate("shear_bars")},"confirmed")))'),
        Column("shear_mark", f'IF(is_asr=1,"",XB_GET({_SHEAR},"confirmed"))'),
    ]
    page.hidden_table("zone_sizes", columns, MOST_ZONES, count="COUNT(zones[from])")
    page.hidden_rows("shear_bars", ["N(zone_sizes[shear_steel#1])/to_small^2", "N(zone_sizes[shear_depth#1])/to_small"])


def _ultimate(bars: str) -> str:
    return f"XB_MOMENT_RESISTANCE(outline,{bars},{STRENGTHS},design_code,units)"


def _bending(page: Page, sign: str) -> None:
    face = FACES[sign]
    bars = f"zone_sizes[@{face}:{face}_depth]"
    elastic = (
        f"XB_ALLOWABLE_MOMENT(outline,{bars},allowable_concrete*to_pressure,allowable_steel*to_pressure,modular_ratio)"
    )

    def found(row: str, by_asr: str, times: str = "") -> str:
        return f'IF([area]=0,"",IF(is_asr=1,{by_asr},XB_GET({_ultimate(bars)},"{sign} {row}"){times}))'

    phi = found("factor", "1")
    columns = [
        Column("from", "zone_sizes[@from]", symbol="x_a", unit="length"),
        Column("area", f"N(zones[@{face}])", symbol="A_s", unit="small²", worked=False),
        Column("depth", f'IF([area]=0,"",section_depth-zones[@{face}_cover])', symbol="d", unit="small", worked=False),
        Column(
            "axis",
            found("neutral axis", f'XB_GET({elastic},"{sign} neutral axis")*to_small', "*to_small"),
            symbol="c",
            unit="small",
            worked=False,
        ),
        Column("arm", found("lever arm", '""', "*to_small"), symbol="z", unit="small", worked=False),
        Column("strain", found("steel strain", '""'), symbol="ε_s", digits=4, worked=False),
        Column(
            "nominal",
            found("nominal", f'XB_GET({elastic},"{sign}")'),
            symbol="M_n",
            unit="force·length",
            span=2,
            worked=False,
        ),
        Column(
            "phi", f"IF(AND(method={{:LFR}},[area]>0),MIN(bending_phi,{phi}),{phi})", symbol="φ", digits=3, worked=False
        ),
        Column("design", "IF([area]=0,0,[phi]*[nominal])", symbol="M_d", unit="force·length", bold=True, span=2),
    ]
    page.table(f"{sign}_zones", columns, MOST_ZONES, worked=None)


def _shear(page: Page) -> None:
    def found(name: str, row: str, by_asr: str, symbol: str, unit: str = "") -> Column:
        formula = f'IF(is_asr=1,{by_asr},XB_GET({_SHEAR},"{row}"))'
        formula = maybe_blank(formula) if name in ("beta", "cotangent") else formula
        return Column(name, formula, symbol=symbol, unit=unit, worked=False)

    arm = maybe_blank(f'XB_GET({_SHEAR},"lever arm")*to_small')
    phi = f'IF(is_asr=1,1,IF(method={{:LFR}},shear_phi,XB_GET({_SHEAR},"factor")))'
    columns = [
        Column("from", "zone_sizes[@from]", symbol="x_a", unit="length"),
        Column("depth", "zone_sizes[@shear_depth]", symbol="d", unit="small"),
        Column("arm", f"IF(is_asr=1,[depth],{arm})", symbol="d_v", unit="small", worked=False),
        found("beta", "beta", '""', "β"),
        found("cotangent", "cotangent", "1", "cot θ_v"),
        found("concrete", "concrete", "allowable_shear*shear_width*[depth]*to_force", "V_c", "force"),
        found("stirrups", "stirrups", "zone_sizes[@stirrups]*allowable_steel*[depth]*to_force", "V_s", "force"),
        found("crushing", "crushing", '""', "V_max", "force"),
        found("nominal", "nominal", "[concrete]+[stirrups]", "V_n", "force"),
        Column("phi", phi, symbol="φ", digits=3, worked=False),
        Column("design", "[phi]*[nominal]", symbol="V_d", unit="force", bold=True, span=2),
    ]
    page.table("shear_zones", columns, MOST_ZONES, worked=None)
