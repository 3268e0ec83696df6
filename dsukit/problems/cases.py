"""Finds, loads and saves case files."""

import re
import tomllib
from dataclasses import dataclass, replace
from itertools import count
from pathlib import Path
from typing import NamedTuple

from dsukit.base.errors import UserError
from dsukit.base.files import create, free_stem, read_clean, short_path, with_last_newline
from dsukit.base.notes import note_once
from dsukit.problems import pairing
from dsukit.problems.settings import toml_value

STRESS_PREFIX = "stress_"
SAVED = re.compile(rf"({STRESS_PREFIX}[0-9]+)(_first[0-9]*)?")
# A Kattis package keeps the tests of its validators in these.
NOT_CASES = re.compile(r"invalid_(input|output|answer)s?|__MACOSX")
MOST_WARNINGS = 10  # for one folder


class Case(NamedTuple):
    data: bytes
    expected: bytes | None


class Tags(NamedTuple):
    """What `stress_N.toml` says of the case `stress_N`."""

    script: str | None = None  # the only one that the case is for, less its suffix
    hash_seed: int | None = None  # the PYTHONHASHSEED under which it failed


@dataclass(frozen=True)
class CaseFile:
    name: str
    input_path: Path
    answer_path: Path | None
    packed_at: Path | None = None  # ARCHIVE.zip/NAME, if the files are only unpacked for now

    def load(self) -> Case:
        """Return the input, as a judge would send it, and the answer if there is one."""
        data = with_last_newline(read_clean(self.input_path))
        return Case(data, read_clean(self.answer_path) if self.answer_path else None)

    def tags(self) -> Tags:
        saved = SAVED.fullmatch(self.input_path.stem)
        if not saved or not (path := self.input_path.with_name(f"{saved[1]}.toml")).is_file():
            return Tags()
        try:
            table = tomllib.loads(read_clean(path).decode())
        except (UnicodeError, tomllib.TOMLDecodeError) as error:
            raise UserError(f"{path}: {error}") from None
        script, hash_seed = map(table.get, Tags._fields)
        if not isinstance(script, str | None):
            raise UserError(f"{path}: script must be a string, not {script!r}")
        if hash_seed is not None and not (type(hash_seed) is int and 0 <= hash_seed < 2**32):
            raise UserError(f"{path}: hash_seed must be in 0..{2**32 - 1}, not {hash_seed!r}")
        return Tags(script, hash_seed)


def natural_key(name: str) -> tuple[list[str | int], str]:
    """Order names so that 2 comes before 10."""
    parts = re.split(r"([0-9]+)", name.casefold())
    return [int(part) if i % 2 else part for i, part in enumerate(parts)], name


def given_cases(place: Path) -> list[CaseFile]:
    """Return the cases of what the user named: a folder, an input, a zip or a path into one."""
    archive = next((p for p in (place, *place.parents) if p.is_file()), None)
    if archive and archive.suffix.lower() == ".zip":
        from dsukit.problems.archives import unpacked

        folder = unpacked(archive)
        found = [
            replace(case, packed_at=archive / case.input_path.relative_to(folder))
            for case in find_cases(folder / place.relative_to(archive), place)
        ]
    elif archive == place and (
        pairing.ARCHIVES.fullmatch(place.suffix)
        or pairing.PROGRAMS_AND_PICTURES.fullmatch(place.suffix)
    ):
        cause = f"{place} is no input but a {place.suffix} file"
        raise UserError(f"{cause}; --cases takes an input, a folder or a .zip")
    else:
        found = find_cases(place, place)
    if not found:
        raise UserError(
            f"no case (NAME.in) in {place}" if archive or place.exists() else f"{place} is missing"
        )
    return found


