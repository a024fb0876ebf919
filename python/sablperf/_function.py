"""Runs a job on a Python function: as a traced model that is checked against it, or else by calling it."""

from __future__ import annotations

import abc
import dataclasses
import errno
import functools
import random
from collections.abc import Callable, Iterable, Mapping

import numpy as np

from ._job import Floats, InputError, Job, Outcome
from ._pack import pack
from ._trace import functions as _registered  # noqa: F401 - importing it tells symbols of NumPy's functions
from ._trace.state import snapshot
from ._trace.terms import Trace, Untraceable, literal

_PROBES = 5
# NumPy adds in another order, and its functions differ from ours in their last bits.
_AGREEMENT = 1e-9

# Flags that state a problem, which here the function and its arguments do.
_STATING = (
    "problem dim minimize maximize exec data sheet columns missing drop_missing where by var param set weights map"
)
# Flags that need the problem as a model.
_NEEDING_MODEL = ("cluster", "device", "checkpoint", "predictions", "report", "prove")


@dataclasses.dataclass
class Variables:
    lower: Floats
    upper: Floats
    guess: Floats | None
    is_integer: np.typing.NDArray[np.bool_]

    def __post_init__(self) -> None:
        if not (self.lower <= self.upper).all():
            raise InputError("each lower bound must be a number that is at most its upper bound")
        if self.guess is not None and not np.isfinite(self.guess).all():
            raise InputError("the starting values must be finite")

    def __len__(self) -> int:
        return len(self.lower)

    def declare(self, names: Iterable[str]) -> list[str]:
        lines = []
        for j, (name, lower, upper) in enumerate(zip(names, self.lower.tolist(), self.upper.tolist(), strict=True)):
            guess = "" if self.guess is None else f" guess {literal(float(self.guess[j]))}"
            lines.append(
                f"param {name} in [{literal(lower)}, {literal(upper)}]{' integer' * bool(self.is_integer[j])}{guess}"
            )
        return lines

    def probes(self) -> Floats:
        """Returns points within the bounds: the guess if there is one, and others of no special kind."""
        lower, upper, shares = self.lower, self.upper, _shares(len(self))
        centre = np.minimum(np.maximum(1.0, lower), upper) if self.guess is None else self.guess
        reach = np.where(centre == 0, 1, abs(centre))
        low, high = np.where(lower > -np.inf, lower, centre - reach), np.where(upper < np.inf, upper, centre + reach)
        points = low * (1 - shares) + high * shares
        if self.guess is not None:
            points[0] = self.guess
        if self.is_integer.any():
            points = np.where(self.is_integer, np.clip(np.rint(points), np.ceil(lower), np.floor(upper)), points)
        return np.minimum(np.maximum(points, lower), upper)


@functools.lru_cache(maxsize=16)
def _shares(variables: int) -> Floats:
    stream = random.Random(0)
    return np.array([[stream.random() for _ in range(variables)] for _ in range(_PROBES)])


