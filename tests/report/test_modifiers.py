"""What `sivc fit` says of modifiers, against plain fits of the same data."""

import re

import numpy as np
import pandas as pd
import pytest
import statsmodels.api as sm
from command_line import read_csv, sivc_command
from lifelines import CoxPHFitter
from report_pages import pictures, words
from scipy import stats
from table_files import TCGA as DATA
from table_files import needs_tcga

import sivc
from sivc import plots
from sivc._analysis.verdicts import Chance
from sivc._report.wording import close_call
from sivc.datasets import make_trial

INTERVAL = r"(\S+) \((\S+) to (\S+)\)"
OUTCOMES = {
    "cox": ("--time", "time", "--event", "event"),
    "binary": ("--outcome", "y"),
    "gaussian": ("--outcome", "y"),
}


def run(folder, *arguments):
    """The terminal's words and the report's, and the report itself."""
    result = sivc_command("fit", *arguments, "--jobs", 1, "--out", folder / "out")
    assert result.status == 0, result.err
    page = (folder / "out/report.html").read_text(encoding="utf-8")
    return [" ".join((result.out + result.err).split()), words(page).replace("−", "-")], page


def run_on(folder, X, y, *flags, outcome="gaussian"):
    y = (
        pd.DataFrame(y, X.index).astype(int)
        if outcome == "cox"
        else pd.DataFrame({"y": y}, X.index)
    )
    X.join(y).rename(index=str).to_csv(folder / "all.csv", index_label="id")
    return run(folder, folder / "all.csv", *OUTCOMES[outcome], *flags)


def plain(outcome, terms, y, level=0.9, **options):
    """Each term's estimate and the ends of its interval."""
    terms = terms.astype(float)
    if outcome == "cox":
        table = terms.assign(time=np.asarray(y["time"]), event=np.asarray(y["event"]))
        fit = CoxPHFitter(alpha=1 - level).fit(table, "time", "event", **options)
        return pd.concat([fit.params_, fit.confidence_intervals_], axis=1)
    model = sm.OLS if outcome == "gaussian" else sm.Logit
    fit = model(y, sm.add_constant(terms)).fit(**({} if outcome == "gaussian" else {"disp": 0}))
    return pd.concat([fit.params, fit.conf_int(1 - level)], axis=1)


def assert_agrees(found, expected, within=0.5):
    """In half widths of the plain interval; and it is about as wide."""
    (effect, lower, upper), (centre, low, high) = np.asarray(found, float), np.asarray(expected)
    assert abs(effect - centre) < within * (high - low) / 2
    assert 0.75 < (upper - lower) / (high - low) < 1.5


def numbers(pattern, text, outcome="gaussian"):
    found = np.array(re.search(pattern, text).groups(), dtype=float)
    return found if outcome == "gaussian" else np.log(found)


