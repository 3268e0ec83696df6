"""Reports the outcome of `test`, for people and as JSON."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from rich.table import Table

from dsukit.base.inert import inert
from dsukit.base.verdicts import Verdict
from dsukit.cli.report.terminal import (
    colored_verdict,
    console,
    inert_text,
    new_table,
    say,
    show_evidence,
    show_labeled,
)
from dsukit.judging.suite import Plan, Result
from dsukit.problems.cases import CaseFile

# A solution that is judged alone has this many failures shown in full. Among others, it has one.
MAX_FAILURES_SHOWN = 3
# A solution that is judged alone gets a row for each case file, unless it has more than this.
MAX_CASE_ROWS = 40


@dataclass(frozen=True)
class Outcome:
    """The results of one solution, with the plan that they came from."""

    plan: Plan
    results: list[Result]

    @property
    def name(self) -> str:
        return self.plan.target.name

    @property
    def verdict(self) -> Verdict:
        """The verdict on the solution as a whole."""
        return _overall_verdict(self.results)


def _failures_by_gravity(results: list[Result]) -> list[Result]:
    """Return the results that are failures: first those of a helper, then the solution's own."""
    failures = [result for result in results if result.verdict.is_failure]
    return sorted(failures, key=lambda result: result.verdict.exit_code, reverse=True)


def _overall_verdict(results: list[Result]) -> Verdict:
    """Return the verdict of the gravest failure; or else AC if any case passed; or else RAN.

    A case with a score may have lost points, so it makes the whole RAN.
    """
    failures = _failures_by_gravity(results)
    if failures:
        return failures[0].verdict
    if any(result.score for result in results):
        return Verdict.RAN
    if any(result.verdict is Verdict.AC for result in results):
        return Verdict.AC
    return Verdict.RAN


def as_json(outcomes: list[Outcome], skipped_names: list[str]) -> dict[str, Any]:
    """Return the object that `test --json` prints, with an entry for each solution and case."""
    entries = []
    for outcome in outcomes:
        for result in outcome.results:
            entry = {
                "solution": outcome.name,
                "case": result.case,
                "verdict": result.verdict,
                "seconds": round(result.seconds, 4),
                "memory_mb": round(result.memory_mb, 1),
                "message": result.message,
            }
            entries.append(entry)
    return {"results": entries, "skipped": skipped_names}


def show_outcomes(
    outcomes: list[Outcome], command_to_reproduce: Callable[[Plan, Result], str]
) -> None:
    """Print in full each case that is RAN and the gravest failures, then a table.

    If a plan asks for them, its accepted cases are printed too, before its failures.
    """
    is_alone = len(outcomes) == 1
    failures_shown = MAX_FAILURES_SHOWN if is_alone else 1
    for outcome in outcomes:
        for result in outcome.results:
            is_shown_pass = result.verdict is Verdict.AC and outcome.plan.shows_passes
            if is_shown_pass or result.verdict is Verdict.RAN:
                _show_result(outcome.name, result)
                say()
        for result in _failures_by_gravity(outcome.results)[:failures_shown]:
            _show_result(outcome.name, result)
            show_labeled("reproduce", command_to_reproduce(outcome.plan, result))
            say()

    if is_alone and 0 < len(outcomes[0].plan.files) <= MAX_CASE_ROWS:
        table = _table_of_cases(outcomes[0])
    else:
        table = _table_of_solutions(outcomes)
    console().print(table)


def _show_result(solution_name: str, result: Result) -> None:
    """Print the verdict on one case, and the excerpts that explain it."""
    heading = f" {solution_name}, {result.case}"
    if result.message:
        heading += f": {result.message}"
    say(colored_verdict(result.verdict), heading)
    show_evidence(result.evidence)


def _table_of_solutions(outcomes: list[Outcome]) -> Table:
    """Return a table with a row for each solution."""
    table = _empty_table("solution")
    for outcome in outcomes:
        _add_summary_row(table, outcome.name, outcome.results)
    return table


def _table_of_cases(outcome: Outcome) -> Table:
    """Return a table with a row for each case file, and one row for all the random cases."""
    table = _empty_table(inert(outcome.name))
    random_results = []
    for result in outcome.results:
        if isinstance(result.source, CaseFile):
            _add_summary_row(table, result.case, [result])
        else:
            random_results.append(result)
    if random_results:
        _add_summary_row(table, f"random, from {random_results[0].case}", random_results)
    return table


def _empty_table(first_heading: str) -> Table:
    return new_table(left=[first_heading, "verdict"], right=["accepted", "time", "memory"])


def _add_summary_row(table: Table, label: str, results: list[Result]) -> None:
    """Add a row with the overall verdict of some results, and their worst time and memory."""
    if not results:
        table.add_row(inert_text(label), "no cases")
        return
    verdicts = [result.verdict for result in results]
    seconds = max(result.seconds for result in results)
    memory_mb = max(result.memory_mb for result in results)
    table.add_row(
        inert_text(label),
        colored_verdict(_overall_verdict(results)),
        f"{verdicts.count(Verdict.AC)}/{len(verdicts)}",
        f"{seconds:.2f} s",
        f"{memory_mb:.0f} MB",
    )
