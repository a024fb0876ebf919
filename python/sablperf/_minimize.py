"""SciPy's minimize, with the arguments that its global methods add."""

# SciPy's arguments take many forms, and its classes are optional here.
# ruff: noqa: ANN401

from __future__ import annotations

import inspect
import sys
import types
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ._constraints import Constraint, read_constraints
from ._function import Problem, Variables, is_overflow, real_numbers, spread
from ._job import Floats, InputError, Job
from ._results import Minimum
from ._trace.grid import Grid
from ._trace.symbols import Array, as_grid, wrap
from ._trace.terms import Term, Trace, literal


def minimize(
    fun: Callable[..., Any],
    x0: ArrayLike | None = None,
    args: object = (),
    method: str | None = None,
    jac: Callable[..., ArrayLike] | bool | None = None,
    hess: None = None,
    hessp: None = None,
    bounds: object = None,
    constraints: object = (),
    tol: float | None = None,
    callback: Callable[..., object] | None = None,
    options: Mapping[str, object] | None = None,
    *,
    integrality: ArrayLike | None = None,
    vectorized: bool = False,
    **flags: object,
) -> Minimum:
    """Finds the global minimum of ``fun(x, *args)``, given `bounds`, or `x0`, or both.

    The arguments are those of ``scipy.optimize.minimize``; `integrality` and `vectorized` are those of
    ``differential_evolution``. Other keywords, and `options`, are flags of `sablperf optimize`.
    The result's `compiled` says whether `fun` was traced, and its `reason` says why.
    """
    if not callable(fun):
        raise InputError(f"fun must be a function, not {fun!r:.80}")
    if hess is not None or hessp is not None or not (jac is None or isinstance(jac, bool) or callable(jac)):
        raise InputError("hess, hessp and a jac that names a method cannot be honoured; leave them out")
    variables = _variables(x0, bounds, integrality)
    flags = _flags({"method": method, "tol": tol}, options or {}, flags)
    search = _Search(fun, args if isinstance(args, tuple) else (args,), jac, variables, vectorized, flags)
    search.constraints = read_constraints(constraints, len(variables), vectorized)
    search.callback = None if callback is None else _Callback(callback)

    outcome, job, reason = search.solve()
    if outcome.is_input_error:
        outcome.check()
    outcome.warnings = [message for message in outcome.warnings if not message.startswith("data:")]
    outcome.keys.pop("read", None)
    outcome.keys.pop("reports", None)
    result = Minimum(outcome, job, len(variables), reason)
    if "outputs" in outcome.numbers:
        result.fun = float(outcome.numbers["outputs"][0])  # the function's own value
    if search.callback is not None and search.callback.has_stopped:
        result.success, result.status, result.message = False, 99, "the callback ended the search"
    elif search.callback is not None and not outcome.error:
        search.callback(np.append(result.x, result.fun))
    outcome.warn()
    return result


def scipy_method(fun: Callable[..., Any], x0: ArrayLike, args: object = (), **keywords: Any) -> Any:
    """`minimize` as a method of SciPy's: ``scipy.optimize.minimize(f, x0, method=sablperf.scipy_method)``."""
    from scipy.optimize import OptimizeResult

    if type(fun).__name__ == "MemoizeJac":  # SciPy's wrapper for jac=True, which has state
        fun, keywords["jac"] = vars(fun)["fun"], True
    return OptimizeResult(minimize(fun, x0, args, **keywords))


def _flags(*sources: Mapping[str, object]) -> dict[str, object]:
    ours = {"tol": "tolerance", "maxfev": "max_evals", "maxfun": "max_evals"}
    flags: dict[str, object] = {}
    for source in sources:
        for name, value in source.items():
            if name == "maxiter":
                raise InputError(
                    "maxiter cannot be honoured, since a search has no iterations to count; give max_evals"
                )
            if value is not None and (name != "disp" or value):
                if ours.get(name, name) in flags:
                    raise InputError(f"{ours.get(name, name)} is given twice")
                flags[ours.get(name, name)] = value
    return flags


