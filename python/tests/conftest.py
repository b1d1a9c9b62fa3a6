import threading

import networkx as nx
import pytest

from processes import children


@pytest.fixture(autouse=True)
def nothing_is_left():
    yield
    assert children() == []
    assert [thread for thread in threading.enumerate() if thread.name == "udsat"] == []


@pytest.fixture(scope="session")
def hard():
    """A graph that no search or count finishes."""
    return nx.gnm_random_graph(400, 2000, seed=1)
