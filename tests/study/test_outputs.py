"""The run folder's format, and the tables, figures and report that are made from it."""

import html
import json
import re
import shutil
import subprocess
from dataclasses import fields
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
import yaml
from study_support import TOY, need, orderable

import sivc_study
from sivc._catalog.plugins import MethodFile
from sivc_study import Simulation, StudyError, _runner, load_run, run_study
from sivc_study._cli import _parser, main
from sivc_study._config.files import choices
from sivc_study._config.schema import Parallel, StudyOptions
from sivc_study._output import tables
from sivc_study._output.sweep_figures import sweep_figures
from sivc_study._output.view import settings_of

# Written by version 1.0.0. Never regenerate it: a new format gets a sample of its own.
SAMPLE = Path(__file__).with_name("run_format_1")
AWKWARD = "=1+1 <b>x</b> _%$\\frac{ β&|"


def test_the_released_surface_is_kept():
    def names(cls):
        return " ".join(field.name for field in fields(cls) if field.init)

    def holds(found, released):
        return set(released.split()) <= set(found)

    assert holds(
        sivc_study.__all__,
        ("Dataset Run Simulation Stream StudyError Truth load_run paper_starts run_study"),
    )
    assert names(sivc_study.Dataset).startswith("X y outcome roles truth sample_weight")
    assert names(sivc_study.Truth).startswith("eta effect_type beta functions uncensored")
    assert names(sivc_study.Run).startswith(
        "folder config replicates summary differences comparison selection g_functions warnings"
    )
    assert names(StudyOptions).startswith(
        "n p replicates first_replicate validation_n methods generator data fit n_jobs parallel out"
    )
    assert names(Parallel).startswith("backend address jobs cluster")
    assert names(MethodFile).startswith("estimator label params method description")
    assert names(Simulation).startswith(
        "outcome effects signal scatter beta second_beta psi q correlation block_size matrix "
        "features_in_rows index_correlation index_distribution main_effects adjust noise "
        "noise_variance censoring censoring_rate weights strata entry"
    )
    assert holds(
        re.findall(r"\[(-[\w-]+)", _parser().format_usage()),
        ("-h -m --cfg --replay --rebuild --version"),
    )
    assert holds(choices("method"), "interaction main oracle proposed spike_slab")
    assert holds(
        choices("scenario"),
        (
            "additive aft ar05 ar08 binary binary_index blocks cohort constant correlated_index "
            "cox "
            "even gaussian heavy_tails many_index no_signal poisson quadratic quadratic_cox "
            "real_matrix skewed_index small_sample sparse two_indices"
        ),
    )
    assert holds(
        choices("study"),
        (
            "additive aft cohort later_aic later_constant later_noise later_p300 later_quadratic "
            "many_index paper penalties poisson stress two_indices"
        ),
    )


@pytest.fixture(scope="module")
def swept(tmp_path_factory):
    """A sweep with an awkwardly named method, a warning and a failure."""
    folder = tmp_path_factory.mktemp("swept")
    for order in ("warn-1", "raise-2"):
        (folder / order).touch()
    methods = f"methods=[{TOY},{{method:{TOY},name:'{AWKWARD}',threshold:0.3,orders:null}}]"
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(_runner, "run_locally", lambda run, tasks, *_: ((t, run(t)) for t in tasks))
        words = ("data.effects=five", "data.signal=2,1", "replicates=4", f"out={folder / 'run'}")
        return run_study(*orderable(folder), methods, *words)


def test_a_new_run_has_the_frozen_samples_columns_and_keys(swept):
    for name in (path.stem for path in SAMPLE.glob("*.csv")):
        new, old = (pd.read_csv(f / f"{name}.csv").columns for f in (swept.folder, SAMPLE))
        assert list(new) == [*old, "data.signal"]
    old = yaml.safe_load((SAMPLE / "config.yaml").read_text())
    assert [key for key in swept.config if key in old] == list(old)
    assert set(swept.config["cells"][0]) >= set(old["cells"][0])
    assert set(swept.config["cells"][0]["methods"][0]) >= set(old["cells"][0]["methods"][0])


def test_the_frozen_sample_is_rebuilt_without_fitting(tmp_path, capsys):
    folder = shutil.copytree(SAMPLE, tmp_path / "run")
    assert main(["--rebuild", str(folder)]) == 0
    mse = load_run(folder).summary.query("metric == 'mse' and weighted").iloc[0]
    assert f"{mse.value:.3f} ({mse.mcse:.3f}) [1.602]" in capsys.readouterr().out
    made = {path.name for path in folder.iterdir()} - {path.name for path in SAMPLE.iterdir()}
    assert made == {"store", "figures", "table.md", "table.tex", "report.html"} | {
        f"g_functions.{kind}" for kind in ("png", "pdf")
    }


@pytest.mark.parametrize(
    ("name", "damage", "message"),
    [
        ("config.yaml", lambda text: text.replace("format: ", "format: 9"), "Upgrade sivc"),
        ("config.yaml", lambda text: text[:400], "missing or damaged"),
        ("config.yaml", lambda text: text.replace("setting:", "sitting:"), "missing or damaged"),
        ("summary.csv", lambda text: "", "summary.csv is damaged"),
        ("summary.csv", lambda text: text.replace("mcse", "se"), "summary.csv is damaged"),
        ("summary.csv", lambda text: text.replace(",0.", ",O."), "summary.csv is damaged"),
        ("replicates.csv", lambda text: text.replace(",", ";"), "replicates.csv is damaged"),
    ],
)
def test_a_damaged_or_newer_folder_is_refused(tmp_path, name, damage, message):
    folder = shutil.copytree(SAMPLE, tmp_path / "run")
    (folder / name).write_text(damage((folder / name).read_text()))
    with pytest.raises(StudyError, match=message):
        load_run(folder)


