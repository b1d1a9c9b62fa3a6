"""The upper domination number of a graph, and the rest of the domination chain, exactly.

    >>> import udsat
    >>> udsat.solve([("a", "b"), ("b", "c")]).value
    2

Each call runs the udsat binary that is installed with this package, and answers
in the graph's own node objects.
"""

from ._calls import count, solve, solve_many, verify
from ._errors import Error, InputWarning
from ._graphs import Graph, Node
from ._results import Count, Parameter, Result, Verification

__all__ = [
    "Count", "Error", "Graph", "InputWarning", "Node", "Parameter", "Result", "Verification",
    "count", "solve", "solve_many", "verify",
]
