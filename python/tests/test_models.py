import warnings

import numpy as np
import pandas as pd
import polars as pl
import pytest
import sablperf
from scipy import optimize, stats

FORMULA = "y ~ a*exp(-k*t) + c"


def reference(t, y):
    popt, pcov = optimize.curve_fit(lambda t, a, k, c: a * np.exp(-k * t) + c, t, y, ftol=1e-14, xtol=1e-14)
    return popt[1], np.sqrt(pcov[1, 1])


def test_every_kind_of_table(decay, tmp_path, monkeypatch):
    columns = {"t": decay[0], "y": decay[1], "note": ["text"] * 50}
    monkeypatch.chdir(tmp_path)
    pd.DataFrame(columns).to_csv("decay.csv")
    (tmp_path / "decay.sabl").write_text(FORMULA)
    odd = {"t": list(decay[0]), "y": decay[1].astype(">f8"), "unused": [[1], [2, 3]], 7: [1j]}
    frames = [pd.DataFrame(columns), pd.DataFrame(columns).convert_dtypes(), pl.DataFrame(columns)]
    for table in columns, odd, *frames, np.rec.fromarrays(decay, names="t,y"), "decay.csv", tmp_path / "decay.csv":
        r = sablperf.fit(FORMULA, table)
        assert (r.params["k"], r.stderr["k"]) == pytest.approx(reference(*decay), rel=1e-5)
    assert sablperf.fit("decay.sabl", columns).to_pandas().loc["k", "stderr"] == pytest.approx(r.stderr["k"])


def test_flags_are_keywords(decay, tmp_path):
    t, y = decay
    table = {"t": t, "y": np.ma.masked_where(np.arange(50) == 4, y), "state": np.where(t < 3, "on", "off")}
    with pytest.raises(sablperf.InputError, match="value 5 is missing.*drop_missing="):
        sablperf.fit(FORMULA, table)
    with pytest.warns(UserWarning, match="dropped 1 row"):
        r = sablperf.fit(FORMULA, table, where='state == "on"', drop_missing=True, seed=7, predictions=tmp_path / "p")
    kept = (t < 3) & (np.arange(50) != 4)
    assert r.params["k"] == pytest.approx(reference(t[kept], y[kept])[0], rel=1e-6)
    assert r.seed == 7 and r.rows == kept.sum() == len(pd.read_csv(tmp_path / "p"))
    r = sablperf.fit(FORMULA, {"t": t, "y": y}, set={"c": np.float64(0.5)}, var={"a": (0, 10), "k": 1})
    assert list(r.params) == ["a", "k"]


def test_none_is_no_bound_and_a_series_is_an_array(decay):
    frame = pd.DataFrame({"t": decay[0], "y": decay[1], "w": 1 + decay[0]})
    r = sablperf.fit(FORMULA, frame, var={"a": (0, None), "k": (None, None), "c": (None, 9)}, weights=frame.w)
    popt, _ = optimize.curve_fit(lambda t, a, k, c: a * np.exp(-k * t) + c, *decay, sigma=frame.w**-0.5, ftol=1e-14)
    assert r.x == pytest.approx(popt, rel=1e-5)


def test_a_report_is_in_the_same_place_with_and_without_groups(decay):
    formula, table = FORMULA + "; report half = log(2)/k", {"t": decay[0], "y": decay[1], "well": [1] * 50}
    k, error = reference(*decay)
    for r in sablperf.fit(formula, table), sablperf.fit(formula, table, by="well"):
        assert list(r.params) == list(r.stderr) == ["a", "k", "c"]
        assert r.reports["half"] == pytest.approx(np.log(2) / k, rel=1e-5)
        assert r.reports_stderr["half"] == pytest.approx(np.log(2) * error / k**2, rel=1e-5)


def test_dates_are_days():
    days = pd.date_range("2024-02-27", periods=6, freq="12h")
    for column in days, days.tz_localize("UTC"), days.to_numpy().astype("M8[ns]"), days - days[0]:
        slope = sablperf.fit("y ~ a + b*t", {"t": column, "y": [0, 1, 2, 3.1, 4, 5]}).params["b"]
        assert slope * (86400 if column.dtype.kind == "m" else 1) == pytest.approx(2, abs=0.02)


def test_names_of_columns_are_data(decay):
    name = "well`; report <b> = 1 #"
    r = sablperf.fit("y ~ a*exp(-k*`t (s)`) + c", {"t (s)": decay[0], "y": decay[1], name: ["<i>"] * 50}, by=name)
    assert list(r.to_pandas()[name]) == ["<i>"] and list(r.params) == ["a", "k", "c"]
    assert "<b>" not in r._repr_html_() and "<i>" not in r._repr_html_()


