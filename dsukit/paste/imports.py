"""Lists the imports of a file, wherever in it they stand."""

import ast
from collections.abc import Collection, Iterator
from dataclasses import dataclass

from dsukit.paste.scopes import last_name

IMPORT_FUNCTIONS = ("import_module", "__import__")


@dataclass(frozen=True)
class ImportedName:
    """One dotted name that a file imports. It starts with dots if the import is relative."""

    name: str
    # In `from a.b import c`, the name is `a.b.c`. Only `a.b` must be a module: `c` may be anything.
    module: str
    node: ast.Import | ast.ImportFrom | ast.Call

    @property
    def line(self) -> int:
        return self.node.lineno

    def is_within(self, package: str) -> bool:
        """Tell whether the name is that of the package, or of something inside it."""
        return self.name == package or self.name.startswith(f"{package}.")


def imported_names(tree: ast.AST, skip: Collection[ast.AST] = ()) -> Iterator[ImportedName]:
    """Yield what a file imports, outermost first, except in the statements to `skip`."""
    for node in ast.walk(tree):
        if node not in skip:
            yield from names_imported_by(node)


def names_imported_by(node: ast.AST) -> list[ImportedName]:
    """Return what one node imports, if it is an import or a call like `import_module("mine")`."""
    match node:
        case ast.Import(names=aliases):
            return [ImportedName(alias.name, alias.name, node) for alias in aliases]
        case ast.ImportFrom(module=module, names=aliases, level=level):
            parent = "." * level + (module or "")
            prefix = f"{parent}." if module else parent
            return [ImportedName(prefix + alias.name, parent, node) for alias in aliases]
        case ast.Call(func=function, args=[ast.Constant(value=str(name)), *_]):
            if name and last_name(function) in IMPORT_FUNCTIONS:
                return [ImportedName(name, name, node)]
    return []
