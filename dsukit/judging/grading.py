"""Turns a run of a solution into a verdict, with the evidence for it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from dsukit.base.inert import excerpt, fold_repeats
from dsukit.base.verdicts import Verdict
from dsukit.judging.checkers import Question, Trust, check_all
from dsukit.judging.compare import Difference, compare
from dsukit.problems.cases import Case
from dsukit.problems.settings import Settings
from dsukit.process.runner import Run
from dsukit.process.tracebacks import sanitizer_report
from dsukit.running.stage import Role, Stage

Evidence = list[tuple[str, list[str]]]  # headings, each with the lines to show under it


@dataclass(slots=True)
class Trial:
    """One input, the solution's run on it, and the verdict."""

    data: bytes  # the input
    expected: bytes | None  # the answer, if one is known
    run: Run  # of the solution, or of the helper that broke
    verdict: Verdict = Verdict.RAN
    message: str = ""  # the reason for the verdict
    difference: Difference | None = None  # if a comparison with the answer found one
    checker_output: bytes = b""
    score: str = ""  # what the checker or the interactor gave in place of a verdict
    hash_seed: int | None = None  # the solution's PYTHONHASHSEED, if it was fixed
    # The rest is for interactive problems.
    conversation: list[tuple[str, bytes]] | None = None  # who spoke, and the line, for each line
    interactor_output: bytes = b""  # its stderr and its feedback

    @property
    def case(self) -> Case:
        return Case(self.data, self.expected)

    def mention_quiet_death(self) -> None:
        """Begin the message with a crash that left the exit code at 0, if there was one."""
        death = self.run.survived_error
        if death:
            self.message = f"{death}; {self.message}" if self.message else death

    def evidence(self) -> Evidence:
        """Return short excerpts that explain the verdict, and are safe to print."""
        if self.difference:
            expected_lines = self.difference.expected
            output_lines = self.difference.actual
        else:
            expected_lines = excerpt(self.expected or b"")
            output_lines = excerpt(self.run.stdout)

        sections = {
            "input": excerpt(fold_repeats(self.data), head=20, tail=10),
            "expected": expected_lines,
        }
        if self.conversation is None:
            sections["output"] = output_lines
        else:
            sections["conversation"] = _conversation_excerpt(self.conversation)
        sections["interactor"] = excerpt(self.interactor_output, head=4, tail=8)
        sections["checker"] = excerpt(self.checker_output, head=4, tail=8)
        sections["stderr"] = _stderr_excerpt(self.run.stderr)
        return [(heading, lines) for heading, lines in sections.items() if lines]


def _conversation_excerpt(conversation: list[tuple[str, bytes]]) -> list[str]:
    """Return the first and last lines of a conversation, each after its speaker's name."""
    lines = []
    for speaker, line in conversation:
        if speaker:
            lines.append(b"%10s > %s" % (speaker.encode(), line))
        else:  # a gap, where the transcript left lines out
            lines.append(line)
    return excerpt(b"\n".join(lines), head=12, tail=20) or ["(nothing was said)"]


def _stderr_excerpt(stderr: bytes) -> list[str]:
    """Return a sanitizer's report if stderr holds one, and else its first and last lines."""
    report = b"\n".join(sanitizer_report(stderr))
    return excerpt(report, head=40) or excerpt(stderr, head=4, tail=12)


def helper_failure(role: Role, run: Run, data: bytes = b"") -> Trial:
    """Return the FAIL for a helper whose run has a fault. `data` is the input that it was given."""
    assert run.fault
    _, cause = run.fault
    return Trial(data, None, run, Verdict.FAIL, f"the {role.noun} broke: {cause}")


def stand_in_run(stdout: bytes = b"") -> Run:
    """Return a clean run that used no time or memory, for a trial that has no real one."""
    return Run(code=0, stdout=stdout, stderr=b"", seconds=0, memory_mb=0)


def grade(
    trials: Sequence[Trial], settings: Settings, checker: Stage | None, trust: Trust
) -> Iterator[Trial]:
    """Fill in the verdict and the message of each trial, and yield it.

    A fault of the run, such as a crash, decides first. Otherwise the checker decides, or, if there
    is none, a comparison with the answer.
    """
    check_results = None
    if checker:
        # The checker gets the clean runs as one batch, and its results come in their order.
        questions = [
            Question(trial.data, trial.run.stdout, trial.expected)
            for trial in trials
            if not trial.run.fault
        ]
        check_results = check_all(checker, settings, questions, trust)

    for trial in trials:
        if fault := trial.run.fault:
            trial.verdict, trial.message = fault
        elif check_results is not None:
            result = next(check_results)
            trial.verdict = result.verdict
            trial.message = result.reason
            trial.score = result.score
            trial.checker_output = result.checker_output
        else:
            _grade_by_comparison(trial, settings)
        trial.mention_quiet_death()
        yield trial


def _grade_by_comparison(trial: Trial, settings: Settings) -> None:
    """Fill in a trial's verdict by comparing its output with the answer. With none, it is RAN."""
    if trial.expected is None:
        trial.message = "there is no answer to compare with"
        return
    tolerance = settings.margins if settings.tolerance is None else settings.tolerance
    trial.difference = compare(
        trial.expected,
        trial.run.stdout,
        settings.compare,
        tolerance,
        settings.ignore_case,
        settings.ignore_ascii_case,
    )
    if trial.difference:
        trial.verdict = Verdict.WA
        trial.message = trial.difference.message
    else:
        trial.verdict = Verdict.AC
        trial.message = ""
