"""Cox's partial likelihood, with ties, weights, strata and delayed entry."""

from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar, NamedTuple

import numpy as np

from sivc._core.arrays import Integers, Vector
from sivc._core.families.base import Evaluation
from sivc._core.families.survival import Censored, period_coupling, period_edges
from sivc._jit import compiled


class RiskSets(NamedTuple):
    """The distinct event times, numbered by stratum and then by time."""

    first: Integers  # row i is at risk at the times from first[i] up to, not including, last[i]
    last: Integers
    deaths: Vector  # the row's weight if it has the event (at time last[i] - 1), else 0
    total_deaths: Vector  # at each time
    ties: Integers  # the events at each time for Efron's method, 1 for Breslow's
    stratum: Integers  # of each time


@dataclass(frozen=True)
class Cox(Censored):
    ties: str = "efron"
    strata: Integers | None = None  # codes from 0
    entry: Vector | None = None  # a row is at risk after this time

    has_intercept: ClassVar[bool] = False

    def evaluate(self, eta: Vector) -> Evaluation:
        sets = self.risk_sets
        # The floor keeps every risk set's total above 0.
        centred = np.maximum(eta - eta.max(), -600)
        risk = self.weights * np.exp(centred)
        cumulative, stop = np.empty(len(sets.ties) + 1), np.empty(len(eta))
        loss = accumulate_hazard(sets, risk, cumulative, stop) - sets.deaths @ centred
        start = cumulative[sets.first]
        expected = risk * (stop - start)
        coupling = period_coupling(risk, start, stop, cumulative[self._edges])
        return Evaluation(float(loss), sets.deaths - expected, expected, coupling)

    def baseline(self, eta: Vector) -> list[tuple[Vector, Vector]]:
        """Each stratum's event times, and the log of Breslow's cumulative hazard at eta = 0."""
        sets = self.risk_sets
        at_risk = risk_set_totals(sets, self.weights * np.exp(np.maximum(eta - eta.max(), -600)))
        times = np.empty(len(at_risk))
        times[sets.last[sets.deaths > 0] - 1] = self.time[sets.deaths > 0]
        hazard = sets.total_deaths / at_risk
        members = [sets.stratum == code for code in range(self._strata.max() + 1)]
        return [(times[own], np.log(np.cumsum(hazard[own])) - eta.max()) for own in members]

    @cached_property
    def risk_sets(self) -> RiskSets:
        entry = np.full(len(self.time), -np.inf) if self.entry is None else self.entry
        distinct, ranks = np.unique(np.concatenate([entry, self.time]), return_inverse=True)
        entered, left = ranks.reshape(2, -1) + self._strata * len(distinct)
        deaths = self.weights * self.event
        times, which, ties = np.unique(left[deaths > 0], return_inverse=True, return_counts=True)
        return RiskSets(
            first=np.searchsorted(times, entered, side="right"),
            last=np.searchsorted(times, left, side="right"),
            deaths=deaths,
            total_deaths=np.bincount(which, deaths[deaths > 0]).astype(float),
            ties=ties if self.ties == "efron" else np.ones_like(ties),
            stratum=times // len(distinct),
        )

    @property
    def _strata(self) -> Integers:
        return np.zeros(len(self.time), dtype=np.int64) if self.strata is None else self.strata

    @cached_property
    def _edges(self) -> Integers:
        stratum = self.risk_sets.stratum
        changes = np.flatnonzero(np.diff(stratum)) + 1
        # An edge at each change of stratum tightens the bound, unless there are very many.
        return np.union1d(period_edges(len(stratum)), changes[:: len(changes) // 24 + 1])


@compiled
def risk_set_totals(sets: RiskSets, risk: Vector) -> Vector:
    """The sum of `risk` over the rows at risk at each event time."""
    count = len(sets.ties)
    totals = np.zeros(count)
    for i in range(len(risk)):
        first, last = sets.first[i], sets.last[i]
        if first < last:
            totals[last - 1] += risk[i]
            if first > 0 and sets.stratum[first - 1] == sets.stratum[first]:
                totals[first - 1] -= risk[i]
    for k in range(count - 2, -1, -1):
        if sets.stratum[k] == sets.stratum[k + 1]:
            totals[k] += totals[k + 1]
    return totals


@compiled
def accumulate_hazard(sets: RiskSets, risk: Vector, cumulative: Vector, stop: Vector) -> float:
    """Return the sum over events of the log of the risk set's total.

    Fill `cumulative` with the hazard before each event time, and `stop` with the hazard up to each
    row's exit. Under Efron's method tied events leave their risk set gradually.
    """
    at_risk = risk_set_totals(sets, risk)
    dying = np.zeros(len(at_risk))
    for i in range(len(risk)):
        if sets.deaths[i] > 0:
            dying[sets.last[i] - 1] += risk[i]
    spared = np.zeros(len(at_risk))
    total = 0.0
    cumulative[0] = 0.0
    for k in range(len(at_risk)):
        share = sets.total_deaths[k] / sets.ties[k]
        hazard = 0.0
        for tie in range(sets.ties[k]):
            gone = tie / sets.ties[k]
            # With delayed entry the totals are differences, which rounding can make too small.
            remaining = max(at_risk[k], dying[k]) - gone * dying[k]
            total += share * np.log(remaining)
            hazard += share / remaining
            spared[k] += gone * share / remaining
        cumulative[k + 1] = cumulative[k] + hazard
    for i in range(len(risk)):
        stop[i] = cumulative[sets.last[i]]
        if sets.deaths[i] > 0:
            stop[i] -= spared[sets.last[i] - 1]
    return total
