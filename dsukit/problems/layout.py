"""Decides which problem, settings, helpers and cases a script gets.

For each setting and each helper, the nearest wins: the command line, then the script's own folder
(see `beside/`), then its problem's folder. The cases of all these places count. The kit's problems
are the farthest, so a script borrows one only if it has no samples of its own.
"""

from dataclasses import asdict, dataclass, replace
from pathlib import Path
from typing import Any

from dsukit.base.files import short_path
from dsukit.base.inert import inert
from dsukit.base.notes import note_once
from dsukit.problems import packages, settings, workspace
from dsukit.problems.beside.cases import CasesBeside, cases_beside
from dsukit.problems.beside.helpers import HelpersBeside, helpers_beside
from dsukit.problems.beside.neighbors import Neighbors, passed_over
from dsukit.problems.beside.settings import SettingsBeside, settings_beside
from dsukit.problems.cases import CaseFile, find_cases
from dsukit.problems.helpers import HELPER_ROLES, helper_in, helpers_of, unused_helpers
from dsukit.problems.options import Helpers, Options, Overrides
from dsukit.problems.packages.package import Package
from dsukit.problems.problem_folders import (
    cases_in,
    cases_with_answers,
    is_loose,
    own_folder_of,
    problem_around,
    problem_of,
)
from dsukit.problems.setting_layers import (
    Layer,
    combine,
    refuse_contradictions,
    source_of,
    stated_in,
    tolerance_warning,
)
from dsukit.problems.settings import Settings


@dataclass(frozen=True)
class Beside:
    """What was found in a script's own folder."""

    cases: CasesBeside
    helpers: HelpersBeside
    settings: SettingsBeside


@dataclass(frozen=True)
class Layout:
    """Everything that was found for one script, with the command line's options applied."""

    name: str  # the script's name in reports
    tag_name: str  # the script's name in the tags of cases that are for it alone
    settings: Settings
    layers: list[Layer]  # where the settings come from; the last is the command line
    helpers: Helpers
    problem: Path | None  # the problem's folder
    is_borrowed: bool  # whether that is the kit's, and a user's script has it only by its name
    package: Package | None  # what was read from that folder, if it is a contest's package
    beside: Beside
    own_folder: Path | None  # for cases of the script's that do not go into the problem's folder
    warnings: list[str]
    notes: list[str]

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

    def case_files(self, quiet: bool = False) -> list[CaseFile]:
        """Return the script's cases, without those that are tagged for another script.

        Unless `quiet`, print a line for what looks like a case and is passed over.
        """

        def warn_as(folder: Path) -> Path | None:
            return None if quiet else folder

        cases: list[CaseFile] = []
        if self.package:
            cases += self.package.cases
        elif self.problem:
            cases += find_cases(self.problem, warn_as(self.problem))

        beside = self.beside.cases
        cases += beside.files
        if beside.cph_problem:
            cases += beside.cph_problem.case_files()
        if not quiet:
            for warning in beside.warnings:
                note_once(warning, "warning")
            for message in beside.notes:
                note_once(message)

        if self.own_folder:
            cases += cases_in(self.own_folder, warn_as(self.own_folder))
        # tests/ may hold anything, such as unit tests. So only inputs with answers count there,
        # and it gets warnings only if it has some of those.
        samples = self.other_samples
        if samples and samples != self.problem and cases_with_answers(samples):
            cases += cases_with_answers(samples, warn_as(samples))
        return [case for case in cases if case.tags().script in (None, self.tag_name)]

    def for_case(self, case: CaseFile) -> "Layout":
        """Return the layout for one case, to which a package may give settings of its own."""
        if not self.package:
            return self
        case_settings = self.package.settings_of(case)
        if not case_settings:
            return self
        changes = case_settings | self.layers[-1].values  # the command line still has the last word
        return replace(self, settings=replace(self.settings, **changes))


def layout_of(script: Path, options: Options) -> Layout:
    """Return the layout of a script. Raise UserError if its settings or package are unusable."""
    problem = options.problem or problem_of(script)
    # A problem that the user chose, or put the script in, is sure. A loose script's name is a hint.
    is_sure = bool(options.problem or not is_loose(script) or problem_around(script))
    beside = _look_beside(script, options.helpers, problem if is_sure else None)
    nearer_helpers = replace(options.helpers, **beside.helpers.by_role)
    notes = list(beside.helpers.notes)

    is_borrowed = problem is not None and not is_sure and workspace.is_kits(problem)
    if not is_sure and _make_cases_alone(options.helpers):
        problem, is_borrowed = None, False
    elif (
        problem and is_borrowed and (beside.cases.has_answers or _make_cases_alone(nearer_helpers))
    ):
        cause = f"{script.name} has cases or helpers of its own"
        advice = f"To use it, pass --problem {problem.name}."
        notes.append(f"the kit's samples/{problem.name} is passed over, as {cause}. {advice}")
        problem, is_borrowed = None, False

    package = packages.read_package(problem) if problem else None
    if package:
        notes += package.notes
        helpers = replace(package.helpers, **_given_fields(nearer_helpers))
    else:
        helpers = helpers_of(problem, nearer_helpers)
    layers = _layers_of_settings(script, problem, package, beside, options.overrides)
    final_settings = combine(layers)
    refuse_contradictions(final_settings, helpers)

    layout = Layout(
        name=script.name if is_loose(script) else script.stem,
        tag_name=inert(script.stem),
        settings=final_settings,
        layers=layers,
        helpers=helpers,
        problem=problem,
        is_borrowed=is_borrowed,
        package=package,
        beside=beside,
        own_folder=own_folder_of(script, problem),
        warnings=[],
        notes=notes,
    )
    return replace(layout, warnings=_warnings_about(layout, script, nearer_helpers))


