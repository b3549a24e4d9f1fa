"""What is taken as a feature, and what draws a warning."""

import numpy as np
import pytest
from command_line import GENES, patients, two_files
from table_files import dropped

from sivc._analysis.cohort import read_cohort
from sivc._analysis.request import Roles
from sivc._tables.ledger import Ledger
from sivc._tables.sheet import Hints

TABLE = patients(60)
RANDOM = np.random.default_rng(1)


def cohort_of(folder, table, split=False, **roles):
    table.to_csv(folder / "all.csv", index=False)
    files = two_files(folder, table) if split else [folder / "all.csv"]
    roles = Roles(**{"time": "days", "event": "dead", "index": ("age",), **roles})
    ledger = Ledger()
    return read_cohort([str(file) for file in files], roles, Hints(), ledger), ledger


def test_ids_endpoints_and_clinical_columns_in_one_file_are_left_out_by_name(tmp_path):
    strays = {
        "lab_id": (RANDOM.integers(0, 1e6, 60), "an id"),
        "running": (RANDOM.permutation(60) + 1000, "an id"),
        "PFI.time": (RANDOM.normal(size=60), "another endpoint"),
        "relapseMonths": (RANDOM.normal(size=60), "another endpoint"),
        "BMI": (RANDOM.normal(size=60), "a clinical variable"),
        "comment": ("seen twice", "text"),
        "blank": (np.nan, "no values"),
    }
    genes = {name: RANDOM.normal(size=60) for name in ("OS9", "ID1", "AGER", "TIMELESS")}
    table = TABLE.drop(columns="marker").assign(**{k: v for k, (v, _) in strays.items()}, **genes)
    cohort, ledger = cohort_of(tmp_path, table)
    assert cohort.features == [*GENES, *genes]
    reasons = dropped(ledger, "column")
    assert set(reasons) == {*strays, "stage", "sex", "response"}
    for name, (_, reason) in strays.items():
        assert reason in reasons[name]


def test_another_form_of_the_outcome_is_left_out(tmp_path):
    table = TABLE.assign(marker_post=RANDOM.normal(size=60))
    cohort, _ = cohort_of(tmp_path, table, outcome="marker", time=None, event=None)
    assert cohort.features == GENES


def test_a_stray_column_that_no_rule_knows_draws_a_warning(tmp_path):
    cohort, ledger = cohort_of(tmp_path, TABLE.assign(GENE9=TABLE["days"] / 30.4))
    assert "marker" in cohort.features
    assert "unlike the others: 'marker'" in ledger.warnings[0]
    assert "almost equal the outcome: 'GENE9'" in ledger.warnings[1]


def test_a_clinical_file_gives_no_features_when_another_file_does(tmp_path):
    cohort, ledger = cohort_of(tmp_path, TABLE.assign(purity=0.5), split=True)
    assert cohort.features == GENES
    assert "no role" in dropped(ledger, "column")["purity"]
    assert not ledger.warnings


def test_a_second_clinical_file_gives_no_features_though_none_of_its_columns_is_named(tmp_path):
    files = [*map(str, two_files(tmp_path, TABLE)), str(tmp_path / "more.csv")]
    TABLE[["patient"]].assign(a="x", b="y", purity=0.5).to_csv(files[2], index=False)
    cohort = read_cohort(files, Roles(outcome="marker", index=("age",)), Hints(), Ledger())
    assert cohort.features == GENES


def test_a_stray_row_of_a_matrix_draws_a_warning(tmp_path):
    _, ledger = cohort_of(tmp_path, TABLE.rename(columns={"GENE8": "purity"}), split=True)
    assert "unlike the others: 'purity'" in ledger.warnings[0]


def test_a_gene_means_its_expression_though_the_clinical_file_has_its_mutations(tmp_path):
    clinical, expression = two_files(tmp_path, TABLE.assign(EGFR="p.L858R"))
    expression.write_text(expression.read_text().replace("GENE8", "EGFR"))
    roles = Roles(outcome="marker", index=("age",))
    cohort = read_cohort([str(clinical), str(expression)], roles, Hints(), Ledger())
    assert cohort.X["EGFR"].tolist() == TABLE["GENE8"].tolist()


@pytest.mark.parametrize(
    ("roles", "expected"),
    [
        ({"features": ("stage", "GENE[12]")}, ["stage", "GENE1", "GENE2"]),
        ({"features": ("expression.tsv",), "exclude": ("GENE[1-6]",)}, ["GENE7", "GENE8"]),
    ],
)
def test_the_user_overrules_by_name_pattern_or_file(tmp_path, roles, expected):
    assert cohort_of(tmp_path, TABLE, split=True, **roles)[0].features == expected


def test_numbers_can_be_categories(tmp_path):
    cohort, _ = cohort_of(tmp_path, TABLE, linear=("stage",), categorical=("stage",))
    assert sorted(set(cohort.X["stage"])) == ["1", "2", "3", "4"]


@pytest.mark.parametrize(("age", "words"), [(-999, "--missing"), (5.5, "unit"), (610, "check")])
def test_an_outlying_value_draws_the_eye(tmp_path, age, words):
    _, ledger = cohort_of(tmp_path, TABLE.assign(age=[age, *TABLE["age"][1:]]), split=True)
    (warning,) = ledger.warnings
    assert words in warning
    assert "'P0001'" in warning


def test_weights_stay_with_their_samples(tmp_path):
    cohort, _ = cohort_of(tmp_path, TABLE, weights="stage")
    assert cohort.take(np.array([5, 2])).weights.tolist() == TABLE["stage"][[5, 2]].tolist()


def test_numbers_in_doubt_are_not_dropped_as_text(tmp_path):
    table = TABLE[["patient", "age", "days", "dead"]].assign(G1=7, G2=["1,234", "2,500"] * 30)
    with pytest.raises(ValueError, match=r"'G2' is '1,234'.*--decimal"):
        cohort_of(tmp_path, table.astype({"age": int, "days": int}))
