"""A run's tables, figures and report are replaced together, and a user's files are kept."""

import errno
from pathlib import Path

import pytest
from cut_short import leftovers, raising, seen
from study_support import SMALL, TOY

from sivc._atomic import write_atomically
from sivc_study import _runner
from sivc_study._cli import main

WORDS = [*SMALL, f"methods=[{TOY}]", "replicates=2", "out=run"]
RUN = Path("run")


@pytest.fixture
def draw(in_process, monkeypatch):
    """Sets the files that stand in for a run's figures, and what happens after them."""

    def choose(*names, then=lambda: None):
        def write(run):
            for name in names:
                write_atomically(run.folder / name, f"{len(run.replicates)} fits")
            then()

        monkeypatch.setattr(_runner, "_write_outputs", write)

    return choose


def results():
    return {name: data for name, data in seen(RUN).items() if not name.startswith("store/")}


@pytest.mark.parametrize("words", [[*WORDS, "replicates=3"], ["--rebuild", "run"]])
@pytest.mark.parametrize(("code", "status"), [(errno.ENOSPC, 2), (None, 130)])
def test_a_run_that_ends_while_it_draws_leaves_the_last_results(draw, words, code, status):
    draw("table.md", "figures/zip.png")
    main(WORDS)
    before = results()
    draw("figures/boxes.png", then=raising(code))
    assert main(words) == status
    assert results() == before
    assert not leftovers(RUN)


def test_only_a_runs_own_files_go_when_it_makes_them_no_more(draw):
    draw("figures/zip.png", "tables/main.md")
    main(WORDS)
    (RUN / "figures" / "sweep_mine.png").write_text("mine")
    before = results()
    draw()
    assert main(["--rebuild", "run"]) == 0
    assert before.keys() - results() == {"figures/zip.png", "tables/main.md"}
    assert main([*WORDS, "replicates=3"]) == 0
    assert not (RUN / "earlier").exists()
    assert (RUN / "figures" / "sweep_mine.png").read_text() == "mine"


@pytest.mark.parametrize("listed", [True, False])
def test_a_file_that_was_changed_by_hand_is_kept(draw, capsys, listed):
    draw("table.md", "figures/zip.png")
    main(WORDS)
    if not listed:
        (RUN / "store" / "written.json").unlink()
    for name in ("table.md", "figures/zip.png"):
        (RUN / name).write_text("mine")
    draw("table.md")
    assert main(["--rebuild", "run"]) == 0
    (kept,) = RUN.glob("earlier/other-*")
    assert seen(kept) == {"table.md": b"mine", "figures/zip.png": b"mine"}
    assert str(kept) in capsys.readouterr().err
    assert (RUN / "table.md").read_text() == "2 fits"
    assert not (RUN / "figures" / "zip.png").exists()


def test_a_users_report_in_a_run_folder_is_refused(draw, capsys):
    main(WORDS)
    (RUN / "report.html").write_text("mine")
    assert [main(WORDS), main(["--rebuild", "run"])] == [2, 2]
    assert "report.html that is not a study's" in capsys.readouterr().err
    assert (RUN / "report.html").read_text() == "mine"
