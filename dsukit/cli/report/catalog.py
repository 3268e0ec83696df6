"""The templates, in the groups of the manual's table, which is the one source for those."""

import ast
import re

from dsukit.cli.report.terminal import console, new_table, plain, say
from dsukit.paste.library import Library
from dsukit.problems import workspace


def groups(names: list[str]) -> dict[str, list[str]]:
    page = (workspace.KIT / "docs" / "templates.md").read_text(encoding="utf-8")
    found: dict[str, list[str]] = {}
    left = set(names)
    for heading, rows in re.findall(r"(?m)^\| \*\*\[?([^]*]+).*\n((?:\| [^*].*\n)+)", page):
        cells = " ".join(row.split("|")[2] for row in rows.splitlines())
        found[heading] = [n for n in dict.fromkeys(re.findall(r"`(\w+)`", cells)) if n in left]
        left -= set(found[heading])
    return found | ({"Your own": sorted(left)} if left else {})


def show(library: Library) -> None:
    for heading, names in groups(list(library.paths)).items():
        table = new_table([heading, ""], [])
        table.columns[0].min_width = max(map(len, library.paths))
        for name in names:
            header = ast.get_docstring(library.template(name).source.tree) or ""
            table.add_row(plain(name), plain(header.partition("\n")[0]))
        say()
        console().print(table)
