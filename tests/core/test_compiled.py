"""The cache, tried on a two-file package that borrows sivc's name and its decorator."""

import os
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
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


def test_a_subroutine_that_changes_renews_its_callers(package, tmp_path):
    for added, expected in ((1, (4, 1)), (1, (4, 0)), (10, (22, 1))):
        source = CALLEE.replace("import compiled\n@compiled", "import subroutine\n@subroutine")
        (package / "callee.py").write_text(source.format(added))
        assert run(package, tmp_path) == expected


def test_workers_that_start_together_compile_once(package, tmp_path):
    with ThreadPoolExecutor(3) as pool:
        results = sorted(pool.map(run, [package] * 3, [tmp_path] * 3))
    assert results == [(4, 0), (4, 0), (4, 1)]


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
