"""The joined tables, from which columns are taken by name."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from sivc._messages import InputError, listing, quoted, suggestion
from sivc._tables.cells import holds_changes, in_doubt, is_gap
from sivc._tables.repeats import repeated_sample
from sivc._tables.table import Table

# The kind of a column that no file holds.
WORKED_OUT = -1


@dataclass(frozen=True)
class Part:
    """A table and each joined sample's row in it: -1 where it has none.

    Tables of one `kind` are cohorts with the same columns.
    """

    table: Table
    rows: NDArray[np.int_]
    kind: int
    hidden: frozenset[str] = frozenset()

    @cached_property
    def columns(self) -> dict[str, list[int]]:
        """The positions of each named column, apart from the ids."""
        found: dict[str, list[int]] = {}
        skipped = {self.table.id_column, *self.table.spare_columns}
        for at, name in enumerate(self.table.names):
            if name and at not in skipped and name not in self.hidden:
                found.setdefault(name, []).append(at)
        return found

    @cached_property
    def disputed(self) -> dict[str, str]:
        """The columns in which the several rows of one of the samples differ, with such a one."""
        table, rows = self.table, set(self.rows.tolist())
        return {
            table.names[at]: table.ids[row]
            for row, differ in reversed(list(table.disputed.items()))
            if row in rows and table.ids
            for at in np.flatnonzero(differ)
        }

    @cached_property
    def counts(self) -> NDArray[np.int_]:
        """For each column, how many of the samples have a number (first row) and text (second)."""
        rows = self.rows[self.rows >= 0]
        marks = (np.isfinite(self.table.numbers), self.table.is_text)
        return np.array([mark[rows].sum(axis=0) for mark in marks])


@dataclass(frozen=True)
class Joined:
    """Samples in one order, and the columns that the files hold for them."""

    ids: list[str]
    id_name: str
    parts: list[Part]
    missing: tuple[str, ...]

    @cached_property
    def names(self) -> list[str]:
        """Every column, in the order of the files."""
        return list(dict.fromkeys(name for part in self.parts for name in part.columns))

    @property
    def files(self) -> str:
        """The files, for a message."""
        return ", ".join(dict.fromkeys(part.table.source for part in self.parts))

    def take(self, keep: NDArray[np.bool_]) -> "Joined":
        """The same tables with only some of the samples."""
        parts = [replace(part, rows=part.rows[keep]) for part in self.parts]
        return replace(self, ids=[self.ids[at] for at in np.flatnonzero(keep)], parts=parts)

    def with_column(self, name: str, values: NDArray[np.floating], like: str) -> "Joined":
        """The same tables and a worked-out column, which messages place where `like` is."""
        holders = [part for part in self.parts if like in part.columns]

        def line(sample: int, _: int) -> int:
            part = next((part for part in holders if part.rows[sample] >= 0), holders[0])
            return part.table.line(part.rows[sample], part.columns[like][0])

        cells = ["" if np.isnan(value) else f"{value:.12g}" for value in values]
        numbers, is_text = values[:, None].astype(float), np.zeros((len(values), 1), dtype=bool)
        table = Table(
            self.source(like), "", self.ids, [name], numbers, is_text, lambda _: cells, line
        )
        return replace(self, parts=[*self.parts, Part(table, np.arange(len(values)), WORKED_OUT)])

    def without(self, names: Collection[str]) -> "Joined":
        """The same tables less columns that have served a role, which shows them to be clinical."""
        parts = [
            replace(part, table=replace(part.table, clinical=True), hidden=part.hidden | set(names))
            if not part.columns.keys().isdisjoint(names)
            else part
            for part in self.parts
        ]
        return replace(self, parts=parts)

    def find(self, names: Sequence[str], remedy: str = "") -> list[str]:
        """The columns that these names mean; letter case matters only where it must."""
        exact = set(self.names)
        folded: dict[str, list[str]] = {}
        for name in self.names:
            folded.setdefault(name.casefold(), []).append(name)
        found = [[name] if name in exact else folded.get(name.casefold(), []) for name in names]
        if absent := [name for name, hits in zip(names, found, strict=True) if len(hits) != 1]:
            raise InputError(
                f"There is no column {listing(absent)} in {self.files}. "
                + (remedy or suggestion(absent[0], self.names))
            )
        return [hits[0] for hits in found]

    def source(self, name: str) -> str:
        """The files that hold a column."""
        return " and ".join(part.table.source for part in self.parts if name in part.columns)

    def counts(self, name: str) -> tuple[int, int]:
        """How many of a column's cells are numbers, and how many are text."""
        numbers = text = 0
        for part in self.parts:
            for at in part.columns.get(name, ()):
                numbers += int(part.counts[0, at])
                text += int(part.counts[1, at])
        return numbers, text

    def is_numeric(self, name: str) -> bool:
        """Whether a column is meant as numbers, though some of its cells may be spoiled."""
        numbers, text = self.counts(name)
        doubtful = text > numbers and all(in_doubt(cell) for cell in self.text(name, False) if cell)
        return doubtful or numbers >= max(text, 1)

    def gaps(self, name: str) -> NDArray[np.bool_]:
        """For each sample, whether it lacks a value in this column."""
        gaps = np.array([cell is None for cell in self.text(name)], dtype=bool)
        for part in self.parts if self.is_numeric(name) else ():
            for at in part.columns.get(name, ()):
                filled = np.isfinite(part.table.numbers[:, at]) | part.table.is_text[:, at]
                gaps |= (part.rows >= 0) & ~filled[part.rows]
        return gaps

    def require(
        self, name: str, valid: NDArray[np.bool_], rule: str, codes: Collection[float] = ()
    ) -> None:
        """Refuse the first sample whose value breaks a rule. `codes` may well stand for a gap."""
        for sample in np.flatnonzero(~valid).tolist():
            part = next(p for p in self.parts if name in p.columns and p.rows[sample] >= 0)
            more = int((~valid).sum()) - 1
            value = self.loosely(name)[sample]
            shown = f"{value:.10g}"
            code = f" If {shown} marks a gap, give --missing={shown}." if value in codes else ""
            raise InputError(
                f"{self._describe(part, sample, part.columns[name][0])}, but {rule}. Correct it"
                + (f" and {more:,} more like it." if more else ".")
                + code
            )

    def text(self, name: str, checked: bool = True) -> list[str | None]:
        """A column as it is spelled, with None for gaps. If `checked`, it must be unambiguous."""
        self.check_single([name] if checked else [])
        cells = [""] * len(self.ids)
        for part in self.parts:
            for at in part.columns.get(name, ()):
                spelled = part.table.text(at)
                for sample in np.flatnonzero(part.rows >= 0):
                    cells[sample] = spelled[part.rows[sample]]
        missing = self.missing if "+" in cells else (*self.missing, "-")
        return [None if is_gap(cell, missing) else cell for cell in cells]

    def loosely(self, name: str) -> NDArray[np.float64]:
        """A column as numbers, with NaN for whatever is none."""
        values = np.full(len(self.ids), np.nan)
        for part in (part for part in self.parts if name in part.columns):
            own = part.rows >= 0
            values[own] = part.table.numbers[part.rows[own], part.columns[name][0]]
        return np.where(np.isfinite(values), values, np.nan)

    def numbers(self, names: Sequence[str], remedy: str = "") -> NDArray[np.float64]:
        """Columns as numbers, with NaN for gaps and infinities. Text among them is an error."""
        self.check_single(names)
        matrix = np.full((len(self.ids), len(names)), np.nan)
        for part in self.parts:
            places = np.array([at for at, name in enumerate(names) if name in part.columns], int)
            columns = np.array([part.columns[names[at]][0] for at in places], int)
            samples = np.flatnonzero(part.rows >= 0)
            # In blocks, so that a whole-genome matrix is not copied twice over.
            for start in range(0, len(places), 2000):
                block = slice(start, start + 2000)
                cells = np.ix_(part.rows[samples], columns[block])
                if (text := part.table.is_text[cells]).any():
                    sample, column = np.argwhere(text)[0]
                    raise self._not_a_number(part, samples[sample], columns[block][column], remedy)
                values = part.table.numbers[cells]
                values[np.isinf(values)] = np.nan
                matrix[np.ix_(samples, places[block])] = values
        return matrix

    def check_single(self, names: Sequence[str]) -> None:
        """Refuse columns of which a sample has more than one value."""
        for part in self.parts:
            if twice := [name for name in names if len(part.columns.get(name, ())) > 1]:
                raise InputError(
                    f"{part.table.source} has more than one column or feature named "
                    f"{listing(twice)}. Choose a rule with --repeated-features mean, sum or drop; "
                    "or rename them, or leave them out with --exclude."
                )
            for name in (name for name in names if name in part.disputed and name in part.columns):
                raise repeated_sample(part.table, part.disputed[name], name)
        for name in names:
            holders = [part for part in self.parts if name in part.columns]
            if len({part.kind for part in holders}) > 1 and not self._agree(name, holders):
                raise InputError(
                    f"Column {quoted(name)} is in {self.source(name)}, with different values. "
                    "Rename it in one, or prefix one file's columns by giving it as LABEL=FILE."
                )

    def _agree(self, name: str, holders: list[Part]) -> bool:
        seen: dict[int, object] = {}
        for part in holders:
            at = part.columns[name][0]
            cells = zip(part.table.numbers[:, at].tolist(), part.table.text(at), strict=True)
            # 61 and 61.0 are one value, and so are the spellings of a gap.
            values = [
                number if np.isfinite(number) else None if is_gap(text, self.missing) else text
                for number, text in cells
            ]
            for sample, row in enumerate(part.rows):
                if row >= 0 and seen.setdefault(sample, values[row]) != values[row]:
                    return False
        return True

    def _describe(self, part: Part, sample: int, column: int) -> str:
        table, row = part.table, part.rows[sample]
        who = "" if table.ids is None else f" for sample {quoted(self.ids[sample])}"
        return (
            f"{table.source}, line {table.line(row, column)}: {quoted(table.names[column])} is "
            f"{quoted(table.text(column)[row])}{who}"
        )

    def _not_a_number(self, part: Part, sample: int, column: int, remedy: str) -> InputError:
        cell = part.table.text(column)[part.rows[sample]]
        advice = f"Correct it, or give --missing {quoted(cell)} if it marks a gap. {remedy}"
        if in_doubt(cell):
            advice = "Its decimal mark is in doubt: correct it, or give --decimal point or comma."
        elif holds_changes(part.table.text(column)):
            advice = (
                "If the column holds mutations, make it an indicator: write 1 for a mutation and 0 "
                f"for none, and leave a blank where the sample was not tested. {remedy}"
            )
        described = self._describe(part, sample, column)
        return InputError(f"{described}, which is not a number. {advice}".strip())
