"""The options that several commands share, and the typed values that they become."""

import math
from collections.abc import Callable
from dataclasses import dataclass, fields
from functools import wraps
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

import click
from click.shell_completion import CompletionItem

from dsukit.base.notes import note, note_once
from dsukit.problems import workspace
from dsukit.problems.options import Helpers, Options, Overrides

if TYPE_CHECKING:
    from dsukit.judging.targets import Target
    from dsukit.problems.cases import CaseFile

Function = TypeVar("Function", bound=Callable[..., Any])
FILE = click.Path(exists=True, dir_okay=False, path_type=Path)


class Positive(click.FloatRange):
    """A finite number above zero."""

    name = "number"

    def __init__(self) -> None:
        super().__init__(0, min_open=True)

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> Any:
        number = super().convert(value, param, ctx)
        if not math.isfinite(number):
            self.fail(f"{value} is not a finite number.", param, ctx)
        return number


def completing(*sources: Callable[[], dict[str, Path]]) -> Callable[..., list[CompletionItem]]:
    """Complete the names that the sources know, and file names once none of them fits."""

    def complete(_: click.Context, __: click.Parameter, start: str) -> list[CompletionItem]:
        names = sorted({name for source in sources for name in source() if name.startswith(start)})
        return [CompletionItem(name) for name in names] or [CompletionItem(start, type="file")]

    return complete


def stacked(*decorators: Callable[[Any], Any]) -> Callable[[Function], Function]:
    def decorate(function: Function) -> Function:
        for decorator in reversed(decorators):
            function = decorator(function)
        return function

    return decorate


solutions_argument = click.argument(
    "solutions", nargs=-1, metavar="[SOLUTION]...", shell_complete=completing(workspace.solutions)
)
python_option = click.option("--python", metavar="EXE", help="Interpreter for the solutions.")
seed_option = click.option(
    "--seed", type=int, metavar="S", help="Seed of the first random case. Default: a new one."
)
jobs_option = click.option(
    "-j",
    "--jobs",
    type=click.IntRange(1, 256),
    metavar="N",
    help="Parallel jobs. Default: all cores.",
)
cases_option = click.option(
    "--cases",
    type=click.Path(path_type=Path),
    metavar="DIR",
    help="Run the cases of this folder or .zip, or this one input, instead.",
)
use_option = click.option(
    "--use",
    multiple=True,
    metavar="TEMPLATE",
    shell_complete=completing(workspace.templates),
    callback=lambda _, __, given: tuple(" ".join(given).replace(",", " ").split()),
    help="Copy this template in. May be repeated, or a list such as dsu,kruskal.",
)
directed_option = click.option(
    "--directed", is_flag=True, default=None, help="Draw the edges as arrows."
)
generator_args_option = click.option(
    "--generator-args", metavar="TEXT", help="The generator's arguments. Default: {seed}."
)
many_tests_option = click.option(
    "--many-tests", is_flag=True, default=None, help="An input is a count, then that many tests."
)
generator_options = stacked(
    click.option("--generator", type=FILE, help="The program that prints an input for a seed."),
    generator_args_option,
    many_tests_option,
)
random_options = stacked(
    generator_options,
    click.option("--validator", type=FILE, help="The program that says if an input is valid."),
    click.option("--brute", type=FILE, help="The program that gives the right answers."),
)
paste_options = stacked(
    python_option,
    click.option(
        "--include",
        multiple=True,
        metavar="NAME",
        help="Paste this installed package too. May be repeated.",
    ),
    click.option("--source-limit", type=float, metavar="KB", help="Size of a paste. Default: 64."),
)
JUDGING_OPTIONS = stacked(
    paste_options,
    click.option(
        "--problem",
        metavar="NAME",
        shell_complete=completing(workspace.problems),
        help="Judge by this problem, folder or contest package, whatever the script is called.",
    ),
    click.option("--time-limit", type=float, metavar="SECONDS", help="CPU time for a case."),
    click.option("--memory-limit", type=float, metavar="MB", help="Peak memory for a case."),
    click.option("--output-limit", type=float, metavar="MB", help="Size of stdout or stderr."),
    click.option("--stack-limit", type=float, metavar="MB", help="Default: the memory limit."),
    click.option(
        "--compare", type=click.Choice(["lines", "tokens", "exact"]), help="Default: lines."
    ),
    click.option("--ignore-case", is_flag=True, default=None, help="Yes equals YES."),
    click.option("--tolerance", type=float, metavar="EPS", help="Absolute or relative error."),
    click.option("--files", nargs=2, metavar="IN OUT", help="Files in place of stdin and stdout."),
    click.option("--interactor", type=FILE, help="A program that talks to the solution."),
    click.option("--checker", type=FILE, help="A program that judges the output."),
    click.option(
        "--checker-protocol",
        type=click.Choice(["testlib", "kattis", "oj"]),
        help="Default: testlib.",
    ),
    click.option("--json", "as_json", is_flag=True, help="Print one JSON object."),
)


