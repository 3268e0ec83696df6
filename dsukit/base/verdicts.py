"""The verdicts that the judge can give a case, and the exit codes that go with them."""

from enum import StrEnum

EXIT_PASSED = 0
EXIT_SOLUTION_FAILED = 1
EXIT_CANNOT_JUDGE = 2  # The call was wrong, a file was bad, or a helper program broke.


class Verdict(StrEnum):
    """The outcome of running one solution on one case."""

    AC = "AC"  # Accepted.
    WA = "WA"  # Wrong answer.
    RE = "RE"  # Run-time error.
    TLE = "TLE"  # Time limit exceeded.
    MLE = "MLE"  # Memory limit exceeded.
    OLE = "OLE"  # Output limit exceeded.
    FAIL = "FAIL"  # The checker, generator or brute force broke, or the checker rejects nothing.
    RAN = "RAN"  # The script ran cleanly, but the case has no answer, or the checker gave a score.

    @property
    def is_failure(self) -> bool:
        """Whether anything went wrong, in the solution or in a helper program."""
        return self not in (Verdict.AC, Verdict.RAN)

    @property
    def exit_code(self) -> int:
        """The exit code of a command that ends with this verdict. A graver one has a higher one."""
        if self is Verdict.FAIL:
            return EXIT_CANNOT_JUDGE
        if self.is_failure:
            return EXIT_SOLUTION_FAILED
        return EXIT_PASSED
