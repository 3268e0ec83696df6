"""The command `stress`."""

from __future__ import annotations

import sys
import time
from typing import TYPE_CHECKING

import click

from dsukit.base.errors import UserError
from dsukit.base.notes import note
from dsukit.cli import options
from dsukit.cli.output import print_json
from dsukit.problems import workspace

if TYPE_CHECKING:
    from dsukit.judging.grading import Trial
    from dsukit.stress.finding import Finding
    from dsukit.stress.search import Search

DEFAULT_SECONDS = 10


@click.command()
@click.argument("solution", shell_complete=options.completing(workspace.solutions))
@options.random_options
@click.option("--count", type=click.IntRange(1), metavar="N", help="Stop after N cases.")
@click.option(
    "--seconds",
    type=options.Positive(),
    metavar="T",
    help=f"Stop after T seconds. Default: {DEFAULT_SECONDS}, unless --count is given.",
)
@options.seed_option
@options.judging
@options.jobs_option
@options.directed_option
def stress(
    solution: str,
    count: int | None,
    seconds: float | None,
    seed: int | None,
    jobs: int | None,
    judging: options.Judging,
) -> None:
    """Run random cases until one fails, then shrink and save it."""
    from dsukit.base.verdicts import Verdict
    from dsukit.cli.hints import test_command
    from dsukit.cli.report import failures
    from dsukit.cli.report.terminal import progress, say, styled
    from dsukit.judging.targets import target
    from dsukit.process.runner import cores
    from dsukit.stress.finding import Finding
    from dsukit.stress.search import Search, run_search

    scripts, skipped = options.runnable([workspace.find_script(solution)], judging)
    if skipped:
        if judging.as_json:
            print_json(
                {"cases": 0, "seconds": 0, "seed": seed, "failure": None, "skipped": skipped}
            )
        return
    judged = target(scripts[0], judging.options)
    if cause := judged.why_no_random_cases():
        raise UserError(
            f"cannot stress {judged.name}: {cause} (see --generator, --brute and --checker)"
        )
    seconds = seconds or (None if count else DEFAULT_SECONDS)
    search = Search(judged, options.seed_or_new(seed), count, seconds)
    began = time.monotonic()
    try:
        with progress("cases", search.count) as update:
            run_search(search, jobs or cores(), note, lambda n: update(completed=n))
    except KeyboardInterrupt:
        note(f"{search.cases} cases passed before Ctrl-C, from seed {search.first_seed}")
        raise
    elapsed = time.monotonic() - began
    for warning in search.warnings():
        note(warning, "warning")

    finding = None
    if search.failure:
        verdict, rest = failures.headline(search)
        if not judging.as_json:
            say(styled(verdict), rest)
        elif verdict is not Verdict.FAIL:
            note(f"{verdict}{rest}; shrinking")
        finding = Finding(search.failure, search.failure)
        if verdict is not Verdict.FAIL:
            _shrink_and_save(search, finding)
            _draw(search, finding)
            if not judged.settings.many_tests and _looks_like_many_tests(finding.smallest):
                advice = "let the generator print one test, and --many-tests shrinks to the fewest"
                note(f"the input looks like a count and that many tests: {advice}")
    if judging.as_json:
        summary = {"cases": search.cases, "seconds": round(elapsed, 3), "seed": search.first_seed}
        print_json(summary | {"failure": finding and failures.as_json(search, finding)})
    elif finding:
        saved = finding.saved
        again = test_command(judged.solution.path, judging, saved) if saved else None
        failures.show_finding(finding, again)
    else:
        failures.show_pass(search, elapsed)
    sys.exit(finding.smallest.verdict.exit_code if finding else 0)


def _looks_like_many_tests(trial: Trial) -> bool:
    from dsukit.drawing.forms import tests_in

    count, *rest = trial.data.splitlines() or [b""]
    answers = len((trial.expected or b"").splitlines())
    if not count.strip().isdigit() or not 1 < int(count[:18]) <= len(rest):
        return False
    return answers == int(count) or bool(tests_in(trial.data.decode(errors="replace")))


def _shrink_and_save(search: Search, finding: Finding) -> None:
    from dsukit.base.files import short_path
    from dsukit.cli.report.failures import lines_of
    from dsukit.cli.report.terminal import progress
    from dsukit.stress.hash_order import passing_order
    from dsukit.stress.shrink import shrink

    def save() -> None:
        try:
            finding.save(search.target.layout)
        except OSError as error:
            folder = search.target.layout.case_folders[-1]
            note(f"could not save the case in {folder}: {error.strerror}", "warning")

    try:
        with progress("shrinking", None) as update:
            finding.smallest = shrink(
                search.target,
                search.warm,
                search.last_seed,
                finding.first,
                lambda trial: update(advance=1, description=f"shrinking: {lines_of(trial)}"),
            )
            finding.passing_order = passing_order(search.target, finding.smallest)
    except BaseException:  # Ctrl-C must not lose the failure
        save()
        if finding.saved:
            note(f"saved what was found as {short_path(finding.saved)}")
        raise
    save()


def _draw(search: Search, finding: Finding) -> None:
    """Put a picture beside the saved case, if it holds a graph. The failure counts, not this."""
    from dsukit.drawing.source import graphs_in
    from dsukit.problems.layout import helper_in

    layout = search.target.layout
    if not finding.saved:
        return
    try:
        graphs = graphs_in(
            finding.smallest.data, layout.problem, layout.settings, finding.first.data
        )
        from dsukit.drawing.picture import picture

        picture(*graphs).save(finding.saved.with_suffix(".svg"))
        finding.picture = finding.saved.with_suffix(".svg")
    except (UserError, OSError, ImportError) as error:
        if helper_in(layout.problem, "graph") or not isinstance(error, UserError):
            note(f"no picture: {error}")
