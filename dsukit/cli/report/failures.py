"""Reports the outcome of `stress`, for people and as JSON."""

from pathlib import Path
from typing import Any

from dsukit.base.files import short_path
from dsukit.base.verdicts import Verdict
from dsukit.cli.report.terminal import colored_verdict, say, show_evidence, show_labeled
from dsukit.judging.grading import Trial
from dsukit.stress.finding import Finding
from dsukit.stress.search import Search


def as_json(search: Search, finding: Finding | None, elapsed: float) -> dict[str, Any]:
    """Return the object that `stress --json` prints. `finding` is None if every case passed."""
    return {
        "cases": search.cases,
        "seconds": round(elapsed, 3),
        "seed": search.first_seed,
        "failure": _finding_as_json(finding, search.last_seed) if finding else None,
    }


def skipped_as_json(seed: int | None, skipped_names: list[str]) -> dict[str, Any]:
    """Return the object that `stress --json` prints if the interpreter cannot run the solution."""
    return {"cases": 0, "seconds": 0, "seed": seed, "failure": None, "skipped": skipped_names}


def _finding_as_json(finding: Finding, seed: int) -> dict[str, Any]:
    """Return the value of the key "failure". `seed` is that of the case that first failed."""
    trial = finding.smallest
    messages = [message for message in (trial.message, finding.hash_order_note) if message]
    conversation = None
    if trial.conversation is not None:
        conversation = [[speaker, _decode(line)] for speaker, line in trial.conversation]
    return {
        "seed": seed,
        "verdict": trial.verdict,
        "input": _decode(trial.data),
        "expected": _decode(trial.expected or b""),
        "actual": _decode(trial.run.stdout),
        "stderr": _decode(trial.run.stderr),
        "first_input": _decode(finding.first.data),
        "message": "; ".join(messages),
        "conversation": conversation,
        "picture": _path_as_json(finding.picture),
        "hash_seed": trial.hash_seed,
        "saved": _path_as_json(finding.saved),
        "first_saved": _path_as_json(finding.first_saved),
    }


def _decode(data: bytes) -> str:
    return data.decode(errors="backslashreplace")


def _path_as_json(path: Path | None) -> str | None:
    return None if path is None else str(path)


def describe_line_count(trial: Trial) -> str:
    """Return the length of a trial's input, as in "1 line" or "12 lines"."""
    count = len(trial.data.splitlines())
    return "1 line" if count == 1 else f"{count} lines"


def describe_failure(search: Search, failure: Trial) -> str:
    """Return the words that follow the verdict: which solution failed, on which case, and how."""
    return f"{search.target.name}, case {search.cases}, seed {search.last_seed}: {failure.message}"


def show_pass(search: Search, elapsed: float) -> None:
    """Print the one line for a search that found no failure in `elapsed` seconds."""
    cases = f"{search.cases} cases from seed {search.first_seed}"
    rate = f"{elapsed:.1f} s, {search.cases / elapsed:.0f} a second"
    say(colored_verdict(Verdict.AC), f" {search.target.name}: {cases} ({rate})")


def show_finding(finding: Finding, command_to_reproduce: str | None) -> None:
    """Print the shrunk case and where it was saved. The verdict has been printed already."""
    if finding.smallest.data != finding.first.data:
        say(_describe_shrinking(finding.first, finding.smallest))
    show_evidence(finding.smallest.evidence())
    if finding.hash_order_note:
        say(finding.hash_order_note)
    if finding.first_saved:
        show_labeled("first found", short_path(finding.first_saved))
    if finding.saved:
        show_labeled("saved", short_path(finding.saved))
    if finding.picture:
        show_labeled("picture", short_path(finding.picture))
    if command_to_reproduce:
        show_labeled("reproduce", command_to_reproduce)


def _describe_shrinking(first: Trial, smallest: Trial) -> str:
    """Say how far a case shrank, in lines or else in bytes, and give its message if that is new."""
    lines_before = describe_line_count(first)
    lines_after = describe_line_count(smallest)
    if lines_before != lines_after:
        text = f"shrunk from {lines_before} to {lines_after}"
    else:
        text = f"shrunk from {len(first.data)} bytes to {len(smallest.data)}"
    if smallest.message != first.message:
        text += f": {smallest.message}"
    return text
