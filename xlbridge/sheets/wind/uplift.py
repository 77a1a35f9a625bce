"""The bearings' reactions: the wind's overturning moment, against the weight that holds the windward bearings down."""

from xlbridge.sheets.kit import Number, Page, Value

_MARGIN = 1.5  # unless the weight on a windward bearing is this many times the lift, it nearly lifts


def uplift(page: Page) -> None:
    page.step("uplift")
    page.inputs(
        Number("least_weight", symbol="w_g", unit="force/length", optional=True, since=2),
        Number("floor_lever", unit="length", least=0, optional=True, since=2),
    )
    overturning = "(wind_top+wind_truss)*height+wind_bottom*lever"
    page.values(
        _reaction("side_reaction", "wind_total*span/2", "H"),
        Value("lever", 'IF(floor_lever="",height/2,floor_lever)', symbol="z", unit="length", digits=3),
        Value("overturning", overturning, symbol="m_w", unit="force·length/length", digits=3),
        _reaction("lift", "overturning*span/(2*spacing)", "U"),
    )
    with page.only_if('least_weight<>""'):
        page.values(
            _reaction("hold", 'IF(least_weight="","",least_weight*span/4)', "P_g"),
            _reaction("windward_reaction", 'IF(least_weight="","",hold-lift)', "P_1"),
            _reaction("leeward_reaction", 'IF(least_weight="","",hold+lift)', "P_2"),
        )
    lift, hold = "FIXED(lift,2,TRUE)", "FIXED(N(hold),2,TRUE)"
    lifts, nearly = page.sentence("bearings_lift", lift, hold), page.sentence("bearings_nearly_lift", lift, hold)
    judged = f'IF(lift>N(hold),{lifts},IF({_MARGIN}*lift>N(hold),{nearly},""))'
    page.warn("uplift_warning", f'IF(least_weight="",{page.sentence("weight_unknown", lift)},{judged})')


def _reaction(name: str, formula: str, symbol: str) -> Value:
    return Value(name, formula, symbol=symbol, unit="force", digits=3)
