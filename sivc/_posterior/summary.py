"""What the draws say, on the problem's own scales."""

from dataclasses import dataclass, replace

import numpy as np

from sivc._core.arrays import Integers, Matrix, Vector
from sivc._core.limits import centre_and_spread
from sivc._core.pieces import row_pieces
from sivc._core.problem import Coefficients, Problem
from sivc._posterior.background import describe_background
from sivc._posterior.draws import Bends, Draws, JointDraws
from sivc._posterior.powers import in_powers, powers_at
from sivc._sampler.chains.run import Sample
from sivc._sampler.model import Model
from sivc._sampler.parts.effects.columns import Standardization
from sivc._sampler.parts.effects.conditional import VARYING
from sivc._sampler.parts.index.shapes import shapes_at

KEPT_DRAWS = 400
# An error this many robust standard deviations out is a slip, and no part of the noise's mean.
WILD_ERROR = 50


@dataclass(frozen=True)
class Summary:
    mean: Coefficients
    bends: Bends  # the posterior mean of each column's bends
    draws: Draws
    joint: JointDraws


def summarize(problem: Problem, sample: Sample, rng: np.random.Generator) -> Summary:
    """The posterior mean along one direction, and some evenly spaced draws."""
    (index,), model, back, trace = problem.indices, sample.model, sample.back, sample.trace
    betas, direction = sample.draws.direction.beta, _mean_direction(sample)
    count, width, draw = len(trace.sizes), len(model.direction.shapes.ordering), trace.draw_of_row
    curves = trace.effects[:, :width] @ model.direction.shapes.ordering * back.outcome_unit
    means, units = (own[model.terms.main + 1 :] for own in (back.means, back.units))
    is_linear, is_feature = trace.terms < model.terms.linear, trace.terms > model.terms.main
    linear: Matrix = curves[is_linear, 0].reshape(count, model.terms.linear)

    # Undo the scaling of the features. Their means move into g0.
    feature, feature_draw = trace.terms[is_feature] - model.terms.main - 1, draw[is_feature]
    feature_curves = curves[is_feature] / units[feature, None]
    main = _sum_by(draw, curves * (trace.terms == model.terms.main)[:, None], count)
    main -= _sum_by(feature_draw, feature_curves * means[feature, None], count)

    chosen = np.unique(np.linspace(0, count - 1, KEPT_DRAWS).astype(np.int64))
    kept = np.isin(feature_draw, chosen)
    rows = np.searchsorted(chosen, feature_draw[kept])
    background = describe_background(sample, chosen, (rows, feature[kept]), rng)

    maps = _projections(problem, model, betas, direction) / count
    projected = np.einsum("rk,rkl->rl", feature_curves, maps[feature_draw])
    effects, mean_main = _sum_by(feature, projected, len(units)), np.einsum("sk,skl->l", main, maps)
    if background is not None:
        effects[:, 0] += background.mean
        mean_main[0] -= background.mean @ means
    support = np.flatnonzero(effects.any(axis=1))
    mean_linear, mean_main = _by_convention(
        problem, model, back, linear.mean(axis=0)[None], mean_main[None], direction[None]
    )
    mean = Coefficients(mean_linear[0], (direction,), mean_main[0], support, effects[support])
    bent = trace.effects[:, width:].any(axis=1)
    terms, position = np.unique(trace.terms[bent], return_inverse=True)
    bends = _bends(
        model, back, terms, _sum_by(position, trace.effects[bent, width:], len(terms)) / count
    )
    if len(model.noise.tails) > 1:
        mean = _with_mean_of_noise(problem, sample, mean, bends)

    flipped = betas @ np.atleast_2d(np.cov(index.variables)) @ direction < 0
    main[flipped, 1:] = main[flipped, 1:] @ index.basis.mirror
    mirrored = flipped[feature_draw]
    feature_curves[mirrored, 1:] = feature_curves[mirrored, 1:] @ index.basis.mirror
    directions = np.where(flipped[:, None], -betas, betas)[chosen]
    linear, main = _by_convention(problem, model, back, linear[chosen], main[chosen], directions)
    bent &= np.isin(draw, chosen)
    joint = JointDraws(
        rows=rows,
        averages=(trace.averages[is_feature] * back.outcome_unit / units[feature])[kept],
        index_ranges=np.array(
            [(t.min(), t.max()) for t in (b @ index.variables for b in directions)]
        ),
        linear=linear,
        offsets=np.zeros(len(chosen)),
        bends=_bends(model, back, trace.terms[bent], trace.effects[bent, width:]),
        bend_draws=np.searchsorted(chosen, draw[bent]),
        spreads=trace.spreads[chosen] * back.outcome_unit,
        background=background,
    )
    return Summary(mean, bends, Draws(directions, main, feature[kept], feature_curves[kept]), joint)


