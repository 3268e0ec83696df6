"""The command `stress`, which tries random cases until one fails, then shrinks and saves it."""

from __future__ import annotations

import sys
import time
from typing import TYPE_CHECKING

import click

from dsukit.base.errors import UserError
from dsukit.base.notes import note
from dsukit.base.verdicts import EXIT_PASSED, Verdict
from dsukit.cli import options
from dsukit.cli.help_page import Command, Example
from dsukit.cli.judging_options import Judging, judging_options
from dsukit.cli.output import print_json
from dsukit.cli.parameters import PositiveNumber, WholeNumber, completing
from dsukit.cli.selection import seed_or_new, select_runnable
from dsukit.problems import workspace
from dsukit.problems.names import find_script

if TYPE_CHECKING:
    from dsukit.judging.grading import Trial
    from dsukit.judging.targets import Target
    from dsukit.problems.layout import Layout
    from dsukit.stress.finding import Finding
    from dsukit.stress.search import Search

DEFAULT_SECONDS = 10
# No count of tests is longer than this, and int() refuses a number with thousands of digits.
MAX_COUNT_DIGITS = 18


@click.command(
    cls=Command,
    examples=[
        Example(
            "Compare sol.py with brute.py on the inputs that gen.py prints",
            "stress sol.py --generator gen.py --brute brute.py",
        ),
        Example(
            "Try 100 random cases on one of dsukit's own solutions", "stress bipartite --count 100"
        ),
    ],
    common=["--generator", "--brute", "--seconds", "--count", "--seed"],
)
@click.argument("solution", shell_complete=completing(workspace.solutions))
@options.random_options
@click.option("--count", type=WholeNumber(1), metavar="N", help="Stop after N cases.")
@click.option(
    "--seconds",
    type=PositiveNumber(),
    metavar="T",
    help=f"Stop after T seconds. Default: {DEFAULT_SECONDS}, unless --count is given.",
)
@options.seed_option
@judging_options
@options.jobs_option
@options.directed_option
def stress(
    solution: str,
    count: int | None,
    seconds: float | None,
    seed: int | None,
    jobs: int | None,
    judging: Judging,
) -> None:
    """Find a small input on which a solution fails.

    A generator prints random inputs, and a brute force gives their right answers. When the solution
    fails, dsukit makes the input as small as it can, and saves it as a case for `test`.

    SOLUTION is a file such as sol.py, or the name of a script in solutions/. You need no options if
    sol_gen.py and sol_brute.py are beside sol.py, or if the problem's folder in samples/ has
    generator.py and brute.py.
    """
    from dsukit.cli.report import failures
    from dsukit.cli.report.opening import note_borrowed_problems, show_opening
    from dsukit.judging.vetting import load_vetted_target
    from dsukit.stress.search import Search

    script = find_script(solution)
    skipped_names = select_runnable([script], judging.options.python).skipped_names
    if skipped_names:
        if judging.as_json:
            print_json(failures.skipped_as_json(seed, skipped_names))
        return
    target = load_vetted_target(script, judging.options)
    obstacle = target.why_no_random_cases()
    if obstacle:
        raise _cannot_stress_error(target, obstacle)

    if judging.as_json:
        note_borrowed_problems([target])
    else:
        show_opening("Stressing", target, files=[], generated="random cases")
    if seconds is None and count is None:
        seconds = DEFAULT_SECONDS
    search = Search(target, seed_or_new(seed), count, seconds)
    elapsed = _run_search(search, jobs)
    for warning in search.warnings():
        note(warning, "warning")

    finding = None
    if search.failure is not None:
        _announce_failure(search, search.failure, judging.as_json)
        finding = _investigate(search, search.failure)
    _report(search, finding, elapsed, judging)
    sys.exit(finding.smallest.verdict.exit_code if finding else EXIT_PASSED)


def _cannot_stress_error(target: Target, obstacle: str) -> UserError:
    """Return the error for a solution without random cases. It says how to add what is missing."""
    from dsukit.base.files import short_path
    from dsukit.running.stage import Role

    def place_for(in_problem: str, beside_script: str) -> str:
        script, layout = target.solution.path, target.layout
        if layout.problem and not layout.is_borrowed:
            return short_path(layout.problem / in_problem)
        return short_path(script.with_name(f"{script.stem}_{beside_script}"))

    message = f"cannot stress {target.name}: {obstacle.removesuffix('.')}."
    if Role.GENERATOR not in target.programs:
        place = place_for("generator.py", "gen.py")
        message += f" Save a program that prints a random input as {place}, or pass --generator."
    if target.programs.keys().isdisjoint([Role.BRUTE, Role.CHECKER, Role.INTERACTOR]):
        place = place_for("brute.py", "brute.py")
        message += f" Save a slow but correct solution as {place}, or pass --brute or --checker."
    return UserError(message)


