"""Compares solve_many with NetworkX's writing of the same graphs as graph6.

Usage: python benchmark.py [GRAPHS [VERTICES]], with udsat and NetworkX installed.
"""

from __future__ import annotations

import os
import sys
import time
from collections.abc import Callable

import networkx as nx

import udsat


def measure(name: str, work: Callable[[], object]) -> tuple[float, float]:
    """Return the seconds of wall time, and of CPU time with that of child processes."""
    wall, cpu = time.perf_counter(), sum(os.times()[:4])
    work()
    wall, cpu = time.perf_counter() - wall, sum(os.times()[:4]) - cpu
    print(f"{name:24} {wall:6.2f} s wall {cpu:6.2f} s CPU")
    return wall, cpu


def main(how_many: int = 100_000, vertices: int = 10) -> None:
    graphs = [nx.gnp_random_graph(vertices, 0.4, seed=seed) for seed in range(how_many)]
    writing = measure("nx.to_graph6_bytes", lambda: sum(len(nx.to_graph6_bytes(G, header=False)) for G in graphs))
    solving = measure("udsat.solve_many", lambda: sum(r.lower for r in udsat.solve_many(G for G in graphs)))
    print(f"{'ratio':24} {solving[0] / writing[0]:6.2f}   wall {solving[1] / writing[1]:6.2f}   CPU")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
