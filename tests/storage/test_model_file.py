"""Files of every format version open for ever, and anything else gets a clear error.

Never regenerate the samples in version_*/: they stand for the files that users have. They were
fitted to simulated patients, and each CSV holds what its model predicted for patients.csv.
"""

import json
from contextlib import suppress
from pathlib import Path

import pandas as pd
import pytest
from command_line import read_csv, sivc_command
from hypothesis import given, settings
from hypothesis import strategies as st

import sivc
from sivc._messages import InputError
from sivc._storage.model_file import VERSION, checksum, model_text, read_model

FOLDER = Path(__file__).parent / "version_1"
SAMPLES = sorted(FOLDER.parent.glob("version_*/*.json"))


def test_there_is_a_sample_of_each_layout():
    assert {json.loads(path.read_text())["version"] for path in SAMPLES} == {*range(1, VERSION + 1)}
    types = {json.loads(path.read_text())["estimator"]["type"] for path in SAMPLES}
    assert types == {
        *("SIVCCox", "SIVCAFT", "SIVCAdditiveHazards", "SIVCPoisson"),
        *("SIVCRegressor", "SpikeSlabClassifier", "SpikeSlabCox", "LassoRegressor"),
        *("SpikeSlabRegressor", "LassoCox"),
    }


@pytest.mark.parametrize("path", SAMPLES, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_a_frozen_sample_predicts_as_it_did(path):
    expected = read_csv(path.with_suffix(".csv"))
    times = ["--times", "365,1000"] if "survival_365" in expected else []
    flags = times + (["--intervals"] if expected.columns[-1].endswith("_upper") else [])
    table = sivc_command("predict", path, path.with_name("patients.csv"), *flags).table()
    pd.testing.assert_frame_equal(table, expected, rtol=1e-10)


@pytest.mark.parametrize("path", SAMPLES, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_a_frozen_sample_opens_whole(path):
    stored, again = json.loads(path.read_text()), json.loads(model_text(read_model(path)))
    for part in ("reading", "steps", "estimator"):
        assert within(again[part], stored[part]) == stored[part]


def within(new, old):
    """The new JSON without the keys that later versions have added."""
    if isinstance(old, dict):
        return {key: within(new[key], value) for key, value in old.items()}
    if isinstance(old, list) and len(old) == len(new):
        return list(map(within, new, old))
    return new


def write(folder, document, reseal=True):
    if reseal:
        document = {**document, "checksum": checksum(document)}
    (folder / "model.json").write_text(json.dumps(document, indent=1, sort_keys=True))
    return folder / "model.json"


def sample():
    return json.loads((FOLDER / "cox.json").read_text())


def test_reformatting_is_no_damage_but_one_changed_digit_is(tmp_path):
    document = sample()
    assert isinstance(sivc.load(write(tmp_path, document, reseal=False))[-1], sivc.SIVCCox)
    document["estimator"]["state"]["fit"]["coefficients"]["linear"][0] += 0.001
    with pytest.raises(ValueError, match=r"model\.json is damaged: .* checksum"):
        sivc.load(write(tmp_path, document, reseal=False))


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"version": VERSION + 1}, f"version {VERSION + 1}, which is newer .* Upgrade sivc"),
        ({"version": "1"}, "its version is not known"),
        ({"format": "other"}, "is not a sivc model"),
        ({"estimator": {"type": "os.system"}}, r"model\.estimator\.type should be one of"),
        ({"steps": [{}]}, r"model\.steps lacks 'name'"),
    ],
)
def test_a_newer_or_foreign_file_is_named(tmp_path, change, message):
    with pytest.raises(ValueError, match=message):
        sivc.load(write(tmp_path, sample() | change))


@pytest.mark.parametrize("place", [99, -1])
def test_a_column_out_of_range_is_refused(tmp_path, place):
    document = sample()
    document["estimator"]["state"]["roles"]["features"][0] = place
    with pytest.raises(ValueError, match="each role a column"):
        sivc.load(write(tmp_path, document))


@settings(max_examples=300)
@given(st.floats(0, 0.999), st.binary(max_size=3), st.booleans())
def test_any_damage_to_the_bytes_is_found_or_harmless(tmp_path, place, patch, cut):
    content = (FOLDER / "lasso.json").read_bytes()
    at = int(place * len(content))
    damaged = content[:at] + patch + (b"" if cut else content[at + 1 :])
    (tmp_path / "model.json").write_bytes(damaged)
    with suppress(InputError):
        sivc.load(tmp_path / "model.json")
        assert json.loads(damaged) == json.loads(content)


def places(node):
    """Every member of a document, and the first item of every list."""
    for key in node if isinstance(node, dict) else range(min(len(node), 1)):
        yield node, key
        if isinstance(node[key], dict | list):
            yield from places(node[key])


# A user gets a warning for an absurd coefficient's overflow, and not an exception.
@pytest.mark.filterwarnings("default:overflow:RuntimeWarning")
@settings(max_examples=300)
@given(
    path=st.sampled_from(SAMPLES),
    number=st.integers(0, 10**6),
    value=st.sampled_from(
        [..., None, True, -1, 0, 3, 10**30, 10**400, 1e300, "nan", "x", [], [[]], [0], ["x"], {}]
    ),
)
def test_any_change_under_a_valid_checksum_gives_a_result_or_our_error(
    tmp_path, path, number, value
):
    document = json.loads(path.read_text())
    found = list(places(document))
    node, key = found[number * 7919 % len(found)]
    if value is ...:
        del node[key]
    else:
        node[key] = value
    model = write(tmp_path, document)
    with suppress(InputError):
        sivc.load(model)
        assert sivc_command("predict", model, path.with_name("patients.csv")).status in (0, 2)
