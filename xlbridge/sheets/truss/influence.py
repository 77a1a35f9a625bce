"""Influence lines, and Troya's constructions for a uniform moving load (§139–143)."""

from xlbridge.sheets.kit import Column, Curve, Labels, Number, Page, Plot, Value
from xlbridge.sheets.kit.copies import kept
from xlbridge.sheets.moving_load import HAS_VEHICLE, way
from xlbridge.sheets.truss.bars import MOST_LEFT_CHORDS, MOST_PANELS

MOST_LINE_POINTS = MOST_PANELS + 6
_DECK_PANELS = MOST_PANELS + 1


def lines(page: Page) -> None:
    page.step("influence", "M_p = p·Ω_M + Σ P·μ,     V_p = p·Ω₊ + Σ P·η,     V′_p = p·Ω₋ + Σ P·η")
    page.inputs(Number("chosen_panel", optional=True, most=MOST_PANELS, whole=True))
    page.require("N(chosen_panel)<=panels", "panel_beyond", marks=["chosen_panel"])
    # In a Warren truss, the section is at a node of the chord without the deck, where the line is cut off.
    on_deck = "IF(shown_panel<panels,shown_panel*panel_length,span-panel_length)"
    moment_at = f"IF(AND(kind={{:warren}},deck={{:bottom}}),(shown_panel-0.5)*panel_length,{on_deck})"
    shown = 'IF(chosen_panel="",MAX(1,INT(panels/2)-1),chosen_panel)'
    page.values(
        Value("shown_panel", shown, symbol="j", digits=0, worked=False),
        Value("moment_at", moment_at, symbol="x_M", unit="length"),
        Value("moment_area", 'XB_INFLUENCE_AREA(structure,"M",moment_at)', symbol="Ω_M", unit="length²", digits=3),
        Value("uniform_moment", "live_load*moment_area", symbol="M_u", unit="force·length"),
        Value("shear_at", "(shown_panel-0.25)*panel_length", symbol="x_V", unit="length"),
        _shear_area("positive", "Ω₊"),
        _shear_area("negative", "Ω₋"),
    )
    for line, effect in ("moment", "M"), ("shear", "V"):
        columns = [Column("x", pick="#1"), Column("y", pick="#2")]
        source = f'XB_INFLUENCE(structure,"{effect}",{line}_at)'
        page.hidden_table(f"{line}_line", columns, MOST_LINE_POINTS, source=source)
    page.hidden_rows("triangle", ["0", "0"], ["moment_at", "moment_at*(span-moment_at)/span"], ["span", "0"])
    moment, shear = (
        Curve(f"{line}_line", "x", "y", hatched=True, peaks=True, digits=3) for line in ("moment", "shear")
    )
    page.figures(
        Plot("moment_plot", [Curve("triangle", "c1", "c2", "thin"), moment], "x [{length}]", "μ [{length}]"),
        Plot("shear_plot", [shear], "x [{length}]", "η"),
        height=135,
    )
    with page.only_if(HAS_VEHICLE):
        _worst_positions(page)


