"""From the command line and YAML files to a plan."""

from pathlib import Path

import numpy as np
import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st
from study_support import SMALL, TOY

from sivc_study import Simulation, StudyError, paper_starts, run_study
from sivc_study._cli import main
from sivc_study._config.compose import compose_request
from sivc_study._config.files import choices
from sivc_study._config.overrides import parse_overrides
from sivc_study._config.plan import make_plan

pytestmark = pytest.mark.usefixtures("in_process")


def plan(*words):
    return make_plan(compose_request(words))


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("p=5", "use p=20 or more"),
        ("hydra.run.dir=x", "Use out=FOLDER"),
        ("~data.signal", "give data.signal the value"),
        ("n=abc", "n must be a whole number"),
        ("n=2.5", "n must be a whole number"),
        ("n=3", "use 20 or more"),
        ("first_replicate=0", "use 1 or more"),
        ("n_jobs=0", "n_jobs=0"),
        ("scenario=coxx", "Did you mean cox?"),
        ("scenario=nowhere.yaml", "no scenario file"),
        ("scenario=real_matrix", "add data.matrix="),
        ("study=papr", "Did you mean paper?"),
        ("replicate=3", "Did you mean replicates?"),
        ("data.signl=3", "Did you mean signal?"),
        ("data.censoring=0.3", "needs the outcome cox"),
        ("fit.knot=5", "Did you mean knots?"),
        ("methods=[laso]", "Did you mean lasso?"),
        ("methods=[]", "methods is empty"),
        ("methods=[main,main]", "Two methods"),
        ("methods=main,proposed", "'methods=[main,proposed]'"),
        ("methods=[{knots:5}]", "needs a method"),
        ("methods=[{method:main,knots:5}]", "Unknown parameter"),
        ("scenario=aft methods=[main]", "no estimator for the outcome aft"),
        ("p=20,50", "add -m"),
        ("-m p=20,20", "twice"),
        ("-m replicates=1,2", "cannot be swept"),
        ("cox", "key=value"),
        ("data.beta=[1,", "Cannot read"),
        ("parallel=mpi", "Choose from: dask, local, slurm"),
        ("parallel.address=tcp://127.0.0.1:1", "needs parallel=dask"),
        ("--rebuild nowhere", "no finished run"),
    ],
)
def test_a_wrong_request_gets_one_line_with_the_remedy(words, message, capsys):
    assert main(words.split()) == 2
    (line,) = capsys.readouterr().err.splitlines()
    assert message in line
    assert not list(Path().iterdir())


@pytest.mark.parametrize(
    ("word", "content", "message"),
    [
        ("study=x.yaml", "n: [", "not a YAML file"),
        ("study=x.yaml", "- 1", "not a list"),
        ("study=x.yaml", "n: many", "x.yaml"),
        ("study=x.yaml", "replicas: 3", "Did you mean replicates"),
        ("study=x.yaml", "sweep: {p: 20}", "list of values"),
        ("scenario=x.yaml", "generator: absent.draw", "cannot be imported"),
        ("scenario=x.yaml", "generator: string.Formatter", "Scenario x"),
        ("methods=[x.yaml]", "label: X", "needs a line"),
        ("methods=[x.yaml]", "estimator: fractions.Fraction", "no fit method"),
        ("methods=[x.yaml]", "estimator: sivc.SIVCCox\nparam: {}", "Did you mean params"),
    ],
)
def test_a_wrong_file_is_named(word, content, message):
    Path("x.yaml").write_text(content)
    with pytest.raises(StudyError, match=message):
        plan(word)


@settings(derandomize=True, max_examples=150, deadline=None, database=None)
@given(
    st.sampled_from(["p", "methods", "out", "scenario"]),
    st.text("ab1.,:[]{}()'\"=$é -", max_size=8),
)
def test_any_word_is_read_or_refused(key, text):
    try:
        values = parse_overrides([f"{key}={text}"])[key]
    except StudyError:
        return
    assert isinstance(values, list)


def test_every_study_and_scenario_that_ships_makes_a_plan():
    used = {
        c.columns["scenario"] for name in choices("study") for c in plan(f"study={name}").settings
    }
    assert set(choices("scenario")) - used == {"real_matrix", "real"} | {
        name for name in choices("scenario") if name.startswith("planted")
    }


