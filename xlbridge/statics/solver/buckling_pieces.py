"""Where to cut the beams for buckling, so that a cubic on each piece can follow the buckled shape (theory §12).

Under an axial force N, a beam bends over lengths of about 1/k, with k = √(|N|/EI): in waves if it is compressed, and
only that close to its ends if it is pulled.
"""

import math
from itertools import pairwise

import numpy as np

from xlbridge.statics.arrays import Floats, Ints
from xlbridge.statics.model.division import Cuts
from xlbridge.statics.model.geometry import Geometry
from xlbridge.statics.model.structure import Member
from xlbridge.statics.solver.solution import Solution

_FIRST_PIECES = 4
_MOST_PIECES = 100
_PIECE_TIMES_K = 0.5  # the factor is then too high by (k·h)⁴/720, about 0.01 %
_SHEAR_ERROR = 3e-4  # and with shear strain by (k·h)²/12 · P/GAs, which is kept to this
_STEP_TIMES_K = 0.045  # a step ΔN within a piece adds at most (k·h·ΔN/N)²/20, and this keeps that to 0.01 %
_GROWTH = 1.5  # of each piece of a tie over the one nearer its end
_SHORTEST = 1e-4  # of the stretch


def need_no_cuts(geometry: Geometry, members: Ints, axial: Floats) -> bool:
    """Whether every beam is short enough as it is, for these `axial` forces at points of these `members`."""
    for index in np.flatnonzero(geometry.is_beam).tolist():
        beam, length, forces = geometry.structure.members[index], geometry.length[index], axial[members == index]
        greatest, step = float(np.abs(forces).max()), float(np.ptp(forces))
        is_steady = _k(beam, greatest) * length * step <= _STEP_TIMES_K * greatest
        if not is_steady or _pieces_of_a_strut(beam, length, greatest) > 1:
            return False
    return True


def first_cuts(solution: Solution, has_ties: bool) -> Cuts:
    """A few pieces in each beam, and a cut at each concentrated load."""
    cuts: dict[int, list[float]] = {}
    for index, start, end in _stretches(solution):
        cuts.setdefault(index, []).extend(np.linspace(start, end, _fewest_pieces(end - start, has_ties) + 1).tolist())
    return cuts


def refined_cuts(solution: Solution, factor: float, has_ties: bool) -> Cuts:
    """For the axial forces of this solution times `factor`, which is at least the buckling factor."""
    geometry = solution.model.geometry
    cuts: dict[int, list[float]] = {}
    for index, start, end in _stretches(solution):
        beam = geometry.typed.members[index]
        length = (end - start) * float(geometry.length[geometry.pieces_of(index).members].sum())
        samples = np.linspace(start, end, 9)[1::2].tolist()
        pieces, t = zip(*(geometry.piece_at(index, sample) for sample in samples), strict=True)
        axial = (factor * solution.axial_forces_at(np.array(pieces), np.array(t))).tolist()
        needed = _pieces_of_a_strut(beam, length, max(0.0, -min(axial)))
        even = np.linspace(0.0, 1.0, max(needed, _fewest_pieces(end - start, has_ties)) + 1)
        graded = _cuts_of_a_tie(_k(beam, max(0.0, max(axial))) * length, even[1])
        fractions = np.concatenate([even, graded, 1 - graded])
        cuts.setdefault(index, []).extend((start + (end - start) * fractions).tolist())
    return cuts


def _fewest_pieces(share_of_beam: float, has_ties: bool) -> int:
    """In one stretch. Ties may hold a short one so firmly that it buckles by itself, which one piece cannot show."""
    return _FIRST_PIECES if has_ties else math.ceil(_FIRST_PIECES * share_of_beam)


def _stretches(solution: Solution) -> list[tuple[int, float, float]]:
    """Each typed beam, from one concentrated load to the next, by fractions from its left end."""
    return [
        (index, start, end)
        for index, member in enumerate(solution.model.typed.members)
        if member.is_beam
        for start, end in pairwise(sorted({0.0, *solution.loading.load_points(index), 1.0}))
    ]


def _k(beam: Member, force: float) -> float:
    """Where the beam is weakest."""
    assert beam.ei
    return math.sqrt(force / min(beam.ei, beam.taper.second_ei if beam.taper else math.inf))


def _pieces_of_a_strut(beam: Member, length: float, thrust: float) -> int:
    share_of_shear = min(thrust / beam.gas, 0.99) if beam.gas else 0.0
    k = _k(beam, thrust / (1 - share_of_shear))
    pieces = k * length * max(1 / _PIECE_TIMES_K, math.sqrt(share_of_shear / (12 * _SHEAR_ERROR)))
    return min(math.ceil(pieces), _MOST_PIECES)


def _cuts_of_a_tie(k_times_length: float, longest: float) -> Floats:
    """Fractions from one end, within the first of the even pieces, which is `longest` long."""
    cuts, piece = [0.0], max(_PIECE_TIMES_K / k_times_length, _SHORTEST) if k_times_length else longest
    while cuts[-1] + 1.5 * piece < longest:
        cuts.append(cuts[-1] + piece)
        piece *= _GROWTH
    return np.array(cuts[1:])
