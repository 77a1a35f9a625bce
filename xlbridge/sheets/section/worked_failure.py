"""One failure of the section, worked by ordinary formulas. A function gives its neutral axis, and they prove it.

It is that of the governing factored case, or else of pure sagging. Depths y are from the compressed face.
Both codes' concrete has its full stress down to y_1, and then a parabola that ends at y_2: in AASHTO's block, at once.
"""

import math

from xlbridge.codes.resistance.tables import KSI, MEGAPASCAL, table
from xlbridge.sheets.concrete import stress, stress_digits
from xlbridge.sheets.kit import Agree, Column, Page, Value
from xlbridge.sheets.section.shape import MOST_LAYERS

HAS_CODE = "has_code=1"
ARGUMENTS = "unit_outline,unit_bars,unit_concrete,unit_steel,code,units"

_GAUSS = ((1 - math.sqrt(0.6)) / 2, 5 / 18), (0.5, 8 / 18), ((1 + math.sqrt(0.6)) / 2, 5 / 18)
"""The places and weights of Gauss's three points, on a length from 0 to 1."""

_TOLERANCE = 0.005


def resisted(row: str, axial: str = "0") -> str:
    return f'XB_GET(XB_MOMENT_RESISTANCE({ARGUMENTS},{axial}),"{row}")'


def write(page: Page) -> None:
    page.step("failure")
    _choose(page)
    _laws(page)
    _concrete(page)
    _bars(page)
    factors = table("aashto_bending_factor")
    low, high = factors["compression_controlled"], factors["tension_controlled"]
    between = f"{low}+{high - low:.6g}*(far_strain-brittle_strain)/(ductile_strain-brittle_strain)"
    page.values(
        _value("far_strain", "MAX(strained[strain])", "ε_t", "‰", 3),
        _value("failure_factor", _by_code(f"MIN(MAX({between},{low}),{high})", "1"), "φ", digits=3),
        _value("failure_axial", "failure_factor*(SUM(strained[force])-concrete_force)", "N_y", "force", 1),
        _value("failure_moment", "failure_factor*(SUM(strained[moment])+concrete_moment)", "M_y", "force·length", 1),
    )


def checks(page: Page) -> None:
    """The sheet takes bars as points, and the function as thin bands. They differ where the stress changes quickly."""
    near = "(ABS(steels[depth]-edge_depth)<steels[area]/narrowest)"
    page.hidden(
        edge_depth=f"IF({HAS_CODE},IF(failure_side=1,parabola_end,height-parabola_end),0)",
        force_scale=f"IF({HAS_CODE},2*concrete_force+ABS(failure_force)"
        f"+SUMPRODUCT({near}*steels[area])*concrete_design/to_stress/{_TOLERANCE},0)",
    )
    resistance = _on_its_side("")
    with page.only_if(HAS_CODE):
        page.checks(
            Agree(
                "failure_axial",
                "failure_axial",
                "failure_force",
                unit="force",
                digits=1,
                tolerance=_TOLERANCE,
                scale="force_scale",
                when=HAS_CODE,
            ),
            Agree(
                "failure_moment",
                "failure_moment",
                resistance,
                unit="force·length",
                digits=1,
                tolerance=_TOLERANCE,
                scale="force_scale*height/2/to_small",
                when=HAS_CODE,
            ),
        )


def _choose(page: Page) -> None:
    """A case whose axial force is too much has no failure of its own to work."""
    page.hidden(
        is_case_worked='IF(has_factored=1,IF(INDEX(judged[sagging],strength_case)="",0,1),0)',
        failure_side="IF(is_case_worked=1,IF(INDEX(factored_cases[m],strength_case)<0,-1,1),1)",
    )
    face = "IF(failure_side=1,{top_face},{bottom_face})"
    of_case = page.sentence("failure_of_case", "TRIM(INDEX(judged[case],strength_case))", face)
    page.say(f'IF({HAS_CODE},IF(is_case_worked=1,{of_case},{{failure_in_sagging}}),"")')
    axis = _on_its_side(" neutral axis")
    page.hidden(found_axis=f'IF({HAS_CODE},{axis},"")')
    force = "IF(is_case_worked=1,INDEX(factored_cases[axial],strength_case),0)"
    depth = 'IF(found_axis="",1E6*height,MAX(found_axis*to_small,1E-6*height))'  # infinite, or 0, at the diagram's ends
    page.values(
        _value("failure_force", force, "N_f", "force", 1, worked=False),
        _value("failure_axis", depth, "x_u", "small", 3, worked=False),
    )


def _on_its_side(row: str) -> str:
    sagging, hogging = (resisted(sign + row, "failure_force") for sign in ("sagging", "hogging"))
    return f"IF(failure_side=1,{sagging},{hogging})"


