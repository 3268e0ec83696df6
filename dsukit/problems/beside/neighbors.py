"""Tells which programs in a folder are solutions, and which of them a file is named for."""

import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from functools import cached_property
from pathlib import Path

from dsukit.base.errors import UserError
from dsukit.base.files import read_clean, short_path
from dsukit.problems import cpp, workspace
from dsukit.problems.helpers import read_helper_name

# The judge cannot run all of these, but any of them may be the solution that a checker is for.
SOURCE_SUFFIXES = (".py", *cpp.SUFFIXES, ".java", ".kt", ".rs", ".go", ".js", ".rb", ".cs", ".hs")
# Programs that often lie beside a solution, and solve no problem of their own.
TOOL_STEMS = ("starter", "template", "paste", "stress", "setup", "conftest", "__init__")
# A line that imports modules or includes a file. Patterns also work on a script that cannot parse.
IMPORTS = (
    re.compile(r"(?m)(?:^|[;:])[ \t]*from[ \t]+\.?(\w+)"),
    re.compile(r"(?m)(?:^|[;:])[ \t]*import[ \t]+([\w., \t]+)"),
    re.compile(r'(?m)^[ \t]*#[ \t]*include[ \t]*"(\w+)\.'),
)
# The name of a case may begin with its kind, as input_a.txt does.
LEADING_KIND = re.compile(r"^(input|in|output|out|answer|ans|expected)[_.-]")
MOST_NAMES_LISTED = 3


class Neighbors:
    """The files in a script's folder, as that script sees them.

    Attributes:
        script: the script that is to be judged.
        folder: the folder that holds it.
        files: all files in the folder but hidden ones, sorted.
    """

    def __init__(
        self, script: Path, given_helpers: Iterable[Path] = (), problem: Path | None = None
    ) -> None:
        """`problem` is a problem folder that the user put the script in, or chose for it."""
        self.script = script
        self.folder = script.parent
        self.files = files_in(self.folder)
        self._given_helpers = [path.absolute() for path in given_helpers]
        self._problem = problem

    @cached_property
    def name(self) -> str:
        """The stem for which the script's files are named. a_brute.py has those of a.py."""
        helper = read_helper_name(self.script)
        if helper and helper.role == "brute":
            stems = {path.stem for path in solutions_among(self.files)} - {self.script.stem}
            if helper.owner:
                stems = {stem for stem in stems if stem.casefold() == helper.owner}
            if len(stems) == 1:
                return stems.pop()
        return self.script.stem

    @cached_property
    def modules(self) -> set[Path]:
        """The files in the folder that the script imports, directly or through each other."""
        return _imported_by([self.script], self.files)

    @cached_property
    def why_shared(self) -> str | None:
        """The reason why only files that are named for the script serve it, if there is one."""
        if self._problem:
            return f"the problem of {self.script.name} is {short_path(self._problem)}"
        solutions = solutions_among(self.files)
        if self.folder != workspace.KIT and workspace.enclosing_root(self.folder) == self.folder:
            solutions += workspace.solutions([self.folder]).values()

        not_solutions = {self.script, *self._given_helpers}
        not_solutions |= _imported_by([self.script, *self._given_helpers], self.files)
        # a.cpp beside a.py solves the same problem.
        others = [path for path in solutions if path not in not_solutions]
        others = [path for path in others if path.stem != self.name]
        return f"the folder also holds {listed(others)}" if others else None

    def is_own_name(self, name: str) -> bool:
        return name.casefold() == self.name.casefold()

    def owner_of(self, file: Path) -> str | None:
        """Return the stem, in lower case, of the program that a case is named for, or None.

        a_1.in, a1.in and input_a.txt are named for a.py. The longest stem that fits wins, so
        a_hard_1.in is named for a_hard.py if there is one.
        """
        name = file.name.casefold()
        for rest in name, LEADING_KIND.sub("", name):
            for length in range(len(rest), 0, -1):
                if rest[:length] in self._stems and _begins_with_word(rest, rest[:length]):
                    return rest[:length]
        return None

    @cached_property
    def _stems(self) -> set[str]:
        """The stems that a file can be named for. Even a script that is still empty has one."""
        sources = [path for path in self.files if _is_source(path) and path != self.script]
        helpers = _helpers_among(sources)
        stems = [self.name, *(path.stem for path in sources if path not in helpers)]
        return {stem.casefold() for stem in stems}


