"""The rigid frame with axial strain: under the sheet's loads, and with the live load wherever it is worst."""

from xlbridge.sheets.concrete import stress
from xlbridge.sheets.kit import Column, Page
from xlbridge.sheets.vierendeel import stresses
from xlbridge.sheets.vierendeel.columns import PANEL, force, largest, marked, moment
from xlbridge.sheets.vierendeel.data import GIRDER, MOST_PANELS, MOST_POSTS, PARTS
from xlbridge.sheets.vierendeel.weight import load_table

_STIFFNESS = "sections[inertia],sections[area]"
_HOW = {"theory": '"vierendeel"', "hinged": '"approximate"', "frame": f'"frame",{_STIFFNESS}'}
_ENDS = "M_top_left", "M_top_right", "M_bottom_left", "M_bottom_right"
_SYMBOLS = {
    **{"pi": "π", "N": "N", "V_top": "θ′", "V_bottom": "θ″", "N_top": "N′"},
    **dict(zip(_ENDS, ("M′_A", "M′_B", "M″_A", "M″_B"), strict=True)),
}
_EXTREMES = "min", "max"
# Where the frame's moment passes the theory's by the first of these, its panel is marked; by the second, a warning.
_MARGIN = "0.05*MAX(peaks[theory])"
_FAR_APART = "0.25*MAX(peaks[theory])"


def _forces(page: Page, method: str, how: str) -> None:
    """The hidden tables `<method>_panels` and `<method>_posts`. `how` is the functions' last arguments."""
    symbols = {name: marked(symbol, method) for name, symbol in _SYMBOLS.items()}
    if method == "hinged":
        symbols["V_top"] = "n"
    by_panel = [Column("panel"), *(Column(name, symbol=symbol) for name, symbol in symbols.items())]
    page.hidden_table(f"{method}_panels", by_panel, MOST_PANELS, f"XB_VIERENDEEL_FORCES({GIRDER},{how})")
    by_post = [Column(name) for name in ("post", "pi", "N", "M_bottom", "M_top")]
    page.hidden_table(f"{method}_posts", by_post, MOST_POSTS, f"XB_VIERENDEEL_POSTS({GIRDER},{how})")


def frame(page: Page) -> None:
    for method, how in _HOW.items():
        _forces(page, method, how)

    page.step("frame")
    peaks = [Column(each, largest([f"{each}_panels[@{end}]" for end in _ENDS])) for each in ("frame", "theory")]
    excess = Column("excess", "ROUND([frame]-[theory],6)")  # every host then picks the same of two mirrored panels
    page.hidden_table("peaks", [*peaks, excess], MOST_PANELS, count="panels")
    columns = [
        PANEL,
        *(
            (moment if name in _ENDS else force)(name, f"frame_panels[@{name}]", marked(symbol, "frame"))
            for name, symbol in _SYMBOLS.items()
        ),
        Column("governs", f'IF(peaks[@excess]>{_MARGIN},{{frame_governs_here}},"")', text=True, bold=True, span=2),
    ]
    page.table("frame", columns, MOST_PANELS, count="panels")
    worst = "MATCH(MAX(peaks[excess]),peaks[excess],0)"
    moments = (f"FIXED(INDEX(peaks[{method}],{worst}),1,TRUE)" for method in ("frame", "theory"))
    governed = "COUNTIF(frame[governs],{frame_governs_here})"
    page.hidden(frame_remark=f'IF({governed}>0,{page.sentence("frame_warns", governed, worst, *moments)},"")')
    page.say("frame_remark", lines=2, bold=True)
    page.warn("frame_warning", f'IF(MAX(peaks[excess])>{_FAR_APART},frame_remark&" "&{{frame_is_counted}},"")')


def envelope(page: Page) -> None:
    page.step("envelope")
    load_table(page, "dead", "weights[@dead]")
    page.hidden_rows("live", ['"lane"', "post_live/panel_length"])
    extremes(page, "structure", _STIFFNESS, "extremes")
    for part in PARTS:
        columns = [stresses.numbered(part), *_shown(page, part)]
        page.table(f"{part}_envelope", columns, **stresses.size_of(part), worked=f"{part}_critical")


