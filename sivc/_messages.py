"""The error for users' files and options, and the phrasing that messages share."""

import difflib
from collections import Counter
from collections.abc import Callable, Iterable
from typing import Any


class InputError(ValueError):
    """Something is wrong with a user's file or option; the message says what, and the remedy."""


class Unavailable(InputError):
    """A method cannot run here: it lacks an estimator for the outcome, or a program it needs."""


def shortened(name: object, longest: int = 40) -> str:
    """Users' text, cut to fit."""
    text = str(name)
    return text if len(text) <= longest else text[: longest - 1] + "…"


def quoted(text: object, longest: int = 60) -> str:
    """Users' text inside a message: in quotes, on one line, cut when long."""
    return repr(shortened(text, longest))


def listing(items: Iterable[object], most: int = 5, show: Callable[[Any], str] = quoted) -> str:
    """The first few items in quotes, and how many follow."""
    items = list(items)
    shown = ", ".join(map(show, items[:most]))
    return shown if len(items) <= most else f"{shown} and {len(items) - most:,} more"


def repeated(names: Iterable[str]) -> list[str]:
    """The names that occur more than once."""
    return [name for name, count in Counter(names).items() if count > 1]


def counted(number: int, noun: str) -> str:
    """For example "1 sample" or "1,200 samples"."""
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def describe(error: BaseException) -> str:
    """An exception on one line."""
    return " ".join(f"{type(error).__name__}: {error}".split())


def unknown_name(kind: str, name: object, known: Iterable[str], remedy: str = "") -> str:
    """The message for a name that is not among those `known`, with the nearest that is."""
    names = sorted(known)
    nearest = difflib.get_close_matches(str(name), names, n=1)
    hint = f" Did you mean {nearest[0]}?" if nearest else ""
    return f"Unknown {kind} '{name}'.{hint} Choose from: {', '.join(names)}{remedy}."


def suggestion(name: str, known: Iterable[str]) -> str:
    """A sentence that offers the known names nearest to a mistyped one, or else the first few."""
    known = list(known)
    close = difflib.get_close_matches(name, known, n=3)
    return f"Did you mean {listing(close)}?" if close else f"There are {listing(known, 12)}."
