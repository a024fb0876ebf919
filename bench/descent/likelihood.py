"""Prints the milliseconds that sablperf and SciPy take to maximise a likelihood of many rows.

Needs sablperf on PATH, and the Python package scipy.
"""

import json
import os
import subprocess
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

os.environ["OMP_NUM_THREADS"] = os.environ["OPENBLAS_NUM_THREADS"] = "1"

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import minimize
from scipy.special import expit, gammaln

Array = NDArray[np.float64]
Loss = Callable[[Array, Array], tuple[float, Array]]  # of the predictor, with its derivative in each row
ROUNDS = 5


def logistic(eta: Array, y: Array) -> tuple[float, Array]:
    return float(np.logaddexp(0, eta).sum() - y @ eta), expit(eta) - y


def poisson(eta: Array, y: Array) -> tuple[float, Array]:
    mean = np.exp(eta)
    return float(mean.sum() - y @ eta), mean - y


def scipy(loss: Loss, design: Array, y: Array) -> tuple[float, float]:
    def objective(b: Array) -> tuple[float, Array]:
        value, slopes = loss(design @ b, y)
        return value, design.T @ slopes

    started = time.perf_counter()
    result = minimize(objective, np.zeros(design.shape[1]), jac=True, method="L-BFGS-B")
    return time.perf_counter() - started, -result.fun - float(gammaln(y + 1).sum())


def sablperf(family: str, data: Path, *flags: str) -> tuple[float, float]:
    model = f"data y, u, v, w; param b[4] guess 0; y ~ {family}(b[1] + b[2]*u + b[3]*v + b[4]*w)"
    command = ["sablperf", "optimize", "-", f"--data={data}", "--threads=1", "--seed=1", "--json", *flags]
    result = json.loads(subprocess.run(command, input=model, text=True, capture_output=True, check=True).stdout)
    return result["seconds"], result["value"]


def main() -> None:
    stream = np.random.default_rng(1)
    print("| Regression | Rows | SciPy | `--local` | The default search |\n| --- | ---: | ---: | ---: | ---: |")
    for family, loss in [("bernoulli_logit", logistic), ("poisson_log", poisson)]:
        for rows in (1_000, 100_000):
            design = np.column_stack([np.ones(rows), stream.normal(size=(rows, 3))])
            eta = design @ [0.5, 0.6, -0.6, 0.3]
            y = (stream.binomial(1, expit(eta)) if loss is logistic else stream.poisson(np.exp(eta))).astype(float)
            with tempfile.TemporaryDirectory() as directory:
                data = Path(directory, "rows.csv")
                np.savetxt(data, np.column_stack([y, design[:, 1:]]), delimiter=",", header="y,u,v,w", comments="")
                peer = min(scipy(loss, design, y) for _ in range(ROUNDS))
                results = [peer, min(sablperf(family, data, "--local") for _ in range(ROUNDS)), sablperf(family, data)]
            if not np.allclose([value for _, value in results], peer[1], rtol=1e-7):
                raise SystemExit(f"the maxima differ: {results}")
            print(f"| `{family}` | {rows:,} |", *(f"{1000 * seconds:.1f} |" for seconds, _ in results), flush=True)


if __name__ == "__main__":
    main()
