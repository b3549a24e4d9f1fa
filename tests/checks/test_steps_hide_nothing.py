"""A preparation step must not hide from the model what the model would have pointed out."""

import numpy as np
import pandas as pd
import pytest
from cohort_files import CLINICAL, GENES, cohort

import sivc
from sivc import preparation

RESCALINGS = [preparation.ClipOutliers, preparation.NormalScores, preparation.LogTransform]
DAYS = pd.to_timedelta(CLINICAL.days, "D")


@pytest.mark.parametrize("values", [DAYS, pd.Timestamp("2020-01-01") + DAYS])
@pytest.mark.parametrize("step", [*RESCALINGS, preparation.FillGaps, preparation.EncodeCategories])
def test_dates_and_durations_do_not_become_numbers_or_categories(step, values):
    with pytest.raises(ValueError, match="dates or durations in 'seen'"):
        step().fit(GENES.assign(seen=values))
    with pytest.raises(ValueError, match="dates or durations"):
        step().fit(values.to_numpy()[:, None])


@pytest.mark.parametrize("step", RESCALINGS)
def test_a_code_is_named_before_it_is_rescaled(step):
    with pytest.warns(sivc.MissingCodeWarning, match="'GENE1': the value 999"):
        step().fit(GENES.assign(GENE1=[999, 999, *GENES.GENE1[2:]]))


def test_a_change_of_scale_is_named_before_it_is_ranked():
    step, new = preparation.NormalScores().fit(GENES), cohort(30, seed=7)[1]
    assert step.transform(new).shape == new.shape
    for moved, words in ((new.assign(GENE3=2**new.GENE3), "'GENE3'\\."), (new[:1] / 3, "'GENE1'")):
        with pytest.warns(sivc.ScaleWarning, match=words):
            step.transform(moved)


def test_a_slip_in_a_category_is_named():
    sex = np.append("femal", CLINICAL.sex[1:])
    with pytest.warns(UserWarning, match="'sex' has categories that may be one.*'femal'"):
        preparation.EncodeCategories().fit(CLINICAL.assign(sex=sex))
