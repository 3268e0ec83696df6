"""Prints the two lines with which `test`, `stress` and `bench` say what they judge, and how."""

import platform
import sys
from collections import Counter
from collections.abc import Collection, Sequence
from pathlib import Path

from dsukit.base.files import short_path
from dsukit.base.inert import inert
from dsukit.base.notes import note_once
from dsukit.judging.targets import Target
from dsukit.problems import workspace
from dsukit.problems.cases import CaseFile, cph
from dsukit.problems.setting_layers import source_of
from dsukit.running.stage import Role

RANDOM_CASE_ROLES = (Role.GENERATOR, Role.VALIDATOR, Role.BRUTE)


def show_opening(verb: str, target: Target, files: Sequence[CaseFile], generated: str) -> None:
    """Say which script is judged on what, and with which helpers, limits and interpreter.

    `verb` is such as "Testing". `generated` describes the generator's inputs, as in
    "50 random cases", and is "" if there are none.
    """
    inputs = _describe_files(files, target)
    if generated:
        inputs.append(generated)
    script = _shown(target.solution.path)
    sentences = [f"{verb} {script} on {_joined(inputs)}."]
    if target.layout.is_borrowed:
        sentences.append(f"It {_describe_borrowing(target)}")

    unused_roles = [Role.SOLUTION] if generated else [Role.SOLUTION, *RANDOM_CASE_ROLES]
    details = [
        f"Helpers: {_describe_helpers(target, unused_roles)}.",
        f"Limits: {_describe_limits(target)}.",
    ]
    if target.solution.python:
        details.append(f"Interpreter: {_describe_interpreter(target.solution.python)}.")

    for line in sentences, details:
        print(inert(" ".join(line)))
    print(flush=True)


def note_borrowed_problems(targets: Sequence[Target]) -> None:
    """Name each problem that is borrowed from the kit, in a run that has no opening lines."""
    for target in targets:
        if target.layout.is_borrowed:
            note_once(f"{target.name} {_describe_borrowing(target)}")


def counted(number: int, noun: str) -> str:
    """Return such words as "1 case" or "2 cases"."""
    return f"{number} {noun}" if number == 1 else f"{number} {noun}s"


def _describe_borrowing(target: Target) -> str:
    assert target.layout.problem is not None
    problem = _shown(target.layout.problem)
    return f"has no samples of its own, so by its name it borrows {problem}."


def _describe_files(files: Sequence[CaseFile], target: Target) -> list[str]:
    """Return a phrase for each place that some case files come from, such as "2 cases in test"."""
    counts = Counter(_place_of(file, target) for file in files)
    return [f"{counted(number, 'case')} {place}" for place, number in counts.items()]


def _place_of(file: CaseFile, target: Target) -> str:
    """Return the words that say where a case is stored."""
    folder = (file.packed_at or file.input_path).absolute().parent
    if folder.suffix == cph.SUFFIX:
        return "from CPH"
    if folder == target.solution.path.parent:
        return "beside it"
    layout = target.layout
    for known in layout.own_folder, layout.other_samples, layout.problem:
        if known and folder.is_relative_to(known):
            folder = known
            break
    shown = _shown(folder)
    return f"in {shown}" if Path(shown).parent.name else f"in the folder {shown}"


def _describe_helpers(target: Target, unused_roles: Collection[Role]) -> str:
    """Return the helpers' files. Those in the problem's folder are named together."""
    problem = target.layout.problem
    elsewhere, in_problem = [], []
    for role, program in target.programs.items():
        if role in unused_roles:
            continue
        path = program.path
        label = "" if role in path.stem else f" ({role.noun})"
        if path.absolute().parent == problem:
            in_problem.append(path.name + label)
        else:
            elsewhere.append(_shown(path) + label)

    groups = [", ".join(elsewhere)] if elsewhere else []
    if problem and in_problem:
        groups.append(f"{_joined(in_problem)} in {_shown(problem)}")
    return "; ".join(groups) or "none"


def _describe_limits(target: Target) -> str:
    """Return the time and memory limits, with the place that each comes from."""
    time = f"{target.settings.time_limit:g} s"
    memory = f"{target.settings.memory_limit:g} MB"
    time_source = _describe_source("time_limit", target)
    memory_source = _describe_source("memory_limit", target)
    if time_source == memory_source:
        return f"{time} and {memory} {time_source}"
    return f"{time} {time_source}, {memory} {memory_source}"


def _describe_source(key: str, target: Target) -> str:
    source = source_of(key, target.layout.layers)
    return f"from {source}" if source else "by default"


def _describe_interpreter(python: str) -> str:
    """Return the name and version of the judge's own Python, or the path of another."""
    if python == sys.executable:
        return f"{platform.python_implementation()} {platform.python_version()}"
    return python


def _shown(path: Path) -> str:
    """Return a path for the user. Outside the kit, one of its files is called the kit's."""
    if workspace.is_kits(path) and Path.cwd() != workspace.KIT:
        return f"the kit's {path.resolve().relative_to(workspace.KIT).as_posix()}"
    return short_path(path)


def _joined(phrases: list[str]) -> str:
    """Return phrases as in "a, b and c"."""
    *first_phrases, last_phrase = phrases
    return f"{', '.join(first_phrases)} and {last_phrase}" if first_phrases else last_phrase
