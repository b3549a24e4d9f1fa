"""Lining up the samples of several tables."""

from collections.abc import Collection, Sequence

import numpy as np

from sivc._messages import InputError, listing, quoted
from sivc._tables.barcodes import (
    barcode_depth,
    best_replicate,
    patient_key,
    sample_key,
    sample_type,
)
from sivc._tables.files import read_sheets
from sivc._tables.joined import Joined, Part
from sivc._tables.keys import loose_key
from sivc._tables.ledger import Ledger
from sivc._tables.long import widened
from sivc._tables.orient import orient
from sivc._tables.patients import patients_of, warn_of_several_samples
from sivc._tables.repeats import merge_features, one_row_each
from sivc._tables.sheet import Hints
from sivc._tables.table import Table, without_codes

Rows = dict[str, int]


def read_files(arguments: Sequence[str], hints: Hints, ledger: Ledger) -> Joined:
    """Read files, and keep the samples that they all have."""
    joined = shared_samples(read_everyone(arguments, hints, ledger), ledger)
    joined.check_single(hints.columns)
    warn_of_several_samples(patients_of(joined, hints.patient), ledger)
    return joined


def read_everyone(arguments: Sequence[str], hints: Hints, ledger: Ledger) -> Joined:
    """Read files, and line up every sample that any of them has, in the order of the files.

    Tables with much the same columns and no sample in common are cohorts of one kind, and stack.
    """
    sheets, labels = zip(*read_sheets(arguments, hints, ledger), strict=True)
    wide = [widened(own, [s for s in sheets if s is not own], hints, ledger) for own in sheets]
    tables = [without_codes(own, hints) for own in orient(wide, labels, hints, ledger)]
    found = [_rows_by_key(table, hints, ledger) for table in tables]
    tables = [merge_features(table, hints, ledger) for table, _ in found]
    rows = _patients_to_samples(_on_one_level(tables, [own for _, own in found]))
    stacks = _stacks(tables, rows)
    keys = [{key: None for at in stack for key in rows[at]} for stack in stacks]
    sources = [" or ".join(tables[at].source for at in stack) for stack in stacks]
    for others, source in zip(keys[1:], sources[1:], strict=True):
        _check_spelling(keys[0], sources[0], others, source)
    ids = list({key: None for own in keys for key in own})
    parts = [
        Part(tables[at], np.array([rows[at].get(key, -1) for key in ids]), kind)
        for kind, stack in enumerate(stacks)
        for at in stack
    ]
    return Joined(ids, _id_name(tables), parts, hints.missing)


def shared_samples(joined: Joined, ledger: Ledger, kinds: Collection[int] | None = None) -> Joined:
    """Keep the samples that every kind of table has, or each of these `kinds`."""
    present: dict[str, np.ndarray] = {}
    for kind in sorted({part.kind for part in joined.parts} if kinds is None else kinds):
        stack = [part for part in joined.parts if part.kind == kind]
        source = " or ".join(part.table.source for part in stack)
        present[source] = np.any([part.rows >= 0 for part in stack], axis=0)
    ids, first = np.array(joined.ids, dtype=object), next(iter(present))
    keep = present[first].copy()
    for source, own in present.items():
        keep &= own
        if not keep.any():
            raise InputError(
                f"No sample is in all the files: {first} has {listing(ids[present[first]], 3)}, "
                f"and {source} has {listing(ids[own], 3)}. Name the id columns with --id."
            )
    counted = keep.copy()
    for own_source, own in present.items():
        for source, others in present.items():
            absent = own & ~others & ~counted
            ledger.drop("sample", ids[absent], f"not in {source}", own_source)
            counted |= absent
    return joined.take(keep)


def _id_name(tables: Sequence[Table]) -> str:
    if tables[0].ids is None:
        return "line"
    finer = (table for table in tables if tables[0].level in table.other_levels)
    return next(finer, tables[0]).id_name or "id"


