"""The solver, the workbook reader and a table's jobs work in any surroundings, with children or without."""

import os
import subprocess
import sys
import threading
import zipfile
from contextlib import closing
from pathlib import Path

import pytest

import swapreach
from swapreach.apart import child
from swapreach.apart.child import Child
from swapreach.solvers.sat.engine import Engine
from swapreach.solvers.sat.prover import Prover
from swapreach.solvers.table import certified_table
from tests.formats.samples import CHOICES, ROOMS, Reader, workbook
from tests.solvers.sat.formulas import pigeons
from tests.solvers.small import tricky
from tests.solvers.table.judging import check_whole, leave_all_to
from tests.solvers.watching import bounded, calls_of


def solver(monkeypatch, folder):
    with closing(Prover(10**9, bounded())) as prover:
        prover.extend(pigeons(2))
        assert prover.solve([], None) is False


def reader(monkeypatch, folder):
    assert Reader(folder)("m.xlsx", workbook(S=CHOICES)) == ROOMS


def jobs(monkeypatch, folder):
    leave_all_to(monkeypatch, ("exact", 1000), ("fetch", 1))
    check_whole(tricky(), certified_table(tricky(), jobs=2))


@pytest.fixture(params=[solver, reader, jobs])
def uses_a_child(request, monkeypatch, tmp_path, children):
    """Does the work, checks its result, and says whether a child did it."""

    def work():
        calls = calls_of(monkeypatch, Child, "call")
        request.param(monkeypatch, tmp_path)
        return bool(calls)

    return work


def raising(error):
    def refuse(*arguments, **options):
        raise error

    return refuse


def test_a_path_object_in_sys_path(uses_a_child, monkeypatch, tmp_path):
    monkeypatch.setattr(sys, "path", [tmp_path, *sys.path])
    assert uses_a_child()


def test_a_sitecustomize_that_prints(uses_a_child, monkeypatch, tmp_path):
    (tmp_path / "sitecustomize.py").write_text(
        "open(__file__ + '.ran', 'w').close(); print('Hello', 'x' * 5000, end='', flush=True); print('later')"
    )
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    assert uses_a_child() and (tmp_path / "sitecustomize.py.ran").exists()


@pytest.mark.parametrize(
    ("name", "value"), [("executable", None), ("executable", "/no/python"), ("frozen", 1)]
)
def test_no_python_to_start(uses_a_child, monkeypatch, name, value):
    monkeypatch.setattr(sys, name, value, raising=False)
    assert not uses_a_child()


@pytest.mark.skipif(os.name != "posix", reason="needs a shell script")
@pytest.mark.parametrize(("name", "is_tried"), [("python-app", True), ("blender", False)])
def test_an_executable_that_is_not_python(uses_a_child, monkeypatch, tmp_path, name, is_tried):
    (script := tmp_path / name).write_text('#!/bin/sh\ntouch "$0.ran"; echo "unknown option"')
    script.chmod(0o755)
    monkeypatch.setattr(sys, "executable", str(script))
    assert not uses_a_child() and (tmp_path / f"{name}.ran").exists() == is_tried


@pytest.mark.parametrize("lacking", ["threads", "processes", "threads and processes"])
def test_no_threads_or_no_processes(uses_a_child, monkeypatch, lacking):
    if "threads" in lacking:
        monkeypatch.setattr(threading.Thread, "start", raising(RuntimeError("can't start new thread")))
    if "processes" in lacking:
        monkeypatch.setattr(child, "Popen", raising(OSError("emscripten does not support processes")))
    assert not uses_a_child()


def test_glucose_without_threads(monkeypatch):
    monkeypatch.setattr(threading.Thread, "start", raising(RuntimeError("can't start new thread")))
    with closing(Engine(pigeons(3), bounded(), with_proof=False)) as engine:
        assert engine.solve([], None) is False


# It has no main guard. It says where swapreach came from, and how many children each piece of work called.
SCRIPT = """
import multiprocessing, sys
print("started")
multiprocessing.set_start_method(sys.argv[1])
sys.path[:0] = sys.argv[2:]
import swapreach
from swapreach.apart.child import Child
from swapreach.solvers.sat import prover
from swapreach.solvers.table import general

called, call = set(), Child.call
Child.call = lambda child, *arguments: called.add(child) or call(child, *arguments)
general._rounds = lambda swaps: [("exact", 1000), ("fetch", 1)]
print(".zip" in swapreach.__file__)
print(len(swapreach.load("m.xlsx", network="path", notes=len).agents), len(called))
print(prover.Prover(10**9, prover.DEFAULT_BUDGET).solve([], None), len(called))
general.disjoint_solutions = lambda *_: ()
print(bool(swapreach.table(swapreach.load("m.json"), jobs=2).unknown), len(called))
"""


@pytest.mark.parametrize(
    ("method", "zipped"),
    [("spawn", False), ("forkserver", False), pytest.param("spawn", True, marks=pytest.mark.slow)],
)
def test_a_script_without_a_main_guard_and_an_import_from_a_zip(tmp_path, method, zipped):
    (tmp_path / "script.py").write_text(SCRIPT)
    (tmp_path / "m.xlsx").write_bytes(workbook(S=CHOICES))
    swapreach.save(tricky(), tmp_path / "m.json")
    package, paths = Path(swapreach.__file__).parent, [tmp_path / "all.zip"] * zipped
    for path in paths:
        with zipfile.ZipFile(path, "w") as archive:
            for file in package.rglob("*"):
                if "__pycache__" not in file.parts:
                    archive.write(file, file.relative_to(package.parent))
    output = subprocess.check_output([sys.executable, "script.py", method, *paths], cwd=tmp_path, text=True)
    assert output.splitlines() == ["started", str(zipped), "4 1", "True 2", "False 4"]
