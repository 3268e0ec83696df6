"""The options and arguments that several commands share, each as a decorator for a command.

Those that only the judging commands take are in `judging_options.py`.
"""

from pathlib import Path

import click

from dsukit.base.notes import note
from dsukit.cli.parameters import EXISTING_FILE, Limit, completing, option_group
from dsukit.problems import workspace


def _split_names(
    _context: click.Context, _parameter: click.Parameter, values: tuple[str, ...]
) -> tuple[str, ...]:
    """Return the names in the values of a repeated option. Commas or spaces separate them."""
    names = []
    for value in values:
        names.extend(value.replace(",", " ").split())
    return tuple(names)


def _find_templates(
    context: click.Context, parameter: click.Parameter, values: tuple[str, ...]
) -> tuple[str, ...]:
    """Return the templates that --use names, so that a mistyped one fails before the contest."""
    from dsukit.reference.lookup import find_template

    if context.resilient_parsing:  # Shell completion must not fail on half a word.
        return values
    templates = []
    for name in _split_names(context, parameter, values):
        template = find_template(name, workspace.templates())
        if template != name:
            note(f"{name} means the template {template}")
        templates.append(template)
    return tuple(dict.fromkeys(templates))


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
    callback=_find_templates,
    help="Copy this template in. May be repeated, or a list such as dsu,kruskal.",
)

# A flag defaults to None, not False, so that the problem's own setting holds unless it is given.
directed_option = click.option(
    "--directed", is_flag=True, default=None, help="Draw the edges as arrows."
)

generator_args_option = click.option(
    "--generator-args", metavar="TEXT", help="The generator's arguments. Default: {seed}."
)

many_tests_option = click.option(
    "--many-tests", is_flag=True, default=None, help="An input is a count, then that many tests."
)

# These say how to make an input.
generator_options = option_group(
    click.option(
        "--generator", type=EXISTING_FILE, help="The program that prints an input for a seed."
    ),
    generator_args_option,
    many_tests_option,
)

# These say how to make a whole random case: a valid input and its answer.
random_options = option_group(
    generator_options,
    click.option(
        "--validator", type=EXISTING_FILE, help="The program that says if an input is valid."
    ),
    click.option("--brute", type=EXISTING_FILE, help="The program that gives the right answers."),
)

# These say how to turn a script into the one file that is pasted into an online judge.
paste_options = option_group(
    python_option,
    click.option(
        "--include",
        multiple=True,
        metavar="NAME",
        help="Also paste this installed package, or module with a stand-in. May be repeated.",
    ),
    click.option(
        "--source-limit", type=Limit(), metavar="KB", help="Size of a paste. Default: 64."
    ),
)
