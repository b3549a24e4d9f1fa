"""The principal components through which the background acts."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any

import numpy as np
from scipy.linalg import eigh
from scipy.special import entr

from sivc._core.arrays import Integers, Matrix, Vector
from sivc._core.families import Evaluation
from sivc._core.pieces import Apply, pieces, sum_over
from sivc._sampler.parts.background.prior import Background
from sivc._sampler.spec import Spec
from sivc._sampler.vectors import Singles

if TYPE_CHECKING:
    from sivc._sampler.model import Model

# For each data type. The limit keeps time and memory linear in n and in p.
MOST_COMPONENTS = 384
# Beyond this many subjects and features, the leading components are found by iteration.
LARGEST_EXACT = 1200
# Of a larger cohort, the iteration uses between this many subjects and twice as many.
ENOUGH_SUBJECTS = 8000


@dataclass(frozen=True)
class Components:
    """One data type's components. With m features, their effects are θ @ rotation @ axes / √m."""

    members: Integers  # the places of its features
    axes: Matrix  # orthonormal rows
    rotation: Matrix
    # How many directions of equal variance would be as diverse as the features: the exponential of
    # the entropy of the components' shares of the variance.
    effective_rank: float


def principal_components(
    model: Model, spec: Spec, apply: Apply = map
) -> tuple[list[Components], Background]:
    """The background is not ready for use until `shear_components`."""
    features, found = model.terms.features, []
    p, n = features.shape
    data_types = np.zeros(p) if spec.data_types is None else spec.data_types
    members = [np.flatnonzero(data_types == code) for code in np.unique(data_types)]
    chosen: list[Any] = [slice(None) if len(own) == p else own for own in members]
    stride = max(n // ENOUGH_SUBJECTS, 1)
    axes = [_leading_axes(np.ascontiguousarray(features[own, ::stride]), apply) for own in chosen]
    bounds = np.cumsum([0, *map(len, axes)])
    rows = np.zeros((bounds[-1], n + model.terms.linear), np.float32)

    def fill(subjects: slice) -> None:
        for kind, own in enumerate(chosen):
            values = axes[kind] @ features[own, subjects]
            rows[bounds[kind] : bounds[kind + 1], subjects] = values / len(members[kind]) ** 0.5

    list(apply(fill, pieces(n)))
    variances = np.einsum("ki,ki->k", rows, rows).astype(float) / n
    for own, own_axes, shares in zip(members, axes, np.split(variances, bounds[1:-1]), strict=True):
        count = len(shares)
        if count == MOST_COMPONENTS and (others := min(n, len(own)) - count):
            shares = np.append(shares, np.full(others, max(1 - shares.sum(), 0) / others))
        rank = float(np.exp(entr(shares / shares.sum()).sum()))
        found.append(Components(own, own_axes, np.eye(count), rank))
    ranks = np.array([own.effective_rank for own in found])
    return found, Background.of(bounds, rows, ranks, model.outcome.information)


def _leading_axes(x: Singles, apply: Apply) -> Matrix:
    p, n = x.shape
    if p <= min(n, LARGEST_EXACT):
        return _eigenvectors(x @ x.T)[1]
    if n <= LARGEST_EXACT:
        sizes, subjects = _eigenvectors(x.T @ x)
        return subjects / sizes[:, None] @ x.T
    # Subspace iteration from a fixed start: the components must not depend on the fit's seed.
    axes = np.random.default_rng(0).standard_normal((MOST_COMPONENTS + 16, p), dtype=np.float32)

    def image(subjects: slice) -> Matrix:
        return axes @ x[:, subjects] @ x[:, subjects].T

    for _ in range(2):
        axes = np.linalg.qr(sum_over(apply, image, n).T)[0].T
    values = np.hstack(list(apply(lambda own: axes @ x[:, own], pieces(n))))
    return _eigenvectors(values @ values.T)[1] @ axes


def _eigenvectors(gram: Matrix) -> tuple[Vector, Matrix]:
    """The roots of the leading eigenvalues that are more than rounding, and their vectors."""
    values, vectors = eigh(gram.astype(float), driver="evd")
    kept = np.flatnonzero(values > 1e-5 * values[-1])[::-1][:MOST_COMPONENTS]
    return np.sqrt(values[kept]).astype(np.float32), vectors.T[kept].astype(np.float32)


def shear_components(model: Model, outcome: Evaluation, apply: Apply = map) -> None:
    """Let the linear terms give way to each component, by the likelihood's Hessian at `outcome`."""
    rows, n = model.background.components, len(outcome.curvature)
    linear, precisions = (
        model.terms.clinical[: model.terms.linear],
        model.slabs.typical_linear_sd**-2.0,
    )
    weighted = outcome.times_hessian(linear.astype(float))
    cross = rows[:, :n] @ weighted.T.astype(np.float32) + rows[:, n:] * precisions
    shear = np.linalg.solve(weighted @ linear.T + np.diag(precisions), cross.T).T.astype(np.float32)
    rows[:, n:] -= shear

    def shift(subjects: slice) -> Vector:
        rows[:, subjects] -= shear @ linear[:, subjects]
        return np.square(rows[:, subjects]) @ outcome.curvature[subjects].astype(np.float32)

    diagonal = sum_over(apply, shift, n) + np.square(rows[:, n:]) @ precisions
    diagonal -= np.square(_coupled(rows, outcome)).sum(axis=1)
    model.background.information[:] = np.maximum(diagonal, 0)


def rotate_components(
    model: Model, kind: int, own: Components, outcome: Evaluation, apply: Apply = map
) -> Components:
    """Rotate a data type's principal components so that the Hessian at `outcome` is diagonal.

    The prior is the same along any rotation, so this only improves the proposals.
    """
    place, n = slice(*model.background.bounds[kind : kind + 2]), len(outcome.curvature)
    rows = model.background.components[place]
    roots = np.append(np.sqrt(outcome.curvature), 1 / model.slabs.typical_linear_sd)

    def products(columns: slice) -> Matrix:
        weighted = rows[:, columns] * roots[columns].astype(np.float32)
        return weighted @ weighted.T

    coupled = _coupled(rows, outcome)
    hessian = sum_over(apply, products, len(roots)) - coupled @ coupled.T
    values, vectors = eigh(hessian, driver="evd", check_finite=False)
    # The best known come first. The signs are arbitrary, and must not depend on rounding.
    rotation = vectors.T[::-1].copy()
    rotation[rotation @ (rows[:, :n] @ np.cos(np.arange(n, dtype=np.float32))) < 0] *= -1

    def turn(columns: slice) -> None:
        rows[:, columns] = rotation @ rows[:, columns]

    list(apply(turn, pieces(len(roots))))
    model.background.information[place] = np.maximum(values[::-1], 0)
    return replace(own, rotation=rotation)


def _coupled(rows: Singles, outcome: Evaluation) -> Singles:
    coupling = (
        np.empty((0, len(outcome.curvature))) if outcome.coupling is None else outcome.coupling
    )
    return rows[:, : coupling.shape[1]] @ coupling.T.astype(np.float32)
