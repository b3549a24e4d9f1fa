"""Values and whole samples that lie far from the rest, and features that were never logged."""

import numpy as np
import pandas as pd

from sivc._checks.scales import five_numbers
from sivc._core.arrays import Mask, Matrix

_MOST_EXAMINED = 500


def unusual_values(values: pd.Series) -> list[tuple[pd.Series, str]]:
    """The outlying values of an outcome or a clinical variable, in groups with a likely cause."""
    lower, median, upper = values.quantile([0.25, 0.5, 0.75])
    spread = upper - lower
    if spread == 0:
        return []
    distance = np.maximum(lower - values, values - upper) / spread
    low = (distance > 1.5) & (values < median / 10) & (values.min() >= 0)
    zero = low & (values == 0) & (values[values > 0].min() > spread) & (values.nunique() > 10)
    tiny = low & (values > 0)
    far = (distance > 4) | _beyond_a_gap(values)
    groups = [
        (values[zero], "If 0 marks a gap, leave those cells empty."),
        (values[tiny], "They may be in another unit; they were used as they are."),
        (values[far & ~tiny & ~zero], "Such values weigh heavily, so check them."),
    ]
    return [(own, cause) for own, cause in groups if len(own)]


def _beyond_a_gap(values: pd.Series) -> pd.Series:
    """A few values such as -3 among ages, or 8 among stages of 1 to 4."""
    distinct = np.unique(values)
    positive = distinct[distinct > 0]
    found = pd.Series(False, values.index)
    if len(positive) > 2 and 0 not in distinct:
        found |= (values < 0) & (positive[0] - values > np.ptp(positive) / 2 + 1)
        found &= found.sum() == (values < 0).sum()
    if 2 < len(distinct) <= 10 and not np.any(distinct % 1):
        found |= values - distinct[-2] > distinct[-2] - distinct[0] + 0.5
    return found & (found.mean() < 0.1)


def beyond_the_tail(values: pd.Series) -> list[tuple[pd.Series, str]]:
    """The few values of a time or a count that are at least ten times all the others."""
    ordered = np.sort(values[values > 0].to_numpy())
    if len(ordered) < 10:
        return []
    # Where the values span orders of magnitude, large steps in the tail are natural.
    lower, upper = np.quantile(ordered, [0.25, 0.75])
    top = ordered[-(len(ordered) // 10 + 2) :]
    jumps = np.flatnonzero(top[1:] > max(10, 2 * upper / lower) * top[:-1])
    return [
        (values[values > top[at]], "They may mark gaps, or be in another unit.") for at in jumps[:1]
    ]


def two_scales(values: pd.Series) -> tuple[float, float] | None:
    """The two sides of a wide gap in the middle of a measurement, as between years and days."""
    ordered = np.sort(values.to_numpy())
    if ordered[0] <= 0 or len(np.unique(ordered)) <= 10:
        return None
    middle = ordered[len(ordered) // 5 : len(ordered) - len(ordered) // 5]
    at = int(np.argmax(middle[1:] / middle[:-1]))
    below, above = ordered[ordered <= middle[at]], ordered[ordered > middle[at]]
    # Many values at one detection limit are no second scale.
    apart = middle[at + 1] > 5 * middle[at] and min(len(set(below)), len(set(above))) > 3
    return (float(middle[at]), float(middle[at + 1])) if apart else None


def zeros_may_be_gaps(values: Matrix) -> bool:
    """Whether a table of measurements has zeros, and nothing between them and the rest."""
    values = _some_columns(values)
    rest = values[values > 0]
    if not np.any(values == 0) or np.any(values < 0) or not len(rest):
        return False
    # Counts that reach 0 also reach 1 and 2, but an instrument's intensities begin far above.
    if np.quantile(rest, 0.002) > 20 and len(np.unique(rest)) > 20:
        return True
    return bool(np.any(rest % 1) and rest.min() > 2 * np.ptp(np.quantile(rest, [0.25, 0.75])) > 0)


def wild_features(values: Matrix) -> Mask:
    """The few features with a wild value, such as a slipped decimal point, in a tame table."""
    low, lower, _, upper, high = five_numbers(values)
    with np.errstate(divide="ignore", invalid="ignore"):
        reach = np.where(upper > lower, np.maximum(lower - low, high - upper) / (upper - lower), 0)
    tame = len(reach) >= 8 and np.sum(reach > 5) <= max(2, len(reach) / 100)
    return (reach > 15) & tame


def odd_samples(values: Matrix) -> Mask:
    """The samples whose features are all shifted one way, as when they are on another scale."""
    values = _some_columns(values)
    _, lower, median, upper, _ = five_numbers(values)
    # Copy numbers and genotypes have a few values, in which whole chromosomes shift by nature.
    varied = (upper > lower) & np.any(np.nan_to_num(values) % 1, axis=0)
    if varied.sum() < 8:
        return np.zeros(len(values), dtype=bool)
    scores = (values[:, varied] - median[varied]) / (upper - lower)[varied]
    shifts = pd.DataFrame(scores).median(axis=1)
    ordered = np.sort(shifts.dropna())
    cut = int(np.argmax(np.diff(ordered))) + 1
    sides = ordered[:cut], ordered[cut:]
    # Two batches, each too large to be outlying, show as a gap that dwarfs the tighter of them.
    tight = min(np.ptp(side) for side in sides)
    if min(map(len, sides)) >= 10 and ordered[cut] - ordered[cut - 1] > max(tight / 2, 0.2):
        return np.asarray(
            shifts < ordered[cut] if 2 * cut < len(ordered) else shifts >= ordered[cut]
        )
    shifts = (shifts - shifts.median()).abs()
    return np.asarray((shifts > 1.2) & (shifts > 8 * shifts.median()))


def unlogged_kind(values: Matrix) -> str | None:
    """Whether features look like "raw counts" or "unlogged intensities", and not logarithms."""
    values = _some_columns(values)
    low, _, median, _, high = five_numbers(values)
    large = high > 50
    if np.any(low < 0) or large.sum() < max(3, len(high) / 5):
        return None
    skewed = np.mean((high - median)[large] / np.maximum(median - low, 1e-9)[large] > 3) > 0.5
    if not np.any(np.nan_to_num(values) % 1) and (skewed or np.median(high[large]) > 200):
        return "raw counts"
    return "unlogged intensities" if skewed else None


def _some_columns(values: Matrix) -> Matrix:
    return values[:, :: values.shape[1] // _MOST_EXAMINED + 1]
