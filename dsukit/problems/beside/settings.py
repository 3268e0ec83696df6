"""Decides whether the problem.toml beside a script serves it."""

from pathlib import Path
from typing import NamedTuple

from dsukit.base.files import short_path
from dsukit.problems import settings
from dsukit.problems.beside.neighbors import Neighbors, passed_over
from dsukit.problems.setting_layers import names_solution


class SettingsBeside(NamedTuple):
    """Whether the problem.toml beside a script serves it, and the line for one that does not."""

    is_used: bool
    warnings: list[str]


def settings_beside(neighbors: Neighbors, problem: Path | None) -> SettingsBeside:
    """Decide on the settings file beside a script. A table [solutions.NAME] names it for one.

    `problem` is a problem folder that the user put the script in, or chose for it. Then the
    settings are that folder's.
    """
    path = neighbors.folder / settings.FILE_NAME
    if not path.is_file():
        return SettingsBeside(is_used=False, warnings=[])

    stem = neighbors.script.stem
    if problem:
        cause = f"the settings of {neighbors.script.name} are those of {short_path(problem)}"
        advice = f"Pass --problem {short_path(neighbors.folder)} to use it."
    elif neighbors.why_shared and not names_solution(path, stem):
        cause = neighbors.why_shared
        advice = f"To use it, add the line [solutions.{settings.toml_value(stem)}] at its end."
    else:
        return SettingsBeside(is_used=True, warnings=[])
    return SettingsBeside(is_used=False, warnings=[passed_over([path], cause, advice)])
