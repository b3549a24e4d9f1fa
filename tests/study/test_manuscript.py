"""Measures of performance, the figures that compare methods, and tables for a manuscript."""

import re
import subprocess
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from scipy import stats
from study_support import ROOT, SMALL, TOY, need

from sivc_study import Simulation, StudyError, _runner, load_run, manuscript_table, run_study
from sivc_study._cli import main
from sivc_study._folder.performance import curve_performance, index_performance
from sivc_study._output import comparison_figures as figures
from sivc_study._output.sweep_figures import sweep_figures
from sivc_study._output.view import settings_of

INTERVALS = """
import numpy as np, pandas as pd

class Noisy:
    '''The true direction, mirrored, with a known error.'''
    def __init__(self, truth): self.truth = truth
    def fit(self, X, y): self.beta_ = -self.truth.beta + np.random.normal(0, 0.05, 4)
    def predict(self, X): return np.zeros(len(X))
    def beta_intervals(self, level):
        return pd.DataFrame({"lower": self.beta_ - 0.06, "upper": self.beta_ + 0.06})
"""


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    """Two factors, one of which reaches only the toy method."""
    folder = tmp_path_factory.mktemp("manuscript")
    (folder / "noisy.py").write_text(INTERVALS)
    (folder / "noisy.yaml").write_text("estimator: noisy.Noisy")
    (folder / "study.yaml").write_text(
        f"methods: [{TOY}, noisy.yaml, clinical]\ndata: {{effects: five, noise_variance: 2}}\n"
        "sweep: {data.signal: [1, 2], fit.threshold: [0.15, 0.16]}\n"
        "tables: {main: {metrics: [mse]}, wrong: {metrics: [brier]}}"
    )
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(_runner, "run_locally", lambda fit, tasks, *_: ((t, fit(t)) for t in tasks))
        return run_study(f"study={folder}/study.yaml", *SMALL, "replicates=8", f"out={folder}/run")


def test_the_measures_of_a_scalar_are_those_of_morris_white_and_crowther():
    values = np.random.default_rng(0).normal(1.1, 0.2, 50)
    rows = [
        {"name": "u", "truth": 1, "value": v, "lower": v - 0.3, "upper": v + 0.3} for v in values
    ]
    found = {r["measure"]: (r["value"], r["mcse"]) for r in index_performance(rows)}
    share = np.mean(np.abs(values - 1) <= 0.3)
    assert found["bias"] == pytest.approx((values.mean() - 1, stats.sem(values)))
    assert found["empirical_se"] == pytest.approx(
        (stats.tstd(values), stats.tstd(values) / 98**0.5)
    )
    assert found["coverage"] == pytest.approx((share, (share * (1 - share) / 50) ** 0.5))


def test_the_standard_errors_for_whole_curves_match_their_spread_over_many_studies():
    rng, grid = np.random.default_rng(0), np.linspace(-2, 2, 9)
    truth, found = {"a": grid, "b": grid**2}, []
    for _ in range(200):
        errors = 0.3 + 0.2 * rng.normal(size=(30, 2, 1)) + np.zeros(9)
        curves, covered = errors + list(truth.values()), errors < 0.5
        found += curve_performance(grid, truth, list(curves), list(covered))
    groups = pd.DataFrame(found).query("name == 'all curves'").groupby("measure")
    expected = {
        "bias": 0.3,
        "empirical_se": 0.2,
        "coverage": stats.norm.cdf(1),
        "ise": 2 * 4 * 0.13,
    }
    assert groups.value.mean().to_dict() == pytest.approx(expected, rel=0.03)
    np.testing.assert_allclose(groups.mcse.mean(), groups.value.std(), rtol=0.15)


def test_estimates_face_the_true_direction_and_the_zip_plot_shows_their_coverage(run):
    rows = run.estimates.query("method == 'noisy'")
    assert (rows.value - rows.truth).abs().max() < 0.2
    assert ((rows.lower < rows.value) & (rows.value < rows.upper)).all()
    setting = settings_of(run)[0]
    shares = setting.tables["performance"].query("measure == 'coverage'")
    titles = [panel.get_title() for panel in figures.zip_figure([setting]).axes]
    assert titles == [f"{row.name}: {100 * row.value:.0f} % cover" for row in shares.itertuples()]


def test_what_was_realised_is_that_of_the_data_sets(run):
    drawn = [Simulation(effects="five", noise_variance=2)(100, 20, seed) for seed in range(1, 9)]
    ratios = [np.var(d.truth.eta) / np.var(d.y - d.truth.eta) for d in drawn]
    row = run.realised.query("quantity == 'signal_to_noise'").iloc[0]
    expected = [np.mean(ratios), min(ratios), max(ratios)]
    assert [row.value, row.lowest, row.highest] == pytest.approx(expected, abs=1e-4)


