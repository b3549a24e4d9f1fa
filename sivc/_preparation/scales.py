"""Steps that put skewed features, or features with outliers, on a better scale."""

from itertools import compress
from numbers import Real

import numpy as np
import pandas as pd
from scipy.special import ndtr, ndtri
from sklearn.utils import Tags

from sivc._checks.codes import warn_of_codes
from sivc._checks.scales import warn_of_ranks_at_the_ends
from sivc._core.arrays import Mask, Matrix
from sivc._core.limits import robust_limits
from sivc._messages import listing
from sivc._preparation.base import Columns, Step, named, numbers, others

# Normal scores are kept for at most this many of a feature's values, so that a saved model stays
# small and holds no sample's row.
_KNOTS = 41


def are_codes(columns: Matrix) -> Mask:
    """Which rows hold only whole numbers from -2 to 2, as mutations, genotypes and calls do.

    They may hold one other value in that range, which is the mean that has filled their gaps.
    """
    whole = np.isin(columns, (-2, -1, 0, 1, 2))
    lowest = columns.min(axis=1, where=~whole, initial=np.inf)
    highest = columns.max(axis=1, where=~whole, initial=-np.inf)
    return (lowest >= highest) & (lowest > -2) & (highest < 2)


class _Rescaling(Step):
    """A step that changes each feature's values on their own, and keeps every column."""

    keep: Columns

    def _fit(self, frame: pd.DataFrame) -> None:
        features = others(frame, named(frame, self.keep, "keep"))
        columns = numbers(frame, features).T
        warn_of_codes(columns.T, features)  # No later step could tell them from other values.
        measured = ~are_codes(columns)
        self.features_ = list(compress(features, measured))
        self._learn(columns if measured.all() else columns[measured])
        self.columns_out_ = list(frame.columns)

    def _transform(self, frame: pd.DataFrame) -> pd.DataFrame:
        changed = self._apply(numbers(frame, self.features_).T)
        features = pd.DataFrame(changed.T, frame.index, self.features_)
        return pd.concat([frame.drop(columns=self.features_), features], axis=1)[self.columns_out_]

    def _learn(self, columns: Matrix) -> None:
        raise NotImplementedError

    def _apply(self, columns: Matrix) -> Matrix:
        raise NotImplementedError


class ClipOutliers(_Rescaling):
    """Hold each feature's rare, far values within limits.

    A limit is three robust standard deviations from the training median. It moves further out where
    over a twentieth of the values lie beyond it, or where a second mode does, as in a dosage.

    One extreme value can otherwise decide a fit, or a new patient's prediction. Effects keep the
    features' own units. Features with at most ten distinct values, such as mutations, genotypes
    and copy-number calls, keep all their training values.

    Parameters
    ----------
    keep : list of str or int, optional
        Columns that pass through as they are, by name or position.

    Attributes
    ----------
    features_ : list of str
        The features that the limits belong to.
    lower_, upper_ : array of shape (features,)
        Their limits. For a feature with few values, they lie well outside its training range.

    References
    ----------
    - Rousseeuw and Croux (1993). Alternatives to the median absolute deviation. Journal of the
      American Statistical Association 88, 1273–1283. It reviews robust standard deviations.

    Examples
    --------
    >>> import pandas as pd
    >>> from sivc.preparation import ClipOutliers
    >>> X = pd.DataFrame({"TP53": [*range(20), 900], "mutated": [0] * 20 + [1]})
    >>> ClipOutliers().fit_transform(X).max().round(1).to_dict()
    {'TP53': 36.7, 'mutated': 1.0}
    """

    def __init__(self, *, keep: Columns = None) -> None:
        self.keep = keep

    def _learn(self, columns: Matrix) -> None:
        self.lower_, self.upper_ = robust_limits(columns)

    def _apply(self, columns: Matrix) -> Matrix:
        return np.clip(columns, self.lower_[:, None], self.upper_[:, None])


