"""The columns of one sheet that could name its samples."""

import re
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from sivc._tables.barcodes import barcode_depth, patient_key
from sivc._tables.cells import in_doubt, is_gap
from sivc._tables.sheet import Hints, Sheet

_SUFFIX = r"[ _.-]?(id|identifier|no|nr|num|number|name|code|barcode)?"
PATIENT_NAME = re.compile(
    r"(.*[ _.])?(patient|subject|participant|donor|individual|person)" + _SUFFIX + r"|u?subjid"
    r"|(pat|pt|p|case)[ _.-]?(id|no|nr|number)|(case_|cases\.)submitter_id|mrn",
    re.IGNORECASE,
)
SAMPLE_NAME = re.compile(r"(.*[ _.])?(sample|specimen|aliquot|biopsy)" + _SUFFIX, re.IGNORECASE)
ID_NAME = re.compile(
    r"(.*[ _.-])?(id|uuid|barcode|mrn)|id[ _.-].*|#?iid|geo_accession|eid|u?subjid"
    r"|(?-i:.*[a-z]I[Dd])"
    r"|_?(patient|sample|subject|case|participant|record|pat|pt|p)[ _.-]?(id|no|nr|number|name)?",
    re.IGNORECASE,
)
# What pandas, R, SAS, Stata and people call a column of row numbers.
_ROW_NUMBER_NAME = re.compile(
    r"|unnamed(: |\.\.)\d+(\.\d+)*|\.\.\.\d+|x(\.\d+)?|index|idx|(__index_)?level_\d_*"
    r"|_n_?|obs|#|n[or]?\.?|serial"
    r"|(row|line|serial|seq|sl?|sr)[ _.]*(names?|numbers?|num|n[or]\.?|id|index)|row|line|rn",
    re.IGNORECASE,
)
_FIRST_COLUMN_NAME = re.compile(r"[vx]1|column ?1|var1|_c0", re.IGNORECASE)
_DATE = re.compile(r"\d{4}-\d\d?-\d\d?( .*)?|\d\d?[./]\d\d?[./]\d{4}")
# In PLINK's files these hold the ids of the family, the father and the mother.
RELATIVES = frozenset({"FID", "#FID", "PAT", "MAT"})


@dataclass(frozen=True, eq=False)
class Key:
    """A column of a sheet that could hold the samples' ids, or its header if `column` is None."""

    sheet: int
    column: int | None
    name: str
    ids: list[str]
    chosen: bool = False  # by --id
    row_numbers: bool = False
    unlabelled: bool = False  # whole numbers that all differ, under a name that says nothing

    @cached_property
    def loose(self) -> list[str]:
        return [loose_key(name) if name else "" for name in self.ids]

    @cached_property
    def values(self) -> set[str]:
        return set(self.loose) - {""}

    @cached_property
    def distinct(self) -> float:
        """The number of different ids, as a share of the rows."""
        return len(set(self.ids) - {""}) / max(len(self.ids), 1)

    @cached_property
    def depth(self) -> int:
        return barcode_depth(self.ids)

    @cached_property
    def is_numeric(self) -> bool:
        return all(value.isdigit() for value in self.values)

    @cached_property
    def counts_up(self) -> bool:
        """Whether it reads 0, 1, 2, … or 1, 2, 3, …, for long enough to be no accident."""
        numbers = [int(name) for name in self.ids if re.fullmatch(r"0|[1-9]\d{0,8}", name)]
        whole = self.column is None or len(numbers) == len(self.ids)
        return whole and len(numbers) >= max(10, len(self.ids) / 2) and counts_up(np.array(numbers))


def loose_key(name: str) -> str:
    """An id without what spreadsheets and R do to ids: case, punctuation, leading zeros."""
    name = re.sub(r"^x(?=\d)|(?<=\d)\.0$", "", patient_key(name).casefold())
    return re.sub(r"[ ._-]", "-", name).lstrip("0") or "0"


def counts_up(values: NDArray[np.float64]) -> bool:
    return bool(values[0] in (0, 1) and np.all(np.diff(values) == 1))


def holds_row_numbers(name: str, values: NDArray[np.float64]) -> bool:
    """Whether a column is a program's numbering of the rows, perhaps sorted or filtered since."""
    if _FIRST_COLUMN_NAME.fullmatch(name):
        return counts_up(values)
    return bool(_ROW_NUMBER_NAME.fullmatch(name) and np.all(values >= 0) and not np.any(values % 1))


