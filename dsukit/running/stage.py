"""A stage is one program that is run on many inputs. This is the kind that starts it afresh."""

import sys
import tempfile
from collections.abc import Iterator, Sequence
from enum import StrEnum
from pathlib import Path
from typing import NamedTuple

from dsukit.base.errors import UserError
from dsukit.base.files import normalize_text, with_last_newline
from dsukit.base.inert import clip_text
from dsukit.problems.programs import Program
from dsukit.problems.settings import Needs, Settings
from dsukit.process.limits import Limits
from dsukit.process.result import Run
from dsukit.process.runner import Runner
from dsukit.process.spawner import Command
from dsukit.process.tracebacks import MISSING_FILE, sanitizer_report
from dsukit.running.whereabouts import describe_whereabouts, with_stack_dump

GUEST = Path(__file__).parent / "guest"

# A helper is any program but the solution. It may be slow, but not endless. So it gets at least
# these limits, however low the problem's are.
HELPER_SECONDS = 10
HELPER_MEMORY_MB = 2048
HELPER_OUTPUT_MB = 128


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
        """What messages call a program with this role."""
        return "brute force" if self is Role.BRUTE else self.value

    @property
    def solves(self) -> bool:
        """Does it solve the problem? Then it runs as on an online judge, in an empty folder."""
        return self in (Role.BRUTE, Role.SOLUTION)

    def limits(self, settings: Settings) -> Limits:
        """Return the limits for a program with this role, in a problem with these settings."""
        if self is Role.SOLUTION:
            return Limits(
                seconds=settings.time_limit,
                memory_mb=settings.memory_limit,
                output_mb=settings.output_limit,
                stack_mb=settings.stack_limit or settings.memory_limit,
                output_is_total=settings.output_limit_is_total,
            )
        needs = Needs()
        if settings.checker_needs and self in (Role.CHECKER, Role.INTERACTOR):
            needs = settings.checker_needs
        return Limits(
            seconds=max(HELPER_SECONDS, 2 * settings.time_limit, needs.seconds),
            memory_mb=max(HELPER_MEMORY_MB, settings.memory_limit, needs.memory_mb),
            output_mb=max(HELPER_OUTPUT_MB, settings.output_limit, needs.output_mb),
            stack_mb=max(settings.memory_limit, settings.stack_limit or 0),
        )


class Request(NamedTuple):
    """What a program is given for one run."""

    data: bytes = b""  # the input
    arguments: tuple[str, ...] = ()  # for the command line
    seed: int | None = None  # decides all of a Python generator's randomness
    tape: list[int] | None = None  # values for a generator's first draws, in a taped warm worker


