"""Implausible values in a user's files are named, and plausible ones are not."""

import numpy as np
import pandas as pd
import pytest
from cohort_files import CLINICAL, COX, GENES, assert_is_the_cohort, cohort, read, save, save_matrix
from table_files import TCGA, needs_tcga

from sivc._checks.categories import likely_slips, stray_numbers
from sivc._checks.events import case_class, name_leaves_doubt
from sivc._checks.outliers import beyond_the_tail
from sivc._messages import InputError

pytestmark = pytest.mark.usefixtures("in_tmp_path")
CONTINUOUS = "--outcome y --index age,stage --linear sex"


def matrix(draw, p=60):
    values = draw(np.random.default_rng(0), (160, p))
    return pd.DataFrame(values, GENES.index).add_prefix("GENE")


GENOTYPES = matrix(lambda rng, size: rng.binomial(2, 0.3, size))
COUNTS = matrix(lambda rng, size: rng.poisson(rng.lognormal(rng.uniform(0, 7, size[1]), 1, size)))


def changed(table, column, *values):
    return table.assign(**{column: [*values, *table[column][len(values) :]]})


@pytest.mark.parametrize(
    ("column", "code", "flags"),
    [
        ("age", 999, COX),
        ("age", -1, COX),
        ("stage", 9, COX),
        ("stage", -9, COX),
        ("stage", 99, f"{COX} --categorical stage"),
        ("sex", 9, COX),
        ("days", 9999, COX),
        ("days", 99999999, COX),
        ("y", -99, CONTINUOUS),
        ("dead", 9, "--outcome dead --index age"),
        ("stage", 999, "--time days --event dead --index age --weights stage"),
        ("stage", 99, "--time days --event dead --index age --strata stage"),
        ("stage", 9999, "--outcome days --exposure stage --index age"),
    ],
)
def test_a_code_for_a_gap_is_named_in_every_role(column, code, flags):
    files = save(changed(CLINICAL, column, code, code))
    assert f"--missing={code}" in read(files, flags).warning
    mended = read(files, f"{flags} --missing={code}")
    assert (len(mended.cohort.y), mended.ledger.warnings) == (158, [])


@pytest.mark.parametrize(
    ("genes", "code"),
    [
        (GENES, -999),
        (GENES, 99),
        (GENES, -666),
        (GENES, -32768),
        (GENES, -1),
        (GENOTYPES, 9),
        (GENOTYPES, -1),
        (GENOTYPES, -9),
        (COUNTS, -99),
    ],
)
def test_and_in_a_feature(genes, code):
    files = save(genes=changed(genes, "GENE1", *[code] * 5))
    assert (
        f"{code} stands apart from the other values of 'GENE1'"
        in read(files, f"{COX} --transform scores").warning
    )
    assert read(files, f"{COX} --missing={code}").cohort.X["GENE1"].isna().sum() == 5


@pytest.mark.parametrize(
    ("clinical", "genes", "words"),
    [
        (CLINICAL, COUNTS, "raw counts.*--transform log2"),
        (CLINICAL, 2 ** (2 * GENES - 8), "unlogged.*--transform log2"),
        (CLINICAL, changed(GENES, "GENE4", 8123), "'GENE4'.* 8123 in 'S001'"),
        (CLINICAL, pd.concat([GENES[:3] * np.log(2), GENES[3:]]), "3 samples.*another scale"),
        (CLINICAL, pd.concat([GENES[:60] * np.log(2), GENES[60:]]), "60 samples.*another scale"),
        (CLINICAL, changed(GENES, "GENE4", 0, 0, 0), "have zeros, and no other value near 0"),
        (CLINICAL.assign(age=CLINICAL.age * np.resize([1, 365], 160)), GENES, "in two units"),
        (CLINICAL.assign(days=CLINICAL.days * CLINICAL.dead), GENES, "the censored.*shorter"),
        (changed(CLINICAL, "age", -3, -3), GENES, "'age' has 2 values \\(-3\\)"),
        (changed(CLINICAL, "stage", 8, 8), GENES, "'stage' has 2 values \\(8\\)"),
        (changed(CLINICAL, "days", 36500), GENES, "'days' has 1 value \\(36500\\)"),
        (changed(CLINICAL, "age", "ND", "ND"), GENES, "'ND' in 2 samples.*too little"),
        (changed(CLINICAL, "age", 0, 0), GENES, "'age' has 2 values \\(0\\)"),
        (changed(CLINICAL, "sex", "femal"), GENES, "'femal' \\(1\\) and 'female'"),
        (changed(CLINICAL, "sex", "M", "M"), GENES, "'M' \\(2\\) and 'male'"),
        (CLINICAL.assign(days=CLINICAL.days + 40000), GENES, "like dates as a spreadsheet"),
        (
            CLINICAL.assign(days=CLINICAL.days.clip(upper=900), dead=(CLINICAL.days >= 900) * 1),
            GENES,
            "end of follow-up.*--event-value",
        ),
    ],
)
def test_an_implausible_value_is_named(clinical, genes, words):
    assert pd.Series([read(save(clinical, genes)).warning]).str.contains(words).all()