def column_keys(number: int, sheet: Sheet, hints: Hints) -> list[Key]:
    """The columns that could hold ids: those that --id names first, and row numbers last."""
    chosen = [at for name in hints.ids for at in _positions(name, sheet.names)[:1]]
    used = {name.casefold() for name in hints.columns}
    named = [at for at, name in enumerate(sheet.names) if is_id_name(name)]
    texts = np.flatnonzero(sheet.mostly_text())[:200].tolist()
    keys = []
    for at in dict.fromkeys([*chosen, *named, 0, *texts]):
        name = sheet.names[at]
        relative = name in RELATIVES and "IID" in sheet.names
        if at in chosen or not (relative or name.casefold() in used):
            ids = sheet.column(at)
            numbering = at not in chosen and holds_row_numbers(name, sheet.numbers[:, at])
            padded = any(re.match(r"0\d", cell) for cell in ids[:1000])
            keys.append(Key(number, at, name, ids, at in chosen, numbering and not padded))
    real = [key for key in keys if not key.row_numbers and _could_identify(key, sheet)]
    if any(key.chosen or (is_id_name(key.name) and key.distinct > 0.8) for key in real):
        return real
    # Numbers in an unnamed column may be real ids, which R and pandas write as row names.
    return real + [key for key in keys if key.row_numbers and not (real and key.counts_up)]


def number_keys(number: int, sheet: Sheet, hints: Hints, others: list[Key]) -> list[Key]:
    """The first columns of different whole numbers, which are ids only if another file has them."""
    used = {name.casefold() for name in (*hints.columns, *RELATIVES)}
    taken = {key.column for key in others}
    return [
        Key(number, at, name, sheet.column(at), unlabelled=True)
        for at, name in enumerate(sheet.names[:30])
        for values in [sheet.numbers[:, at]]
        if at not in taken and name.casefold() not in used and np.isfinite(values).all()
        if not (np.any(values % 1) or holds_row_numbers(name, values))
        if len(np.unique(values)) == len(values) and (at == 0 or len(values) >= 10)
    ]


def likely_key(keys: list[Key], hints: Hints) -> Key | None:
    """With nothing to match: a column of barcodes, or else the one that best tells rows apart."""
    if keys and keys[0].chosen:
        return keys[0]
    patient = (hints.patient or "").casefold() or None
    fitting = [
        key
        for key in keys
        # Repeats in a likely id column are the user's to hear of; elsewhere they rule it out.
        if key.distinct == 1
        or ((key.column == 0 or is_id_name(key.name)) and key.name.casefold() != patient)
        if not key.unlabelled
    ]
    return max(fitting, key=lambda key: (key.distinct > 0.8, key.depth), default=None)


def _positions(name: str, names: list[str]) -> list[int]:
    exact = [at for at, own in enumerate(names) if own == name]
    return exact or [at for at, own in enumerate(names) if own.casefold() == name.casefold()]


def is_id_name(name: str) -> bool:
    return any(pattern.fullmatch(name) for pattern in (ID_NAME, PATIENT_NAME, SAMPLE_NAME))


def _could_identify(key: Key, sheet: Sheet) -> bool:
    if key.chosen:
        return True
    filled = [name for name in key.ids if not is_gap(name)]
    different = len(set(filled))
    if PATIENT_NAME.fullmatch(key.name) and different >= 10:
        return True  # The GDC gives a patient a row for each treatment.
    if ID_NAME.fullmatch(key.name):
        # A registry spreads a record over a row for each form or visit, and leaves the rest blank.
        spread = different >= 10 and (key.column == 0 or different > 0.8 * len(filled))
        blank = np.isnan(sheet.numbers[:1000]) & ~sheet.is_text[:1000]
        return key.distinct >= 0.2 or bool(spread and blank.mean() > 1 / 4)
    if all(map(_DATE.fullmatch, filled)):
        return False
    if key.column == 0 and not sheet.is_text[:, 0].any():
        return key.distinct >= 0.8 and (not key.name or is_id_name(key.name))
    if key.column == 0 or is_id_name(key.name):
        return different >= 0.5 * len(filled) and (different > 2 or key.distinct >= 0.8)
    return different >= 0.8 * len(filled) and not all(map(in_doubt, filled))
