"""Decides which problem, settings, helpers and cases a script gets.

docs/judge.md has the rules as a table. They differ for a *loose* script, which is any script that
does not lie in a solutions/ folder with a samples/ folder beside it.
"""

from dataclasses import asdict, dataclass, fields, replace
from pathlib import Path
from typing import Any

from dsukit.base.errors import UserError
from dsukit.base.files import short_path
from dsukit.base.inert import inert
from dsukit.problems import cpp, packages, settings, workspace
from dsukit.problems.cases import STRESS_PREFIX, CaseFile, find_cases
from dsukit.problems.options import Helpers, Options, Overrides
from dsukit.problems.packages.package import Package
from dsukit.problems.programs import is_starter
from dsukit.problems.settings import Settings

HELPER_ROLES = [field.name for field in fields(Helpers)]
EXECUTABLE_SUFFIXES = ("", ".exe")
HELPER_SUFFIXES = (".py", *EXECUTABLE_SUFFIXES, *cpp.SUFFIXES)  # in order of preference
# A file such as checker.md or brute.out is not meant to be run, so it gets no warning.
NOT_PROGRAMS = (".in", ".out", ".ans", ".txt", ".md", ".toml", ".yaml", ".svg", ".h", ".hpp", ".o")
MOST_DECIMAL_PLACES = 20  # a tolerance up to this may have been meant as a number of places


@dataclass(frozen=True)
class Layout:
    """Everything that was found for one script, with the command line's options applied."""

    name: str  # the script's name in reports
    tag_name: str  # the script's name in the tags of cases that are for it alone
    settings: Settings
    overrides: dict[str, Any]  # the settings that were given as options
    helpers: Helpers
    problem: Path | None  # the problem's folder
    package: Package | None  # what was read from that folder, if it is a contest's package
    own_folder: Path | None  # for cases of the script's that do not go into the problem's folder
    warnings: list[str]

    @property
    def case_folders(self) -> list[Path]:
        """The folders that hold the script's cases. The last takes those that `stress` finds."""
        return [folder for folder in (self.problem, self.own_folder) if folder]

    @property
    def other_samples(self) -> Path | None:
        """The folder tests/ beside a loose script's test/, in which other tools save samples."""
        if self.own_folder and self.own_folder.name == "test":
            return self.own_folder.with_name("tests")
        return None

    def case_files(self) -> list[CaseFile]:
        """Return the script's cases, without those that are tagged for another script."""
        cases: list[CaseFile] = []
        if self.package:
            cases += self.package.cases
        elif self.problem:
            cases += find_cases(self.problem, warn_as=self.problem)
        if self.own_folder:
            cases += find_cases(self.own_folder, warn_as=self.own_folder)

        # tests/ may hold anything, such as unit tests. So only inputs with answers count there,
        # and it gets warnings only if it has some of those.
        samples = self.other_samples
        if samples and samples != self.problem and _cases_with_answers(samples):
            cases += _cases_with_answers(samples, warn_as=samples)
        return [case for case in cases if case.tags().script in (None, self.tag_name)]

    def for_case(self, case: CaseFile) -> "Layout":
        """Return the layout for one case, to which a package may give settings of its own."""
        if not self.package:
            return self
        case_settings = self.package.case_settings.get(case.input_path.resolve())
        if not case_settings:
            return self
        changes = case_settings | self.overrides  # the command line still has the last word
        return replace(self, settings=replace(self.settings, **changes))


