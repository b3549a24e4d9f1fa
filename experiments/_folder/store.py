"""Finished replicates: one small JSON file each, at `store/<key>/<replicate>.json`.

Their models are kept apart, at `store/models/<fit key>/<replicate>.model`. Each file ends
in a seal, by which any change to it shows.
"""

import json
import time
from dataclasses import replace
from pathlib import Path
from typing import Any

from sivc._atomic import write_atomically

from .._work.fingerprint import digest
from .._work.replicate import Job, Result, Task

_SEAL_LENGTH = len(digest(b""))


class Store:
    """Nothing in a store is ever deleted or changed: other settings or code have another key.

    Failures are held for this run only, so that the next one tries them again.
    """

    def __init__(self, folder: Path) -> None:
        self._root = folder / "store"
        self._failures: dict[Path, Result] = {}
        self.damaged: set[Path] = set()

    def save(self, task: Task, result: Result) -> None:
        if result.error:
            self._failures[self._path(task)] = replace(result, printed="")
            return
        if result.model is not None:
            path = self._model_path(task)
            write_atomically(path, result.model + _seal(path, result.model).encode())
        content = {
            key: value for key, value in vars(result).items() if key not in ("model", "printed")
        }
        seal = _seal(self._path(task), _text(content))
        write_atomically(self._path(task), _text(content | {"seal": seal}))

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
        return not self._path(task).exists() and self._model(task) is not None

    def with_model(self, task: Task) -> Task:
        """The task with its kept model, if it has one."""
        return task._replace(kept=None if self._path(task).exists() else self._model(task))

    def load(self, task: Task) -> Result | None:
        """The task's result; None if there is none, or if it is not as it was written."""
        path = self._path(task)
        if failure := self._failures.get(path):
            return failure
        try:
            content = dict(json.loads(path.read_bytes()))
            if content.pop("seal", None) == _seal(path, _text(content)):
                return Result(**content)
        except FileNotFoundError:
            return None
        except (ValueError, TypeError):
            pass
        self.damaged.add(path)
        return None

    def _model(self, task: Task) -> bytes | None:
        if not (path := self._model_path(task)).is_file():
            return None
        content = path.read_bytes()
        model = content[:-_SEAL_LENGTH]
        if content == model + _seal(path, model).encode():
            return model
        self.damaged.add(path)
        return None

    def _path(self, task: Task) -> Path:
        return self._root / task.job.key / f"{task.replicate}.json"

    def _model_path(self, task: Task) -> Path:
        return self._root / "models" / task.job.fit_key / f"{task.replicate}.model"


def _text(content: dict[str, Any]) -> bytes:
    return json.dumps(content, separators=(",", ":")).encode()


def _seal(path: Path, content: bytes) -> str:
    """It covers the key and the replicate too, so that no file can stand in for another."""
    return digest(f"{path.parent.name}/{path.name}".encode() + content)


def keep_from_git(folder: Path) -> None:
    """Make a folder that git ignores, so that the run folder around it can be committed."""
    folder.mkdir(parents=True, exist_ok=True)
    if not (folder / ".gitignore").exists():
        (folder / ".gitignore").write_text("*\n")
