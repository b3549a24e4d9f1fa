"""Whether columns have the scale in new data that they had in training."""

import warnings
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np
from scipy.special import bdtrc

from sivc._checks.codes import CODES
from sivc._checks.ranges import ExtrapolationWarning
from sivc._core.arrays import Integers, Mask, Matrix, Vector
from sivc._messages import listing, quoted

_ROWS_EXAMINED = 256
_SAME_UNITS = "Check that they have the same units and transformation."


class ScaleWarning(ExtrapolationWarning):
    """Columns seem to be on another scale than in training."""


@dataclass(frozen=True)
class Profile:
    """How some columns of a table were spread. The first `clinical` of them are no features."""

    columns: Integers
    clinical: int
    rows: int
    quantiles: Matrix  # the least, the quartiles and the greatest (5 × columns)

    @classmethod
    def of(cls, table: Matrix, columns: Integers, clinical: int, rows: Integers) -> Self:
        """The profile of these rows and columns of a table, which may hold NaN."""
        values = table[np.ix_(rows, columns)]
        quantiles = _rounded(_quantiles(values))
        known = np.isfinite(quantiles.sum(axis=0))
        return cls(columns[known], int(known[:clinical].sum()), len(rows), quantiles[:, known])

    @classmethod
    def of_normal(cls, columns: Integers, means: Vector, deviations: Vector) -> Self:
        """A cautious profile of features, where only their means and deviations are known."""
        return cls(columns, 0, 100, means + np.outer([-3, -0.1, 0, 0.1, 3], deviations))

    def changes(
        self, table: Matrix, names: Sequence[str], samples: Sequence[object], watched: int = 0
    ) -> list[str]:
        """What is implausible about a new table with the same columns, in sentences.

        Among the first `watched` features, even one value far out of range is named.
        """
        values, own = table[:, self.columns], np.array(names, dtype=object)[self.columns]
        is_feature = np.arange(len(own)) >= self.clinical
        low, _, median, _, high = self.quantiles
        rows = self._telling_rows(values)
        values, samples = values[rows], [samples[row] for row in rows]
        excess = np.maximum(low - values, values - high)
        with np.errstate(divide="ignore", invalid="ignore"):
            # In widths of the training range. A column that was constant has no effect.
            widths = np.where(high > low, excess / (high - low), 0)
        coded = (widths > 1) | ((values < 0) & (low >= 0) & (widths > 0.25))
        coded[coded] = np.isin(values[coded], CODES)
        found = [
            f"{listing(own[(coded & (values == code)).any(axis=0)])}: the value {code:g} is far "
            "from those in training. It may be a code for a missing value."
            for code in np.unique(values[coded])
        ]
        values, widths = np.where(coded, np.nan, values), np.where(coded, 0, widths)
        moved = self._moved(values, widths, is_feature)
        if moved.any():
            at = int(np.argmax(moved))
            found.append(
                f"These columns seem to be on another scale than in training: {listing(own[moved])}"
                f". The median of {quoted(own[at])} is {np.nanmedian(values[:, at]):.4g}, and was "
                f"{median[at]:.4g}. {_SAME_UNITS}"
            )
        elif (odd := self._odd_rows(widths > 0)).any():
            features = own[is_feature][(widths[odd][:, is_feature] > 0).any(axis=0)]
            found.append(
                f"Many features lie beyond their training ranges in {_some(samples, odd)}: "
                f"{listing(features)}. {_SAME_UNITS}"
            )
        # New values pass the ends of a small sample by more, and those of a long tail by more too.
        side = np.maximum(np.where(values > high, high - median, median - low), (high - low) / 2)
        margin = 0.6 * side * max(1, np.sqrt(150 / self.rows))
        stray = np.where(is_feature, widths > 3, (widths > 0) & (excess > margin)) & ~moved
        for at in np.flatnonzero(stray[:, : self.clinical + watched].any(axis=0))[:5]:
            found.append(
                f"{quoted(own[at])} is {listing(values[stray[:, at], at], 3, '{:g}'.format)} in "
                f"{_some(samples, stray[:, at])}, beyond the range of the training data, which is "
                f"{low[at]:.4g} to {high[at]:.4g}."
            )
        return found

    def _telling_rows(self, values: Matrix) -> Integers:
        """Enough rows to show each column's scale, and every row that is out of the ordinary."""
        low, high = self.quantiles[[0, -1]]
        reach = (high - low) / 4
        telling = ((values < low - reach) | (values > high + reach)).any(axis=1)
        telling |= self._odd_rows((values < low) | (values > high))
        telling[:: len(values) // _ROWS_EXAMINED + 1] = True
        return np.flatnonzero(telling)

    def _moved(self, values: Matrix, widths: Matrix, is_feature: Mask) -> Mask:
        """The columns of which many values are out of range, or all are squeezed together."""
        filled = np.isfinite(values).sum(axis=0)
        outside, far = (widths > 0).sum(axis=0), (widths > 1).sum(axis=0)
        # By chance a new value is out of range 2 times in n + 1; allow for twice that.
        chance = bdtrc(np.maximum(outside - 1, 0), np.maximum(filled, 1), min(4 / self.rows, 0.5))
        often = (outside > 2) & (outside >= 0.3 * filled) & (chance < 1e-4 / max(len(filled), 1))
        new = _quantiles(values)
        width, spread = new[4] - new[0], self.quantiles[3] - self.quantiles[1]
        squeezed = is_feature & (filled >= 10) & (width > 0) & (width < spread / 5)
        return often | squeezed | ((far > 1) & (2 * far > filled))

    def _odd_rows(self, outside: Mask) -> Mask:
        """The rows in which many features are outside their ranges."""
        count = outside[:, self.clinical :].sum(axis=1)
        return (count >= 5) & (count > (0.25 + 4 / self.rows) * (len(self.columns) - self.clinical))


def warn_of_changes(profile: Profile, table: Matrix, names: Sequence[str]) -> None:
    for message in profile.changes(table, names, range(len(table))):
        warnings.warn(message, ScaleWarning, stacklevel=4)


def spread_evenly(items: Integers, most: int) -> Integers:
    """At most so many of the items, from all along them."""
    return items[:: (len(items) - 1) // most + 1] if len(items) else items


def _quantiles(values: Matrix) -> Matrix:
    """The ends of each column, and the quartiles of enough of its rows."""
    ordered = np.sort(values[:: len(values) // _ROWS_EXAMINED + 1], axis=0)
    last = np.maximum(np.isfinite(ordered).sum(axis=0) - 1, 0)
    places = np.rint(np.outer([0.25, 0.5, 0.75], last)).astype(int)
    quartiles = np.take_along_axis(ordered, places, axis=0)
    return np.vstack([np.fmin.reduce(values), quartiles, np.fmax.reduce(values)])


def _rounded(quantiles: Matrix) -> Matrix:
    """Rounded, the ends outward, so that a stored model holds no patient's own values."""
    width, spread = quantiles[4] - quantiles[0], quantiles[3] - quantiles[1]
    size = np.where(spread > 0, spread / 5, width / 20)
    with np.errstate(divide="ignore", invalid="ignore"):
        step = 10 ** np.floor(np.log10(size))
        steps = quantiles / step
        rounded = np.vstack([np.floor(steps[0]), np.rint(steps[1:4]), np.ceil(steps[4])]) * step
    return np.where(width > 0, rounded, quantiles)


def _some(samples: Sequence[object], chosen: Mask) -> str:
    own = [samples[row] for row in np.flatnonzero(chosen).tolist()]
    noun, show = ("row", str) if isinstance(own[0], int) else ("sample", quoted)
    return f"{noun}{'s' * (len(own) > 1)} {listing(own, 3, show)}"