def _laws(page: Page) -> None:
    aashto, ec2, factors = table("aashto_bending"), table("ec2_bending"), table("ec2_materials")
    ksi, mpa = (f"{unit.size / page.units.stress.size:.12g}" for unit in (KSI, MEGAPASCAL))
    fck = f"ROUND(N(concrete_strength)/{mpa},6)"

    def curve(name: str, x: str) -> str:
        start, factor, power = ec2[name]
        return f"IF({fck}<={ec2['ordinary_up_to']},{ec2['ordinary'][name]},{start}+{factor:G}*({x})^{power})"

    shortfall = f"MAX({ec2['counted_from']}-{fck},0)/100"
    limits = table("aashto_strain_limits")
    page.hidden(
        block_depth=_along(aashto["block_depth"], f"N(concrete_strength)/{ksi}"),
        ec2_crushing=f"1000*{curve('crushing', shortfall)}",
        ec2_peak=f"MIN(1000*{curve('peak', f'{fck}-' + str(ec2['ordinary_up_to']))},ec2_crushing)",
        ec2_exponent=curve("exponent", shortfall),
        brittle_strain=f"1000*{_along(limits['compression_controlled'], f'N(steel_strength)/{ksi}')}",
        ductile_strain=f"1000*{_along(limits['tension_controlled'], f'N(steel_strength)/{ksi}')}",
        steel_modulus=_by_code(f"{aashto['modulus']}*{ksi}", f"{ec2['modulus']}*{mpa}"),
        parabola_end=_by_code("plateau_depth", "failure_axis"),
    )
    page.symbols(
        block_depth="β_1",
        ec2_crushing="ε_cu2",
        ec2_peak="ε_c2",
        brittle_strain="ε_cl",
        ductile_strain="ε_tl",
        steel_modulus="E_s",
    )
    concrete = _by_code(
        f"{aashto['block_stress']}*concrete_strength", f"concrete_strength/{factors['concrete_factor']}"
    )
    steel = _by_code("steel_strength", f"steel_strength/{factors['steel_factor']}")
    plateau = _by_code("block_depth*failure_axis", "MIN(failure_axis,height)*(1-ec2_peak/ec2_crushing)")
    page.values(
        _value("concrete_design", concrete, "f_cd", "stress", stress_digits(page)),
        _value("steel_design", steel, "f_yd", "stress", stress_digits(page) - 1),
        _value("plateau_depth", plateau, "y_1", "small", 3),
    )


def _concrete(page: Page) -> None:
    """Each layer's part at full stress, and its part under the parabola, by Gauss's three points."""
    columns = [
        Column("near", f'IF({HAS_CODE},IF(failure_side=1,slices[@top],height-slices[@bottom]),"")'),
        Column("far", "[near]+slices[@depth]"),
        Column("width", "IF(failure_side=1,slices[@width],slices[@bottom_width])"),
        Column("flare", "failure_side*slices[@flare]"),
        Column("middle", "MEDIAN([near],plateau_depth,[far])"),
        Column("end", "MEDIAN([near],parabola_end,[far])"),
    ]
    points: list[tuple[str, str]] = []
    for start, end in ("[near]", "[middle]"), ("[middle]", "[end]"):
        for place, weight in _GAUSS:
            y, force = f"y_{len(points)}", f"force_{len(points)}"
            strip = f"{weight:.12g}*({end}-{start})*([width]+[flare]*([{y}]-[near]))"
            columns += [
                Column(y, f"{start}+{place:.12g}*({end}-{start})"),
                Column(force, f"{strip}*{_concrete_stress(f'[{y}]')}/to_stress"),
            ]
            points.append((y, force))
    columns += [
        Column("force", "+".join(f"[{force}]" for _, force in points)),
        Column("first", "+".join(f"[{force}]*[{y}]" for y, force in points)),
    ]
    page.hidden_table("crushed", columns, MOST_LAYERS)
    page.values(
        _value("concrete_force", "SUM(crushed[force])", "C", "force", 1, worked=False),
        _value("concrete_level", "SUM(crushed[first])/concrete_force", "y_c", "small", 3, worked=False),
        _value("concrete_moment", "concrete_force*(height/2-concrete_level)/to_small", "M_c", "force·length", 1),
    )


def _concrete_stress(y: str) -> str:
    parabola = f"1-(({y}-plateau_depth)/(parabola_end-plateau_depth))^ec2_exponent"
    return f"concrete_design*IF({y}<=plateau_depth,1,IF({y}<parabola_end,{parabola},0))"


def _bars(page: Page) -> None:
    crushing = 1000 * table("aashto_bending")["crushing_strain"]
    strain = _by_code(
        f"{crushing:g}*([level]-failure_axis)/failure_axis",
        "ec2_peak*([level]-failure_axis)/(failure_axis-plateau_depth)",
    )
    elastic = "steel_modulus*[strain]/1000"
    steel = f"IF(ABS({elastic})<steel_design,{elastic},IF([strain]>0,steel_design,-steel_design))"
    area = f'IF(AND({HAS_CODE},steels[@area]>0),steels[@area],"")'
    level = "IF(failure_side=1,steels[@depth],height-steels[@depth])"
    moment = "[force]*([level]-height/2)/to_small"
    columns = [
        Column("area", area, symbol="A_i", unit="small²", worked=False),
        Column("level", level, symbol="y", unit="small", worked=False),
        Column("strain", strain, symbol="ε", unit="‰", digits=3),
        stress(page, "steel", steel, "σ_su"),
        stress(page, "displaced", _concrete_stress("[level]"), "σ_cu", worked=False),
        Column(
            "force", "[area]*([steel]+[displaced])/to_stress", symbol="F_s", unit="force", digits=1, total=True, span=2
        ),
        Column("moment", moment, symbol="M_su", unit="force·length", digits=1, total=True, span=2),
    ]
    page.table("strained", columns, MOST_LAYERS, worked="MATCH(MAX(strained[level]),strained[level],0)")


def _value(name: str, formula: str, symbol: str, unit: str = "", digits: int = 2, worked: bool = True) -> Value:
    return Value(name, f'IF({HAS_CODE},{formula},"")', symbol=symbol, unit=unit, digits=digits, worked=worked)


def _by_code(aashto: str, ec2: str) -> str:
    return f"IF(code={{:AASHTO}},{aashto},{ec2})"


def _along(line: list[list[float]], x: str) -> str:
    """A straight line between two points, which is level beyond them."""
    (x1, y1), (x2, y2) = line
    return f"({y1}+({y2 - y1:.6g})*MEDIAN(0,({x}-{x1})/{x2 - x1},1))"
