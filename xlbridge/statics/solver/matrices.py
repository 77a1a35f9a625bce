"""The linear algebra of the solver (theory §4)."""

from typing import Protocol

import numpy as np
import scipy

from xlbridge.statics.arrays import Floats

MOST_UNKNOWNS_FOR_DENSE = 128


class Factors(Protocol):
    """A factorised matrix, as scipy's `splu` gives it. With `trans` "T" it solves for the transpose."""

    def solve(self, known: Floats, /, trans: str = "N") -> Floats: ...


class DenseInverse:
    """Fast path of `splu` for a small matrix, which the benchmark of a truss's lines needs. It also spares loading
    scipy.sparse. `condition` is the matrix's condition number in the 1-norm."""

    def __init__(self, matrix: Floats) -> None:
        self._inverse = np.linalg.inv(matrix)
        self.condition = np.abs(matrix).sum(axis=0).max() * np.abs(self._inverse).sum(axis=0).max()

    def solve(self, known: Floats, /, trans: str = "N") -> Floats:
        return (self._inverse.T if trans == "T" else self._inverse) @ known


class MixedSystem:
    """Compatibility and equilibrium together, factorised:

        −F·q + Aᵀ·u = v
         A·q        = p

    `equilibrium` may have more rows than there are loads: further conditions on q, each equal to zero.
    With a `softening` S, equilibrium is A·q − S·u = p.
    """

    def __init__(
        self,
        equilibrium: "scipy.sparse.csc_array",
        flexibility: Floats,
        softening: "scipy.sparse.csr_array | None" = None,
    ) -> None:
        self._unit = flexibility.max() or 1.0  # F is divided by this, to be of the size of A
        self._matrix = saddle_matrix(equilibrium, -flexibility / self._unit)
        if softening is not None:
            entries, first = softening.tocoo(), len(flexibility)
            where = entries.row + first, entries.col + first
            lost = scipy.sparse.csc_array((entries.data * self._unit, where), shape=self._matrix.shape)
            self._matrix = scipy.sparse.csc_array(self._matrix - lost)
        self._factors = scipy.sparse.linalg.splu(self._matrix)

    def solve(self, loads: Floats, deformations: Floats) -> tuple[Floats, Floats]:
        """q and u for loads p and free deformations v, with a column for each case."""
        forces = slice(0, len(deformations))
        moves = slice(forces.stop, forces.stop + len(loads))
        known = np.zeros((self._matrix.shape[0], loads.shape[1]))
        known[forces], known[moves] = deformations / self._unit, loads
        found = self._factors.solve(known)
        for _ in range(2):  # iterative refinement wins back the digits that very unequal stiffnesses cost
            found += self._factors.solve(known - self._matrix @ found)
        return found[forces], found[moves] * self._unit


def saddle_matrix(matrix: "scipy.sparse.csc_array", upper: Floats, lower: float = 0.0) -> "scipy.sparse.csc_array":
    """The symmetric matrix [[diag(upper), Aᵀ], [A, lower·I]]."""
    row_count, column_count = matrix.shape
    diagonal = np.arange(row_count + column_count)
    rows_of_a = matrix.indices + column_count
    columns_of_a = np.repeat(np.arange(column_count), np.diff(matrix.indptr))
    values = np.concatenate([upper, np.full(row_count, lower), matrix.data, matrix.data])
    rows = np.concatenate([diagonal, rows_of_a, columns_of_a]).astype(np.int32)
    columns = np.concatenate([diagonal, columns_of_a, rows_of_a]).astype(np.int32)
    return scipy.sparse.csc_array((values, (rows, columns)))


def irregular_numbers(count: int) -> Floats:
    """Numbers between 0.5 and 1.5 with no pattern that a structure could share; the same on every run."""
    fractions, _ = np.modf(np.arange(1.0, count + 1) ** 1.5 * 0.7548776662466927)
    return np.asarray(0.5 + fractions)
