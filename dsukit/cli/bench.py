"""The command `bench`."""

from __future__ import annotations

import sys
from collections.abc import Sequence
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING

import click

from dsukit.base.errors import UserError
from dsukit.base.inert import inert
from dsukit.base.notes import note
from dsukit.cli import options
from dsukit.cli.output import print_json
from dsukit.problems import workspace

if TYPE_CHECKING:
    from dsukit.judging.targets import Target
    from dsukit.problems.cases import CaseFile

PLOT_SCALES = [0.03, 0.1, 0.3]  # small enough for a script that would not finish at full size


@click.command()
@options.solutions_argument
@options.cases_option
@click.option("--against", type=options.FILE, multiple=True, help="Add a rival. May be repeated.")
@click.option("--shape", multiple=True, metavar="NAME", help="Only this shape. May be repeated.")
@click.option(
    "--scale",
    type=options.Positive(),
    multiple=True,
    metavar="X",
    help="Make a shape X times its full size. Repeat it to see how the time grows.",
)
@click.option(
    "--plot",
    type=click.Path(dir_okay=False, path_type=Path),
    metavar="OUT.svg",
    help="Draw time against size.",
)
@click.option("--runs", type=click.IntRange(1), default=3, metavar="N", help="Default: 3.")
@click.option("--seed", type=int, default=1, metavar="S", help="Seed of the shapes. Default: 1.")
@click.option("--remember", is_flag=True, help="Store a digest of each output that was confirmed.")
@options.generator_options
@options.judging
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
    judging: options.Judging,
) -> None:
    """Measure time and memory on full-size inputs."""
    from dsukit.base.svg import check_target
    from dsukit.bench import plot as plotting
    from dsukit.bench.growth import growths
    from dsukit.bench.timing import Bench
    from dsukit.cli.report import timings
    from dsukit.cli.report.terminal import progress
    from dsukit.judging.generate import TINY, generate
    from dsukit.judging.pasted import pasted
    from dsukit.judging.pipeline import Pipeline
    from dsukit.judging.targets import target, with_files
    from dsukit.problems.cases import Case
    from dsukit.problems.layout import helper_in
    from dsukit.problems.programs import program
    from dsukit.process.runner import Runner
    from dsukit.running.stage import Role

    scales = sorted(set(scale)) or (PLOT_SCALES if plot else [1.0])
    if cases and len(scales) > 1:
        raise UserError("files have one size; to see growth, use shapes or a generator")
    if plot:
        check_target(plot)
    python = judging.options.python
    scripts, skipped = options.runnable(options.scripts_from(solutions), judging)
    targets = [target(script, judging.options) for script in scripts]
    if any(Role.INTERACTOR in judged.programs for judged in targets):
        raise UserError("bench runs no interactive problem; `test` shows its time and memory")
    rivals = {
        t.name: [
            with_files(pasted(program(path, python), t.settings, quiet=True), t.settings)
            for path in filter(None, (*against, helper_in(t.layout.problem, "rival")))
        ]
        for t in targets
    }
    work = [(t, source, x) for t in targets for source in _inputs(t, cases, shape) for x in scales]
    if not work and (targets or not skipped):
        raise UserError("nothing to measure: no such case or shape; `list --shapes` names them")
    if remember and any(
        not t.layout.problem or t.layout.package or workspace.is_installed(t.layout.problem)
        for t in targets
    ):
        raise UserError("--remember needs a problem folder of your own")

    measurements = []
    with closing(Runner()) as runner, progress("", len(work) * runs) as update:
        timer = Bench(runner, python, runs, remember, lambda: update(advance=1))
        for judged, source, size in work:
            name = source if isinstance(source, str) else source.name
            update(description=inert(f"{judged.name} {name}"))
            if isinstance(source, str):
                generator = judged.programs[Role.GENERATOR]
                case = Case(generate(runner, generator, judged.settings, seed, name, size), None)
                if name == TINY:  # which a brute force can answer
                    [made] = Pipeline(runner, judged).complete([case.data])
                    case = made if isinstance(made, Case) else case
            else:
                judged, case = judged.for_case(source), source.load()
            measurements += timer.measure(judged, rivals[judged.name], name, case, size)
        grown = growths(measurements, timer.start_up_seconds()) if plot or len(scales) > 1 else []
    if judging.as_json:
        more = {"growth": timings.growth_as_json(grown), "skipped": skipped}
        print_json({"python": python, "results": timings.as_json(measurements)} | more)
    elif measurements:
        timings.show(measurements)
        if grown:
            timings.show_growth(grown)
    if plot and grown:
        plotting.plot(grown).save(plot)
        note(f"drew {plot}")
    sys.exit(max((measurement.verdict.exit_code for measurement in measurements), default=0))


def _inputs(
    judged: Target, cases: Path | None, wanted: tuple[str, ...]
) -> Sequence[str | CaseFile]:
    """Return the files or the shapes to measure on."""
    from dsukit.judging.generate import TINY, shapes_of
    from dsukit.running.stage import Role

    if cases:
        return options.cases_at(cases, judged)
    if judged.layout.package and Role.GENERATOR not in judged.programs:
        return judged.layout.package.cases
    generator = judged.programs.get(Role.GENERATOR)
    shapes = shapes_of(generator, judged.settings) if generator else ()
    if set(shapes) <= {TINY}:
        hint = "give it --cases, or a generator that takes {scale} or uses dsukit.generate.size"
        note(f"{judged.name} has no full-size shapes; {hint}")
    return [name for name in shapes if name in (wanted or shapes)]
