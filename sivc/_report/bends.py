"""Effects that are no straight line, and so cannot be given as one number."""

from dataclasses import dataclass

import numpy as np

from sivc._analysis.fit import CohortFit, landmarks
from sivc._analysis.verdicts import LIKELY
from sivc._inference.contrasts import ENDS
from sivc._pages import number
from sivc._report.wording import Measure

MOST_BENDS = 12


@dataclass(frozen=True)
class Bend:
    """A curved effect, at a low and a high value against the middle one."""

    name: str
    middle: float
    steps: list[tuple[str, str]]  # the values compared, and the effect with its interval


def curved(fit: CohortFit) -> list[str]:
    """The features and clinical variables that no one number describes."""
    if not fit.is_bayesian:
        return _shifted_by_index(fit)
    found = list(fit.rivals.query(f"finding == 'curved' and proba >= {LIKELY}")["subject"])
    # The index's own curve bends the effects of its variables too.
    for name in fit.index()["variable"]:
        if name not in found and fit.values(name).nunique() > 2:
            low, middle, high = landmarks(fit.values(name))
            bulge = fit.contrasts.bulge(name, low, middle, high)
            # If most draws are straight lines, the interval is a speck that can miss 0 by chance.
            slack = 0.1 * np.ptp(fit.contrasts.slope(name, low, high)[ENDS[:3]]) * (high - low)
            if max(bulge["lower"], -bulge["upper"]) > slack:
                found.append(name)
    return found


def bends(fit: CohortFit) -> list[Bend]:
    """The curved effects that get a table and a picture. Only a Bayesian fit can give those."""
    measure, found = Measure.of(fit.cohort.outcome), []
    for name in curved(fit)[:MOST_BENDS] if fit.is_bayesian else []:
        low, middle, high = landmarks(fit.values(name))
        steps = [
            (f"{number(value)} against {number(middle)}", measure.show(*ends))
            for value, *ends, _ in fit.contrasts.against(name, [low, high], middle).itertuples()
        ]
        found.append(Bend(name, middle, steps))
    return found


def _shifted_by_index(fit: CohortFit) -> list[str]:
    model, X, bent = fit.estimator, fit.prepared.X, []
    linear = fit.linear().set_index("variable")
    for index, rows in fit.index().groupby("index"):
        t = model.index_values(X, which_index=index - 1)
        slope = np.polyfit(t, model.main_function(t, which_index=index - 1), 1)[0]
        for name, loading in zip(rows["variable"], rows["loading"], strict=True):
            # What g0 adds to the variable's effect, against half the width of its interval.
            reach = (linear.at[name, "upper"] - linear.at[name, "lower"]) / 2
            if abs(slope * loading / X[name].std()) > reach and X[name].nunique() > 2:
                bent.append(name)
    return bent
