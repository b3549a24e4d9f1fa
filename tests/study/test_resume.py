"""What a second run reuses, what it must not, and what it keeps."""

import shutil
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from study_support import PLUGINS, SMALL, TOY, orderable

from sivc_study import StudyError, load_run, run_study
from sivc_study._cli import main
from sivc_study._config.compose import compose_request
from sivc_study._config.keys import key_of
from sivc_study._config.plan import make_plan
from sivc_study._folder.replacing import claimed
from sivc_study._work import fingerprint as code

pytestmark = pytest.mark.usefixtures("in_process")
BASE = (*SMALL, f"methods=[{TOY}]", "replicates=2")


def counts(*words):
    run = run_study(*BASE, "out=run", *words).config["run"]
    return run["reused"], run["computed"]


def test_only_what_is_missing_is_computed(capsys):
    assert counts() == (0, 2)
    assert counts("n_jobs=2") == (2, 0)
    assert counts("replicates=3") == (2, 1)
    assert counts("replicates=3", f"methods=[{TOY},{{method:{TOY},threshold:1}}]") == (3, 3)
    assert "reusing 3 of 6 fits, computing 3" in capsys.readouterr().err
    assert not Path("run/earlier").exists()
    assert counts("first_replicate=3") == (1, 1)
    assert counts("p=20,21") == (2, 2)


@pytest.mark.parametrize(
    "change",
    ["n=101", "p=21", "validation_n=201", "data.signal=2", "fit.threshold=0.3", "scenario=ar05"],
)
def test_changed_settings_reuse_nothing_and_destroy_nothing(change):
    first = run_study(*BASE, "out=run")
    assert counts(change) == (0, 2)
    assert not load_run("run").summary.value.equals(first.summary.value)
    (kept,) = Path("run/earlier").glob("[0-9]*")
    pd.testing.assert_frame_equal(load_run(kept).replicates, first.replicates)
    assert counts() == (2, 0)


def test_a_variant_of_another_outcome_has_its_own_results():
    assert counts(f"methods=[{TOY},{{method:{TOY},outcome:aft}}]") == (0, 4)


def test_global_random_numbers_follow_the_replicate():
    Path("noisy.yaml").write_text("estimator: noisy.Noisy")
    Path("noisy.py").write_text(
        "import random, numpy\n"
        "class Noisy:\n"
        "    def fit(self, X, y): self.level = random.random() + numpy.random.rand()\n"
        "    def predict(self, X): return [self.level] * len(X)"
    )
    both = run_study(*BASE, "methods=[noisy.yaml]", "out=a").replicates.mse
    second = run_study(*BASE, "methods=[noisy.yaml]", "out=b", "first_replicate=2").replicates.mse
    assert both[0] != both[1] == second[0]


def test_fewer_replicates_keep_the_longer_runs_tables():
    counts("replicates=3")
    assert counts() == (2, 0)
    (kept,) = Path("run/earlier").glob("[0-9]*")
    assert len(load_run(kept).replicates) == 3


def test_edited_code_is_run_anew_also_in_a_helper_module(tmp_path):
    folder = shutil.copytree(PLUGINS, tmp_path / "mine")
    source = (folder / "toy.py").read_text().replace("import os", "import os\nimport shift")
    (folder / "toy.py").write_text(source.replace("@ self.coef_", "@ self.coef_ + shift.BY"))
    errors = []
    for by, computed in ((0, 2), (0, 0), (9, 2)):
        (folder / "shift.py").write_text(f"BY = {by}")
        assert counts("methods=[mine/toy.yaml]")[1] == computed
        errors.append(load_run("run").replicates.mse.mean())
    assert errors[2] > errors[0] + 50


def test_an_edited_generator_is_run_anew(tmp_path):
    Path("mine.yaml").write_text("generator: mine.draw")
    for noise in (1, 2):
        Path("mine.py").write_text(
            "from sivc_study import Simulation\n"
            f"def draw(n, p, seed): return Simulation(noise_variance={noise})(n, p, seed)"
        )
        assert counts("scenario=mine.yaml") == (0, 2)


def test_a_changed_data_file_is_run_anew():
    for seed, computed in ((0, 2), (0, 0), (1, 2)):
        table = pd.DataFrame(np.random.default_rng(seed).normal(size=(20, 60)))
        table.add_prefix("s").rename(index="g{}".format).to_csv("matrix.csv", index_label="gene")
        assert counts("scenario=real_matrix", "data.matrix=matrix.csv")[1] == computed


def test_a_fit_depends_on_the_solver_and_the_metrics_but_not_on_the_report(monkeypatch):
    def job():
        return make_plan(compose_request([*SMALL, "methods=[proposed]"])).settings[0].jobs[0]

    before, read = job(), code._loaded_source
    assert {"numpy", "numba", "sivc._core.families.gaussian"} <= set(before.code)
    edits = {
        "sivc._core.basis": True,
        "sivc_study._scenarios.effects": True,
        "sivc._evaluation.metrics": True,
        "sivc_study._output.panels": False,
    }
    for module, matters in edits.items():
        monkeypatch.setattr(code, "_loaded_source", lambda n, m=module: read(n) + b"#" * (n == m))
        assert (job().key != before.key) == matters, module


def test_a_fit_does_not_depend_on_our_docstrings(monkeypatch):
    before, read = code.fingerprint(["sivc._core.basis"]), code._loaded_source
    for old, new, matters in (
        (b'"""', b'"""More\n\nwords. ', False),
        (b"return", b"return 0,", True),
    ):
        monkeypatch.setattr(code, "_loaded_source", lambda n, e=(old, new, 1): read(n).replace(*e))
        assert (code.fingerprint(["sivc._core.basis"]) != before) == matters


