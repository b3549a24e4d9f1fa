"""What the draws say, on the problem's own scales."""

from dataclasses import dataclass, replace

import numpy as np

from sivc._core.arrays import Integers, Matrix, Vector
from sivc._core.limits import centre_and_spread
from sivc._core.problem import Coefficients, Index, Problem
from sivc._posterior.background import describe_background, in_features
from sivc._posterior.draws import Aligned, Bends, Draws, JointDraws, ModifierDraws
from sivc._posterior.index import Projection, direction_of_rows, mean_direction
from sivc._sampler.chains.run import Sample
from sivc._sampler.model import Model
from sivc._sampler.parts.effects.bends import BENDS
from sivc._sampler.parts.effects.columns import Standardization
from sivc._sampler.parts.modifiers.basis import ModifierBasis
from sivc._sampler.spec import Spec

KEPT_DRAWS = 400
# An error this many robust standard deviations out is a slip, and no part of the noise's mean.
WILD_ERROR = 50


@dataclass(frozen=True)
class Summary:
    mean: Coefficients
    bends: Bends  # the posterior mean of each column's bends
    draws: Draws
    joint: JointDraws
    skew: float  # how far the mean of a flexible noise is from its median, in robust SDs


def summarize(problem: Problem, spec: Spec, sample: Sample, rng: np.random.Generator) -> Summary:
    """The posterior mean along one direction, and some evenly spaced draws."""
    (index,), model, back, trace = problem.indices, sample.model, sample.back, sample.trace
    betas, ordering = sample.draws.direction.beta, model.direction.shapes.ordering
    count, width, draw = len(trace.sizes), len(ordering), trace.draw_of_row
    basis = ModifierBasis.of(index.variables, spec.modifiers)
    shapes = basis.values(index.variables)
    modified = _over_shapes(basis, trace.routes, trace.effects[:, width + BENDS :])
    own = sample.draws.modifiers
    strengths = _over_shapes(basis, own.background[:, 0], own.strengths)
    in_use = direction_of_rows(sample, basis.slopes, modified)
    direction = mean_direction(sample, in_use)
    projection = Projection.of(index, ordering, shapes, betas, direction)

    # From here on a row has a curve, and then the coefficients of the modifiers' shapes.
    curves = np.hstack([trace.effects[:, :width] @ ordering, modified]) * back.outcome_unit
    means, units = (own[model.terms.main + 1 :] for own in (back.means, back.units))
    is_linear, is_feature = trace.terms < model.terms.linear, trace.terms > model.terms.main
    linear: Matrix = curves[is_linear, 0].reshape(count, model.terms.linear)

    def projected(rows: Matrix, draws: Integers) -> Matrix:
        closest = np.einsum("rk,rkl->rl", rows[:, :width], projection.maps[draws])
        beyond = np.einsum("rk,rkl->rl", rows[:, :width], projection.beyond[draws])
        own = rows[:, width:]
        return np.hstack([closest + own @ projection.of_modifiers, beyond + own])

    # Undo the scaling of the features. Their means move into g0.
    feature, feature_draw = trace.terms[is_feature] - model.terms.main - 1, draw[is_feature]
    feature_curves = curves[is_feature] / units[feature, None]
    main = _sum_by(draw, curves * (trace.terms == model.terms.main)[:, None], count)
    main -= _sum_by(feature_draw, feature_curves * means[feature, None], count)
    # And so do those of the clinical variables whose effects vary.
    is_product = (trace.terms < model.terms.main) & (trace.routes > 0)
    term, product_draw = trace.terms[is_product], draw[is_product]
    products = curves[is_product, width:] / back.units[term, None]
    main[:, width:] -= _sum_by(product_draw, products * back.means[term, None], count)

    chosen = np.unique(np.linspace(0, count - 1, KEPT_DRAWS).astype(np.int64))
    kept = np.isin(feature_draw, chosen)
    rows = np.searchsorted(chosen, feature_draw[kept])
    background = describe_background(sample, chosen, (rows, feature[kept]), rng)

    aligned_main = projected(main, np.arange(count))
    effects = _sum_by(feature, projected(feature_curves, feature_draw), len(units)) / count
    if background is not None:
        excess = in_features(sample, strengths.T @ sample.draws.background.values / count).T
        small = np.hstack([excess @ projection.of_modifiers, excess])
        small[:, 0] += background.mean
        effects += small
        aligned_main -= means @ small
    aligned_linear, aligned_main[:, :width] = _by_convention(
        problem, model, back, linear, aligned_main[:, :width], direction[None]
    )
    support, mean_main = np.flatnonzero(effects.any(axis=1)), aligned_main.mean(axis=0)
    mean = Coefficients(
        aligned_linear.mean(axis=0),
        (direction,),
        mean_main[:width],
        support,
        effects[support, :width],
    )
    all_bends = trace.effects[:, width : width + BENDS]
    bent = all_bends.any(axis=1)
    terms, position = np.unique(trace.terms[bent], return_inverse=True)
    bends = _bends(model, back, terms, _sum_by(position, all_bends[bent], len(terms)) / count)
    has_modifier = np.flatnonzero(trace.routes[is_feature][kept])
    in_chosen = np.isin(product_draw, chosen)
    modifiers = ModifierDraws(
        basis=basis,
        on_index=projection.of_modifiers,
        mean=np.vstack([mean_main, effects])[:, width:],
        rows=has_modifier,
        effects=feature_curves[kept][has_modifier, width:],
        main=main[chosen, width:],
        strengths=strengths[chosen],
        mean_products=_sum_by(back.sources[term], products, len(problem.linear)) / count,
        product_draws=np.searchsorted(chosen, product_draw[in_chosen]),
        product_columns=back.sources[term[in_chosen]],
        products=products[in_chosen],
    )
    skew = 0.0
    if len(model.noise.tails) > 1:
        eta = problem.linear_predictor(mean) + bends.values(problem).sum(axis=0)
        eta += modifiers.values(problem, direction @ index.variables)
        shift, skew = _to_mean_of_noise(problem, sample, eta)
        mean, aligned_linear = replace(mean, linear=mean.linear + shift), aligned_linear + shift

    linear, main = _by_convention(
        problem, model, back, linear[chosen], main[chosen, :width], betas[chosen]
    )
    bent &= np.isin(draw, chosen)
    joint = JointDraws(
        rows=rows,
        averages=(trace.averages[is_feature] * back.outcome_unit / units[feature])[kept],
        index_ranges=np.array(
            [(t.min(), t.max()) for t in (b @ index.variables for b in betas[chosen])]
        ),
        linear=linear,
        offsets=np.zeros(len(chosen)),
        bends=_bends(model, back, trace.terms[bent], all_bends[bent]),
        bend_draws=np.searchsorted(chosen, draw[bent]),
        spreads=trace.spreads[chosen] * back.outcome_unit,
        background=background,
        modifiers=modifiers if spec.modifiers else None,
        aligned=Aligned(
            maps=projection.maps[chosen].reshape(len(chosen), -1),
            directions=_nearest(index, direction, betas, in_use, draw)[chosen],
            main=aligned_main[chosen, :width],
            linear=aligned_linear[chosen],
        ),
    )
    draws = Draws(betas[chosen], main, feature[kept], feature_curves[kept, :width])
    return Summary(mean, bends, draws, joint, skew)


