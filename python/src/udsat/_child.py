"""One run of the binary. Threads serve its three pipes, so that none can fill up and block another."""

from __future__ import annotations

import contextlib
import os
import queue
import signal
import subprocess
import sys
import threading
from collections.abc import Callable, Sequence
from pathlib import Path

from ._errors import Error

BINARY = Path(__file__).resolve().parent / "bin" / ("udsat.exe" if os.name == "nt" else "udsat")


def _without_signals(serve: Callable[[], None]) -> None:
    """Leave signals to the caller's threads. If a script has restored SIGPIPE, a write could else end it."""
    if sys.platform != "win32":
        signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGPIPE, signal.SIGINT, signal.SIGALRM])
    serve()


class Child:
    """A running udsat. Whoever makes one must call stop."""

    def __init__(self, arguments: Sequence[str]) -> None:
        self.messages: queue.SimpleQueue[str] = queue.SimpleQueue()  # the lines of standard error
        self._input: queue.SimpleQueue[bytes | None] = queue.SimpleQueue()  # None ends it
        self._output: queue.SimpleQueue[bytes | None] = queue.SimpleQueue()
        self._threads: list[threading.Thread] = []
        try:
            self._process = subprocess.Popen(
                [str(BINARY), *arguments], bufsize=0, env={**os.environ, "UDSAT_PARENT": str(os.getpid())},
                stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.PIPE,
            )
        except OSError as error:
            raise Error(f"cannot run {BINARY}: {error.strerror}; install the package again with pip") from error
        try:
            for serve in (self._write, self._read_output, self._read_messages):
                thread = threading.Thread(target=_without_signals, args=[serve], name="udsat", daemon=True)
                thread.start()
                self._threads.append(thread)
        except BaseException:
            self.stop()
            raise

    def send(self, lines: bytes) -> None:
        self._input.put(lines)

    def end_input(self) -> None:
        self._input.put(None)

    def is_behind(self) -> bool:
        """Tell whether input is queueing because udsat does not take it."""
        return not self._input.empty()

    def receive(self, timeout: float) -> bytes | None:
        """Return some whole lines of output, or b"" if none comes in time, or None at its end."""
        try:
            return self._output.get(timeout > 0, timeout)  # in Python 3.9, a timeout of 0 may block
        except queue.Empty:
            return b""

    def stop(self, grace: float = 0) -> int | None:
        """End the process, and collect its last messages. Return its exit code, or None if it had to be killed."""
        code = None
        try:
            with contextlib.suppress(subprocess.TimeoutExpired):
                code = self._process.wait(grace)
        finally:
            self._process.kill()
            self._process.wait()
            self.end_input()
        # When Python exits, its daemon threads are frozen, and could never be joined.
        while self._threads and not sys.is_finalizing():
            thread = self._threads.pop()
            if thread is not threading.current_thread():  # the garbage collector may call this in any thread
                thread.join()
        return code

    def _write(self) -> None:
        pipe = self._process.stdin
        assert pipe is not None
        with contextlib.suppress(OSError), pipe:  # if udsat has gone, its exit code and messages say why
            for lines in iter(self._input.get, None):
                rest = memoryview(lines)
                while rest:
                    rest = rest[pipe.write(rest):]

    def _read_output(self) -> None:
        pipe = self._process.stdout
        assert pipe is not None
        try:
            with pipe:
                pieces: list[bytes] = []
                while chunk := pipe.read(1 << 16):
                    whole, line_feed, rest = chunk.rpartition(b"\n")
                    if line_feed:
                        self._output.put(b"".join([*pieces, whole]))
                        pieces.clear()
                    pieces.append(rest)
        finally:
            self._output.put(None)

    def _read_messages(self) -> None:
        pipe = self._process.stderr
        assert pipe is not None
        with pipe, open(pipe.fileno(), encoding="utf-8", errors="replace", closefd=False) as lines:
            for line in lines:
                self.messages.put(line.rstrip("\n"))
