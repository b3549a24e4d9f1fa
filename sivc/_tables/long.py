"""Long tables, which have a row for each sample and feature."""

import re
from collections.abc import Sequence
from functools import cache

import numpy as np
import pandas as pd

from sivc._messages import InputError, listing
from sivc._tables.annotation import marked_rows
from sivc._tables.dates import holds_dates
from sivc._tables.keys import PATIENT_NAME, SAMPLE_NAME, column_keys, holds_row_numbers, is_id_name
from sivc._tables.ledger import Ledger
from sivc._tables.quantities import preferred, words
from sivc._tables.sheet import Hints, Sheet, check_size

_FEATURE = re.compile(
    r"assay|analyte|gene|hugo|symbol|protein|peptide|precursor|transcript|probe|target|feature"
    r"|variable|marker|metabolite|compound|lipid|taxon|test|param|olink.?id|^(name|key)$",
    re.IGNORECASE,
)
_OCCASIONS = words(
    "visit time timepoint day days date week month year event rep replicate repeat plate well batch"
)
_RUN = re.compile(r"(r\.)?(run|(raw[ ._]?)?file[ ._]?(name)?)", re.IGNORECASE)
_VALUE = re.compile(r"values?|result|(quantified|numeric)[ ._]value|concentration", re.IGNORECASE)
_WIDEST = 150
_MANY = 10


class _Columns:
    """A sheet's columns as numbers, with a code for each text, and how they hang together."""

    def __init__(self, sheet: Sheet, owners: list[int]) -> None:
        self.names, self.cells = sheet.names, cache(sheet.column)
        self.ids = [at for at, name in enumerate(sheet.names) if is_id_name(name)]
        self.labels = sorted({*owners, *self.ids, *np.flatnonzero(sheet.mostly_text()).tolist()})
        self.codes = pd.DataFrame(sheet.numbers, copy=True)
        for at in self.labels:
            cells = pd.Series(self.cells(at))
            self.codes[at] = np.where(cells == "", np.nan, pd.factorize(cells)[0])

    def distinct(self, *columns: int) -> pd.DataFrame:
        return self.codes[list(dict.fromkeys(columns))].dropna().drop_duplicates()

    def count(self, *columns: int) -> int:
        return len(self.distinct(*columns))

    def conflicts(self, column: int, *leaders: int) -> int:
        """How often rows that agree in the `leaders` differ in the column."""
        return int(self.distinct(column, *leaders).duplicated(list(leaders)).sum())

    def names_features(self, at: int, sample: int) -> bool:
        """Whether the samples each have rows for many of a column's values."""
        count, pairs = self.count(at), self.count(sample, at)
        if _is_occasion(self.names[at]) or pairs < max(2, count / 5) * self.count(sample):
            return False
        if _FEATURE.search(self.names[at]) and count >= _MANY:
            return True
        return pairs > 0.9 * len(self.codes) and not holds_dates(self.cells(at))

    def feature_columns(self, options: list[int], sample: int, value: int) -> tuple[int, int]:
        """The column that tells the features apart, and the one that names them best."""
        named = [at for at in options if _FEATURE.search(self.names[at])]
        # The coarsest that will do, as a protein's value may stand on each of its peptides' rows.
        feature = min(
            options,
            key=lambda at: (self.conflicts(value, sample, at), at not in named, self.count(at)),
        )
        labels = (
            at
            for at in named
            if at not in self.ids and not self.conflicts(at, feature)
            if 2 * self.count(at) > self.count(feature) == self.count(at, feature)
        )
        return feature, next(labels, feature)


def widened(sheet: Sheet, others: Sequence[Sheet], hints: Hints, ledger: Ledger) -> Sheet:
    """A long table with a row for each sample instead; any other as it is."""
    is_narrow = not sheet.clinical and len(sheet.names) <= _WIDEST
    if not (owners := _sample_columns(sheet, others, hints) if is_narrow else []):
        return sheet
    columns, wanted = _Columns(sheet, owners), {name.casefold() for name in hints.columns}
    sample = max(owners, key=columns.count)
    named = [at for at, name in enumerate(sheet.names) if name.casefold() in wanted]
    options = [at for at in columns.labels if at not in (*owners, *named)]
    options = [at for at in options if columns.names_features(at, sample)]
    # Clinical values that change from row to row show visits, and not features.
    if not options or any(columns.conflicts(at, sample) for at in named):
        return sheet
    finest = max(options, key=columns.count)
    varying = [
        at
        for at, name in enumerate(sheet.names)
        if at not in columns.labels or _VALUE.fullmatch(name)
        if not (_is_occasion(name) or holds_row_numbers(name, sheet.numbers[:, at]))
        if columns.conflicts(at, sample)
        and (columns.count(sample) == 1 or columns.conflicts(at, finest))
    ]
    # A few rows for each sample, with several measurements on each, are repeats of the sample.
    is_plain = columns.count(finest) >= _MANY or len(varying) == 1
    is_named = _FEATURE.search(sheet.names[finest]) and len(varying) < _MANY
    if not (varying and (is_plain or is_named)):
        return sheet
    value = _value_column(sheet, varying, hints)
    if not (options := [at for at in options if at != value]):
        return sheet
    feature, label = columns.feature_columns(options, sample, value)
    kept = range(len(sheet.names)) if named else owners
    about = [sample, *(at for at in kept if at != sample and not columns.conflicts(at, sample))]
    used = [sheet.names[at] for at in (sample, label, value)]
    ledger.read(used, "as the samples, the features and the values of a long table", sheet.source)
    rest = [name for at, name in enumerate(sheet.names) if at not in (*about, label, value)]
    ledger.drop("column", filter(None, rest), "not the values; see --quantity", sheet.source)
    rows = columns.codes[[sample, feature, value]].set_axis(["sample", "feature", "value"], axis=1)
    labels = columns.cells(label)
    return _pivoted(sheet, _measurements(sheet, rows, labels, ledger), about, labels, value)


