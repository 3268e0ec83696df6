"""Lays a template's interface out as plain text, for `dsukit doc`."""

from textwrap import indent

from dsukit.reference import catalog
from dsukit.reference.interface import Class, Interface, Member

INDENT = "    "


def as_text(interface: Interface) -> str:
    """Return the template's header, and then its classes and functions without their bodies."""
    blocks = [f"{interface.name}: {interface.summary}", "\n".join(interface.imports)]
    blocks += interface.paragraphs
    entry = catalog.entries().get(interface.name)
    if entry and entry.shown_in:
        blocks.append(f"For a whole solution that uses it, run: dsukit show {entry.shown_in[0]}")
    for found in interface.classes:
        blocks += _class_blocks(found)
    blocks += [_member_block(function) for function in interface.functions]
    return "\n\n".join(block for block in blocks if block)


def _class_blocks(found: Class) -> list[str]:
    bases = f"({', '.join(found.bases)})" if found.bases else ""
    heading = f"class {found.name}{bases}\n{indent(found.meaning, INDENT)}".rstrip()
    return [heading, *(indent(_member_block(member), INDENT) for member in found.members)]


def _member_block(member: Member) -> str:
    origin = f"  (from {member.inherited_from})" if member.inherited_from else ""
    return f"{member.signature}{origin}\n{indent(member.meaning, INDENT)}".rstrip()
