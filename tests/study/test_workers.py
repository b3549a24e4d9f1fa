"""Real processes: however the work is spread or cut short, the summary is the same."""

import os
import re
import shutil
import signal
import socket
import ssl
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


@pytest.fixture
def workers(words):
    """Starts Dask workers in this process, and returns them with the words of their study."""
    distributed = pytest.importorskip("distributed")
    options = {"host": "127.0.0.1", "scheduler_port": 0, "dashboard_address": "127.0.0.1:0"}
    options |= {"processes": False, "protocol": "tcp://", "memory_limit": "100GB"}
    with distributed.LocalCluster(n_workers=2, threads_per_worker=1, **options) as cluster:
        remote = ["parallel=dask", f"parallel.address={cluster.scheduler_address}"]
        yield list(cluster.workers.values()), [*words, *remote, "parallel.patience=0.5"]


def fill_memory(worker):
    worker.monitor.get_process_memory = lambda: 90 * 10**9
    wait_for(lambda: worker.status.name == "paused")


def test_workers_that_pause_finish_their_fits_and_then_memory_is_named(workers, capsys):
    (first, second), words = workers
    fill_memory(first)
    Path("hold-2").touch()
    with ThreadPoolExecutor() as pool:
        running = pool.submit(main, words)
        try:
            worker_of(2)
            wait_for(lambda: second.state.executing_count)
            fill_memory(second)
        finally:
            Path("hold-2").unlink()
        assert running.result(timeout=120) == 2
    assert "paused every worker for lack of memory" in capsys.readouterr().err
    assert list(Path("run/store").glob("*/1.json"))


def test_a_fit_that_reaches_a_worker_as_it_pauses_moves_to_another(
    workers, undisturbed, monkeypatch
):
    (first, _), words = workers
    submit = sys.modules["distributed"].Client.submit
    caught = []

    def submit_too_late(client, *arguments, **options):
        if caught:
            return submit(client, *arguments, **options)
        # The worker pauses, and its word of that is held back until it has the fit.
        with monkeypatch.context() as patch:
            patch.setattr(first, "_send_worker_status_change", lambda *_: None)
            fill_memory(first)
            caught.append(submit(client, *arguments, workers=[first.address], **options))
            wait_for(lambda: first.state.ready)
        first.loop.add_callback(first._send_worker_status_change, "paused")
        return caught[0]

    monkeypatch.setattr("distributed.Client.submit", submit_too_late)
    assert main(words) == 0
    assert caught[0].cancelled()
    assert Path("run/summary.csv").read_bytes() == undisturbed


@pytest.mark.parametrize("backend", ["local", "dask"])
def test_a_hung_fit_is_stopped_with_its_children_and_what_fits_print_is_logged(
    words, backend, capfd
):
    pytest.importorskip("distributed")
    Path("spin-2").touch()
    Path("print-3").touch()
    assert main([*words, "replicates=4", "timeout=2", f"parallel={backend}"]) == 1
    assert load_run("run").replicates.error.tolist() == ["", "Timeout: stopped after 2 s", "", ""]
    wait_for(lambda: has_ended(int(Path("child").read_text())))
    logs = {path.name: path.read_text() for path in Path("run/logs").glob("*/*.log")}
    assert logs.pop("toy_3.log") == "from Python\nfrom compiled code\nfrom a program\n"
    assert "in _obey" in logs.pop("toy_2.log")
    assert not logs
    shown = "".join(capfd.readouterr())
    assert "toy, replicate 2" in shown
    assert "from Python" not in shown


def test_where_a_study_stops_does_not_depend_on_the_workers(words):
    until = ("replicates=3", "until.metric=mse", "until.mcse=0.11", "data.signal=0.5,1")
    alone, together = (run_study(*words, *until, f"n_jobs={n}", f"out={n}") for n in (1, 2))
    assert alone.summary.replicates.nunique() > 1
    assert alone.summary.equals(together.summary)


