"""Writes modules into a paste as they are, with a finder that hands them to Python's import."""

import ast
from pathlib import Path

from dsukit.paste.scopes import DEFINITION
from dsukit.paste.source import Line, Source, lines_of

# A text stands in a lambda, which knows its place. So tracebacks show the lines of the paste.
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


def carrier(files: dict[str, list[Line]], script: Path) -> list[Line]:
    """Return the code that makes these files importable."""
    lines = [Line(FINDER, script, 1)]
    for name, own in files.items():
        text = "".join(line.text for line in own)
        quotes = next((quotes for quotes in ("'''", '"""') if quotes not in text), None)
        if not quotes:
            own = [
                line._replace(text=line.text.replace("\\", "\\\\").replace("'''", r"\'\'\'"))
                for line in own
            ]
        opening, closing = (f"r{quotes}", quotes) if quotes else ("'''", "'''")
        lines += (
            Line(f"{name!r}: lambda: {opening}\n", script, 1),
            *own,
            Line(f"{closing},\n", script, 1),
        )
    return [*lines, Line("})\n\n\n", script, 1)] if files else []


def text_of(source: Source, compact: bool) -> list[Line]:
    """Return a module's lines; if compact, without docstrings, comments and blank lines."""
    texts = dict(enumerate(source.lines, 1))
    if compact and source.tree.body:
        for number, code in enumerate(source.without_strings(), 1):
            if not code.partition(b"#")[0].strip():
                del texts[number]
            elif b"#" in code:
                texts[number] = texts[number].encode()[: code.index(b"#")].decode().rstrip()
        _drop_docstrings(source, texts)
    return [Line(text.rstrip("\r\n") + "\n", source.path, i) for i, text in sorted(texts.items())]


def _drop_docstrings(source: Source, texts: dict[int, str]) -> None:
    nodes = list(ast.walk(source.tree))
    names = [n for n in nodes if "__doc__" in (getattr(n, "attr", None), getattr(n, "id", None))]
    assigned = [target for n in nodes if isinstance(n, ast.Assign) for target in n.targets]
    if any(name not in assigned for name in names):  # it reads them
        return
    for node in nodes:
        if isinstance(node, ast.Module | DEFINITION) and ast.get_docstring(node) is not None:
            docstring, *rest = node.body
            own, indent = (
                lines_of(docstring),
                source.lines[docstring.lineno - 1].encode()[: docstring.col_offset],
            )
            if not indent.strip() and not (rest and rest[0].lineno in own):
                for number in own:
                    texts.pop(number, None)
                if not rest:
                    texts[own.start] = f"{indent.decode()}pass"
