"""Writes sparse6, as formats.txt in nauty's distribution defines it."""

from __future__ import annotations

import base64
from collections.abc import Hashable, Iterable, Sequence
from functools import lru_cache
from itertools import islice

# base64 packs six bits to a character as sparse6 does, and far faster than a loop.
_FROM_BASE64 = bytes.maketrans(
    b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/", bytes(range(63, 127))
)


def encode(nodes: Sequence[Hashable], neighbours: Iterable[Iterable[Hashable]]) -> bytes:
    """Return the line of a graph, given each node's neighbours in turn. Loops are left out."""
    n = len(nodes)
    steps = _few_steps(n) if n < 256 else _steps(n)
    step_of = dict(zip(nodes, steps)).__getitem__
    bits = [_size(n)]
    # The step of a higher vertex jumps to it, and that of a lower one is an edge. With
    # a jump to every vertex, the line ends at the last, so padding cannot read as a loop.
    for own, others in islice(zip(steps, neighbours), 1, None):
        bits.append(own)
        for step in map(step_of, others):
            if step < own:
                bits.append(step)
    return b":" + _pack("".join(bits))


def _steps(n: int) -> list[str]:
    """Return for each vertex a zero bit, then its number."""
    form = f"0{max(n - 1, 0).bit_length() + 1}b"
    return [format(v, form) for v in range(n)]


_few_steps = lru_cache(maxsize=None)(_steps)


def _size(n: int) -> str:
    if n < 63:
        return f"{n:06b}"
    return "1" * 6 + f"{n:018b}" if n < 258048 else "1" * 12 + f"{n:036b}"


def _pack(bits: str) -> bytes:
    characters = (len(bits) + 5) // 6
    bits += "1" * (-len(bits) % 24)
    return base64.b64encode(int(bits, 2).to_bytes(len(bits) // 8, "big"))[:characters].translate(_FROM_BASE64)