def files_in(folder: Path) -> list[Path]:
    """Return the files directly in a folder, sorted, without the hidden ones."""
    return sorted(path for path in folder.glob("[!.]*") if path.is_file())


def solutions_among(files: list[Path]) -> list[Path]:
    """Return the source files that are neither empty, helpers, helpers' modules, nor tools."""
    sources = [path for path in files if _is_source(path)]
    helpers = _helpers_among(sources)
    not_solutions = {*helpers, *_imported_by(helpers, files), workspace.KIT / "judge.py"}
    return [
        path
        for path in sources
        if path not in not_solutions and path.stem not in TOOL_STEMS and path.stat().st_size > 0
    ]


def main_programs_in(folder: Path) -> list[Path]:
    """Return the scripts in a folder that the user may want judged, when none is named."""
    files = files_in(folder)
    runnable = [path for path in files if path.suffix.lower() in (".py", *cpp.SUFFIXES)]
    runnable = [path for path in runnable if path != workspace.KIT / "judge.py"]
    solutions = solutions_among(runnable)
    modules = _imported_by(solutions, files)
    programs = [path for path in solutions if path not in modules] or solutions
    # What looked like a helper, such as number_generator.py, is the solution if there is no other.
    return programs or [path for path in runnable if path.stem not in TOOL_STEMS]


def source_text(path: Path) -> str:
    """Return the text of a source file, or "" if it is none or cannot be read."""
    if _is_source(path):
        with suppress(OSError, UserError):
            return read_clean(path).decode(errors="replace")
    return ""


def listed(paths: Sequence[Path]) -> str:
    """Return a few paths as words of a sentence, such as "1.in, 2.in, 3.in and 4 more"."""
    words = [short_path(path) for path in paths[:MOST_NAMES_LISTED]]
    if len(paths) > MOST_NAMES_LISTED:
        words.append(f"{len(paths) - MOST_NAMES_LISTED} more")
    *first_words, last_word = words
    return f"{', '.join(first_words)} and {last_word}" if first_words else last_word


def passed_over(paths: Sequence[Path], cause: str, advice: str) -> str:
    """Return the line that says why some files are not used, and how to use them."""
    verb = "is" if len(paths) == 1 else "are"
    return f"{listed(paths)} {verb} passed over, as {cause}. {advice}"


def named_for_others(paths: Sequence[Path]) -> str:
    """Return the cause for which some files that belong to other scripts are passed over."""
    return f"{'it' if len(paths) == 1 else 'each'} is named for another script"


def _is_source(path: Path) -> bool:
    return path.suffix.lower() in SOURCE_SUFFIXES


def _helpers_among(sources: list[Path]) -> list[Path]:
    """Return the source files that are helpers by their names.

    gen_big.py and my_brute.py are, whoever they are for. But password_checker.py is more likely
    a solution, unless there is a password.py.
    """
    stems = {path.stem.casefold() for path in sources}
    helpers = []
    for path in sources:
        name = read_helper_name(path)
        if name is None:
            continue
        is_usual_helper = name.role in ("generator", "brute") and not name.is_vague
        if is_usual_helper or not name.owner or name.owner in stems:
            helpers.append(path)
    return helpers


def _imported_by(programs: Sequence[Path], files: list[Path]) -> set[Path]:
    """Return the files that some programs import or include, directly or through each other."""
    imported: set[Path] = set()
    waiting = list(programs)
    while waiting:
        importer = waiting.pop()
        text = source_text(importer)
        clauses = [clause for pattern in IMPORTS for clause in pattern.findall(text)]
        # A clause such as `a.b as c, d` names the modules a and d.
        names = set(re.findall(r"(?:^|,)\s*(\w+)", ",".join(clauses)))
        for path in files:
            is_named = path.stem in names and path.suffix == importer.suffix
            if is_named and path != importer and path not in imported:
                imported.add(path)
                waiting.append(path)
    return imported


def _begins_with_word(name: str, word: str) -> bool:
    """Return whether a name begins with a word: "a_1" and "a1" begin with "a", but "ab" not."""
    if not name.startswith(word):
        return False
    next_character = name[len(word) : len(word) + 1]
    if next_character.isdigit():
        return not word[-1].isdigit()
    return not next_character.isalpha()
