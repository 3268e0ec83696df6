"""From a conversation with an interactor to a verdict."""

import os
import re
from pathlib import Path

from dsukit.base.files import with_last_newline
from dsukit.base.verdicts import Verdict
from dsukit.judging.checkers import feedback, meaning_of
from dsukit.judging.grading import Trial, grade
from dsukit.problems.cases import Case
from dsukit.problems.settings import Settings
from dsukit.process.dialogue import Dialogue, converse
from dsukit.process.runner import Run
from dsukit.process.tracebacks import CRASH
from dsukit.running.stage import Request, Role, Stage, empty_folder

END_OF_INPUT = re.compile(rb"(?m)^EOFError\b.*\s*\Z")
MORE = b"\n".join([b"1 " * 16] * 4096) + b"\n"  # for an interactor that may have wanted more
UNCHECKED = (
    "nothing has judged what the interactor wrote to its output file;"
    " add a checker (--checker), or an answer to compare it with"
)


def interact(stages: dict[Role, Stage], settings: Settings, case: Case) -> Trial:
    protocol = settings.checker_protocol
    solution, interactor = stages[Role.SOLUTION], stages[Role.INTERACTOR]

    def ruling(run: Run) -> tuple[Verdict, str]:
        return meaning_of(run, protocol, Role.INTERACTOR)

    with empty_folder() as files, empty_folder() as work:
        data, output, answer = (Path(files, name) for name in ("input", "output", "answer"))
        for path, text in (data, case.data), (output, b""), (answer, case.expected or b""):
            path.write_bytes(text)
        os.utime(output, (86400, 86400))  # so that even a blank report shows
        kattis = data, answer, files + os.sep, *settings.checker_args
        arguments = tuple(map(str, kattis if protocol == "kattis" else (data, output, answer)))
        talk = converse(
            solution.runner,
            (solution.command(solution.program.command, work), solution.limits),
            (
                interactor.command([*interactor.program.command, *arguments], None),
                interactor.limits,
            ),
            lambda run: ruling(interactor.finish(run))[0] is Verdict.AC,
        )
        run, jury = solution.finish(talk.solution), interactor.finish(talk.interactor)
        said, report = feedback(files, jury) + jury.stderr, output.read_bytes()
        reported = bool(
            report.strip() or (output.stat().st_mtime != 86400 and not run.stdout.strip())
        )
        verdict, message = ruling(jury)
        if verdict is Verdict.AC or not talk.interactor_first:
            if run.fault:
                verdict, message = run.fault
            elif verdict is Verdict.FAIL and _wanted_more(interactor, arguments, talk):
                verdict, message = Verdict.WA, "it ended while the interactor still waited for more"

    lines = talk.transcript.lines()
    trial = Trial(*case, run, verdict, message, conversation=lines, interactor_said=said)
    checker = stages.get(Role.CHECKER)
    if verdict is Verdict.AC and protocol != "kattis" and (checker or reported):
        # What the interactor has written down is judged as an output would be.
        [noted] = grade([Trial(*case, Run(0, report, b"", 0, 0))], settings, checker)
        if noted.difference:
            noted.message = f"in what the interactor wrote to its output file, {noted.message}"
        elif noted.verdict is Verdict.RAN and not checker:
            noted.message = UNCHECKED
        if reported or noted.verdict is not Verdict.RAN:  # else the interactor's word was all
            trial.checker_said = noted.checker_said
            trial.verdict, trial.message = noted.verdict, noted.message
    trial.message = "; ".join(filter(None, (run.quiet_death, trial.message)))
    return trial


def _wanted_more(interactor: Stage, arguments: tuple[str, ...], talk: Dialogue) -> bool:
    """Did it crash for want of input? Then it fares otherwise if it is told the same, and more."""
    first = talk.interactor
    if first.exceeded or first.flaw or not (first.code < 0 or CRASH.search(first.stderr)):
        return False
    if END_OF_INPUT.search(first.stderr):
        return True
    told = with_last_newline(talk.solution.stdout)
    again = interactor.run(Request(told + MORE, arguments))
    return (again.code, again.stdout, again.stderr) != (first.code, first.stdout, first.stderr)
