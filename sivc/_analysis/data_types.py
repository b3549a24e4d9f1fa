"""The data type of each feature, from the labels that the user gave the files."""

from collections.abc import Sequence

import pandas as pd

from sivc._tables.files import parse_address


def labelled_types(features: Sequence[str], files: Sequence[str]) -> pd.Series | None:
    """Each feature's label, which is "" in a file without one. None if no feature has one.

    The estimator's own guess from the names would fail where other names hold a colon too.
    """
    labels = sorted({parse_address(file).label for file in files} - {""}, key=len, reverse=True)
    types = [next((own for own in labels if name.startswith(f"{own}:")), "") for name in features]
    return pd.Series(types, features) if any(types) else None
