"""TCGA barcodes, which name a patient in one file and a sample or an aliquot in the next."""

import re
from collections.abc import Sequence

# R turns the hyphens of column names into points.
_BARCODE = re.compile(
    r"TCGA[-._](\w\w)[-._](\w{4})(?:[-._](\d\d)[A-Z]?(?:[-._][^\W_]+)*)?", re.IGNORECASE
)
_ALIQUOT = re.compile(r".{15}[A-Z][-._]\d\d([A-Z])(?:[-._]([^\W_]+))?")
_RNA_ANALYTES = {"T": 1, "R": 2, "H": 3}


def sample_key(name: str) -> str:
    """A barcode cut to its patient and sample type; any other id as it is."""
    match = _BARCODE.fullmatch(name)
    return "-".join(["TCGA", *filter(None, match.groups())]).upper() if match else name


def patient_key(name: str) -> str:
    """A barcode cut to its patient; any other id as it is."""
    match = _BARCODE.fullmatch(name)
    return f"TCGA-{match[1]}-{match[2]}".upper() if match else name


def barcode_end(name: str, start: int) -> int | None:
    """Where a barcode ends that begins at this place in a longer name."""
    match = _BARCODE.match(name, start)
    return match and match.end()


def sample_type(name: str) -> str | None:
    """The two digits that tell a tumour from normal tissue, if the id has them."""
    match = _BARCODE.fullmatch(name)
    return match[3] if match else None


def barcode_depth(names: Sequence[str]) -> int:
    """2 when most ids are barcodes of samples, 1 when of patients, and otherwise 0."""
    matches = [match for name in names if (match := _BARCODE.fullmatch(name))]
    if 2 * len(matches) <= len(names):
        return 0
    return 2 if 2 * sum(match[3] is not None for match in matches) > len(matches) else 1


def best_replicate(names: Sequence[str]) -> str:
    """Of the barcodes of one sample, the one that the Broad Institute's Firehose would keep.

    For RNA the analyte H goes before R, and R before T. Then the later plate wins, then native DNA
    (D), and then the barcode that sorts last. Where none names an aliquot, the first vial wins.
    """

    def merit(name: str) -> tuple[int, str, bool, str]:
        analyte, plate = aliquots[name].groups("")
        return _RNA_ANALYTES.get(analyte, 0), plate, analyte == "D", name.upper()

    aliquots = {name: match for name in names if (match := _ALIQUOT.match(name.upper()))}
    return max(aliquots, key=merit) if aliquots else min(names, key=str.upper)
