"""Asks a checker whether outputs are right, under the testlib, Kattis or oj protocol."""

import os
import re
from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from dsukit.base.verdicts import Verdict
from dsukit.problems.settings import Settings
from dsukit.process.runner import KEPT, Run
from dsukit.process.scratch import scratch_folder
from dsukit.process.tracebacks import CRASH
from dsukit.running.stage import Request, Role, Stage

MEANING = {
    # 4 is for text left over, 7 for points and 8 for an output that ends early.
    "testlib": {0: Verdict.AC} | dict.fromkeys((1, 2, 4, 7, 8), Verdict.WA),
    "kattis": {42: Verdict.AC, 43: Verdict.WA},
}
# testlib's exit code for "partially correct" is the score itself, which may be 0 or 3.
SCORE = re.compile(rb"(?m)^(?:partially correct(?: \(-?\d+\))?|points [-+.\d]+)")
NONSENSE = b"-987654321\n"


class Ruling(NamedTuple):
    verdict: Verdict
    reason: str
    said: bytes = b""


def check_all(
    stage: Stage, settings: Settings, triples: Sequence[tuple[bytes, bytes, bytes | None]]
) -> Iterator[Ruling]:
    """Rule on each (input, output, answer).

    A missing answer is given as an empty file, and a ruling that rests on that file is RAN.
    """

    def accepts(data: bytes, output: bytes, answer: bytes) -> bool:
        [ruling] = _ask(stage, settings, [(data, output, answer)])
        return ruling.verdict is Verdict.AC

    @cache
    def only_compares() -> bool:
        """Does it take nonsense when the answer is empty, and only then? zip() does that."""
        data, output, _ = max(triples, key=lambda triple: len(triple[1].strip()))
        return accepts(data, NONSENSE, b"") and not accepts(data, NONSENSE, output)

    def needs_an_answer(data: bytes, output: bytes, verdict: Verdict) -> bool:
        if verdict is not Verdict.AC:  # is it right as its own answer?
            return accepts(data, output, output)
        if output.strip():
            return only_compares()
        # A blank output equals the empty file. It must stand whatever the answer, and nonsense not.
        return not accepts(data, output, NONSENSE) or accepts(data, NONSENSE, NONSENSE)

    filled = [(data, output, answer or b"") for data, output, answer in triples]
    for (data, output, answer), ruling in zip(triples, _ask(stage, settings, filled)):
        if answer is None and needs_an_answer(data, output, ruling.verdict):
            ruling = Ruling(Verdict.RAN, "there is no answer, and the checker needs one")
        yield ruling


def _ask(
    stage: Stage, settings: Settings, triples: Sequence[tuple[bytes, bytes, bytes]]
) -> Iterator[Ruling]:
    protocol = settings.checker_protocol
    with scratch_folder(sum(len(text) for triple in triples for text in triple)) as scratch:
        stems = [os.path.join(scratch, str(i)) for i in range(len(triples))]
        requests = [_prepare(stem, settings, *triple) for stem, triple in zip(stems, triples)]
        for stem, run in zip(stems, stage.run_all(requests)):
            said = run.stderr or run.stdout[:KEPT]
            if protocol == "kattis":
                said = feedback(stem, run) + run.stderr or said
            yield Ruling(*meaning_of(run, protocol, Role.CHECKER), said)


def feedback(folder: str, run: Run) -> bytes:
    """Return what a Kattis validator left for the judge. One that wants more passes is flawed."""
    if os.path.exists(os.path.join(folder, "nextpass.in")):
        run.flaw = "it wrote nextpass.in, and a problem with several passes is not supported"
    try:
        with open(os.path.join(folder, "judgemessage.txt"), "rb") as file:
            return file.read(KEPT)
    except OSError:
        return b""


def _prepare(stem: str, settings: Settings, data: bytes, output: bytes, answer: bytes) -> Request:
    def stored(suffix: str, content: bytes) -> str:
        with open(stem + suffix, "wb", 8192) as file:
            file.write(content)
        return stem + suffix

    if settings.checker_protocol != "kattis":
        return Request(b"", (stored(".in", data), stored(".out", output), stored(".ans", answer)))
    os.mkdir(stem)
    files = stored(".in", data), stored(".ans", answer), stem + os.sep
    return Request(output, (*files, *settings.checker_args))


def meaning_of(run: Run, protocol: str, role: Role) -> tuple[Verdict, str]:
    """Return the verdict that a program gave by ending as it did, and the reason."""
    if cause := run.exceeded[1] if run.exceeded else run.flaw:
        return Verdict.FAIL, f"the {role} broke: {cause}"
    hint = "; try --checker-protocol kattis" * (protocol != "kattis" and run.code in (42, 43))
    if protocol == "oj":
        verdict = Verdict.WA if run.code else Verdict.AC
    elif run.code == 1 and CRASH.search(run.stderr):
        return Verdict.FAIL, f"the {role} broke: it died of an exception"
    elif protocol == "testlib" and run.code >= 0 and (score := _score(run)):
        return Verdict.WA, f"the {role} gives a score, not an acceptance: {score}"
    elif run.code in MEANING[protocol]:
        verdict = MEANING[protocol][run.code]
    else:
        return (
            Verdict.FAIL,
            f"the {role} broke: exit code {run.code} is no {protocol} verdict{hint}",
        )
    return verdict, "" if verdict is Verdict.AC else f"the {role} rejects the output{hint}"


def _score(run: Run) -> str:
    found = SCORE.search(run.stderr) or SCORE.search(run.stdout[:KEPT])
    return found[0].decode() if found else ""
