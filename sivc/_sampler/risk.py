"""Cox's partial likelihood and its latent hazards, laid out for very many evaluations."""

from typing import NamedTuple

import numpy as np

from sivc._core.arrays import Integers, Vector
from sivc._core.compiled import subroutine
from sivc._core.families.cox import RiskSets
from sivc._sampler.vectors import F, Singles, exp


class Events(NamedTuple):
    """Each event time has two *slots*: for those who are censored after it, and for its deaths."""

    exits: np.ndarray  # each subject's slot; a spare last one for those who are never at risk
    late: np.ndarray  # rows of a subject and the slot of the last time before its entry
    continued: Vector  # for each time, 1 if the time before it is of the same stratum, else 0
    times: Integers  # of each event
    gone: Vector  # the share of its time's deaths that Efron's method has removed by then


def list_events(sets: RiskSets) -> Events:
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


class RiskSpace(NamedTuple):
    """Working space."""

    risks: Vector  # of each subject
    totals: Vector  # of each slot
    hazards: Vector

    @classmethod
    def of(cls, events: Events) -> "RiskSpace":
        return cls(np.empty(len(events.exits)), *np.empty((2, 2 * len(events.continued) + 1)))


@subroutine
def expect_events(
    events: Events, space: RiskSpace, eta: Singles, shift: Singles, jumps: Vector, expected: Singles
) -> float:
    """Fill in each subject's risk at `eta + shift` times the hazard that it was exposed to.

    Each event adds to the hazard its entry in `jumps` over its risk set's total. Returns the sum
    of the logarithms of those totals.
    """
    exits, risks, totals, hazards = events.exits, space.risks, space.totals, space.hazards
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
