"""Runs a solution and an interactor against each other, and finds out which stopped first.

Neither sees the end of its input until the other's fate is known and it has had the time to finish
with what it was told. So whatever it does before that is no effect of the other's exit.
"""

import time
from collections.abc import Callable
from contextlib import ExitStack
from dataclasses import dataclass

from dsukit.base.verdicts import Verdict
from dsukit.process.relay import Relay, Transcript
from dsukit.process.runner import KEPT, Child, Limits, Run, Runner
from dsukit.process.spawner import Command

GLANCE = 0.004  # seconds between two looks at each program
SETTLED = 0.3  # seconds without CPU time or a word, after which a program is taken to be waiting
DEADLOCK = 0.5  # seconds for which both must be blocked on their input
RELAY_SECONDS = 0.0005  # the time that we may have added to each message
FLUSH = "is a flush missing, as in print(x, flush=True)?"


@dataclass
class Dialogue:
    solution: Run
    interactor: Run
    transcript: Transcript
    interactor_first: bool  # it ended while its input was still open


class Activity:
    """Tells how long ago a program last used the CPU, or anything was said."""

    def __init__(self, child: Child, transcript: Transcript) -> None:
        self.child, self.transcript = child, transcript
        self.state, self.since = (-1.0, 0), time.monotonic()
        self.idle_seconds = 0.0

    def look(self) -> None:
        state = self.child.usage.seconds, self.transcript.count
        if state != self.state:
            self.state, self.since = state, time.monotonic()
        self.idle_seconds = (time.monotonic() - self.since) / self.child.runner.crowding

    def is_blocked(self, seconds: float) -> bool:
        return self.idle_seconds > seconds and self.child.spawner.waits_for_input()


def converse(
    runner: Runner,
    solution: tuple[Command, Limits],
    interactor: tuple[Command, Limits],
    accepts: Callable[[Run], bool],
) -> Dialogue:
    transcript = Transcript()
    asks, replies = Relay("solution", transcript), Relay("interactor", transcript)
    with ExitStack() as stack:
        for relay in asks, replies:
            stack.callback(relay.thread.join, 1)
            stack.callback(relay.release)
        try:
            streams = asks.listeners_end, replies.speakers_end
            jury = stack.enter_context(Child(runner, runner.second_spawner, *interactor, *streams))
            streams = replies.listeners_end, asks.speakers_end
            player = stack.enter_context(Child(runner, runner.spawner, *solution, *streams))
        finally:
            asks.close_their_ends()
            replies.close_their_ends()
        _follow(player, jury, asks, replies)
        first = bool(jury.exit) and not asks.released.is_set()
        # A rejection for silence waits for the fate of the one who fell silent.
        if jury.exit and (not first or accepts(jury.result(replies.size))):
            replies.release()
            while not player.has_ended(GLANCE, asks.size):
                pass
        runs = player.result(asks.size), jury.result(replies.size)
    for run, relay in zip(runs, (asks, replies)):
        run.stdout = bytes(relay.said[: KEPT if run.exceeded else None])
    return Dialogue(*runs, transcript, first)


def _follow(player: Child, jury: Child, asks: Relay, replies: Relay) -> None:
    """Return once the interactor has ended, or the solution has failed before it."""
    transcript, began = asks.transcript, player.began
    playing, judging = Activity(player, transcript), Activity(jury, transcript)
    while not jury.has_ended(GLANCE, replies.size):
        player.began = began + jury.usage.seconds + transcript.count * RELAY_SECONDS
        if not player.exit:
            jury.began = time.monotonic()  # it may wait for as long as the solution runs
        over = player.has_ended(GLANCE, asks.size)
        playing.look()
        judging.look()
        if player.exceeded:
            verdict, cause = player.exceeded
            if (
                verdict is Verdict.TLE
                and min(playing.idle_seconds, judging.idle_seconds) > DEADLOCK
            ):
                player.exceeded = verdict, f"{cause}; {FLUSH}"
            return
        if not over:
            if playing.is_blocked(DEADLOCK) and judging.is_blocked(DEADLOCK):
                player.exceeded = Verdict.TLE, f"it and the interactor both wait for input; {FLUSH}"
                return
            # One that closes its output and goes on means the other to know.
            for relay, speaker in (asks, playing), (replies, judging):
                if relay.ended.is_set() and speaker.idle_seconds > SETTLED:
                    relay.release()
        elif not asks.released.is_set() and (
            judging.is_blocked(2 * GLANCE) or judging.idle_seconds > SETTLED
        ):
            if player.result(asks.size).fault:
                return
            asks.release()
