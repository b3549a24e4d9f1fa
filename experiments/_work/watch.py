"""Watching a Dask cluster's workers, so that a study never waits for work that cannot start."""

import sys
import time
from typing import Any

from sivc._messages import counted

from .._errors import StudyError

_RESUME = "Finished fits are kept; run again to resume."


class WorkerWatch:
    """Ends the wait when no worker can fit and none is coming. `jobs` are Slurm's, if any."""

    def __init__(self, jobs: Any, patience: float) -> None:
        self._jobs, self._patience = jobs, patience
        self._last_seen: float | None = None
        self._paused_since: dict[str, float] = {}
        self._said = ""

    def able(self, workers: dict[str, Any]) -> int:
        """Count those of the scheduler's workers that are fitting, or can start to."""
        now = time.monotonic()
        # A paused worker finishes its task, but starts no other while its memory stays high.
        self._paused_since = {
            address: self._paused_since.get(address, now)
            for address, worker in workers.items()
            if worker["status"] == "paused"
            and not worker["metrics"].get("task_counts", {}).get("executing")
        }
        if workers:
            self._last_seen = now
        return len(workers) - len(self._paused_since)

    def given_up(self) -> list[str]:
        """The workers that have been paused for too long."""
        now = time.monotonic()
        return [own for own, since in self._paused_since.items() if now - since > self._patience]

    def check(self, workers: dict[str, Any]) -> None:
        """Say what holds up the fits that remain, and raise if it will last."""
        if self._jobs:
            self._jobs.raise_if_refused()
        if not workers:
            self._say("Waiting for Dask workers.")
            self._check_coming()
        elif len(lost := self.given_up()) == len(workers):
            worker = workers[lost[0]]
            used, limit = worker["metrics"]["memory"] / 1e9, (worker["memory_limit"] or 0) / 1e9
            raise StudyError(
                f"Dask has paused every worker for lack of memory: {lost[0]} holds {used:.2g} GB "
                f"of its {limit:.2g} GB, and none has resumed in {self._patience:g} s "
                f"(parallel.patience). Restart them with a higher --memory-limit. {_RESUME}"
            )
        else:
            paused = counted(len(lost), "worker")
            self._say(f"Dask has paused {paused} for lack of memory." if lost else "")

    def _check_coming(self) -> None:
        queued = self._jobs.any_queued() if self._jobs else None
        if queued is False:
            last_words = self._jobs.last_words()
            raise StudyError(f"Every Slurm job has ended, and fits remain. {last_words}{_RESUME}")
        # Only a queue can say that a worker is coming. Without one, they get some time to return.
        if not queued and self._last_seen and time.monotonic() - self._last_seen > self._patience:
            raise StudyError(
                f"No Dask worker is left, and none has come in {self._patience:g} s "
                f"(parallel.patience). {_RESUME}"
            )

    def _say(self, message: str) -> None:
        if message and message != self._said:
            print(message, file=sys.stderr)
        self._said = message
