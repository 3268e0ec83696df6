"""Joins the generator, validator, brute force, solution and checker into one chain.

    seeds --make()--> cases --judge()--> trials

`make` runs the generator, and hands its inputs to `complete`, which runs the validator and the
brute force. `judge` runs the solution and grades it. Each program gets its inputs in batches,
which is what makes warm workers fast.
"""

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property

from dsukit.base.verdicts import Verdict
from dsukit.judging.grading import Trial, grade, helper_failure
from dsukit.judging.helper_faults import silence_complaint
from dsukit.judging.interaction import interact
from dsukit.judging.many_tests import Bundle, Test, seeds_in
from dsukit.judging.targets import Target
from dsukit.problems.cases import Case
from dsukit.process.runner import Run, Runner
from dsukit.running.stage import Request, Role, Stage
from dsukit.running.warm import WarmStage

VALID_INPUT_CODES = (0, 42)  # a validator's exit codes for a good input: testlib's and Kattis's
# A case, or the trial with the verdict FAIL of the helper that should have made it.
CaseOrFailure = Case | Trial


class Pipeline:
    """Runs the programs of one target.

    Its methods yield their results in the order of their inputs. They are lazy: after a program
    has crashed, they do no more work until the caller asks for the next result.
    """

    def __init__(self, runner: Runner, target: Target, warm: Collection[Role] = ()) -> None:
        """The roles in `warm` run in warm workers if they can, the others as fresh processes."""
        self.runner = runner
        self.target = target
        self.stages: dict[Role, Stage] = {}
        for role, program in target.programs.items():
            stage_class = WarmStage if role in warm and target.can_be_warm(role) else Stage
            self.stages[role] = stage_class(runner, program, role, role.limits(target.settings))

    def close(self) -> None:
        """Stop the warm workers."""
        for stage in self.stages.values():
            stage.close()

    def request_for_seed(self, seed: int, tape: list[int] | None = None) -> Request:
        """Return the generator's request for a seed. A tape holds random draws for it to replay."""
        return Request(b"", self.target.settings.generator_arguments(seed), seed, tape)

    def make(self, seeds: Sequence[int]) -> Iterator[CaseOrFailure]:
        """Yield a case or a failure for each seed. A failure of the generator is the last."""
        inputs, failure = self._generate_inputs(seeds)
        yield from self.complete(inputs)
        if failure:
            yield failure

    def _generate_inputs(self, seeds: Sequence[int]) -> tuple[list[bytes], Trial | None]:
        """Return the inputs of the seeds until the generator breaks, and its failure if it does."""
        many_tests = self.target.settings.many_tests
        # With `many_tests`, one input takes several runs of the generator, each with its own seed.
        seed_groups = [seeds_in(seed) if many_tests else [seed] for seed in seeds]
        requests = [self.request_for_seed(seed) for group in seed_groups for seed in group]
        runs = self.stages[Role.GENERATOR].run_all(requests)

        inputs: list[bytes] = []
        for group in seed_groups:
            tests = []
            for seed, run in zip(group, runs):  # each group takes its share of the one iterator
                if run.fault:
                    return inputs, helper_failure(Role.GENERATOR, run)
                if not run.stdout.strip() and self._silence_complaint:
                    return inputs, Trial(b"", None, run, Verdict.FAIL, self._silence_complaint)
                tests.append(Test(seed, run.stdout))
            inputs.append(Bundle(tests) if many_tests else tests[0].text)
        return inputs, None

    @cached_property
    def _silence_complaint(self) -> str | None:
        """A message if the generator never prints anything, or None if it does for some seeds."""
        return silence_complaint(self.stages[Role.GENERATOR], self.target.settings)

    def complete(self, inputs: Sequence[bytes]) -> Iterator[CaseOrFailure]:
        """Validate each input, and yield it as a case with the brute force's answer.

        If the validator rejects an input, or a helper breaks on it, yield the failure instead.
        """
        validator = self.stages.get(Role.VALIDATOR)
        if validator is None:
            yield from self._add_answers(inputs)
            return

        batch: list[bytes] = []  # the valid inputs since the last failure
        runs = validator.run_all([Request(data) for data in inputs])
        for data, run in zip(inputs, runs):
            if failure := _validation_failure(data, run):
                yield from self._add_answers(batch)
                yield failure
                batch = []
            else:
                batch.append(data)
        yield from self._add_answers(batch)

    def _add_answers(self, inputs: Sequence[bytes]) -> Iterator[CaseOrFailure]:
        """Yield each input with the brute force's answer, or with none if there is no brute."""
        brute = self.stages.get(Role.BRUTE)
        if brute is None:
            for data in inputs:
                yield Case(data, None)
            return

        runs = brute.run_all([Request(data) for data in inputs])
        for data, run in zip(inputs, runs):
            if run.fault:
                yield helper_failure(Role.BRUTE, run, data)
            else:
                yield Case(data, run.stdout)

    def judge(self, made: Iterable[CaseOrFailure], hash_seed: int | None = None) -> Iterator[Trial]:
        """Run the solution on each case, and yield the graded trial. A failure is yielded as it is.

        `hash_seed` is the solution's PYTHONHASHSEED. None leaves it to chance.
        """
        batch: list[Case] = []  # the cases since the last failure
        for case_or_failure in made:
            if isinstance(case_or_failure, Case):
                batch.append(case_or_failure)
            else:
                yield from self._judge_batch(batch, hash_seed)
                yield case_or_failure
                batch = []
        yield from self._judge_batch(batch, hash_seed)

    def _judge_batch(self, cases: list[Case], hash_seed: int | None) -> Iterator[Trial]:
        """Run the solution on each case, and yield the graded trial."""
        settings = self.target.settings
        solution = self.stages[Role.SOLUTION]
        solution.hash_seed = hash_seed
        if Role.INTERACTOR in self.stages:
            for case in cases:
                trial = interact(self.stages, settings, case, self.target.trust)
                yield replace(trial, hash_seed=hash_seed)
            return

        checker = self.stages.get(Role.CHECKER)
        ungraded: list[Trial] = []
        runs = solution.run_all([Request(case.data) for case in cases])
        for number, (case, run) in enumerate(zip(cases, runs), start=1):
            ungraded.append(Trial(case.data, case.expected, run, hash_seed=hash_seed))
            # A fault is yielded at once, since the caller may want no further runs after it.
            if run.fault or number == len(cases):
                yield from grade(ungraded, settings, checker, self.target.trust)
                ungraded = []


def _validation_failure(data: bytes, run: Run) -> Trial | None:
    """Return a FAIL if the validator broke on an input or rejected it, and else None."""
    if run.exceeded or run.helper_error:
        return helper_failure(Role.VALIDATOR, run, data)
    if run.code not in VALID_INPUT_CODES:
        cause = f"the validator rejects the generator's input, with exit code {run.code}"
        return Trial(data, None, run, Verdict.FAIL, cause)
    return None
