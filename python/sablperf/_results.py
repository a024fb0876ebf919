"""What the functions return."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from ._display import Table, figures
from ._job import QUICK_SECONDS, Floats, Job, Outcome, in_keywords, split_texts

if TYPE_CHECKING:
    import pandas

_MOST_KEPT_BYTES = 8 << 20  # of data, for drawing later
_FINISHED = ("exact", "tolerance", "target", "flat")


def _floats(values: object) -> Floats:
    """Reads numbers of JSON, in which null is NaN."""
    return np.array(values, np.float64)


class Result:
    """Each key of the command line's JSON is an attribute."""

    _MOST_FIGURES = 12

    def __init__(self, outcome: Outcome, job: Job | None = None) -> None:
        self._keys = outcome.keys
        self._page, self._seconds_in_child = outcome.page, outcome.seconds
        is_quick = outcome.keys.get("seconds", QUICK_SECONDS) < QUICK_SECONDS
        self._job = None
        if job is not None and is_quick and sum(map(len, job.data)) <= _MOST_KEPT_BYTES:
            self._job = job.for_drawing(outcome.keys["seed"])
        self.names: list[str] = outcome.keys.get("names", [])
        self.warnings: list[str] = outcome.warnings

    def __getattr__(self, name: str) -> Any:  # noqa: ANN401
        if name.startswith("_") or name not in self._keys:
            raise AttributeError(f"the result has no attribute {name!r}")
        return self._keys[name]

    def __dir__(self) -> list[str]:
        return sorted({*super().__dir__(), *self._keys})

    def _tables(self) -> list[Table]:
        raise NotImplementedError

    def _account(self, *keys: str) -> Table:
        rows = [
            (key, self._keys[key]) for key in (*keys, "stop", "evaluations", "seconds", "seed") if key in self._keys
        ]
        return Table([], [*rows, *(("warning", message) for message in self.warnings)])

    def __repr__(self) -> str:
        return "\n\n".join(table.text() for table in self._tables())

    def _repr_html_(self) -> str:
        if self._job is not None:
            again, self._job = self._job.run(), None
            if all(again.keys.get(key) == self._keys.get(key) for key in ("x", "mean")):  # a file may have changed
                self._page = again.page
        return "".join(table.html() for table in self._tables()) + figures(self._page, self._MOST_FIGURES)


class Fit(Result):
    """A least-squares fit. An error that could not be estimated is NaN."""

    def __init__(self, outcome: Outcome, job: Job | None) -> None:
        super().__init__(outcome, job)
        self.params: dict[str, float] = self._by_name("x")
        self.stderr: dict[str, float] = self._by_name("stderr")

    def _by_name(self, key: str) -> dict[str, float]:
        values = self._keys[key] or [None] * len(self.names)
        return {name: np.nan if x is None else float(x) for name, x in zip(self.names, values, strict=True)}

    @property
    def x(self) -> Floats:
        return _floats(self._keys["x"])

    @property
    def covariance(self) -> Floats:
        return _floats(self._keys["covariance"] or np.full((len(self.names),) * 2, np.nan))

    def _columns(self) -> dict[str, dict[str, float]]:
        intervals = {key: self._by_name(key) for key in ("interval_lower", "interval_upper")}
        return {"estimate": self.params, "stderr": self.stderr, **intervals}

    def to_pandas(self) -> pandas.DataFrame:
        """Returns a row for each parameter."""
        import pandas

        return pandas.DataFrame(self._columns())

    def _tables(self) -> list[Table]:
        columns, errors = self._columns(), self._keys.get("reports_stderr") or {}
        rows: list[list[object]] = [[name, *(column[name] for column in columns.values())] for name in self.names]
        rows += [[name, value, errors.get(name, ""), "", ""] for name, value in self._keys["reports"].items()]
        header = ["parameter", "estimate", "std. error", "2.5%", "97.5%"]
        return [Table(header, rows), self._account("residual_sd", "r_squared", "rows")]


