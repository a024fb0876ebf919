import pickle

import numpy as np
import pytest
import sablperf
from scipy import optimize, sparse


def rastrigin(x):
    return 10 * len(x) + np.sum(x**2 - 10 * np.cos(2 * np.pi * x), axis=0)


@pytest.fixture(params=["traced", "called"])
def either(request):
    """Returns a function as it is, or made so that it cannot be traced."""

    def convert(f):
        return f if request.param == "traced" else lambda x, *args: f(np.asarray(x, float), *args)

    convert.compiled = request.param == "traced"
    return convert


def test_the_global_minimum_is_found():
    r = sablperf.minimize(lambda x: rastrigin(x - 1), bounds=[(-5, 5)] * 10, seed=1)
    assert r.compiled and r.success and r.nfev > 0 and r["fun"] == r.fun == rastrigin(r.x - 1) < 1e-9
    assert r.x.tolist() == sablperf.minimize(lambda x: rastrigin(x - 1), bounds=[(-5, 5)] * 10, seed=1).x.tolist()
    assert "<svg" in pickle.loads(pickle.dumps(r))._repr_html_() and r.message in repr(r)


def test_args_and_bounds(either):
    f = either(lambda x, centre: np.sum((x - centre) ** 2))
    for bounds in [(None, 1), (0, None)], optimize.Bounds([-np.inf, 0], [1, np.inf]):
        r = sablperf.minimize(f, [0, 1], 3.0, bounds=bounds, seed=1, local=not either.compiled)
        assert r.x == pytest.approx([1, 3], abs=1e-6) and r.compiled == either.compiled


def hock_schittkowski_71(x):
    return x[0] * x[3] * np.sum(x[:3]) + x[2]


@pytest.mark.parametrize(
    "constraints",
    [
        [{"type": "ineq", "fun": lambda x, least: np.prod(x) - least, "args": (25,)},
         {"type": "eq", "fun": lambda x: x @ x - 40}],
        optimize.NonlinearConstraint(lambda x: [np.prod(x), x @ x], [25, 40], [np.inf, 40]),
        [optimize.LinearConstraint(sparse.csr_array([[1, 1, 1, 1], [1, -1, 0, 0]]), [12, -1], [12, 1])],
    ],
)  # fmt: skip
@pytest.mark.filterwarnings("ignore:Equality and inequality")  # SciPy prefers them apart
def test_constraints_mean_what_they_do_in_scipy(either, constraints):
    problem = {"x0": [1, 5, 5, 1], "bounds": [(1, 5)] * 4, "constraints": constraints}
    theirs = optimize.minimize(hock_schittkowski_71, **problem, method="SLSQP", tol=1e-12)
    r = sablperf.minimize(either(hock_schittkowski_71), **problem, seed=1, local=not either.compiled)
    assert r.success and r.compiled == either.compiled
    assert r.fun == pytest.approx(theirs.fun, rel=1e-8)


def test_a_global_search_calls_back_for_an_equality():
    circle = {"type": "eq", "fun": lambda x: float(x @ x - 1)}
    r = sablperf.minimize(lambda x: x[0] + x[1], bounds=[(-2, 2)] * 2, constraints=circle, seed=1)
    assert r.success and not r.compiled and r.fun == pytest.approx(-(2**0.5), abs=1e-9)


def test_no_feasible_point_is_a_failure(either):
    never = {"type": "ineq", "fun": lambda x: x[0] - 5}
    r = sablperf.minimize(either(lambda x: x[0]), bounds=[(0, 1)], constraints=never, max_evals=2000)
    assert not r.success and "feasible" in r.message and np.isnan(r.x).all()


def test_running_off_to_infinity_is_a_failure():
    with pytest.warns(UserWarning, match="no optimum"):
        assert not sablperf.minimize(lambda x: x[0], [0]).success


