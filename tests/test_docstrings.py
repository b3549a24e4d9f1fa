"""The reference is made of the docstrings and the parsers, so they must be complete."""

import doctest
import inspect
import re

import pytest
from numpydoc.docscrape import NumpyDocString
from public_api import OBJECTS, methods_of, parameters_of

from sivc._cli.parser import build_parser

CLASSES = [name for name, member in OBJECTS.items() if inspect.isclass(member)]
POINTER = re.compile(r"\b(as above|see above|as for|those of) `|^(as|see) above", re.I)


def unexplained(function):
    """The parameters that have no description, or only a pointer to another."""
    sections = NumpyDocString(inspect.getdoc(function) or "")
    # A class that is only ever returned lists its fields as attributes.
    entries = sections["Parameters"] or sections["Attributes"]
    explained = {
        name.strip("* ")
        for entry in entries
        for name in entry.name.split(",")
        if len((text := " ".join(entry.desc)).split()) >= 3 and not POINTER.search(text)
    }
    names = [parameter.name for parameter in parameters_of(function)]
    # `**unsupported` exists to refuse what it is given.
    return [name for name in names if name not in explained and name != "unsupported"]


def test_a_pointer_or_a_gap_is_no_explanation():
    def function(good, pointer, bare, absent):
        """Summary.

        Parameters
        ----------
        good : int
            How many there are.
        pointer : int
            As above, more or less.
        bare : int
        """

    assert unexplained(function) == ["pointer", "bare", "absent"]


@pytest.mark.parametrize("name", OBJECTS)
def test_every_parameter_is_explained(name):
    functions = {name: OBJECTS[name], **methods_of(OBJECTS[name])}
    assert {key: gaps for key, f in functions.items() if (gaps := unexplained(f))} == {}


@pytest.mark.parametrize("name", CLASSES)
def test_every_class_has_references(name):
    assert any(NumpyDocString(inspect.getdoc(OBJECTS[name]))["References"])


@pytest.mark.usefixtures("in_tmp_path")
@pytest.mark.parametrize("name", OBJECTS)
def test_there_is_an_example_and_it_runs(name):
    runner = doctest.DocTestRunner(optionflags=doctest.NORMALIZE_WHITESPACE)
    tests = doctest.DocTestFinder().find(OBJECTS[name], name)
    assert any(test.examples for test in tests)
    for test in tests:
        runner.run(test)
    assert runner.failures == 0


def test_every_flag_is_explained():
    (commands,) = (action for action in build_parser()._actions if action.dest == "command")
    for command in commands.choices.values():
        assert [a.dest for a in command._actions if len((a.help or "").split()) < 3] == []
