"""The library's warnings and errors, as the command line reports them."""

import warnings
from collections.abc import Iterator
from contextlib import contextmanager

from sivc._checks.codes import MissingCodeWarning
from sivc._estimators.outliers import LIBRARY_REMEDY
from sivc._messages import InputError
from sivc._tables.ledger import Ledger

_OUTLIER_FLAGS = "Add --clip or --transform scores, or for raw counts --transform log2."


@contextmanager
def library_messages(ledger: Ledger, place: str = "") -> Iterator[None]:
    """Put the library's warnings in the ledger, and report its refusals as bad input."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", UserWarning)
        # Codes were looked for as the files were read, and named with their file and flag.
        warnings.simplefilter("ignore", MissingCodeWarning)
        try:
            yield
        except InputError:
            raise
        except ValueError as error:
            raise InputError(f"{place}{error}") from error
    for warning in caught:
        text = f"{place}{warning.message}".replace("max_iter", "--max-iter")
        ledger.warn(text.replace(LIBRARY_REMEDY, _OUTLIER_FLAGS))
