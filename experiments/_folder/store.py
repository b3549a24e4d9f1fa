"""Finished replicates: one small JSON file each, at `store/<key>/<replicate>.json`.

Their models are kept apart, at `store/models/<fit key>/<replicate>.model`.
"""

import json
import time
from dataclasses import replace
from pathlib import Path

from sivc._atomic import write_atomically

from .._work.replicate import Job, Result, Task


class Store:
    """Nothing in a store is ever deleted or changed: other settings or code have another key.

    Failures are held for this run only, so that the next one tries them again.
    """

    def __init__(self, folder: Path) -> None:
        self._root = folder / "store"
        self._failures: dict[Path, Result] = {}

    def save(self, task: Task, result: Result) -> None:
        if result.error:
            self._failures[self._path(task)] = replace(result, printed="")
            return
        if result.model is not None:
            write_atomically(self._model_path(task), result.model)
        content = {
            key: value for key, value in vars(result).items() if key not in ("model", "printed")
        }
        write_atomically(self._path(task), json.dumps(content, separators=(",", ":")))

    def retire(self, job: Job) -> None:
        """Put a job's results and models out of use, so that it is fitted again."""
        stamp = time.time_ns()
        for path in (self._path(Task(job, 0)).parent, self._model_path(Task(job, 0)).parent):
            if path.exists():
                path.rename(path.with_name(f"{path.name}.retired-{stamp}"))

    def has_any(self, job: Job) -> bool:
        return self._path(Task(job, 0)).parent.exists()

    def has_model(self, task: Task) -> bool:
        """Whether a task that has no result can get one from a kept model.

        Whatever damaged a result may have reached its model too, so that one is made again.
        """
        return self._model_path(task).is_file() and not self._path(task).exists()

    def with_model(self, task: Task) -> Task:
        """The task with its kept model, if it has one."""
        kept = self._model_path(task).read_bytes() if self.has_model(task) else None
        return task._replace(kept=kept)

    def load(self, task: Task) -> Result | None:
        """The task's result; None if there is none, or if a power cut has left half of it."""
        if failure := self._failures.get(self._path(task)):
            return failure
        try:
            result = Result(**json.loads(self._path(task).read_bytes()))
        except (FileNotFoundError, ValueError, TypeError):
            return None
        return result if result.rows else None

    def _path(self, task: Task) -> Path:
        return self._root / task.job.key / f"{task.replicate}.json"

    def _model_path(self, task: Task) -> Path:
        return self._root / "models" / task.job.fit_key / f"{task.replicate}.model"


def keep_from_git(folder: Path) -> None:
    """Make a folder that git ignores, so that the run folder around it can be committed."""
    folder.mkdir(parents=True, exist_ok=True)
    if not (folder / ".gitignore").exists():
        (folder / ".gitignore").write_text("*\n")
