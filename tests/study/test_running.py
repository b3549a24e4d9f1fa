"""Designs, running to a precision, dry runs, refits, unfinished runs and Hydra's flags."""

import shutil
import subprocess
import sys
import traceback
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from scipy import stats
from study_support import PLUGINS, SMALL, TOY, need, orderable

from sivc_study import Simulation, StudyError, _runner, load_run, run_study
from sivc_study._cli import main
from sivc_study._config.compose import compose_request
from sivc_study._config.plan import make_plan
from sivc_study._folder.replacing import claimed

pytestmark = pytest.mark.usefixtures("in_process")
BASE = (*SMALL, f"methods=[{TOY}]", "replicates=2", "out=run")


def columns(content, *words):
    Path("s.yaml").write_text(content)
    plan = make_plan(compose_request(["study=s.yaml", f"methods=[{TOY}]", *words]))
    return [tuple(setting.columns.values()) for setting in plan.settings]


def test_a_list_of_settings_is_crossed_with_a_sweep():
    content = "sweep: {p: [20, 30]}\nsettings: [{n: 50, data: {signal: 2}}, {scenario: ar05}]"
    assert columns(content) == [
        row for p in (20, 30) for row in (("gaussian", p, "50", "2"), ("ar05", p, "500", "1"))
    ]
    assert columns(content, "p=20", "data.signal=3") == [
        ("gaussian", 20, "50"),
        ("ar05", 20, "500"),
    ]


def test_one_factor_at_a_time_passes_through_the_base_once_and_can_be_run_again():
    content = "data: {signal: 2}\none_at_a_time: {data.signal: [1, 2], fit.threshold: [0.15, 0.5]}"
    assert [row[2:] for row in columns(content)] == [("2", "0.15"), ("1", "0.15"), ("2", "0.5")]
    first, again = run_study("study=s.yaml", *BASE), run_study("study=run/config.yaml")
    assert again.config["run"]["computed"] == 0
    assert again.summary.equals(first.summary)


def test_own_curves_are_found_beside_the_study_and_keyed_by_their_code():
    Path("mine").mkdir()
    Path("mine/s.yaml").write_text("data: {effects: curves.ALL}")
    for size, computed in ((1, 2), (1, 0), (2, 2)):
        Path("mine/curves.py").write_text(f"import math\nALL = [{size}, 0, math.sin]")
        run = run_study("study=mine/s.yaml", *BASE)
        assert run.config["run"]["computed"] == computed
    curve = run.g_functions.query("feature == 'x3'")
    np.testing.assert_allclose(curve.truth, np.sin(curve.t), atol=1e-4)
    assert run.config["cells"][0]["signals"] == {"constant": 1, "varying": 1}


def test_own_curves_change_only_the_linear_predictor():
    effects = [0.5, lambda t: 1 if t > 0 else -1, lambda t: 0.3]
    data, plain = (Simulation(effects=own)(50, 4, 1) for own in (effects, "none"))
    t = data.X[data.roles["index"]] @ data.truth.beta
    added = 0.5 * data.X.x1 + np.sign(t) * data.X.x2 + 0.3 * data.X.x3
    np.testing.assert_allclose(data.y - plain.y, added, atol=1e-12)
    assert list(data.truth.effect_type.values()) == ["constant", "varying", "constant"]
    censored = 1 - Simulation("cox", effects, censoring=0.6)(4000, 4, 1).y["event"].mean()
    assert censored == pytest.approx(0.6, abs=0.03)


def test_a_study_stops_at_the_first_batch_that_is_precise_enough(capsys):
    errors = run_study(*BASE, "replicates=40").replicates.mse
    target = 1.001 * stats.sem(errors[:24])
    expected = next(count for count in range(4, 41, 4) if stats.sem(errors[:count]) <= target)
    assert expected > 4
    until = ("replicates=4", "until.metric=mse", f"until.mcse={target}")
    for out in ("run", "fresh"):
        assert len(run_study(*BASE, *until, f"out={out}").replicates) == expected
    run = run_study(*BASE, *until, "until.mcse=1e-9", "until.max_replicates=10")
    assert len(run.replicates) == 10
    assert "reached until.max_replicates" in capsys.readouterr().err


def test_the_notice_of_compiling_makes_no_log(monkeypatch):
    printed = {1: "sivc: compiling for this machine (once, under a minute)\n", 2: "own words\n"}

    def run_here(attempt, tasks, *_):
        return ((t, replace(attempt(t), printed=printed[t.replicate])) for t in tasks)

    monkeypatch.setattr(_runner, "run_locally", run_here)
    run_study(*SMALL, f"methods=[{TOY}]", "replicates=2", "out=run")
    assert [log.name for log in Path("run/logs").glob("*/*.log")] == ["toy_2.log"]


def test_a_dry_run_counts_and_writes_nothing(capsys):
    run_study(*BASE)
    before = sorted(Path().rglob("*"))
    assert main([*BASE, "-m", "replicates=5", "p=20,40", "--dry-run"]) == 0
    shown = capsys.readouterr().out
    assert "10 fits in 2 settings, 2 stored, 8 to compute" in shown
    assert "The rest will take about" in shown
    assert sorted(Path().rglob("*")) == before