def layout_of(script: Path, options: Options) -> Layout:
    """Return the layout of a script. Raise UserError if its settings or package are unusable."""
    problem = _choose_problem(script, options)
    package = packages.read_package(problem) if problem else None
    overrides = _given_fields(options.overrides)

    if package:
        problem_settings = Settings(**package.settings)
        helpers = replace(package.helpers, **_given_fields(options.helpers))
        warnings = []
        if "time_limit" not in package.settings and "time_limit" not in overrides:
            seconds = problem_settings.time_limit
            warnings.append(f"the package states no time limit, so it is {seconds:g} s")
    else:
        problem_settings = settings.load(problem, script.stem) if problem else Settings()
        helpers = helpers_of(problem, options.helpers)
        warnings = unused_helpers(problem, options.helpers)
        manifest = packages.manifest_in(problem) if problem else None
        if manifest:
            warnings.append(f"{short_path(manifest)} is not read: {settings.FILE_NAME} comes first")

    final_settings = replace(problem_settings, **overrides)
    _refuse_contradictions(final_settings, helpers)
    if warning := _tolerance_warning(final_settings.tolerance):
        warnings.append(warning)

    return Layout(
        name=script.name if _is_loose(script) else script.stem,
        tag_name=inert(script.stem),
        settings=final_settings,
        overrides=overrides,
        helpers=helpers,
        problem=problem,
        package=package,
        own_folder=_own_folder(script, problem),
        warnings=warnings,
    )


def _given_fields(options: Helpers | Overrides) -> dict[str, Any]:
    """Return the fields that are not None, by name."""
    return {name: value for name, value in asdict(options).items() if value is not None}


def _is_loose(script: Path) -> bool:
    """Return False if a script lies in a solutions/ with a samples/ beside it, and else True."""
    folder = script.parent
    return not (folder.name == "solutions" and (folder.parent / "samples").is_dir())


def _refuse_contradictions(chosen: Settings, helpers: Helpers) -> None:
    """Raise UserError if the settings contradict each other or the helpers."""
    if chosen.compare == "exact" and chosen.tolerance is not None:
        raise UserError("a tolerance needs the comparison `lines` or `tokens`, not `exact`")
    if helpers.interactor and (chosen.input_file or chosen.output_file):
        raise UserError("an interactive problem uses the streams, not named files")
    if chosen.input_file and chosen.input_file.lower() == chosen.output_file.lower():
        raise UserError(f"the input and the output cannot both be {chosen.input_file}")


def _tolerance_warning(tolerance: float | None) -> str | None:
    """Return a warning if a tolerance is 1 or more, with a guess at what was meant."""
    if tolerance is None or tolerance < 1:
        return None
    # Both 6, as a number of decimal places, and 1e6, with its minus lost, stand for 1e-6.
    meant = 10**-tolerance if tolerance <= MOST_DECIMAL_PLACES else 1 / tolerance
    suggestion = f"{meant:.0e}".replace("e-0", "e-")
    return f"a tolerance of {tolerance:g} accepts nearly any decimal; did you mean {suggestion}?"


# The problem of a script


def _choose_problem(script: Path, options: Options) -> Path | None:
    """Return the problem folder that the options name, or else the script's own, if any."""
    if options.problem:
        return options.problem
    given = options.helpers
    has_complete_helpers = given.interactor or (given.generator and given.brute)
    if _is_loose(script) and has_complete_helpers:
        return None  # it needs no problem, and may share the name of one by chance
    return problem_of(script)


def problem_around(file: Path) -> Path | None:
    """Return the folder samples/NAME that holds a file, at any depth, or None."""
    folder = file.resolve().parent
    root = workspace.enclosing_root(folder)
    if root is None:
        return None
    match folder.relative_to(root).parts:
        case ["samples", name, *_]:
            return root / "samples" / name
    return None


def problem_of(script: Path) -> Path | None:
    """Return the problem folder that a script belongs to by its place and name, or None."""
    if problem := problem_around(script):
        return problem

    folder = script.resolve().parent
    root = workspace.enclosing_root(folder)
    if root and root != folder:  # a script inside a workspace gets only that one's problems
        return workspace.problem_named_by(script.stem, workspace.problems([root]))

    cases_beside = find_cases(folder / "test") + _cases_with_answers(folder / "tests")
    if any(not case.name.startswith(STRESS_PREFIX) for case in cases_beside):
        return None  # a loose script with samples of its own may share a problem's name by chance
    return workspace.problem_named_by(script.stem, workspace.problems())