@dataclass(frozen=True)
class Judging:
    """The options of a command that judges."""

    options: Options
    as_json: bool
    as_typed: tuple[tuple[str, ...], ...]  # each option that shapes a verdict, with its value


def judging(command: Callable[..., None]) -> Callable[..., None]:
    """Give a command the judging options, checked and gathered in its argument `judging`."""

    @JUDGING_OPTIONS
    @wraps(command)
    def typed(python: str | None, problem: str | None, as_json: bool, **given: Any) -> None:
        from dsukit.problems.programs import interpreter
        from dsukit.problems.settings import checked

        def take(kind: type) -> dict[str, Any]:
            values = {field.name: given.pop(field.name, None) for field in fields(kind)}
            return {key: value for key, value in values.items() if value is not None}

        files, include = given.pop("files"), given["include"]
        given["include"] = list(include) or None
        given["input_file"], given["output_file"] = files or (None, None)
        helpers, overrides = take(Helpers), take(Overrides)
        options = Options(
            interpreter(python),
            workspace.find_problem(problem) if problem else None,
            Helpers(**helpers),
            Overrides(**{key: checked(key, value) for key, value in overrides.items()}),
        )
        named = {"python": python, "problem": problem, **helpers, **overrides}
        as_typed = tuple(
            (f"--{key.replace('_', '-')}", *([] if value is True else [str(value)]))
            for key, value in named.items()
            if value is not None and key not in ("input_file", "output_file", "include")
        )
        as_typed += (("--files", *files),) if files else ()
        as_typed += tuple(("--include", name) for name in include)
        command(judging=Judging(options, as_json, as_typed), **given)

    return typed


def runnable(scripts: list[Path], judging: Judging) -> tuple[list[Path], list[str]]:
    """Return the scripts that the interpreter can run, and the names of those that it cannot."""
    from dsukit.problems.programs import has_numpy

    twins = [script for script in scripts if "numpy" in script.stem and script.suffix == ".py"]
    if not twins or has_numpy(judging.options.python):
        return scripts, []
    for script in twins:
        note(f"{script.stem}, as {judging.options.python} has no NumPy", "skipped")
    return [script for script in scripts if script not in twins], [script.stem for script in twins]


def cases_at(place: Path, judged: "Target") -> "list[CaseFile]":
    """Return the cases that --cases names."""
    from dsukit.problems.cases import given_cases
    from dsukit.problems.packages import package_around

    package, problem = package_around(place), judged.layout.problem
    if package and not (problem and problem.resolve() == package):
        cause = f"these cases are of a package, whose rules apply only with --problem {package}"
        note_once(cause, "warning")
    return given_cases(place)


def scripts_from(names: tuple[str, ...]) -> list[Path]:
    """Expand patterns such as *.py too, which the shells of Windows leave to us."""
    from glob import glob

    known = workspace.solutions()
    found = [
        [name] if name in known or Path(name).exists() else sorted(glob(name)) or [name]
        for name in names
    ]
    return [
        workspace.find_script(name, known) for own in found for name in own
    ] or workspace.default_solutions()


def seed_or_new(seed: int | None) -> int:
    import secrets

    return secrets.randbelow(10**9) if seed is None else seed
