"""The plots show the model's own numbers."""

import numpy as np
import pytest
from lifelines import KaplanMeierFitter
from matplotlib import pyplot
from matplotlib.figure import Figure
from sklearn.pipeline import make_pipeline

import sivc
from sivc import plots
from sivc.datasets import make_cohort
from sivc.preparation import FillGaps

X, Y = make_cohort(300, 6)
INDEX = ["age", "stage"]


@pytest.fixture(scope="module")
def cox():
    return sivc.SIVCCox(INDEX).fit(X, Y)


@pytest.fixture
def ax():
    return Figure().add_subplot()


def test_an_effect_is_drawn_with_the_samples_beneath(cox, ax):
    assert plots.plot_effect(make_pipeline(FillGaps().fit(X), cox), X, "GENE4", ax=ax) is ax
    _, curve, rug = ax.lines
    t, values = curve.get_data()
    np.testing.assert_allclose(values, cox.coefficient_functions(t)["GENE4"])
    np.testing.assert_allclose(rug.get_xdata(), np.sort(cox.index_values(X)))
    assert not ax.collections
    assert ax.get_ylabel() == "Effect on log hazard, per unit"


def test_bands_and_intervals_are_drawn_where_the_estimator_has_them():
    model = sivc.SpikeSlabRegressor(INDEX).fit(*make_cohort(300, 6, outcome="gaussian"))
    effect, main, loadings = Figure().subplots(3)
    plots.plot_effect(model, X, "GENE4", level=0.5, ax=effect)
    plots.plot_main_function(model, X, level=0.5, ax=main)
    t, curve = main.lines[1].get_data()
    np.testing.assert_allclose(curve, model.main_function(t))
    bands = [side["GENE4"] for side in model.coefficient_bands(t, 0.5)], model.main_band(t, 0.5)
    for ax, band in zip((effect, main), bands, strict=True):
        assert set(ax.collections[0].get_paths()[0].vertices[:, 1]) == set(np.ravel(band))
    plots.plot_loadings(model, ax=loadings)
    np.testing.assert_allclose(loadings.lines[1].get_xdata(), model.beta_)
    ends = np.array(loadings.collections[0].get_segments())[:, :, 0]
    np.testing.assert_allclose(ends, model.beta_intervals())


@pytest.mark.parametrize("stage", ["unweighted", "weighted"])
def test_the_tuning_plot_rings_the_chosen_penalties(cox, ax, stage):
    plots.plot_tuning(cox, stage=stage, ax=ax)
    chosen = cox if stage == "weighted" else cox.unweighted_
    surface, ring = ax.collections
    assert ring.get_offsets().tolist() == [[chosen.lambda1_, chosen.lambda2_]]
    assert surface.get_array().min() == pytest.approx(0, abs=0.5)


def test_a_lasso_has_a_tuning_curve(ax):
    model = sivc.LassoCox(INDEX, adaptive=False).fit(X, Y)
    criteria = plots.plot_tuning(model, ax=ax).lines[0].get_ydata()
    assert criteria.min() == pytest.approx(model.criterion_, abs=0.01)


def test_risk_groups_equal_lifelines_with_entry_and_weights(cox, ax):
    entry, weights = Y["time"] // 4 * (np.arange(300) % 2), np.arange(300) % 3 + 1
    plots.plot_risk_groups(cox, X, Y, entry=entry, sample_weight=weights, ax=ax)
    thirds = np.argsort(cox.predict(X)).reshape(3, -1)
    for line, own, name in zip(ax.lines[::2], thirds, ["Low", "Middle", "High"], strict=True):
        oracle = KaplanMeierFitter()
        oracle.fit(Y["time"][own], Y["event"][own], entry=entry[own], weights=weights[own])
        np.testing.assert_allclose(line.get_ydata(), oracle.predict(line.get_xdata()), atol=1e-12)
        assert line.get_label() == f"{name} risk (n = 100, {Y['event'][own].sum()} events)"


def test_the_numbers_at_risk_stand_beneath_their_times(cox, ax):
    plots.plot_risk_groups(cox, X, Y, groups=2, in_sample=False, ax=ax)
    cells = [(text.xy[0], int(text.get_text())) for text in ax.texts if text.get_text().isdigit()]
    halves = np.argsort(cox.predict(X)).reshape(2, -1)
    assert cells == [(t, np.sum(Y["time"][own] >= t)) for own in halves for t in ax.get_xticks()]
    assert "held out" in ax.get_title()


def test_the_marginal_plot_colours_what_passes_and_thins_a_genome(ax):
    tests = sivc.marginal_tests(X, Y, adjust_for=INDEX)
    _, passing, others = plots.plot_marginal(tests, fdr=0.01, ax=ax).lines
    np.testing.assert_allclose(10 ** -passing.get_ydata(), tests.p_value[tests.q_value <= 0.01])
    assert len(passing.get_xdata()) + len(others.get_xdata()) == len(tests)
    genome = plots.plot_marginal(tests.loc[tests.index.repeat(5000)], ax=Figure().add_subplot())
    assert sum(len(line.get_xdata()) for line in genome.lines) < 700


def test_binary_predictions_are_grouped_in_tenths(ax):
    y = make_cohort(300, 6, outcome="binary")[1]
    model = sivc.LassoClassifier(INDEX).fit(X, y)
    tenths = np.argsort(model.decision_function(X)).reshape(10, -1)
    observed = plots.plot_predictions(model, X, y, ax=ax).lines[0].get_ydata()
    np.testing.assert_allclose(observed, y[tenths].mean(axis=1))


def test_names_are_never_read_as_mathematics():
    names = {"GENE4": r"$\frac_%$", "age": "$_$"}
    model = sivc.SIVCCox(["$_$", "stage"]).fit(table := X.rename(columns=names), Y)
    figure = Figure()
    plots.plot_effect(model, table, names["GENE4"], ax=figure.add_subplot(1, 2, 1))
    plots.plot_loadings(model, ax=figure.add_subplot(1, 2, 2))
    figure.draw_without_rendering()  # Either name would fail to parse.
    assert figure.axes[1].get_yticklabels()[0].get_text() == "$_$"


def test_without_ax_there_is_a_new_figure(cox):
    pyplot.switch_backend("agg")
    figure = plots.plot_loadings(cox).figure
    assert pyplot.fignum_exists(figure.number)
    pyplot.close(figure)


def test_a_plot_that_does_not_apply_says_so(cox, ax):
    with pytest.raises(ValueError, match="Did you mean 'GENE4'"):
        plots.plot_effect(cox, X, "GENE44", ax=ax)
    with pytest.raises(ValueError, match="needs a fitted model with an index"):
        plots.plot_loadings(sivc.LassoCox(), ax=ax)
    with pytest.raises(ValueError, match="use plot_risk_groups"):
        plots.plot_predictions(cox, X, Y, ax=ax)
