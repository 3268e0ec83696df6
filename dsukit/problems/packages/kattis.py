"""A Kattis package, which DOMjudge and the ICPC use too: `problem.yaml`, legacy or newer."""

import re
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any

from dsukit.base.errors import UserError
from dsukit.base.files import short_path
from dsukit.problems.cases import find_cases
from dsukit.problems.options import Helpers
from dsukit.problems.packages.package import Package, not_generated, runnable, text_of, unsupported
from dsukit.problems.settings import checked

KINDS = {"pass-fail", "default", "custom", "interactive"}
NAMES = {"multi-pass": "a multi-pass problem, with several passes,", "score": "scoring"}
LIMITS = {"time_limit": "time_limit", "memory": "memory_limit", "output": "output_limit"}
FLAGS = "output_validator_args", "output_validator_flags"
NO_PROGRAM = re.compile(r"\..*|.*\.(h|hpp|md|txt|pyc|ya?ml)|__pycache__|README|LICENSE")


def read(mark: Path) -> Package:
    folder, problem = mark.parent, _table(mark)
    kinds = {*_words(problem.get("type")), *_words(problem.get("validation"))}
    for kind in sorted(kinds - KINDS):
        raise unsupported(NAMES.get(kind, kind))
    if any(path.is_file() for path in folder.glob("include/*/*")):
        raise unsupported("code in include/, which is added to the solution,")
    is_legacy = str(problem.get("problem_format_version", "legacy")).startswith("legacy")
    validator = _validator(folder, is_legacy, bool(kinds & {"custom", "interactive"}))
    if validator and problem.get("constants") and b"{{" in validator.read_bytes():
        raise unsupported("a validator with {{constants}}")
    data, table = folder / "data", cache(_table)

    def rules(place: Path) -> dict[str, Any]:
        """Return the settings of a case or group. The nearest file that has flags decides."""
        groups = [above for above in (place, *place.parents) if above.is_relative_to(data)]
        files = [place.with_suffix(".yaml")] * (place != data)
        files += [group / name for group in groups for name in ("test_group.yaml", "testdata.yaml")]
        tables = [table(file) for file in files if file.is_file()]
        if any(own.get("args") for own in tables) or place.with_suffix(".files").is_dir():
            raise unsupported("a test that gives the solution arguments or files")
        if any(own.get("grading") == "custom" for own in tables):
            raise unsupported("scoring by a custom grader")
        nearest = next((own[key] for own in tables for key in FLAGS if key in own), None)
        flags = [*_words(problem.get("validator_flags")), *_words(nearest)]
        return {"checker_args": tuple(flags)} if validator else _comparison(flags)

    groups = {name: find_cases(data / name, data / name) for name in ("sample", "secret")}
    cases = [replace(c, name=f"{name}/{c.name}") for name, own in groups.items() for c in own]
    if not cases or (not groups["secret"] and (folder / "generators/generators.yaml").exists()):
        raise not_generated(data / "secret/*.in")
    for case in cases:
        if not case.answer_path and "interactive" not in kinds:
            raise not_generated(case.input_path.with_suffix(".ans"))
    settings = _limits(folder, problem) | rules(data)
    if validator:
        settings["checker_protocol"] = "kattis"
    return Package(
        settings,
        Helpers(interactor=validator) if "interactive" in kinds else Helpers(checker=validator),
        cases,
        own_settings={case.input_path.resolve(): rules(case.input_path) for case in cases},
    )


def _table(path: Path) -> dict[str, Any]:
    import yaml

    try:
        table = yaml.safe_load(text_of(path)) or {}
    except (yaml.YAMLError, ValueError, RecursionError) as error:
        raise UserError(f"{path.name} is no valid YAML: {' '.join(str(error).split())}") from None
    if not isinstance(table, dict):
        raise UserError(f"{path.name} must hold keys and values")
    return table


def _words(value: Any) -> list[str]:
    items = value if isinstance(value, list) else [] if value is None else str(value).split()
    if isinstance(value, dict) or any(isinstance(item, list | dict) for item in items):
        raise UserError("types and flags must be words, or a list of words")
    return list(map(str, items))


def _limits(folder: Path, problem: dict[str, Any]) -> dict[str, Any]:
    limits = problem.get("limits") or {}
    if not isinstance(limits, dict):
        raise UserError("limits must hold keys and values")
    # The legacy format has no time limit. Contest systems keep it in one of these files.
    for name, start in (".timelimit", r"\A\s*"), ("domjudge-problem.ini", r"^timelimit\W+"):
        text = text_of(folder / name) if (folder / name).is_file() else ""
        if found := re.search(start + r"([0-9]+\.?[0-9]*)", text, re.M):
            limits = {"time_limit": float(found[1])} | limits
    return {ours: checked(ours, limits[key]) for key, ours in LIMITS.items() if key in limits}


def _validator(folder: Path, is_legacy: bool, needed: bool) -> Path | None:
    """Return the one source file of the output validator."""
    places = [folder / name for name in ("output_validator", "output_validators")]
    found = [path for place in places for path in _programs(place)]
    if not needed and (is_legacy or not found):
        return None
    while len(found) == 1 and found[0].is_dir():
        found = _programs(found[0])
    if not found:
        raise UserError("it needs an output validator, and has none")
    if scripts := [path for path in found if path.name in ("build", "run")]:
        raise unsupported(f"a validator with a script of its own, {short_path(scripts[0])},")
    mains = [path for path in found if path.name in ("__main__.py", "main.py")] or [
        path
        for path in found
        if path.is_file() and len(found) > 1 and _imports_the_rest(path, found)
    ]
    if len(mains or found) > 1:
        raise unsupported(f"a validator of several programs ({', '.join(p.name for p in found)})")
    return runnable((mains or found)[0])


def _programs(folder: Path) -> list[Path]:
    return sorted(path for path in folder.glob("*") if not NO_PROGRAM.fullmatch(path.name))


def _imports_the_rest(path: Path, files: list[Path]) -> bool:
    imports = " ".join(re.findall(r"(?m)^\s*(?:from|import) .*", path.read_text("latin-1")))
    return all(other.stem in re.findall(r"\w+", imports) for other in files if other != path)


def _comparison(flags: list[str]) -> dict[str, Any]:
    """Return the settings that act as the default validator does under these flags."""
    rules: dict[str, Any] = {"compare": "tokens", "ignore_case": True, "margins": None}
    words = iter(flags)
    for flag in words:
        if flag == "case_sensitive":
            rules["ignore_case"] = False
        elif flag == "space_change_sensitive":
            rules["compare"] = "exact"
        elif kind := re.fullmatch(r"float_(absolute_|relative_)?tolerance", flag):
            try:
                margin = checked("tolerance", float(next(words, "")))
            except ValueError:
                raise UserError(f"{flag} needs a number after it") from None
            absolute, relative = rules["margins"] or (0, 0)
            rules["margins"] = (
                absolute if kind[1] == "relative_" else margin,
                relative if kind[1] == "absolute_" else margin,
            )
        else:
            raise unsupported(f"the validator flag {flag}")
    return rules
