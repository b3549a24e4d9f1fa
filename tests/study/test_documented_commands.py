"""The studies in the docs' ```console blocks, which are too long to run as they stand."""

import re
import shlex
import shutil

import numpy as np
import pandas as pd
import pytest
from study_support import ROOT

from sivc_study._cli import main

COMMANDS = [
    words
    for page in sorted(ROOT.glob("docs/*.md"))
    for block in re.findall(r"^```console\n(.*?)^```$", page.read_text("utf-8"), re.M | re.S)
    for words in re.findall(r"^(?:sivc-study|python run\.py) (.*)", block, re.M)
]


def test_the_commands_are_found():
    assert len(COMMANDS) > 10


@pytest.mark.usefixtures("in_process")
@pytest.mark.parametrize("command", COMMANDS)
def test_one_small_replicate(command):
    shutil.copytree(ROOT / "examples", "examples")
    pd.DataFrame(np.random.default_rng(0).normal(size=(30, 200))).to_csv("RPPA_LGG")
    # No cluster is at hand, so those are only planned. test_workers.py starts its own.
    small = ["--cfg", "job"] if "parallel=" in command else ["replicates=1", "validation_n=200"]
    if re.search("exhaustive|study=(stress|penalties)", command):
        small += ["fit.starts=1"]  # These make many fits, and each start adds to all of them.
    assert main([*shlex.split(command), "p=20", "n=200", *small]) == 0
