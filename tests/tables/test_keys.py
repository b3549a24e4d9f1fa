"""Who gets which values: the choice of ids, and the annotation around them."""

from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from cohort_files import CLINICAL, COX, GENES, assert_is_the_cohort, read, save, save_matrix, tabbed
from hypothesis import given, settings
from hypothesis import strategies as st

from sivc._messages import InputError
from sivc._tables.barcodes import best_replicate

pytestmark = pytest.mark.usefixtures("in_tmp_path")
BOTH = "clinical.csv genes.csv"
SHUFFLED = GENES.sample(frac=1, random_state=0)
NUMBERS = dict(zip(CLINICAL.index, range(1, 161), strict=True))


def numbered(table, name, first=0):
    table = table.reset_index()
    table.insert(0, name, range(first, len(table) + first))
    return table


def write(clinical, genes):
    clinical.to_csv("clinical.csv", index=False)
    genes.to_csv("genes.csv", index=False)


@pytest.mark.parametrize("ids", [{}, NUMBERS], ids=["text", "numbers"])
@pytest.mark.parametrize(
    "name", ["Unnamed: 0", "Unnamed: 0.1", "", "X", "...1", "index", "level_0", "V1", "row", "No."]
)
def test_row_numbers_give_way_to_real_ids(name, ids):
    write(*(numbered(table.rename(index=ids), name, 1) for table in (CLINICAL, SHUFFLED)))
    assert_is_the_cohort(read(BOTH))


@pytest.mark.parametrize("name", ["num", "order", "i", "__index_level_0__"])
def test_a_count_of_the_rows_under_any_name_is_never_the_id(name):
    clinical, genes = (numbered(own.rename_axis("code"), name, 1) for own in (CLINICAL, SHUFFLED))
    write(clinical, genes)
    assert_is_the_cohort(read(BOTH))
    write(clinical, genes.assign(code="T" + genes.code))
    with pytest.raises(InputError, match=r"'code'|shares no sample id"):
        read(BOTH)
    write(clinical.drop(columns="code"), genes.drop(columns="code"))
    assert "look like row numbers" in read(BOTH).warning


def test_so_do_row_numbers_that_were_sorted_and_ids_under_any_name():
    clinical = numbered(CLINICAL.rename_axis("who"), "Unnamed: 0").sort_values("age")
    write(clinical, numbered(SHUFFLED.rename_axis("tube"), "Unnamed: 0").sort_values("GENE1"))
    assert_is_the_cohort(read(BOTH))


@pytest.mark.parametrize("name", ["StudyID", "tube"])
def test_and_to_numeric_ids_under_any_name(name):
    tables = (table.rename(index=NUMBERS).rename_axis(name) for table in (CLINICAL, SHUFFLED))
    write(*(numbered(table, "Unnamed: 0") for table in tables))
    assert_is_the_cohort(read(BOTH))


def test_a_count_of_the_rows_that_is_named_id_is_not_trusted():
    clinical, genes = (
        numbered(table.rename_axis("patient"), "id") for table in (CLINICAL, SHUFFLED)
    )
    write(clinical, genes)
    with pytest.raises(InputError, match="disagree"):
        read(BOTH)
    write(clinical, genes.assign(patient="T" + genes.patient))
    assert "may only number the rows" in read(BOTH).warning


def test_row_numbers_above_a_transposed_table_are_no_header():
    save()
    SHUFFLED.reset_index().T.to_csv("genes.csv")
    assert_is_the_cohort(read(BOTH))


@pytest.mark.parametrize("transposed", [False, True])
def test_row_numbers_alone_do_not_meet_numeric_ids(transposed):
    save(CLINICAL.rename(index=NUMBERS))
    genes = GENES.reset_index(drop=True)
    (genes.T if transposed else genes).to_csv("genes.csv")
    with pytest.raises(InputError, match="only row numbers"):
        read(BOTH)


def test_files_with_nothing_but_row_numbers_join_with_a_warning():
    write(*(numbered(table, "").drop(columns="id") for table in (CLINICAL, GENES)))
    found = read(BOTH)
    assert_is_the_cohort(found, quiet=False)
    assert "row numbers" in found.warning


