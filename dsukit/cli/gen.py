"""The command `gen`, which prints one input from a problem's generator."""

import sys
from contextlib import closing
from dataclasses import replace
from pathlib import Path

import click

from dsukit.base.errors import UserError
from dsukit.cli import options
from dsukit.cli.parameters import PositiveNumber, completing
from dsukit.cli.selection import seed_or_new
from dsukit.problems import workspace


@click.command()
@click.argument("problem", shell_complete=completing(workspace.problems))
@click.option("--seed", type=int, metavar="S", help="Default: a new one.")
@click.option("--shape", metavar="NAME", help="A full-size shape; `list --shapes` names them.")
@click.option(
    "--scale",
    type=PositiveNumber(),
    metavar="X",
    help="Print an input of X times the full size.",
)
@options.generator_args_option
@options.many_tests_option
def gen(
    problem: str,
    seed: int | None,
    shape: str | None,
    scale: float | None,
    generator_args: str | None,
    many_tests: bool | None,
) -> None:
    """Print a random input for a problem."""
    from dsukit.judging.generate import SCALED, generate, shapes_of
    from dsukit.problems.programs import prepare_program
    from dsukit.problems.settings import check_setting, load
    from dsukit.process.runner import Runner

    folder = workspace.find_problem(problem)
    generator_path = _find_generator(folder)
    settings = load(folder)
    if generator_args is not None:
        settings = replace(settings, generator_args=check_setting("generator_args", generator_args))
    if many_tests:
        settings = replace(settings, many_tests=True)
    generator = prepare_program(generator_path)

    if scale is None:
        scale = 1
    elif not shape:
        # A generator that is told only a scale has one shape, which need not be named.
        if SCALED not in shapes_of(generator, settings):
            raise UserError("--scale needs --shape")
        shape = SCALED

    with closing(Runner()) as runner:
        data = generate(runner, generator, settings, seed_or_new(seed), shape, scale)
    sys.stdout.buffer.write(data)


def _find_generator(folder: Path) -> Path:
    """Return the generator in a problem's folder, or raise UserError if it has none."""
    from dsukit.problems.layout import helpers_of, unused_helpers
    from dsukit.problems.options import Helpers

    none_given = Helpers()
    generator = helpers_of(folder, none_given).generator
    if generator is None:
        # The folder may hold a file that was meant as one, but that we do not run.
        hints = unused_helpers(folder, none_given)
        raise UserError("; ".join([f"{folder} has no generator.py", *hints]))
    return generator
