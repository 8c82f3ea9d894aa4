"""Plans, and the answers about targets, as stories for a picture or a page."""

from collections.abc import Sequence

import attrs

from swapreach.certificates import NamedSwap, PlanCertificate, Target, TargetRefutation, TargetWitness
from swapreach.certificates.replay import replay
from swapreach.certificates.targets import goal_of
from swapreach.certificates.ticks import no_limit
from swapreach.model import Market, Question
from swapreach.views.labels import counted, visible
from swapreach.views.rounds import rounds_of
from swapreach.views.story import Story, Verdict
from swapreach.views.text.target_reasons import target_reason
from swapreach.views.text.verdicts import AIM_WORDS, improving, verdict


def _in_rounds(story: Story, swaps: Sequence[NamedSwap]) -> Story:
    """The swaps are replayed here. An argument can be costly to check, so the caller vouches for it."""
    market = story.market
    replay(market, swaps, no_limit)
    numbered = [(k, swap) for k, together in enumerate(rounds_of(swaps), 1) for swap in together]
    agents, objects = market.agent_ids, market.object_ids
    moves = tuple((agents[i], objects[a], agents[j], objects[b]) for _, (i, a, j, b) in numbered)
    return attrs.evolve(story, moves=moves, rounds=tuple(k for k, _ in numbered))


def plan_story(market: Market, plan: PlanCertificate) -> Story:
    story = _in_rounds(Story(market, verdict=Verdict.PLAN), plan.swaps)
    effort = "no swap is possible"
    if story.moves:
        effort = f"{counted(len(story.moves), 'swap')} in {counted(story.rounds[-1], 'round')}"
    why = f"The aim: {AIM_WORDS[plan.aim]}. {verdict(market, plan)}"
    return attrs.evolve(story, title=f"{improving(market, plan)}: {effort}", why=why)


def asking(market: Market, target: Target) -> Story:
    """The target before it is solved. One pair is drawn as a question, with the route of its object."""
    gets = goal_of(market, target).gets
    return Story(market, Question(*gets[0]) if len(gets) == 1 else None, gets=gets)


def _claim(story: Story, verb: str, swaps: str, opening: bool = True) -> str:
    if len(story.gets) > 2:
        agents = f"{'The' if opening else 'the'} {len(story.gets):,} agents of the target"
        return f"{agents} {verb} all get their objects{swaps}"
    (i, a), *others = story.gets
    claim = f"{story.agents.phrase(i, opening)} {verb} get {story.objects.phrase(a)}"
    meanwhile = (f" while {story.agents.phrase(j)} gets {story.objects.phrase(b)}" for j, b in others)
    return claim + "".join(meanwhile) + ("," if others and swaps else "") + swaps


def _within(target: Target) -> str:
    return "" if target.max_swaps is None else f" in at most {counted(target.max_swaps, 'swap')}"


def target_story(market: Market, answer: TargetWitness | TargetRefutation, limit: str | None = None) -> Story:
    """`limit` is what cut short the search for fewer swaps."""
    story = asking(market, answer.target)
    if isinstance(answer, TargetRefutation):
        # A no within so many swaps does not answer the plain question.
        question = story.question if answer.target.max_swaps is None else None
        title, reason = _claim(story, "cannot", _within(answer.target)), target_reason(market, answer)
        refused = attrs.evolve(story, question=question, verdict=Verdict.NO, title=title)
        return attrs.evolve(refused, why=visible(reason.text), blocking=reason.blocking)
    why = "" if limit is None else f"It is unproved that no sequence is shorter: {limit}."
    why = why if answer.none_shorter is None else "No sequence is shorter."
    title = _claim(story, "can", f" in {counted(len(answer.swaps), 'swap')}")
    return _in_rounds(attrs.evolve(story, verdict=Verdict.YES, title=title, why=why), answer.swaps)


def undecided_target(market: Market, target: Target, limit: str) -> Story:
    story = asking(market, target)
    title = f"Unknown whether {_claim(story, 'can', _within(target), opening=False)}"
    return attrs.evolve(story, title=title).stopped_by(limit)
