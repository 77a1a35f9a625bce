"""The codes' factors, as tables that a function can use and that a user can see.

In each file below, `[subject.name]` is a table of figures with `edition`, `sources`, `confirmed` and perhaps a `note`.
A figure is a number, or a list with a number for each value `at` of the variable that `by` names. A table that is
`like` another has that one's keys, unless it gives its own.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

from xlbridge.codes.sources import Provenance, figures

_FILES = "load_factors", "capacity_factors", "allowable_stresses", "impact", "posting"
_NO_FIGURES = "edition", "sources", "confirmed", "note", "by", "at", "like"


@dataclass(frozen=True)
class Preset:
    name: str
    data: Mapping[str, Any]

    def __getitem__(self, key: str) -> Any:
        return self.data[key]

    def __contains__(self, key: str) -> bool:
        return key in self.data

    @property
    def provenance(self) -> Provenance:
        return Provenance.of(self.data)

    @property
    def note(self) -> str:
        return str(self.data.get("note", ""))

    def listed(self) -> Iterator[tuple[str, float]]:
        """Every figure, under a name such as "legal: live, ADTT 1000"."""
        for key, figure in self.data.items():
            if key in _NO_FIGURES:
                continue
            if isinstance(figure, list):
                for at, value in zip(self["at"], figure, strict=True):
                    yield f"{self.name}: {key}, {self['by']} {at:g}", float(value)
            else:
                yield f"{self.name}: {key}", float(figure)


@cache
def presets() -> dict[str, dict[str, Preset]]:
    """By subject and name."""
    found: dict[str, dict[str, Preset]] = {}
    for file in _FILES:
        for subject, tables in figures(file).items():
            for name, own in tables.items():
                inherited: Mapping[str, Any] = {}
                if "like" in own:
                    like_subject, like_name = own["like"]
                    inherited = found[like_subject][like_name].data
                found.setdefault(subject, {})[name] = Preset(name, {**inherited, **own})
    return found
