"""From the sampler's draws to what users ask for: probabilities, means, intervals and sets."""

from collections.abc import Callable
from concurrent.futures import Executor
from dataclasses import dataclass

import numpy as np

from sivc._core.arrays import Matrix
from sivc._core.problem import Problem
from sivc._posterior.findings import Findings, gather_findings
from sivc._posterior.sets import Inclusions, gather_inclusions
from sivc._posterior.summary import Summary, summarize
from sivc._sampler.chains.diagnostics import Disagreement
from sivc._sampler.chains.run import run_chains
from sivc._sampler.spec import Effort, Spec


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
    spec: Spec,
    effort: Effort,
    threads: Executor | None = None,
    progress: Callable[[int, int], None] = lambda done, planned: None,
) -> Posterior:
    """Each chain has its own random stream, so `threads` do not change the result.

    The problem's features are clipped in place, since a copy of a genome is large.
    """
    rng = np.random.default_rng(effort.seed)
    sample = run_chains(problem, spec, effort, rng, threads.map if threads else map, progress)
    findings, inclusions = gather_findings(spec, sample), gather_inclusions(sample)
    sample.back.give_back(problem, sample.model.terms.features)
    summary = summarize(problem, spec, sample, rng)
    return Posterior(
        summary, findings, inclusions, sample.limits, sample.disagreement, sample.sweeps
    )