@pytest.mark.parametrize("labels", [["=B", "A", "é"], [30, 10, 2**60 + 1], [3, 1, 2], [0.5, -1.0, 2.0]])
@pytest.mark.parametrize("frame", [dict, pd.DataFrame, pl.DataFrame])
def test_groups(decay, labels, frame):
    t, y = decay
    table = frame({"t": np.repeat(t, 3), "y": np.column_stack([y, y**2, 2 * y]).ravel(), "well": labels * 50})
    fits = sablperf.fit(FORMULA + "; report half = log(2)/k", table, by="well").to_pandas()
    assert list(fits.well) == labels and list(fits.rows) == [50] * 3
    for row, response in zip(fits.itertuples(), [y, y**2, 2 * y], strict=True):
        assert (row.k, row.k_stderr) == pytest.approx(reference(t, response), rel=1e-5)
        assert row.half_stderr == pytest.approx(row.half * row.k_stderr / row.k)


def test_groups_give_the_intervals_that_are_asked_for(decay):
    table = {"t": decay[0], "y": decay[1], "well": np.ones(50, int)}
    alone = sablperf.fit(FORMULA, table, intervals="profile").to_pandas().loc["k"]
    group = sablperf.fit(FORMULA, table, intervals="profile", by="well").to_pandas().loc[0]
    assert (group.k_lower, group.k_upper) == pytest.approx((alone.interval_lower, alone.interval_upper), rel=1e-5)


def test_advice_is_in_keywords_and_works(decay):
    table = {"t": decay[0], "y": decay[1]}
    with pytest.raises(sablperf.InputError, match='var="k=GUESS".*param="k,c"'):
        sablperf.fit(FORMULA, table, var="a=1")
    assert len(sablperf.fit(FORMULA, table, var="a=1", param="k,c").params) == 3


def test_a_failed_group_leaves_the_others(decay):
    t, y = decay
    table = {"t": np.tile(t, 2), "y": np.append(y, y + np.nan), "well": np.repeat(["A", "B"], 50)}
    with pytest.warns(UserWarning, match="1 of 2 groups failed"):
        fits = sablperf.fit(FORMULA, table, by="well").to_pandas()
    assert fits.k.isna().tolist() == [bool(error) for error in fits.error] == [False, True]


def test_levels_of_a_text_column():
    r = sablperf.fit("y ~ a[g]", pd.DataFrame({"y": [1, 5, 2, 6], "g": pd.Categorical(list("uvuv"))}))
    assert r.params == pytest.approx({"a[u]": 1.5, "a[v]": 5.5})


def test_a_fit_shows_its_table_and_plot(decay):
    r = sablperf.fit(FORMULA, {"t": decay[0], "y": decay[1]})
    assert "<table>" in r._repr_html_() and "<svg" in r._repr_html_() and f"{r.params['k']:.6g}" in repr(r)


@pytest.mark.parametrize(
    ("formula", "table", "message"),
    [
        ("y ~ a*", {"y": [1]}, "formula:1"),
        ("y ~ a*t", {"y": [1, 2], "t": [1]}, "each of the 2 rows"),
        ("y ~ a*t", {"y": [1, 2], "t": [1j, 2]}, "complex"),
        ("y ~ a*t", {"y": [], "t": []}, "empty"),
        ("y ~ a*t", [1, 2], "dict of arrays"),
        ("y ~ a*t", "-", "path of a file"),
        ("y ~ a*t", "no such file.csv", "cannot read"),
        (None, {}, "text"),
    ],
)
def test_bad_input(formula, table, message):
    with pytest.raises(sablperf.InputError, match=message):
        sablperf.fit(formula, table)


def test_a_posterior_matches_its_closed_form():
    x = np.random.default_rng(1).normal(size=(20, 2))
    y = x @ [1, -1] + 0.5 + np.random.default_rng(2).normal(size=20)
    model = "data y, X, s\nparam mu ~ normal(0, s)\nparam b[2] ~ normal(0, s)\ny ~ normal(mu + X @ b, 1)"
    p = sablperf.sample(model, {"y": y, "X": x, "s": 2}, seed=1)
    design = np.column_stack([np.ones(20), x])
    mean = np.linalg.solve(design.T @ design + np.eye(3) / 4, design.T @ y)
    assert [p.draws["mu"].mean(), *p.draws["b"].mean(0)] == pytest.approx(mean, abs=0.02)
    marginal = stats.multivariate_normal(cov=4 * design @ design.T + np.eye(20))
    assert p.log_evidence == pytest.approx(marginal.logpdf(y), abs=0.1)
    assert p.summary()["b[2]"]["mean"] == pytest.approx(p.draws["b[2]"].mean()) and "<svg" in p._repr_html_()
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # ArviZ announces its next version
        posterior = p.to_arviz().posterior
    assert posterior["b"].shape[2:] == (2,) and posterior["mu"].values.ravel().tolist() == p.draws["mu"].tolist()


def test_a_run_cut_short_gives_no_draws():
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        p = sablperf.sample("param m ~ normal(0, 100)\nloglik += -1e6*m^2", max_cycles=1, mutation="mix")
    with pytest.raises(RuntimeError, match="before the posterior"):
        p.to_arviz() if p.draws else None
