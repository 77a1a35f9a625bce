"""Two beams joined by a spring at each pair of posts. Any panel or post may have a stiffness of its own."""

import numpy as np
import scipy

from xlbridge.methods.simple_span import span_moments, uniform_deflections, uniform_moments
from xlbridge.methods.wind.bridge import Bridge, Sharing, Wind
from xlbridge.statics.arrays import Floats

_BAND = 3

# The terms of an equation: the unknowns X and w at the point before, at its own point, and at the one after.
_TERMS = _X_BEFORE, _W_BEFORE, _X_OWN, _W_OWN, _X_AFTER, _W_AFTER = range(6)


class Discrete:
    """Arrays of two rows hold the top girder, then the bottom one."""

    def __init__(self, bridge: Bridge, wind: Wind) -> None:
        self.bridge, a = bridge, bridge.panel
        self.loads = np.array([[wind.top], [wind.web + wind.bottom]])
        self.stiffness = np.array([bridge.ei_top, bridge.ei_bottom])
        whole = wind.total * uniform_moments(bridge.x, bridge.span)
        top, sways = self._solve(wind, whole)
        self.moments = np.array([top, whole - top])
        self.portal_forces = (wind.top * a / 2 + top[[1, -2]] / a) / 2

        self.deflections = np.array([span_moments(bridge.x, kinks) for kinks in self._kinks(self.moments)])
        self.deflections[0] += np.linspace(sways[0], sways[-1], len(sways))

        # A portal has no v. As in equation (23), the ends take that of the next post if it swayed as much.
        ends = wind.top - 2 * (sways[[0, -1]] - bridge.n[[1, -2]] * wind.p) / bridge.k[[1, -2]]
        self.r = np.insert(ends, 1, -np.diff(top, 2) / a**2)

    def _kinks(self, moments: Floats) -> Floats:
        """The angle between each girder's panels at each panel point: the three-moment equation's terms."""
        a = self.bridge.panel
        left, right, own = moments[:, :-1], moments[:, 1:], self.loads * a**2 / 4
        kinks = np.zeros_like(moments)
        kinks[:, :-1] += a * (2 * left + right + own) / (6 * self.stiffness)
        kinks[:, 1:] += a * (left + 2 * right + own) / (6 * self.stiffness)
        return kinks

    def _solve(self, wind: Wind, whole: Floats) -> tuple[Floats, Floats]:
        """The top girder's moment X and the posts' sway w = y − z at each panel point.

        With δ²f = 2·f − f₋ − f₊, each point has two equations: the top girder balances, δ²X/a² + 2v = q, where
        w = K′·v + n·p; and δ²w/a is the top girder's kink less the bottom one's. The unknowns are X/a² and w/unit,
        in turn, which keeps the matrix banded and its terms near 1.
        """
        bridge, a = self.bridge, self.bridge.panel
        flexibility = (1 / self.stiffness).sum(axis=0)
        unit = a**4 * flexibility.mean()
        f = flexibility / flexibility.mean()
        springs = 2 * unit / bridge.k
        inner, ends = slice(1, -1), [0, -1]

        # Equilibrium of the top girder. A portal takes half a panel of wind.
        balance = np.zeros((len(whole), len(_TERMS)))
        balance[inner, [_X_BEFORE, _X_OWN, _X_AFTER]] = -1, 2, -1
        balance[0, _X_AFTER] = balance[-1, _X_BEFORE] = -1
        balance[:, _W_OWN] = springs
        loads = wind.top + 2 * bridge.n / bridge.k * wind.p
        loads[ends] = wind.top / 2

        # Compatibility, by the three-moment equation. At the ends X = 0 takes its place.
        fit = np.zeros_like(balance)
        fit[inner, [_W_BEFORE, _W_OWN, _W_AFTER]] = -1, 2, -1
        fit[inner, [_X_BEFORE, _X_OWN, _X_AFTER]] = -np.column_stack([f[:-1], 2 * (f[:-1] + f[1:]), f[1:]]) / 6
        fit[ends, _X_OWN] = 1
        top_kinks, bottom_kinks = self._kinks(np.array([np.zeros_like(whole), whole]))  # if X were 0
        misfits = (top_kinks - bottom_kinks) * a / unit
        misfits[ends] = 0.0

        scale = 1 + springs
        x, w = _solve_in_pairs((balance / scale[:, None], fit), (loads / scale, misfits))
        x[ends] = 0.0  # without round-off
        return x * a**2, w * unit

    def at(self, x: Floats) -> Sharing:
        """V is just right of a post, and just inside the right end. Between posts r is interpolated."""
        a, i = self.bridge.panel, self.bridge.panel_at(x)
        s = x - self.bridge.x[i]
        t, left, right = s / a, self.moments[:, i], self.moments[:, i + 1]
        bending = s * (a - s) * ((2 - t) * left + (1 + t) * right) / 6 + self.loads * uniform_deflections(s, a)
        chord = (1 - t) * self.deflections[:, i] + t * self.deflections[:, i + 1]
        return Sharing(
            r=(1 - t) * self.r[i] + t * self.r[i + 1],
            shears=(right - left) / a + self.loads * (a / 2 - s),
            moments=(1 - t) * left + t * right + self.loads * uniform_moments(s, a),
            deflections=chord + bending / self.stiffness[:, i],
        )


def _solve_in_pairs(equations: tuple[Floats, Floats], known: tuple[Floats, Floats]) -> tuple[Floats, Floats]:
    """X and w at each point, from two equations that each have a row of `_TERMS` and a known side for each point.

    Equations and unknowns alternate, point by point. LAPACK's band storage keeps the matrix's entry (i, j) at
    (_BAND + i − j, j). Here it is first given two more columns at each end, for the points beyond the portals.
    """
    unknowns = 2 * len(known[0])
    bands = np.zeros((2 * _BAND + 1, unknowns + 4))
    for row, terms in enumerate(equations):
        for term in _TERMS:
            bands[_BAND + row - (term - _X_OWN), term : term + unknowns : 2] = terms[:, term]
    found = scipy.linalg.solve_banded((_BAND, _BAND), bands[:, 2:-2], np.column_stack(known).ravel())
    x, w = found.reshape(-1, 2).T
    return x, w
