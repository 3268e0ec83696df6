"""The result of running a program once, and what it says about the program."""

import re
import signal
from dataclasses import dataclass
from typing import NamedTuple

from dsukit.base.verdicts import Verdict

KEPT_BYTES = (
    8192  # bytes kept from each end of stderr, and from the start of output that was cut off
)

ENDS_IN_MEMORY_ERROR = re.compile(rb"(?m)^MemoryError\b.*\s*\Z")

# Windows has no signals. A program that crashes there exits with an error status of the system's.
WINDOWS_FIRST_ERROR_STATUS = 0xC0000000
WINDOWS_STACK_OVERFLOW = 0xC00000FD


class Fault(NamedTuple):
    """Why a run fails, whatever its output is."""

    verdict: Verdict
    message: str


@dataclass(slots=True)
class Run:
    """What a program did in one run."""

    code: int  # the exit code, or minus the number of the signal that killed it
    stdout: bytes
    stderr: bytes
    seconds: float  # CPU time
    memory_mb: float  # the peak; 0 in a warm worker, which cannot measure a single run
    # The limit that the program passed, if any.
    exceeded: Fault | None = None
    # A generator's random draws as (value, bound) pairs, if they were recorded.
    draws: list[tuple[int, int]] | None = None
    # Describes an error that left the exit code at 0, such as an exception in a thread.
    survived_error: str = ""
    # Says why the run of a helper (a generator or a checker, say) does not count, whatever its
    # exit code is.
    helper_error: str = ""
    # The content of the problem's output file, if the program wrote one.
    file: bytes | None = None
    # The message for a program that had to write an output file, and did not.
    missing_output: str = ""
    # The likely cause of a crash, ready to be appended to "exit code N".
    hint: str = ""
    # What the program wrote when it was asked for its stacks, at a TLE. It is no part of `stderr`.
    stack_dump: bytes = b""

    @property
    def fault(self) -> Fault | None:
        """What went wrong in the run, or None if only its output remains to be judged."""
        if self.exceeded:
            return self.exceeded
        if self.helper_error:
            return Fault(Verdict.RE, self.helper_error)
        if self.code != 0:
            return self._explain_exit_code()
        if self.missing_output:
            return Fault(Verdict.WA, self.missing_output)
        return None

    def _explain_exit_code(self) -> Fault:
        """Return the fault of a run whose exit code is not 0."""
        if ENDS_IN_MEMORY_ERROR.search(self.stderr):
            return Fault(Verdict.MLE, "the system refused the memory that it asked for")
        signal_number = -self.code
        if signal_number in signal.valid_signals():
            description = signal.strsignal(signal_number)
            return Fault(Verdict.RE, f"killed by signal {signal_number} ({description})")
        if self.code == WINDOWS_STACK_OVERFLOW:
            return Fault(Verdict.RE, f"exit code {self.code:#x} (the stack overflowed)")
        if self.code >= WINDOWS_FIRST_ERROR_STATUS:
            return Fault(Verdict.RE, f"exit code {self.code:#x}")
        return Fault(Verdict.RE, f"exit code {self.code}{self.hint}")
