"""Cuts a file down to the statements that decide `sys.path`.

What is left is called a slice. It holds each statement that changes `sys.path`, the statements that
give values to the names in those, and so on, inside the same loops, branches and functions as in
the file. The solution itself is cut away, so a slice is quick to run and seldom wants any input.
"""

import ast
import copy
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from dsukit.paste.scopes import (
    Definition,
    Import,
    bound_names,
    is_star_import,
    last_name,
    name_bound_by,
    unbound_names,
)

CHANGING_METHODS = frozenset({"append", "insert", "extend", "__iadd__", "__setitem__"})
BLOCK_FIELDS = ("body", "orelse", "finalbody", "handlers", "cases")
# The slice calls this function after each change, with the change's line. The probe defines it.
AFTER_CHANGE = "__after_change__"

Block = ast.stmt | ast.ExceptHandler | ast.match_case
Jump = ast.Break | ast.Continue | ast.Return


@dataclass(frozen=True)
class Step:
    """One simple statement of a slice, taken out of its loops, branches and functions."""

    line: int
    code: str
    is_change: bool


@dataclass(frozen=True)
class Slice:
    statements: tuple[str, ...]  # The code of each top-level statement that is left.
    steps: tuple[Step, ...]  # The same code, flattened, for changes that a run does not reach.

    @property
    def change_lines(self) -> list[int]:
        return sorted({step.line for step in self.steps if step.is_change})


def slice_of(tree: ast.Module) -> Slice | None:
    """Return the slice of a file, or None if the file does not change `sys.path`."""
    changes = _find_changes(tree)
    if not changes:
        return None
    slicer = _Slicer(tree, changes)
    statements = slicer.cut_file()
    steps = [
        Step(node.lineno, ast.unparse(node), node in changes)
        for node in sorted(slicer.kept, key=lambda node: (node.lineno, node.col_offset))
    ]
    return Slice(tuple(ast.unparse(node) for node in statements), tuple(steps))


def _find_changes(tree: ast.Module) -> set[ast.stmt]:
    """Return the simple statements that may add to `sys.path`, by whatever name they know it."""
    sys_names = {"sys"}
    path_names = set()
    adding_functions = {"addsitedir"}
    nodes = list(ast.walk(tree))

    def is_path(node: ast.AST) -> bool:
        match node:
            case ast.Name(id=name):
                return name in path_names
            case ast.Attribute(value=ast.Call(args=[ast.Constant(value="sys")]), attr="path"):
                return True  # This is `__import__("sys").path`.
            case ast.Attribute(value=owner, attr="path"):
                return last_name(owner) in sys_names
        return False

    def changes_path(node: ast.AST) -> bool:
        match node:
            case ast.Attribute(value=owner, attr=method) if method in CHANGING_METHODS:
                return is_path(owner)
            case ast.Subscript(value=owner, ctx=ast.Store()) | ast.AugAssign(target=owner):
                return is_path(owner)
            case ast.Attribute(ctx=ast.Store()):
                return is_path(node)
            case ast.Call(func=function):
                return last_name(function) in adding_functions
        return False

    # First learn the names that imports give to these things, then those that assignments give.
    for node in nodes:
        match node:
            case ast.alias(name="sys"):
                sys_names.add(name_bound_by(node))
            case ast.alias(name="addsitedir"):
                adding_functions.add(name_bound_by(node))
            case ast.ImportFrom(module="sys", names=aliases):
                path_names |= {name_bound_by(alias) for alias in aliases if alias.name == "path"}
                # After a star, a `path` that the file binds itself is more likely one in a graph.
                if is_star_import(node) and not _assigns(nodes, "path"):
                    path_names.add("path")
    for node in nodes:
        match node:
            case ast.Assign(targets=[ast.Name(id=name)], value=value) if is_path(value):
                path_names.add(name)
            case ast.Assign(targets=[ast.Name(id=name)], value=ast.Attribute() | ast.Lambda()):
                if any(changes_path(part) for part in ast.walk(node.value)):
                    adding_functions.add(name)

    return {
        node
        for node in nodes
        if isinstance(node, ast.stmt)
        and not _is_compound(node)
        and any(changes_path(part) for part in ast.walk(node))
    }