def find_cases(place: Path, warn_as: Path | None = None) -> list[CaseFile]:
    """Return the cases in and below a folder, or the one case of an input file.

    With the name that the user knows the folder by, it warns of what looks like a case and is none.
    """
    single = place.is_file()
    folder = place.parent if single else place
    own = _files(folder, "*" if single else "**/*")
    matches = pairing.matches(sorted({*own, *_beside(folder)}))
    answers: dict[Path, Path] = {}
    taken: set[Path] = set()
    for path, answer in matches:
        if path not in answers and not {path, answer} & taken:
            answers[path] = answer
            taken.add(answer)

    if single:  # whatever its suffix, it is an input
        beside = {(path.stem, path.suffix.lower()): path for path in own if path != place}
        usual = beside.get((place.stem, ".ans")) or beside.get((place.stem, ".out"))
        return [CaseFile(place.stem, place, answers.get(place, usual))]
    cases: dict[str, CaseFile] = {}
    for path in own:
        if pairing.is_surely_input(path) or path in answers:
            name = path.relative_to(folder).as_posix()
            short = re.sub(r"(?i)(?<=.)\.(in|txt)$", "", name)
            name = name if short in cases else short
            cases[name] = CaseFile(name, path, answers.get(path))
    if warn_as:
        used = {path for pair in matches for path in pair if pair[0] in answers}
        left = [path for path in own if path not in used and not pairing.is_surely_input(path)]
        _warn_of(folder, left, warn_as)
    return sorted(cases.values(), key=lambda case: natural_key(case.name))


def _files(folder: Path, pattern: str) -> list[Path]:
    return sorted(
        path
        for path in folder.glob(pattern)
        # Archives made on macOS hold a binary `._NAME` beside each file.
        if path.is_file()
        and not path.name.startswith("._")
        and not any(map(NOT_CASES.fullmatch, path.relative_to(folder).parent.parts))
    )


def _beside(folder: Path) -> list[Path]:
    """Return the files that may answer the inputs of a folder such as in/ or input/large/."""
    for inputs in folder, folder.parent:
        if pairing.IN & set(pairing.words_of(Path(inputs.name))):
            others = [p for p in inputs.parent.glob("*") if p.is_dir() and p != inputs]
            names = pairing.matches([Path(path.name) for path in (inputs, *others)])
            found = [inputs.with_name(b.name) for a, b in names if a.name == inputs.name]
            return [path for answers in found for path in _files(answers, "**/*")]
    return []


def _warn_of(folder: Path, files: list[Path], shown: Path) -> None:
    missed = []
    for path in files:
        name = path.relative_to(folder)
        if any(part.startswith(".") for part in name.parts):
            continue
        if pairing.ARCHIVES.fullmatch(path.suffix):
            missed.append(f"{short_path(shown / name)} is passed over: it is not unpacked")
        elif pairing.may_be_data(name) and pairing.looks_like_a_case(name):
            with path.open("rb") as file:
                if file.read(4) != b"\x7fELF":  # a.out
                    cause = "it looks like part of a case, but has no partner"
                    missed.append(f"{short_path(shown / name)} is passed over: {cause}")
    for text in missed[:MOST_WARNINGS]:
        note_once(text, "warning")
    if more := missed[MOST_WARNINGS:]:
        note_once(f"so are {len(more)} more files in {short_path(shown)}", "warning")


def save_case(folder: Path, prefix: str, case: Case, tags: Tags | None = None) -> Path:
    """Store a case under a free name, unless it is stored already. Return its input file."""
    tags = tags or Tags()
    for stored in find_cases(folder):
        if _holds(stored, case) and stored.tags() == tags:
            return stored.input_path
    while not _store(path := folder / f"{free_stem(folder, prefix)}.in", case):
        pass  # another run took the name first
    lines = [f"{k} = {toml_value(v)}\n" for k, v in tags._asdict().items() if v is not None]
    if lines:
        create(path.with_suffix(".toml"), "".join(lines).encode())
    return path


def save_first(shrunk: Path, case: Case) -> Path:
    """Store a failing case, as it was first found, beside the shrunk one."""
    saved = SAVED.fullmatch(shrunk.stem)
    stem = f"{saved[1] if saved else shrunk.stem}_first"
    for number in count(1):
        path = shrunk.with_name(f"{stem}{number if number > 1 else ''}.in")
        if path.exists():
            if _holds(find_cases(path)[0], case):
                break
        elif not any(path.with_suffix(s).exists() for s in (".out", ".ans")) and _store(path, case):
            break
    return path


def _holds(stored: CaseFile, case: Case) -> bool:
    if stored.input_path.stat().st_size != len(case.data):
        return False
    answer = stored.answer_path.read_bytes() if stored.answer_path else None
    return (stored.input_path.read_bytes(), answer) == case


def _store(path: Path, case: Case) -> bool:
    """Write a case's files; False if the name is taken."""
    try:
        create(path, case.data)
    except FileExistsError:
        if path.parent.is_dir():
            return False
        raise
    if case.expected is not None:
        create(path.with_suffix(".out"), case.expected)
    return True
