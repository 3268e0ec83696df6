"""Compiles a C or C++ file, and again only when something that the compiler read has changed.

Each build gets a folder in the user's cache. The folder's name begins with a key made from the
command and the source. Beside the executable it holds a record: the digest of each file that the
compiler read. A build is used again if its key is the same and its record still holds.
"""

import hashlib
import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from dsukit.base.errors import UserError
from dsukit.base.files import short_path
from dsukit.base.inert import excerpt
from dsukit.base.notes import note
from dsukit.base.unpacked import as_packed, as_unpacked
from dsukit.problems.settings import split_words


class Language(NamedTuple):
    """How the files of one language are compiled."""

    name: str
    compiler_variable: str  # the environment variable in which the user names a compiler
    flags_variable: str  # the one in which the user adds flags
    usual_compilers: list[str]
    flags: list[str]


CPP = Language(
    name="C++",
    compiler_variable="CXX",
    flags_variable="CXXFLAGS",
    usual_compilers=["g++", "clang++"],
    flags=["-std=gnu++2a"],  # older compilers call C++20 "2a"
)
C = Language(
    name="C",
    compiler_variable="CC",
    flags_variable="CFLAGS",
    usual_compilers=["gcc", "clang"],
    flags=["-std=gnu11", "-lm"],
)

SUFFIXES = (".cpp", ".cc", ".cxx", ".c")
COMMON_FLAGS = ["-O2", "-DONLINE_JUDGE"]  # contest code reads input.txt unless that is defined
WINDOWS_FLAGS = ["-static", "-Wl,--stack,268435456"]  # a stack of 256 MB
HEADER_PATH_VARIABLES = ("CPATH", "C_INCLUDE_PATH", "CPLUS_INCLUDE_PATH")

EXECUTABLE_NAME = "program.exe" if sys.platform == "win32" else "program"
RECORD_NAME = "read.json"
KEY_LENGTH = 32  # hexadecimal digits
MESSAGE_LINES = 30  # this much of the compiler's output is shown
# The compiler lists the files that it reads as a rule for make, "x: a.cpp b.h", with this target.
RULE_TARGET = "x"
QUOTED_INCLUDE = re.compile(rb'(?m)^\s*#\s*include\s*"(.+?)"')


def compiled(source: Path, header_folders: Sequence[Path] = ()) -> Path:
    """Return the executable of a source file, which is compiled unless the cache has it."""
    from platformdirs import user_cache_path  # late, as most commands compile nothing

    command = _compile_command(source, header_folders)
    key = _cache_key(source, command)
    cache = user_cache_path("dsukit", appauthor=False)
    if executable := _find_in_cache(cache, key):
        return executable

    if sys.stderr.isatty():
        # A name may hold control characters. The slice drops the quotes that ascii() adds.
        escaped_name = ascii(source.name)[1:-1]
        print(f"compiling {escaped_name}", file=sys.stderr)
    cache.mkdir(parents=True, exist_ok=True)
    # The folder stays. Its name is unique, so that two judges may compile at the same time.
    folder = Path(tempfile.mkdtemp(prefix=f"{key}-", dir=cache))
    try:
        _build(source, command, folder)
    except BaseException:
        shutil.rmtree(folder, ignore_errors=True)
        raise
    return folder / EXECUTABLE_NAME


def local_headers(source: Path, header_folders: Sequence[Path] = ()) -> list[Path]:
    """Return the headers that a file includes and that are not the system's, missing ones too."""
    try:
        command = _compile_command(source, header_folders)
    except UserError:  # there is no compiler to ask, so the file's own #include lines must do
        names = QUOTED_INCLUDE.findall(source.read_bytes())
        return [source.parent / os.fsdecode(name) for name in names]

    command = [word for word in command if word != "-lm"]  # nothing is linked here
    # Under -idirafter, a header from the source's folder would count as the system's.
    command[command.index("-idirafter")] = "-I"
    # -MM prints a rule without the system's headers, and -MG lets it name missing ones.
    command += ["-MM", "-MG", "-MT", RULE_TARGET]
    compiler = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True)

    headers = []
    for path in _files_in_rule(compiler.stdout):
        if not path.exists():  # a missing header is listed as its #include spells it
            path = source.parent / path
        if path.resolve() != source.resolve():
            headers.append(path)
    return headers


def _language_of(source: Path) -> Language:
    return C if source.suffix == ".c" else CPP


def _compile_command(source: Path, header_folders: Sequence[Path]) -> list[str]:
    """Return the command that compiles a file, without the flags that name its outputs."""
    language = _language_of(source)
    command = _compiler_command(source)
    user_flags = split_words(os.environ.get(language.flags_variable, ""), language.flags_variable)

    command += [str(source), "-idirafter", str(source.parent), *COMMON_FLAGS, *language.flags]
    if sys.platform == "win32":
        command += WINDOWS_FLAGS
    if any(flag.startswith("-fsanitize") for flag in user_flags):
        command.append("-g")  # so that the sanitizer's report has line numbers
    command += [f"-iquote{folder.absolute()}" for folder in header_folders]
    command += [f"-idirafter{folder.absolute()}" for folder in header_folders]
    return command + user_flags  # the user's come last, so that they win


