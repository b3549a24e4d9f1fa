"""One process holds a folder at a time, and a killed one holds it no longer."""

import errno
import os
import subprocess
import sys
from contextlib import contextmanager

import pytest
from cut_short import raising

from sivc import _lock
from sivc._lock import FolderInUse, locked

pytestmark = pytest.mark.skipif(os.name != "posix", reason="imitates flock's failures")

HOLDER = """
import fcntl, pathlib, socket, sys
from importlib import util
folder, code, host, lease = sys.argv[1:]
def flock(*_):
    raise OSError(int(code), "no locks")
if int(code):
    fcntl.flock = flock
if host:
    socket.gethostname = lambda: host
# This skips the estimators, which are slow to import.
sys.modules["sivc"] = util.module_from_spec(util.find_spec("sivc"))
from sivc import _lock
_lock.LEASE_SECONDS = float(lease)
with _lock.locked(pathlib.Path(folder), ""):
    print("held", flush=True)
    sys.stdin.read()
"""


@contextmanager
def holder(folder, code=0, host=""):
    command = [sys.executable, "-c", HOLDER, *map(str, (folder, code, host, _lock.LEASE_SECONDS))]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        try:
            assert process.stdout.readline() == b"held\n"
            yield
        finally:
            process.kill()


def test_a_folder_is_refused_while_its_holder_lives_and_free_once_it_is_killed(tmp_path, capsys):
    refusal = pytest.raises(FolderInUse, match="Wait for it, or go away")
    with holder(tmp_path), refusal, locked(tmp_path, "go away"):
        pass
    with locked(tmp_path, ""):
        assert "Waiting" not in capsys.readouterr().err
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("code", [errno.ENOSYS, errno.ENOLCK])
def test_without_flock_a_run_killed_on_another_host_is_waited_out(
    tmp_path, monkeypatch, capsys, code
):
    monkeypatch.setattr("fcntl.flock", raising(code))
    monkeypatch.setattr(_lock, "LEASE_SECONDS", 0.3)
    with holder(tmp_path, code, "another-host"):
        assert "another-host" in (tmp_path / ".sivc-lease").read_text()
    with locked(tmp_path, ""):
        assert "to see if another run still uses" in capsys.readouterr().err
    assert not list(tmp_path.iterdir())


def test_without_flock_a_living_run_keeps_its_folder(tmp_path, monkeypatch):
    monkeypatch.setattr("fcntl.flock", raising(errno.ENOLCK))
    # In one process, a busy machine holds up the holder and the other alike.
    monkeypatch.setattr(_lock, "LEASE_SECONDS", 2.0)
    with locked(tmp_path, ""), pytest.raises(FolderInUse), locked(tmp_path, ""):
        pass


def test_only_a_new_folder_that_stays_empty_is_removed(tmp_path):
    with locked(tmp_path / "a" / "b", ""):
        assert (tmp_path / "a" / "b").is_dir()
    assert not list(tmp_path.iterdir())
