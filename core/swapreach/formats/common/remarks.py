"""Whether a title or a comment says that the rows below it are the opposite of wishes, or of edges.

Most negations there are harmless (`do not edit`), so one counts only if it governs the very thing.
"""

from swapreach.formats.common.vocabulary import around, opens_with, said, without, words


def _denies(remark: str, verbs: str, opposites: str) -> bool:
    negated = any(opens_with(without(after, "bridge"), verbs) for _, _, after in around(remark, "will_not"))
    return (negated or bool(said(remark, opposites))) and _is_about_the_rows(remark)


def _is_about_the_rows(remark: str) -> bool:
    return "=" not in remark and not said(remark, "elsewhere")


def denies_wishes(remark: str) -> bool:
    """Does it announce objects that are not wanted?

    >>> denies_wishes("Rooms we do NOT want"), denies_wishes("Leave out the rooms that you do not want")
    (True, False)
    """
    to_avoid = words(remark).endswith("avoid") and _is_about_the_rows(remark)
    return to_avoid or _denies(remark, "wanting", "unwanted")


def denies_edges(remark: str) -> bool:
    """Does it announce pairs that cannot swap?

    >>> denies_edges("# these must not swap"), denies_edges("# pairs that are not listed cannot swap")
    (True, False)
    """
    return _denies(remark, "swapping", "estranged")
