import networkx as nx
import pytest

from swapreach import InputError
from swapreach.formats.networks import found
from tests.formats.networks.conftest import NUMBERED, pairs
from tests.formats.samples import AGENTS, ROOMS, TEXT, edges, workbook


@pytest.mark.parametrize(
    "content",
    [
        "Zoë,José\nJosé,Ann Lee\nAnn Lee,Bob\n",
        "Friends\nZoë ; José\n\nJosé;Ann  Lee\r\nAnn Lee;Bob",
        "Zoë\tJosé\t0.5\nJosé\tAnn Lee\t2\nAnn Lee\tBob\t1\nBob\tAnn Lee\t1",
        '# comment\n% comment\nZoë  José # old friends\nJosé\t"Ann Lee"\n"Ann Lee" Bob',
        "Zoë - José\nJosé -- Ann Lee\nAnn Lee - Bob",
        "Our floor\n\nFROM,TO\nZoë,José\nJosé,Ann Lee\nAnn Lee,Bob",
        "Agent 1,Agent 2,since\nZoë,José,2020\nJosé,Ann Lee,2021\nAnn Lee,Bob,",
        "Id,Target,Source,Type\n0,Zoë,José,Undirected\n1,José,Ann Lee,Undirected\n2,Ann Lee,Bob,Undirected",
        "Zoë,José\nJosé,Ann Lee\nAnn Lee,Bob\n".encode("utf-16"),
        "Zoë,José\nJosé,Ann Lee\nAnn Lee,Bob\n".encode("cp1252"),
    ],
)
def test_edge_lists(network, content):
    assert network("edges", content) == ROOMS


def test_an_edge_list_in_a_workbook_and_in_json(network):
    assert network("n.xlsx", workbook(A="Read me", B="Zoë,José\nJosé,Ann Lee\nAnn Lee,Bob")) == ROOMS
    assert network("n.json", '[["Zoë", "José"], ["José", "Ann Lee"], ["Bob", "Ann Lee"]]') == ROOMS


@pytest.mark.parametrize("write", [nx.write_gml, nx.write_graphml, nx.write_pajek])
def test_what_networkx_writes_is_recognised_by_content(read, tmp_path, write):
    graph = nx.MultiGraph(nx.path_graph(AGENTS))
    graph.add_edge("Zoë", "José")
    write(graph, tmp_path / "graph")
    assert read("m.txt", TEXT, network=tmp_path / "graph") == ROOMS


@pytest.mark.parametrize(
    "write", [nx.write_gml, nx.write_edgelist, nx.write_weighted_edgelist, nx.write_pajek]
)
def test_numbered_nodes_keep_their_numbers(read, tmp_path, write):
    graph = nx.Graph([(3, 1, {"weight": 2}), (1, 4, {"weight": 3}), (4, 2, {"weight": 1})])
    write(graph, tmp_path / "graph")
    assert edges(read("m.txt", NUMBERED, network=tmp_path / "graph")) == pairs("31 14 42")
    assert "ignored the weights" in read.notes


def test_graphs_and_pairs_in_the_library(read):
    assert read("m.txt", TEXT, network=nx.path_graph(AGENTS)) == ROOMS
    assert edges(read("m.txt", NUMBERED, network=[(1, "2"), (2, 4)])) == pairs("12 24")
    assert read("m.txt", TEXT, network=nx.path_graph(4), nodes_from=0) == ROOMS
    with pytest.raises(InputError, match="directed"):
        read("m.txt", TEXT, network=nx.path_graph(AGENTS, nx.DiGraph))


def test_what_is_assumed_is_reported(read, network):
    assert edges(network("n.csv", "u,v,weight\n1,2,1\n2,1,1\n2,3,0", NUMBERED)) == pairs("12 23")
    for note in "row 1 for a header", "merged 1 repeated edge", "weight 0 or less", "without neighbours: '4'":
        assert note in read.notes


def test_half_an_edge_is_reported(read, network):
    assert edges(network("n", "1,2\n3,", NUMBERED)) == pairs("12")
    assert "one name makes no edge: row 2 ('3')" in read.notes


def test_numbers_are_shifted_only_on_request(network):
    with pytest.raises(InputError, match=r"not agents: '0' \(row 1\); .* not nodes: '4'; .*--nodes-from 0"):
        network("n", "0 1\n1 2\n2 3", NUMBERED)
    assert edges(network("n", "0 1\n1 3", NUMBERED, nodes_from=0)) == pairs("12 24")
    assert network("n", "1 2\n2 3\n3 4", nodes_from=1) == ROOMS
    with pytest.raises(InputError, match="not the numbers of agents, counted from 0: '4'"):
        network("n", "1 2\n2 3\n3 4", nodes_from=0)


def gml(body):
    return "graph [ " + " ".join(f"node [ id {k} ]" for k in (1, 2, 3, 4)) + f" {body} ]"


def graphml(body, default="undirected"):
    graph = f'<graph edgedefault="{default}">{body}</graph>'
    return f'<graphml xmlns="http://graphml.graphdrawing.org/xmlns">{graph}</graphml>'


ARCS = [(1, 2), (2, 1), (2, 3)]


