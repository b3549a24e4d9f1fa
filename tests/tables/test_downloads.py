"""Files as GEO, cBioPortal, the GDC and genotyping programs give them."""

import gzip
import re
import shutil
from pathlib import Path

import numpy as np
import pytest
from cohort_files import CLINICAL, COX, GENES, assert_is_the_cohort, read, save, save_matrix, tabbed

from sivc._messages import InputError

pytestmark = pytest.mark.usefixtures("in_tmp_path")
ACCESSIONS = [f"GSM{900001 + at}" for at in range(160)]
BARCODES = [f"TCGA-AB-{1000 + at}" for at in range(160)]


def series_matrix(genes=GENES, one_cell=False):
    def quoted(label, values):
        return [label, *(f'"{value}"' for value in values)]

    traits = [[f"{key}: {value}" for key, value in row.items()] for _, row in CLINICAL.iterrows()]
    # Where a sample lacks a characteristic, its later ones move up.
    traits = [
        [*own, ""] if at % 9 == 0 else ["tissue: tumour", *own] for at, own in enumerate(traits)
    ]
    traits = [["; ".join(filter(None, own))] for own in traits] if one_cell else traits
    return tabbed(
        ["!Series_title", '"A "simulated" series, of 5" disks"'],
        [],
        quoted("!Sample_title", CLINICAL.index),
        quoted("!Sample_geo_accession", ACCESSIONS),
        *(quoted("!Sample_characteristics_ch1", row) for row in zip(*traits, strict=True)),
        ["!series_matrix_table_begin"],
        quoted('"ID_REF"', ACCESSIONS),
        *([f'"{name}"', *values] for name, values in genes.items()),
        ["!series_matrix_table_end"],
    )


@pytest.mark.parametrize("one_cell", [False, True])
def test_a_series_matrix(one_cell):
    Path("series.gz").write_bytes(gzip.compress(series_matrix(one_cell=one_cell).encode()))
    found = read("series.gz")
    assert_is_the_cohort(found)
    assert list(found.cohort.X.index) == ACCESSIONS


def test_tags_in_any_case_and_values_with_a_unit():
    text = re.sub(r'"age: (\d+)"', r'"age: \1 years"', series_matrix())
    Path("series").write_text(text.replace('"stage: ', '"Stage: ', 9).replace("dead: ", "dead = "))
    assert_is_the_cohort(read("series"))
    Path("series").write_text(text.replace(" years", " months", 1))
    with pytest.raises(InputError, match="'age' holds text"):
        read("series")


@pytest.mark.parametrize("one_cell", [False, True])
@pytest.mark.parametrize("prefix", ["Clinical info: ", "patient: at entry: "])
def test_tags_within_a_tag(prefix, one_cell):
    text = re.sub(r"\b(age|stage|days|dead):", rf"{prefix}\1:", series_matrix(one_cell=one_cell))
    Path("series").write_text(text.replace("tissue: tumour", "treatment: sex: none"))
    assert_is_the_cohort(found := read("series"))
    assert set(found.cohort.X["sex"]) == {"female", "male"}


def test_a_series_without_a_table_joins_its_counts_by_title():
    save()
    Path("series").write_text(series_matrix(GENES[[]]))
    assert_is_the_cohort(read("series genes.tsv"))


def test_a_series_matrix_that_was_cut_short_is_refused():
    Path("series").write_text(series_matrix().partition('"GENE9"')[0])
    with pytest.raises(InputError, match="cut short"):
        read("series")


STUDY = "--time OS_MONTHS --event OS_STATUS --index AGE,STAGE"


