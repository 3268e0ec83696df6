"""Finds the cases beside a script: pairs of files, and the samples that CPH saved."""

import re
from dataclasses import dataclass, field, replace
from pathlib import Path

from dsukit.base.errors import UserError
from dsukit.base.files import short_path
from dsukit.problems import pairing
from dsukit.problems.beside.neighbors import Neighbors, named_for_others, passed_over, source_text
from dsukit.problems.cases import CaseFile, cph
from dsukit.problems.cases.finding import is_compiled, named_cases

# These end in .in, and are parts of a project's build.
BUILD_FILE = re.compile(r"(MANIFEST|Makefile|configure|.*requirements.*|.*\.h)\.in")
# Folders in which people keep cases. Only test/ and tests/ are read without being asked for.
CASE_FOLDER = re.compile(r"(sample|example|case|test_?case|input)s?|in|data|test_?data", re.I)
COMPETITEST_SUFFIX = ".testcases"  # competitest.nvim can pack all cases into one such file


@dataclass
class CasesBeside:
    """The cases beside a script that serve it, and a line for each kind that does not."""

    files: list[CaseFile] = field(default_factory=list)
    cph_problem: cph.CphProblem | None = None
    of_others: list[Path] = field(default_factory=list)  # the files named for other scripts
    warnings: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)  # of files that are rightly another script's

    @property
    def paths(self) -> list[Path]:
        """The user's files that hold these cases."""
        paths = [case.input_path for case in self.files]
        paths += [case.answer_path for case in self.files if case.answer_path]
        if self.cph_problem:
            paths.append(self.cph_problem.path)
        return paths

    @property
    def has_answers(self) -> bool:
        samples = self.cph_problem.samples.values() if self.cph_problem else ()
        if any(sample.expected is not None for sample in samples):
            return True
        return any(case.answer_path for case in self.files)


def cases_beside(neighbors: Neighbors, problem: Path | None) -> CasesBeside:
    """Return the cases beside a script, other than those that its problem's folder gives it."""
    found = CasesBeside()
    _add_cph_problem(found, neighbors)
    if problem is None or not neighbors.folder.resolve().is_relative_to(problem.resolve()):
        _add_files(found, neighbors)
        _warn_of_packed_cases(found, neighbors, problem)
    return found


# Pairs of files


def _add_files(found: CasesBeside, neighbors: Neighbors) -> None:
    """Add the pairs of files that serve the script, and the lines about the others."""
    files = [
        path
        for path in neighbors.files
        if pairing.may_be_data(path)
        and path != neighbors.script
        and not BUILD_FILE.fullmatch(path.name)
        and not is_compiled(path)
    ]
    all_matches = pairing.find_matches(files)
    outputs = _possible_outputs(all_matches, neighbors)
    answer_of = pairing.choose_answers([m for m in all_matches if m.answer_path not in outputs])
    output_of = {m.input_path: m.answer_path for m in all_matches if m.answer_path in outputs}
    answers = {match.answer_path for match in all_matches}

    own_inputs, unnamed, unpaired = [], [], []
    for path in files:
        is_input = pairing.is_surely_input(path) or path in answer_of or path in output_of
        if not is_input and (path in answers or not pairing.looks_like_a_case(Path(path.name))):
            continue
        owner = neighbors.owner_of(path)
        if owner and not neighbors.is_own_name(owner):
            found.of_others.append(path)
        elif not is_input:
            unpaired.append(path)
        elif not owner and neighbors.why_shared:
            unnamed.append(path)
        elif path in output_of and path not in answer_of:
            found.warnings.append(_own_output_warning(path, output_of[path], neighbors.script))
        else:
            own_inputs.append(path)
    found.files = named_cases(neighbors.folder, own_inputs, answer_of)

    if found.of_others:
        found.notes.append(others_cases_note(found.of_others))
    if unnamed and neighbors.why_shared:
        example = f"{neighbors.name}_{unnamed[0].name}"
        advice = f"Name each file for the script, as in {example}, or pass --cases FILE."
        found.warnings.append(passed_over(unnamed, neighbors.why_shared, advice))
    if unpaired:
        cause = (
            "each lacks a matching input or answer"
            if unpaired[1:]
            else "it lacks a matching input or answer"
        )
        stem = f"{neighbors.name}_1"
        advice = f"Name an input {stem}.in and its answer {stem}.ans, or pass --cases FILE."
        found.notes.append(passed_over(unpaired, cause, advice))


def others_cases_note(inputs: list[Path]) -> str:
    return passed_over(inputs, named_for_others(inputs), "To use one, pass --cases FILE.")


