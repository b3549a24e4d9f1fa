"""The account of everything that was dropped, imputed or assumed."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Literal

import pandas as pd

from sivc._messages import counted, listing

Action = Literal["dropped", "imputed", "read"]
Unit = Literal["line", "sample", "column"]


@dataclass(frozen=True)
class Entry:
    """Lines, samples or columns that were treated alike for one reason."""

    action: Action
    unit: Unit
    names: tuple[str, ...]
    reason: str
    file: str

    def __str__(self) -> str:
        place = f" of {self.file}" if self.file else ""
        verb = {"dropped": "Dropped", "imputed": "Filled gaps in", "read": "Read"}[self.action]
        count = counted(len(self.names), self.unit)
        return f"{verb} {count}{place} ({self.reason}): {listing(self.names)}."


@dataclass
class Ledger:
    """Collects entries and plain-word warnings while files are read and prepared."""

    entries: list[Entry] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    def drop(self, unit: Unit, names: Iterable[object], reason: str, file: str = "") -> None:
        """Record what takes no part in the analysis."""
        self._add(Entry("dropped", unit, tuple(map(str, names)), reason, file))

    def impute(self, unit: Unit, names: Iterable[object], reason: str) -> None:
        """Record where gaps were filled."""
        self._add(Entry("imputed", unit, tuple(map(str, names)), reason, ""))

    def read(self, names: Iterable[object], how: str, file: str = "") -> None:
        """Record columns that were not taken as they stand."""
        self._add(Entry("read", "column", tuple(map(str, names)), how, file))

    def warn(self, message: str) -> None:
        """Record something that the user should check."""
        if message not in self.warnings:
            self.warnings.append(message)

    def extend(self, other: "Ledger") -> None:
        """Record all that another ledger holds."""
        self.entries += other.entries
        for message in other.warnings:
            self.warn(message)

    def to_frame(self) -> pd.DataFrame:
        """One row for each line, sample or column: the content of ``accounting.csv``."""
        rows = [
            (entry.action, entry.unit, name, entry.file, entry.reason)
            for entry in self.entries
            for name in entry.names
        ]
        return pd.DataFrame(rows, columns=["action", "unit", "name", "file", "reason"])

    def _add(self, entry: Entry) -> None:
        if entry.names:
            self.entries.append(entry)
