"""Real processes: however the work is spread or cut short, the summary is the same."""

import os
import shutil
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from pathlib import Path

import pytest
from study_support import PLUGINS, ROOT, SMALL, TOY, orderable, wait_for

from sivc_study import StudyError, _runner, load_run, run_study
from sivc_study._cli import main

pytestmark = pytest.mark.skipif(os.name != "posix", reason="sends POSIX signals")


@pytest.fixture(scope="module")
def undisturbed(tmp_path_factory):
    """summary.csv from one worker that was left alone."""
    folder = tmp_path_factory.mktemp("undisturbed")
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(_runner, "_write_outputs", lambda run: None)
        run_study(*SMALL, f"methods=[{TOY}]", "replicates=6", f"out={folder}")
    return (folder / "summary.csv").read_bytes()


@pytest.fixture
def words(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(_runner, "_write_outputs", lambda run: None)
    return [*orderable(tmp_path), "replicates=6", "out=run"]


@pytest.fixture
def start():
    """Starts Python processes that end with the test."""
    with ExitStack() as stack:

        def started(*arguments, **options):
            process = subprocess.Popen([sys.executable, *map(str, arguments)], **options)
            stack.enter_context(process)
            stack.callback(process.kill)
            return process

        yield started


def worker_of(replicate):
    marker = Path(f"started-{replicate}")
    wait_for(lambda: marker.exists() and marker.read_text())
    return int(marker.read_text())


def has_ended(pid):
    import psutil

    try:
        return psutil.Process(pid).status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


def test_a_run_killed_again_and_again_ends_with_the_same_summary(words, start, undisturbed):
    for replicate, ending, status in ((3, signal.SIGKILL, -9), (5, signal.SIGINT, 130)):
        Path(f"hold-{replicate}").touch()
        # A shell's background job would pass on its deafness to Ctrl-C.
        hearing = signal.signal(signal.SIGINT, signal.default_int_handler)
        process = start(ROOT / "run.py", *words)
        signal.signal(signal.SIGINT, hearing)
        worker = worker_of(replicate)
        wait_for(lambda r=replicate: list(Path("run/store").glob(f"*/{r - 1}.json")))
        assert main(words) == 2
        process.send_signal(ending)
        assert process.wait() == status
        wait_for(lambda pid=worker: has_ended(pid))
        Path(f"hold-{replicate}").unlink()
    assert run_study(*words, "n_jobs=2").config["run"]["reused"] == 4
    assert Path("run/summary.csv").read_bytes() == undisturbed


def test_a_dying_worker_costs_only_its_own_rows(words):
    Path("die-1").touch()
    assert main([*words, "n_jobs=2"]) == 1
    errors = load_run("run").replicates.error
    assert errors[0].startswith("WorkerDied")
    assert errors[1:].tolist() == [""] * 5


def test_dask_with_a_worker_killed_halfway(words, start, undisturbed, tmp_path):
    distributed = pytest.importorskip("distributed")
    plugin = shutil.copytree(PLUGINS, tmp_path / "plugin")
    elsewhere = tmp_path / "elsewhere"
    elsewhere.mkdir()
    options = {"host": "127.0.0.1", "scheduler_port": 0, "dashboard_address": "127.0.0.1:0"}
    with distributed.LocalCluster(n_workers=0, **options) as cluster, ThreadPoolExecutor() as pool:
        command = ["-m", "distributed.cli.dask_worker", cluster.scheduler_address, "--no-nanny"]
        command += ["--host", "127.0.0.1", "--nthreads", "1", "--no-dashboard"]
        Path("hold-3").touch()
        remote = ["parallel=dask", f"parallel.address={cluster.scheduler_address}"]
        running = pool.submit(run_study, *words, *remote, "methods=[plugin/toy.yaml]")
        # The workers must get the plug-in's code over the wire.
        wait_for(lambda: Path("run/store").exists() or running.done())
        shutil.rmtree(plugin)
        workers = {w.pid: w for w in (start(*command, cwd=elsewhere) for _ in range(2))}
        try:
            workers[worker_of(3)].kill()
        finally:
            Path("hold-3").unlink()
        assert running.result(timeout=180).config["run"]["computed"] == 6
    assert Path("run/summary.csv").read_bytes() == undisturbed


def test_slurm_jobs_are_submitted_and_do_the_work(words, undisturbed, tmp_path, monkeypatch):
    pytest.importorskip("dask_jobqueue")
    # Stand-ins for Slurm's commands: a job is a process here, and its number is the process's.
    scripts = {
        "sbatch": 'cp "$1" job.sh; sed -i.orig "s|^/|exec /|" job.sh\nbash job.sh >job.log 2>&1 &\n'
        "echo Submitted batch job $!",
        "scancel": 'kill -9 "$1" 2>/dev/null; true',
    }
    for name, script in scripts.items():
        Path(name).write_text(f"#!/bin/sh\n{script}\n")
        Path(name).chmod(0o755)
    monkeypatch.setenv("PATH", f"{tmp_path}{os.pathsep}{os.environ['PATH']}")
    cluster = {
        "queue": "short",
        "nanny": "false",
        "scheduler_options": "{host:127.0.0.1,dashboard_address:127.0.0.1:0}",
        "worker_extra_args": "[--host,127.0.0.1,--no-dashboard]",
    }
    options = [f"parallel.cluster.{key}={value}" for key, value in cluster.items()]
    run_study(*words, "parallel=slurm", "parallel.jobs=1", *options)
    assert "#SBATCH -p short" in Path("job.sh").read_text()
    assert Path("run/summary.csv").read_bytes() == undisturbed


def test_without_dask_the_extra_is_named(words, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    with pytest.raises(StudyError, match=r"\[dask\]"):
        run_study(*words, "parallel=dask")
