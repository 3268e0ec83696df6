"""Runs a solution and an interactor against each other, and finds out which stopped first.

When one of the two ends, the other often fails because its input has ended, and that failure must
not decide the verdict. So neither sees the end of its input until we know how the other has fared,
and until it has had the time to finish with what it was told. Whatever it does before that is no
effect of the other's exit.
"""

import time
from collections.abc import Callable
from contextlib import ExitStack, closing
from dataclasses import dataclass

from dsukit.base.verdicts import Verdict
from dsukit.process.limits import Limits
from dsukit.process.relay import Relay, Transcript
from dsukit.process.result import KEPT_BYTES, Fault, Run
from dsukit.process.runner import Child, Runner
from dsukit.process.spawner import Command

POLL_SECONDS = 0.004  # between two checks of each program
SETTLED_SECONDS = 0.3  # A program that has been idle this long is taken to be waiting.
DEADLOCK_SECONDS = 0.5  # Two programs that have been idle this long may wait for each other.
RELAY_SECONDS = 0.0005  # the delay that our relay may have added to each message
FLUSH_HINT = "is a flush missing, as in print(x, flush=True)?"


@dataclass
class Dialogue:
    """The result of running a solution against an interactor."""

    solution: Run
    interactor: Run
    transcript: Transcript
    interactor_first: bool  # The interactor ended while its input was still open.


class Party:
    """One of the two running programs, with the relay that carries its output to the other."""

    def __init__(self, child: Child, relay: Relay) -> None:
        self.child = child
        self.relay = relay
        # A program is idle while it uses no CPU time, and neither program writes anything.
        self.idle_seconds = 0.0
        self._last_active = time.monotonic()
        self._seen_cpu_seconds: float | None = None
        self._seen_message_count = 0

    @property
    def has_ended(self) -> bool:
        return self.child.exit is not None

    def poll(self) -> None:
        """Wait a moment for the program to end, and kill it if it has passed a limit."""
        self.child.poll(POLL_SECONDS, written=len(self.relay.output))

    def result(self) -> Run:
        """Stop the program and return its run, without the stdout."""
        return self.child.result(written=len(self.relay.output))

    def update_idle_seconds(self) -> None:
        """Bring `idle_seconds` up to date with the latest poll()."""
        cpu_seconds = self.child.peak_usage.seconds
        message_count = self.relay.transcript.message_count
        if cpu_seconds != self._seen_cpu_seconds or message_count != self._seen_message_count:
            self._seen_cpu_seconds = cpu_seconds
            self._seen_message_count = message_count
            self._last_active = time.monotonic()
        self.idle_seconds = (time.monotonic() - self._last_active) / self.child.runner.slowdown

    def is_blocked_on_input(self, seconds: float) -> bool:
        """Has the program been idle for this long, and is it known to wait for input?"""
        return self.idle_seconds > seconds and self.child.spawner.waits_for_input()


def run_dialogue(
    runner: Runner,
    solution: tuple[Command, Limits],
    interactor: tuple[Command, Limits],
    accepts: Callable[[Run], bool],
) -> Dialogue:
    """Run two programs, each with its command and limits, so that each reads what the other prints.

    `accepts` takes the run of an interactor that has ended, and says whether it accepted the
    solution.
    """
    solution_command, solution_limits = solution
    interactor_command, interactor_limits = interactor
    transcript = Transcript()
    queries = Relay("solution", transcript)
    replies = Relay("interactor", transcript)

    with closing(queries), closing(replies), ExitStack() as children:
        try:
            interactor_child = Child(
                runner,
                runner.second_spawner,
                interactor_command,
                interactor_limits,
                stdin=queries.listener_stdin,
                stdout=replies.speaker_stdout,
            )
            children.enter_context(interactor_child)
            solution_child = Child(
                runner,
                runner.spawner,
                solution_command,
                solution_limits,
                stdin=replies.listener_stdin,
                stdout=queries.speaker_stdout,
            )
            children.enter_context(solution_child)
        finally:
            queries.close_programs_ends()
            replies.close_programs_ends()
        dialogue = _supervise(
            Party(solution_child, queries), Party(interactor_child, replies), accepts
        )

    # Only now that the relays are closed do they hold all that was written.
    dialogue.solution.stdout = _kept_output(queries, dialogue.solution)
    dialogue.interactor.stdout = _kept_output(replies, dialogue.interactor)
    return dialogue


