"""Whose sample each one is."""

from collections.abc import Sequence

from sivc._messages import InputError, listing, quoted, repeated, suggestion
from sivc._tables.barcodes import barcode_depth, patient_key
from sivc._tables.cells import is_gap
from sivc._tables.joined import Joined, Part
from sivc._tables.keys import PATIENT_NAME
from sivc._tables.ledger import Ledger


def patients_of(joined: Joined, column: str | None = None) -> list[str]:
    """Each sample's patient, or its own id where the files do not say.

    The first of these tells: the `column` that the user named, a TCGA barcode, a column with a
    name such as patient_id, or a row that several samples share.
    """
    if column is not None:
        return _by_column(joined, column)
    if barcode_depth(joined.ids):
        return [patient_key(name) for name in joined.ids]
    found: dict[int, str] = {}
    for part in joined.parts:
        # Stacked cohorts may each have a patient 1.
        stacked = sum(other.kind == part.kind for other in joined.parts) > 1
        suffix = f" of {part.table.source}" if stacked else ""
        found = {at: name + suffix for at, name in _patients_in(part, joined).items()} | found
    return [found.get(at, name) for at, name in enumerate(joined.ids)]


def warn_of_several_samples(patients: Sequence[str], ledger: Ledger) -> None:
    if several := repeated(patients):
        ledger.warn(
            f"Some patients have several samples: {listing(several)}. A fit counts them as "
            "independent, which overstates its evidence. A comparison keeps them together."
        )


def _by_column(joined: Joined, column: str) -> list[str]:
    found: dict[int, str] = {}
    for part in joined.parts:
        for at, name in enumerate(part.table.names):
            if name.casefold() == column.casefold():
                found = _by_sample(part, part.table.text(at), joined) | found
    if not found:
        raise InputError(
            f"There is no column {quoted(column)} of patients in {joined.files}. "
            + suggestion(column, joined.names)
        )
    return [found.get(at, name) for at, name in enumerate(joined.ids)]


def _patients_in(part: Part, joined: Joined) -> dict[int, str]:
    table = part.table
    for at, name in enumerate(table.names):
        if PATIENT_NAME.fullmatch(name):
            found = _by_sample(part, table.text(at), joined)
            # A column "patient" of yes and no names nobody.
            if len(set(found.values())) > max(2, len(found) / 20) or at == table.id_column:
                return found
    rows = part.rows[part.rows >= 0].tolist()
    return _by_sample(part, table.ids, joined) if table.ids and len(set(rows)) < len(rows) else {}


def _by_sample(part: Part, cells: list[str], joined: Joined) -> dict[int, str]:
    own = {at: cells[row] for at, row in enumerate(part.rows.tolist()) if row >= 0}
    return {at: cell for at, cell in own.items() if not is_gap(cell, joined.missing)}
