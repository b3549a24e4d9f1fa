"""The paper's data sets, against values drawn in R."""

from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from scipy import stats
from sklearn.base import BaseEstimator

from sivc_study import Dataset, Simulation, Stream, Truth, paper_starts
from sivc_study._work.fitting import DataSource, fit_model
from sivc_study._work.recipe import Recipe

DRAWS = pd.read_csv(Path(__file__).parents[1] / "reference" / "draws.csv")


@pytest.mark.parametrize("row", list(DRAWS.itertuples()), ids=lambda row: f"seed{row.replicate}")
def test_data_equal_those_drawn_in_r(row):
    gaussian = Simulation()(row.n, row.p, row.replicate)
    cox = Simulation(outcome="cox")(row.n, row.p, row.replicate)
    survival = cox.y if row.replicate else cox.truth.uncensored
    X, y, time = gaussian.X, gaussian.y, survival["time"]
    np.testing.assert_allclose(
        [X.x1[0], X.x1[1], X.u4.iloc[-1], y[0], y.mean(), time[0], time.mean()],
        [
            *(row.X_first, row.X_row2_col1, row.U_last),
            *(row.y_first, row.y_mean, row.time_first, row.time_mean),
        ],
        rtol=0,
        atol=1e-12,
    )
    assert survival["event"].sum() == row.events
    pd.testing.assert_frame_equal(cox.X, X)


def test_a_stream_does_not_depend_on_how_it_is_cut():
    pieces = Stream(7)
    cut = np.concatenate([pieces.normal(size) for size in (1, 40_000, 0, 29_999)])
    np.testing.assert_array_equal(cut, Stream(7).normal(70_000))


def test_exponentials_are_exponential():
    assert stats.kstest(Stream(3).exponential(20_000), "expon").pvalue > 0.01


def test_the_first_start_is_the_normalised_head_of_seed_one():
    head = Simulation()(4, 20, 1).X.x1.to_numpy()
    np.testing.assert_allclose(paper_starts()[0], head / np.linalg.norm(head))


@pytest.mark.parametrize("source", ["own", "global"])
def test_a_methods_random_numbers_are_not_the_generators(source):
    def draw(n, p, seed):
        X = pd.DataFrame(np.random.RandomState(seed).normal(size=(n, p)))
        return Dataset(X, X[0], "gaussian", {}, Truth(np.zeros(n), {}))

    class Decoys(BaseEstimator):
        def __init__(self, random_state=None):
            self.random_state = random_state

        def fit(self, X, y):
            stream = np.random.RandomState(self.random_state) if source == "own" else np.random
            self.decoys_ = stream.normal(size=X.shape)

    def decoys(replicate):
        data, _ = DataSource(draw, 500, 1, 2, np.zeros(1)).draw(replicate)
        return data.X[0], fit_model(Recipe(Decoys, {}, "gaussian"), data, replicate)[0].decoys_[
            :, 0
        ]

    (first, own), (second, other) = decoys(1), decoys(2)
    assert np.abs(np.corrcoef([first, second, own, other]) - np.eye(4)).max() < 0.2
    assert own.tolist() == decoys(1)[1].tolist()
