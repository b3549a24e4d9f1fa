"""Every ```sh and ```python block of the README and the docs.

A page's blocks run in order in one empty folder. A block that starts with `# file: NAME` is that
file's content. ```console blocks need a cluster, downloads or a long time, so they are cut down:
here, in study/test_documented_commands.py and in analysis/test_tcga.py. The benchmarks do not run.
"""

import re
import shlex
from pathlib import Path

import pytest
from study_support import need

from sivc._cli import main as sivc_main
from sivc_study import _runner
from sivc_study._cli import main as study_main

ROOT = Path(__file__).parents[1]
PAGES = [*sorted(ROOT.glob("*.md")), *sorted(ROOT.glob("docs/*.md"))]
SETUP = "python3.11 scripts/in_venv.py "
# These pages tell their reader to open a report. The others' reports would only repeat the drawing.
STORIES = ("first-cohort.md", "first-method.md", "paper.md")


def blocks(page):
    return re.findall(
        r"^```(sh|python|(?:yaml|r)(?=\n# file:))\n(.*?)^```$", page.read_text("utf-8"), re.M | re.S
    )


def run_command(line):
    if line.startswith(SETUP + "pytest"):
        # That is this very run, which CI starts with the same words.
        assert f"in_venv {line.removeprefix(SETUP)}\n" in (ROOT / ".ci" / "run").read_text()
        return
    line = line.removeprefix(SETUP).replace("python run.py", "sivc-study")
    program, *words = shlex.split(line, comments=True)
    if program == "sivc-study" and not {"--rebuild", "--table"} & set(words):
        words += ["replicates=1" if "study=leaderboard" in words else "replicates=2"]
    elif words[0] in ("fit", "compare"):
        words += ["--jobs", "1"]
    assert not {"sivc": sivc_main, "sivc-study": study_main}[program](words), line


@pytest.mark.filterwarnings("ignore::sivc.ExtrapolationWarning")
@pytest.mark.parametrize(
    "page", [page for page in PAGES if blocks(page)], ids=lambda page: page.name
)
def test_blocks(page, tmp_path, monkeypatch, request):
    monkeypatch.chdir(tmp_path)
    # Starting a worker takes longer than these fits. check_wheel.sh runs the README with workers.
    monkeypatch.setattr(_runner, "run_locally", lambda fit, tasks, *_: ((t, fit(t)) for t in tasks))
    if page.name not in STORIES:
        request.getfixturevalue("no_pictures")
        monkeypatch.setattr(_runner, "_write_outputs", lambda run: None)
    namespace = {"__name__": "__main__"}
    for language, text in blocks(page):
        if name := re.match(r"# file: (\S+)", text):
            if language == "r":
                need("Rscript")
            Path(name[1]).write_text(text, encoding="utf-8")
        elif language == "python":
            exec(compile(text, page.name, "exec"), namespace)
        else:
            for line in filter(None, text.replace("\\\n", " ").splitlines()):
                run_command(line)
    if page.name in STORIES:
        for report in re.findall(r"`(\S+/report\.html)`", page.read_text("utf-8")):
            assert "<img" in Path(report).read_text("utf-8")


@pytest.mark.usefixtures("no_pictures")
def test_the_large_file_example_on_a_small_file(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    page = (ROOT / "docs" / "file-formats.md").read_text("utf-8")
    code, command = re.search(r'^python -c "(.*?)"\n(.*?)$', page, re.M | re.S).groups()
    exec(code.replace("2000, 60000", "150, 400"))
    run_command(command)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        path = page.parent / target if target else page
        assert path.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", path.read_text("utf-8"), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", h.lower()).replace(" ", "-") for h in headings]
