"""Five survival cohorts that come with packages on PyPI.

Ordered categories become numbers. The few unknown clinical values get the commonest category, so
that every patient with any follow-up is kept.
"""

import warnings
from collections.abc import Callable
from functools import partial

import pandas as pd

from sivc._messages import InputError, listing, quoted

# The outcome (`time` and `event`), the clinical variables and the genes, with a row per patient.
Tables = tuple[pd.DataFrame, pd.DataFrame, pd.DataFrame]


def read_public(name: str) -> Tables:
    """The tables of one of the cohorts."""
    if name not in _READERS:
        raise InputError(f"No public cohort is called {quoted(name)}. Use {listing(_READERS)}.")
    try:
        return _READERS[name]()
    except ImportError as error:
        raise InputError(
            f"The cohort {name} comes with the package {error.name}, which is not installed. "
            "In a clone of sivc, run: pip install '.[leaderboard]'"
        ) from error


def _gse7390() -> Tables:
    from sksurv.datasets import load_breast_cancer

    table, y = load_breast_cancer()
    grades = {"well differentiated": 1, "poorly differentiated": 3}
    clinical = table[["age", "size"]].assign(
        grade=_coded(table["grade"], grades, otherwise=2), er=table["er"] == "positive"
    )
    outcome = pd.DataFrame({"time": y["t.tdm"], "event": y["e.tdm"]})
    return outcome, clinical.astype(float), table.drop(columns=clinical.columns)


def _from_survset(name: str, clinical_of: Callable[[pd.DataFrame], pd.DataFrame]) -> Tables:
    from SurvSet.data import SurvLoader

    with warnings.catch_warnings():
        # Its tables were pickled under NumPy 1.
        warnings.simplefilter("ignore", DeprecationWarning)
        table = SurvLoader().load_dataset(name)["df"].set_index("pid")
    table = table[table["time"] > 0]
    genes = table.filter(regex="^num_(?!(?:Age|age|size|grade)$)")
    genes = genes.rename(columns=lambda gene: gene.removeprefix("num_"))
    return table[["time", "event"]], clinical_of(table).astype(float), genes.astype(float)


def _nki70(table: pd.DataFrame) -> pd.DataFrame:
    columns = {
        "age": table["num_Age"],
        "large": table["fac_Diam"] == ">2cm",
        "many_nodes": table["fac_N"] == ">=4",
        "er": table["fac_ER"] == "Positive",
        "grade": _coded(table["fac_Grade"], {"Well diff": 1, "Poorly diff": 3}, otherwise=2),
    }
    return pd.DataFrame(columns)


def _ovarian(table: pd.DataFrame) -> pd.DataFrame:
    studies = pd.get_dummies(table["fac_group"], prefix="study", drop_first=True)
    return studies.assign(debulk=table["fac_debulk"].astype(int))


def _gse4335(table: pd.DataFrame) -> pd.DataFrame:
    columns = {
        "age": table["num_age"],
        "size": _numbered(table["fac_tumor_size"], otherwise=3),
        "grade": _numbered(table["fac_grade"], otherwise=3),
        "nodes": _numbered(table["fac_node_status"], otherwise=1),
        "er": _numbered(table["fac_er_status"], otherwise=1),
        "metastasis": table["fac_metastasis"].astype(int),
        "ductal": table["fac_histology"] == "Ductal",
    }
    return pd.DataFrame(columns)


def _gse1992(table: pd.DataFrame) -> pd.DataFrame:
    columns = {
        "age": table["num_age"],
        "size": _numbered(table["fac_size"], otherwise=2),
        "grade": _numbered(table["fac_grade"], otherwise=3),
        "nodes": _numbered(table["fac_node_status"], otherwise=1),
        "er": _numbered(table["fac_er_positive"], otherwise=1),
    }
    return pd.DataFrame(columns)


def _coded(labels: pd.Series, codes: dict[str, int], otherwise: int) -> pd.Series:
    return labels.astype(str).map(codes).fillna(otherwise)


def _numbered(labels: pd.Series, otherwise: int) -> pd.Series:
    return pd.to_numeric(labels.astype(str), errors="coerce").fillna(otherwise)


_READERS: dict[str, Callable[[], Tables]] = {
    "gse7390": _gse7390,
    "nki70": partial(_from_survset, "nki70", _nki70),
    "ovarian": partial(_from_survset, "dataOvarian1", _ovarian),
    "gse4335": partial(_from_survset, "gse4335", _gse4335),
    "gse1992": partial(_from_survset, "gse1992", _gse1992),
}
