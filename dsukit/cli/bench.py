"""The command `bench`, which measures solutions on full-size inputs."""

from __future__ import annotations

import sys
from collections.abc import Sequence
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

import click

from dsukit.base.errors import UserError
from dsukit.base.inert import inert
from dsukit.base.notes import note
from dsukit.base.verdicts import EXIT_PASSED
from dsukit.cli import options
from dsukit.cli.help_page import Command, Example
from dsukit.cli.judging_options import Judging, judging_options
from dsukit.cli.output import print_json
from dsukit.cli.parameters import EXISTING_FILE, OUTPUT_FILE, PositiveNumber, WholeNumber
from dsukit.cli.selection import cases_at, scripts_to_judge, select_runnable
from dsukit.problems import workspace

if TYPE_CHECKING:
    from dsukit.bench.growth import Growth
    from dsukit.bench.jobs import Shape, Sweep
    from dsukit.bench.measurement import Measurement
    from dsukit.judging.targets import Target
    from dsukit.problems.cases import CaseFile

# These are small enough for a script that would not finish at full size.
DEFAULT_PLOT_SCALES = [0.03, 0.1, 0.3]


@dataclass(frozen=True)
class InputChoice:
    """The options that say which inputs to measure on."""

    cases: Path | None  # Case files to use in place of generated inputs.
    shape_names: tuple[str, ...]  # If there are none, every shape is used.
    scales: list[float]
    seed: int


class Outcome(NamedTuple):
    """All that one `bench` command has measured."""

    measurements: list[Measurement]
    growths: list[Growth]


@click.command(
    cls=Command,
    examples=[
        Example(
            "Time sol.py and old.py on the cases in the folder tests",
            "bench sol.py --cases tests --against old.py",
        ),
        Example(
            "Draw how the time of one of dsukit's own solutions grows with the input",
            "bench bipartite --shape path --plot growth.svg",
        ),
    ],
    common=["--cases", "--against", "--shape", "--scale", "--plot", "--runs", "--python"],
)
@options.solutions_argument
@options.cases_option
@click.option(
    "--against",
    type=EXISTING_FILE,
    multiple=True,
    help=(
        "Also time this script on the same inputs, and show the ratio. You may repeat this option."
    ),
)
@click.option(
    "--shape",
    multiple=True,
    metavar="NAME",
    help=(
        "Use only this kind of generated input, such as path or star. The command `list "
        "--shapes` names the kinds. You may repeat this option."
    ),
)
@click.option(
    "--scale",
    type=PositiveNumber(),
    multiple=True,
    metavar="X",
    help=(
        "Make each generated input X times its full size, as in 0.1. Repeat this option "
        "to see how the time grows."
    ),
)
@click.option(
    "--plot",
    type=OUTPUT_FILE,
    metavar="OUT.svg",
    help="Draw a chart of the time for each size of input, and save it in this file.",
)
@click.option(
    "--runs",
    type=WholeNumber(1),
    default=3,
    metavar="N",
    help="Run each input N times, and show the median time. Default: 3.",
)
@click.option(
    "--seed",
    type=int,
    default=1,
    metavar="S",
    help="Make the generated inputs from this number. Default: 1.",
)
@click.option(
    "--remember",
    is_flag=True,
    help=(
        "Save a hash of each output that was found right, in the problem's digests.txt. "
        "Later runs are checked against it."
    ),
)
@options.generator_options
@judging_options
def bench(
    solutions: tuple[str, ...],
    cases: Path | None,
    against: tuple[Path, ...],
    shape: tuple[str, ...],
    scale: tuple[float, ...],
    plot: Path | None,
    runs: int,
    seed: int,
    remember: bool,
    judging: Judging,
) -> None:
    """Measure time and memory on the largest inputs.

    A SOLUTION is a file such as sol.py, or the name of a script in solutions/. The inputs come from
    the problem's generator, at the full size that the problem allows, or from --cases.

    In the table, "x floor" is the time divided by that of a script that only reads the numbers of
    the input. "checked by" says what the output was compared with. There, "twin" is another
    solution of the problem, "rival" is a script from --against, and "digest" is a hash that
    --remember saved.
    """
    from dsukit.base.svg import check_target
    from dsukit.bench.plot import plot_growths
    from dsukit.cli.report import timings

    scales = _choose_scales(scale, is_plotting=plot is not None)
    if cases and len(scales) > 1:
        raise UserError(
            "the files of --cases have one size each, so they cannot show how the time grows. "
            "Leave out --cases to use a generator, or leave out --plot and --scale."
        )
    if plot:
        check_target(plot)  # A bad name should be refused before the measuring, not after it.

    python = judging.options.python
    scripts = scripts_to_judge(solutions, judging.options, cases)
    scripts, skipped_names = select_runnable(scripts, python)
    targets = _load_targets(scripts, judging, cases)
    sweeps = _plan_sweeps(targets, against, python, InputChoice(cases, shape, scales, seed))
    if targets and not sweeps:
        raise _nothing_to_measure_error(targets, shape)
    if remember and not all(_can_store_digests(target) for target in targets):
        raise UserError(
            "--remember writes digests.txt, so it needs a problem folder of your own, and not a "
            "contest package or the installed kit. Leave it out, or name one with --problem DIR."
        )

    _announce(targets, sweeps, judging.as_json)
    wants_growth = plot is not None or len(scales) > 1
    measurements, growths = _measure(sweeps, python, runs, remember, wants_growth)

    if judging.as_json:
        print_json(timings.as_json(python, measurements, growths, skipped_names))
    elif measurements:
        timings.show_measurements(measurements)
        if growths:
            timings.show_growths(growths)
    if plot and growths:
        plot_growths(growths).save(plot)
        note(f"drew {plot}")
    exit_codes = [measurement.verdict.exit_code for measurement in measurements]
    sys.exit(max(exit_codes, default=EXIT_PASSED))


