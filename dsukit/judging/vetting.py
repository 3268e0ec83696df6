"""Tries a target's helpers before they are trusted.

Every checker and interactor is probed with wrong outputs. If it cannot say no, nothing that it
accepts is AC. Helpers that were found beside a script are held to more, as the user did not say
that they follow our protocol: such a checker is passed over unless it rejects properly, and a
generator, which may want other arguments than a seed, has to make a case first.
"""

from contextlib import closing
from dataclasses import replace
from functools import partial
from itertools import chain
from pathlib import Path

from dsukit.base.files import short_path
from dsukit.base.notes import note_once
from dsukit.base.verdicts import Verdict
from dsukit.judging.checkers import MADE_UP_ANSWER, Trust
from dsukit.judging.grading import Trial
from dsukit.judging.helper_faults import stderr_lines
from dsukit.judging.interaction import interact
from dsukit.judging.pipeline import Pipeline
from dsukit.judging.probe import Findings, Reaction, Reply, Sample, ask_checker, probe
from dsukit.judging.probe_samples import probe_samples
from dsukit.judging.targets import Target, load_target
from dsukit.problems.beside.neighbors import passed_over
from dsukit.problems.cases import Case
from dsukit.problems.options import Options
from dsukit.problems.programs import prepare_program
from dsukit.process.runner import Runner
from dsukit.running.stage import Role, Stage, empty_folder

SEEDS_BEFORE_GIVING_UP = 3


def load_vetted_target(script: Path, options: Options, cases: Path | None = None) -> Target:
    """Return a script's target, with what a probe shows of its interactor and its checker.

    `cases` is what --cases gave.
    """
    target = load_target(script, options)
    for role in Role.INTERACTOR, Role.CHECKER:
        if role in target.programs:
            target = _vet(target, role, cases)
    return target


def _vet(target: Target, role: Role, cases: Path | None) -> Target:
    """Probe one helper. Return the target with the trust that it has earned, or without it."""
    trust, failure = _probe_helper(target, role, cases)
    if role is Role.CHECKER and Role.INTERACTOR in target.programs:
        # The two were probed as a pair. If the interactor decides, the checker may accept all.
        return replace(target, trust=target.trust._replace(needs_answer=trust.needs_answer))

    path = target.layout.beside.helpers.by_role.get(role)
    if not path or not (trust.objection or failure):
        return replace(target, trust=trust)

    cause = f"it {trust.objection}" if trust.objection else f"on a wrong output, {failure}"
    advice = f"It must reject by its exit code. If it does, pass --{role} {short_path(path)}"
    advice += ", with its --checker-protocol: testlib, oj or kattis."
    note_once(passed_over([path], cause, advice), "warning")
    programs = {other: target.programs[other] for other in target.programs if other != role}
    return replace(target, programs=programs)


def _probe_helper(target: Target, role: Role, cases: Path | None) -> Findings:
    """Probe the checker, or the interactor together with whatever judges its report."""
    with closing(Runner()) as runner:
        stages = Pipeline(runner, target).stages
        if role is Role.CHECKER:
            ask = partial(ask_checker, stages[role])
        else:
            ask = partial(_ask_interactor, stages)

        samples = probe_samples(runner, target, cases)
        if first := next(samples, None):
            return probe(ask, chain([first], samples))
        # `bench` may still get a case at full size. A crash on an empty input means nothing.
        return Findings(probe(ask, [Sample(b"", MADE_UP_ANSWER, target.settings)]).trust)


def _ask_interactor(stages: dict[Role, Stage], sample: Sample, output: bytes) -> Reply:
    """Let the interactor talk with a solution that prints this output and ends."""
    runner = stages[Role.INTERACTOR].runner
    limits = stages[Role.INTERACTOR].limits  # the problem's own may be too tight for Python
    with empty_folder() as folder:
        script = Path(folder, "wrong.py")
        script.write_text(f"import os\nos.write(1, {output!r})\n", encoding="utf-8")
        stand_in = Stage(runner, prepare_program(script), Role.SOLUTION, limits)
        case = Case(sample.data, sample.answer)
        trial = interact(stages | {Role.SOLUTION: stand_in}, sample.settings, case, Trust())
    # The output does not follow the dialogue, so even a sound interactor may crash on it.
    return Reply(Reaction.ACCEPTED if trial.verdict is Verdict.AC else Reaction.REJECTED)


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