class NormalScores(_Rescaling):
    """Replace each feature's values by the standard normal quantiles of their ranks.

    The result does not depend on a feature's scale, so it suits skewed features that are already
    centred, such as z-scores of counts. Effects are then per standard deviation of the score.
    Tied values share the score of their mean rank. Scores are exact at up to 41 training values of
    each feature and interpolated between them, and a new value beyond the training range gets the
    score of the nearest end. Features that hold only whole numbers from -2 to 2, such as mutations
    and genotypes, stay as they are.

    Parameters
    ----------
    keep : list of str or int, optional
        Columns that pass through as they are, by name or position.

    Attributes
    ----------
    features_ : list of str
        The features that are changed.
    values_, scores_ : array of shape (features, knots)
        Rising values of each of them, and their scores.

    References
    ----------
    - Beasley, Erickson and Allison (2009). Rank-based inverse normal transformations are
      increasingly used, but are they merited? Behavior Genetics 39, 580–595.

    Examples
    --------
    >>> import pandas as pd
    >>> from sivc.preparation import NormalScores
    >>> X = pd.DataFrame({"age": [50, 60, 70], "TP53": [3, 900, 5], "mutated": [0, 1, 0]})
    >>> NormalScores(keep=["age"]).fit_transform(X).round(2).to_dict("list")
    {'age': [50, 60, 70], 'TP53': [-0.97, 0.97, 0.0], 'mutated': [0, 1, 0]}
    """

    def __init__(self, *, keep: Columns = None) -> None:
        self.keep = keep

    def _learn(self, columns: Matrix) -> None:
        n = columns.shape[1]
        # Knots are evenly spaced in the score, which puts more of them in the tails.
        even = ndtr(np.linspace(1, -1, _KNOTS) * ndtri(0.5 / n))
        ranks = np.arange(n) if n <= _KNOTS else np.unique(np.round(even * n - 0.5).astype(int))
        self.values_, self.scores_ = np.empty((2, len(columns), len(ranks)))
        for column, values, scores in zip(columns, self.values_, self.scores_, strict=True):
            ordered = np.sort(column)
            values[:] = ordered[ranks]
            below, through = ordered.searchsorted(values), ordered.searchsorted(values, "right")
            scores[:] = ndtri((below + through) / (2 * n))

    def _apply(self, columns: Matrix) -> Matrix:
        rows = round(0.5 / ndtr(-np.abs(self.scores_).max(initial=0)))
        warn_of_ranks_at_the_ends(columns.T, self.values_[:, [0, -1]].T, rows, self.features_)
        each = zip(columns, self.values_, self.scores_, strict=True)
        return np.reshape([np.interp(*feature) for feature in each], columns.shape)


class LogTransform(_Rescaling):
    """Replace each feature by log2(value + offset), as is usual for counts and intensities.

    Effects are then about per doubling of the feature. Features that hold only whole numbers from
    -2 to 2, such as mutations and genotypes, stay as they are.

    Parameters
    ----------
    offset : float, default=1
        What is added first, so that 0 has a logarithm.
    keep : list of str or int, optional
        Columns that pass through as they are, by name or position.

    Attributes
    ----------
    features_ : list of str
        The features that are changed.

    References
    ----------
    - Box and Cox (1964). An analysis of transformations. Journal of the Royal Statistical Society B
      26, 211–252.

    Examples
    --------
    >>> import pandas as pd
    >>> from sivc.preparation import LogTransform
    >>> X = pd.DataFrame({"age": [50, 60, 70], "TP53": [0, 1023, 7]})
    >>> LogTransform(keep=["age"]).fit_transform(X).to_dict("list")
    {'age': [50, 60, 70], 'TP53': [0.0, 10.0, 3.0]}
    """

    def __init__(self, offset: float = 1.0, *, keep: Columns = None) -> None:
        self.offset = offset
        self.keep = keep

    def __sklearn_tags__(self) -> Tags:
        tags = super().__sklearn_tags__()
        tags.input_tags.positive_only = True
        return tags

    def _learn(self, columns: Matrix) -> None:
        if not isinstance(self.offset, Real) or not 0 <= self.offset < np.inf:
            raise ValueError(f"offset must be a number, 0 or more; got {self.offset!r}.")
        self._refuse_negative(columns)

    def _apply(self, columns: Matrix) -> Matrix:
        self._refuse_negative(columns)
        return np.log2(columns + self.offset)

    def _refuse_negative(self, columns: Matrix) -> None:
        if negative := list(compress(self.features_, columns.min(axis=1) < 0)):
            raise ValueError(
                f"Negative values in data have no logarithm: {listing(negative)}. Such features "
                "are probably logarithms or z-scores already; normal scores suit those."
            )
        if zero := list(compress(self.features_, columns.min(axis=1) + self.offset == 0)):
            raise ValueError(f"0 has no logarithm, so {listing(zero)} need an offset above 0.")
