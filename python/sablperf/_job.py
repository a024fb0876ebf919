"""A job, and the conversation with the child that runs it."""

from __future__ import annotations

import dataclasses
import datetime
import json
import os
import re
import sys
import time
import warnings
from collections.abc import Callable, Iterator, Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _child

Floats = NDArray[np.float64]

# A quicker run is repeated when its figures are wanted. A slower one draws them as it ends, in a notebook.
QUICK_SECONDS = 1.0

_OUTPUTS = set("output predictions draws predictive save report trace checkpoint checkpoint_every cpuprofile".split())


class InputError(ValueError):
    """A mistake in a model, its data or an argument."""

    __module__ = "sablperf"


@dataclasses.dataclass
class Outcome:
    """What came back from a job. With an error, `keys` are those of the best result so far, if any."""

    keys: dict[str, Any]
    error: str
    is_input_error: bool
    warnings: list[str]
    page: str
    numbers: dict[str, Floats]
    texts: dict[str, bytes]  # each list is for split_texts
    seconds: float  # in the child

    def check(self) -> None:
        if self.error:
            raise (InputError if self.is_input_error else RuntimeError)(self.error)

    def warn(self, category: type[Warning] = UserWarning) -> None:
        """Issues the warnings at the line that called the public function which calls this."""
        for message in self.warnings:
            warnings.warn(message, category, stacklevel=3)


@dataclasses.dataclass
class Job:
    command: str
    keywords: Mapping[str, object]
    request: dict[str, object]  # further keys of the child's request
    model: str = ""
    data: _child.Part = ()
    probes: Floats | None = None

    # Each function takes numbers and gives numbers, or None to end the job with its best so far.
    functions: Mapping[str, Callable[[Floats], ArrayLike | None]] = dataclasses.field(default_factory=dict)
    # It is called while the child compiles, and returns what checks the model's outputs at the probes.
    meanwhile: Callable[[], Callable[[Floats], None]] | None = None

    def run(self) -> Outcome:
        request = {"command": self.command, "settings": list(_settings(self.keywords)), "directory": _directory()}
        parts = [[self.model.encode()], self.data, [] if self.probes is None else [_bytes(self.probes)]]
        with _child.borrow() as child:
            child.send(_child.RUN, [json.dumps({**request, **self.request}).encode()], *parts)
            progress = _Progress()
            try:
                return self._converse(child, progress)
            finally:
                progress.erase()

    def _converse(self, child: _child.Child, progress: _Progress) -> Outcome:
        check = self.meanwhile() if self.meanwhile else None
        stopped = False
        while True:
            kind, parts = child.receive()
            if kind == _child.RESULT:
                return _outcome(parts)
            if kind == _child.PROGRESS:
                progress.show(parts[0].decode())
            elif kind == _child.PROBED and check:
                check(_numbers(parts[0]))
            elif kind == _child.CALL:
                name = parts[0].decode()
                answer = None if stopped and name == "callback" else self.functions[name](_numbers(parts[1]))
                if answer is None:
                    stopped = True
                    child.send(_child.STOP)
                else:
                    child.send(_child.ANSWER, [_bytes(answer)])

    def for_drawing(self, seed: int) -> Job:
        """Returns the job that repeats this one on a copy of its data, writes no file, and draws its figures."""
        keywords = {name: value for name, value in self.keywords.items() if name not in _OUTPUTS}
        request = {**self.request, "draw_after": 0, "variables": 0, "callback": False, "directory": _directory()}
        return Job(self.command, {**keywords, "seed": seed}, request, self.model, [b"".join(self.data)])


def in_notebook() -> bool:
    ipython = sys.modules.get("IPython")
    return ipython is not None and hasattr(ipython.get_ipython(), "kernel")


def _directory() -> str:
    try:
        return os.getcwd()
    except OSError:
        return ""


def _bytes(numbers: ArrayLike) -> bytes:
    return np.asarray(numbers, "<f8").tobytes()


def _numbers(part: bytes) -> Floats:
    return np.frombuffer(part, "<f8").astype(np.float64)


