"""Makes a script's `Target`: the solution and the programs that judge it, ready to run."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass, field, replace
from pathlib import Path

from dsukit.base.errors import UserError
from dsukit.base.files import short_path
from dsukit.base.notes import note_once
from dsukit.judging.checkers import Trust
from dsukit.judging.pasted import as_paste
from dsukit.problems.cases import CaseFile
from dsukit.problems.layout import Layout, layout_of
from dsukit.problems.options import Options
from dsukit.problems.programs import STARTER_MARK, Program, is_starter, prepare_program
from dsukit.problems.settings import Settings
from dsukit.running.stage import Role

STARTER_ADVICE = f"fill it in and delete its `{STARTER_MARK}` line"


@dataclass(frozen=True)
class Target:
    """A solution that is to be judged, with its problem and its helpers."""

    layout: Layout
    programs: dict[Role, Program]  # the solution, and those helpers that the problem has
    trust: Trust = field(default_factory=Trust)  # in its checker or interactor; see vetting.py

    @property
    def solution(self) -> Program:
        return self.programs[Role.SOLUTION]

    @property
    def name(self) -> str:
        return self.layout.name

    @property
    def settings(self) -> Settings:
        return self.layout.settings

    def for_case(self, case: CaseFile) -> "Target":
        """Return the target for one case, to which a package may give settings of its own."""
        return replace(self, layout=self.layout.for_case(case))

    def can_be_warm(self, role: Role) -> bool:
        """Return whether a program can run in a warm worker.

        Only Python scripts can, and not the two sides of an interactive problem.
        """
        is_interactive = Role.INTERACTOR in self.programs
        if is_interactive and role in (Role.SOLUTION, Role.INTERACTOR):
            return False
        return bool(self.programs[role].python)

    def why_no_random_cases(self) -> str | None:
        """Return the reason why random cases cannot be judged, or None if they can."""
        if Role.GENERATOR not in self.programs:
            return f"there is no {Role.GENERATOR.noun}"
        if reason := self._starter_complaint(Role.GENERATOR):
            return reason
        if not _needs_brute_force(self.programs):
            return None
        if Role.BRUTE not in self.programs:
            return f"there is no {Role.BRUTE.noun} and no checker"
        return self._starter_complaint(Role.BRUTE)

    def _starter_complaint(self, role: Role) -> str | None:
        """Return a message if a helper is a starter that is not filled in yet, and else None."""
        path = self.programs[role].path
        if is_starter(path):
            return (
                f"the {role.noun}, {path.name}, is a starter (a file for you to complete):"
                f" {STARTER_ADVICE}"
            )
        return None


def _needs_brute_force(programs: dict[Role, Program]) -> bool:
    """Return whether none of these programs can judge an output without an answer."""
    return Role.CHECKER not in programs and Role.INTERACTOR not in programs


def load_target(script: Path, options: Options) -> Target:
    """Find a script's problem, print the warnings about it, and make its programs ready.

    That compiles those in C or C++, and turns a Python solution into its paste.
    """
    layout = layout_of(script, options)
    for warning in layout.warnings:
        note_once(warning, "warning")
    for message in layout.notes:
        note_once(message)
    settings = layout.settings
    header_folders = layout.package.header_folders if layout.package else ()

    programs = _helper_programs(layout, header_folders)
    if Role.BRUTE in programs:
        programs[Role.BRUTE] = with_files(programs[Role.BRUTE], settings, may_use_streams=True)
    solution = as_paste(prepare_program(script, options.python, header_folders), settings)
    programs[Role.SOLUTION] = with_files(solution, settings, may_use_streams=False)
    return Target(layout, programs)


def _helper_programs(layout: Layout, header_folders: Sequence[Path]) -> dict[Role, Program]:
    """Return the programs of the helpers that are to be run, by role."""
    helpers = layout.helpers
    programs = {}
    for role_name, path in asdict(helpers).items():
        if path is None:
            continue
        try:
            programs[Role(role_name)] = prepare_program(path, headers=header_folders)
        except UserError as error:
            if role_name not in layout.beside.helpers.by_role:
                raise
            # Nobody asked for this helper, so it must not keep the samples from being judged.
            message = f"{short_path(path)} is passed over until this is fixed: {error}"
            note_once(message, "warning", error.details)

    # A brute force that is not needed may be left as a starter.
    if helpers.brute and not _needs_brute_force(programs) and is_starter(helpers.brute):
        del programs[Role.BRUTE]

    if interactor := programs.get(Role.INTERACTOR):
        if is_starter(interactor.path):
            raise UserError(
                f"{short_path(interactor.path)} is a starter (a file for you to complete):"
                f" {STARTER_ADVICE}"
            )
        # If the interactor forgot a flush, the solution would be blamed for the wait.
        unbuffered_env = interactor.env | {"PYTHONUNBUFFERED": "1"}
        programs[Role.INTERACTOR] = replace(interactor, env=unbuffered_env)
    return programs


def with_files(solver: Program, settings: Settings, may_use_streams: bool = True) -> Program:
    """Return a solution or brute force that gets the problem's named files, if there are any.

    With `may_use_streams`, it may read stdin and write stdout instead.
    """
    return replace(
        solver,
        may_use_streams=may_use_streams,
        input_file=settings.input_file,
        output_file=settings.output_file,
    )
