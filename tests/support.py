"""Markets and checks that several test modules use."""

import json
from itertools import combinations
from random import Random

import attrs
import pytest

import swapreach
from swapreach import Market, Refutation, Witness
from swapreach.formats.json.certificate import certificate_from_dict, certificate_json
from swapreach.model import Graph, PreferenceList, Question, SwapSequence
from swapreach.model.network import shaped
from swapreach.solvers import exhaustive


def market_of(lists, network="path"):
    """From lists such as "b a | a b": agents are A, B, ..., and each holds the last object of her list."""
    preferences = {chr(65 + k): row.split() for k, row in enumerate(lists.split("|"))}
    edges = network if network in ("path", "cycle", "star", "complete") else list(map(list, network.split()))
    return Market.from_dict({"preferences": preferences, "network": edges})


def lively(seed, size, shape=None, length=None, own=None):
    """A market in which much happens: random swaps are planted first, and the lists filled round them."""
    rng = Random(seed)
    if shape is None:
        network = Graph(size, [edge for edge in combinations(range(size), 2) if rng.random() < 0.5])
    elif shape == "sparse":
        chords = [(k - rng.choice((1, 1, 2)) if k > 1 else 0, k) for k in range(1, size)]
        network = Graph(size, chords + [(0, size - 1)] * (size > 1 and rng.random() < 0.3))
    else:
        network = shaped(shape, size)
    edges, length = list(network.pairs()), length or size
    own = own or range(size)
    runs, objects = [[a] for a in own], max(own) + 1
    for _ in range(rng.randrange(4 * size * size) if edges else 0):
        one, other = (runs[k] for k in rng.choice(edges))
        if one[-1] not in other and other[-1] not in one and max(len(one), len(other)) < length:
            one[len(one) :], other[len(other) :] = other[-1:], one[-1:]
    for run in runs:
        for obj in rng.sample(range(objects), objects):
            if obj not in run and len(run) < length and rng.random() < 0.8:
                run.insert(rng.randint(1, len(run)), obj)
        if len(run) > 2 and rng.random() < 0.2:
            k = rng.randrange(1, len(run) - 1)
            run[k], run[k + 1] = run[k + 1], run[k]
    agents, lists = [str(k + 1) for k in range(size)], [PreferenceList(run[::-1]) for run in runs]
    return Market(
        agents, [f"x{a + 1}" for a in range(objects)], lists, network, Question(0, objects - 1), own
    )


def loose(seed, size, shape=None, length=None):
    """The same beyond the paper's model: with ties, with shared objects, or with both."""
    rng = Random(f"loose {seed}")
    has_ties, shares = rng.choice([(True, False), (False, True), (True, True)])
    own = list(range(size))
    for _ in range(rng.randint(1, max(1, size // 2)) * shares):
        own[rng.randrange(size)] = rng.choice(own)
    market = lively(seed, size, shape, length, [list(dict.fromkeys(own)).index(a) for a in own])
    lists = []
    for listed in market.preferences:
        tiers = []
        for a in listed.order:
            tiers[-1:] = (
                [[*tiers[-1], a]] if tiers and has_ties and rng.random() < 0.3 else [*tiers[-1:], [a]]
            )
        lists.append(PreferenceList.of_tiers(rng.sample(tier, len(tier)) for tier in tiers))
    return attrs.evolve(market, preferences=lists)


both_models = pytest.mark.parametrize("draw", [lively, loose])


def questions(market):
    return [Question(i, a) for i in range(market.size) for a in range(len(market.objects))]


def truth(market):
    """Every holding that exhaustive search reaches."""
    return {held for sigma in exhaustive.reachable_assignments(market) for held in enumerate(sigma.objects)}


def solved(market, question=None, algorithm="auto"):
    """The answer, once its certificate has been through a file and the checker."""
    question = question or market.query
    answer = swapreach.solve(
        market, market.agents[question.agent], market.objects[question.object], algorithm
    )
    again = certificate_from_dict(json.loads("".join(certificate_json(answer.certificate))))
    assert again == answer.certificate
    assert hash(again) == hash(answer.certificate)
    swapreach.verify(market, again)
    return answer


def check_found(market, question, found):
    """Have the checker accept what a solver returns: swaps, or an argument."""
    if isinstance(found, SwapSequence):
        certificate = Witness.of(market, question, found)
    else:
        certificate = Refutation(market.agents[question.agent], market.objects[question.object], found)
    swapreach.verify(market, certificate)


def accepted(market, certificate):
    try:
        swapreach.verify(market, certificate)
    except swapreach.CertificateError:
        return False
    return True
