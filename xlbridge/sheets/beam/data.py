"""The beam's spans, and the structure table that every function is given."""

from xlbridge.sheets.formulas import filled_from_the_top
from xlbridge.sheets.kit import Choice, Column, Number, Page, Value

MOST_SPANS = 12
MOST_SUPPORTS = MOST_SPANS + 1
MOST_PANELS = 10
MOST_HINGES = MOST_HAUNCHES = 2 * MOST_SPANS

TABLES = "first_spans", "second_spans", "third_spans", "last_spans"
"""The tables of the envelopes."""
SPANS_TO_A_TABLE = MOST_SPANS // len(TABLES)
TYPED_ENDS = "left_end", *(f"spans[right_end#{k + 1}]" for k in range(MOST_SPANS))

_MOST_CROSS_BEAMS = MOST_SPANS * MOST_PANELS
_MOST_NODES = _MOST_CROSS_BEAMS + MOST_HINGES + MOST_HAUNCHES + 1
# A node has a row of its own, and may have one for the deck, a beam and a taper.
_STRUCTURE_ROWS = 4 * _MOST_NODES + _MOST_CROSS_BEAMS + MOST_HINGES + MOST_SUPPORTS
_USUAL_STRUCTURE_ROWS = 60  # all twelve spans, or a few with haunches or cross-beams

_ENDS = "pin", "roller", "fixed", "free"


def beam(page: Page) -> None:
    page.step("data")
    page.say("IF(is_factored=1,{some_factored},{none_factored})", lines=2)
    page.inputs(Choice("left_end", _ENDS))
    columns: list[Column | Number | Choice] = [
        Number("length", symbol="l", unit="length", span=2),
        Choice("right_end", _ENDS, optional=True, span=2),
        Number("hinge", unit="length", optional=True),
        Number("second_hinge", unit="length", optional=True),
        Number("panels", most=MOST_PANELS, whole=True, optional=True, span=2),
        Number("stiffness", symbol="ρ", optional=True, span=2),
        Column("start", "SUM([:length])-[length]", unit="length"),
        Column("end", "SUM([:length])", unit="length"),
    ]
    page.table("spans", columns, MOST_SPANS, worked=None)
    page.note("spans_note")
    page.hidden(span_count="COUNT(spans[length])")
    page.values(Value("total_length", "SUM(spans[length])", symbol="L", unit="length"))
    page.require("span_count>0", "no_span", marks=["spans"])
    page.require(filled_from_the_top("spans[length]"), "blank_span")
    for column in "panels", "stiffness":
        page.require(f"OR(COUNT(spans[{column}])=0,COUNT(spans[{column}])=span_count)", f"{column}_for_all")
    for hinge in "hinge", "second_hinge":
        page.require(f"SUMPRODUCT(--(spans[{hinge}]>spans[length]))=0", "hinge_beyond")
    _structure(page)


def _structure(page: Page) -> None:
    """No load here is horizontal, so every support that is not fixed can be taken as a pin."""
    kind = 'IF({0}={{:fixed}},"fixed",IF({0}={{:free}},"free","pin"))'
    ends = [
        Column("x", ["0", *(f"spans[end#{k + 1}]" for k in range(MOST_SPANS))]),
        Column("kind", [kind.format(cell) for cell in TYPED_ENDS]),
        Column("name", "CHAR(64+[#])"),
        Column("support_before", 'IF([kind]="free",[support_before-1],[x])'),
        Column("support_after", 'IF([kind]="free",[support_after+1],[x])'),
    ]
    page.hidden_table("ends", ends, MOST_SUPPORTS)
    page.hidden_rows(
        "hinges",
        *(
            [f'IF(spans[{hinge}#{k}]="","",spans[start#{k}]+spans[{hinge}#{k}])']
            for k in range(1, MOST_SPANS + 1)
            for hinge in ("hinge", "second_hinge")
        ),
    )
    page.hidden_rows(
        "cross_beams",
        *(
            [f'IF({j}>N(spans[panels#{k}]),"",spans[start#{k}]+{j}*spans[length#{k}]/spans[panels#{k}])']
            for k in range(1, MOST_SPANS + 1)
            for j in range(1, MOST_PANELS + 1)
        ),
    )
    source = "XB_BEAM(spans[length],hinges,span_stiffness[used],seats[held],cross_beams,haunch_rows)"
    page.hidden_range("structure", source, _STRUCTURE_ROWS, 6, usual_rows=_USUAL_STRUCTURE_ROWS)
