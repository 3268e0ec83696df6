"""Lists the templates in groups, which it reads from the table in docs/templates.md."""

import ast
import re

from dsukit.cli.report.terminal import console, inert_text, new_table, say
from dsukit.paste.library import Library
from dsukit.problems import workspace

# A group starts with a row whose first cell is bold, and perhaps a link. Its plain rows follow.
GROUP = re.compile(
    r"^\| \*\*\[?(?P<heading>[^]*]+).*\n(?P<rows>(?:\| [^*].*\n)+)",
    re.MULTILINE,
)
NAME_IN_BACKTICKS = re.compile(r"`(\w+)`")


def groups(names: list[str]) -> dict[str, list[str]]:
    """Sort the names of templates under the table's headings.

    A name goes under the first heading that has it, and under "Your own" if none does.
    """
    page = (workspace.KIT / "docs" / "templates.md").read_text(encoding="utf-8")
    grouped: dict[str, list[str]] = {}
    ungrouped = set(names)
    for group in GROUP.finditer(page):
        members = []
        for row in group["rows"].splitlines():
            _, _question, template_cell, *_ = row.split("|")
            for name in NAME_IN_BACKTICKS.findall(template_cell):
                if name in ungrouped:
                    ungrouped.remove(name)
                    members.append(name)
        grouped[group["heading"]] = members
    if ungrouped:
        grouped["Your own"] = sorted(ungrouped)
    return grouped


def show(library: Library) -> None:
    """Print a table for each group, with the name and the first line of each template."""
    name_width = max((len(name) for name in library.paths), default=0)
    for heading, names in groups(list(library.paths)).items():
        table = new_table([heading, ""], [])
        table.columns[0].min_width = name_width
        for name in names:
            docstring = ast.get_docstring(library.template(name).source.tree) or ""
            summary = docstring.partition("\n")[0]
            table.add_row(inert_text(name), inert_text(summary))
        say()
        console().print(table)
