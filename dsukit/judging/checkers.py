"""Asks a checker whether outputs are right.

A case may have no answer. Many checkers need none, so such a case is still checked, with an empty
file for its answer. But a checker that does read the answer would then give a verdict that means
nothing, so in its place the verdict is RAN.
"""

import os
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from dsukit.base.verdicts import Verdict
from dsukit.judging.protocols import PROTOCOL_SUMMARY, collect_feedback, read_decision
from dsukit.problems.settings import Settings
from dsukit.process.runner import KEPT_BYTES, Run
from dsukit.process.scratch import scratch_folder
from dsukit.running.stage import Request, Role, Stage

MADE_UP_ANSWER = b"1\n"  # it shows whether a checker looks at the answer
RUBBISH_NUMBER = b"-987654321"  # it should be right for no input
WRITE_BUFFER_BYTES = 8192  # with a size given, open() does not ask whether the file is a terminal


class Trust(NamedTuple):
    """What an acceptance by a problem's checker or interactor is worth. probe.py finds that out."""

    objection: str = ""  # why it is worth nothing, as in "accepted all 6 wrong outputs ..."
    needs_answer: bool = False  # whether it lets a wrong output pass if the answer is missing

    def complaint(self, role: Role) -> str:
        """Return the message for a case that would be AC but for the objection."""
        return f"the {role} {self.objection}, so nothing is AC. {PROTOCOL_SUMMARY}"


class Question(NamedTuple):
    """What a checker is asked: is this output right for this input?"""

    data: bytes
    output: bytes
    answer: bytes | None


class CheckResult(NamedTuple):
    """The verdict on one output."""

    verdict: Verdict
    reason: str
    score: str  # what the checker gave in place of a verdict, or ""
    checker_output: bytes  # what the checker printed, or left as its feedback
    run: Run


def check_all(
    checker: Stage, settings: Settings, questions: Sequence[Question], trust: Trust
) -> Iterator[CheckResult]:
    """Yield the result of each question, in order."""
    for question, result in zip(questions, run_checker(checker, settings, questions)):
        if result.score:
            yield _weigh_score(checker, settings, question, result)
        elif result.verdict is Verdict.AC and trust.objection:
            yield result._replace(verdict=Verdict.FAIL, reason=trust.complaint(Role.CHECKER))
        elif question.answer is None and _needs_answer(checker, settings, question, result, trust):
            reason = "there is no answer, and the checker needs one"
            yield result._replace(verdict=Verdict.RAN, reason=reason, checker_output=b"")
        else:
            yield result


def _weigh_score(
    checker: Stage, settings: Settings, question: Question, result: CheckResult
) -> CheckResult:
    """Set a score beside what the answer itself gets. If the answer is accepted, a score is WA."""
    if question.answer is None:
        return result
    [best] = run_checker(checker, settings, [question._replace(output=question.answer)])
    if best.verdict is Verdict.AC:
        reason = f"{result.reason}; it accepts the answer file in full"
        return result._replace(verdict=Verdict.WA, reason=reason)
    if best.score:
        return result._replace(reason=f"{result.reason}; the answer file gets {best.score}")
    return result


def _needs_answer(
    checker: Stage, settings: Settings, question: Question, result: CheckResult, trust: Trust
) -> bool:
    """Return whether a verdict that was given with an empty answer is due to that answer."""

    def accepts(output: bytes, answer: bytes) -> bool:
        [second] = run_checker(checker, settings, [Question(question.data, output, answer)])
        return not second.verdict.is_failure

    if result.verdict is not Verdict.AC:
        # If the output passes with itself as the answer, only the answer was against it.
        return accepts(question.output, answer=question.output)
    if trust.needs_answer:
        return True
    if question.output.strip():
        return False
    # A blank output may have passed just because nothing in it differs from the answer. Such a
    # checker rejects it beside another answer, or else accepts rubbish that equals the answer.
    rubbish = RUBBISH_NUMBER + b"\n"
    return not accepts(question.output, answer=MADE_UP_ANSWER) or accepts(rubbish, answer=rubbish)


def run_checker(
    checker: Stage, settings: Settings, questions: Sequence[Question]
) -> Iterator[CheckResult]:
    """Run the checker on each question, and yield what it decides."""
    protocol = settings.checker_protocol
    total_bytes = sum(
        len(data) + len(output) + len(answer or b"") for data, output, answer in questions
    )
    with scratch_folder(total_bytes) as scratch:
        stems = [os.path.join(scratch, str(number)) for number in range(len(questions))]
        requests = [
            _prepare_request(stem, question, settings) for stem, question in zip(stems, questions)
        ]
        for stem, run in zip(stems, checker.run_all(requests)):
            message = run.stderr
            if protocol == "kattis":
                message = collect_feedback(stem, run) + run.stderr
            verdict, reason, score = read_decision(run, protocol, Role.CHECKER, stem)
            yield CheckResult(verdict, reason, score, message or run.stdout[:KEPT_BYTES], run)


def _prepare_request(stem: str, question: Question, settings: Settings) -> Request:
    """Write a question's files as STEM.in and so on, and return the request that checks them.

    A testlib or oj checker is called as `checker INPUT OUTPUT ANSWER`. A Kattis one is called as
    `checker INPUT ANSWER FEEDBACK_FOLDER/ FLAGS... < OUTPUT`, and STEM is that folder.
    """
    input_path = _write_file(stem + ".in", question.data)
    answer_path = _write_file(stem + ".ans", question.answer or b"")
    if settings.checker_protocol == "kattis":
        os.mkdir(stem)
        arguments = (input_path, answer_path, stem + os.sep, *settings.checker_args)
        return Request(question.output, arguments)
    output_path = _write_file(stem + ".out", question.output)
    return Request(b"", (input_path, output_path, answer_path))


def _write_file(path: str, content: bytes) -> str:
    """Write a file, and return its path."""
    with open(path, "wb", buffering=WRITE_BUFFER_BYTES) as file:
        file.write(content)
    return path
