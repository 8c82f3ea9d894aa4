"""Markets and stories that the tests of the views share."""

from xml.etree import ElementTree

from swapreach import Market, Witness
from swapreach.certificates import NamedSwap
from swapreach.views.story import Story
from tests.support import market_of

HOSTILE = (
    "</script><script>document.title='owned'</script>",
    "<img src=x onerror=document.title=1>",
    '"><b>&amp; ]]> <!-- {{ 7*7 }}',
    r"\input{absent} $&#^_~% }{",
    "nul\0 esc\x1b[1m\nline\uffff",
    "^^5cend !` ?` -- '' <<|>> ;:",
    "Zoë Łukasz Çelik Nguyễn þ",
    "张伟 Иван Ωμέγα 🙂",
    "שלום \u202eevil",
    "w" * 500 + "1" + "w" * 499,
    "w" * 500 + "2" + "w" * 499,
    "__proto__",
)


def relay(agents, objects=None, network="path"):
    """The last object can travel down the line to the first agent, one swap a step."""
    objects = objects or agents
    x = objects[-1]
    lists = {agents[k]: [objects[k - 1], x, objects[k]] for k in range(1, len(agents) - 1)}
    lists = {agents[0]: [x, objects[0]], **lists, agents[-1]: [objects[-2], x]}
    query = {"agent": agents[0], "object": x}
    return Market.from_dict({"preferences": lists, "network": network, "query": query})


def numbered_relay(size, network="path"):
    return relay([f"a{k}" for k in range(size)], [f"x{k}" for k in range(size)], network)


def crossing(half):
    """A path whose left half and right half pass through each other, in half² swaps."""
    size = 2 * half
    held = list(range(size))
    history = [[k] for k in held]
    swaps = []
    for mover in reversed(range(half)):
        for k in range(mover, mover + half):
            swaps.append(NamedSwap(f"a{k}", f"x{held[k]}", f"a{k + 1}", f"x{held[k + 1]}"))
            held[k], held[k + 1] = held[k + 1], held[k]
            history[k].append(held[k])
            history[k + 1].append(held[k + 1])
    lists = {f"a{k}": [f"x{obj}" for obj in reversed(objects)] for k, objects in enumerate(history)}
    market = Market.from_dict({"preferences": lists, "network": "path"})
    return Story.of(market, Witness(f"a{half - 1}", f"x{size - 1}", swaps))


def words(svg):
    """Every line of text in a picture. Parsing it also shows that it is well-formed XML."""
    return ["".join(text.itertext()) for text in ElementTree.fromstring(svg).findall("{*}text")]


def prose(picture):
    return " ".join(words(picture.svg))


def contested():
    """B can get e only if A gives a both to B and to C. F has no part in it."""
    return market_of("b c a | e d a b | d e a c | a d | a e | c f", "AB AC BC BD CE AF")


def shifts():
    """Ann has a tie, and Mon has two holders."""
    lists = {
        "Ann": [["Tue", "Wed"], "Mon"],
        "Bob": ["Wed", "Mon"],
        "Cy": ["Mon", "Tue"],
        "Dee": ["Mon", "Wed"],
    }
    initial = {agent: listed[-1] for agent, listed in lists.items()}
    return Market.from_dict({"preferences": lists, "initial": initial, "network": "complete"})
