"""The error for a request that cannot be run."""

from collections.abc import Iterable
from difflib import get_close_matches


class StudyError(ValueError):
    """A study cannot start or go on. The message names the cause and the remedy."""


def unknown(kind: str, name: object, known: Iterable[str], remedy: str = "") -> StudyError:
    """The error for a name that is not among those `known`, with the nearest that is."""
    names = sorted(known)
    nearest = get_close_matches(str(name), names, n=1)
    hint = f" Did you mean {nearest[0]}?" if nearest else ""
    return StudyError(f"Unknown {kind} '{name}'.{hint} Choose from: {', '.join(names)}{remedy}.")


def describe(error: BaseException) -> str:
    """An exception on one line."""
    return " ".join(f"{type(error).__name__}: {error}".split())
