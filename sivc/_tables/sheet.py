"""The values that pass between the readers and the join."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from sivc._messages import InputError

MAX_CELLS = 250_000_000
MAX_ROWS = 2_000_000
MAX_BYTES = 6_000_000_000
SHRINK = "Keep only the samples and features that you need."


@dataclass(frozen=True)
class Hints:
    """What the user said about the files; most of it only settles what a file leaves in doubt."""

    columns: tuple[str, ...] = ()
    ids: tuple[str, ...] = ()
    encoding: str | None = None
    decimal: str | None = None
    missing: tuple[str, ...] = ()
    samples_in: str | None = None
    sample_types: tuple[str, ...] = ("01", "03", "09")
    patient: str | None = None
    repeated_features: str | None = None
    id_patterns: tuple[str, ...] = ()
    quantities: tuple[str, ...] = ()
    gap_codes: Mapping[str, Sequence[str]] = field(default_factory=dict)  # each with its columns


class Row(NamedTuple):
    """One record of a file, with the line on which it starts."""

    line: int
    cells: list[str]


@dataclass(frozen=True)
class Sheet:
    """A header and the cells below it.

    Each cell is a number, a gap (NaN) or text (NaN, and marked in ``is_text``). Its spelling is
    produced on demand, because only ids and categories need it and a matrix has 10⁸ cells.
    """

    source: str
    names: list[str]
    numbers: NDArray[np.float64]
    is_text: NDArray[np.bool_]
    column: Callable[[int], list[str]]
    row: Callable[[int], list[str]]
    lines: Sequence[int]
    clinical: bool = False  # its format says that it describes the samples, and holds no feature
    missing: tuple[str, ...] = ()  # the codes for a gap that were given for this file alone
    alleles: Sequence[tuple[str, ...]] = ()  # of each row's variant, the counted one first
    cell_line: Callable[[int, int], int] | None = None  # if a row's cells are from several lines

    def mostly_text(self) -> NDArray[np.bool_]:
        """For each column, whether it holds more text than numbers."""
        return self.is_text.sum(axis=0) > np.isfinite(self.numbers).sum(axis=0)


def check_bytes(source: str, size: int) -> None:
    """Refuse a file, or what it unpacks to, beyond the stated limit."""
    if size > MAX_BYTES:
        raise InputError(f"{source} is beyond the limit of {MAX_BYTES:,} bytes, unpacked. {SHRINK}")


def check_size(source: str, rows: float, columns: float) -> None:
    """Refuse a table beyond the stated limits."""
    if rows > MAX_ROWS or rows * columns > MAX_CELLS:
        raise InputError(
            f"{source} has at least {rows:,.0f} rows of {columns:,.0f} columns; the limits are "
            f"{MAX_ROWS:,} rows and {MAX_CELLS:,} cells a file. {SHRINK}"
        )
