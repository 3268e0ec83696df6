"""Collects what a template offers, from its docstrings. The template is parsed, and never run."""

import ast
import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from dsukit.base.errors import UserError
from dsukit.base.files import short_path
from dsukit.reference import catalog, lookup

# In a header, "Attributes of DSU:" is followed by indented lines such as "count: the number...".
ATTRIBUTE_BLOCK = re.compile(r"^Attributes of (\w+):\n((?: +.*\n?)+)", re.MULTILINE)
ATTRIBUTE = re.compile(r"^    (\S.*?): (.*(?:\n {8}.*)*)", re.MULTILINE)
# How the special methods are called. `{}` stands for their parameters.
SPECIAL_CALLS = {
    "__call__": "obj({})",
    "__contains__": "{} in obj",
    "__getitem__": "obj[{}]",
    "__iter__": "iter(obj)",
    "__len__": "len(obj)",
}


@dataclass(frozen=True)
class Member:
    """A function, a constructor, a method or an attribute."""

    name: str
    signature: str  # how it is written in a call, such as ".find(v: int) -> int"
    meaning: str  # its docstring, which also gives its cost
    inherited_from: str = ""


@dataclass(frozen=True)
class Class:
    """A public class, with the members that it inherits."""

    name: str
    bases: list[str]
    meaning: str
    members: list[Member]


@dataclass(frozen=True)
class Interface:
    """All that the reference says of one template."""

    name: str
    summary: str
    imports: list[str]  # the lines that its example needs
    paragraphs: list[str]  # the rest of its header: the example, the idea and the costs
    classes: list[Class]
    functions: list[Member]


def interface_of(name: str, paths: Mapping[str, Path]) -> Interface:
    """Read one of the templates in `paths`. Raise UserError if it is not valid Python."""
    module = _parse(paths[name])
    header = ATTRIBUTE_BLOCK.sub("", ast.get_docstring(module) or "")
    summary, *paragraphs = re.split(r"\n{2,}", header.strip())

    classes = []
    functions = []
    for node in module.body:
        if isinstance(node, ast.ClassDef) and not node.name.startswith("_"):
            bases = [ast.unparse(base) for base in node.bases]
            members = _members(node, module, paths)
            classes.append(Class(node.name, bases, ast.get_docstring(node) or "", members))
        elif isinstance(node, ast.FunctionDef) and not node.name.startswith("_"):
            signature = f"{node.name}({ast.unparse(node.args)}){_result(node)}"
            functions.append(Member(node.name, _spaced(signature), ast.get_docstring(node) or ""))
    classes.sort(key=lambda found: found.name.endswith("Error"))  # The main class comes first.
    return Interface(name, summary, _imports(name, header, paths), paragraphs, classes, functions)


def _parse(path: Path) -> ast.Module:
    try:
        return ast.parse(path.read_bytes())
    except (SyntaxError, ValueError) as error:
        raise UserError(f"cannot read the template {short_path(path)}: {error}") from None


def _imports(template: str, header: str, paths: Mapping[str, Path]) -> list[str]:
    """Return the imports for a header's example. With no example, import the whole template."""
    example = "\n".join(re.findall(r"^(?:>>>|\.\.\.) ([^#\n]*)", header, re.MULTILINE))
    used = set(re.findall(r"(?<![.\w])\w+", example))
    assigned = set(re.findall(r"(\w+) ?=", example))

    names_by_template: dict[str, list[str]] = {}
    for name, home in lookup.definitions({template: paths[template], **paths}).items():
        if name in used - assigned or (home == template and not example):
            names_by_template.setdefault(home, []).append(name)

    lines = ["import numpy as np"] if "np" in used else []
    for home, names in names_by_template.items():
        package = "dsukit.templates" if home in catalog.entries() else "templates"
        lines.append(f"from {package}.{home} import {', '.join(names)}")
    return lines


def _members(node: ast.ClassDef, module: ast.Module, paths: Mapping[str, Path]) -> list[Member]:
    """Return a class's constructor, then its own members, and then those that it inherits."""
    members: dict[str, Member] = {}
    for owner, owners_module in _lineage(node, module, paths):
        methods = [child for child in owner.body if isinstance(child, ast.FunctionDef)]
        found = [_method(method, node.name) for method in methods if _is_public(method.name)]
        for member in found + _attributes(owner.name, owners_module):
            inherited_from = "" if owner is node else owner.name
            members.setdefault(member.name, replace(member, inherited_from=inherited_from))
    return sorted(members.values(), key=lambda member: member.name != "__init__")


def _lineage(
    node: ast.ClassDef, module: ast.Module, paths: Mapping[str, Path]
) -> list[tuple[ast.ClassDef, ast.Module]]:
    """Return a class and its ancestors among the templates, nearest first, with their modules."""
    lineage = [(node, module)]
    for child, childs_module in lineage:  # The list grows as parents are found.
        for base in map(ast.unparse, child.bases):
            if any(base == known.name for known, _ in lineage):
                continue
            modules = [childs_module]
            if home := lookup.definitions(paths).get(base):
                modules.append(_parse(paths[home]))
            parents = [
                (statement, candidate)
                for candidate in modules
                for statement in candidate.body
                if isinstance(statement, ast.ClassDef) and statement.name == base
            ]
            lineage += parents[:1]
    return lineage


def _is_public(method_name: str) -> bool:
    return method_name in ("__init__", *SPECIAL_CALLS) or not method_name.startswith("_")


def _method(node: ast.FunctionDef, class_name: str) -> Member:
    parameters = re.sub(r"^(self|cls)\b(, )?", "", ast.unparse(node.args))
    if node.name == "__init__":
        signature = f"{class_name}({parameters})"
    elif node.name in SPECIAL_CALLS:
        names_only = ", ".join(parameter.arg for parameter in node.args.args[1:])
        signature = SPECIAL_CALLS[node.name].format(names_only) + _result(node)
    elif any(ast.unparse(decorator) == "property" for decorator in node.decorator_list):
        signature = f".{node.name}"
    else:
        signature = f".{node.name}({parameters}){_result(node)}"
    return Member(node.name, _spaced(signature), ast.get_docstring(node) or "")


def _result(node: ast.FunctionDef) -> str:
    return f" -> {ast.unparse(node.returns)}" if node.returns else ""


def _spaced(signature: str) -> str:
    """Write `base: int=0`, as ast.unparse does, in the usual way: `base: int = 0`."""
    return re.sub(r"(: [^=,]+)=", r"\1 = ", signature)


def _attributes(class_name: str, module: ast.Module) -> list[Member]:
    """Return the attributes that a template's header lists for a class."""
    block = dict(ATTRIBUTE_BLOCK.findall(ast.get_docstring(module) or "")).get(class_name, "")
    attributes = []
    for written, meaning in ATTRIBUTE.findall(block):
        name = written.partition("[")[0]
        signature = ", ".join(f".{each}" for each in written.split(", "))
        attributes.append(Member(name, signature, " ".join(meaning.split())))
    return attributes
