"""The report's first page, and the template's dashboard."""

from xlbridge.sheets.kit import Page, Result, Summary, Value
from xlbridge.sheets.vierendeel import figures
from xlbridge.sheets.vierendeel.data import PARTS
from xlbridge.sheets.vierendeel.governing import JUDGED, KINDS


def summary(page: Page) -> None:
    sections = [
        Value(f"{part}_listed", f'{part}_width&" × "&{part}_depth&"; "&{part}_steel', unit="small; small²")
        for part in PARTS
    ]
    loads = ["dead_load", "girder_weight", "live_load", "loaded_width", "girders", "post_load"]
    results = [
        Result(
            found,
            limit=limit,
            use=f'IF({limit}="","",{found}/{limit})' if kind in JUDGED else "",
            where=f"{kind}_place",
            step="critical" if kind in JUDGED else "envelope",
        )
        for kind, (found, limit) in KINDS.items()
    ]
    what = f"CHOOSE(governing_kind,{','.join(f'{{{kind}_governs}}' for kind in JUDGED)})"
    where = f"CHOOSE(governing_kind,{','.join(f'{kind}_place' for kind in JUDGED)})"
    page.summary(
        Summary(
            figures.overview(page),
            basis=["span", "panels", *loads, *sections, "cover", "ratio"],
            results=[*results, Result("utilisation", limit="1", use="utilisation", where=where)],
            governs=page.sentence("what_governs_is", what, where, "FIXED(100*utilisation,1,TRUE)"),
            height=140,
        )
    )
    sizes = [f"{part}_{size}" for part in PARTS for size in ("width", "depth")]
    page.blame(panel=["span", "panels"], heights=["posts"], ei=sizes, ea=sizes, structure=["span", "posts", *sizes])
