"""What values mean: the counted allele, mutations and codes for gaps, in a fit and afterwards."""

from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from cohort_files import CLINICAL, COX, GENES, read, save, save_matrix, tabbed
from command_line import assert_refused, sivc_command

from sivc._analysis.fit import _as_one_cell
from sivc._messages import InputError

pytestmark = pytest.mark.usefixtures("in_tmp_path", "no_pictures")
SNPS = (GENES.iloc[:, :4] - 7).round().clip(0, 2).astype(int).rename(columns="rs{}".format)


def vcf(name, snps=SNPS, calls=("0/0", "0/1", "1/1")):
    header = ["#CHROM", "POS", "ID", "REF", "ALT", "QUAL", "FILTER", "INFO", "FORMAT", *snps.index]
    rows = ([1, 9, own, "A", "G", ".", ".", ".", "GT", *np.take(calls, snps[own])] for own in snps)
    Path(name).write_text("##fileformat=VCFv4.2\n" + tabbed(header, *rows))


def traw(name, snps, counted="A", other="G"):
    header = ["CHR", "SNP", "(C)M", "POS", "COUNTED", "ALT", *(f"0_{own}" for own in snps.index)]
    Path(name).write_text(tabbed(header, *([1, n, 0, 9, counted, other, *snps[n]] for n in snps)))


def fit(*words):
    flags = ("--outcome", "y", "--index", "age", "--method", "lasso", "--jobs", 1, "--out", "out")
    result = sivc_command("fit", "clinical.csv", *words, *flags)
    assert result.status == 0, result.err
    return predict(words[0]).table()


def predict(name):
    return sivc_command("predict", "out/model.json", "clinical.csv", name)


def test_a_model_remembers_the_allele_that_it_counts():
    save()
    vcf("a")
    expected = fit("a")
    assert np.corrcoef(expected.prediction, CLINICAL.y)[0, 1] > 0.5
    for snps, alleles in ((2 - SNPS, "AG"), (SNPS, "GA")):
        traw("b", snps, *alleles)
        result = predict("b")
        pd.testing.assert_frame_equal(result.table(), expected)
        assert ("2 less the genotype" in result.err) == (alleles == "AG")
        assert "cannot be checked" not in result.err
    traw("b", SNPS, "C", "T")
    assert_refused(predict("b"), "counts 'C' against 'T', but the model counts 'G' against 'A'")
    save_matrix(SNPS, "b")
    assert "cannot be checked" in predict("b").err


def test_stacked_cohorts_count_the_same_allele():
    save()
    vcf("a", SNPS[:80])
    traw("b", 2 - SNPS[80:])
    assert read("clinical.csv a b").cohort.X[list(SNPS)].equals(SNPS.astype(float))
    assert read("clinical.csv b a").cohort.X[list(SNPS)].equals(2.0 - SNPS)
    vcf("a", SNPS[:80], ("0", "1", "1/1"))
    with pytest.raises(InputError, match="not all diploid"):
        read("clinical.csv a b")
    save_matrix(SNPS[:80], "a")
    assert "cannot be checked" in read("clinical.csv a b").ledger.warnings[0]


def test_an_allele_in_the_name_must_be_the_same_in_stacked_cohorts():
    save()
    table = SNPS.add_suffix("_G").rename_axis("IID")
    table[:150].to_csv("a")
    table[150:].rename(columns={"rsGENE1_G": "rsGENE1_A"}).to_csv("b")
    with pytest.raises(InputError, match="'rsGENE1_A', which counts another allele"):
        read("clinical.csv a b")


CHANGES = ["H178P", "p.Arg175His", "E746_A750del", "X125_splice R213*", "c.524G>A", "P152Rfs*18"]
MUTATED = (GENES.GENE1 > 8.3).to_numpy()


def changes(none):
    return np.where(MUTATED, np.resize(CHANGES, 160), none)


@pytest.mark.parametrize("none", ["0", "WT", "Wild type.", "-", ""])
def test_a_change_becomes_an_indicator(none):
    found = read(save(genes=GENES.assign(TP53=changes(none))))
    assert found.cohort.X["TP53"].tolist() == MUTATED.tolist()
    assert any("blank was taken" in own for own in found.ledger.warnings) == (none == "")


def test_a_blank_beside_wild_types_is_a_gap_and_other_words_are_asked_about():
    column = changes("0")
    column[:2] = "", "NP"
    assert read(save(genes=GENES.assign(TP53=column))).cohort.X["TP53"].isna().sum() == 2
    column[2] = "amplified"
    with pytest.raises(InputError, match="make it an indicator") as refusal:
        read(save(genes=GENES.assign(TP53=column)))
    assert "--missing" not in str(refusal.value)
    column[column == "0"] = "WT"
    assert "make indicators" in read(save(genes=GENES.assign(TP53=column))).warning


@pytest.mark.parametrize("values", [["T1A", "T2A", ""], ["S001A", "0", "x"], ["P101T", "P102T"]])
def test_stages_and_ids_are_no_mutations(values):
    assert "other" not in read(save(genes=GENES.assign(other=np.resize(values, 160)))).cohort.X


def test_a_genes_mutations_in_the_clinical_file_leave_its_expression_alone():
    X = read(save(CLINICAL.assign(GENE1=changes("0")))).cohort.X
    assert X["GENE1"].equals(GENES["GENE1"])


def test_a_clinical_variable_keeps_a_few_changes_as_categories():
    few = np.resize(["G12D", "G12V", "WT"], 160)
    X = read(save(CLINICAL.assign(KRAS=few, TP53=changes("0"))), f"{COX},KRAS,TP53").cohort.X
    assert X["KRAS"].tolist() == few.tolist()
    assert X["TP53"].tolist() == MUTATED.tolist()


INTENSITIES = (2 ** (GENES + 12)).round().mask(GENES % 0.1 < 0.01, 0)


def test_zeros_among_intensities_are_named_and_can_be_gaps_in_that_file_alone():
    files, flags = save(genes=INTENSITIES), f"{COX} --transform log2"
    assert "--missing 'genes.tsv:0'" in read(files, flags).warning
    cohort = read(files, f"{flags} --missing genes.tsv:0").cohort
    assert cohort.X[list(GENES)].isna().equals(INTENSITIES == 0)
    assert cohort.y["event"].tolist() == CLINICAL.dead.tolist()


def test_counts_may_be_zero():
    counts = (2 ** (3 * (GENES - 7))).round()
    assert not read(save(genes=counts), f"{COX} --transform log2").ledger.warnings


def test_new_files_are_read_as_the_models_were():
    genes = INTENSITIES.astype(object).mask(GENES % 0.1 > 0.095, "Filtered")
    genes = genes.assign(GENE1=changes(""))
    table = pd.concat([genes.rename(index="{}_T".format), genes[::-1].set_axis(genes.index + "_N")])
    save(genes=table)
    flags = ("--missing", "genes.tsv:0,genes.tsv:Filtered", "--id-pattern", "{id}_T")
    expected = fit("genes.tsv", *flags, "--transform", "log2")
    Path("genes.tsv").rename("new")
    pd.testing.assert_frame_equal(predict("new").table(), expected)
    wild = int(np.argmin(MUTATED))
    save_matrix(genes[wild : wild + 1], "one")
    assert predict("one").table().prediction.item() == pytest.approx(expected.prediction[wild])


def test_a_name_with_a_semicolon_is_one_name_in_a_set():
    assert _as_one_cell(["P1;P2", "P3"]) == '"P1;P2";P3'
    assert _as_one_cell(["P1", "P2"]) == "P1;P2"
