"""Writes modules into a paste as they are, with a finder that hands them to Python's import."""

import ast
from pathlib import Path

from dsukit.paste.library import Template
from dsukit.paste.modules import Modules
from dsukit.paste.names import Names
from dsukit.paste.plan import Plan
from dsukit.paste.scopes import Definition, last_name
from dsukit.paste.source import Line, Source, lines_of

# This opens the paste. It is followed by an entry for each module, `'mine.py': lambda: r'''...'''`,
# and then by FINDER_END. The text stands in a lambda because a lambda knows its own line number,
# which lets a traceback from the module show the right line of the paste.
FINDER = """\
def _carry(files):
    import sys
    from importlib.machinery import ModuleSpec, SourceFileLoader

    class Carried(SourceFileLoader):
        @classmethod
        def find_spec(cls, name, path=None, target=None):
            stem = name.replace(".", "/")
            for file in files.keys() & {stem + ".py", stem + "/__init__.py"}:
                spec = ModuleSpec(name, cls(name, file), origin=file)
                spec.has_location = True
                spec.submodule_search_locations = None if file == stem + ".py" else [stem]
                return spec

        def get_code(self, name):
            place = files[self.path].__code__
            text = "\\n" * (place.co_firstlineno - 1) + files[self.path]()
            return self.source_to_code(text, place.co_filename)

    sys.meta_path.insert(0, Carried)


# The modules that this script imports.
_carry({
"""
FINDER_END = "})\n\n\n"


def carry_modules(modules: Modules, plan: Plan, compact: bool) -> list[Line]:
    """Return the code that makes the modules importable in a paste, or nothing if there are none.

    If `compact`, they lose their docstrings, comments and blank lines.
    """
    files: dict[str, list[Line]] = {}
    for name, module in modules.carried.items():
        stem = name.replace(".", "/")
        file_name = f"{stem}/__init__.py" if module.is_package else f"{stem}.py"
        files[file_name] = _module_lines(module.source, compact) if module.source else []
    for name, template in modules.templates.items():
        files[name.replace(".", "/") + ".py"] = [_forwarding_module(template, plan.names)]
    if not files:
        return []

    script = plan.script.source.path
    lines = [Line(FINDER, script, 1)]
    for file_name, content in files.items():
        lines += _entry(file_name, content, script)
    lines.append(Line(FINDER_END, script, 1))
    return lines


def _forwarding_module(template: Template, names: Names) -> Line:
    """Return the text of the module `templates.NAME`, which passes on the names of the copy."""
    clauses = []
    for name, symbol in template.exports.items():
        name_in_script = names[symbol]
        clauses.append(name if name_in_script == name else f"{name_in_script} as {name}")
    text = f"from __main__ import {', '.join(clauses)}\n" if clauses else ""
    return Line(text, template.source.path, 1)


def _entry(file_name: str, content: list[Line], script: Path) -> list[Line]:
    """Return one file as an entry of the finder's dict. Its text is escaped only if it must be."""
    text = "".join(line.text for line in content)
    if "'''" not in text:
        opening, closing = "r'''", "'''"
    elif '"""' not in text:
        opening, closing = 'r"""', '"""'
    else:
        opening, closing = "'''", "'''"
        content = [line._replace(text=_escape(line.text)) for line in content]
    first = Line(f"{file_name!r}: lambda: {opening}\n", script, 1)
    last = Line(f"{closing},\n", script, 1)
    return [first, *content, last]


def _escape(text: str) -> str:
    """Return the text as it must be written between triple single quotes."""
    return text.replace("\\", "\\\\").replace("'''", r"\'\'\'")


def _module_lines(source: Source, compact: bool) -> list[Line]:
    """Return the lines of a module, each ending in a plain newline."""
    texts = dict(enumerate(source.lines, start=1))
    if compact and source.tree.body:  # A file that we could not parse has an empty tree.
        texts = _without_comments(source)
        if not _reads_docstrings(source.tree):
            texts = _without_docstrings(source, texts)
    return [
        Line(text.rstrip("\r\n") + "\n", source.path, number)
        for number, text in sorted(texts.items())
    ]


def _without_comments(source: Source) -> dict[int, str]:
    """Return the lines that hold code, by their numbers, with their comments cut off."""
    texts = {}
    for number, masked in enumerate(source.lines_with_literals_masked(), start=1):
        code, comment_sign, _ = masked.partition(b"#")
        if not code.strip():
            continue
        text = source.lines[number - 1]
        if comment_sign:
            text = text.encode()[: len(code)].decode().rstrip()
        texts[number] = text
    return texts


def _reads_docstrings(tree: ast.Module) -> bool:
    """Tell whether a module mentions `__doc__` other than to assign to it."""
    assigned: set[ast.AST] = set()
    for node in ast.walk(tree):
        if isinstance(node, ast.Assign):
            assigned.update(node.targets)
    return any(last_name(node) == "__doc__" and node not in assigned for node in ast.walk(tree))


def _without_docstrings(source: Source, texts: dict[int, str]) -> dict[int, str]:
    """Return the numbered lines `texts`, less each docstring that has its lines to itself."""
    texts = dict(texts)
    for node in ast.walk(source.tree):
        if not isinstance(node, ast.Module | Definition) or ast.get_docstring(node) is None:
            continue
        docstring, *rest = node.body
        numbers = lines_of(docstring)
        indent = source.lines[docstring.lineno - 1].encode()[: docstring.col_offset]
        has_code_before = bool(indent.strip())
        has_code_after = bool(rest) and rest[0].lineno in numbers
        if has_code_before or has_code_after:
            continue
        for number in numbers:
            texts.pop(number, None)
        if not rest:
            texts[numbers.start] = f"{indent.decode()}pass"
    return texts