@pytest.mark.parametrize("screen", [[], ["data.screen=10"]])
def test_a_rivals_fit_to_a_cohort_depends_on_screening_but_never_on_the_solver(monkeypatch, screen):
    pytest.importorskip("sksurv")

    def key():
        request = compose_request(["scenario=gse7390", "methods=[ridge]", *screen])
        return make_plan(request).settings[0].jobs[0].fit_key

    before, read = key(), code._loaded_source
    monkeypatch.setattr(code, "_loaded_source", lambda n: read(n) + b"#" * ("_solver" in n))
    assert key() == before
    monkeypatch.setattr(code, "_loaded_source", lambda n: read(n) + b"#" * ("score_test" in n))
    assert (key() != before) == bool(screen)


def test_a_worker_with_other_code_refuses():
    with pytest.raises(RuntimeError, match="install the same sivc"):
        code.check_same_code({"sivc._core.basis": "0" * 16})


@pytest.mark.parametrize("content", [b"", b'{"rows": [{"wei', b"\0\xff", b"[]", b"{}"])
def test_a_damaged_result_is_computed_again(content):
    first = run_study(*BASE, "out=run").summary
    next(Path("run/store").glob("*/2.json")).write_bytes(content)
    assert counts() == (1, 1)
    pd.testing.assert_frame_equal(load_run("run").summary, first)


def test_a_failure_costs_its_own_rows_and_is_tried_again(tmp_path, capsys):
    words = [*orderable(tmp_path), "replicates=4", "out=run"]
    for order in ("raise-2", "exit-3", "warn-4"):
        Path(order).touch()
    assert main(words) == 1
    run, (table, messages) = load_run("run"), capsys.readouterr()
    assert run.replicates.error.tolist() == ["", "ArithmeticError: no luck", "SystemExit: 3", ""]
    assert run.replicates.warnings.tolist() == [0, 0, 0, 2]
    assert run.warnings[["category", "count", "replicates"]].values.tolist() == [
        ["RuntimeWarning", 2, 1]
    ]
    assert set(run.summary.replicates) == {2}
    assert ["Failed", "2"] in [line.split() for line in table.splitlines()]
    assert "--replay 2" in messages

    with pytest.raises(ArithmeticError):
        main([*words, "--replay", "2"])
    Path("raise-2").unlink()
    Path("exit-3").unlink()
    assert main(words) == 0
    assert load_run("run").config["run"]["computed"] == 2


def test_fits_that_run_out_of_iterations_are_counted(capsys):
    methods = "methods=[main,{method:main,max_iter:1}]"
    assert main([*SMALL, "scenario=binary", "replicates=3", "fit.adaptive=false", methods]) == 0
    lines = [" ".join(line.split()) for line in capsys.readouterr().out.splitlines()]
    assert {"Not converged 0 3", "Warnings 0 3"} <= set(lines)


def test_a_method_that_always_fails_still_gives_a_run():
    run = run_study(
        *SMALL,
        "replicates=2",
        "methods=[proposed]",
        "data.noise_variance=0",
        "data.effects=none",
        "data.psi=[0]",
    )
    assert run.replicates.weighted.tolist() == [False, True] * 2
    assert run.replicates.error.str.contains("constant").all()
    assert run.summary.empty


def test_a_replay_shows_the_runs_figures_and_writes_nothing(capsys):
    assert main([*BASE, "--replay", "2"]) == 0
    assert not Path("results").exists()
    assert f"{run_study(*BASE).replicates.mse[1]:.4f}" in capsys.readouterr().out


def test_a_second_run_on_a_busy_folder_is_refused():
    with claimed(Path("run")), pytest.raises(StudyError, match="Another run is using"):
        counts()
    assert counts() == (0, 2)


def test_a_folder_of_other_files_is_left_alone():
    Path("run").mkdir()
    Path("run/summary.csv").write_text("mine")
    with pytest.raises(StudyError, match="not a study's"):
        counts()
    assert [path.read_text() for path in Path("run").iterdir()] == ["mine"]


def test_a_runs_config_is_a_study_file():
    first = run_study(*BASE, "scenario=ar05,even", "data.signal=1,2", "out=run")
    again = run_study("study=run/config.yaml")
    assert again.config["run"]["reused"] == 8
    pd.testing.assert_frame_equal(again.summary, first.summary)


@pytest.mark.parametrize("setting", ["book.xlsx", "book.xlsx:sheet"])
def test_a_key_covers_the_file_that_a_setting_names(setting):
    keys = []
    for content in ("one", "one", "two"):
        Path("book.xlsx").write_text(content)
        keys.append(key_of({"matrix": setting}))
    assert keys[0] == keys[1] != keys[2]


def test_a_copied_config_runs_where_it_is_and_leaves_the_original_alone():
    counts("replicates=3")
    shutil.copytree("run", "copy")
    shutil.copy("run/config.yaml", "alone.yaml")
    assert run_study("study=copy/config.yaml", "replicates=1").folder == Path("copy")
    assert run_study("study=alone.yaml", "replicates=1").folder == Path("results/runs/alone")
    (kept,) = Path("copy/earlier").glob("[0-9]*")
    assert run_study(f"study={kept}/config.yaml").folder.samefile("copy")
    assert [len(load_run(folder).replicates) for folder in ("run", "copy", kept)] == [3, 3, 3]
