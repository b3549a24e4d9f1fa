"""Do the chains agree, and are their answers precise enough?"""

from typing import NamedTuple

import numpy as np
from scipy.special import ndtri
from scipy.stats import rankdata

from sivc._core.arrays import Matrix
from sivc._sampler.chains.chain import Chain
from sivc._sampler.chains.precision import effective_size, error_of_sections, mean_error
from sivc._sampler.model import Model, Unknowns
from sivc._sampler.parts.effects.conditional import VARYING, ZERO
from sivc._sampler.trace import THINNING

# Unless some effect, or g0, is this likely to vary along the index, β may wander as it likes.
INDEX_MATTERS = 0.8
# A probability is near a verdict if two of its errors reach into this range.
VERDICTS = 0.5, 0.95


class Disagreement(NamedTuple):
    r_hat: float  # the largest potential scale reduction; 1 is perfect agreement
    subject: str  # what it is about


def worst_disagreement(chains: list[Chain]) -> Disagreement:
    likelihood = np.array([np.hstack([t.log_likelihood for t in own.traces]) for own in chains])
    proba = np.array([chain.proba[:, [ZERO, VARYING]] for chain in chains])
    found = [
        Disagreement(split_r_hat(likelihood), "the quality of the fit"),
        Disagreement(indicator_r_hat(proba), "which features have an effect"),
    ]
    if np.mean([chain.routes[:, 0] for chain in chains], axis=0).max() >= INDEX_MATTERS:
        # β and -β are one model, so compare outer products, on the draws' principal axes.
        directions = np.array([chain.draws.direction.beta for chain in chains])
        pooled = np.concatenate(directions)
        along = directions @ np.linalg.eigh(pooled.T @ pooled)[1]
        products = (along * along[..., -1:]).transpose(2, 0, 1)
        found.append(Disagreement(max(map(split_r_hat, products)), "the index"))
    return max(found)


def global_events(model: Model, draws: Unknowns) -> Matrix:
    """For each draw: whether the features have any effect, and whether any effect varies."""
    counts = draws.sparsity.counts
    something = (counts[:, ZERO] < len(model.terms.features)) | draws.background.variances.any(
        axis=1
    )
    varying = (counts[:, VARYING] > 0) | (draws.modifiers.background[:, 0] > 0)
    return 1.0 * np.column_stack([something, varying])


def state_errors(chains: list[Chain]) -> Matrix:
    """Term × state: the Monte Carlo error of each probability."""
    sections = zip(*(chain.sections for chain in chains), strict=True)
    return error_of_sections(*map(np.concatenate, sections))


def largest_error(chains: list[Chain]) -> float:
    """Of the probabilities whose errors could change what is said of an effect."""
    model, first = chains[0].model, chains[0].model.terms.main + 1
    events = np.concatenate([global_events(model, chain.draws) for chain in chains])
    own, errors = np.mean([chain.proba for chain in chains], axis=0)[first:], state_errors(chains)
    proba = np.concatenate([events.mean(axis=0), 1 - own[:, ZERO], own[:, VARYING]])
    errors = np.concatenate([mean_error(events), errors[first:, ZERO], errors[first:, VARYING]])
    near = (proba + 2 * errors > VERDICTS[0]) & (proba - 2 * errors < VERDICTS[1])
    return float(errors[near].max(initial=0))


def effective_draws(chains: list[Chain]) -> float:
    """Of the log-likelihood, on which every part has a bearing."""
    return effective_size(np.hstack([t.log_likelihood for own in chains for t in own.traces]))


def monte_carlo_share(chains: list[Chain]) -> float:
    """Of the variance of the mean η over the subjects, judged by how far the chains differ."""
    means = np.array([THINNING * chain.tally.eta / chain.counted for chain in chains])
    corrections = np.array([chain.background_correction for chain in chains], np.float32)
    if corrections.any():
        means += corrections @ chains[0].model.background.components[:, : means.shape[1]]
    means -= means.mean(axis=1, keepdims=True)
    error = means.var(axis=0).mean() / (len(means) - 1) if len(means) > 1 else np.inf
    return float(error / (means.mean(axis=0).var() + 1e-300))


def split_r_hat(draws: Matrix) -> float:
    """The rank-normalised split R-hat of Vehtari et al. (2021), with a row for each chain.

    It is the larger of two: one for the draws, which sees chains that differ in location, and one
    for their distances from the median, which sees chains that differ in scale.
    """
    half = draws.shape[1] // 2
    if half < 2:
        return np.inf
    if np.ptp(draws) <= 1e-12 * max(np.abs(draws).max(), 1):
        return 1.0
    halves = np.concatenate([draws[:, :half], draws[:, -half:]])
    return max(_rank_r_hat(halves), _rank_r_hat(np.abs(halves - np.median(halves))))


def _rank_r_hat(draws: Matrix) -> float:
    scores = ndtri((rankdata(draws).reshape(draws.shape) - 3 / 8) / (draws.size + 1 / 4))
    within = scores.var(axis=1, ddof=1).mean() + 1e-12
    return float(np.sqrt(1 - 1 / draws.shape[1] + scores.mean(axis=1).var(ddof=1) / within))


def indicator_r_hat(proba: Matrix) -> float:
    """The largest R-hat of events whose probabilities the chains put at `proba[chain]`.

    The floor under the variance stops a difference between, say, 0.001 and 0.02 from counting.
    """
    if len(proba) < 2:
        return 1.0
    within = np.maximum((proba * (1 - proba)).mean(axis=0), 0.2)
    return float(np.sqrt(1 + (proba.var(axis=0, ddof=1) / within).max()))
