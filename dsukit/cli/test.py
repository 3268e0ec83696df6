"""The command `test`, which judges solutions on case files and on random cases."""

from __future__ import annotations

import sys
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

import click

from dsukit.base.errors import UserError
from dsukit.base.notes import forget_notes, note
from dsukit.base.verdicts import EXIT_CANNOT_JUDGE, EXIT_PASSED, Verdict
from dsukit.cli import options
from dsukit.cli.help_page import Command, Example
from dsukit.cli.judging_options import Judging, judging_options
from dsukit.cli.output import print_json
from dsukit.cli.parameters import WholeNumber
from dsukit.cli.selection import cases_at, scripts_to_judge, seed_or_new, select_runnable

if TYPE_CHECKING:
    from dsukit.cli.report.results import Outcome
    from dsukit.judging.suite import Plan, Result
    from dsukit.judging.targets import Target

# By default the solutions share this many random cases, but each gets a number within the bounds.
TOTAL_RANDOM_CASES = 200
MIN_RANDOM_CASES = 10
MAX_RANDOM_CASES = 50


@dataclass(frozen=True)
class Request:
    """The arguments of one `test` command. None stands for an option that was not given."""

    solutions: tuple[str, ...]
    cases: Path | None
    random_count: int | None
    seed: int | None
    jobs: int | None
    verbose: bool
    judging: Judging

    def scripts(self) -> list[Path]:
        return scripts_to_judge(self.solutions, self.judging.options, self.cases)


@click.command(
    cls=Command,
    examples=[
        Example("Judge sol.py on the samples beside it, such as 1.in and 1.out", "test sol.py"),
        Example(
            "Judge it on the cases in the folder tests, with 2 seconds for each",
            "test sol.py --cases tests --time-limit 2",
        ),
    ],
    common=["--cases", "--verbose", "--watch", "--time-limit", "--memory-limit", "--python"],
)
@options.solutions_argument
@options.cases_option
@click.option(
    "--random",
    type=WholeNumber(0),
    metavar="N",
    help=(
        f"Run N random cases for each solution. Default: {MIN_RANDOM_CASES} to "
        f"{MAX_RANDOM_CASES} if there is a generator, and none with --cases."
    ),
)
@options.random_options
@options.seed_option
@judging_options
@options.jobs_option
@click.option(
    "-v",
    "--verbose",
    is_flag=True,
    help="Also show the input, output and stderr of the cases that pass.",
)
@click.option(
    "--watch",
    is_flag=True,
    help="Judge again each time that you save the script or a case. Ctrl-C stops.",
)
def test(
    solutions: tuple[str, ...],
    cases: Path | None,
    random: int | None,
    seed: int | None,
    jobs: int | None,
    verbose: bool,
    watch: bool,
    judging: Judging,
) -> None:
    """Judge solutions on their samples, then on random cases.

    A SOLUTION is a file such as sol.py, or the name of a script in solutions/. It may be Python, C,
    C++ or an executable. If you name none, your script in this folder is judged. If there is no
    such script, all the solutions are judged.

    A case is an input file and its answer, such as 1.in and 1.out. Random cases need a generator
    too, and a brute force or a checker.

    The exit code is 0 if all is accepted, 1 if a solution fails, and 2 if it cannot be judged.
    """
    request = Request(solutions, cases, random, seed, jobs, verbose, judging)
    if watch:
        _judge_on_each_save(request)
    else:
        sys.exit(_judge_and_report(request))


def _judge_on_each_save(request: Request) -> None:
    """Judge now, and again whenever a file that matters is saved. Only Ctrl-C ends this."""
    from dsukit.contest.watch import files_to_follow, saves

    scripts = request.scripts()
    for _ in saves(lambda: files_to_follow(scripts, request.judging.options, request.cases)):
        if not request.judging.as_json:
            click.clear()
        forget_notes()
        # An error must not end the watch, as the next save may mend it.
        try:
            _judge_and_report(request)
        except UserError as error:
            note(str(error), "error", error.details)
        except OSError as error:
            note(str(error), "error")
        note("waiting for a save; Ctrl-C stops")


def _judge_and_report(request: Request) -> int:
    """Judge the solutions once, print the results, and return the exit code."""
    from dsukit.cli.report import results as report
    from dsukit.cli.report.terminal import progress
    from dsukit.judging.suite import run_suite
    from dsukit.process.runner import cores

    judging = request.judging
    scripts = request.scripts()
    scripts, skipped_names = select_runnable(scripts, judging.options.python)
    plans = _make_plans(request, scripts)
    _announce(plans, judging.as_json)

    warnings: list[str] = []
    jobs = request.jobs or cores()
    with progress("judging", total=sum(map(_count_cases, plans))) as update_bar:
        results_by_plan = run_suite(plans, jobs, lambda: update_bar(advance=1), warnings.append)
    outcomes = [report.Outcome(plan, results) for plan, results in zip(plans, results_by_plan)]

    if judging.as_json:
        print_json(report.as_json(outcomes, skipped_names))
    elif outcomes:
        report.show_outcomes(outcomes, partial(_command_to_reproduce, judging))
    for warning in warnings:
        note(warning, "warning")
    for outcome in outcomes:
        _warn_of_hidden_crash(outcome)
        _warn_of_unjudged_cases(outcome)
    for outcome in outcomes:
        if outcome.verdict is Verdict.RAN and _count_cases(outcome.plan) > 0:
            cause = (
                "no case has an answer (.out or .ans), so the output was not checked. "
                "Save the right output beside each input, such as 1.out for 1.in."
            )
            if any(result.score for result in outcome.results):
                cause = (
                    "it got a score in place of a verdict, and dsukit cannot tell if it is full. "
                    "Compare it with the best score that the problem gives."
                )
            note(f"{outcome.name}: {cause}", "error")
    return _exit_code([outcome.verdict for outcome in outcomes])


