"""A survival time, by Cox's partial likelihood.

That is a product of terms 1/S, where S is a risk set's total, and 1/S is the integral of exp(-hS)
over a hazard h > 0. Given the hazards it is therefore a Poisson likelihood, and a subject's weight
is its expected number of events at the η where they were drawn. That holds for Efron's ties, strata
and delayed entry alike.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from sivc._core.arrays import Integers, Vector
from sivc._core.families import Cox, Family
from sivc._core.families.cox import RiskSets
from sivc._jit import subroutine
from sivc._sampler.vectors import F, Singles, clear, copy, exp, singles

if TYPE_CHECKING:
    from sivc._sampler.outcomes import Outcome, Point

FAMILY = Cox


def observed(family: Cox) -> Vector:
    return family.risk_sets.deaths


def information(y: Vector) -> float:
    return y.sum()


def curvature(y: Singles, residual: Singles, weight: Singles) -> Singles:
    return y - residual


class Events(NamedTuple):
    """Each event time has two *slots*: for those who are censored after it, and for its deaths."""

    exits: np.ndarray  # each subject's slot; a spare last one for those who are never at risk
    late: np.ndarray  # rows of a subject and the slot of the last time before its entry
    continued: Vector  # for each time, 1 if the time before it is of the same stratum, else 0
    times: Integers  # of each event
    gone: Vector  # the share of its time's deaths that Efron's method has removed by then


def list_events(family: Family) -> Events:
    """Another outcome has none."""
    none, nothing = np.empty(0, dtype=np.int64), np.empty(0)
    empty = RiskSets(none, none, nothing, nothing, none, none)
    sets = family.risk_sets if isinstance(family, Cox) else empty
    count, deaths = len(sets.ties), sets.total_deaths.astype(np.int64)
    continued = np.append(False, np.diff(sets.stratum) == 0)[:count]
    at_risk = sets.first < sets.last
    exits = np.where(at_risk, 2 * (sets.last - 1) + (sets.deaths > 0), 2 * count)
    late = np.flatnonzero(at_risk & np.append(continued, False)[sets.first])
    times = np.repeat(np.arange(count), deaths)
    ranks = np.arange(len(times)) - (deaths.cumsum() - deaths)[times]
    return Events(
        exits=exits.astype(np.uint32),
        late=np.column_stack([late, 2 * (sets.first[late] - 1)]).astype(np.uint32),
        continued=continued.astype(float),
        times=times,
        gone=np.where(sets.ties[times] > 1, ranks / deaths[times], 0.0),
    )


class Hazards(NamedTuple):
    """The latent hazards, each as a multiple of 1/S, and scratch space for the sums over them."""

    drawn: Vector  # for each event
    expected: Vector  # ones
    anchor: Singles  # the η at which they were drawn
    risks: Vector  # of each subject
    totals: Vector  # of each slot
    cumulative: Vector

    @classmethod
    def of(cls, events: Events) -> Hazards:
        n, slots = len(events.exits), 2 * len(events.continued) + 1
        drawn, expected = np.ones((2, len(events.times)))
        return cls(drawn, expected, singles(n), np.empty(n), np.empty(slots), np.empty(slots))


@subroutine
def log_likelihood(outcome: Outcome, point: Point) -> float:
    y, eta, shift, weight = outcome.y, point.eta, point.shift, point.weight
    residual, anchor = point.shifted_residual, point.hazards.anchor
    # Taken from the anchor, the sum stays small enough for single precision.
    total = F(0)
    for i in range(len(y)):
        change = eta[i] + shift[i] - anchor[i]
        expected = weight[i] * exp(change)
        residual[i] = y[i] - expected
        total += y[i] * change + (weight[i] - expected)
    return np.float64(total)


@subroutine
def marginal_log_likelihood(outcome: Outcome, point: Point) -> float:
    y, eta, shift, residual = outcome.y, point.eta, point.shift, point.shifted_residual
    total = -_expect_events(outcome.events, point, point.hazards.expected, residual)
    for i in range(len(y)):
        residual[i] = y[i] - residual[i]
        total += y[i] * (eta[i] + shift[i])
    return total


@subroutine
def draw_latent(outcome: Outcome, point: Point, rng: np.random.Generator) -> None:
    drawn, n = point.hazards.drawn, len(outcome.y)
    for event in range(len(drawn)):
        drawn[event] = rng.standard_exponential()
    clear(n, point.shift)
    _expect_events(outcome.events, point, drawn, point.weight)
    copy(n, point.eta, point.hazards.anchor)


@subroutine
def _expect_events(events: Events, point: Point, jumps: Vector, expected: Singles) -> float:
    """Fill in each subject's risk at the shifted η times the hazard that it was exposed to.

    Each event adds to the hazard its entry in `jumps` over its risk set's total. Returns the sum
    of the logarithms of those totals.
    """
    exits, eta, shift = events.exits, point.eta, point.shift
    risks, totals, hazards = point.hazards.risks, point.hazards.totals, point.hazards.cumulative
    for i in range(len(exits)):
        # A fourth root keeps an η of up to 348 within single precision.
        root = np.float64(exp(F(0.25) * (eta[i] + shift[i])))
        risks[i] = (root * root) * (root * root)
    for slot in range(len(totals)):
        totals[slot] = hazards[slot] = 0.0
    for i in range(len(exits)):
        totals[exits[i]] += risks[i]
    for row in range(len(events.late)):
        totals[events.late[row, 1]] -= risks[events.late[row, 0]]
    later = 0.0
    for time in range(len(events.continued) - 1, -1, -1):
        # With delayed entry the totals are differences, which rounding can make too small.
        totals[2 * time] = max(totals[2 * time] + later, 0.0) + totals[2 * time + 1]
        later = totals[2 * time] * events.continued[time]

    total, product, hazard, spared, previous = 0.0, 1.0, 0.0, 0.0, -1
    for event in range(len(events.times)):
        time, gone = events.times[event], events.gone[event]
        if time != previous:
            hazard, spared, previous = hazard * events.continued[time], 0.0, time
        remaining = totals[2 * time] - gone * totals[2 * time + 1]
        jump = jumps[event] / remaining
        hazard, spared = hazard + jump, spared + gone * jump
        hazards[2 * time], hazards[2 * time + 1] = hazard, hazard - spared
        # One logarithm serves as many factors as a number can hold.
        product *= remaining
        if not 1e-140 < product < 1e140:
            total, product = total + np.log(product), 1.0
    for i in range(len(exits)):
        expected[i] = risks[i] * hazards[exits[i]]
    for row in range(len(events.late)):
        i, before = events.late[row, 0], hazards[events.late[row, 1]]
        expected[i] = risks[i] * (hazards[exits[i]] - before)
    return total + np.log(product)