def test_the_papers_study():
    made = plan("study=paper")
    assert made.folder == Path("results/paper")
    assert made.replicates == range(1, 101)
    assert [tuple(cell.columns.values()) for cell in made.settings] == [
        (scenario, p) for scenario in ("gaussian", "cox") for p in (20, 50, 100)
    ]
    assert all(cell.is_papers for cell in made.settings)
    model = made.settings[-1].methods[0].recipe.build(Simulation("cox")(50, 20, 1), seed=1)
    assert (type(model).__name__, model.standardize, model.search) == ("SIVCCox", False, "fast")
    np.testing.assert_array_equal(model.starts, paper_starts())


@pytest.mark.parametrize("word", ["n=400", "data.signal=2", "validation_n=100", "scenario=even"])
def test_other_data_are_not_the_papers(word):
    assert not plan(word).settings[0].is_papers


def test_the_command_line_overrides_the_study_and_the_study_its_scenario():
    folder = Path("études (1)")
    folder.mkdir()
    (folder / "mine.yaml").write_text("defaults: [cox]\nn: 70\np: 30\ndata: {signal: 2}")
    study = "scenario: mine.yaml\np: 40\nsweep: {data.censoring: [0.1, 0.2]}"
    (folder / "study.yaml").write_text(study, "utf-16")
    cells = plan(f"study={folder}/study.yaml", "data.signal=3").settings
    assert [(c.options.n, c.options.p, c.options.data) for c in cells] == [
        (70, 40, {"outcome": "cox", "signal": 3, "censoring": share}) for share in (0.1, 0.2)
    ]
    assert len(plan(f"study={folder}/study.yaml", "data.censoring=0.5").settings) == 1


def test_a_variant_overrides_fit_which_reaches_the_methods_that_have_the_parameter():
    methods = (
        "methods=[proposed,{method:proposed,knots:7,name:wiggly},{method:main,adaptive:false}]"
    )
    plain, wiggly, lasso = plan(methods, "fit.knots=5", "fit.criterion=aic").settings[0].methods
    assert [m.recipe.params.get("knots") for m in (plain, wiggly, lasso)] == [5, 7, None]
    assert {m.recipe.params["criterion"] for m in (plain, wiggly, lasso)} == {"aic"}
    assert (wiggly.name, lasso.name, lasso.stages) == ("wiggly", "main adaptive=false", (False,))


def test_a_method_that_a_sweep_does_not_reach_is_fitted_once():
    words = (f"methods=[{TOY},{{method:{TOY},threshold:0.5}}]", "fit.threshold=0.1,0.2")
    run = run_study(*SMALL, *words, "replicates=2", "data.beta=[1,0],[1,1]")
    assert run.config["run"]["computed"] == 2 * 2 * 3
    assert list(run.summary.columns[-2:]) == ["fit.threshold", "data.beta"]
    assert set(run.summary["data.beta"]) == {"[1,0]", "[1,1]"}
    assert len(run.replicates) == 2 * 2 * 4


def test_the_default_folder_follows_the_settings_but_not_their_amount():
    folder = plan("scenario=cox", "p=100").folder
    assert folder == Path("results/runs/cox_n-500_p-100")
    assert plan("replicates=3", "methods=[main]", "n_jobs=1", "scenario=cox").folder == folder
    assert plan("scenario=cox", "data.censoring=0.5").folder.name == f"{folder.name}_censoring-0.5"


def test_an_ignored_role_is_hidden_from_the_estimator():
    data = Simulation("cox", strata=2, entry=1, weights=True)(50, 20, 1)
    words = ("scenario=cohort", "methods=[proposed,{method:proposed,entry:null}]")
    whole, part = plan(*words).settings[0].methods
    assert (whole.ignores, part.ignores) == ([], ["entry"])
    assert set(data.X) - set(part.recipe.columns(data)) == {"entry"}
    assert whole.recipe.build(data, 1).entry == "entry"


def test_the_resolved_settings_can_be_seen_without_a_run(capsys):
    assert main(["-m", "scenario=cox", "p=20,50", "--cfg", "job"]) == 0
    shown = list(yaml.safe_load_all(capsys.readouterr().out))
    assert [(each["p"], each["data"]) for each in shown] == [
        (p, {"outcome": "cox"}) for p in (20, 50)
    ]
    assert not Path(shown[0]["out"]).exists()