@pytest.mark.usefixtures("no_pictures")
@pytest.mark.parametrize(
    ("outcome", "level", "method"),
    [
        ("cox", 0.9, "spike-slab"),
        ("binary", 0.9, "spike-slab"),
        ("gaussian", 0.8, "spike-slab"),
        ("gaussian", 0.95, "lasso-interactions"),
    ],
)
def test_effects_within_categories_are_those_of_plain_fits(tmp_path, outcome, level, method):
    X, y = make_trial(1500 if outcome == "binary" else 800, 6, outcome=outcome)
    flags = ("--index", "arm,receptor,age", "--level", level, "--method", method)
    texts, _ = run_on(tmp_path, X, y, *flags, outcome=outcome)
    clinical = pd.get_dummies(X[["arm", "receptor", "age"]], drop_first=True)
    pairs = {"GENE1": "receptor", "GENE2": "arm"}
    terms = {g: pd.get_dummies(X[v]).mul(X[g] - X[g].mean(), axis=0) for g, v in pairs.items()}
    whole = plain(outcome, pd.concat([clinical, *terms.values(), X["GENE3"]], axis=1), y, level)
    table = read_csv(tmp_path / "out/subgroups.csv").set_index(["feature", "variable", "group"])
    table = table.drop(columns="kind")
    for gene, variable in pairs.items():
        alone, step = plain(outcome, clinical.join(terms[gene]), y, level), stats.iqr(X[gene])
        for group in terms[gene]:
            row, members = table.loc[gene, variable, group], (X[variable] == group).to_numpy()
            np.testing.assert_allclose(row.filter(like="plain"), alone.loc[group], atol=1e-4)
            assert_agrees(row[["effect", "lower", "upper"]], whole.loc[group], 1.1)
            counts = f"{members.sum():,}"
            if outcome != "gaussian":
                counts += f" {(y['event'] if outcome == 'cox' else y)[members].sum():,}"
            expected = step * row[["effect", "lower", "upper", *row.filter(like="plain").index]]
            for text in texts:
                pattern = rf"{gene}, by {variable}.*?{group} {counts} {INTERVAL} {INTERVAL}"
                np.testing.assert_allclose(
                    numbers(pattern, text, outcome),
                    expected.astype(float),
                    atol=0.051 if outcome == "gaussian" else 0.02,
                )

    overall = read_csv(tmp_path / "out/linear.csv").set_index("variable").filter(like="overall")
    assert_agrees(overall.loc["arm=treated"], whole.loc["arm_treated"])
    shown = numbers(rf"treated against control {INTERVAL} {INTERVAL}", texts[1], outcome)
    alone = plain(outcome, clinical, y, level).loc["arm_treated"]
    np.testing.assert_allclose(shown, [*alone, *overall.loc["arm=treated"]], atol=0.02)
    tests = sivc.interaction_tests(X, y, modifiers=["arm", "receptor", "age"], level=level)
    found = read_csv(tmp_path / "out/interactions.csv")
    pd.testing.assert_frame_equal(found, tests, check_dtype=False)
    for text in texts:
        assert f"are {100 * level:g} % intervals" in text
        assert f"10 %? {(tests['q_value'] <= 0.1).sum()} of 18 pairs" in text
        assert not re.search("low (index|arm|receptor)|not identified:", text)
        if method == "spike-slab":
            assert re.search(r"which variable\? With (arm and receptor|receptor and arm)", text)
            assert re.search(r"single features\? .*GENE1 with receptor \(", text)
    if method == "spike-slab":
        chances = read_csv(tmp_path / "out/modifiers.csv").query("kind == 'feature'")
        expected = sivc.load(tmp_path / "out/model.json")[-1].modifier_proba_
        found = chances.pivot(index="feature", columns="variable", values="proba")
        np.testing.assert_allclose(found.loc[expected.index, expected.columns], expected)


@pytest.mark.usefixtures("no_pictures")
@pytest.mark.parametrize("flags", [("--no-modifiers",), ("--method", "weighted")])
def test_an_arms_effect_is_whole_where_the_index_can_stand_in_for_it(tmp_path, flags):
    X, y = make_trial(n_features=6, outcome="gaussian")
    texts, _ = run_on(tmp_path, X, y, "--index", "arm,receptor,age", *flags)
    clinical = pd.get_dummies(X[["arm", "receptor", "age"]], drop_first=True)
    genes = X.filter(like="GENE").pipe(lambda own: own - own.mean())
    products = {
        "a": genes["GENE1"] * clinical.iloc[:, 2],
        "b": genes["GENE2"] * clinical.iloc[:, 1],
    }
    expected = plain("gaussian", clinical.join(genes).assign(**products), y).loc["arm_treated"]
    row = read_csv(tmp_path / "out/linear.csv").set_index("variable").loc["arm=treated"]
    assert row["upper"] - row["lower"] > row["overall_upper"] - row["overall_lower"]
    assert_agrees(numbers(rf"treated against control \S+ \(.*?\) {INTERVAL}", texts[1]), expected)
    assert "low index" not in texts[0] + texts[1]


def cohort(n, p):
    rng = np.random.default_rng(3)
    X = pd.DataFrame(rng.normal(size=(n, p))).add_prefix("G")
    X = X.assign(er=np.resize(["neg", "pos"], n), age=rng.integers(30, 80, n))
    return X, (X["er"] == "pos").to_numpy(), rng.normal(size=n)


