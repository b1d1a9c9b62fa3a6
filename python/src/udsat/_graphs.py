"""Turns each kind of graph into a line for udsat, and the nodes that its numbers stand for."""

from __future__ import annotations

import re
import reprlib
from codecs import BOM_UTF8
from collections.abc import Collection, Hashable, Iterable, Iterator, Mapping, Sequence, Set
from typing import NamedTuple, Protocol, Union, cast

from . import _sparse6
from ._errors import Error

Node = Hashable


class NetworkXGraph(Protocol):
    def adjacency(self) -> Iterable[tuple[Node, Collection[Node]]]: ...
    def edges(self) -> Iterable[Iterable[Node]]: ...
    def is_directed(self) -> bool: ...
    def is_multigraph(self) -> bool: ...


class SageGraph(Protocol):
    def vertex_iterator(self) -> Iterable[Node]: ...
    def edge_iterator(self, *, labels: bool) -> Iterable[Iterable[Node]]: ...
    def is_directed(self) -> bool: ...


Graph = Union[NetworkXGraph, SageGraph, str, bytes, Iterable[Iterable[object]]]

# The nodes of a graph6 string are its own numbers. udsat alone reads how many there are.
NUMBERS = range(2**31 - 1)

_HEADER = re.compile(rb">>(graph|sparse|digraph)6<<\s*")
_SKIPPED = re.compile(rb"$|[#%]|>[AZ] ")
# udsat skips comments and blank lines, and decodes other bytes as text, so any of these could shift the answers.
_ONE_LINE = re.compile(rb"(?![#%>])[ -~]+")
_KINDS = "give a NetworkX or Sage graph, a graph6 or sparse6 string, or a list of edges"


class Encoded(NamedTuple):
    graph: Graph
    line: bytes
    nodes: Sequence[Node]
    note: str = ""


def is_one_graph(value: object) -> bool:
    """Tell whether value is certainly a graph, and not a collection of them."""
    return isinstance(value, (str, bytes)) or hasattr(value, "is_directed")


def is_dictionary(value: object) -> bool:
    """Tell whether iteration would lose the values. NetworkX's views are mappings, but sets too."""
    return isinstance(value, Mapping) and not isinstance(value, Set)


def graph_lines(file: Iterable[Graph]) -> Iterator[Graph]:
    """Leave out the lines of an open file that the command skips: blank ones, comments and geng's reports."""
    return (line for line in file if not isinstance(line, (str, bytes)) or not _SKIPPED.match(_bare(line)))


def encode(graph: Graph, undirected: bool) -> Encoded:
    """Encode a graph at once, so that a later change to it does no harm."""
    if isinstance(graph, (str, bytes)):
        return Encoded(graph, _string(graph), NUMBERS)
    if hasattr(graph, "adjacency") and hasattr(graph, "is_multigraph"):
        return _networkx(cast(NetworkXGraph, graph), undirected)
    if hasattr(graph, "vertex_iterator"):
        sage = cast(SageGraph, graph)
        return _simplify(sage, sage.vertex_iterator(), sage.edge_iterator(labels=False), sage.is_directed(), undirected)
    if is_dictionary(graph) or hasattr(graph, "is_directed") or not isinstance(graph, Iterable):
        raise Error(f"a value of type {type(graph).__name__} is not read as a graph; {_KINDS}")
    return _simplify(graph, (), map(_edge, graph), False, undirected)


def _bare(text: str | bytes) -> bytes:
    line = text.encode(errors="backslashreplace") if isinstance(text, str) else text
    line = line.removeprefix(BOM_UTF8).strip()
    header = _HEADER.match(line)
    return line[header.end():] if header else line


def _string(text: str | bytes) -> bytes:
    line = _bare(text)
    if b"\n" in line:
        raise Error("the string has several lines; give each graph on its own, as in solve_many(text.splitlines())")
    if not _ONE_LINE.fullmatch(line):
        raise Error(f"{reprlib.repr(text)} is not a graph6 or sparse6 string")
    return line


def _networkx(graph: NetworkXGraph, undirected: bool) -> Encoded:
    neighbours = dict(graph.adjacency())
    if graph.is_directed() or graph.is_multigraph() or any(v in others for v, others in neighbours.items()):
        return _simplify(graph, neighbours, graph.edges(), graph.is_directed(), undirected)
    nodes = list(neighbours)
    return Encoded(graph, _sparse6.encode(nodes, neighbours.values()), nodes)


def _edge(item: object) -> Iterable[Node]:
    """Take a pair. A third entry may be a label, but not a number, as in a row of a matrix."""
    if isinstance(item, Iterable) and not isinstance(item, (str, bytes, Mapping)):
        ends = tuple(item)
        if len(ends) == 2 or len(ends) == 3 and (ends[2] is None or isinstance(ends[2], Mapping)):
            try:
                hash(ends[:2])
            except TypeError:
                raise Error(f"the edge {reprlib.repr(item)} has a node that is not hashable") from None
            return ends[:2]
    raise Error(f"{reprlib.repr(item)} is not an edge, a pair of nodes; {_KINDS}")


def _simplify(
    graph: Graph, nodes: Iterable[Node], edges: Iterable[Iterable[Node]], directed: bool, undirected: bool
) -> Encoded:
    """Drop loops and repeated edges, and refuse an arc that has no reverse, as the command does."""
    neighbours: dict[Node, dict[Node, None]] = {v: {} for v in nodes}  # dictionaries keep their order
    loops = repeats = 0
    for u, v in edges:
        of_u, of_v = neighbours.setdefault(u, {}), neighbours.setdefault(v, {})
        if of_u is of_v:
            loops += 1
        elif v in of_u:
            repeats += 1
        else:
            of_u[v] = None
            if not directed:
                of_v[u] = None
    if directed:
        for u, v in [(u, v) for u, heads in neighbours.items() for v in heads if u not in neighbours[v]]:
            if not undirected:
                raise Error(f"the graph is directed: it has an arc from {u!r} to {v!r}, and none back; "
                            "pass undirected=True to take every arc as an edge")
            neighbours[v][u] = None
    dropped = [f"{k} {what}{'s' * (k > 1)}" for k, what in ((loops, "loop"), (repeats, "repeated edge")) if k]
    order = list(neighbours)
    note = "dropped " + " and ".join(dropped) if dropped else ""
    return Encoded(graph, _sparse6.encode(order, neighbours.values()), order, note)
