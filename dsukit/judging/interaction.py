"""Judges a solution to an interactive problem, by letting it talk with the interactor.

The interactor's exit code gives the first verdict. Under the testlib and oj protocols, the
interactor may also write a *report* to its output file. If it accepts, that report is then judged
as an ordinary output would be, by the checker or against the answer.
"""

import os
import re
from collections.abc import Callable
from pathlib import Path

from dsukit.base.files import with_last_newline
from dsukit.base.verdicts import Verdict
from dsukit.judging.checkers import Trust
from dsukit.judging.grading import Trial, grade, stand_in_run
from dsukit.judging.protocols import Decision, collect_feedback, read_decision
from dsukit.problems.cases import Case
from dsukit.problems.settings import Settings
from dsukit.process.dialogue import Dialogue, run_dialogue
from dsukit.process.runner import Run
from dsukit.process.tracebacks import PYTHON_CRASH
from dsukit.running.stage import Request, Role, Stage, empty_folder

ENDS_WITH_EOF_ERROR = re.compile(rb"(?m)^EOFError\b.*\s*\Z")
# Lines of numbers, which are given to an interactor that may have crashed for want of input.
FILLER_INPUT = (b"1 " * 16 + b"\n") * 4096
# The output file starts with this old date, in seconds from 1970, so that any write shows.
UNTOUCHED_MTIME = 86400
UNJUDGED_REPORT = (
    "nothing has judged what the interactor wrote to its output file;"
    " add a checker (--checker), or an answer to compare it with"
)


class InteractorFiles:
    """The files that an interactor gets as its arguments."""

    def __init__(self, folder: str) -> None:
        self.folder = folder  # it is also the feedback folder of the Kattis protocol
        self.input = Path(folder, "input")
        self.output = Path(folder, "output")
        self.answer = Path(folder, "answer")

    def write(self, case: Case) -> None:
        """Write a case's input and answer, and an empty output file."""
        self.input.write_bytes(case.data)
        self.answer.write_bytes(case.expected or b"")
        self.output.write_bytes(b"")
        os.utime(self.output, (UNTOUCHED_MTIME, UNTOUCHED_MTIME))

    def arguments(self, settings: Settings) -> tuple[str, ...]:
        """Return the interactor's arguments under the problem's protocol."""
        if settings.checker_protocol == "kattis":
            return (str(self.input), str(self.answer), self.folder + os.sep, *settings.checker_args)
        return (str(self.input), str(self.output), str(self.answer))

    def has_report(self, solution_run: Run) -> bool:
        """Return whether the interactor left a report that needs to be judged.

        An interactor may open the file and never use it. So a blank file is a report only if the
        solution printed nothing either, since it may then be a copy of that output.
        """
        if self.output.read_bytes().strip():
            return True
        was_written = self.output.stat().st_mtime != UNTOUCHED_MTIME
        return was_written and not solution_run.stdout.strip()