def _announce(plans: list[Plan], as_json: bool) -> None:
    """Say what one solution is judged with. With several, or JSON, only name borrowed problems."""
    from dsukit.cli.report.opening import counted, note_borrowed_problems, show_opening

    if as_json or len(plans) != 1:
        note_borrowed_problems([plan.target for plan in plans])
        return
    [plan] = plans
    generated = counted(len(plan.seeds), "random case") if plan.seeds else ""
    show_opening("Testing", plan.target, plan.files, generated)


def _make_plans(request: Request, scripts: list[Path]) -> list[Plan]:
    """Return, for each script, the case files and the seeds to judge it on."""
    if not scripts:
        return []
    first_seed = seed_or_new(request.seed)
    seeds = range(first_seed, first_seed + _choose_random_count(request, len(scripts)))
    return [_make_plan(request, script, seeds, is_alone=len(scripts) == 1) for script in scripts]


def _choose_random_count(request: Request, script_count: int) -> int:
    """Return the number of random cases for each script."""
    if request.random_count is not None:
        return request.random_count
    if request.cases:
        return 0
    share = TOTAL_RANDOM_CASES // script_count
    return max(MIN_RANDOM_CASES, min(share, MAX_RANDOM_CASES))


def _make_plan(request: Request, script: Path, seeds: range, is_alone: bool) -> Plan:
    """Return the plan for one script. Say so if it has no cases, or cannot have random ones."""
    from dsukit.judging.suite import Plan
    from dsukit.judging.vetting import load_vetted_target, vetted_seeds
    from dsukit.running.stage import Role

    target = load_vetted_target(script, request.judging.options, request.cases)
    why_no_random = target.why_no_random_cases() if seeds else None
    if why_no_random:
        seeds = range(0)
    files = cases_at(request.cases, target) if request.cases else target.layout.case_files()
    if files and request.random_count is None:
        seeds = vetted_seeds(target, seeds)

    if not files and not seeds:
        message = _no_cases_message(target, why_no_random)
        if is_alone:
            raise UserError(message)
        note(message, "error")  # The other solutions can still be judged.
    elif why_no_random:
        # Someone who has only samples, and asked for nothing more, need not hear of random cases.
        has_helper = Role.GENERATOR in target.programs or Role.BRUTE in target.programs
        if has_helper or request.random_count:
            note(f"{target.name}: no random cases, as {why_no_random}")
    return Plan(target, files, seeds, shows_passes=request.verbose)


def _no_cases_message(target: Target, why_no_random: str | None) -> str:
    """Return the error for a solution that has neither case files nor random cases."""
    from dsukit.base.files import short_path
    from dsukit.running.stage import Role

    layout = target.layout
    folders = " or ".join(f"{short_path(folder)}/" for folder in layout.case_folders)
    message = f"found no cases for {target.name}, beside it or in {folders}"
    if layout.problem and not layout.is_borrowed:
        sample = f"in {short_path(layout.problem)} as 1.in and 1.out"
    else:
        stem = target.solution.path.stem
        sample = f"beside it as {stem}_1.in and {stem}_1.out"
    message += f". Save a sample {sample}, or pass --cases DIR."
    if why_no_random and Role.GENERATOR in target.programs:
        message += f" There are no random cases either, as {why_no_random}"
    return message


def _count_cases(plan: Plan) -> int:
    return len(plan.files) + len(plan.seeds)


def _command_to_reproduce(judging: Judging, plan: Plan, result: Result) -> str:
    """Return the command that judges a plan's solution again on the case of one result."""
    from dsukit.cli.hints import command_to_repeat_file, command_to_repeat_seed

    script = plan.target.solution.path
    if isinstance(result.source, int):
        return command_to_repeat_seed(script, judging, seed=result.source)
    # A case from an archive is named by its place there, as its unpacked files are temporary.
    input_path = result.source.packed_at or result.source.input_path
    return command_to_repeat_file(script, judging, input_path)


def _warn_of_hidden_crash(outcome: Outcome) -> None:
    """Warn, once for a solution, if it crashed on a case that was accepted all the same.

    A thread can die and leave the exit code at 0. The accepted result's message then tells of it.
    """
    for result in outcome.results:
        if result.verdict is Verdict.AC and result.message:
            note(f"{outcome.name}: {result.message}, though the output was right", "warning")
            return


def _warn_of_unjudged_cases(outcome: Outcome) -> None:
    """Warn if a solution is AC on some of its cases, while others could not be judged."""
    unjudged = [result for result in outcome.results if result.verdict is Verdict.RAN]
    if outcome.verdict is not Verdict.AC or not unjudged:
        return
    if any(isinstance(result.source, int) for result in unjudged):
        advice = "The random cases stopped there. To get their answers, pass --brute FILE."
    else:
        advice = "Save the right output beside each input, such as 1.out for 1.in."
    count = f"{len(unjudged)} of its {len(outcome.results)} cases"
    note(f"{outcome.name}: {count} had no answer, and so got no verdict. {advice}", "warning")


def _exit_code(verdicts: list[Verdict]) -> int:
    """Return the command's exit code, given the overall verdict of each solution."""
    gravest = max((verdict.exit_code for verdict in verdicts), default=EXIT_PASSED)
    if gravest == EXIT_PASSED and Verdict.RAN in verdicts:
        # Nothing failed, but some solution was never checked, which must not look like a pass.
        return EXIT_CANNOT_JUDGE
    return gravest
