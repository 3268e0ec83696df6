"""Describes what `bench` is to measure, and makes the inputs for it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from dsukit.base.notes import note_once
from dsukit.judging.generate import TINY, generate
from dsukit.judging.helper_faults import stderr_lines
from dsukit.judging.pasted import as_paste
from dsukit.judging.pipeline import Pipeline
from dsukit.judging.targets import Target, with_files
from dsukit.problems.cases import Case, CaseFile
from dsukit.problems.helpers import helper_in
from dsukit.problems.programs import Program, prepare_program
from dsukit.process.runner import Runner
from dsukit.running.stage import Role


@dataclass(frozen=True)
class Shape:
    """A kind of large input that the problem's generator can make, such as "path" or "random"."""

    name: str
    seed: int


@dataclass(frozen=True)
class Job:
    """One solution and its rivals, to be timed on one input."""

    target: Target
    rivals: list[Program]
    source: Shape | CaseFile
    scale: float  # The size of the input, where 1 is full size.

    def with_case_settings(self) -> "Job":
        """Return the job with any settings that a package gives to its one case file."""
        if isinstance(self.source, CaseFile):
            return replace(self, target=self.target.for_case(self.source))
        return self

    def make_case(self, runner: Runner) -> Case:
        """Read or generate the input, and return it with its answer if one can be had."""
        if isinstance(self.source, CaseFile):
            return self.source.load()
        shape = self.source
        generator = self.target.programs[Role.GENERATOR]
        data = generate(runner, generator, self.target.settings, shape.seed, shape.name, self.scale)
        if shape.name == TINY:
            # This shape is many small tests, so the brute force can answer it.
            [answered] = Pipeline(runner, self.target).complete([data])
            if isinstance(answered, Case):
                return answered
            message = f"{self.target.name}: the input {TINY} has no answer, as {answered.message}"
            note_once(message, "warning", stderr_lines(answered.run))
        return Case(data, None)


# A sweep is a list of jobs that differ only in their scale.
Sweep = list[Job]


def load_rivals(target: Target, given: Sequence[Path], python: str) -> list[Program]:
    """Return the programs to time beside a solution: those given, then its problem's rival.py."""
    paths = list(given)
    problems_rival = helper_in(target.layout.problem, "rival")
    if problems_rival is not None:
        paths.append(problems_rival)
    rivals = []
    for path in paths:
        # A rival is run as a solution is: as its paste, and with the problem's named files.
        rival = as_paste(prepare_program(path, python), target.settings, quiet=True)
        rivals.append(with_files(rival, target.settings))
    return rivals