def _mean_direction(sample: Sample) -> Vector:
    """The principal axis of the draws in which β plays a part, largest component positive."""
    if sample.fixed_direction is not None:
        return sample.fixed_direction
    trace, betas = sample.trace, sample.draws.direction.beta
    matters = sample.draws.sparsity.counts[:, VARYING] > 0
    matters[trace.draw_of_row[trace.terms == sample.model.terms.main]] = True
    used = betas[matters] if matters.any() else betas
    axis = np.linalg.eigh(used.T @ used)[1][:, -1]
    return axis * np.sign(max(axis, key=abs))


def _bends(model: Model, back: Standardization, terms: Integers, effects: Matrix) -> Bends:
    mixes = np.einsum("rk,rkl->rl", effects, model.terms.bend_maps[terms]) * back.outcome_unit
    return Bends(back.sources[terms], back.means[terms], back.units[terms], mixes)


def _with_mean_of_noise(
    problem: Problem, sample: Sample, mean: Coefficients, bends: Bends
) -> Coefficients:
    """Move the fit from the typical outcome, which Student's t follows, to the mean one.

    Under skewed noise the two differ by a fixed multiple of each subject's noise SD.
    """
    model, back, noise = sample.model, sample.back, sample.draws.noise
    outcome = model.outcome.y * back.outcome_unit + back.outcome_mean
    errors = outcome - problem.linear_predictor(mean) - bends.values(problem).sum(axis=0)
    deviations = np.exp(noise.effects.mean(axis=0) @ model.noise.columns / 2)
    errors /= deviations
    centre, spread = centre_and_spread(np.sort(errors)[None])
    multiple = errors.clip(centre - WILD_ERROR * spread, centre + WILD_ERROR * spread).mean()
    shift = _regress(problem, multiple * np.mean(noise.tail > 0) * deviations[None])[0]
    return replace(mean, linear=mean.linear + shift)


def _projections(problem: Problem, model: Model, directions: Matrix, target: Vector) -> Matrix:
    """For each draw, the matrix that turns its curves into the closest ones along `target`.

    Closest means by least squares over the subjects. Averaging the curves' own coefficients would
    ignore that each draw has its own index, and overstate the effects when β is uncertain.
    """
    (index,) = problem.indices
    width, n = len(model.direction.shapes.ordering), index.variables.shape[1]
    shapes, transform = shapes_at(model.direction.shapes, target)
    fit = (
        shapes.T
        @ np.linalg.pinv(shapes @ shapes.T, 1e-2)
        @ transform
        @ model.direction.shapes.ordering
    )
    maps = np.empty((len(directions), width, width))
    conversion = in_powers(index.basis)
    for own in row_pieces((len(directions), n), entries=30_000):
        t = directions[own] @ index.variables
        projected = (powers_at(index.basis, t).reshape(-1, n) @ fit).reshape(width, len(t), width)
        maps[own] = conversion @ projected.transpose(1, 0, 2)
    return maps


def _by_convention(
    problem: Problem,
    model: Model,
    back: Standardization,
    linear: Matrix,
    main: Matrix,
    directions: Matrix,
) -> tuple[Matrix, Matrix]:
    """Each row's coefficients of the problem's linear columns, and its g0.

    g0 is 0 at 0, and has no slope there if the index also enters linearly. Whatever that takes
    from it belongs to the intercept and the linear columns.
    """
    (index,), main = problem.indices, main.copy()
    coefficients = linear @ _regress(
        problem, model.terms.clinical[: model.terms.linear].astype(float)
    )
    if problem.family.has_intercept:
        coefficients[:, 0] += main[:, 0] + back.outcome_mean
    main[:, 0] = 0
    if index.linear:
        t = np.linspace(-1, 1, 8 * index.basis.size) * index.basis.boundary
        line = np.linalg.lstsq(index.basis.values(t).T, t, rcond=None)[0]
        slopes = main[:, 1:2] / line[0]
        coefficients += slopes * directions @ _regress(problem, index.variables)
        main[:, 1:] -= slopes * line
    return coefficients, main


def _regress(problem: Problem, rows: Matrix) -> Matrix:
    """The linear coefficients that give each row, up to a constant if there is no intercept."""
    skip = int(problem.family.has_intercept)
    columns, levels = problem.linear[skip:], rows.mean(axis=1)
    means, scales = columns.mean(axis=1), columns.std(axis=1) + 1e-300
    slopes = np.linalg.lstsq((columns.T - means) / scales, rows.T - levels, 1e-7)[0].T / scales
    return np.column_stack([levels - slopes @ means, slopes])[:, 1 - skip :]


def _sum_by(group: Integers, rows: Matrix, groups: int) -> Matrix:
    return np.column_stack([np.bincount(group, column, groups) for column in rows.T]).astype(float)
