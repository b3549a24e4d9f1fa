"""Whether columns have the scale in new data that they had in training."""

import warnings
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from itertools import compress
from typing import Self

import numpy as np
from scipy.special import bdtrc

from sivc._checks.codes import CODES
from sivc._checks.ranges import ExtrapolationWarning
from sivc._core.arrays import Integers, Mask, Matrix, Vector
from sivc._messages import listing, quoted

_ROWS_EXAMINED = 256
_BLOCK = 2_000_000  # entries at a time, so that a whole genome is not copied
CODE_REMEDY = "It may be a code for a missing value."
_SAME_UNITS = "Check that they have the same units and transformation."


class ScaleWarning(ExtrapolationWarning):
    """Columns seem to be on another scale than in training.

    The predictions are wrong if so. Give new rows the units and transformations of the old ones.

    References
    ----------
    - The manual's page ``docs/warnings.md``, which says what to do about each warning.

    Examples
    --------
    >>> import warnings
    >>> from sivc import SIVCCox, datasets
    >>> X, y = datasets.make_cohort(n_features=8)
    >>> model = SIVCCox(index=["age", "stage"]).fit(X, y)
    >>> with warnings.catch_warnings(record=True, action="always") as caught:
    ...     risks = model.predict(X.assign(GENE1=2 ** X["GENE1"]))
    >>> caught[0].category.__name__
    'ScaleWarning'
    """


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
        groups = np.array_split(columns, len(columns) * len(rows) // _BLOCK + 1)
        blocks = (table[np.ix_(rows, group)] for group in groups)
        return cls.of_blocks(blocks, columns, clinical, len(rows))

    @classmethod
    def of_blocks(
        cls, blocks: Iterable[Matrix], columns: Integers, clinical: int, rows: int
    ) -> Self:
        """The profile of a table that comes some columns at a time."""
        quantiles = _rounded(np.hstack([five_numbers(block) for block in blocks]))
        known = np.isfinite(quantiles.sum(axis=0))
        return cls(columns[known], int(known[:clinical].sum()), rows, quantiles[:, known])

    @classmethod
    def of_normal(cls, columns: Integers, means: Vector, deviations: Vector) -> Self:
        """A cautious profile of features, where only their means and deviations are known."""
        return cls(columns, 0, 100, means + np.outer([-3, -0.1, 0, 0.1, 3], deviations))

    def among(self, present: Mask) -> Self:
        """The profile of just those columns of the table that are `present`."""
        kept = present[self.columns]
        clinical = int(kept[: self.clinical].sum())
        return type(self)(self.columns[kept], clinical, self.rows, self.quantiles[:, kept])

    def changes(
        self,
        table: Matrix,
        names: Sequence[str],
        samples: Sequence[object],
        watched: Collection[str] = (),
    ) -> list[str]:
        """What is implausible about a new table with the same columns, in sentences.

        In a `watched` feature, even one value far out of range is named.
        """
        values, own = table[:, self.columns], np.array(names, dtype=object)[self.columns]
        is_feature = np.arange(len(own)) >= self.clinical
        low, _, median, _, high = self.quantiles
        rows = self._telling_rows(values)
        values, samples = values[rows], [samples[row] for row in rows]
        widths = self._widths(values)
        coded = (widths > 1) | ((values < 0) & (low >= 0) & (widths > 0.25))
        coded[coded] = np.isin(values[coded], CODES)
        found = [
            f"{listing(own[(coded & (values == code)).any(axis=0)])}: the value {code:g} is far "
            f"from those in training. {CODE_REMEDY}"
            for code in np.unique(values[coded])
        ]
        values, widths = np.where(coded, np.nan, values), np.where(coded, 0, widths)
        moved = np.logical_or(*self.signs_of_a_move(values))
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
        stray = np.where(is_feature, widths > 3, widths * (high - low) > margin) & ~moved
        named = np.array([name in watched for name in own], dtype=bool)
        for at in np.flatnonzero(stray.any(axis=0) & (~is_feature | named))[:5]:
            found.append(
                f"{quoted(own[at])} is {listing(values[stray[:, at], at], 3, '{:g}'.format)} in "
                f"{_some(samples, stray[:, at])}, beyond the range of the training data, which is "
                f"{low[at]:.4g} to {high[at]:.4g}."
            )
        return found

    def _widths(self, values: Matrix) -> Matrix:
        """How far out of range each value is, in widths of it. A constant column has no effect."""
        low, high = self.quantiles[[0, -1]]
        excess = np.maximum(low - values, values - high)
        return np.divide(excess, high - low, out=np.zeros_like(excess), where=high > low)

    def _telling_rows(self, values: Matrix) -> Integers:
        """Enough rows to show each column's scale, and every row that is out of the ordinary."""
        low, high = self.quantiles[[0, -1]]
        reach = (high - low) / 4
        telling = ((values < low - reach) | (values > high + reach)).any(axis=1)
        telling |= self._odd_rows((values < low) | (values > high))
        telling[:: len(values) // _ROWS_EXAMINED + 1] = True
        return np.flatnonzero(telling)

    def signs_of_a_move(self, values: Matrix) -> tuple[Mask, Mask]:
        """The columns that are often out of range; and those far out, or squeezed together."""
        widths, filled = self._widths(values), np.isfinite(values).sum(axis=0)
        is_feature = np.arange(len(filled)) >= self.clinical
        often = _often_outside((widths > 0).sum(axis=0), filled, self.rows)
        far = (widths > 1).sum(axis=0)
        new = five_numbers(values)
        width, spread = new[4] - new[0], self.quantiles[3] - self.quantiles[1]
        squeezed = is_feature & (filled >= 10) & (width > 0) & (width < spread / 5)
        return often, squeezed | ((far > 1) & (2 * far > filled))

    def _odd_rows(self, outside: Mask) -> Mask:
        """The rows in which many features are outside their ranges."""
        count = outside[:, self.clinical :].sum(axis=1)
        return (count >= 5) & (count > (0.25 + 4 / self.rows) * (len(self.columns) - self.clinical))


def warn_of_changes(profile: Profile, table: Matrix, names: Sequence[str]) -> None:
    for message in profile.changes(table, names, range(len(table))):
        warnings.warn(message, ScaleWarning, stacklevel=4)


def warn_of_ranks_at_the_ends(table: Matrix, ends: Matrix, rows: int, names: Sequence[str]) -> None:
    """Ranks hide a change of scale from a model. `ends` are the least and greatest of `rows`."""
    outside = (table < ends[0]) | (table > ends[1])
    moved = _often_outside(outside.sum(axis=0), np.full(len(names), len(table)), rows)
    if len(names) >= 10 and rows >= 20 and outside.mean() > 0.5:
        moved |= outside.any(axis=0)
    if moved.any():
        warnings.warn(
            "These columns seem to be on another scale than in training: "
            f"{listing(compress(names, moved))}. {_SAME_UNITS}",
            ScaleWarning,
            stacklevel=6,
        )


def _often_outside(outside: Integers, filled: Integers, rows: int) -> Mask:
    # By chance a new value is out of range 2 times in n + 1; allow for twice that.
    chance = bdtrc(np.maximum(outside - 1, 0), np.maximum(filled, 1), min(4 / rows, 0.5))
    return (outside > 2) & (outside >= 0.3 * filled) & (chance < 1e-4 / max(len(filled), 1))


def differing_columns(table: Matrix, columns: Integers, one: Integers, other: Integers) -> Integers:
    """The columns whose scale differs between two sets of rows, such as two cohorts.

    Cohorts differ in some features by nature, and in how long they were followed. So a column that
    is only often beyond the other's range counts if many are, or if it is a code of few values.
    """
    found = []
    for first, second in ((one, other), (other, one)):
        profile = Profile.of(table, columns, 0, first)
        values = table[np.ix_(spread_evenly(second, _ROWS_EXAMINED), profile.columns)]
        often, gross = profile.signs_of_a_move(values)
        is_code = values.shape[1] == 1 and len(np.unique(values)) <= 2
        counts = is_code or (len(often) >= 5 and often.sum() > len(often) / 4)
        found.append(profile.columns[gross | (often & counts)])
    return np.union1d(*found)


def spread_evenly(items: Integers, most: int) -> Integers:
    """At most so many of the items, from all along them."""
    return items[:: (len(items) - 1) // most + 1] if len(items) else items


def five_numbers(values: Matrix) -> Matrix:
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
