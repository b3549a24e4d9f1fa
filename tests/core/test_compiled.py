"""The cache, tried on a two-file package that borrows sivc's name and its decorator."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from sivc._core import compiled

CALLEE = "from .compiled import compiled\n@compiled\ndef inner(x): return x + {}\n"
CALLER = """from .compiled import compiled
from .callee import inner
@compiled
def outer(x): return 2 * inner(x)
"""


@pytest.fixture
def package(tmp_path):
    folder = tmp_path / "sivc"
    folder.mkdir()
    (folder / "__init__.py").touch()
    shutil.copy(compiled.__file__, folder)
    (folder / "callee.py").write_text(CALLEE.format(1))
    (folder / "caller.py").write_text(CALLER)
    return folder


def run(package: Path, home: Path):
    environment = {**os.environ, "HOME": str(home), "XDG_CACHE_HOME": str(home / "cache")}
    environment.pop("NUMBA_CACHE_DIR", None)
    code = "from sivc.caller import outer; print(outer(1))"
    done = subprocess.run(
        [sys.executable, "-c", code],
        cwd=package.parent,
        env=environment,
        capture_output=True,
        text=True,
        check=True,
    )
    return int(done.stdout), done.stderr.count("compiling")


def test_compiles_once_aloud_and_again_when_a_callee_changes(package, tmp_path):
    assert run(package, tmp_path) == (4, 1)
    assert run(package, tmp_path) == (4, 0)
    (package / "callee.py").write_text(CALLEE.format(10))
    assert run(package, tmp_path) == (22, 1)


def test_read_only_installation(package, tmp_path):
    # A file in a folder's place blocks writing even for root.
    (package / "__pycache__").touch()
    assert run(package, tmp_path) == (4, 1)
    assert run(package, tmp_path) == (4, 0)
    assert run(package, home=package / "__pycache__") == (4, 1)


def test_a_damaged_cache_is_compiled_anew(package, tmp_path):
    assert run(package, tmp_path) == (4, 1)
    for pattern, kept in (("*.nbi", 0), ("*.nbc", 200)):
        for file in (package / "__pycache__").glob(pattern):
            file.write_bytes(file.read_bytes()[:kept])
        assert run(package, tmp_path) == (4, 1)
    assert run(package, tmp_path) == (4, 0)
