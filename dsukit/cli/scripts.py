"""The commands that handle scripts as they are: `list`, `show`, `run` and `sync`."""

import sys
from dataclasses import replace
from pathlib import Path

import click

from dsukit.base.errors import UserError
from dsukit.base.inert import inert
from dsukit.base.notes import note
from dsukit.cli import options
from dsukit.problems import workspace


@click.command("list")
@click.option("--shapes", is_flag=True, help="Name each solution's full-size shapes instead.")
def list_all(shapes: bool) -> None:
    """List the solutions and templates."""
    from dsukit.cli.report import catalog
    from dsukit.cli.report.terminal import console, new_table, plain
    from dsukit.paste.library import Library
    from dsukit.problems import settings
    from dsukit.problems.layout import problem_of

    table = new_table(["solution", "shapes" if shapes else "problem"], [] if shapes else ["limits"])
    for name, script in workspace.solutions(workspace.roots()[:1]).items():
        folder = problem_of(script)
        if not folder:
            table.add_row(plain(name), "(no folder in samples/)")
            continue
        chosen = settings.load(folder, name)
        if shapes:
            table.add_row(plain(name), plain(" ".join(chosen.shapes)))
        else:
            about = ", ".join(filter(None, (chosen.title, chosen.judge))) or folder.name
            limits = f"{chosen.time_limit:g} s, {chosen.memory_limit:g} MB"
            table.add_row(plain(name), plain(about), limits)
    console().print(table)
    if not shapes:
        catalog.show(Library())


@click.command()
@click.argument("name", shell_complete=options.completing(workspace.solutions, workspace.templates))
@options.paste_options
def show(
    name: str, python: str | None, include: tuple[str, ...], source_limit: float | None
) -> None:
    """Print a solution, template or file, ready to paste."""
    from dsukit.base.files import short_path
    from dsukit.paste.show import paste_of
    from dsukit.problems import cpp
    from dsukit.problems.layout import layout_of
    from dsukit.problems.options import Options, Overrides
    from dsukit.problems.programs import interpreter
    from dsukit.problems.settings import checked

    solutions, templates = workspace.solutions(), workspace.templates()
    path = workspace.find_script(name, templates | solutions, "solution or template")
    code = path.read_bytes()
    if path.suffix.lower() in cpp.SUFFIXES:
        cause = "a local header, which the judge will lack"
        warnings = [
            f"{path.name} includes {short_path(h)}, {cause}" for h in cpp.local_headers(path)
        ]
    else:
        if path in templates.values():
            path, code = Path.cwd() / "show", f"from templates.{path.stem} import *\n".encode()
        limit = None if source_limit is None else checked("source_limit", source_limit)
        given = Options(overrides=Overrides(include=include or None, source_limit=limit))
        paste = paste_of(path, code, interpreter(python), layout_of(path, given).settings)
        code, warnings = paste.code, paste.warnings
    for warning in warnings:
        note(warning, "warning")
    if sys.stdout.isatty():
        for line in code.splitlines():
            print("\t".join(map(inert, line.split(b"\t"))))
    else:
        sys.stdout.buffer.write(code)


@click.command(context_settings={"ignore_unknown_options": True})
@click.argument("name", shell_complete=options.completing(workspace.solutions))
@click.argument("arguments", nargs=-1, type=click.UNPROCESSED)
@options.python_option
def run(name: str, arguments: tuple[str, ...], python: str | None) -> None:
    """Run a solution on stdin, and pass on its exit code."""
    import os
    import subprocess

    from dsukit.problems.programs import interpreter, program

    solution = program(workspace.find_script(name), interpreter(python))
    if solution.python and b"dsukit.templates" in solution.path.read_bytes():
        from dsukit.judging.pasted import pasted
        from dsukit.problems.settings import Settings

        # Its interpreter may not have the kit.
        solution = replace(pasted(solution, Settings(), quiet=True), env=solution.env)
    command = [*solution.command, *arguments]
    if sys.platform == "win32" or solution.origins:
        sys.exit(subprocess.call(command, env=solution.env))
    os.execve(command[0], command, solution.env)


@click.command()
@click.argument(
    "files", nargs=-1, metavar="[FILE]...", shell_complete=options.completing(workspace.solutions)
)
@click.option("--check", is_flag=True, help="Only report; exit with 1 if a file would change.")
@options.python_option
def sync(files: tuple[str, ...], check: bool, python: str | None) -> None:
    """Copy templates into scripts, and refresh stale copies."""
    from dsukit.base.files import short_path
    from dsukit.paste.sync import needed_change
    from dsukit.problems.programs import interpreter

    scripts, python = options.scripts_from(files), interpreter(python)
    changed = failed = 0
    for path in scripts:
        try:
            change = needed_change(path, lambda clash: note(clash, "warning"), python)
            backup = change.apply() if change and not check else None
        except UserError as error:
            note(str(error), "error")
            failed += 1
            continue
        if change:
            changed += 1
            print(inert(f"{'stale' if check else 'synced'}: {short_path(path)}"))
        if backup:
            note(f"a copy had been edited; the old file is kept as {short_path(backup)}")
    if not changed and not failed:
        print(f"{len(scripts)} up to date")
    sys.exit(2 if failed else 1 if changed and check else 0)
