"""A loaded model is the fitted model."""

import dataclasses
import json

import numpy as np
import pandas as pd
import pytest
from sklearn.base import BaseEstimator, clone
from sklearn.exceptions import NotFittedError
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import StandardScaler

import sivc
from sivc import preparation
from sivc.datasets import make_cohort

INDEX = ["age", "stage"]
OUTCOMES = {"Regressor": "gaussian", "Classifier": "binary", "Poisson": "poisson"}
ESTIMATORS = [name for name in sivc.__all__ if hasattr(getattr(sivc, name), "fit")]


def data(name):
    outcome = next((kind for end, kind in OUTCOMES.items() if name.endswith(end)), "cox")
    return make_cohort(150, 6, outcome=outcome)


def reloaded(model, folder):
    sivc.save(model, folder / "model.json")
    return sivc.load(folder / "model.json")


def assert_same(left, right, place="model"):
    """Equal in every attribute, so that state added to an estimator cannot miss the schema."""
    if isinstance(left, BaseEstimator) or dataclasses.is_dataclass(left):
        assert type(left) is type(right)
        names = getattr(left, "__dataclass_fields__", {})
        if isinstance(left, BaseEstimator):
            names = vars(left).keys()
            assert names == vars(right).keys(), place
        for name in names:
            assert_same(getattr(left, name), getattr(right, name), f"{place}.{name}")
    elif isinstance(left, pd.DataFrame | pd.Series):
        assert left.equals(right), place
    elif isinstance(left, list | tuple):
        for one, other in zip(left, right, strict=True):
            assert_same(one, other, place)
    else:
        np.testing.assert_equal(left, right, err_msg=place)


@pytest.mark.parametrize("name", ESTIMATORS)
def test_every_estimator_comes_back_exactly(tmp_path, name):
    X, y = data(name)
    model = getattr(sivc, name)(index=INDEX, linear=["male"]).fit(X, y)
    loaded = reloaded(model, tmp_path)
    assert_same(model, loaded)
    np.testing.assert_array_equal(loaded.linear_predictor(X), model.linear_predictor(X))
    if hasattr(model, "predict_survival_function"):
        curves = [own.predict_survival_function(X, [100, 900]) for own in (model, loaded)]
        assert curves[0].equals(curves[1])


def test_unusual_parameters_and_labels_come_back(tmp_path):
    X, y = data("Cox")
    weights = pd.Series([0, 1, 1, 1, 2, np.inf], X.columns[3:])[::-1]
    options = {"penalty": ("scad", "mcp"), "penalty_weights": weights, "starts": np.ones((1, 2))}
    model = sivc.SIVCCox([["age"], ["stage"]], strata="male", **options)
    X["male"] = np.where(X["male"], "männlich", "weiblich")
    loaded = reloaded(model.fit(X, y), tmp_path)
    assert_same(model, loaded)
    np.testing.assert_array_equal(clone(loaded).fit(X, y).predict(X), model.predict(X))


def test_a_model_of_arrays_comes_back(tmp_path):
    X, y = data("Classifier")
    X, y = X.to_numpy(), np.where(y, "ill", "well")
    model = make_pipeline(preparation.FillGaps(), sivc.LassoClassifier([0, 1], interactions=True))
    model.fit(X, y)
    assert reloaded(model, tmp_path).predict(X).tolist() == model.predict(X).tolist()


def test_a_pipeline_of_every_step_comes_back_and_holds_no_patients_row(tmp_path):
    X, y = make_cohort(150, 12, outcome="gaussian")
    X += np.random.default_rng(0).uniform(0, 1e-3, X.shape)  # Every value is now unmistakable.
    X["sex"], X.loc["P0001", "GENE1"] = np.where(X.pop("male") > 0.5, "m", "f"), np.nan
    clinical = [*INDEX, "sex=m"]
    steps = [
        preparation.EncodeCategories(),
        preparation.FillGaps(keep=clinical),
        preparation.DropMostlyZero(keep=clinical),
        preparation.LogTransform(keep=clinical),
        preparation.ClipOutliers(keep=clinical),
        preparation.IndexComponents(2, keep=[*clinical, *X.columns[2:9]]),
        preparation.MarginalScreen(5, adjust_for=[*clinical, "PC1", "PC2"]),
    ]
    # Normal scores keep some single values of each feature. test_scales.py saves that step.
    assert {type(step).__name__ for step in steps} == set(preparation.__all__) - {"NormalScores"}
    model = make_pipeline(*steps, sivc.SIVCRegressor(["PC1", "PC2"], linear=clinical)).fit(X, y)
    loaded = reloaded(model, tmp_path)
    assert_same([step for _, step in model.steps], [step for _, step in loaded.steps])
    np.testing.assert_array_equal(loaded.predict(X), model.predict(X))

    text, numbers = (tmp_path / "model.json").read_text(), set()
    json.loads(text, parse_float=lambda number: numbers.add(float(number)))
    assert numbers.isdisjoint([*X.drop(columns="sex").to_numpy().ravel(), *y[y % 0.01 > 1e-4]])
    assert not any(patient in text for patient in X.index)
    assert "sivc._" not in text


def test_what_cannot_be_saved_is_named_and_the_old_file_stays(tmp_path):
    X, y = data("Regressor")
    path = tmp_path / "model.json"
    path.write_text("earlier")
    with pytest.raises(NotFittedError):
        sivc.save(sivc.SIVCRegressor(INDEX), path)
    with pytest.raises(ValueError, match="StandardScaler cannot be saved"):
        sivc.save(make_pipeline(StandardScaler(), sivc.LassoRegressor()).fit(X, y), path)
    assert path.read_text() == "earlier"


def test_a_failed_write_leaves_the_old_file_and_no_draft(tmp_path, monkeypatch):
    def disk_full(_):
        raise OSError(28, "No space left on device")

    model, path = sivc.LassoRegressor().fit(*data("Regressor")), tmp_path / "model.json"
    path.write_text("earlier")
    monkeypatch.setattr("os.fsync", disk_full)
    with pytest.raises(OSError, match=r"No space left.*model\.json"):
        sivc.save(model, path)
    assert [file.read_text() for file in tmp_path.iterdir()] == ["earlier"]


def test_saving_through_a_link_keeps_the_link(tmp_path):
    (tmp_path / "latest.json").symlink_to(tmp_path / "model.json")
    sivc.save(sivc.LassoRegressor().fit(*data("Regressor")), tmp_path / "latest.json")
    assert isinstance(sivc.load(tmp_path / "model.json"), sivc.LassoRegressor)
