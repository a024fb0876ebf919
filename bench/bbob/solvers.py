"""The solvers compared on BBOB. Each returns the evaluations it took, or None if it failed."""

import json
import shlex
import subprocess
import sys
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple, cast

import cma
import ioh
import numpy as np
import pygmo

PRECISION = 1e-8
BUDGETS = {5: 500_000, 10: 1_000_000, 20: 400_000}  # by dimension; in 20, pycma's failures take long
BOUND = 5.0


class Case(NamedTuple):
    function: int
    instance: int
    dimension: int

    @property
    def budget(self) -> int:
        return BUDGETS[self.dimension]

    @property
    def target(self) -> float:
        return float(ioh.get_problem(*self).optimum.y) + PRECISION


class Finished(Exception):
    """Ends a peer's run from inside its objective."""


class Counted:
    """A BBOB function that raises Finished at the target or the budget."""

    def __init__(self, case: Case) -> None:
        self.problem = cast("ioh.problem.RealSingleObjective", ioh.get_problem(*case))
        self.target, self.budget = case.target, case.budget
        self.evaluations = 0
        self.solved = False

    def __call__(self, x: Sequence[float]) -> float:
        value: float = self.problem(x)
        self.evaluations += 1
        self.solved = value <= self.target
        if self.solved or self.evaluations >= self.budget:
            raise Finished
        return value

    def restart(self, run: Callable[[int], None]) -> int | None:
        """Calls run with 0, 1, 2, ... until the function says that it is over."""
        restarts = 0
        try:
            while True:
                run(restarts)
                restarts += 1
        except Finished:
            return self.evaluations if self.solved else None


def sablperf(case: Case) -> int | None:
    """The default method of the sablperf on PATH."""
    program = [sys.executable, str(Path(__file__).with_name("function.py")), *map(str, case)]
    command = ["sablperf", "optimize", "--exec", shlex.join(program), "--json", "--threads=1"]
    command += [f"--var=x{j}={-BOUND}:{BOUND}" for j in range(case.dimension)]
    command += [f"--seed={case.instance}", f"--target={case.target!r}", f"--max-evals={case.budget}"]
    result = json.loads(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout)
    return int(result["evaluations"]) if result["value"] <= case.target else None


def pycma(case: Case) -> int | None:
    """Active CMA-ES, restarted with twice the population (IPOP), as pycma runs BBOB."""
    function = Counted(case)
    random = np.random.default_rng(case.instance)

    def run(restarts: int) -> None:
        options = {
            "popsize": (4 + int(3 * np.log(case.dimension))) << restarts,
            "seed": int(random.integers(1, 1 << 31)),
            "verbose": -9,
        }
        strategy = cma.CMAEvolutionStrategy(random.uniform(-4, 4, case.dimension), 2, options)
        while not strategy.stop():
            points = strategy.ask()
            strategy.tell(points, [function(x.tolist()) for x in points])

    return function.restart(run)


def de1220(case: Case) -> int | None:
    """pagmo's self-adaptive differential evolution, restarted with twice the members."""
    function = Counted(case)
    random = np.random.default_rng(case.instance)

    class Problem:
        def fitness(self, x: np.ndarray) -> list[float]:
            return [function(x.tolist())]

        def get_bounds(self) -> tuple[list[float], list[float]]:
            return [-BOUND] * case.dimension, [BOUND] * case.dimension

    def run(restarts: int) -> None:
        first, second = (int(seed) for seed in random.integers(1, 1 << 31, 2))
        population = pygmo.population(Problem(), 20 << restarts, seed=first)
        algorithm = pygmo.de1220(gen=case.budget, ftol=1e-12, xtol=1e-12, seed=second)
        pygmo.algorithm(algorithm).evolve(population)

    return function.restart(run)


SOLVERS: dict[str, Callable[[Case], int | None]] = {
    "sablperf": sablperf,
    "pycma": pycma,
    "de1220": de1220,
}
