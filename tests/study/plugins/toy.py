"""A quick estimator for testing the framework, which fails in each way on request."""

import itertools
import os
import signal
import subprocess
import sys
import time
import warnings
from pathlib import Path

import numpy as np
import pandas as pd
from sklearn.base import BaseEstimator

from sivc_study._work.fitting import method_seed

REPLICATE = {method_seed(number): number for number in range(100)}


class Toy(BaseEstimator):
    """Thresholded least squares. Its seed tells it the replicate's number.

    With `orders` naming a folder, a file there such as `raise-2` acts on that replicate.
    """

    def __init__(self, index, threshold=0.15, orders=None, random_state=None):
        self.index = index
        self.threshold = threshold
        self.orders = orders
        self.random_state = random_state

    def fit(self, X, y):
        if self.orders:
            self._obey(Path(self.orders))
        self.coef_ = np.linalg.lstsq(X.to_numpy(), y, rcond=None)[0]
        self.coef_[np.abs(self.coef_) < self.threshold] = 0
        self.columns_ = list(X.columns)
        self.beta_ = np.random.default_rng(self.random_state).normal(size=len(self.index))
        return self

    def predict(self, X):
        return X.to_numpy() @ self.coef_

    def coefficient_functions(self, t):
        return pd.DataFrame(np.tile(self.coef_, (len(t), 1)), columns=self.columns_)

    def _obey(self, folder):
        def ordered(action):
            return (folder / f"{action}-{REPLICATE[self.random_state]}").exists()

        (folder / f"started-{REPLICATE[self.random_state]}").write_text(str(os.getpid()))
        if ordered("warn"):
            for _ in range(2):
                warnings.warn("mind the <b>gap</b>", RuntimeWarning, stacklevel=1)
        if ordered("print"):
            print("from Python")
            os.write(2, b"from compiled code\n")
            subprocess.run([sys.executable, "-c", "print('from a program')"], check=True)
        if ordered("spin"):
            child = subprocess.Popen([sys.executable, "-c", "import time; time.sleep(600)"])
            (folder / "child").write_text(str(child.pid))
            # Compiled code that holds the interpreter's lock, and never looks for signals.
            sum(itertools.repeat(1))
        if ordered("raise"):
            raise ArithmeticError("no\nluck")
        if ordered("exit"):
            raise SystemExit(3)
        if ordered("die"):
            os.kill(os.getpid(), signal.SIGKILL)
        while ordered("hold"):
            time.sleep(0.02)
