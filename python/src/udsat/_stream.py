"""Passes graphs through one udsat, and pairs each with its line of JSON.

The graphs are drawn in the caller's thread, since Sage's libraries are not safe in
any other. So nothing can be handed out while a generator is at work, and the loop
waits a little for the answers that are due before it draws again.
"""

from __future__ import annotations

import json
import re
import time
from collections import deque
from collections.abc import Generator, Iterable, Iterator, Sequence, Sized
from decimal import Decimal

from ._child import Child
from ._errors import Error, warn
from ._graphs import Encoded, Graph, encode
from ._results import Record

_BATCH = 1024  # graphs sent at once, at most
_READ_AHEAD = 16  # a generator's batch grows by one for each so many graphs that it has given
_DRAWING = 0.02  # seconds after which a batch is sent as it is
_PATIENCE = 0.05  # seconds to wait for answers before drawing more; also between checks for Ctrl-C
_STARTING = 1.0  # the same, for the first answer
_EXITING = 1.0  # seconds to wait for the exit code; a forked Python may hold udsat's input open

_MESSAGE = re.compile(r"(?:udsat: )?(note: )?(?:standard input: line (\d+): )?(.*)")
_ANSWERED = (0, 1, 3, None)  # exit codes: solved, claim false, stopped by a limit


def answers(
    arguments: Sequence[str], graphs: Iterable[Graph], undirected: bool, *, numbered: bool
) -> Generator[tuple[Encoded, Record], None, None]:
    """Yield each graph with its answer. A fault is raised after the answers for all earlier graphs."""
    source = iter(graphs)
    child = Child([*arguments, "--json", "--from=graph6", *["--undirected"] * undirected])
    try:
        yield from _Stream(child, source, isinstance(graphs, Sized), undirected, numbered).run()
    finally:
        child.stop()


class _Stream:
    def __init__(self, child: Child, source: Iterator[Graph], at_hand: bool, undirected: bool, numbered: bool) -> None:
        self.child = child
        self.source: Iterator[Graph] | None = source
        self.at_hand = at_hand  # the graphs exist already, so reading ahead costs nothing
        self.undirected = undirected
        self.numbered = numbered  # messages name the graph's index
        self.pending: deque[Encoded] = deque()
        self.answered = 0
        self.source_error: Exception | None = None
        self.refusals: dict[int, str] = {}  # by the graph's index
        self.complaints: list[str] = []  # of no one graph

    def run(self) -> Iterator[tuple[Encoded, Record]]:
        deadline = 0.0
        while self.source is not None or self.pending:
            waiting = self.pending and (self.source is None or self.child.is_behind() or time.monotonic() < deadline)
            lines = self.child.receive(_PATIENCE if waiting else 0)
            self.read_messages()
            if lines is None:
                raise self.failure(self.child.stop(_EXITING))
            for record in _parse(lines):
                if record.get("index", self.answered) != self.answered or self.answered in self.refusals:
                    raise self.failure(self.child.stop())
                self.answered += 1
                yield self.pending.popleft(), record
            if self.answered in self.refusals:
                raise self.failure(self.child.stop())
            if not lines and not waiting:
                patience = _PATIENCE if self.answered or self.pending else _STARTING
                self.draw()
                deadline = 0 if self.at_hand else time.monotonic() + patience
        code = self.child.stop(_EXITING)
        self.read_messages()
        if self.source_error is not None:
            raise self.source_error
        if code not in _ANSWERED or self.refusals:
            raise self.failure(code)

    def draw(self) -> None:
        """Send a batch of graphs, and end the input if the source has ended or failed."""
        assert self.source is not None
        drawn = self.answered + len(self.pending)
        size = _BATCH if self.at_hand else min(1 + drawn // _READ_AHEAD, _BATCH)
        deadline = time.monotonic() + _DRAWING
        lines = []
        try:
            for index, graph in enumerate(self.source, drawn):
                lines.append(self.take(index, graph))
                if len(lines) == size or time.monotonic() > deadline:
                    break
            else:
                self.source = None
        except Exception as error:
            self.source, self.source_error = None, error
        self.child.send(b"\n".join([*lines, b""]))
        if self.source is None:
            self.child.end_input()

    def take(self, index: int, graph: Graph) -> bytes:
        try:
            encoded = encode(graph, self.undirected)
        except Error as error:
            raise Error(self.about(index, str(error))) from None
        if encoded.note:
            warn(self.about(index, encoded.note))
        self.pending.append(encoded)
        return encoded.line

    def read_messages(self) -> None:
        while not self.child.messages.empty():
            match = _MESSAGE.match(self.child.messages.get())
            assert match is not None
            note, line, text = match.groups()
            if note and line:
                warn(self.about(int(line) - 1, text))
            elif line:
                self.refusals[int(line) - 1] = self.about(int(line) - 1, text)
            elif not note:
                self.complaints.append(text)

    def failure(self, code: int | None) -> Error:
        """Explain why the next answer will not come. The child must have stopped."""
        self.read_messages()
        if self.refusals and (min(self.refusals) <= self.answered or not self.complaints):
            return Error(self.refusals[min(self.refusals)])
        if code is not None and code < 0:
            self.complaints.append(f"udsat was killed by signal {-code}; it may have run out of memory")
        return Error("\n".join(self.complaints) or self.about(self.answered, "udsat gave no answer"))

    def about(self, index: int, text: str) -> str:
        return f"graph {index}: {text}" if self.numbered else text


def _parse(lines: bytes) -> list[Record]:
    text = b"[" + lines.replace(b"\n", b",") + b"]"
    records: list[Record]
    try:
        records = json.loads(text)
    except ValueError:  # int() takes at most 4,300 digits, and a count may have more
        records = json.loads(text, parse_int=lambda digits: int(Decimal(digits)))
    return records
