"""Which problem, settings, helpers and cases a script gets. docs/judge.md has it as a table."""

from dataclasses import asdict, dataclass, fields, replace
from pathlib import Path
from typing import Any

from dsukit.base.errors import UserError
from dsukit.base.files import short_path
from dsukit.base.inert import inert
from dsukit.problems import cpp, packages, settings, workspace
from dsukit.problems.cases import STRESS_PREFIX, CaseFile, find_cases
from dsukit.problems.options import Helpers, Options
from dsukit.problems.packages.package import Package
from dsukit.problems.programs import is_starter
from dsukit.problems.settings import Settings

NOT_PROGRAMS = (".in", ".out", ".ans", ".txt", ".md", ".toml", ".yaml", ".svg", ".h", ".hpp", ".o")


@dataclass(frozen=True)
class Layout:
    name: str
    owner: str  # the name under which the script keeps cases of its own
    settings: Settings
    overrides: dict[str, Any]  # those of the settings that options gave
    helpers: Helpers
    problem: Path | None
    package: Package | None  # if the problem is one
    own_folder: Path | None  # for cases of the script alone
    warnings: list[str]

    @property
    def case_folders(self) -> list[Path]:
        """The last one takes the cases that stress finds."""
        return [folder for folder in (self.problem, self.own_folder) if folder]

    @property
    def other_samples(self) -> Path | None:
        """A loose script's tests/, which may hold anything, so only its pairs count."""
        folder = self.own_folder
        return folder.with_name("tests") if folder and folder.name == "test" else None

    def case_files(self) -> list[CaseFile]:
        found = list(self.package.cases) if self.package else []
        for folder in self.case_folders[bool(self.package) :]:
            found += find_cases(folder, folder)
        if self.other_samples and self.other_samples != self.problem:
            found += _paired(self.other_samples, warn=True)
        return [case for case in found if case.tags().script in (None, self.owner)]

    def for_case(self, case: CaseFile) -> "Layout":
        """A package may have other settings for some of its cases."""
        own = self.package and self.package.own_settings.get(case.input_path.resolve())
        return (
            replace(self, settings=replace(self.settings, **own | self.overrides)) if own else self
        )


def layout_of(script: Path, options: Options) -> Layout:
    given = options.helpers
    brings_its_own = _is_loose(script) and (given.interactor or (given.generator and given.brute))
    problem = options.problem or (None if brings_its_own else problem_of(script))
    overrides = {k: v for k, v in asdict(options.overrides).items() if v is not None}
    if package := packages.read_package(problem) if problem else None:
        chosen, warnings = Settings(**package.settings), []
        helpers = replace(package.helpers, **{k: v for k, v in asdict(given).items() if v})
        if "time_limit" not in package.settings | overrides:
            warnings.append(f"the package states no time limit, so it is {chosen.time_limit:g} s")
    else:
        chosen = settings.load(problem, script.stem) if problem else Settings()
        helpers, warnings = helpers_of(problem, given), unused_helpers(problem, given)
        if problem and (mark := packages.mark_in(problem)):
            warnings.append(f"{short_path(mark)} is not read: {settings.FILE_NAME} comes first")
    chosen = replace(chosen, **overrides)
    return Layout(
        script.name if _is_loose(script) else script.stem,
        inert(script.stem),
        chosen,
        overrides,
        helpers,
        problem,
        package,
        _own_folder(script, problem),
        warnings + _doubts(chosen, helpers),
    )


def _doubts(chosen: Settings, helpers: Helpers) -> list[str]:
    """Refuse settings that contradict each other, and return warnings of unlikely ones."""
    if chosen.compare == "exact" and chosen.tolerance is not None:
        raise UserError("a tolerance needs the comparison `lines` or `tokens`, not `exact`")
    if helpers.interactor and (chosen.input_file or chosen.output_file):
        raise UserError("an interactive problem uses the streams, not named files")
    if chosen.input_file and chosen.input_file.lower() == chosen.output_file.lower():
        raise UserError(f"the input and the output cannot both be {chosen.input_file}")
    if (tolerance := chosen.tolerance or 0) < 1:
        return []
    meant = f"{1 / tolerance if tolerance > 20 else 10**-tolerance:.0e}".replace("e-0", "e-")
    return [f"a tolerance of {tolerance:g} accepts nearly any decimal; did you mean {meant}?"]


