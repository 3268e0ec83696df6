"""Turns what the user typed into the scripts, cases and seed that a command works on."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from dsukit.base.errors import UserError
from dsukit.base.files import short_path
from dsukit.base.notes import note, note_once
from dsukit.cli.quoting import join_command
from dsukit.problems import workspace
from dsukit.problems.names import find_script

if TYPE_CHECKING:
    from dsukit.judging.targets import Target
    from dsukit.problems.cases import CaseFile
    from dsukit.problems.options import Options

# A seed that we choose is below this, so that it is short enough to type again.
NEW_SEED_BOUND = 10**9
# Each search for a script's cases reads its folder, so among more scripts we ask at once.
MOST_SCRIPTS_SEARCHED = 30
# Other judges keep a case at most this far below their manifest, as in input/input0.txt.
LEVELS_UP_TO_MANIFEST = 2


def scripts_from(names: tuple[str, ...]) -> list[Path]:
    """Return the scripts that some names, paths or patterns stand for. With none, return all."""
    if not names:
        return workspace.default_solutions()
    solutions = workspace.solutions()
    scripts = []
    for name in names:
        for expanded in _expand_pattern(name, solutions):
            scripts.append(find_script(expanded, solutions))
    return scripts


def scripts_to_judge(names: tuple[str, ...], options: Options, cases: Path | None) -> list[Path]:
    """Return the scripts that `test` or `bench` is to run. `cases` is what --cases gave.

    With no name, they are all those of a workspace. Elsewhere it is the user's script in the
    working folder, and only if there is none, all the kit's.
    """
    from dsukit.problems.beside.neighbors import listed, main_programs_in, passed_over

    if names:
        _refuse_input_files(names)
        return scripts_from(names)
    folder = Path.cwd()
    if root := workspace.enclosing_root(folder):
        loose = main_programs_in(folder) if folder == root else []
        if left_out := _those_with_cases(loose, options):
            cause = "only solutions/ is judged when no name is given"
            note(passed_over(left_out, cause, f"Name one, such as {left_out[0].name}."))
        return workspace.default_solutions()
    scripts = main_programs_in(folder)
    if not scripts:
        note("this folder holds no script, so the kit's own solutions are judged")
        return workspace.default_solutions()
    if len(scripts) == 1:
        return scripts

    with_cases = scripts if cases else _those_with_cases(scripts, options)
    if len(with_cases) == 1:
        others = [script for script in scripts if script not in with_cases]
        note(f"found no cases for {listed(others)}, so only {with_cases[0].name} is judged")
        return with_cases
    choices = with_cases or scripts
    raise UserError(
        f"which script do you mean? This folder holds {listed(choices)}."
        f" Name one after the command, such as {choices[0].name}."
    )


def _refuse_input_files(names: tuple[str, ...]) -> None:
    """Raise UserError if an input file stands where a script should, as in `test sol.py 1.in`."""
    for name in names:
        if name.endswith(".in") and Path(name).is_file():
            raise UserError(
                f"{name} is an input, and not a script or an executable. "
                f"To run a script on it, write: --cases {join_command([name])}"
            )


def _those_with_cases(scripts: list[Path], options: Options) -> list[Path]:
    """Return the scripts that may have a stored case, or a generator."""
    from dsukit.problems.layout import layout_of

    def has_cases(script: Path) -> bool:
        try:
            layout = layout_of(script, options)
            return bool(layout.helpers.generator or layout.case_files(quiet=True))
        except UserError:
            return True  # Its files have a fault, which is reported if that script is judged.

    if len(scripts) > MOST_SCRIPTS_SEARCHED:
        return scripts
    return list(filter(has_cases, scripts))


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
        advice = "Install NumPy there, or choose another interpreter with --python."
        note(f"{script.stem}, as {python} has no NumPy. {advice}", "skipped")
    return ScriptSelection(
        runnable=[script for script in scripts if script not in numpy_scripts],
        skipped_names=[script.stem for script in numpy_scripts],
    )


def cases_at(path: Path, target: Target) -> list[CaseFile]:
    """Return the cases at the path that --cases gave.

    Warn if they lie in a contest package or a problem's folder that is not the target's, as its
    checker and limits will then not be used.
    """
    from dsukit.problems.beside.cases import others_cases_note
    from dsukit.problems.cases import given_cases
    from dsukit.problems.cases.finding import on_disk
    from dsukit.problems.layout import unused_rules_warning
    from dsukit.problems.packages import package_around, unread_format_warnings

    place = on_disk(path)
    package = package_around(place)
    for folder in (place, *place.parents[:LEVELS_UP_TO_MANIFEST]):
        for warning in unread_format_warnings(folder):
            note_once(warning, "warning")
    problem = target.layout.problem
    is_scripts_folder = path.resolve() == target.solution.path.parent.resolve()
    if package is not None and (problem is None or problem.resolve() != package):
        option = f"--problem {short_path(package)}"
        note_once(
            "these cases belong to a contest package, but its checker and limits are not used. "
            f"They apply only with {option}",
            "warning",
        )
    elif not is_scripts_folder and (unused_rules := unused_rules_warning(path, target.layout)):
        note_once(unused_rules, "warning")

    beside = target.layout.beside.cases
    # An input beside the script keeps the answer that it has without --cases.
    for case in beside.files:
        if case.input_path == path.absolute():
            return [case]
    cases = given_cases(path)
    # In a contest's folder, each script has its own. But a second solution for one problem has
    # none, and gets all that was asked for.
    if is_scripts_folder and beside.files and beside.of_others:
        note_once(others_cases_note(beside.of_others))
        of_others = {file.resolve() for file in beside.of_others}
        return [case for case in cases if case.input_path.resolve() not in of_others]
    return cases


def seed_or_new(seed: int | None) -> int:
    """Return the seed that the user gave, or a random one if there was none."""
    import secrets

    if seed is not None:
        return seed
    return secrets.randbelow(NEW_SEED_BOUND)
