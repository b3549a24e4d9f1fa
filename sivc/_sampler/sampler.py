"""A whole fit: the starts, the chains until they agree, and the summary."""

from collections.abc import Callable
from concurrent.futures import Executor
from dataclasses import dataclass, replace

import numpy as np

from sivc._core.arrays import Matrix, Vector
from sivc._core.problem import Problem
from sivc._sampler.clipping import Clipping
from sivc._sampler.components import Components, principal_components, shear_components
from sivc._sampler.conditional import CONSTANT
from sivc._sampler.diagnostics import Disagreement
from sivc._sampler.ensemble import Ensemble
from sivc._sampler.findings import Findings, gather_findings
from sivc._sampler.likelihood import null_information
from sivc._sampler.model import JointModel
from sivc._sampler.options import SamplingOptions
from sivc._sampler.pieces import Apply
from sivc._sampler.posterior import Summary, mean_direction, summarize
from sivc._sampler.prior import with_background
from sivc._sampler.sets import Inclusions, gather_inclusions
from sivc._sampler.setup import (
    Standardization,
    build_model,
    data_types,
    give_back_features,
    original_feature,
)
from sivc._sampler.start import MeanField, Start
from sivc._solver import starting_directions

# A start this far below the best one in its bound has no real share of the posterior.
CONTENDER = 3.0


@dataclass(frozen=True)
class Posterior:
    summary: Summary
    findings: Findings
    inclusions: Inclusions
    limits: Matrix  # each feature's lower and upper limit, in two rows
    disagreement: Disagreement
    sweeps: int


def sample_posterior(
    problem: Problem,
    options: SamplingOptions,
    threads: Executor | None = None,
    progress: Callable[[int, int], None] = lambda done, planned: None,
) -> Posterior:
    """Each chain has its own random stream, so `threads` do not change the result.

    The problem's features are clipped in place, since a copy of a genome is large.
    """
    apply = threads.map if threads else map
    rng = np.random.default_rng(options.seed)
    clipping = Clipping(problem.features, options.clip, apply)
    model, back, mean_field = _fit_constant_effects(problem, options, clipping, apply)
    directions = _directions(mean_field, options, rng)
    starts = sorted(apply(mean_field.fit_from, directions), key=lambda start: -start.bound)
    starts = [start for start in starts if not start.bound < starts[0].bound - CONTENDER]
    components: list[Components] = []
    if options.background:
        model, components = _with_background(model, options, starts[0], apply)

    ensemble = Ensemble(model, starts, options, rng, apply, progress)
    components = ensemble.warm_up(mean_field.problem.family, components)
    disagreement = ensemble.sample()

    trace = ensemble.trace()
    inclusions = gather_inclusions(model, trace, ensemble.correlations)
    give_back_features(problem, model, back)
    direction = directions[0] if options.fix_index else mean_direction(model, trace)
    return Posterior(
        summarize(problem, model, back, components, trace, direction, rng),
        gather_findings(model, back, trace, ensemble.proba().mean(axis=0)),
        inclusions,
        clipping.limits,
        disagreement,
        ensemble.sampled,
    )


def _fit_constant_effects(
    problem: Problem, options: SamplingOptions, clipping: Clipping, apply: Apply
) -> tuple[JointModel, Standardization, MeanField]:
    """The model and a first fit, after the data have had their say on the clipping."""
    scaled, model, back = build_model(problem, options, apply)
    mean_field = MeanField(scaled, model)
    if options.clip != "auto":
        return model, back, mean_field
    fit, first = mean_field.constant_fit, model.main + 1
    strong = np.flatnonzero(fit.proba[first:, CONSTANT] > 0.5)
    slopes = fit.effects[first + strong, 0] / back.units[first - model.linear + strong]
    useful = [
        j
        for j, slope in zip(strong.tolist(), slopes, strict=True)
        if clipping.is_useful(j, original_feature(model, back, j), slope, scaled.family, fit.eta)
    ]
    if not useful:
        return model, back, mean_field
    give_back_features(problem, model, back)
    for j in useful:
        clipping.restore(j)
    return _fit_constant_effects(problem, replace(options, clip=True), clipping, apply)


def _directions(
    mean_field: MeanField, options: SamplingOptions, rng: np.random.Generator
) -> list[Vector]:
    if not isinstance(options.starts, int):
        return list(options.starts)
    index, residual = mean_field.problem.indices[0], mean_field.constant_fit.outcome.residual
    return starting_directions(mean_field.model.features, index, residual, options.starts, rng)


def _with_background(
    model: JointModel, options: SamplingOptions, start: Start, apply: Apply
) -> tuple[JointModel, list[Components]]:
    p = len(model.features)
    components, background = principal_components(model, data_types(options, p), apply)
    ranks = np.array([own.effective_rank for own in components])
    prior = with_background(model.prior, p, null_information(model.likelihood), ranks, options)
    model = model._replace(prior=prior, background=background)
    shear_components(model, start.outcome, apply)
    return model, components