@pytest.mark.parametrize(
    "genes",
    [
        GENOTYPES,
        np.log2(COUNTS + 1).round(2),
        matrix(lambda rng, size: rng.poisson(0.3 * rng.lognormal(0, 1, size)), 2000),
        matrix(lambda rng, size: rng.choice([-1, 0, 1, 2], size, p=[0.2, 0.6, 0.17, 0.03])),
        matrix(lambda rng, size: rng.random(size) < 0.03).astype(int),
        matrix(lambda rng, size: rng.beta(0.4, 3, size).round(2)),
        matrix(lambda rng, size: rng.standard_t(2, size).round(1), 1000),
        matrix(lambda rng, size: rng.normal(size=size) + 2 * rng.normal(size=(160, 1))),
        GENES.mask(matrix(lambda rng, size: rng.random(size), 20).to_numpy() < 0.15),
    ],
    ids=[
        "genotypes",
        "logs",
        "sparse",
        "copies",
        "mutations",
        "methylation",
        "heavy",
        "correlated",
        "gaps",
    ],
)
def test_ordinary_features_get_no_warning(genes):
    assert read(save(genes=genes)).ledger.warnings == []


@pytest.mark.parametrize("seed", range(12))
def test_nor_do_clean_cohorts_that_lose_samples_at_random(seed):
    clinical, genes = cohort([30, 80, 400][seed % 3], seed=seed)
    clinical.loc[clinical.sample(frac=0.15, random_state=seed).index, "stage"] = np.nan
    files = save(clinical, genes.sample(frac=0.8, random_state=seed + 1))
    assert read(files, [COX, CONTINUOUS][seed % 2]).ledger.warnings == []


@needs_tcga
@pytest.mark.parametrize("name", ["paad_expression", "hnsc_copy_number", "luad_mutation"])
def test_nor_do_the_tcga_files(name):
    folder = TCGA / "pan_cancer"
    assert read(f"{folder}/clinical.csv {folder}/{name}.tsv.gz").ledger.warnings == []


@needs_tcga
def test_of_the_papers_cohorts_only_the_lung_volumes_in_litres_get_a_warning():
    age = "age_at_initial_pathologic_diagnosis"
    glioma = ("LGG_survival.txt", "nationwidechildrens.org_clinical_patient_lgg.txt", "RPPA_LGG")
    files = " ".join(f"{TCGA}/lgg/{name}" for name in glioma)
    assert read(files, f"--time OS.time --event OS --index {age},tumor_grade").ledger.warnings == []
    lung = ("LUAD_clinicalMatrix", "LUSC_clinicalMatrix", "expression_panel.tsv.gz")
    files = " ".join(f"{TCGA}/lung/{name}" for name in lung)
    flags = f"--outcome pre_bronchodilator_fev1_percent --index {age},number_pack_years_smoked"
    assert "11 values (0.94 to 4)" in read(files, flags).warning


def test_nor_do_times_that_span_orders_of_magnitude():
    draws = np.random.default_rng(0).lognormal(0, 2.5, (200, 100))
    assert sum(bool(beyond_the_tail(pd.Series(times))) for times in draws) <= 3


@pytest.mark.parametrize(
    ("common", "rare"),
    [
        ("female", "Femlae"),
        ("FEMALE", "FEMAL"),
        ("Stage II", "stage 2"),
        ("Stage II", "II"),
        ("non-smoker", "nonsmoker"),
        ("adenocarcinoma", "adenocarcinome"),
        ("positive", "pos"),
        ("ER+", "ER +"),
    ],
)
def test_a_slip_in_a_category(common, rare):
    assert likely_slips([common] * 20 + [rare, "other"]) == [(rare, common)]


