"""The commands that tell what the kit has: `list` and `doc`.

Each imports what it needs only when it runs, so that `--help` is quick.
"""

import click

from dsukit.base.notes import note
from dsukit.cli.output import print_line
from dsukit.cli.parameters import completing
from dsukit.problems import workspace


@click.command("list")
@click.option("--shapes", is_flag=True, help="Name each solution's full-size shapes instead.")
def list_all(shapes: bool) -> None:
    """List the templates, the most needed first, and then the solutions."""
    from dsukit.cli.report import catalog

    if not shapes:
        catalog.print_templates(workspace.templates())
    catalog.print_solutions(shapes)


@click.command()
@click.argument("words", nargs=-1, shell_complete=completing(workspace.templates))
def doc(words: tuple[str, ...]) -> None:
    """Print a template's example and methods, or the templates that the WORDS fit."""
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
