"""Turns a run of a solution into a verdict."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from dsukit.base.inert import excerpt, folded
from dsukit.base.verdicts import Verdict
from dsukit.judging.checkers import check_all
from dsukit.judging.compare import Difference, compare
from dsukit.problems.cases import Case
from dsukit.problems.settings import Settings
from dsukit.process.runner import Run
from dsukit.process.tracebacks import sanitizer_report
from dsukit.running.stage import Role, Stage


@dataclass(slots=True)
class Trial:
    """One input, and what came of it."""

    data: bytes
    expected: bytes | None
    run: Run  # of the solution, or of the helper that broke
    verdict: Verdict = Verdict.RAN
    message: str = ""
    difference: Difference | None = None
    checker_said: bytes = b""
    hash_seed: int | None = None
    conversation: list[tuple[str, bytes]] | None = None  # each line, and who said it
    interactor_said: bytes = b""

    @property
    def case(self) -> Case:
        return Case(self.data, self.expected)

    def evidence(self) -> list[tuple[str, list[str]]]:
        """Return short, inert excerpts, with their headings, that explain the verdict."""
        if self.difference:
            expected, actual = self.difference.expected, self.difference.actual
        else:
            expected, actual = excerpt(self.expected or b""), excerpt(self.run.stdout)
        report = b"\n".join(sanitizer_report(self.run.stderr))
        parts = [
            ("input", excerpt(folded(self.data), 20, 10)),
            ("expected", expected),
            ("output", actual) if self.conversation is None else ("conversation", self._talk()),
            ("interactor", excerpt(self.interactor_said, 4, 8)),
            ("checker", excerpt(self.checker_said, 4, 8)),
            ("stderr", excerpt(report, 40) or excerpt(self.run.stderr, 4, 12)),
        ]
        return [(heading, lines) for heading, lines in parts if lines]

    def _talk(self) -> list[str]:
        lines = [
            b"%10s > %s" % (who.encode(), line) if who else line
            for who, line in self.conversation or []
        ]
        return excerpt(b"\n".join(lines), 12, 20) or ["(nothing was said)"]


def broken(role: Role, run: Run, data: bytes = b"") -> Trial:
    """Return the trial of a helper that failed."""
    assert run.fault
    return Trial(data, None, run, Verdict.FAIL, f"the {role.noun} broke: {run.fault[1]}")


def grade(trials: Sequence[Trial], settings: Settings, checker: Stage | None) -> Iterator[Trial]:
    """Give each trial its verdict, and yield it."""
    triples = [(t.data, t.run.stdout, t.expected) for t in trials if not t.run.fault]
    checks = check_all(checker, settings, triples) if checker else None
    tolerance = settings.margins if settings.tolerance is None else settings.tolerance
    rules = settings.compare, tolerance, settings.ignore_case
    for trial in trials:
        if fault := trial.run.fault:
            trial.verdict, trial.message = fault
        elif checks:
            trial.verdict, trial.message, trial.checker_said = next(checks)
        elif trial.expected is None:
            trial.message = "there is no answer to compare with"
        else:
            found = compare(trial.expected, trial.run.stdout, *rules)
            trial.verdict = Verdict.WA if found else Verdict.AC
            trial.message, trial.difference = found.message if found else "", found
        if trial.run.quiet_death:
            trial.message = "; ".join(filter(None, (trial.run.quiet_death, trial.message)))
        yield trial
