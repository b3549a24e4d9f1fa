"""One index for the whole posterior, and every draw's curves as seen along it."""

from dataclasses import dataclass

import numpy as np

from sivc._core.arrays import Integers, Matrix, Vector
from sivc._core.pieces import row_pieces
from sivc._core.problem import Index
from sivc._posterior.powers import in_powers, powers_at
from sivc._sampler.chains.run import Sample

# Keeps a projection from using a shape that is slight where the patients are and large elsewhere.
RIDGE = 0.002
# The say of g0 in the direction, beside that of a feature.
MAIN_VOTE = 0.05


def direction_of_rows(sample: Sample, slopes: Matrix, modified: Matrix) -> Matrix:
    """For each row of the trace, the unit direction in which its effect changes; zeros if none.

    `modified` has the rows' coefficients of the modifiers' shapes, and `slopes` has those shapes'
    slopes in the index columns.
    """
    trace, width = sample.trace, len(sample.model.terms.orders)
    along_index = trace.effects[:, 1:width].any(axis=1, keepdims=True)
    modified = modified * (trace.terms > sample.model.terms.main)[:, None]
    betas = sample.draws.direction.beta[trace.draw_of_row]
    directions = np.where(along_index, betas, modified @ slopes)
    return directions / (np.linalg.norm(directions, axis=1, keepdims=True) + 1e-300)


def mean_direction(sample: Sample, directions: Matrix) -> Vector:
    """The principal axis of the directions in use, with its largest component positive."""
    if sample.fixed_direction is not None:
        return sample.fixed_direction
    votes = np.where(sample.trace.terms == sample.model.terms.main, MAIN_VOTE, 1.0)
    if not directions.any():
        directions, votes = sample.draws.direction.beta, np.ones(len(sample.trace.sizes))
    axis = np.linalg.eigh(directions.T * votes @ directions)[1][:, -1]
    if sample.model.modifiers.routes > 1:
        # A trace of a variable that is probably no part of the index would blur its groups.
        shares = (votes * (directions @ axis) ** 2) @ (directions != 0)
        axis = axis * (shares >= shares.max() / 2)
        axis /= np.linalg.norm(axis)
    return axis * np.sign(max(axis, key=abs)) + 0.0


def nearest_directions(
    index: Index, target: Vector, betas: Matrix, in_use: Matrix, draw: Integers
) -> Matrix:
    """In each draw, the direction in use that is nearest to the target, with the same sign."""
    leaning, nearest = np.atleast_2d(np.cov(index.variables)) @ target, betas.copy()
    closeness = np.abs(in_use @ leaning)
    order = np.argsort(closeness, kind="stable")
    order = order[in_use[order].any(axis=1)]
    nearest[draw[order]] = in_use[order]
    return np.where((nearest @ leaning < 0)[:, None], 0.0 - nearest, nearest)


@dataclass(frozen=True)
class Projection:
    """Least squares over the subjects: on the curves along one index, and then on the modifiers.

    Averaging the draws' own coefficients would ignore that each has its own index, and overstate
    the effects when β is uncertain. A curve is a row of coefficients of (1, B(t)).
    """

    of_modifiers: Matrix  # the closest curve to each of the modifiers' shapes
    maps: Matrix  # for each draw, what turns its curves into the closest ones
    # And what turns them into coefficients of the modifiers' shapes, less their closest curves.
    beyond: Matrix

    @classmethod
    def of(
        cls, index: Index, ordering: Matrix, shapes: Matrix, betas: Matrix, target: Vector
    ) -> "Projection":
        width, n = len(ordering), shapes.shape[1]
        basis = np.vstack([np.ones(n), index.basis.values(target @ index.variables)])
        on_index = _least_squares(ordering @ basis, free=2) @ ordering
        of_modifiers = shapes @ on_index
        fit = np.hstack([on_index, _least_squares(shapes - of_modifiers @ basis, free=0)])
        maps, conversion = np.empty((len(betas), width, fit.shape[1])), in_powers(index.basis)
        for own in row_pieces((len(betas), n), entries=30_000):
            t = betas[own] @ index.variables
            projected = (powers_at(index.basis, t).reshape(-1, n) @ fit).reshape(width, len(t), -1)
            maps[own] = conversion @ projected.transpose(1, 0, 2)
        # A constant effect stays exactly so.
        maps[:, 0] = np.eye(fit.shape[1])[0]
        return cls(of_modifiers, maps[..., :width], maps[..., width:])

    def apply(self, rows: Matrix, draws: Integers) -> Matrix:
        """Each row is a curve along its draw's index, and then coefficients of the shapes."""
        curves, own = np.split(rows, [self.maps.shape[1]], axis=1)
        closest, beyond = (
            np.einsum("rk,rkl->rl", curves, m[draws]) for m in (self.maps, self.beyond)
        )
        return np.hstack([closest + own @ self.of_modifiers, beyond + own])


def _least_squares(rows: Matrix, free: int) -> Matrix:
    """What turns values at the subjects into coefficients. The ridge spares the first `free`."""
    n = rows.shape[1]
    gram = rows @ rows.T / n + np.diag(RIDGE * (np.arange(len(rows)) >= free))
    return rows.T @ np.linalg.pinv(gram, hermitian=True) / n
