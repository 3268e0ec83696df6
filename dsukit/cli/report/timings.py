"""The outcome of `bench`, for people and as JSON."""

from typing import Any

from rich.text import Text

from dsukit.bench.growth import Growth
from dsukit.bench.timing import Measurement
from dsukit.cli.report.terminal import console, new_table, plain, say, styled

BAR = 8


def as_json(measurements: list[Measurement]) -> list[dict[str, Any]]:
    return [
        {
            "solution": m.solution,
            "case": m.case,
            "rival_of": m.rival_of,
            "ratio": m.ratio and round(m.ratio, 3),
            "verdict": m.verdict,
            "message": m.message,
            "checked_by": m.checked_by,
            "scale": m.scale,
            "seconds": round(m.seconds, 4),
            "runs": [round(usage.seconds, 4) for usage in m.usages],
            "memory_mb": round(m.memory_mb, 1),
            "limit_share": round(m.seconds / m.time_limit, 4),
            "floor_seconds": m.floor_seconds and round(m.floor_seconds, 4),
            "floor_multiple": m.floor_multiple and round(m.floor_multiple, 3),
        }
        for m in measurements
    ]


def _bar(share: float) -> Text:
    filled = min(BAR, max(1, round(share * BAR)))
    style = "green" if share <= 0.5 else "yellow" if share <= 1 else "red"
    full, empty = "█░" if console().encoding.startswith("utf") else "#."
    return Text.assemble((full * filled, style), (empty * (BAR - filled), "dim"), f" {share:>4.0%}")


def show(measurements: list[Measurement]) -> None:
    ratios = ["ours / its"] * any(m.rival_of for m in measurements)
    table = new_table(
        ["solution", "input"], ["CPU", *ratios, "memory", "of the limit", "x floor", "checked by"]
    )
    for m in measurements:
        name = plain(f"  vs {m.solution}" if m.rival_of else m.solution)
        if m.verdict.exit_code:
            say(styled(m.verdict), f" {m.solution}, {m.case}: {m.message}")
            name = Text.assemble(name, " ", styled(m.verdict))
        table.add_row(
            name,
            plain(m.case if m.scale == 1 else f"{m.case} x{m.scale:g}"),
            f"{m.seconds:.2f} s",
            *(f"{m.ratio:.2f}" if m.ratio else "" for _ in ratios),
            f"{m.memory_mb:.0f} MB",
            _bar(m.seconds / m.time_limit),
            f"{m.floor_multiple:.2f}" if m.floor_multiple else "-",
            plain(m.checked_by.split()[0]) if m.checked_by else plain("unchecked", "yellow"),
        )
    console().print(table)


def growth_as_json(growths: list[Growth]) -> list[dict[str, Any]]:
    return [
        {
            "solution": g.solution,
            "case": g.case,
            "exponent": g.exponent and round(g.exponent, 3),
            "full_size_seconds": (seconds := g.seconds_at(1)) and round(seconds, 4),
            "time_limit": g.time_limit,
        }
        for g in growths
    ]


def show_growth(growths: list[Growth]) -> None:
    table = new_table(["solution", "input"], ["exponent", "fitted to full size", "of the limit"])
    for g in growths:
        cells: list[Text | str] = ["-", "too quick to tell"]
        if seconds := g.seconds_at(1):
            cells = [f"{g.exponent:.2f}", f"{seconds:.2f} s", _bar(seconds / g.time_limit)]
        table.add_row(plain(g.solution), plain(g.case), *cells)
    say()
    console().print(table)
