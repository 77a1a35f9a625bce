"""The least factor on some loads at which a structure buckles elastically in its plane (theory §12).

Where the axis slopes by φ, a compression P adds the couple P·φ per length, which softens the structure by the
*geometric stiffness* K_g. It buckles at the factor λ for which K − λ·K_g is singular.
"""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import scipy

from xlbridge.errors import InputError, Message
from xlbridge.statics import polynomials
from xlbridge.statics.arrays import Floats, Ints
from xlbridge.statics.elements.members import MOMENT, SHEAR
from xlbridge.statics.model.division import Cuts
from xlbridge.statics.model.loads import Load
from xlbridge.statics.solver.buckling_pieces import first_cuts, need_no_cuts, refined_cuts
from xlbridge.statics.solver.matrices import irregular_numbers
from xlbridge.statics.solver.solution import Solution
from xlbridge.statics.solver.solved_model import SolvedModel

_MOST_FREEDOMS_FOR_DENSE = 60
_NUMBERS_FOR_A_PIECE = 500
_GAUSS_POINTS, _GAUSS_WEIGHTS = (each.tolist() for each in np.polynomial.legendre.leggauss(3))


class _Points(NamedTuple):
    """Each Gauss point's member, its fraction along that, the length that it stands for, and the tension there."""

    members: Ints
    t: Floats
    lengths: Floats
    axial: Floats


def buckling_factor(model: SolvedModel, loads: Sequence[Load]) -> float:
    """The loads keep their directions. A bar has no EI, so it sways with the structure but never bows.

    Any division of the beams gives a factor that is too high, if anything, and so says how fine a division is safe.
    The beams are tried as they are, then in a few pieces each, and then in as many as that second factor asks for.
    """
    model.solver.stiffness.require_all(Message("buckling depends on every member's stiffness"))
    solution = Solution(model, loads)
    points = _gauss_points(solution)
    factor = _factor(model, points)
    if factor and need_no_cuts(model.geometry, points.members, factor * points.axial):
        return factor

    has_ties = bool(points.axial.max() > 0)
    cuts = first_cuts(solution, has_ties)
    rough = Solution(_divided(model, cuts), loads)
    factor = _required_factor(rough)
    finer = refined_cuts(rough, factor, has_ties)
    return factor if finer == cuts else _required_factor(Solution(_divided(model, finer), loads))


def _divided(model: SolvedModel, cuts: Cuts) -> SolvedModel:
    """Several sets of loads on one structure usually ask for the same pieces."""
    key = "divided", *((member, *fractions) for member, fractions in cuts.items())
    size = _NUMBERS_FOR_A_PIECE * (len(model.typed.members) + sum(map(len, cuts.values())))
    return model.memory.recall(key, lambda: SolvedModel(model.typed, cuts), size)


def _required_factor(solution: Solution) -> float:
    factor = _factor(solution.model, _gauss_points(solution))
    if factor is None:
        raise InputError("loads: they compress nothing that could buckle, at any factor: check their signs")
    return factor


def _factor(model: SolvedModel, points: _Points) -> float | None:
    """Slender members in tension would swamp the search with far larger eigenvalues of their own. So the factor is
    first found without them, which can only be lower, and the search is then *shifted* to just below that."""
    thrusts, slopes = -points.axial * points.lengths, _slopes(model, points)

    def geometric_stiffness(weights: Floats) -> "scipy.sparse.csr_array":
        return scipy.sparse.csr_array(slopes.T @ slopes.multiply(weights[:, None]))

    factor = _next_factor(model, geometric_stiffness(np.maximum(thrusts, 0.0)), 0.0) if thrusts.max() > 0 else None
    if factor and thrusts.min() < 0:
        factor = _next_factor(model, geometric_stiffness(thrusts), 0.9 * factor)
    return factor


