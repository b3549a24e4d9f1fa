"""Which way each sheet lies, and where its sample ids are."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from sivc._messages import InputError, listing, suggestion
from sivc._tables.barcodes import barcode_depth, patient_key
from sivc._tables.cells import in_doubt
from sivc._tables.sheet import Hints, Sheet

ID_NAME = re.compile(
    r"unnamed: 0|(.*[ _.-])?(id|uuid|barcode|mrn)|id[ _.-].*|row[ _.]?(names?|number)?"
    r"|_?(patient|sample|subject|case|participant|record|pat|pt|p)[ _.-]?(id|no|nr|number|name)?",
    re.IGNORECASE,
)


@dataclass(frozen=True)
class Table:
    """A sheet with its samples in rows. ``ids`` is None where it has no id column."""

    source: str
    id_name: str
    ids: list[str] | None
    names: list[str]
    numbers: NDArray[np.float64]
    is_text: NDArray[np.bool_]
    text: Callable[[int], list[str]]
    line: Callable[[int, int], int]
    id_column: int | None = None


def orient(sheets: Sequence[Sheet], labels: Sequence[str], hints: Hints) -> list[Table]:
    """Turn sheets into tables: first by the columns that the user named, then by shared ids."""
    tables: dict[int, Table] = {}
    for at, sheet in enumerate(sheets):
        wanted = {name.removeprefix(f"{labels[at]}:").casefold() for name in hints.columns}
        across = len(wanted.intersection(map(str.casefold, sheet.names)))
        down = len(wanted.intersection(map(str.casefold, sheet.column(_label_column(sheet)))))
        if down > across:
            tables[at] = _samples_in_columns(sheet, labels[at])
        elif across:
            column = _named_id(sheet, hints)
            if column is None and tables:
                column = _matching_id(sheet, _known(tables.values()), hints)[0]
            if column is None:
                column = _likely_id(sheet, hints)
            tables[at] = _samples_in_rows(sheet, labels[at], column)
    if not tables:
        raise InputError(
            f"There is no column {listing(hints.columns[:1])} in "
            f"{', '.join(sheet.source for sheet in sheets)}. "
            + suggestion(hints.columns[0], (name for sheet in sheets for name in sheet.names))
        )
    _check_ids(list(tables.values()), sheets, hints)
    known = _known(tables.values())
    for at, sheet in enumerate(sheets):
        if at not in tables:
            tables[at] = _by_shared_ids(sheet, labels[at], known, hints)
    return [tables[at] for at in range(len(sheets))]


def loose_key(name: str) -> str:
    """An id without what spreadsheets and R do to ids: case, punctuation, leading zeros."""
    name = re.sub(r"^x(?=\d)|(?<=\d)\.0$", "", patient_key(name).casefold())
    return re.sub(r"[ ._-]", "-", name).lstrip("0")


def _known(tables: Iterable[Table]) -> set[str]:
    return {loose_key(name) for table in tables for name in table.ids or () if name}


def _overlap(names: Iterable[str], known: set[str]) -> int:
    return len(known.intersection(loose_key(name) for name in names if name))


def _check_ids(tables: list[Table], sheets: Sequence[Sheet], hints: Hints) -> None:
    names = [name for sheet in sheets for name in sheet.names]
    for table in tables:
        if table.ids is None and len(sheets) > 1:
            raise InputError(
                f"{table.source} has no column of sample ids to join the files by. Name it with "
                "--id. " + suggestion(hints.ids[0] if hints.ids else "id", table.names or names)
            )


def _by_shared_ids(sheet: Sheet, label: str, known: set[str], hints: Hints) -> Table:
    column, down = _matching_id(sheet, known, hints)
    across = _overlap(sheet.names, known)
    if not down and not across:
        raise InputError(
            f"{sheet.source} shares no sample id with the other files. Its header has "
            f"{listing(sheet.names, 3)} and its first column {listing(sheet.column(0), 3)}. "
            "Check that the files spell ids alike, and name the id columns with --id."
        )
    in_doubt = min(down, across) > max(down, across) / 2
    if in_doubt and hints.samples_in is None:
        raise InputError(
            f"{sheet.source} has sample ids both in its header and in a column. "
            "Say which are the samples with --samples-in rows or --samples-in columns."
        )
    if hints.samples_in == "rows" if in_doubt else down > across:
        return _samples_in_rows(sheet, label, column)
    return _samples_in_columns(sheet, label)


def _named_id(sheet: Sheet, hints: Hints) -> int | None:
    folded = [name.casefold() for name in sheet.names]
    for name in hints.ids:
        if name in sheet.names:
            return sheet.names.index(name)
        if name.casefold() in folded:
            return folded.index(name.casefold())
    return None


def _candidates(sheet: Sheet, hints: Hints) -> list[int]:
    """Columns that could hold ids: those named so, unnamed ones, and those of text."""
    wanted = {name.casefold() for name in hints.columns}
    named = [at for at, name in enumerate(sheet.names) if ID_NAME.fullmatch(name)]
    texts = np.flatnonzero(sheet.mostly_text())[:200].tolist()
    found = [at for at in dict.fromkeys(named + texts) if sheet.names[at].casefold() not in wanted]
    if sheet.names[0] or 0 in found:
        return found
    # The row numbers that R and pandas write would match numeric ids, and match them wrongly.
    counts_rows = bool(np.all(np.diff(sheet.numbers[:, 0]) == 1)) and sheet.numbers[0, 0] <= 1
    return found if found and (named or counts_rows) else [0, *found]


def _matching_id(sheet: Sheet, known: set[str], hints: Hints) -> tuple[int | None, int]:
    """The column that shares most ids with the other files, and how many."""
    named = _named_id(sheet, hints)
    columns = [named] if named is not None else _candidates(sheet, hints) or [0]
    scores = {
        at: (_overlap(ids, known), barcode_depth(ids))
        for at in columns
        for ids in [sheet.column(at)]
    }
    best = max(scores, key=scores.__getitem__)
    return (best if scores[best][0] else None), scores[best][0]


def _likely_id(sheet: Sheet, hints: Hints) -> int | None:
    """Without --id: a column of barcodes, or else the one that best tells the rows apart."""
    merits = {}
    for at in _candidates(sheet, hints):
        ids, named = sheet.column(at), bool(ID_NAME.fullmatch(sheet.names[at]))
        distinct = len(set(ids) - {""}) / len(ids)
        # Repeats in a likely id column are the user's to hear of; elsewhere they rule it out.
        needed = 0.2 if named else 0.8 if at == 0 else 1
        if distinct >= needed and (named or at == 0 or not all(map(in_doubt, ids))):
            merits[at] = (distinct > 0.8, barcode_depth(ids))
    return max(merits, key=merits.__getitem__, default=None)


def _label_column(sheet: Sheet) -> int:
    return int(np.argmax(sheet.mostly_text()))


def _labelled(names: list[str], label: str) -> list[str]:
    return [f"{label}:{name}" if label and name else name for name in names]


def _samples_in_rows(sheet: Sheet, label: str, column: int | None) -> Table:
    return Table(
        source=sheet.source,
        id_name="" if column is None else sheet.names[column],
        ids=None if column is None else sheet.column(column),
        names=_labelled(sheet.names, label),
        numbers=sheet.numbers,
        is_text=sheet.is_text,
        text=sheet.column,
        line=lambda sample, _: sheet.lines[sample],
        id_column=column,
    )


def _samples_in_columns(sheet: Sheet, label: str) -> Table:
    column = _label_column(sheet)
    # A slice keeps the matrix from being copied, when the names come first as they usually do.
    keep = slice(1, None) if column == 0 else np.arange(len(sheet.names)) != column
    return Table(
        source=sheet.source,
        id_name="",
        ids=sheet.names[:column] + sheet.names[column + 1 :],
        names=_labelled(sheet.column(column), label),
        numbers=sheet.numbers[:, keep].T,
        is_text=sheet.is_text[:, keep].T,
        text=lambda at: [cell for j, cell in enumerate(sheet.row(at)) if j != column],
        line=lambda _, at: sheet.lines[at],
    )
