"""A sheet with its samples in rows."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from sivc._messages import InputError, quoted
from sivc._tables.annotation import annotation_columns, feature_names, label_column
from sivc._tables.keys import Key, loose_key
from sivc._tables.ledger import Ledger
from sivc._tables.sheet import Sheet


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


def samples_in_rows(sheet: Sheet, label: str, key: Key | None) -> Table:
    return Table(
        source=sheet.source,
        id_name="" if key is None else key.name,
        ids=None if key is None else key.ids,
        names=_labelled(sheet.names, label),
        numbers=sheet.numbers,
        is_text=sheet.is_text,
        text=sheet.column,
        line=lambda sample, _: sheet.lines[sample],
        id_column=None if key is None else key.column,
        label=label,
        clinical=sheet.clinical,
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
    further = [at for at, name in enumerate(sheet.names) if name and not header.ids[at]]
    described = sorted({*annotation_columns(sheet, column, samples), *further} - {column})
    names = [sheet.names[at] or f"number {at + 1}" for at in described]
    ledger.drop("column", names, "about the features, and no sample", sheet.source)
    kept = np.setdiff1d(np.arange(len(sheet.names)), [column, *described])
    # A slice keeps the matrix from being copied, when the samples stand together as they mostly do.
    together = len(kept) and kept[-1] - kept[0] + 1 == len(kept)
    keep = slice(kept[0], kept[-1] + 1) if together else kept

    def text(feature: int) -> list[str]:
        cells = sheet.row(feature)
        return [cells[at] for at in kept]

    return Table(
        source=sheet.source,
        id_name="",
        ids=[header.ids[at] for at in kept],
        names=_labelled(feature_names(sheet, column), label),
        numbers=sheet.numbers[:, keep].T,
        is_text=sheet.is_text[:, keep].T,
        text=text,
        line=lambda _, at: sheet.lines[at],
        label=label,
    )


def _labelled(names: list[str], label: str) -> list[str]:
    return [f"{label}:{name}" if label and name else name for name in names]