class Problem(abc.ABC):
    """A problem that is given as Python functions."""

    command: str
    variables: Variables

    def __init__(self, flags: Mapping[str, object]) -> None:
        for name in flags.keys() & _STATING.split():
            raise InputError(f"{name} does not apply to a Python function, whose arguments state the problem")
        self.flags = dict(flags)

    @abc.abstractmethod
    def within_reach(self) -> tuple[object, ...]:
        """Returns the user's functions and the arguments that are passed on to them."""

    @abc.abstractmethod
    def outputs(self, points: Floats) -> Floats:
        """Calls the functions for a row of what the traced model gives at each point."""

    @abc.abstractmethod
    def rounding(self, probed: Floats) -> Floats | float:
        """Returns the difference in each output that rounding explains, where the output is near 0."""

    def new_trace(self) -> Trace:
        return Trace()

    @abc.abstractmethod
    def traced_job(self, trace: Trace) -> Job: ...

    @abc.abstractmethod
    def calling_job(self) -> Job:
        """Returns the job whose model has only the variables, and which calls back for the rest."""

    def job(self, lines: list[str], data: Mapping[str, Floats]) -> Job:
        job = Job(self.command, self.flags, {"model": "model"}, "\n".join(lines))
        if data:
            job.keywords, job.data = {**self.flags, "data": "data"}, pack(data.items())
        return job

    def solve(self) -> tuple[Outcome, Job | None, str]:
        """Returns the outcome, and either the job of the traced model or why there is none."""
        with np.errstate(all="ignore"):  # a global search tries points that overflow
            try:
                return *self._solve_traced(), ""
            except Untraceable as refusal:
                reason = f"the function was called at each point, since {refusal}"
            for name in _NEEDING_MODEL:
                if self.flags.get(name) not in (None, False, "cpu"):
                    raise InputError(f"{name} needs a function that can be traced, but {reason}")
            return self.calling_job().run(), None, reason

    def _solve_traced(self) -> tuple[Outcome, Job]:
        points = self.variables.probes()
        first = self._check_state(points)
        job, rounding = self._trace(), []

        def meanwhile() -> Callable[[Floats], None]:
            expected = np.concatenate((first, self.outputs(points[1:])))
            allowed = self.rounding(expected)

            def check(outputs: Floats) -> None:
                if not _agree(outputs, expected, allowed):
                    raise Untraceable("its trace disagreed with it")
                rounding.append(allowed)

            return check

        job.request["variables"], job.probes, job.meanwhile = len(self.variables), points, meanwhile
        outcome = job.run()
        if not rounding and outcome.error.startswith("model"):
            raise Untraceable("its trace did not compile: " + outcome.error.partition("\n")[0])
        if "outputs" in outcome.numbers:
            actual = self.outputs(np.array([outcome.keys["x"]], float))
            if not _agree(outcome.numbers["outputs"], actual, rounding[0]):
                raise Untraceable("its trace disagreed with it at the optimum")
            outcome.numbers["outputs"] = actual[0]
        return outcome, job

    def _check_state(self, points: Floats) -> Floats:
        """Returns the outputs at the first point. Symbols must never reach a function that would keep them."""
        before = snapshot(*self.within_reach())
        first = self.outputs(points[:1])
        after = snapshot(*self.within_reach())
        if after != before:  # which may be only a cache that is filled once
            self.outputs(points[1:2])
            if snapshot(*self.within_reach()) != after:
                raise Untraceable("it has state: a call changes a variable outside it")
        return first

    def _trace(self) -> Job:
        trace = self.new_trace()
        try:
            job = self.traced_job(trace)
        except Exception as error:  # the function ran on numbers, so the symbols are the cause
            message = str(error).partition("\n")[0] if not trace.refusal else ""
            raise Untraceable(trace.refusal or f"it failed on symbols with {type(error).__name__}: {message}") from None
        if trace.refusal:
            raise Untraceable(trace.refusal)
        return job


def _agree(traced: Floats, actual: Floats, rounding: Floats | float) -> bool:
    if traced.size != actual.size:
        return False
    traced = traced.reshape(actual.shape)
    close = (abs(traced - actual) <= _AGREEMENT * np.minimum(abs(traced), abs(actual)) + rounding) & (
        traced - traced == 0
    )
    return bool(close.all() or (close | (traced == actual) | ~(traced < np.inf) & ~(actual < np.inf)).all())


def is_overflow(error: OverflowError) -> bool:
    """Tells the overflow of math.exp or of a float's power, where NumPy would give inf, from an error of the user's."""
    return error.args == ("math range error",) or error.args[:1] == (errno.ERANGE,)


def real_numbers(value: object, what: str) -> Floats:
    """Returns an argument, or what a function gave, as float64s."""
    array = np.asarray(value)
    if array.dtype.kind in "biuf":
        return array.astype(np.float64, copy=False)
    if array.dtype == object and not any(item is None for item in array.flat):
        try:
            return array.astype(np.float64)
        except (TypeError, ValueError):
            pass
    raise InputError(f"{what} must be real numbers, not {value!r:.80}")


def spread(value: object, count: int, what: str) -> Floats:
    """Returns a number for each of so many things, from that many or from one."""
    numbers = real_numbers(value, what)
    if numbers.shape != (count,) and numbers.size != 1:
        raise InputError(f"{what} must be one number or {count}, but its shape is {numbers.shape}")
    return numbers if numbers.shape == (count,) else np.full(count, numbers.item())
