"""The answers, made from udsat's JSON, with the caller's nodes in place of its numbers."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from typing import Literal, TypedDict

from ._graphs import NUMBERS, Encoded, Graph, Node

Parameter = Literal[
    "irredundance", "domination", "independent-domination", "independence", "upper-domination", "upper-irredundance"
]
Status = Literal["optimal", "bounded"]
Verdict = Literal["optimal", "valid", "suboptimal", "invalid", "undecided"]


class Tally(TypedDict):
    size: int
    sets: int


class Record(TypedDict, total=False):
    """The fields that are read from a line of solve, verify or enumerate --count."""

    index: int
    parameter: Parameter
    status: Literal["optimal", "bounded", "complete"]
    value: int
    lower: int
    upper: int
    set: list[int]
    private: list[int]
    method: str
    seconds: float
    certified: bool
    verdict: Verdict
    reason: str
    better: list[int]
    sets: int
    sizes: list[Tally]


@dataclass(frozen=True)
class Result:
    """The value of a parameter, or bounds on it, with a set that has been checked."""

    parameter: Parameter
    status: Status
    value: int | None
    """None if a limit stopped the search."""
    lower: int
    upper: int
    set: frozenset[Node]
    """An optimal set, or else the best that was found."""
    private: dict[Node, Node] = field(hash=False)
    """A private neighbour of each member, which may be the member itself."""
    certified: bool
    """Whether a proof of the bounds was checked."""
    method: str
    seconds: float = field(compare=False)
    graph: Graph = field(compare=False, repr=False)
    """The object that was given."""


@dataclass(frozen=True)
class Verification:
    """A verdict on a set. It is true if the verdict is "optimal" or "valid"."""

    verdict: Verdict
    reason: str
    value: int | None
    """The optimum, if the search ran and settled it."""
    lower: int | None
    upper: int | None
    better: frozenset[Node] | None
    """A better set, if the verdict is "suboptimal"."""
    certified: bool

    def __bool__(self) -> bool:
        return self.verdict in ("optimal", "valid")


@dataclass(frozen=True)
class Count:
    """The number of minimal dominating sets."""

    sets: int
    sizes: dict[int, int] = field(hash=False)
    """The number of sets of each size that occurs."""
    complete: bool
    """False if a limit stopped the count; the numbers are then lower bounds."""


def result(encoded: Encoded, record: Record) -> Result:
    node = encoded.nodes.__getitem__
    members = list(map(node, record["set"]))
    return Result(
        record["parameter"], "optimal" if record["status"] == "optimal" else "bounded",
        record.get("value"), record["lower"], record["upper"],
        frozenset(members), dict(zip(members, map(node, record["private"]))),
        record.get("certified", False), record["method"], float(record["seconds"]), encoded.graph,
    )


def verification(encoded: Encoded, record: Record) -> Verification:
    nodes, reason = encoded.nodes, record["reason"]
    if nodes is not NUMBERS:
        reason = re.sub(r"(?<=\bvertex )\d+", lambda number: repr(nodes[int(number[0])]), reason)
    better = frozenset(nodes[v] for v in record["better"]) if "better" in record else None
    return Verification(
        record["verdict"], reason, record.get("value"), record.get("lower"), record.get("upper"),
        better, record.get("certified", False),
    )


def count(record: Record) -> Count:
    sizes = {tally["size"]: tally["sets"] for tally in record["sizes"]}
    return Count(record["sets"], sizes, record["status"] == "complete")