def test_integrality(either):
    f = either(lambda x: (x[0] - 2.6) ** 2 + (x[1] - 0.3) ** 2)
    r = sablperf.minimize(f, bounds=[(-0.5, 2.9), (0, 1)], integrality=[True, False], seed=1)
    assert r.x == pytest.approx([2, 0.3], abs=1e-6)


def test_vectorized_calls_take_many_points():
    shapes = set()

    def many(x):
        shapes.add(x.shape)
        return rastrigin(np.asarray(x, float))

    assert sablperf.minimize(many, bounds=[(-4, 5)] * 2, vectorized=True, seed=1).fun < 1e-9
    assert {rows for rows, _ in shapes} == {2} and max(shapes) > (2, 50)
    assert sablperf.minimize(rastrigin, bounds=[(-4, 5)] * 2, vectorized=True).compiled


def test_callbacks_follow_and_can_stop_a_search(either):
    points, values = [], []

    def stop(intermediate_result):
        values.append(intermediate_result.fun)
        assert intermediate_result.fun == pytest.approx(rastrigin(intermediate_result.x))
        if len(values) == 3:
            raise StopIteration

    r = sablperf.minimize(either(rastrigin), bounds=[(-4, 5)] * 5, callback=stop, seed=1)
    assert len(values) == 3 and not r.success and r.fun <= values[-1] + 1e-9
    r = sablperf.minimize(either(rastrigin), bounds=[(-4, 5)], callback=lambda xk: points.append(xk), seed=1)
    assert len(points) > 1 and points[-1] == r.x and r.success


def test_jac_is_used_where_there_is_no_trace():
    calls = []

    def both(x):
        return optimize.rosen(np.asarray(x, float)), optimize.rosen_der(x)

    def jac(x):
        calls.append(x)
        return optimize.rosen_der(x)

    for f, given in (both, True), (lambda x: both(x)[0], jac):
        r = optimize.minimize(f, [-1.2, 1], jac=given, method=sablperf.scipy_method, options={"local": True})
        assert r.x == pytest.approx([1, 1], abs=1e-7)
    assert len(calls) > 10


def test_as_a_method_of_scipy():
    r = optimize.minimize(rastrigin, [3, 3], bounds=[(-4, 5)] * 2, method=sablperf.scipy_method, options={"seed": 1})
    assert isinstance(r, optimize.OptimizeResult) and r.success and r.compiled and r.fun < 1e-12 and r.seed == 1


@pytest.mark.parametrize(
    ("keywords", "message"),
    [
        ({"method": "BFGS"}, "unknown method"),
        ({"hess": np.eye}, "hess"),
        ({"jac": "2-point"}, "jac"),
        ({"options": {"maxiter": 5}}, "max_evals"),
        ({"popsize": 5}, "unknown keyword"),
        ({"max_eval": 5}, "max_evals"),
        ({"seed": -1}, "^seed: "),
        ({"tol": 1, "tolerance": 1}, "twice"),
        ({"x0": [1, 2, 3]}, "bounds"),
        ({"bounds": None}, "bounds or x0"),
        ({"integrality": [True] * 3}, "integrality"),
        ({"constraints": {"type": "leq", "fun": np.sum}}, "type"),
        ({"constraints": optimize.LinearConstraint([1, 1], 0, keep_feasible=True)}, "keep_feasible"),
        ({"fun": lambda x: x}, "one number"),
    ],
)
def test_what_cannot_be_honoured_is_refused(keywords, message):
    with pytest.raises(sablperf.InputError, match=message):
        sablperf.minimize(**{"fun": rastrigin, "bounds": [(0, 1)] * 2, **keywords})


def test_the_result_is_a_mapping_as_scipys_is():
    r = sablperf.minimize(lambda x: (x[0] - 1) ** 2 + 3, bounds=[(-2, 2)])
    assert r.get("fun") == dict(r.items())["fun"] == 3 and r.get("jac") is None
    assert {"x", "nfev", "seed"} <= set(r) and len(r) == len(list(r))
