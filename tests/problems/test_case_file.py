"""Loading a case and its tags."""

from pathlib import Path

import pytest
from user_folder import (
    home,  # noqa: F401
    refused,
    write,
)

from dsukit.problems.cases import given_cases


def cases(place="."):
    return given_cases(Path(place).absolute())


def test_loading_cleans_the_text():
    write("1.in", b"\xef\xbb\xbf1\r\n2")
    write("1.out", "3\r\n4")
    write("2.in")
    assert [case.load() for case in cases()] == [(b"1\n2\n", b"3\n4"), (b"", None)]


@pytest.mark.parametrize(
    "text",
    ["script = 1", "hash_seed = -1", "hash_seed = 4294967296", "hash_seed = true", "=", b"\xff"],
)
def test_bad_tags(text):
    write("stress_1.toml", text)
    with refused("0..4294967295," if "hash_seed" in str(text) else "stress_1.toml: "):
        cases(write("stress_1.in"))[0].tags()
