"""Combines the settings that a script gets from several places. For each key, the nearest wins."""

import tomllib
from pathlib import Path
from typing import Any, NamedTuple

from dsukit.base.errors import UserError
from dsukit.base.files import read_clean
from dsukit.problems import settings
from dsukit.problems.options import Helpers
from dsukit.problems.settings import Settings

MOST_DECIMAL_PLACES = 20  # a tolerance up to this may have been meant as a number of places


class Layer(NamedTuple):
    """The settings that one place states."""

    source: str  # what a report calls the place, such as "problem.toml"
    values: dict[str, Any]


def combine(layers: list[Layer]) -> Settings:
    """Return the settings of some layers, which are given from the farthest to the nearest."""
    values: dict[str, Any] = {}
    for layer in layers:
        values.update(layer.values)
    return Settings(**values)


def source_of(key: str, layers: list[Layer]) -> str | None:
    """Return the source of the nearest layer that states a setting, or None if none does."""
    for layer in reversed(layers):
        if key in layer.values:
            return layer.source
    return None


def stated_in(folder: Path, solution: str) -> dict[str, Any]:
    """Return the settings that a folder's problem.toml states for a solution, without defaults."""
    loaded = settings.load(folder, solution)
    table = _table_or_nothing(folder / settings.FILE_NAME)
    keys = {*table, *table.get("solutions", {}).get(solution, {})} - {"format", "solutions"}
    return {key: getattr(loaded, key) for key in keys}


def names_solution(path: Path, solution: str) -> bool:
    """Return whether a settings file has a table [solutions.NAME] for a solution."""
    tables = _table_or_nothing(path).get("solutions")
    return isinstance(tables, dict) and solution in tables


def _table_or_nothing(path: Path) -> dict[str, Any]:
    """Return the table in a settings file. `settings.load` is what reports a bad one."""
    try:
        return tomllib.loads(read_clean(path).decode())
    except (OSError, UnicodeError, UserError, tomllib.TOMLDecodeError):
        return {}


def refuse_contradictions(chosen: Settings, helpers: Helpers) -> None:
    """Raise UserError if the settings contradict each other or the helpers."""
    if chosen.compare == "exact" and chosen.tolerance is not None:
        raise UserError(
            "a tolerance needs the comparison `lines` or `tokens`, not `exact`."
            " Change --compare (or `compare` in problem.toml), or drop the tolerance."
        )
    if helpers.interactor and (chosen.input_file or chosen.output_file):
        raise UserError(
            "an interactive problem uses stdin and stdout, not named files."
            " Drop --files, or input_file and output_file in problem.toml."
        )
    if chosen.input_file and chosen.input_file.lower() == chosen.output_file.lower():
        raise UserError(
            f"the input and the output cannot both be {chosen.input_file}; give two different names"
        )


def tolerance_warning(tolerance: float | None) -> str | None:
    """Return a warning if a tolerance is 1 or more, with a guess at what was meant."""
    if tolerance is None or tolerance < 1:
        return None
    # Both 6, as a number of decimal places, and 1e6, with its minus lost, stand for 1e-6.
    meant = 10**-tolerance if tolerance <= MOST_DECIMAL_PLACES else 1 / tolerance
    suggestion = f"{meant:.0e}".replace("e-0", "e-")
    return f"a tolerance of {tolerance:g} accepts nearly any decimal; did you mean {suggestion}?"
