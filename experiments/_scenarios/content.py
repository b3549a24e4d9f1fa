"""A digest of data that were read from files."""

import hashlib
from collections.abc import Iterable
from typing import Any

import numpy as np

# A key holds the digest of what these modules read, and so need not hold their code.
READERS = ("sivc_study._scenarios.reading", "sivc._analysis.cohort", "sivc._tables")
# Screening brings in the solver, so it counts only for a cohort that is screened.
SCREENING = "sivc._preparation.screen"


def content_digest(arrays: Iterable[Any], description: Any) -> str:
    """Arrays count by their bytes, and the description by its `repr`."""
    digest = hashlib.sha256(repr(description).encode())
    for array in arrays:
        digest.update(b"" if array is None else np.ascontiguousarray(array).tobytes())
    return digest.hexdigest()
