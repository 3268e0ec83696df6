"""Starts a problem: a script and a folder, with starters to fill in."""

import ast
import re
import sys
from collections.abc import Sequence
from pathlib import Path

from dsukit.base.errors import UserError
from dsukit.base.files import create, short_path
from dsukit.contest import starters
from dsukit.paste.copies import with_copies
from dsukit.paste.library import Import, Library
from dsukit.paste.plan import Plan
from dsukit.paste.source import Source, lines_of, parse
from dsukit.problems import settings, workspace
from dsukit.problems.settings import Settings

OWN_STARTER = "starter.py"
DEVICES = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)", re.I)


def home() -> Path:
    """Return the folder that new problems go to."""
    root = workspace.enclosing_root(Path.cwd()) or Path.cwd()
    if workspace.is_installed(root):
        raise UserError("this is the installed kit; change to a folder of your own")
    return root


def why_unusable(root: Path, name: str) -> str | None:
    if not re.fullmatch(r"[^\W_][\w-]{0,79}", name):
        return "use up to 80 letters, digits, _ and -, starting with a letter or digit"
    if name in sys.stdlib_module_names or name == "templates":
        return f"the script would hide the module {name} from the scripts beside it"
    if DEVICES.fullmatch(name):
        return "Windows reserves it"
    for folder, entry in (("solutions", f"{name}.py"), ("samples", name)):
        for path in (root / folder).glob("*"):
            if path.name.casefold() == entry.casefold():
                return f"{short_path(path)} exists"
    return None


def start_problem(
    root: Path, name: str, use: Sequence[str], chosen: Settings, interactive: bool = False
) -> None:
    """Create solutions/NAME.py and samples/NAME/. Nothing is written unless all can be."""
    if cause := why_unusable(root, name):
        raise UserError(f"cannot start '{name}': {cause}")
    files = starter_files(root, name, use, chosen, interactive)
    files[root / "samples" / name / settings.FILE_NAME] = settings.dumps(chosen).encode()
    for path, data in files.items():
        create(path, data)


def starter_files(
    root: Path, name: str, use: Sequence[str], chosen: Settings, interactive: bool
) -> dict[Path, bytes]:
    """Return the script and the helpers that a problem starts with."""
    script, folder = root / "solutions" / f"{name}.py", root / "samples" / name
    if (root / OWN_STARTER).is_file() and not interactive:  # fast I/O would never flush
        starter = parse(root / OWN_STARTER, (root / OWN_STARTER).read_bytes())
    else:
        text = starters.INTERACTIVE_SOLUTION if interactive else starters.solution(chosen)
        header = repr(" ".join(filter(None, (chosen.title or name, chosen.url))))
        starter = parse(script, f"{header}\n{text}".encode())
    helpers = {"generator": starters.GENERATOR, "brute": starters.BRUTE}
    if interactive:
        helpers = {"generator": starters.HIDDEN_GENERATOR, "interactor": starters.INTERACTOR}
    files = {folder / f"{role}.py": text.encode() for role, text in helpers.items()}
    return {script: _with_templates(starter, use, Library(script))} | files


def _with_templates(starter: Source, use: Sequence[str], library: Library) -> bytes:
    """Copy templates in: below the user's code if a main guard ends it, else below the imports."""
    for name in use:
        library.template(name)
    body, lines = starter.tree.body, list(starter.lines)
    readers_last = sorted(use, key=lambda name: name.endswith(("reader", "scanner")))
    imports = "".join(f"from templates.{name} import *\n" for name in readers_last)
    if use and body and isinstance(body[-1], ast.If) and "'__main__'" in ast.unparse(body[-1].test):
        lines.insert(body[-1].lineno - 1, f"{imports}\n\n".replace("\n", starter.newline))
    elif use:
        code = body[ast.get_docstring(starter.tree) is not None :]
        first = next((lines_of(n).start for n in code if not isinstance(n, Import)), len(lines) + 1)
        lines.insert(first - 1, f"\n{imports}\n".replace("\n", starter.newline))
    text = "".join(lines).encode(starter.encoding)
    return starter.encoded(with_copies(Plan(parse(starter.path, text), library))) if use else text
