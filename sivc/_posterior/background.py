"""Summing up the background's draws, which are too many to keep."""

import numpy as np

from sivc._core.arrays import Integers
from sivc._posterior.draws import BackgroundDraws
from sivc._sampler.chains.run import Sample

# The axes, of each data type, along which a fit keeps the draws of its background.
KEPT_AXES = 16


def describe_background(
    sample: Sample, chosen: Integers, rows: tuple[Integers, Integers], rng: np.random.Generator
) -> BackgroundDraws | None:
    """`rows` pairs places among the `chosen` draws with features."""
    drawn, back, features = sample.draws.background, sample.back, sample.model.terms.main + 1
    origins, units = back.means[features:], back.units[features:]
    if not drawn.variances.any():
        return None
    mean, rest, in_rows = np.zeros(len(units)), np.zeros(len(units)), np.zeros(len(rows[0]))
    all_axes, scores, first = [], [], 0
    for own, variances in zip(sample.components, drawn.variances.T, strict=True):
        count, size = own.axes.shape
        scale = back.outcome_unit / np.sqrt(size)
        draws, first = scale * drawn.values[:, first : first + count], first + count
        # Along the axes that are no component, an effect is as uncertain as under the prior.
        variances = scale**2 * variances
        centre = draws.mean(axis=0)
        mean[own.members] = (centre @ own.rotation).astype(np.float32) @ own.axes
        kept = min(KEPT_AXES, count)
        others = draws[:, kept:].var(axis=0).sum() + (size - count) * variances.mean()
        rest[own.members] = others / max(size - kept, 1)
        all_axes.append(np.zeros((kept, len(units))))
        all_axes[-1][:, own.members] = own.rotation[:kept].astype(np.float32) @ own.axes
        scores.append((draws[chosen] - centre)[:, :kept])

        mine = np.isin(rows[1], own.members)
        draw, loadings = rows[0][mine], own.axes.T[np.searchsorted(own.members, rows[1][mine])]
        unseen = variances[chosen][draw] * np.maximum(1 - (loadings**2).sum(axis=1), 0)
        in_rows[mine] = np.einsum("rk,rk->r", (draws[chosen] @ own.rotation)[draw], loadings)
        in_rows[mine] += np.sqrt(unseen) * rng.standard_normal(len(draw)) * (size > count)
    # Six decimals halve a saved model's size.
    axes = np.vstack(all_axes).round(6)
    in_rows /= units[rows[1]]
    return BackgroundDraws(mean / units, origins, units, axes, np.hstack(scores), rest, in_rows)
