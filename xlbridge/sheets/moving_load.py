"""The step of the moving load, which several sheets share."""

from xlbridge.sheets.kit import Choice, Column, Number, Page
from xlbridge.sheets.kit.copies import kept
from xlbridge.sheets.vehicle_choice import VehicleChoice, offered_vehicles

MOST_AXLES = 12
MOST_PLACED_AXLES = 18  # a Cooper train's
MOST_PLACED = 28
"""Rows of a governing position: its axles, and the stretches of a uniform load."""
BESIDE_A_JUMP = 1e-6
"""The tolerance of a sum written out: a load that counts from one side of a jump stands a hair's breadth from it."""

HAS_VEHICLE = "vehicle<>{:none}"

EXAMPLE_VALUES = {
    "impact": f'AND({HAS_VEHICLE},NOT(AND(LEFT(vehicle,5)="HL-93",N(impact)=0.33)))',  # that code's own value
    "share": HAS_VEHICLE,
    **dict.fromkeys(("lane_load", "trailing_load", "axles"), "is_own=1"),
}
"""The moving load's inputs that can outlive an example, and when each is used: see `warn_of_example_values`."""

_CODE_ROWS = 32  # HL-93 with two tandems
_ALTERNATIVES = (
    *("truck", "tandem", "two trucks", "two tandems", "lane, moment", "lane, shear", "lane, two spans"),
    *("truck and lane", "train", "alternate load", "six axles", "three axles", "6 m", "11 m", "16 m", "21 m", "26 m"),
)
_LOAD_KINDS = "axle", "patch", "lane", "trailing", "point"
_ROW_KINDS = "note", "alternative", *_LOAD_KINDS, "clear", "relieving", "factor", "only"
_CODE_NAME = 'IF(is_code=1,vehicle,"HL-93 lane")'  # a stand-in keeps the functions from refusing "own" or "none"
_SETTINGS = "omit", "any", "moment", "shear", "negative moment", "pier moment", "pier reaction"


def moving_load(
    page: Page,
    may_be_none: bool = False,
    both_ways: bool = False,
    footway: str = "0",
    step: str = "live",
    spans: str = "",
) -> None:
    """Defines the moving load `live`, and `vehicle_impact`, `vehicle_traffic` and `vehicle_confirmed`.

    `spans` is a formula for the bridge's spans. Without it, a vehicle that depends on them is not offered.
    `footway` is a formula for a uniform load that acts with any vehicle.
    The step takes the symbols IM, k_v, q_l, q_t, s_t, Q_0, Q_a, s_a, s_max, Q_c, IM_c and Q_d.
    """
    page.wording.include("moving")
    page.step(step)
    vehicle = VehicleChoice("vehicle", (*(["none"] if may_be_none else []), "own", *offered_vehicles(bool(spans))))
    vehicle.add_list(page)
    page.inputs(
        vehicle,
        Number("impact", symbol="IM", least=0, most=1, optional=True),
        Number("share", symbol="k_v"),
        *([] if both_ways else [Choice("direction", ("both", "right", "left"))]),
    )
    page.hidden(is_own="IF(vehicle={:own},1,0)", is_code="IF(OR(vehicle={:own},vehicle={:none}),0,1)")
    facts = {"vehicle_impact": "impact on", "vehicle_traffic": "traffic", "vehicle_confirmed": "confirmed"}
    page.hidden(**{key: f'XB_GET(XB_VEHICLE_DATA({_CODE_NAME},units),"{row}")' for key, row in facts.items()})
    page.require('OR(N(impact)=0,vehicle_impact<>"none")', "impact_included", marks=["impact"])
    with page.only_if("is_own=1"):
        _own_train(page)
    with page.only_if("is_code=1"):
        _code_vehicle(page, spans)
    _live(page, '"both"' if both_ways else "direction", footway)


def way(page: Page, formula: str) -> str:
    """A direction of travel, in the sheet's language."""
    return page.translated(f'{formula}&""', {"right": "rightward", "left": "leftward", "": "blank"})


def alternative(page: Page, formula: str) -> str:
    """The name of a code vehicle's alternative, in the sheet's language."""
    return page.translated(f'{formula}&""', _keys("part", _ALTERNATIVES) | {"": "blank"})


def _live(page: Page, direction: str, footway: str) -> None:
    """The moving-load table: its settings, and then the rows of the user's own train or of the code's vehicle."""
    spread = ("lane", "N(lane_load)", '""'), ("trailing", "N(trailing_load)", "N(trailing_gap)")
    own = [[f'IF({load}>0,"{kind}","")', load, gap, '""'] for kind, load, gap in spread]
    for k in range(1, MOST_AXLES + 1):
        load, gap, largest = (f"axles[{column}#{k}]" for column in ("load", "gap", "largest_gap"))
        own.append([f'IF({load}="","","axle")', f"N({load})*(1+N(impact))", f"N({gap})", f"N({largest})"])
    own += [['""'] * 4] * (_CODE_ROWS - len(own))

    rows = [['"direction"', direction], ['"factor"', "share"], ['"footway"', footway]]
    for k, (own_kind, *own_cells) in enumerate(own, 1):
        code_kind, *code_cells = (f"code[c{column}#{k}]" for column in range(1, 5))
        kind = f'IF(is_own=1,{own_kind},IF(is_code=1,{code_kind},""))'
        pairs = zip(own_cells, code_cells, strict=True)
        rows.append([kind, *(f'IF([c1]="","",IF(is_own=1,{of_own},{of_code}))' for of_own, of_code in pairs)])
    page.hidden_rows("live", *rows)


