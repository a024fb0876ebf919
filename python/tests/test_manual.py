import re
from pathlib import Path

import pytest
import sablperf

ROOT = Path(__file__).parents[2]


@pytest.mark.parametrize("page", ["README.md", "docs/python.md"])
def test_examples_run(page):
    text = (ROOT / page).read_text(encoding="utf-8")
    blocks = re.findall(r"^```python\n(.*?)^```$", text, re.DOTALL | re.MULTILINE)
    assert blocks
    names = {}
    for block in blocks:
        exec(block, names)


def test_every_public_name_is_in_the_manual():
    """The manual is what is promised, so a result has no other attribute but the keys of its JSON."""
    manual = (ROOT / "docs/python.md").read_text(encoding="utf-8")
    table = {"t": [1, 2, 3], "y": [2, 4.1, 6], "well": [1, 1, 1]}
    posterior = sablperf.sample("param a ~ normal(0, 1); loglik += a")
    results = [
        sablperf.fit("y ~ a*t", table),
        sablperf.fit("y ~ a*t", table, by="well"),
        sablperf.curve_fit(lambda t, a: a * t, table["t"], table["y"]),
        sablperf.minimize(lambda x: x[0] ** 2, bounds=[(-1, 2)]),
        posterior,
        posterior.summary(),
    ]
    names = {name for result in results for name in object.__dir__(result) if not name.startswith("_")}
    names = names - {*dir(dict), *dir(tuple)} | set(sablperf.__all__)
    assert {name for name in names if not re.search(rf"[`.]{name}\b", manual)} == set()
