"""Whether predictions come true: what was observed in groups of similar predictions."""

from collections.abc import Callable, Mapping

import numpy as np
from matplotlib.axes import Axes
from scipy.special import ndtri

from sivc._core.arrays import Mask, Vector
from sivc._plots.common import BLUE, GREY, RED
from sivc._plots.risk_groups import FollowedPatients, equal_groups

Estimate = tuple[float, float, float]  # a value, and the ends of its interval
_GROUPS = 5


def draw_calibration(
    ax: Axes,
    predictions: Mapping[str, Vector],
    weights: Vector,
    observe: Callable[[Mask], Estimate],
    what: str,
) -> Axes:
    """For each of one or two models, plot what `observe` gives in each fifth of its predictions."""
    for (label, predicted), colour in zip(predictions.items(), (BLUE, RED), strict=False):
        groups = [rows for rows in equal_groups(predicted, _GROUPS) if weights[rows].any()]
        means = [np.average(predicted[rows], weights=weights[rows]) for rows in groups]
        values, lower, upper = np.transpose([observe(rows) for rows in groups])
        ax.plot(means, values, "o-", color=colour, markersize=4, linewidth=1.2, label=label)
        ax.vlines(means, lower, upper, color=colour, linewidth=1, alpha=0.6)
    ends = (*ax.get_xlim(), *ax.get_ylim())
    ax.set(xlim=(min(ends), max(ends)), ylim=(min(ends), max(ends)), title="Calibration (held out)")
    ax.axline((ends[0], ends[0]), slope=1, color=GREY, linewidth=0.8)
    ax.set_xlabel(f"Predicted {what}", parse_math=False)
    ax.set_ylabel(f"Observed {what}", parse_math=False)
    ax.legend(fontsize="small", frameon=False, loc="upper left")
    return ax


def observed_mean(y: Vector, weights: Vector, level: float) -> Estimate:
    mean = float(np.average(y, weights=weights))
    variance = np.average((y - mean) ** 2, weights=weights) / max(weights.sum() - 1, 1)
    reach = ndtri(0.5 + level / 2) * np.sqrt(variance)
    return mean, mean - reach, mean + reach


def observed_share(y: Vector, weights: Vector, level: float) -> Estimate:
    """With Wilson's interval."""
    share = float(np.average(y, weights=weights))
    size, z = weights.sum(), ndtri(0.5 + level / 2)
    centre = (share * size + z**2 / 2) / (size + z**2)
    reach = z * np.sqrt(share * (1 - share) * size + z**2 / 4) / (size + z**2)
    return share, centre - reach, centre + reach


def observed_risk(follow_up: FollowedPatients, time: float, level: float) -> Estimate:
    """One minus Kaplan and Meier's estimate, with Greenwood's interval on the log-log scale."""
    times, curve, variances = follow_up.kaplan_meier()
    at = np.searchsorted(times, time, side="right") - 1
    if not 0 < curve[at] < 1:
        return 1 - curve[at], np.nan, np.nan
    power = np.exp(ndtri(0.5 + level / 2) * np.sqrt(variances[at]) / np.log(curve[at]))
    return 1 - curve[at], 1 - curve[at] ** power, 1 - curve[at] ** (1 / power)
