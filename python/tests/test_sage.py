"""Sage's graphs: a stand-in with the methods that the package calls, and Sage itself where it is installed."""

import os
import shutil
import subprocess
from pathlib import Path

import pytest

import udsat
from test_docs import blocks


class StandIn:
    def __init__(self, vertices, edges, directed=False):
        self._vertices, self._edges, self._directed = vertices, edges, directed

    def __iter__(self):
        return self.vertex_iterator()

    def vertex_iterator(self):
        return iter(self._vertices)

    def edge_iterator(self, vertices=None, labels=True):
        return ((u, v, None) if labels else (u, v) for u, v in self._edges)

    def is_directed(self):
        return self._directed


def test_the_stand_in():
    path = [("a", (0, 1)), ((0, 1), 3)]
    G = StandIn([3, "alone", (0, 1), "a"], path)
    assert udsat.solve(G).set == {"a", 3, "alone"}
    assert udsat.verify(G, [(0, 1), "alone"]).verdict == "suboptimal"
    with pytest.warns(udsat.InputWarning, match="1 loop and 2 repeated edges"):
        assert udsat.count(StandIn([], path * 2 + [(3, 3)])).sizes == {1: 1, 2: 1}
    with pytest.raises(udsat.Error, match="directed"):
        udsat.solve(StandIn([], path, directed=True))
    with pytest.raises(udsat.Error, match="call solve"):
        udsat.solve_many(G)


@pytest.mark.skipif(not shutil.which("sage"), reason="SageMath is not installed")
def test_sage_itself(tmp_path):
    script = tmp_path / "check.sage"
    script.write_text("".join(blocks("sage")) + Path(__file__).with_name("check.sage").read_text())
    shutil.copytree(Path(udsat.__file__).parent, tmp_path / "udsat")
    subprocess.run(["sage", script], cwd=tmp_path, env={**os.environ, "DOT_SAGE": str(tmp_path)}, check=True)