def study(patients, samples, meta=True, matrices=("mrna",)):
    def clinical(names, rows):
        types = ["#STRING", *["NUMBER"] * (len(names) - 1)]
        about = [["#Patient", *names[1:]]] * 2 + [types, ["#1", *[1] * (len(names) - 1)]]
        return tabbed(*about, names, *rows)

    status = np.where(CLINICAL.dead, "1:DECEASED", "0:LIVING")
    columns = patients, CLINICAL.age, CLINICAL.stage, CLINICAL.days, status
    header = ["Hugo_Symbol", "Entrez_Gene_Id", *samples]
    matrix = tabbed(header, *([name, at + 1, *GENES[name]] for at, name in enumerate(GENES)))
    about_samples = zip(patients, samples, GENES.GENE1, GENES.GENE2, GENES.GENE3, strict=True)
    files = {
        "clinical_patient": (
            "PATIENT_ATTRIBUTES",
            clinical(
                ["PATIENT_ID", "AGE", "STAGE", "OS_MONTHS", "OS_STATUS"], zip(*columns, strict=True)
            ),
        ),
        "clinical_sample": (
            "SAMPLE_ATTRIBUTES",
            clinical(["PATIENT_ID", "SAMPLE_ID", "TMB", "PURITY", "PLOIDY"], about_samples),
        ),
        "mutations": ("MAF", tabbed(["Hugo_Symbol", "Tumor_Sample_Barcode"], ["TP53", samples[0]])),
        **dict.fromkeys(matrices, ("CONTINUOUS", matrix)),
    }
    Path("study/case_lists").mkdir(parents=True)
    Path("study/LICENSE").write_text("Simulated.")
    for name, (kind, text) in files.items():
        Path(f"study/data_{name}.txt").write_text(text)
        if meta:
            about = f"datatype: {kind}\ndata_filename: data_{name}.txt\n"
            Path(f"study/meta_{name}.txt").write_text(about)


@pytest.mark.parametrize("meta", [True, False])
@pytest.mark.parametrize("tcga", [True, False])
def test_a_study_as_files_a_folder_or_an_archive(meta, tcga):
    patients = BARCODES if tcga else [f"P-{at:07}" for at in range(160)]
    study(patients, [f"{name}-01" if tcga else f"T{name[::-1]}" for name in patients], meta)
    loose = " ".join(
        f"study/data_{name}.txt" for name in ("mrna", "clinical_sample", "clinical_patient")
    )
    archives = [shutil.make_archive("a", kind, ".", "study") for kind in ("gztar", "zip")]
    for files in (loose, "study", *archives):
        assert_is_the_cohort(read(files, STUDY))


def test_a_studys_patients_and_samples_may_both_be_numbered_from_one():
    study(range(1, 161), np.random.default_rng(0).permutation(160) + 1)
    assert_is_the_cohort(read("study", STUDY))


def test_genes_whose_symbol_is_na_take_their_entrez_ids():
    study(BARCODES, [f"{name}-01" for name in BARCODES])
    matrix = Path("study/data_mrna.txt")
    matrix.write_text(re.sub(r"GENE[12]\b", "NA", matrix.read_text()))
    assert_is_the_cohort(read("study", STUDY), ["1", "2", *GENES.columns[2:]], quiet=False)


def test_of_a_studys_several_matrices_the_user_chooses():
    study(BARCODES, [f"{name}-01" for name in BARCODES], matrices=("mrna", "cna"))
    shutil.make_archive("a", "gztar", ".", "study")
    with pytest.raises(InputError, match=r"several matrices.*a\.tar\.gz:data_cna\.txt"):
        read("a.tar.gz", STUDY)
    with pytest.raises(InputError, match=r"no file 'rna'.*data_mrna"):
        read("a.tar.gz:rna", STUDY)
    both = "a.tar.gz:data_mrna.txt cna=a.tar.gz:data_cna.txt"
    assert read(both, STUDY).cohort.features == [*GENES, *(f"cna:{name}" for name in GENES)]
    assert_is_the_cohort(read(both, f"{STUDY} --features data_mrna.txt"))


GDC = "--event vital_status --index age_at_index,ajcc_pathologic_stage"
TIMES = ["days_to_death", "days_to_last_follow_up"]


