"""The raw TCGA files load with no editing, and give the counts that their sources state."""

import gzip

import numpy as np
import pandas as pd
import pytest
from command_line import assert_refused, read_csv, sivc_command
from table_files import TCGA, needs_tcga

from sivc._analysis.cohort import read_cohort
from sivc._analysis.prepare import prepare
from sivc._analysis.request import Procedure, Roles
from sivc._analysis.samples import complete_samples
from sivc._analysis.tcga import AGE, LUNG, PROCEDURES, read_tcga
from sivc._tables.join import read_files
from sivc._tables.ledger import Ledger
from sivc._tables.sheet import Hints


@needs_tcga
def test_the_glioma_files_give_the_papers_counts():
    names = ["RPPA_LGG", "LGG_survival.txt", "nationwidechildrens.org_clinical_patient_lgg.txt"]
    roles = Roles(time="OS.time", event="OS", index=(AGE, "gender", "tumor_grade"))
    cohort = read_cohort([str(TCGA / "lgg" / name) for name in names], roles, Hints(), Ledger())
    cohort = cohort.take(np.flatnonzero(cohort.y["time"] > 0))
    assert cohort.outcome.describe(cohort.y) == (
        "423 samples, 98 events (coded '1'), 76.83 % censored, median time 630"
    )
    prepared = prepare(cohort, Procedure(), Ledger())
    assert prepared.indices == [[AGE, "gender=MALE", "tumor_grade=G3"]]
    assert prepared.X.shape == (423, 3 + 209)


@needs_tcga
def test_the_lung_files_give_the_papers_counts():
    patients, tumours = set(), 0
    for subtype in ("LUAD", "LUSC"):
        needed = [*LUNG.named, f"_GENOMIC_ID_TCGA_{subtype}_exp_HiSeqV2"]
        hints = Hints(columns=tuple(needed), sample_types=("01", "11"))
        joined = read_files([str(TCGA / f"lung/{subtype}_clinicalMatrix")], hints, Ledger())
        ids = complete_samples(joined, needed, Ledger()).ids
        patients |= {name[:12] for name in ids}
        tumours += sum(name.endswith("-01") for name in ids)
    assert (len(patients), tumours) == (353, 352)


@needs_tcga
@pytest.mark.parametrize(
    ("name", "counts", "features", "warning"),
    [
        ("lung", "324 samples", 300, "has 11 values (0.94 to 4)"),
        ("lgg", "392 samples, 86 events", 209, "cannot be matched"),
    ],
)
def test_each_analysis_is_one_command(tmp_path, name, counts, features, warning):
    flags = ("--splits", 1, "--methods", "weighted", "--protocol", "paper", "--jobs", 1)
    result = sivc_command("tcga", name, TCGA, *flags, "--out", tmp_path)
    assert result.status == 0
    assert result.out.startswith(counts)
    assert len(read_csv(tmp_path / "fit-weighted/effects.csv")) == features
    for folder in ("fit-weighted", "compare-paper"):
        report = (tmp_path / folder / "report.html").read_text()
        assert warning in report
        assert "stands in for the full HiSeqV2" in report


def xena_folder(folder):
    """Simulated files under the names and in the layouts of a Xena download."""
    rng = np.random.default_rng(0)

    def matrix(name, ids, rows):
        values = pd.DataFrame(rng.uniform(1, 9, (len(rows), len(ids))), rows, ids)
        values.iloc[0, ::2] = 0
        text = values.to_csv(sep="\t", index_label="sample")
        (folder / f"{name}.gz").write_bytes(gzip.compress(text.encode()))

    for code, cohort in enumerate(["LUAD", "LUSC", "LGG"]):
        ids = pd.Index([f"TCGA-0{code}-{at:04}-01" for at in range(20)], name="sampleID")
        columns = {name: rng.integers(30, 90, 20) for name in LUNG.named[:3]}
        clinical = pd.DataFrame(columns, ids).assign(
            gender=["MALE", "FEMALE"] * 10,
            pathologic_T=["T1a", "T1", "T3", "T2b", "TX"] * 4,
            _primary_disease=cohort,
            neoplasm_histologic_grade=["G2", "G2", "G3", "G3"] * 5,
        )
        clinical.to_csv(folder / f"TCGA.{cohort}.sampleMap_{cohort}_clinicalMatrix", sep="\t")
        matrix(f"TCGA.{cohort}.sampleMap_HiSeqV2", ids, [f"G{at}" for at in range(12)])
        matrix(f"TCGA.{cohort}.sampleMap_HiSeqV2_PANCAN", ids, ["wrong", "file"])
    matrix("TCGA.LGG.sampleMap_RPPA", ids, ["G0", "G1", "G2"])
    survival = pd.DataFrame({"OS": [0, 1] * 10, "OS.time": np.arange(20)}, ids)
    survival.to_csv(folder / "survival_LGG_survival.txt", sep="\t")


def test_full_matrices_are_used_where_the_folder_has_them(tmp_path):
    xena_folder(tmp_path)
    (tmp_path / "expression_panel.tsv").write_text("not to be read")
    ledger = Ledger()
    lung = prepare(read_tcga("lung", tmp_path, ledger), PROCEDURES["lung"], ledger)
    assert lung.X.shape == (32, 5 + 11)
    assert lung.X["pathologic_T=T2-T4"].sum() == 16
    lgg = prepare(read_tcga("lgg", tmp_path, ledger), PROCEDURES["lgg"], ledger)
    assert lgg.X.shape == (19, 3 + 2 + 7)
    assert len(dict(lgg.steps)["components"].loadings_) == 11
    assert not ledger.warnings


def test_a_missing_download_is_named(tmp_path):
    xena_folder(tmp_path)
    (tmp_path / "TCGA.LUSC.sampleMap_HiSeqV2.gz").unlink()
    assert_refused(sivc_command("tcga", "lung", tmp_path, "--out", tmp_path), "*LUSC*HiSeqV2")
