# test_sage.py runs this in Sage, after the example in the manual. Its numbers are Sage's own.
import threading
import warnings

for r in udsat.solve_many(graphs(6), parameter="independence", jobs=1):
    assert r.value == len(r.graph.independent_set()) and r.graph.is_independent_set(r.set)
assert [r.value for r in udsat.solve_many(graphs.nauty_geng("5"))].count(3) == 15

G = graphs.KneserGraph(5, 2)
G.add_vertex("alone")
r = udsat.solve(G, time_limit=2.5, memory=2^26)
assert r.value == 6 and r.set <= set(G) and "alone" in r.set
assert udsat.verify(G, r.set, time_limit=61/2)
assert udsat.count(G).sets == 27

P = graphs.PathGraph(3)
for same in P.copy(immutable=True), P.copy(sparse=False), P.to_directed(), P.edges(), P.graph6_string(), P.sparse6_string():
    assert udsat.solve(same).set == {0, 2} and udsat.verify(same, [0, 2])

with warnings.catch_warnings(record=True) as caught:
    warnings.simplefilter("always")
    assert udsat.solve(Graph([(0, 1), (0, 1), (2, 2)], multiedges=True, loops=True)).value == 2
assert [str(w.message) for w in caught] == ["dropped 1 loop and 1 repeated edge"]

assert udsat.solve(digraphs.Path(3), undirected=True).value == 2
for refused in digraphs.Path(3), P.adjacency_matrix():
    try:
        udsat.solve(refused)
    except udsat.Error:
        continue
    raise AssertionError(refused)

# Sage has a handler of its own for signals.
hard = graphs.RandomGNM(400, 2000, seed=int(1))
try:
    alarm(1)
    raise AssertionError(udsat.solve(hard, jobs=1, time_limit=60))
except KeyboardInterrupt:
    assert "udsat" not in [thread.name for thread in threading.enumerate()]
