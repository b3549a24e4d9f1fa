"""The command's flags and a study's `data` go by one set of rules."""

from dataclasses import fields

import pytest

from sivc._analysis.request import Procedure, Roles
from sivc._analysis.settings import ON_OR_OFF, RULES, checked
from sivc._cli.parser import build_parser
from sivc._messages import InputError


def test_every_role_and_preparation_has_a_rule():
    names = {field.name for field in (*fields(Roles), *fields(Procedure))}
    assert names - {*RULES, *ON_OR_OFF} == {"seed", "parameters"}


def test_values_equal_those_of_the_same_flags():
    given = {"index": ["age", "a,b"], "sample_types": [1, 6], "max_missing": 0, "clip": True}
    flags = ['--index=age,"a,b"', "--sample-types=1,6", "--max-missing=0", "--clip"]
    options = vars(build_parser().parse_args(["fit", "a.csv", *flags]))
    expected = given | {"sample_types": ["01", "06"]}
    assert checked(given) == {name: options[name] for name in given} == expected


@pytest.mark.parametrize(
    ("name", "value"), [("screen", 2.5), ("drop_zeros", 2), ("decimal", "dot"), ("family", "x")]
)
def test_a_bad_value_is_refused_in_the_same_words(name, value, capsys):
    with pytest.raises(InputError, match="is not") as refusal:
        checked({name: value})
    with pytest.raises(SystemExit):
        build_parser().parse_args(["fit", "a.csv", f"--{name.replace('_', '-')}={value}"])
    assert str(refusal.value) in capsys.readouterr().err
