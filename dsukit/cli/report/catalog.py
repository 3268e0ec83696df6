"""Prints the tables of templates and of solutions, for `list` and `doc`."""

from collections.abc import Mapping
from pathlib import Path

from dsukit.cli.quoting import command_line
from dsukit.cli.report.terminal import console, inert_text, new_table, say
from dsukit.problems import settings, workspace
from dsukit.problems.problem_folders import problem_of
from dsukit.reference import catalog
from dsukit.reference.catalog import Entry
from dsukit.reference.lookup import first_line


def print_templates(paths: Mapping[str, Path]) -> None:
    """Print a table of the user's own templates, if any, and one for each group of the kit's."""
    own = [_entry(name, paths) for name in paths if name not in catalog.entries()]
    if own:
        _print_group("Your own templates", own)
    for heading, entries in catalog.groups().items():
        _print_group(heading, entries)
    _say_how_to_read_more()
    say()


def print_most_needed() -> None:
    """Print the table of the first group."""
    heading, entries = next(iter(catalog.groups().items()))
    _print_group(heading, entries)
    _say_how_to_read_more()
    say(f"For the other templates, run: {command_line('list')}")


def print_fitting(names: list[str], paths: Mapping[str, Path]) -> None:
    """Print a table of the templates that a search has found."""
    _print_group("Templates that fit", [_entry(name, paths) for name in names])
    _say_how_to_read_more()


def _entry(name: str, paths: Mapping[str, Path]) -> Entry:
    """Return the catalog's entry. A template of the user's is described by its own first line."""
    if name in catalog.entries():
        return catalog.entries()[name]
    return Entry(name, first_line(paths[name]))


def _print_group(heading: str, entries: list[Entry]) -> None:
    table = new_table(["template", "what it is for"], [])
    table.show_header = False
    table.columns[0].min_width = max(map(len, catalog.entries()))
    for entry in entries:
        table.add_row(inert_text(entry.name), inert_text(entry.question))
    say(inert_text(f"{heading}:", "bold"))
    console().print(table)
    say()


def _say_how_to_read_more() -> None:
    say(f"For a template's example and methods, run: {command_line('doc', 'NAME')}")


def print_solutions(with_shapes: bool) -> None:
    """Print a table of the solutions, with either their shapes, or their problems and limits."""
    if with_shapes:
        table = new_table(["solution", "shapes"], [])
    else:
        table = new_table(["solution", "problem"], ["limits"])
    nearest_root = workspace.roots()[0]
    for name, script in workspace.solutions([nearest_root]).items():
        folder = problem_of(script)
        if not folder:
            table.add_row(inert_text(name), "(no folder in samples/)")
            continue
        problem = settings.load(folder, name)
        if with_shapes:
            table.add_row(inert_text(name), inert_text(" ".join(problem.shapes)))
        else:
            title_and_judge = ", ".join(part for part in (problem.title, problem.judge) if part)
            limits = f"{problem.time_limit:g} s, {problem.memory_limit:g} MB"
            table.add_row(inert_text(name), inert_text(title_and_judge or folder.name), limits)
    console().print(table)
