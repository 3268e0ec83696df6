"""Looks over random cases as a whole, for signs that passing them proves little.

The signs are a generator that repeats itself, an answer that is always the same, and a brute
force that prints nothing.
"""

import time
from contextlib import closing
from dataclasses import dataclass, field

from dsukit.base.verdicts import Verdict
from dsukit.judging.grading import Trial, stand_in_run
from dsukit.judging.pipeline import Pipeline
from dsukit.judging.targets import Target
from dsukit.problems.cases import Case
from dsukit.process.runner import Runner
from dsukit.running.stage import Role

SAMPLED_INPUTS = 1000  # only the first this many inputs are looked at for repeats
FEWEST_INPUTS = 3  # equal inputs in fewer cases may be chance
FEWEST_ANSWERS = 10  # equal answers in fewer cases may be chance
SUSPECT_REPEATS = 20  # it is suspect if the average input comes up this often
SHOWN_ANSWER_BYTES = 40

# A brute force that has printed nothing gets more cases, a batch at a time, until it has had
# SILENT_CASES in all or SILENT_SECONDS have passed.
SILENT_BATCH = 10
SILENT_CASES = 200
SILENT_SECONDS = 3


@dataclass
class Survey:
    """A summary of the random cases that were added to it."""

    case_count: int = 0
    input_hashes: set[int] = field(default_factory=set)
    answers: set[bytes] = field(default_factory=set)  # the first two different ones, stripped
    first_case: Case | None = None

    def add(self, case: Case) -> None:
        """Count a case in."""
        if self.first_case is None:
            self.first_case = case
        self.case_count += 1
        if self.case_count <= SAMPLED_INPUTS:
            self.input_hashes.add(hash(case.data))
        if case.expected is not None and len(self.answers) < 2:
            self.answers.add(case.expected.strip())

    def warning(self) -> str | None:
        """Return a warning if the inputs hardly vary, or the answers not at all. Else None."""
        sampled = min(self.case_count, SAMPLED_INPUTS)
        different = len(self.input_hashes)
        inputs_repeat = different == 1 or different * SUSPECT_REPEATS <= sampled
        if sampled >= FEWEST_INPUTS and inputs_repeat:
            what = "the same input" if different == 1 else f"only {different} different inputs"
            return (
                f"the generator printed {what} for {sampled} seeds; does it use its seed?"
                " By default, the seed is its first argument."
            )

        if self.case_count >= FEWEST_ANSWERS and len(self.answers) == 1:
            [answer] = self.answers
            shown = answer[:SHOWN_ANSWER_BYTES].decode(errors="replace")
            return (
                f"all {self.case_count} random cases have the same expected output, '{shown}'."
                " They test little, so make the generator vary more."
            )
        return None

    def fail_if_all_empty(self, target: Target, next_seed: int) -> Trial | None:
        """Return a FAIL if the brute force never prints anything, and else None.

        A solution that prints nothing would pass all such cases. But an empty answer may be
        right, so further cases are tried first, from `next_seed` on. If a helper breaks on one of
        those, its FAIL is returned.
        """
        if self.first_case is None or self.answers != {b""}:
            return None

        tried = self.case_count
        deadline = time.monotonic() + SILENT_SECONDS
        with (
            closing(Runner()) as runner,
            closing(Pipeline(runner, target, warm=set(Role))) as pipeline,
        ):
            while _may_try_more(tried, deadline):
                for case_or_failure in pipeline.make(range(next_seed, next_seed + SILENT_BATCH)):
                    if not isinstance(case_or_failure, Case):
                        return case_or_failure
                    answer = case_or_failure.expected or b""
                    if answer.strip():
                        return None
                tried += SILENT_BATCH
                next_seed += SILENT_BATCH

        cause = f"the brute force printed nothing on all of {tried} random cases"
        hint = (
            "with a checker, you need no brute force"
            if Role.CHECKER in target.programs
            else "does it use stdout?"
        )
        return Trial(self.first_case.data, None, stand_in_run(), Verdict.FAIL, f"{cause}; {hint}")


def _may_try_more(tried: int, deadline: float) -> bool:
    """Return whether a brute force that was silent on `tried` cases gets another batch."""
    if tried < FEWEST_ANSWERS:  # too few to judge by, however long they took
        return True
    return tried < SILENT_CASES and time.monotonic() < deadline
