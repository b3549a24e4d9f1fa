"""Which columns are features. An id, another endpoint or a clinical column must not slip in."""

import re
from collections.abc import Sequence
from dataclasses import replace
from fnmatch import fnmatchcase
from itertools import compress
from pathlib import Path

import numpy as np
import pandas as pd

from sivc._analysis.request import Roles
from sivc._messages import InputError, listing, quoted, suggestion
from sivc._tables.cells import in_doubt
from sivc._tables.joined import Joined, Part
from sivc._tables.ledger import Ledger
from sivc._tables.orient import ID_NAME

# Whole words only, since OS9, ID1 and AGER are genes.
_ENDPOINT_WORDS = {
    *("os", "dss", "dfi", "pfi", "dfs", "pfs", "rfs", "efs", "dmfs", "ttp", "tte", "futime"),
    *("time", "day", "days", "weeks", "months", "years", "followup", "follow", "survival", "surv"),
    *("event", "status", "fustat", "dead", "death", "died", "alive", "vital", "censor", "censored"),
    *("relapse", "recurrence", "progression", "response", "outcome", "endpoint"),
}
_CLINICAL_WORDS = {
    *("age", "sex", "gender", "male", "female", "race", "ethnicity", "stage", "grade", "bmi"),
    *("weight", "weights", "height", "smoker", "smoking", "ecog", "karnofsky", "treatment", "arm"),
    *("batch", "plate", "centre", "center", "site", "hospital", "cohort", "year", "date", "zip"),
}
_DATE = re.compile(r"\d{1,2}-(Mar|Sep|Oct|Dec)|\d{4}-\d\d-\d\d")
_TEXT = "text; give it to --linear or --index to use it as a category"
_OVERRULE = "name it in --features if it is a feature"


def without_namesakes(joined: Joined, named: Sequence[str], ledger: Ledger) -> Joined:
    """Let a gene mean its expression where a clinical file has a column of that name too."""
    clinical = {part.kind for part in joined.parts if not part.columns.keys().isdisjoint(named)}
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
    clinical = {part.kind for part in joined.parts if _is_clinical(part, named)}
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
            elif suspicion := _suspicion(joined, part, name, roles, part.kind in clinical):
                left_out.setdefault(suspicion, []).append(name)
            else:
                (components if part.kind in for_pcs else features)[name] = None
        for name in left_out.get(_TEXT, [])[:100]:
            if _is_doubtful(part, name):
                joined.numbers([name])  # Its text is numbers, so this asks for the decimal mark.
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


def check_features(
    joined: Joined, features: pd.DataFrame, outcome: np.ndarray, roles: Roles, ledger: Ledger
) -> None:
    """Warn of features that were taken but may be something else."""
    odd: list[str] = []
    for part in () if roles.features else joined.parts:
        own = features.columns[features.columns.isin(list(part.columns))]
        # A few samples show what kind of column each is.
        sample = features.iloc[np.flatnonzero(part.rows >= 0)[:100]][own]
        odd += _odd_ones(sample, _is_clinical(part, set(roles.named))) if len(own) > 2 else []
    if odd:
        ledger.warn(
            f"Taken as features, though unlike the others: {listing(dict.fromkeys(odd), 12)}. "
            "If they are clinical, give them to --linear, --index or --exclude."
        )
    if copies := _near_copies(features, outcome):
        ledger.warn(
            f"Features that almost equal the outcome: {listing(copies)}. If they are other forms "
            "of it, give them to --exclude."
        )


def _odd_ones(sample: pd.DataFrame, mixed: bool) -> list[str]:
    """Columns that stand out in name or, beside clinical columns, in their values."""
    stems = pd.Series([re.sub(r"\d+", "#", name) for name in sample.columns], sample.columns)
    odd = stems != stems.mode()[0]
    odd &= odd.mean() < (0.5 if mixed else 0.2)
    if mixed:
        whole, spread = (sample.fillna(0) % 1 == 0).all(), sample.std()
        odd |= whole & (whole.mean() < 0.5)
        odd |= (spread > 8 * spread.median()) & (spread.quantile(0.75) < 2 * spread.median())
    return odd.index[odd].tolist()


def _is_doubtful(part: Part, name: str) -> bool:
    """Whether all of a column's text would be numbers under one decimal mark or the other."""
    at = part.columns[name][0]
    return all(map(in_doubt, compress(part.table.text(at), part.table.is_text[:, at])))


def _is_clinical(part: Part, named: set[str]) -> bool:
    """Whether a table holds a named column, or has much text as clinical tables do."""
    numbers, text = part.counts
    texts = int(np.sum(text > numbers)) - (part.table.id_column is not None)
    return bool(named.intersection(part.columns)) or texts > max(len(part.columns) / 4, 1)


def _near_copies(features: pd.DataFrame, outcome: np.ndarray) -> list[str]:
    centred_outcome = outcome - outcome.mean()
    copies: list[str] = []
    for start in range(0, features.shape[1], 2000):
        block = features.iloc[:, start : start + 2000]
        centred = np.nan_to_num((block - block.mean()).to_numpy())
        bound = np.linalg.norm(centred, axis=0) * np.linalg.norm(centred_outcome)
        copies += block.columns[np.abs(centred_outcome @ centred) > 0.95 * bound].tolist()
    return copies


def _kinds(joined: Joined, entry: str) -> set[int]:
    """The kinds of table that a file argument, or its label, stands for."""
    spellings = {entry, str(Path(entry)), str(Path(entry.partition("=")[2]))}
    return {
        part.kind
        for part in joined.parts
        if spellings & {part.table.source, Path(part.table.source).name}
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


def _suspicion(joined: Joined, part: Part, name: str, roles: Roles, mixed: bool) -> str | None:
    """Why a column is no feature. `mixed` says that its file holds clinical columns too."""
    numbers, text = joined.counts(name)
    if text > numbers:
        return _TEXT
    if not numbers:
        return "no values"
    words = set(_words(name))
    outcomes = [_words(other) for other in (roles.outcome, roles.time, roles.event) if other]
    if ID_NAME.fullmatch(name) or (mixed and _counts_rows(part, name)):
        return f"looks like an id; {_OVERRULE}"
    # In a file of features alone, one such word within a longer name is no evidence.
    if not mixed and not words <= _ENDPOINT_WORDS | _CLINICAL_WORDS:
        return None
    if words & _ENDPOINT_WORDS or any(
        own and len(own[0]) > 2 and own[0] in words for own in outcomes
    ):
        return f"looks like another endpoint; {_OVERRULE}"
    if words & _CLINICAL_WORDS:
        return f"looks like a clinical variable; {_OVERRULE}"
    return None


def _words(name: str) -> list[str]:
    return re.findall(r"[^\W_]+", re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z])", " ", name).casefold())


def _counts_rows(part: Part, name: str) -> bool:
    """Whether a column numbers the rows: whole, all different, and rising or close together."""
    values = part.table.numbers[:, part.columns[name][0]]
    if len(values) < 10 or not np.isfinite(values).all() or np.any(values % 1):
        return False
    dense = np.ptp(values) < 2 * len(values)
    return bool(np.all(np.diff(values) > 0) or (dense and len(set(values)) == len(values)))