class _Slicer:
    """Cuts one file. It goes by names and ignores scopes, so it may keep more than it must."""

    def __init__(self, tree: ast.Module, changes: set[ast.stmt]) -> None:
        self.kept: set[ast.stmt] = set()  # The statements that are kept whole.
        self._tree = tree
        self._changes = changes
        self._needed: set[str] = set()  # The names that the kept code reads.
        self._from_stars = unbound_names(tree.body)
        self._imported = {
            name_bound_by(node) for node in ast.walk(tree) if isinstance(node, ast.alias)
        }
        self._changing_functions: set[str] = set()
        self._find_changing_functions()

    def cut_file(self) -> list[Block]:
        """Return the top-level statements of the slice."""
        while True:  # What is kept may need more names, for which more must be kept.
            needed_before = set(self._needed)
            statements = self._cut_block(self._up_to_last_change(self._tree.body))
            for statement in statements:
                self._needed |= _names_read_by(statement)
            if self._needed == needed_before:
                return statements

    def _find_changing_functions(self) -> None:
        """Find the functions and classes that hold a change, or use another one that does."""
        definitions = [node for node in ast.walk(self._tree) if isinstance(node, Definition)]
        while True:
            names = {node.name for node in definitions if self._leads_to_change(node)}
            if names == self._changing_functions:
                return
            self._changing_functions = names

    def _leads_to_change(self, statement: ast.AST) -> bool:
        """Tell whether a statement may change `sys.path`, or the folder that it is relative to."""
        return any(
            node in self._changes
            or last_name(node) == "chdir"
            or (isinstance(node, ast.Name) and node.id in self._changing_functions)
            for node in ast.walk(statement)
        )

    def _up_to_last_change(self, body: Sequence[ast.stmt]) -> list[ast.stmt]:
        statements = list(body)
        while statements and not self._leads_to_change(statements[-1]):
            statements.pop()
        return statements

    def _cut_block(self, block: Sequence[Block]) -> list[Block]:
        """Return what is left of a list of statements, `except` clauses or `case` clauses."""
        result: list[Block] = []
        for node in block:
            is_plain_definition = isinstance(node, Definition) and not self._leads_to_change(node)
            if _is_compound(node) and not is_plain_definition:
                result += self._cut_compound(node)
            elif isinstance(node, ast.stmt) and self._must_keep(node):
                self.kept.add(node)
                result.append(_with_report(node) if node in self._changes else node)
            elif isinstance(node, Jump | ast.Global | ast.Nonlocal):
                result.append(node)  # These steer the rest, but are no reason to keep a block.
        return result

    def _cut_compound(self, node: Block) -> list[Block]:
        """Return a copy of a compound statement with its blocks cut, or nothing if unneeded."""
        result = copy.copy(node)
        for field in BLOCK_FIELDS:
            block = getattr(node, field, [])
            if not block:
                continue
            if isinstance(node, Definition):
                block = self._up_to_last_change(block)
            setattr(result, field, self._cut_block(block) or [ast.Pass()])

        is_clause = not isinstance(node, ast.stmt)  # It stays or goes with its statement.
        holds_kept_code = any(part in self.kept for part in ast.walk(result))
        binds_needed_name = not self._needed.isdisjoint(bound_names(list(_header_of(node))))
        if is_clause or holds_kept_code or binds_needed_name or _holds_jump_out(node):
            return [result]
        return []

    def _must_keep(self, statement: ast.stmt) -> bool:
        """Tell whether a statement leads to a change, or gives a value to a name that is needed."""
        if self._leads_to_change(statement):
            return True
        if is_star_import(statement):
            return not self._needed.isdisjoint(self._from_stars)
        if not self._needed.isdisjoint(bound_names([statement])):
            return True
        if isinstance(statement, Import | Definition):
            return False
        # `folders.append(x)` alters `folders`. But `sys.stdout.write(x)` is of no use to us, so of
        # all that belongs to a module, only the environment counts.
        for target in _altered_objects(statement):
            names = {last_name(part) for part in ast.walk(target)}
            if "environ" in names or names & (self._needed - self._imported):
                return True
        return False


def _with_report(change: ast.stmt) -> ast.stmt:
    """Join a change and the call that reports it into one statement, so that they fail as one."""
    report = ast.parse(f"{AFTER_CHANGE}({change.lineno})").body
    return ast.If(test=ast.Constant(True), body=[change, *report], orelse=[])


def _is_compound(node: ast.AST) -> bool:
    return any(hasattr(node, field) for field in BLOCK_FIELDS)


def _header_of(node: Block) -> Iterator[ast.AST]:
    """Yield the parts of a compound statement outside its blocks, such as a loop's target."""
    return (child for child in ast.iter_child_nodes(node) if not isinstance(child, Block))


def _holds_jump_out(node: Block) -> bool:
    """Tell whether this is a branch that may leave the loop or the function around it."""
    return isinstance(node, ast.If) and any(isinstance(part, Jump) for part in ast.walk(node))


def _altered_objects(statement: ast.stmt) -> list[ast.expr]:
    """Return the `x` of a statement such as `x.add(1)`, `x[0] = 1` or `x.size = 1`."""
    match statement:
        case ast.Expr(value=ast.Call(func=ast.Attribute(value=owner))):
            return [owner]
        case ast.Assign(targets=targets):
            return [
                each.value for each in targets if isinstance(each, ast.Attribute | ast.Subscript)
            ]
    return []


def _names_read_by(node: ast.AST) -> set[str]:
    return {part.id for part in ast.walk(node) if isinstance(part, ast.Name)}


def _assigns(nodes: Sequence[ast.AST], name: str) -> bool:
    """Tell whether any of the nodes is a parameter with this name, or a plain assignment to it."""
    for node in nodes:
        if isinstance(node, ast.arg) and node.arg == name:
            return True
        if isinstance(node, ast.Assign | ast.AnnAssign | ast.For) and name in bound_names([node]):
            return True
    return False
