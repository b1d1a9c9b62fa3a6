"""The domination chain by brute force, from the definitions."""

from itertools import combinations

import networkx as nx


def closed(G, v):
    return {v, *G[v]}


def privates(G, S, v):
    return closed(G, v).difference(*(closed(G, u) for u in S if u != v))


def families(G):
    """For each parameter, its sets and how the best is chosen."""
    subsets = [frozenset(S) for k in range(len(G) + 1) for S in combinations(G, k)]
    irredundant = {S for S in subsets if all(privates(G, S, v) for v in S)}
    minimal = {S for S in irredundant if all(closed(G, v) & S for v in G)}
    independent = {S for S in irredundant if not any(G.has_edge(u, v) for u, v in combinations(S, 2))}
    maximal = {S for S in irredundant if not any(S | {v} in irredundant for v in G if v not in S)}
    return {
        "irredundance": (maximal, min),
        "domination": (minimal, min),
        "independent-domination": (independent & minimal, min),
        "independence": (independent, max),
        "upper-domination": (minimal, max),
        "upper-irredundance": (irredundant, max),
    }


def random_graphs(rng, how_many):
    """Graphs whose nodes are of mixed types that cannot be sorted, in a random order."""
    names = [0, 1, 7, -2, "0", "a b", "é\n", (0, 1), (1, "x"), frozenset({1}), 2.5, b"x", object()]
    for _ in range(how_many):
        G, p = nx.Graph(), rng.random()
        G.add_nodes_from(rng.sample(names, rng.randint(0, 8)))
        G.add_edges_from(pair for pair in combinations(G, 2) if rng.random() < p)
        yield G
