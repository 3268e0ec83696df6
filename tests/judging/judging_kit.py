"""The one place through which these tests reach dsukit.judging, in this process."""

import textwrap
from contextlib import closing
from functools import partial
from pathlib import Path

from dsukit.judging.checkers import MADE_UP_ANSWER, Trust
from dsukit.judging.generate import generate
from dsukit.judging.grading import Trial, grade
from dsukit.judging.pipeline import Pipeline
from dsukit.judging.probe import Sample, ask_checker, probe
from dsukit.judging.suite import Plan, run_suite
from dsukit.judging.survey import Survey
from dsukit.judging.targets import load_target
from dsukit.problems.cases import Case, CaseFile
from dsukit.problems.options import Helpers, Options, Overrides
from dsukit.problems.programs import prepare_program
from dsukit.problems.settings import Settings
from dsukit.process.runner import Run, Runner
from dsukit.running.stage import Role

ECHO = "print(input())"
PRINT_SEED = "import sys; print(sys.argv[1])"


def ran(stdout=b"", code=0, stderr=b"", **more):
    """Return the run of a program that ended in this way."""
    return Run(code, stdout, stderr, 0, 0, **more)


class FunctionAsChecker:
    """Stands in for a checker's process: a function from its stdin and arguments to a run."""

    def __init__(self, function):
        self.function = function

    def run_all(self, requests):
        return (self.function(request[0], request[1]) for request in requests)


def checker_of(accepts):
    """Return a testlib checker that asks accepts(input, output, answer)."""

    def check(stdin, paths):
        return ran(code=0 if accepts(*(Path(path).read_bytes() for path in paths)) else 1)

    return check


def trust_in(checker, answers=(MADE_UP_ANSWER,), **settings):
    """Return what the probe makes of a checker, on cases with these answers."""
    samples = [Sample(b"in\n", answer, Settings(**settings)) for answer in answers]
    return probe(partial(ask_checker, FunctionAsChecker(checker)), samples).trust


def graded_all(runs_and_answers, checker=None, data=b"in\n", trust=None, **settings):
    trials = [Trial(data, answer, run) for run, answer in runs_and_answers]
    stage = checker and FunctionAsChecker(checker)
    return list(grade(trials, Settings(**settings), stage, trust or Trust()))


def graded(run, answer=None, checker=None, **settings):
    [trial] = graded_all([(run, answer)], checker, **settings)
    return trial


def outcome(trial):
    return f"{trial.verdict} {trial.message}".strip()


def warning_about(inputs, answers):
    survey = Survey()
    for data, answer in zip(inputs, answers, strict=True):
        survey.add(Case(b"%d" % data, answer))
    return survey.warning()


def generated(folder, source, seed=5, *shape_and_scale, **settings):
    path = folder / "generator.py"
    path.write_text(source)
    with closing(Runner()) as runner:
        return generate(runner, prepare_program(path), Settings(**settings), seed, *shape_and_scale)


class Problem:
    """A solution and its helpers, each given as source text, and settings."""

    def __init__(self, folder, solution=ECHO, **given):
        self.folder = folder
        roles = [role.value for role in Role if role.value in given]
        helpers = {role: self.write(f"my_{role}.py", given.pop(role)) for role in roles}
        options = Options(helpers=Helpers(**helpers), overrides=Overrides(**given))
        self.target = load_target(self.write("sol.py", solution), options)
        self.warnings, self.steps = [], []

    def write(self, name, text):
        path = self.folder / name
        path.write_bytes(textwrap.dedent(text).encode())
        return path

    def judge(self, data=b"7\n", answer=None, hash_seed=None):
        with closing(Runner()) as runner, closing(Pipeline(runner, self.target)) as pipeline:
            [trial] = pipeline.judge([Case(data, answer)], hash_seed)
        return trial

    def stress(self, seeds):
        """Return the trials of random cases, made and judged in warm workers."""
        warm = set(Role)
        with closing(Runner()) as runner, closing(Pipeline(runner, self.target, warm)) as pipeline:
            return list(pipeline.judge(pipeline.make(seeds)))

    def test(self, seeds=range(0), files=()):
        """Return the results of `test`. Each file is a pair of an input and its answer."""
        cases = [
            CaseFile(f"case{i}", self.write(f"{i}.in", data), self.write(f"{i}.ans", answer))
            for i, (data, answer) in enumerate(files)
        ]
        plan = Plan(self.target, cases, seeds)
        [results] = run_suite([plan], 1, lambda: self.steps.append(1), self.warnings.append)
        return results