def other_solutions_of(script: Path, problem: Path | None) -> list[Path]:
    """Return the other scripts in solutions/ that have this problem, those in NumPy first."""
    if problem is None:
        return []
    root = problem.parent.parent
    twins = [
        path
        for path in workspace.solutions([root]).values()
        if path.resolve() != script.resolve() and problem_of(path) == problem
    ]
    with_numpy = [path for path in twins if "numpy" in path.name]
    without_numpy = [path for path in twins if "numpy" not in path.name]
    return with_numpy + without_numpy


# The helpers of a problem


def helpers_of(problem: Path | None, given: Helpers) -> Helpers:
    """Return the given helpers, with those of a problem's folder in the roles that are left."""
    paths = {role: getattr(given, role) or helper_in(problem, role) for role in HELPER_ROLES}
    return Helpers(**paths)


def helper_in(problem: Path | None, role: str) -> Path | None:
    """Return a problem's ROLE.py, or else an executable ROLE, or else ROLE.cpp, or else None.

    A starter, which the user has not filled in yet, is returned only if there is no other file.
    """
    if problem is None:
        return None
    candidates = [problem / (role + suffix) for suffix in HELPER_SUFFIXES]
    files = [path for path in candidates if path.is_file()]
    for path in files:
        if not is_starter(path):
            return path
    return files[0] if files else None


def unused_helpers(problem: Path | None, given: Helpers) -> list[str]:
    """Return a warning for each file of a problem that looks like a helper and is not run."""
    if problem is None:
        return []
    roles_left = [role for role in HELPER_ROLES if getattr(given, role) is None]
    warnings = []
    for path in sorted(problem.glob("*.*")):
        role = path.stem.lower()
        if role not in roles_left or path.suffix.lower() in NOT_PROGRAMS:
            continue
        if not path.is_file() or is_starter(path):
            continue
        used = helper_in(problem, role)
        if used is None:
            cause = f"helpers are {role}.py, {role}.cpp, or an executable {role}"
            warnings.append(f"{short_path(path)} is not run: {cause}")
        elif not used.samefile(path) and not _may_be_built_from(used, path):
            warnings.append(f"{short_path(path)} is not run: {used.name} is")
    return warnings


def _may_be_built_from(helper: Path, source: Path) -> bool:
    """Return whether a helper is an executable that is no older than a source file."""
    if helper.suffix not in EXECUTABLE_SUFFIXES:
        return False
    return helper.stat().st_mtime >= source.stat().st_mtime


# The folders of cases


def _cases_with_answers(folder: Path, warn_as: Path | None = None) -> list[CaseFile]:
    return [case for case in find_cases(folder, warn_as) if case.answer_path]


def _own_folder(script: Path, problem: Path | None) -> Path | None:
    """Return the folder for a script's own cases, or None if the problem's folder takes them.

    Nothing may be written into the installed kit or into a contest's package.
    """
    if workspace.is_installed(script):
        return Path.cwd() / "test" / script.stem

    if problem and packages.is_package(problem):
        outside = _folder_outside(problem, script)
        if outside != script.parent:
            return outside / "test" / script.stem
    elif problem and not workspace.is_installed(problem):
        is_kept_with_problem = not _is_loose(script) or script.is_relative_to(problem)
        if is_kept_with_problem:
            return None

    if _is_loose(script):
        return script.parent / "test"
    return script.parent / "test" / script.stem  # solutions/ is shared by many problems


def _folder_outside(package_folder: Path, script: Path) -> Path:
    """Return a folder outside a package: the script's, or the working one, or else its parent."""
    package_folder = package_folder.resolve()
    for folder in (script.parent, Path.cwd()):
        if not folder.resolve().is_relative_to(package_folder):
            return folder
    return package_folder.parent
