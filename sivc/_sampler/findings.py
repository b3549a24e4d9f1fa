"""The posterior's probabilities, and the list of features that they support."""

from dataclasses import dataclass

import numpy as np

from sivc._core.arrays import Integers, Mask, Matrix, Vector
from sivc._sampler.conditional import CONSTANT, CURVED, VARYING, ZERO
from sivc._sampler.model import JointModel
from sivc._sampler.setup import Standardization
from sivc._sampler.trace import Trace


@dataclass(frozen=True)
class Findings:
    proba: Matrix  # feature × zero, constant (straight or curved) and varying
    curved: Vector  # for each feature
    any_effect: float
    any_varying: float
    in_index: Vector
    curved_linear: dict[int, float]  # by place among the problem's linear columns
    uneven_noise: dict[int, float]  # by place among `clinical_columns`
    heavy_tails: float  # 0 unless the data chose


def gather_findings(
    model: JointModel, back: Standardization, trace: Trace, proba: Matrix
) -> Findings:
    own = proba[model.main + 1 :]
    # A share of draws is the rougher estimate, and must not fall below that of any one feature.
    any_varying = float(own[:, VARYING].max(initial=np.mean(trace.varying > 0)))
    something = float(np.mean((trace.nonzero > 0) | trace.background_variances.any(axis=1)))
    something = max((1 - own[:, ZERO]).max(initial=something), any_varying) if len(own) else 0.0
    # As if the prior odds were even, which they are with a background.
    nothing = model.prior.regimes.nothing_proba
    any_effect = something * nothing / (something * nothing + (1 - something) * (1 - nothing))
    curved = proba[model.linear : model.main, CURVED]
    in_noise = trace.noise_effects != 0
    return Findings(
        proba=np.column_stack([own[:, ZERO], own[:, CONSTANT] + own[:, CURVED], own[:, VARYING]]),
        curved=own[:, CURVED],
        any_effect=float(any_effect),
        any_varying=any_varying,
        in_index=np.mean(trace.directions != 0, axis=0),
        curved_linear=dict(zip(back.sources.tolist(), curved.tolist(), strict=False)),
        uneven_noise={
            source: float(in_noise[:, back.noise_sources == source].any(axis=1).mean())
            for source in np.unique(back.noise_sources).tolist()
        },
        heavy_tails=float(np.mean(trace.tail > 0)),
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
