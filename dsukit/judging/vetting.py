"""Tries the helpers that were found beside a script, before they are trusted.

The user did not say that these files follow our protocol. A checker that prints its verdict and
always exits with 0 would accept every output, so it has to reject rubbish first. A generator may
want other arguments than a seed, so it has to make a case first.
"""

import re
import tempfile
from contextlib import closing
from dataclasses import replace
from pathlib import Path

from dsukit.base.files import short_path
from dsukit.base.notes import note_once
from dsukit.base.verdicts import Verdict
from dsukit.judging.grading import Trial
from dsukit.judging.helper_faults import stderr_lines
from dsukit.judging.pipeline import Pipeline
from dsukit.judging.targets import Target, load_target, with_files
from dsukit.problems.beside.neighbors import passed_over
from dsukit.problems.cases import Case, given_cases
from dsukit.problems.options import Options
from dsukit.problems.programs import prepare_program
from dsukit.process.runner import Runner
from dsukit.running.stage import Role

# The first is surely wrong. The second is for a checker that crashes on a number out of range.
RUBBISH_NUMBERS = (b"-987654321", b"1")
RUBBISH_WORD = b"rubbish"
NUMBER = re.compile(rb"[-+]?[0-9.]+")
TRIAL_SEEDS = range(1, 6)
SEEDS_BEFORE_GIVING_UP = 3


def load_vetted_target(script: Path, options: Options, cases: Path | None = None) -> Target:
    """Return a script's target, without a judge from its folder that does not reject rubbish.

    `cases` is what --cases gave.
    """
    target = load_target(script, options)
    for role in Role.INTERACTOR, Role.CHECKER:
        path = target.layout.beside.helpers.by_role.get(role)
        # With an interactor, the verdict is not the checker's alone, so that cannot be tried.
        decides = role is Role.INTERACTOR or Role.INTERACTOR not in target.programs
        if not (path and role in target.programs and decides):
            continue
        if cause := _why_not_trusted(target, role, cases):
            advice = (
                "It must reject by its exit code."
                f" To use it as it is, pass --{role} {short_path(path)}."
            )
            note_once(passed_over([path], cause, advice), "warning")
            programs = {other: target.programs[other] for other in target.programs if other != role}
            target = replace(target, programs=programs)
    return target


def vetted_seeds(target: Target, seeds: range) -> range:
    """Return the seeds, or none if the helpers beside a script fail on each of the first few.

    Then a warning shows the failure, and the script's samples alone decide its verdict.
    """
    found_roles = target.layout.beside.helpers.by_role.keys()
    if not seeds or found_roles.isdisjoint([Role.GENERATOR, Role.VALIDATOR, Role.BRUTE]):
        return seeds
    with closing(Runner()) as runner:
        for seed in seeds[:SEEDS_BEFORE_GIVING_UP]:
            [made] = Pipeline(runner, target).make([seed])
            if isinstance(made, Case):
                return seeds
    assert isinstance(made, Trial)
    message = (
        f"no random cases, as the helpers beside {target.name} make none: {made.message}."
        " A generator is called with a seed, or with --generator-args."
    )
    note_once(message, "warning", stderr_lines(made.run))
    return range(0)


def _why_not_trusted(target: Target, role: Role, cases: Path | None) -> str | None:
    """Judge rubbish on one case. Return what is wrong with the helper's ruling, if anything."""
    with closing(Runner()) as runner:
        case = _some_case(runner, target, cases)
        if case is None:
            return None  # then there is nothing that it could accept
        for number in RUBBISH_NUMBERS:
            trial = _judge_output(runner, target, case, _rubbish_like(case.expected, number))
            if trial.verdict is Verdict.AC:
                return "it accepted an output of rubbish"
            # Rubbish does not follow an interactor's dialogue, so even a sound one may crash on it.
            if trial.verdict is not Verdict.FAIL or role is Role.INTERACTOR:
                return None
    return f"it broke on an output of rubbish ({trial.message})"


def _judge_output(runner: Runner, target: Target, case: Case, output: bytes) -> Trial:
    """Return the trial of a solution that gives this output, in place of the target's own."""
    code = f"print({output.decode()!r})"
    if output_file := target.settings.output_file:
        code = f"open({output_file!r}, 'wb').write({output!r})"
    with tempfile.TemporaryDirectory(prefix="dsukit-") as folder:
        script = Path(folder, "rubbish.py")
        script.write_text(code, encoding="utf-8")
        solution = with_files(prepare_program(script), target.settings)
        stand_in = replace(target, programs=target.programs | {Role.SOLUTION: solution})
        [trial] = Pipeline(runner, stand_in).judge([case])
    return trial


def _some_case(runner: Runner, target: Target, cases: Path | None) -> Case | None:
    """Return a stored case with an answer, or else a random case, or else any case, or None."""
    files = given_cases(cases) if cases else target.layout.case_files(quiet=True)
    with_answers = [file for file in files if file.answer_path]
    if with_answers:
        return with_answers[0].load()
    if not target.why_no_random_cases():
        for seed in TRIAL_SEEDS:
            [made] = Pipeline(runner, target).make([seed])
            if isinstance(made, Case):
                return made
    return files[0].load() if files else None


def _rubbish_like(answer: bytes | None, number: bytes) -> bytes:
    """Return an output with an answer's form, so that a checker gets to judge its values."""

    def rubbish_for(token: re.Match[bytes]) -> bytes:
        return number if NUMBER.fullmatch(token[0]) else RUBBISH_WORD

    return re.sub(rb"\S+", rubbish_for, (answer or b"").strip()) or number
