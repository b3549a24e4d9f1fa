"""Samples with several rows, and features with several columns."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from sivc._messages import InputError, quoted
from sivc._tables.cells import is_gap
from sivc._tables.ledger import Ledger
from sivc._tables.sheet import Hints
from sivc._tables.table import Table

RULES = ("mean", "sum", "drop")


def one_row_each(
    table: Table, rows: Mapping[str, list[int]], hints: Hints, ledger: Ledger
) -> tuple[Table, dict[str, int]]:
    """The table with a sample's several rows merged into one, and each sample's row.

    A gap contradicts nothing. Where values differ, the column is refused if it comes to be used.
    """
    several = _primary_diagnoses(table, {name: own for name, own in rows.items() if len(own) > 1})
    chosen = {name: several.get(name, own)[0] for name, own in rows.items()}
    if not several:
        return table, chosen
    cells = _comparable(table, [row for own in several.values() for row in own], hints)
    latest, columns = _latest_visits(table, several), np.arange(len(table.names))
    origins, disputed = {}, {}
    for name, own in several.items():
        values = np.array([cells[row] for row in own])
        # The other visits count only where the latest has no value.
        last = np.isin(own, latest[name])
        values[np.ix_(~last, np.isfinite(values[last]).any(axis=0))] = np.nan
        first, row = np.isfinite(values).argmax(axis=0), chosen[name]
        disputed[row] = np.any(np.isfinite(values) & (values != values[first, columns]), axis=0)
        origins[row] = np.array(own)[first]
        for matrix in (table.numbers, table.is_text):
            matrix[row] = matrix[origins[row], columns]

    def text(at: int) -> list[str]:
        own = table.text(at)
        return [own[origins[row][at]] if row in origins else cell for row, cell in enumerate(own)]

    def line(row: int, at: int) -> int:
        return table.line(origins[row][at] if row in origins else row, at)

    def first_id(ids: list[str]) -> list[str]:
        filled = {
            chosen[name]: [ids[row] for row in own if ids[row]] for name, own in several.items()
        }
        return [[*filled.get(row, ()), own][0] for row, own in enumerate(ids)]

    spare = [table.line(row, 0) for name in several for row in rows[name] if row != chosen[name]]
    reason = "a further row of the same sample, merged with it"
    ledger.drop("line", dict.fromkeys(spare), reason, table.source)
    levels = {level: first_id(ids) for level, ids in table.other_levels.items()}
    return replace(table, text=text, line=line, disputed=disputed, other_levels=levels), chosen


def repeated_sample(table: Table, sample: str, column: str) -> InputError:
    place = f"column {quoted(table.id_name)}" if table.id_name else "its ids"
    return InputError(
        f"{table.source} has the same sample more than once in {place}: {quoted(sample)}, with "
        f"different values of {quoted(column)}. Keep one of each, or name another id column with "
        "--id. If the rows are several samples of one patient, give each its own id."
    )


def _primary_diagnoses(table: Table, rows: dict[str, list[int]]) -> dict[str, list[int]]:
    """The GDC lists a patient's earlier cancers and recurrences too, with their own stages."""
    for at, name in enumerate(table.names):
        if name.endswith("diagnosis_is_primary_disease"):
            primary = table.numbers[:, at] == 1
            return {key: [row for row in own if primary[row]] or own for key, own in rows.items()}
    return rows


def _latest_visits(table: Table, rows: dict[str, list[int]]) -> dict[str, list[int]]:
    """The GDC's follow_up.tsv has a row for each visit, of which the last tells the follow-up."""
    for at, name in enumerate(table.names):
        if name.removeprefix("follow_ups.") == "days_to_follow_up":
            days = np.nan_to_num(table.numbers[:, at], nan=-np.inf)
            return {
                key: [row for row in own if days[row] == days[own].max()]
                for key, own in rows.items()
            }
    return rows


def _comparable(table: Table, rows: list[int], hints: Hints) -> dict[int, np.ndarray]:
    """These rows as numbers, with a code for each text and NaN for each gap."""
    values = table.numbers[rows]
    values[np.isinf(values)] = np.nan
    for at in np.flatnonzero(table.is_text.any(axis=0)).tolist():
        spelled = table.text(at)
        cells = np.array([spelled[row] for row in rows])
        missing = hints.missing if "+" in spelled else (*hints.missing, "-")
        gaps = [is_gap(cell, missing) for cell in cells]
        values[:, at] = np.where(gaps, np.nan, np.unique(cells, return_inverse=True)[1])
    return dict(zip(rows, values, strict=True))


def merge_features(table: Table, hints: Hints, ledger: Ledger) -> Table:
    """Apply the user's rule to the numeric columns that share a name, as a gene's probes may."""
    rule, wanted = hints.repeated_features, {name.casefold() for name in hints.columns}
    places: dict[str, list[int]] = {}
    for at, name in enumerate(table.names if rule else ()):
        if at not in table.spare_columns:
            places.setdefault(name, []).append(at)
    merged: list[str] = []
    spare: list[int] = []
    for name, own in places.items():
        if len(own) == 1 or not name or table.is_text[:, own].any():
            continue
        if rule == "drop" and name.casefold() in wanted:
            continue  # A column that is needed cannot be dropped, so it is refused as repeated.
        merged.append(name)
        values = np.ma.masked_invalid(table.numbers[:, own])
        # A sum with a part missing is no sum, but a mean of the rest is still a mean.
        combined = values.filled(np.nan).sum(axis=1) if rule == "sum" else values.mean(axis=1)
        table.numbers[:, own[0]] = np.ma.filled(combined, np.nan)
        spare += own if rule == "drop" else own[1:]
    fate = "left out altogether" if rule == "drop" else f"replaced by the {rule} of its repeats"
    ledger.drop("column", merged, f"a repeated name, {fate}", table.source)
    return replace(table, spare_columns=table.spare_columns | set(spare))
