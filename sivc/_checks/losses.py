"""Whether the samples that were dropped differ plainly from those that were kept."""

import numpy as np
import pandas as pd

from sivc._core.arrays import Mask, Vector
from sivc._messages import quoted

# A difference is plain when it is large (in standard deviations) and far beyond chance.
LARGE_IN_OUTCOME, LARGE = 0.5, 0.8
_BEYOND_CHANCE = 4.0  # standard errors
_FEWEST_LOST = 0.03


def difference(values: Vector, kept: Mask, lost: Mask, large: float) -> tuple[float, float] | None:
    """The means of the kept and the lost, if they differ plainly. NaN is passed over."""
    ours, theirs = (values[rows & np.isfinite(values)] for rows in (kept, lost))
    if len(theirs) < max(5, _FEWEST_LOST * len(ours)) or not len(ours):
        return None
    # Ranks keep a skewed column's few extreme values from deciding it.
    ranks = pd.Series(np.concatenate([ours, theirs])).rank().to_numpy()
    if not np.ptp(ranks):
        return None
    size = abs(ranks[: len(ours)].mean() - ranks[len(ours) :].mean()) / ranks.std()
    error = np.sqrt(1 / len(ours) + 1 / len(theirs))
    plain = size > large and size > _BEYOND_CHANCE * error
    return (float(ours.mean()), float(theirs.mean())) if plain else None


def category_difference(labels: pd.Series, kept: Mask, lost: Mask, large: float) -> str | None:
    """A category whose share differs plainly between the kept and the lost, in words."""
    for label in labels[lost].value_counts().index[:25]:
        indicator = np.where(labels.isna(), np.nan, labels == label)
        if shares := difference(indicator, kept, lost, large):
            return f"{quoted(label)} in {shares[1]:.0%} of them and {shares[0]:.0%} of the rest"
    return None


def peers(groupings: list[pd.Series], kept: Mask, lost: Mask) -> Mask:
    """The lost samples that belong with the kept ones.

    A table of many cohorts is often joined to the features of one. Those of the other cohorts are
    then not lost, only not asked for. A grouping that sets most of them apart shows this.
    """
    best = lost
    for labels in groupings:
        alike = lost & labels.isin(labels[kept]).to_numpy()
        if labels.nunique() > 2 and alike.sum() < min(best.sum(), lost.sum() / 2):
            best = alike
    return best
