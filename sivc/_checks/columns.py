"""Signs that a column is no feature, but an id, another endpoint or a clinical variable."""

import re
from collections.abc import Sequence

import numpy as np
import pandas as pd

from sivc._core.arrays import Vector

# Whole words only, since OS9, ID1 and AGER are genes.
_ENDPOINT_WORDS = {
    *("os", "dss", "dfi", "pfi", "dfs", "pfs", "rfs", "efs", "dmfs", "ttp", "tte", "futime"),
    *("time", "day", "days", "weeks", "months", "years", "followup", "follow", "survival", "surv"),
    *("event", "status", "fustat", "dead", "death", "died", "alive", "vital", "censor", "censored"),
    *("relapse", "recurrence", "progression", "response", "outcome", "endpoint"),
}
_CLINICAL_WORDS = {
    *("age", "sex", "gender", "male", "female", "race", "ethnicity", "stage", "grade", "bmi"),
    *("weight", "weights", "height", "smoker", "smoking", "ecog", "karnofsky", "treatment", "arm"),
    *("batch", "plate", "lane", "centre", "center", "site", "hospital", "cohort", "year", "date"),
    "zip",
}
# PLINK's columns about the sample, which stand before the genotypes in a .raw file.
PEDIGREE = frozenset({"FID", "#FID", "IID", "SID", "PAT", "MAT", "SEX", "PHENOTYPE", "PHENO1"})
# The totals that HTSeq, STAR and featureCounts write among the genes, and measures of quality.
# Affymetrix's control probes and the ERCC's spike-ins measure the assay, and not the patient.
_TALLY = re.compile(
    r"__(no_feature|ambiguous|too_low_aQual|not_aligned|alignment_not_unique)"
    r"|N_(unmapped|multimapping|noFeature|ambiguous)|Unassigned_\w+|EWEIGHT|EORDER"
    r"|AFFX-.*_[as]t|ERCC-\d{5}|RIN|(?i:total|(mapped|aligned)[ _.]reads|sentrix[ _.]position)"
    r"|(?i:lib(rary)?[ _.]?size|norm[ _.]?factors?|size[ _.]?factors?|total[ _.](counts?|reads)"
    r"|n_(genes|counts)(_by_counts)?|n(Count|Feature)_RNA|(percent|pct_counts)[_.]mt)"
    r"|(?i:(.*[ _.])?qc([ _.].*)?|means?|median|average|sum|std?[ _.]?dev|std)|SD|CV"
    r"|(?i:(% ?|n[ _.]?)?missing([ _.].*)?|norm[ _.]?scale.*)"
)
# Search engines and the makers of assays name what is no analyte in these ways.
_CONTROL = re.compile(
    r"(REV|CON)__.*|(rev|REV|contam|Cont|(?i:decoy))_.+|(POS|NEG)_[A-H](\(.*\))?|Blank[ _-]\d+"
    r"|(?i:(neg(ative)?|pos(itive)?|inc(ubation)?|det(ection)?|ext(ension)?|amp(lification)?"
    r"|hyb(ridization)?)[ _.-]?(control|ctrl).*)"
)


def other_use(name: str, outcomes: Sequence[str], mixed: bool) -> str | None:
    """What a column's name suggests that it is, if no feature.

    `outcomes` are the names of the outcome's columns. `mixed` says that the column's file holds
    clinical columns too.
    """
    if _TALLY.fullmatch(name):
        return "a total or a measure of quality"
    if _CONTROL.fullmatch(name):
        return "a decoy, a contaminant or a control"
    words = set(_words(name))
    # In a file of features alone, one such word within a longer name is no evidence.
    if not mixed and not words <= _ENDPOINT_WORDS | _CLINICAL_WORDS:
        return None
    stems = [own[0] for other in outcomes if (own := _words(other))]
    if words & _ENDPOINT_WORDS or any(len(stem) > 2 and stem in words for stem in stems):
        return "another endpoint"
    return "a clinical variable" if words & _CLINICAL_WORDS else None


def unlike_the_others(sample: pd.DataFrame, mixed: bool) -> list[str]:
    """Columns that stand out in name or, beside clinical columns, in their values."""
    stems = pd.Series([re.sub(r"\d+", "#", name) for name in sample.columns], sample.columns)
    odd = stems != stems.mode()[0]
    odd &= odd.mean() < (0.5 if mixed else 0.2)
    if not mixed:  # A long number makes an id of a feature, if of another kind than most have.
        odd &= ~sample.columns.str.contains(r"\d{3}")
    else:
        whole, spread = (sample.fillna(0) % 1 == 0).all(), sample.std()
        odd |= whole & (whole.mean() < 0.5)
        odd |= (spread > 8 * spread.median()) & (spread.quantile(0.75) < 2 * spread.median())
    return odd.index[odd].tolist()


def near_copies(features: pd.DataFrame, outcome: Vector) -> list[str]:
    """The features that are all but a linear function of the outcome."""
    centred_outcome = outcome - outcome.mean()
    copies: list[str] = []
    for start in range(0, features.shape[1], 2000):
        block = features.iloc[:, start : start + 2000]
        centred = np.nan_to_num((block - block.mean()).to_numpy())
        bound = np.linalg.norm(centred, axis=0) * np.linalg.norm(centred_outcome)
        copies += block.columns[np.abs(centred_outcome @ centred) > 0.95 * bound].tolist()
    return copies


def _words(name: str) -> list[str]:
    return re.findall(r"[^\W_]+", re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z])", " ", name).casefold())


def counts_rows(values: Vector) -> bool:
    """Whether a column numbers the rows: whole, all different, and rising or close together."""
    if len(values) < 10 or not np.isfinite(values).all() or np.any(values % 1):
        return False
    dense = np.ptp(values) < 2 * len(values)
    return bool(np.all(np.diff(values) > 0) or (dense and len(set(values)) == len(values)))
