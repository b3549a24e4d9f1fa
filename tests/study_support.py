"""What the tests of the study framework share."""

import os
import shutil
import time
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
PLUGINS = Path(__file__).parent / "study" / "plugins"
TOY = f"'{PLUGINS / 'toy.yaml'}'"
SMALL = ("n=100", "p=20", "validation_n=200", "n_jobs=1")


def need(*programs):
    """The path of the first of `programs` that is installed. Only CI insists on one."""
    for program in programs:
        if path := shutil.which(program):
            return path
    if os.environ.get("CI", "").lower() == "true":
        pytest.fail(f"CI needs {programs[0]}")
    pytest.skip(f"{programs[0]} is not installed")


def wait_for(condition):
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline, "gave up waiting"
        time.sleep(0.02)


def orderable(folder):
    """The words of a small study whose toy method takes orders from files in `folder`."""
    folder.mkdir(exist_ok=True)
    return (*SMALL, f"methods=[{TOY}]", f"fit.orders='{folder}'")
