"""What the readers that lean on a library say when it is absent, or fails."""

import importlib
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from types import ModuleType

from sivc._messages import InputError, quoted


def optional_library(name: str, source: str, kind: str) -> ModuleType:
    """Import a library of the extra `formats`. `kind` is such as "a Stata file"."""
    try:
        return importlib.import_module(name)
    except ImportError:
        raise InputError(
            f"{source} is {kind}, and reading it needs the extra `formats`: "
            "pip install 'sivc[formats]'. Or export the table as CSV."
        ) from None


@contextmanager
def damage_reported(source: str, kind: str) -> Iterator[None]:
    """Report a library's failure as a fault of the file. `kind` is such as "workbook"."""
    try:
        with warnings.catch_warnings():
            # The libraries warn about styles, classes and versions, which hold no data.
            warnings.simplefilter("ignore")
            yield
    except (InputError, MemoryError):
        raise
    except Exception as error:  # They pass on whatever their own parsers raise.
        raise InputError(
            f"{source} is a damaged {kind} ({quoted(error)}). Save it again, or save it as CSV."
        ) from error
