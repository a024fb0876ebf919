"""Compares sablperf with pagmo's de1220 on a CEC suite under one budget, and prints a Markdown table.

Needs sablperf on PATH, and the Python packages pygmo and scipy. The default comparison takes
about ten minutes on one core; --keep saves each run as it finishes.
"""

import argparse
import json
import shlex
import statistics
import subprocess
import sys
from collections import Counter
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import NamedTuple

import pygmo
from function import SUITES
from scipy.stats import mannwhitneyu

BUDGET = 100_000
BOUND = 100
PRECISION = 1e-8  # the competitions count a smaller error as none
SIGNIFICANCE = 0.05
MINIMA = {
    2013: [100.0 * k for k in range(-14, 15) if k != 0],
    2014: [100.0 * k for k in range(1, 31)],
}


class Case(NamedTuple):
    year: int
    function: int
    dimension: int
    seed: int


def sablperf(case: Case) -> float:
    """The default method of the sablperf on PATH. It is told the budget, but no target."""
    program = [sys.executable, str(Path(__file__).with_name("function.py")), *map(str, case[:3])]
    command = ["sablperf", "optimize", "--exec", shlex.join(program), "--json", "--threads=1"]
    command += [f"--var=x{j}={-BOUND}:{BOUND}" for j in range(case.dimension)]
    command += [f"--seed={case.seed}", f"--max-evals={BUDGET}"]
    return float(json.loads(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout)["value"])


def de1220(members: int, case: Case) -> float:
    """pagmo's self-adaptive differential evolution, with no stop but the budget."""
    population = pygmo.population(SUITES[case.year](case.function, case.dimension), members, seed=case.seed)
    algorithm = pygmo.de1220(gen=BUDGET // members - 1, ftol=0, xtol=0, seed=1000 + case.seed)
    return float(pygmo.algorithm(algorithm).evolve(population).champion_f[0])


def error(name: str, solver: Callable[[Case], float], case: Case, keep: Path | None) -> float:
    """Runs the solver, unless the directory keep has its result."""
    file = keep / f"{name}-{'-'.join(map(str, case))}.json" if keep else None
    value: float = json.loads(file.read_text()) if file and file.exists() else solver(case)
    if file:
        file.write_text(json.dumps(value))
    excess = value - MINIMA[case.year][case.function - 1]
    # Two runs that end in one minimum must tie, whatever their last digits.
    return float(f"{excess:.6g}") if excess > PRECISION else 0.0


def verdict(ours: list[float], theirs: list[float]) -> str:
    """The two-sided rank-sum test of Wilcoxon, Mann and Whitney."""
    test = mannwhitneyu(ours, theirs, method="asymptotic")
    if not test.pvalue < SIGNIFICANCE:
        return "tie"
    return "win" if test.statistic < len(ours) * len(theirs) / 2 else "loss"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--year", type=int, choices=SUITES, default=2014)
    parser.add_argument("--dimension", type=int, choices=(10, 20, 30, 50), default=10)
    parser.add_argument("--functions", nargs="+", type=int, help="by default, all")
    parser.add_argument("--members", nargs="+", type=int, default=[50], help="of de1220; each has its columns")
    parser.add_argument("--seeds", type=int, default=10)
    parser.add_argument("--keep", type=Path, help="directory of results to reuse and add to")
    arguments = parser.parse_args()
    if arguments.keep:
        arguments.keep.mkdir(parents=True, exist_ok=True)

    print("| Function | sablperf |", *(f"de1220, {members} members | Result |" for members in arguments.members))
    print("| --- | ---: |" + " ---: | --- |" * len(arguments.members))
    verdicts: dict[int, Counter[str]] = {members: Counter() for members in arguments.members}
    for function in arguments.functions or range(1, len(MINIMA[arguments.year]) + 1):
        cases = [Case(arguments.year, function, arguments.dimension, seed + 1) for seed in range(arguments.seeds)]
        ours = [error("sablperf", sablperf, case, arguments.keep) for case in cases]
        row = [f"f{function}", f"{statistics.median(ours):.3g}"]
        for members, count in verdicts.items():
            theirs = [error(f"de1220-{members}", partial(de1220, members), case, arguments.keep) for case in cases]
            row += [f"{statistics.median(theirs):.3g}", verdict(ours, theirs)]
            count[row[-1]] += 1
        print("|", " | ".join(row), "|", flush=True)
    print("| Wins, losses, ties | |", *(f"| {n['win']}, {n['loss']}, {n['tie']} |" for n in verdicts.values()))


if __name__ == "__main__":
    main()
