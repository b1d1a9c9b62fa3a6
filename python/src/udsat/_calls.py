"""The four calls, and their options as flags."""

from __future__ import annotations

import io
import json
import operator
import tempfile
from collections.abc import Generator, Iterable
from contextlib import closing
from datetime import timedelta
from pathlib import Path
from typing import SupportsFloat, SupportsIndex, Union, get_args

from . import _results
from ._errors import Error, warn
from ._graphs import NUMBERS, Encoded, Graph, Node, encode, graph_lines, is_dictionary, is_one_graph
from ._results import Count, Parameter, Result, Verification
from ._stream import answers

# Sage turns a literal into a number of its own, which is neither an int nor a float.
Duration = Union[SupportsFloat, str, timedelta]
Size = Union[SupportsIndex, str]


def solve(
    graph: Graph, *, parameter: Parameter = "upper-domination", time_limit: Duration | None = None,
    jobs: SupportsIndex | None = None, memory: Size | None = None, engine: str | None = None,
    certify: bool = False, undirected: bool = False,
) -> Result:
    """Find the upper domination number of a graph, or another parameter, with an optimal set.

    graph       a NetworkX or Sage graph, a graph6 or sparse6 string, or pairs of nodes
    parameter   one of the six of the domination chain
    time_limit  seconds, a timedelta, or text such as "5m"; at the limit the result has only bounds
    jobs        the number of cores; all by default
    memory      the engines' cap, in bytes or as text such as "8G"
    engine      let this engine alone do the search
    certify     prove the answer, and check the proof
    undirected  take each arc of a directed graph as an edge

    Raises Error if the graph or an option is refused.
    """
    flags = _search_flags(parameter, time_limit, jobs, memory, engine, certify)
    [answer] = answers(["solve", *flags], [graph], undirected, numbered=False)
    return _results.result(*answer)


def solve_many(
    graphs: Iterable[Graph], *, parameter: Parameter = "upper-domination", time_limit: Duration | None = None,
    jobs: SupportsIndex | None = None, memory: Size | None = None, engine: str | None = None,
    certify: bool = False, undirected: bool = False,
) -> Generator[Result, None, None]:
    """Solve many graphs in one process, and yield their results in order.

    The options are those of solve; time_limit and memory hold for each graph. The graphs
    may be endless. The process ends when the iterator does, or is closed or dropped.
    A graph that is refused raises Error, after the results of all earlier graphs.
    """
    if is_one_graph(graphs):
        raise Error("solve_many takes many graphs, and this is one graph or one string; call solve, or pass a list")
    if isinstance(graphs, io.IOBase):
        graphs = graph_lines(graphs)
    flags = _search_flags(parameter, time_limit, jobs, memory, engine, certify)

    def results() -> Generator[Result, None, None]:
        with closing(answers(["solve", *flags], graphs, undirected, numbered=True)) as stream:
            for encoded, record in stream:
                yield _results.result(encoded, record)

    return results()


def verify(
    graph: Graph, members: Iterable[Node], *, parameter: Parameter = "upper-domination",
    time_limit: Duration | None = None, jobs: SupportsIndex | None = None, memory: Size | None = None,
    engine: str | None = None, certify: bool = False, undirected: bool = False, feasible_only: bool = False,
) -> Verification:
    """Check that some nodes form a set of the parameter's kind, then search for a better one.

    feasible_only leaves out the search. The other options are those of solve.
    A wrong set gets a verdict; a member that is no node of the graph raises Error.
    """
    flags = _search_flags(parameter, time_limit, jobs, memory, engine, certify) + ["--feasible-only"] * feasible_only
    encoded = encode(graph, undirected)
    if encoded.note:
        warn(encoded.note)
    with tempfile.TemporaryDirectory(prefix="udsat-") as folder:
        solution = Path(folder) / "members"
        solution.write_text(json.dumps({"set": _numbers(encoded, members)}))
        arguments = ["verify", "-", str(solution), "--base=0", *flags]
        try:
            [(_, record)] = answers(arguments, [encoded.line], undirected, numbered=False)
        except Error as error:
            raise Error(str(error).replace(f"{solution}: line 1: ", "").replace(str(solution), "members")) from None
    return _results.verification(encoded, record)


def count(
    graph: Graph, *, time_limit: Duration | None = None, jobs: SupportsIndex | None = None,
    memory: Size | None = None, engine: str | None = None, undirected: bool = False,
) -> Count:
    """Count the minimal dominating sets of a graph, by size. The options are those of solve."""
    flags = _common_flags(time_limit, jobs, memory, engine)
    [(_, record)] = answers(["enumerate", "--count", *flags], [graph], undirected, numbered=False)
    return _results.count(record)


def _search_flags(
    parameter: Parameter, time_limit: Duration | None, jobs: SupportsIndex | None, memory: Size | None,
    engine: str | None, certify: bool,
) -> list[str]:
    # The command takes a list too, but then gives several results for each graph.
    if parameter not in get_args(Parameter):
        raise Error(f"{parameter!r} is not a parameter; choose one of {', '.join(get_args(Parameter))}")
    return [f"--parameter={parameter}", *_common_flags(time_limit, jobs, memory, engine)] + ["--certify"] * certify


def _common_flags(
    time_limit: Duration | None, jobs: SupportsIndex | None, memory: Size | None, engine: str | None
) -> list[str]:
    if isinstance(time_limit, timedelta):
        time_limit = time_limit.total_seconds()
    elif time_limit is not None and not isinstance(time_limit, str):
        time_limit = float(time_limit)
    values = {"time-limit": time_limit, "jobs": jobs, "memory": memory, "engine": engine}
    return [f"--{name}={value}" for name, value in values.items() if value is not None]


def _numbers(encoded: Encoded, members: Iterable[Node]) -> list[int]:
    if is_dictionary(members):
        raise Error("members is a dictionary; give the members alone, as in [v for v in x if x[v] > 0.5]")
    number = {} if encoded.nodes is NUMBERS else {v: i for i, v in enumerate(encoded.nodes)}
    numbers: set[int] = set()
    for v in members:
        if encoded.nodes is NUMBERS and isinstance(v, SupportsIndex) and operator.index(v) >= 0:
            number[v] = operator.index(v)
        if v not in number:
            raise Error(f"the member {v!r} is not a node of the graph")
        if number[v] in numbers:
            raise Error(f"the member {v!r} is listed twice; give the members, not a vector of 0 and 1")
        numbers.add(number[v])
    return sorted(numbers)
