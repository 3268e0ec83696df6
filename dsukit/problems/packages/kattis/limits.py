"""Reads the limits of a Kattis package."""

import re
from typing import Any

from dsukit.base.errors import UserError
from dsukit.base.inert import clip_value
from dsukit.problems.packages.kattis import vocabulary
from dsukit.problems.packages.kattis.problem import Problem
from dsukit.problems.packages.kattis.time_limit_files import time_limit_in
from dsukit.problems.packages.package import read_text
from dsukit.problems.settings import Needs, check_setting

KEY_WITH_VALUE = re.compile(r"""(?m)^[ \t]*([\w.-]+)[ \t]*[=:][ \t'"]*[^\s'";#]""")


def read_limits(problem: Problem) -> dict[str, Any]:
    """Return the settings for the limits that the package states."""
    limits = problem.limits
    problem.pass_over_keys(limits, vocabulary.LIMIT_KEYS, problem.manifest)
    settings = {
        setting: check_setting(setting, limits[key])
        for key, setting in vocabulary.SETTING_BY_LIMIT.items()
        if key in limits
    }
    if kilobytes := _optional_limit(problem, "code", "source_limit"):
        settings["source_limit"] = kilobytes
    needs = [_optional_limit(problem, *names) for names in vocabulary.VALIDATOR_LIMITS.items()]
    settings["checker_needs"] = Needs(*needs)

    if "output" in limits and not problem.is_legacy:
        settings["output_limit_is_total"] = True
        if problem.table.get("allow_file_writing"):
            problem.pass_over("the output limit on files that the solution writes")

    if "time_limit" not in settings and (seconds := time_limit_in(problem.folder)):
        settings["time_limit"] = seconds
    _pass_over_domjudge_keys(problem)
    return settings


def _optional_limit(problem: Problem, key: str, setting: str) -> float:
    """Return a limit that we can judge without, or 0 if it is missing or makes no sense."""
    if key not in problem.limits:
        return 0
    try:
        return check_setting(setting, problem.limits[key])
    except UserError:
        problem.pass_over(f"the limit {key}: {clip_value(problem.limits[key])}", problem.manifest)
        return 0


def _pass_over_domjudge_keys(problem: Problem) -> None:
    """Record each unknown key that has a value in DOMjudge's file."""
    file = problem.folder / vocabulary.DOMJUDGE_FILE
    if file.is_file():
        keys = KEY_WITH_VALUE.findall(read_text(file))
        problem.pass_over_keys(keys, vocabulary.DOMJUDGE_KEYS, file)