def test_a_name_stays_text_in_csv_and_markdown(swept):
    assert set(swept.summary.method) == {"toy", AWKWARD}
    assert f"'{AWKWARD}" in set(pd.read_csv(swept.folder / "summary.csv").method)
    lines = (swept.folder / "table.md").read_text("utf-8").splitlines()
    assert {len(re.findall(r"(?<!\\)\|", line)) for line in lines if line.startswith("|")} == {6}


def test_selection_and_curves_are_those_of_the_fits(swept):
    by = ["data.signal", "method"]
    counts = swept.selection.groupby(by).selected.sum()
    pd.testing.assert_series_equal(
        counts, swept.replicates.groupby(by).ns.mean(), check_names=False
    )
    fits = []
    for seed in (1, 3, 4):
        data = Simulation(effects="five", signal=2)(100, 20, seed)
        fits.append(pd.Series(np.linalg.lstsq(data.X, data.y, rcond=None)[0], data.X.columns).x1)
    curve = swept.g_functions.query("method == 'toy' and feature == 'x1'").iloc[0]
    expected = [-1, np.mean(fits), *np.quantile(fits, [0.05, 0.95])]
    assert curve[["truth", "value", "lower", "upper"]].tolist() == pytest.approx(expected, abs=2e-4)


def test_a_sweep_plots_the_summary_against_the_setting(swept):
    ((name, figure),) = sweep_figures(settings_of(swept))
    (panel,) = (axes for axes in figure.axes if axes.get_title() == "MSE")
    mse = swept.summary.query("method == 'toy' and metric == 'mse'").value.tolist()
    assert panel.lines[0].get_xydata().tolist() == [[1, mse[1]], [2, mse[0]]]
    assert (swept.folder / "figures" / f"{name}.pdf").exists()
    assert len(list((swept.folder / "figures").glob("g_functions_*.png"))) == 2


def test_a_long_sweep_is_one_table(swept):
    (table,) = tables.combined(settings_of(swept) * 4)
    assert (len(table.groups), len(table.sections)) == (1, 8)


@pytest.mark.parametrize("document", ["table.tex", "paper.tex"])
def test_the_latex_table_compiles_alone_and_in_a_paper(swept, tmp_path, document):
    shutil.copy(swept.folder / "table.tex", tmp_path)
    paper = r"\documentclass{article}\begin{document}\input{table}\typeout{AFTER}\end{document}"
    (tmp_path / "paper.tex").write_text(paper)
    command = [need("pdflatex"), "-interaction=nonstopmode", "-halt-on-error", document]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, errors="replace")
    assert done.returncode == 0, done.stdout
    assert "Output written" in done.stdout
    assert ("AFTER" in done.stdout) == (document == "paper.tex")


_PROBE = """<script>addEventListener("load", () => { document.body.textContent = JSON.stringify({
  images: [...document.images].map(image => image.naturalWidth > 0),
  fetched: performance.getEntriesByType("resource").length,
  overflows: document.documentElement.scrollWidth > innerWidth,
  dead: [...document.links].filter(link => !document.querySelector(link.hash)).length,
  bold: [...document.querySelectorAll(".differences b")].map(cell => +cell.textContent),
  text: document.body.innerText,
}) })</script>"""


def test_the_report_in_a_browser(swept, tmp_path):
    page = (swept.folder / "report.html").read_text("utf-8")
    assert not re.search(r"https?://|<script", page)
    assert "default-src 'none'" in page
    page = page.replace("default-src 'none'", "default-src 'none'; script-src 'unsafe-inline'")
    (tmp_path / "page.html").write_text(page.replace("</head>", f"{_PROBE}</head>"), "utf-8")
    command = [need("chromium", "chromium-browser", "google-chrome"), "--headless", "--no-sandbox"]
    command += ["--disable-background-networking", "--host-resolver-rules=MAP * ~NOTFOUND"]
    command += [f"--user-data-dir={tmp_path}/profile", "--window-size=700,900", "--dump-dom"]
    uri = (tmp_path / "page.html").as_uri()
    dom = subprocess.run([*command, uri], capture_output=True, check=True, timeout=120).stdout
    seen = json.loads(html.unescape(re.search(r"<body[^>]*>(.*)</body>", dom.decode(), re.S)[1]))
    assert seen["images"] == [True] * 4
    assert (seen["fetched"], seen["overflows"], seen["dead"]) == (0, False, 0)
    clear = swept.differences.query("(lower > 0 or upper < 0) and metric != 'any_varying'")
    assert 0 < len(clear) < len(swept.differences)
    assert sorted(seen["bold"]) == pytest.approx(sorted(clear.value), abs=0.005)
    mse = swept.summary.query("metric == 'mse'").iloc[0]
    for text in (AWKWARD, f"{mse.value:.3f}", "ArithmeticError: no luck", "mind the <b>gap</b>"):
        assert text in seen["text"]
