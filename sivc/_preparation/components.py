"""The step that makes an index of a whole data type."""

import numpy as np
import pandas as pd
from scipy.linalg import eigh

from sivc._core.arrays import Matrix, Vector
from sivc._estimators.parameters import whole_number
from sivc._messages import listing
from sivc._preparation.base import Columns, Step, named, numbers, others


class IndexComponents(Step):
    """Replace one data type by its leading principal components, ``PC1``, ``PC2``, ….

    Parameters
    ----------
    n_components : int, default=7
        How many components. The paper's glioma analysis has seven.
    keep : list of str or int, optional
        Columns that pass through, by name or position: the clinical variables and the features.
        All the others make the components.
    standardize : bool, default=True
        Scale each column to unit variance first. Columns are always centred.

    Attributes
    ----------
    loadings_ : pandas.DataFrame
        A row for each replaced column: its weight in each component, per unit of the column.
        Each component's largest weight on the standardized scale is positive.
    means_ : pandas.Series
        The training means of the replaced columns.
    explained_variance_ratio_ : pandas.Series
        Each component's share of the variance.
    columns_out_ : list of str
        The kept columns, then the components.

    References
    ----------
    - Ng, Jiang and Wong (2020), arXiv:2011.00442, whose glioma analysis makes its index in this
      way.

    Examples
    --------
    >>> import pandas as pd
    >>> from sivc.preparation import IndexComponents
    >>> X = pd.DataFrame({"AKT": [1, 4, 2], "TP53": [5, 4, 6], "EGFR": [2, 1, 4]})
    >>> IndexComponents(n_components=1, keep=["AKT"]).fit(X).columns_out_
    ['AKT', 'PC1']
    """

    def __init__(
        self, n_components: int = 7, *, keep: Columns = None, standardize: bool = True
    ) -> None:
        self.n_components = n_components
        self.keep = keep
        self.standardize = standardize

    def _fit(self, frame: pd.DataFrame) -> None:
        whole_number("n_components", self.n_components, 1)
        replaced = others(frame, named(frame, self.keep, "keep"))
        kept = others(frame, replaced)
        names = [f"PC{number + 1}" for number in range(self.n_components)]
        if taken := set(names).intersection(kept):
            raise ValueError(f"X already has {listing(sorted(taken))}; rename it.")
        values = numbers(frame, replaced)
        means = values.mean(axis=0)
        spread = values.std(axis=0) if self.standardize else np.ones(len(replaced))
        scale = np.divide(1, spread, out=np.zeros_like(spread), where=np.ptp(values, axis=0) > 0)
        centred = values - means
        centred *= scale
        axes, variances = _leading_axes(centred, self.n_components)
        self.means_ = pd.Series(means, index=replaced)
        self.loadings_ = pd.DataFrame(axes * scale[:, None], index=replaced, columns=names)
        total = np.einsum("ij,ij->", centred, centred)
        self.explained_variance_ratio_ = pd.Series(variances / total, index=names)
        self.columns_out_ = [*kept, *names]

    def _transform(self, frame: pd.DataFrame) -> pd.DataFrame:
        replaced = self.loadings_.index
        # One memory order, so that a saved model's sums run in the same order as the fitted one's.
        centred = np.ascontiguousarray(numbers(frame, replaced) - self.means_.to_numpy())
        scores = centred @ np.ascontiguousarray(self.loadings_)
        components = pd.DataFrame(scores, frame.index, self.loadings_.columns)
        return pd.concat([frame.drop(columns=replaced), components], axis=1)


def _leading_axes(centred: Matrix, count: int) -> tuple[Matrix, Vector]:
    """Principal axes in columns, and their sums of squares, from the smaller Gram matrix."""
    rows, columns = centred.shape
    too_few = ValueError(
        f"{rows} sample(s) of {columns} feature(s) do not have {count} principal components. "
        "Ask for fewer."
    )
    size = min(rows, columns)
    if count > size:
        raise too_few
    gram = centred @ centred.T if rows < columns else centred.T @ centred
    variances, axes = eigh(gram, subset_by_index=(size - count, size - 1))
    if variances[0] <= 1e-10 * variances[-1]:
        raise too_few
    if rows < columns:
        axes = centred.T @ axes / np.sqrt(variances)
    axes *= np.sign(axes[np.abs(axes).argmax(axis=0), np.arange(count)])
    return axes[:, ::-1], variances[::-1]