def extremes(page: Page, structure: str, stiffness: str, tables: str) -> None:
    """A frame named `structure`, and its members' extremes in the hidden tables `<part>_<tables>`."""
    nodes, members, supports, deck_and_cross_beams = 2 * MOST_POSTS, 3 * MOST_PANELS + 1, 2, 2 * MOST_POSTS
    rows = nodes + members + supports + deck_and_cross_beams
    page.hidden_range(structure, f'XB_VIERENDEEL(panel_length,posts[height],{stiffness},"posts")', rows, 6)
    head, next_head = 'IF(posts[@height]=0,"L","U")', 'IF(posts[@height+1]=0,"L","U")'
    names = {
        "top": f'{head}&([#]-1)&"-"&{next_head}&[#]',
        "bottom": '"L"&([#]-1)&"-L"&[#]',
        "post": '"L"&(inflection[@post]-1)&"-U"&(inflection[@post]-1)',
    }
    for part in PARTS:
        _extremes(page, structure, f"{part}_{tables}", part, names[part])


def _extremes(page: Page, structure: str, table: str, part: str, member: str) -> None:
    """Each member's extreme N, and its largest V and M, whether or not they come together.

    A chord's include those of its own weight between the posts, whatever their sign.
    """
    columns = [
        Column("row", "[#]"),
        Column("member", member),
        Column("along", stresses.checked_at(part)),
        Column("near", '[member]&"@"&FIXED([along],9)'),
        Column("far", '[member]&"@"&FIXED(1-[along],9)'),
    ]
    for extreme in _EXTREMES:
        for name, effect, at in ("n", "N", "near"), ("v", "V", "near"), ("near", "M", "near"), ("far", "M", "far"):
            call = f'XB_{extreme.upper()}({structure},live,"{effect}",{table}[{at}],dead)'
            columns.append(Column(f"{name}_{extreme}", array=call))
    moments = [f"N([{at}_{extreme}])" for at in ("near", "far") for extreme in _EXTREMES]
    own_moment, _ = _own_weight(part)
    columns += [
        Column("from_posts", largest(moments)),
        Column("moment", f"[from_posts]{own_moment}"),
        Column("rounded", "ROUND([moment],6)"),
        Column("v", largest([f"N([v_{extreme}])" for extreme in _EXTREMES])),
        *(
            Column(f"{kind}_{extreme}", formula(part, f"N([n_{extreme}])", "[moment]"))
            for kind, formula in (("steel", stresses.steel), ("compression", stresses.compression))
            for extreme in _EXTREMES
        ),
        Column("tension", stresses.tension(part, "N([n_max])", "[moment]")),
        Column("tension_size", "MAX(0,[tension])"),
    ]
    page.hidden_table(table, columns, **stresses.size_of(part))


def _shown(page: Page, part: str) -> list[Column]:
    def found(column: str) -> str:
        return f"N({part}_extremes[@{column}])"

    def worse(kind: str) -> str:
        least, greatest = found(f"{kind}_min"), found(f"{kind}_max")
        return f"IF(ABS({least})>ABS({greatest}),{least},{greatest})"

    own_moment, own_shear = _own_weight(part)
    if part == "post":
        forces = [moment("m", found("moment"), "M_max", 2), force("v", found("v"), "V_max", 2)]
    else:
        forces = [
            moment("frame_m", found("from_posts"), "M_e"),
            moment("m", f"[frame_m]{own_moment}", "M_max"),
            force("frame_v", found("v"), "V_e"),
            force("v", f"[frame_v]{own_shear}", "V_max"),
        ]
    return [
        force("n_min", found("n_min"), "N_min"),
        force("n_max", found("n_max"), "N_max"),
        *forces,
        stress(page, "steel", worse("steel"), "σ_s,e"),
        stress(page, "compression", worse("compression"), "σ_c,e"),
        stress(page, "tension", found("tension_size"), "σ_t,e"),
        stress(page, "shear", f"[v]*to_stress/({part}_width*({part}_depth-cover))", "τ"),
    ]


def _own_weight(part: str) -> tuple[str, str]:
    """What a chord's weight between the posts adds to its M and to its V: with fixed ends, w·l²/12 and w·l/2."""
    return ("", "") if part == "post" else (f"+{part}_bending", f"+6*{part}_bending/panel_length")