def _outcome(parts: list[bytes]) -> Outcome:
    reply, arrays = json.loads(parts[0].decode()), iter(parts[3:])
    return Outcome(
        keys=json.loads(parts[1].decode()) if parts[1] else {},
        error=in_keywords(reply.get("error", "")),
        is_input_error=reply.get("usage", False),
        warnings=[in_keywords(message) for message in reply.get("warnings", ())],
        page=parts[2].decode(),
        numbers={name: _numbers(next(arrays)) for name in reply.get("numbers", ())},
        texts={name: next(arrays) for name in reply.get("texts", ())},
        seconds=reply["seconds"],
    )


def split_texts(part: bytes) -> list[str]:
    first = part[: part.find(0xFF) + 1]
    if first and part == first * (len(part) // len(first)):  # as the stops, warnings and errors of groups often are
        return [first[:-1].decode()] * (len(part) // len(first))
    return part.decode(errors="surrogateescape").split("\udcff")[:-1]


def in_keywords(message: str) -> str:
    """Writes each flag in a message as a keyword. A line that is indented is the user's own text."""
    if "--" not in message:
        return message

    def keyword(match: re.Match[str]) -> str:
        name, is_subject, value = match[1].replace("-", "_"), match[2], match[3] or match[4]
        return name if is_subject else f'{name}="{value}"' if value else name + "="

    # A value is NAME=..., or the names after --param or --columns.
    value = r"(?:(?=(:))| (\w+=\S*\w)|(?:(?<=--param)|(?<=--columns)) (?!(?:is|are|needs|does|and) )(\w(?:\S*\w)?))?"
    flag = re.compile(r"(?<![^\s(])--([a-z]+(?:-[a-z]+)*)" + value)
    return "\n".join(line if line.startswith(" ") else flag.sub(keyword, line) for line in message.split("\n"))


def _settings(keywords: Mapping[str, object]) -> Iterator[tuple[str, str]]:
    """Yields the flag that each keyword stands for, once for each of its values."""
    for keyword, value in keywords.items():
        name = keyword.removesuffix("_")  # as in from_
        if name == "json":
            raise InputError("json is for the command line; each of its keys is an attribute of the result")
        if isinstance(value, Mapping):
            for key, item in value.items():
                is_range = name == "var" and isinstance(item, tuple | list)
                yield name, f"{key}={_range(*item) if is_range else _text(item)}"
        elif isinstance(value, list | tuple):
            if len(value) > 1 and name not in ("columns", "param", "var", "require", "missing", "set"):
                raise InputError(f"{keyword} takes one value, not {len(value)}")
            for item in value:
                quoted = name in ("columns", "param")
                yield name, '"' + str(item).replace('"', '""') + '"' if quoted else _text(item)
        elif value is not None:
            yield name, _text(value)


def _range(*parts: object) -> str:
    """Writes a variable's bounds, and any kind after them. As in SciPy, None is no bound."""
    return ":".join(_text(part) if part is not None else "inf" if k else "-inf" for k, part in enumerate(parts))


def _text(value: object) -> str:
    if hasattr(value, "__array__"):
        value = np.asarray(value).tolist()
    if isinstance(value, list | tuple):
        return "[" + ", ".join(map(_text, value)) + "]"
    if isinstance(value, datetime.timedelta):
        value = value.total_seconds()
    return os.fsdecode(value) if isinstance(value, os.PathLike) else str(value)


class _Progress:
    """A line on standard error that follows a long run, in a terminal or a notebook."""

    def __init__(self) -> None:
        self._started = time.monotonic()
        self._width = 0

    def show(self, status: str) -> None:
        seconds = time.monotonic() - self._started
        if seconds >= QUICK_SECONDS and sys.stderr is not None and (in_notebook() or sys.stderr.isatty()):
            line = f"sablperf: {seconds:.0f} s, {status}"
            print("\r" + line.ljust(self._width), end="", file=sys.stderr, flush=True)
            self._width = len(line)

    def erase(self) -> None:
        if self._width:
            print("\r" + " " * self._width + "\r", end="", file=sys.stderr, flush=True)
