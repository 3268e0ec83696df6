"""The rules of a Kattis package that depend on the solution: on its language, or on its size."""

from pathlib import Path

from dsukit.base.inert import clip_text
from dsukit.problems import cpp
from dsukit.problems.packages.kattis import vocabulary
from dsukit.problems.packages.kattis.problem import Problem
from dsukit.problems.packages.kattis.yaml_files import as_words
from dsukit.problems.packages.package import unsupported
from dsukit.problems.packages.passed_over import warnings_of

BYTES_PER_KB = 2**10
# The names that a package may have for each language that we run.
PYTHON_NAMES = {"python3", "python3numpy", "python", "pypy", "pypy3", "py"}
CPP_NAMES = {"cpp", "cppgmp", "c++", "cxx"}
C_NAMES = {"c", "cgmp"}


def check_solution(problem: Problem, code_limit_kb: float | None, script: Path) -> list[str]:
    """Return the warnings for one solution. Raise UserError if it cannot be judged."""
    names = _names_of_language(script)
    rules = _included_code(problem, names)

    allowed = as_words(problem.table.get("languages"))
    if allowed and "all" not in allowed and names.isdisjoint(allowed):
        rules.append(f"the rule that a solution must be in {clip_text(' or '.join(allowed))}")

    if script.suffix.lower() in cpp.SUFFIXES:
        rules += [f"the limit {key}" for key in vocabulary.COMPILER_LIMITS if key in problem.limits]
    warnings = warnings_of(rules)

    # A Python script is measured later, as its paste.
    if code_limit_kb and script.suffix.lower() in cpp.SUFFIXES and script.is_file():
        size_kb = script.stat().st_size / BYTES_PER_KB
        if size_kb > code_limit_kb:
            warnings.append(
                f"{script.name} has {size_kb:.1f} KB, over the source limit of {code_limit_kb:g} KB"
            )
    return warnings


def _names_of_language(script: Path) -> set[str]:
    """Return a package's names for a script's language. For an executable, we know none."""
    if script.suffix == ".c":
        return C_NAMES
    if script.suffix.lower() in cpp.SUFFIXES:
        return CPP_NAMES
    return PYTHON_NAMES if script.suffix.lower() == ".py" else set()


def _included_code(problem: Problem, names: set[str]) -> list[str]:
    """Return the parts of include/ that may be for a language. Refuse one that surely is."""
    rules = []
    for path in sorted(problem.folder.glob("include/[!.]*")):
        if path.is_dir() and not any(path.glob("[!.]*")):
            continue
        if path.name.lower() in (*names, "default"):
            raise unsupported(f"code in {problem.shown(path)}, which is added to the solution,")
        if not names or not path.is_dir():
            rules.append(f"the code in {problem.shown(path)}")
    return rules
