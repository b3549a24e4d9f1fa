"""What the reports say, and that a browser shows them offline."""

import os
import re
import shutil
import subprocess

import numpy as np
import pytest
from command_line import CONTINUOUS, GENES, SURVIVAL, fit, patients, read_csv, sivc_command
from report_pages import pictures, words

import sivc

BROWSER = next(
    filter(None, map(shutil.which, ["chromium", "chromium-browser", "google-chrome"])), None
)
NAMES = {"GENE1": "=1+1", "GENE4": "<b>x</b>", "GENE5": "$a_%$ 基因", "age": "<i>age</i>"}
TABLE = patients(400)


def report(folder, table, *flags):
    result = fit(folder, table, *flags)
    assert result.status == 0, result.err
    return (folder / "out/report.html").read_text(encoding="utf-8")


@pytest.fixture(scope="module")
def survival(tmp_path_factory):
    folder = tmp_path_factory.mktemp("report")
    flags = (
        *SURVIVAL[:4],
        "--index",
        "<i>age</i>,stage",
        "--linear",
        "sex",
        "--method",
        "weighted",
    )
    return folder, report(folder, TABLE.rename(columns=NAMES), *flags)


def test_the_report_has_every_part(survival):
    folder, page = survival
    assert f"400 samples, {TABLE['dead'].sum()} events" in words(page)
    assert f"female: {(TABLE['sex'] == 'female').sum()} " in words(page)
    effect = read_csv(folder / "out/effects.csv").set_index("feature").at["GENE3", "average_effect"]
    low, high = TABLE["GENE3"].quantile([0.25, 0.75])
    ratio = np.exp(effect * (high - low))
    assert f"GENE3 constant {high:.3g} against {low:.3g} {ratio:.2f} (" in words(page)
    assert "formed in sample" in words(page)
    assert "dropped 2 columns a clinical column with no role" in words(page)
    drawn = " ".join(pictures(page))
    for title in (
        "Index loadings",
        "g0",
        "Tuning, weighted",
        "by risk group (in-sample)",
        "on its own",
    ):
        assert title in drawn
    assert not re.search(r'(src|href)="(?!data:|#)|<script|<link|url\(', page)


def test_users_names_stay_text(survival):
    _, page = survival
    assert "<b>" not in page
    assert "<i>age" not in page
    for name in NAMES.values():
        assert name in words(page)
    for name in list(NAMES.values())[1:]:
        assert any(name in text for text in pictures(page))


@pytest.mark.skipif(not BROWSER and os.environ.get("CI") != "true", reason="needs Chromium")
def test_a_browser_shows_every_picture_and_no_markup_from_names(survival):
    folder, page = survival
    probe = """<script>addEventListener("load", () => document.title = JSON.stringify([
        [...document.images].filter(image => image.naturalWidth > 300).length,
        document.querySelectorAll("b").length,
        document.documentElement.scrollWidth <= innerWidth]))</script>"""
    # The probe goes before the page's own policy, which forbids scripts.
    (folder / "probed.html").write_text(page.replace("<head>", "<head>" + probe), encoding="utf-8")
    flags = ["--headless", "--no-sandbox", "--disable-background-networking", "--dump-dom"]
    command = [
        BROWSER,
        *flags,
        f"--user-data-dir={folder}/profile",
        (folder / "probed.html").as_uri(),
    ]
    shown = subprocess.run(command, capture_output=True, text=True, timeout=120, check=True).stdout
    assert f"<title>[{len(pictures(page))},0,true]</title>" in shown


@pytest.mark.parametrize("method", ["spike-slab", "weighted"])
def test_pure_noise_selects_next_to_nothing_and_the_index_is_not_identified(tmp_path, method):
    noise = TABLE.assign(marker=np.random.default_rng(1).normal(size=400))
    page = report(tmp_path, noise, *CONTINUOUS, "--method", method)
    assert (read_csv(tmp_path / "out/effects.csv")["effect_type"] != "zero").sum() <= 1
    assert "The index is not identified" in words(page)
    assert not read_csv(tmp_path / "out/index.csv")["identified"].any()


def test_a_varying_effect_of_an_unidentified_index_is_called_chance(tmp_path):
    noise = TABLE.assign(marker=np.random.default_rng(1).normal(size=400))
    page = words(
        report(tmp_path, noise, *CONTINUOUS, "--criterion", "aic", "--method", "unweighted")
    )
    assert "varying" in set(read_csv(tmp_path / "out/effects.csv")["effect_type"])
    assert "The index is not identified, so this may be chance" in page
    assert "may be chance" in page


def test_with_two_indices_each_curve_is_drawn_against_its_own(tmp_path):
    table = TABLE.assign(bmi=np.random.default_rng(1).normal(size=400))
    table["marker"] += table["bmi"] * (table[GENES[6]] - 8)
    drawn = pictures(report(tmp_path, table, *CONTINUOUS, "--second-index", "bmi"))
    curves = [text for text in drawn if "per unit" in text]
    assert len(curves) == sivc.load(tmp_path / "out/model.json")[-1].varies_with_.sum()
    assert any(GENES[6] in text and "Index 2" in text for text in curves)
    assert any("GENE4" in text and "Index 1" in text for text in curves)


def test_a_comparisons_report_shows_its_tables(survival, tmp_path):
    files = [survival[0] / name for name in ("clinical.csv", "expression.tsv")]
    flags = ("--outcome", "marker", "--index", "stage", "--methods", "lasso,clinical", "--jobs", 1)
    assert sivc_command("compare", *files, *flags, "--splits", 2, "--out", tmp_path).status == 0
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert f"lasso {read_csv(tmp_path / 'summary.csv')['value'][0]:.3f}" in words(page)
    assert "best mean score is that of lasso" in words(page)
    assert "=1+1 100" in words(page)
    assert "Mean squared error" in pictures(page)[0]
