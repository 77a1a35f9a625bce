"""Springs and settlements. They are typed by support, and `seats` has them for every span end, in order."""

import math
from string import ascii_uppercase

from xlbridge.errors import InputError
from xlbridge.sheets.beam.data import MOST_SUPPORTS
from xlbridge.sheets.kit import Column, Number, Page, Text
from xlbridge.sheets.kit.copies import kept
from xlbridge.udfs.cells import Cell

_LETTERS = f'"{ascii_uppercase[:MOST_SUPPORTS]}"'


class Letter(Text):
    """The name of a span end. A `Choice` would not do: it would translate D and M, which are also effects."""

    def _read(self, cell: Cell) -> str:
        text = str(super()._read(cell)).strip()
        if text.upper() not in list(ascii_uppercase):
            raise InputError(
                '"{text}" is not the letter of a span end: give A for the left one, then B', text=text[:40]
            )
        return text.upper()


def supports(page: Page) -> None:
    columns = [
        Letter("support", span=2, since=2),
        Number("spring", symbol="k", unit="force/length", optional=True, span=3, since=2),
        Number("settlement", symbol="s", unit="length", least=-math.inf, optional=True, span=3, since=2),
        Text("case", optional=True, span=4, since=2),
    ]
    with page.only_if('SUMPRODUCT(--(supports[support]<>""))>0'):
        page.step("supports")
        page.table("supports", columns, MOST_SUPPORTS)

    letter = "UPPER(TRIM(supports[@support]))"
    number = f"IF(LEN({letter})=1,IFERROR(FIND({letter},LEFT({_LETTERS},span_count+1)),0),0)"
    typed = [
        Column("end", f'IF(supports[@support]="","",{number})'),
        Column("kind", 'IF([end]=0,"free",INDEX(ends[kind],[end]))'),
        Column("repeated", "IF(COUNTIF(typed_supports[end],[end])>1,1,0)"),
        Column("sprung_fixed", 'IF(AND([kind]="fixed",supports[@spring]<>""),1,0)'),
    ]
    page.hidden_table("typed_supports", typed, MOST_SUPPORTS)
    page.require("COUNTIF(typed_supports[end],0)=0", "support_unknown", marks=["supports"])
    page.require('COUNTIF(typed_supports[kind],"free")=0', "support_free", marks=["supports"])
    page.require("SUM(typed_supports[repeated])=0", "support_repeated", marks=["supports"])
    page.require("SUM(typed_supports[sprung_fixed])=0", "support_sprung_fixed", marks=["supports"])

    seats = [
        Column("row", 'IF(ends[@x]="","",IFERROR(MATCH([#],typed_supports[end],0),0))'),
        *(
            Column(name, f'IF([row]=0,"",{kept(f"INDEX(supports[{name}],[row])")})')
            for name in ("spring", "settlement", "case")
        ),
        Column("held", 'IF(OR([spring]="",has_ei=0),ends[@kind],[spring])'),  # with no EI the beam is determinate
    ]
    page.hidden_table("seats", seats, MOST_SUPPORTS)
    page.require(
        "OR(has_ei=1,is_determinate=1,COUNT(supports[spring],supports[settlement])=0)", "supports_need_ei", marks=["ei"]
    )
