"""Categories that are misspelt, and categories that the outcome leaves without an effect."""

import re
import unicodedata
import warnings
from collections import Counter
from collections.abc import Iterable, Sequence
from difflib import SequenceMatcher
from itertools import combinations

import numpy as np

from sivc._checks.codes import CODES
from sivc._core.arrays import Mask, Matrix, Vector
from sivc._messages import listing, quoted

_ROMAN = {"i": "1", "ii": "2", "iii": "3", "iv": "4"}
_FILLERS = {"stage", "grade", "group", "type", "class"}
_SYNONYMS = {"woman": "female", "man": "male", "true": "yes", "false": "no", "tumor": "tumour"}
_SPELT_OUT = {
    *("female", "male", "yes", "no", "true", "false", "positive", "negative", "left", "right"),
    *("white", "black", "asian", "high", "low", "normal", "tumor", "tumour", "mutant", "mutated"),
    *("dead", "alive", "case", "none"),
}
_STAGE = re.compile(r"[ivx]+[a-d]?|.*\d.*")
_MOST_COMPARED = 50


class SlipWarning(UserWarning):
    """Two categories may be spellings of one."""


def warn_of_slips(name: str, labels: Sequence[str]) -> None:
    if len(set(labels)) <= _MOST_COMPARED and (slips := likely_slips(labels)):
        pairs = (" and ".join(map(quoted, pair)) for pair in slips)
        warnings.warn(
            f"{quoted(name)} has categories that may be one, and were kept apart: "
            f"{listing(pairs, 3, str)}. If so, spell them alike.",
            SlipWarning,
            stacklevel=4,
        )


def likely_slips(labels: Iterable[str]) -> list[tuple[str, str]]:
    """Pairs of categories that seem to be one, the rarer spelling first."""
    counts = Counter(labels)
    ordered = sorted(counts, key=lambda label: (counts[label], label))
    return [
        (rare, common)
        for rare, common in combinations(ordered, 2)
        if _words(rare) == _words(common)
        or _abbreviates(rare, common)
        or _abbreviates(common, rare)
        or (4 * counts[rare] <= counts[common] and _misspells(rare, common))
    ]


def stray_numbers(labels: Iterable[str]) -> list[str]:
    """Categories that are codes for a missing value, or a few bare numbers among words."""
    counts = Counter(labels)
    numbers = {label: float(label) for label in counts if re.fullmatch(r"-?\d+", label)}
    if not any(re.search(r"\d|\b[IVX]+[A-D]?\b", label) for label in counts.keys() - numbers):
        rare = 5 * sum(counts[label] for label in numbers) < counts.total()
        if rare and len(counts) - len(numbers) > 1:
            return list(numbers)
    top = max((abs(value) for value in numbers.values() if value not in CODES), default=0)
    return [label for label, code in numbers.items() if code in CODES and abs(code) > 2 * top + 1]


def _words(label: str) -> list[str]:
    label = unicodedata.normalize("NFKC", label).casefold()
    # Signs stay, since ER+ is not ER-; a hyphen between letters is only spelling.
    words = re.findall(r"\d+(?:\.\d+)?|[^\W\d_]+|[+<>=≤≥]|-(?![^\W\d_])|^-", label)
    plain = [_ROMAN.get(word, _SYNONYMS.get(word, word)) for word in words]
    kept = [word for word in plain if word not in _FILLERS] or plain
    return kept if any(word[0].isdigit() for word in kept) else ["".join(kept)]


def _abbreviates(short: str, long: str) -> bool:
    """As F does female."""
    short, long = short.casefold().rstrip("."), long.casefold()
    return long in _SPELT_OUT and short.isalpha() and len(short) <= 3 and long.startswith(short)


def _misspells(rare: str, common: str) -> bool:
    """One letter of one word is added, lost, changed or swapped."""
    ours, theirs = rare.split(), common.split()
    differing = [pair for pair in zip(ours, theirs, strict=False) if pair[0] != pair[1]]
    if len(ours) != len(theirs) or len(differing) != 1:
        return False
    one, other = (word.casefold() for word in differing[0])
    # LumA and LumB, or KIRC and KIRP, are codes, in which one letter makes a difference.
    coded = any(
        word[-1].isupper() and (len(word) < 5 or not word.isupper()) for word in differing[0]
    )
    if min(len(one), len(other)) < 3 or len(other) < 4 or _STAGE.fullmatch(other):
        return False
    negated = one == f"a{other}" or other == f"a{one}"
    if negated or ((coded or len(other) == 4) and other not in _SPELT_OUT):
        return False
    shared = sum(block.size for block in SequenceMatcher(None, one, other).get_matching_blocks())
    return one.isalpha() and max(len(one), len(other)) - shared == 1


def warn_of_separation(columns: Matrix, names: list[str], needed: list[Vector]) -> None:
    """Each category of the unpenalized `columns` must have some of everything `needed`."""
    indicators: dict[str, list[Mask]] = {}
    for column, name in zip(columns, names, strict=True):
        if needed and len(np.unique(column)) == 2:
            indicators.setdefault(name.partition("=")[0], []).append(column == column.max())
    separating = [
        name
        for name, groups in indicators.items()
        for rows in (*groups, ~np.any(groups, axis=0))
        if rows.any() and not all(values[rows].any() for values in needed)
    ]
    if separating:
        warnings.warn(
            f"A category of {listing(dict.fromkeys(separating))} has no events, or only one class, "
            "so the size of its effect means nothing. Merge it with another.",
            stacklevel=4,
        )
