"""The posts smeared along the span, with every stiffness constant: r = R + C·g(x).

With consistent signs r⁗ + α⁴·r = α⁴·R. The text has r⁗ − α⁴·r = −α⁴·R, as it takes deflections downwind in its
equation (3) and upwind in (1) and (5). Either way g is the mean of cosh k(x − L/2)/cosh(kL/2) for k² = κ and
k² = −κ, where κ = i·α² is right and κ = α² is as printed.
"""

import numpy as np
from numpy.typing import NDArray

from xlbridge.errors import InputError
from xlbridge.methods.simple_span import uniform_deflections, uniform_moments
from xlbridge.methods.wind.bridge import Bridge, Sharing, Wind
from xlbridge.statics.arrays import Floats

_FLAT = 0.01
"""Below this α·L, g is 1 to ten figures, and its deflection would be lost in round-off."""

_LEAST_DIVISOR = 0.1
"""Of K′₀/4. C grows without limit as its divisor nears 0."""


class ClosedForm:
    def __init__(self, bridge: Bridge, wind: Wind, published: bool = False) -> None:
        _refuse_varying(bridge)
        self.bridge, self.wind = bridge, wind
        top, bottom = bridge.ei_top[0], bridge.ei_bottom[0]
        k0, k, n, a = bridge.k[0], bridge.k[1], bridge.n[1], bridge.panel  # K′₀ of a portal; K′ and n of a post
        alpha_squared = np.sqrt(2 * (1 / top + 1 / bottom) / k)
        self.kappa = alpha_squared * (1 + 0j if published else 1j)
        self.share = wind.total * top / (top + bottom)  # R

        # C = [m·(q − R) + n·p − K′₀·R·L/(4a)] / [m + K′₀·G/(4a)], where G is the area under g.
        _, (end_shear,), _, _ = self._under_g(np.zeros(1))
        area = 2 * end_shear
        m = k / 2 - k0 / 4
        divisor = m + k0 * area / (4 * a)
        if not published and abs(divisor) < _LEAST_DIVISOR * k0 / 4:
            raise InputError(
                "method: the posts are so much stiffer than the portals that they cannot be smeared along the span: "
                'use "discrete"'
            )
        known = m * (wind.top - self.share) + n * wind.p - k0 * self.share * bridge.span / (4 * a)
        self.c = known / divisor

        # Equations (23) and (24) both give the portals' sway. The stiffer member's loses fewer digits.
        v0 = (wind.top - self.share - self.c) / 2
        self.portal_forces = np.full(2, (self.share * bridge.span + self.c * area) / 4 + v0 * a / 2)
        self.sway = k0 / a * self.portal_forces[0] if k0 < k else k * v0 + n * wind.p

    def at(self, x: Floats) -> Sharing:
        bridge, span = self.bridge, self.bridge.span
        uniform, varying = _under_uniform(x, span), self.c * self._under_g(x)
        r, v_top, m_top, ei_y_top = self.share * uniform + varying
        _, v_bottom, m_bottom, ei_y_bottom = (self.wind.total - self.share) * uniform - varying
        return Sharing(
            r=r,
            shears=np.array([v_top, v_bottom]),
            moments=np.array([m_top, m_bottom]),
            deflections=np.array([self.sway + ei_y_top / bridge.ei_top[0], ei_y_bottom / bridge.ei_bottom[0]]),
        )

    def _under_g(self, x: Floats) -> Floats:
        """The load g, and a simple span's V, M and EI·y under it."""
        span = self.bridge.span
        if np.sqrt(abs(self.kappa)) * span < _FLAT:
            return _under_uniform(x, span)
        one, other = (_under_cosh(np.sqrt(square), x, span) for square in (self.kappa, -self.kappa))
        return np.vstack([(one + other) / 2, (other[2] - one[2]) / (2 * self.kappa)]).real


def _under_uniform(x: Floats, span: float) -> Floats:
    """A unit load, and a simple span's V, M and EI·y under it."""
    return np.array([np.ones_like(x), span / 2 - x, uniform_moments(x, span), uniform_deflections(x, span)])


def _under_cosh(k: complex, x: Floats, span: float) -> NDArray[np.complex128]:
    """The load cosh k(x − L/2)/cosh(kL/2), its V and its M, from exponentials that cannot overflow."""
    left, right = np.expm1(-k * x), np.expm1(-k * (span - x))
    return np.array([2 + left + right, (left - right) / k, left * right / k**2]) / (1 + np.exp(-k * span))  # type: ignore[no-any-return]


def _refuse_varying(bridge: Bridge) -> None:
    for argument, values in (
        ("ei_top", bridge.ei_top),
        ("ei_bottom", bridge.ei_bottom),
        ("ei_post", bridge.ei_posts[1:-1]),
        ("ei_portal", bridge.ei_posts[[0, -1]]),
    ):
        if np.ptp(values) > 1e-12 * values.max():
            raise InputError('the closed form needs one value all along: give one, or use "discrete"').at(argument)
