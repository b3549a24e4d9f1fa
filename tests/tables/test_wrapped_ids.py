"""Samples' ids within longer names, and the choice among a sample's several quantities."""

import pandas as pd
import pytest
from cohort_files import CLINICAL, COX, GENES, assert_is_the_cohort, read, save

from sivc._messages import InputError

pytestmark = pytest.mark.usefixtures("in_tmp_path")
NUMBERS = [str(at + 1) for at in range(160)]
SHORT = [f"S{at + 1}" for at in range(160)]


def files(*forms, ids=CLINICAL.index):
    """A column of each form for each sample. Only the last form has the true values."""
    blocks = [
        (GENES + len(forms) - turn).set_axis(
            [form.format(id=name, n=(at * 7) % 160 + 1) for at, name in enumerate(ids)]
        )
        for turn, form in enumerate(forms, start=1)
    ]
    return save(CLINICAL.set_axis(ids).rename_axis("id"), pd.concat(blocks))


def said(found):
    return " ".join(map(str, found.ledger.entries))


@pytest.mark.parametrize("ids", [CLINICAL.index, SHORT, NUMBERS], ids=["long", "short", "numbers"])
@pytest.mark.parametrize(
    "forms",
    [
        ["D:\\runs\\2024\\{id}.d"],
        ["star/{id}Aligned.sortedByCoord.out.bam"],
        ["out/{id}/{id}.bam"],
        ["{id} Unshared Log Ratio", "{id} Log Ratio"],
        ["Peptides {id}", "Intensity {id}", "MS/MS count {id}", "LFQ intensity {id}"],
        ["Intensity L {id}", "iBAQ {id}", "Intensity {id}"],
        ["{id}.Intensity", "{id}.Signal_A", "{id}.AVG_Beta"],
    ],
)
def test_the_text_around_the_ids_is_found_and_named(forms, ids):
    found = read(files(*forms, ids=ids))
    assert_is_the_cohort(found)
    assert "with the sample's id where" in said(found)
    assert ("--quantity" in said(found)) == (len(forms) > 1)


@pytest.mark.parametrize(
    "forms",
    [["{id}_S{n}_L001.bam"], ["[{n}] {id}.raw.PG.Count", "[{n}] {id}.raw.PG.Quantity"]],
)
def test_text_that_varies_is_pointed_out_until_it_is_confirmed(forms):
    found = read(files(*forms))
    assert_is_the_cohort(found, quiet=False)
    assert "around the samples' ids varies" in found.warning
    pattern = forms[-1].replace("{n}", "*").replace(" ", "*")
    assert_is_the_cohort(read(files(*forms), f"{COX} --id-pattern {pattern}"))


@pytest.mark.parametrize(
    ("forms", "ids", "words", "flag"),
    [
        (["{id}_N", "{id}_T"], CLINICAL.index, "several names", "--id-pattern {id}_T"),
        (["n/{id}.bam", "t/{id}.bam"], SHORT, "several names", "--id-pattern t/{id}.bam"),
        (["{id}_count", "{id}_TPM"], CLINICAL.index, "several names", "--quantity tpm"),
        (["Intensity {id}_N", "Intensity {id}_T"], SHORT, "several names", "--id-pattern *{id}_T"),
        (["{id}_S{n}_L001.bam"], SHORT, "two samples", "--id-pattern {id}_S*"),
        (["run{n}x_{id}_L001.bam"], SHORT, "may only number", "--id-pattern run*_{id}_L001.bam"),
        (["N,{id}", "T,{id}"], SHORT, "several names", "--id-pattern T,{id}"),
        (["V{id}"], NUMBERS, "may only number", "--id-pattern V{id}"),
        (["Reporter intensity {id}"], NUMBERS, "may only number", "--id-pattern Reporter*{id}"),
    ],
)
def test_what_is_in_doubt_is_asked(forms, ids, words, flag):
    with pytest.raises(InputError, match=f"{words}.*--id-pattern"):
        read(files(*forms, ids=ids))
    assert_is_the_cohort(read(files(*forms, ids=ids), f"{COX} {flag}"))


