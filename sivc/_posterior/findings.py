"""The posterior's probabilities, and the list of features that they support."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from sivc._core.arrays import Integers, Mask, Matrix, Vector
from sivc._sampler.chains.diagnostics import global_events
from sivc._sampler.chains.precision import SECTIONS, mean_error
from sivc._sampler.chains.run import Sample
from sivc._sampler.parts.effects.conditional import CONSTANT, CURVED, VARYING, ZERO
from sivc._sampler.spec import Spec


class Rival(NamedTuple):
    """A clinical variable's or the noise's departure, which could pass for a varying effect."""

    finding: str
    place: int | None  # among the linear columns without an intercept, and then the index's
    proba: float
    error: float


@dataclass(frozen=True)
class Findings:
    proba: Matrix  # feature × zero, constant (straight or curved) and varying
    curved: Vector  # for each feature
    by_variable: Matrix  # feature × index variable: that its effect changes with the variable
    background_by_variable: Vector
    any_effect: float
    any_varying: float
    in_index: Vector
    rivals: list[Rival]
    errors: dict[str, Matrix]  # the Monte Carlo errors of some of those, by the fields' names


def gather_findings(spec: Spec, sample: Sample) -> Findings:
    model, draws, first = sample.model, sample.draws, sample.model.terms.main + 1
    own = sample.proba[first:]
    has_effect, varies = global_events(model, draws).T
    # A share of draws is the rougher estimate, and must not fall below that of any one feature.
    any_varying = float(own[:, VARYING].max(initial=varies.mean()))
    something = float(has_effect.mean())
    something = max((1 - own[:, ZERO]).max(initial=something), any_varying) if len(own) else 0.0
    # As if the prior odds were even, which they are with a background.
    nothing = model.sparsity.nothing_proba
    any_effect = something * nothing / (something * nothing + (1 - something) * (1 - nothing))
    in_index = 1.0 * (draws.direction.beta != 0)
    in_background = 1.0 * (draws.modifiers.background == 1 + np.arange(len(spec.variables)))
    shares, share_errors = _shares_of_variables(spec, sample)
    varying, errors = own[:, [VARYING]], sample.errors[first:]
    # The error of a probability whose odds are rescaled.
    stretch = nothing * (1 - nothing) / (something * nothing + (1 - something) * (1 - nothing)) ** 2
    return Findings(
        proba=np.column_stack([own[:, ZERO], own[:, CONSTANT] + own[:, CURVED], own[:, VARYING]]),
        curved=own[:, CURVED],
        by_variable=varying * shares,
        background_by_variable=in_background.mean(axis=0),
        any_effect=float(any_effect),
        any_varying=any_varying,
        in_index=in_index.mean(axis=0),
        rivals=_rivals(sample),
        errors={
            "any_effect": stretch * mean_error(has_effect),
            "any_varying": mean_error(varies),
            "nonzero": errors[:, ZERO],
            "varying": errors[:, VARYING],
            "curved": errors[:, CURVED],
            "by_variable": np.hypot(varying * share_errors, errors[:, [VARYING]] * shares),
            "background_by_variable": mean_error(in_background),
            "in_index": mean_error(in_index),
        },
    )


def _rivals(sample: Sample) -> list[Rival]:
    model, noise, rivals = sample.model, sample.draws.noise, []
    for finding, state in ("curved", CURVED), ("interaction", VARYING):
        for term in range(model.terms.linear, model.terms.main):
            place = int(sample.back.sources[term]) - model.outcome.has_intercept
            rivals.append(
                Rival(finding, place, sample.proba[term, state], sample.errors[term, state])
            )
    for place in np.unique(model.noise.sources).tolist():
        acts = np.where(noise.effects[:, model.noise.sources == place].any(axis=1), 1.0, 0.0)
        rivals.append(Rival("uneven noise", place, acts.mean(), float(mean_error(acts))))
    heavy = 1.0 * (noise.tail[:, 0] > 0)
    return [*rivals, Rival("heavy tails", None, heavy.mean(), float(mean_error(heavy)))]


def _shares_of_variables(spec: Spec, sample: Sample) -> tuple[Matrix, Matrix]:
    """Feature × variable: that the effect changes with it, if it varies; and the errors of that.

    An effect that takes the index changes with each variable in the index. A feature that is never
    drawn as varying has the shares of the others.
    """
    trace, terms, count = sample.trace, sample.model.terms, len(spec.variables)
    betas, width = sample.draws.direction.beta, len(terms.orders)
    rows = (trace.terms > terms.main) & ((trace.routes > 0) | trace.effects[:, 1:width].any(axis=1))
    in_index = np.zeros((len(betas), count), dtype=bool)
    for at, own in enumerate(spec.variables):
        in_index[:, at] = betas[:, own].any(axis=1)
    draws, routes = trace.draw_of_row[rows], trace.routes[rows, None]
    changes = np.where(routes > 0, routes == 1 + np.arange(count), in_index[draws])
    usual = changes.mean(axis=0) if len(changes) else in_index.mean(axis=0)
    shares, errors = (
        np.tile(usual, (len(terms.features), 1)),
        np.zeros((len(terms.features), count)),
    )

    features, place = np.unique(trace.terms[rows] - terms.main - 1, return_inverse=True)
    sums = np.zeros((SECTIONS, len(features), 1 + count))
    np.add.at(sums, (draws * SECTIONS // len(betas), place), np.insert(changes, 0, 1, axis=1))
    totals = sums.sum(axis=0)
    shares[features] = totals[:, 1:] / totals[:, :1]
    misses = sums[..., 1:] - sums[..., :1] * shares[features]
    errors[features] = np.sqrt((misses**2).sum(axis=0) * SECTIONS / (SECTIONS - 1)) / totals[:, :1]
    return shares, errors


def effect_kinds(proba: Matrix, fdr: float) -> Integers:
    """The state to report for each feature.

    The varying ones are chosen first. The whole list starts with them and grows as far as it can,
    so that both have a mean probability of a mistake of at most `fdr`.
    """
    varying = select(1 - proba[:, VARYING], fdr)
    nonzero = select(proba[:, ZERO], fdr, first=varying)
    return np.where(varying, VARYING, np.where(nonzero, CONSTANT, ZERO))


def select(mistake: Vector, fdr: float, first: Mask | None = None) -> Mask:
    """The largest set that holds `first`, with a mean probability of a mistake within `fdr`.

    Sure entries leave room for doubtful ones, but never for one that is probably a mistake.
    """
    order = np.argsort(mistake if first is None else np.where(first, -1, mistake), kind="stable")
    running = np.cumsum(mistake[order]) / np.arange(1, len(order) + 1)
    within = np.flatnonzero((running <= fdr) & (mistake[order] < 0.5))
    selected = np.zeros(len(mistake), dtype=bool)
    selected[order[: within.max(initial=-1) + 1]] = True
    return selected
