"""A whole fit: the starts, the chains until they agree, and the summary."""

from collections.abc import Callable
from concurrent.futures import Executor
from dataclasses import dataclass, replace
from operator import methodcaller

import numpy as np

from sivc._core.arrays import Matrix, Vector
from sivc._core.families import Evaluation
from sivc._core.problem import Problem
from sivc._sampler.chain import BACKGROUND_CYCLE, BATCH, Chain
from sivc._sampler.clipping import Clipping
from sivc._sampler.components import Components, align_components, principal_components
from sivc._sampler.conditional import CONSTANT, ZERO
from sivc._sampler.diagnostics import Disagreement, monte_carlo_share, worst_disagreement
from sivc._sampler.findings import Findings, gather_findings
from sivc._sampler.likelihood import null_information
from sivc._sampler.model import JointModel, empty_state
from sivc._sampler.options import SamplingOptions
from sivc._sampler.posterior import Summary, mean_direction, summarize
from sivc._sampler.prior import with_background
from sivc._sampler.schedule import Schedule, pair_substitutes, plan_visits
from sivc._sampler.sets import Inclusions, gather_inclusions
from sivc._sampler.setup import Standardization, build_model, data_types
from sivc._sampler.start import MeanField
from sivc._sampler.trace import Trace
from sivc._solver import starting_directions

