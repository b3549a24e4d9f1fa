"""Sets of correlated features, one or more of which has an effect.

The idea is that of the credible sets of Wang, Sarkar, Carbonetto and Stephens (2020). Here a set's
probability is the share of the draws in which any of its features is not zero.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from sivc._core.arrays import Integers, Matrix
from sivc._sampler.chains.run import Sample

LEAST_CORRELATION = 0.5  # between any two features of a set, in size
IDENTICAL = 0.9999
MOST_DRAWS = 2000
MOST_LEADS = 300
# Features that cannot reach this probability together with their neighbours are forgotten.
LEAST_LEVEL = 0.25


class EffectSet(NamedTuple):
    features: Integers  # the likeliest first
    proba: float
    min_correlation: float


@dataclass(frozen=True)
class Inclusions:
    """Which features are not zero in which draws. Identical features count as one *group*."""

    count: int  # of draws
    draws: Integers  # with `groups`, a row for each group in each draw where it is not zero
    groups: Integers
    features: Integers  # with `owners`, the features of each group
    owners: Integers
    correlations: Matrix  # between the groups, in size; 0 where too small to matter

    def sets(self, level: float) -> list[EffectSet]:
        """Disjoint sets that reach `level`, each grown from its likeliest group."""
        present = np.zeros((len(self.correlations), self.count), dtype=bool)
        present[self.groups, self.draws] = True
        chances, free, found = present.mean(axis=1), np.ones(len(present), dtype=bool), []
        for lead in np.argsort(-chances, kind="stable"):
            if not free[lead]:
                continue
            members, covered = [lead], present[lead].copy()
            allowed = free & (self.correlations[lead] >= LEAST_CORRELATION)
            while covered.mean() < level:
                # A rival for the same effect is in use when the members are not. A feature with
                # an effect of its own is in use regardless, and belongs in another set.
                candidates = np.flatnonzero(allowed)
                without = present[candidates][:, ~covered].mean(axis=1)
                rivalry = without - chances[candidates]
                if not rivalry.max(initial=0) > 0:
                    break
                members.append(candidates[rivalry.argmax()])
                covered |= present[members[-1]]
                allowed &= self.correlations[members[-1]] >= LEAST_CORRELATION
            if covered.mean() >= level:
                free[members] = False
                features = np.concatenate([self.features[self.owners == own] for own in members])
                least = self.correlations[np.ix_(members, members)].min()
                found.append(EffectSet(features, float(covered.mean()), float(least)))
        return found


def gather_inclusions(sample: Sample) -> Inclusions:
    trace, terms = sample.trace, sample.model.terms
    first, total = terms.main + 1, len(trace.sizes)
    chosen = np.unique(np.linspace(0, total - 1, MOST_DRAWS).astype(np.int64))
    rows = (trace.terms >= first) & np.isin(trace.draw_of_row, chosen)
    draws, drawn = np.searchsorted(chosen, trace.draw_of_row[rows]), trace.terms[rows] - first
    chances = np.bincount(drawn, minlength=len(terms.features)) / len(chosen)
    leads = np.argsort(-chances, kind="stable")[: min(np.count_nonzero(chances), MOST_LEADS)]
    correlations = np.abs(sample.correlations.rows(leads))

    owners = np.full(len(terms.features), -1)
    kept: list[int] = []
    for at, (lead, row) in enumerate(zip(leads, correlations, strict=True)):
        if owners[lead] < 0 and chances @ (row >= LEAST_CORRELATION) >= LEAST_LEVEL:
            owners[(row >= IDENTICAL) & (owners < 0)] = owners[lead] = len(kept)
            kept.append(at)
    between = correlations[kept][:, leads[kept]].round(4)
    np.fill_diagonal(between, 1.0)
    features, rows = np.flatnonzero(owners >= 0), owners[drawn] >= 0
    return Inclusions(
        len(chosen),
        draws[rows],
        owners[drawn[rows]],
        features,
        owners[features],
        np.where(between >= LEAST_CORRELATION, between, 0.0),
    )
