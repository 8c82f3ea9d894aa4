"""Every view on markets beyond the paper's model."""

import csv
import json
import re
from collections import Counter
from itertools import pairwise, permutations
from random import Random

import attrs
import pytest
from click.testing import CliRunner

import swapreach
from swapreach import Market, Witness
from swapreach.certificates import NamedSwap
from swapreach.cli.main import main
from swapreach.generators import NETWORKS, generate
from swapreach.model import Graph
from swapreach.solvers import exhaustive
from swapreach.views.pictures.figure import swap_ink
from swapreach.views.pictures.focus import can_open
from swapreach.views.pictures.scene import Ink
from swapreach.views.rounds import assignment_after
from swapreach.views.story import Story
from tests.support import truth
from tests.views.markets import prose, shifts, words


def loose(seed, size=6, network=None):
    """Every fourth has lost an edge, and is often not connected."""
    rng = Random(seed)
    ties, objects = rng.choice([(0.3, size), (0, size - 2), (0.2, size - 1), (0.5, 3)])
    shape = network or rng.choice(NETWORKS)
    market = generate("uniform", size, shape, seed, ties=ties, objects=objects, own_last=True, degree=2.5)
    edges = sorted(market.network.pairs())
    return (
        market if seed % 4 else attrs.evolve(market, network=Graph(size, rng.sample(edges, len(edges) - 1)))
    )


def text(pieces):
    return "".join(pieces)


def test_tables_mark_her_own_object():
    table = swapreach.table(shifts())
    assert text(table.as_text()) == "Ann: Tue, Wed, [Mon]\nBob: Wed, [Mon]\nCy: Mon, [Tue]\nDee: Mon, [Wed]\n"
    assert [row for row in text(table.as_csv()).split() if row.endswith("initial")] == [
        f"{agent},{own},initial" for agent, own in shifts().to_dict()["initial"].items()
    ]
    cells = re.findall(r"<bdi>(\w+)", table._repr_html_())
    assert " ".join(cells) == "Ann Mon Tue Wed Bob Mon Wed Cy Tue Mon Dee Wed Mon"


def test_the_places_of_a_plan_count_tiers():
    plan = swapreach.plan(shifts(), "utilitarian")
    assert "Ann: Tue, her 1st choice (starts with Mon, her 2nd)" in str(plan)
    assert "Bob,Mon,Wed,1,Round 1: give Mon to Dee for Wed." in text(plan.as_csv())
    assert plan.assignment == {"Ann": "Tue", "Bob": "Wed", "Cy": "Mon", "Dee": "Mon"}


def test_verify_says_who_keeps_a_shared_object():
    market = generate("uniform", 6, objects=2)
    kept = swapreach.solve(market, gets=assignment_after(market))
    assert text(swapreach.check(market, kept.certificate).as_text()).count(" keeps ") == 6


def test_lists_show_tiers():
    picture = swapreach.draw(shifts())
    assert "Tue ∼ Wed ≻ [Mon]" in words(picture.svg)
    assert "equally good" in prose(picture)
    assert r"$\sim$" in picture.tikz
    assert "equally good" not in prose(swapreach.draw(generate("uniform", 4, objects=3)))


def test_two_holders_of_one_object_cannot_swap():
    assert [j for j in range(1, 4) if can_open(shifts(), 0, j)] == [2, 3]


def test_the_route_is_that_of_the_copy_which_she_gets():
    lists = {"A": "x a", "B": "a x", "C": "x c", "D": "c x d", "E": "d x"}
    market = Market.from_dict(
        {
            "preferences": {agent: row.split() for agent, row in lists.items()},
            "initial": {agent: row[-1] for agent, row in lists.items()},
            "network": "path",
        }
    )
    story = Story.of(market, Witness("C", "x", [NamedSwap(*names) for names in ("DdEx", "AaBx", "CcDx")]))
    assert story.route == (4, 3, 2)
    assert [swap_ink(story, move) for move in story.moves] == [Ink.TARGET, Ink.SWAP, Ink.TARGET]
    assert Story(market, market.question("C", "x")).route == (1,)


@pytest.mark.parametrize(
    "command",
    [
        "solve --explain",
        "solve --explain --algorithm path-blocks",
        "solve --explain --algorithm short-lists",
        "draw --blocks",
    ],
)
@pytest.mark.parametrize(
    ("options", "cause"), [({"ties": 0.9}, "has ties"), ({"objects": 2}, "2 agents hold")]
)
def test_what_follows_the_paper_is_refused(tmp_path, command, options, cause):
    swapreach.save(generate("uniform", 3, **options), tmp_path / "m.json")
    result = CliRunner().invoke(main, [*command.split(), str(tmp_path / "m.json")])
    assert (result.exit_code, result.stdout) == (2, "")
    assert "need strict lists and one copy of each object" in result.stderr
    assert cause in result.stderr


def test_an_equal_object_is_no_gain():
    market = Market.from_dict(
        {
            "preferences": {"A": [["a", "b"]], "B": ["a", "b"]},
            "initial": {"A": "a", "B": "b"},
            "network": "path",
        }
    )
    assert swapreach.solve(market, "A", "b").reason.startswith("To agent A, b is just as good as her own a")