# A start this far below the best one in its bound has no real share of the posterior.
CONTENDER = 3.0
LONG_SWEEP = 10_000  # subjects
WARM_UP, LEAST_SWEEPS = 120, 240
# Where a sweep passes over fewer values than this, more of them cost next to nothing.
CHEAP_SWEEP, LEAST_CHEAP_SWEEPS = 2500, 600
# Up to this many sweeps, sampling also goes on while more than this share of the variance of the
# mean η, over the subjects, is Monte Carlo error.
PRECISE_SWEEPS, PRECISE = 1800, 0.0025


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
    clipping = Clipping(problem.features, options.clip)
    model, back, mean_field = _fit_constant_effects(problem, options, clipping)
    features = model.columns[model.main + 1 :]
    if isinstance(options.starts, int):
        residual = mean_field.evaluate(mean_field.constant_fit).residual
        directions = starting_directions(
            features, problem.indices[0], residual, options.starts, rng
        )
    else:
        directions = list(options.starts)
    starts = sorted(apply(mean_field.fit_from, directions), key=lambda start: -start.bound)
    starts = [start for start in starts if not start.bound < starts[0].bound - CONTENDER]
    components: list[Components] = []
    if options.background:
        components = principal_components(features, data_types(options, len(features)))
        ranks = np.array([own.effective_rank for own in components])
        information = null_information(model.likelihood)
        model = model._replace(
            prior=with_background(model.prior, len(features), information, ranks, options)
        )
        components, model, _ = _aligned(model, components, mean_field.evaluate(starts[0]))
    chains = [
        Chain(model, starts[number % len(starts)], stream)
        for number, stream in enumerate(rng.spawn(options.chains))
    ]

    planned, done = min(LEAST_SWEEPS, options.max_sweeps), 0
    batches = min(WARM_UP, planned + BATCH - 1) // BATCH
    warm_up = BATCH * batches
    # Sweeps between returns to Python, where progress is shown and Ctrl-C is noticed.
    stint = BATCH if features.shape[1] < LONG_SWEEP else BATCH // 5
    for batch in range(1, batches + 1):
        schedule = _schedule(chains, rng)
        for _ in range(BATCH // stint):
            list(apply(methodcaller("warm_up", schedule, stint), chains))
            progress(chains[0].sweeps, warm_up + planned)
        if batch == batches - 1 and any(c.state.background_variances.any() for c in chains):
            outcome = _typical_outcome(mean_field.problem, chains)
            components, model, change = _aligned(model, components, outcome)
            for chain in chains:
                chain.rotate_background(model, change)
    if schedule.rates.sum() * features.shape[1] < CHEAP_SWEEP:
        planned = min(max(planned, LEAST_CHEAP_SWEEPS), options.max_sweeps)
    while True:
        schedule = _schedule(chains, rng)
        while done < planned:
            sweeps = min(stint, planned - done)
            list(apply(methodcaller("sample", schedule, sweeps), chains))
            done += sweeps
            progress(warm_up + done, warm_up + planned)
        disagreement = worst_disagreement(chains)
        # An effect that is spread over many substitutes takes many draws to show them all.
        precise = done >= len(schedule.pairs) and monte_carlo_share(chains) <= PRECISE
        precise |= done >= PRECISE_SWEEPS
        if (disagreement.r_hat <= 1 + options.tol and precise) or done >= options.max_sweeps:
            break
        # Longer runs are checked less often, since a check goes through all their draws.
        planned = min(planned + BATCH * max(planned // (3 * BATCH), 1), options.max_sweeps)

    traces = (trace for chain in chains for trace in chain.traces)
    trace = Trace(*map(np.concatenate, zip(*traces, strict=True)))
    if done % BACKGROUND_CYCLE == 0:
        means = np.mean([chain.tally.background for chain in chains], axis=0)
        _centre_background(model, trace, means * BACKGROUND_CYCLE / done)
    direction = directions[0] if options.fix_index else mean_direction(model, trace)
    proba = _pooled(chains)
    return Posterior(
        summarize(problem, model, back, components, trace, direction, rng),
        gather_findings(model, back, trace, proba),
        gather_inclusions(model, trace),
        clipping.limits,
        disagreement,
        done,
    )


def _centre_background(model: JointModel, trace: Trace, means: Vector) -> None:
    """Move the background's draws, all alike, to a better estimate of their mean than their own."""
    change = means - trace.background.mean(axis=0)
    trace.background[:] += change
    linear = trace.terms < model.linear
    trace.effects[linear, 0] -= (change @ model.background.shear)[trace.terms[linear]]


def _fit_constant_effects(
    problem: Problem, options: SamplingOptions, clipping: Clipping
) -> tuple[JointModel, Standardization, MeanField]:
    """The model and a first fit, after the data have had their say on the clipping."""
    scaled, model, back = build_model(problem, options)
    mean_field = MeanField(scaled, model)
    if options.clip == "auto":
        fit, first = mean_field.constant_fit, model.main + 1
        strong = np.flatnonzero(fit.proba[first:, CONSTANT] > 0.5)
        slopes = fit.effects[first + strong, 0] / back.units[first - model.linear + strong]
        if clipping.restore_useful(scaled.family, mean_field.eta(fit), strong, slopes):
            return _fit_constant_effects(problem, replace(options, clip=True), clipping)
    return model, back, mean_field


def _aligned(
    model: JointModel, components: list[Components], outcome: Evaluation
) -> tuple[list[Components], JointModel, Matrix]:
    linear, linear_sd = model.columns[: model.linear], empty_state(model, False).linear_sd
    components, background, change = align_components(components, linear, linear_sd, outcome)
    return components, model._replace(background=background), change


def _typical_outcome(problem: Problem, chains: list[Chain]) -> Evaluation:
    outcome = problem.family.evaluate(np.mean([chain.state.eta for chain in chains], axis=0))
    if not chains[0].model.likelihood.has_noise:
        return outcome
    weight = np.mean([chain.tuning.curvature for chain in chains], axis=0)
    return outcome._replace(curvature=weight / weight.mean())


def _schedule(chains: list[Chain], rng: np.random.Generator) -> Schedule:
    model, proba = chains[0].model, _pooled(chains)
    in_use = np.any([chain.state.states != ZERO for chain in chains], axis=0)
    return plan_visits(model, proba, pair_substitutes(model, proba, in_use, rng))


def _pooled(chains: list[Chain]) -> Matrix:
    return np.mean([chain.proba for chain in chains], axis=0)
