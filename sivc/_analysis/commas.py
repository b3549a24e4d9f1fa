"""Names that hold commas, which a flag's list has split."""

import re
from collections.abc import Iterable, Sequence

_MOST_PIECES = 12


def possible_names(pieces: Sequence[str]) -> list[str]:
    """The names that neighbouring pieces may have been."""
    runs = (pieces[at:end] for at in range(len(pieces)) for end in _ends(at, len(pieces)))
    return [comma.join(run) for run in runs for comma in (", ", ",")]


def rejoined(pieces: Sequence[str], known: Iterable[str]) -> tuple[str, ...]:
    """Join the pieces that together spell a known name, unless each is one by itself."""
    spelled = {_plain(name): name for name in known} if len(pieces) > 1 else {}
    names, at = [], 0
    while at < len(pieces):
        name, after = pieces[at], at + 1
        for end in _ends(at, len(pieces)):
            run = [_plain(piece) for piece in pieces[at:end]]
            if ",".join(run) in spelled and not all(piece in spelled for piece in run):
                name, after = spelled[",".join(run)], end
        names.append(name)
        at = after
    return tuple(names)


def _ends(start: int, count: int) -> range:
    return range(start + 2, min(start + _MOST_PIECES, count) + 1)


def _plain(name: str) -> str:
    return (re.sub(" ?, ?", ",", name) if "," in name else name).casefold()