def test_the_report_opens_with_the_design_and_a_picture_and_defines_its_terms(run):
    page = (run.folder / "report.html").read_text("utf-8")
    opening = page[page.index("<body") : page.index("<table")]
    for text in ("100 rows and 20 features", "noise_variance = 2", "signal (1 and 2)", "<img"):
        assert text in opening
    assert "The true direction, mirrored, with a known error." in page
    assert "The share of the true signals that are selected." in page


def test_no_figure_is_empty_and_no_panel_is_flat(run):
    settings = settings_of(run)
    for name, figure in sweep_figures(settings):
        assert "Sensitivity, varying" not in [panel.get_title() for panel in figure.axes], name
    assert "sen_varying" not in figures.telling_metrics(settings)
    assert figures.nested_loop_figure(settings[:2]) is None
    steps = figures.nested_loop_figure(settings).axes[0].patches[0].get_data().values
    assert steps.tolist() == run.summary.query("method == 'toy' and metric == 'mse'").value.tolist()


def test_a_run_without_curves_has_no_figure_of_them(tmp_path, monkeypatch):
    monkeypatch.setattr(_runner, "run_locally", lambda fit, tasks, *_: ((t, fit(t)) for t in tasks))
    run_study(*SMALL, "scenario=cox", "methods=[clinical]", "replicates=2", f"out={tmp_path}")
    assert [path.name for path in tmp_path.rglob("*.png")] == ["lollipop.png"]
    censored = np.mean([1 - Simulation("cox")(100, 20, seed).y["event"].mean() for seed in (1, 2)])
    assert f"{censored:.1%} of the times were censored" in (tmp_path / "report.html").read_text()


def test_bold_marks_the_best_and_those_that_a_paired_test_cannot_tell_from_it(run):
    text = manuscript_table(run, metrics=["mse"], rows="setting", format="markdown")
    heads, _, *rows = ([c.strip() for c in line.split("|")[1:-1]] for line in text.splitlines()[:4])
    assert heads == [
        "signal",
        "Toy, threshold = 0.15",
        "Toy, threshold = 0.16",
        "noisy",
        "clinical",
    ]
    bold = []
    for signal, *cells in rows:
        own = run.replicates[run.replicates["data.signal"] == signal]
        by = own.groupby(["method", "fit.threshold"]).mse
        keys = [("toy", "0.15"), ("toy", "0.16"), ("noisy", "0.15"), ("clinical", "0.15")]
        errors = [by.get_group(key).to_numpy() for key in keys]
        best = min(errors, key=np.mean)
        for cell, values in zip(cells, errors, strict=True):
            bold.append(values is best or stats.ttest_rel(values, best).pvalue > 0.05)
            stars = "**" * bool(bold[-1])
            assert cell == f"{stars}{values.mean():.3f}{stars} ({stats.sem(values):.3f})"
    assert 2 < sum(bold) < len(bold)
    assert "effects = five, noise_variance = 2" in text


def test_every_layout_compiles_within_the_page_with_labels_of_its_own(run, tmp_path):
    layouts = ["setting", "method", "metric", ["setting", "metric"], ["metric", "method"], None]
    text = "".join(manuscript_table(run, rows=rows) for rows in layouts)
    text += manuscript_table(run, metrics=["bias:beta", "ise:curves", "seconds"], caption="β & 5%")
    labels = re.findall(r"\\label\{(.*)\}", text)
    assert len(set(labels)) == len(labels) >= 7
    assert "resizebox" not in text
    start = r"\documentclass{article}\usepackage{booktabs}\begin{document}"
    (tmp_path / "paper.tex").write_text(f"{start}\n{text}\\end{{document}}", "utf-8")
    command = [need("pdflatex"), "-interaction=nonstopmode", "-halt-on-error", "paper.tex"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, errors="replace")
    assert done.returncode == 0, done.stdout
    assert not re.search("Overfull|too large", done.stdout)


def test_a_wider_text_has_room_for_the_standard_errors_beside_the_means(run):
    narrow, wide = (manuscript_table(run, width=width) for width in (None, 30))
    beside = r"\d}? \{\\scriptsize"
    assert re.search(beside, wide)
    assert not re.search(beside, narrow)
    with pytest.raises(StudyError, match="from 4 to 100 cm"):
        manuscript_table(run, width=345)


def test_the_command_the_study_file_and_python_give_one_table(run, capsys):
    assert main(["--table", str(run.folder), "metrics=[mse]", "label=tab:main"]) == 0
    written = (run.folder / "tables" / "main.tex").read_text()
    assert (
        capsys.readouterr().out
        == written
        == manuscript_table(run, metrics=["mse"], label="tab:main")
    )
    assert not (run.folder / "tables" / "wrong.tex").exists()
    with pytest.raises(StudyError, match="Did you mean toy"):
        manuscript_table(run, methods=["toyy"])


def test_a_released_folder_gives_a_table_of_one_stage():
    run = load_run(Path(ROOT, "tests", "released", "run"))
    text = manuscript_table(run, metrics=["mse"], methods=["proposed:weighted", "spike-slab"])
    assert re.findall(r"^(\w[^&]*) &", text, re.M) == ["Method", "Proposed, weighted", "Spike-slab"]
