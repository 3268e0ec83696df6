"""Saves cases as files. It overwrites nothing, and saves no case twice."""

from itertools import count
from pathlib import Path

from dsukit.base.files import create_file, free_stem
from dsukit.problems.cases.case_file import STRESS_STEM, Case, CaseFile, Tags
from dsukit.problems.cases.finding import find_cases
from dsukit.problems.settings import toml_value


def save_case(folder: Path, prefix: str, case: Case, tags: Tags | None = None) -> Path:
    """Store a case as PREFIX1.in, PREFIX2.in or the next free name, and return that input file.

    If the folder has the same case with the same tags already, return its input file instead.
    """
    tags = tags or Tags()
    for stored in find_cases(folder):
        if _has_contents(stored, case) and stored.tags() == tags:
            return stored.input_path

    # Another run of the judge may take a free name first. Then the next one is tried.
    while True:
        input_path = folder / f"{free_stem(folder, prefix)}.in"
        if _try_to_write(input_path, case):
            break
    _write_tags(input_path.with_suffix(".toml"), tags)
    return input_path


def save_unshrunk(shrunk: Path, case: Case) -> Path:
    """Store a failing case, as it was before shrinking, and return its input file.

    `shrunk` is the input file of the shrunk case. Beside stress_1.in, the case becomes
    stress_1_first.in, or stress_1_first2.in and so on if other cases have the earlier names.
    """
    stress_stem = STRESS_STEM.fullmatch(shrunk.stem)
    stem = stress_stem["shrunk"] if stress_stem else shrunk.stem
    for number in count(1):
        ending = "_first" if number == 1 else f"_first{number}"
        input_path = shrunk.with_name(f"{stem}{ending}.in")
        if input_path.exists():
            [stored] = find_cases(input_path)
            if _has_contents(stored, case):
                break
        elif not _has_stray_answer(input_path) and _try_to_write(input_path, case):
            break
    return input_path


def _has_contents(stored: CaseFile, case: Case) -> bool:
    """Return whether the files of a stored case hold exactly this input and this answer."""
    if stored.input_path.stat().st_size != len(case.data):  # this spares reading large files
        return False
    answer = stored.answer_path.read_bytes() if stored.answer_path else None
    return stored.input_path.read_bytes() == case.data and answer == case.expected


def _has_stray_answer(input_path: Path) -> bool:
    """Return whether a file is there that would be taken as the answer to a new input."""
    return input_path.with_suffix(".out").exists() or input_path.with_suffix(".ans").exists()


def _try_to_write(input_path: Path, case: Case) -> bool:
    """Write a case's input and answer. Return False, and write nothing, if the name is taken."""
    try:
        create_file(input_path, case.data)
    except FileExistsError:
        if not input_path.parent.is_dir():
            raise  # a file is in the folder's place, so no other name would do better
        return False
    if case.expected is not None:
        create_file(input_path.with_suffix(".out"), case.expected)
    return True


def _write_tags(path: Path, tags: Tags) -> None:
    """Write the tags that are set to a TOML file. If none is set, write no file."""
    lines = []
    for key, value in tags._asdict().items():
        if value is not None:
            lines.append(f"{key} = {toml_value(value)}\n")
    if lines:
        create_file(path, "".join(lines).encode())
