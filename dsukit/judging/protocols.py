"""Reads the verdict of a checker or an interactor under the testlib, Kattis or oj protocol."""

import os
import re
from typing import NamedTuple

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
        7: Verdict.WA,  # it gets points
        8: Verdict.WA,  # it ends early
    },
    "kattis": {42: Verdict.AC, 43: Verdict.WA},
}
# testlib's exit code for "partially correct" is the score itself, which may be 0 or 3. So a score
# is recognized by the message.
SCORE = re.compile(rb"(?m)^(?:partially correct(?: \(-?\d+\))?|points [-+.\d]+)")


class Decision(NamedTuple):
    """A verdict, and the reason for it. An AC has no reason."""

    verdict: Verdict
    reason: str = ""


def read_decision(run: Run, protocol: str, role: Role) -> Decision:
    """Return what a checker or an interactor decided, going by how its run ended.

    The verdict is FAIL if the program itself broke. `role` names the program in the reason.
    """
    if run.exceeded:
        _, cause = run.exceeded
        return Decision(Verdict.FAIL, f"the {role} broke: {cause}")
    if run.helper_error:
        return Decision(Verdict.FAIL, f"the {role} broke: {run.helper_error}")
    # Python exits with 1 after an exception, which must not pass for testlib's WA.
    if protocol != "oj" and run.code == 1 and PYTHON_CRASH.search(run.stderr):
        return Decision(Verdict.FAIL, f"the {role} broke: it died of an exception")

    was_killed = run.code < 0
    if protocol == "testlib" and not was_killed:
        score = SCORE.search(run.stderr) or SCORE.search(run.stdout[:KEPT_BYTES])
        if score:
            reason = f"the {role} gives a score, not an acceptance: {score[0].decode()}"
            return Decision(Verdict.WA, reason)
    return _decision_by_exit_code(run.code, protocol, role)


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
    cause = f"exit code {code} is no {protocol} verdict{hint}"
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
    try:
        with open(os.path.join(folder, "judgemessage.txt"), "rb") as file:
            return file.read(KEPT_BYTES)
    except OSError:
        return b""
