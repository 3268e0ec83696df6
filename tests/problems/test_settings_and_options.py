"""problem.toml, and the options that override it."""

import tomllib
from dataclasses import asdict

import pytest
from user_folder import (
    home,  # noqa: F401
    layout,
    refused,
    write,
)

from dsukit.problems.settings import Settings, dumps


def read(text, **overrides):
    write("p/problem.toml", text)
    return layout(problem="p", **overrides).settings


def test_defaults():
    chosen = read("")
    assert {key: value for key, value in asdict(chosen).items() if value} == {
        "time_limit": 5,
        "memory_limit": 1024,
        "output_limit": 128,
        "source_limit": 64,
        "compare": "lines",
        "checker_protocol": "testlib",
        "generator_args": "{seed}",
    }
    assert chosen == layout().settings


def test_an_option_beats_a_solutions_table_which_beats_the_top():
    text = "format = 1\ntime_limit = 0.5\ndirected = true\n"
    text += "[solutions.sol]\ntime_limit = 2\n[solutions.b]\ntime_limit = 3"
    assert (read(text).time_limit, read(text).directed) == (2, True)
    chosen = read(text, time_limit=7, directed=False)
    assert (chosen.time_limit, chosen.directed) == (7, False)


def test_values_at_the_edges():
    chosen = read(
        "tolerance = 0\nshapes = ['a']\ninclude = []\ncompare = 'tokens'\n"
        'title = "a/\'"\nstack_limit = 1'
    )
    assert (chosen.tolerance, chosen.shapes, chosen.include, chosen.title) == (0, ("a",), (), "a/'")
    assert read('checker_protocol = "oj"\nurl = "\'"').url == "'"


@pytest.mark.parametrize(
    ("text", "words"),
    [
        *(
            (f"time_limit = {bad}", "positive number")
            for bad in ("0", "0.0", "-1", "inf", "nan", "true", "'1'")
        ),
        ("tolerance = -0.5", "positive number"),
        ("shapes = 'a'", "list of names"),
        ("include = [1]", "list of names"),
        ("directed = 1", "true or false"),
        ("title = 1", "a string"),
        ("compare = 'x'", "lines, tokens, exact"),
        ("generator_args = '\"'", "no closing quotation"),
        ('generator_args = "\\u0000"', "NUL"),
        ("input_file = 'a/b'", "no folder"),
        ("output_file = '..'", "no folder"),
        ("time_limt = 1", "mean 'time_limit'"),
        ("margins = 1", "unknown setting"),
        ("format = 2", "must be 1"),
        ("format = 0", "must be 1"),
        ("solutions = 1", "hold tables"),
        ("solutions.a = 1", "hold tables"),
        (b"\xff", "not UTF-8"),
        ("=", "problem.toml: "),
        ("compare = 'exact'\ntolerance = 0", "not `exact`"),
        ("input_file = 'a'\noutput_file = 'A'", "both be a"),
    ],
)
def test_bad_settings(text, words):
    with refused(words):
        read(text)


def test_generator_arguments_are_split_and_not_expanded():
    chosen = Settings(generator_args=r"-s={seed} '{scale} $x' a\ b #c")
    assert chosen.generator_arguments(7) == ("-s=7", "0 $x", "a b", "#c")
    assert chosen.generator_arguments(7, 1.0)[1] == "1 $x"


def test_a_new_file_reads_back():
    chosen = Settings(title='é"\n\x7f😀', time_limit=1.5, input_file="a", output_file="b")
    assert read(dumps(chosen)) == chosen
    assert tomllib.loads(dumps(Settings())) == {"format": 1, "time_limit": 5, "memory_limit": 1024}
