"""The checks that show only in a whole run: predictions, comparisons and the fit itself."""

import numpy as np
import pandas as pd
import pytest
from cohort_files import CLINICAL, COX, GENES, cohort, save
from command_line import read_csv, sivc_command

from sivc._evaluation.splits import balanced_split

pytestmark = pytest.mark.usefixtures("in_tmp_path", "no_pictures")
NEW = cohort(30, seed=7)[0][["age", "stage", "sex"]].join(cohort(30, seed=7)[1])


def run(command):
    result = sivc_command(*command.split(), *["--jobs", "1"] * (not command.startswith("predict")))
    assert result.status == 0, result.err
    return result


def warnings_for(table, flags=""):
    table.to_csv("new.csv")
    said = run(f"predict fit/model.json new.csv {flags}").err
    return [line for line in said.splitlines() if line.startswith("Warning")]


@pytest.mark.parametrize("transform", ["", "--transform scores"])
def test_new_samples_are_held_against_the_files_of_the_fit(transform):
    run(f"fit {save()} {COX} --method weighted --out fit {transform}")
    assert warnings_for(NEW, "--times 365") == []
    for table, flags, words in (
        (NEW.assign(**NEW[GENES.columns] * np.log(2)), "", "another scale than in training: 'GENE"),
        (NEW.assign(GENE1=2**NEW.GENE1), "", "training: 'GENE1'."),
        (NEW[:1].assign(GENE1=256), "", "'GENE1' is 256 in sample 'S001'"),
        (NEW.assign(GENE9=[-999, *NEW.GENE9[1:]]), "", "--missing"),
        (NEW[:2].assign(age=[5, 130]), "", "'age' is 5, 130"),
        (NEW, "--times 365,7300", "survival at 7300."),
    ):
        assert words in warnings_for(table, flags)[0]


@pytest.mark.parametrize("outcome", ["--time days --event dead", "--outcome response"])
def test_the_demo_gets_no_warning(outcome):
    assert sivc_command("example", "demo").status == 0
    files = "demo/clinical.csv demo/expression.tsv.gz"
    said = run(f"fit {files} {outcome} --index age,stage --linear sex --out fit").err
    assert "Warning" not in said + run("predict fit/model.json demo/new_patients.csv").err


def test_a_skewed_index_variable_does_not_hide_an_age_far_out_of_range():
    psa = np.random.default_rng(1).lognormal(1, 1.2, 160).round(2)
    run(f"fit {save(CLINICAL.assign(psa=psa))} --outcome y --index age,psa --out fit")
    assert warnings_for(NEW.assign(psa=3)) == []
    column, index = warnings_for(NEW[:2].assign(age=[5, 130], psa=3))
    assert "'age' is 5, 130" in column
    assert "2 of 2 rows have an index beyond" in index


def test_predictions_merge_repeated_symbols_as_the_fit_did():
    files = save(genes=pd.concat([GENES, GENES[["GENE1"]] + 2], axis=1))
    run(f"fit {files} {COX} --method weighted --out fit --repeated-features mean")
    merged = run(f"predict fit/model.json {files}").table()
    expected = run(f"predict fit/model.json {save(genes=GENES.assign(GENE1=GENES.GENE1 + 1))}")
    pd.testing.assert_frame_equal(merged, expected.table())


def test_ties_broken_by_round_off_give_the_same_fit():
    years = np.ceil(CLINICAL.days / 200) / 10
    tables = []
    for times in (years, (years + CLINICAL.age) - CLINICAL.age):
        run(f"fit {save(CLINICAL.assign(days=times))} {COX} --method weighted --out fit")
        tables.append(read_csv("fit/effects.csv"))
    pd.testing.assert_frame_equal(*tables)


def test_a_patients_samples_stay_on_one_side_of_a_split():
    patients = np.repeat(np.arange(50), [1, 2, 3, 1, 2] * 10)
    for number in range(5):
        train, test = balanced_split(patients % 2, patients[:, None] * 1.0, 0, number, patients)
        assert set(patients[train]).isdisjoint(patients[test])
        assert (len(train) + len(test), len(set(patients[test]))) == (90, 16)


def test_no_method_scores_on_noise_by_recognizing_the_patient():
    rng, patients = np.random.default_rng(0), [f"TCGA-AA-{1000 + at}" for at in range(160)]
    noise = pd.DataFrame(rng.normal(size=(160, 200)), patients).add_prefix("GENE")
    again = noise + rng.normal(0, 0.3, noise.shape)
    genes = pd.concat([noise.add_suffix("-01A", axis=0), again.add_suffix("-02A", axis=0)])
    clinical = CLINICAL.assign(days=rng.integers(1, 2000, 160)).set_axis(patients)
    flags = "--sample-types 01,02 --screen 30 --splits 8 --methods lasso --out out"
    run(f"compare {save(clinical, genes.round(3))} {COX} {flags}")
    assert read_csv("out/summary.csv")["value"][0] < 0.55


def test_twin_features_are_reported_as_one_set():
    files = save(CLINICAL[["age", "stage", "y"]], GENES.assign(GENE21=GENES.GENE1))
    result = run(f"fit {files} --outcome y --index age,stage --out fit")
    sets = [set(own.split(";")) for own in read_csv("fit/sets.csv")["features"]]
    assert {"GENE1", "GENE21"} in sets
    assert "GENE21" in result.out