def _run_search(search: Search, jobs: int | None) -> float:
    """Carry out the search under a progress bar, and return the seconds that it took."""
    from dsukit.cli.report.terminal import progress
    from dsukit.process.runner import cores
    from dsukit.stress.search import run_search

    start_time = time.monotonic()
    try:
        with progress("cases", search.count) as update_bar:
            run_search(search, jobs or cores(), note, lambda cases: update_bar(completed=cases))
    except KeyboardInterrupt:
        note(f"{search.cases} cases passed before Ctrl-C, from seed {search.first_seed}")
        raise
    return time.monotonic() - start_time


def _announce_failure(search: Search, failure: Trial, as_json: bool) -> None:
    """Say at once which case failed, because shrinking it may take a while."""
    from dsukit.cli.report.failures import describe_failure
    from dsukit.cli.report.terminal import colored_verdict, say

    description = describe_failure(search, failure)
    if not as_json:
        say(colored_verdict(failure.verdict), f" {description}")
    elif failure.verdict is not Verdict.FAIL:
        # Stdout is kept for the JSON object.
        note(f"{failure.verdict} {description}; shrinking")


def _investigate(search: Search, failure: Trial) -> Finding:
    """Shrink, save and draw a failing case, unless it was a helper program that failed."""
    from dsukit.stress.finding import Finding

    finding = Finding(first=failure, smallest=failure)
    if failure.verdict is Verdict.FAIL:
        return finding
    _shrink_and_save(search, finding)
    _draw_saved_case(finding, search.target.layout)
    if not search.target.settings.many_tests and _looks_like_many_tests(finding.smallest):
        note(
            "the input looks like a count and that many tests. To get a smaller failing input, "
            "let the generator print only one test, without the count, and pass --many-tests."
        )
    return finding


def _shrink_and_save(search: Search, finding: Finding) -> None:
    """Put the smallest case that still fails into the finding, and save it among the cases."""
    from dsukit.base.files import short_path
    from dsukit.cli.report.failures import describe_line_count
    from dsukit.cli.report.terminal import progress
    from dsukit.stress.hash_order import find_passing_hash_seed
    from dsukit.stress.shrink import shrink

    target = search.target
    try:
        with progress("shrinking", total=None) as update_bar:

            def show_progress(trial: Trial) -> None:
                update_bar(advance=1, description=f"shrinking: {describe_line_count(trial)}")

            finding.smallest = shrink(
                target, search.warm, search.last_seed, finding.first, show_progress
            )
            finding.passing_hash_seed = find_passing_hash_seed(target, finding.smallest)
    except BaseException:
        # Ctrl-C must not lose the failure.
        _save_or_warn(finding, target.layout)
        if finding.saved:
            note(f"saved what was found as {short_path(finding.saved)}")
        raise
    _save_or_warn(finding, target.layout)


def _save_or_warn(finding: Finding, layout: Layout) -> None:
    """Save the failing case. If that fails, only warn, so that the case is still shown."""
    try:
        finding.save(layout)
    except OSError as error:
        folder = layout.case_folders[-1]
        note(f"could not save the case in {folder}: {error.strerror}", "warning")


def _draw_saved_case(finding: Finding, layout: Layout) -> None:
    """Put a picture beside the saved case, if it holds a graph.

    The picture is an extra, so a failure to draw it gets a note at most.
    """
    from dsukit.drawing.source import read_graphs
    from dsukit.problems.helpers import helper_in

    if finding.saved is None:
        return
    picture_path = finding.saved.with_suffix(".svg")
    try:
        graphs = read_graphs(
            finding.smallest.data, layout.problem, layout.settings, finding.first.data
        )
        # This import is slow and may fail, so it waits until we know that there is a graph.
        from dsukit.drawing.picture import draw_graphs

        draw_graphs(*graphs).save(picture_path)
    except UserError as error:
        # Many inputs hold no graph. That is worth a note only if the problem has a graph.py.
        if helper_in(layout.problem, "graph"):
            note(f"no picture: {error}")
    except (OSError, ImportError) as error:
        note(f"no picture: {error}")
    else:
        finding.picture = picture_path


def _looks_like_many_tests(trial: Trial) -> bool:
    """Guess whether an input is a count, followed by that many separate tests."""
    from dsukit.drawing.forms import read_many_tests

    lines = trial.data.splitlines()
    if not lines:
        return False
    first_line, *other_lines = lines
    count_text = first_line.strip()
    if not count_text.isdigit():
        return False
    test_count = int(count_text[:MAX_COUNT_DIGITS])
    if not 1 < test_count <= len(other_lines):
        return False
    answer_lines = (trial.expected or b"").splitlines()
    if len(answer_lines) == test_count:
        return True
    graphs = read_many_tests(trial.data.decode(errors="replace"))
    return bool(graphs)


def _report(search: Search, finding: Finding | None, elapsed: float, judging: Judging) -> None:
    """Print the outcome of the search. `finding` is None if every case passed."""
    from dsukit.cli.hints import command_to_repeat_file
    from dsukit.cli.report import failures

    if judging.as_json:
        print_json(failures.as_json(search, finding, elapsed))
    elif finding is None:
        failures.show_pass(search, elapsed)
    else:
        command = None
        if finding.saved:
            command = command_to_repeat_file(search.target.solution.path, judging, finding.saved)
        failures.show_finding(finding, command)