def gdc(prefixed=False):
    """Two treatments for each case; in the newer layout also an earlier cancer for some."""
    header = ["case_id", "case_submitter_id", "age_at_index", "vital_status", *TIMES]
    header += ["ajcc_pathologic_stage", "diagnosis_is_primary_disease", "treatment_id"]
    if prefixed:
        tables = ["cases"] * 2 + ["demographic"] * 3 + ["diagnoses"] * 3 + ["treatments"]
        header = [
            f"{table}.{name}".replace("case_sub", "sub")
            for table, name in zip(tables, header, strict=True)
        ]
    rows = []
    for at, own in enumerate(CLINICAL.itertuples()):
        fate = ["Dead", own.days, own.days // 2] if own.dead else ["Alive", "'--", own.days]
        case = [f"9f{at:x}-e1", BARCODES[at], own.age, *fate]
        if prefixed and at % 7 == 0:
            rows.append([*case[:-1], "'--", "Stage X", "false", f"{at}c"])
        rows += [[*case, f"Stage {own.stage}", "true", f"{at}{end}"] for end in "ab"]
    Path("gdc").mkdir()
    Path("gdc/clinical.tsv").write_text(tabbed(header, *rows))
    Path("gdc/exposure.tsv").write_text(tabbed(header[:2], *(row[:2] for row in rows)))
    save_matrix(GENES.set_axis([f"{name}-01A-11R-A000-07" for name in BARCODES]), "genes.tsv")


@pytest.mark.parametrize("prefixed", [False, True])
@pytest.mark.parametrize("times", [TIMES, TIMES[::-1]])
def test_the_gdcs_clinical_table(prefixed, times):
    gdc(prefixed)
    for clinical in ("gdc/clinical.tsv", shutil.make_archive("a", "gztar", "gdc")):
        found = read(f"{clinical} genes.tsv", f"{GDC} --time {','.join(times)}")
        assert_is_the_cohort(found)
        assert "Stage X" not in set(found.cohort.X["ajcc_pathologic_stage"])


def test_the_last_contact_may_be_among_the_visits_of_the_follow_up_table():
    gdc(prefixed=True)
    header = ["cases.case_id", "cases.submitter_id", "follow_ups.days_to_follow_up"]
    visits = [
        [f"9f{at:x}-e1", BARCODES[at], day, f"{at}-{visit}"]
        for at, own in enumerate(CLINICAL.itertuples())
        for visit, day in enumerate([own.days // 3, "'--", own.days - own.dead, 0])
        if at % 2 or not own.dead
    ]
    Path("gdc/follow_up.tsv").write_text(tabbed([*header, "follow_ups.follow_up_id"], *visits))
    flags = f"{GDC} --time days_to_death,days_to_follow_up"
    assert_is_the_cohort(read("gdc/clinical.tsv gdc/follow_up.tsv genes.tsv", flags))


def test_the_day_of_death_alone_would_drop_all_the_living():
    gdc()
    with pytest.raises(InputError, match=f"samples without an event.*--time {','.join(TIMES)}"):
        read("gdc/clinical.tsv genes.tsv", f"{GDC} --time days_to_death")


def test_a_vcf_gives_counts_of_alternative_alleles():
    save()
    calls = ["0/0:30", "0|1:12", "1/1:9", "1/2:7", "0/0:4"] * 31 + [
        "./.:0",
        "1:5",
        "0:5",
        ".",
        "0/1",
    ]
    header = ["#CHROM", "POS", "ID", "REF", "ALT", "QUAL", "FILTER", "INFO", "FORMAT", *GENES.index]
    rows = (
        [1, 100, name, "A", "G,T", ".", "PASS", "DP=9", "GT:DP", *calls] for name in ("rs1", ".")
    )
    Path("a").write_text(
        "##fileformat=VCFv4.2\n" + "##contig=<ID=1>\n" * 400 + tabbed(header, *rows)
    )
    cohort = read("clinical.csv a").cohort
    assert cohort.features == ["rs1", "1:100:A:G,T"]
    assert cohort.X["rs1"].tolist() == [0, 1, 2, 2, 0] * 31 + [1, 0, 1]


def test_a_gct_file_holds_its_samples_clinical_values():
    about = ([name, "na", *values] for name, values in CLINICAL.items())
    rows = ([name, "a gene", *values] for name, values in GENES.items())
    sizes, header = [20, 160, 1, 6], ["id", "description", *GENES.index]
    Path("a.gct").write_text(tabbed(["#1.3"], sizes, header, *about, *rows))
    assert_is_the_cohort(read("a.gct", COX))
