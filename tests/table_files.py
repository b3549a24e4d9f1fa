"""Small files for the tests of the table reader, and the place of the public TCGA files."""

import os
from pathlib import Path

import pytest

from sivc._tables.join import read_files
from sivc._tables.ledger import Ledger
from sivc._tables.sheet import Hints

TCGA = Path(__file__).resolve().parents[2] / "shared" / "data"

needs_tcga = pytest.mark.skipif(
    not TCGA.is_dir() and os.environ.get("CI") != "true",
    reason="the TCGA files are not in ../shared/data",
)


def write(folder, name, content):
    path = folder / name
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return str(path)


def read(folder, *contents, columns=("age",), **hints):
    """Write each content to a file, and read them together."""
    files = [write(folder, f"file{at + 1}.csv", content) for at, content in enumerate(contents)]
    ledger = Ledger()
    return read_files(files, Hints(columns=columns, **hints), ledger), ledger


def dropped(ledger, unit):
    """Each dropped name with its reason."""
    frame = ledger.to_frame().query("action == 'dropped' and unit == @unit")
    return dict(zip(frame["name"], frame["reason"], strict=True))
