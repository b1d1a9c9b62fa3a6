"""What the package raises and warns of."""

import inspect
import warnings


class Error(Exception):
    """A graph or an option was refused, or udsat failed. The text says why."""

    __module__ = "udsat"  # for tracebacks


class InputWarning(UserWarning):
    """Something in a graph was left out, such as a loop or a repeated edge."""


def warn(message: str) -> None:
    """Warn at the line that called this package, however deep the call has gone."""
    frame, level = inspect.currentframe(), 1
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    warnings.warn(message, InputWarning, stacklevel=level)
