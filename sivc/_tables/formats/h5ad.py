"""AnnData's .h5ad files."""

from dataclasses import replace
from typing import IO, Any

import numpy as np

from sivc._messages import InputError, listing
from sivc._tables.cells import NumberReader, clean
from sivc._tables.formats.errors import damage_reported, optional_library
from sivc._tables.formats.typed import sheet_of_frame, spelling
from sivc._tables.sheet import Hints, Sheet, check_size

_KIND = "an HDF5 file, such as .h5ad"
_ID = "obs_id"


def read_h5ad(source: str, stream: IO[bytes], layer: str | None, hints: Hints) -> list[Sheet]:
    """The table of the samples (obs), and that of their features (X, or the named layer)."""
    h5py = optional_library("h5py", source, _KIND)
    read = optional_library("anndata.io", source, _KIND).read_elem
    with damage_reported(source, "HDF5 file"), h5py.File(stream, "r") as file:
        if not {"obs", "var"} <= set(file):
            raise InputError(f"{source} is an HDF5 file, but not AnnData. Export the table as CSV.")
        matrices = {"X": file["X"]} if "X" in file else {}
        matrices |= dict(file.get("layers", {}))
        if (layer or "X") not in matrices:
            raise InputError(
                f"{source}: there is no matrix {layer or 'X'!r}. Add one of {listing(matrices)} "
                "to the file's name, as in FILE:LAYER."
            )
        stored = matrices[layer or "X"]
        check_size(source, *stored.attrs.get("shape", getattr(stored, "shape", None)))
        samples, features = read(file["obs"]).rename_axis(None), read(file["var"])
        sheets = [_matrix(source, samples.index, features.index, read(stored), hints)]
        if len(samples.columns):
            sheet = sheet_of_frame(f"{source} (obs)", samples.rename_axis(_ID), hints)
            sheets.insert(0, replace(sheet, clinical=True))
        return sheets


def _matrix(source: str, samples: Any, features: Any, values: Any, hints: Hints) -> Sheet:
    ids = [clean(str(name)) for name in samples]
    numbers = np.full((len(ids), 1 + len(features)), np.nan)
    numbers[:, 1:] = values.toarray() if hasattr(values, "toarray") else values
    for code in NumberReader(None, hints.missing).codes:
        numbers[numbers == code] = np.nan
    is_text = np.zeros(numbers.shape, dtype=bool)
    is_text[:, 0] = True

    def column(at: int) -> list[str]:
        return [spelling(value) for value in numbers[:, at].tolist()] if at else ids

    def row(at: int) -> list[str]:
        return [ids[at], *map(spelling, numbers[at, 1:].tolist())]

    names = [_ID, *(clean(str(name)) for name in features)]
    return Sheet(source, names, numbers, is_text, column, row, range(1, len(ids) + 1))