@pytest.mark.parametrize(
    "labels",
    [
        "female male",
        "Stage_I Stage_II Stage_III Stage_IIIA Stage_IIIB Stage_IV",
        "IIIA IIIB IIIC III",
        "T1 T1a T1b T2 TX",
        "LumA LumB Her2",
        "KIRC KIRP kirc2",
        "kirc kirp",
        "ER+ ER-",
        "<50 >50 50",
        "1 1.5 15 -1",
        "typical atypical",
        "methylated unmethylated",
        "A B AB O",
    ],
)
def test_categories_that_are_meant_to_differ(labels):
    first, *rest = labels.replace("_", "\xa0").split(" ")
    assert likely_slips([first] * 20 + rest) == []
    assert stray_numbers([first] * 20 + rest) == []


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"age": CLINICAL.age * 365}, "'age' on different scales"),
        ({"days": CLINICAL.days / 30.4}, "'days' on different scales"),
        ({"sex": CLINICAL.sex.map({"male": "H", "female": "D"})}, "'sex'.*Code them alike"),
        ({"dead": CLINICAL.dead + 1}, "'dead'.*Code them alike"),
        ({"GENE3": 2**GENES.GENE3}, "'GENE3' on different scales"),
        (dict((GENES * np.log(2)).items()), "'GENE1', .* on different scales"),
        ({}, None),
    ],
)
def test_two_cohorts_that_are_stacked_must_be_coded_alike(change, words):
    table = CLINICAL.drop(columns="y").join(GENES)
    table[:80].to_csv("a")
    table.assign(**change)[80:].to_csv("b")
    warnings = pd.Series(read("a b", f"{COX} --event-value 1").ledger.warnings, dtype=str)
    assert warnings.str.contains(words).any() if words else warnings.empty


DEAD, OLD = CLINICAL.dead == 1, CLINICAL.age > 72


@pytest.mark.parametrize(
    ("clinical", "genes", "flags", "words"),
    [
        (CLINICAL, GENES[DEAD | (CLINICAL.stage > 2)], COX, "'dead' is '0' in 100%"),
        (CLINICAL, GENES[DEAD], COX, "'dead' is '0' in 100%"),
        (
            CLINICAL.assign(stage=CLINICAL.stage.mask(DEAD & (CLINICAL.age > 60))),
            GENES,
            COX,
            "'dead' is '1'",
        ),
        (CLINICAL, GENES.mask(CLINICAL.y > 1), CONTINUOUS, "mean of 'y'"),
        (CLINICAL, GENES[~OLD], COX, "mean of 'age'"),
    ],
)
def test_a_selective_loss_is_named(clinical, genes, flags, words):
    assert words in read(save(clinical, genes), flags).warning


def test_the_other_cohorts_of_a_large_table_are_no_loss():
    others = [
        cohort(seed=seed)[0]
        .assign(dead=0, cancer=f"c{seed}")
        .rename(index=lambda id, s=seed: f"{id}-{s}")
        for seed in (2, 3)
    ]
    assert_is_the_cohort(read(save(pd.concat([CLINICAL.assign(cancer="c1"), *others]))))


def test_a_blank_for_no_event_is_refused():
    with pytest.raises(InputError, match="If a blank means no event, write 0"):
        read(save(CLINICAL.assign(dead=CLINICAL.dead.where(DEAD))))


@pytest.mark.parametrize("width", [1, 8])
def test_blanks_that_mean_zero_cost_no_sample(width):
    mutated = matrix(lambda rng, size: rng.random(size) < 0.15, width).add_prefix("M")
    save_matrix(mutated.astype(float).where(mutated), "mutations.tsv")
    found = read(f"{save()} mutations.tsv")
    assert_is_the_cohort(found, quiet=False)
    assert "blanks may mean 0" in found.warning


@pytest.mark.parametrize(
    ("other", "flags"),
    [
        (GENES[:50].add_prefix("P"), "--features genes.tsv"),
        (GENES[:50].add_prefix("P"), "--exclude PGENE*"),
        (GENES[:50].add_prefix("P") * 0, ""),
        (GENOTYPES[:50].add_prefix("P"), "--drop-zeros 0.1"),
        (CLINICAL[:50][["sex"]].add_prefix("other_"), ""),
    ],
)
def test_nor_does_any_file_that_gives_no_feature(other, flags):
    other.to_csv("other.csv")
    assert_is_the_cohort(read(f"other.csv {save()}", f"{COX} {flags}"))


START = pd.Series(pd.date_range("2010-01-01", periods=160, freq="17D"), CLINICAL.index)
END = START + pd.to_timedelta(CLINICAL.days, "D")
DATED = "--time end --event dead --index age,stage"


