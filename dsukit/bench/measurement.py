"""The record of how one program did on one input."""

from dataclasses import dataclass, field
from enum import StrEnum
from statistics import median

from dsukit.base.verdicts import Verdict
from dsukit.judging.grading import Evidence
from dsukit.process.spawner import Usage


class ReferenceKind(StrEnum):
    """The means by which an output can be checked."""

    ANSWER = "answer"  # The case's own answer.
    DIGEST = "digest"  # The stored digest of the answer.
    CHECKER = "checker"  # The problem's checker alone, with no answer.
    TWIN = "twin"  # The output of another script in solutions/ for the same problem.
    RIVAL = "rival"  # For a solution, the output of a program that is timed beside it.
    SOLUTION = "solution"  # For a rival, the output of the solution.


@dataclass(frozen=True)
class Reference:
    """What an output was checked against."""

    kind: ReferenceKind
    name: str = ""  # The name of the twin or the rival.

    def __str__(self) -> str:
        return f"{self.kind} {self.name}" if self.name else str(self.kind)


@dataclass
class Measurement:
    """The runs of one program on one input, and the verdict on them."""

    solution: str  # The name of the program, which may be a rival.
    case: str  # The name of the input.
    rival_of: str | None  # For a rival, the name of the solution that it is compared with.
    scale: float  # The size of the input, where 1 is full size.
    time_limit: float  # In seconds. Above full size, it has been multiplied by the scale.
    verdict: Verdict = Verdict.RAN
    message: str = ""
    # The traceback of the program or of the checker, if one of them crashed.
    evidence: Evidence = field(default_factory=list)
    checked_by: Reference | None = None
    # False if the program crashed or was stopped, so that its time means nothing.
    finished: bool = True
    # The time of floor.py on this input, or None if the input is not only numbers and letters.
    floor_seconds: float | None = None
    # The time and memory of each run.
    usages: list[Usage] = field(default_factory=list)
    # For a rival, the median over the rounds of the solution's time divided by the rival's.
    ratio: float | None = None

    @property
    def is_rival(self) -> bool:
        return self.rival_of is not None

    @property
    def seconds(self) -> float:
        """The median CPU time of the runs."""
        return median(usage.seconds for usage in self.usages)

    @property
    def memory_mb(self) -> float:
        """The highest peak memory of any run."""
        return max(usage.memory_mb for usage in self.usages)

    @property
    def limit_share(self) -> float:
        """The time as a fraction of the time limit."""
        return self.seconds / self.time_limit

    @property
    def floor_multiple(self) -> float | None:
        """The time as a multiple of the floor's, or None if the floor has no time above zero."""
        if not self.floor_seconds:
            return None
        return self.seconds / self.floor_seconds
