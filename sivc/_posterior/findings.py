"""The posterior's probabilities, and the list of features that they support."""

from dataclasses import dataclass

import numpy as np

from sivc._core.arrays import Integers, Mask, Matrix, Vector
from sivc._sampler.chains.run import Sample
from sivc._sampler.parts.effects.conditional import CONSTANT, CURVED, VARYING, ZERO


@dataclass(frozen=True)
class Findings:
    proba: Matrix  # feature × zero, constant (straight or curved) and varying
    curved: Vector  # for each feature
    any_effect: float
    any_varying: float
    in_index: Vector
    curved_linear: dict[int, float]  # by place among the problem's linear columns
    uneven_noise: dict[int, float]  # by the places in `Noise.sources`
    heavy_tails: float  # 0 unless the data chose


def gather_findings(sample: Sample) -> Findings:
    model, draws, counts = sample.model, sample.draws, sample.draws.sparsity.counts
    own, curvable = (
        sample.proba[model.terms.main + 1 :],
        slice(model.terms.linear, model.terms.main),
    )
    # A share of draws is the rougher estimate, and must not fall below that of any one feature.
    any_varying = float(own[:, VARYING].max(initial=np.mean(counts[:, VARYING] > 0)))
    something = float(
        np.mean((counts[:, ZERO] < len(own)) | draws.background.variances.any(axis=1))
    )
    something = max((1 - own[:, ZERO]).max(initial=something), any_varying) if len(own) else 0.0
    # As if the prior odds were even, which they are with a background.
    nothing = model.sparsity.nothing_proba
    any_effect = something * nothing / (something * nothing + (1 - something) * (1 - nothing))
    sources, curved = sample.back.sources[curvable], sample.proba[curvable, CURVED]
    in_noise = draws.noise.effects != 0
    return Findings(
        proba=np.column_stack([own[:, ZERO], own[:, CONSTANT] + own[:, CURVED], own[:, VARYING]]),
        curved=own[:, CURVED],
        any_effect=float(any_effect),
        any_varying=any_varying,
        in_index=np.mean(draws.direction.beta != 0, axis=0),
        curved_linear=dict(zip(sources.tolist(), curved.tolist(), strict=True)),
        uneven_noise={
            source: float(in_noise[:, model.noise.sources == source].any(axis=1).mean())
            for source in np.unique(model.noise.sources).tolist()
        },
        heavy_tails=float(np.mean(draws.noise.tail > 0)),
    )


def effect_kinds(proba: Matrix, fdr: float) -> Integers:
    """The state to report for each feature.

    The varying ones are chosen first. The whole list starts with them and grows as far as it can,
    so that both have a mean probability of a mistake of at most `fdr`.
    """
    varying = select(1 - proba[:, VARYING], fdr)
    nonzero = select(proba[:, ZERO], fdr, first=varying)
    return np.where(varying, VARYING, np.where(nonzero, CONSTANT, ZERO))


def select(mistake: Vector, fdr: float, first: Mask | None = None) -> Mask:
    """The largest set that holds `first`, with a mean probability of a mistake within `fdr`."""
    order = np.argsort(mistake if first is None else np.where(first, -1, mistake), kind="stable")
    running = np.cumsum(mistake[order]) / np.arange(1, len(order) + 1)
    within = np.flatnonzero((running <= fdr) & (mistake[order] < 1))
    selected = np.zeros(len(mistake), dtype=bool)
    selected[order[: within.max(initial=-1) + 1]] = True
    return selected
