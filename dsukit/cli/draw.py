"""The command `draw`."""

from dataclasses import replace
from pathlib import Path

import click

from dsukit.base.errors import UserError
from dsukit.base.inert import inert
from dsukit.cli import options
from dsukit.problems import workspace


@click.command()
@click.argument("file", type=options.FILE)
@click.option(
    "-o",
    "--output",
    type=click.Path(dir_okay=False, path_type=Path),
    metavar="OUT.svg",
    help="Default: beside FILE.",
)
@click.option(
    "--problem",
    metavar="NAME",
    shell_complete=options.completing(workspace.problems),
    help="Default: the one whose folder holds FILE.",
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
    """Draw the graph in an input file."""
    from dsukit.base.files import read_clean, short_path
    from dsukit.drawing.picture import picture
    from dsukit.drawing.source import graphs_in
    from dsukit.problems import settings
    from dsukit.problems.layout import problem_around
    from dsukit.problems.packages import package_around

    folder = workspace.find_problem(problem) if problem else problem_around(file)
    chosen = settings.load(folder) if folder else settings.Settings()
    chosen = replace(chosen, many_tests=many_tests or chosen.many_tests)
    output = output or file.with_suffix(".svg")
    if workspace.is_installed(output):
        raise UserError("nothing is written into the installed kit; give -o OUT.svg")
    if output == file.with_suffix(".svg") and package_around(file):
        raise UserError("nothing is written into a package; give -o OUT.svg")
    data = read_clean(file)
    try:
        graphs = graphs_in(data, folder, replace(chosen, directed=directed or chosen.directed))
    except UserError as error:
        raise UserError(f"{file}: {error}") from None
    picture(*graphs).save(output)
    caption = f"{len(graphs)} tests" if graphs[1:] else graphs[0].caption
    print(inert(f"drew {short_path(output)}" + f" ({caption})" * bool(caption)))
