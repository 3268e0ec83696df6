"""`test`: runs solutions, as real processes, on case files and random cases."""

import math
from collections.abc import Callable
from contextlib import closing
from dataclasses import dataclass
from itertools import takewhile
from typing import NamedTuple

from dsukit.base.verdicts import Verdict
from dsukit.judging.grading import Trial
from dsukit.judging.pipeline import Made, Pipeline
from dsukit.judging.survey import Survey
from dsukit.judging.targets import Target
from dsukit.problems.cases import Case, CaseFile
from dsukit.process.pool import Pool
from dsukit.process.runner import Runner
from dsukit.running.stage import Role

# After one of these, more random cases would only make the user wait.
FINAL = (Verdict.TLE, Verdict.MLE, Verdict.OLE, Verdict.FAIL, Verdict.RAN)


@dataclass(frozen=True)
class Plan:
    target: Target
    files: list[CaseFile]
    seeds: range


@dataclass(frozen=True)
class Result:
    source: CaseFile | int  # a file, or a seed
    verdict: Verdict
    seconds: float
    memory_mb: float
    message: str
    evidence: list[tuple[str, list[str]]]

    @property
    def case(self) -> str:
        return self.source.name if isinstance(self.source, CaseFile) else f"seed {self.source}"


class Job(NamedTuple):
    plan: int
    source: CaseFile | int
    made: Made | None = None  # a random case, if it is made already


def run_suite(
    plans: list[Plan], jobs: int, advance: Callable[[], None], warn: Callable[[str], None]
) -> list[list[Result]]:
    """Return the results of each plan. They do not depend on the number of jobs."""
    results: list[list[Result]] = [[] for _ in plans]
    last_seed = [math.inf] * len(plans)

    def is_wanted(job: Job) -> bool:
        return isinstance(job.source, CaseFile) or job.source <= last_seed[job.plan]

    def judge(runner: Runner, job: Job) -> Result | None:
        if not is_wanted(job):
            return None
        target = plans[job.plan].target
        if isinstance(job.source, CaseFile):
            target = target.for_case(job.source)
        trial = _try(Pipeline(runner, target), job)
        if trial.verdict in FINAL and isinstance(job.source, int):
            last_seed[job.plan] = min(last_seed[job.plan], job.source)
        evidence = [] if trial.verdict is Verdict.AC else trial.evidence()
        usage = trial.run.seconds, trial.run.memory_mb
        return Result(job.source, trial.verdict, *usage, trial.message, evidence)

    with Pool(jobs, lambda runner: runner) as pool:
        work = []
        for i, (made, warning) in enumerate(pool.map(_make_cases, plans)):
            if warning:
                warn(f"{plans[i].target.name}: {warning}")
            work += [Job(i, case) for case in plans[i].files]
            work += [Job(i, seed, made.get(seed)) for seed in plans[i].seeds]
        for job, result in zip(work, pool.map(judge, work)):
            if result and is_wanted(job):
                results[job.plan].append(result)
            advance()
    return results


def _make_cases(runner: Runner, plan: Plan) -> tuple[dict[int, Made], str | None]:
    """Make the random cases in warm workers, up to the first on which a helper breaks."""
    if not plan.seeds:
        return {}, None
    with closing(Pipeline(runner, plan.target, set(Role))) as pipeline:
        made = takewhile(lambda item: isinstance(item, Case), pipeline.make(plan.seeds))
        cases = [case for case in made if isinstance(case, Case)]
    survey = Survey()
    for case in cases:
        survey.add(case)
    if failure := survey.empty_pass(plan.target, plan.seeds.start + len(cases)):
        return {plan.seeds.start: failure}, None
    return dict(zip(plan.seeds, cases)), survey.warning()


def _try(fresh: Pipeline, job: Job) -> Trial:
    if isinstance(job.source, CaseFile):
        [trial] = fresh.judge([job.source.load()], job.source.tags().hash_seed)
        return trial
    hash_seed = job.source % 2**32  # so that a seed gives one verdict
    if job.made:
        [trial] = fresh.judge([job.made], hash_seed)
        # Blame the solution only for an answer that a fresh brute force gives too.
        if trial.verdict is not Verdict.WA or list(fresh.complete([trial.data])) == [job.made]:
            return trial
    [trial] = fresh.judge(fresh.make([job.source]), hash_seed)
    return trial