def panel_shears(page: Page) -> None:
    page.step("shears", "η₁ = −x₁ / l,     η₂ = l₂ / l")
    page.hidden_table("deck_panels", [Column("length", "N(shears[@x2])-N(shears[@x1])", symbol="d_j")], _DECK_PANELS)
    rest = "(span-deck_panels[@length])"
    columns = [
        Column("panel", text=True),
        *(Column(name, symbol=symbol, unit="length") for name, symbol in (("x1", "x₁"), ("x2", "x₂"), ("l2", "l₂"))),
        Column("y1", symbol="η₁", digits=4),
        Column("y2", symbol="η₂", digits=4),
        Column("u", "deck_panels[@length]*[l2]/" + rest, symbol="u", unit="length", digits=3),
        Column("neutral", "[x2]-[u]", symbol="x_n", unit="length", digits=3),
        Column("most", f"live_load*[l2]^2/(2*{rest})", symbol="V_u", unit="force", digits=3, bold=True),
        Column("least", f"-live_load*[x1]^2/(2*{rest})", symbol="V′_u", unit="force", digits=3, bold=True),
        Column("solver_most", array='XB_MAX(structure,lane,"V",shears[x1])', symbol="V_u", unit="force", digits=3),
        Column("solver_least", array='XB_MIN(structure,lane,"V",shears[x1])', symbol="V′_u", unit="force", digits=3),
    ]
    page.table(
        "shears", columns, _DECK_PANELS, source="XB_PANEL_SHEARS(structure)", worked="MATCH(shear_at,shears[x1],1)"
    )

    def stair(*columns: str) -> list[str]:
        return [f"shears[{column}#{k}]" for k in range(1, _DECK_PANELS + 1) for column in columns]

    columns = [Column("x", stair("x1", "x2")), *(Column(name, stair(name, name)) for name in ("most", "least"))]
    page.hidden_table("stairs", columns, 2 * _DECK_PANELS)
    columns = [Column("x", 'IF(shears[@x1]="","",(shears[@x1]+shears[@x2])/2)')]
    for side in "most", "least":
        text = f'IF(shears[@{side}]=0,"",FIXED(shears[@{side}],IF(panels<=12,2,IF(MAX(shears[most])<100,1,0)),TRUE))'
        columns += [Column(side, f"shears[@{side}]"), Column(f"{side}_text", text)]
    page.hidden_table("treads", columns, _DECK_PANELS)
    curves = [
        Curve("stairs", "x", "most", hatched=True),
        Curve("stairs", "x", "least", "dashed", hatched=True),
        Labels("treads", "x", "most", "most_text", "above"),
        Labels("treads", "x", "least", "least_text", "below"),
    ]
    with page.only_if("live_load>0"):
        page.figures(Plot("stepped", curves, "x [{length}]", "V [{force}]"), height=145)


def chord_lines(page: Page) -> None:
    with page.only_if("kind={:warren}"):
        page.step("cut_off", "μ_c = x·(l − x) / l")
        corners = ("x", "x"), ("peak", "μ_c"), ("x1", "x₁"), ("y1", "μ₁"), ("x2", "x₂"), ("y2", "μ₂")
        columns = [
            Column("bar", text=True),
            Column("centre", text=True),
            *(Column(name, symbol=symbol, unit="length", digits=3) for name, symbol in corners),
            Column("area", "([y1]*[x2]+[y2]*(span-[x1]))/2", symbol="Ω_M", unit="length²", digits=3),
            Column("moment", "live_load*[area]", symbol="M_u", unit="force·length", bold=True),
            Column("solver", array='XB_MAX(structure,lane,"M",cut_off[x])', unit="force·length", span=2),
        ]
        page.table("cut_off", columns, MOST_LEFT_CHORDS, source="XB_CHORD_LINES(simple,chords[bar])")


def _worst_positions(page: Page) -> None:
    picks = [Column("value"), Column("lead", pick="lead axle"), Column("direction")]
    for line, effect in ("moment", "M"), ("shear", "V"):
        page.hidden_table(f"worst_{line}", picks, 2, source=f'XB_CRITICAL(structure,live,"{effect}",0,{line}_at)')

    def cells(column: str) -> list[str]:
        return [f"worst_{line}[{column}#{k}]" for line, k in (("moment", 1), ("shear", 1), ("shear", 2))]

    columns = [
        Column("effect", ["{worst_moment}", "{worst_shear}", "{worst_reversed}"], text=True, span=5),
        Column("value", cells("value"), digits=3, span=2),
        Column("lead", list(map(kept, cells("lead"))), symbol="x", unit="length", digits=3, span=2),
        Column("way", [way(page, cell) for cell in cells("direction")], text=True, span=3),
    ]
    page.table("positions", columns, 3)


def _shear_area(part: str, symbol: str) -> Value:
    area = f'XB_INFLUENCE_AREA(structure,"V",shear_at,"{part}")'
    return Value(f"shear_{part}", area, symbol=symbol, unit="length", digits=3)
