"""A script as it is to be pasted, and tested."""

import ast
import re
import sys
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

from dsukit.base.errors import UserError
from dsukit.paste.carrier import carrier, text_of
from dsukit.paste.copies import with_copies
from dsukit.paste.library import Library
from dsukit.paste.modules import Modules
from dsukit.paste.names import holders
from dsukit.paste.plan import Plan
from dsukit.paste.source import Line, parse
from dsukit.problems.settings import Settings

CODING = re.compile(r"^([ \t\f]*#.*?coding[:=][ \t]*)[-\w.]+")


@dataclass(frozen=True)
class Paste:
    code: bytes  # in UTF-8, as a browser will send it
    origins: list[tuple[Path, int]]  # of each line
    warnings: list[str]


def paste_of(
    path: Path, data: bytes, python: str = sys.executable, settings: Settings | None = None
) -> Paste:
    script, library, settings = parse(path, data, python), Library(path), settings or Settings()
    modules = Modules(script, library, python, settings.include)
    # A star from one of the user's modules may bring any of their names.
    imports = [node for node in ast.walk(script.tree) if isinstance(node, ast.ImportFrom)]
    starred = any(node.names[0].name == "*" and node.module in modules.sources for node in imports)
    taken = [n for source in modules.sources.values() if starred for n in holders(source.tree.body)]
    plan = Plan(script, library, list(modules.templates.values()), taken)
    if clashes := plan.clashes():
        raise UserError(clashes[0])
    # Copies stay as the file has them, unless something new must fit with them.
    refresh = plan.imports or plan.early or plan.is_disturbed()
    kept = [copy for copy in plan.old if copy.edited or not refresh]

    for compact in False, True:
        lines = with_copies(plan, kept, carrier(_files(modules, plan, compact), path))
        texts = [text for line in lines for text in line.text.encode().splitlines(keepends=True)]
        if script.encoding not in ("utf-8", "utf-8-sig"):
            texts[:2] = (CODING.sub(r"\1utf-8", text.decode()).encode() for text in texts[:2])
        code = b"".join(texts)
        if len(code) <= settings.source_limit * 1024:
            break
    origins = [(line.path, line.number) for line in lines for _ in line.text.encode().splitlines()]
    names = [path.name, *(template.name for template in plan.templates)]
    warnings = [
        f"{place}: the paste imports {name}, which is not in the standard library;"
        f" has the judge got it? (see --include)"
        for name, place in modules.foreign.items()
        if not (name == "numpy" and "numpy" in "".join(names))  # the name has said so
    ]
    if len(code) > settings.source_limit * 1024:
        parts = {source.path: name.partition(".")[0] for name, source in modules.sources.items()}
        sizes: Counter[str] = Counter()
        for line in lines:
            sizes[parts.get(line.path, line.path.name)] += len(line.text.encode())
        listed = ", ".join(f"{name} {size / 1024:.1f} KB" for name, size in sizes.most_common())
        limit = f"the source limit of {settings.source_limit:g} KB"
        warnings.append(
            f"the paste of {path.name} has {len(code) / 1024:.1f} KB, over {limit}: {listed}"
        )
    return Paste(code, origins, warnings)


def _files(modules: Modules, plan: Plan, compact: bool) -> dict[str, list[Line]]:
    files = {}
    for name, found in modules.carried.items():
        source = modules.sources.get(name)
        end = ".py" if source and not found.folders else "/__init__.py"
        files[name.replace(".", "/") + end] = text_of(source, compact) if source else []
    for name, template in modules.templates.items():  # each passes on the names of its copy
        pairs = [(plan.final[symbol], own) for own, symbol in template.exports.items()]
        listed = ", ".join(own if new == own else f"{new} as {own}" for new, own in pairs)
        text = f"from __main__ import {listed}\n" * bool(pairs)
        files[name.replace(".", "/") + ".py"] = [Line(text, template.source.path, 1)]
    return files