def _look_beside(script: Path, given: Helpers, problem: Path | None) -> Beside:
    """Return what a script's folder has for it. `problem` is its problem, if that is sure."""
    neighbors = Neighbors(script, _given_fields(given).values(), problem)
    nothing = Beside(CasesBeside(), HelpersBeside(), SettingsBeside(is_used=False, warnings=[]))
    if not script.is_file():
        return nothing
    if problem is None and packages.is_package(script.parent):
        return nothing  # its files make sense only by the package's own rules
    cases = cases_beside(neighbors, problem)
    if problem and script.parent.resolve() == problem.resolve():
        return replace(nothing, cases=cases)  # the rest is read as the problem's
    is_in_package = packages.package_around(script) is not None
    helpers = helpers_beside(neighbors, given, problem, is_in_package)
    return Beside(cases, helpers, settings_beside(neighbors, problem))


def _make_cases_alone(helpers: Helpers) -> bool:
    """Return whether some helpers need no problem, whose name a script may have by chance."""
    return bool(helpers.interactor or (helpers.generator and helpers.brute))


def _layers_of_settings(
    script: Path,
    problem: Path | None,
    package: Package | None,
    beside: Beside,
    overrides: Overrides,
) -> list[Layer]:
    """Return the settings that each place states, from the farthest place to the nearest."""
    layers = []
    if beside.cases.cph_problem:  # a settings file comes nearer, as the user can edit that
        layers.append(Layer("CPH", beside.cases.cph_problem.limits))
    if package:
        layers.append(Layer("the package", package.settings))
    elif problem:
        source = f"{problem.name}/{settings.FILE_NAME}"
        layers.append(Layer(source, stated_in(problem, script.stem)))
    if beside.settings.is_used:
        source = short_path(script.with_name(settings.FILE_NAME))
        layers.append(Layer(source, stated_in(script.parent, script.stem)))
    layers.append(Layer("the command line", _given_fields(overrides)))
    return layers


def _given_fields(options: Helpers | Overrides) -> dict[str, Any]:
    """Return the fields that are not None, by name."""
    return {name: value for name, value in asdict(options).items() if value is not None}


def _warnings_about(layout: Layout, script: Path, nearer_helpers: Helpers) -> list[str]:
    """Return the warnings about a script's settings and helpers. Those about cases come later."""
    problem = layout.problem
    warnings = [*layout.beside.settings.warnings, *layout.beside.helpers.warnings]
    if layout.package:
        warnings += layout.package.warnings
        if layout.package.check_solution:
            warnings += layout.package.check_solution(script)
        if source_of("time_limit", layout.layers) is None:
            seconds = layout.settings.time_limit
            warnings.append(
                f"the package states no time limit, so it is {seconds:g} s."
                " Pass --time-limit to set another."
            )
    elif problem:
        warnings += unused_helpers(problem, nearer_helpers)
        if manifest := packages.manifest_in(problem):
            warnings.append(
                f"{short_path(manifest)} is not read: {settings.FILE_NAME} comes first."
                f" To use the package's own rules, move {settings.FILE_NAME} away."
            )

    if not layout.package:
        for place in dict.fromkeys([problem or script.parent, script.parent]):
            warnings += packages.unread_format_warnings(place)
    if problem is None and (manifest := packages.manifest_in(script.parent)):
        cause = "a contest's problem package is read only on request"
        advice = f"Pass --problem {short_path(script.parent)} to use it."
        warnings.append(passed_over([manifest], cause, advice))
    for folder in layout.own_folder, layout.other_samples:
        if folder and (warning := unused_rules_warning(folder, layout)):
            warnings.append(warning)
    cph_problem = layout.beside.cases.cph_problem
    if cph_problem and cph_problem.checker and not layout.helpers.checker:
        advice = f"To use it, pass --checker {cph_problem.checker}."
        warnings.append(f"the checker that you chose in CPH is not run. {advice}")
    if warning := tolerance_warning(layout.settings.tolerance):
        warnings.append(warning)
    return warnings


def unused_rules_warning(folder: Path, layout: Layout) -> str | None:
    """Return a warning if a folder that gives only cases also holds settings or helpers."""
    if not folder.is_dir() or (layout.problem and folder.resolve() == layout.problem.resolve()):
        return None
    open_roles = [role for role in HELPER_ROLES if not getattr(layout.helpers, role)]
    candidates = [folder / settings.FILE_NAME, *(helper_in(folder, role) for role in open_roles)]
    files = [path for path in candidates if path and path.is_file()]
    if not files:
        return None
    shown = short_path(folder)
    advice = f"Pass --problem {shown} to use all that it holds."
    return passed_over(files, f"only cases are taken from {shown}", advice)
