"""The two hand methods. Each finds N, the bottom chord's tension in each panel, from a simple beam's moments.

N is the text's Σπ, or ΣK. Both methods take every member as equally stiff and inextensible.
"""

import numpy as np
import scipy

from xlbridge.methods.vierendeel.girder import Girder
from xlbridge.statics.arrays import Floats


def inflection_heights(girder: Girder) -> Floats:
    """Equation (6): y = H/(1 + a) on each post, with a the mean cosine of the top chord beside it."""
    cos = np.pad(girder.cos, 1, mode="edge")
    return girder.heights / (1 + (cos[:-1] + cos[1:]) / 2)


def equations(girder: Girder, moments: Floats) -> Floats:
    """Equation (9) as before·N₋ + own·N + after·N₊ = load: those four numbers, in a row for each panel.

    Under a sloping chord (6) is not exact, so (9) differs slightly with the end that it is written from. The text
    writes it from the left and mirrors the result. Here each half is written from its own support, and a centre
    panel from both, which is the same for a symmetric girder and favours neither end of any other.
    """
    from_left = _from_the_left(girder, moments)
    mirrored = _from_the_left(girder.mirrored(), moments[::-1])
    after, own, before, load = mirrored[::-1].T  # seen from the right, the panels before and after change places
    from_right = np.column_stack([before, own, after, load])
    count = len(girder.panels)
    left_of_centre = np.sign((count - 1) / 2 - np.arange(count))
    left_weight = (1 + left_of_centre[:, None]) / 2  # 1 in the left half, ½ in a centre panel, 0 in the right half
    rows: Floats = left_weight * from_left + (1 - left_weight) * from_right
    rows[0, 0] = rows[-1, 2] = 0.0  # there is no chord beyond the ends: Σπ = 0
    return rows


def _from_the_left(girder: Girder, moments: Floats) -> Floats:
    """Each force is held as its coefficients of N₋, N, N₊ and 1, so that (9) can be written as it is printed.

    The letters are the text's, as in docs/methods/vierendeel.md; `rise` is its h′.
    """
    n_before, n, n_after, one = np.eye(4)[:, :, None]
    d, d1, rise, a, t = girder.panels, girder.top_lengths, girder.rises, girder.cos, girder.tan
    y, a_before = inflection_heights(girder), np.concatenate([a[:1], a[:-1]])
    h1, h3 = y[:-1], y[1:]
    h, h2 = girder.heights[:-1] - h1, girder.heights[1:] - h3

    shear = one * np.diff(moments) / d
    v_top, v_bottom = (a * shear + t * n) / (1 + a), (shear - t * n) / (1 + a)
    m_bottom = (one * moments[:-1] - girder.heights[:-1] * n_before) / (1 + a_before)
    m_top = a_before * m_bottom
    gap: Floats = (
        (n - n_before) * ((h**3 + h1**3) / 3 + d1 * (h**2 + h * rise + rise**2 / 3) + d * h1**2)
        - d1 * (h + rise / 2) * m_top
        - d * h1 * m_bottom
        - d * d1 * (h / 2 + rise / 3) * v_top
        - h1 * d**2 / 2 * v_bottom
        + d1 * rise * (h / 2 + rise / 3) * n_before
        - (n_after - n) / 2 * (h2**2 * (h + rise - h2 / 3) + h3**2 * (h1 - h3 / 3))
    )
    before, own, after, constant = gap
    return np.column_stack([before, own, after, -constant])


def vierendeel_tensions(girder: Girder, moments: Floats) -> Floats:
    """All the panels' equations at once. Marching from π₁, as the text does, loses about a digit a panel."""
    before, own, after, load = equations(girder, moments).T
    bands = np.array([np.roll(after, 1), own, np.roll(before, -1)])
    return np.asarray(scipy.linalg.solve_banded((1, 1), bands, load), dtype=float)


def approximate_tensions(girder: Girder, moments: Floats) -> Floats:
    """With a hinge half-way along each chord, N = M/H there."""
    return (moments[:-1] + moments[1:]) / (girder.heights[:-1] + girder.heights[1:])


def bottom_moments(girder: Girder, moments: Floats, tensions: Floats) -> Floats:
    """Equation (8), M″ = (M − H·N)/(1 + a): a row for the panels' left ends, and one for their right ends."""
    return (at_both_ends(moments) - at_both_ends(girder.heights) * tensions) / (1 + girder.cos)


def at_both_ends(by_post: Floats) -> Floats:
    return np.array([by_post[:-1], by_post[1:]])
