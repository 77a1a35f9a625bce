"""The plot of the N–M diagram, with the factored cases on it."""

from xlbridge.sheets.kit import Column, Curve, Labels, Layer, Page, Plot, Points
from xlbridge.sheets.section.cases import MOST_CASES, case
from xlbridge.sheets.section.worked_failure import ARGUMENTS, HAS_CODE

_POINTS = 61


def diagram(page: Page) -> None:
    """Compression is drawn upward, as is usual, and keeps its sign."""
    nothing = '{"axial","sagging","hogging";"","",""}'
    source = f"IF({HAS_CODE},XB_INTERACTION({ARGUMENTS},{_POINTS}),{nothing})"
    picked = [Column("axial"), Column("sagging"), Column("hogging")]
    page.hidden_table("limits", picked, _POINTS, source)
    down = [[f"limits[sagging#{k}]", f"limits[axial#{k}]"] for k in range(1, _POINTS + 1)]
    up = [[f"-N(limits[hogging#{k}])", f"limits[axial#{k}]"] for k in range(_POINTS, 0, -1)]
    page.hidden_rows("boundary", *([f'IF({HAS_CODE},{m},"")', f'IF({HAS_CODE},{n},"")'] for m, n in (*down, *up)))
    points = [
        case(1, only=HAS_CODE, table="factored_cases"),
        Column("m", "factored_cases[@m]"),
        Column("axial", "factored_cases[@axial]"),
    ]
    page.hidden_table("marked", points, MOST_CASES)
    _round_ends(page)
    page.hidden_rows("plot_notice", [f'IF({HAS_CODE},"",0.5)', "0.5", "{no_diagram}"])
    layers = [
        Layer("plot_ends", "c1", "c2"),
        Labels("plot_notice", "c1", "c2", "c3", "above"),
        Curve("boundary", "c1", "c2", legend="design_resistance"),
        Points("marked", "m", "axial", "circle", legend="factored_points"),
        Labels("marked", "m", "axial", "case", "above"),
    ]
    page.figures(Plot("interaction", layers, "M [{force}·{length}]", "N [{force}]", downward=True), height=200)


def _round_ends(page: Page) -> None:
    """A plot's x axis ends with its data, so two unseen points make it end at round moments."""
    moments = "boundary[c1],marked[m]"
    page.hidden(plot_step=f"10^INT(LOG10(MAX(MAX({moments})-MIN({moments}),1E-9)/3))")
    ends = f"INT(MIN({moments})/plot_step-0.2)*plot_step", f"-INT(-MAX({moments})/plot_step-0.2)*plot_step"
    page.hidden_rows(
        "plot_ends", *([f"IF({HAS_CODE},{end},{k})", f"IF({HAS_CODE},0,{k})"] for k, end in enumerate(ends))
    )
