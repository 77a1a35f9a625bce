"""The plane solver: equilibrium A·q = p and compatibility Aᵀ·u = F·q + v, factorised once (theory §4).

Forces q and displacements u are solved together. So F may be zero, and an inextensible member needs
no large number; and a determinate structure needs no stiffness at all.
"""

from contextlib import suppress
from functools import cached_property
from typing import cast

import numpy as np
import scipy

from xlbridge.errors import InputError, Message
from xlbridge.statics.arrays import Floats
from xlbridge.statics.elements.members import MOMENT, SHEAR
from xlbridge.statics.round_off import NEAR
from xlbridge.statics.solver.equilibrium import Equilibrium
from xlbridge.statics.solver.false_arches import least_stretch
from xlbridge.statics.solver.inextensible import rigid_self_stresses
from xlbridge.statics.solver.matrices import (
    MOST_UNKNOWNS_FOR_DENSE,
    DenseInverse,
    Factors,
    MixedSystem,
    irregular_numbers,
)
from xlbridge.statics.solver.stability import refuse_mechanism
from xlbridge.statics.solver.stiffness import Stiffness


class Solver:
    """Refuses a structure that cannot be solved soundly, and solves any other for any number of cases.

    Loads and displacements are indexed by node, direction and case; forces and deformations by element, force and
    case. All are in the user's units.
    """

    def __init__(self, equilibrium: Equilibrium) -> None:
        self.equilibrium = equilibrium
        self._system = _factorise_if_determinate(equilibrium) or self._factorise_indeterminate()

    @cached_property
    def stiffness(self) -> Stiffness:
        return Stiffness(self.equilibrium)

    @cached_property
    def flexibility(self) -> Floats:
        """The diagonal of F, in the units of A."""
        return self.stiffness.flexibility(self.stiffness.assumed)

    def solve(self, loads: Floats, deformations: Floats) -> tuple[Floats, Floats]:
        """The forces q and the displacements u, for loads p and free deformations v."""
        equilibrium = self.equilibrium
        p = self._scaled_loads(loads)
        v = deformations[equilibrium.unknowns] * equilibrium.force_unit[:, None]
        if isinstance(self._system, MixedSystem):
            q, u = self._system.solve(p, v)
        elif p.any():
            q = self._system.solve(p)
            u = self._system.solve(self.flexibility[:, None] * q + v, "T")
        else:  # the influence line of a force has no loads, and then needs no flexibility
            q, u = np.zeros(v.shape), self._system.solve(v, "T")
        moves = np.zeros(loads.shape)
        moves[equilibrium.freedoms] = u / equilibrium.freedom_unit[:, None]
        return self._unscaled_forces(q), moves

    def forces(self, loads: Floats) -> Floats:
        """The forces alone, for no free deformations."""
        p = self._scaled_loads(loads)
        if isinstance(self._system, MixedSystem):
            q, _ = self._system.solve(p, np.zeros((self.equilibrium.shape[1], p.shape[1])))
            return self._unscaled_forces(q)
        return self._unscaled_forces(self._system.solve(p))

    def check_imposed(self, deformations: Floats) -> float:
        """Refuses imposed movements whose forces depend on a stiffness that was not given. Returns the order of size
        of such forces, to tell round-off by."""
        equilibrium = self.equilibrium
        v = deformations[equilibrium.unknowns] * equilibrium.force_unit
        size = float(np.abs(v).max() / (self.flexibility.max() or 1.0))
        if not isinstance(self._system, MixedSystem):
            return size
        misfit = v @ self._rigid_self_stresses
        if (np.abs(misfit) > NEAR * np.abs(v).max()).any():
            tension = np.abs(self._rigid_self_stresses @ misfit) * (self.stiffness.unit_flexibility > 0)
            raise InputError(
                "beam {name} is held at both ends and cannot stretch, so the imposed movement's force has no limit: "
                "give it an EA, or let one end slide",
                name=equilibrium.geometry.structure.members[equilibrium.element_of_column[np.argmax(tension)]].name,
            )
        if self.stiffness.is_blank.any():
            forces, _ = self._system.solve(np.zeros((equilibrium.shape[0], 1)), v[:, None])
            in_blank_members = np.abs(forces[:, 0]) * self.stiffness.is_blank
            if in_blank_members.max() > NEAR * size:
                member = equilibrium.element_of_column[np.argmax(in_blank_members)]
                raise self.stiffness.missing(member, Message("the forces from an imposed movement depend on stiffness"))
        return size

    def _scaled_loads(self, loads: Floats) -> Floats:
        return loads[self.equilibrium.freedoms] / self.equilibrium.freedom_unit[:, None]

    def _unscaled_forces(self, q: Floats) -> Floats:
        unknowns = self.equilibrium.unknowns
        forces = np.zeros((*unknowns.shape, q.shape[1]))
        forces[unknowns] = q * self.equilibrium.force_unit[:, None]
        return forces

    def softened(self, softening: "scipy.sparse.csr_array") -> MixedSystem:
        """The equations in the units of A, less a stiffness between the nodes' freedoms."""
        return MixedSystem(self._conditions, self.flexibility, softening)

    @cached_property
    def _inextensible_lengths(self) -> Floats:
        """By column: the length of each inextensible beam, and otherwise zero."""
        return np.asarray(self.stiffness.unit_flexibility * (self.flexibility == 0))

    @cached_property
    def _rigid_self_stresses(self) -> Floats:
        if not self._inextensible_lengths.any():
            return np.zeros((self.equilibrium.shape[1], 0))
        return rigid_self_stresses(self.equilibrium, self.flexibility == 0)

    @cached_property
    def _conditions(self) -> "scipy.sparse.csc_array":
        """A, and under it a row for each rigid self-stress: for the least Σ N²·L, none of it is left in the forces."""
        if not self._rigid_self_stresses.size:
            return self.equilibrium.matrix
        lengths = self._inextensible_lengths
        further = scipy.sparse.csc_array(self._rigid_self_stresses.T * lengths / lengths.max())
        return scipy.sparse.csc_array(scipy.sparse.vstack([self.equilibrium.matrix, further]))

    def _factorise_indeterminate(self) -> MixedSystem:
        inextensible_lengths, matrix = self._inextensible_lengths, self._conditions
        system = MixedSystem(matrix, self.flexibility)
        if not self.stiffness.has_one_guess:
            other = MixedSystem(matrix, self.stiffness.flexibility(self.stiffness.other_guess()))
            self._refuse_guesswork(system, other)
        if inextensible_lengths.any():
            self._refuse_false_arch(system, np.flatnonzero(inextensible_lengths))
        return system

    def _trial_forces(self, system: MixedSystem) -> Floats:
        """Under a load that disturbs every node."""
        equations, unknowns = self.equilibrium.shape
        forces, _ = system.solve(irregular_numbers(equations)[:, None], np.zeros((unknowns, 1)))
        return forces[:, 0]

    def _refuse_guesswork(self, one: MixedSystem, other: MixedSystem) -> None:
        forces = self._trial_forces(one)
        change = np.abs(forces - self._trial_forces(other))
        if change.max() > 1e-10 * np.abs(forces).max():
            member = self.equilibrium.element_of_column[np.argmax(change * self.stiffness.is_blank)]
            raise self.stiffness.missing(member, Message("the forces here depend on the members' stiffness"))

    def _refuse_false_arch(self, system: MixedSystem, columns: np.ndarray) -> None:
        """See `false_arches`. The `columns` of A are the axial forces of the inextensible beams."""
        equilibrium, geometry = self.equilibrium, self.equilibrium.geometry
        bending = self._bending_per_length()
        if not bending.any():
            return
        beams = equilibrium.element_of_column[columns]
        forces = self._trial_forces(system)[columns]
        equations, unknowns = equilibrium.shape
        stretch = np.zeros((unknowns, 1))
        stretch[columns, 0] = least_stretch(geometry, beams.tolist(), bending)[beams] * forces
        change, _ = system.solve(np.zeros((equations, 1)), stretch)
        change = np.abs(change[columns, 0])
        if change.max() > 0.05 * max(np.abs(forces).max(), 1.0):
            raise InputError(
                "beam {name} lies almost, but not exactly, in line between two points that cannot move "
                "apart, so its stretch decides the answer: give the beams an EA, or put the nodes in line",
                name=geometry.structure.members[beams[np.argmax(change)]].name,
            )

    def _bending_per_length(self) -> Floats:
        """1/EI of each member, with blanks as they were guessed; 0 for one that carries no moment."""
        elements, length = self.equilibrium.elements, self.equilibrium.geometry.length
        turn_per_moment = elements.flexibility(self.stiffness.assumed)[:, MOMENT] * elements.unknowns[:, SHEAR]
        return np.asarray(turn_per_moment[: len(length)] / length)


def _factorise_if_determinate(equilibrium: Equilibrium) -> Factors | None:
    """Refuses a mechanism. The search for one is spared where a small matrix is far from singular."""
    if equilibrium.redundancy == 0 and equilibrium.shape[1] <= MOST_UNKNOWNS_FOR_DENSE:
        with suppress(np.linalg.LinAlgError, FloatingPointError):
            if (inverse := DenseInverse(equilibrium.dense())).condition < 1e4:
                return inverse
    refuse_mechanism(equilibrium)
    return None if equilibrium.redundancy else cast(Factors, scipy.sparse.linalg.splu(equilibrium.matrix))