def test_what_a_reason_says_of_one_pair_is_true():
    seen = Counter()
    for market in map(loose, range(150)):
        held = {(market.agents[i], market.objects[a]) for i, a in truth(market)}
        for agent, x in {(i, a) for i in market.agents for a in market.objects} - held:
            reason, holders = swapreach.solve(market, agent, x).reason, {i for i, a in held if a == x}
            owners = {market.agents[i] for i in market.owners[market.object_ids[x]]}
            if said := re.search(r"Nobody but agents? (.*?) can ever hold", reason):
                assert holders <= set(re.findall(r"\d+", said[1]))
            elif said := re.search(r"so (they keep|she keeps) it", reason):
                assert holders == owners and (len(owners) > 1) == (said[1] == "they keep")
            elif said := re.match(r"Agents? (.*?) holds? .* no chain of neighbours", reason):
                near = {market.agents[i] for i in market.network.component(market.agent_ids[agent])}
                assert set(re.findall(r"\d+", said[1])) == owners and not owners & near
            elif said := re.search(r"her own (\w+)", reason):
                assert said[1] == assignment_after(market)[agent]
            seen[said and said.re.pattern, len(owners) > 1] += 1
            assert "would lose" not in reason or market.beyond_the_paper is None
    assert len(seen) == 10, seen


def test_what_a_reason_says_of_a_whole_assignment_on_a_forest_is_true():
    seen = Counter()
    for seed in range(40):
        market = loose(seed, 6, "tree")
        reachable = {sigma.objects for sigma in exhaustive.reachable_assignments(market)}
        for final in sorted(set(permutations(market.own)) - reachable):
            if not market.shared or not all(market.accepts(i, a) for i, a in enumerate(final)):
                continue
            gets = {market.agents[i]: market.objects[a] for i, a in enumerate(final)}
            answer = swapreach.solve(market, gets=gets)
            if said := re.search(r"agent (\w+) would have to hold (\w+) twice", answer.reason):
                i, x = market.agent_ids[said[1]], market.object_ids[said[2]]
                sides = [surplus(market, market.own, final, x, j, i) for j in market.network.neighbours(i)]
                assert (market.own[i] == x) + sum(count for count in sides if count > 0) > 1 or (
                    (final[i] == x) - sum(count for count in sides if count < 0) > 1
                )
            elif said := re.search(
                r"(\w+) has to go from agent (\w+) to agent (\w+), who (\w+)", answer.reason
            ):
                x, i, j = market.object_ids[said[1]], market.agent_ids[said[2]], market.agent_ids[said[3]]
                named = assignment_after(market, answer.certificate.argument.swaps)
                now = [market.object_ids[obj] for obj in named.values()]
                assert now[i] == x and surplus(market, now, final, x, i, j) == 1
                assert now[j] == final[j] if said[4] == "holds" else not market.prefers(j, x, now[j])
            elif said := re.search(r"Of agent (\w+) .* only (\d+) holds? (\w+)", answer.reason):
                near, x = market.network.component(market.agent_ids[said[1]]), market.object_ids[said[3]]
                assert (
                    sum(market.own[k] == x for k in near) == int(said[2]) < sum(final[k] == x for k in near)
                )
            seen[said and said.re.pattern] += 1
    assert len(seen) == 4, seen


def surplus(market, held, final, x, i, j):
    """How many copies of x must cross from i's side to j's."""
    side = Graph(market.size, set(market.network.pairs()) - {(i, j), (j, i)}).component(i)
    return sum((held[k] == x) - (final[k] == x) for k in side)


@pytest.mark.parametrize("seed", range(14))
def test_every_command(tmp_path, seed):
    def run(command, *more):
        result = CliRunner().invoke(main, [*command.split(), str(file), *map(str, more)])
        assert result.exit_code == 0, (command, result.output)
        return result.stdout

    size = 40 if seed % 7 == seed // 7 else 7
    kind = "near-miss" if seed % 3 == 0 else "planted"
    market = generate(kind, size, NETWORKS[seed % 7], seed, 4, ties=0.3, objects=size // 2 + 1)
    swapreach.save(market, file := tmp_path / "m.json")
    for command in "solve", "solve --fewest", "table", "plan":
        run(f"{command} --json")
        run(command, "--certificate", tmp_path / "c.json")
        assert run("verify", tmp_path / "c.json").startswith("accepted")
    run("plan", "-o", tmp_path / "plan.csv")
    rows = list(csv.DictReader((tmp_path / "plan.csv").read_text("utf-8-sig").splitlines()))
    assert {row["Agent"]: row["Starts with"] for row in rows} == market.to_dict()["initial"]
    for row, tiers in zip(rows, market.to_dict()["preferences"].values(), strict=True):
        tier = tiers[int(row["Choice"]) - 1]
        assert row["Ends with"] in (tier if isinstance(tier, list) else [tier])
    for command in "draw", "draw --view network --to tikz", "draw --plan", "report", "report --plan":
        run(command)
    if answer := swapreach.solve(market):
        story, x = answer.story(), market.query.object
        passed = {(i, j) if a == x else (j, i) for i, a, j, b in story.moves if x in (a, b)}
        assert market.own[story.route[0]] == x and set(pairwise(story.route)) <= passed
        steps = json.loads(re.search(r'application/json">(.*?)</script>', swapreach.report(answer).html)[1])
        for i, a, _, _, place, *_ in steps["swaps"]:
            assert a in market.preferences[i].tiers[place - 1]
