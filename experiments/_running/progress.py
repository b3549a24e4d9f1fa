"""What the user sees while fits run: a bar, any compiling, the first failure and a slow fit."""

import re
import sys
import threading
import time
from typing import Any, Self

from tqdm import tqdm

from sivc._atomic import write_atomically
from sivc._messages import counted

from .._config.names import file_name
from .._config.plan import Plan
from .._folder.store import keep_from_git
from .._work.replicate import Result, Task

_FIRST_REMINDER = 60
# In a run that compiles, a fit is not called slow before this.
_COMPILING_SECONDS = 120
# The library's notice on its first use is not the output of whichever method happened to be first.
_COMPILING = re.compile(r"^sivc: compiling for this machine.*\n", re.M)


class Progress:
    """Also keeps what each fit printed, under `logs/`."""

    def __init__(self, plan: Plan, total: int) -> None:
        self._logs, self._timeout = plan.folder / "logs", plan.options.timeout
        self._names: dict[str, tuple[str, str]] = {}
        for setting in plan.settings:
            for method, job in zip(setting.methods, setting.jobs, strict=True):
                self._names.setdefault(job.key, (method.name, setting.name))
        self._started: dict[tuple[str, int], float] = {}
        self._failed = self._logged = 0
        self._compiles = False
        self._over = threading.Event()
        # A log file gets a line now and then, not a redrawn bar.
        interval = 0.2 if sys.stderr.isatty() else 30
        self._bar = tqdm(total=total, unit="fit", smoothing=0, mininterval=interval, maxinterval=60)

    def __enter__(self) -> Self:
        threading.Thread(target=self._remind, daemon=True).start()
        return self

    def __exit__(self, kind: Any, *_: Any) -> None:
        self._over.set()
        self._bar.close()
        if kind is KeyboardInterrupt:
            for fit, start in list(self._started.items())[:5]:
                self._say(f"Stopped after {time.monotonic() - start:.0f} s: {self._name(fit)}.")
        if self._logged:
            self._say(
                f"{counted(self._logged, 'fit')} printed something or failed: see {self._logs}."
            )

    def start(self, task: Task) -> None:
        self._started[task.job.key, task.replicate] = time.monotonic()

    def notice(self, printed: str) -> None:
        """Pass on, once, a worker's word that it is compiling."""
        if not self._compiles and (found := _COMPILING.search(printed)):
            self._compiles = True
            self._say(found[0].strip())

    def finish(self, task: Task, result: Result, total: int) -> None:
        fit = task.job.key, task.replicate
        del self._started[fit]
        method, setting = self._names[task.job.key]
        log = self._logs / file_name(setting) / f"{file_name(method) or 'method'}_{fit[1]}.log"
        self.notice(result.printed)
        if printed := _COMPILING.sub("", result.printed):
            keep_from_git(self._logs)
            write_atomically(log, printed)
            self._logged += 1
        elif task.kept is None:
            log.unlink(missing_ok=True)
        if result.error:
            self._failed += 1
            self._bar.set_postfix(failed=self._failed, refresh=False)
            if self._failed == 1:
                self._say(f"Failed: {self._name(fit)}: {result.error}")
        self._bar.total = total
        self._bar.update()

    def _remind(self) -> None:
        """Name a fit that has taken a minute, then one that has taken two, four and so on."""
        patience = _FIRST_REMINDER
        advice = " timeout=SECONDS would stop such a fit." * (self._timeout is None)
        while not self._over.wait(min(patience / 4, 5)):
            for fit, start in list(self._started.items())[:1]:
                allowed = max(patience, _COMPILING_SECONDS * self._compiles)
                if (seconds := time.monotonic() - start) > allowed:
                    self._say(
                        f"Still waiting, after {seconds:.0f} s, for {self._name(fit)}.{advice}"
                    )
                    patience = 2 * allowed

    def _name(self, fit: tuple[str, int]) -> str:
        method, setting = self._names[fit[0]]
        return f"{method}, replicate {fit[1]} of {setting}"

    def _say(self, message: str) -> None:
        self._bar.write(message, file=sys.stderr)
