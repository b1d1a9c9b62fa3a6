"""Each kind of graph that the calls take."""

import random

import networkx as nx
import pytest

import udsat
from udsat._graphs import encode


@pytest.mark.parametrize("n", [*range(19), 31, 32, 33, 62, 63, 64, 65, 255, 256, 257])
def test_networkx_and_udsat_read_the_sparse6_back(n):
    rng = random.Random(n)
    graphs = [nx.gnp_random_graph(n, p, seed=rng) for p in (0, 1 / (n + 1), 2 / (n + 1), 0.5 if n < 99 else 0, 0.02)]
    for G in graphs:
        H = nx.from_sparse6_bytes(encode(G, False).line)
        assert list(H) == list(G) and sorted(H.edges()) == sorted(G.edges())
    for r in udsat.solve_many(graphs, time_limit=0.02, jobs=1):
        assert nx.is_dominating_set(r.graph, r.set)


def test_the_longest_size_field():
    G = nx.empty_graph(258048)
    G.add_edge(0, 258047)
    r = udsat.solve(G)
    assert r.value == 258047 and len(r.set & {0, 258047}) == 1


@pytest.mark.parametrize("text", [
    "Dhc", b"Dhc", " Dhc\r\n", "\ufeffDhc", nx.to_graph6_bytes(nx.cycle_graph(5)),
    nx.to_sparse6_bytes(nx.cycle_graph(5)), nx.to_sparse6_bytes(nx.cycle_graph(5), header=False).decode(),
])
def test_strings(text):
    r = udsat.solve(text)
    assert r.value == 2 and nx.is_dominating_set(nx.cycle_graph(5), r.set)


@pytest.mark.parametrize("mode, encoding", [("r", "utf-8"), ("rb", None)])
def test_an_open_file(tmp_path, mode, encoding):
    path = tmp_path / "graphs.g6"
    path.write_bytes("\ufeff>>graph6<<\r\n# two graphs\r\nDhc\r\n\r\n:An\r\n>Z 2 graphs\r\n\r\n".encode())
    with path.open(mode, encoding=encoding) as file:
        assert [r.value for r in udsat.solve_many(file)] == [2, 1]


def test_edge_lists():
    G = nx.path_graph("abc")
    for edges in G.edges, G.edges(data=True), iter(G.edges), [["a", "b"], {"b", "c"}], [("a", "b", None), ("c", "b")]:
        assert udsat.solve(edges).private.keys() == {"a", "c"}
    assert udsat.solve([]).value == 0


def test_views():
    G = nx.path_graph(9)
    assert udsat.solve(G.subgraph([8, 2, 3, 4])).set == {2, 4, 8}
    assert udsat.solve(nx.DiGraph([(1, 2), (2, 3)]).to_undirected(as_view=True)).set == {1, 3}


@pytest.mark.parametrize("graph, note", [
    (nx.Graph([(0, 1), (1, 2), (3, 3)]), "1 loop"),
    (nx.MultiGraph([(0, 1), (1, 0), (1, 2), (3, 3), (3, 3)]), "2 loops and 1 repeated edge"),
    (nx.MultiDiGraph([(0, 1), (0, 1), (1, 0), (1, 2), (2, 1), (3, 3)]), "1 loop and 1 repeated edge"),
    ([(0, 1), (1, 0), (1, 2), (3, 3)], "1 loop and 1 repeated edge"),
    (nx.to_sparse6_bytes(nx.Graph([(0, 1), (1, 2), (3, 3)])), "1 loop"),
])
def test_loops_and_repeated_edges_are_dropped_with_a_warning(graph, note):
    with pytest.warns(udsat.InputWarning, match=f"^dropped {note}$") as caught:
        assert udsat.solve(graph).set == {0, 2, 3}
        assert udsat.verify(graph, [0, 2, 3])
    assert [warning.filename for warning in caught] == [__file__] * 2
    with pytest.warns(udsat.InputWarning, match=f"^graph 1: dropped {note}$"):
        assert [r.value for r in udsat.solve_many(["@", graph])] == [1, 3]


def test_digraphs():
    assert udsat.solve(nx.path_graph("abc").to_directed()).set == {"a", "c"}
    D = nx.DiGraph([("a", "b"), ("c", "b")])
    with pytest.raises(udsat.Error, match="arc from 'a' to 'b', and none back; pass undirected=True"):
        udsat.solve(D)
    assert udsat.solve(D, undirected=True).set == {"a", "c"}
    assert udsat.count(D, undirected=True).sets == 2
    with pytest.raises(udsat.Error, match="directed"):
        udsat.solve("&AO")
    assert udsat.solve("&AO", undirected=True).value == 1


@pytest.mark.parametrize("graph, message", [
    ("Dh", "^the graph6 line is cut short: 5 vertices need 2 bytes"),
    ("Dh!", "not a graph6 character"),
    ("graphs.g6", "not a graph6 character"),
    (":~~?zekg?", "too many vertices"),
    ("Dhc\nA_", "several lines"),
    *[(text, "not a graph6 or sparse6 string")
      for text in ["", "# Dhc", "%", ">>graph6<<", ">Z 1", "Dhc\rA_", "\u200b", b"\x1a", b"D\0c", b"\x1f\x8b"]],
    (5, "type int is not read as a graph"),
    (None, "type NoneType"),
    ({(0, 0): [(0, 1)]}, "type dict"),
    (["A_", "A?"], "'A_' is not an edge"),
    ([[0, 1, 1], [1, 0, 1], [1, 1, 0]], "not an edge"),
    ([1, 2], "not an edge"),
    ([([1], 2)], "not hashable"),
])
def test_bad_graphs(graph, message):
    for call in udsat.solve, udsat.count:
        with pytest.raises(udsat.Error, match=message):
            call(graph)