def _choose_scales(given: tuple[float, ...], is_plotting: bool) -> list[float]:
    """Return the sizes to measure at, in rising order, where 1 is full size."""
    if given:
        return sorted(set(given))
    if is_plotting:
        return DEFAULT_PLOT_SCALES
    return [1.0]


def _load_targets(scripts: list[Path], judging: Judging, cases: Path | None) -> list[Target]:
    """Return each script with its problem. Raise UserError if any problem is interactive."""
    from dsukit.judging.vetting import load_vetted_target
    from dsukit.running.stage import Role

    targets = [load_vetted_target(script, judging.options, cases) for script in scripts]
    if any(Role.INTERACTOR in target.programs for target in targets):
        raise UserError(
            "bench cannot measure an interactive problem. Use `test`, which shows time and memory."
        )
    return targets


def _plan_sweeps(
    targets: list[Target], rival_paths: tuple[Path, ...], python: str, choice: InputChoice
) -> list[Sweep]:
    """Return a sweep over the chosen scales for each target, on each of its inputs."""
    from dsukit.bench.jobs import Job, load_rivals

    sweeps = []
    for target in targets:
        rivals = load_rivals(target, rival_paths, python)
        for source in _choose_inputs(target, choice):
            sweeps.append([Job(target, rivals, source, scale) for scale in choice.scales])
    return sweeps


def _nothing_to_measure_error(targets: list[Target], asked_names: tuple[str, ...]) -> UserError:
    """Return the error for targets that have no input, or none of the shapes asked for."""
    from dsukit.judging.generate import shapes_of
    from dsukit.running.stage import Role

    known_names: list[str] = []
    for target in targets:
        if generator := target.programs.get(Role.GENERATOR):
            known_names.extend(shapes_of(generator, target.settings))
    if asked_names and known_names:
        return UserError(
            f"nothing to measure: no generated input is called {' or '.join(asked_names)}. "
            f"Give --shape one of these: {', '.join(dict.fromkeys(known_names))}."
        )
    return UserError("nothing to measure: there is no input. Pass some with --cases DIR.")


def _choose_inputs(target: Target, choice: InputChoice) -> Sequence[Shape | CaseFile]:
    """Return the case files or the generator's shapes to measure a target on."""
    from dsukit.bench.jobs import Shape
    from dsukit.judging.generate import TINY, shapes_of
    from dsukit.running.stage import Role

    if choice.cases:
        return cases_at(choice.cases, target)
    generator = target.programs.get(Role.GENERATOR)
    if generator is None and target.layout.package:
        return target.layout.package.cases

    names = shapes_of(generator, target.settings) if generator else ()
    has_full_size_shape = any(name != TINY for name in names)
    if not has_full_size_shape:
        note(
            f"{target.name} has no generator that makes full-size inputs. Pass large inputs with "
            "--cases DIR, or write a generator that takes {scale} or uses dsukit.generate.size."
        )
    if choice.shape_names:
        names = tuple(name for name in names if name in choice.shape_names)
    return [Shape(name, choice.seed) for name in names]


def _announce(targets: list[Target], sweeps: list[Sweep], as_json: bool) -> None:
    """Say what one solution is run with. With several, or JSON, only name borrowed problems."""
    from dsukit.cli.report.opening import counted, note_borrowed_problems, show_opening
    from dsukit.problems.cases import CaseFile

    if as_json or len(targets) != 1:
        note_borrowed_problems(targets)
        return
    sources = [sweep[0].source for sweep in sweeps]
    files = [source for source in sources if isinstance(source, CaseFile)]
    generated = "" if files else counted(len(sources), "generated shape")
    show_opening("Measuring", targets[0], files, generated)


def _can_store_digests(target: Target) -> bool:
    """Return whether the target has a problem folder, outside any package or installed kit."""
    problem = target.layout.problem
    if problem is None or target.layout.package:
        return False
    return not workspace.is_installed(problem)


def _measure(
    sweeps: list[Sweep], python: str, rounds: int, remember: bool, wants_growth: bool
) -> Outcome:
    """Run every job under a progress bar. With `wants_growth`, also fit curves to the times."""
    from dsukit.bench.growth import fit_growths
    from dsukit.bench.timing import Bench
    from dsukit.cli.report.terminal import progress
    from dsukit.process.runner import Runner

    measurements = []
    all_series: list[Sequence[Measurement]] = []
    growths = []
    total_rounds = rounds * sum(len(sweep) for sweep in sweeps)
    with closing(Runner()) as runner, progress("", total_rounds) as update_bar:
        timer = Bench(runner, python, rounds, remember, after_round=lambda: update_bar(advance=1))
        for sweep in sweeps:
            rows = []
            for job in sweep:
                update_bar(description=inert(f"{job.target.name} {job.source.name}"))
                row = timer.measure(job)
                rows.append(row)
                measurements.extend(row)
            # A row has every program at one scale, so a column has one program at every scale.
            all_series.extend(zip(*rows))
        if wants_growth:
            growths = fit_growths(all_series, timer.measure_start_up())
    return Outcome(measurements, growths)
