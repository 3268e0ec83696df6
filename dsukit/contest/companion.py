"""Turns a message from the Competitive Companion extension into a problem folder.

`parse` checks the JSON message and returns a `Received`, and `store` writes that to disk.
"""

import json
import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from dsukit.base.errors import UserError
from dsukit.contest import scaffold
from dsukit.contest.naming import candidate_names
from dsukit.contest.refresh import Refresh, Sample
from dsukit.problems import settings, workspace
from dsukit.problems.settings import Settings

NO_BREAK_SPACE = re.compile(r"[\xa0\u2007\u202f]")
MAX_USABLE_LIMIT = 1e12


class Limit(NamedTuple):
    """How a limit in the message becomes a setting."""

    message_key: str
    setting: str
    unit: str  # of the setting
    divisor: int  # It converts the message's unit into the setting's.
    # A value outside this range is surely a slip, often in the unit.
    least_plausible: float
    most_plausible: float


LIMITS = (
    Limit("timeLimit", "time_limit", "s", divisor=1000, least_plausible=0.1, most_plausible=120),
    # Python alone takes about 10 MB.
    Limit("memoryLimit", "memory_limit", "MB", divisor=1, least_plausible=16, most_plausible=16384),
)


class Stream(NamedTuple):
    """The input or the output of a solution, for which a problem may name a file."""

    message_key: str
    setting: str
    standard_name: str


STREAMS = (Stream("input", "input_file", "stdin"), Stream("output", "output_file", "stdout"))


@dataclass(frozen=True)
class Received:
    """A problem as the extension sent it.

    Attributes:
        settings: what goes into its `problem.toml`.
        samples: the examples in its statement.
        warnings: what the user should check or do.
        interactive: whether the solution talks with an interactor.
        stated_settings: the names of the settings that the message decides. Only these are
            updated if the problem is there already.
    """

    settings: Settings
    samples: list[Sample]
    warnings: list[str]
    interactive: bool
    stated_settings: list[str]


class Stored(NamedTuple):
    name: str
    refresh: Refresh | None  # What was done to a problem that was there already; None if it is new.


def parse(body: bytes) -> Received:
    """Return the problem in the body of a request. Raise UserError if the body is malformed."""
    try:
        message = json.loads(body)
    except (ValueError, RecursionError) as error:
        raise UserError(f"the body is not JSON: {error}") from None

    identity = {
        "title": _get_string(message, "name"),
        "judge": _get_string(message, "group", default=""),
        "url": _get_string(message, "url", default=""),
    }
    samples = _read_samples(message)
    interactive = bool(message.get("interactive"))

    warnings: list[str] = []
    limits = _read_limits(message, warnings)
    if interactive:
        warnings.append("it is interactive: fill in its interactor.py, and write a case as 1.in")
    file_names = _read_file_names(message, interactive, warnings)

    values: dict[str, Any] = {**identity, **limits, **file_names}
    # A missing limit says nothing, but a missing file name says that the standard stream is used.
    stated_settings = sorted(limits) + [stream.setting for stream in STREAMS]
    return Received(Settings(**values), samples, warnings, interactive, stated_settings)


def _get_string(table: Any, key: str, default: str | None = None) -> str:
    """Return table[key], or the default if the key is missing. Raise UserError if it is no string.

    `table` may be any JSON value.
    """
    value = table.get(key, default) if isinstance(table, dict) else None
    if not isinstance(value, str):
        raise UserError(f"`{key}` is missing or not a string")
    # JSON can spell lone surrogates, which could not be written to a file.
    return value.encode(errors="replace").decode()


def _read_samples(message: dict[str, Any]) -> list[Sample]:
    """Return the message's samples, with plain spaces for the no-break spaces of a web page."""

    def read_text(test: Any, key: str) -> bytes:
        return NO_BREAK_SPACE.sub(" ", _get_string(test, key)).encode()

    tests = message.get("tests")
    if not isinstance(tests, list):
        raise UserError("`tests` is missing or not a list")
    return [Sample(read_text(test, "input"), read_text(test, "output")) for test in tests]


def _read_limits(message: dict[str, Any], warnings: list[str]) -> dict[str, float]:
    """Return the usable limits by setting. Add a warning for each that is unusable or unlikely."""
    values = {}
    for limit in LIMITS:
        given: Any = message.get(limit.message_key)
        is_number = type(given) in (int, float)  # With isinstance, `true` would pass for one.
        if not (is_number and 0 < given < MAX_USABLE_LIMIT):
            warnings.append(
                f"it has no usable {limit.message_key}; set {limit.setting} in {settings.FILE_NAME}"
            )
            continue

        is_whole = given % limit.divisor == 0  # Then it is written as 2, and not as 2.0.
        value = int(given // limit.divisor) if is_whole else given / limit.divisor
        values[limit.setting] = value
        if not limit.least_plausible <= value <= limit.most_plausible:
            noun = limit.setting.replace("_", " ")
            warnings.append(
                f"a {noun} of {value:g} {limit.unit} can hardly be meant; "
                f"check it in {settings.FILE_NAME}"
            )
    return values


def _read_file_names(
    message: dict[str, Any], interactive: bool, warnings: list[str]
) -> dict[str, str]:
    """Return, by setting, the files that the problem uses in place of stdin and stdout.

    Add a warning for each file that the local judge cannot use: one of an interactive problem,
    one with a name that the settings refuse, or one that is given only as a pattern.
    """
    file_names = {}
    for stream in STREAMS:
        details = message.get(stream.message_key)
        if not isinstance(details, dict):
            continue
        if details.get("type", stream.standard_name) == stream.standard_name:
            continue

        if not interactive:
            with suppress(UserError):  # The warning below covers a missing or refused name.
                name = _get_string(details, "fileName")
                file_names[stream.setting] = settings.check_setting(stream.setting, name)
                continue
        shown_name = details.get("fileName") or details.get("pattern")
        warnings.append(
            f"its {stream.message_key} is the file {shown_name}, "
            f"but the local judge uses {stream.standard_name}"
        )
    return file_names


def store(root: Path, received: Received, use: Sequence[str]) -> Stored:
    """Create the problem in the workspace at `root`, or update it if it was received before.

    `use` names the templates to copy into a new script.
    """
    problem = received.settings
    name = _find_existing_problem(root, problem)
    is_new = name is None
    if name is None:
        names = candidate_names(problem.title, problem.url)
        name = next(name for name in names if not scaffold.why_unusable(root, name))
        scaffold.start_problem(root, name, use, problem, received.interactive)

    # A new problem goes through this too: it gets its samples, and a record of what was written.
    refresh = Refresh(root / "samples" / name)
    starters = scaffold.starter_files(root, name, use, problem, received.interactive)
    refresh.update_starters(starters, received.interactive)
    refresh.update_samples(received.samples, received.interactive)
    refresh.update_settings({key: getattr(problem, key) for key in received.stated_settings})
    refresh.save_record()
    return Stored(name, None if is_new else refresh)


def _find_existing_problem(root: Path, problem: Settings) -> str | None:
    """Return the name of the workspace's problem that has the same URL and title, if any."""
    if not problem.url and not problem.title:
        return None
    for name, folder in workspace.problems([root]).items():
        try:
            existing = settings.load(folder)
        except UserError:
            continue
        if existing.url == problem.url and existing.title == problem.title:
            return name
    return None