def _supervise(solution: Party, interactor: Party, accepts: Callable[[Run], bool]) -> Dialogue:
    """Follow two running programs to their end. Return the dialogue, without their stdout."""
    _wait_for_interactor(solution, interactor)

    interactor_first = False
    if interactor.has_ended:
        interactor_first = not solution.relay.end_of_input_allowed.is_set()
        # A rejection decides the case only if the interactor's input was still open. Otherwise
        # it may be a complaint that the solution fell silent, and we must learn why it did.
        is_decided = interactor_first and not accepts(interactor.result())
        if not is_decided:
            interactor.relay.allow_end_of_input()
            while not solution.has_ended:
                solution.poll()

    return Dialogue(
        solution=solution.result(),
        interactor=interactor.result(),
        transcript=solution.relay.transcript,
        interactor_first=interactor_first,
    )


def _wait_for_interactor(solution: Party, interactor: Party) -> None:
    """Return once the interactor has ended, or the solution has failed before it."""
    solution_started = solution.child.clock_start
    while True:
        interactor.poll()
        if interactor.has_ended:
            return
        _excuse_waiting(solution, interactor, solution_started)
        solution.poll()
        solution.update_idle_seconds()
        interactor.update_idle_seconds()

        if solution.child.exceeded:
            both_idle_seconds = min(solution.idle_seconds, interactor.idle_seconds)
            solution.child.exceeded = _with_flush_hint(solution.child.exceeded, both_idle_seconds)
            return
        if solution.has_ended:
            input_is_open = not solution.relay.end_of_input_allowed.is_set()
            if input_is_open and _has_caught_up(interactor):
                if solution.result().fault:
                    return
                solution.relay.allow_end_of_input()
        elif _are_deadlocked(solution, interactor):
            message = f"it and the interactor both wait for input; {FLUSH_HINT}"
            solution.child.exceeded = Fault(Verdict.TLE, message)
            return
        else:
            # A program that closes its output and goes on running wants the other to know.
            for party in (solution, interactor):
                if party.relay.output_ended.is_set() and party.idle_seconds > SETTLED_SECONDS:
                    party.relay.allow_end_of_input()


def _excuse_waiting(solution: Party, interactor: Party, solution_started: float) -> None:
    """Move the start of each program's wall clock, so that it is not charged for the other."""
    interactor_seconds = interactor.child.peak_usage.seconds
    relay_seconds = solution.relay.transcript.message_count * RELAY_SECONDS
    solution.child.clock_start = solution_started + interactor_seconds + relay_seconds
    if not solution.has_ended:  # The interactor may wait for as long as the solution runs.
        interactor.child.clock_start = time.monotonic()


def _has_caught_up(interactor: Party) -> bool:
    """Has the interactor finished with all that it was told?

    Where the platform cannot tell us that it waits for input, a longer idle time has to do.
    """
    if interactor.is_blocked_on_input(2 * POLL_SECONDS):
        return True
    return interactor.idle_seconds > SETTLED_SECONDS


def _are_deadlocked(solution: Party, interactor: Party) -> bool:
    """Is each program known to wait for input from the other?"""
    return all(party.is_blocked_on_input(DEADLOCK_SECONDS) for party in (solution, interactor))


def _with_flush_hint(fault: Fault, both_idle_seconds: float) -> Fault:
    """Return the fault, with a hint added if it is a timeout that looks like a deadlock."""
    if fault.verdict is Verdict.TLE and both_idle_seconds > DEADLOCK_SECONDS:
        return Fault(Verdict.TLE, f"{fault.message}; {FLUSH_HINT}")
    return fault


def _kept_output(relay: Relay, run: Run) -> bytes:
    """Return all that a program wrote, or only the start of it if its run has passed a limit."""
    if run.exceeded:
        return bytes(relay.output[:KEPT_BYTES])
    return bytes(relay.output)
