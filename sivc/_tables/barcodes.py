"""TCGA barcodes, which name a patient in one file and a sample or an aliquot in the next."""

import re
from collections.abc import Sequence

# R turns the hyphens of column names into points.
_BARCODE = re.compile(r"TCGA[-._](\w\w)[-._](\w{4})(?:[-._](\d\d)[A-Z]?(?:[-._]\w+)*)?")


def sample_key(name: str) -> str:
    """A barcode cut to its patient and sample type; any other id as it is."""
    match = _BARCODE.fullmatch(name)
    return "-".join(["TCGA", *filter(None, match.groups())]) if match else name


def patient_key(name: str) -> str:
    """A barcode cut to its patient; any other id as it is."""
    match = _BARCODE.fullmatch(name)
    return f"TCGA-{match[1]}-{match[2]}" if match else name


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
