"""An error about a file or a name shows the mistake, and says how to mend it."""

from pathlib import Path

import pytest
from user_folder import home, layout, touch, write  # noqa: F401

from dsukit.base.errors import UserError, unknown_name_error
from dsukit.base.toml_text import parse_toml
from dsukit.problems import settings
from dsukit.problems.cases import CaseFile
from dsukit.problems.names import find_script
from dsukit.problems.packages import read_package


def error_of(function, *arguments):
    with pytest.raises(UserError) as caught:
        function(*arguments)
    return str(caught.value)


@pytest.mark.parametrize("end", ["", "\n", "\nformat = 1\n"])
@pytest.mark.parametrize(
    ("line", "mended"),
    [
        ("ignore_case = True", "ignore_case = true"),
        ("ignore_case = FALSE  # for now", "ignore_case = false"),
        ("compare = tokens", 'compare = "tokens"'),
        ('compare = "tokens', 'compare = "tokens"'),
        ("compare = \u201ctokens\u201d", 'compare = "tokens"'),
        ("compare: tokens", 'compare = "tokens"'),
        ("time_limit = 500ms", 'time_limit = "500ms"'),
        ("time_limit: 2", "time_limit = 2"),
        ("time_limit 2", "time_limit = 2"),
        ("time_limit = 1,5", "time_limit = 1.5"),
        ("time_limit = .5", "time_limit = 0.5"),
        ("shapes = [path, star]", 'shapes = ["path", "star"]'),
        (r'title = "C:\path"', r"title = 'C:\path'"),
    ],
)
def test_a_usual_mistake_in_toml_is_mended(line, mended, end):
    message = error_of(parse_toml, f"# first\n{line}{end}")
    assert message.startswith(f"cannot read `{line}` at line 2. ")
    assert message.endswith(f"so write: {mended}")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("a = 1\na = 2\n", "`a = 2` at line 2. An earlier line sets the same key"),
        ("a = 1\na = 2", "`a = 2` at line 2. An earlier line sets the same key"),
        ("a =\xa02\n", "is a no-break space"),
        ("\xa0a = 2\n", "is a no-break space"),
        ("a =\n", "The key has no value"),
        ('a = """\nb = 1\n', "the file ends too early"),
        ("a = \x1b[2J\n", r"`a = \x1b[2J` at line 1 ("),
    ],
)
def test_other_mistakes_in_toml_get_no_false_advice(text, words):
    message = error_of(parse_toml, text)
    assert words in message
    assert "so write" not in message


def test_each_toml_file_is_named_with_its_line():
    for name in "p/problem.toml", "q/info.toml", "r/stress_1.toml":
        write(name, "a = True\n")
    cause = ".toml: cannot read `a = True` at line 1"
    assert f"problem{cause}" in error_of(settings.load, Path("p"))
    assert f"info{cause}" in error_of(read_package, Path("q"))
    assert f"stress_1{cause}" in error_of(CaseFile("1", Path("r/stress_1.in"), None).tags)


def test_a_manifest_is_named_once():
    write("p/problem.yaml", "#" * 100_001)
    assert error_of(read_package, Path("p")).startswith(f"{Path('p/problem.yaml')} is too long")


def test_an_unknown_name_gets_a_like_one_or_else_the_choices():
    known = ["grid_colors_numpy", "dsu"]
    assert str(unknown_name_error("x", "DUS", known)).endswith("did you mean 'dsu'?")
    assert str(unknown_name_error("x", "grid", known)).endswith("are: grid_colors_numpy, dsu.")


def test_files_are_not_alike_by_their_suffix():
    write("b.py", "")
    message = error_of(find_script, "q.py", {})
    assert message == f"unknown file 'q.py'. There is no such file in {Path.cwd()}."


@pytest.mark.parametrize(
    ("manifest", "is_warned"), [("problem.yaml", False), ("problem.toml", True)]
)
def test_a_slow_solution_of_a_package_is_not_taken_for_a_brute_force(manifest, is_warned):
    write(f"p/{manifest}", "")
    touch("p/data/secret/1.in")
    touch("p/data/secret/1.ans")
    write("p/solutions/main.py", "print(1)")
    write("p/solutions/slow.py", "print(1)")
    warnings = layout("p/solutions/main.py", "p").warnings
    assert any("--brute" in warning for warning in warnings) == is_warned
