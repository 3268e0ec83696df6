"""Reads the verdict of a checker or an interactor under the testlib, Kattis or oj protocol."""

import os
import re
from typing import NamedTuple

from dsukit.base.inert import clip_text
from dsukit.base.verdicts import Verdict
from dsukit.process.runner import KEPT_BYTES, Run
from dsukit.process.tracebacks import PYTHON_CRASH
from dsukit.running.stage import Role

# Under the oj protocol, 0 is AC and every other exit code is WA.
VERDICT_BY_EXIT_CODE = {
    "testlib": {
        0: Verdict.AC,
        1: Verdict.WA,
        2: Verdict.WA,  # the output's format is wrong
        4: Verdict.WA,  # text is left over at its end
        8: Verdict.WA,  # it ends early
    },
    "kattis": {42: Verdict.AC, 43: Verdict.WA},
}
PROTOCOL_SUMMARY = (
    "It must give its verdict by its exit code, under a --checker-protocol:"
    " testlib (0 accepts, 1 rejects), oj (0 accepts, any other rejects)"
    " or kattis (42 accepts, 43 rejects)"
)

# testlib's exit code for "partially correct" is the score itself, which may be 0 or 3. So that is
# recognized by the message.
PARTIALLY_CORRECT = re.compile(rb"(?m)^partially correct(?: \(-?\d+\))?")
POINTS = re.compile(rb"(?m)^points (?:[-+.\d]+|points_info=\S+)")
POINTS_EXIT_CODE = 7
OK = re.compile(rb"(?m)^ok\b")
FULL_MULTIPLIER = re.compile(rb"1(\.0*)?")


class Decision(NamedTuple):
    """A verdict, and the reason for it. An AC has no reason."""

    verdict: Verdict
    reason: str = ""
    score: str = ""  # what was given in place of a verdict, which is then RAN


def read_decision(run: Run, protocol: str, role: Role, feedback_folder: str) -> Decision:
    """Return what a checker or an interactor decided, going by how its run ended.

    The verdict is FAIL if the program itself broke. `role` names the program in the reason.
    Only the Kattis protocol has a feedback folder.
    """
    if run.exceeded:
        _, cause = run.exceeded
        return Decision(Verdict.FAIL, f"the {role} broke: {cause}")
    if run.helper_error:
        return Decision(Verdict.FAIL, f"the {role} broke: {run.helper_error}")
    # Python exits with 1 after an exception, which must not pass for testlib's WA.
    if protocol != "oj" and run.code == 1 and PYTHON_CRASH.search(run.stderr):
        return Decision(Verdict.FAIL, f"the {role} broke: it died of an exception")

    decision = _decision_by_exit_code(run.code, protocol, role)
    was_killed = run.code < 0
    score = ""
    if protocol == "testlib" and not was_killed:
        score = _testlib_score(run)
    elif protocol == "kattis" and decision.verdict is Verdict.AC:
        score = _kattis_score(feedback_folder)
    if score:
        return Decision(Verdict.RAN, f"the {role} gives a score, not an acceptance: {score}", score)
    return decision


def _testlib_score(run: Run) -> str:
    """Return the score in a testlib program's message, or "" if it gave a verdict."""
    message = run.stderr + b"\n" + run.stdout[:KEPT_BYTES]
    if partial := PARTIALLY_CORRECT.search(message):
        return clip_text(partial[0])
    points = POINTS.search(message)
    if run.code == POINTS_EXIT_CODE:
        return clip_text(points[0]) if points else f"points (exit code {POINTS_EXIT_CODE})"
    # Beside an "ok" or a rejection, a line about points is only a remark.
    if points and run.code == 0 and not OK.search(message):
        return clip_text(points[0])
    return ""


def _kattis_score(folder: str) -> str:
    """Return the score that a Kattis validator left with its acceptance, or "" for full marks."""
    if score := _read_feedback(folder, "score.txt").strip():
        return f"points {clip_text(score)}"
    multiplier = _read_feedback(folder, "score_multiplier.txt").strip()
    if multiplier and not FULL_MULTIPLIER.fullmatch(multiplier):
        return f"{clip_text(multiplier)} of the full points"
    return ""


def _decision_by_exit_code(code: int, protocol: str, role: Role) -> Decision:
    """Return what an exit code means under a protocol. A code that it does not have is a FAIL."""
    verdict: Verdict | None
    if protocol == "oj":
        verdict = Verdict.AC if code == 0 else Verdict.WA
    else:
        verdict = VERDICT_BY_EXIT_CODE[protocol].get(code)
    if verdict is Verdict.AC:
        return Decision(Verdict.AC)

    hint = ""
    if protocol != "kattis" and code in VERDICT_BY_EXIT_CODE["kattis"]:
        hint = "; try --checker-protocol kattis"
    if verdict is Verdict.WA:
        return Decision(Verdict.WA, f"the {role} rejects the output{hint}")
    cause = f"exit code {code} is not a verdict in the {protocol} protocol{hint}"
    return Decision(Verdict.FAIL, f"the {role} broke: {cause}")


def collect_feedback(folder: str, run: Run) -> bytes:
    """Return the message that a Kattis validator left in its feedback folder, if it left one.

    If it asked there for another pass, give its run a `helper_error`. So call this before
    `read_decision`.
    """
    if os.path.exists(os.path.join(folder, "nextpass.in")):
        run.helper_error = (
            "it wrote nextpass.in, and a problem with several passes is not supported"
        )
    return _read_feedback(folder, "judgemessage.txt")


def _read_feedback(folder: str, name: str) -> bytes:
    """Return the start of a file in a feedback folder, or nothing if there is no such file."""
    try:
        with open(os.path.join(folder, name), "rb") as file:
            return file.read(KEPT_BYTES)
    except OSError:
        return b""
