"""Summing up the background's draws, which are too many to keep."""

import numpy as np

from sivc._core.arrays import Integers, Matrix
from sivc._posterior.draws import BackgroundDraws
from sivc._sampler.chains.run import Sample

# The axes, of each data type, along which a fit keeps the draws of its background.
KEPT_AXES = 16
# It keeps the very draws for the features with the largest means, and for those that have an effect
# of their own in this share of the draws: the two parts of an effect then stand in for each other.
FOLLOWED, FOLLOWED_SHARE = 32, 0.02


def describe_background(
    sample: Sample, chosen: Integers, rows: tuple[Integers, Integers], rng: np.random.Generator
) -> BackgroundDraws | None:
    """`rows` pairs places among the `chosen` draws with features."""
    drawn, back, features = sample.draws.background, sample.back, sample.model.terms.main + 1
    origins, units = back.means[features:], back.units[features:]
    if not drawn.variances.any():
        return None
    mean, rest = in_features(sample, drawn.values.mean(axis=0)[None])[0], np.zeros(len(units))
    followed = np.bincount(rows[1], minlength=len(units)) >= FOLLOWED_SHARE * len(chosen)
    followed[np.argsort(-np.abs(mean * units))[:FOLLOWED]] = True
    needed = np.union1d(np.flatnonzero(followed), rows[1])
    exact, all_axes, scores = np.zeros((len(chosen), len(needed))), [], []
    kinds = np.split(drawn.values, sample.model.background.bounds[1:-1], axis=1)
    for own, values, variances in zip(sample.components, kinds, drawn.variances.T, strict=True):
        count, size = own.axes.shape
        scale = back.outcome_unit / np.sqrt(size)
        # Along the axes that are no component, an effect is as uncertain as under the prior.
        draws, variances, kept = scale * values, scale**2 * variances, min(KEPT_AXES, count)
        others = draws[:, kept:].var(axis=0).sum() + (size - count) * variances.mean()
        rest[own.members] = others / max(size - kept, 1)
        all_axes.append(np.zeros((kept, len(units))))
        all_axes[-1][:, own.members] = own.rotation[:kept].astype(np.float32) @ own.axes
        scores.append((draws[chosen] - draws.mean(axis=0))[:, :kept])

        mine = np.isin(needed, own.members)
        loadings = own.axes[:, np.searchsorted(own.members, needed[mine])]
        unseen = np.outer(variances[chosen], np.maximum(1 - (loadings**2).sum(axis=0), 0))
        noise = np.sqrt(unseen) * rng.standard_normal(unseen.shape) * (size > count)
        exact[:, mine] = (draws[chosen] @ own.rotation).astype(np.float32) @ loadings + noise
        # A draw without a background has none, though the draws were moved to a better mean.
        exact[np.ix_(variances[chosen] == 0, mine)] = 0
    # Six decimals halve a saved model's size.
    exact = exact.round(6) / units[needed]
    return BackgroundDraws(
        mean=mean,
        origins=origins,
        units=units,
        axes=np.vstack(all_axes).round(6),
        scores=np.hstack(scores),
        rest=rest,
        in_rows=exact[rows[0], np.searchsorted(needed, rows[1])],
        followed=np.flatnonzero(followed),
        exact=exact[:, followed[needed]],
    )


def in_features(sample: Sample, values: Matrix) -> Matrix:
    """Rows of the components' coefficients, as effects per unit of the problem's features."""
    units = sample.back.units[sample.model.terms.main + 1 :]
    effects = np.zeros((len(values), len(units)))
    kinds = np.split(values, sample.model.background.bounds[1:-1], axis=1)
    for own, some in zip(sample.components, kinds, strict=False):
        scale = sample.back.outcome_unit / np.sqrt(len(own.members))
        effects[:, own.members] = (scale * some @ own.rotation).astype(np.float32) @ own.axes
    return effects / units
