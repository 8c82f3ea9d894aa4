"""Reading and writing certificates. test_saved_files.py pins what each kind looks like."""

import re
from random import Random

import pytest

from swapreach import CertificateError, load_certificate, save_certificate
from swapreach.certificates import values as kinds
from swapreach.formats.json.certificate import certificate_from_dict
from tests.certificates.specimens import as_data, certificates_of, saved
from tests.support import lively

FIRST, SECOND = "swapreach-certificate/1", "swapreach-certificate/2"
EMPTY = kinds.Closure(())
ODD = 'Zoë "x"\n\\'


def test_what_the_solvers_say_today_comes_back_from_a_file(tmp_path):
    for seed in range(4):
        for certificate in certificates_of(lively(seed, 5), Random(seed)):
            save_certificate(certificate, tmp_path / "c.json")
            again = load_certificate(tmp_path / "c.json")
            assert (again, hash(again)) == (certificate, hash(certificate))


@pytest.mark.parametrize(
    ("certificate", "version"),
    [
        (kinds.Witness(ODD, "a", [kinds.NamedSwap(ODD, "a", "B", ODD)]), FIRST),
        (kinds.Refutation(ODD, "a", kinds.Closure([(ODD, "a")], [5])), FIRST),
        (kinds.Refutation("A", "a", kinds.Narrowed(EMPTY, kinds.Cases([ODD], [EMPTY]))), FIRST),
        (
            kinds.Refutation(
                "A", "a", kinds.Hinted(EMPTY, kinds.Proof([kinds.Count(0, ())], (), (), (), ()))
            ),
            SECOND,
        ),
        (kinds.TargetWitness(kinds.Target([(ODD, "a")], 0), ()), SECOND),
        (kinds.TargetRefutation(kinds.Target(()), kinds.Prices(None, [ODD], [-3])), SECOND),
        (kinds.PlanCertificate("pareto", (), None, None, None), SECOND),
        (kinds.TableCertificate(None, ODD, [[ODD]], [["A", ODD]], ()), SECOND),
    ],
)
def test_the_first_format_is_written_wherever_it_will_do(certificate, version):
    data = as_data(certificate)
    assert data["format"] == version
    assert certificate_from_dict(data) == certificate == certificate_from_dict(data | {"format": SECOND})


PROOF = "refutation proof"
NO_FACT = "expected swapped or leap with two integers, held or ends with one, or a count"


@pytest.mark.parametrize(
    ("kind", "path", "value", "message"),
    [
        (
            "hinted-cycles",
            "format",
            "swapreach-certificate/4",
            f"format: expected one of {FIRST!r}, {SECOND!r}, 'swapreach-certificate/3', found",
        ),
        ("hinted-cycles", "format", FIRST, "refutation: unknown kind 'hinted'"),
        ("table-proof", "format", FIRST, "answer: unknown answer 'table'"),
        ("pareto-prices", "format", FIRST, "answer: unknown answer 'plan'"),
        ("target-swaps", "format", FIRST, "unknown key 'target'"),
        ("hinted-cycles", "refutation", {"kind": "distance"}, "refutation: unknown kind 'distance'"),
        ("hinted-cycles", f"{PROOF} facts 0", ["held"], f"refutation: fact 1: {NO_FACT}"),
        ("hinted-cycles", f"{PROOF} facts 0", [], "refutation: fact 1: expected a word and some integers"),
        ("hinted-cycles", f"{PROOF} premises 0", [1], "refutation: premise 1: expected text, found a number"),
        ("hinted-cycles", f"{PROOF} lemmas 0", [[]], "refutation: lemma 1: expected a clause and its hints"),
        (
            "hinted-cycles",
            f"{PROOF} lemmas 0 1",
            [True],
            "refutation: lemma 1: number 1: expected an integer",
        ),
        ("hinted-cycles", f"{PROOF} cores", [10**18], "cores: expected numbers of at most 18 digits"),
        ("target-swaps", "target max_swaps", 1.0, "target: expected an integer, found 1.0"),
        ("target-swaps", "target gets 0", ["1"], "target: pair 1: expected two names, found 1"),
        ("target-swaps", "none_shorter", {"kind": "barrier"}, "none_shorter: unknown kind 'barrier'"),
        ("target-stuck", "none_shorter", None, "unknown key 'none_shorter'"),
        ("target-refutation", "refutation argument kind", "pair", "refutation: unknown kind 'pair'"),
        ("pareto-prices", "aim", "Pareto", "unknown aim 'Pareto'; did you mean 'pareto'?"),
        ("pareto-prices", "bound", "1", "cost and bound: expected an integer, found the text '1'"),
        ("pareto-prices", "none_better prices", {"x1": None}, "none_better: expected an integer, found null"),
        ("table-proof", "unknown", [], "unknown: expected a mapping from names, found a list"),
        ("table-proof", "entries 0 agents 0", None, "entry 1: name 1: expected a name, found null"),
        (
            "table-proof",
            "entries 3 argument",
            {"kind": "barrier", "holders": []},
            "entry 4: the argument about a",
        ),
    ],
)
def test_a_file_of_the_wrong_shape(kind, path, value, message):
    data = part = as_data(saved(kind)[1])
    *steps, last = (int(step) if step.isdigit() else step for step in path.split())
    for step in steps:
        part = part[step]
    part[last] = value
    with pytest.raises(CertificateError, match=f"^{re.escape(message)}"):
        certificate_from_dict(data)
