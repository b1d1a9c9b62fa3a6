"""solve_many's laziness, and the life of its process. After each test, conftest checks that none is left."""

import itertools
import os
import signal
import subprocess
import sys
import threading

import networkx as nx
import pytest

import udsat
from processes import children, eventually, state_and_parent


def test_nothing_starts_before_the_first_result_is_asked_for():
    graphs = iter(["@"])
    results = udsat.solve_many(graphs)
    assert children() == []
    results.close()
    assert list(graphs) == ["@"]
    assert list(udsat.solve_many([])) == []


@pytest.mark.parametrize("one", ["Dhc", b"Dhc", nx.grid_2d_graph(2, 2)])
def test_one_graph_is_not_taken_for_many(one):
    with pytest.raises(udsat.Error, match="call solve"):
        udsat.solve_many(one)


def test_an_endless_stream_has_one_process_and_ends_at_break():
    seen = set()
    for i, r in enumerate(udsat.solve_many(itertools.cycle(["@", "Dhc", "B?"]))):
        assert r.value == 1 + i % 3
        if i % 10000 == 0:
            seen.update(children())
        if i == 30000:
            break
    assert len(seen) == 1 and children() == []


def test_reading_ahead_stops_while_udsat_is_busy(hard):
    line, drawn = nx.to_graph6_bytes(hard), itertools.count()
    graphs = (line for _ in zip(range(5000), drawn))
    assert next(udsat.solve_many(graphs, time_limit=3, jobs=1)).status == "bounded"
    assert next(drawn) < 200


def test_a_slow_generator_runs_in_this_thread_and_holds_no_result_back(monkeypatch):
    for patience in "_PATIENCE", "_STARTING":  # so that a busy machine cannot fail the test
        monkeypatch.setattr(udsat._stream, patience, 60)
    results = []

    def graphs():
        for i in range(10):
            assert threading.current_thread() is threading.main_thread()
            assert len(results) == i
            yield nx.empty_graph(i)

    for r in udsat.solve_many(graphs()):
        results.append(r.value)
    assert results == list(range(10))


def test_a_generator_may_change_the_graph_that_it_gave():
    def growing():
        G = nx.Graph()
        for v in range(100):
            G.add_node(-v)
            yield G

    assert [r.set for r in udsat.solve_many(growing())] == [set(range(-v, 1)) for v in range(100)]


def test_many_warnings_do_not_block_udsat():
    looped = nx.to_sparse6_bytes(nx.Graph([(0, 1), (1, 1)]))
    with pytest.warns(udsat.InputWarning) as caught:
        assert sum(r.value for r in udsat.solve_many([looped] * 3000)) == len(caught) == 3000


@pytest.mark.parametrize("before", [0, 3, 2000])
@pytest.mark.parametrize("after", [0, 5, None])
@pytest.mark.parametrize("bad, message", [("Dh", "the graph6 line is cut short"), (7, "a value of type int")])
def test_a_bad_graph_raises_after_all_earlier_results(before, after, bad, message):
    graphs = itertools.chain(["Dhc"] * before, [bad], itertools.islice(itertools.repeat("@"), after))
    values = []
    with pytest.raises(udsat.Error, match=f"^graph {before}: {message}"):
        for r in udsat.solve_many(list(graphs) if after == 5 else graphs):
            values.append(r.value)
    assert values == [2] * before


def test_a_bad_graph_does_not_wait_for_a_hard_one(hard):
    with pytest.raises(udsat.Error, match="graph 0"):
        next(udsat.solve_many(["Dh", hard], jobs=1))


def test_a_generators_exception_comes_after_its_results():
    values = []
    with pytest.raises(ZeroDivisionError):
        for r in udsat.solve_many(nx.empty_graph(1 + 0 // (500 - i)) for i in itertools.count()):
            values.append(r.value)
    assert values == [1] * 500


def test_an_exception_in_the_loop_ends_the_process(hard):
    with pytest.raises(KeyError):
        for _ in udsat.solve_many(["@", hard], jobs=1):
            raise KeyError
    assert children() == []


def test_a_killed_udsat_is_reported(hard):
    results = udsat.solve_many(["@", hard], jobs=1)
    next(results)
    [child] = children()
    os.kill(child, signal.SIGKILL)
    with pytest.raises(udsat.Error, match="killed by signal 9"):
        next(results)


def test_a_missing_binary_is_reported(monkeypatch, tmp_path):
    monkeypatch.setattr(udsat._child, "BINARY", tmp_path / "udsat")
    with pytest.raises(udsat.Error, match="cannot run"):
        udsat.solve("@")


def python(code, hard):
    prelude = (
        "import os, signal, sys, time, udsat\n"
        "signal.signal(signal.SIGINT, signal.default_int_handler)\n"  # a background job starts with it ignored
        f"hard = {nx.to_sparse6_bytes(hard)!r}\n"
    )
    return subprocess.Popen([sys.executable, "-c", prelude + code], start_new_session=True, stderr=subprocess.PIPE)


def searching(parent):
    """Wait until the child of parent is udsat, and has its threads."""
    def started():
        return [pid for pid in children(parent.pid) if len(os.listdir(f"/proc/{pid}/task")) > 1]

    return eventually(lambda: len(os.listdir(f"/proc/{parent.pid}/task")) > 2 and started())[0]


@pytest.mark.parametrize("send", [os.kill, os.killpg], ids=["notebook", "terminal"])
@pytest.mark.parametrize("call", [
    "udsat.solve(hard, jobs=1)",
    "udsat.count(hard, jobs=1)",
    "list(udsat.solve_many(iter(lambda: hard, None), jobs=1))",
    "list(udsat.solve_many(iter(lambda: time.sleep(600), 1)))",
])
def test_ctrl_c(hard, send, call):
    code = f"""
try:
    {call}
except KeyboardInterrupt:
    try:
        os.waitpid(-1, os.WNOHANG)
    except ChildProcessError:
        sys.exit(42)
"""
    with python(code, hard) as parent:
        searching(parent)
        send(parent.pid, signal.SIGINT)
        assert (parent.communicate(timeout=60)[1], parent.returncode) == (b"", 42)


def test_udsat_ends_when_python_is_killed(hard):
    with python("udsat.solve(hard, jobs=1, time_limit=90)", hard) as parent:
        child = searching(parent)
        parent.kill()
    eventually(lambda: state_and_parent(child)[0] in (None, "Z"))


def test_a_script_that_has_restored_sigpipe_survives_an_early_end(hard):
    code = "signal.signal(signal.SIGPIPE, signal.SIG_DFL); next(udsat.solve_many(['@'] + [hard] * 999, jobs=1))"
    with python(code, hard) as parent:
        assert (parent.communicate(timeout=60)[1], parent.returncode) == (b"", 0)


def test_python_exits_quietly_with_a_stream_open(hard):
    with python("results = udsat.solve_many(['@', hard], jobs=1); next(results)", hard) as parent:
        assert (parent.communicate(timeout=60)[1], parent.returncode) == (b"", 0)
