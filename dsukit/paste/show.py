"""Makes the paste of a script: the one file that is sent to a judge, and that `test` runs."""

import ast
import re
import sys
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from dsukit.base.errors import UserError
from dsukit.paste.carrier import carry_modules
from dsukit.paste.copies import write_copies
from dsukit.paste.library import Library
from dsukit.paste.messages import KILOBYTE, import_warnings, left_out_notes, size_warning
from dsukit.paste.modules import Modules, find_modules
from dsukit.paste.placement import place_copies
from dsukit.paste.plan import plan_copies
from dsukit.paste.scopes import is_star_import
from dsukit.paste.script import read_script, replaced_definitions
from dsukit.paste.source import Line, Source, parse
from dsukit.paste.symbols import origins_of_globals
from dsukit.problems.settings import Settings

# A comment such as `# coding: latin-1`. The group holds all of it but the name of the encoding.
CODING_COMMENT = re.compile(r"^([ \t\f]*#.*?coding[:=][ \t]*)[-\w.]+")


class LineOrigin(NamedTuple):
    path: Path
    number: int


@dataclass(frozen=True)
class Paste:
    code: bytes  # It is in UTF-8, as a browser will send it.
    origins: list[LineOrigin]  # Where each line of the code came from.
    warnings: list[str]  # What may go wrong at a judge.
    notes: list[str] = field(default_factory=list)  # What was left out on purpose.


def paste_of(
    path: Path,
    data: bytes,
    python: str = sys.executable,
    settings: Settings | None = None,
    at_home: bool = False,
) -> Paste:
    """Return the paste of the script `path`, whose content is `data`, for the interpreter `python`.

    A paste that is to run `at_home` also carries the modules that have a stand-in.
    """
    settings = settings or Settings()
    library = Library(path)

    source = parse(path, data, python)
    modules = find_modules(source, library, python, settings.include, at_home)
    script = read_script(source, library)
    clashes = replaced_definitions(script)
    if clashes:
        raise UserError(clashes[0])
    plan = plan_copies(
        script,
        early=list(modules.templates.values()),
        reserved=_names_from_stars(source, modules),
        keep_copies=True,
    )
    placement = place_copies(plan)

    size_limit = settings.source_limit * KILOBYTE
    for compact in (False, True):
        lines = write_copies(plan, placement, carry_modules(modules, plan, compact))
        code = _in_utf8(lines, source.encoding)
        if len(code) <= size_limit:
            break

    warnings = import_warnings(modules, plan, python)
    if len(code) > size_limit:
        warnings.append(size_warning(path, lines, modules, len(code), settings.source_limit))
    return Paste(code, _origins(lines), warnings, left_out_notes(modules))


def _names_from_stars(script: Source, modules: Modules) -> set[str]:
    """Return the names that `from mine import *` may bring into a script.

    One module may pass on the names of another, so the globals of every carried module count.
    """
    sources = modules.sources
    has_star = any(
        isinstance(node, ast.ImportFrom) and is_star_import(node) and node.module in sources
        for node in ast.walk(script.tree)
    )
    if not has_star:
        return set()
    return {name for source in sources.values() for name in origins_of_globals(source.tree.body)}


def _in_utf8(lines: Sequence[Line], old_encoding: str) -> bytes:
    """Join the lines in UTF-8, and correct a comment that declares another encoding."""
    encoded = [text for line in lines for text in line.text.encode().splitlines(keepends=True)]
    if old_encoding not in ("utf-8", "utf-8-sig"):
        # Python reads such a comment only in the first two lines.
        for index, text in enumerate(encoded[:2]):
            encoded[index] = CODING_COMMENT.sub(r"\1utf-8", text.decode()).encode()
    return b"".join(encoded)


def _origins(lines: Sequence[Line]) -> list[LineOrigin]:
    origins = []
    for line in lines:
        line_count = len(line.text.encode().splitlines())
        origins += [LineOrigin(line.path, line.number)] * line_count
    return origins
