"""One CEC function as an external program: function.py YEAR FUNCTION DIMENSION."""

import os
import sys

import numpy as np
import pygmo

SUITES = {2013: pygmo.cec2013, 2014: pygmo.cec2014}


def main() -> None:
    year, function, dimension = map(int, sys.argv[1:])
    fitness = pygmo.problem(SUITES[year](function, dimension)).fitness
    pending = b""
    while chunk := os.read(0, 1 << 16):
        lines, _, pending = (pending + chunk).rpartition(b"\n")
        points = np.array(lines.split(), dtype=float).reshape(-1, dimension)
        print(*(f"{fitness(x)[0]:.17g}\n" for x in points), sep="", end="", flush=True)


if __name__ == "__main__":
    main()
