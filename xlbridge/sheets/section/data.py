"""The section, its ideal properties and its load cases."""

import math

from xlbridge.sheets import concrete
from xlbridge.sheets.kit import Column, Number, Page, Text, Value
from xlbridge.sheets.section.cases import MOST_CASES, RECTANGLE, about_mid_depth, by_shape

_RECTANGLE = "width", "depth", "steel_top", "steel_bottom", "cover"


def section(page: Page) -> None:
    page.step("data")
    page.inputs(
        Number("width", symbol="b", unit="small", optional=True),
        Number("depth", symbol="h", unit="small", optional=True),
        Number("steel_top", symbol="A′_s", unit="small²", least=0, optional=True),
        Number("steel_bottom", symbol="A_s", unit="small²", least=0, optional=True),
        Number("cover", symbol="a", unit="small", optional=True),
    )
    for name in _RECTANGLE:
        page.require(f'OR(is_layered=1,{name}<>"")', f"{name}_missing", marks=[name])
    page.require(f"OR(is_layered=0,COUNT({','.join(_RECTANGLE)})=0)", "two_shapes", marks=_RECTANGLE)
    page.require("OR(is_layered=1,cover<depth/2)", "cover_too_deep", marks=["cover", "depth"])
    sizes = "width", "depth", "steel_top", "steel_bottom"
    page.require("OR(is_layered=1,steel_top+steel_bottom<width*depth)", "too_much_steel", marks=sizes)
    concrete.materials(page, "small")


def ideal_section(page: Page) -> None:
    page.step("ideal")
    area = by_shape("width*depth+ratio*(steel_top+steel_bottom)", "SUM(outline[area])+ratio*SUM(bars[area])")
    moment = by_shape(
        "width*depth^2/2+ratio*(steel_top*cover+steel_bottom*useful_depth)",
        "SUM(outline[first])+ratio*SUM(bars[first])",
    )
    own = by_shape("width*(centroid^3+(depth-centroid)^3)/3", _about_the_centroid("outline"))
    steel = by_shape(
        "ratio*(steel_top*(centroid-cover)^2+steel_bottom*(useful_depth-centroid)^2)",
        f"ratio*({_about_the_centroid('bars')})",
    )
    with page.only_if(RECTANGLE):
        page.values(
            Value("useful_depth", "depth-cover", symbol="h′", unit="small"),
            Value("arm", "depth/2-cover", symbol="c", unit="small"),
        )
    page.values(
        Value("area", area, symbol="F", unit="small²", digits=1),
        Value("first_moment", moment, symbol="Q", unit="small³", digits=0),
        Value("centroid", "first_moment/area", symbol="s", unit="small"),
        Value("inertia_concrete", own, symbol="I_c", unit="small⁴", digits=0),
        Value("inertia_steel", steel, symbol="I_s", unit="small⁴", digits=0),
        Value("inertia", "inertia_concrete+inertia_steel", symbol="I", unit="small⁴", digits=0),
        Value("modulus_top", "inertia/centroid", symbol="W′", unit="small³", digits=0),
        Value("modulus_bottom", "inertia/(height-centroid)", symbol="W", unit="small³", digits=0),
        Value("kern_top", "modulus_bottom/area", symbol="K′", unit="small"),
        Value("kern_bottom", "modulus_top/area", symbol="K", unit="small"),
    )


def _about_the_centroid(table: str) -> str:
    return f"SUM({table}[second])-2*centroid*SUM({table}[first])+centroid^2*SUM({table}[area])"


def load_cases(page: Page) -> None:
    page.step("cases")
    within = "IF([axial]=0,[moment]=0,AND(N([e])<=kern_top*(1+1E-9),N([e])>=-kern_bottom*(1+1E-9)))"
    columns: list[Column | Number | Text] = [
        Text("case", span=3),
        Number("axial", symbol="N", unit="force", least=-math.inf),
        Number("moment", symbol="M", unit="force·length", least=-math.inf),
        Column("m", about_mid_depth("[axial]", "[moment]"), symbol="M_0", unit="force·small", digits=1),
        Column("central", "[m]-[axial]*(centroid-height/2)", symbol="M_s", unit="force·small", digits=1),
        Column("e", 'IF([axial]=0,"",-[central]/[axial])', symbol="e", unit="small"),
        Column("sense", "IF([axial]>0,{tension},IF([axial]<0,{compression},{no_axial}))", text=True, span=2),
        Column("kern", f"IF({within},{{kern_inside}},{{kern_outside}})", text=True, span=2),
    ]
    page.table("load_cases", columns, MOST_CASES, worked="governing_case")
    page.require('SUMPRODUCT(--(load_cases[case]<>""))>0', "no_cases")
