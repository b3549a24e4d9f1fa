"""The coefficients of the linear columns, and what they take over from g0 and from the noise."""

import numpy as np

from sivc._core.arrays import Matrix, Vector
from sivc._core.limits import centre_and_spread
from sivc._core.problem import Problem
from sivc._sampler.chains.run import Sample

# An error this many robust standard deviations out is a slip, and no part of the noise's mean.
WILD_ERROR = 50


def to_mean_of_noise(problem: Problem, sample: Sample, eta: Vector) -> tuple[Vector, float]:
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


def by_convention(
    problem: Problem,
    sample: Sample,
    linear: Matrix,
    main: Matrix,
    directions: Matrix,
) -> tuple[Matrix, Matrix]:
    """Each row's coefficients of the problem's linear columns, and its g0.

    g0 is 0 at 0, and has no slope there if the index also enters linearly. Whatever that takes
    from it belongs to the intercept and the linear columns.
    """
    (index,), model, back, main = problem.indices, sample.model, sample.back, main.copy()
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