def test_real_numeric_ids_as_row_names_are_quiet():
    ids = {name: 1000 + 7 * number for name, number in NUMBERS.items()}
    save(CLINICAL.rename(index=ids))
    SHUFFLED.rename(index=ids).rename_axis(None).to_csv("genes.csv")
    assert_is_the_cohort(read(BOTH))


@pytest.mark.parametrize("swapped", [0, 2, 160])
def test_two_keys_must_agree(swapped):
    clinical, genes = (
        table.assign(mrn=table.index.map(NUMBERS) + 500) for table in (CLINICAL, SHUFFLED)
    )
    genes["mrn"] = [*genes.mrn[:swapped][::-1], *genes.mrn[swapped:]]
    write(clinical.reset_index(), genes.reset_index())
    if swapped:
        with pytest.raises(InputError, match=r"'id' or by 'mrn', and the two disagree.*--id"):
            read(BOTH)
    found = read(BOTH, f"{COX} --id id" if swapped else COX)
    assert_is_the_cohort(found, quiet=not swapped)


def test_numbers_that_could_be_either_of_two_ids_are_asked_about():
    clinical = CLINICAL.rename(index=NUMBERS).assign(lab_id=range(160, 0, -1))
    save(clinical, GENES.rename(index=NUMBERS))
    with pytest.raises(InputError, match="disagree"):
        read("clinical.csv genes.tsv")
    assert_is_the_cohort(read("clinical.csv genes.tsv", f"{COX} --id id"))


@pytest.mark.parametrize("numeric", [False, True])
def test_patients_meet_their_samples_through_a_table_of_both(numeric):
    patients = range(1, 161) if numeric else [f"P-{name}" for name in CLINICAL.index]
    samples = range(160, 0, -1) if numeric else [f"T-{name}" for name in CLINICAL.index]
    save(CLINICAL.set_axis(patients).rename_axis("PATIENT_ID"), GENES.set_axis(samples))
    link = pd.DataFrame(
        {"PATIENT_ID": patients, "SAMPLE_ID": samples, "PURITY": GENES.GENE9.values}
    )
    link.to_csv("link.csv", index=False)
    found = read("clinical.csv link.csv genes.tsv")
    assert_is_the_cohort(found)
    assert found.cohort.patients.tolist() == list(map(str, patients))
    if numeric:  # Without cBioPortal's names, the header's numbers could be those of either.
        link.rename(columns={"SAMPLE_ID": "biopsy"}).to_csv("link.csv", index=False)
        with pytest.raises(InputError, match="disagree"):
            read("clinical.csv link.csv genes.tsv")
        assert_is_the_cohort(read("clinical.csv link.csv genes.tsv", f"{COX} --id biopsy"))


@pytest.mark.parametrize(
    ("column", "flags", "words"),
    [("patient_id", "", "several"), ("mouse", "--patient mouse", "several"), ("", "", "repeat")],
)
def test_a_patients_samples_are_known_for_one_patients(column, flags, words):
    table = pd.concat([CLINICAL.join(GENES), CLINICAL.join(GENES + 0.1)]).reset_index(names="owner")
    table = table.drop(columns="y")
    table = table.set_axis([f"T{at}" for at in range(320)]).rename_axis("sample")
    (table.rename(columns={"owner": column}) if column else table.drop(columns="owner")).to_csv("a")
    found = read("a", f"{COX} {flags}")
    assert pd.factorize(found.cohort.patients)[0].tolist() == [*range(160), *range(160)]
    assert words in found.warning


def test_a_file_of_samples_may_name_their_patients_itself():
    save(CLINICAL.rename_axis("patient_id"))
    genes = pd.concat([GENES, GENES[:10] + 1]).reset_index(names="patient_id")
    genes.assign(sample_id=[f"T{at}" for at in range(170)]).to_csv("genes.csv", index=False)
    cohort = read(BOTH).cohort
    assert cohort.X.loc[["T3", "T163"], "age"].tolist() == [CLINICAL.age.iloc[3]] * 2
    assert len(set(cohort.patients)) == 160


