"""Words the notes and warnings about a paste."""

import os
from collections import Counter
from collections.abc import Sequence
from difflib import get_close_matches
from pathlib import Path

from dsukit.base.files import short_path
from dsukit.paste.modules import MissingModule, Modules
from dsukit.paste.plan import Plan
from dsukit.paste.search import library_module_names, module_names_in
from dsukit.paste.source import Line

KILOBYTE = 1024
MOST_FOLDERS_LISTED = 8
LEAST_SIMILARITY = 0.7  # Among hundreds of modules, a lower bar finds a "near" name for anything.


def left_out_notes(modules: Modules) -> list[str]:
    return [
        f"{module.place}: {module.name} is left out of the paste,"
        " as the script has other code for when the import fails;"
        f" `--include {module.name}` brings it back"
        for module in modules.left_out
    ]


def import_warnings(modules: Modules, plan: Plan, python: str) -> list[str]:
    """Return a warning for each import that may fail at a judge."""
    script = plan.script.source.path
    # A script or template with `numpy` in its name has said that it needs NumPy.
    file_names = [script.name, *(template.name for template in plan.templates)]
    expected = {"numpy"} if any("numpy" in name for name in file_names) else set()

    warnings = list(modules.path_warnings)
    for module in modules.installed:
        if module.name not in expected:
            warnings.append(
                f"{module.place}: the paste imports {module.name}, which is not in the standard"
                f" library; has the judge got it? If not, `--include {module.name}` copies it in."
            )
    for missing in modules.missing:
        if missing.name not in expected:
            warnings.append(_missing_module_warning(missing, script, python))
    for relative in modules.relative:
        name = relative.name.lstrip(".")
        absolute = f"from {name} import ..." if name else "import ..."
        warnings.append(
            f"{relative.place}: the relative import from '{relative.name}' will fail, as it leads"
            f" out of any package (a script is in none); write `{absolute}`"
        )
    return warnings


def size_warning(
    script: Path, lines: Sequence[Line], modules: Modules, size: int, limit_in_kb: float
) -> str:
    """Say that a paste of `size` bytes is too large, and give the size of each of its parts."""
    packages = {source.path: name.partition(".")[0] for name, source in modules.sources.items()}
    sizes: Counter[str] = Counter()
    for line in lines:
        part = packages.get(line.path, line.path.name)
        sizes[part] += len(line.text.encode())
    parts = ", ".join(f"{part} {count / KILOBYTE:.1f} KB" for part, count in sizes.most_common())
    return (
        f"the paste of {script.name} has {size / KILOBYTE:.1f} KB,"
        f" over the source limit of {limit_in_kb:g} KB: {parts}"
    )


def _missing_module_warning(missing: MissingModule, script: Path, python: str) -> str:
    """Say that a module was not found, where we looked, and which name may have been meant."""
    package, dot, last_part = missing.name.rpartition(".")
    places = [_folder_name(folder) for folder in missing.searched[:MOST_FOLDERS_LISTED]]
    if len(missing.searched) > MOST_FOLDERS_LISTED:
        places.append(f"{len(missing.searched) - MOST_FOLDERS_LISTED} more folders")
    looked_in = ", ".join(places)
    known = module_names_in(missing.searched)
    if not package:
        looked_in += f", and the standard library and installed packages of {python}"
        known = (known - {script.stem}) | library_module_names(python)

    warning = f"{missing.place}: found no module named '{missing.name}'; looked in {looked_in}"
    by_lower_case = {name.lower(): name for name in sorted(known - {last_part})}
    nearest = get_close_matches(last_part.lower(), by_lower_case, n=1, cutoff=LEAST_SIMILARITY)
    if nearest:
        warning += f"; did you mean '{package}{dot}{by_lower_case[nearest[0]]}'?"
    return warning


def _folder_name(folder: Path) -> str:
    name = "the current folder" if folder == Path.cwd() else str(short_path(folder))
    return name if os.path.exists(folder) else f"{name} (which does not exist)"
