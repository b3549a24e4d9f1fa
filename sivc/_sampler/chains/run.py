"""From a problem to draws: the clipping, the starts, and the chains until they agree."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from sivc._core.arrays import Matrix, Vector
from sivc._core.pieces import Apply
from sivc._core.problem import Problem
from sivc._sampler.chains.clipping import Clipping
from sivc._sampler.chains.correlations import Correlations
from sivc._sampler.chains.diagnostics import Disagreement, state_errors
from sivc._sampler.chains.ensemble import Ensemble
from sivc._sampler.chains.schedule import scan_routes
from sivc._sampler.chains.start import MeanField
from sivc._sampler.model import Model, Unknowns, add_background, build_model
from sivc._sampler.parts.background.components import Components, shear_components
from sivc._sampler.parts.effects.columns import Standardization
from sivc._sampler.parts.effects.conditional import CONSTANT
from sivc._sampler.spec import Effort, Spec
from sivc._sampler.trace import Trace
from sivc._solver import starting_directions

# A start this far below the best one in its bound has no real share of the posterior.
CONTENDER = 3.0
LIKELY = 0.5


@dataclass(frozen=True)
class Sample:
    """All chains' draws on the model's scales, with what it takes to read them."""

    model: Model
    back: Standardization
    components: list[Components]
    correlations: Correlations
    limits: Matrix  # each feature's lower and upper limit, in two rows
    fixed_direction: Vector | None
    trace: Trace
    draws: Unknowns  # with a row for each draw
    proba: Matrix  # term × state
    errors: Matrix  # the Monte Carlo errors of those
    disagreement: Disagreement
    sweeps: int


def run_chains(
    problem: Problem,
    spec: Spec,
    effort: Effort,
    rng: np.random.Generator,
    apply: Apply,
    progress: Callable[[int, int], None],
) -> Sample:
    """The problem's features are clipped in place, and may be left standardized: see `back`."""
    clipping = Clipping(problem.features, spec.clip, apply)
    scaled, model, back = build_model(problem, spec, apply)
    mean_field = MeanField(scaled, model)
    if spec.clip == "auto" and (spared := _needlessly_clipped(clipping, mean_field, back, apply)):
        back.give_back(problem, model.terms.features)
        for j in spared:
            clipping.restore(j)
        scaled, model, back = build_model(problem, spec, apply)
        mean_field = MeanField(scaled, model)

    directions = _directions(mean_field, effort, rng)
    starts = sorted(apply(mean_field.fit_from, directions), key=lambda start: -start.bound)
    starts = [start for start in starts if not start.bound < starts[0].bound - CONTENDER]
    components: list[Components] = []
    if spec.background:
        model, components = add_background(model, spec, apply)
        shear_components(model, starts[0].outcome, apply)

    ensemble = Ensemble(model, starts, effort, rng, apply, progress)
    components = ensemble.warm_up(scaled.family, components)
    disagreement = ensemble.sample()
    return Sample(
        model,
        back,
        components,
        ensemble.correlations,
        clipping.limits,
        directions[0] if spec.fix_index else None,
        *ensemble.pooled(),
        ensemble.proba().mean(axis=0),
        state_errors(ensemble.chains),
        disagreement,
        ensemble.sampled,
    )


def _needlessly_clipped(
    clipping: Clipping, mean_field: MeanField, back: Standardization, apply: Apply
) -> list[int]:
    """The strong features of a first fit whose straight lines run on to their far values."""
    fit, model, first = mean_field.constant_fit, mean_field.whole, mean_field.model.terms.main + 1
    residual, curvature = fit.outcome.residual / fit.noise, fit.outcome.curvature / fit.noise
    routes, spared = scan_routes(model, residual, curvature, apply)[first:], []
    modified = routes.max(axis=1) > LIKELY
    for j in np.flatnonzero((fit.proba[first:, CONSTANT] > LIKELY) | modified).tolist():
        route, shapes = routes[j].argmax(), np.ones((1, len(fit.eta)))
        if modified[j]:
            rows = model.modifiers.shapes[model.modifiers.bounds[route - 1] :]
            shapes = rows[: 1 + model.modifiers.in_background[route]].astype(float)
        rest = fit.eta - fit.effects[first + j, 0] * model.terms.features[j]
        held = back.original(model.terms.features, j)
        if clipping.is_useful(j, held, shapes, mean_field.problem.family, rest):
            spared.append(j)
    return spared


def _directions(mean_field: MeanField, effort: Effort, rng: np.random.Generator) -> list[Vector]:
    if not isinstance(effort.starts, int):
        return list(effort.starts)
    index, residual = mean_field.problem.indices[0], mean_field.constant_fit.outcome.residual
    return starting_directions(mean_field.model.terms.features, index, residual, effort.starts, rng)
