"""Whether features have outliers that can decide a penalized fit."""

import warnings

import numpy as np

from sivc._core.arrays import Mask, Matrix
from sivc._core.limits import robust_limits

# A sample of the features tells as well as all of them whether the matrix needs a transformation.
_MOST_EXAMINED = 200
_AT_ONCE = 200_000  # entries
_WORRYING_SHARE = 0.2
LIBRARY_REMEDY = (
    "Put ClipOutliers, NormalScores or LogTransform of sivc.preparation before the fit."
)


class OutlierWarning(UserWarning):
    """Many features have extreme values, which can decide a penalized fit.

    Put `ClipOutliers`, `NormalScores` or `LogTransform` of `sivc.preparation` before the estimator.

    References
    ----------
    - The manual's page ``docs/warnings.md``, which says what to do about each warning.

    Examples
    --------
    >>> import warnings
    >>> import numpy as np
    >>> from sivc import LassoRegressor
    >>> rng = np.random.default_rng(0)
    >>> X, y = rng.lognormal(sigma=2, size=(200, 10)), rng.normal(size=200)
    >>> with warnings.catch_warnings(record=True, action="always") as caught:
    ...     model = LassoRegressor().fit(X, y)
    >>> caught[0].category.__name__
    'OutlierWarning'
    """


def have_outliers(columns: Matrix) -> Mask:
    """Which rows reach twice their plain limits, and lose a third of their variance to them.

    A row that clipping would leave as it is has none, such as one with a second mode.
    """
    lower, upper = robust_limits(columns, only_rare=False)
    clipped = np.clip(columns, lower[:, None], upper[:, None])
    far = np.abs(columns - clipped).max(axis=1) > (upper - lower) / 2
    lower, upper = robust_limits(columns)
    margin = 1e-3 * (upper - lower)  # A clipped row's limits differ by rounding from its ends.
    far &= (columns.min(axis=1) < lower - margin) | (columns.max(axis=1) > upper + margin)
    return far & (clipped.var(axis=1) < 2 / 3 * columns.var(axis=1))


def warn_of_outliers(features: Matrix) -> None:
    """Warn if many of the features, which are in rows, need clipping or a transformation."""
    examined = features[:: len(features) // _MOST_EXAMINED + 1]
    groups = np.array_split(examined, min(examined.size // _AT_ONCE + 1, max(len(examined), 1)))
    found = sum(have_outliers(group).sum() for group in groups if len(group))
    if (share := found / max(len(examined), 1)) >= _WORRYING_SHARE:
        warnings.warn(
            f"About {100 * share:.0f} % of the features have a few extreme values, which can "
            f"decide what a penalized fit selects and predicts. {LIBRARY_REMEDY}",
            OutlierWarning,
            stacklevel=3,
        )
