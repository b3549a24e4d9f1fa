"""The step that turns categories into numbers."""

import re

import pandas as pd
from sklearn.utils import Tags

from sivc._checks.categories import warn_of_slips
from sivc._messages import listing, quoted
from sivc._preparation.base import Columns, Step, named, refuse_dates


class EncodeCategories(Step):
    """Replace each categorical column by indicators of all its categories but the first.

    The indicator of category ``II`` in column ``stage`` is named ``stage=II``. A category that
    training did not see is an error that names it.

    Parameters
    ----------
    columns : list of str or int, optional
        The columns to encode, by name or position. By default, those that are not numeric.

    Attributes
    ----------
    categories_ : dict of str to list of str
        Each column's categories, sorted or in the order of its categorical dtype. The first is the
        reference.
    columns_out_ : list of str
        The columns after encoding.

    References
    ----------
    - Suits (1957). Use of dummy variables in regression equations. Journal of the American
      Statistical Association 52, 548–551.

    Examples
    --------
    >>> import pandas as pd
    >>> from sivc.preparation import EncodeCategories
    >>> X = pd.DataFrame({"age": [61, 47, 55], "stage": ["II", "I", "III"]})
    >>> EncodeCategories().fit(X).columns_out_
    ['age', 'stage=II', 'stage=III']
    """

    def __init__(self, columns: Columns = None) -> None:
        self.columns = columns

    def __sklearn_tags__(self) -> Tags:
        tags = super().__sklearn_tags__()
        tags.input_tags.string = tags.input_tags.allow_nan = True
        return tags

    def _fit(self, frame: pd.DataFrame) -> None:
        text = frame.infer_objects().select_dtypes(exclude=["number", "bool"]).columns
        columns = text if self.columns is None else named(frame, self.columns, "columns")
        if self.columns is None:
            refuse_dates(frame.infer_objects())
        self.categories_ = {name: _categories(frame[name]) for name in columns}
        for name in columns:
            warn_of_slips(name, list(_labels(frame[name])))
        self.columns_out_ = [new for name in frame.columns for new in self._encoded(name)]
        encoded = pd.Index(self.columns_out_)
        if encoded.has_duplicates:
            raise ValueError(f"X already has {listing(encoded[encoded.duplicated()])}; rename it.")

    def _encoded(self, name: str) -> list[str]:
        if name not in self.categories_:
            return [name]
        return [f"{name}={category}" for category in self.categories_[name][1:]]

    def _transform(self, frame: pd.DataFrame) -> pd.DataFrame:
        indicators = {}
        for name, categories in self.categories_.items():
            labels = _labels(frame[name])
            if unseen := sorted(set(labels) - set(categories)):
                raise ValueError(
                    f"Column {quoted(name)} has {listing(unseen)}, which training did not see. "
                    f"Its categories are {listing(categories, 12)}."
                )
            for new, category in zip(self._encoded(name), categories[1:], strict=True):
                indicators[new] = (labels == category).to_numpy(dtype=float)
        rest = frame.drop(columns=list(self.categories_))
        return pd.concat([rest, pd.DataFrame(indicators, frame.index)], axis=1)[self.columns_out_]


def category_label(value: object) -> str:
    """A category as text, the same for 2, 2.0 and "2.0"."""
    return re.sub(r"^(-?\d+)[.,]00?$", r"\1", str(value))


def natural_order(label: str) -> tuple[list[str], str]:
    """A sorting key that puts T2 before T10."""
    return [part.zfill(20) if part.isdigit() else part for part in re.split(r"(\d+)", label)], label


def _categories(column: pd.Series) -> list[str]:
    present = set(_labels(column))
    if isinstance(column.dtype, pd.CategoricalDtype):
        declared = dict.fromkeys(map(category_label, column.cat.categories))
        return [label for label in declared if label in present]
    return sorted(present, key=natural_order)


def _labels(column: pd.Series) -> pd.Series:
    if gaps := int(column.isna().sum()):
        raise ValueError(f"Column {quoted(column.name)} is NaN in {gaps} of the rows.")
    return column.astype(object).map(category_label)
