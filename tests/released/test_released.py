"""What version 1.0.0 wrote still opens, and its commands still give its numbers.

Never regenerate these files. `run/` is from `sivc-study scenario=cox p=20 replicates=2`. The others
are from the files of `sivc example`, with `--index age,stage --linear sex --screen 8`.
"""

import json
import shutil
from pathlib import Path

import pandas as pd
import pytest
from command_line import SURVIVAL, read_csv, sivc_command

from sivc_study import load_run, run_study
from sivc_study._cli import main

HERE = Path(__file__).parent
# The defaults that have changed, set back as the changelog says.
AS_RELEASED = {
    "spike-slab": dict.fromkeys(("clip", "background", "noise", "curvature"), False)
    | {"extrapolate": True},
    "weighted": {"extrapolate": True},
    "unweighted": {"extrapolate": True},
}


@pytest.mark.parametrize(("name", "flags"), [("fit-cox", ("--times", 365)), ("fit-binary", ())])
def test_a_model_predicts_as_it_did(name, flags):
    found = sivc_command("predict", HERE / name / "model.json", HERE / "new_patients.csv", *flags)
    expected = read_csv(HERE / name / "predictions.csv")
    pd.testing.assert_frame_equal(found.table(), expected, rtol=1e-10)


def test_the_run_folder_opens_whole_and_is_rebuilt(tmp_path):
    folder = shutil.copytree(HERE / "run", tmp_path / "run")
    assert main(["--rebuild", str(folder)]) == 0
    run = load_run(folder)
    for path in (HERE / "run").glob("*.csv"):
        stored = pd.read_csv(path)
        assert getattr(run, path.stem)[stored.columns].shape == stored.shape
        assert (folder / path.name).read_bytes() == path.read_bytes()


def test_the_study_gives_the_same_rows_in_the_same_order(tmp_path):
    methods = ["proposed", "main", "interaction"]
    words = ("scenario=cox", "p=20", "replicates=2", f"methods=[{','.join(methods)}]", "n_jobs=1")
    run, old = run_study(*words, f"out={tmp_path}"), load_run(HERE / "run")
    for name in ("replicates", "summary", "differences", "comparison", "selection", "g_functions"):
        expected = pd.read_csv(HERE / "run" / f"{name}.csv")
        columns = expected.columns.drop("seconds", errors="ignore")
        expected, found = getattr(old, name).query("method in @methods"), getattr(run, name)
        if "metric" in columns:
            found = found[found.metric.isin(expected.metric)]
        expected, found = (table[columns].reset_index(drop=True) for table in (expected, found))
        pd.testing.assert_frame_equal(found, expected, atol=1e-3)


def test_a_comparison_gives_the_same_rows_in_the_same_order(tmp_path):
    sivc_command("example", tmp_path)
    methods = list(read_csv(HERE / "compare" / "splits.csv")["method"].unique())
    for name, parameters in AS_RELEASED.items():
        file = tmp_path / f"{name}.yaml"
        file.write_text(json.dumps({"method": name, "params": parameters}))
        methods[methods.index(name)] = str(file)
    files = tmp_path / "clinical.csv", tmp_path / "expression.tsv.gz"
    flags = ("--linear", "sex", "--screen", 8, "--splits", 3, "--methods", ",".join(methods))
    sivc_command("compare", *files, *SURVIVAL, *flags, "--jobs", 1, "--out", tmp_path / "out")
    for name in ("splits.csv", "differences.csv"):
        expected = read_csv(HERE / "compare" / name)
        found = read_csv(tmp_path / "out" / name).query("metric == 'c_index'")[expected.columns]
        found, sampled = found.reset_index(drop=True), expected["method"] == "spike-slab"
        pd.testing.assert_frame_equal(found[~sampled], expected[~sampled], atol=1e-3)
        # The sampler has other moves now, so its draws differ as those of another seed do. From
        # seed to seed the C-index has an SD of up to 0.002, and a difference of two has 0.003.
        # An interval or a share of wins from three splits magnifies that, and is left out.
        steady = expected.columns.difference(["lower", "upper", "wins"])
        found, expected = found.loc[sampled, steady], expected.loc[sampled, steady]
        pd.testing.assert_frame_equal(found, expected, atol=0.006)