def _sample_columns(sheet: Sheet, others: Sequence[Sheet], hints: Hints) -> list[int]:
    """The columns that name a sample on several rows, by their names or by other files' ids."""
    chosen = {name.casefold() for name in hints.ids}
    names = {at: name for at, name in enumerate(sheet.names) if not _is_occasion(name)}
    found = [
        at
        for at, name in names.items()
        if name.casefold() in chosen
        or any(own.fullmatch(name) for own in (SAMPLE_NAME, PATIENT_NAME, _RUN))
    ]
    ids = [at for at, name in names.items() if is_id_name(name) and not _FEATURE.search(name)]
    texts = np.flatnonzero(sheet.mostly_text()).tolist()
    if not found and texts and _repeats(sheet.column(texts[0])):
        known = {name for own in others for key in column_keys(0, own, hints) for name in key.ids}
        known.update(*(own.names for own in others))
        for at in dict.fromkeys([0, *ids, *texts]):
            own = set(sheet.column(at))
            found += [at] if 2 * len(own & known) > min(len(own), len(known)) else []
    found = found or ids[:1]
    return found if all(_repeats(sheet.column(at)) for at in found) else []


def _is_occasion(name: str) -> bool:
    return not _OCCASIONS.isdisjoint(words(name))


def _repeats(cells: list[str]) -> bool:
    return 2 * len(set(cells)) <= len(cells)


def _value_column(sheet: Sheet, varying: list[int], hints: Hints) -> int:
    """Of the columns that vary with both the sample and the feature, the measurement."""
    names = {at: sheet.names[at] for at in varying}
    wanted = {name.casefold() for name in hints.quantities}
    found = [at for at, name in enumerate(sheet.names) if name.casefold() in wanted]
    if not wanted:
        found = [at for at, name in names.items() if _VALUE.fullmatch(name)] or varying
        best = preferred({at: words(name) for at, name in names.items()})
        found = found if best is None or len(found) == 1 else [best]
    if len(found) != 1:
        raise InputError(
            f"{sheet.source} is a long table, with a row for each sample and feature. Name its "
            f"column of values with --quantity: one of {listing(names.values(), 40)}."
        )
    return found[0]


def _measurements(
    sheet: Sheet, rows: pd.DataFrame, labels: list[str], ledger: Ledger
) -> pd.DataFrame:
    """The rows that have a sample and a feature, less the features that are marked throughout."""
    unnamed = rows[["sample", "feature"]].isna().any(axis=1)
    lines = (sheet.lines[row] for row in rows.index[unnamed])
    ledger.drop("line", lines, "names no sample or no feature", sheet.source)
    rows, marks = rows[~unnamed], marked_rows(sheet)
    real = rows["feature"].isin(rows["feature"][~rows.index.isin(list(marks))])
    for mark in dict.fromkeys(marks.values()):
        marked = (labels[row] for row in rows.index[~real] if marks[row] == mark)
        ledger.drop("column", dict.fromkeys(marked), mark, sheet.source)
    return rows[real]


def _pivoted(
    sheet: Sheet, rows: pd.DataFrame, about: list[int], labels: list[str], value: int
) -> Sheet:
    """A sample that has two values of a feature gets two rows, which the join then deals with."""
    rows = rows.drop_duplicates()
    rows = rows.assign(turn=rows.groupby(["sample", "feature"]).cumcount())
    down = rows.groupby(["sample", "turn"], sort=False).ngroup().to_numpy()
    across, source = pd.factorize(rows["feature"])[0], rows.index.to_numpy()
    check_size(sheet.source, down.max() + 1, across.max() + 1)
    # For each cell, its row in the long table, or -1.
    origin = np.full((down.max() + 1, len(about) + across.max() + 1), -1)
    origin[down, len(about) + across] = source
    firsts = source[np.unique(down, return_index=True)[1]]
    origin[:, : len(about)] = firsts[:, None]
    columns = np.array([*about, *[value] * (across.max() + 1)])
    names = [sheet.names[at] for at in about]
    names += [labels[row] for row in source[np.unique(across, return_index=True)[1]]]
    cells = cache(lambda at: [*sheet.column(at), ""])
    return Sheet(
        sheet.source,
        names,
        np.where(origin >= 0, sheet.numbers[origin, columns], np.nan),
        (origin >= 0) & sheet.is_text[origin, columns],
        lambda at: [cells(columns[at])[row] for row in origin[:, at]],
        lambda row: [cells(at)[own] for at, own in zip(columns, origin[row], strict=True)],
        [sheet.lines[row] for row in firsts],
        missing=sheet.missing,
        cell_line=lambda row, at: sheet.lines[max(origin[row, at], firsts[row])],
    )
