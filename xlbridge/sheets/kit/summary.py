"""What a sheet puts on a report's first page, and beside the inputs of a template."""

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass

from xlbridge.sheets.kit.plots import Figure
from xlbridge.sheets.kit.text_blocks import Value

MOST_RESULTS = 9


@dataclass(frozen=True)
class Result:
    """The value `name` among the governing results, labelled by `<name>_short` if there is such a text.

    The others are formulas, which may give "": its `limit`, in its own unit; its utilisation `use`; and a few words for
    `where` it arises. `step` is the key of the step that finds it, if that is not the one that prints it.
    """

    name: str
    _: KW_ONLY
    limit: str = ""
    use: str = ""
    where: str = ""
    step: str = ""


@dataclass(frozen=True)
class Summary:
    """`basis` names inputs and values, or gives values of its own, such as a text that lists the spans. A report leaves
    out those that are blank or that it does not print. `governs` is a formula for a sentence.

    The texts `basis_note` and `not_checked` go with it. A summary of cases is sorted by the governing value
    `ranked_by`, from the least, if there is one.
    """

    drawing: Figure | None
    basis: Sequence[str | Value]
    results: Sequence[Result]
    governs: str = '""'
    height: float = 150
    ranked_by: str = ""

    def __post_init__(self) -> None:
        if len(self.results) > MOST_RESULTS:
            raise ValueError(f"a summary has room for {MOST_RESULTS} results")

    def formulas(self) -> dict[str, str]:
        """By name, those that the first page and the dashboard read."""
        formulas = {each.name: each.formula for each in self.basis if isinstance(each, Value)}
        for result in self.results:
            parts = {"limit_shown": result.limit, "use": result.use, "where": result.where}
            formulas |= {f"{result.name}_{part}": formula or '""' for part, formula in parts.items()}
        return formulas | {"what_governs": self.governs}
