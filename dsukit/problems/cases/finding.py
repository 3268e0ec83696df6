"""Finds the cases in a folder or a zip, and warns of the files that it passes over."""

import os
import re
from collections.abc import Callable, Iterable
from dataclasses import replace
from pathlib import Path

from dsukit.base.errors import UserError
from dsukit.base.files import short_path
from dsukit.base.notes import note_once
from dsukit.problems import pairing
from dsukit.problems.cases import cph
from dsukit.problems.cases.case_file import CaseFile
from dsukit.problems.cases.listing import Listing, list_folder

ZIP_SUFFIXES = (".zip", ".kpp")  # the second is that of a Kattis package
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
    file = file_on_path(place)
    if file and file.suffix.lower() in ZIP_SUFFIXES:
        cases = _cases_in_zip(file, place)
    elif file and file.suffix == cph.SUFFIX:
        cases = cph.read_problem(file).case_files()
        cases = [case for case in cases if place in (file, case.packed_at)]
    elif file == place and (pairing.is_archive(place) or pairing.is_program_or_picture(place)):
        cause = f"{place} is a {place.suffix} file, not an input"
        raise UserError(f"{cause}; --cases takes an input, a folder or a .zip")
    else:
        cases = find_cases(place, warn_as=place)

    if cases:
        return cases
    if file or place.exists():
        raise UserError(
            f"found no cases in {place}. Save an input there as 1.in, and its answer as 1.out."
        )
    raise UserError(f"{place} is missing. Give --cases an input file, a folder of cases or a .zip.")


def find_cases(
    place: Path, warn_as: Path | None = None, leave_out: Callable[[Path], bool] | None = None
) -> list[CaseFile]:
    """Return the cases in and below a folder, sorted by name, or the one case of an input file.

    `warn_as` is the path by which the user knows the folder. If it is given, there is a warning
    for each file that looks like part of a case and is not used. `leave_out` tells the files
    that are known to belong to no case.
    """
    if place.is_file():
        return [_case_of_input(place)]

    listing = list_folder(place)
    files = _without_binaries(path for path in listing.files if not (leave_out and leave_out(path)))
    matches = _find_matches(place, files)
    answer_of = pairing.choose_answers(matches)

    if warn_as:
        _tell_of_unlisted(place, listing, warn_as)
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


def file_on_path(place: Path) -> Path | None:
    """Return the file that a path names or leads through: `t.zip` for `t.zip/in/1.in`."""
    for path in (place, *place.parents):
        if path.is_file():
            return path
    return None


def on_disk(place: Path) -> Path:
    """Return a place as an absolute path. For a zip, or a path into one, that of the unpacked copy.

    A zip that holds nothing but one folder stands for that folder.
    """
    file = file_on_path(place)
    if not file or file.suffix.lower() not in ZIP_SUFFIXES:
        return place.absolute()
    from dsukit.problems.archives import unpack

    top = unpack(file)
    entries = list(top.iterdir())
    if place == file and len(entries) == 1 and entries[0].is_dir():
        return entries[0]
    return top / place.relative_to(file)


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
    files = _without_binaries(sorted(filter(os.path.isfile, input_path.parent.glob("*"))))
    answer_of = pairing.choose_answers(_find_matches(input_path.parent, files))
    answer_path = answer_of.get(input_path)
    if answer_path is None:
        # No rule pairs `big.dat` with `big.out`, but here it is known to be an input.
        same_stem = [path for path in files if path.stem == input_path.stem and path != input_path]
        by_suffix = {path.suffix.lower(): path for path in same_stem}
        answer_path = by_suffix.get(".ans") or by_suffix.get(".out")
    return CaseFile(input_path.stem, input_path, answer_path)


def _without_binaries(files: Iterable[Path]) -> list[Path]:
    """Return the files that may be cases, which compiled programs and macOS's `._NAME` are not."""
    return [path for path in files if not path.name.startswith("._") and not is_compiled(path)]


def _find_matches(folder: Path, files: list[Path]) -> list[pairing.Match]:
    """Match a folder's files with each other, and with those of the answer folders beside it."""
    candidates = set(files)
    for answer_folder in _answer_folders(folder):
        candidates.update(_without_binaries(list_folder(answer_folder).files))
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


def _tell_of_unlisted(folder: Path, listing: Listing, shown_folder: Path) -> None:
    """Warn of links that lead nowhere, and make a note of hidden folders that hold inputs."""

    def shown(path: Path) -> str:
        return short_path(shown_folder / path.relative_to(folder))

    # Editors mark an open file with a hidden link that leads nowhere.
    links = [link for link in listing.broken_links if not link.name.startswith(".")]
    if links:
        more = f", as do {len(links) - 1} more links" if len(links) > 1 else ""
        cause = f"{shown(links[0])} is a link that leads nowhere{more}"
        note_once(f"{cause}, so cases may be missing", "warning")
    hidden = [path for path in listing.hidden_folders if any(path.glob("*.in"))]
    for path in hidden[:MOST_WARNINGS]:
        note_once(f"{shown(path)} is passed over, as it is a hidden folder")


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
            cause = (
                "it has no matching input or answer."
                " Name an input and its answer as in 1.in and 1.out."
            )
        else:
            continue
        warnings.append(f"{short_path(shown_folder / name)} is passed over: {cause}")

    for warning in warnings[:MOST_WARNINGS]:
        note_once(warning, "warning")
    not_shown = len(warnings) - MOST_WARNINGS
    if not_shown > 0:
        note_once(
            f"{not_shown} more files in {short_path(shown_folder)} are passed over too", "warning"
        )


def is_compiled(path: Path) -> bool:
    """Return whether a file is a compiled program, such as an `a` or `a.out` that is no case."""
    if path.suffix not in ("", ".out") or not os.access(path, os.R_OK):
        return False
    with path.open("rb") as file:
        return file.read(MARK_BYTES) in EXECUTABLE_MARKS