class GroupFits(Result):
    """A fit for each group, in order of first appearance. One that failed has NaNs and an `error`."""

    def __init__(self, outcome: Outcome, labels: NDArray[Any]) -> None:
        super().__init__(outcome)
        reports = split_texts(outcome.texts["reports"])
        numbers = outcome.numbers["groups"].reshape(len(labels), -1).T
        self.groups: NDArray[Any] = labels
        rows = iter(numbers)
        self.params: dict[str, Floats] = {name: next(rows) for name in self.names}
        self.reports: dict[str, Floats] = {name: next(rows) for name in reports}
        self.stderr: dict[str, Floats] = {name: next(rows) for name in self.names}
        self.reports_stderr: dict[str, Floats] = {name: next(rows) for name in reports}
        self._numbers, self._texts = numbers, outcome.texts
        ends = [name + end for end in ("_lower", "_upper") for name in self.names]
        intervals = outcome.numbers["intervals"].reshape(-1, len(ends)).T
        self._intervals = dict(zip(ends, intervals, strict=True)) if intervals.size else {}

    def __len__(self) -> int:
        return len(self.groups)

    def _columns(self) -> dict[str, Any]:
        pairs: list[tuple[str, Any]] = [(self._keys["by"], self.groups)]
        for name in self.params:
            pairs += [(name, self.params[name]), (name + "_stderr", self.stderr[name])]
            pairs += [
                (end, self._intervals[end]) for end in (name + "_lower", name + "_upper") if end in self._intervals
            ]
        for name in self.reports:
            pairs += [(name, self.reports[name]), (name + "_stderr", self.reports_stderr[name])]
        pairs += [("value", self._numbers[-2]), ("rows", np.nan_to_num(self._numbers[-1]).astype(np.int64))]
        pairs.append(("stop", split_texts(self._texts["stop"])))
        for key in ("warnings", "error"):
            texts = split_texts(self._texts[key])
            pairs.append((key, list(map(in_keywords, texts)) if b"--" in self._texts[key] else texts))
        columns: dict[str, Any] = {}
        for name, column in pairs:
            while name in columns:
                name = "." + name
            columns[name] = column
        return columns

    def to_pandas(self) -> pandas.DataFrame:
        """Returns a row for each group, with the columns that `output=` writes."""
        import pandas

        return pandas.DataFrame(self._columns())

    def _tables(self) -> list[Table]:
        columns = self._columns()
        return [Table(list(columns), zip(*columns.values(), strict=True)), self._account("fitted", "warned", "failed")]


class Summary(dict[str, dict[str, float]]):
    """The figures of each quantity, as in ``summary["mu"]["mean"]``."""

    def _table(self) -> Table:
        header = ["name", *next(iter(self.values()))]
        return Table(header, ([name, *row.values()] for name, row in self.items()))

    def __repr__(self) -> str:
        return self._table().text()

    def _repr_html_(self) -> str:
        return self._table().html()

    def to_pandas(self) -> pandas.DataFrame:
        import pandas

        return pandas.DataFrame.from_dict(self, orient="index")


