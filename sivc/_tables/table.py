"""A sheet with its samples in rows."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np
from numpy.typing import NDArray

from sivc._messages import InputError, quoted
from sivc._tables.annotation import (
    annotation_columns,
    counted_alleles,
    feature_names,
    label_column,
    marked_rows,
)
from sivc._tables.cells import NumberReader
from sivc._tables.keys import Key, loose_key
from sivc._tables.ledger import Ledger
from sivc._tables.sheet import Hints, Sheet


@dataclass(frozen=True)
class Table:
    """A sheet with its samples in rows. `ids` is None where it has no id column.

    Tables whose ids name the same things, such as patients, have the same `level`. A table that
    also gives each row's id at another level has those ids in `other_levels`.
    """

    source: str
    id_name: str
    ids: list[str] | None
    names: list[str]
    numbers: NDArray[np.float64]
    is_text: NDArray[np.bool_]
    text: Callable[[int], list[str]]
    line: Callable[[int, int], int]
    id_column: int | None = None
    label: str = ""
    spare_columns: frozenset[int] = frozenset()  # repeats of a feature, which have been dealt with
    clinical: bool = False
    level: int = 0
    other_levels: Mapping[int, list[str]] = field(default_factory=dict)
    missing: tuple[str, ...] = ()  # the codes for a gap that were given for this file alone
    # For each row that several were merged into, the columns in which they differ.
    disputed: Mapping[int, NDArray[np.bool_]] = field(default_factory=dict)
    marks: Mapping[int, str] = field(default_factory=dict)  # why some columns are no features
    alleles: Sequence[tuple[str, ...]] = ()  # of each column's variant, the counted one first


def samples_in_rows(sheet: Sheet, label: str, key: Key | None) -> Table:
    return Table(
        source=sheet.source,
        id_name="" if key is None else key.name,
        ids=None if key is None else key.ids,
        names=_labelled(sheet.names, label),
        numbers=sheet.numbers,
        is_text=sheet.is_text,
        text=sheet.column,
        line=sheet.cell_line or (lambda sample, _: sheet.lines[sample]),
        id_column=None if key is None else key.column,
        label=label,
        clinical=sheet.clinical,
        missing=sheet.missing,
    )


def samples_in_columns(
    sheet: Sheet, label: str, header: Key, known: Collection[str], ledger: Ledger
) -> Table:
    """Turn a matrix of features by samples. `known` are the ids that other sheets hold."""
    column = label_column(sheet)
    pairs = zip(sheet.names, header.loose, strict=True)
    samples = {*known, *(loose_key(name) for name, loose in pairs if loose in known)}
    if header.loose[column] in known and not sheet.is_text[:, column].any():
        raise InputError(
            f"{sheet.source} has no column that names its features: the first, "
            f"{quoted(sheet.names[column])}, is a sample. Save it with the names."
        )
    about = annotation_columns(sheet, column, samples)
    further = {at for at, name in enumerate(sheet.names) if name and not header.ids[at]}
    described = {*about, *further} - {column}
    for places, reason in (
        (about, "about the features, and no sample"),
        (sorted(described - {*about}), "another quantity, or of no known sample"),
    ):
        names = [sheet.names[at] or f"number {at + 1}" for at in places]
        ledger.drop("column", names, reason, sheet.source)
    kept = np.setdiff1d(np.arange(len(sheet.names)), [column, *described])
    # A slice keeps the matrix from being copied, when the samples stand together as they mostly do.
    together = len(kept) and kept[-1] - kept[0] + 1 == len(kept)
    keep = slice(kept[0], kept[-1] + 1) if together else kept

    def text(feature: int) -> list[str]:
        cells = sheet.row(feature)
        return [cells[at] for at in kept]

    names, marks = _labelled(feature_names(sheet, column), label), marked_rows(sheet)
    # A marked row must not pass for a repeat of a real feature with its name.
    real = {name for at, name in enumerate(names) if at not in marks}
    twins = [at for at in marks if names[at] in real]
    for at in twins:
        ledger.drop("line", [sheet.lines[at]], marks[at], sheet.source)
    return Table(
        source=sheet.source,
        id_name="",
        ids=[header.ids[at] for at in kept],
        names=names,
        numbers=sheet.numbers[:, keep].T,
        is_text=sheet.is_text[:, keep].T,
        text=text,
        line=lambda _, at: sheet.lines[at],
        label=label,
        spare_columns=frozenset(twins),
        missing=sheet.missing,
        marks=marks,
        alleles=counted_alleles(sheet),
    )


def without_codes(table: Table, hints: Hints) -> Table:
    """Make gaps of the codes that hold only for this file, or for some columns of a model."""
    codes: dict[int, tuple[str, ...]] = {}
    for code, names in {**hints.gap_codes, **dict.fromkeys(table.missing, table.names)}.items():
        wanted = set(map(str.casefold, names))
        numbers = NumberReader(None, (code,)).codes
        for at in (at for at, name in enumerate(table.names) if name.casefold() in wanted):
            codes[at] = (*codes.get(at, ()), code)
            values, is_text = table.numbers[:, at], table.is_text[:, at]
            if numbers:
                values[values == numbers[0]] = np.nan
            if is_text.any():
                is_text &= np.array(table.text(at)) != code

    def text(at: int) -> list[str]:
        if at not in codes:
            return table.text(at)
        reader = NumberReader("plain", codes[at])
        gone = (cell in codes[at] or reader.read(cell) in reader.codes for cell in table.text(at))
        return ["" if own else cell for own, cell in zip(gone, table.text(at), strict=True)]

    return replace(table, text=text) if codes else table


def recoded(table: Table, columns: Collection[int]) -> Table:
    """A table whose numbers have been changed in these columns, with their text to match."""

    def text(at: int) -> list[str]:
        if at not in columns:
            return table.text(at)
        cells = zip(table.text(at), table.is_text[:, at], table.numbers[:, at], strict=True)
        return [
            cell if kept else f"{number:.12g}".replace("nan", "") for cell, kept, number in cells
        ]

    return replace(table, text=text) if columns else table


def _labelled(names: list[str], label: str) -> list[str]:
    return [f"{label}:{name}" if label and name else name for name in names]
