"""The rules that a sheet's inputs must keep, as formulas, so that a template can test them while it is filled in."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from xlbridge.sheets.kit.fields import Field, Number
from xlbridge.sheets.kit.tables import Column, Table
from xlbridge.sheets.kit.wording import Wording, quoted


@dataclass(frozen=True)
class Requirement:
    """`message` is a formula. `marks` are the inputs to mark while it is broken: if None, those that it names."""

    condition: str
    message: str
    marks: Sequence[str] | None = None


def requirement_of_input(field: Field, wording: Wording) -> Requirement:
    """A single input holds a valid value, or is blank if it may be."""
    name = field.name
    valid_cells = field.valid(name)
    if isinstance(field, Number) and field.whole:
        valid_cells += f"*({_is_whole(name)})"
    needed = f'IF({name}="",0,1)' if field.optional else "1"
    return Requirement(f"{valid_cells}={needed}", _message(wording(name), field, wording), marks=())


def requirements_of_table(table: Table, wording: Wording) -> Iterator[Requirement]:
    """In the order in which they are reported: that its rows fit, and then the rules of the columns that are typed."""
    if table.count:
        yield Requirement(f"{table.count}<={table.capacity}", wording.sentence("too_many_rows", str(table.capacity)))
    if not table.fields:
        return
    yield _no_row_is_inserted(table, wording)
    if len(table.fields) > 1 and table.columns[0] in table.fields:
        yield _no_first_cell_is_missing(table, wording)
    for field in table.fields:
        yield _column_is_valid(table, field, wording)


def requirements_table(requirements: Sequence[Requirement]) -> Table:
    """`broken` is 0 while a requirement holds, 1 if it does not, and 2 if an error value keeps it from being judged."""
    columns = [
        Column("message", tuple(each.message for each in requirements)),
        Column("broken", [f"IFERROR(IF({each.condition},0,1),2)" for each in requirements]),
    ]
    return Table("requirements", columns, len(requirements), fixed=True, printed=False)


def _no_row_is_inserted(table: Table, wording: Wording) -> Requirement:
    """An inserted row has none of the formulas that read the others."""
    column = table.fields[0].name
    rows_above_the_first = f"ROW({table.name}[{column}#1])-ROW({table.name}_heading)-1"
    condition = f"{rows_above_the_first}+ROWS({table.name}[{column}])<={table.capacity}"
    return Requirement(condition, wording.sentence("row_inserted"), [table.name])


def _no_first_cell_is_missing(table: Table, wording: Wording) -> Requirement:
    """Without this rule, such a row would be blamed on its other cells."""
    first, *others = (f"{table.name}[{field.name}]" for field in table.fields)
    filled = "+".join(f'({cells}<>"")' for cells in others)
    return _of_column(f'SUMPRODUCT(({first}="")*({filled}))=0', table, table.fields[0], wording)


def _column_is_valid(table: Table, field: Field, wording: Wording) -> Requirement:
    """What is typed is valid and stands in a row that is in use. Unless it is optional, every such row has it."""
    cells, first = f"{table.name}[{field.name}]", f"{table.name}[{table.columns[0].name}]"
    stray = f'({first}="")*({cells}<>"")' if field.optional else f'--(({first}="")<>({cells}=""))'
    tests = [f'{field.valid(cells)}=SUMPRODUCT(--({cells}<>""))', f"SUMPRODUCT({stray})=0"]
    if isinstance(field, Number) and field.whole:
        tests += [_is_whole(f"{table.name}[{field.name}#{row + 1}]") for row in range(table.capacity)]
    return _of_column(f"AND({','.join(tests)})", table, field, wording)


def _is_whole(cell: str) -> str:
    """Or is no number at all, which another test judges."""
    return f"N({cell})=INT(N({cell}))"


def _of_column(condition: str, table: Table, field: Field, wording: Wording) -> Requirement:
    caption = wording.optional(f"{table.name}_caption") or table.name
    label = f"{caption}, {field.heading(table.name, wording)}"
    return Requirement(condition, _message(label, field, wording), [table.name])


def _message(label: str, field: Field, wording: Wording) -> str:
    """On one line, and without the marks of subscripts, which a live text cannot show."""
    return quoted(f"{label}: {field.rule(wording)}".replace("_", "").replace("\n", " "))
