"""Plant faults with cosmic-ray, one at a time, and count how many the tests catch.

    python tests/mutate.py templates --count 200 --seed 1
    python tests/mutate.py dsukit/problems/pairing.py --count 20

The faults go into a temporary copy of the project. Each survivor is printed as a changed line.
"""

import argparse
import ast
import os
import random
import shutil
import subprocess
import sys
import tempfile
from collections import defaultdict
from pathlib import Path
from typing import NamedTuple

from cosmic_ray.ast import ast_nodes, get_ast
from cosmic_ray.mutating import mutate_code
from cosmic_ray.plugins import get_operator, operator_names

ROOT = Path(__file__).resolve().parent.parent
TESTS_OF_FOLDER = {
    "templates": "tests/templates",
    "dsukit/judging": "tests/judging",
    "dsukit/problems": "tests/problems",
}
SECONDS_FOR_ONE_TEST = 10  # after that, the fault counts as caught: it made an endless loop
MEMORY_KB = 6_000_000  # an endless loop may also fill the memory
PYTEST = [
    *("-m", "pytest", "-x", "-n0", "-m", "", "--tb=line", "--hypothesis-profile=unshrunk"),
    *("-o", f"faulthandler_timeout={SECONDS_FOR_ONE_TEST}"),
    *("-o", "faulthandler_exit_on_timeout=true"),
]


class Fault(NamedTuple):
    module: Path  # relative to the project
    line: int
    operator: str
    occurrence: int  # counts the places in the module where this operator applies


def make_operators():
    """Return cosmic-ray's operators by name, without those that need arguments."""
    kinds = {name: get_operator(name) for name in sorted(operator_names())}
    return {name: kind() for name, kind in kinds.items() if not kind.arguments()}


def annotation_spans(source):
    """Return the start and end of each type annotation, where a fault changes nothing."""
    spans = []
    for node in ast.walk(ast.parse(source)):
        hint = getattr(node, "annotation", None) or getattr(node, "returns", None)
        if hint:
            spans.append(((hint.lineno, hint.col_offset), (hint.end_lineno, hint.end_col_offset)))
    return spans


def places_in(module, operators):
    """Return a list of faults for each place in the module, such as one `+` or one `if`."""
    source = (ROOT / module).read_text()
    nodes = list(ast_nodes(get_ast(source)))
    annotations = annotation_spans(source)
    faults_at = defaultdict(list)
    for name, operator in operators.items():
        spans = [span for node in nodes for span in operator.mutation_positions(node)]
        for occurrence, (start, end) in enumerate(spans):
            if not any(first <= start < last for first, last in annotations):
                faults_at[start, end].append(Fault(module, start[0], name, occurrence))
    return [faults_at[span] for span in sorted(faults_at)]


def draw_faults(modules, operators, count, seed):
    """Draw places first, and then one fault at each.

    A `+` has eleven replacements, and most of them crash at once. Drawing from all faults alike
    would fill the sample with those.
    """
    rng = random.Random(seed)
    places = [place for module in modules for place in places_in(module, operators)]
    return sorted(rng.choice(place) for place in rng.sample(places, min(count, len(places))))


def tests_for(module):
    """Return the test files of the module's folder, with those that mention it most first."""
    [folder] = [tests for code, tests in TESTS_OF_FOLDER.items() if module.is_relative_to(code)]

    def relevance(path):
        return module.stem in path.stem, path.read_text().count(module.stem)

    paths = sorted((ROOT / folder).glob("test_*.py"))
    return [str(path.relative_to(ROOT)) for path in sorted(paths, key=relevance, reverse=True)]


def tests_pass(project, tests):
    environment = dict(os.environ)
    environment.pop("PYTHONDONTWRITEBYTECODE", None)
    limited = ["sh", "-c", f'ulimit -v {MEMORY_KB} && exec "$@"', "sh"]
    command = [*limited, sys.executable, *PYTEST, *tests]
    done = subprocess.run(command, cwd=project, env=environment, capture_output=True)
    return done.returncode == 0


def replace_source(path, source):
    """Write a module, and drop its bytecode, which Python tells apart only by size and second."""
    path.write_text(source)
    for compiled in path.parent.glob(f"__pycache__/{path.stem}.*.pyc"):
        compiled.unlink()


def is_caught(project, fault, operator, tests):
    """Plant one fault, run the tests, and take it out again. Print it if it survives."""
    path = project / fault.module
    original = path.read_text()
    mutated = mutate_code(original, operator, fault.occurrence)
    replace_source(path, mutated)
    survived = tests_pass(project, tests)
    replace_source(path, original)
    if survived:
        print(f"{fault.module}:{fault.line} survived {fault.operator}")
        print("  -", original.splitlines()[fault.line - 1].strip())
        print("  +", mutated.splitlines()[fault.line - 1].strip(), flush=True)
    return not survived


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("paths", nargs="+", type=Path, help="modules or folders of the project")
    parser.add_argument("--count", type=int, default=100, help="the number of faults")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--tests", nargs="+", help="run only these test files")
    options = parser.parse_args()

    modules = []
    for path in options.paths:
        found = sorted((ROOT / path).rglob("*.py")) or [ROOT / path]
        modules += [module.relative_to(ROOT) for module in found]
    operators = make_operators()
    faults = draw_faults(modules, operators, options.count, options.seed)
    tests = {module: options.tests or tests_for(module) for module in modules}

    with tempfile.TemporaryDirectory() as scratch:
        project = Path(scratch, "project")
        shutil.copytree(ROOT, project, ignore=shutil.ignore_patterns(".git", ".venv", ".*_cache"))
        if not tests_pass(project, sorted(set().union(*tests.values()))):
            sys.exit("the tests fail even without a fault")
        caught = sum(
            is_caught(project, fault, operators[fault.operator], tests[fault.module])
            for fault in faults
        )
    print(f"caught {caught} of {len(faults)}")


if __name__ == "__main__":
    main()
