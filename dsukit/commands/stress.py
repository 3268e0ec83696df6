"""The command `stress`."""

from __future__ import annotations

import sys
import time
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from dsukit import workspace
from dsukit.commands import common
from dsukit.errors import UserError

if TYPE_CHECKING:
    from dsukit.grading import Trial
    from dsukit.search import Search

DEFAULT_SECONDS = 10


@click.command()
@click.argument("solution", shell_complete=common.completing(workspace.solutions))
@click.option("--brute", type=common.FILE, help="The program that gives the right answers.")
@click.option("--generator", type=common.FILE, help="The program that prints an input for a seed.")
@click.option("--count", type=click.IntRange(1), metavar="N", help="Stop after N cases.")
@click.option(
    "--seconds",
    type=common.Positive(),
    metavar="T",
    help=f"Stop after T seconds. Default: {DEFAULT_SECONDS}, unless --count is given.",
)
@common.seed_option
@common.judging_options
@common.jobs_option
def stress(**given: Any) -> None:
    """Run random cases until one fails, then shrink and save it."""
    from dsukit.process.runner import cores
    from dsukit.report.terminal import progress
    from dsukit.search import Search, run_search
    from dsukit.targets import target

    judged = target(workspace.find_script(given["solution"]), common.options_from(given))
    if cause := judged.why_no_random_cases():
        raise UserError(f"cannot stress {judged.name}: {cause} (see --generator and --brute)")
    seconds = given["seconds"] or (None if given["count"] else DEFAULT_SECONDS)
    search = Search(judged, common.seed_or_new(given["seed"]), given["count"], seconds)
    began = time.monotonic()
    try:
        with progress("cases", search.count) as update:
            run_search(search, given["jobs"] or cores(), common.note, lambda n: update(completed=n))
    except KeyboardInterrupt:
        common.note(f"{search.cases} cases passed before Ctrl-C, from seed {search.first_seed}")
        raise
    elapsed = time.monotonic() - began
    if warning := search.lack_of_variety():
        common.note(warning, "warning")

    smallest, saved = _shrink_and_save(search)
    if given["as_json"]:
        failure = smallest and _as_json(search, smallest, saved)
        summary = {"cases": search.cases, "seconds": round(elapsed, 3), "seed": search.first_seed}
        common.print_json(summary | {"failure": failure})
    else:
        _show(search, elapsed, smallest, saved, given)
    sys.exit(smallest.verdict.exit_code if smallest else 0)


def _shrink_and_save(search: Search) -> tuple[Trial | None, Path | None]:
    from dsukit.cases import STRESS_PREFIX, save_case
    from dsukit.report.terminal import progress
    from dsukit.shrink import shrink
    from dsukit.verdicts import Verdict

    found = search.failure
    if not found or found.verdict is Verdict.FAIL:
        return found, None
    with progress("shrinking", None) as update:
        smallest = shrink(
            search.target,
            search.warm,
            search.last_seed,
            found,
            lambda trial: update(advance=1, description=f"shrinking: {_lines(trial)}"),
        )
    folder = search.target.case_folders[-1]
    try:
        return smallest, save_case(folder, STRESS_PREFIX, smallest.data, smallest.expected or b"")
    except OSError as error:
        common.note(f"could not save the case in {folder}: {error.strerror}", "warning")
        return smallest, None


def _lines(trial: Trial) -> str:
    count = len(trial.data.splitlines())
    return f"{count} line{'' if count == 1 else 's'}"


def _as_json(search: Search, trial: Trial, saved: Path | None) -> dict[str, Any]:
    texts = {"input": trial.data, "expected": trial.expected or b"", "actual": trial.run.stdout}
    return {
        "seed": search.last_seed,
        "verdict": trial.verdict,
        **{key: data.decode(errors="backslashreplace") for key, data in texts.items()},
        "message": trial.message,
        "stderr": trial.run.stderr.decode(errors="backslashreplace"),
        "saved": saved and str(saved),
    }


def _show(
    search: Search, elapsed: float, trial: Trial | None, saved: Path | None, given: dict[str, Any]
) -> None:
    from dsukit.files import short_path
    from dsukit.report.terminal import plain, say, show_evidence, styled
    from dsukit.verdicts import Verdict

    name = search.target.name
    if not trial or not search.failure:
        rate = f"{elapsed:.1f} s, {search.cases / elapsed:.0f} a second"
        say(
            styled(Verdict.AC),
            f" {name}: {search.cases} cases from seed {search.first_seed} ({rate})",
        )
        return
    say(
        styled(trial.verdict),
        f" {name}, case {search.cases}, seed {search.last_seed}: {trial.message}",
    )
    if _lines(trial) != _lines(search.failure):
        say(f"shrunk from {_lines(search.failure)} to {_lines(trial)}")
    show_evidence(trial.evidence())
    if saved:
        script, case = search.target.solution.path, short_path(saved)
        say(plain("saved: ", "bold"), case)
        say(plain("reproduce: ", "bold"), common.test_command(script, given, "--cases", case))
