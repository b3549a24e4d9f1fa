import json
import os
import subprocess
import sys

import numpy as np

# Chains that are made to disagree, so that the dearer moves take part.
FITS = """
import json, warnings
import numpy as np, sivc
from sklearn.exceptions import ConvergenceWarning
from sivc._sampler.chains import ensemble, schedule

warnings.simplefilter("ignore", ConvergenceWarning)
schedule.DISPUTE = schedule.DISPUTED = -1
ensemble.plan_sweeps = lambda *given: schedule.plan_sweeps(*given[:-1], True)
ensemble.WARM_UP = 0
rng = np.random.default_rng(0)
X = rng.normal(size=(24, 5))
X[:, 3] += 2 * X[:, 2]
y = X[:, 2] * (1 + X[:, 0]) + rng.normal(size=24)
times = np.column_stack([np.ceil(5 * np.exp(-y / 2)), rng.random(24) < 0.8])
quick = dict(index=[0, 1], chains=1, max_iter=6, starts=1, random_state=0)
fits = [
    sivc.SpikeSlabRegressor(**quick).fit(X, y),
    sivc.SpikeSlabClassifier(**quick).fit(X, y > 0),
    sivc.SpikeSlabCox(**quick).fit(X, times),
    sivc.SIVCCox(index=[0, 1], lambda1=0.02, lambda2=0.02, starts=1).fit(X, times),
]
print(json.dumps([fit.linear_predictor(X).tolist() for fit in fits]))
"""


def test_plain_python_gives_the_draws_that_compiled_code_gives():
    found = []
    for disabled in "01":
        done = subprocess.run(
            [sys.executable, "-W", "error::RuntimeWarning", "-c", FITS],
            env=os.environ | {"NUMBA_DISABLE_JIT": disabled},
            capture_output=True,
            text=True,
        )
        assert done.returncode == 0, done.stderr
        found.append(json.loads(done.stdout))
    assert np.ptp(found[0], axis=1).min() > 0.1
    np.testing.assert_allclose(found[1], found[0], atol=1e-3)
