"""Generator, validator, brute force, solution and checker, joined into one chain."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import replace

from dsukit.base.verdicts import Verdict
from dsukit.judging.grading import Trial, broken, grade
from dsukit.judging.interaction import interact
from dsukit.judging.many_tests import Bundle, Test, seeds_in
from dsukit.judging.targets import Target
from dsukit.problems.cases import Case
from dsukit.process.runner import Runner
from dsukit.running.stage import Request, Role, Stage
from dsukit.running.warm import WarmStage

VALID = (0, 42)  # a validator's exit codes: testlib's and Kattis's
Made = Case | Trial  # a case, or the FAIL of the helper that should have made it


class Pipeline:
    """Its iterators do no work past a crash until they are asked for more."""

    def __init__(self, runner: Runner, target: Target, warm: Collection[Role] = ()) -> None:
        """The roles in `warm` run in warm workers; the others as fresh processes."""
        self.runner, self.target = runner, target
        self.stages: dict[Role, Stage] = {}
        for role, program in target.programs.items():
            kind = WarmStage if role in warm and target.can_be_warm(role) else Stage
            self.stages[role] = kind(runner, program, role, role.limits(target.settings))

    def close(self) -> None:
        for stage in self.stages.values():
            stage.close()

    def seeded(self, seed: int, tape: list[int] | None = None) -> Request:
        """Return a request for the generator."""
        return Request(b"", self.target.settings.generator_arguments(seed), seed, tape)

    def make(self, seeds: Sequence[int]) -> Iterator[Made]:
        """Yield a case for each seed, up to the first on which the generator breaks."""
        many = self.target.settings.many_tests
        groups = [seeds_in(seed) if many else [seed] for seed in seeds]
        requests = [self.seeded(seed) for group in groups for seed in group]
        runs = self.stages[Role.GENERATOR].run_all(requests)
        inputs: list[bytes] = []
        for group in groups:
            tests = []
            for seed, run in zip(group, runs):
                if run.fault:
                    yield from self.complete(inputs)
                    yield broken(Role.GENERATOR, run)
                    return
                tests.append(Test(seed, run.stdout))
            inputs.append(Bundle(tests) if many else tests[0].text)
        yield from self.complete(inputs)

    def complete(self, inputs: Sequence[bytes]) -> Iterator[Made]:
        """Validate generated inputs, and add the brute force's answers."""
        valid: list[bytes] = []
        for data, objection in zip(inputs, self._objections(inputs)):
            if objection:
                yield from self._answered(valid)
                yield objection
                valid = []
            else:
                valid.append(data)
        yield from self._answered(valid)

    def _objections(self, inputs: Sequence[bytes]) -> Iterator[Trial | None]:
        if not (validator := self.stages.get(Role.VALIDATOR)):
            yield from [None] * len(inputs)
            return
        for data, run in zip(inputs, validator.run_all([Request(data) for data in inputs])):
            if run.exceeded or run.flaw:
                yield broken(Role.VALIDATOR, run, data)
            elif run.code not in VALID:
                cause = f"the validator rejects the generator's input, with exit code {run.code}"
                yield Trial(data, None, run, Verdict.FAIL, cause)
            else:
                yield None

    def _answered(self, inputs: Sequence[bytes]) -> Iterator[Made]:
        if not (brute := self.stages.get(Role.BRUTE)):
            yield from (Case(data, None) for data in inputs)
            return
        for data, run in zip(inputs, brute.run_all([Request(data) for data in inputs])):
            yield broken(Role.BRUTE, run, data) if run.fault else Case(data, run.stdout)

    def judge(self, made: Iterable[Made], hash_seed: int | None = None) -> Iterator[Trial]:
        """Run the solution on each case, and yield its trial. A FAIL is passed on."""
        cases: list[Case] = []
        for item in made:
            if isinstance(item, Case):
                cases.append(item)
            else:
                yield from self._solve(cases, hash_seed)
                yield item
                cases = []
        yield from self._solve(cases, hash_seed)

    def _solve(self, cases: list[Case], hash_seed: int | None) -> Iterator[Trial]:
        solution = self.stages[Role.SOLUTION]
        solution.hash_seed = hash_seed
        if Role.INTERACTOR in self.stages:
            for case in cases:
                trial = interact(self.stages, self.target.settings, case)
                yield replace(trial, hash_seed=hash_seed)
            return
        trials: list[Trial] = []
        runs = solution.run_all([Request(case.data) for case in cases])
        for i, (case, run) in enumerate(zip(cases, runs), 1):
            trials.append(Trial(*case, run, hash_seed=hash_seed))
            if run.fault or i == len(cases):
                yield from grade(trials, self.target.settings, self.stages.get(Role.CHECKER))
                trials = []
