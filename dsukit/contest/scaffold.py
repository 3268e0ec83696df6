"""Starts a problem: a script and a folder, with starters to fill in."""

import re
import sys
from collections.abc import Sequence
from pathlib import Path

from dsukit.base.errors import UserError
from dsukit.base.files import create_file, short_path
from dsukit.contest import starters
from dsukit.paste.library import Library
from dsukit.paste.scopes import Import, is_main_guard
from dsukit.paste.script import read_script
from dsukit.paste.source import Source, lines_of, parse
from dsukit.paste.sync import with_fresh_copies
from dsukit.problems import settings, workspace
from dsukit.problems.settings import Settings

USERS_STARTER = "starter.py"  # If the user's folder has this file, new scripts start from it.
VALID_NAME = re.compile(r"[^\W_][\w-]{0,79}")
WINDOWS_DEVICES = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)", re.I)


def home() -> Path:
    """Return the folder that new problems go to."""
    root = workspace.enclosing_root(Path.cwd()) or Path.cwd()
    if workspace.is_installed(root):
        raise UserError(
            f"{root} is the installed kit, where dsukit writes nothing. "
            "Change to a folder of your own, and run the command again."
        )
    return root


def why_unusable(root: Path, name: str) -> str | None:
    """Return the reason why a new problem under `root` cannot have this name, or None if it can."""
    if name.endswith(".py"):
        return "give the name without .py"
    if not VALID_NAME.fullmatch(name):
        return (
            "the name must have up to 80 letters, digits, _ and -, starting with a letter or digit"
        )
    if name in sys.stdlib_module_names or name == "templates":
        return f"`import {name}` would find the script and not the module. Choose another name."
    if WINDOWS_DEVICES.fullmatch(name):
        return "Windows does not allow a file of that name. Choose another name."
    for new_path in (root / "solutions" / f"{name}.py", root / "samples" / name):
        for existing in new_path.parent.glob("*"):
            # Some file systems ignore case, and the folder may be moved to one.
            if existing.name.casefold() == new_path.name.casefold():
                return f"{short_path(existing)} exists. Work on that one, or choose another name."
    return None


def start_problem(
    root: Path, name: str, use: Sequence[str], chosen: Settings, interactive: bool = False
) -> None:
    """Create solutions/NAME.py and samples/NAME/. Nothing is written unless all can be.

    The script gets a copy of each template in `use`, and the folder gets the `chosen` settings.
    """
    cause = why_unusable(root, name)
    if cause:
        raise UserError(f"cannot start '{name}': {cause}")
    files = starter_files(root, name, use, chosen, interactive)
    files[root / "samples" / name / settings.FILE_NAME] = settings.dumps(chosen).encode()
    for path, data in files.items():
        create_file(path, data)


def starter_files(
    root: Path, name: str, use: Sequence[str], chosen: Settings, interactive: bool
) -> dict[Path, bytes]:
    """Return the content of the script and of the helpers that a problem starts with, by path."""
    script = root / "solutions" / f"{name}.py"
    users_starter = root / USERS_STARTER
    # The user's starter is likely to buffer its output, which would stall an interactive problem.
    if users_starter.is_file() and not interactive:
        starter = parse(users_starter, users_starter.read_bytes())
    else:
        starter = parse(script, _kit_starter(name, chosen, interactive).encode())
    files = {script: _with_templates(starter, use, Library(script))}

    if interactive:
        helpers = {"generator.py": starters.HIDDEN_GENERATOR, "interactor.py": starters.INTERACTOR}
    else:
        helpers = {"generator.py": starters.GENERATOR, "brute.py": starters.BRUTE}
    for file_name, text in helpers.items():
        files[root / "samples" / name / file_name] = text.encode()
    return files


def _kit_starter(name: str, chosen: Settings, interactive: bool) -> str:
    """Return the kit's starter script, under a docstring with the problem's title and address."""
    header = chosen.title or name
    if chosen.url:
        header += f" {chosen.url}"
    code = starters.INTERACTIVE_SOLUTION if interactive else starters.starter_solution(chosen)
    return f"{header!r}\n{code}"  # `repr` keeps any title from becoming code.


def _with_templates(starter: Source, use: Sequence[str], library: Library) -> bytes:
    """Return the content of a starter with a copy of each template in `use`."""
    if not use:
        return "".join(starter.lines).encode(starter.encoding)
    for name in use:
        library.template(name)  # This refuses an unknown name before it gets into any code.
    with_imports = parse(starter.path, _with_imports(starter, use))
    return with_fresh_copies(read_script(with_imports, library))


def _with_imports(starter: Source, use: Sequence[str]) -> bytes:
    """Add an import of each template: above a main guard that ends the file, else at the top."""
    readers = [name for name in use if name.endswith(("reader", "scanner"))]
    algorithms = [name for name in use if name not in readers]
    imports = "".join(f"from templates.{name} import *\n" for name in algorithms + readers)

    body = starter.tree.body
    if body and is_main_guard(body[-1]):
        line = body[-1].lineno
        text = f"{imports}\n\n"
    else:
        line = _first_line_after_imports(starter)
        text = f"\n{imports}\n"
    lines = list(starter.lines)
    lines.insert(line - 1, text.replace("\n", starter.newline))
    return "".join(lines).encode(starter.encoding)


def _first_line_after_imports(starter: Source) -> int:
    for statement in starter.statements_after_docstring:
        if not isinstance(statement, Import):
            return lines_of(statement).start
    return len(starter.lines) + 1
