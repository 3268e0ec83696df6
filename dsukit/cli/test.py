"""The command `test`."""

from __future__ import annotations

import sys
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

import click

from dsukit.base.errors import UserError
from dsukit.base.notes import note
from dsukit.cli import options
from dsukit.cli.output import print_json

if TYPE_CHECKING:
    from dsukit.judging.suite import Plan, Result

FEWEST_RANDOM, MOST_RANDOM, ALL_RANDOM = 10, 50, 200  # for each solution, and in all


@dataclass(frozen=True)
class Request:
    solutions: tuple[str, ...]
    cases: Path | None
    random: int | None
    seed: int | None
    jobs: int | None
    judging: options.Judging


@click.command()
@options.solutions_argument
@options.cases_option
@click.option(
    "--random",
    type=click.IntRange(0),
    metavar="N",
    help=f"Random cases a solution. Default: {FEWEST_RANDOM} to {MOST_RANDOM}; 0 with --cases.",
)
@options.random_options
@options.seed_option
@options.judging
@options.jobs_option
@click.option("--watch", is_flag=True, help="Run again on each save of a script or its cases.")
def test(
    solutions: tuple[str, ...],
    cases: Path | None,
    random: int | None,
    seed: int | None,
    jobs: int | None,
    watch: bool,
    judging: options.Judging,
) -> None:
    """Judge solutions on their samples, then on random cases.

    A SOLUTION is a script's name, or a path to any Python file or executable. Default: all.
    """
    request = Request(solutions, cases, random, seed, jobs, judging)
    if watch:
        _watch(request)
    sys.exit(_run(request))


def _plans(request: Request, scripts: list[Path]) -> list[Plan]:
    from dsukit.base.files import short_path
    from dsukit.judging.suite import Plan
    from dsukit.judging.targets import target
    from dsukit.running.stage import Role

    cases = request.cases
    count = request.random
    if count is None:
        count = 0 if cases else max(FEWEST_RANDOM, min(MOST_RANDOM, ALL_RANDOM // len(scripts)))
    seed = options.seed_or_new(request.seed)
    plans = []
    for script in scripts:
        judged = target(script, request.judging.options)
        why_none = judged.why_no_random_cases() if count else None
        files = options.cases_at(cases, judged) if cases else judged.layout.case_files()
        plans.append(Plan(judged, files, range(seed, seed + (0 if why_none else count))))
        if not files and not plans[-1].seeds:
            places = " or ".join(map(short_path, judged.layout.case_folders))
            cause = f"{judged.name}: no case (NAME.in) in {places}"
            cause += f", and {why_none}" if why_none and Role.GENERATOR in judged.programs else ""
            if len(request.solutions) == 1:
                raise UserError(cause)
            note(cause, "error")
        elif why_none and (judged.programs.keys() & {Role.GENERATOR, Role.BRUTE} or request.random):
            note(f"{judged.name}: no random cases, as {why_none}")
    return plans


def _run(request: Request) -> int:
    from dsukit.base.verdicts import Verdict
    from dsukit.cli.hints import test_command
    from dsukit.cli.report import results as report
    from dsukit.cli.report.terminal import progress
    from dsukit.judging.suite import run_suite
    from dsukit.process.runner import cores

    def reproduce(plan: Plan, result: Result) -> str:
        source = result.source
        case = source if isinstance(source, int) else source.packed_at or source.input_path
        return test_command(plan.target.solution.path, request.judging, case)

    scripts, skipped = options.runnable(options.scripts_from(request.solutions), request.judging)
    plans = _plans(request, scripts) if scripts else []
    warnings: list[str] = []
    with progress("judging", sum(len(p.files) + len(p.seeds) for p in plans)) as update:
        results = run_suite(
            plans, request.jobs or cores(), lambda: update(advance=1), warnings.append
        )
    for plan, own in zip(plans, results):
        deaths = [r.message for r in own if r.verdict is Verdict.AC and r.message]
        warnings += [
            f"{plan.target.name}: {text}, though the output was right" for text in deaths[:1]
        ]
    if request.judging.as_json:
        print_json({"results": report.as_json(plans, results), "skipped": skipped})
    elif plans:
        report.show(plans, results, reproduce)
    for warning in warnings:
        note(warning, "warning")
    verdicts = [report.overall(own) for own in results]
    for plan, verdict in zip(plans, verdicts):
        if verdict is Verdict.RAN and (plan.files or plan.seeds):
            note(f"{plan.target.name}: no case has an answer (.out or .ans)", "error")
    return max((verdict.exit_code for verdict in verdicts), default=0) or 2 * (
        Verdict.RAN in verdicts
    )


def _watch(request: Request) -> None:
    from dsukit.base import notes
    from dsukit.contest.watch import followed, saves

    scripts = options.scripts_from(request.solutions)
    for _ in saves(lambda: followed(scripts, request.judging.options, request.cases)):
        if not request.judging.as_json:
            click.clear()
        notes.said.clear()
        try:
            _run(request)
        except (UserError, OSError) as error:
            note(str(error), "error", getattr(error, "details", []))
        note("waiting for a save; Ctrl-C stops")
