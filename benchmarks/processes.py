"""Starting the other processes: sivc alone, its released version, the Python peers and R."""

import io
import json
import os
import pickle
import shutil
import subprocess
import sys
import tarfile
import tempfile
from pathlib import Path
from typing import Any

import numpy as np
from timing import FIRST_SEED, HERE, Settings, Unavailable

from sivc_study import Dataset, Simulation

ROOT = HERE.parent
RELEASED = "05e9619"
Job = dict[str, Any]


def job(estimator: str, data: Dataset, **options: Any) -> Job:
    return {"estimator": estimator, "options": data.roles | options, "X": data.X, "y": data.y}


def small_job(estimator: str) -> Job:
    """A Cox fit that loads the compiled code, and takes little time or memory."""
    return job(estimator, Simulation(outcome="cox")(200, 20, FIRST_SEED))


def fit_alone(jobs: list[Job], tree: Path = ROOT, **environment: str) -> list[dict[str, float]]:
    """Run the fits in one new process, with the sivc of this tree."""
    with tempfile.TemporaryDirectory() as folder:
        source = Path(folder, "jobs.pickle")
        source.write_bytes(pickle.dumps(jobs))
        command = [sys.executable, str(HERE / "fit_alone.py"), str(source)]
        found = json.loads(_output(command, PYTHONPATH=str(tree), **environment))
    if not Path(found["source"]).resolve().is_relative_to((tree / "sivc").resolve()):
        raise RuntimeError(f"The fits ran {found['source']}, and not the sivc in {tree}.")
    return found["fits"]


def unpack_released(folder: Path) -> Path:
    command = ["git", "-C", str(ROOT), "archive", RELEASED, "sivc"]
    try:
        archive = subprocess.run(command, capture_output=True, check=True).stdout
    except (OSError, subprocess.CalledProcessError) as error:
        raise Unavailable(f"it needs git, and a clone that has commit {RELEASED}") from error
    with tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(folder, filter="data")
    return folder


def run_peer(settings: Settings, task: str, inputs: dict[str, Any]) -> dict[str, np.ndarray]:
    """Run a task of peer_paths.py, installing the peers first unless their place is given."""
    python = [sys.executable, str(ROOT / "scripts" / "in_venv.py")]
    python += ["--folder", str(ROOT / ".venv-peers"), "--extra", "benchmarks", "python"]
    if settings.peers is not None:
        python = [str(settings.peers / "bin" / "python")]
        if not Path(python[0]).exists():
            raise Unavailable(f"{settings.peers} is no virtual environment")
    with tempfile.TemporaryDirectory() as folder:
        source, target = Path(folder, "data.npz"), Path(folder, "result.npz")
        np.savez(source, **inputs)
        _output([*python, str(HERE / "peer_paths.py"), task, str(source), str(target)])
        return dict(np.load(target))


def run_r(script: str, *words: str) -> str:
    if shutil.which("Rscript") is None:
        raise Unavailable("it needs Rscript, with the package glmnet")
    return _output(["Rscript", str(HERE / script), *words])


def _output(command: list[str], **environment: str) -> str:
    done = subprocess.run(
        command, env=os.environ | environment, stdout=subprocess.PIPE, text=True, check=True
    )
    return done.stdout