def _compiler_command(source: Path) -> list[str]:
    """Return the absolute path of the compiler for a file, and any arguments that go with it.

    The user's choice, in CXX or CC, comes before the usual compilers. Raise UserError if the
    compiler is not found.
    """
    language = _language_of(source)
    variable = language.compiler_variable
    choice = os.environ.get(variable, "")
    # The choice may be one path with spaces in it, or several words such as "ccache g++".
    words = [choice] if shutil.which(choice) else split_words(choice, variable)

    if words:
        name, *arguments = words
        if path := shutil.which(name):
            return [os.path.abspath(path), *arguments]
        cause = f"{variable} is '{choice}', but no such program is found"
    else:
        for name in language.usual_compilers:
            if path := shutil.which(name):
                return [os.path.abspath(path)]
        cause = f"install {' or '.join(language.usual_compilers)}, or set {variable}"
    raise UserError(f"no {language.name} compiler for {short_path(source)}: {cause}")


def _cache_key(source: Path, command: list[str]) -> str:
    """Return a digest of what decides a build, as far as that is known before compiling."""
    compiler_modified_at = os.stat(command[0]).st_mtime
    header_paths = [os.environ.get(variable) for variable in HEADER_PATH_VARIABLES]
    user_flags = os.environ.get(_language_of(source).flags_variable)
    # The user's flags and header paths may be relative, and only then does the folder matter.
    working_folder = os.getcwd() if user_flags or any(header_paths) else ""
    # A zip is unpacked into another folder in each run, which is no reason to compile again.
    words = [as_packed(word) for word in command]
    facts = (words, compiler_modified_at, header_paths, working_folder, _digest(source))
    return hashlib.sha256(repr(facts).encode()).hexdigest()[:KEY_LENGTH]


def _find_in_cache(cache: Path, key: str) -> Path | None:
    """Return the executable of a build with this key whose files are all unchanged, if any."""
    for record in cache.glob(f"{key}-*/{RECORD_NAME}"):
        with suppress(OSError, ValueError):  # a damaged build is passed over
            digests = json.loads(record.read_text())
            if all(_digest(as_unpacked(Path(name))) == digest for name, digest in digests.items()):
                return record.with_name(EXECUTABLE_NAME).resolve(strict=True)
    return None


def _build(source: Path, command: list[str], folder: Path) -> None:
    """Compile a file into a folder, and record what was read. Raise UserError if it fails."""
    executable = folder / EXECUTABLE_NAME
    rule_file = folder / "rule.d"
    started_at = time.time()
    compiler = subprocess.run(
        [*command, "-MD", "-MT", RULE_TARGET, "-MF", str(rule_file), "-o", str(executable)],
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
    )

    output = compiler.stdout.replace(os.fsencode(source), os.fsencode(short_path(source)))
    messages = excerpt(output, MESSAGE_LINES)
    if compiler.returncode != 0 or not executable.is_file():
        error = UserError(f"{short_path(source)} does not compile")
        error.details = messages
        raise error
    if messages:
        note(f"the compiler, of {short_path(source)}:", "warning", messages)

    # A build without a record works this once, but is never taken from the cache.
    if not rule_file.is_file():
        return
    files_read = _files_in_rule(rule_file.read_bytes())
    files_read += [Path(word) for word in command[1:] if os.path.isfile(word)]
    if not any(_was_modified_since(path, started_at) for path in files_read):
        _write_record(folder / RECORD_NAME, source, files_read)


def _was_modified_since(path: Path, moment: float) -> bool:
    """Return whether a file was saved between a moment and now. A future date does not count."""
    return path.exists() and moment <= path.stat().st_mtime <= time.time()


def _write_record(record: Path, source: Path, files_read: list[Path]) -> None:
    """Write the digests of the files that a build depends on."""
    # A header of the same name that appears beside the source would be taken instead of the one
    # that was read. So those paths are recorded too, even though most of them do not exist.
    shadowing = [source.with_name(path.name) for path in files_read if path.suffix]
    digests = {as_packed(str(path.absolute())): _digest(path) for path in files_read + shadowing}
    record.write_text(json.dumps(digests))


def _files_in_rule(rule: bytes) -> list[Path]:
    """Return the files that a rule for make lists."""
    files = []
    # In a file's name, make writes a space as "\ ", a "#" as "\#" and a "$" as "$$".
    for word in re.findall(r"(?:\\[ #]|\S)+", os.fsdecode(rule)):
        name = re.sub(r"\\(?=[ #])|\$(?=\$)", "", word)
        continues_line = name == "\\"
        if name != f"{RULE_TARGET}:" and not continues_line:
            files.append(Path(name))
    return files


def _digest(path: Path) -> str | None:
    """Return the SHA-256 of a file, or None if there is no such file."""
    if not path.is_file():
        return None
    return hashlib.sha256(path.read_bytes()).hexdigest()
