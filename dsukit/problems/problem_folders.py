"""Finds the problem folder that a script belongs to, and the folder for the script's own cases.

A *loose* script is any script that does not lie in a solutions/ with a samples/ beside it.
"""

from pathlib import Path

from dsukit.base.unpacked import is_unpacked
from dsukit.problems import packages, workspace
from dsukit.problems.cases import STRESS_PREFIX, CaseFile, find_cases


def is_loose(script: Path) -> bool:
    """Return False if a script lies in a solutions/ with a samples/ beside it, and else True."""
    folder = script.parent
    return not (folder.name == "solutions" and (folder.parent / "samples").is_dir())


def problem_around(file: Path) -> Path | None:
    """Return the folder samples/NAME that holds a file, at any depth, or None."""
    folder = file.resolve().parent
    root = workspace.enclosing_root(folder)
    if root is None:
        return None
    match folder.relative_to(root).parts:
        case ["samples", name, *_]:
            return root / "samples" / name
    return None


def problem_of(script: Path) -> Path | None:
    """Return the problem folder that a script belongs to by its place and name, or None."""
    if problem := problem_around(script):
        return problem

    folder = script.resolve().parent
    root = workspace.enclosing_root(folder)
    if root and root != folder:  # a script inside a workspace gets only that one's problems
        return workspace.problem_named_by(script.stem, workspace.problems([root]))

    own_cases = cases_in(folder / "test") + cases_with_answers(folder / "tests")
    if any(not case.name.startswith(STRESS_PREFIX) for case in own_cases):
        return None  # a loose script with samples of its own may share a problem's name by chance
    return workspace.problem_named_by(script.stem, workspace.problems())


def other_solutions_of(script: Path, problem: Path | None) -> list[Path]:
    """Return the other scripts in solutions/ that have this problem, those in NumPy first."""
    if problem is None:
        return []
    root = problem.parent.parent
    twins = [
        path
        for path in workspace.solutions([root]).values()
        if path.resolve() != script.resolve() and problem_of(path) == problem
    ]
    with_numpy = [path for path in twins if "numpy" in path.name]
    without_numpy = [path for path in twins if "numpy" not in path.name]
    return with_numpy + without_numpy


def cases_in(folder: Path, warn_as: Path | None = None) -> list[CaseFile]:
    """Return the cases in and below a folder. A file in its place, as `test` may be, has none."""
    return find_cases(folder, warn_as) if folder.is_dir() else []


def cases_with_answers(folder: Path, warn_as: Path | None = None) -> list[CaseFile]:
    return [case for case in cases_in(folder, warn_as) if case.answer_path]


def own_folder_of(script: Path, problem: Path | None) -> Path | None:
    """Return the folder for a script's own cases, or None if the problem's folder takes them.

    Nothing may be written into the installed kit, a contest's package or an unpacked zip.
    """
    if workspace.is_installed(script):
        return Path.cwd() / "test" / script.stem

    if problem and (packages.is_package(problem) or is_unpacked(problem)):
        outside = _folder_outside(problem, script)
        if outside != script.parent:
            return outside / "test" / script.stem
    elif problem and not workspace.is_installed(problem):
        is_kept_with_problem = not is_loose(script) or script.is_relative_to(problem)
        if is_kept_with_problem:
            return None

    if is_loose(script):
        return script.parent / "test"
    return script.parent / "test" / script.stem  # solutions/ is shared by many problems


def _folder_outside(package_folder: Path, script: Path) -> Path:
    """Return a folder outside a package: the script's, or the working one, or else its parent."""
    package_folder = package_folder.resolve()
    for folder in (script.parent, Path.cwd()):
        if not folder.resolve().is_relative_to(package_folder):
            return folder
    return package_folder.parent
