"""examples/manuscript, from its study file to its PDF, with few replicates."""

import re
import shutil
import subprocess
from pathlib import Path

from study_support import ROOT, need

from sivc._messages import Unavailable
from sivc._rivals.r_script import RScript
from sivc_study import _runner, load_run
from sivc_study._cli import main


def test_the_study_file_gives_a_paper_of_two_pages(tmp_path, monkeypatch):
    need("Rscript")
    latex = [need("pdflatex"), "-interaction=nonstopmode", "-halt-on-error", "paper.tex"]
    try:
        RScript.read(ROOT / "sivc" / "_rivals" / "r" / "r_grpreg.R")
    except Unavailable:
        need("R's package grpreg")
    built = shutil.ignore_patterns("run", "*.aux", "*.pdf")
    monkeypatch.chdir(shutil.copytree(ROOT / "examples/manuscript", tmp_path / "ms", ignore=built))
    monkeypatch.setattr(_runner, "run_locally", lambda fit, tasks, *_: ((t, fit(t)) for t in tasks))
    quick = ["replicates=5", "until.max_replicates=5", "validation_n=500", "fit.starts=1"]
    assert main(["study=study.yaml", *quick]) == 0

    run = load_run("run")
    tails = run.summary.query("metric == 'tail_mse'")
    assert list(tails.method.unique()) == ["two_step", "Penalized", "grpreg"]
    found = run.selection.query("method == 'two_step' and truth == 'varying' and n == '500'")
    assert found.selected_varying.mean() > 0.8

    for _ in range(2):
        done = subprocess.run(latex, capture_output=True, text=True, errors="replace")
        assert done.returncode == 0, done.stdout
    log = Path("paper.log").read_text(errors="replace")
    assert "paper.pdf (2 pages" in log
    assert not re.search("Overfull|undefined", log)
