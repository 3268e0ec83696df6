"""Makes text from scripts, files and the browser safe and short enough for a terminal."""

WIDTH = 160
LONGEST_PERIOD = 6  # lines


def inert(text: str | bytes) -> str:
    """Return one line in which control characters and invalid bytes are spelled out."""
    if isinstance(text, bytes):
        text = text.decode(errors="backslashreplace")
    return "".join(char if char.isprintable() else ascii(char)[1:-1] for char in text)


def clipped(line: bytes, around: int = 0) -> str:
    """Return the part of a long line around one column."""
    start = max(0, around - WIDTH // 4) if len(line) > WIDTH else 0
    end = start + WIDTH
    return ("..." if start else "") + inert(line[start:end]) + ("..." if end < len(line) else "")


def excerpt(data: bytes, head: int = 12, tail: int = 0) -> list[str]:
    """Return the first and last lines of a text, and say how many lie between."""
    data = data.removesuffix(b"\n")
    total = data.count(b"\n") + 1 if data else 0
    if total <= head + tail + 1:
        return [clipped(line) for line in data.split(b"\n", total)[:total]]
    first = data.split(b"\n", head)[:head]
    last = data.rsplit(b"\n", tail)[1:]
    return [*map(clipped, first), f"... {total - head - tail} more lines", *map(clipped, last)]


def folded(data: bytes) -> bytes:
    """Return a short text with its repeated lines, or groups of lines, told once and counted."""
    lines, shown, i = data.split(b"\n") if len(data) < 100_000 else [data], [], 0
    while i < len(lines):
        for period in range(1, LONGEST_PERIOD + 1):
            group, times = lines[i : i + period], 1
            while lines[i + times * period : i + (times + 1) * period] == group:
                times += 1
            if (times - 1) * period >= 3:
                what = b"that line" if period == 1 else b"those %d lines" % period
                shown += [*group, b"... %s, %d more time%s" % (what, times - 1, b"s" * (times > 2))]
                i += times * period
                break
        else:
            shown.append(lines[i])
            i += 1
    return b"\n".join(shown)
