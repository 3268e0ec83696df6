"""A stage is one program that is run on many inputs. This is the kind that starts it afresh."""

import sys
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import nullcontext
from enum import StrEnum
from pathlib import Path
from typing import NamedTuple

from dsukit.base.errors import UserError
from dsukit.base.files import clean, with_last_newline
from dsukit.problems.programs import Program
from dsukit.problems.settings import Settings
from dsukit.process.runner import Limits, Run, Runner
from dsukit.process.spawner import Command
from dsukit.process.tracebacks import MISSING_FILE, sanitizer_report

GUEST = Path(__file__).parent / "guest"


class Role(StrEnum):
    """What a program is for, in the order in which a case passes through them."""

    GENERATOR = "generator"
    VALIDATOR = "validator"
    BRUTE = "brute"
    SOLUTION = "solution"
    INTERACTOR = "interactor"
    CHECKER = "checker"

    @property
    def noun(self) -> str:
        return "brute force" if self is Role.BRUTE else self.value

    @property
    def solves(self) -> bool:
        """Is it run as an online judge would, in an empty folder?"""
        return self in (Role.BRUTE, Role.SOLUTION)

    def limits(self, settings: Settings) -> Limits:
        seconds, memory, output = settings.time_limit, settings.memory_limit, settings.output_limit
        if self is Role.SOLUTION:
            return Limits(seconds, memory, output, settings.stack_limit or memory)
        # Helpers may be slow, but not endless.
        stack = max(memory, settings.stack_limit or 0)
        return Limits(max(10, 2 * seconds), max(2048, memory), max(128, output), stack)


class Request(NamedTuple):
    data: bytes = b""
    arguments: tuple[str, ...] = ()
    seed: int | None = None  # decides all of a Python generator's randomness
    tape: list[int] | None = None  # draws to replay


class Stage:
    def __init__(self, runner: Runner, program: Program, role: Role, limits: Limits) -> None:
        self.runner, self.program, self.role, self.limits = runner, program, role, limits
        # Decides the order of sets. Helpers must repeat themselves; None leaves it to chance.
        self.hash_seed: int | None = None if role is Role.SOLUTION else 0

    def command(self, words: list[str], empty_folder: str | None) -> Command:
        env = self.program.env
        if self.hash_seed is not None:
            env = env | {"PYTHONHASHSEED": str(self.hash_seed)}
        return Command(words, env, empty_folder if self.role.solves else None, self.limits.stack_mb)

    def run(self, request: Request) -> Run:
        """Run the program as a fresh process."""
        words = [*self.program.command, *request.arguments]
        if request.seed is not None and self.program.python:
            words[1:1] = str(GUEST / "draws.py"), str(request.seed)
        with empty_folder() if self.role.solves else nullcontext() as folder:
            data, program = request.data, self.program
            if folder and program.input_file:
                Path(folder, program.input_file).write_bytes(data)
                data = data if program.may_use_streams else b""
            file = Path(folder, program.output_file) if folder and program.output_file else None
            run = self.runner.run(self.command(words, folder), data, self.limits, file)
        return self.finish(run)

    def finish(self, run: Run) -> Run:
        """Hold a helper to its duties. What it prints is treated as if read from a case file."""
        if run.file is not None:
            run.stdout = run.file
        elif self.program.output_file and not self.program.may_use_streams:
            printed = "; what it prints does not count" * bool(run.stdout)
            run.no_file = f"it did not write the file {self.program.output_file}{printed}"
        if run.stderr:
            run.stderr = self.program.traced_back(run.stderr)
            self._read_stderr(run)
        if sys.platform == "win32":  # a judge would not see the line ends that Windows adds
            run.stdout, run.stderr = (t.replace(b"\r\n", b"\n") for t in (run.stdout, run.stderr))
        if self.role is not Role.SOLUTION:
            run.flaw = run.quiet_death
        if self.role in (Role.GENERATOR, Role.BRUTE):
            try:
                run.stdout = clean(run.stdout)
            except UserError as error:
                run.flaw = run.flaw or f"its output: {error}"
            if self.role is Role.GENERATOR:
                run.stdout = with_last_newline(run.stdout)
        return run

    def _read_stderr(self, run: Run) -> None:
        if self.role.solves and (missing := MISSING_FILE.search(run.stderr)):
            given = self.program.input_file
            advice = f"the input is {given}" if given else "for named files, see --files IN OUT"
            run.hint = f": there is no {missing[1].decode(errors='replace')}; {advice}"
        if self.role is Role.SOLUTION and not run.code and (report := sanitizer_report(run.stderr)):
            run.quiet_death = f"a sanitizer reports {report[0].decode(errors='replace')}"

    def run_all(self, requests: Sequence[Request]) -> Iterator[Run]:
        return map(self.run, requests)

    def close(self) -> None:
        """Free what the stage holds. The runner is not its own."""


def empty_folder() -> tempfile.TemporaryDirectory[str]:
    return tempfile.TemporaryDirectory(prefix="dsukit-", ignore_cleanup_errors=True)