def test_barcodes_join_in_any_letter_case():
    patients = [f"TCGA-AB-A{at:03}" for at in range(160)]
    clinical = CLINICAL.set_axis([name.lower() for name in patients]).rename_axis("id")
    assert_is_the_cohort(read(save(clinical, GENES.set_axis([f"{p}-01A" for p in patients]))))


@pytest.mark.parametrize(
    ("kept", "other"),
    [
        ("03D-01W-0755-09", "03B-01W-0728-08"),  # from Firehose's own report on TCGA-LAML
        ("01A-11R-A277-07", "01A-21R-1755-07"),
        ("01A-21R-1755-07", "01A-11R-1755-07"),
        ("01A-11H-1000-13", "01A-11R-2000-13"),
        ("01A-11R-1000-07", "01A-11T-2000-07"),
        ("01A-11D-1000-08", "01A-11W-1000-08"),
        ("01A-11W-2000-08", "01A-11D-1000-08"),
        ("01A", "01B"),
    ],
)
def test_of_replicates_the_one_is_kept_that_firehose_keeps(kept, other):
    names = [f"TCGA-AB-2807-{end}" for end in (kept, other)]
    assert best_replicate(names) == best_replicate(names[::-1]) == names[0]


POSITIONS = range(1000, 21000, 1000)
ANNOTATED = {
    "bed": {"#chr": "chr1", "start": POSITIONS, "end": POSITIONS, "gene_id": GENES.columns},
    "gistic": {"Gene Symbol": GENES.columns, "Locus ID": POSITIONS, "Cytoband": "1p36"},
    "entrez first": {"Entrez_Gene_Id": POSITIONS, "Hugo_Symbol": GENES.columns},
    "pandas": {"Unnamed: 0": range(20), "biotype": "protein_coding", "symbol": GENES.columns},
    "featureCounts": {"Geneid": GENES.columns, "Chr": 1, "Start": POSITIONS, "Length": POSITIONS},
    "traw": {"CHR": "X", "SNP": GENES.columns, "(C)M": 0, "POS": POSITIONS, "COUNTED": "A"},
    "MaxQuant": {"Protein IDs": GENES.columns, "Mol. weight [kDa]": 1.5, "Intensity S001": 9},
    "FragPipe": {"Protein": GENES.columns, "S001 Intensity": 9, "S002 Intensity": 9},
    "DIA-NN": {"Protein.Group": GENES.columns, "First.Protein.Description": "a kinase"},
    "GenomeStudio": {"TargetID": GENES.columns, "S001.Detection Pval": 0, "S001.Signal_A": 9},
}
SAMPLE_NAMES = {
    "featureCounts": "aligned/{0}.sorted.bam",
    "traw": "{0}_{0}",
    "MaxQuant": "LFQ intensity {0}",
    "FragPipe": "{0} MaxLFQ Intensity",
    "DIA-NN": "D:\\runs\\{0}.raw",
    "GenomeStudio": "{0}.AVG_Beta",
}


@pytest.mark.parametrize("layout", ANNOTATED)
def test_annotation_is_neither_a_sample_nor_a_name(layout):
    save()
    values = SHUFFLED.T.rename(columns=SAMPLE_NAMES.get(layout, "{0}").format)
    pd.DataFrame(ANNOTATED[layout], GENES.columns).join(values).to_csv("a", sep="\t", index=False)
    found = read("clinical.csv a")
    assert_is_the_cohort(found)
    assert not [entry for entry in found.ledger.entries if entry.unit == "sample"]


def test_controls_and_measures_of_quality_are_no_features():
    names = ["AFFX-BioB-5_at", "ERCC-00002", "RIN", "mapped_reads", "lane"]
    extra = GENES.iloc[:, :5].set_axis(names, axis=1).assign(Total=GENES.sum(axis=1))
    assert_is_the_cohort(read(save(genes=extra.join(GENES))))


def test_a_matrix_saved_without_its_names_does_not_take_a_sample_for_them():
    save()
    GENES.T.to_csv("a", index=False)
    with pytest.raises(InputError, match=r"no column that names its features.*'S001'"):
        read("clinical.csv a")


