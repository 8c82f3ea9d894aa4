"""A program written against a release still imports what it did."""

import pickle
import subprocess
import sys
from importlib import import_module
from pathlib import Path

import pytest

from swapreach.moved import MOVED


def listed(*files):
    names = {}
    text = "".join((Path(__file__).parent / "released" / file).read_text() for file in files)
    for line in text.splitlines():
        if line and not line.startswith("#"):
            module, _, rest = line.partition(":")
            names.setdefault(module, set()).update(rest.split())
    return names


RELEASED, GONE = listed("ebf87b5.txt", "0436eb2.txt"), listed("gone.txt")


def python(*arguments):
    return subprocess.run([sys.executable, *arguments], capture_output=True, text=True, check=True).stdout


@pytest.mark.parametrize("path", RELEASED)
def test_a_released_module_has_all_its_names_but_those_listed_as_gone(path):
    module = import_module(path)
    assert {name for name in RELEASED[path] if not hasattr(module, name)} == GONE.get(path, set())


@pytest.mark.parametrize(("old", "new"), MOVED.items())
def test_both_paths_give_one_module(old, new):
    assert old in RELEASED
    assert import_module(old) is import_module(new)
    assert import_module(old).__spec__.name == new


def test_every_way_to_import_works_in_a_fresh_interpreter():
    program = """
import sys, swapreach
assert "swapreach.formats.text.dimacs" not in sys.modules
assert swapreach.formats.files.label("-") == "standard input"
assert not hasattr(swapreach.formats, "nothing")
assert swapreach.solvers.row.Row and swapreach.views.reasons.reason
from swapreach.views.goals import rounds
import swapreach.formats.dimacs
from swapreach.formats import dimacs, ties
print(swapreach.formats.dimacs is dimacs, ties.__name__)
"""
    assert python("-c", program) == "True swapreach.formats.common.ties\n"


def test_every_old_path_of_the_library_is_an_attribute_of_its_package():
    program = """
import functools, swapreach, swapreach.cli.main
from swapreach.moved import MOVED
assert swapreach.views.goals.rounds.rounds_of and swapreach.api.targets.TargetReachable
assert swapreach.solvers.sat.stages.solve and swapreach.formats.common.options.check_fit
import swapreach.formats.readers, swapreach.formats.networks.rows.grid, swapreach.solvers.plan.planning
for old in MOVED:
    if old.startswith("swapreach."):
        assert functools.reduce(getattr, old.split(".")[1:], swapreach).__name__ == MOVED[old]
print(hasattr(swapreach.api, "nothing"))
"""
    assert python("-c", program) == "False\n"


def test_a_pickle_that_names_an_old_path_opens():
    assert pickle.loads(b"cswapreach.formats.reading\nReadingNote\n.").__name__ == "ReadingNote"


def test_an_old_path_runs_as_a_program():
    program = "import runpy; print('load_formula' in runpy.run_module('swapreach.formats.dimacs'))"
    assert python("-c", program) == "True\n"
    assert python("-m", "swapreach.formats.dimacs") == ""
