"""The commands that handle scripts as they are: `show`, `run` and `sync`.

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
from dsukit.cli.help_page import Command, Example
from dsukit.cli.parameters import completing
from dsukit.cli.quoting import command_line
from dsukit.cli.selection import scripts_from
from dsukit.problems import workspace
from dsukit.problems.names import find_script


@click.command(
    cls=Command,
    examples=[
        Example(
            "Save sol.py, with all that it imports, as one file to submit",
            "show sol.py > submit.py",
        ),
        Example(
            "Print a template, even if a solution has the same name",
            "show templates/strong_components",
        ),
    ],
)
@click.argument("name", shell_complete=completing(workspace.solutions, workspace.templates))
@options.paste_options
def show(
    name: str, python: str | None, include: tuple[str, ...], source_limit: float | None
) -> None:
    """Print a script or a template as one file, ready to submit.

    NAME is a file such as sol.py, or the name of a solution or a template. The templates and your
    own modules that it imports are copied into the output, so that it runs on an online judge. Your
    file is not changed.
    """
    from dsukit.base.files import short_path
    from dsukit.problems import cpp

    templates = workspace.templates()
    path = _file_to_show(name, templates)
    _say_what_is_shown(name, path, templates)
    code = path.read_bytes()
    if path.suffix.lower() in cpp.SUFFIXES:
        for header in cpp.local_headers(path):
            note(
                f"{path.name} includes {short_path(header)}, a local header, which the online "
                "judge will not have. Copy its code into the file before you submit.",
                "warning",
            )
    else:
        if path in templates.values():
            # A template is shown as the paste of an imaginary script that only imports it.
            code = f"from templates.{path.stem} import *\n".encode()
            path = Path.cwd() / "show"
        code = _make_paste(path, code, python, include, source_limit)
    _print_code(code)


def _file_to_show(name: str, templates: dict[str, Path]) -> Path:
    """Return the script or template that the name means to `show`."""
    from dsukit.reference import lookup

    if name.startswith("templates/") and not Path(name).is_file():
        return templates[lookup.find_template(name, templates)]

    by_other_names = {}
    if not Path(name).suffix:  # A missing grid.py is a mistake, and not the template grid_edges.
        for other_name, template in lookup.templates_by_any_name(templates).items():
            by_other_names[other_name] = templates[template]
        if meant := lookup.template_called(name, templates):
            by_other_names[name] = templates[meant]
    users_templates = {key: path for key, path in templates.items() if not workspace.is_kits(path)}
    solutions = workspace.solutions()
    users_solutions = {key: path for key, path in solutions.items() if not workspace.is_kits(path)}
    # Of those that share a name, the later one wins.
    known = by_other_names | templates | solutions | users_templates | users_solutions
    return find_script(name, known, "solution or template", comes_last=_may_be_our_output)


def _say_what_is_shown(name: str, path: Path, templates: dict[str, Path]) -> None:
    """Say on stderr which of a template and a solution a name has been taken for."""

    if path in templates.values():
        methods = command_line("doc", path.stem)
        note(f"this is the template {path.stem}, after any that it needs. To read it: {methods}")
    elif name in templates:
        template = command_line("show", f"templates/{name}")
        note(f"this is the solution {name}. For the template of that name: {template}")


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


@click.command(
    context_settings={"ignore_unknown_options": True},
    cls=Command,
    examples=[
        Example("Run sol.py on the input in 1.in", "run sol.py < 1.in"),
    ],
)
@click.argument("name", shell_complete=completing(workspace.solutions))
@click.argument("arguments", nargs=-1, type=click.UNPROCESSED)
@options.python_option
def run(name: str, arguments: tuple[str, ...], python: str | None) -> None:
    """Run a solution once, without judging it.

    NAME is a file such as sol.py, or the name of a script in solutions/. It reads its input from
    stdin, and gets the ARGUMENTS. There are no limits, and the exit code is the solution's own.
    """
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


@click.command(
    cls=Command,
    examples=[
        Example("Copy the templates that sol.py imports into sol.py itself", "sync sol.py"),
        Example("Only ask whether its copies are up to date", "sync sol.py --check"),
    ],
)
@click.argument(
    "files", nargs=-1, metavar="[FILE]...", shell_complete=completing(workspace.solutions)
)
@click.option(
    "--check",
    is_flag=True,
    help=(
        "Change nothing. Name the files that would change, and exit with code 1 if there are any."
    ),
)
@options.python_option
def sync(files: tuple[str, ...], check: bool, python: str | None) -> None:
    """Copy templates into scripts, and update old copies.

    This changes each FILE: a line such as `from templates.dsu import DSU` becomes the code of that
    template. If you have edited a copy, the old file is kept as a backup. With no FILE, all the
    solutions are updated. To leave your file as it is, use `show`.
    """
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
        note("a stale file lacks the newest copy of a template. To update it, leave out --check.")
        sys.exit(1)
