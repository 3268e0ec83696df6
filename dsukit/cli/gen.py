"""The command `gen`, which prints one input from a problem's generator."""

from __future__ import annotations

import sys
from collections.abc import Sequence
from contextlib import closing
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

import click

from dsukit.base.errors import UserError
from dsukit.base.files import short_path
from dsukit.base.notes import note
from dsukit.cli import options
from dsukit.cli.help_page import Command, Example
from dsukit.cli.parameters import PositiveNumber, completing
from dsukit.cli.selection import seed_or_new
from dsukit.problems import workspace
from dsukit.problems.names import find_problem, scripts_called

if TYPE_CHECKING:
    from dsukit.problems.settings import Settings


class Generator(NamedTuple):
    """A generator's file, and the settings that it is run under."""

    path: Path
    settings: Settings


@click.command(
    cls=Command,
    examples=[
        Example("Print a small input for one of dsukit's own problems", "gen bipartite --seed 1"),
        Example(
            "Save a large input whose graph is a path, at half of the full size",
            "gen bipartite --shape path --scale 0.5 > big.in",
        ),
    ],
)
@click.argument("problem", shell_complete=completing(workspace.problems))
@click.option(
    "--seed",
    type=int,
    metavar="S",
    help=(
        "Make the input from this number. The same seed gives the same input. Default: a "
        "new seed each time."
    ),
)
@click.option(
    "--shape",
    metavar="NAME",
    help=(
        "Print a full-size input of this kind, such as path or star. The command `list "
        "--shapes` names the kinds."
    ),
)
@click.option(
    "--scale",
    type=PositiveNumber(),
    metavar="X",
    help="Print an input of X times the full size, as in 0.1.",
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
    """Print a random input for a problem.

    PROBLEM is a problem's name, its folder, or a script of yours. The input comes from its
    generator: generator.py in the problem's folder, or sol_gen.py beside sol.py. It is small,
    unless you give --shape or --scale.
    """
    from dsukit.judging.generate import SCALED, generate, shapes_of
    from dsukit.problems.programs import prepare_program
    from dsukit.problems.settings import check_setting
    from dsukit.process.runner import Runner

    generator_path, settings = _find_generator(problem)
    if generator_args is not None:
        settings = replace(settings, generator_args=check_setting("generator_args", generator_args))
    if many_tests:
        settings = replace(settings, many_tests=True)
    generator = prepare_program(generator_path)

    if scale is None:
        scale = 1
    elif not shape:
        # A generator that is told only a scale has one shape, which need not be named.
        shape_names = shapes_of(generator, settings)
        if SCALED not in shape_names:
            raise _scale_without_shape_error(generator_path, shape_names)
        shape = SCALED

    with closing(Runner()) as runner:
        data = generate(runner, generator, settings, seed_or_new(seed), shape, scale)
    sys.stdout.buffer.write(data)


def _scale_without_shape_error(generator_path: Path, shape_names: Sequence[str]) -> UserError:
    """Return the error for a --scale that does not say which kind of input to make."""
    if shape_names:
        return UserError(
            "--scale needs --shape, to say which kind of input to make. "
            f"Add --shape with one of these: {', '.join(shape_names)}."
        )
    return UserError(
        f"--scale cannot be used, as {short_path(generator_path)} makes no full-size inputs. "
        "Let it use dsukit.generate.size, or pass it {scale} with --generator-args."
    )


def _find_generator(name: str) -> Generator:
    """Return the generator of the problem or the script that the user means by a name."""
    from dsukit.problems.helpers import helper_in

    problem = workspace.problems().get(name)
    is_users_problem = problem is not None and not workspace.is_kits(problem)
    if is_users_problem or helper_in(Path(name), "generator"):
        return _generator_in(find_problem(name))
    scripts = scripts_called(name, workspace.solutions())
    if scripts:
        return _generator_of_script(scripts[0])
    return _generator_in(find_problem(name))


def _generator_of_script(script: Path) -> Generator:
    """Return the generator that `test` would use for a script, or raise UserError."""
    from dsukit.problems.layout import layout_of
    from dsukit.problems.options import Options

    layout = layout_of(script, Options())
    if layout.helpers.generator is None:
        folder = layout.problem or script.parent
        expected = folder / ("generator.py" if layout.problem else f"{script.stem}_gen.py")
        message = f"{script.name} has no generator; save one as {short_path(expected)}"
        raise UserError("; ".join([message, *layout.warnings]))
    if layout.problem and layout.is_borrowed:
        note(f"{script.name} borrows the kit's samples/{layout.problem.name} by its name")
    return Generator(layout.helpers.generator, layout.settings)


def _generator_in(folder: Path) -> Generator:
    """Return the generator in a problem's folder, or raise UserError if it has none."""
    from dsukit.problems.helpers import helpers_of, unused_helpers
    from dsukit.problems.options import Helpers
    from dsukit.problems.settings import load

    none_given = Helpers()
    generator = helpers_of(folder, none_given).generator
    if generator is None:
        # The folder may hold a file that was meant as one, but that we do not run.
        hints = unused_helpers(folder, none_given)
        message = f"{short_path(folder)} has no generator.py; save one there that prints an input"
        raise UserError("; ".join([message, *hints]))
    return Generator(generator, load(folder))
