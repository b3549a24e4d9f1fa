"""Which way each sheet lies, and where its sample ids are."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from sivc._messages import InputError, listing, quoted, suggestion
from sivc._tables.annotation import label_column, sample_spellings
from sivc._tables.keys import SAMPLE_NAME, Key, column_keys, likely_key, loose_key, number_keys
from sivc._tables.ledger import Ledger
from sivc._tables.links import Link, check_counters, check_link, merit, possible_links
from sivc._tables.sheet import Hints, Sheet
from sivc._tables.table import Table, samples_in_columns, samples_in_rows
from sivc._tables.wrapped import Unwrapped, unwrap

# A table that links patients to samples, and has no more columns than this, holds no features.
_FEW_COLUMNS = 30


def orient(
    sheets: Sequence[Sheet], labels: Sequence[str], hints: Hints, ledger: Ledger
) -> list[Table]:
    """Turn sheets into tables: first by the columns that the user named, then by shared ids."""
    sides = [_side(sheet, label, hints) for sheet, label in zip(sheets, labels, strict=True)]
    if not any(sides):
        raise InputError(
            f"There is no column {listing(hints.columns[:1])} in "
            f"{', '.join(sheet.source for sheet in sheets)}. "
            + suggestion(hints.columns[0], (name for sheet in sheets for name in sheet.names))
        )
    web = _Web(sheets, sides, hints, ledger)
    while waiting := [at for at in range(len(sheets)) if at not in web.placed]:
        if web.link_one_of(waiting):
            continue
        # What shares no id may be a further cohort, if it has the columns that the user named.
        named = sorted((at for at in waiting if sides[at]), key=lambda at: sides[at] != "rows")
        cohorts = [at for at in named if web.continues(at)]
        keys = [key for at in waiting for key in web.keys[at]]
        if not cohorts and web.unwrap(keys, ask=True) and web.link_one_of(waiting, True):
            continue
        if not named:
            raise web.no_link(waiting[0])
        web.start_from([*cohorts, *named][0])
    return [web.table(at, label) for at, label in enumerate(labels)]


def _side(sheet: Sheet, label: str, hints: Hints) -> str | None:
    """Where the samples are, "rows" or "columns", if the columns that the user named show it."""
    wanted = {name.removeprefix(f"{label}:").casefold() for name in hints.columns}
    across = len(wanted.intersection(map(str.casefold, sheet.names)))
    down = len(wanted.intersection(map(str.casefold, sheet.column(label_column(sheet)))))
    if down > across:
        return "columns"
    # A matrix's positions, such as start and end, may share a name with a clinical column.
    positions = {"start", "end", "length", "score", "width"}
    if down == 0 and across == len(wanted & positions & set(map(str.casefold, sheet.names))):
        return "rows" if across == len(wanted) else None
    return "rows" if across else None


class _Web:
    """The sheets that have their place so far, and the keys by which they hang together."""

    def __init__(
        self, sheets: Sequence[Sheet], sides: Sequence[str | None], hints: Hints, ledger: Ledger
    ) -> None:
        self.sheets, self.hints, self.ledger = sheets, hints, ledger
        self.keys = [self._keys(at, side) for at, side in enumerate(sides)]
        self.placed: dict[int, Key | None] = {}  # with the key that is likeliest to hold its ids
        self.levels: dict[Key, int] = {}  # of the keys that are in use
        self.unwrapped: dict[Key, Unwrapped] = {}

    def start_from(self, at: int) -> None:
        keys = self.keys[at]
        names = {key.name for key in self.levels}
        likely = likely_key([key for key in keys if key.name in names] or keys, self.hints)
        self.placed[at] = keys[0] if keys and keys[0].column is None else likely

    def continues(self, at: int) -> bool:
        """Whether a sheet has mostly the columns of the first, as a further cohort does."""
        names = [set(self.sheets[own].names) for own in (at, *list(self.placed)[:1])]
        return len(names) > 1 and 2 * len(names[0] & names[1]) > max(map(len, names))

    def unwrap(self, waiting: Sequence[Key], ask: bool) -> bool:
        """Add a key of ids that stand within longer names, on either side, if there is one."""
        trusted = [key for key in (*self.levels, *self.placed.values()) if key]
        trusted = [key for key in dict.fromkeys(trusted) if not key.row_numbers]
        own = [key for key in waiting if not (key.row_numbers or key.unlabelled)]
        placed = [key for at in self.placed for key in self.keys[at]]
        likely = [key for key in placed if key in trusted or SAMPLE_NAME.fullmatch(key.name)]
        doubts = []
        for keys, holders in ((own, likely), ([k for k in trusted if k.column is not None], own)):
            known = {name for key in holders for name in key.ids if name}
            for key in (key for key in keys if key not in self.unwrapped and known):
                try:
                    source = self.sheets[key.sheet].source
                    found = unwrap(source, key.ids, known, self.hints)
                except InputError as doubt:
                    doubts.append(doubt)
                    continue
                if found and any(hit.name != hit.id for hit in found.examples):
                    ids = [found.ids.get(n, "" if key.column is None else n) for n in key.ids]
                    self.keys[key.sheet].append(new := replace(key, ids=ids))
                    self.unwrapped[new] = found
                    return True
            if doubts and ask:
                raise doubts[0]
        return False

    def link_one_of(self, waiting: Sequence[int], again: bool = False) -> bool:
        """Place the sheet that has the best link to those already placed, if any has one."""
        known = [key for at in self.placed for key in self.keys[at]]
        trusted = {*self.levels, *filter(None, self.placed.values())}
        options = [possible_links(known, self.keys[at], trusted) for at in waiting]
        in_use = set(self.levels)
        links = [link for own in options for link in self._on_one_side(own)]
        if not links:
            return False
        link = max(links, key=lambda link: merit(link, in_use))
        at = link.new.sheet
        # Numbers may match by chance, and a few bare ids may stand among longer names.
        doubtful = link.new.is_numeric or not link.standing
        partial = link.shared < min(len(link.placed.values), len(link.new.values))
        keys = self.keys[at] if doubtful else [link.new] * partial
        if not (again or self.continues(at)) and self.unwrap(keys, ask=False):
            return self.link_one_of(waiting, again=True)
        check_link(link, options[waiting.index(at)], self.levels, self.sheets, self.ledger)
        check_counters(link, self.keys, options[waiting.index(at)], self.sheets, self.ledger)
        self.levels[link.new] = self.levels.setdefault(link.placed, len(self.levels))
        self.placed[at] = link.new
        self.keys[at] = [
            key
            for key in self.keys[at]
            if key is link.new or None not in (key.column, link.new.column)
        ]
        return True

    def no_link(self, at: int) -> InputError:
        self._check_ids([own for own, key in self.placed.items() if key is None])
        sheet = self.sheets[at]
        known = {name for key in self.placed.values() if key for name in key.values}
        for own, name in enumerate(sheet.names[:200] if len(known) > 2 else ()):
            if 2 * len(known.intersection(map(loose_key, set(sheet.column(own))))) > len(known):
                return InputError(
                    f"{sheet.source} has the samples' ids in its column {quoted(name)}, which does "
                    "not tell its rows apart. Make a matrix of it, with one row for each sample, "
                    "or name its column of ids with --id."
                )
        key = likely_key([key for key in self.keys[at] if key.column], self.hints)
        column = key.column if key and key.column and not sheet.is_text[:, 0].any() else 0
        place = f"column {quoted(sheet.names[column])}" if column else "first column"
        return InputError(
            f"{sheet.source} shares no sample id with the other files. Its header has "
            f"{listing(sheet.names, 3)} and its {place} {listing(sheet.column(column), 3)}. "
            "Check that the files spell ids alike, and name the id columns with --id. If some "
            "name patients and others samples, add a file that has both ids."
        )

    def table(self, at: int, label: str) -> Table:
        sheet, linked = self.sheets[at], [key for key in self.levels if key.sheet == at]
        key = self._own_key(at, linked)
        if key is None and len(self.sheets) > 1:
            self._check_ids([at])
        for own in (own for own in linked if own in self.unwrapped):
            self._account(own)
        if key is not None and key.column is None:
            known = {name for other in self.levels if other.sheet != at for name in other.values}
            table = samples_in_columns(sheet, label, key, known, self.ledger)
            return replace(table, level=self.levels.get(key, -1 - at))
        table = samples_in_rows(sheet, label, key and self._on_every_row(key))
        return replace(
            table,
            clinical=table.clinical or (len(linked) > 1 and len(sheet.names) <= _FEW_COLUMNS),
            level=self.levels[key] if key in self.levels else -1 - at,
            other_levels={self.levels[other]: other.ids for other in linked if other is not key},
        )

    def _account(self, key: Key) -> None:
        source, (ids, examples, among_others) = self.sheets[key.sheet].source, self.unwrapped[key]
        how = f"with the sample's id where {quoted(examples[0].form, 200)} has it"
        how += "; --quantity chooses another" * among_others
        self.ledger.read(ids if key.column is None else [key.name or "number 1"], how, source)
        if len(examples) > 1 and not self.hints.id_patterns:
            pairs = (f"{quoted(hit.name)} as {quoted(hit.id)}" for hit in examples)
            self.ledger.warn(
                f"In {source}, the text around the samples' ids varies. Check that it was right to "
                f"take {listing(pairs, 3, str)}, and confirm that with --id-pattern."
            )

    def _on_every_row(self, key: Key) -> Key:
        """Where a record has its sample's id on one row and its outcome on another, fill it in."""
        sheet, wanted = self.sheets[key.sheet], set(map(str.casefold, self.hints.columns))
        record = next((own for own in self.keys[key.sheet] if own.column == 0), None)
        if record is None or all(key.ids) or not all(record.ids):
            return key
        named = [at for at, name in enumerate(sheet.names) if name.casefold() in wanted]
        filled = np.isfinite(sheet.numbers[:, named]) | sheet.is_text[:, named]
        pairs = {pair for pair in zip(record.ids, key.ids, strict=True) if pair[1]}
        samples = dict(pairs)
        if filled[np.array(key.ids) != ""].any(axis=0).all() or len(samples) < len(pairs):
            return key
        return replace(key, ids=[samples.get(name, "") for name in record.ids])

    def _own_key(self, at: int, linked: list[Key]) -> Key | None:
        """The key that tells a sheet's rows apart: that of samples, and not that of patients."""
        if not linked:
            return self.placed[at]
        key = max(linked, key=lambda key: (key.distinct, bool(SAMPLE_NAME.fullmatch(key.name))))
        if key.distinct == 1 or key.chosen:
            return key
        finer = (
            other
            for other in self.keys[at]
            if other.distinct == 1
            and SAMPLE_NAME.fullmatch(other.name)
            and other.depth >= key.depth
        )
        return next(finer, key)

    def _keys(self, at: int, side: str | None) -> list[Key]:
        sheet = self.sheets[at]
        columns = [] if side == "columns" else column_keys(at, sheet, self.hints)
        if side != "columns" and len(self.sheets) > 1:
            columns += number_keys(at, sheet, self.hints, columns)
        spellings = [] if side == "rows" or sheet.clinical else sample_spellings(sheet.names)
        return columns + [Key(at, None, "", names) for names in spellings]

    def _on_one_side(self, links: list[Link]) -> list[Link]:
        """A sheet's links by its columns or by its header, whichever holds the samples."""
        down = [link for link in links if link.new.column is not None]
        across = [link for link in links if link.new.column is None]
        # Row numbers and unlabelled numbers give way to a header that holds the ids.
        if not across or not any(link.standing == 2 for link in down):
            return across or down
        shared = [max(link.shared for link in side) for side in (down, across)]
        if min(shared) <= max(shared) / 2:
            return down if shared[0] > shared[1] else across
        if self.hints.samples_in is None:
            raise InputError(
                f"{self.sheets[links[0].new.sheet].source} has sample ids both in its header and "
                "in a column. Say which are the samples with --samples-in rows or --samples-in "
                "columns."
            )
        return down if self.hints.samples_in == "rows" else across

    def _check_ids(self, without: Sequence[int]) -> None:
        for at in without:
            sheet = self.sheets[at]
            raise InputError(
                f"{sheet.source} has no column of sample ids to join the files by. Name it with "
                "--id. " + suggestion(self.hints.ids[0] if self.hints.ids else "id", sheet.names)
            )
