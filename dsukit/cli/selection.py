"""Turns what the user typed into the scripts, cases and seed that a command works on."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from dsukit.base.notes import note, note_once
from dsukit.problems import workspace

if TYPE_CHECKING:
    from dsukit.judging.targets import Target
    from dsukit.problems.cases import CaseFile

# A seed that we choose is below this, so that it is short enough to type again.
NEW_SEED_BOUND = 10**9


def scripts_from(names: tuple[str, ...]) -> list[Path]:
    """Return the scripts that some names, paths or patterns stand for. With none, return all."""
    if not names:
        return workspace.default_solutions()
    solutions = workspace.solutions()
    scripts = []
    for name in names:
        for expanded in _expand_pattern(name, solutions):
            scripts.append(workspace.find_script(expanded, solutions))
    return scripts


def _expand_pattern(name: str, solutions: dict[str, Path]) -> list[str]:
    """Return the files that a pattern such as *.py matches. Windows's shells leave that to us.

    The name of a solution or of a file is no pattern. It is returned as it is, and so is a pattern
    that matches nothing.
    """
    from glob import glob

    if name in solutions or Path(name).exists():
        return [name]
    return sorted(glob(name)) or [name]


class ScriptSelection(NamedTuple):
    """Scripts, divided by whether the chosen interpreter can run them."""

    runnable: list[Path]
    skipped_names: list[str]


def select_runnable(scripts: list[Path], python: str) -> ScriptSelection:
    """Set aside the NumPy scripts if the interpreter has no NumPy, and say so for each."""
    from dsukit.problems.programs import has_numpy

    numpy_scripts = [path for path in scripts if "numpy" in path.stem and path.suffix == ".py"]
    if not numpy_scripts or has_numpy(python):
        return ScriptSelection(runnable=scripts, skipped_names=[])
    for script in numpy_scripts:
        note(f"{script.stem}, as {python} has no NumPy", "skipped")
    return ScriptSelection(
        runnable=[script for script in scripts if script not in numpy_scripts],
        skipped_names=[script.stem for script in numpy_scripts],
    )


def cases_at(path: Path, target: Target) -> list[CaseFile]:
    """Return the cases at the path that --cases gave.

    Warn if they lie in a contest package that is not the target's problem, as the package's checker
    and limits will then not be used.
    """
    from dsukit.problems.cases import given_cases
    from dsukit.problems.packages import package_around

    package = package_around(path)
    problem = target.layout.problem
    if package is not None and (problem is None or problem.resolve() != package):
        warning = f"these cases are of a package, whose rules apply only with --problem {package}"
        note_once(warning, "warning")
    return given_cases(path)


def seed_or_new(seed: int | None) -> int:
    """Return the seed that the user gave, or a random one if there was none."""
    import secrets

    if seed is not None:
        return seed
    return secrets.randbelow(NEW_SEED_BOUND)