def _variables(x0: ArrayLike | None, bounds: Any, integrality: ArrayLike | None) -> Variables:
    guess = None if x0 is None else np.atleast_1d(real_numbers(x0, "x0"))
    if guess is None and bounds is None:
        raise InputError("give bounds or x0, which tell the number of variables")
    if guess is not None and guess.ndim != 1:
        raise InputError(f"x0 must have one dimension, but its shape is {guess.shape}")
    lower: Any = -np.inf
    upper: Any = np.inf
    if hasattr(bounds, "lb"):
        lower, upper = bounds.lb, bounds.ub
    elif bounds is not None:
        try:
            pairs = [(-np.inf if low is None else low, np.inf if high is None else high) for low, high in bounds]
        except (TypeError, ValueError):
            raise InputError("bounds must be a Bounds, or a pair (lower, upper) for each variable") from None
        lower, upper = [low for low, _ in pairs], [high for _, high in pairs]
    count = max(np.size(lower), np.size(upper)) if guess is None else len(guess)
    if count == 0:
        raise InputError("there are no variables")
    lower, upper = spread(lower, count, "the lower bounds"), spread(upper, count, "the upper bounds")
    is_integer = spread(False if integrality is None else integrality, count, "integrality") != 0
    lower, upper = np.where(is_integer, np.ceil(lower), lower), np.where(is_integer, np.floor(upper), upper)
    if guess is not None:
        guess = np.clip(np.where(is_integer, np.rint(guess), guess), lower, upper)  # as SciPy's methods do
    return Variables(lower, upper, guess, is_integer)


class _Callback:
    """The user's callback, in either of SciPy's signatures. It is given a point followed by its value."""

    def __init__(self, callback: Callable[..., object]) -> None:
        if not callable(callback):
            raise InputError(f"callback must be a function, not {callback!r:.80}")
        self._callback, self.has_stopped = callback, False
        try:
            self._takes_result = set(inspect.signature(callback).parameters) == {"intermediate_result"}
        except (TypeError, ValueError):
            self._takes_result = False

    def __call__(self, numbers: Floats) -> tuple[()] | None:
        x, kind = numbers[:-1], getattr(sys.modules.get("scipy.optimize"), "OptimizeResult", types.SimpleNamespace)
        try:
            if self._takes_result:
                answer = self._callback(intermediate_result=kind(x=x, fun=float(numbers[-1])))
            else:
                answer = self._callback(x)
        except StopIteration:
            answer = True
        self.has_stopped = answer is True or answer is np.True_
        return None if self.has_stopped else ()