def test_the_user_may_choose_another_quantity_but_not_one_that_is_absent():
    both = files("LFQ intensity {id}", "iBAQ peptides {id}", "iBAQ {id}")
    assert_is_the_cohort(read(both, f"{COX} --quantity iBAQ"))
    for flag in ("--quantity TPM", "--id-pattern {id}.bam"):
        with pytest.raises(InputError, match=r"iBAQ \{id\}"):
            read(both, f"{COX} {flag}")


def test_an_id_that_begins_another_is_not_mistaken_for_it():
    ids = [*CLINICAL.index[:-1], "S001_2"]
    assert_is_the_cohort(read(files("{id}.bam", ids=ids)))
    save(genes=GENES.rename(index={"S007": "S007_2"}).rename(index="{}.bam".format))
    found = read("clinical.csv genes.tsv")
    assert "S007" not in found.cohort.X.index
    assert "(not in clinical.csv): 'S007_2'" in said(found)


@pytest.mark.parametrize("bare", [5, 120])
def test_some_names_may_be_bare_ids(bare):
    genes = GENES.rename(index={name: f"{name}.bam" for name in GENES.index[bare:]})
    assert_is_the_cohort(read(save(genes=genes)), quiet=False)


def test_short_ids_may_name_runs_of_two_instruments():
    runs = [name + (".raw", ".d")[at % 2] for at, name in enumerate(SHORT)]
    both = save(CLINICAL.set_axis(SHORT).rename_axis("id"), GENES.set_axis(runs))
    assert_is_the_cohort(read(both), quiet=False)


def test_a_wrapped_barcode_keeps_its_sample_type():
    patients = [f"TCGA-AB-A{at:03}" for at in range(160)]
    normal, tumour = (GENES.set_axis([f"x/{p}-{t}A.bam" for p in patients]) for t in ("11", "01"))
    clinical = CLINICAL.set_axis(patients).rename_axis("id")
    assert_is_the_cohort(read(save(clinical, pd.concat([normal + 1, tumour]))))


@pytest.mark.parametrize("order", [1, -1])
@pytest.mark.parametrize("wrapped", [0, 1])
def test_ids_in_a_column_of_either_file(wrapped, order):
    for at, (name, table) in enumerate({"a": CLINICAL, "b": GENES[::-1]}.items()):
        (table.rename(index="runs/{}.raw".format) if at == wrapped else table).to_csv(name)
    assert_is_the_cohort(read("a b"[::order]))


def test_numbered_features_are_not_taken_for_numbered_samples():
    CLINICAL.set_axis(NUMBERS).rename_axis("id").to_csv("a")
    genes = GENES.set_axis(NUMBERS).rename_axis("id").rename(columns=lambda n: f"gene_{n[4:]}")
    genes.to_csv("b")
    assert_is_the_cohort(read("a b"), list(genes))


def test_a_few_genes_that_hold_an_id_do_not_make_a_join():
    CLINICAL.set_axis([f"A{at + 1}" for at in range(160)]).rename_axis("id").to_csv("a")
    GENES.rename(columns={"GENE1": "CYP1A1", "GENE2": "CYP1A2", "GENE3": "CYP1A3"}).to_csv("b")
    with pytest.raises(InputError, match="shares no sample id"):
        read("a b")


def test_a_second_cohort_whose_ids_hold_those_of_the_first_is_stacked():
    ids = [*CLINICAL.index[:80], *(f"V-{name}" for name in CLINICAL.index[:80])]
    clinical, genes = CLINICAL.set_axis(ids).rename_axis("id"), GENES.set_axis(ids)
    for name, rows in (("a", slice(80)), ("b", slice(80, None))):
        clinical[rows].to_csv(name)
        genes[rows].rename(index="{}.bam".format).T.to_csv(f"{name}.genes")
    assert_is_the_cohort(read("a b.genes a.genes b"))


def test_a_sheet_that_gives_the_whole_names_goes_before_any_guess():
    runs = [f"{name}.bam" for name in CLINICAL.index[::-1]]
    both = save(genes=GENES.set_axis(runs))
    pd.DataFrame({"id": CLINICAL.index, "sample": runs}).to_csv("sheet", index=False)
    assert_is_the_cohort(read(f"{both} sheet"))
