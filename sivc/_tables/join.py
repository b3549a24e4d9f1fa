"""Lining up the samples of several tables."""

from collections.abc import Sequence

import numpy as np

from sivc._messages import InputError, listing, quoted, repeated
from sivc._tables.barcodes import barcode_depth, patient_key, sample_key, sample_type
from sivc._tables.files import parse_address, read_sheet
from sivc._tables.joined import Joined, Part
from sivc._tables.ledger import Ledger
from sivc._tables.orient import Table, loose_key, orient
from sivc._tables.sheet import Hints

Rows = dict[str, int]


def read_files(arguments: Sequence[str], hints: Hints, ledger: Ledger) -> Joined:
    """Read files and join them by sample id."""
    addresses = [parse_address(argument) for argument in arguments]
    if twice := repeated([str(address) for address in addresses]):
        raise InputError(f"{twice[0]} is given twice. Name each file once.")
    sheets = [read_sheet(address, hints, ledger) for address in addresses]
    return join(orient(sheets, [address.label for address in addresses], hints), hints, ledger)


def join(tables: Sequence[Table], hints: Hints, ledger: Ledger) -> Joined:
    """Keep the samples that every kind of table has, in the order of the first.

    Tables with much the same columns and no sample in common are cohorts of one kind, and stack.
    """
    rows = [_rows_by_key(table, hints, ledger) for table in tables]
    rows = _patients_to_samples(tables, rows, ledger)
    stacks = _stacks(tables, rows)
    keys = [{key: None for at in stack for key in rows[at]} for stack in stacks]
    sources = [" or ".join(tables[at].source for at in stack) for stack in stacks]
    _check_spelling(keys, sources)

    ids = list(keys[0])
    for others, source in zip(keys[1:], sources[1:], strict=True):
        ids = [key for key in ids if key in others]
        if not ids:
            raise InputError(
                f"No sample is in all the files: {sources[0]} has {listing(keys[0], 3)}, and "
                f"{source} has {listing(others, 3)}. Name the id columns with --id."
            )
    seen = set(ids)
    for own, own_source in zip(keys, sources, strict=True):
        for others, source in zip(keys, sources, strict=True):
            absent = [key for key in own if key not in seen and key not in others]
            ledger.drop("sample", absent, f"not in {source}", own_source)
            seen.update(absent)
    parts = [
        Part(tables[at], np.array([rows[at].get(key, -1) for key in ids]), kind)
        for kind, stack in enumerate(stacks)
        for at in stack
    ]
    id_name = "line" if tables[0].ids is None else tables[0].id_name or "id"
    return Joined(ids, id_name, parts, hints.missing)


def _rows_by_key(table: Table, hints: Hints, ledger: Ledger) -> Rows:
    """Each sample's row, without those that have no id or are of another tissue."""
    if table.ids is None:
        return {str(table.line(row, 0)): row for row in range(len(table.numbers))}
    named = [(name, row) for row, name in enumerate(table.ids) if name]
    unnamed = [f"number {row + 1}" for row, name in enumerate(table.ids) if not name]
    ledger.drop("sample", unnamed, "no id", table.source)
    if twice := repeated([name for name, _ in named]):
        place = f"column {quoted(table.id_name)}" if table.id_name else "its ids"
        raise InputError(
            f"{table.source} has the same sample more than once in {place}: {listing(twice)}. "
            "Keep one of each, or name another id column with --id."
        )
    wanted = {None, *hints.sample_types}
    other = {name: None for name, _ in named if sample_type(name) not in wanted}
    reason = f"a TCGA sample type other than {', '.join(hints.sample_types)}; see --sample-types"
    ledger.drop("sample", other, reason, table.source)

    first: dict[str, str] = {}
    for name, _ in sorted(named):
        first.setdefault(sample_key(name), name)
    kept = [(name, row) for name, row in named if name not in other]
    spare = [name for name, _ in kept if first[sample_key(name)] != name]
    ledger.drop("sample", spare, "a further vial or aliquot of a TCGA sample", table.source)
    rows = {sample_key(name): row for name, row in kept if first[sample_key(name)] == name}
    if not rows:
        raise InputError(f"{table.source} has no sample left ({reason if other else 'no ids'}).")
    return rows


def _patients_to_samples(tables: Sequence[Table], rows: list[Rows], ledger: Ledger) -> list[Rows]:
    """Give a patient's row to that patient's samples in the other tables."""
    depths = [barcode_depth(list(own)) for own in rows]
    samples: dict[str, dict[str, None]] = {}
    for own, depth in zip(rows, depths, strict=True):
        for key in own if depth == 2 else ():
            samples.setdefault(patient_key(key), {})[key] = None
    if several := [patient for patient, keys in samples.items() if len(keys) > 1]:
        ledger.warn(
            f"Some patients have several samples, which count as independent: {listing(several)}."
        )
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


def _check_spelling(keys: list[dict[str, None]], sources: list[str]) -> None:
    """Refuse ids that fail to match only in spelling: joining or dropping them could be wrong."""
    for others, source in zip(keys[1:], sources[1:], strict=True):
        unmatched = {loose_key(key): key for key in keys[0] if key not in others}
        for key in others:
            twin = unmatched.get(loose_key(key))
            if twin and key not in keys[0] and sample_type(key) is None:
                raise InputError(
                    f"{sources[0]} has the id {quoted(twin)} where {source} has {quoted(key)}. "
                    "Ids are text, so spell them alike (mind leading zeros and letter case)."
                )
