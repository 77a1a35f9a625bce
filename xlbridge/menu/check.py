"""Check installation: `xlbridge doctor`, for the host that is running."""

import math

from xlbridge.errors import Located, Message
from xlbridge.hosts.findings import Finding, own_findings
from xlbridge.menu.replies import FINDING_KINDS, Reply

_TRIAL, _ANSWER = '=XB_EFFECT(XB_BEAM(20), 2, "M", 10)', 100


def check(language: str, host: str, trial: str, troubles: str = "", build: str = "") -> Reply:
    findings = [
        *own_findings(),
        *_host_findings(host, build),
        _trial_finding(trial),
        *(Finding("problem", Located(line)) for line in troubles.splitlines() if line.strip()),
    ]
    lines = [Located(FINDING_KINDS[finding.kind], finding.message) for finding in findings]
    if any(finding.kind == "problem" for finding in findings):
        return Reply([Message("Something needs mending."), "", *lines], status="warning")
    return Reply([Message("All is in order."), "", *lines])


def _host_findings(host: str, build: str) -> list[Finding]:
    """For Calc, not the whole of `doctor`, which starts a second LibreOffice to learn what the running one can tell."""
    if host == "excel":
        from xlbridge.hosts.excel.doctor import findings

        return list(findings(from_excel=True))
    from xlbridge.hosts.libreoffice.doctor import build_finding

    return [build_finding(build)]


def _trial_finding(trial: str) -> Finding:
    try:
        is_right = math.isclose(float(trial), _ANSWER)
    except ValueError:
        is_right = False
    if is_right:
        return Finding("ok", Message("{formula} gives {answer} here", formula=_TRIAL, answer=_ANSWER))
    return Finding(
        "problem",
        Message(
            '{formula} gives "{trial}" here, not {answer}: close the spreadsheet, and run `xlbridge install` again',
            formula=_TRIAL,
            trial=trial,
            answer=_ANSWER,
        ),
    )