def test_features_without_names_take_their_other_id_or_their_position():
    save()
    names = pd.DataFrame({"Hugo_Symbol": ["", *GENES.columns[1:]], "Entrez_Gene_Id": POSITIONS})
    pd.concat([names, GENES.T.reset_index(drop=True)], axis=1).to_csv("a", index=False)
    assert_is_the_cohort(read("clinical.csv a"), ["1000", *GENES.columns[1:]])
    GENES.T.set_index(pd.MultiIndex.from_product([["chr2"], POSITIONS])).rename_axis(
        ["chrom", "pos"]
    ).to_csv("b")
    assert_is_the_cohort(read("clinical.csv b"), [f"chr2:{at}" for at in POSITIONS])


def test_plinks_pedigree_and_a_counters_totals_are_no_features():
    save(genes=GENES.assign(__no_feature=GENES.GENE1 * 2, N_unmapped=GENES.GENE2 * 2))
    assert_is_the_cohort(read("clinical.csv genes.tsv"))
    pedigree = {"FID": range(160), "IID": SHUFFLED.index, "PAT": 0, "MAT": 0, "SEX": [1, 2] * 80}
    table = pd.DataFrame(pedigree, SHUFFLED.index).assign(PHENOTYPE=[1, 2, 2, -9] * 40)
    table.join(SHUFFLED).to_csv("a.raw", sep=" ", index=False)
    assert_is_the_cohort(read("clinical.csv a.raw"))
    assert_is_the_cohort(read("clinical.csv snp=a.raw"), [f"snp:{name}" for name in GENES])


@pytest.mark.parametrize(("rule", "factor"), [("mean", 2), ("sum", 4), ("drop", None)])
def test_a_rule_for_repeated_symbols(rule, factor):
    files = save(genes=pd.concat([GENES, 3 * GENES[["GENE2"]]], axis=1))
    with pytest.raises(InputError, match=r"'GENE2'.*--repeated-features"):
        read(files)
    X = read(files, f"{COX} --repeated-features {rule}").cohort.X
    if factor:
        np.testing.assert_allclose(X["GENE2"], factor * GENES["GENE2"])
    assert X.shape[1] == 23 - (factor is None)


def test_repeated_rows_may_differ_only_in_what_is_not_used():
    table = CLINICAL.join(GENES)
    pd.concat([table, table[:5].assign(y=0, stage=np.nan)]).to_csv("a")
    assert_is_the_cohort(read("a", f"{COX} --exclude y"))
    with pytest.raises(InputError, match=r"more than once.*different values of 'y'"):
        read("a")


@settings(max_examples=25)
@given(st.integers(0, 2**32 - 1), st.booleans(), st.booleans(), st.booleans())
def test_no_shuffle_changes_who_gets_which_values(seed, transposed, row_numbers, linked):
    rng = np.random.default_rng(seed)

    def shuffled(table):
        table = table.iloc[rng.permutation(len(table)), rng.permutation(table.shape[1])]
        return table.reset_index(drop=True)

    samples = [f"T{at}" for at in rng.permutation(160)] if linked else list(CLINICAL.index)
    tables = {
        "clinical": CLINICAL.drop(columns="y").reset_index(names="patient"),
        "first": GENES.iloc[:, :12].assign(sample=samples),
        "second": GENES.iloc[:, 12:].assign(sample=samples),
        "link": pd.DataFrame({"patient": CLINICAL.index, "sample": samples}),
    }
    for name, table in tables.items():
        shuffled(table).to_csv(name, index=row_numbers)
    if transposed:
        save_matrix(shuffled(tables["second"]).set_index("sample"), "second")
    found = read(" ".join(rng.permutation(list(tables)[: 3 + linked])))
    assert sorted(found.cohort.features) == sorted(GENES)
    found.cohort.features[:] = GENES
    assert_is_the_cohort(found)


def test_a_table_with_a_row_for_each_mutation_is_named():
    Path("a.maf").write_text(tabbed(["Hugo_Symbol", "Tumor_Sample_Barcode"], ["TP53", "S001"]))
    with pytest.raises(InputError, match=r"MAF.*Make a matrix"):
        read(f"{save()} a.maf")
