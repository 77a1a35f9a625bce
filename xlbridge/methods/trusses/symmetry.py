"""The bars of a truss that are mirror images, and so have the same force under symmetric loads."""

import numpy as np

from xlbridge.statics.model.geometry import Geometry

_GRID = 1e3  # nodes are matched on a grid of this many times the geometry's tolerance


def twin_names(g: Geometry) -> list[str]:
    """The name of each bar's twin, or "". There are none unless the truss is symmetric, supports and stiffness
    included. A determinate one may have any stiffness, and one diagonal in its centre panel."""
    structure, members = g.structure, g.structure.members
    x, y = g.xy.T
    grid = _GRID * g.tolerance
    from_middle = np.round((x - (x.min() + x.max()) / 2) / grid).tolist()
    points = list(zip(from_middle, np.round(y / grid).tolist(), strict=True))
    node_at = {point: node for node, point in enumerate(points)}
    image = [node_at.get((-offset, level)) for offset, level in points]
    ends = list(zip(g.i.tolist(), g.j.tolist(), strict=True))
    bar_at: dict[frozenset[int | None], int] = {frozenset(pair): bar for bar, pair in enumerate(ends)}
    twins = [bar_at.get(frozenset((image[a], image[b]))) for a, b in ends]

    unmatched = [pair for pair, twin in zip(ends, twins, strict=True) if twin is None]
    if _is_determinate(g):
        is_symmetric = len(unmatched) <= 1 and all(from_middle[a] == -from_middle[b] for a, b in unmatched)
    else:
        is_symmetric = not structure.springs and all(
            twin is not None and members[twin].ea == member.ea for member, twin in zip(members, twins, strict=True)
        )
    held = set(structure.supported_nodes)
    if not is_symmetric or held != {image[node] for node in held}:
        return [""] * len(members)

    # The one centre diagonal pulls on the posts beside it, and on each differently.
    beside_centre = {abs(from_middle[a]) for a, _ in unmatched}
    names = []
    for bar, ((a, b), twin) in enumerate(zip(ends, twins, strict=True)):
        is_centre_post = from_middle[a] == from_middle[b] and abs(from_middle[a]) in beside_centre
        names.append("" if twin is None or twin == bar or is_centre_post else members[twin].name)
    return names


def _is_determinate(g: Geometry) -> bool:
    """By counting: three reactions, and 2n − 3 bars on n nodes."""
    truss = g.structure
    reactions = sum(1 if support.slides else 2 for support in truss.supports)
    reactions += sum(bool(spring.kx) + bool(spring.ky) for spring in truss.springs)
    return reactions == 3 and len(truss.members) == 2 * len(g.xy) - 3
