"""Concordance and the Brier score of censored times, with weights, strata and delayed entry.

The conventions for ties and for the weights of censoring are scikit-survival's, except that the
Brier score weights an event by the censoring before its time.
"""

from collections.abc import Callable

import numpy as np

from sivc._core.arrays import Integers, Matrix, Vector
from sivc._core.concordance import concordant_pairs
from sivc._evaluation.observed import Observed

# The probabilities that some rows outlive some times: a row for each row, a column for each time.
Curves = Callable[[Integers, Vector], Matrix]

_BRIER_POINTS = 50
_ROWS_AT_ONCE = 250


def follow_up(train: Observed) -> Vector:
    """The times at which predictions are judged: the central 80 % of the training follow-up."""
    first, last = np.quantile(train.values, [0.1, 0.9])
    return np.linspace(first, last, _BRIER_POINTS)


def harrell_c(test: Observed, risk: Vector) -> float:
    """Harrell's concordance, over the pairs of one stratum that were at risk together."""
    return _concordance(test, risk, test.weights, test.weights)


def uno_c(train: Observed, test: Observed, risk: Vector, horizon: float) -> float:
    """Uno's concordance for events before `horizon`: pairs are weighted to undo the censoring."""
    uncensored = _uncensored_share(train)
    weights = test.weights if test.entry is None else test.weights * uncensored(test.entry)
    earlier = np.where(test.values < horizon, weights / uncensored(test.values) ** 2, 0.0)
    return _concordance(test, risk, weights, earlier)


def integrated_brier(train: Observed, test: Observed, curves: Curves, times: Vector) -> float:
    """The mean over `times` of the squared error of the predicted survival.

    With delayed entry, a row counts from its entry on, and with its survival given that it entered.
    """
    uncensored = _uncensored_share(train)
    errors, present = np.zeros(len(times)), np.zeros(len(times))
    blocks = 1 if test.entry is None else -(-len(test.values) // _ROWS_AT_ONCE)
    for rows in np.array_split(np.arange(len(test.values)), blocks):
        part, survival = test.take(rows), curves(rows, times)
        entered, weights = np.ones(survival.shape, dtype=bool), part.weights
        if part.entry is not None:
            entered = part.entry[:, None] < times
            at_entry = np.diag(curves(rows, np.maximum(part.entry, 0)))
            survival = np.minimum(survival / np.maximum(at_entry, 1e-300)[:, None], 1)
            weights = weights * uncensored(part.entry)
        alive = part.values[:, None] > times
        dead = ~alive & part.is_event[:, None]
        # An event is seen even if censoring falls at the same time.
        squared = dead * survival**2 / uncensored(np.nextafter(part.values, -np.inf))[:, None]
        squared += alive * (1 - survival) ** 2 / uncensored(times)
        errors += weights @ (entered * squared)
        present += part.weights @ entered
    scores, times = errors[present > 0] / present[present > 0], times[present > 0]
    if len(times) == 0 or np.ptp(times) == 0:
        return np.nan
    return float(np.average((scores[1:] + scores[:-1]) / 2, weights=np.diff(times)))


def _concordance(test: Observed, risk: Vector, weights: Vector, earlier: Vector) -> float:
    time, event, codes = test.values, test.is_event.astype(float), test.stratum_codes
    if test.entry is not None:
        # A row outlived only the events after its entry. A censored copy that leaves at the entry
        # and has the opposite weight takes back the others.
        time, event = np.append(time, test.entry), np.append(event, np.zeros(len(event)))
        weights = np.append(weights, -weights)
        risk, earlier, codes = np.tile(risk, 2), np.tile(earlier, 2), np.tile(codes, 2)
    counts = [
        concordant_pairs(time[own], event[own], risk[own], weights[own], earlier[own])
        for own in (codes == code for code in np.unique(codes))
    ]
    concordant, comparable = np.sum(counts, axis=0)
    return (
        float(concordant / comparable)
        if comparable > 1e-9 * earlier.max() * weights.max()
        else np.nan
    )


def _uncensored_share(train: Observed) -> Callable[[Vector], Vector]:
    """The Kaplan–Meier estimate of the probability of being uncensored after a time."""
    times, at = np.unique(train.values, return_inverse=True)
    leaving = np.bincount(at, train.weights)
    censored = np.bincount(at, train.weights * ~train.is_event)
    # An event comes before a censoring at the same time.
    at_risk = leaving[::-1].cumsum()[::-1] - (leaving - censored)
    if train.entry is not None:
        order = np.argsort(train.entry)
        waiting = np.append(train.weights[order][::-1].cumsum()[::-1], 0)
        at_risk -= waiting[np.searchsorted(train.entry[order], times)]
    # Where all who are at risk are censored, the estimate would fall to 0 and weigh nothing after.
    known = at_risk > censored + 1e-9 * train.weights.sum()
    shares = np.append(1, np.cumprod(1 - np.divide(censored, at_risk, 0 * censored, where=known)))
    return lambda points: shares[np.searchsorted(times, points, side="right")]
