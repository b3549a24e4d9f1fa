"""The step that turns categories into numbers."""

import pandas as pd
from sklearn.utils import Tags

from sivc._estimators.categories import encode, encoded_names, learn_categories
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
        self.categories_ = learn_categories(frame, columns)
        self.columns_out_ = encoded_names(frame.columns, self.categories_)

    def _transform(self, frame: pd.DataFrame) -> pd.DataFrame:
        return encode(frame, self.categories_)
