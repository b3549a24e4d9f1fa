"""Programs depend on what public_surface.json lists. Add to it; never change or take away."""

import json
import re
import subprocess
import sys
from pathlib import Path

import oracle
import pytest
from public_api import OBJECTS, methods_of, parameters_of

import sivc

FROZEN = Path(__file__).with_name("public_surface.json")
SURFACE = json.loads(FROZEN.read_text())


def parameters(function):
    return " ".join(
        "*" * (p.kind == p.KEYWORD_ONLY) + str(p.replace(annotation=p.empty))
        for p in parameters_of(function)
    )


def surface():
    found = {}
    for name, member in OBJECTS.items():
        found[name] = parameters(member)
        for method, function in methods_of(member).items():
            found[f"{name}.{method}"] = parameters(function)
    for name in sivc.__all__:
        if hasattr(estimator := getattr(sivc, name), "fit"):
            kinds = {"Regressor": "gaussian", "Classifier": "binary", "Poisson": "poisson"}
            outcome = next((kind for word, kind in kinds.items() if word in name), "cox")
            model = estimator(oracle.INDEX).fit(*oracle.draw(outcome, n=300, signal=1.5))
            fitted = [key for key in dir(model) if key.endswith("_") and key[0] != "_"]
            found[f"sivc.{name}, fitted"] = " ".join(fitted)
            found[f"sivc.{name}, summary"] = " ".join(model.summary())
            found[f"sivc.{name}, path"] = " ".join(getattr(model, "path_", []))
    return found


def test_the_surface_is_the_frozen_one():
    assert surface() == SURFACE


@pytest.mark.parametrize("name", [key for key in SURFACE if key.endswith(", fitted")])
def test_an_estimator_has_just_the_attributes_that_it_documents(name):
    estimator = getattr(sivc, name.removeprefix("sivc.").removesuffix(", fitted"))
    section = estimator.__doc__.partition("\nAttributes\n")[2]
    documented = set(re.findall(r"\w+_\b", " ".join(re.findall(r"^(\S.*) : ", section, re.M))))
    from_scikit_learn = {"classes_", "feature_names_in_", "n_features_in_"}
    # Only a fit with strata has strata_.
    assert documented - {"strata_"} == set(SURFACE[name].split()) - from_scikit_learn


def test_importing_the_library_is_light():
    heavy = ["matplotlib", "hydra", "jinja2", "openpyxl"]
    code = f"import sys, sivc; print([name for name in {heavy} if name in sys.modules])"
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "[]\n"