@pytest.mark.parametrize(
    "form",
    [
        "%Y-%m-%d",
        "%Y%m%d",
        "%d/%m/%Y",
        "%m/%d/%y",
        "%d.%m.%Y",
        "%d%b%Y",
        "%B %d, %Y",
        "%Y/%m/%d 09:30",
    ],
)
def test_dates_are_refused_until_their_origin_is_named(form):
    files = save(CLINICAL.assign(start=START.dt.strftime(form), end=END.dt.strftime(form)))
    with pytest.raises(InputError, match=r"'end' holds dates.*--time-origin 'start'"):
        read(files, DATED)
    assert_is_the_cohort(read(files, f"{DATED} --time-origin start"))
    for flags in (f"{COX} --linear start", "--outcome end --index age", f"{COX} --entry start"):
        with pytest.raises(InputError, match="holds dates"):
            read(files, flags)


def test_dates_that_do_not_show_their_order_are_refused():
    files = save(CLINICAL.assign(start="01/02/2010", end=["03/04/2011", "05/04/2012"] * 80))
    with pytest.raises(InputError, match="whether the day or the month comes first"):
        read(files, f"{DATED} --time-origin start")


def test_durations_and_dates_of_other_formats():
    save(CLINICAL.assign(days=END - START))
    CLINICAL.assign(days=END - START, start=START, end=END).to_parquet("a.parquet")
    CLINICAL.assign(start=START, end=END).to_excel("a.xlsx")
    for files in ("clinical.csv genes.tsv", "a.parquet genes.tsv"):
        assert_is_the_cohort(read(files))
    for files in ("a.xlsx genes.tsv", "a.parquet genes.tsv"):
        assert_is_the_cohort(read(files, f"{DATED} --time-origin start"))


def test_the_entry_counts_from_the_same_origin():
    files = save(CLINICAL.assign(born=START - pd.Timedelta(days=50), start=START, end=END))
    found = read(files, f"{DATED} --time-origin born --entry start").cohort
    assert set(found.X[found.roles.entry]) == {50}
    assert found.y["time"].tolist() == (CLINICAL.days + 50).tolist()


@pytest.mark.parametrize(
    ("names", "doubt"),
    [
        (
            "event_free ProgressionFree disease.free no_event non_relapse survival CNSR",
            True,
        ),
        ("disease_free_status lost_to_followup ongoing cured", True),
        ("overall_survival is_alive survivor free_of_disease", True),
        ("dead OS status event_free_survival_event survival_status node freezer_failure", False),
    ],
)
def test_names_under_which_1_may_mean_no_event(names, doubt):
    assert {name_leaves_doubt(name) for name in names.split()} == {doubt}


@pytest.mark.parametrize("name", ["event_free", "DFS", "os_status", "survived"])
def test_yes_under_such_a_name_is_asked_about(name):
    files = save(CLINICAL.assign(**{name: CLINICAL.dead.map({0: "Yes", 1: "No"})}))
    flags = COX.replace("dead", name)
    with pytest.raises(InputError, match="--event-value"):
        read(files, flags)
    assert_is_the_cohort(read(files, f"{flags} --event-value No"))


@pytest.mark.parametrize(
    ("clinical", "words"),
    [
        (changed(CLINICAL, "dead", 9), "--missing=9"),
        (CLINICAL.assign(sex=np.where(CLINICAL.sex == "male", "x", "")), "'x' or blank"),
    ],
)
def test_a_refusal_names_the_gap_behind_it(clinical, words):
    with pytest.raises(InputError, match=words):
        read(save(clinical))


@pytest.mark.parametrize(
    "pair",
    [
        "AD/Control",
        "Cancer/Healthy",
        "Cancer/normal",
        "Disease/No disease",
        "mutant/WT",
        "R/non-R",
        "affected/unaffected",
        "high/low",
        "ALS/HC",
        "AD/CN",
        "AD/NonDemented",
        "AML/Control1",
    ],
)
def test_the_reference_class_is_never_the_event(pair):
    case, reference = pair.split("/")
    assert case_class(case, reference) == case_class(reference, case) == case


def test_classes_that_usage_does_not_settle_get_a_warning():
    files = save(CLINICAL.assign(y=np.where(DEAD, "resistant", "sensitive")))
    assert "--event-value" in read(files, CONTINUOUS).warning
    assert read(files, f"{CONTINUOUS} --event-value resistant").ledger.warnings == []


def test_the_limit_on_categories_is_stated():
    with pytest.raises(InputError, match=r"26 different values.*limit is 25"):
        read(save(CLINICAL.assign(sex=np.resize([*"abcdefghijklmnopqrstuvwxyz"], 160))))
