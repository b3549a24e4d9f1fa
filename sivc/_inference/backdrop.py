"""The model in which no effect varies, against which every interaction is tested.

A product x·u is correlated with whatever x and u are correlated with. So anything that this model
leaves out can pass for an interaction: a curve in u, a product of u with another clinical variable,
or the constant effects of other features.
"""

from dataclasses import dataclass

import numpy as np
from sklearn.utils.extmath import randomized_svd

from sivc._core.arrays import Matrix, Vector
from sivc._core.families import Evaluation, Family, Gaussian, Poisson
from sivc._core.newton import fit_unpenalized
from sivc._preparation.score_test import adjusting_columns, stratum_codes

_COMPONENTS = 150
# A score test is a linear approximation, which fails for a feature whose own effect is large.
_STRONG = 4.0
# A clinical product enters only beyond this z. It would take much of a true interaction with it.
_CLEAR = 3.0
_MOST_ROUNDS = 11
_SHRINKAGES = np.geomspace(1e-2, 1e5, 43)  # the prior's variance over the least sampling one
_CHUNK = 100_000  # entries


@dataclass(frozen=True)
class Backdrop:
    """The fit as weighted least squares, in which each ridge penalty is a further, made-up row."""

    eta: Vector
    roots: Vector  # of the real rows' curvatures
    span: Matrix  # orthonormal rows that span the model's columns
    errors: Vector  # the standardized residuals
    dispersion: float
    variances: Vector  # each row's own estimate of the dispersion

    def unexplained(self, columns: Matrix) -> Matrix:
        """What the model leaves of each column, over the real and the made-up rows."""
        size = len(self.roots)
        weighted = (columns * self.roots).reshape(-1, size)
        left = -(weighted @ self.span[:, :size].T) @ self.span
        left[:, :size] += weighted
        return left.reshape(*columns.shape[:-1], -1)


def fit_backdrop(
    family: Family,
    plain: Matrix,
    terms: Matrix,
    products: Matrix,
    scores: Matrix,
    values: Matrix,
) -> Backdrop:
    """Fit the `plain` adjusters, their curved `terms`, any clear `products`, and the features.

    The features are the rows of `values`, and `scores` holds their standardized normal scores.
    """
    start = np.full(plain.shape[1], family.null_intercept())
    information = min(family.evaluate(start).curvature.sum(), family.size)
    waiting = np.ones(len(scores), dtype=bool)
    for _ in range(_MOST_ROUNDS):
        further = adjusting_columns(family, terms, beyond=plain)
        # This ridge is felt only where the terms are many for the events.
        ridge = np.repeat([0, len(further) ** 2 / information], [len(plain), len(further)])
        columns = np.vstack([plain, further])
        fit = fit_unpenalized(family, columns, start, ridge=ridge)
        backdrop = _linearized(family, columns, ridge, fit.coefficients, fit.eta)
        strengths = waiting * _strengths(fit.at, scores) / backdrop.dispersion
        left = backdrop.unexplained(products)
        sizes = np.sum(left**2, axis=1) + 1e-9 * products**2 @ fit.at.curvature + 1e-300
        clear = (left @ backdrop.errors) ** 2 > _CLEAR**2 * backdrop.dispersion * sizes
        terms, products = np.vstack([terms, products[clear]]), products[~clear]
        if strengths[best := strengths.argmax()] > _STRONG**2:
            terms, waiting[best] = np.vstack([terms, curves(scores[best], values[best])]), False
        elif not clear.any():
            break

    components = _components(scores, family.weights)
    penalty = _best_penalty(family, backdrop, components)
    if np.isinf(penalty):
        return backdrop
    columns = np.vstack([columns, components])
    ridge = np.append(ridge, np.full(len(components), penalty))
    fit = fit_unpenalized(family, columns, start, ridge=ridge)
    return _linearized(family, columns, ridge, fit.coefficients, fit.eta)


def curves(scores: Matrix, values: Matrix) -> Matrix:
    """A cubic in the normal score, and the value itself, along a new last axis but one."""
    squares = scores * scores
    return np.stack([scores, squares, squares * scores, values], axis=-2)


def _strengths(at: Evaluation, scores: Matrix) -> Vector:
    """Roughly, the squared statistic of each feature's line or parabola."""
    found = []
    for block in np.array_split(scores, min(scores.size // _CHUNK + 1, len(scores))):
        squares = block * block
        line = (block @ at.residual) ** 2 / (squares @ at.curvature + 1e-300)
        squares -= 1
        bend = (squares @ at.residual) ** 2 / (squares**2 @ at.curvature + 1e-6)
        found.append(np.maximum(line, bend))
    return np.concatenate(found)


def _components(scores: Matrix, weights: Vector) -> Matrix:
    """The leading principal components, each with its own spread."""
    weighted = np.multiply(scores, np.sqrt(weights), dtype=np.float32).T
    _, _, axes = randomized_svd(weighted, _COMPONENTS, n_iter=1, transpose=False, random_state=0)
    return axes.astype(float) @ scores


def _best_penalty(family: Family, backdrop: Backdrop, components: Matrix) -> float:
    """The ridge on the components that has the highest evidence; infinite if they add nothing."""
    left = backdrop.unexplained(components)
    sizes, axes = np.linalg.eigh(left @ left.T)
    if sizes[-1] < 1e-8:
        return np.inf
    variances = np.append(0, _SHRINKAGES)[:, None] / sizes[-1]
    explained = variances / (1 + variances * sizes) @ (axes.T @ left @ backdrop.errors) ** 2
    gain = explained / backdrop.dispersion
    if isinstance(family, Gaussian) or backdrop.dispersion > 1:
        total = backdrop.dispersion * family.size
        gain = -family.size * np.log(np.maximum(1 - explained / total, 1e-12))
    best = int(np.argmax(gain - np.log1p(variances * sizes).sum(axis=1)))
    return float(1 / variances[best, 0]) if best else np.inf


def _linearized(
    family: Family, columns: Matrix, ridge: Vector, coefficients: Vector, eta: Vector
) -> Backdrop:
    at, codes = family.evaluate(eta), stratum_codes(family)
    roots, priors = np.sqrt(np.maximum(at.curvature, 0)), np.diag(np.sqrt(ridge))[:, ridge > 0]
    # With a level for each stratum, the diagonal of Cox's Hessian is a close upper bound on it.
    levels = np.pad(np.equal.outer(np.unique(codes), codes) * roots, [(0, 0), (0, priors.shape[1])])
    design = np.vstack([np.hstack([columns * roots, priors]), levels])
    design /= np.linalg.norm(design, axis=1, keepdims=True) + 1e-300
    sizes, axes = np.linalg.eigh(design @ design.T)
    span = (axes[:, sizes > 1e-9] / np.sqrt(sizes[sizes > 1e-9])).T @ design

    real = np.divide(at.residual, roots, out=np.zeros(len(eta)), where=roots > 0)
    errors = np.append(real, -coefficients @ priors)
    dispersion = 1.0
    if isinstance(family, Gaussian | Poisson):
        spare = max(family.size + priors.shape[1] - len(span), 1e-9)
        least = 1e-16 * family.noise_variance if isinstance(family, Gaussian) else 1.0
        dispersion = max(errors @ errors / spare, least)
    # A row that pulls the fit toward itself has too small a residual.
    weights, leverages = family.weights, np.sum(span[:, : len(eta)] ** 2, axis=0)
    own = real**2 / np.maximum(weights - leverages, 0.05 * weights + 1e-300)
    variances = np.append(own, np.full(priors.shape[1], dispersion))
    return Backdrop(eta, roots, span, errors, dispersion, variances)
