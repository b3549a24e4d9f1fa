"""Slurm jobs as Dask workers: a private scheduler, and word of what becomes of the jobs."""

import math
import subprocess
import time
from pathlib import Path
from typing import Any

import dask
from dask_jobqueue.slurm import SLURMCluster, SLURMJob
from distributed.deploy.spec import ProcessInterface

from sivc._messages import describe

from .._errors import StudyError

# Dask always runs a web server. This one is on the loopback address, and serves no page.
_NO_DASHBOARD = {"dashboard": False, "dashboard_address": "127.0.0.1:0"}
_NO_PAGES = "export DASK_DISTRIBUTED__WORKER__HTTP__ROUTES='[]'"
# A paused worker has nothing to free. One that goes on is restarted when it is full.
_NO_PAUSE = "export DASK_DISTRIBUTED__WORKER__MEMORY__PAUSE=False"
_SECONDS_BETWEEN_QUERIES = 5


class SlurmJobs:
    """A scheduler on this machine that only the holders of its temporary credentials can use."""

    def __init__(self, options: dict[str, Any], folder: Path) -> None:
        self._numbers: list[str] = []
        self._refusals: list[str] = []
        self._wanted, self._asked_at = 0, -math.inf
        self._queued: bool | None = True
        options = _with_defaults(options, folder.absolute())
        self._logs = Path(options["log_directory"] or ".")
        try:
            with dask.config.set({"distributed.scheduler.http.routes": []}):
                self.cluster = SLURMCluster(job_cls=self._job_class(), **options)
        except (TypeError, ValueError, RuntimeError) as error:
            raise StudyError(f"parallel.cluster is refused ({describe(error)}).") from None

    def submit(self, count: int) -> None:
        self._wanted = count
        self.cluster.scale(jobs=count)

    def raise_if_refused(self) -> None:
        if self._refusals:
            raise StudyError(f"Slurm refused a job: {self._refusals[0]}. Check parallel.cluster.")

    def any_queued(self) -> bool | None:
        """Whether some job still waits or runs. None if Slurm does not say."""
        due = time.monotonic() - self._asked_at > _SECONDS_BETWEEN_QUERIES
        if due and len(self._numbers) >= self._wanted:
            self._queued, self._asked_at = self._ask_the_queue(), time.monotonic()
        return self._queued

    def last_words(self) -> str:
        """The end of the newest job's log, as a sentence; nothing if there is none."""
        logs = [path for number in self._numbers for path in self._logs.glob(f"*-{number}.err")]
        if not logs:
            return ""
        log = max(logs, key=lambda path: path.stat().st_mtime)
        lines = log.read_text(errors="replace").strip().splitlines()
        # Slurm's own line, such as that of a time limit, says more than Dask's farewell.
        own = [line for line in lines if line.startswith("slurmstepd")]
        return f"{log} says: {(own or lines)[-1].strip().rstrip('.')}. " if lines else ""

    def _ask_the_queue(self) -> bool | None:
        command = ["squeue", "--noheader", "--format=%T", f"--jobs={','.join(self._numbers)}"]
        try:
            answer = subprocess.run(command, capture_output=True, text=True, timeout=60)
        except (OSError, subprocess.TimeoutExpired):
            return None
        if answer.returncode:
            # Slurm forgets a job some minutes after its end.
            return False if "Invalid job id" in answer.stderr else None
        return bool(answer.stdout.strip())

    def _job_class(self) -> Any:
        numbers, refusals = self._numbers, self._refusals

        class Job(SLURMJob):
            """Dask submits in the background, where a refusal would only be logged."""

            async def start(self) -> None:
                try:
                    await super().start()
                except (RuntimeError, ValueError, OSError) as error:
                    message = str(error).rpartition("stderr:")[2].strip() or str(error)
                    refusals.append(" ".join(message.split()).rstrip("."))
                    await ProcessInterface.start(self)
                else:
                    numbers.append(str(self.job_id))

        return Job


def _with_defaults(options: dict[str, Any], folder: Path) -> dict[str, Any]:
    """Our defaults, below the study's options and the user's own configuration of Dask."""

    def given(key: str) -> Any:
        return options.get(key, dask.config.get(f"jobqueue.slurm.{key.replace('_', '-')}", None))

    scheduler = dict(given("scheduler_options") or {})
    own_dashboard = "dashboard_address" in scheduler
    return options | {
        "security": options.get("security", True) or None,
        "shared_temp_directory": given("shared_temp_directory") or str(folder / "store"),
        "log_directory": given("log_directory") or str(folder / "logs" / "slurm"),
        "scheduler_options": scheduler if own_dashboard else _NO_DASHBOARD | scheduler,
        "job_script_prologue": [_NO_PAGES, _NO_PAUSE, *(given("job_script_prologue") or [])],
        "worker_extra_args": [
            *("--no-dashboard", "--dashboard-address", "127.0.0.1:0"),
            *(given("worker_extra_args") or []),
        ],
    }