@pytest.mark.parametrize(
    "content",
    [
        "1 -> 2\n2 -> 1\n2 -> 3",
        "# Directed graph: votes\n1 2\n2 1\n2 3",
        "Source,Target,Type\n1,2,Undirected\n2,3,Directed",
        gml("directed 1 " + " ".join(f"edge [ source {i} target {j} ]" for i, j in ARCS)),
        graphml("".join(f'<edge source="{i}" target="{j}"/>' for i, j in ARCS), "directed"),
        "*Vertices 4\n*Arcs\n2 3\n*Edges\n1 2",
        "*Vertices 4\n*Arcslist\n1 2\n2 1 3",
        "*Vertices 3\n*Matrix\n0 1 0\n1 0 1\n0 0 0",
    ],
)
def test_directed_input_needs_a_decision(read, network, content):
    with pytest.raises(InputError, match=r"is directed.*from '2' to '3'.*--directed"):
        network("n", content, NUMBERED)
    assert edges(network("n", content, NUMBERED, directed="either")) == pairs("12 23")
    assert edges(network("n", content, NUMBERED, directed="both")) == pairs("12")
    assert "dropped 1 arc" in read.notes


def test_mutual_arcs_are_reported_and_taken(read, network):
    assert edges(network("n.net", "*Vertices 4\n*Arcs\n1 2\n2 1", NUMBERED)) == pairs("12")
    assert "every arc has its reverse" in read.notes


def test_pajek_with_lists_comments_and_missing_labels(network):
    text = '% a comment\n*Network x\n*Vertices 4\n1 "2" 0.1 0.2\n\n2 1\n*Arcs\n*Edgeslist\n1 3 4\n'
    assert edges(network("n.net", text, NUMBERED)) == pairs("23 24")


def test_gml_with_a_repeated_edge_and_labels_that_are_not_agents(read, network):
    text = gml("edge [ source 1 target 2 ] edge [ source 2 target 1 ]")
    labelled = text.replace("id 1", 'id 1 label "w"').replace("id 2", 'id 2 label "x"')
    with pytest.raises(InputError, match="not agents: 'w', 'x'"):
        network("n.gml", labelled, NUMBERED)
    labelled = labelled.replace("id 3", 'id 3 label "y"').replace("id 4", 'id 4 label "z"')
    assert (
        edges(network("n.gml", text, NUMBERED)) == edges(network("n.gml", labelled, NUMBERED)) == pairs("12")
    )
    assert "matched by their ids" in read.notes


def test_graphml_in_the_encoding_that_it_declares(network):
    text = '<?xml version="1.0" encoding="ISO-8859-2"?>' + graphml('<edge source="Łucja" target="B"/>')
    assert edges(network("n.graphml", text.encode("latin2"), "Łucja: [a]\nB: [b]")) == {
        frozenset({"Łucja", "B"})
    }


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("n", "1 2\n2 x\ny 3", r"not agents: 'x' \(row 2\), 'y' \(row 3\)"),
        ("n", "1 2 3\n2 4", "row 1: '3' could be a weight .* or a third agent"),
        ("n", "source,target\n1,2,3", "row 2: '3' has no heading"),
        ("n", "source,target\n,1", "row 2: an end of the edge is missing"),
        ("n", "", "the file is empty"),
        ("n", "# nothing", "no nodes and no edges"),
        ("n.gml", gml("")[:-3], "not valid GML"),
        ("n.gml", gml('node [ id 5 label "1" ]'), "the nodes '1' and '5' are both '1'"),
        ("n.gml", gml("a [ " * 5000 + "] " * 5000), "nested too deeply"),
        ("n.graphml", graphml("")[:-3], "not valid GraphML"),
        ("n.graphml", graphml('<node id="1"><graph><edge source="2" target="3"/></graph></node>'), "several"),
        ("n.graphml", graphml("<a>" * 5000 + "</a>" * 5000), "levels of XML"),
        ("n.graphml", '<!DOCTYPE g [<!ENTITY a "aa">]>' + graphml("&a;"), "defines entities"),
        ("n.xml", "<gexf/>", "not GraphML"),
        ("n.net", "*Vertices 99999999999", "nodes, but the limit"),
        ("n.net", "*Vertices 4\n*Edges\n0 1", "line 3: there is no vertex 0"),
        ("n.net", "*Vertices 2\n*Matrix\n0 1", "1 rows for 2 vertices"),
        ("n.net", "*Vertices 4\n*Partition x", "line 2: the section"),
    ],
)
def test_faults(network, name, content, message):
    with pytest.raises(InputError, match=f"/{name}: .*{message}"):
        network(name, content, NUMBERED)


def test_adjacency_lists_and_miscased_edges_are_not_misread(network):
    with pytest.raises(InputError, match="row 1: 'Bob' is a third agent"):
        network("n", "Zoë,José,Bob")
    with pytest.raises(InputError, match="not agents: 'A'"):
        network("n", "A,B\nb,c", "a: [x]\nb: [y]\nc: [z]")


def test_the_limit_on_edges(network, monkeypatch):
    monkeypatch.setattr(found, "MAX_EDGES", 2)
    with pytest.raises(InputError, match="row 3: 3 edges, but the limit is 2"):
        network("n", "1 2\n2 3\n3 4", NUMBERED)
