"""The commands that handle scripts as they are: `list`, `show`, `run` and `sync`.

Each imports what it needs only when it runs, so that `--help` is quick.
"""

import os
import sys
from pathlib import Path

import click

from dsukit.base.errors import UserError
from dsukit.base.inert import inert
from dsukit.base.notes import note
from dsukit.cli import options
from dsukit.cli.parameters import completing
from dsukit.cli.selection import scripts_from
from dsukit.problems import workspace
from dsukit.problems.names import find_script


@click.command("list")
@click.option("--shapes", is_flag=True, help="Name each solution's full-size shapes instead.")
def list_all(shapes: bool) -> None:
    """List the solutions and templates."""
    from dsukit.cli.report import catalog
    from dsukit.paste.library import Library

    _print_solutions(shapes)
    if not shapes:
        catalog.show(Library())


def _print_solutions(with_shapes: bool) -> None:
    """Print a table of the solutions, with either their shapes, or their problems and limits."""
    from dsukit.cli.report.terminal import console, inert_text, new_table
    from dsukit.problems import settings
    from dsukit.problems.problem_folders import problem_of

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


@click.command()
@click.argument("name", shell_complete=completing(workspace.solutions, workspace.templates))
@options.paste_options
def show(
    name: str, python: str | None, include: tuple[str, ...], source_limit: float | None
) -> None:
    """Print a solution, template or file, ready to paste."""
    from dsukit.base.files import short_path
    from dsukit.problems import cpp

    templates = workspace.templates()
    users_templates = {key: path for key, path in templates.items() if not workspace.is_kits(path)}
    solutions = workspace.solutions()
    users_solutions = {key: path for key, path in solutions.items() if not workspace.is_kits(path)}
    known = templates | solutions | users_templates | users_solutions  # a later one wins a name
    path = find_script(name, known, "solution or template", comes_last=_may_be_our_output)
    code = path.read_bytes()
    if path.suffix.lower() in cpp.SUFFIXES:
        for header in cpp.local_headers(path):
            cause = "a local header, which the judge will lack"
            note(f"{path.name} includes {short_path(header)}, {cause}", "warning")
    else:
        if path in templates.values():
            # A template is shown as the paste of an imaginary script that only imports it.
            code = f"from templates.{path.stem} import *\n".encode()
            path = Path.cwd() / "show"
        code = _make_paste(path, code, python, include, source_limit)
    _print_code(code)


def _may_be_our_output(path: Path) -> bool:
    """Return whether a file is empty or is our stdout, as after `show dsu > dsu.py` or `>>`."""
    status = path.stat()
    return status.st_size == 0 or os.path.samestat(status, os.fstat(sys.stdout.fileno()))


def _make_paste(
    path: Path,
    code: bytes,
    python: str | None,
    include: tuple[str, ...],
    source_limit: float | None,
) -> bytes:
    """Return a script's paste under the options of `show`, and print its notes and warnings."""
    from dsukit.paste.show import paste_of
    from dsukit.problems.layout import layout_of
    from dsukit.problems.options import Options, Overrides
    from dsukit.problems.programs import find_interpreter
    from dsukit.problems.settings import check_setting

    if source_limit is not None:
        source_limit = check_setting("source_limit", source_limit)
    overrides = Overrides(include=include or None, source_limit=source_limit)
    python = find_interpreter(python)
    settings = layout_of(path, Options(overrides=overrides)).settings
    paste = paste_of(path, code, python, settings)
    for warning in paste.warnings:
        note(warning, "warning")
    for message in paste.notes:
        note(message)
    return paste.code


def _print_code(code: bytes) -> None:
    """Print code byte for byte, except that a terminal gets no control character but tabs."""
    if not sys.stdout.isatty():
        sys.stdout.buffer.write(code)
        return
    for line in code.splitlines():
        print("\t".join(inert(part) for part in line.split(b"\t")))


@click.command(context_settings={"ignore_unknown_options": True})
@click.argument("name", shell_complete=completing(workspace.solutions))
@click.argument("arguments", nargs=-1, type=click.UNPROCESSED)
@options.python_option
def run(name: str, arguments: tuple[str, ...], python: str | None) -> None:
    """Run a solution on stdin, and pass on its exit code."""
    import subprocess

    from dsukit.problems.programs import find_interpreter, prepare_program

    solution = prepare_program(find_script(name), find_interpreter(python))
    if solution.python and b"dsukit.templates" in solution.path.read_bytes():
        from dsukit.judging.pasted import as_paste
        from dsukit.problems.settings import Settings

        # Its interpreter may not have the kit, so run a paste, which holds the templates.
        solution = as_paste(solution, Settings(), quiet=True, at_home=True)
    if sys.stdin and sys.stdin.isatty():
        _say_that_stdin_is_read(name, arguments)
    command = [*solution.command, *arguments]
    # Windows cannot replace a process with another, and a paste must be removed after the run.
    is_paste = bool(solution.origins)
    if sys.platform == "win32" or is_paste:
        sys.exit(subprocess.call(command, env=solution.env))
    os.execve(command[0], command, solution.env)


def _say_that_stdin_is_read(name: str, arguments: tuple[str, ...]) -> None:
    """Tell a user at a terminal why a solution waits, and how to give it a file instead."""
    from dsukit.cli.quoting import join_command

    end_of_input = "Ctrl-Z and Enter" if sys.platform == "win32" else "Ctrl-D"
    note(f"{name} reads its input from stdin. Type or paste it, and end it with {end_of_input}.")
    file_names = [argument for argument in arguments if os.path.isfile(argument)]
    if file_names:
        word = join_command([file_names[0]])
        note(f"{word} is only an argument. To make it the input, press Ctrl-C and write: < {word}")


@click.command()
@click.argument(
    "files", nargs=-1, metavar="[FILE]...", shell_complete=completing(workspace.solutions)
)
@click.option("--check", is_flag=True, help="Only report; exit with 1 if a file would change.")
@options.python_option
def sync(files: tuple[str, ...], check: bool, python: str | None) -> None:
    """Copy templates into scripts, and refresh stale copies."""
    from dsukit.base.files import short_path
    from dsukit.paste.sync import needed_change
    from dsukit.problems.programs import find_interpreter

    scripts = scripts_from(files)
    python = find_interpreter(python)
    any_stale = False
    any_failed = False
    for path in scripts:
        backup = None
        try:
            change = needed_change(path, lambda message: note(message, "warning"), python)
            if change is None:
                continue
            if not check:
                backup = change.apply()
        except UserError as error:
            note(str(error), "error")
            any_failed = True
            continue
        any_stale = True
        status = "stale" if check else "synced"
        print(inert(f"{status}: {short_path(path)}"))
        if backup:
            note(f"a copy had been edited; the old file is kept as {short_path(backup)}")

    if any_failed:
        sys.exit(2)
    if not any_stale:
        print(f"{len(scripts)} up to date")
    elif check:
        sys.exit(1)