def _paired(folder: Path, warn: bool = False) -> list[CaseFile]:
    if not any(case.answer_path for case in find_cases(folder)):
        return []
    return [case for case in find_cases(folder, folder if warn else None) if case.answer_path]


def problem_around(file: Path) -> Path | None:
    """Return the problem folder that holds a file."""
    folder = file.resolve().parent
    root = workspace.enclosing_root(folder)
    parts = folder.relative_to(root).parts if root else ()
    return (
        root / "samples" / parts[1] if root and len(parts) > 1 and parts[0] == "samples" else None
    )


def problem_of(script: Path) -> Path | None:
    """Return the problem folder that a script belongs to, by its place and name."""
    if around := problem_around(script):
        return around
    folder = script.resolve().parent
    if (root := workspace.enclosing_root(folder)) and root != folder:
        return workspace.problem_named_by(script.stem, workspace.problems([root]))
    own = find_cases(folder / "test") + _paired(folder / "tests")
    if any(not case.name.startswith(STRESS_PREFIX) for case in own):
        return None  # a loose file with its own cases may share a problem's name by chance
    return workspace.problem_named_by(script.stem, workspace.problems())


def helpers_of(problem: Path | None, given: Helpers) -> Helpers:
    """Add to the given helpers those of a problem's folder."""
    return Helpers(
        *(getattr(given, role.name) or helper_in(problem, role.name) for role in fields(Helpers))
    )


def helper_in(problem: Path | None, role: str) -> Path | None:
    """Return ROLE.py, or else an executable ROLE, or else ROLE.cpp. A starter comes last."""
    suffixes = ".py", "", ".exe", *cpp.SUFFIXES
    paths = [problem / (role + suffix) for suffix in suffixes] if problem else []
    return min(filter(Path.is_file, paths), key=is_starter, default=None)


def unused_helpers(problem: Path | None, given: Helpers) -> list[str]:
    """Return a warning for each file that looks like a helper and is not run."""
    warnings = []
    for path in sorted(problem.glob("*.*")) if problem else ():
        role = path.stem.lower()
        if asdict(given).get(role, True) or path.suffix.lower() in NOT_PROGRAMS:
            continue
        if not path.is_file() or is_starter(path):
            continue
        used = helper_in(problem, role)
        if not used:
            cause = f"helpers are {role}.py, {role}.cpp, or an executable {role}"
            warnings.append(f"{short_path(path)} is not run: {cause}")
        elif not used.samefile(path) and (used.suffix not in ("", ".exe") or _is_newer(path, used)):
            warnings.append(f"{short_path(path)} is not run: {used.name} is")
    return warnings


def _is_newer(source: Path, built: Path) -> bool:
    return source.stat().st_mtime > built.stat().st_mtime


def _is_loose(script: Path) -> bool:
    return script.parent.name != "solutions" or not (script.parent.parent / "samples").is_dir()


def _own_folder(script: Path, problem: Path | None) -> Path | None:
    if workspace.is_installed(script):
        return Path.cwd() / "test" / script.stem
    if problem and packages.is_package(problem):  # into which nothing is written
        places = script.parent, Path.cwd(), problem.resolve().parent
        home = next(p for p in places if not p.resolve().is_relative_to(problem.resolve()))
        return home / "test" / ("" if home == script.parent and _is_loose(script) else script.stem)
    at_home = problem and (not _is_loose(script) or script.is_relative_to(problem))
    if problem and at_home and not workspace.is_installed(problem):
        return None
    return script.parent / "test" / ("" if _is_loose(script) else script.stem)


def twins_of(script: Path, problem: Path | None) -> list[Path]:
    """Return the other scripts in solutions/ that have this problem, those in NumPy first."""
    found = workspace.solutions([problem.parent.parent]).values() if problem else ()
    others = [p for p in found if p.resolve() != script.resolve() and problem_of(p) == problem]
    return sorted(others, key=lambda path: "numpy" not in path.name)
