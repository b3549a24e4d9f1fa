"""Writing and reading model.json."""

import hashlib
import json
import os
import re
from importlib.metadata import version
from pathlib import Path
from typing import Any

import numpy as np
from sklearn.pipeline import Pipeline
from sklearn.utils.validation import check_is_fitted

from sivc._atomic import write_atomically
from sivc._messages import InputError
from sivc._storage.checks import check_model
from sivc._storage.codecs import SchemaError, field
from sivc._storage.saved import Reading, Saved
from sivc._storage.schema import ESTIMATOR, READING, STEPS

FORMAT = "sivc-model"
VERSION = 3
MAX_BYTES = 500_000_000
# What using a model can raise when its parts do not fit together.
_MISFITS = (ValueError, TypeError, LookupError, AttributeError, ArithmeticError, RecursionError)


def save(model: Any, path: str | os.PathLike[str]) -> None:
    """Save a fitted model as JSON that `load` and ``sivc predict`` read.

    The file holds no pickle and no row of the training data, and later releases will read it.

    Parameters
    ----------
    model : estimator or sklearn.pipeline.Pipeline
        One of this package's fitted estimators, alone or after steps from `sivc.preparation`.
    path : str or path
        The file to write. It is replaced in one step.

    Examples
    --------
    >>> import tempfile
    >>> import sivc
    >>> from sivc.datasets import make_cohort
    >>> X, y = make_cohort(n_features=8)
    >>> model = sivc.SIVCCox(index=["age", "stage"], linear=["male"]).fit(X, y)
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     sivc.save(model, f"{folder}/model.json")
    ...     loaded = sivc.load(f"{folder}/model.json")
    >>> bool((loaded.predict(X) == model.predict(X)).all())
    True
    """
    *steps, (_, estimator) = model.steps if isinstance(model, Pipeline) else [("model", model)]
    steps = [(name, step) for name, step in steps if step not in (None, "passthrough")]
    write_atomically(Path(path), model_text(Saved(steps, estimator, Reading())))


def load(path: str | os.PathLike[str]) -> Any:
    """Load a model that `save` or ``sivc fit`` wrote. It predicts exactly as it did when fitted.

    Parameters
    ----------
    path : str or path
        The ``model.json`` file.

    Returns
    -------
    estimator or sklearn.pipeline.Pipeline
        A pipeline if the model has preparation steps; its last step is the estimator.

    Raises
    ------
    ValueError
        If the file is damaged, is no model, or was written in a newer format.

    Examples
    --------
    >>> model = sivc.load("glioma/model.json")  # doctest: +SKIP
    >>> model[-1].summary()  # doctest: +SKIP
    """
    saved = read_model(Path(path))
    if classes := saved.reading.classes:
        # sivc fit fits to 0 and 1, and keeps the file's own labels apart.
        whole = all(re.fullmatch(r"0|-?[1-9]\d{0,8}", label) for label in classes)
        for stage in (saved.estimator, getattr(saved.estimator, "unweighted_", saved.estimator)):
            stage.classes_ = np.array(classes, dtype=int if whole else str)
    if not saved.steps:
        return saved.estimator
    taken = [name for name, _ in saved.steps]
    return Pipeline([*saved.steps, ("model" + "s" * ("model" in taken), saved.estimator)])


def model_text(saved: Saved) -> str:
    """The file's text: one line for each of its members."""
    for part in saved.parts:
        check_is_fitted(part)
    document = {
        "format": FORMAT,
        "version": VERSION,
        "written_by": f"sivc {version('sivc')}",
        "reading": READING.dump(saved.reading),
        "steps": STEPS.dump(saved.steps),
        "estimator": ESTIMATOR.dump(saved.estimator),
    }
    document["checksum"] = checksum(document)
    members = (f"{json.dumps(key)}: {json.dumps(value)}" for key, value in document.items())
    return "{\n" + ",\n".join(members) + "\n}\n"


def checksum(document: dict[str, Any]) -> str:
    """A digest of the content, whatever its spacing and its order of keys."""
    content = {key: value for key, value in document.items() if key != "checksum"}
    text = json.dumps(content, sort_keys=True, separators=(",", ":"))
    return hashlib.sha256(text.encode()).hexdigest()


def read_model(path: Path) -> Saved:
    """Read and check a model file."""
    if path.stat().st_size > MAX_BYTES:
        raise InputError(f"{path} is too large to be a model. Name the model.json of a fit.")
    remedy = "Use an intact copy, or fit the model again."
    try:
        document = json.loads(path.read_bytes())
    except (ValueError, RecursionError):
        raise InputError(f"{path} is not a model file, or is cut short. {remedy}") from None
    if not isinstance(document, dict) or document.get("format") != FORMAT:
        raise InputError(f"{path} is not a sivc model. Name the model.json that a fit wrote.")
    found = document.get("version")
    if isinstance(found, int) and found > VERSION:
        raise InputError(
            f"{path} has format version {found}, which is newer than this sivc reads ({VERSION}). "
            "Upgrade sivc."
        )
    try:
        if found not in range(1, VERSION + 1):
            raise SchemaError("its version is not known")
        if document.get("checksum") != checksum(document):
            raise SchemaError("its content does not match its checksum")
        saved = Saved(
            field(document, "steps", STEPS, "model"),
            field(document, "estimator", ESTIMATOR, "model"),
            field(document, "reading", READING, "model"),
        )
        check_model(saved)
    except _MISFITS as error:
        raise InputError(f"{path} is damaged: {str(error).rstrip('.')}. {remedy}") from error
    return saved