def _possible_outputs(matches: list[pairing.Match], neighbors: Neighbors) -> set[Path]:
    """Return the would-be answers that the script may have written. It would always match them."""
    if not matches:
        return set()
    code = "\n".join(map(source_text, [neighbors.script, *neighbors.modules]))
    # Beside 1.expected, the file 1.out is what the user compared with it.
    answered = {m.input_path for m in matches if not pairing.is_called_output(m.answer_path)}

    outputs = set()
    for match in matches:
        path = match.answer_path
        if _is_named_in(code, path):
            outputs.add(path)
        elif pairing.is_called_output(path):
            # Samples have numbers or names. `python a.py > output.txt` and `> a.out` have neither.
            rest = pairing.name_without_kind(path)
            is_redirect = not rest or rest == pairing.name_without_kind(neighbors.script)
            if is_redirect or match.input_path in answered:
                outputs.add(path)
    return outputs


def _is_named_in(code: str, file: Path) -> bool:
    """Return whether code names a file: as in `open("a.out", "w")`, or in two quoted parts."""
    if re.search(rf"""(["'/\\]|> ?){re.escape(file.name)}(["']|$)""", code, re.MULTILINE):
        return True
    has_stem = re.search(rf"""["']{re.escape(file.stem)}["']""", code)
    has_suffix = re.search(rf"""["'}}s]{re.escape(file.suffix)}["']""", code)
    return bool(file.suffix and has_stem and has_suffix)


def _own_output_warning(input_path: Path, output_path: Path, script: Path) -> str:
    cause = f"{script.name} may have written {output_path.name} itself"
    stem = input_path.stem if pairing.is_surely_input(input_path) else input_path.name
    advice = f"If that is the right answer, copy it to {stem}.ans."
    return passed_over([input_path, output_path], cause, advice)


def _warn_of_packed_cases(found: CasesBeside, neighbors: Neighbors, problem: Path | None) -> None:
    """Add a line for the folders, zips and editor's files that may hold the script's cases."""
    is_root = (neighbors.folder / "solutions").is_dir()  # then samples/ holds many problems
    places = []
    for path in sorted(neighbors.folder.glob("[!.]*")):
        is_named_for_script = neighbors.is_own_name(path.stem)
        if path.suffix == COMPETITEST_SUFFIX and is_named_for_script:
            advice = "To unpack it, run `:CompetiTest convert singlefile_to_files` in Neovim."
            found.warnings.append(passed_over([path], "dsukit cannot read its format", advice))
        elif path.suffix.lower() == ".zip":
            if is_named_for_script or not neighbors.why_shared:
                places.append(path)
        elif path.is_dir() and not (is_root and path.name == "samples"):
            is_named_for_cases = bool(CASE_FOLDER.fullmatch(path.name))
            if is_named_for_script or is_named_for_cases:
                places.append(path)

    if problem:
        places = [path for path in places if not problem.resolve().is_relative_to(path.resolve())]
    if places:
        cause = "only test/ and tests/ are searched for cases"
        advice = f"If there are cases inside, pass --cases {short_path(places[0])}."
        found.notes.append(passed_over(places, cause, advice))


# CPH


def _add_cph_problem(found: CasesBeside, neighbors: Neighbors) -> None:
    """Add what CPH saved for the script, or else for its twin in another language."""
    files_by_source = cph.files_by_source(neighbors.folder)
    own_files = list(files_by_source.get(neighbors.script, []))
    orphans = []
    for source, files in files_by_source.items():
        if source != neighbors.script and source.stem == neighbors.name:
            own_files += files
        elif not source.exists():
            orphans += files

    advice = "To use one, pass --cases FILE."
    if not own_files:
        if orphans:  # the user may have renamed the script
            cause = f"CPH saved nothing under the name {neighbors.script.name}"
            found.notes.append(passed_over(orphans, cause, advice))
        return
    path, *other_files = own_files
    if other_files:
        found.notes.append(passed_over(other_files, f"{path.name} is used", advice))
    try:
        problem = cph.read_problem(path)
    except (UserError, OSError) as error:
        found.warnings.append(f"{error}. It is passed over; save the samples in CPH again.")
        return

    if problem.is_interactive:
        cause = "the problem is interactive"
        advice = (
            "Its samples are conversations; pass --interactor FILE,"
            " a program that plays the judge's side, and save the inputs for it as cases."
        )
        found.warnings.append(passed_over([path], cause, advice))
        problem = replace(problem, samples={})
    found.cph_problem = problem
