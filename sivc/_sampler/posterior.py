"""What the draws say, on the problem's own scales."""

from dataclasses import dataclass

import numpy as np

from sivc._core.arrays import Integers, Mask, Matrix, Vector
from sivc._core.problem import Coefficients, Problem
from sivc._sampler.chain import Trace
from sivc._sampler.conditional import CONSTANT, VARYING, ZERO
from sivc._sampler.model import Model
from sivc._sampler.setup import Scaling
from sivc._sampler.shapes import evaluate_shapes

KEPT_DRAWS = 400
_CHUNK = 50


@dataclass(frozen=True)
class Draws:
    """Posterior draws with one sign of the index. A curve is a row of coefficients of (1, B(t))."""

    directions: Matrix  # draw × q
    main: Matrix  # the curve of g0 in each draw
    features: Integers  # with `curves`, a row for each feature in each draw where it is not zero
    curves: Matrix

    def feature_quantiles(self, values: Matrix, levels: Vector, n_features: int) -> Matrix:
        """Level × point × feature, given (1, B(t)) at the points."""
        count = len(self.directions)
        quantiles = np.zeros((len(levels), values.shape[1], n_features))
        # In a feature that is rarely drawn, zeros fill both tails.
        drawn = np.bincount(self.features) >= (count - 1) * min(*levels, *(1 - levels))
        for feature in np.flatnonzero(drawn):
            own = self.curves[self.features == feature]
            heights = np.zeros((count, values.shape[1]))
            heights[: len(own)] = own @ values
            quantiles[:, :, feature] = np.quantile(heights, levels, axis=0)
        return quantiles


def summarize(
    problem: Problem, model: Model, scaling: Scaling, trace: Trace, direction: Vector
) -> tuple[Coefficients, Draws]:
    """The posterior mean along `direction`, and some evenly spaced draws."""
    (index,) = problem.indices
    count = len(trace.sizes)
    draw = np.repeat(np.arange(count), trace.sizes)
    curves = trace.effects @ model.shapes.ordering * scaling.outcome_deviation

    # Undo the scaling of the features. Their means move into g0.
    is_feature = trace.terms > model.main
    feature = trace.terms[is_feature] - model.main - 1
    feature_curves = curves[is_feature] / scaling.deviations[feature, None]
    main = _sum_by(draw, curves * (trace.terms == model.main)[:, None], count)
    main -= _sum_by(draw[is_feature], feature_curves * scaling.means[feature, None], count)
    draw = draw[is_feature]

    maps = _projections(problem, model, trace.directions, direction) / count
    support, position = np.unique(feature, return_inverse=True)
    effects = _sum_by(position, np.einsum("rk,rkl->rl", feature_curves, maps[draw]), len(support))
    is_linear = trace.terms < model.main
    linear = np.bincount(trace.terms[is_linear], curves[is_linear, 0], model.main) / count
    values, _ = problem.stacked_basis((direction,))
    mean_main = np.einsum("sk,skl->l", main, maps)
    reported_main = _by_convention(problem, mean_main)
    # Whatever the convention takes from g0 belongs to the intercept and the linear columns.
    rest = linear @ model.columns[: model.main] + (mean_main - reported_main) @ values
    mean = Coefficients(
        _regress(problem, rest + scaling.outcome_mean),
        (direction,),
        reported_main,
        support,
        effects,
    )

    flipped = trace.directions @ np.atleast_2d(np.cov(index.variables)) @ direction < 0
    main[flipped, 1:] = main[flipped, 1:] @ index.basis.mirror
    feature_curves[flipped[draw], 1:] = feature_curves[flipped[draw], 1:] @ index.basis.mirror
    chosen = np.unique(np.linspace(0, count - 1, KEPT_DRAWS).astype(np.int64))
    rows = np.isin(draw, chosen)
    directions = np.where(flipped[:, None], -trace.directions, trace.directions)
    return mean, Draws(
        directions[chosen],
        _by_convention(problem, main[chosen]),
        feature[rows],
        feature_curves[rows],
    )


def mean_direction(model: Model, trace: Trace) -> Vector:
    """The principal axis of the draws in which β plays a part, largest component positive."""
    matters = trace.varying > 0
    matters[np.repeat(np.arange(len(matters)), trace.sizes)[trace.terms == model.main]] = True
    used = trace.directions[matters] if matters.any() else trace.directions
    axis = np.linalg.eigh(used.T @ used)[1][:, -1]
    return axis * np.sign(max(axis, key=abs))


def effect_kinds(proba: Matrix, fdr: float) -> Integers:
    """The state to report for each feature. One that is selected as varying counts as selected."""
    varying, nonzero = select(1 - proba[:, VARYING], fdr), select(proba[:, ZERO], fdr)
    return np.where(varying, VARYING, np.where(nonzero, CONSTANT, ZERO))


def select(mistake: Vector, fdr: float) -> Mask:
    """The largest set whose mean probability of being a mistake is at most `fdr`."""
    order = np.argsort(mistake, kind="stable")
    running = np.cumsum(mistake[order]) / np.arange(1, len(order) + 1)
    selected = np.zeros(len(mistake), dtype=bool)
    selected[order] = (running <= fdr) & (mistake[order] < 1)
    return selected


def _projections(problem: Problem, model: Model, directions: Matrix, target: Vector) -> Matrix:
    """For each draw, the matrix that turns its curves into the closest ones along `target`.

    Closest means by least squares over the subjects. Averaging the curves' own coefficients would
    ignore that each draw has its own index, and overstate the effects when β is uncertain.
    """
    (index,) = problem.indices
    width, n = len(model.shapes.ordering), index.variables.shape[1]
    shapes, transform = np.empty((width, n)), np.empty((width, width))
    evaluate_shapes(model.shapes, target, shapes, transform)
    fit = shapes.T @ np.linalg.pinv(shapes @ shapes.T, 1e-2) @ transform @ model.shapes.ordering
    maps = np.empty((len(directions), index.basis.size + 1, index.basis.size + 1))
    maps[:, 0] = fit.sum(axis=0)
    for first in range(0, len(directions), _CHUNK):
        t = directions[first : first + _CHUNK] @ index.variables
        values = index.basis.values(t.ravel()).reshape(-1, *t.shape)
        maps[first : first + _CHUNK, 1:] = (values @ fit).transpose(1, 0, 2)
    return maps


def _by_convention(problem: Problem, main: Matrix) -> Matrix:
    """g0 less its value at 0, and less its slope there if the index also enters linearly."""
    (index,) = problem.indices
    main = main.copy()
    main[..., 0] = 0
    if index.linear:
        t = np.linspace(-1, 1, 8 * index.basis.size) * index.basis.boundary
        line = np.linalg.lstsq(index.basis.values(t).T, t, rcond=None)[0]
        main[..., 1:] -= main[..., 1:2] * line / line[0]
    return main


def _regress(problem: Problem, values: Vector) -> Vector:
    """The linear coefficients that give `values`, up to a constant if there is no intercept."""
    skip = int(problem.family.has_intercept)
    columns = problem.linear[skip:]
    means, scales = columns.mean(axis=1), columns.std(axis=1) + 1e-300
    slopes = np.linalg.lstsq((columns.T - means) / scales, values - values.mean(), 1e-7)[0] / scales
    return np.concatenate([[values.mean() - slopes @ means][:skip], slopes])


def _sum_by(group: Integers, rows: Matrix, groups: int) -> Matrix:
    return np.column_stack([np.bincount(group, column, groups) for column in rows.T]).astype(float)
