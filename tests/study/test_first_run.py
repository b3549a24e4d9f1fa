"""A worker that compiles says so and is kept, and one that is restarted can still be stopped."""

import itertools
import os
import subprocess
import sys
import time

import psutil
import pytest
from study_support import ROOT, SMALL, wait_for

from sivc._evaluation.workers import Worker, run_locally, time_limit

pytestmark = pytest.mark.skipif(os.name != "posix", reason="ends groups of processes")

NOTICE = "sivc: compiling for this machine"
PLUGIN = """
import os
import time

class FirstColumn:
    def fit(self, X, y):
        return self

    def predict(self, X):
        return X.iloc[:, 0]

def wait(model, train, test):
    while os.path.exists("hold"):
        time.sleep(0.02)
"""


def task_runner():
    """A closure, since workers cannot import this module."""
    kept = []

    def run(task):
        if task == "hang":
            child = subprocess.Popen([sys.executable, "-c", "import time; time.sleep(600)"])
            print(child.pid, flush=True)
            with time_limit(0.1):
                sum(itertools.repeat(1))
        kept.append(b"x" * task)
        # loky looks at a worker's memory at most once a second.
        time.sleep(1.1 * bool(task))
        return os.getpid()

    return run


def has_ended(pid):
    try:
        return psutil.Process(pid).status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


def test_a_worker_that_grows_as_much_as_by_compiling_is_kept():
    pids = [pid for _, pid in run_locally(task_runner(), iter([0, 500_000_000, 0]), 1)]
    assert pids == [pids[0]] * 3


@pytest.mark.filterwarnings("ignore:A worker was restarted")
def test_a_timeout_after_a_restart_ends_the_new_workers_programs(monkeypatch):
    monkeypatch.setenv("LOKY_MAX_MEMORY_LEAK_SIZE", "2e7")
    worker = Worker(task_runner(), capture=True)
    try:
        pids = [worker.collect(worker.submit(task))[0] for task in (0, 50_000_000, 0)]
        result, printed = worker.collect(worker.submit("hang"))
    finally:
        worker.stop(kill=True)
    assert pids[0] == pids[1] != pids[2]
    assert result is None
    wait_for(lambda: has_ended(int(printed.split()[0])))


def test_compiling_is_announced_once_while_the_fit_still_runs(tmp_path):
    # Scoring a survival outcome compiles the concordance, and the metric then waits.
    (tmp_path / "plugin.py").write_text(PLUGIN)
    (tmp_path / "first.yaml").write_text("estimator: plugin.FirstColumn")
    (tmp_path / "hold").touch()
    words = [*SMALL, "scenario=cox", "replicates=2", "n_jobs=2", "out=run"]
    words += ["methods=[first.yaml]", "metrics=[plugin.wait]"]
    env, shown = os.environ | {"NUMBA_CACHE_DIR": str(tmp_path / "cache")}, tmp_path / "shown"
    with shown.open("w") as file:
        command = [sys.executable, ROOT / "run.py", *words]
        with subprocess.Popen(command, cwd=tmp_path, env=env, stdout=file, stderr=file) as process:
            try:
                wait_for(lambda: NOTICE in shown.read_text() or process.poll() is not None)
                assert not list(tmp_path.glob("run/store/*/*.json"))
            finally:
                (tmp_path / "hold").unlink()
    assert process.returncode == 0, shown.read_text()
    assert shown.read_text().count(NOTICE) == 1
    assert not (tmp_path / "run" / "logs").exists()
