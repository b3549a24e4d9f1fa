"""Mutations that are written as the change, such as H178P, and are wanted as indicators."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from dataclasses import replace

import numpy as np

from sivc._messages import listing
from sivc._tables.cells import CHANGE, holds_changes, is_gap
from sivc._tables.joined import Joined
from sivc._tables.keys import is_id_name
from sivc._tables.ledger import Ledger
from sivc._tables.table import recoded

_MUTATED = re.compile(
    rf"{CHANGE.pattern}|1(\.0)?|\(driver\)"
    r"|(?i:mut(ant|ated|ation)?|fusion|(missense|nonsense|frame_?shift|in_?frame|splice)\w*)"
)
_WILD = re.compile(r"0(\.0)?|wt|wild[ _-]?type|none|no( mutation)?|neg(ative)?|-", re.IGNORECASE)
_UNTESTED = re.compile(r"n[pst]|not (profiled|sequenced|tested|done)|failed", re.IGNORECASE)


def find_mutations(joined: Joined, names: Iterable[str]) -> dict[str, bool]:
    """The columns that hold changes, and for each whether only a blank can mean none."""
    found = {}
    for name in names:
        if not joined.counts(name)[1] or is_id_name(name):
            continue
        places = [(part.table, at) for part in joined.parts for at in part.columns.get(name, ())]
        own = [cell for table, at in places for cell in table.text(at)]
        if not holds_changes(own):
            continue
        values = {_indicator(cell, joined.missing, False) for cell in set(own)}
        blanks = sum(is_gap(cell) for cell in own)
        if None not in values and (0 in values or blanks > len(own) / 10):
            found[name] = 0 not in values
    return found


def with_indicators(joined: Joined, mutations: Mapping[str, bool]) -> Joined:
    """These columns as 1 for a change and 0 for none. Other text stays, to be refused."""
    parts = []
    for part in joined.parts:
        table = part.table
        places = {at: name for name in mutations for at in part.columns.get(name, ())}
        for at, name in sorted(places.items()):
            cells = table.text(at)
            values = {cell: _indicator(cell, joined.missing, mutations[name]) for cell in {*cells}}
            table.is_text[:, at] = [values[cell] is None for cell in cells]
            table.numbers[:, at] = [values[cell] for cell in cells]
        parts.append(replace(part, table=recoded(table, places)))
    return replace(joined, parts=parts)


def account_for_mutations(mutations: Mapping[str, bool], ledger: Ledger) -> None:
    ledger.read(mutations, "mutations, as 1 for a change and 0 for none")
    if blank := [name for name, own in mutations.items() if own]:
        ledger.warn(
            f"A blank was taken to mean no mutation in {listing(blank)}. If it means that the "
            "sample was not tested, write 0 for those that were tested and had none."
        )


def _indicator(cell: str, missing: tuple[str, ...], blank_is_wild: bool) -> float | None:
    if cell in missing or _UNTESTED.fullmatch(cell):
        return np.nan
    if is_gap(cell):
        return 0 if blank_is_wild and cell.casefold() in ("", "na", "nan", ".") else np.nan
    cell = unicodedata.normalize("NFKC", cell).strip(";,.")
    if _WILD.fullmatch(cell):
        return 0
    return 1 if all(map(_MUTATED.fullmatch, re.split(r"[ ;,|/]+", cell))) else None
