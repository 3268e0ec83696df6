"""Decides which templates a script needs, what their names will be, and which copies stay."""

import ast
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from dsukit.paste.library import Template
from dsukit.paste.names import Names, assign_names, names_defined_in
from dsukit.paste.scopes import defined_names, global_names
from dsukit.paste.script import OldCopy, Script


@dataclass(frozen=True)
class Plan:
    """What is to be copied into a script, and under which names."""

    script: Script
    templates: tuple[Template, ...]  # All that the result will hold.
    early: tuple[Template, ...]  # Those that must come before all of the user's code.
    kept: tuple[OldCopy, ...]  # The copies that stay as the file has them.
    names: Names


def plan_copies(
    script: Script,
    early: Sequence[Template] = (),
    reserved: Iterable[str] = (),
    keep_copies: bool = False,
) -> Plan:
    """Return the plan for a script.

    `early` are further templates to copy in, above the user's code. No copy may take one of the
    `reserved` names. The script's old copies are all written afresh, unless `keep_copies` is set.
    Even then, those that the user has not edited are refreshed if a template is added or renamed.
    """
    wanted = [copy.template for copy in script.copies]
    wanted += [template_import.template for template_import in script.imports]
    wanted += early
    templates = _with_all_they_need(wanted)
    names = assign_names(script, templates, reserved)

    if not keep_copies:
        kept: tuple[OldCopy, ...] = ()
    elif script.imports or early or _copies_need_renaming(script, names):
        # A new copy may need what an outdated copy lacks, so only edited copies are kept.
        kept = tuple(copy for copy in script.copies if copy.marked.edited)
    else:
        kept = script.copies

    # A kept copy cannot be changed, so the other copies must use the names that it defines.
    names = {**names, **names_defined_in(kept)}
    return Plan(script, templates, tuple(early), kept, names)


def _with_all_they_need(wanted: Iterable[Template]) -> tuple[Template, ...]:
    """Return the templates, then all that they import, directly or not, each once."""
    templates = list(dict.fromkeys(wanted))
    for template in templates:  # The loop also visits what it appends.
        for need in template.needs:
            if need not in templates:
                templates.append(need)
    return tuple(templates)


def _copies_need_renaming(script: Script, names: Names) -> bool:
    """Tell whether an unedited copy uses a name that has since become the script's."""
    statements: list[ast.stmt] = []
    for copy in script.copies:
        if not copy.marked.edited:
            statements.extend(copy.statements)
    used = global_names(statements) | defined_names(statements)
    return any(name != symbol.name and symbol.name in used for symbol, name in names.items())
