"""The options and arguments that several commands share, each as a decorator for a command.

Those that only the judging commands take are in `judging_options.py`.
"""

from pathlib import Path

import click

from dsukit.base.notes import note
from dsukit.cli.parameters import EXISTING_FILE, Limit, WholeNumber, completing, option_group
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

python_option = click.option(
    "--python",
    metavar="EXE",
    help=("Run solutions with this Python, such as pypy3. Default: the one that runs dsukit."),
)

seed_option = click.option(
    "--seed",
    type=int,
    metavar="S",
    help=(
        "Start the random cases from this number. The same seed gives the same cases. "
        "Default: a new seed each time."
    ),
)

jobs_option = click.option(
    "-j",
    "--jobs",
    type=WholeNumber(1, 256),
    metavar="N",
    help="Run N cases at the same time. Default: one for each processor core.",
)

cases_option = click.option(
    "--cases",
    type=click.Path(path_type=Path),
    metavar="DIR",
    help="Use only the cases in this folder or .zip file, or only this one input file.",
)

use_option = click.option(
    "--use",
    multiple=True,
    metavar="TEMPLATE",
    shell_complete=completing(workspace.templates),
    callback=_find_templates,
    help=(
        "Copy this template into the new script. For several, repeat the option or write "
        "a list such as dsu,kruskal."
    ),
)

# A flag defaults to None, not False, so that the problem's own setting holds unless it is given.
directed_option = click.option(
    "--directed",
    is_flag=True,
    default=None,
    help="Draw the edges as arrows in the picture of the graph.",
)

generator_args_option = click.option(
    "--generator-args",
    metavar="TEXT",
    help=(
        "Give the generator these arguments. In them, {seed} becomes the seed, and "
        "{scale} becomes 0 for a small input or 1 for one of full size. Default: {seed}."
    ),
)

many_tests_option = click.option(
    "--many-tests",
    is_flag=True,
    default=None,
    help=(
        "Use this if an input is a count T and then T tests. A generator then prints one "
        "test, and dsukit adds the count."
    ),
)

# These say how to make an input.
generator_options = option_group(
    click.option(
        "--generator",
        type=EXISTING_FILE,
        help=(
            "Make inputs with this program. It gets a seed as its argument, and prints one "
            "random input."
        ),
    ),
    generator_args_option,
    many_tests_option,
)

# These say how to make a whole random case: a valid input and its answer.
random_options = option_group(
    generator_options,
    click.option(
        "--validator",
        type=EXISTING_FILE,
        help="Check with this program that each random input follows the problem's rules.",
    ),
    click.option(
        "--brute",
        type=EXISTING_FILE,
        help=(
            "Get the right answers from this brute force: a solution that is slow, but surely "
            "correct."
        ),
    ),
)

# These say how to turn a script into the one file that is pasted into an online judge.
paste_options = option_group(
    python_option,
    click.option(
        "--include",
        multiple=True,
        metavar="NAME",
        help=(
            "Also put this installed package or module into the file that you submit, where "
            "it would be left out. You may repeat this option."
        ),
    ),
    click.option(
        "--source-limit",
        type=Limit(),
        metavar="KB",
        help="Set the largest size of the file that you submit. Default: 64 KB.",
    ),
)
