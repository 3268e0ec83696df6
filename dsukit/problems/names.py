"""Finds the script or the problem that the user means by a name.

The nearest wins: first the user's solutions/ or samples/, then the working folder, then the kit.
"""

import os
from collections.abc import Callable
from pathlib import Path

from dsukit.base.errors import UserError, nearest_name, unknown_name_error, unknown_name_message
from dsukit.base.files import short_path
from dsukit.base.inert import clip_text
from dsukit.base.notes import note_once
from dsukit.problems import workspace

C_SUFFIXES = (".cpp", ".c")


def find_script(
    name: str,
    known: dict[str, Path] | None = None,
    what: str = "solution",
    comes_last: Callable[[Path], bool] | None = None,
) -> Path:
    """Return the file that the user means by a script's name or by a path.

    `known` holds the scripts by name, and is by default the solutions. A file for which
    `comes_last` is true is returned only if no other has the name. If nothing is found, the
    UserError calls the missing thing a `what`, and suggests a near name.
    """
    if known is None:
        known = workspace.solutions()
    scripts = scripts_called(name, known)
    if comes_last:
        scripts.sort(key=comes_last)

    if scripts:
        nearest, *others = scripts
        # That the kit's script loses goes without saying. A choice among the user's own does not.
        rivals = [path for path in others if not workspace.is_kits(path)]
        is_named_in_full = nearest.name == name and nearest.suffix != ""
        if rivals and not is_named_in_full and not workspace.is_kits(nearest):
            rival = short_path(rivals[0])
            note_once(f"{name} means {short_path(nearest)}. For {rival}, give that path.")
        return nearest

    path = Path(name)
    looks_like_a_path = len(path.parts) > 1 or path.suffix != ""
    if looks_like_a_path:
        raise _unknown_file_error(name, known)
    names_here = [file.stem for file in Path.cwd().glob("*.py")]
    advice = "It is not in the current folder, and not among the names that `dsukit list` shows."
    raise unknown_name_error(what, name, [*names_here, *known], advice)


def _unknown_file_error(name: str, known: dict[str, Path]) -> UserError:
    """Return the error for a path at which there is no script."""
    path = Path(name)
    # Only stems are compared, as a shared folder or suffix makes any two short names look alike.
    by_stem = {script: script for script in known}
    if os.path.isdir(path.parent):
        for file in sorted(path.parent.glob("*.*")):
            if file.suffix in (".py", *C_SUFFIXES) and file != path:
                by_stem[file.stem] = str(file)
        advice = f"There is no such file in {path.parent.absolute()}."
    else:
        advice = f"There is no folder {clip_text(str(path.parent))} either."
    stem = nearest_name(clip_text(path.stem), by_stem)
    nearest = by_stem[stem] if stem else None
    return UserError(unknown_name_message("file", name, nearest, advice))


def scripts_called(name: str, known: dict[str, Path]) -> list[Path]:
    """Return every file that a name may stand for, the nearest first."""
    as_typed = Path(name).absolute()
    stem = name.removesuffix(".py")
    candidates = []
    if name in known and not workspace.is_kits(known[name]):
        candidates.append(known[name])
    # A file with no suffix is more likely an input than a program, unless it can be run.
    if as_typed.suffix or os.access(as_typed, os.X_OK):
        candidates.append(as_typed)
    candidates += [Path(name + suffix).absolute() for suffix in (".py", *C_SUFFIXES)]
    candidates += [known[key] for key in (name, stem) if key in known]
    for root in workspace.roots():
        for suffix in C_SUFFIXES:
            candidates.append(root / "solutions" / (name.removesuffix(suffix) + suffix))

    files = [path for path in dict.fromkeys(candidates) if os.path.isfile(path)]
    if not files and os.path.isfile(as_typed):
        return [as_typed]
    return sorted(files, key=lambda path: path != as_typed and workspace.is_kits(path))


def find_problem(name: str) -> Path:
    """Return the folder that the user means by a problem's name, a solution's name or a path.

    A zip, or a path into one, gives a temporary folder.
    """
    known = workspace.problems()
    by_name = known.get(name)
    if by_name is None and name in workspace.solutions():
        by_name = workspace.problem_named_by(name, known)
    as_typed = Path(name).absolute()

    if by_name is None:
        if as_typed.is_dir():
            return as_typed
        return _problem_in_zip(name, known)
    if workspace.is_kits(by_name) and _holds_a_problem(as_typed):
        return as_typed
    return by_name


def _problem_in_zip(name: str, known: dict[str, Path]) -> Path:
    """Return the problem in the zip that a path names or leads through, or raise UserError."""
    from dsukit.problems.cases.finding import ZIP_SUFFIXES, file_on_path
    from dsukit.problems.packages.zipped import problem_in_zip

    place = Path(name).absolute()
    file = file_on_path(place)
    if file and file.suffix.lower() in ZIP_SUFFIXES:
        return problem_in_zip(file, place)
    if file == place:
        raise UserError(f"{name} is a file; a problem is a folder, a .zip or a .kpp")
    advice = "There is no such folder here or in samples/. Give the path of the problem's folder."
    raise unknown_name_error("problem", name, known, advice)


def _holds_a_problem(folder: Path) -> bool:
    """Return whether a folder has cases, a generator, settings or a package's manifest."""
    from dsukit.problems import packages, settings
    from dsukit.problems.helpers import helper_in
    from dsukit.problems.problem_folders import cases_in

    if (folder / settings.FILE_NAME).is_file() or packages.manifest_in(folder):
        return True
    return bool(helper_in(folder, "generator") or cases_in(folder))
