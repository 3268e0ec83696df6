"""Each benchmark of a template agrees with its rival, on trees far deeper than a model test's."""

import subprocess
import sys

import pytest
from conftest import ROOT

PAIRS = ROOT / "benchmarks" / "pairs"


@pytest.mark.slow
@pytest.mark.parametrize("name", sorted(path.stem for path in PAIRS.glob("solutions/*.py")))
def test_the_template_agrees_with_the_code_by_hand(name):
    with_template, by_hand = (
        subprocess.check_output(
            [sys.executable, script], input=b"100000 200000 123456789", env={"PYTHONPATH": ROOT}
        )
        for script in (PAIRS / f"solutions/{name}.py", PAIRS / f"samples/{name}/rival.py")
    )
    assert with_template == by_hand != b""
