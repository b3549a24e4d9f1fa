"""What the commands say: results on standard output, and all else on standard error."""

import sys
from collections.abc import Iterable
from typing import Any

from tqdm import tqdm

from sivc._tables.ledger import Ledger


class Console:
    """With `quiet`, progress is not shown; what was dropped and the warnings always are."""

    def __init__(self, quiet: bool) -> None:
        self.quiet = quiet
        self.shown: set[str] = set()

    def progress(self, message: str) -> None:
        if not self.quiet:
            print(message, file=sys.stderr, flush=True)

    def bar(self, items: Iterable[Any], total: int) -> Iterable[Any]:
        # A log file should not fill with redrawn bars.
        pause = 0.2 if sys.stderr.isatty() else 30
        return tqdm(items, total=total, unit=" splits", disable=self.quiet, mininterval=pause)

    def account(self, ledger: Ledger) -> None:
        """Show what the ledger has gained since it was last shown."""
        for line in (*map(str, ledger.entries), *(f"Warning: {text}" for text in ledger.warnings)):
            if line not in self.shown:
                self.shown.add(line)
                print(line, file=sys.stderr, flush=True)
