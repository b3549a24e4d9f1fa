"""Which features are of one data type, such as expression or copy number."""

from typing import Any

import numpy as np
import pandas as pd

from sivc._core.arrays import Integers

# With more prefixes than this, the names are positions such as "chr1:12345", and not labels.
MOST_TYPES = 8


def data_type_codes(data_types: Any, features: np.ndarray) -> Integers:
    """A code for each feature, from the estimator's `data_types`."""
    one_type = np.zeros(len(features), dtype=np.int64)
    if data_types is None:
        return one_type
    if isinstance(data_types, str) and data_types == "auto":
        labels = [name.partition(":")[0] if ":" in name else "" for name in features]
        codes, found = pd.factorize(np.array(labels, dtype=object))
        return codes if len(found) <= MOST_TYPES else one_type
    if isinstance(data_types, pd.Series) and set(features) <= set(data_types.index):
        data_types = data_types[features]
    if np.shape(data_types) != one_type.shape or np.any(pd.isna(list(data_types))):
        raise ValueError(
            f"data_types must be 'auto', None, or a label for each of the {len(features)} features."
        )
    return pd.factorize(np.array(data_types, dtype=object))[0]
