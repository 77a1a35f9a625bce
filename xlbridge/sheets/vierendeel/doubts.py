"""What the verdict leaves in doubt: stresses that it does not judge, offsets that hide moments, and odd inputs."""

from xlbridge.sheets.kit import Page
from xlbridge.sheets.scales import centimetres, kilopascals, megapascals, tonnes_per_cubic_metre
from xlbridge.sheets.unusual_inputs import warn_of_unusual_inputs
from xlbridge.sheets.vierendeel import frame
from xlbridge.sheets.vierendeel.data import FACES, PARTS
from xlbridge.sheets.vierendeel.governing import if_over

_MOST_SLENDER = 20  # a top chord's length between posts, over its least side
_MOST_STEEL = 0.08  # of a section's area


def doubts(page: Page) -> None:
    page.warn("shear_warning", if_over(page, "shear", "shear_beyond"))
    cracks = if_over(page, "tension", "may_crack", limit="tensile_strength")
    page.warn("tension_warning", f'IF(AND(tension_limit<>"",tension_failure=""),{cracks},"")')
    _cracked_tie(page)
    _offset(page, "chord", "panel_length")
    _offset(page, "post", "SMALL(posts[height],COUNTIF(posts[height],0)+1)")
    _slenderness(page)
    _unusual_inputs(page)


def _cracked_tie(page: Page) -> None:
    """The envelope again, with only the steel left of the bottom chord: it stretches more, and the rest bends more."""
    area = "2*ratio*bottom_steel/to_small^2"
    inertia = f"{area}*((bottom_depth/2-cover)/to_small)^2"
    top, _, post = ([f"sections[inertia#{row}]", f"sections[area#{row}]"] for row in (1, 2, 3))
    page.hidden_rows("cracked_sections", top, [inertia, area], post)
    frame.extremes(page, "cracked_structure", "cracked_sections[c1],cracked_sections[c2]", "if_cracked")
    steel, concrete = (
        ",".join(f"{part}_if_cracked[{kind}_min:{kind}_max]" for part in PARTS) for kind in ("steel", "compression")
    )
    uses = f"MAX({steel})/allowable_steel,-MIN({steel})/allowable_steel,-MIN({concrete})/allowable_compression"
    page.hidden(cracked_utilisation=f"MAX({uses})")
    decides = "AND(MAX(bottom_worst[tension])>tensile_strength,utilisation<=1,cracked_utilisation>1)"
    page.warn("tie_warning", f'IF({decides},{page.sentence("tie_cracks", "FIXED(cracked_utilisation,2)")},"")')


def _offset(page: Page, member: str, length: str) -> None:
    """A member's moment dies away towards its middle, so a section far from the joint misses it.

    An offset is doubted from a quarter of the length on, and sooner if the stresses might not pass at the face.
    """
    section, half = f"{member}_section", f"{length}/2"
    might_fail = f"AND(utilisation<=1,utilisation*({half}-{FACES[member]})>{half}-{section})"
    sentence = page.sentence(f"{member}_offset_hides", f"FIXED({section},2)", f"FIXED(100*{section}/({half}),0)")
    page.warn(f"{member}_offset_warning", f'IF(OR({section}>{half}/2,{might_fail}),{sentence},"")')


def _slenderness(page: Page) -> None:
    page.hidden(top_slenderness="MAX(girder[top_length])*to_small/MIN(top_width,top_depth)")
    sentence = page.sentence("top_is_slender", "FIXED(top_slenderness,0)")
    page.warn("slender_warning", f'IF(top_slenderness>{_MOST_SLENDER},{sentence},"")')


def _unusual_inputs(page: Page) -> None:
    """Values that no ordinary bridge has, and that would flatter this one. Most are slips of units."""
    unusual = {
        "live_load": f"OR(live_load<{kilopascals(page, 1.5)},loaded_width<girders*{centimetres(page, 50)}/to_small)",
        **{f"{part}_steel": f"2*{part}_steel>{_MOST_STEEL}*{part}_width*{part}_depth" for part in PARTS},
        "cover": f"cover<{centimetres(page, 2)}",
        "ratio": "OR(ratio<5,ratio>20)",
        "unit_weight": f"weight_adopted<{tonnes_per_cubic_metre(page, 1.6)}",
        "allowable_steel": f"allowable_steel>{megapascals(page, 400)}",
        "allowable_compression": f"allowable_compression>{megapascals(page, 30)}",
    }
    warn_of_unusual_inputs(page, unusual)