@pytest.mark.usefixtures("no_pictures")
def test_a_signature_that_varies_is_told_and_no_warning_denies_it(tmp_path):
    X, positive, noise = cohort(600, 60)
    signature = X.filter(like="G") @ np.resize([1, -1], 60)
    signature /= signature.std()
    texts, _ = run_on(tmp_path, X, (0.2 + 0.8 * positive) * signature + noise, "--index", "er,age")
    for text in texts:
        assert "clinical profile? Yes." in text
        assert "which variable? With er." in text
        assert "small effects together)? Yes." in text
        assert "Which single features? None was found. Nearest: G" in text
        assert "is not identified" not in text
        for group, truth in (("neg", 0.2), ("pos", 1.0)):
            _, lower, upper = numbers(rf"signature, by er.*?{group} 300 {INTERVAL}", text) / 1.349
            assert lower < truth < upper < lower + 0.5


@pytest.mark.usefixtures("no_pictures")
def test_twins_that_vary_are_a_set_with_the_effect_of_either(tmp_path):
    X, positive, noise = cohort(400, 10)
    X["G1"] = -2 * X["G0"] + 0.02 * X["G1"]
    y = positive * X["G0"] + noise
    texts, _ = run_on(tmp_path, X, y, "--index", "er,age")
    rows = read_csv(tmp_path / "out/subgroups.csv").query("kind == 'set' and variable == 'er'")
    lead = rows["feature"].iloc[0].split(";")[0]
    terms = pd.get_dummies(X["er"]).mul(X[lead], axis=0).assign(er=positive, age=X["age"])
    for row in rows.itertuples():
        assert_agrees(
            [row.effect, row.lower, row.upper], plain("gaussian", terms, y).loc[row.group], 1
        )
    assert len(rows) == 2
    for text in texts:
        assert re.search(r"correlated features\? G[01] or G[01] with er \(over 0.99\)", text)


@pytest.mark.usefixtures("no_pictures")
def test_where_nothing_varies_the_candidates_and_the_errors_are_still_given(tmp_path):
    X, _, noise = cohort(300, 10)
    X["G9"] = np.exp(1.5 * X["G9"])
    texts, _ = run_on(tmp_path, X, X["G0"] + X["G1"] ** 2 + noise, "--index", "er,age")
    model = sivc.load(tmp_path / "out/model.json")[-1]
    error = model.monte_carlo_errors().set_index("quantity")["error"]["any_varying_proba"]
    upper = model.feature_limits_.at["G9", "upper"]
    for text, sign in zip(texts, ("+/-", " ± "), strict=True):
        assert "clinical profile? None was found." in text
        assert f"does is {model.any_varying_proba_:.2f}{sign}{error:.2f}." in text
        assert f"Nearest: {model.features_[model.effect_proba_[:, 2].argmax()]} with" in text
        assert "no effect was found to vary" in text
        assert f"and {upper:.3g} ({(X['G9'] > upper).sum()} values)" in text
        assert "G1 curved" in text
    effects = read_csv(tmp_path / "out/effects.csv").set_index("feature")
    assert effects["shape"][["G0", "G1"]].tolist() == ["constant", "curved"]
    ends = effects.loc["G9", ["lowest_value", "highest_value"]].astype(float)
    np.testing.assert_allclose(ends, [X["G9"].min(), upper])


def test_a_verdict_is_borderline_within_two_errors_of_its_threshold():
    assert close_call(Chance(0.78, 0.02), 0.75, 0.95)
    assert not close_call(Chance(0.80, 0.02), 0.75, 0.95)


def test_categories_stay_text_and_a_group_without_events_gets_no_plain_ratio(tmp_path):
    X, y = make_trial(500, 3)
    labels = {"negative": "<b>$a_%$</b>", "positive": "=1+1"}
    X["receptor"] = X["receptor"].map(labels).mask(np.arange(500) < 12, "rare")
    y["event"][:12] = False
    X = X.rename(columns={"receptor": "<i>r</i>"})
    texts, page = run_on(
        tmp_path, X, y, "--index", "<i>r</i>", "--linear", "arm,age", outcome="cox"
    )
    assert not re.search("<b>|<i>r", page)
    assert any(
        all(own in text for own in (*labels.values(), "<i>r</i>")) for text in pictures(page)
    )
    assert ",'=1+1," in (tmp_path / "out/subgroups.csv").read_text()
    assert re.search(rf"rare 12 0 {INTERVAL} cannot be estimated", texts[1])


