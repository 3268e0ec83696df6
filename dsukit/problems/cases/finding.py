"""Finds the cases in a folder or a zip, and warns of the files that it passes over."""

import os
import re
from dataclasses import replace
from pathlib import Path

from dsukit.base.errors import UserError
from dsukit.base.files import short_path
from dsukit.base.notes import note_once
from dsukit.problems import pairing
from dsukit.problems.cases import cph
from dsukit.problems.cases.case_file import CaseFile

# A Kattis package keeps the tests of its validators in invalid_*. macOS adds __MACOSX to a zip.
IGNORED_FOLDER = re.compile(r"invalid_(input|output|answer)s?|__MACOSX")
# The name of a case leaves this suffix out, unless it is the file's whole name.
USUAL_INPUT_SUFFIX = re.compile(r"(?<=.)\.(in|txt)$", re.IGNORECASE)
# The first bytes of an executable on Linux, and of one on macOS.
EXECUTABLE_MARKS = (b"\x7fELF", b"\xcf\xfa\xed\xfe")
MARK_BYTES = 4
MOST_WARNINGS = 10  # for one folder


def given_cases(place: Path) -> list[CaseFile]:
    """Return the cases of what the user named: a folder, an input, a zip or a path into a zip.

    A .prob file of CPH's counts as a zip. Raise UserError if there are none.
    """
    file = _file_on_path(place)
    if file and file.suffix.lower() == ".zip":
        cases = _cases_in_zip(file, place)
    elif file and file.suffix == cph.SUFFIX:
        cases = cph.read_problem(file).case_files()
        cases = [case for case in cases if place in (file, case.packed_at)]
    elif file == place and (pairing.is_archive(place) or pairing.is_program_or_picture(place)):
        cause = f"{place} is no input but a {place.suffix} file"
        raise UserError(f"{cause}; --cases takes an input, a folder or a .zip")
    else:
        cases = find_cases(place, warn_as=place)

    if cases:
        return cases
    if file or place.exists():
        raise UserError(f"no case (NAME.in) in {place}")
    raise UserError(f"{place} is missing")


def find_cases(place: Path, warn_as: Path | None = None) -> list[CaseFile]:
    """Return the cases in and below a folder, sorted by name, or the one case of an input file.

    `warn_as` is the path by which the user knows the folder. If it is given, there is a warning
    for each file that looks like part of a case and is not used.
    """
    if place.is_file():
        return [_case_of_input(place)]

    files = _list_files(place, "**/*")
    matches = _find_matches(place, files)
    answer_of = pairing.choose_answers(matches)

    if warn_as:
        _warn_of_unused(place, _unused_files(files, matches, answer_of), warn_as)
    inputs = [path for path in files if pairing.is_surely_input(path) or path in answer_of]
    return named_cases(place, inputs, answer_of)


def named_cases(folder: Path, inputs: list[Path], answer_of: dict[Path, Path]) -> list[CaseFile]:
    """Return a case for each input, named by its path in a folder, and sorted by that name."""
    cases: dict[str, CaseFile] = {}
    for path in inputs:
        full_name = path.relative_to(folder).as_posix()
        short_name = USUAL_INPUT_SUFFIX.sub("", full_name)
        name = full_name if short_name in cases else short_name
        cases[name] = CaseFile(name, path, answer_of.get(path))
    return sorted(cases.values(), key=lambda case: _natural_sort_key(case.name))


def _file_on_path(place: Path) -> Path | None:
    """Return the file that a path names or leads through: `t.zip` for `t.zip/in/1.in`."""
    for path in (place, *place.parents):
        if path.is_file():
            return path
    return None


def _cases_in_zip(archive: Path, place: Path) -> list[CaseFile]:
    """Unpack a zip, and return the cases at `place`, which is the zip or a path into it."""
    from dsukit.problems.archives import unpack

    folder = unpack(archive)
    cases = find_cases(folder / place.relative_to(archive), warn_as=place)
    return [
        replace(case, packed_at=archive / case.input_path.relative_to(folder)) for case in cases
    ]


