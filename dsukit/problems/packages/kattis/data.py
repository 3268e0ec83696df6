"""Reads data/ of a Kattis package: its cases, and the YAML files of cases and groups."""

import re
from dataclasses import replace
from pathlib import Path
from typing import Any

from dsukit.problems.cases import CaseFile, find_cases
from dsukit.problems.cases.listing import list_folder
from dsukit.problems.packages.kattis import vocabulary
from dsukit.problems.packages.kattis.flags import default_validator_settings
from dsukit.problems.packages.kattis.problem import Problem
from dsukit.problems.packages.kattis.yaml_files import Table, as_words, parse_yaml
from dsukit.problems.packages.package import not_generated, read_text, unsupported

# The format tells a judge to ignore a file or folder with any other name.
ALLOWED_NAME = re.compile(r"\w[\w.-]*", re.ASCII)


class DataFolder:
    """A package's data/, in which any case or folder may have a YAML file with its own flags."""

    def __init__(self, problem: Problem, has_validator: bool) -> None:
        self.problem = problem
        self.path = problem.folder / "data"
        self.has_validator = has_validator
        self._tables: dict[Path, Table] = {}  # by the path of their file
        self._survey()

    @property
    def has_points(self) -> bool:
        """Whether some group says how its cases are scored."""
        return any(vocabulary.SCORE_KEYS & table.keys() for table in self._tables.values())

    def cases(self, needs_answers: bool) -> list[CaseFile]:
        """Return the samples and then the secret cases. Raise UserError if files are missing."""
        samples, secret = map(self._cases_of_group, vocabulary.JUDGED_GROUPS)
        has_generators = (self.problem.folder / "generators/generators.yaml").exists()
        if not secret and (has_generators or not samples):
            raise not_generated(self.path / "secret/*.in")
        if not secret:
            self.problem.notes.append("the package has no secret cases, so only samples are judged")

        cases = samples + secret
        for case in cases:
            if needs_answers and not case.answer_path:
                raise not_generated(case.input_path.with_suffix(".ans"))
            if not all(map(ALLOWED_NAME.fullmatch, case.input_path.relative_to(self.path).parts)):
                rule = "the rule that ignores a case for the odd characters"
                self.problem.pass_over(rule, case.input_path)
        return cases

    def settings_for(self, place: Path) -> dict[str, Any]:
        """Return the settings that the flags give to an input file, or to data/ as a whole."""
        tables = self._tables_for(place)
        if any(table.get("args") for table in tables) or place.with_suffix(".files").is_dir():
            raise unsupported("a test that gives the solution arguments or files")

        flags = as_words(self.problem.table.get("validator_flags")) + _first_flags(tables)
        if self.has_validator:
            return {"checker_args": tuple(flags)}
        return default_validator_settings(flags)

    def _cases_of_group(self, name: str) -> list[CaseFile]:
        """Return the cases in a folder, with the folder's name before theirs: `secret/01`."""
        group = self.path / name
        cases = find_cases(group, warn_as=group, leave_out=_is_no_part_of_a_case)
        return [replace(case, name=f"{name}/{case.name}") for case in cases]

    def _tables_for(self, place: Path) -> list[Table]:
        """Return the YAML tables that apply to an input file or to data/, the nearest first."""
        files = [place.with_suffix(".yaml")]
        for group in (place, *place.parents):
            files += [group / name for name in vocabulary.GROUP_FILES]
        return [self._tables[file] for file in files if file in self._tables]

    def _survey(self) -> None:
        """Read each YAML file that has a meaning, and record the files that are passed over."""
        listing = list_folder(self.path)
        for link in listing.broken_links:
            if link.suffix == ".yaml" or link.stem in vocabulary.JUDGED_GROUPS:
                self.problem.pass_over(f"the broken link {self.problem.shown(link)}")

        described = {file.with_suffix(".yaml") for file in listing.files if file.suffix != ".yaml"}
        for file in listing.files:
            top_name = file.relative_to(self.path).parts[0]
            is_judged = top_name in vocabulary.JUDGED_GROUPS
            if file.name.startswith(".") or top_name in vocabulary.UNJUDGED_GROUPS:
                continue
            if file.name in vocabulary.GROUP_FILES:
                if is_judged or file.parent == self.path:
                    self._read_table(file)
            elif is_judged and file in described and file.suffix == ".yaml":
                self._read_table(file)
            elif is_judged and file.suffix in (".yaml", ".yml"):
                self.problem.pass_over_path(file)
            elif not is_judged and file.suffix == ".in":
                self.problem.pass_over_path(self.path / top_name)

    def _read_table(self, file: Path) -> None:
        """Read the file of a group or a case, and record those of its rules that we pass over."""
        text = read_text(file)
        if file.name in vocabulary.GROUP_FILES:
            text = self.problem.with_constants(text)
        table = self._tables[file] = parse_yaml(text, self.problem.shown(file))

        self.problem.pass_over_keys(table, vocabulary.DATA_KEYS, file)
        if table.get("grading", "default") != "default":
            self.problem.pass_over("the custom grader that is asked for", file)
        # If the whole problem has no highest score, the validator must give each case its own.
        is_unbounded = table.get("max_score") == "unbounded" and file.parent == self.path / "secret"
        if is_unbounded and self.has_validator:
            raise unsupported(vocabulary.REFUSED_TYPES["score"])


def _is_no_part_of_a_case(file: Path) -> bool:
    return file.name.startswith(".") or file.suffix in (*vocabulary.ANNOTATION_SUFFIXES, ".yaml")


def _first_flags(tables: list[Table]) -> list[str]:
    """Return the validator's flags from the first table that has a key for them."""
    for table in tables:
        for key in vocabulary.FLAG_KEYS:
            if key in table:
                return as_words(table[key])
    return []
