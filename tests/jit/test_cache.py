"""The cache, tried on a small package that borrows sivc's name and its decorators."""

import os
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from sivc import _jit

CALLEE = "from ._jit import compiled\n@compiled\ndef inner(x): return x + {}\n"
CALLER = """from ._jit import compiled
from .callee import inner
@compiled
def outer(x): return 2 * inner(x)
"""


@pytest.fixture
def package(tmp_path):
    folder = tmp_path / "sivc"
    shutil.copytree(Path(_jit.__file__).parent, folder / "_jit", ignore=lambda *_: ["__pycache__"])
    (folder / "__init__.py").touch()
    (folder / "callee.py").write_text(CALLEE.format(1))
    (folder / "caller.py").write_text(CALLER)
    return folder


def run(package: Path, home: Path, **settings):
    environment = {**os.environ, "HOME": str(home), "XDG_CACHE_HOME": str(home / "cache")}
    environment = {name: value for name, value in environment.items() if "NUMBA" not in name}
    # Python would take an edit within the same second, and of the same length, for no edit.
    environment |= {"PYTHONDONTWRITEBYTECODE": "1", **settings}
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


# Each function has its own way to see something in another file, two calls away.
SEEN = """import numpy as np
from typing import NamedTuple
from ._jit import subroutine
NUMBER, PAIR, TABLE = {0}, (0, {0}), np.arange(2000) * (np.arange(2000) == 1000) * {0} // 1000
@subroutine
def body(): return {0}
@subroutine
def default(x={0}): return x
class Fields(NamedTuple):
    {1}: int
    {2}: int
"""
SEEING = """from . import seen
from ._jit import subroutine
from .seen import NUMBER, PAIR, TABLE, Fields, body, default
DERIVED = 1 * NUMBER
"""
WAYS = ["NUMBER", "DERIVED", "PAIR[1]", "TABLE[1000]", "seen.NUMBER", "body()", "seen.body()"]
WAYS += ["default()", "Fields(1, 2).one"]


def test_any_edit_that_compiled_code_can_see_renews_it(package, tmp_path):
    callees = (f"@subroutine\ndef way{k}(): return {way}\n" for k, way in enumerate(WAYS))
    (package / "callee.py").write_text(SEEING + "".join(callees))
    callers = (
        f"from .callee import way{k}\n@compiled\ndef call{k}(): return way{k}()\n"
        for k in range(len(WAYS))
    )
    total = " + ".join(f"call{k}()" for k in range(len(WAYS)))
    source = f"from ._jit import compiled\n{''.join(callers)}def outer(x): return {total}\n"
    (package / "caller.py").write_text(source)
    for text, expected in (
        (SEEN.format(1, "one", "two"), (len(WAYS), 1)),
        (SEEN.format(1, "one", "two") + "UNSEEN = 3  # and a comment", (len(WAYS), 0)),
        (SEEN.format(2, "two", "one"), (2 * len(WAYS), 1)),
    ):
        (package / "seen.py").write_text(text)
        assert run(package, tmp_path) == expected


def test_code_with_bounds_checks_is_kept_apart(package, tmp_path):
    assert run(package, tmp_path) == (4, 1)
    assert run(package, tmp_path, NUMBA_BOUNDSCHECK="1") == (4, 1)
    assert run(package, tmp_path) == (4, 0)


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
