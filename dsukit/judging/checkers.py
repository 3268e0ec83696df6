"""Asks a checker whether outputs are right.

A case may have no answer. Many checkers need none, so such a case is still checked, with an empty
file for its answer. But a checker that does read the answer would then give a verdict that means
nothing. A few more questions to the checker show which kind it is, and if it needs the missing
answer, the verdict is RAN.
"""

import os
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from dsukit.base.verdicts import Verdict
from dsukit.judging.protocols import collect_feedback, read_decision
from dsukit.problems.settings import Settings
from dsukit.process.runner import KEPT_BYTES
from dsukit.process.scratch import scratch_folder
from dsukit.running.stage import Request, Role, Stage

NONSENSE = b"-987654321\n"  # an output that should be right for no input
WRITE_BUFFER_BYTES = 8192  # with a size given, open() does not ask whether the file is a terminal


class Question(NamedTuple):
    """What a checker is asked: is this output right for this input?"""

    data: bytes
    output: bytes
    answer: bytes | None


class CheckResult(NamedTuple):
    """The verdict on one output."""

    verdict: Verdict
    reason: str
    checker_output: bytes = b""  # what the checker printed, or left as its feedback


def check_all(
    checker: Stage, settings: Settings, questions: Sequence[Question]
) -> Iterator[CheckResult]:
    """Yield the result of each question, in order."""
    probe = AnswerProbe(checker, settings, questions)
    for question, result in zip(questions, _run_checker(checker, settings, questions)):
        if question.answer is None and probe.depends_on_answer(question, result.verdict):
            yield CheckResult(Verdict.RAN, "there is no answer, and the checker needs one")
        else:
            yield result


class AnswerProbe:
    """Finds out, by asking the checker more, whether a verdict came from a missing answer."""

    def __init__(self, checker: Stage, settings: Settings, questions: Sequence[Question]) -> None:
        self.checker = checker
        self.settings = settings
        self.questions = questions
        self._empty_answer_passes_all: bool | None = None  # found out once, when first needed

    def depends_on_answer(self, question: Question, verdict: Verdict) -> bool:
        """Return whether a verdict that was given with an empty answer is due to that answer."""
        data, output = question.data, question.output
        if verdict is not Verdict.AC:
            # If the output passes with itself as the answer, only the answer was against it.
            return self._accepts(data, output, answer=output)

        if output.strip():
            if self._empty_answer_passes_all is None:
                self._empty_answer_passes_all = self._try_nonsense_with_empty_answer()
            return self._empty_answer_passes_all

        # A blank output may have passed just because it equals the empty answer. The AC stands if
        # it also passes with another answer, and if nonsense does not pass by equaling the answer.
        if not self._accepts(data, output, answer=NONSENSE):
            return True
        return self._accepts(data, NONSENSE, answer=NONSENSE)

    def _try_nonsense_with_empty_answer(self) -> bool:
        """Return whether the checker accepts nonsense if the answer is empty, and only then.

        A checker that compares the tokens of the output and of the answer with zip() does that.
        """
        longest = max(self.questions, key=lambda question: len(question.output.strip()))
        if not self._accepts(longest.data, NONSENSE, answer=b""):
            return False
        return not self._accepts(longest.data, NONSENSE, answer=longest.output)

    def _accepts(self, data: bytes, output: bytes, answer: bytes) -> bool:
        [result] = _run_checker(self.checker, self.settings, [Question(data, output, answer)])
        return result.verdict is Verdict.AC


def _run_checker(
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
            verdict, reason = read_decision(run, protocol, Role.CHECKER)
            yield CheckResult(verdict, reason, message or run.stdout[:KEPT_BYTES])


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