def interact(stages: dict[Role, Stage], settings: Settings, case: Case, trust: Trust) -> Trial:
    """Run the solution against the interactor on one case, and return the graded trial."""
    protocol = settings.checker_protocol
    solution = stages[Role.SOLUTION]
    interactor = stages[Role.INTERACTOR]

    with empty_folder() as files_folder, empty_folder() as working_folder:
        files = InteractorFiles(files_folder)
        files.write(case)
        arguments = files.arguments(settings)

        def decision_of(run: Run) -> Decision:
            return read_decision(run, protocol, Role.INTERACTOR, files_folder)

        dialogue = _run_dialogue(solution, working_folder, interactor, arguments, decision_of)
        solution_run = solution.finish(dialogue.solution)
        interactor_run = interactor.finish(dialogue.interactor)

        # The files are read before `_assign_blame`, which may run the interactor on them again.
        interactor_output = collect_feedback(files_folder, interactor_run) + interactor_run.stderr
        report = files.output.read_bytes()
        has_report = files.has_report(solution_run)

        decision = decision_of(interactor_run)
        decision = _assign_blame(decision, dialogue, solution_run, interactor, arguments)

    trial = Trial(
        case.data,
        case.expected,
        solution_run,
        decision.verdict,
        decision.reason,
        score=decision.score,
        conversation=dialogue.transcript.lines(),
        interactor_output=interactor_output,
    )
    checker = stages.get(Role.CHECKER)
    if trial.verdict is Verdict.AC and protocol != "kattis" and (checker or has_report):
        graded = _grade_report(report, case, settings, checker, trust.needs_answer)
        # If there is no report and the checker cannot decide, the interactor's AC stands.
        if has_report or graded.score or graded.verdict is not Verdict.RAN:
            trial.verdict = graded.verdict
            trial.message = graded.message
            trial.checker_output = graded.checker_output
            trial.score = graded.score
    if trial.verdict is Verdict.AC and trust.objection:
        trial.verdict = Verdict.FAIL
        trial.message = trust.complaint(Role.INTERACTOR)
    trial.mention_quiet_death()
    return trial


def _run_dialogue(
    solution: Stage,
    working_folder: str,
    interactor: Stage,
    arguments: tuple[str, ...],
    decision_of: Callable[[Run], Decision],
) -> Dialogue:
    """Run the solution in a working folder and the interactor with its arguments, joined."""

    def is_acceptance(interactor_run: Run) -> bool:
        return not decision_of(interactor.finish(interactor_run)).verdict.is_failure

    solution_command = solution.fresh_command(solution.program.command, working_folder)
    interactor_command = interactor.command([*interactor.program.command, *arguments], None)
    return run_dialogue(
        solution.runner,
        (solution_command, solution.limits),
        (interactor_command, interactor.limits),
        is_acceptance,
    )


def _assign_blame(
    decision: Decision,
    dialogue: Dialogue,
    solution_run: Run,
    interactor: Stage,
    arguments: tuple[str, ...],
) -> Decision:
    """Return the interactor's decision, or another one if the solution failed before it."""
    if dialogue.interactor_first and decision.verdict.is_failure:
        return decision  # whatever the solution did afterwards came of being cut off
    if solution_run.fault:
        verdict, reason = solution_run.fault
        return Decision(verdict, reason)
    if decision.verdict is Verdict.FAIL and _ran_out_of_input(interactor, arguments, dialogue):
        return Decision(Verdict.WA, "it ended while the interactor still waited for more")
    return decision


def _ran_out_of_input(interactor: Stage, arguments: tuple[str, ...], dialogue: Dialogue) -> bool:
    """Return whether the interactor crashed because the solution's output ended too early.

    Unless its error says so, it is run again on the same output with more text after it. If it
    then behaves differently, it had read to the end.
    """
    first = dialogue.interactor
    if first.exceeded or first.helper_error:
        return False
    was_killed = first.code < 0
    if not was_killed and not PYTHON_CRASH.search(first.stderr):
        return False
    if ENDS_WITH_EOF_ERROR.search(first.stderr):
        return True

    longer_input = with_last_newline(dialogue.solution.stdout) + FILLER_INPUT
    second = interactor.run(Request(longer_input, arguments))
    return (second.code, second.stdout, second.stderr) != (first.code, first.stdout, first.stderr)


def _grade_report(
    report: bytes, case: Case, settings: Settings, checker: Stage | None, needs_answer: bool
) -> Trial:
    """Grade the interactor's report as if a solution had printed it."""
    ungraded = Trial(case.data, case.expected, stand_in_run(report))
    [trial] = grade([ungraded], settings, checker, Trust(needs_answer=needs_answer))
    if trial.difference:
        trial.message = f"in what the interactor wrote to its output file, {trial.message}"
    elif trial.verdict is Verdict.RAN and not checker:
        trial.message = UNJUDGED_REPORT
    return trial