class _Search(Problem):
    command = "optimize"

    def __init__(
        self,
        fun: Callable[..., Any],
        args: tuple[object, ...],
        jac: Callable[..., ArrayLike] | bool | None,
        variables: Variables,
        vectorized: bool,
        flags: Mapping[str, object],
    ) -> None:
        super().__init__(flags)
        if "require" in flags:
            raise InputError("require does not apply to a Python function; give constraints")
        self.fun, self.args, self.jac, self.variables, self.vectorized = fun, args, jac, variables, vectorized
        self.names = [f"`x[{j}]`" for j in range(len(variables))]
        self.constraints: list[Constraint] = []
        self.callback: _Callback | None = None

    def within_reach(self) -> tuple[object, ...]:
        return self.fun, self.args, *(constraint.within_reach for constraint in self.constraints)

    def _value(self, x: Any) -> Any:
        value = self.fun(x, *self.args)
        return value[0] if self.jac is True else value

    def _number(self, x: Floats) -> float:
        try:
            value = self._value(x)
        except OverflowError as error:
            if not is_overflow(error):
                raise
            return np.nan
        return value if isinstance(value, float) else _single(value)

    def objective(self, numbers: Floats) -> Floats:
        points = numbers.reshape(-1, len(self.variables)).copy()  # the function may change its argument
        if self.vectorized:
            values = real_numbers(self._value(points.T.copy()), "the function's values")
        else:
            values = np.array([self._number(x) for x in points])
        if values.size != len(points):
            raise InputError(f"a vectorized function must give {len(points)} values here, not the shape {values.shape}")
        return values.ravel()

    def gradient(self, numbers: Floats) -> Floats:
        rows = []
        for x in numbers.reshape(-1, len(self.variables)):
            if callable(self.jac):
                value, gradient = self.fun(x.copy(), *self.args), self.jac(x.copy(), *self.args)
            else:
                value, gradient = self.fun(x.copy(), *self.args)
            rows.append(np.append(_single(value), real_numbers(gradient, "the gradient")))
            if len(rows[-1]) != 1 + len(x):
                raise InputError(f"the gradient must have {len(x)} values, not {len(rows[-1]) - 1}")
        return np.array(rows)

    def excesses(self, numbers: Floats) -> Floats:
        points = numbers.reshape(-1, len(self.variables))
        inequalities, equalities = zip(*(constraint.excesses(points) for constraint in self.constraints), strict=True)
        return np.hstack((*inequalities, *equalities))

    def outputs(self, points: Floats) -> Floats:
        return np.column_stack(
            (self.objective(points), *(constraint.values(points) for constraint in self.constraints))
        )

    def rounding(self, probed: Floats) -> Floats:
        # Wide bounds make the probes' values huge, which must not excuse a difference at the optimum.
        sizes = np.sort(np.where(np.isfinite(probed), abs(probed), 0), axis=0)[len(probed) // 2]
        rounding: Floats = 1e-10 * np.minimum(sizes, 1)
        rounding[1:] += 1e-13 * sizes[1:]  # an active constraint is a difference of its terms
        return rounding

    def traced_job(self, trace: Trace) -> Job:
        shape, terms = (len(self.names), *[1] * self.vectorized), [Term(name) for name in self.names]
        point = Grid(trace, shape, terms if trace.long_axis(shape) is None else [trace.vector(terms)])
        (objective,) = as_grid(trace, self._value(Array(point))).terms()
        outputs, conditions = [objective], []
        for k, constraint in enumerate(self.constraints):
            values = as_grid(trace, wrap(as_grid(trace, constraint.function(Array(point)))).reshape(-1))
            for i, value in enumerate(values.elements()):
                outputs.append(value)
                conditions.append(f"report `constraints[{k}][{i}]` = {value.name}")
                for relation, limit in constraint.relations(i):
                    conditions.append(f"require `constraints[{k}][{i}]` {relation} {literal(limit)}")
        statements, data = trace.program(outputs)
        declarations = ["data " + ", ".join(data)] * bool(data) + self.variables.declare(self.names)
        return self._watched(self.job([*declarations, *statements, *conditions, f"minimize {objective.name}"], data))

    def calling_job(self) -> Job:
        if any(constraint.has_derivatives for constraint in self.constraints):
            raise InputError("the jac or hess of a constraint cannot be honoured unless it is traced; leave it out")
        if self.jac and self.vectorized:
            raise InputError("jac cannot be honoured for a vectorized function that is not traced; leave it out")
        job = self.job([*self.variables.declare(self.names), "minimize 0"], {})
        job.functions = {"objective": self.objective, "gradient": self.gradient, "constraints": self.excesses}
        job.request["functions"] = {
            "gradient": bool(self.jac),
            "inequalities": sum(constraint.inequalities for constraint in self.constraints),
            "equalities": sum(constraint.equalities for constraint in self.constraints),
        }
        return self._watched(job)

    def _watched(self, job: Job) -> Job:
        if self.callback is not None:
            job.request["callback"], job.functions = True, {**job.functions, "callback": self.callback}
        return job


def _single(value: object) -> float:
    number = real_numbers(value, "the function's values")
    if number.size != 1:
        raise InputError(f"the function must give one number, not an array of shape {number.shape}")
    return float(number.item())
