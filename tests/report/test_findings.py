"""What the default fit says when genes are twins, act together, or have curved effects."""

import re

import numpy as np
import pandas as pd
import pytest
import statsmodels.api as sm
from command_line import read_csv, sivc_command
from report_pages import pictures, words


def cohort(n=200, p=20):
    rng = np.random.default_rng(1)
    genes = pd.DataFrame(rng.normal(size=(n, p)), columns=[f"GENE{j + 1}" for j in range(p)])
    clinical = pd.DataFrame({"age": rng.integers(35, 85, n), "stage": rng.integers(1, 5, n)})
    return clinical.join(genes).rename_axis("id").rename("S{}".format), rng.normal(size=n)


def run(folder, table, y, *flags):
    """The printed summary and the report's words, and the report itself."""
    table.assign(y=y).to_csv(folder / "all.csv")
    roles = ("--outcome", "y", "--index", "age,stage", "--jobs", 1)
    result = sivc_command("fit", folder / "all.csv", *roles, *flags, "--out", folder / "out")
    assert result.status == 0, result.err
    page = (folder / "out/report.html").read_text(encoding="utf-8")
    return [" ".join(result.out.split()), words(page).replace("−", "-")], page


@pytest.mark.usefixtures("no_pictures")
def test_identical_genes_are_one_set(tmp_path):
    table, noise = cohort(160)
    y = 0.8 * (table["GENE1"] - table["GENE2"]) + 0.7 * noise
    texts, _ = run(tmp_path, table.assign(GENE21=table["GENE1"]), y)
    sets = read_csv(tmp_path / "out/sets.csv").set_index("features")
    assert list(sets.index) == ["GENE2", "GENE1;GENE21"]
    assert sets.loc["GENE1;GENE21", ["min_correlation", "size"]].tolist() == [1, 2]
    assert "Lowest correlation GENE1 GENE1 and GENE21 over 0.99 1.00" in texts[1]
    for text in texts:
        assert re.search(r"hold an effect\? 1 set: GENE1 or GENE21\.", text)


@pytest.mark.usefixtures("no_pictures")
def test_many_small_effects_get_an_answer_though_none_is_singled_out(tmp_path):
    table, noise = cohort(200, 150)
    shared, genes = np.random.default_rng(2).normal(size=200), table.columns[2:]
    table[genes] = table[genes].add(shared, axis=0)
    signal = table[genes].mean(axis=1)
    texts, _ = run(tmp_path, table, signal + noise)
    for text in texts:
        assert "add anything to the clinical variables? Yes." in text
        assert "singled out? None of the 150 features" in text
        assert "on its own? 150 of 150 features" in text
        lower, upper = re.search(r"in y is about \S+ \((\S+) to (\S+)\)", text).groups()
        assert float(lower) < 1.349 * signal.std() < float(upper)


@pytest.mark.usefixtures("no_pictures")
def test_noise_is_not_said_to_add_anything(tmp_path):
    table, noise = cohort()
    for text in run(tmp_path, table, table["age"] / 15 + noise)[0]:
        assert not re.search(r"clinical variables\? (Yes|Probably)\.", text)
        assert "singled out? None of the 20 features" in text
        assert "What they add" not in text


@pytest.mark.parametrize(("name", "centre", "unit"), [("GENE1", 0, 1), ("age", 60, 15)])
def test_a_curved_effect_is_a_finding_with_the_numbers_of_least_squares(
    tmp_path, name, centre, unit
):
    table, noise = cohort(400)
    x = table[name]
    y = ((x - centre) / unit) ** 2 + table["GENE2"] + 0.5 * noise
    texts, page = run(tmp_path, table, y)
    low, middle, high = x.quantile([0.1, 0.5, 0.9], interpolation="nearest")
    oracle = sm.OLS(y, sm.add_constant(np.column_stack([x, x**2, table["GENE2"]]))).fit()
    for text in texts:
        assert f"The effect of {name} is curved" in text
    section = texts[1].partition("Effects that are curved")[2]
    shown = re.findall(r"against \S+ (\S+) \((\S+) to (\S+)\)", section)[:2]
    for end, found in zip((low, high), np.array(shown, dtype=float), strict=True):
        test = oracle.t_test([0, end - middle, end**2 - middle**2, 0])
        assert found[0] == pytest.approx(test.effect.item(), abs=0.2)
        assert 0 < found[2] - found[1] < 0.5
    assert any(name in text and "Difference in y" in text for text in pictures(page))


@pytest.mark.usefixtures("no_pictures")
def test_clinical_effects_are_whole_and_as_precise_as_least_squares(tmp_path):
    table, noise = cohort(300)
    table["site"] = np.resize(["a", "b", "c"], 300)
    y = table["stage"] + (table["site"] == "c") + table["GENE1"] * (table["stage"] - 2.5) + noise
    report = run(tmp_path, table, y, "--linear", "site")[0][1]
    terms = table[["age", "stage"]].assign(
        b=table["site"] == "b", c=table["site"] == "c", g=table["GENE1"] * (table["stage"] - 2.5)
    )
    oracle = sm.OLS(y, sm.add_constant(terms.astype(float))).fit().conf_int(0.1)
    assert "curved" not in report
    for name, row in [("stage", "stage one unit more"), ("c", "site c against a")]:
        ends = re.search(rf"{row} \S+ \([^)]*\) \S+ \((\S+) to (\S+)\)", report).groups()
        np.testing.assert_allclose(np.array(ends, dtype=float), oracle.loc[name], atol=0.1)


@pytest.mark.usefixtures("no_pictures")
def test_uneven_noise_and_clipping_are_told(tmp_path):
    table, noise = cohort(300)
    y = table["GENE1"] + noise * np.exp((table["age"] - 60) / 20)
    table["GENE7"] = np.exp(1.5 * table["GENE7"])
    summary, report = run(tmp_path, table, y)[0]
    assert "The outcome's scatter changes with age (probability" in summary
    assert "extreme values of 1 feature: GENE7 to between" in report
    assert "extreme values of" not in run(tmp_path, table, y, "--no-clip")[0][1]
