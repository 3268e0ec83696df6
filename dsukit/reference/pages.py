"""Writes docs/reference/: a table of the templates, and a page for each.

In a clone of the kit, run `python -m dsukit.reference.pages`. A test fails if a page is stale.
"""

import re

from dsukit.problems import workspace
from dsukit.reference import catalog
from dsukit.reference.catalog import Entry
from dsukit.reference.interface import Class, Interface, Member, interface_of

FOLDER = workspace.KIT / "docs" / "reference"
NOTICE = "<!-- Made by `python -m dsukit.reference.pages`. Edit {} instead. -->"
INTRODUCTION = """\
# Which template do I need?

Start with the first table, which serves most problems. Each name leads to a page with an example
and every method. `dsukit doc NAME` prints the same in a terminal. It also knows the usual names, as
in `dsukit doc scc`. [Using a template](../templates.md) shows how one gets into your script.

Every class, function, method and attribute on these pages keeps working in later releases.

- A graph has n vertices and m edges, and there are q operations or questions.
- A cost is for one operation, unless it says "in all". It is *amortized*: an average over all the
  operations of a run.
- *Offline* means that you must read all the operations before you get any answer.
- *Online* means that each answer comes at once."""


def pages() -> dict[str, str]:
    """Return the text of every page, by the name of its file."""
    paths = workspace.templates(workspace.KIT / "judge.py")  # only the kit's own
    texts = {"README.md": _index()}
    for name, entry in catalog.entries().items():
        texts[f"{name}.md"] = _page(interface_of(name, paths), entry)
    return texts


def _index() -> str:
    blocks = [NOTICE.format("dsukit/reference/catalog.toml"), INTRODUCTION]
    for heading, entries in catalog.groups().items():
        has_costs = any(entry.cost for entry in entries)
        rows = [["template", "what it is for", "cost"], ["---"] * 3]
        for entry in entries:
            rows.append([f"[`{entry.name}`]({entry.name}.md)", entry.question, entry.cost])
        lines = [f"| {' | '.join(row if has_costs else row[:-1])} |" for row in rows]
        blocks += [f"## {heading}", "\n".join(lines)]
    return "\n\n".join(blocks) + "\n"


def _page(interface: Interface, entry: Entry) -> str:
    name = interface.name
    blocks = [NOTICE.format(f"templates/{name}.py"), f"# {name}", _escaped(interface.summary)]
    blocks.append(_fenced("\n".join(interface.imports), "python"))
    blocks += [_paragraph(paragraph) for paragraph in interface.paragraphs]
    for found in interface.classes:
        blocks += _class_blocks(found)
    if interface.functions:
        blocks.append("## Functions")
        blocks += [_member_block(function) for function in interface.functions]

    links = ["[All templates](README.md)", f"[The source](../../templates/{name}.py)"]
    for solution in entry.shown_in:
        links.append(f"[The solution `{solution}`](../../solutions/{solution}.py)")
    blocks += ["## See also", "\n".join(f"- {link}" for link in links)]
    if entry.also:
        blocks.append(f"It is also known as: {', '.join(entry.also)}.")
    return "\n\n".join(blocks) + "\n"


def _class_blocks(found: Class) -> list[str]:
    blocks = [f"## class {found.name}", _escaped(found.meaning)]
    if found.bases:
        blocks.append(f"It is a subclass of {' and '.join(f'`{base}`' for base in found.bases)}.")
    return blocks + [_member_block(member) for member in found.members]


def _member_block(member: Member) -> str:
    paragraphs = [_paragraph(paragraph) for paragraph in member.meaning.split("\n\n")]
    if member.inherited_from:
        paragraphs[-1] += f" (From `{member.inherited_from}`.)"
    return "\n\n".join([f"### `{member.signature}`", *paragraphs])


def _paragraph(text: str) -> str:
    """Return a docstring's paragraph as Markdown. An example or an indented one stays as it is."""
    if text.startswith(">>>"):
        return _fenced(text, "pycon")
    if text.startswith(" "):
        return _fenced(text, "text")
    return _escaped(text)


def _fenced(code: str, language: str) -> str:
    return f"```{language}\n{code}\n```"


def _escaped(text: str) -> str:
    """Keep Markdown from reading `a * b` or `~v` as markup. What is in backticks stays."""
    return re.sub(r"(`[^`]*`)|([*~<\\])", lambda match: match[1] or "\\" + match[2], text)


def write_pages() -> None:
    """Make the folder hold today's pages, and no others."""
    texts = pages()
    FOLDER.mkdir(exist_ok=True)
    for path in FOLDER.glob("*.md"):
        if path.name not in texts:
            path.unlink()
    for file_name, text in texts.items():
        (FOLDER / file_name).write_text(text, encoding="utf-8", newline="\n")


if __name__ == "__main__":
    write_pages()
