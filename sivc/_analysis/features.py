"""Which columns are features."""

import re
from collections.abc import Collection, Sequence
from dataclasses import replace
from fnmatch import fnmatchcase
from itertools import compress
from pathlib import Path

import numpy as np

from sivc._analysis.request import Roles
from sivc._checks.columns import PEDIGREE, counts_rows, other_use
from sivc._messages import InputError, listing, quoted, suggestion
from sivc._tables.cells import holds_changes, in_doubt
from sivc._tables.joined import Joined, Part
from sivc._tables.keys import ID_NAME, counts_up, holds_row_numbers
from sivc._tables.ledger import Ledger

_DATE = re.compile(r"\d{1,2}-(Mar|Sep|Oct|Dec)|\d{4}-\d\d-\d\d")
_TEXT = "text; give it to --linear or --index to use it as a category"


def without_namesakes(joined: Joined, named: Sequence[str], ledger: Ledger) -> Joined:
    """Let a gene mean its expression where a clinical file has a column of that name too."""
    clinical = {
        part.kind
        for part in joined.parts
        if part.table.clinical or not part.columns.keys().isdisjoint(named)
    }
    measured = {name for p in joined.parts if p.kind not in clinical for name in p.columns}
    parts = []
    for part in joined.parts:
        twins = [name for name in part.columns if name in measured and name not in named]
        if part.kind in clinical and twins:
            ledger.drop("column", twins, "a file of features has it too", part.table.source)
            part = replace(part, hidden=frozenset(twins))
        parts.append(part)
    return replace(joined, parts=parts)


def choose_features(joined: Joined, roles: Roles, ledger: Ledger) -> tuple[list[str], list[str]]:
    """The features, and the columns whose principal components make an index."""
    named = set(roles.named)
    excluded = set(_matches(joined, roles.exclude, "--exclude")) - named
    ledger.drop("column", [name for name in joined.names if name in excluded], "--exclude")
    clinical = {part.kind for part in joined.parts if is_clinical(part, named)}
    for_pcs = _kinds(joined, roles.index_pcs) if roles.index_pcs else set()
    if roles.index_pcs and not for_pcs:
        raise InputError(f"--index-pcs {roles.index_pcs} must be one of the files given.")
    chosen = set(_matches(joined, roles.features, "--features", lenient=True))
    kinds = {kind for entry in roles.features for kind in _kinds(joined, entry)}
    if not roles.features:
        every = {part.kind for part in joined.parts} - for_pcs
        kinds = every - clinical or every

    features: dict[str, None] = {}
    components: dict[str, None] = {}
    for part in joined.parts:
        table = part.table
        unnamed = [at for at, name in enumerate(table.names) if not name and at != table.id_column]
        ledger.drop("column", (f"number {at + 1}" for at in unnamed), "no name", table.source)
        left_out: dict[str, list[str]] = {}
        for name in part.columns:
            if name in named or name in excluded:
                continue
            if name in chosen:
                features[name] = None
            elif part.kind not in kinds | for_pcs:
                reason = "not in --features" if roles.features else "a clinical column with no role"
                left_out.setdefault(reason, []).append(name)
            elif suspicion := _suspicion_of(joined, part, name, roles, part.kind in clinical):
                left_out.setdefault(suspicion, []).append(name)
            else:
                (components if part.kind in for_pcs else features)[name] = None
        for name in left_out.get(_TEXT, [])[:100]:
            if _is_doubtful(part, name):
                joined.numbers([name])  # Its text is numbers, so this asks for the decimal mark.
        texts = left_out.get(_TEXT, [])[:100]
        if changes := [name for name in texts if holds_changes(table.text(part.columns[name][0]))]:
            ledger.warn(
                f"{table.source} seems to have mutations in {listing(changes)}, but it is not "
                "plain who has none. To use them, make indicators: 1 for a mutation, 0 for none."
            )
        for reason, names in left_out.items():
            ledger.drop("column", names, reason, table.source)
    if not features:
        raise InputError(
            f"No column of {joined.files} is left as a feature. Add a file of numeric features, "
            f"or name them with --features. {ledger.entries[-1] if ledger.entries else ''}".strip()
        )
    if dates := [name for name in features if _DATE.fullmatch(name)]:
        ledger.warn(f"A spreadsheet may have turned gene names into dates: {listing(dates)}.")
    return list(features), [name for name in components if name not in features]


def is_clinical(part: Part, named: Collection[str]) -> bool:
    """Whether a table holds a named column, or has much text as clinical tables do."""
    numbers, text = part.counts
    texts = int(np.sum(text > numbers)) - (part.table.id_column is not None)
    wordy = texts > max(len(part.columns) / 4, 1)
    return part.table.clinical or wordy or not part.columns.keys().isdisjoint(named)


def _suspicion_of(joined: Joined, part: Part, name: str, roles: Roles, mixed: bool) -> str | None:
    """Why a column is no feature. `mixed` says that its file holds clinical columns too."""
    numbers, text = joined.counts(name)
    if text > numbers:
        return _TEXT
    if not numbers:
        return "no values"
    plain, at = name.removeprefix(f"{part.table.label}:"), part.columns[name][0]
    if at in part.table.marks:
        return f"{part.table.marks[at]}; name it in --features if it is a feature"
    values = part.table.numbers[:, at]
    use = other_use(plain, [own for own in (roles.outcome, roles.time, roles.event) if own], mixed)
    if plain in PEDIGREE and part.table.id_name.lstrip("#") == "IID":
        use = "one of PLINK's columns about the sample"
    elif ID_NAME.fullmatch(plain) or plain == roles.patient or (mixed and counts_rows(values)):
        use = "an id"
    elif at < 10 and len(set(values)) == len(values) >= 10:
        use = "row numbers" if counts_up(values) or holds_row_numbers(plain, values) else use
    return use and f"looks like {use}; name it in --features if it is a feature"


def _is_doubtful(part: Part, name: str) -> bool:
    """Whether all of a column's text would be numbers under one decimal mark or the other."""
    at = part.columns[name][0]
    return all(map(in_doubt, compress(part.table.text(at), part.table.is_text[:, at])))


def _kinds(joined: Joined, entry: str) -> set[int]:
    """The kinds of table that a file argument, or its label, stands for."""
    spellings = {entry, str(Path(entry)), str(Path(entry.partition("=")[2]))}
    return {
        part.kind
        for part in joined.parts
        for source in [part.table.source]
        # A file of an archive may be named by itself, or by the archive that it is the choice of.
        if spellings & {source, Path(source).name, source.rpartition(":")[2]}
        or (source.rpartition(":")[0] in spellings - {"", "."} and not part.table.clinical)
    }


def _matches(joined: Joined, entries: Sequence[str], flag: str, lenient: bool = False) -> list[str]:
    """The columns that names and wildcard patterns pick; `lenient` lets file names pass."""
    known = set(joined.names)
    found: list[str] = []
    for entry in entries:
        names = [entry] if entry in known else [n for n in joined.names if fnmatchcase(n, entry)]
        if not names and not (lenient and _kinds(joined, entry)):
            raise InputError(
                f"{flag} {quoted(entry)} matches no column of {joined.files}. "
                + suggestion(entry, joined.names)
            )
        found += names
    return found
