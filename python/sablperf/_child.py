"""The child processes, and the frames that go to and from them. internal/app/serve is the other end."""

from __future__ import annotations

import atexit
import contextlib
import io
import itertools
import os
import struct
import subprocess
import sys
from collections.abc import Iterator, Sequence
from typing import cast

from _sablperf_command import BINARY

Part = Sequence[bytes | memoryview]  # in pieces, so that large arrays need not be joined

RUN, ANSWER, STOP, RESULT, CALL, PROBED, PROGRESS = range(1, 8)

_PIPE_BYTES = 1 << 16
_SECONDS_TO_EXIT = 3  # a little more than the child gives a job to save its checkpoint


class Child:
    """A process that runs one job at a time, and exits when its pipes close, however the interpreter does."""

    def __init__(self) -> None:
        flags = 0
        if sys.platform == "win32":
            flags = subprocess.CREATE_NEW_PROCESS_GROUP | subprocess.CREATE_NO_WINDOW
        # In a session of its own, the child leaves the terminal's Ctrl-C to Python.
        self._process = subprocess.Popen(
            [BINARY, "serve"],
            bufsize=0,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            start_new_session=True,
            creationflags=flags,
        )
        self._input = cast(io.FileIO, self._process.stdin)
        self._output = cast(io.FileIO, self._process.stdout)
        self._reader = io.BufferedReader(self._output, _PIPE_BYTES)
        self.is_cut_off = False  # by the interpreter's exit
        _running.add(self)
        if sys.platform == "linux":
            import fcntl

            with contextlib.suppress(OSError):  # a wider pipe only saves time
                fcntl.fcntl(self._input, fcntl.F_SETPIPE_SZ, 1 << 20)

    def send(self, kind: int, *parts: Part) -> None:
        sizes = [sum(map(len, part)) for part in parts]
        pieces = [struct.pack(f"<{2 + len(parts)}I", kind, len(parts), *sizes), *itertools.chain(*parts)]
        try:
            for piece in pieces if sum(sizes) > _PIPE_BYTES else [b"".join(pieces)]:
                rest = memoryview(piece)
                while rest:
                    rest = rest[self._input.write(rest) :]
        except OSError as error:
            raise self._death() from error

    def receive(self) -> tuple[int, list[bytes]]:
        kind, count = struct.unpack("<2I", self._read(8))
        return kind, [self._read(size) for size in struct.unpack(f"<{count}I", self._read(4 * count))]

    def _read(self, size: int) -> bytes:
        data = self._reader.read(size)
        if len(data) < size:
            raise self._death()
        return data

    def _death(self) -> RuntimeError:
        self.end()
        return RuntimeError(f"the sablperf process ended with status {self._process.returncode}")

    def is_alive(self) -> bool:
        return self._process.poll() is None

    def hang_up(self) -> None:
        self._input.close()
        self._output.close()

    def end(self) -> None:
        try:
            self.hang_up()
            with contextlib.suppress(subprocess.TimeoutExpired):
                self._process.wait(_SECONDS_TO_EXIT)
        finally:
            self._process.kill()
            self._process.wait()
            _running.discard(self)

    def disown(self) -> None:
        """Gives up, after a fork, a child that is the parent's."""
        self.hang_up()
        self._process.returncode = 0
        _inherited.append(self)  # freeing its reader would wait for a lock that another thread may have held


# Each use of these is one atomic step, so there is no lock for a fork to leave held.
_running: set[Child] = set()
_idle: list[Child] = []
_inherited: list[Child] = []


@contextlib.contextmanager
def borrow() -> Iterator[Child]:
    """Lends a child for one job. Any exception ends that child, so the next job starts clean."""
    child = _take()
    try:
        yield child
    except BaseException:
        child.end()
        if child.is_cut_off:
            raise SystemExit from None  # which ends a daemon thread quietly
        raise
    _idle.append(child)


def _take() -> Child:
    while True:
        try:
            child = _idle.pop()
        except IndexError:
            return Child()
        if child.is_alive():
            return child
        child.end()


@atexit.register
def _end_all() -> None:
    _idle.clear()
    for child in list(_running):
        child.is_cut_off = True
        child.end()


def _disown_all() -> None:
    _idle.clear()
    while _running:
        _running.pop().disown()


if sys.platform != "win32":
    os.register_at_fork(after_in_child=_disown_all)