# Stand-ins for Slurm's commands: a job is a process here, and its number is the process's.
SBATCH = (
    'cp "$1" job.sh; sed -i.orig "s|^/|exec /|" job.sh\nbash job.sh >job.log 2>&1 &\n'
    "echo Submitted batch job $!"
)


@pytest.fixture
def slurm(words, tmp_path, monkeypatch):
    """Installs stand-ins, and returns the words of a study that uses them."""
    pytest.importorskip("dask_jobqueue")
    monkeypatch.setenv("PATH", f"{tmp_path}{os.pathsep}{os.environ['PATH']}")

    def install(sbatch=SBATCH, scancel='kill -9 "$1" 2>/dev/null; true', squeue="echo RUNNING"):
        for name, script in {"sbatch": sbatch, "scancel": scancel, "squeue": squeue}.items():
            Path(name).write_text(f"#!/bin/sh\n{script}\n")
            Path(name).chmod(0o755)
        Path("cluster.yaml").write_text(
            "backend: slurm\njobs: 1\ncluster:\n  {cores: 1, memory: 4GB, queue: short,"
            " nanny: false,"
            " walltime: 12:00:00,\n  scheduler_options: {host: 127.0.0.1},"
            " worker_extra_args: [--host, 127.0.0.1]}"
        )
        return [*words, "parallel=cluster.yaml"]

    return install


def is_greeted(port, *credentials):
    """Whether our scheduler opens a conversation with a client that has these credentials."""
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
    context.check_hostname, context.verify_mode = False, ssl.CERT_NONE
    if credentials:
        context.load_cert_chain(*credentials)
    with socket.create_connection(("127.0.0.1", port), timeout=20) as plain:
        try:
            with context.wrap_socket(plain) as secured:
                return bool(secured.recv(1))
        except (ssl.SSLError, ConnectionError):
            return False


def test_slurm_jobs_do_the_work_for_a_scheduler_that_is_private(slurm, undisturbed):
    Path("hold-1").touch()
    Path("print-2").touch()
    with ThreadPoolExecutor() as pool:
        running = pool.submit(run_study, *slurm())
        try:
            worker_of(1)
            script = Path("job.sh").read_text()
            port = int(re.search(r"tls://127.0.0.1:(\d+)", script)[1])
            key = Path(re.search(r"--tls-key (\S+)", script)[1])
            assert key.stat().st_mode & 0o077 == 0
            assert not is_greeted(port)
            assert is_greeted(port, re.search(r"--tls-cert (\S+)", script)[1], key)
        finally:
            Path("hold-1").unlink()
        running.result(timeout=120)
    assert "MEMORY__PAUSE=False" in script
    assert "#SBATCH -p short" in script
    assert "#SBATCH -t 12:00:00" in script
    assert Path("run/summary.csv").read_bytes() == undisturbed
    assert "from a program" in next(Path("run/logs").glob("*/toy_2.log")).read_text()


@pytest.mark.parametrize(
    ("commands", "message"),
    [
        ({"sbatch": "echo 'sbatch: error: no such queue' >&2; exit 1"}, "error: no such queue"),
        ({"sbatch": "echo Submitted batch job 7", "squeue": ""}, "Every Slurm job has ended"),
    ],
)
def test_a_slurm_job_that_never_works_ends_the_run(slurm, commands, message, capfd):
    assert main(slurm(scancel="", **commands)) == 2
    shown = capfd.readouterr().err
    assert message in shown
    assert "Traceback" not in shown


def test_the_run_ends_when_the_last_worker_is_lost(slurm, capsys):
    Path("die-2").touch()
    assert main([*slurm(squeue="exit 1"), "parallel.patience=1"]) == 2
    assert "No Dask worker is left" in capsys.readouterr().err


def test_without_dask_the_extra_is_named(words, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    with pytest.raises(StudyError, match=r"\[dask\]"):
        run_study(*words, "parallel=dask")
