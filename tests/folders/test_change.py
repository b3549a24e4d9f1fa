"""A folder's files change together or not at all."""

import errno
import itertools
import os
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

import cut_short
import pytest
from cut_short import NEW, OLD, USERS, fail_at, imitate, leftovers, make_old, raising, renew, seen

from sivc._change import settle

pytestmark = pytest.mark.skipif(os.name != "posix", reason="needs links and signals")
every_file_system = pytest.mark.parametrize("file_system", ["plain", "two disks", "without links"])


def settled(folder, file_system):
    """Check a folder before and after the next command has held it. True if it is the new one."""
    found = seen(folder)
    settle(folder)
    assert seen(folder) in (OLD, NEW)
    assert not leftovers(folder)
    if file_system == "without links":
        assert USERS.items() <= found.items() <= seen(folder).items()
    else:
        assert found == seen(folder)
    return seen(folder) == NEW


@every_file_system
def test_a_kill_at_any_step_leaves_the_old_files_or_the_new(tmp_path, monkeypatch, file_system):
    subprocess.run([sys.executable, cut_short.__file__, tmp_path, file_system], check=True)
    imitate(monkeypatch, file_system)
    renewed = [settled(folder, file_system) for folder in sorted(tmp_path.iterdir())]
    assert renewed == sorted(renewed)
    assert min(renewed.count(False), renewed.count(True)) > 20


@every_file_system
@pytest.mark.parametrize("code", [errno.ENOSPC, None], ids=["full disk", "Ctrl-C"])
def test_a_failure_at_any_step_does_too(tmp_path, monkeypatch, file_system, code):
    imitate(monkeypatch, file_system)
    renewed = set()
    for step in itertools.count():
        folder, done = make_old(tmp_path / str(step)), False
        with monkeypatch.context() as patch, suppress(OSError, KeyboardInterrupt):
            reached = fail_at(patch, step, raising(code))
            renew(folder)
            done = True
        if done or seen(folder) == OLD:
            assert not leftovers(folder)
            assert seen(folder) == (NEW if done else OLD)
        renewed.add((done, settled(folder, file_system)))
        if not reached:
            break
    assert renewed == {(False, False), (False, True), (True, True)}


def test_the_working_directory_and_a_linked_folder_stay_what_they_are(tmp_path, monkeypatch):
    folder = make_old(tmp_path / "deep" / "real")
    (tmp_path / "link").symlink_to(folder)
    (tmp_path / "paper").mkdir()
    (folder / "tables").symlink_to(tmp_path / "paper")
    monkeypatch.chdir(tmp_path / "link")
    for name in (Path(), tmp_path / "link"):
        renew(name)
        assert {name: Path(name).read_bytes() for name in NEW} == NEW
    assert (tmp_path / "link").is_symlink()
    assert seen(tmp_path / "paper") == {"b.md": b"new"}


@pytest.mark.parametrize("blocked", [False, True])
def test_a_link_to_another_folders_file_is_not_written_through(tmp_path, blocked):
    folder, other = make_old(tmp_path / "one"), make_old(tmp_path / "other")
    (folder / "model.json").unlink()
    (folder / "model.json").symlink_to("../other/model.json")
    if blocked:
        (folder / "tables" / "b.md").mkdir(parents=True)
        with pytest.raises(OSError, match=r"not a plain file.*b\.md"):
            renew(folder)
    else:
        renew(folder)
    assert (folder / "model.json").is_symlink() == blocked
    assert (seen(folder), seen(other)) == (OLD if blocked else NEW, OLD)
