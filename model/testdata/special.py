"""Print values and first and second derivatives of the special functions, from mpmath.

    python3 testdata/special.py > testdata/special.txt

A line has a function, its arguments, its value, its gradient and the diagonal of its Hessian.
"""

from collections.abc import Callable

from mpmath import mp, mpf

mp.prec = 300


def voigt(x: mpf, sigma: mpf, gamma: mpf) -> mpf:
    if sigma == 0:
        return gamma / (mp.pi * (x * x + gamma * gamma))
    z = mp.mpc(x, gamma) / (abs(sigma) * mp.sqrt(2))
    return mp.re(mp.exp(-z * z) * mp.erfc(-1j * z)) / (abs(sigma) * mp.sqrt(2 * mp.pi))


def inv_phi(p: mpf) -> mpf:
    with mp.extraprec(500):
        return mp.sqrt(2) * mp.erfinv(2 * p - 1)


def each(*values: float) -> list[tuple[float, ...]]:
    return [(x,) for x in values]


BESSEL = each(0, 1e-9, 0.0099, 0.0101, -0.7, 3.1, 7.9, -12.5, 600)
CASES: dict[str, tuple[Callable[..., mpf], list[tuple[float, ...]]]] = {
    "abs": (abs, each(-2, 0.3)),
    "sqrt": (mp.sqrt, each(1e-20, 2, 1e20)),
    "exp": (mp.exp, each(-700, 0.3, 700)),
    "expm1": (mp.expm1, each(-50, 1e-9, 3)),
    "log": (mp.log, each(1e-20, 0.3, 1e20)),
    "log1p": (mp.log1p, each(-0.999, 1e-9, 1e9)),
    "log2": (lambda x: mp.log(x, 2), each(0.3, 1e9)),
    "log10": (mp.log10, each(0.3, 1e9)),
    "sin": (mp.sin, each(1e-9, 2, 36000)),
    "cos": (mp.cos, each(1e-9, 2, 36000)),
    "sin_squared": (lambda x: mp.sin(x) ** 2, each(1e-9, 2, 36000)),
    "tan": (mp.tan, each(1e-9, 1.57, -4)),
    "asin": (mp.asin, each(-0.999999, 0.3)),
    "acos": (mp.acos, each(-0.3, 0.999999)),
    "atan": (mp.atan, each(-0.3, 1e9)),
    "atan2": (mp.atan2, [(1, 2), (-3, -0.1)]),
    "sinh": (mp.sinh, each(1e-9, -30)),
    "cosh": (mp.cosh, each(1e-9, -30)),
    "tanh": (mp.tanh, each(0.3, -30)),
    "atanh": (mp.atanh, each(0.3, -0.999999)),
    "mod": (lambda a, b: a - b * mp.floor(a / b), [(7.5, 2), (-7.5, 2), (7.5, -0.7)]),
    "pow": (mp.power, [(2, 0.3), (1e-9, 2.5), (40, -3)]),
    "logaddexp": (lambda a, b: mp.log(mp.exp(a) + mp.exp(b)), [(1, 1), (-3, 30), (900, 899)]),
    "logit": (lambda p: mp.log(p / (1 - p)), each(1e-9, 0.3, 0.999999)),
    "inv_logit": (lambda x: 1 / (1 + mp.exp(-x)), each(-40, 0.3, 40)),
    "erf": (mp.erf, each(0.3, -6)),
    "erfc": (mp.erfc, each(-0.3, 25)),
    "lgamma": (lambda x: mp.log(abs(mp.gamma(x))), each(1e-8, 4.2, 1e9, -0.3)),
    "asinh": (mp.asinh, each(0, -0.3, 5, 1e20)),
    "acosh": (mp.acosh, each(1.000001, 1.7, 1e20)),
    "cbrt": (lambda x: mp.sign(x) * mp.cbrt(abs(x)), each(1e-20, -0.3, 27, 1e20)),
    "hypot": (mp.hypot, [(3, -4), (0, 2), (1e-20, 2e-20)]),
    "gamma": (mp.gamma, each(1e-8, 0.5, 4.2, 150, -0.3, -7.6)),
    "digamma": (mp.digamma, each(1e-8, 0.5, 4.2, 1e9, -0.3)),
    "lbeta": (lambda a, b: mp.log(mp.beta(a, b)), [(0.5, 2), (1e-6, 3), (300, 20), (1e9, 3e9),
                                                   (999, 0.5), (1001, 0.5), (0.5, 1e7), (1e14, 2)]),
    "lambert_w": (mp.lambertw, each(-0.3678, -0.1, 0, 2, 1e30)),
    "erfcx": (lambda x: mp.exp(x * x) * mp.erfc(x), each(-20, -1, 0, 2, 29.9, 30.1, 1e4, 1e12)),
    "Phi": (mp.ncdf, each(-37, -3, 0, 1.5, 9)),
    "log_Phi": (lambda x: mp.log(mp.ncdf(x)), each(-1e9, -300, -42, -3, 0, 1.5, 9)),
    "inv_Phi": (inv_phi, each(1e-30, 1e-5, 0.3, 0.5, 0.999999)),
    "bessel_j0": (lambda x: mp.besselj(0, x), BESSEL),
    "bessel_j1": (lambda x: mp.besselj(1, x), BESSEL),
    "bessel_i0": (lambda x: mp.besseli(0, x), BESSEL),
    "bessel_i1": (lambda x: mp.besseli(1, x), BESSEL),
    "voigt": (voigt, [(0, 1, 1), (-0.4, 0.8, 0.6), (5, 0.3, 0.01), (2, 1, 0), (20, 1, 0), (10, 1, 1e-12), (39, 1, 2),
                      (-41, 1, 2), (1, 1, 39), (1, 1, 41), (1e6, 2, 1), (0.7, 1e-9, 1), (0.7, 0, 1)]),
}  # fmt: skip


def main() -> None:
    for name, (f, points) in CASES.items():
        for point in points:
            axes = range(len(point))
            orders = [[0 for _ in axes]] + [[n * (i == j) for j in axes] for n in (1, 2) for i in axes]
            results = [mp.diff(f, point, order, h=mpf(2) ** -200) for order in orders]
            print(name, *point, *(float(mp.re(y)) for y in results))


if __name__ == "__main__":
    main()
