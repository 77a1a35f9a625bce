"""Finding mechanisms, whether or not they pass the count of bars and supports (theory §4)."""

import numpy as np
import scipy

from xlbridge.errors import InputError
from xlbridge.statics.arrays import Floats
from xlbridge.statics.solver.equilibrium import Equilibrium
from xlbridge.statics.solver.matrices import MOST_UNKNOWNS_FOR_DENSE, irregular_numbers, saddle_matrix

_SHIFT = 1e-13
_PLAIN_STRAIN = 1e-4  # far above any that is taken for a mechanism


def softest_motion(equilibrium: Equilibrium) -> tuple[Floats, float]:
    """The unit motion u that strains the structure least, and its strain |Aᵀu|, by inverse iteration.

    [[α, Aᵀ], [A, −α]] is never singular, and magnifies a motion of strain σ by α/(α² + σ²).
    Only geometry enters, so neither units nor stiffnesses can hide a mechanism.
    """
    freedoms, forces = equilibrium.shape
    factors = scipy.sparse.linalg.splu(saddle_matrix(equilibrium.matrix, np.full(forces, _SHIFT), -_SHIFT))
    motion = irregular_numbers(freedoms)
    for _ in range(3):
        motion = factors.solve(np.concatenate([np.zeros(forces), motion]))[forces:]
        motion /= np.linalg.norm(motion)
    return motion, float(np.linalg.norm(motion @ equilibrium.matrix))


def _is_plainly_stable(equilibrium: Equilibrium) -> bool:
    """Fast path of `softest_motion`, for a small structure. Every unit motion has a strain above σ if A·Aᵀ − σ²·I is
    positive definite, and only then does Cholesky's method succeed."""
    freedoms, _ = equilibrium.shape
    if max(equilibrium.shape) > MOST_UNKNOWNS_FOR_DENSE:
        return False
    matrix = equilibrium.dense()
    try:
        np.linalg.cholesky(matrix @ matrix.T - _PLAIN_STRAIN**2 * np.eye(freedoms))
    except np.linalg.LinAlgError:
        return False
    return True


def refuse_mechanism(equilibrium: Equilibrium) -> None:
    if _is_plainly_stable(equilibrium):
        return
    geometry = equilibrium.geometry
    motion, strain = softest_motion(equilibrium)
    # A sound girder of n nodes bends with a strain of about 1/n²; this is far below that.
    if equilibrium.redundancy >= 0 and strain > max(1e-5 / len(geometry.xy) ** 2, 1e-11):
        return
    moves = np.zeros(equilibrium.freedoms.shape)
    moves[equilibrium.freedoms] = motion
    right, up, _ = np.abs(moves.T)
    node = int(np.argmax(np.round(np.hypot(right, up), 9)))
    name = geometry.node_name(node)
    if node not in geometry.ends:
        raise InputError("node {name} can move, as no member joins it: join or remove it", name=name)
    if right[node] > up[node]:
        raise InputError(
            "this is a mechanism: node {name} can move sideways without straining any member. "
            "Add a member or a support, or remove a hinge",
            name=name,
        )
    raise InputError(
        "this is a mechanism: node {name} can move up and down without straining any member. "
        "Add a member or a support, or remove a hinge",
        name=name,
    )
