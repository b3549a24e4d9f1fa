"""The standings, figures and report of a run on real cohorts."""

import re

import numpy as np
import pandas as pd
import pytest

from sivc_study import _runner, run_study
from sivc_study._config.compose import compose_request
from sivc_study._config.plan import make_plan
from sivc_study._output.cohort_standings import critical_difference, mean_ranks

WRITE = _runner._write_outputs


@pytest.mark.parametrize(("methods", "quantile"), [(2, 1.960), (4, 2.569), (10, 3.164)])
def test_the_critical_difference_has_the_quantiles_of_demsars_table(methods, quantile):
    spread = np.sqrt(methods * (methods + 1) / (6 * 14))
    assert critical_difference(methods, 14) == pytest.approx(quantile * spread, rel=1e-3)


def test_ties_share_a_rank_and_a_method_with_gaps_has_none():
    values = pd.DataFrame({"a": [0.7, 0.6], "b": [0.7, 0.5], "c": [0.9, np.nan]})
    assert mean_ranks(values).to_dict() == {"a": 1.25, "b": 1.75}


def test_without_r_the_leaderboard_says_what_it_leaves_out(monkeypatch, tmp_path):
    monkeypatch.setenv("PATH", str(tmp_path))
    setting = make_plan(compose_request(["study=leaderboard", "scenario=nki70"])).settings[0]
    assert {"clinical", "ridge", "elastic_net", "forest", "boosting"} < {
        m.name for m in setting.methods
    }
    assert sum("Rscript is not on the PATH" in note for note in setting.notes) == 4


def test_the_report_opens_with_the_gains_then_the_ranks_and_the_times(
    in_process, monkeypatch, tmp_path
):
    monkeypatch.setattr(_runner, "_write_outputs", WRITE)
    awkward = "<b>$x$ | y"
    methods = f"methods=[{{method:ridge,name:'{awkward}',folds:2}},clinical]"
    words = ("study=leaderboard", "scenario=gse7390,nki70,ovarian", "replicates=2", methods)
    run = run_study(*words)
    assert run.folder.as_posix() == "results/leaderboard"
    page = (run.folder / "report.html").read_text("utf-8")
    assert re.findall(r'<h2 id="(\w+)"', page)[:4] == ["gains", "ranks", "time", "standings"]
    assert awkward not in page
    assert str(tmp_path) not in page

    gains = pd.read_csv(run.folder / "gains.csv").query("method != 'clinical'")
    paired = run.differences.query("metric == 'c_index'")
    assert gains.gain.tolist() == pytest.approx((-paired.value).tolist())
    assert gains.lower.tolist() == pytest.approx((-paired.upper).tolist())
    standings = (run.folder / "standings.md").read_text("utf-8")
    assert f"| {100 * gains.gain.mean():.2f} " in standings
