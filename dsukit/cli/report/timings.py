"""Reports the outcome of `bench`, for people and as JSON."""

from typing import Any

from rich.text import Text

from dsukit.bench.growth import Growth
from dsukit.bench.measurement import Measurement
from dsukit.cli.report.terminal import (
    colored_verdict,
    console,
    inert_text,
    new_table,
    say,
    show_evidence,
)

BAR_WIDTH = 8  # characters
# A time up to this share of the limit is shown in green.
SAFE_SHARE = 0.5


def as_json(
    python: str, measurements: list[Measurement], growths: list[Growth], skipped_names: list[str]
) -> dict[str, Any]:
    """Return the object that `bench --json` prints."""
    return {
        "python": python,
        "results": [_measurement_as_json(measurement) for measurement in measurements],
        "growth": [_growth_as_json(growth) for growth in growths],
        "skipped": skipped_names,
    }


def _measurement_as_json(measurement: Measurement) -> dict[str, Any]:
    return {
        "solution": measurement.solution,
        "case": measurement.case,
        "rival_of": measurement.rival_of,
        "ratio": _round_or_none(measurement.ratio, 3),
        "verdict": measurement.verdict,
        "message": measurement.message,
        "checked_by": str(measurement.checked_by) if measurement.checked_by else None,
        "scale": measurement.scale,
        "seconds": round(measurement.seconds, 4),
        "runs": [round(usage.seconds, 4) for usage in measurement.usages],
        "memory_mb": round(measurement.memory_mb, 1),
        "limit_share": round(measurement.limit_share, 4),
        "floor_seconds": _round_or_none(measurement.floor_seconds, 4),
        "floor_multiple": _round_or_none(measurement.floor_multiple, 3),
    }


def _growth_as_json(growth: Growth) -> dict[str, Any]:
    fit = growth.fit
    return {
        "solution": growth.solution,
        "case": growth.case,
        "exponent": round(fit.exponent, 3) if fit else None,
        "full_size_seconds": round(fit.full_size_seconds, 4) if fit else None,
        "time_limit": growth.time_limit,
    }


def _round_or_none(value: float | None, digits: int) -> float | None:
    return None if value is None else round(value, digits)


def show_measurements(measurements: list[Measurement]) -> None:
    """Print each failure and its traceback, then a table with a row for each measurement."""
    for measurement in measurements:
        if measurement.verdict.is_failure:
            description = f"{measurement.solution}, {measurement.case}: {measurement.message}"
            say(colored_verdict(measurement.verdict), f" {description}")
            show_evidence(measurement.evidence)

    has_rivals = any(measurement.is_rival for measurement in measurements)
    headings = ["CPU"]
    if has_rivals:
        headings.append("ours / its")
    headings.extend(["memory", "of the limit", "x floor", "checked by"])
    table = new_table(left=["solution", "input"], right=headings)
    for measurement in measurements:
        table.add_row(*_measurement_row(measurement, with_ratio=has_rivals))
    console().print(table)


def _measurement_row(measurement: Measurement, with_ratio: bool) -> list[Text | str]:
    """Return the cells of a measurement, in the order of the headings in `show_measurements`."""
    cells: list[Text | str] = [_program_cell(measurement), _input_cell(measurement)]
    cells.append(f"{measurement.seconds:.2f} s")
    if with_ratio:
        cells.append(f"{measurement.ratio:.2f}" if measurement.ratio else "")
    cells.append(f"{measurement.memory_mb:.0f} MB")
    cells.append(_limit_bar(measurement.limit_share))
    cells.append(f"{measurement.floor_multiple:.2f}" if measurement.floor_multiple else "-")
    if measurement.checked_by:
        cells.append(inert_text(measurement.checked_by.kind))
    else:
        cells.append(inert_text("unchecked", "yellow"))
    return cells


def _program_cell(measurement: Measurement) -> Text:
    """Return the program's name, indented if it is a rival, and with its verdict if it failed."""
    name = f"  vs {measurement.solution}" if measurement.is_rival else measurement.solution
    if measurement.verdict.is_failure:
        return Text.assemble(inert_text(name), " ", colored_verdict(measurement.verdict))
    return inert_text(name)


def _input_cell(measurement: Measurement) -> Text:
    """Return the input's name, with its scale unless it is at full size."""
    if measurement.scale == 1:
        return inert_text(measurement.case)
    return inert_text(f"{measurement.case} x{measurement.scale:g}")


def _limit_bar(share: float) -> Text:
    """Return a colored bar and a percentage, for a time that is this share of the time limit."""
    if share <= SAFE_SHARE:
        color = "green"
    elif share <= 1:
        color = "yellow"
    else:
        color = "red"
    has_unicode = console().encoding.startswith("utf")
    filled_char = "█" if has_unicode else "#"
    empty_char = "░" if has_unicode else "."
    # One character is always filled, so that the color shows.
    filled_width = max(1, min(round(share * BAR_WIDTH), BAR_WIDTH))

    bar = Text()
    bar.append(filled_char * filled_width, color)
    bar.append(empty_char * (BAR_WIDTH - filled_width), "dim")
    bar.append(f" {share:>4.0%}")
    return bar


def show_growths(growths: list[Growth]) -> None:
    """Print a blank line, then a table of the fitted exponents and the times that they predict."""
    table = new_table(
        left=["solution", "input"], right=["exponent", "fitted to full size", "of the limit"]
    )
    for growth in growths:
        table.add_row(inert_text(growth.solution), inert_text(growth.case), *_fit_cells(growth))
    say()
    console().print(table)


def _fit_cells(growth: Growth) -> list[Text | str]:
    """Return the cells for a growth's exponent, its time at full size and its bar."""
    if growth.fit is None:
        return ["-", "too quick to tell"]
    seconds = growth.fit.full_size_seconds
    bar = _limit_bar(seconds / growth.time_limit)
    return [f"{growth.fit.exponent:.2f}", f"{seconds:.2f} s", bar]
