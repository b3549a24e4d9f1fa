"""The error for a request that cannot be run."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from sivc._messages import InputError, unknown_name


class StudyError(ValueError):
    """A study cannot start or go on. The message names the cause and the remedy.

    References
    ----------
    - The manual's page ``docs/studies.md``, which lists the settings of a study.

    Examples
    --------
    >>> from sivc_study import run_study
    >>> try:
    ...     run_study("scenario=coxx")
    ... except StudyError as error:
    ...     print("cox" in str(error))
    True
    """


def unknown(kind: str, name: object, known: Iterable[str], remedy: str = "") -> StudyError:
    """The error for a name that is not among those `known`, with the nearest that is."""
    return StudyError(unknown_name(kind, name, known, remedy))


@contextmanager
def as_study_errors() -> Iterator[None]:
    """Raise what the library refuses as the error that callers of a study expect."""
    try:
        yield
    except InputError as error:
        raise StudyError(str(error)) from error
