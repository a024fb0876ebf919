"""The command `sablperf` of a wheel. It is outside the package, so that it starts without importing NumPy."""

import os
import signal
import sys

_FOLDER = os.path.join(os.path.dirname(os.path.abspath(__file__)), "sablperf", "_bin")
BINARY = os.path.join(_FOLDER, "sablperf.exe" if sys.platform == "win32" else "sablperf")


def main() -> None:
    command = [BINARY, *sys.argv[1:]]
    if sys.platform == "win32":  # where exec would return to the shell at once
        import subprocess

        signal.signal(signal.SIGINT, signal.SIG_IGN)  # the binary gets Ctrl-C too, and saves its work
        sys.exit(subprocess.call(command))
    signal.signal(signal.SIGPIPE, signal.SIG_DFL)  # Python ignores it, and the binary would inherit that
    os.execv(BINARY, command)
