"""Compiles a C or C++ file, and again only when something that the compiler read has changed."""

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

from dsukit.base.errors import UserError
from dsukit.base.files import short_path
from dsukit.base.inert import excerpt
from dsukit.base.notes import note
from dsukit.problems.settings import split_words

SUFFIXES = (".cpp", ".cc", ".cxx", ".c")
# The variables for the compiler and its flags, the usual compilers, and our flags for the language.
# Older compilers call C++20 "2a".
CPP = "CXX", "CXXFLAGS", ("g++", "clang++"), ["-std=gnu++2a"]
C = "CC", "CFLAGS", ("gcc", "clang"), ["-std=gnu11", "-lm"]
FLAGS = ["-O2", "-DONLINE_JUDGE"]  # contest code reads input.txt unless that is defined
WINDOWS_FLAGS = ["-static", "-Wl,--stack,268435456"]
SEARCH_VARIABLES = "CPATH", "C_INCLUDE_PATH", "CPLUS_INCLUDE_PATH"
PROGRAM, RECORD = "program" + ".exe" * (sys.platform == "win32"), "read.json"


def compiled(source: Path, header_folders: Sequence[Path] = ()) -> Path:
    """Return the executable, from the cache if it is there."""
    from platformdirs import user_cache_path

    command = _command(source, header_folders)
    search = [os.environ.get(variable) for variable in SEARCH_VARIABLES]
    here = os.getcwd() if any(search) or os.environ.get(_language(source)[1]) else ""
    facts = command, os.stat(command[0]).st_mtime, search, here, _digest(source)
    key = hashlib.sha256(repr(facts).encode()).hexdigest()[:32]
    cache = user_cache_path("dsukit", appauthor=False)
    for record in cache.glob(f"{key}-*/{RECORD}"):
        with suppress(OSError, ValueError):
            files = json.loads(record.read_text()).items()
            if all(_digest(Path(name)) == digest for name, digest in files):
                return record.with_name(PROGRAM).resolve(strict=True)
    if sys.stderr.isatty():
        print(f"compiling {ascii(source.name)[1:-1]}", file=sys.stderr)
    cache.mkdir(parents=True, exist_ok=True)
    folder = Path(tempfile.mkdtemp(prefix=f"{key}-", dir=cache))
    try:
        _build(source, command, folder)
    except BaseException:
        shutil.rmtree(folder, ignore_errors=True)
        raise
    return folder / PROGRAM


def local_headers(source: Path, header_folders: Sequence[Path] = ()) -> list[Path]:
    """Return the headers that a file includes and that are not the system's, missing ones too."""
    try:
        command = [word for word in _command(source, header_folders) if word != "-lm"]
    except UserError:  # with no compiler to ask, the text must do
        names = re.findall(rb'(?m)^\s*#\s*include\s*"(.+?)"', source.read_bytes())
        return [source.parent / os.fsdecode(name) for name in names]
    command[command.index("-idirafter")] = "-I"  # else what is found there counts as the system's
    done = subprocess.run(
        [*command, "-MM", "-MG", "-MT", "x"], stdin=subprocess.DEVNULL, capture_output=True
    )
    found = [path if path.exists() else source.parent / path for path in _listed(done.stdout)]
    return [path for path in found if path.resolve() != source.resolve()]


def _build(source: Path, command: list[str], folder: Path) -> None:
    began, rule = time.time(), folder / "rule.d"
    done = subprocess.run(
        [*command, "-MD", "-MT", "x", "-MF", str(rule), "-o", str(folder / PROGRAM)],
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
    )
    said = excerpt(done.stdout.replace(os.fsencode(source), os.fsencode(short_path(source))), 30)
    if done.returncode or not (folder / PROGRAM).is_file():
        error = UserError(f"{short_path(source)} does not compile")
        error.details = said
        raise error
    if said:
        note(f"the compiler, of {short_path(source)}:", "warning", said)
    if not rule.is_file():  # with no record it is never taken from the cache
        return
    read = [*_listed(rule.read_bytes()), *(Path(w) for w in command[1:] if os.path.isfile(w))]
    if any(began <= path.stat().st_mtime <= time.time() for path in read if path.exists()):
        return  # saved while it was compiled
    # A header of the same name that appears beside the source would be taken instead.
    files = [*read, *(source.with_name(path.name) for path in read if path.suffix)]
    record = {str(path.absolute()): _digest(path) for path in files}
    (folder / RECORD).write_text(json.dumps(record))


def _listed(rule: bytes) -> list[Path]:
    """Return the files of a rule for make."""
    words = re.findall(r"(?:\\[ #]|\S)+", os.fsdecode(rule))
    names = [re.sub(r"\\(?=[ #])|\$(?=\$)", "", word) for word in words]
    return [Path(name) for name in names if name not in ("x:", "\\")]


def _digest(path: Path) -> str | None:
    return hashlib.sha256(path.read_bytes()).hexdigest() if path.is_file() else None


def _language(source: Path) -> tuple[str, str, tuple[str, str], list[str]]:
    return C if source.suffix == ".c" else CPP


def _command(source: Path, header_folders: Sequence[Path]) -> list[str]:
    variable, flags_variable, usual, flags = _language(source)
    given = os.environ.get(variable, "")
    chosen = [given] if shutil.which(given) else split_words(given, variable)
    name, *arguments = chosen or [next(filter(shutil.which, usual), usual[0])]
    if not (path := shutil.which(name)):
        cause = f"install {' or '.join(usual)}, or set {variable}"
        cause = f"{variable} is '{given}', which is not found" if chosen else cause
        language = "C" if source.suffix == ".c" else "C++"
        raise UserError(f"no {language} compiler for {short_path(source)}: {cause}")
    own = split_words(os.environ.get(flags_variable, ""), flags_variable)
    flags = FLAGS + flags + WINDOWS_FLAGS * (sys.platform == "win32")
    flags += ["-g"] * any(word.startswith("-fsanitize") for word in own)  # for lines in its report
    flags += [f"-iquote{folder.absolute()}" for folder in header_folders]
    flags += [f"-idirafter{folder.absolute()}" for folder in header_folders]
    return [
        os.path.abspath(path),
        *arguments,
        str(source),
        "-idirafter",
        str(source.parent),
        *flags,
        *own,
    ]
