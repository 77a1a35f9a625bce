"""Why this error: the selected cell is calculated again, in a copy of the workbook, to find its own reason."""

from pathlib import Path

from xlbridge.errors import InputError, Located, Message
from xlbridge.hosts.headless.calculator import Calculator, ErrorValue, Value
from xlbridge.hosts.headless.formulas.addresses import read_area
from xlbridge.hosts.headless.formulas.sheet import Formula
from xlbridge.hosts.headless.formulas.values import GAP
from xlbridge.hosts.headless.package import read_workbook
from xlbridge.menu.replies import Reply
from xlbridge.sheets.jobs import Job
from xlbridge.sheets.reading import is_template
from xlbridge.udfs import refusals


def why(language: str, copy: str, workbook: str, sheet: str, cell: str, shown: str, latest: str = "") -> Reply:
    newest = [latest] if latest else refusals.latest()[:1]
    hint = [Message("The latest refusal, which may be another cell's: {reason}", reason=each) for each in newest]
    place, area = f"{sheet}!{cell}", read_area(cell)
    with refusals.set_aside():
        inputs = _refused_inputs(Path(copy))
        if inputs and not shown:
            return Reply(inputs)
        try:
            value = Calculator(read_workbook(Path(copy))).calculate_cell(sheet, area.top, area.left)
        except InputError as error:
            return Reply([_not_calculated(place, error.message), *hint], status="warning")
    if not isinstance(value, ErrorValue):
        return Reply([_only_in_the_host(place, shown, value), *hint] if shown else [_no_error(place)])
    if value.kind == "NImpl" and value.cause:
        return Reply([_not_calculated(place, value.cause.reason), *hint] if shown else [_no_error(place)])
    return Reply([*inputs, *_reasons(place, value, sheet, area.top, area.left)])


def _refused_inputs(copy: Path) -> list[Message]:
    """A template's user wrote none of its formulas, so the input at fault says more than they do."""
    try:
        if is_template(copy) and (problem := Job.from_template(copy).calculate().problem):
            return [Located(problem)]
    except InputError as error:
        return [error.message]
    return []


def _reasons(place: str, error: ErrorValue, sheet: str, row: int, column: int) -> list[Message]:
    if error is GAP:
        return [
            Message(
                "{place} shows #N/A from NA(), or because an array formula's range is larger than its result: "
                "pad the result with XB_FIT",
                place=place,
            )
        ]
    if error.cause is None:
        return [
            Message(
                "{place} gives {error}, which is no refusal by an XB_ function: check its formula and what it reads",
                place=place,
                error=str(error),
            )
        ]
    origin = error.cause.origin
    if not isinstance(origin, Formula) or _fills(origin, sheet, row, column):
        return [Located(place, error.cause.reason)]
    return [
        Message("{place} only passes on the error of {origin}.", place=place, origin=str(origin)),
        Located(str(origin), error.cause.reason),
    ]


def _fills(formula: Formula, sheet: str, row: int, column: int) -> bool:
    top, left, bottom, right = formula.filled
    return formula.sheet.name == sheet and top <= row <= bottom and left <= column <= right


def _no_error(place: str) -> Message:
    return Message("{place} shows no error value. Select a cell that does, and ask again.", place=place)


def _not_calculated(place: str, reason: Message) -> Message:
    return Message("{place} could not be calculated apart from the spreadsheet: {reason}", place=place, reason=reason)


def _only_in_the_host(place: str, shown: str, value: Value) -> Message:
    return Message(
        "{place} shows {shown}, but calculated afresh it gives {value}. "
        "Choose Repair formulas; if the error stays, choose Check installation.",
        place=place,
        shown=shown,
        value=f"{value:.6g}" if isinstance(value, float) else f'"{value or ""}"',
    )