def _rows_by_key(table: Table, hints: Hints, ledger: Ledger) -> tuple[Table, Rows]:
    """The table with one row a sample, and those rows, less any with no id or another tissue."""
    if table.ids is None:
        return table, {str(table.line(row, 0)): row for row in range(len(table.numbers))}
    every: dict[str, list[int]] = {}
    for row, name in enumerate(table.ids):
        every.setdefault(name, []).append(row)
    unnamed = [f"number {row + 1}" for row in every.pop("", [])]
    ledger.drop("sample", unnamed, "no id", table.source)
    table, named = one_row_each(table, every, hints, ledger)
    wanted = {None, *hints.sample_types}
    other = {name: None for name in named if sample_type(name) not in wanted}
    reason = f"a TCGA sample type other than {', '.join(hints.sample_types)}; see --sample-types"
    ledger.drop("sample", other, reason, table.source)

    replicates: dict[str, list[str]] = {}
    for name in (name for name in named if name not in other):
        replicates.setdefault(sample_key(name), []).append(name)
    best = {
        key: own[0] if len(own) == 1 else best_replicate(own) for key, own in replicates.items()
    }
    spare = [name for key, own in replicates.items() for name in own if name != best[key]]
    ledger.drop("sample", spare, "a further vial or aliquot of a TCGA sample", table.source)
    if not best:
        raise InputError(f"{table.source} has no sample left ({reason if other else 'no ids'}).")
    return table, {key: named[name] for key, name in best.items()}


def _on_one_level(tables: Sequence[Table], rows: list[Rows]) -> list[Rows]:
    """Give a patient's row to that patient's samples, where a table holds the ids of both."""
    levels = [table.level for table in tables]
    for at, table in enumerate(tables):
        for level, ids in table.other_levels.items():
            samples: dict[str, list[str]] = {}
            for sample, row in rows[at].items():
                samples.setdefault(sample_key(ids[row]), []).append(sample)
                if sample_type(ids[row]):
                    samples.setdefault(patient_key(ids[row]), []).append(sample)
            for other in [other for other, own in enumerate(levels) if own == level]:
                _check_spelling(samples, table.source, rows[other], tables[other].source)
                rows[other] = _translated(rows[other], samples, rows[at])
                levels[other] = levels[at]
    return rows


def _translated(rows: Rows, samples: dict[str, list[str]], taken: Collection[str]) -> Rows:
    translated: Rows = {}
    for key, row in rows.items():
        # Patient 7, who has no sample, must not be mistaken for sample 7.
        alone = f"{key} (unmatched)" if key in taken else key
        translated |= dict.fromkeys(samples.get(key, [alone]), row)
    return translated


def _patients_to_samples(rows: list[Rows]) -> list[Rows]:
    """Give a TCGA patient's row to that patient's samples in the other tables."""
    depths = [barcode_depth(list(own)) for own in rows]
    samples: dict[str, dict[str, None]] = {}
    for own, depth in zip(rows, depths, strict=True):
        for key in own if depth == 2 else ():
            samples.setdefault(patient_key(key), {})[key] = None
    return [
        {sample: row for key, row in own.items() for sample in samples.get(key, [key])}
        if depth == 1
        else own
        for own, depth in zip(rows, depths, strict=True)
    ]


def _stacks(tables: Sequence[Table], rows: list[Rows]) -> list[list[int]]:
    columns = [set(table.names) - {table.id_name, ""} for table in tables]

    def continues(one: int, other: int) -> bool:
        shared = len(columns[one] & columns[other])
        alike = 2 * shared > min(len(columns[one]), len(columns[other]))
        return alike and rows[one].keys().isdisjoint(rows[other])

    stacks: list[list[int]] = []
    for at in range(len(tables)):
        stack = next((s for s in stacks if all(continues(at, other) for other in s)), None)
        if stack is None:
            stacks.append([at])
        else:
            stack.append(at)
    return stacks


def _check_spelling(ids: Collection[str], source: str, others: Collection[str], other: str) -> None:
    """Refuse ids that fail to match only in spelling: joining or dropping them could be wrong."""
    unmatched = {loose_key(key): key for key in ids if key and key not in others}
    for key in others:
        twin = unmatched.get(loose_key(key))
        if twin and key not in ids and sample_type(key) is None and sample_type(twin) is None:
            raise InputError(
                f"{source} has the id {quoted(twin)} where {other} has {quoted(key)}. "
                "Ids are text, so spell them alike (mind leading zeros and letter case)."
            )
