"""The limits that a program is held to."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Limits:
    """What one run of a program may use."""

    seconds: float  # CPU time, over the program and all that it starts
    memory_mb: float
    output_mb: float  # for each of stdout, stderr and the output file
    stack_mb: float = 0  # The system enforces this one. 0 leaves the stack as it is.
    slack: float = 1  # A program is stopped only at this many times a limit.
    output_is_total: bool = False  # If so, `output_mb` is for the output and stderr together.

    def counted_output(self, output_bytes: int, stderr_bytes: int) -> int:
        """Return the number of bytes that is held against the output limit."""
        if self.output_is_total:
            return output_bytes + stderr_bytes
        return max(output_bytes, stderr_bytes)

    def times(self, factor: float) -> "Limits":
        """Return limits with the time, memory and output scaled, the same stack and no slack."""
        return Limits(
            seconds=self.seconds * factor,
            memory_mb=self.memory_mb * factor,
            output_mb=self.output_mb * factor,
            stack_mb=self.stack_mb,
            output_is_total=self.output_is_total,
        )
