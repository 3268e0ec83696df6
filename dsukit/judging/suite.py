"""The work of `test`: runs solutions, as fresh processes, on case files and random cases."""

import math
from collections.abc import Callable
from contextlib import closing
from dataclasses import dataclass, replace
from typing import NamedTuple

from dsukit.base.verdicts import Verdict
from dsukit.judging.grading import Evidence, Trial
from dsukit.judging.pipeline import CaseOrFailure, Pipeline
from dsukit.judging.survey import Survey
from dsukit.judging.targets import Target
from dsukit.problems.cases import Case, CaseFile
from dsukit.process.pool import Pool
from dsukit.process.runner import Runner
from dsukit.running.stage import Role

# After one of these on a random case, more random cases would only make the user wait.
STOPPING_VERDICTS = (Verdict.TLE, Verdict.MLE, Verdict.OLE, Verdict.FAIL, Verdict.RAN)
HASH_SEED_COUNT = 2**32  # PYTHONHASHSEED must be less than this


@dataclass(frozen=True)
class Plan:
    """A solution, and the case files and random seeds that it is to be judged on."""

    target: Target
    files: list[CaseFile]
    seeds: range
    shows_passes: bool = False  # whether the report shows the accepted cases in full too


@dataclass(frozen=True)
class Result:
    """What the report needs of one trial. It does not keep the whole input and output."""

    source: CaseFile | int  # a file, or a seed
    verdict: Verdict
    seconds: float
    memory_mb: float
    message: str
    evidence: Evidence
    score: str = ""  # what a checker gave in place of a verdict

    @property
    def case(self) -> str:
        """The name of the case in reports."""
        if isinstance(self.source, CaseFile):
            return self.source.name
        return f"seed {self.source}"


class RandomCases(NamedTuple):
    """The random cases of a plan that were made ahead, and a warning if they look too weak."""

    by_seed: dict[int, CaseOrFailure]
    warning: str | None = None


class Job(NamedTuple):
    """One case of one plan."""

    plan_index: int
    source: CaseFile | int  # a file, or a seed
    prepared: CaseOrFailure | None = None  # the case of that seed, if it was made ahead


def run_suite(
    plans: list[Plan], jobs: int, advance: Callable[[], None], warn: Callable[[str], None]
) -> list[list[Result]]:
    """Judge the plans on `jobs` threads, and return a list of results for each plan.

    `advance` is called once for each case, and `warn` with each warning. The results do not
    depend on the number of threads.
    """
    results: list[list[Result]] = [[] for _ in plans]
    # For each plan, the lowest seed so far that got a stopping verdict.
    last_seed = [math.inf] * len(plans)

    def is_wanted(job: Job) -> bool:
        return isinstance(job.source, CaseFile) or job.source <= last_seed[job.plan_index]

    def run_job(runner: Runner, job: Job) -> Result | None:
        if not is_wanted(job):
            return None
        plan = plans[job.plan_index]
        if isinstance(job.source, CaseFile):
            trial = _judge_file(runner, plan.target, job.source)
        else:
            trial = _judge_seed(runner, plan.target, job.source, job.prepared)
            if trial.verdict in STOPPING_VERDICTS:
                last_seed[job.plan_index] = min(last_seed[job.plan_index], job.source)
        return _result_of(job.source, trial, plan.shows_passes)

    with Pool(jobs, lambda runner: runner) as pool:  # each thread needs nothing but its runner
        work: list[Job] = []
        for index, random_cases in enumerate(pool.map(_prepare_random_cases, plans)):
            plan = plans[index]
            if random_cases.warning:
                warn(f"{plan.target.name}: {random_cases.warning}")
            work += [Job(index, file) for file in plan.files]
            work += [Job(index, seed, random_cases.by_seed.get(seed)) for seed in plan.seeds]

        for job, result in zip(work, pool.map(run_job, work)):
            # A thread may have begun this job before an earlier seed stopped the plan.
            if result and is_wanted(job):
                results[job.plan_index].append(result)
            advance()
    return results


def _prepare_random_cases(runner: Runner, plan: Plan) -> RandomCases:
    """Make a plan's random cases in warm workers, up to the first on which a helper breaks.

    That one and the later ones are left to `_judge_seed`, which makes them in fresh processes.
    """
    if not plan.seeds:
        return RandomCases({})

    cases = []
    survey = Survey()
    with closing(Pipeline(runner, plan.target, warm=set(Role))) as pipeline:
        for case_or_failure in pipeline.make(plan.seeds):
            if not isinstance(case_or_failure, Case):
                break
            cases.append(case_or_failure)
            survey.add(case_or_failure)

    first_seed = plan.seeds.start
    if failure := survey.fail_if_all_empty(plan.target, next_seed=first_seed + len(cases)):
        return RandomCases({first_seed: failure})
    return RandomCases(dict(zip(plan.seeds, cases)), survey.warning())


def _judge_file(runner: Runner, target: Target, file: CaseFile) -> Trial:
    """Judge a stored case, under the settings and the hash seed that it may have of its own."""
    pipeline = Pipeline(runner, target.for_case(file))
    [trial] = pipeline.judge([file.load()], file.tags().hash_seed)
    return trial


def _judge_seed(runner: Runner, target: Target, seed: int, prepared: CaseOrFailure | None) -> Trial:
    """Judge the random case of a seed, which is made now unless it is `prepared`."""
    pipeline = Pipeline(runner, target)
    hash_seed = seed % HASH_SEED_COUNT  # so that a seed always gives the same verdict
    if prepared is not None:
        [trial] = pipeline.judge([prepared], hash_seed)
        if trial.verdict is not Verdict.WA:
            return trial
        # The answer came from a warm worker. Blame the solution only if a fresh run of the brute
        # force gives that answer too.
        [fresh_case] = pipeline.complete([trial.data])
        if fresh_case == prepared:
            return trial
    [trial] = pipeline.judge(pipeline.make([seed]), hash_seed)
    return trial


def _result_of(source: CaseFile | int, trial: Trial, shows_passes: bool) -> Result:
    if trial.verdict is not Verdict.AC:
        evidence = trial.evidence()
    elif shows_passes:
        evidence = replace(trial, expected=None).evidence()  # the output stands for the answer
    else:
        evidence = []
    return Result(
        source=source,
        verdict=trial.verdict,
        seconds=trial.run.seconds,
        memory_mb=trial.run.memory_mb,
        message=trial.message,
        evidence=evidence,
        score=trial.score,
    )
