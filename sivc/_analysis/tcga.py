"""The two TCGA cohorts of Ng, Jiang and Wong (section 4), from UCSC Xena downloads."""

from collections.abc import Sequence
from dataclasses import replace
from fnmatch import fnmatchcase
from pathlib import Path

import numpy as np

from sivc._analysis.cohort import Cohort, build_cohort
from sivc._analysis.request import Procedure, Roles
from sivc._messages import InputError
from sivc._tables.join import read_files
from sivc._tables.joined import Joined
from sivc._tables.ledger import Ledger
from sivc._tables.sheet import Hints

AGE = "age_at_initial_pathologic_diagnosis"
PANEL = "expression_panel.tsv"
PROCEDURES = {
    "lung": Procedure(max_missing=0, drop_zeros=0.3, screen=300),
    "lgg": Procedure(max_missing=0, drop_zeros=0.3, components=7),
}
LUNG = Roles(
    outcome="pre_bronchodilator_fev1_percent",
    index=(AGE, "number_pack_years_smoked", "gender", "pathologic_T", "_primary_disease"),
)
LGG = Roles(time="OS.time", event="OS", linear=(AGE, "neoplasm_histologic_grade", "gender"))


def read_tcga(name: str, folder: Path, ledger: Ledger) -> Cohort:
    """The lung or the lower-grade glioma cohort."""
    if not folder.is_dir():
        raise InputError(f"{folder} is not a folder. Name the folder of the Xena downloads.")
    return _lung(folder, ledger) if name == "lung" else _lgg(folder, ledger)


def _lung(folder: Path, ledger: Ledger) -> Cohort:
    subtypes = ("LUAD", "LUSC")
    clinical = [_require(folder, f"*{subtype}_clinicalMatrix") for subtype in subtypes]
    expression = _expression(folder, "lung", [[f"*{s}*HiSeqV2"] for s in subtypes], ledger)
    joined = _read([*clinical, *expression], LUNG, ledger, missing=("TX",))
    recode = {"pathologic_T": lambda stage: "T1" if stage.startswith("T1") else "T2-T4"}
    return build_cohort(joined, LUNG, PROCEDURES["lung"], ledger, recode)


def _lgg(folder: Path, ledger: Ledger) -> Cohort:
    expression = _expression(folder, "lgg", [["*LGG*HiSeqV2", "HiSeqV2"]], ledger)
    files = [
        _require(folder, "*LGG_survival.txt"),
        _require(folder, "*LGG_clinicalMatrix", "*clinical_patient_lgg.txt"),
        # Some proteins bear the names of their genes.
        "protein=" + _require(folder, "RPPA_LGG", "*LGG*RPPA", "RPPA"),
        *expression,
    ]
    joined = _read(files, LGG, ledger)
    at_once = joined.numbers(["OS.time"])[:, 0] <= 0
    ledger.drop("sample", np.array(joined.ids)[at_once], "no follow-up time, as in the paper")
    roles = replace(LGG, index_pcs=expression[0])
    return build_cohort(joined.take(~at_once), roles, PROCEDURES["lgg"], ledger)


def _read(files: list[str], roles: Roles, ledger: Ledger, missing: tuple[str, ...] = ()) -> Joined:
    return read_files(files, Hints(columns=tuple(roles.named), missing=missing), ledger)


def _expression(
    folder: Path, name: str, patterns: Sequence[Sequence[str]], ledger: Ledger
) -> list[str]:
    """The full matrices where the folder has any, and otherwise the cohort's panel."""
    panel = _find(folder, f"*/{name}/{PANEL}", PANEL)
    if panel is None or any(_find(folder, *own) for own in patterns):
        return [_require(folder, *own) for own in patterns]
    ledger.warn(
        "A panel of genes stands in for the full HiSeqV2 matrices, so the paper's analysis is "
        "repeated but its gene lists and coefficients cannot be matched."
    )
    return [panel]


def _find(folder: Path, *patterns: str) -> str | None:
    """The first file, packed or not, that fits the first pattern that any file fits."""
    files = sorted(path for path in folder.rglob("*") if path.is_file())
    for pattern in patterns:
        for path in files:
            within = f"/{folder.resolve().name}/{path.relative_to(folder).as_posix()}"
            if fnmatchcase((within if "*" in pattern else path.name).removesuffix(".gz"), pattern):
                return str(path)
    return None


def _require(folder: Path, *patterns: str) -> str:
    found = _find(folder, *patterns)
    if found is None:
        raise InputError(
            f"{folder} has no file named like {' or '.join(patterns)}. "
            "Download it from the TCGA hub at xenabrowser.net."
        )
    return found
