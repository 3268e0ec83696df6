"""The command `draw`, which makes a picture of the graph in an input file."""

from dataclasses import replace
from pathlib import Path

import click

from dsukit.base.errors import UserError
from dsukit.cli import options
from dsukit.cli.help_page import Command, Example
from dsukit.cli.output import print_line
from dsukit.cli.parameters import EXISTING_FILE, OUTPUT_FILE, completing
from dsukit.problems import workspace


@click.command(
    cls=Command,
    examples=[
        Example("Draw the graph in 1.in, and save the picture as 1.svg", "draw 1.in"),
        Example(
            "Draw it with arrows, and choose the name of the picture",
            "draw 1.in --directed -o graph.svg",
        ),
    ],
)
@click.argument("file", type=EXISTING_FILE)
@click.option(
    "-o",
    "--output",
    type=OUTPUT_FILE,
    metavar="OUT.svg",
    help="Save the picture in this file. Default: FILE's name, ending in .svg.",
)
@click.option(
    "--problem",
    metavar="NAME",
    shell_complete=completing(workspace.problems),
    help=("Read FILE as an input of this problem. Default: the problem whose folder holds FILE."),
)
@options.directed_option
@options.many_tests_option
def draw(
    file: Path,
    output: Path | None,
    problem: str | None,
    directed: bool | None,
    many_tests: bool | None,
) -> None:
    """Draw the graph in an input file.

    FILE may have a usual form, such as a line `n m` and then m lines `u v`. For any other form, a
    script graph.py in the problem's folder must describe the graph. The picture is an SVG file,
    which a web browser opens.
    """
    from dsukit.base.files import read_clean, short_path
    from dsukit.drawing.picture import draw_graphs
    from dsukit.drawing.source import read_graphs
    from dsukit.problems.names import find_problem
    from dsukit.problems.problem_folders import problem_around
    from dsukit.problems.settings import FILE_NAME, Settings, load

    folder = find_problem(problem) if problem else problem_around(file)
    if folder is None and file.with_name(FILE_NAME).is_file():
        folder = file.parent
    settings = load(folder) if folder else Settings()
    if many_tests:
        settings = replace(settings, many_tests=True)
    if directed:
        settings = replace(settings, directed=True)
    picture_path = _choose_picture_path(file, output)

    data = read_clean(file)
    try:
        graphs = read_graphs(data, folder, settings)
    except UserError as error:
        raise UserError(f"{file}: {error}") from None
    draw_graphs(*graphs).save(picture_path)

    message = f"drew {short_path(picture_path)}"
    if len(graphs) > 1:
        message += f" ({len(graphs)} tests)"
    elif graphs[0].caption:
        message += f" ({graphs[0].caption})"
    print_line(message)


def _choose_picture_path(input_path: Path, given_path: Path | None) -> Path:
    """Return the path that -o gave, or one beside the input. Refuse places that we leave alone."""
    from dsukit.problems.packages import package_around

    beside_input = input_path.with_suffix(".svg")
    path = given_path or beside_input
    if workspace.is_installed(path):
        raise UserError(
            f"{path} is in the installed kit, where dsukit writes nothing. "
            "Choose another place for the picture with -o OUT.svg."
        )
    if path == beside_input and package_around(input_path):
        raise UserError(
            f"{path} is in a contest package, where dsukit writes nothing. "
            "Choose another place for the picture with -o OUT.svg."
        )
    return path
