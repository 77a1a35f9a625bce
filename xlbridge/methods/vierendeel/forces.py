"""The forces in a Vierendeel girder's chords and posts, by either hand method or as a rigid frame."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

from xlbridge.errors import InputError
from xlbridge.methods.simple_span import span_moments
from xlbridge.methods.vierendeel import theory
from xlbridge.methods.vierendeel.girder import Girder, frame
from xlbridge.statics.arrays import Floats
from xlbridge.statics.influence.response import Response
from xlbridge.statics.model.loads import LineLoad, Load, PanelLoad, PointLoad, placed
from xlbridge.statics.model.model import Along
from xlbridge.statics.round_off import tidy
from xlbridge.statics.solver.solved_model import SolvedModel

Method = Literal["vierendeel", "approximate", "frame"]

_HAND_METHODS = {"vierendeel": theory.vierendeel_tensions, "approximate": theory.approximate_tensions}


class LoadedGirder:
    """A girder with vertical loads, carried to its posts by the lever rule.

    `moments` are those of a simple beam, at the posts. `on_top` is the load on the head of each post.
    """

    def __init__(
        self, girder: Girder, loads: Iterable[Load], ei: Sequence[float] = (), ea: Sequence[float] = ()
    ) -> None:
        self.girder, self.loads = girder, list(loads)
        for load in self.loads:
            is_on_a_member = isinstance(load, PointLoad) and isinstance(load.at, Along)
            if is_on_a_member or not isinstance(load, PointLoad | LineLoad | PanelLoad):
                raise InputError(
                    "only vertical loads on the deck or its nodes are taken here: "
                    "for any other, use XB_MEMBER_FORCES on XB_VIERENDEEL"
                ).at(load.source)
        self.model = SolvedModel(frame(girder, ei, ea, cross_beams=True))
        x, down = girder.x, -placed(self.model, self.loads).nodal[:, 1]
        on_feet, on_heads = np.split(down, [len(x)])  # the bottom chord's nodes come first
        self.on_top = np.zeros(len(x))
        self.on_top[girder.heights > 0] = on_heads
        self.moments = span_moments(x, on_feet + self.on_top)

    def forces(self, method: Method) -> "Forces":
        if method == "frame":
            bottom_chord = Response(self.model, self.loads).end_forces()[: len(self.girder.panels)]
            tensions, _, m_left, _, _, m_right = bottom_chord.T
            return Forces(self, tensions, np.array([m_left, m_right]))
        tensions = _HAND_METHODS[method](self.girder, self.moments)
        return Forces(self, tensions, theory.bottom_moments(self.girder, self.moments, tensions))


@dataclass(frozen=True)
class Forces:
    """The bottom chord's tension and end moments in each panel. Statics gives all the rest."""

    loaded: LoadedGirder
    tensions: Floats
    m_bottom: Floats

    def by_panel(self) -> dict[str, Floats]:
        girder, m_top, v_top = self.loaded.girder, self._m_top, self._v_top
        forces = {"pi": self._pi[:-1], "N": self.tensions, "V_top": v_top, "V_bottom": self._v_bottom}
        moments = {
            "M_top_left": m_top[0],
            "M_top_right": m_top[1],
            "M_bottom_left": self.m_bottom[0],
            "M_bottom_right": self.m_bottom[1],
        }
        along_top = {"N_top": -girder.cos * (self.tensions + girder.tan * v_top)}
        return self._tidy(forces) | self._tidy(moments, moments=True) | self._tidy(along_top)

    def by_post(self) -> dict[str, Floats]:
        """Where the chords meet there is no post, and only π is not 0."""
        is_post = self.loaded.girder.heights > 0
        forces = {"pi": self._pi, "N": is_post * (-_steps(self._v_top, self._v_top) - self.loaded.on_top)}
        moments = {"M_bottom": is_post * -_steps(*self.m_bottom), "M_top": is_post * _steps(*self._m_top)}
        return self._tidy(forces) | self._tidy(moments, moments=True)

    @property
    def _pi(self) -> Floats:
        return _steps(self.tensions, self.tensions)

    @property
    def _m_top(self) -> Floats:
        whole, heights = map(theory.at_both_ends, (self.loaded.moments, self.loaded.girder.heights))
        return whole - heights * self.tensions - self.m_bottom

    @property
    def _v_bottom(self) -> Floats:
        shears: Floats = (self.m_bottom[1] - self.m_bottom[0]) / self.loaded.girder.panels
        return shears

    @property
    def _v_top(self) -> Floats:
        return np.diff(self.loaded.moments) / self.loaded.girder.panels - self._v_bottom

    def _tidy(self, columns: dict[str, Floats], moments: bool = False) -> dict[str, Floats]:
        girder, size = self.loaded.girder, np.abs(self.loaded.moments).max()
        arm = 1.0 if moments else min(girder.panels.min(), girder.heights.max())
        return {name: tidy(values, size / arm) for name, values in columns.items()}


def _steps(left_ends: Floats, right_ends: Floats) -> Floats:
    """At each post, a chord's value just right of it less that just left of it."""
    return np.pad(left_ends, (0, 1)) - np.pad(right_ends, (1, 0))
