"""Every JSON file is counted before it is built, and a lack of memory never passes for a rejection."""

import gzip
import json
import subprocess
import sys

import jiter
import pytest
from hypothesis import given
from hypothesis import strategies as st

import swapreach
from swapreach import InputError
from swapreach.formats.json import counting, parsing
from tests.formats.samples import ROOMS

LOADERS = {
    "certificate": swapreach.load_certificate,
    "market": swapreach.load,
    "network": lambda file: swapreach.load("introduction", network=file),
    "target": lambda file: swapreach.load_target(file, ROOMS),
}


@pytest.mark.parametrize("kind", LOADERS)
@pytest.mark.parametrize(
    ("item", "limits", "message"),
    [
        ("[]", {"MAX_AGENTS": 10}, "101 lists and mappings in 301 bytes, but the limit is 70"),
        ("{ }      ", {"MAX_AGENTS": 10}, "101 lists and mappings in 301 bytes, but the limit is 70"),
        ('","', {"_MOST_VALUES": 98, "MAX_FILE_BYTES": 3 * 98}, "99 values, but the limit is 98"),
    ],
)
def test_every_kind_of_file_is_counted(read, monkeypatch, kind, item, limits, message):
    for name, limit in limits.items():
        monkeypatch.setattr(counting, name, limit)
    # Parsing would find the missing bracket.
    file = read.file("f.json", "[" + ",".join([item] * 100) + "}")
    with pytest.raises(InputError, match=message):
        LOADERS[kind](file)


@given(st.lists(st.text('"\\[]{},:aé'), min_size=1), st.integers(1, 9))
def test_signs_in_strings_do_not_count_wherever_the_text_is_cut(names, step):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(counting, "_STEP", step)
        skeleton = counting.skeleton_of(json.dumps({names[0]: names}).encode())
    assert skeleton == b"{:[" + b"," * (len(names) - 1) + b"]}"


@pytest.mark.parametrize("check", [counting.check_market_size, counting.check_network_size])
def test_the_released_checks_take_text(monkeypatch, check):
    monkeypatch.setattr(counting, "MAX_EDGES", 2)
    assert check(text='[["a", "b"], ["b", "[,],[,]"]]') is None
    with pytest.raises(InputError, match="3 edges"):
        check('[["a", "b"], ["b", "c"], ["c", "d"]]')


def test_a_panic_leaves_the_file_to_the_standard_library_but_an_interrupt_ends_it(monkeypatch):
    faults = [KeyboardInterrupt(), type("PanicException", (BaseException,), {})()]

    def fail(*_, **__):
        raise faults.pop()

    monkeypatch.setattr(jiter, "from_json", fail)
    monkeypatch.setattr(parsing, "_LARGE", 0)
    assert parsing.parse_json('{"a": [1]}') == {"a": [1]}
    with pytest.raises(KeyboardInterrupt):
        parsing.parse_json("[]")


@pytest.mark.slow
@pytest.mark.skipif(sys.platform != "linux", reason="needs a limit on memory")
@pytest.mark.parametrize(
    ("item", "millions", "kilobytes", "status", "message"),
    [(b"[],", 30, 2_000_000, 2, "lists and mappings"), (b"[0,0],", 8, 500_000, 3, "out of memory")],
)
def test_a_small_file_that_unpacks_to_millions_of_lists(tmp_path, item, millions, kilobytes, status, message):
    file = tmp_path / "c.json.gz"
    file.write_bytes(gzip.compress(b"[" + item * (millions * 10**6) + b"[]]", 1))
    program = [sys.executable, "-c", "from swapreach.cli.main import main; main()"]
    limited = [
        "sh",
        "-c",
        f'ulimit -v {kilobytes}; exec "$@"',
        "sh",
        *program,
        "verify",
        "introduction",
        file,
    ]
    result = subprocess.run(limited, capture_output=True, text=True)
    (line,) = (result.stdout + result.stderr).splitlines()
    assert result.returncode == status
    assert message in line
