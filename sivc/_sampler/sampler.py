"""A whole fit: the starts, the chains until they agree, and the summary."""

from collections.abc import Callable
from concurrent.futures import Executor
from dataclasses import dataclass
from operator import methodcaller

import numpy as np

from sivc._core.arrays import Matrix
from sivc._core.problem import Coefficients, Problem
from sivc._sampler.chain import BATCH, Chain, Trace
from sivc._sampler.conditional import VARYING
from sivc._sampler.diagnostics import Disagreement, worst_disagreement
from sivc._sampler.posterior import Draws, mean_direction, summarize
from sivc._sampler.schedule import pair_substitutes, plan_visits
from sivc._sampler.setup import build_model
from sivc._sampler.start import MeanField
from sivc._solver import starting_directions

# A start this far below the best one in its bound has no real share of the posterior.
CONTENDER = 3.0
LEAST_SWEEPS = 600


@dataclass(frozen=True)
class Settings:
    starts: int | Matrix  # how many directions to find, or the directions
    fix_index: bool
    chains: int
    max_sweeps: int  # of each chain, after its warm-up
    tol: float  # on R-hat - 1
    seed: int
    robust: bool = False


@dataclass(frozen=True)
class Posterior:
    mean: Coefficients
    draws: Draws
    proba: Matrix  # feature × state
    any_varying_proba: float
    disagreement: Disagreement
    sweeps: int


def sample_posterior(
    problem: Problem,
    settings: Settings,
    threads: Executor | None = None,
    progress: Callable[[int, int], None] = lambda done, planned: None,
) -> Posterior:
    """Each chain has its own random stream, so `threads` do not change the result."""
    apply = threads.map if threads else map
    rng = np.random.default_rng(settings.seed)
    scaled, model, scaling = build_model(problem, not settings.fix_index, settings.robust)
    mean_field = MeanField(scaled, model)
    if isinstance(settings.starts, int):
        features, residual = model.columns[model.main + 1 :], mean_field.residual()
        directions = starting_directions(
            features, problem.indices[0], residual, settings.starts, rng
        )
    else:
        directions = list(settings.starts)
    starts = sorted(apply(mean_field.fit_from, directions), key=lambda start: -start.bound)
    starts = [start for start in starts if not start.bound < starts[0].bound - CONTENDER]
    chains = [
        Chain(model, starts[number % len(starts)], stream)
        for number, stream in enumerate(rng.spawn(settings.chains))
    ]

    planned, done = min(LEAST_SWEEPS, settings.max_sweeps), 0
    warm_up = BATCH * -(-planned // (4 * BATCH))
    pairs = pair_substitutes(model, _pooled(chains), rng)
    for sweeps in range(BATCH, warm_up + 1, BATCH):
        list(apply(methodcaller("warm_up", plan_visits(model, _pooled(chains), pairs)), chains))
        progress(sweeps, warm_up + planned)
    while True:
        proba = _pooled(chains)
        schedule = plan_visits(model, proba, pair_substitutes(model, proba, rng))
        while done < planned:
            sweeps = min(BATCH, planned - done)
            list(apply(methodcaller("sample", schedule, sweeps), chains))
            done += sweeps
            progress(warm_up + done, warm_up + planned)
        disagreement = worst_disagreement(chains)
        if disagreement.r_hat <= 1 + settings.tol or done >= settings.max_sweeps:
            break
        # Longer runs are checked less often, since a check goes through all their draws.
        more = LEAST_SWEEPS * max(planned // (4 * LEAST_SWEEPS), 1)
        planned = min(planned + more, settings.max_sweeps)

    traces = (trace for chain in chains for trace in chain.traces)
    trace = Trace(*map(np.concatenate, zip(*traces, strict=True)))
    direction = directions[0] if settings.fix_index else mean_direction(model, trace)
    mean, draws = summarize(problem, model, scaling, trace, direction)
    proba = _pooled(chains)[model.main + 1 :]
    # The share of draws is the rougher estimate, and must not fall below that of any one feature.
    any_varying_proba = float(proba[:, VARYING].max(initial=np.mean(trace.varying > 0)))
    return Posterior(mean, draws, proba, any_varying_proba, disagreement, done)


def _pooled(chains: list[Chain]) -> Matrix:
    return np.mean([chain.proba for chain in chains], axis=0)
