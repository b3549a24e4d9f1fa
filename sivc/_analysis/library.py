"""The library's warnings and errors, as the command line reports them."""

import warnings
from collections.abc import Iterator
from contextlib import contextmanager

from sivc._messages import InputError
from sivc._tables.ledger import Ledger


@contextmanager
def library_messages(ledger: Ledger, place: str = "") -> Iterator[None]:
    """Put the library's warnings in the ledger, and report its refusals as bad input."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", UserWarning)
        try:
            yield
        except InputError:
            raise
        except ValueError as error:
            raise InputError(f"{place}{error}") from error
    for warning in caught:
        ledger.warn(f"{place}{warning.message}".replace("max_iter", "--max-iter"))
