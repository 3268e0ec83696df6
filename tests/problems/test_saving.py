"""Saving cases."""

from pathlib import Path

import pytest
from user_folder import (
    home,  # noqa: F401
    write,
)

from dsukit.problems.cases import Case, Tags, given_cases, save_case, save_unshrunk


def cases(place="."):
    return given_cases(Path(place).absolute())


def test_a_case_is_saved_once_with_its_tags():
    saves = [
        (Case(b"1" * 300, b"2"), None),
        (Case(b"1" * 300, b"1"), None),
        (Case(b"1" * 300, b"3"), None),
        (Case(b"3\n", None), Tags('a"', 0)),
        (Case(b"3\n", None), Tags("b", 2**32 - 1)),
        (Case(b"3\n", None), Tags("a", 1)),
    ]
    for _ in range(2):
        for number, (case, tags) in enumerate(saves, 1):
            path = save_case(Path("t"), "stress_", case, tags)
            assert path == Path(f"t/stress_{number}.in") and path.read_bytes() == case.data
            assert cases(path)[0].tags() == (tags or (None, None))
            assert path.with_suffix(".toml").exists() == bool(tags)
            assert cases(path)[0].load().expected == case.expected


def test_the_first_failure_is_saved_beside_the_shrunk_one():
    write("stress_1.toml", "script = 'a'")
    write("stress_1_first3.ans")
    for data, name in (b"1", "first"), (b"2", "first2"), (b"3", "first4"), (b"2", "first2"):
        path = save_unshrunk(Path("stress_1_first.in"), Case(data, b"9"))
        assert (path.name, path.read_bytes()) == (f"stress_1_{name}.in", data)
        assert cases(path)[0].tags().script == "a"
    assert save_unshrunk(Path("x.in"), Case(b"", None)).name == "x_first.in"


def test_saving_into_a_file_fails():
    with pytest.raises(FileExistsError):
        save_case(write("t"), "stress_", Case(b"1", None))