class Stage:
    """Runs one program in its role, as a fresh process for each request."""

    def __init__(self, runner: Runner, program: Program, role: Role, limits: Limits) -> None:
        self.runner = runner
        self.program = program
        self.role = role
        self.limits = limits
        # PYTHONHASHSEED decides the order of sets. Helpers must repeat themselves, so theirs is
        # fixed. None leaves it to chance.
        self.hash_seed: int | None = None if role is Role.SOLUTION else 0

    def command(self, words: list[str], empty_folder: str | None) -> Command:
        """Return the command that runs `words` with the program's environment and stack.

        A program that solves the problem works in `empty_folder`, any other in the judge's folder.
        """
        env = self.program.env
        if self.hash_seed is not None:
            env = env | {"PYTHONHASHSEED": str(self.hash_seed)}
        folder = empty_folder if self.role.solves else None
        return Command(words, env, folder, self.limits.stack_mb)

    def fresh_command(self, words: list[str], empty_folder: str) -> Command:
        """Return command() for one run, in which a Python solution tells where it is at a TLE."""
        command = self.command(words, empty_folder)
        if self.role is Role.SOLUTION and self.program.python:
            return with_stack_dump(command)
        return command

    def run(self, request: Request) -> Run:
        """Run the program once, as a fresh process."""
        words = self._command_line(request)
        if self.role.solves:
            run = self._run_in_empty_folder(words, request.data)
        else:
            run = self.runner.run(self.command(words, None), request.data, self.limits)
        return self.finish(run)

    def run_all(self, requests: Sequence[Request]) -> Iterator[Run]:
        """Yield a run for each request, in order."""
        return map(self.run, requests)

    def finish(self, run: Run) -> Run:
        """Prepare a raw run of the program for judging. The run is changed in place, and returned.

        Afterwards `stdout` holds the output that counts, and the run notes the faults that depend
        on the program's role.
        """
        if run.file is not None:
            run.stdout = run.file
        elif self.program.output_file and not self.program.may_use_streams:
            run.missing_output = f"it did not write the file {self.program.output_file}"
            if run.stdout:
                run.missing_output += "; what it prints does not count"
        self._note_whereabouts(run)
        if run.stderr:
            run.stderr = self.program.restore_line_origins(run.stderr)
            self._note_missing_file(run)
            self._note_sanitizer_finding(run)
        if sys.platform == "win32":  # An online judge would not see the line ends of Windows.
            run.stdout = run.stdout.replace(b"\r\n", b"\n")
            run.stderr = run.stderr.replace(b"\r\n", b"\n")
        if self.role is not Role.SOLUTION:  # A helper is not trusted if any part of it died.
            run.helper_error = run.survived_error
        if self.role in (Role.GENERATOR, Role.BRUTE):
            # Their output becomes a case, so it is treated as if read from a case file.
            try:
                run.stdout = normalize_text(run.stdout)
            except UserError as error:
                if not run.helper_error:
                    run.helper_error = f"its output: {error}"
            if self.role is Role.GENERATOR:
                run.stdout = with_last_newline(run.stdout)
        return run

    def close(self) -> None:
        """Free what the stage holds. The runner stays open, as it belongs to the caller."""

    def _command_line(self, request: Request) -> list[str]:
        """Return the command line of a fresh run. guest/draws.py seeds a Python generator."""
        if request.seed is not None and self.program.python:
            python, *script = self.program.command
            return [python, str(GUEST / "draws.py"), str(request.seed), *script, *request.arguments]
        return [*self.program.command, *request.arguments]

    def _run_in_empty_folder(self, words: list[str], data: bytes) -> Run:
        """Run the program in a new folder, which holds only the problem's input file, if any."""
        with empty_folder() as folder:
            stdin = data
            if self.program.input_file:
                Path(folder, self.program.input_file).write_bytes(data)
                if not self.program.may_use_streams:
                    stdin = b""
            output_file = None
            if self.program.output_file:
                output_file = Path(folder, self.program.output_file)
            command = self.fresh_command(words, folder)
            return self.runner.run(command, stdin, self.limits, output_file)

    def _note_whereabouts(self, run: Run) -> None:
        """Begin the message of a TLE with where the script was, if that is known."""
        if not run.exceeded or not run.stack_dump:
            return
        place = describe_whereabouts(run.stack_dump, self.program)
        if place:
            run.exceeded = run.exceeded._replace(message=f"it was {place}; {run.exceeded.message}")

    def _note_missing_file(self, run: Run) -> None:
        """If the program crashed for want of a file, add a hint on where the input is."""
        if not self.role.solves:
            return
        missing = MISSING_FILE.search(run.stderr)
        if missing is None:
            return
        name = clip_text(missing["name"])
        if self.program.input_file:
            advice = f"the input is {self.program.input_file}"
        else:
            advice = "for named files, see --files IN OUT"
        run.hint = f": there is no {name}; {advice}"

    def _note_sanitizer_finding(self, run: Run) -> None:
        """If a sanitizer found an error in a solution that still exited with 0, say so."""
        if self.role is not Role.SOLUTION or run.code != 0:
            return
        report = sanitizer_report(run.stderr)
        if report:
            run.survived_error = f"a sanitizer reports {report[0].decode(errors='replace')}"


def empty_folder() -> tempfile.TemporaryDirectory[str]:
    """Return a new temporary folder, for use in a `with`."""
    return tempfile.TemporaryDirectory(prefix="dsukit-", ignore_cleanup_errors=True)
