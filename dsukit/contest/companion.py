"""Turns a message from the Competitive Companion extension into a problem folder."""

import hashlib
import json
import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import count
from pathlib import Path
from typing import Any
from urllib.parse import unquote

from dsukit.base.errors import UserError
from dsukit.contest import scaffold
from dsukit.contest.refresh import Refresh
from dsukit.problems import settings, workspace
from dsukit.problems.settings import Settings

# Outside these a limit is surely a slip, often of the unit. Python alone takes about 10 MB.
PLAUSIBLE = {"time_limit": (0.1, 120, "s"), "memory_limit": (16, 16384, "MB")}
# Parts of a URL that say nothing of the problem.
FILLER = re.compile(
    r"www|m|com?|org|net|cn|jp|ru|kr|ac|edu|io|judge|contests?|tasks?|(show)?problems?|problemset"
    r"|show|view|index|php|html|aspx?|jsp|p?id|num"
)


@dataclass(frozen=True)
class Received:
    settings: Settings
    samples: list[tuple[bytes, bytes]]
    warnings: list[str]
    interactive: bool
    stated: list[str]  # the settings that may change when it comes again


def _text(table: Any, key: str, default: str | None = None) -> str:
    value = table.get(key, default) if isinstance(table, dict) else None
    if not isinstance(value, str):
        raise UserError(f"`{key}` is missing or not a string")
    return value.encode(errors="replace").decode()  # JSON can spell lone surrogates


def _sample(test: Any, key: str) -> bytes:
    return re.sub(r"[\xa0\u2007\u202f]", " ", _text(test, key)).encode()  # no-break spaces


def parse(body: bytes) -> Received:
    try:
        message = json.loads(body)
    except (ValueError, RecursionError) as error:
        raise UserError(f"the body is not JSON: {error}") from None
    fields: dict[str, Any] = {
        "title": _text(message, "name"),
        "judge": _text(message, "group", ""),
        "url": _text(message, "url", ""),
    }
    warnings = []
    for key, name, unit in (("timeLimit", "time_limit", 1000), ("memoryLimit", "memory_limit", 1)):
        value = message.get(key)
        if type(value) in (int, float) and 0 < value < 1e12:
            fields[name] = value / unit if value % unit else int(value // unit)
            low, high, symbol = PLAUSIBLE[name]
            if not low <= fields[name] <= high:
                limit = f"a {name.replace('_', ' ')} of {fields[name]:g} {symbol}"
                warnings.append(f"{limit} can hardly be meant; check it in {settings.FILE_NAME}")
        else:
            warnings.append(f"it has no usable {key}; set {name} in {settings.FILE_NAME}")
    tests = message.get("tests")
    if not isinstance(tests, list):
        raise UserError("`tests` is missing or not a list")
    samples = [(_sample(test, "input"), _sample(test, "output")) for test in tests]

    if message.get("interactive"):
        warnings.append("it is interactive: fill in its interactor.py, and write a case as 1.in")
    for key, standard in (("input", "stdin"), ("output", "stdout")):
        stream = message.get(key)
        if isinstance(stream, dict) and stream.get("type", standard) != standard:
            file = stream.get("fileName")
            try:
                if not message.get("interactive"):
                    fields[f"{key}_file"] = settings.checked(
                        f"{key}_file", _text(stream, "fileName")
                    )
                    continue
            except UserError:
                file = file or stream.get("pattern")
            warnings.append(f"its {key} is the file {file}, but the local judge uses {standard}")
    stated = [*sorted(fields.keys() & PLAUSIBLE), "input_file", "output_file"]
    return Received(Settings(**fields), samples, warnings, bool(message.get("interactive")), stated)


def _words(text: str) -> list[str]:
    letters = unicodedata.normalize("NFKD", text).encode("ascii", "ignore").decode()
    return re.findall(r"[a-z0-9]+", letters.lower())


def _names(problem: Settings) -> Iterator[str]:
    """Yield safe names for a problem, the plainest first. They are the same every time."""
    words = _words(problem.title)
    only_its_letter = re.fullmatch(r"[a-z][0-9]?", "".join(words)) and len(problem.title) > 3
    if only_its_letter or not re.search(r"[a-z]", "".join(words)):
        in_url = _words(unquote(problem.url.partition("://")[2]))
        words = list(dict.fromkeys(word for word in in_url if not FILLER.fullmatch(word))) or words
    slug = "_".join(words)[:40].rstrip("_")
    if slug:
        yield slug
    for attempt in count():
        digest = hashlib.sha256(f"{problem.url} {problem.title} {attempt}".encode()).hexdigest()
        yield f"{slug or 'problem'}_{digest[:6]}"


def store(root: Path, received: Received, use: Sequence[str]) -> tuple[str, Refresh | None]:
    """Return the problem's name, and what was done to it if it was there already."""
    problem = received.settings
    known = next((n for n, f in workspace.problems([root]).items() if _is_of(f, problem)), None)
    name = known or next(n for n in _names(problem) if not scaffold.why_unusable(root, n))
    if not known:
        scaffold.start_problem(root, name, use, problem, received.interactive)
    refresh = Refresh(root / "samples" / name)
    starters = scaffold.starter_files(root, name, use, problem, received.interactive)
    refresh.starters(starters, received.interactive)
    refresh.samples(received.samples, received.interactive)
    refresh.settings({key: getattr(problem, key) for key in received.stated})
    refresh.save()
    return name, refresh if known else None


def _is_of(folder: Path, problem: Settings) -> bool:
    try:
        known = settings.load(folder)
    except UserError:
        return False
    return (known.url, known.title) == (problem.url, problem.title) and any(
        (known.url, known.title)
    )