class Posterior(Result):
    """Draws from a posterior. `log_evidence` is None if a prior is improper."""

    def __init__(self, outcome: Outcome, job: Job) -> None:
        super().__init__(outcome, job)
        self.log_evidence: float | None = outcome.keys["log_evidence"]
        self._chains = int(outcome.numbers["chains"][0])
        self._draws = outcome.numbers["draws"].reshape(len(self.names), -1)

    @property
    def draws(self) -> dict[str, Floats]:
        """The draws of each name, chain after chain. A vector ``b`` is there whole, beside ``b[1]`` and the rest."""
        return {**dict(zip(self.names, self._finished_draws(), strict=True)), **self._arrays()[0]}

    def _finished_draws(self) -> Floats:
        if self._keys["stop"] != "posterior":
            raise RuntimeError(f"there are no draws, since the run ended before the posterior: {self._keys['stop']}")
        return self._draws

    def _arrays(self) -> tuple[dict[str, Floats], dict[str, list[list[str]]]]:
        """Returns each variable with an axis of draws and then its own, and the labels along those."""
        elements: dict[str, list[tuple[int, list[str]]]] = {}
        for row, name in enumerate(self.names):
            match = re.fullmatch(r"(.+?)\[(.*)\]", name, re.DOTALL)
            elements.setdefault(match[1] if match else name, []).append((row, match[2].split(",") if match else []))
        draws, arrays, labels = self._finished_draws(), {}, {}
        for name, members in elements.items():
            axes = [list(dict.fromkeys(axis)) for axis in zip(*(index for _, index in members), strict=False)]
            if len({len(index) for _, index in members}) > 1 or np.prod(list(map(len, axes))) != len(members):
                axes = [[",".join(index) for _, index in members]]  # the labels hold commas
            arrays[name] = draws[members[0][0] : members[-1][0] + 1].T.reshape(-1, *map(len, axes))
            labels[name] = axes
        return arrays, labels

    def summary(self) -> Summary:
        keys = self._keys
        quantiles = {f"{100 * float(share):g}%": values for share, values in (keys["quantiles"] or {}).items()}
        columns = {"mean": keys["mean"], "sd": keys["sd"], **quantiles, **{k: keys[k] for k in ("nse", "ess", "rhat")}}
        rows = _floats([column or [None] * len(self.names) for column in columns.values()]).T.tolist()
        return Summary({name: dict(zip(columns, row, strict=True)) for name, row in zip(self.names, rows, strict=True)})

    def to_arviz(self) -> Any:  # noqa: ANN401 - its type depends on the version of ArviZ
        """Returns the draws for ArviZ, with each independent group of particles as a chain."""
        import arviz

        arrays, labels = self._arrays()
        posterior = {name: array.reshape(self._chains, -1, *array.shape[1:]) for name, array in arrays.items()}
        dims = {name: [f"{name}_dim_{k}" for k in range(len(axes))] for name, axes in labels.items()}
        coords = {dim: axis for name in dims for dim, axis in zip(dims[name], labels[name], strict=True)}
        from_dict: Any = arviz.from_dict
        groups = posterior if arviz.__version__.startswith("0.") else {"posterior": posterior}
        return from_dict(groups, dims=dims, coords=coords)

    def _tables(self) -> list[Table]:
        return [self.summary()._table(), self._account("log_evidence", "log_evidence_nse")]


class Minimum(Result, Mapping[str, Any]):
    """The result of a search, as a mapping with SciPy's names. `reason` says why it was or was not `compiled`."""

    _MOST_FIGURES = 1  # the others are about the method

    def __init__(self, outcome: Outcome, job: Job | None, variables: int, reason: str) -> None:
        super().__init__(outcome, job)
        keys = outcome.keys
        self.x: Floats = _floats(keys.get("x", [None] * variables))
        self.fun: float = np.nan if keys.get("value") is None else float(keys["value"])
        self.nfev: int = keys.get("evaluations", 0)
        self.nit: int = keys.get("cycles", 0)
        self.success: bool = not outcome.error and keys.get("stop") in _FINISHED
        if runaway := [message for message in outcome.warnings if " ran off to " in message]:
            self.success = False
        self.status: int = 0 if self.success else 1
        self.message: str = outcome.error or "".join(runaway[:1]) or _MESSAGES.get(keys["stop"], keys["stop"])
        self.compiled: bool = not reason
        self.reason: str = reason or TRACED

    def __getitem__(self, name: str) -> Any:  # noqa: ANN401
        if name not in self._attributes():
            raise KeyError(name)
        return getattr(self, name)

    def __iter__(self) -> Iterator[str]:
        return iter(self._attributes())

    def __len__(self) -> int:
        return len(self._attributes())

    def _attributes(self) -> list[str]:
        own = [name for name in vars(self) if not name.startswith("_")]
        return list(dict.fromkeys((*own, *self._keys)))

    def _tables(self) -> list[Table]:
        shown = ("success", "message", "compiled", "reason", "nfev", "bound", "proved", "seed")
        account = [("fun", repr(self.fun)), *((name, self[name]) for name in shown if name in self)]
        return [
            Table(["variable", "value"], ((f"x[{j}]", repr(x)) for j, x in enumerate(self.x.tolist()))),
            Table([], [*account, *(("warning", message) for message in self.warnings)]),
        ]


TRACED = "the function was traced, and its model agreed with it at every point checked"

_MESSAGES = {
    "exact": "the best points tie to the last bit",
    "tolerance": "what is left to gain is too small to matter",
    "target": "the target was reached",
    "flat": "every point tried has the same value",
    "budget": "the evaluations or cycles allowed are spent",
    "time": "the time allowed is spent",
    "stalled": "the search no longer makes progress",
    "interrupted": "the callback ended the search",
}
