"""The options of `test`, `stress` and `bench`, and the one typed value that they become."""

from collections.abc import Callable
from dataclasses import dataclass, fields
from functools import wraps
from typing import Any, NamedTuple

import click

from dsukit.cli.options import paste_options
from dsukit.cli.parameters import EXISTING_FILE, Limit, completing, option_group
from dsukit.problems import workspace
from dsukit.problems.names import find_problem
from dsukit.problems.options import Helpers, Options, Overrides

_add_options = option_group(
    paste_options,
    click.option(
        "--problem",
        metavar="NAME",
        shell_complete=completing(workspace.problems),
        help=(
            "Use the cases, limits and checker of this problem, whatever the script is "
            "called. Give a problem's name, its folder, or a Kattis, Polygon or Library "
            "Checker package."
        ),
    ),
    click.option(
        "--time-limit",
        type=Limit(),
        metavar="SECONDS",
        help=(
            "Allow this much CPU time for a case, as in 2 or 500ms. Default: the problem's "
            "limit, or else 5 seconds."
        ),
    ),
    click.option(
        "--memory-limit",
        type=Limit(),
        metavar="MB",
        help=(
            "Allow this much memory for a case, as in 256 or 1GB. Default: the problem's "
            "limit, or else 1024 MB."
        ),
    ),
    click.option(
        "--output-limit",
        type=Limit(),
        metavar="MB",
        help="Allow this much output, on each of stdout and stderr. Default: 128 MB.",
    ),
    click.option(
        "--stack-limit",
        type=Limit(),
        metavar="MB",
        help="Allow a stack of this size. Default: the memory limit.",
    ),
    click.option(
        "--compare",
        type=click.Choice(["lines", "tokens", "exact"]),
        help=(
            'Choose how the output is compared with the answer. "lines" ignores spaces at the '
            'end of a line, and empty lines at the end. "tokens" ignores all spacing. '
            '"exact" ignores nothing. Default: lines.'
        ),
    ),
    click.option(
        "--ignore-case",
        is_flag=True,
        default=None,
        help="Treat capital and small letters as equal, so that Yes matches YES.",
    ),
    click.option(
        "--tolerance",
        type=float,
        metavar="EPS",
        help=(
            "Accept a decimal number whose absolute or relative error is at most EPS, as in 1e-6."
        ),
    ),
    click.option(
        "--files",
        nargs=2,
        metavar="IN OUT",
        help=(
            "Use this if the solution reads the file IN and writes the file OUT, and not "
            "stdin and stdout."
        ),
    ),
    click.option(
        "--interactor",
        type=EXISTING_FILE,
        help="Let this program talk to the solution, in an interactive problem.",
    ),
    click.option(
        "--checker",
        type=EXISTING_FILE,
        help=(
            "Let this program decide if an output is right. Use it when a case has several "
            "right answers."
        ),
    ),
    click.option(
        "--checker-protocol",
        type=click.Choice(["testlib", "kattis", "oj"]),
        help=(
            "Choose how the checker or interactor is called, and how it gives its verdict. "
            "Default: testlib."
        ),
    ),
    click.option(
        "--json",
        "as_json",
        is_flag=True,
        help="Print the results as one JSON object, for another program to read.",
    ),
)


class GivenOption(NamedTuple):
    """An option that the user gave, in a form that can go into another command line."""

    flag: str  # Such as "--time-limit".
    values: tuple[str, ...] = ()


@dataclass(frozen=True)
class Judging:
    """The options of a command that judges."""

    options: Options
    as_json: bool
    # The options that may affect a verdict, for the command that reproduces a failure.
    given_options: tuple[GivenOption, ...]


def judging_options(command: Callable[..., None]) -> Callable[..., None]:
    """Add the judging options to a command, and pass them to it as one argument, `judging`.

    Any other option of the command that is named after a field of Helpers or Overrides, such as
    --brute or --directed, goes into that argument too.
    """

    @_add_options
    @wraps(command)
    def call_with_judging(**arguments: Any) -> None:
        judging = _pop_judging(arguments)
        command(judging=judging, **arguments)

    return call_with_judging


def _pop_judging(arguments: dict[str, Any]) -> Judging:
    """Remove the judging options from a command's arguments, check them, and return them."""
    from dsukit.problems.programs import find_interpreter

    as_json = arguments.pop("as_json")
    python_name = arguments.pop("python")
    problem_name = arguments.pop("problem")
    # These two have several values, so they are taken out before the simple overrides.
    file_names = arguments.pop("files")
    included_packages = arguments.pop("include")
    helpers = _pop_fields(arguments, Helpers)
    overrides = _pop_fields(arguments, Overrides)

    simple_options = {"python": python_name, "problem": problem_name, **helpers, **overrides}
    given_options = [
        _given_option(name, value) for name, value in simple_options.items() if value is not None
    ]
    if file_names:
        overrides["input_file"], overrides["output_file"] = file_names
        given_options.append(GivenOption("--files", file_names))
    if included_packages:
        overrides["include"] = list(included_packages)
        given_options.extend(GivenOption("--include", (name,)) for name in included_packages)

    options = Options(
        python=find_interpreter(python_name),
        problem=find_problem(problem_name) if problem_name else None,
        helpers=Helpers(**helpers),
        overrides=_check_overrides(overrides),
    )
    return Judging(options, as_json, tuple(given_options))


def _pop_fields(arguments: dict[str, Any], record_type: type) -> dict[str, Any]:
    """Remove the arguments that are named after a dataclass's fields. Return those not None."""
    values = {}
    for field in fields(record_type):
        value = arguments.pop(field.name, None)
        if value is not None:
            values[field.name] = value
    return values


def _given_option(name: str, value: object) -> GivenOption:
    """Return the option that sets an argument to a value. True needs only the flag."""
    flag = "--" + name.replace("_", "-")
    if value is True:
        return GivenOption(flag)
    return GivenOption(flag, (str(value),))


def _check_overrides(values: dict[str, Any]) -> Overrides:
    """Check values by the rules of problem.toml, and return them as Overrides."""
    from dsukit.problems.settings import check_setting

    return Overrides(**{name: check_setting(name, value) for name, value in values.items()})
