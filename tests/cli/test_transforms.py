"""The flags that transform or clip the features, and the warning that asks for them."""

import numpy as np
import pytest
from command_line import CONTINUOUS, GENES, assert_refused, fit, patients, sivc_command, two_files

import sivc

pytestmark = pytest.mark.usefixtures("no_pictures")
TABLE = patients()
COUNTS = TABLE.assign(**{gene: 4 ** TABLE[gene] - 1 for gene in GENES})
ADVICE = "Add --clip or --transform scores"


def test_a_penalized_fit_or_comparison_of_raw_counts_asks_for_a_flag(tmp_path):
    assert ADVICE in fit(tmp_path, COUNTS, *CONTINUOUS, "--method", "lasso").err
    compare = ("compare", *two_files(tmp_path, COUNTS), *CONTINUOUS, "--splits", 1, "--jobs", 1)
    assert ADVICE in sivc_command(*compare, "--methods", "lasso", "--out", tmp_path / "a").err
    assert (
        ADVICE not in sivc_command(*compare, "--methods", "clinical", "--out", tmp_path / "b").err
    )


@pytest.mark.parametrize("flags", ["--transform log2", "--transform scores", "--clip"])
def test_a_flag_ends_the_warning_and_is_applied_to_new_patients(tmp_path, flags):
    result = fit(tmp_path, COUNTS, *CONTINUOUS, "--method", "lasso", *flags.split())
    assert result.status == 0
    assert ADVICE not in result.err
    COUNTS.assign(GENE1=1e12).to_csv(tmp_path / "new.csv", index=False)
    predicted = sivc_command("predict", tmp_path / "out/model.json", tmp_path / "new.csv").table()
    assert predicted["prediction"].abs().max() < 50


def test_logarithms_give_the_fit_of_a_file_of_logarithms(tmp_path):
    effects = []
    logs = TABLE.assign(**{gene: 2 * TABLE[gene] for gene in GENES})
    for table, flags in [(COUNTS, ["--transform", "log2"]), (logs, [])]:
        fit(tmp_path, table, *CONTINUOUS, "--method", "lasso", *flags)
        effects.append(sivc.load(tmp_path / "out/model.json")[-1].constant_effects_)
    assert effects[0].any()
    np.testing.assert_allclose(*effects, atol=1e-6)


def test_logarithms_of_z_scores_are_refused(tmp_path):
    result = fit(
        tmp_path, TABLE.assign(GENE2=TABLE["GENE2"] - 8), *CONTINUOUS, "--transform", "log2"
    )
    assert_refused(result, "'GENE2'", "normal scores")