def test_no_effect_is_drawn_between_two_clusters():
    X, positive, noise = cohort(300, 3)
    X["er"] = positive * 10 + X.pop("age") / 50
    y = positive * X["G0"] + noise
    ax = plots.plot_effect(sivc.SpikeSlabRegressor(["er"]).fit(X, y), X, "G0")
    curves = [line.get_xdata() for line in ax.lines if line.get_linewidth() == 2]
    assert [(np.sign(t).mean(), np.abs(t).min() > 0.8) for t in curves] == [(-1, True), (1, True)]


def files(name):
    return DATA / name / "clinical.csv", DATA / name / "features.csv.gz"


@needs_tcga
@pytest.mark.usefixtures("no_pictures")
def test_aurkas_hazard_ratios_by_er_are_those_of_plain_cox(tmp_path):
    roles = ("--time", "days", "--event", "event", "--index", "age,er,grade", "--strata", "study")
    run(tmp_path, *files("breast7"), *roles)
    table = pd.concat([pd.read_csv(file, index_col=0) for file in files("breast7")], axis=1)
    terms = table[["age", "er", "grade"]].assign(study=pd.factorize(table["study"])[0])
    terms = terms.join(pd.get_dummies(table["er"].astype(str)).mul(table["AURKA"], axis=0))
    y = table.rename(columns={"days": "time"})
    negative, positive = plain("cox", terms, y, strata="study").loc[["0", "1"]].to_numpy()
    rows = read_csv(tmp_path / "out/subgroups.csv").query("feature == 'AURKA' and variable == 'er'")
    found = rows[["effect", "lower", "upper"]].to_numpy()
    assert rows["events"].tolist() == table.groupby("er")["event"].sum().tolist()
    assert negative[0] < found[0, 0] < found[1, 1]
    assert_agrees(found[0], negative, 1)
    assert_agrees(found[1], positive, 1)


@needs_tcga
def test_blood_pressures_effect_is_drawn_against_age_in_years(tmp_path):
    roles = ("--time", "months", "--event", "dead", "--index", "age,sex", "--features", "sbp,bmi")
    texts, page = run(tmp_path, *files("nhanes3"), *roles, "--max-iter", 40, "--no-curvature")
    (curve,) = (text.split() for text in pictures(page) if "sbp, by age" in text)
    assert {"20", "50", "80", "age", "Hazard"} <= set(curve)
    young, old = re.search(
        r"sbp, by age.*? 20 to 36 \S+ \S+ (\S+).*? to 90 \S+ \S+ (\S+)", texts[1]
    ).groups()
    assert float(young) > 1.4 > 1.2 > float(old) > 1


@needs_tcga
@pytest.mark.usefixtures("no_pictures")
def test_metabric_has_the_evidence_on_er_at_every_level(tmp_path):
    roles = (
        "--time",
        "months",
        "--event",
        "cancer_death",
        "--index",
        "age,er",
        "--linear",
        "nodes",
    )
    texts, _ = run(tmp_path, *files("metabric"), *roles, "--max-iter", 100)
    chances = read_csv(tmp_path / "out/modifiers.csv").query("variable == 'er'")
    best = chances.groupby("kind")["proba"].max()
    assert best["any"] >= max(best["signature"], best["feature"]) > 0
    for text in texts:
        ladder = "which variable.*as a whole.*sets of correlated.*single features.*one-at-a-time"
        assert re.search(ladder, text)
        shown = re.search(r"Probabilities:.*?\ber (?:over )?([\d.]+\d)", text)[1]
        assert float(shown) == pytest.approx(best["any"], abs=0.011)
    assert len(read_csv(tmp_path / "out/interactions.csv").query("variable == 'er'")) == 489
