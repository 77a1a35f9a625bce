"""What a sheet finds, in its checks, its limits and its doubts, and the formulas that make a verdict of it."""

from dataclasses import dataclass, field

from xlbridge.sheets.kit.text_blocks import MOST_LINES, Sentence
from xlbridge.sheets.kit.wording import Wording

FAILURE, WARNING = "_failure", "_warning"
"""How the names of these findings end, by which they are told among a sheet's results."""

_IN_WORDS = (
    'IF(problem<>"",problem,IF(verdict={verdict_pass},{pass_in_words},'
    "IF(verdict={verdict_fail},{fail_in_words},{checked_in_words})))"
)


@dataclass
class Findings:
    """The names of their cells. Each failure and warning has the number of lines that a template keeps for it."""

    checks: list[str] = field(default_factory=list)
    failures: dict[str, int] = field(default_factory=dict)
    warnings: dict[str, int] = field(default_factory=dict)

    def formulas(self, passes_if: str, wording: Wording) -> dict[str, str]:
        """By name. `problem` says why the calculation is not valid, or is "". See `Page.verdict`."""
        failed = [f"({name}={{fails}})" for name in self.checks]
        failed += [f"ISERROR({name})" for name in (*self.failures, *self.warnings)]
        design = self._verdict_on_the_design(passes_if)
        briefs = "&".join(f'IF({name}="","","; "&{{{name}_brief}})' for name in self.warnings)
        at_head = wording.sentence("warnings_at_head", "MID(warnings_listed,3,LEN(warnings_listed))")
        return {
            "input_problem": 'IFERROR(INDEX(requirements[message],MATCH(1,requirements[broken],0)),"")',
            "failed_checks": "+".join(["SUM(requirements[broken])", *failed]),
            "problem": 'IF(input_problem<>"",input_problem,IF(failed_checks>0,{a_check_fails},""))',
            "verdict_reached": f'IFERROR(IF(problem="",{design},{{verdict_invalid}}),{{verdict_invalid}})',
            "warnings_listed": briefs or '""',
            # An error value is left to the verdict, which it makes NOT VALID.
            "warnings_in_brief": f'IFERROR(IF(warnings_listed="","",{at_head}),"")',
            "verdict_in_words": _IN_WORDS,
        }

    def failures_in_full(self) -> Sentence:
        return _one_to_a_line("failures_in_full", self.failures, '""')

    def warnings_in_full(self) -> Sentence:
        return _one_to_a_line("warnings_in_full", self.warnings, '{warning_label}&" "')

    def _verdict_on_the_design(self, passes_if: str) -> str:
        if not self.failures:
            return "{verdict_checked}"
        reasons = "&".join(self.failures)
        return f'IF({reasons}="",IF({passes_if},{{verdict_pass}},{{verdict_checked}}),{{verdict_fail}})'


def _one_to_a_line(name: str, findings: dict[str, int], label: str) -> Sentence:
    """In one cell, so that a template shows no gaps for those that do not apply. MID drops the first line break."""
    listed = "&".join(f'IF({found}="","",CHAR(10)&{label}&{found})' for found in findings) or '""'
    lines = min(sum(findings.values()), MOST_LINES)
    return Sentence(name, f"MID({listed},2,32000)", lines, bold=True)
