"""The forces along the span, and those in the bracing, the posts and the portals."""

from xlbridge.sheets.formulas import largest_size
from xlbridge.sheets.kit import Column, Page, Value, row_of_greatest
from xlbridge.sheets.wind.data import AT_PORTAL, CONTINUOUS, GIRDERS, LOAD, MOMENT, MOST_PANELS, MOST_POINTS, call


def along_the_span(page: Page) -> None:
    page.step("along", "2v + r = q")
    symbols = {"V": ("V", "force", 3), "M": ("M", MOMENT, 2), "D": ("δ", "length", 6)}
    columns = [
        Column("x", symbol="x", unit="length"),
        *(Column(name, symbol=name, unit=LOAD, digits=4, bold=True) for name in "rv"),
        *(
            Column(f"{effect}_{girder}", symbol=symbol + prime, unit=unit, digits=digits)
            for effect, (symbol, unit, digits) in symbols.items()
            for girder, prime in GIRDERS.items()
        ),
        Column("M_post", symbol="M_f", unit=MOMENT, digits=3),
        Column("foot", f"IF({AT_PORTAL},{{portal_foot}},{{post_foot}})", text=True, span=2),
    ]
    page.table("along", columns, MOST_POINTS, source=call("method"))
    by_posts = [Column(name) for name in ("x", "r", "M_top", "M_bottom", "M_post")]
    page.hidden_table("by_posts", by_posts, MOST_POINTS, source=call('"discrete"'))
    page.hidden(middle="INT(panels/2)+1")
    page.values(Value("deflection", "MAX(along[D_top:D_bottom])", symbol="δ_max", unit="length", digits=4))


def bracing(page: Page) -> None:
    page.step("bracing")
    columns, largest = [Column("panel", "[#]", digits=0)], []
    for girder, prime in GIRDERS.items():
        left, right = f"along[@M_{girder}]", f"along[@M_{girder}+1]"
        columns += [
            Column(f"{girder}_moment", f"MAX(ABS({left}),ABS({right}))", symbol=f"M{prime}_a", unit=MOMENT),
            _force(f"{girder}_chord", f"[{girder}_moment]/spacing", f"N{prime}_c", bold=True),
            _force(f"{girder}_shear", f"({right}-{left})/panel_length", f"V{prime}_a"),
            _force(f"{girder}_diagonal", f"ABS([{girder}_shear])*secant", f"N{prime}_d", bold=True),
        ]
        page.hidden(**{f"{girder}_shear": largest_size(f"bracing[{girder}_shear]")})
        page.symbols(**{f"{girder}_shear": f"max |V{prime}_a|"})
        largest += [
            _governing(f"{girder}_chord", f"MAX(bracing[{girder}_moment])/spacing", f"N{prime}_c,max", "force"),
            _governing(f"{girder}_diagonal", f"{girder}_shear*secant", f"N{prime}_d,max", "force"),
        ]
    page.table("bracing", columns, MOST_PANELS, count="panels")
    page.values(*largest)


def posts_and_portals(page: Page) -> None:
    page.step("posts")
    page.hidden(portal_row="IF(ABS(INDEX(along[M_post],panels+1))>ABS(along[M_post#1])*(1+1E-9),panels+1,1)")
    head = f"IF({CONTINUOUS},(portal_shear+along[v#1]*panel_length)/2,portal_shear/2)"
    page.values(
        Value(
            "portal_shear",
            "IF(portal_row=1,1,-1)*INDEX(along[V_top],portal_row)",
            symbol="V_0",
            unit="force",
            digits=3,
            worked=False,
        ),
        Value("portal_head", head, symbol="F_0", unit="force", digits=3),
        _governing("portal_moment", "ABS(portal_head+wind_truss*panel_length/4)*height", "M_0", MOMENT),
    )
    post = Column("post", f"IF({AT_PORTAL},0,{_post_moment('along[@v]')})")
    page.hidden_table("posts", [Column("x", "along[@x]"), post], MOST_POINTS)
    row_of_greatest(page, "most_bent_row", "posts", "posts[@post]")
    page.hidden(post_row="MAX(2,most_bent_row)")
    page.values(
        Value("post_x", "INDEX(along[x],post_row)", symbol="x_p", unit="length"),
        Value("post_load", "INDEX(along[v],post_row)", symbol="v_p", unit=LOAD, digits=5),
        _governing("post_moment", _post_moment("post_load"), "M_p", MOMENT),
    )


def _post_moment(v: str) -> str:
    """Where the head pulls against the web's wind, a post also has a peak part-way up."""
    foot, peak = f"ABS({v}+wind_truss/2)", f"{v}^2/(2*wind_truss)"
    return f"IF(AND({v}<0,-{v}<wind_truss),MAX({foot},{peak}),{foot})*panel_length*height"


def _force(name: str, formula: str, symbol: str, bold: bool = False) -> Column:
    return Column(name, formula, symbol=symbol, unit="force", digits=3, bold=bold)


def _governing(name: str, formula: str, symbol: str, unit: str) -> Value:
    return Value(name, formula, symbol=symbol, unit=unit, digits=3, governing=True)
