"""Which of the several quantities that a program gives for each sample is its measurement."""

import re
from collections.abc import Mapping, Sequence, Set
from typing import TypeVar

Option = TypeVar("Option")

# A run of digits or of letters, which a capital may end: S001Aligned is S, 001 and Aligned.
WORD = re.compile(r"[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+|[^\W\d_A-Za-z]+")
# In order of preference.
MEASURES = [
    frozenset(measure.split())
    for measure in (
        *("npx", "avg beta", "avg signal", "lfq", "intensity"),
        *("log ratio", "quantity", "abundance"),
    )
]


def words(text: str) -> frozenset[str]:
    return frozenset(word.casefold() for word in WORD.findall(text))


def preferred(options: Mapping[Option, Set[str]], wanted: Sequence[str] = ()) -> Option | None:
    """Of options with these words, the one with the first measure, and no qualifier.

    So Log Ratio goes before Unshared Log Ratio. If none is plainer than the rest, there is none.
    The user's `wanted` quantities take the place of the usual measures.
    """
    for measure in [words(own) for own in wanted] or MEASURES:
        if fitting := {option: own for option, own in options.items() if measure <= own}:
            plain = [one for one, own in fitting.items() if all(own <= o for o in fitting.values())]
            return plain[0] if len(plain) == 1 else None
    return None
