"""The catalogue is the one source of the tables, the stub, the help and the index."""

import pytest

import ucas
from catalogue import read_parts
from ucas.catalogue.lookup import load
from write_catalogue import derived_files

PARTS = read_parts().values()
NAMES = [name for part in PARTS for name in part.names]


def test_what_derives_from_it_is_up_to_date():
    stale = [path.name for path, text in derived_files().items() if path.read_text("utf-8") != text]
    assert stale == [], "run `make catalogue`"


def test_no_name_is_declared_twice():
    assert len({name.name for name in NAMES}) == len(NAMES)


def test_python_sees_the_names_that_it_declares():
    declared = {name.name for name in NAMES if name.python == "yes"}
    assert declared <= set(ucas.__all__)
    classes = {name for part in PARTS for name in part.classes()}
    assert {name.name for name in NAMES if name.python != "yes"} & set(ucas.__all__) <= classes
    assert len(set(ucas.__all__)) == len(ucas.__all__)


def test_every_hook_exists():
    for hook in (hook for part in PARTS for hook in part.hooks):
        assert callable(load(hook.module, hook.function, hook.heads))


@pytest.mark.parametrize("name", NAMES, ids=lambda name: name.name)
def test_its_example_uses_it_and_has_an_answer(name):
    answer = ucas.evaluate(name.example)
    assert answer is not None and name.name in name.example + str(answer)
