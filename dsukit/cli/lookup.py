"""The commands that tell what the kit has: `list` and `doc`.

Each imports what it needs only when it runs, so that `--help` is quick.
"""

import click

from dsukit.base.notes import note
from dsukit.cli.help_page import Command, Example
from dsukit.cli.output import print_line
from dsukit.cli.parameters import completing
from dsukit.problems import workspace


@click.command(
    "list",
    cls=Command,
    examples=[
        Example("See which templates and solutions there are", "list"),
        Example("See which large inputs `gen` and `bench` can make", "list --shapes"),
    ],
)
@click.option(
    "--shapes",
    is_flag=True,
    help=(
        "List instead the kinds of full-size input of each solution, such as path or "
        "star. These are the names that --shape takes."
    ),
)
def list_all(shapes: bool) -> None:
    """List the templates and the solutions.

    A template is an algorithm or a data structure to use in your own script. The most needed ones
    come first. A solution is a whole script that solves one problem.
    """
    from dsukit.cli.report import catalog

    if not shapes:
        catalog.print_templates(workspace.templates())
    catalog.print_solutions(shapes)


@click.command(
    cls=Command,
    examples=[
        Example("Read how to use the template for strongly connected components", "doc scc"),
        Example("Find a template by what it does", "doc cut vertex"),
    ],
)
@click.argument("words", nargs=-1, shell_complete=completing(workspace.templates))
def doc(words: tuple[str, ...]) -> None:
    """Find a template, and read how to use it.

    WORDS may be a template's name, a class name, or a usual name such as scc or 2sat. You get the
    template's example, and its methods with their costs. If the words fit several templates, you
    get a list of them. With no words, you get the most needed templates.
    """
    from dsukit.cli.report import catalog
    from dsukit.reference import lookup
    from dsukit.reference.interface import interface_of
    from dsukit.reference.text import as_text

    paths = workspace.templates()
    if not words:
        catalog.print_most_needed()
        return

    phrase = " ".join(words)
    without_method = phrase.partition(".")[0]  # as in DSU.union
    template = lookup.template_called(without_method, paths)
    if template is None:
        fitting = lookup.templates_about(phrase, paths)
        if not fitting:
            raise lookup.unknown_template_error(phrase, paths)
        if len(fitting) > 1:
            catalog.print_fitting(fitting, paths)
            return
        [template] = fitting
        note(f"no template is called '{phrase}', but {template} fits it best")
    for line in as_text(interface_of(template, paths)).splitlines():
        print_line(line)
