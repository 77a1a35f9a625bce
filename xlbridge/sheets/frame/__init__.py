"""Any plane structure, typed as tables: its forces, movements and buckling, an influence line and its poles."""

from xlbridge.sheets.frame import (
    buckling,
    checks,
    data,
    deflections,
    diagrams,
    envelopes,
    figures,
    forces,
    governing,
    influence,
    kinematics,
    load_figures,
    loads,
    stiffness,
    summary,
    warnings,
)
from xlbridge.sheets.kit import Page
from xlbridge.sheets.moving_load import HAS_VEHICLE, moving_load


def write(page: Page) -> None:
    data.structure(page)
    figures.outline(page)
    data.determinacy(page)
    loads.loads(page)
    stiffness.judge(page)
    forces.reactions(page)
    load_figures.tabulate(page)
    load_figures.free_body(page)
    forces.members(page)
    diagrams.sample(page)
    diagrams.moments(page)
    deflections.deflections(page)
    with page.only_if(HAS_VEHICLE):
        moving_load(page, may_be_none=True)
    envelopes.supports(page)
    envelopes.members(page)
    governing.written(page)
    buckling.buckling(page)
    influence.line(page)
    kinematics.poles(page)
    kinematics.displacements(page)
    influence.moving(page)
    checks.checks(page)
    buckling.judge(page)
    warnings.warnings(page)
    summary.summary(page)
    page.verdict(passes_if="FALSE")  # no member is sized, so a frame that does not buckle has passed no design