def _over_shapes(basis: ModifierBasis, routes: Integers, coefficients: Matrix) -> Matrix:
    """Coefficients of each row's own modifier, among those of all modifiers."""
    places = np.arange(len(basis.owners)) - np.searchsorted(basis.owners, basis.owners)
    return coefficients[:, places] * (routes[:, None] == 1 + basis.owners)


def _nearest(index: Index, target: Vector, betas: Matrix, in_use: Matrix, draw: Integers) -> Matrix:
    """In each draw, the direction in use that is nearest to the target, with the same sign."""
    leaning, nearest = np.atleast_2d(np.cov(index.variables)) @ target, betas.copy()
    closeness = np.abs(in_use @ leaning)
    order = np.argsort(closeness, kind="stable")
    order = order[in_use[order].any(axis=1)]
    nearest[draw[order]] = in_use[order]
    return np.where((nearest @ leaning < 0)[:, None], 0.0 - nearest, nearest)


def _bends(model: Model, back: Standardization, terms: Integers, effects: Matrix) -> Bends:
    mixes = np.einsum("rk,rkl->rl", effects, model.terms.bend_maps[terms]) * back.outcome_unit
    return Bends(back.sources[terms], back.means[terms], back.units[terms], mixes)


def _to_mean_of_noise(problem: Problem, sample: Sample, eta: Vector) -> tuple[Vector, float]:
    """The change in the linear coefficients from the typical outcome to the mean one, and the skew.

    Student's t follows the typical outcome. Under skewed noise the two differ by a fixed multiple
    of each subject's noise SD.
    """
    model, back, noise = sample.model, sample.back, sample.draws.noise
    deviations = np.exp(noise.effects.mean(axis=0) @ model.noise.columns / 2)
    errors = (model.outcome.y * back.outcome_unit + back.outcome_mean - eta) / deviations
    (centre,), (spread,) = centre_and_spread(np.sort(errors)[None])
    errors = errors.clip(centre - WILD_ERROR * spread, centre + WILD_ERROR * spread)
    share = np.mean(noise.tail > 0)
    shift = _regress(problem, errors.mean() * share * deviations[None])[0]
    # What chance could give is no skew.
    gap = abs(errors.mean() - centre) - 2 * errors.std() / np.sqrt(len(errors))
    return shift, float(share * max(gap, 0) / (spread + 1e-300))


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
    sums = [np.bincount(group, column, groups) for column in rows.T]
    return np.reshape(sums, (rows.shape[1], groups)).T.astype(float, order="C")
