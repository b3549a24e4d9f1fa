"""Steps that drop features for their zeros or their gaps."""

from itertools import compress

import numpy as np
import pandas as pd
from sklearn.utils import Tags

from sivc._estimators.parameters import share
from sivc._preparation.base import Columns, Step, named, numbers, others


class _GapTolerant(Step):
    def __sklearn_tags__(self) -> Tags:
        tags = super().__sklearn_tags__()
        tags.input_tags.allow_nan = True
        return tags


class DropMostlyZero(_GapTolerant):
    """Drop the features that are zero in many samples, such as genes that are not expressed.

    Parameters
    ----------
    zero_share : float, default=0.3
        A feature goes when at least this share of its values is zero. The default is the paper's.
    keep : list of str or int, optional
        Columns that pass through whatever they hold, by name or position.

    Attributes
    ----------
    columns_out_ : list of str
        The columns that remain.

    References
    ----------
    - Ng, Jiang and Wong (2020), arXiv:2011.00442, whose TCGA analyses filter their genes in this
      way.

    Examples
    --------
    >>> import pandas as pd
    >>> from sivc.preparation import DropMostlyZero
    >>> X = pd.DataFrame({"male": [0, 0, 1], "TP53": [5.1, 4.2, 6.0], "OR2A4": [0, 0.3, 0]})
    >>> DropMostlyZero(keep=["male"]).fit(X).columns_out_
    ['male', 'TP53']
    """

    def __init__(self, zero_share: float = 0.3, *, keep: Columns = None) -> None:
        self.zero_share = zero_share
        self.keep = keep

    def _fit(self, frame: pd.DataFrame) -> None:
        share("zero_share", self.zero_share)
        features = others(frame, named(frame, self.keep, "keep"))
        values = numbers(frame, features, gaps=True)
        shares = (values == 0).sum(axis=0) / np.maximum((~np.isnan(values)).sum(axis=0), 1)
        dropped = (shares >= self.zero_share) & (shares > 0)
        self.columns_out_ = others(frame, list(compress(features, dropped)))


class FillGaps(_GapTolerant):
    """Drop the features with many gaps, and fill the others' gaps with their training means.

    Parameters
    ----------
    max_missing : float, default=0.2
        A feature goes when more than this share of its values is NaN.
    keep : list of str or int, optional
        Columns that pass through as they are, by name or position.

    Attributes
    ----------
    columns_out_ : list of str
        The columns that remain.
    means_ : pandas.Series
        What fills each remaining feature's gaps.

    References
    ----------
    - Troyanskaya et al. (2001). Missing value estimation methods for DNA microarrays.
      Bioinformatics 17, 520–525. It compares the mean with finer methods.

    Examples
    --------
    >>> import pandas as pd
    >>> from sivc.preparation import FillGaps
    >>> X = pd.DataFrame({"AKT": [1, None, 2, 3], "MEK": [None, None, None, 1]})
    >>> FillGaps(max_missing=0.25).fit_transform(X).to_dict("list")
    {'AKT': [1.0, 2.0, 2.0, 3.0]}
    """

    def __init__(self, max_missing: float = 0.2, *, keep: Columns = None) -> None:
        self.max_missing = max_missing
        self.keep = keep

    def _fit(self, frame: pd.DataFrame) -> None:
        share("max_missing", self.max_missing)
        features = others(frame, named(frame, self.keep, "keep"))
        values = numbers(frame, features, gaps=True)
        present = ~np.isnan(values)
        counts = present.sum(axis=0)
        dropped = ((len(frame) - counts) / len(frame) > self.max_missing) | (counts == 0)
        means = values.sum(axis=0, where=present) / np.maximum(counts, 1)
        self.means_ = pd.Series(means, index=features)[~dropped]
        self.columns_out_ = others(frame, list(compress(features, dropped)))

    def _transform(self, frame: pd.DataFrame) -> pd.DataFrame:
        features = self.means_.index
        values = numbers(frame, features, gaps=True)
        gaps = np.isnan(values)
        if not gaps.any():
            return frame[self.columns_out_]
        filled = pd.DataFrame(np.where(gaps, self.means_, values), frame.index, features)
        return pd.concat([frame.drop(columns=features), filled], axis=1)[self.columns_out_]
