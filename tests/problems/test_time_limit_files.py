"""The time limit of a Kattis package, in `.timelimit` or `domjudge-problem.ini`."""

import pytest
from user_folder import (
    home,  # noqa: F401
    layout,
    refused,
    touch,
    write,
)

FILES = [(".timelimit", " {}\n"), ("domjudge-problem.ini", "a=1\r\n timelimit = '{}' ; 7\r\nb=8")]


def time_limit(name, text, manifest=""):
    touch("p/data/secret/1.in p/data/secret/1.ans")
    write("p/problem.yaml", manifest)
    write(f"p/{name}", text)
    return layout(problem="p").package.settings.get("time_limit")


@pytest.mark.parametrize(("name", "form"), FILES)
def test_the_whole_number_is_read(name, form):
    for text, seconds in {".5": 0.5, "5e-1": 0.5, "2.": 2, "500ms": 0.5, "": None}.items():
        assert time_limit(name, form.format(text)) == seconds


@pytest.mark.parametrize(("name", "form"), FILES)
def test_no_part_of_a_value_passes_for_the_limit(name, form):
    for text in ["-1", "1,5", "1 000", "1/2", "1.2.3", "0x10", "0", "1e999", "nan"]:
        with refused(f"the time limit in {name} must be a positive number"):
            time_limit(name, form.format(text))


def test_which_value_holds():
    assert time_limit("domjudge-problem.ini", "timelimit=9\ntimelimit=2\n;timelimit=3") == 2
    assert time_limit("domjudge-problem.ini", "timelimit=\n7=1\ntimelimit_factor=3") is None
    assert time_limit(".timelimit", "soon", "limits: {time_limit: 4}") == 4
