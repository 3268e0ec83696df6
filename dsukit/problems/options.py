"""What the command line says about judging.

A field that is None was not given, which leaves the choice to the problem's folder.
"""

import sys
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Overrides:
    """Settings given as options. Each replaces the field of `Settings` that has its name."""

    time_limit: float | None = None
    memory_limit: float | None = None
    output_limit: float | None = None
    stack_limit: float | None = None
    compare: str | None = None
    ignore_case: bool | None = None
    tolerance: float | None = None
    checker_protocol: str | None = None
    generator_args: str | None = None
    many_tests: bool | None = None
    directed: bool | None = None
    input_file: str | None = None
    output_file: str | None = None
    include: tuple[str, ...] | None = None
    source_limit: float | None = None


@dataclass(frozen=True)
class Helpers:
    """The files of the programs that help to judge a solution.

    In a problem's folder, each is named for its field: generator.py, checker.cpp and so on.
    """

    generator: Path | None = None
    validator: Path | None = None
    brute: Path | None = None
    interactor: Path | None = None
    checker: Path | None = None


@dataclass(frozen=True)
class Options:
    """All the options that decide how a script is judged."""

    python: str = sys.executable  # the interpreter that runs the solution
    problem: Path | None = None  # the problem's folder
    helpers: Helpers = Helpers()
    overrides: Overrides = Overrides()
