"""Finds out whether a checker or an interactor can say no, by showing it wrong outputs.

A checker that was written for another judge may print its verdict and always exit with 0, which
would make everything AC. A sound one usually rejects the first wrong output, and that ends the
probe. A lenient one may accept several, so the probe goes on to other outputs and other cases.
"""

import re
from collections.abc import Callable, Iterable, Iterator
from enum import Enum, auto
from typing import NamedTuple

from dsukit.base.inert import clip_text
from dsukit.base.verdicts import Verdict
from dsukit.judging.checkers import MADE_UP_ANSWER, RUBBISH_NUMBER, Question, Trust, run_checker
from dsukit.problems.settings import Settings
from dsukit.process.tracebacks import PYTHON_CRASH
from dsukit.running.stage import Stage

MOST_CRASHES = 6  # after this many, more wrong outputs would show nothing new
CASES_FOR_MALFORMED_OUTPUTS = 2

RUBBISH_WORD = b"rubbish"
NUMBER = re.compile(rb"(?<!\S)[-+]?[0-9.]+(?!\S)")
WORD = re.compile(rb"(?<!\S)(?![-+]?[0-9.]+(?!\S))\S+")
DIGIT = re.compile(rb"[0-9]")
OPPOSITES = {b"YES": b"NO", b"NO": b"YES", b"Yes": b"No", b"No": b"Yes"}

FAILED_ASSERT = re.compile(rb"(?m)^AssertionError\b")
# The first word from a checker that rejects in print: a score of zero, or a verdict.
PRINTED_NO = re.compile(rb"(?i)0(\.0*)?|(wa|wrong|incorrect|false)\W*")


class Sample(NamedTuple):
    """A case to try wrong outputs on."""

    data: bytes
    answer: bytes
    settings: Settings  # a package may give each case its own


class Reaction(Enum):
    """What a helper did with an output."""

    ACCEPTED = auto()
    REJECTED = auto()
    CRASHED = auto()
    HUNG = auto()


class Reply(NamedTuple):
    """A helper's reaction to one output, and what it said."""

    reaction: Reaction
    first_words: tuple[bytes, ...] = ()  # of its stdout and of its stderr, if it printed there
    failure: str = ""  # the reason, if the verdict would be FAIL


class Attempt(NamedTuple):
    """A wrong output for a sample."""

    sample: Sample
    output: bytes
    is_well_formed: bool  # whether it has the form of the answer


class Findings(NamedTuple):
    """What a probe has shown."""

    trust: Trust
    failure: str = ""  # how the helper broke, if that was its only way to say no


# Shows a helper an output for a sample.
Ask = Callable[[Sample, bytes], Reply]


def probe(ask: Ask, samples: Iterable[Sample]) -> Findings:
    """Show a helper wrong outputs until it rejects one. Samples are taken only as they are needed.

    A crash is a way to say no as well, as it gives no AC. But a checker that prints its verdict
    may crash on a malformed output too, or even reject one. So unless it has rejected a well-formed
    output, it must not tell the right from the wrong ones in print.
    """
    accepted: list[tuple[Attempt, Reply]] = []
    refused: list[tuple[Attempt, Reply]] = []
    for attempt in _attempts(samples):
        reply = ask(attempt.sample, attempt.output)
        if reply.reaction is Reaction.ACCEPTED:
            if word := next(filter(PRINTED_NO.fullmatch, reply.first_words), None):
                return _verdict_in_print(word)
            accepted.append((attempt, reply))
            continue
        refused.append((attempt, reply))
        if reply.reaction is not Reaction.CRASHED or len(refused) == MOST_CRASHES:
            break

    if not refused:
        cause = f"accepted all {len(accepted)} wrong outputs that it was shown"
        return Findings(Trust(objection=cause))

    attempt, reply = refused[-1]
    is_convincing = reply.reaction is Reaction.REJECTED and attempt.is_well_formed
    if not is_convincing and (word := _word_for_wrong_outputs(ask, accepted)):
        return _verdict_in_print(word)

    # Was it the answer that spoke against the output? Without one, the helper may pass anything.
    telling = attempt if is_convincing else refused[0][0]
    needs_answer = False
    if telling.sample.answer and reply.reaction is not Reaction.HUNG:
        without_answer = ask(telling.sample._replace(answer=b""), telling.output)
        needs_answer = without_answer.reaction is Reaction.ACCEPTED
    return Findings(Trust(needs_answer=needs_answer), reply.failure)


def _verdict_in_print(word: bytes) -> Findings:
    cause = f"printed '{clip_text(word)}' for a wrong output, but its exit code accepted it"
    return Findings(Trust(objection=cause))


def _word_for_wrong_outputs(ask: Ask, accepted: list[tuple[Attempt, Reply]]) -> bytes | None:
    """Return a word that the helper printed for a wrong output and not for the answer, if any."""
    for attempt, reply in accepted:
        if not reply.first_words:
            continue
        for_answer = ask(attempt.sample, attempt.sample.answer)
        if for_answer.reaction is Reaction.ACCEPTED:
            for word in reply.first_words:
                if word not in for_answer.first_words:
                    return word
    return None


def _attempts(samples: Iterable[Sample]) -> Iterator[Attempt]:
    """Yield wrong outputs: well-formed ones for each sample, and then malformed ones."""
    seen = []
    for sample in samples:
        seen.append(sample)
        model = sample.answer.strip() or MADE_UP_ANSWER.strip()
        for output in dict.fromkeys([_near_miss(model), _rubbish_like(model)]):
            if output != model:
                yield Attempt(sample, output + b"\n", is_well_formed=True)

    # These are for a problem in which any number is right.
    for sample in seen[:CASES_FOR_MALFORMED_OUTPUTS]:
        yield Attempt(sample, RUBBISH_WORD + b"\n", is_well_formed=False)
        if sample.answer.strip():
            yield Attempt(sample, b"", is_well_formed=False)


def _near_miss(answer: bytes) -> bytes:
    """Return an answer with its last token changed a little, so that it may stay in range."""
    last = answer.rsplit(maxsplit=1)[-1]
    if DIGIT.search(last):
        changed = DIGIT.sub(lambda digit: b"%d" % (int(digit[0]) % 9 + 1), last, count=1)
    else:
        changed = OPPOSITES.get(last, RUBBISH_WORD)
    return answer.removesuffix(last) + changed


def _rubbish_like(answer: bytes) -> bytes:
    """Return an answer with rubbish of the same kind in place of each number and each word."""
    return NUMBER.sub(RUBBISH_NUMBER, WORD.sub(RUBBISH_WORD, answer))


def ask_checker(checker: Stage, sample: Sample, output: bytes) -> Reply:
    """Show a checker an output for a sample."""
    [result] = run_checker(checker, sample.settings, [Question(sample.data, output, sample.answer)])
    run = result.run
    if result.verdict is Verdict.AC:
        words = [text.split(maxsplit=1)[0] for text in (run.stdout, run.stderr) if text.strip()]
        return Reply(Reaction.ACCEPTED, tuple(words))
    if result.verdict is Verdict.FAIL:
        return Reply(Reaction.HUNG if run.exceeded else Reaction.CRASHED, failure=result.reason)
    # Under the oj protocol every crash is a WA, but only a failed assert is meant as one.
    raised = PYTHON_CRASH.search(run.stderr) and not FAILED_ASSERT.search(run.stderr)
    return Reply(Reaction.CRASHED if raised or run.code < 0 else Reaction.REJECTED)
