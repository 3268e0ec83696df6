"""The command `gen`."""

from __future__ import annotations

import sys
from contextlib import closing
from dataclasses import replace

import click

from dsukit.base.errors import UserError
from dsukit.cli import options
from dsukit.problems import workspace


@click.command()
@click.argument("problem", shell_complete=options.completing(workspace.problems))
@click.option("--seed", type=int, metavar="S", help="Default: a new one.")
@click.option("--shape", metavar="NAME", help="A full-size shape; `list --shapes` names them.")
@click.option(
    "--scale",
    type=options.Positive(),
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
    from dsukit.problems import settings
    from dsukit.problems.layout import helpers_of, unused_helpers
    from dsukit.problems.options import Helpers
    from dsukit.problems.programs import program
    from dsukit.process.runner import Runner

    folder = workspace.find_problem(problem)
    generator = helpers_of(folder, Helpers()).generator
    if not generator:
        raise UserError(
            "; ".join([f"{folder} has no generator.py", *unused_helpers(folder, Helpers())])
        )
    chosen = settings.load(folder)
    if generator_args is not None:
        chosen = replace(chosen, generator_args=settings.checked("generator_args", generator_args))
    chosen, runnable = (
        replace(chosen, many_tests=many_tests or chosen.many_tests),
        program(generator),
    )
    if scale and not shape:
        if SCALED not in shapes_of(runnable, chosen):
            raise UserError("--scale needs --shape")
        shape = SCALED
    with closing(Runner()) as runner:
        data = generate(runner, runnable, chosen, options.seed_or_new(seed), shape, scale or 1)
    sys.stdout.buffer.write(data)
