"""Counts the BBOB cases that sablperf and its peers solve, and prints a Markdown table.

Needs sablperf on PATH, and the Python packages ioh, cma and pygmo. A whole run takes about
half an hour on one core, mostly in the peers; --keep saves each case as it finishes.
"""

import argparse
import json
from pathlib import Path

from solvers import BUDGETS, SOLVERS, Case

FUNCTIONS = range(1, 25)
INSTANCES = (1, 2, 3)

Results = dict[Case, int | None]


def measure(solver: str, cases: list[Case], keep: Path | None) -> Results:
    """Runs the solver on each case that the directory keep has no result for."""
    results: Results = {}
    for case in cases:
        file = keep / f"{solver}-{'-'.join(map(str, case))}.json" if keep else None
        if file and file.exists():
            results[case] = json.loads(file.read_text())
            continue
        results[case] = SOLVERS[solver](case)
        if file:
            file.write_text(json.dumps(results[case]))
    return results


def cell(results: Results, function: int, dimension: int) -> str:
    """Evaluations spent for each success, with the number of successes unless all succeeded."""
    cases = [Case(function, instance, dimension) for instance in INSTANCES]
    solved = sum(results[case] is not None for case in cases)
    if solved == 0:
        return "none"
    spent = sum(results[case] or case.budget for case in cases)
    return f"{spent // solved:,}" + ("" if solved == len(cases) else f" ({solved})")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--solvers", nargs="+", choices=SOLVERS, default=list(SOLVERS))
    parser.add_argument("--functions", nargs="+", type=int, choices=FUNCTIONS, default=FUNCTIONS)
    parser.add_argument("--dimensions", nargs="+", type=int, choices=BUDGETS, default=list(BUDGETS))
    parser.add_argument("--keep", type=Path, help="directory of results to reuse and add to")
    arguments = parser.parse_args()
    if arguments.keep:
        arguments.keep.mkdir(parents=True, exist_ok=True)
    cases = [Case(f, i, d) for d in arguments.dimensions for f in arguments.functions for i in INSTANCES]
    results = {solver: measure(solver, cases, arguments.keep) for solver in arguments.solvers}

    columns = [(solver, dimension) for dimension in arguments.dimensions for solver in results]
    rows = [["Function", *(f"{solver}, d = {d}" for solver, d in columns)]]
    rows.append(["---", *("---:" for _ in columns)])
    rows += [[f"f{f}", *(cell(results[s], f, d) for s, d in columns)] for f in arguments.functions]
    solved = [sum(n is not None for c, n in results[s].items() if c.dimension == d) for s, d in columns]
    rows.append([f"Solved, of {len(cases) // len(arguments.dimensions)}", *map(str, solved)])
    for row in rows:
        print("|", " | ".join(row), "|")


if __name__ == "__main__":
    main()