def _own_train(page: Page) -> None:
    page.inputs(
        Number("lane_load", symbol="q_l", unit="force/length", least=0, optional=True),
        Number("trailing_load", symbol="q_t", unit="force/length", least=0, optional=True),
        Number("trailing_gap", symbol="s_t", unit="length", least=0, optional=True),
    )
    columns = [
        Number("load", symbol="Q_0", unit="force", span=2),
        Number("gap", symbol="s_a", unit="length", least=0, optional=True, span=2),
        Number("largest_gap", symbol="s_max", unit="length", least=0, optional=True, span=2),
    ]
    as_applied = "IF(N(impact)>0,share*(1+impact)*[load],share*[load])"
    applied = Column("applied", as_applied, symbol="Q_a", unit="force", digits=3, span=2)
    page.table("axles", [*columns, applied], MOST_AXLES)
    has_loads = "COUNT(axles[load])+N(lane_load)+N(trailing_load)>0"
    page.require(f"OR(is_own=0,{has_loads})", "no_own_load", marks=["vehicle", "axles"])
    page.warn("train_warning", f'IF(AND(is_own=0,{has_loads}),{{own_unused}},"")', lines=1)
    first_gap = "SUM(axles[gap#1],axles[largest_gap#1])=0"
    others = 'SUMPRODUCT((axles[load]<>"")*(axles[gap]=""))=IF(AND(axles[load#1]<>"",axles[gap#1]=""),1,0)'
    page.require(f"OR(is_own=0,AND({first_gap},{others}))", "gaps_needed", marks=["axles"])
    swapped = 'SUMPRODUCT((axles[largest_gap]<>"")*(axles[largest_gap]<axles[gap]))'
    page.require(f"OR(is_own=0,{swapped}=0)", "gaps_swapped", marks=["axles"])


def _code_vehicle(page: Page, spans: str) -> None:
    """The analysis uses `code`, which has its impact. The table shows how that follows from the code's own figures."""
    for name, impact in ("code", "N(impact)"), ("bare_code", "0"):
        arguments = [_CODE_NAME, "units", impact, *(["1", spans] if spans else [])]
        page.hidden_range(name, f"XB_VEHICLE({','.join(arguments)})", _CODE_ROWS, 4)
    words = _keys("part", _ALTERNATIVES) | _keys("setting", _SETTINGS)
    kind = page.translated("code[@c1]", _keys("row", _ROW_KINDS))
    is_load = "OR(" + ",".join(f'code[@c1]="{load}"' for load in _LOAD_KINDS) + ")"
    is_patch = 'code[@c1]="patch"'  # whose row is load, length, gap
    patch = page.sentence("patch_length", "FIXED(N(code[@c3]),2,TRUE)")
    word = f'IF(code[@c1]="note",{{setting_one_source}},{page.translated("code[@c2]", words)})'
    setting = f'IF({is_patch},{patch},IF(ISNUMBER(code[@c2]),"",{word}))'
    largest_gap = f'IF(code[@c4]="any",{{setting_any}},IF(OR({is_patch},code[@c4]=""),"",code[@c4]))'
    impact = f'IF({is_load},IF(code[@c2]=[row_value],0,code[@c2]/[row_value]-1),"")'
    applied = 'IF([impact]="","",IF([impact]>0,share*(1+[impact])*[row_value],share*[row_value]))'
    columns = [
        Column("row_kind", f'IF(OR(is_code=0,code[@c1]=""),"",{kind})', text=True, span=3),
        Column("setting", setting, text=True, span=3),
        Column("gap", f"IF({is_patch},{kept('code[@c4]')},{kept('code[@c3]')})", symbol="s_a", unit="length"),
        Column("largest_gap", largest_gap, symbol="s_max", unit="length"),
        Column("row_value", 'IF(ISNUMBER(code[@c2]),bare_code[@c2],"")', symbol="Q_c", digits=3),
        Column("impact", impact, symbol="IM_c", digits=3, worked=False),
        Column("applied", applied, symbol="Q_d", digits=3, bold=True, span=2),
    ]
    page.table("code_rows", columns, _CODE_ROWS)


def _keys(prefix: str, words: tuple[str, ...]) -> dict[str, str]:
    return {word: "_".join([prefix, *word.replace(",", "").split()]) for word in words}
