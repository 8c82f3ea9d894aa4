"""A child runs calls, and ends when it is told to or its parent is gone."""

import os
import signal
import subprocess
import sys
import time
from contextlib import closing
from functools import partial

import pytest

from swapreach import LimitReached
from swapreach.apart import child as module
from swapreach.apart.child import start_child
from swapreach.apart.pool import Pool
from swapreach.apart.waiting import no_clock


def enough():
    raise LimitReached("enough")


@pytest.fixture
def silent_python(monkeypatch, tmp_path):
    if os.name != "posix":
        pytest.skip("needs a shell script")
    (script := tmp_path / "python").write_text("#!/bin/sh\nexec sleep 60")
    script.chmod(0o755)
    monkeypatch.setattr(sys, "executable", str(script))


def test_results_and_errors_come_back_whatever_the_work_prints(children, capfd):
    with closing(start_child("it")) as child:
        assert child.call(partial(os.write, 1, b"noise\n")) == 6
        assert child.call(partial(os.read, 0, 1)) == b""
        with pytest.raises(ZeroDivisionError):
            child.call(partial(divmod, 1, 0))
        assert child.call(os.getpid) != os.getpid()
    assert capfd.readouterr() == ("", "")


def test_modules_in_the_working_directory_are_not_imported(children, monkeypatch, tmp_path):
    (tmp_path / "queue.py").write_text("raise SystemExit")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(sys, "path", ["", *filter(os.path.isabs, sys.path)])
    with closing(start_child("it")) as child:
        assert child.call(partial(abs, -1)) == 1


def test_an_executable_that_stays_silent_is_waited_for_once(children, monkeypatch, silent_python):
    monkeypatch.setattr(module, "_SECONDS_TO_GREET", 0)
    assert start_child("it") is None and start_child("it") is None and len(children) == 1


def test_a_limit_ends_the_wait_for_a_child_to_start(children, silent_python):
    with pytest.raises(LimitReached, match="enough"):
        start_child("it", enough)


def test_a_limit_ends_the_start_of_many_workers(children):
    with pytest.raises(LimitReached, match="enough"), Pool(5) as pool:
        pool.grow(5, enough)
    assert len(children) == 1


def test_workers_leave_ctrl_c_to_their_parent_and_end_amid_a_task(children):
    with pytest.raises(KeyboardInterrupt), Pool(1) as pool:
        assert pool.grow(3, no_clock) and len(children) == 1
        os.kill(pid := pool.submit(os.getpid).result(), signal.SIGINT)
        assert pool.submit(os.getpid).result() == pid
        task = pool.submit(time.sleep, 60)
        while not task.running():
            time.sleep(0.01)
        raise KeyboardInterrupt
    assert isinstance(task.exception(), LimitReached)


@pytest.mark.skipif(os.name != "posix", reason="needs a named pipe")
def test_a_busy_child_ends_with_a_parent_that_is_killed(tmp_path):
    os.mkfifo(pipe := tmp_path / "pipe")
    work = (
        f"import time; held = open({str(pipe)!r}, 'w'); time.sleep(30); print('late', file=held, flush=True)"
    )
    program = f"""from functools import partial
from swapreach.apart.child import start_child
start_child("it").call(partial(exec, {work!r}, {{}}))"""
    with subprocess.Popen([sys.executable, "-c", program]) as parent, pipe.open() as from_child:
        parent.kill()
        assert from_child.read() == ""
