"""What one cell holds: a number, a gap or text."""

import math
import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

_GAPS = frozenset(
    {
        *("", "na", "n/a", "n.a.", "n.a", "nan", "<na>", "nat", "null", "\\n", "missing"),
        *(".", "..", "?", "--", "'--", "---", "–", "—", "unknown", "discrepancy"),
        *("not available", "not applicable", "not evaluated", "not reported"),
        *("#n/a", "#na", "#nv", "#div/0!", "#value!", "#num!", "#ref!", "#name?", "#null!"),
    }
)
# Among numbers these are gaps; among text they are categories (no treatment, receptor negative).
_GAPS_AMONG_NUMBERS = frozenset({"none", "-", "nd", "n.d."})
_TRUTH = {"true": 1.0, "false": 0.0}

_INVISIBLE = re.compile(r"\x1b\[[0-9;]*m|[\x00-\x08\x0e-\x1f\x7f-\x84\x86-\x9f\u200b\ufeff]")
_PLAIN = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?", re.ASCII)
_EITHER_MARK = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")
_GROUPED = {
    ".": re.compile(r"[+-]?[1-9]\d{0,2}([, '’]\d{3})+(\.\d*)?"),
    ",": re.compile(r"[+-]?[1-9]\d{0,2}([. '’]\d{3})+(,\d*)?"),
}

_RESIDUE = r"(?:[A-Z][a-z]{2}|[AC-IK-NP-TV-Y*])"
# A mutation as the change in a protein or in its DNA: H178P, p.Arg175His, E746_A750del, c.524G>A.
CHANGE = re.compile(
    rf"(?<!\w)(?:(?:p\.\(?)?(?:{_RESIDUE}|-)[1-9]\d*"
    rf"(?:(?:_{_RESIDUE}\d|{_RESIDUE}?(?:fs|del|ins|dup|ext)|_splice)\S*|{_RESIDUE}|[=?])\)?"
    r"|[cg]\.[-*]?\d\S*)(?!\w)"
)


def clean(cell: str) -> str:
    """A cell's text without stray spaces or invisible characters, accents composed."""
    return " ".join(unicodedata.normalize("NFC", _INVISIBLE.sub("", cell)).split())


def is_gap(text: str, missing: Iterable[str] = ()) -> bool:
    """Whether cleaned text is one of the usual spellings of a missing value, or of the user's."""
    return text.casefold().strip("[]") in _GAPS or text in missing


def holds_changes(cells: Iterable[str]) -> bool:
    """Whether a column has mutations. Stages such as T1A look alike, but have only one digit."""
    return any(CHANGE.search(cell) and re.search(r"\d\d", cell) for cell in set(cells))


def decimal_mark(cells: Iterable[str]) -> str | None:
    """The mark that most of the unmistakable decimals use; None when there are none."""
    votes = {".": 0, ",": 0}
    for cell in cells:
        if "." in cell or "," in cell:
            text = _plain(cell)
            if not _EITHER_MARK.fullmatch(text):
                for mark in votes:
                    votes[mark] += _number(text, mark) is not None
    if votes["."] == votes[","] == 0:
        return None
    return max(votes, key=votes.__getitem__)


def typed_mark(cells: Iterable[str]) -> str | None:
    """The mark for text in a format with true numbers: any decimal comma puts 1.234 in doubt."""
    return None if decimal_mark(cell for cell in cells if "," in cell) == "," else "plain"


def in_doubt(cell: str) -> bool:
    """Whether a cell is a number under one of the decimal marks, and only the mark is at issue."""
    return any(_number(_plain(cell), mark) is not None for mark in ".,")


class NumberReader:
    """Turns rows of text into numbers.

    ``mark`` is "." or ","; None takes a number under either mark unless it could be under both,
    as 1,234 and 1.234 could; "plain" does too, but takes 1.234 as a decimal.
    """

    def __init__(self, mark: str | None, missing: tuple[str, ...] = ()) -> None:
        self.mark = mark
        self.missing = missing
        codes = (_number(_plain(text), ".") for text in missing)
        self.codes = [code for code in codes if code is not None]
        self.read = lru_cache(maxsize=100_000)(self._read)

    def read_row(self, cells: list[str]) -> tuple[list[float], list[int]]:
        """The row's numbers, NaN for gaps and text, and the positions of the text."""
        numbers: list[float] = []
        text: list[int] = []
        comma, points = self.mark == ",", self.mark in (".", "plain")
        for cell in cells:
            # Nearly every cell of a large matrix is one that float() reads; but it also takes 1_2.
            if "_" not in cell and (points or "." not in cell):
                try:
                    numbers.append(float(cell.replace(",", ".") if comma else cell))
                    continue
                except ValueError:
                    pass
            number = self.read(cell)
            if number is None:
                text.append(len(numbers))
            numbers.append(math.nan if number is None else number)
        return numbers, text

    def _read(self, cell: str) -> float | None:
        """The cell's number, NaN for a gap, None for text."""
        text = _plain(cell)
        if is_gap(clean(cell), self.missing) or text in _GAPS_AMONG_NUMBERS:
            return math.nan
        if text in _TRUTH:
            return _TRUTH[text]
        if self.mark in (".", ","):
            return _number(text, self.mark)
        if _EITHER_MARK.fullmatch(text) and (self.mark is None or "," in text):
            return None
        number = _number(text, ".")
        return _number(text, ",") if number is None else number


def _plain(cell: str) -> str:
    # NFKC would also turn a footnote mark, as in 12², into a digit.
    text = "".join(str(unicodedata.decimal(c, c)) for c in clean(cell))
    return text.translate(str.maketrans("−–－．，", "---.,")).casefold()


def _number(text: str, mark: str) -> float | None:
    if _GROUPED[mark].fullmatch(text):
        text = re.sub(rf"[^\d+\-{mark}]", "", text)
    elif mark == "," and "." in text:
        return None
    text = text.replace(mark, ".")
    return float(text) if _PLAIN.fullmatch(text) else None
