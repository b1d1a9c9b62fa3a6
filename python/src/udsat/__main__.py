"""Runs the bundled binary, as `udsat` or `python -m udsat`."""

import os
import signal
import subprocess
import sys

from ._child import BINARY


def main() -> None:
    command = [str(BINARY), *sys.argv[1:]]
    if os.name == "posix":
        os.execv(BINARY, command)
    # Windows cannot replace a process. Ctrl-C reaches udsat too, which then prints its bounds.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    sys.exit(subprocess.call(command))


if __name__ == "__main__":
    main()
