"""A solution and the programs that judge it, ready to run."""

from dataclasses import asdict, dataclass, replace
from pathlib import Path

from dsukit.base.errors import UserError
from dsukit.base.files import short_path
from dsukit.base.notes import note_once
from dsukit.judging.pasted import pasted
from dsukit.problems.cases import CaseFile
from dsukit.problems.layout import Layout, layout_of
from dsukit.problems.options import Options
from dsukit.problems.programs import STARTER_MARK, Program, is_starter, program
from dsukit.problems.settings import Settings
from dsukit.running.stage import Role

JUDGES = {Role.CHECKER, Role.INTERACTOR}  # with one of these, no brute force is needed


@dataclass(frozen=True)
class Target:
    layout: Layout
    programs: dict[Role, Program]  # the solution, and the helpers that there are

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
        return replace(self, layout=self.layout.for_case(case))

    def can_be_warm(self, role: Role) -> bool:
        converses = Role.INTERACTOR in self.programs and role in (Role.SOLUTION, Role.INTERACTOR)
        return bool(self.programs[role].python) and not converses

    def why_no_random_cases(self) -> str | None:
        needed = [Role.GENERATOR] + [Role.BRUTE] * (not JUDGES & self.programs.keys())
        for role in needed:
            if role not in self.programs:
                return f"there is no {role.noun}" + " and no checker" * (role is Role.BRUTE)
            if is_starter((helper := self.programs[role]).path):
                advice = f"fill it in and delete its `{STARTER_MARK}` line"
                return f"the {role.noun}, {helper.path.name}, is a starter: {advice}"
        return None


def target(script: Path, options: Options) -> Target:
    layout = layout_of(script, options)
    for warning in layout.warnings:
        note_once(warning, "warning")
    headers = layout.package.header_folders if layout.package else ()
    helpers = {Role(role): path for role, path in asdict(layout.helpers).items() if path}
    programs = {role: program(path, headers=headers) for role, path in helpers.items()}
    if JUDGES & programs.keys() and layout.helpers.brute and is_starter(layout.helpers.brute):
        del programs[Role.BRUTE]
    if interactor := programs.get(Role.INTERACTOR):
        if is_starter(interactor.path):
            name = short_path(interactor.path)
            raise UserError(f"{name} is a starter: fill it in and delete its `{STARTER_MARK}` line")
        # A flush that it forgets would be blamed on the solution.
        unbuffered = interactor.env | {"PYTHONUNBUFFERED": "1"}
        programs[Role.INTERACTOR] = replace(interactor, env=unbuffered)
    programs[Role.SOLUTION] = pasted(program(script, options.python, headers), layout.settings)
    for role in programs.keys() & {Role.BRUTE, Role.SOLUTION}:
        programs[role] = with_files(programs[role], layout.settings, role is Role.BRUTE)
    return Target(layout, programs)


def with_files(solver: Program, settings: Settings, may_use_streams: bool = True) -> Program:
    """Give a program that solves the problem its named files, if it has any."""
    return replace(
        solver,
        may_use_streams=may_use_streams,
        input_file=settings.input_file,
        output_file=settings.output_file,
    )