def _case_of_input(input_path: Path) -> CaseFile:
    """Return the case of a file that is taken as an input, whatever its name is."""
    files = _list_files(input_path.parent, "*")
    answer_of = pairing.choose_answers(_find_matches(input_path.parent, files))
    answer_path = answer_of.get(input_path)
    if answer_path is None:
        # No rule pairs `big.dat` with `big.out`, but here it is known to be an input.
        same_stem = [path for path in files if path.stem == input_path.stem and path != input_path]
        by_suffix = {path.suffix.lower(): path for path in same_stem}
        answer_path = by_suffix.get(".ans") or by_suffix.get(".out")
    return CaseFile(input_path.stem, input_path, answer_path)


def _list_files(folder: Path, pattern: str) -> list[Path]:
    """Return the files that match a glob pattern, sorted, without those that are never cases."""
    files = []
    for path in folder.glob(pattern):
        # Archives made on macOS hold a binary `._NAME` beside each file.
        if not path.is_file() or path.name.startswith("._") or is_compiled(path):
            continue
        subfolders = path.relative_to(folder).parent.parts
        if not any(IGNORED_FOLDER.fullmatch(name) for name in subfolders):
            files.append(path)
    return sorted(files)


def _find_matches(folder: Path, files: list[Path]) -> list[pairing.Match]:
    """Match a folder's files with each other, and with those of the answer folders beside it."""
    candidates = set(files)
    for answer_folder in _answer_folders(folder):
        candidates.update(_list_files(answer_folder, "**/*"))
    return pairing.find_matches(sorted(candidates))


def _answer_folders(folder: Path) -> list[Path]:
    """Return the folders that may hold the answers to a folder of inputs.

    For in/ that may be out/, and for input/large/ it may be output/.
    """
    if pairing.has_input_word(folder.name):
        input_folder = folder
    elif pairing.has_input_word(folder.parent.name):
        input_folder = folder.parent
    else:
        return []

    names = {Path(path.name) for path in input_folder.parent.glob("*") if path.is_dir()}
    input_name = Path(input_folder.name)
    return [
        input_folder.with_name(match.answer_path.name)
        for match in pairing.find_matches([input_name, *names])
        if match.input_path == input_name
    ]


def _natural_sort_key(name: str) -> tuple[list[str | int], str]:
    """Return a key that sorts 2 before 10. Letter case only breaks ties."""
    # The split puts text at even positions and digits at odd ones, so like is compared with like.
    pieces = re.split(r"([0-9]+)", name.casefold())
    text_and_numbers = [int(piece) if i % 2 == 1 else piece for i, piece in enumerate(pieces)]
    return text_and_numbers, name


def _unused_files(
    files: list[Path], matches: list[pairing.Match], answer_of: dict[Path, Path]
) -> list[Path]:
    """Return the files that belong to no case. An answer that lost to a closer one belongs."""
    used = set(answer_of)
    used.update(match.answer_path for match in matches if match.input_path in answer_of)
    return [path for path in files if path not in used and not pairing.is_surely_input(path)]


def _warn_of_unused(folder: Path, unused_files: list[Path], shown_folder: Path) -> None:
    """Warn of the unused files that the user may have meant as cases."""
    warnings = []
    for path in unused_files:
        name = path.relative_to(folder)
        if any(part.startswith(".") for part in name.parts):
            continue
        if pairing.is_archive(name):
            cause = "it is not unpacked. Unpack it there, or give a .zip to --cases."
        elif pairing.may_be_data(name) and pairing.looks_like_a_case(name):
            cause = "it has no partner. Name an input and its answer as in 1.in and 1.out."
        else:
            continue
        warnings.append(f"{short_path(shown_folder / name)} is passed over: {cause}")

    for warning in warnings[:MOST_WARNINGS]:
        note_once(warning, "warning")
    not_shown = len(warnings) - MOST_WARNINGS
    if not_shown > 0:
        note_once(f"so are {not_shown} more files in {short_path(shown_folder)}", "warning")


def is_compiled(path: Path) -> bool:
    """Return whether a file is a compiled program, such as an `a` or `a.out` that is no case."""
    if path.suffix not in ("", ".out") or not os.access(path, os.R_OK):
        return False
    with path.open("rb") as file:
        return file.read(MARK_BYTES) in EXECUTABLE_MARKS