def _gauss_points(solution: Solution) -> _Points:
    """N jumps under a concentrated load, so each stretch between two has points of its own. A bar needs only one."""
    geometry, points = solution.model.geometry, []
    for member, length in enumerate(geometry.length.tolist()):
        if not geometry.is_beam[member]:
            points.append((member, 0.5, length))
            continue
        for start, end in pairwise(sorted({0.0, *solution.loading.on_member(member).force_positions, 1.0})):
            half = (end - start) / 2
            for point, weight in zip(_GAUSS_POINTS, _GAUSS_WEIGHTS, strict=True):
                points.append((member, start + half * (1 + point), half * weight * length))
    indices, t, lengths = np.array(points).T
    members = indices.astype(np.intp)
    return _Points(members, t, lengths, solution.axial_forces_at(members, t))


def _slopes(model: SolvedModel, points: _Points) -> "scipy.sparse.csr_array":
    """The matrix that gives φ at each point from the nodes' displacements u.

    φ is the turn of the piece's chord, plus the slope of the shapes that its V and M₀ bend it to. Those are F⁻¹·Aᵀ·u.
    """
    geometry, equilibrium, members = model.geometry, model.equilibrium, points.members
    length = geometry.length[members, None]

    across = np.column_stack([-geometry.sin[members], geometry.cos[members]]) / length
    translations = equilibrium.row_of_freedom[geometry.ends[members], :2].reshape(-1, 4)
    of_chords = _sparse_rows(np.hstack([-across, across]), translations, equilibrium.shape[0])

    shapes = model.elements.bending_shapes(members, model.solver.stiffness.assumed)
    per_force = polynomials.evaluate(polynomials.derivative(shapes), points.t[:, None]) / length
    columns = equilibrium.column_of_force[members][:, [SHEAR, MOMENT]]
    bends = equilibrium.unknowns[members][:, [SHEAR, MOMENT]]
    flexibility = np.where(bends, model.solver.flexibility[columns], np.inf)
    per_deformation = per_force * equilibrium.force_unit[columns] / flexibility
    of_bending = _sparse_rows(per_deformation, columns, equilibrium.shape[1]) @ equilibrium.matrix.T
    return scipy.sparse.csr_array(of_chords + of_bending)


def _sparse_rows(values: Floats, columns: Ints, width: int) -> "scipy.sparse.csr_array":
    rows = np.arange(len(values)).repeat(values.shape[1])
    where = rows.astype(np.int32), columns.ravel().astype(np.int32)
    return scipy.sparse.csr_array((values.ravel(), where), shape=(len(values), width))


def _next_factor(model: SolvedModel, geometric: "scipy.sparse.csr_array", shift: float) -> float | None:
    """The least buckling factor above `shift`: 1/(λ − shift) is the greatest eigenvalue of (K − shift·K_g)⁻¹·K_g.

    A large matrix is never formed, as Arnoldi's method needs only its products.
    """
    system = model.solver.softened(shift * geometric)
    freedoms, forces = model.equilibrium.shape

    def times_matrix(moves: Floats) -> Floats:
        loads = geometric @ moves.reshape(freedoms, -1)
        return system.solve(loads, np.zeros((forces, loads.shape[1])))[1]

    trial = times_matrix(irregular_numbers(freedoms))[:, 0]
    size = float(np.linalg.norm(times_matrix(trial)) / np.linalg.norm(trial)) if trial.any() else 0.0
    if freedoms <= _MOST_FREEDOMS_FOR_DENSE or not size:
        eigenvalues = np.linalg.eigvals(times_matrix(np.eye(freedoms))) if size else np.zeros(1)
    else:
        scaled = scipy.sparse.linalg.LinearOperator((freedoms, freedoms), lambda u: times_matrix(u) / size, dtype=float)
        try:
            found = scipy.sparse.linalg.eigs(scaled, 1, which="LR", v0=trial, ncv=30, tol=1e-9, maxiter=100)
        except scipy.sparse.linalg.ArpackError:
            return None  # what compression there is, the tension around it outweighs many thousand times
        eigenvalues = found[0] * size
    greatest = float(eigenvalues.real.max())
    return shift + 1 / greatest if greatest > 1e-9 * size else None
