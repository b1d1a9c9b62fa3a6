"""The four calls against brute force, and their options."""

import random
from collections import Counter
from datetime import timedelta
from fractions import Fraction
from typing import get_args

import networkx as nx
import pytest

import udsat
from oracle import families, privates, random_graphs

PARAMETERS = get_args(udsat.Parameter)


@pytest.fixture(scope="module")
def cases():
    return [(G, families(G)) for G in random_graphs(random.Random(1), 120)]


@pytest.mark.parametrize("parameter", PARAMETERS)
def test_solve_many_agrees_with_brute_force(cases, parameter):
    results = list(udsat.solve_many((G for G, _ in cases), parameter=parameter))
    assert len(results) == len(cases)
    for r, (G, known) in zip(results, cases):
        sets, best = known[parameter]
        assert r.graph is G and r.parameter == parameter and r.status == "optimal" and not r.certified
        assert r.value == r.lower == r.upper == len(r.set) == best(map(len, sets))
        assert r.set in sets and r.private.keys() == r.set
        assert all(w in privates(G, r.set, v) for v, w in r.private.items())


def test_verify_refuses_irredundance():
    with pytest.raises(udsat.Error, match="does not judge ir"):
        udsat.verify("Dhc", [0, 2], parameter="irredundance")


@pytest.mark.parametrize("parameter", PARAMETERS[1:])
def test_verify_agrees_with_brute_force(cases, parameter):
    rng = random.Random(2)
    for G, known in cases[:12]:
        sets, best = known[parameter]
        value = best(map(len, sets))
        S = rng.choice(sorted(sets, key=len))
        v = udsat.verify(G, S, parameter=parameter)
        assert v.value == value
        if len(S) == value:
            assert v and v.verdict == "optimal" and v.better is None
        else:
            assert not v and v.verdict == "suboptimal" and v.better in sets and len(v.better) == value


def test_count_agrees_with_brute_force(cases):
    for G, known in cases[:20]:
        sets, _ = known["upper-domination"]
        assert udsat.count(G) == udsat.Count(len(sets), Counter(map(len, sets)), True)


def test_a_count_may_have_more_digits_than_int_reads():
    assert udsat.count([(2 * i, 2 * i + 1) for i in range(15000)]).sizes == {15000: 2**15000}


def test_a_reason_names_the_callers_nodes():
    G = nx.path_graph(["vertex 2", (1, 2), 0])
    v = udsat.verify(G, ["vertex 2"])
    assert not v and (v.verdict, v.reason, v.value) == ("invalid", "vertex 0 is not dominated", None)
    assert udsat.verify(G, [0]).reason == "vertex 'vertex 2' is not dominated"
    assert udsat.verify(G, []).verdict == "invalid"
    assert udsat.verify(G, [(1, 2)], feasible_only=True).verdict == "valid"


def test_members_are_never_read_as_a_vector_or_from_one():
    assert udsat.verify("A?", [0, 1]).verdict == "optimal"
    assert udsat.verify("Bg", [1]).better == {0, 2}
    assert udsat.verify("Bg", [2]).verdict == "invalid"


@pytest.mark.parametrize("graph, members, message", [
    (nx.path_graph(3), [3], "the member 3 is not a node"),
    (nx.path_graph(3), [1, 0, 1], "listed twice"),
    (nx.path_graph(3), {0: 1, 1: 0, 2: 1}, "dictionary"),
    ("Bg", ["0"], "the member '0' is not a node"),
    ("Bg", [1, 3], r"^[^/]*\b3\b"),
    ("B", [1], "cut short"),
])
def test_bad_members(graph, members, message):
    with pytest.raises(udsat.Error, match=message):
        udsat.verify(graph, members)


@pytest.mark.parametrize("limit", [0.2, Fraction(1, 5), "200ms", timedelta(milliseconds=200)])
def test_a_time_limit_gives_bounds(hard, limit):
    r = udsat.solve(hard, time_limit=limit, jobs=1)
    assert (r.status, r.value) == ("bounded", None) and len(r.set) == r.lower < r.upper
    assert nx.is_dominating_set(hard, r.set)


def test_a_time_limit_on_verify_and_count(hard):
    best = udsat.solve(hard, time_limit=0.5, jobs=1).set
    v = udsat.verify(hard, best, time_limit=0.01, jobs=1)
    assert not v and v.value is None and len(best) <= v.lower < v.upper
    assert not udsat.count(hard, time_limit=0.2, jobs=1).complete


def test_options_reach_the_search():
    G = nx.petersen_graph()
    assert "branch" in udsat.solve(nx.grid_2d_graph(3, 3), engine="branch", parameter="upper-domination").method
    assert udsat.solve(G, memory=2**26, jobs=1).value == udsat.solve(G, memory="64M").value == 5
    assert udsat.solve(G, certify=True).certified
    assert [r.certified for r in udsat.solve_many([G, "Dhc"], certify=True)] == [True, True]
    assert udsat.verify(G, range(5), certify=True).certified
    assert udsat.count(G, engine="branch", memory="64M").sets == 27


@pytest.mark.parametrize("options, message", [
    ({"time_limit": 0}, "time above zero"),
    ({"time_limit": "soon"}, "time above zero"),
    ({"jobs": 0}, "1 or more"),
    ({"memory": 8}, "64K or more"),
    ({"engine": "--help"}, "choose one of"),
    ({"parameter": "all"}, "choose one of irredundance"),
    ({"parameter": "independence,domination"}, "choose one of irredundance"),
])
def test_bad_options(options, message):
    with pytest.raises(udsat.Error, match=message):
        udsat.solve("Dhc", **options)
    for graphs in [], ["Dhc"] * 100000:
        with pytest.raises(udsat.Error, match=message):
            list(udsat.solve_many(graphs, **options))