def test_one_method_is_refitted_by_force(tmp_path):
    words = (*orderable(tmp_path), "replicates=2", f"methods=[{TOY},clinical]", "out=run")
    run_study(*words)
    Path("started-1").unlink()
    assert main([*words, "--refit", "toy"]) == 0
    assert Path("started-1").exists()
    assert [load_run("run").config["run"][key] for key in ("computed", "reused")] == [2, 2]
    assert len(list(Path("run/earlier").glob("[0-9]*"))) == 1


def test_tables_are_made_from_a_run_that_was_stopped_or_is_still_going(monkeypatch, capsys):
    def three_fits(attempt, tasks, *_):
        yield from ((task, attempt(task)) for _, task in zip(range(3), tasks, strict=False))
        raise KeyboardInterrupt

    words = [*BASE, "-m", "p=20,21", "replicates=5"]
    with monkeypatch.context() as patch:
        patch.setattr(_runner, "run_locally", three_fits)
        assert main(words) == 130
    with claimed(Path("run")):
        assert main(["--rebuild", "run"]) == 0
    assert not Path("run/summary.csv").exists()
    assert main(["--rebuild", "run"]) == 0
    assert "3 of its 10 fits" in capsys.readouterr().err
    partial = load_run("run")
    assert partial.summary.equals(load_run("run/so-far").summary)
    assert main(words) == 0
    assert partial.replicates.mse.tolist() == load_run("run").replicates.mse[:3].tolist()
    assert not Path("run/earlier").exists()


def test_a_replay_shows_a_plug_ins_source_and_stops_at_its_breakpoints(tmp_path):
    words = [*orderable(tmp_path), "--replay", "2"]
    Path("raise-2").touch()
    files = set()
    tracer = sys.gettrace()
    sys.settrace(lambda frame, *_: files.add(frame.f_code.co_filename))
    try:
        with pytest.raises(ArithmeticError) as caught:
            main(words)
    finally:
        sys.settrace(tracer)
    assert str(PLUGINS / "toy.py") in files
    assert "raise ArithmeticError" in "".join(traceback.format_tb(caught.tb))


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("fit.criterion=nonsense", "criterion must be one of"),
        ("-m fit.knots=3,4 methods=[proposed]", "knots must be odd"),
        ("fit.fdr=2", "fdr must be"),
        ("fit.max_iter=0", "max_iter must be"),
        ("methods=[{method:ols.yaml,fit_intercept:maybe}]", "fit_intercept"),
        ("methods=[{method:main,cv:choice(3,5)}]", "-m fit.NAME=3,5"),
        ("methods=[elastic_net] fit.l1_ratio=2", "l1_ratio must be"),
        ("methods=[forest] fit.trees=many", "trees must be"),
        ("methods=[boosting] fit.folds=1", "folds == 1, must be >= 2"),
        ("timeout=0", "above 0"),
        ("timeout=soon", "timeout must be a number"),
        ("until.metric=mse", "until needs a metric and a target"),
        ("until.metric=msee until.mcse=1", "Did you mean mse?"),
        ("until.limit=3", "Unknown setting"),
        ("tables={a:{rows:[metric,method,setting]}}", "one or two of"),
        ("data.effects=absent.CURVES", "cannot be imported"),
        ("--refit ridge", "Unknown method to refit"),
        ("--config-dir nowhere", "not a folder"),
        ("--cfg hydra", "Use --cfg job"),
    ],
)
def test_a_wrong_request_is_refused_before_any_fit(words, message, capsys):
    Path("ols.yaml").write_text("estimator: sklearn.linear_model.LinearRegression")
    assert main([*SMALL, "replicates=1", *words.split()]) == 2
    (line,) = capsys.readouterr().err.splitlines()
    assert message in line
    assert not Path("results").exists()


@pytest.mark.parametrize(
    "content", ["settings: {n: 3}", "one_at_a_time: {n: 30}", "settings: [{m: 1}]"]
)
def test_a_wrong_design_is_refused(content):
    with pytest.raises(StudyError):
        columns(content)


def test_a_config_dir_supplies_names_and_info_says_where_they_are(capsys):
    shutil.copytree(PLUGINS, "conf/method")
    Path("conf/scenario").mkdir()
    Path("conf/scenario/tiny.yaml").write_text("n: 40")
    Path("conf/mine.yaml").write_text("scenario: tiny\nmethods: [toy]\np: 21")
    assert main(["--config-dir", "conf", "--config-name", "mine", "--info"]) == 0
    shown = capsys.readouterr().out
    assert all(text in shown for text in ("conf/scenario/tiny.yaml", "\nn: 40", "\np: 21"))


@pytest.mark.parametrize(
    ("typed", "offered"),
    [
        ("scen", "scenario="),
        ("p=3 scenario=gau", "gaussian"),
        ("fit.kno", "fit.knots="),
        ("--dry", "--dry-run"),
    ],
)
def test_tab_completion_in_bash(typed, offered, capsys):
    assert main(["-sc", "install=bash"]) == 0
    ask = (
        f'COMP_LINE="sivc-study {typed}"; COMP_POINT=${{#COMP_LINE}}; _sivc_study; echo $COMPREPLY'
    )
    command = [need("bash"), "-c", capsys.readouterr().out + ask]
    assert subprocess.check_output(command, text=True).split() == [offered]
