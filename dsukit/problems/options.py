"""What the command line says about judging. None leaves a choice to the problem's folder."""

import sys
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Overrides:
    """Each replaces the setting of its name."""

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
    """The programs that judge a solution. Each is also a file of its name in a problem's folder."""

    generator: Path | None = None
    validator: Path | None = None
    brute: Path | None = None
    interactor: Path | None = None
    checker: Path | None = None


@dataclass(frozen=True)
class Options:
    python: str = sys.executable
    problem: Path | None = None
    helpers: Helpers = Helpers()
    overrides: Overrides = Overrides()
