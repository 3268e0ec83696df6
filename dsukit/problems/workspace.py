"""Where solutions, problems and templates are: in the user's folder first, then in the kit."""

from pathlib import Path

from dsukit.base.errors import UserError, unknown

PACKAGE = Path(__file__).resolve().parent.parent
KIT = PACKAGE / "kit" if (PACKAGE / "kit").is_dir() else PACKAGE.parent
# Installed, the templates are the package dsukit.templates.
TEMPLATE_ROOT = PACKAGE if (PACKAGE / "templates").is_dir() else KIT


def is_installed(path: Path) -> bool:
    """Is this part of the installed package, where nothing may be written?"""
    return path.resolve().is_relative_to(PACKAGE)


def enclosing_root(folder: Path) -> Path | None:
    """Return the folder with solutions/ and samples/ that this is, or lies in one of those of."""
    for root in (folder, *folder.parents):
        inside = root == folder or folder.relative_to(root).parts[0] in ("solutions", "samples")
        if inside and (root / "solutions").is_dir() and (root / "samples").is_dir():
            return root
    return None


def roots() -> list[Path]:
    """Return the folders to look for names in. The first is the one that is judged by default."""
    return list(dict.fromkeys([enclosing_root(Path.cwd()) or KIT, KIT]))


def _scripts(folders: list[Path]) -> dict[str, Path]:
    found: dict[str, Path] = {}
    for folder in folders:
        for path in sorted(folder.glob("*.py")):
            if not path.name.startswith((".", "__")):
                found.setdefault(path.stem, path)
    return found


def solutions(search: list[Path] | None = None) -> dict[str, Path]:
    return _scripts([root / "solutions" for root in search or roots()])


def default_solutions() -> list[Path]:
    found = solutions(roots()[:1])
    if not found:
        raise UserError(f"no solution in {roots()[0] / 'solutions'}; `new NAME` starts one")
    return list(found.values())


def problems(search: list[Path] | None = None) -> dict[str, Path]:
    found: dict[str, Path] = {}
    for root in search or roots():
        for path in sorted((root / "samples").glob("*")):
            if path.is_dir():
                found.setdefault(path.name, path)
    return found


def template_roots(script: Path | None = None) -> list[Path]:
    """Return the folders whose templates/ serves a script, in the order they are searched."""
    search = [Path.cwd(), *roots()]
    if script:
        folder = script.resolve().parent
        home = enclosing_root(folder) or folder
        search = [KIT] if home == KIT else [home, *search]
    search = [TEMPLATE_ROOT if root == KIT else root for root in search]
    return [root for root in dict.fromkeys(search) if (root / "templates").is_dir()]


def templates(script: Path | None = None) -> dict[str, Path]:
    return _scripts([root / "templates" for root in template_roots(script)])


def find_script(name: str, known: dict[str, Path] | None = None, what: str = "solution") -> Path:
    """Resolve a script's name or a path."""
    known = solutions() if known is None else known
    path = Path(name)
    if name in known:
        return known[name]
    if path.is_file():
        return path.absolute()
    if name.removesuffix(".py") in known:
        return known[name.removesuffix(".py")]
    for root in roots():
        for suffix in ".cpp", ".c":
            if (source := root / "solutions" / (name.removesuffix(suffix) + suffix)).is_file():
                return source
    if len(path.parts) > 1 or path.suffix:
        raise unknown("file", name, [*map(str, path.parent.glob("*.*")), *known])
    raise unknown(what, name, known)


def problem_named_by(stem: str, known: dict[str, Path]) -> Path | None:
    """Return the problem with the script's name, or with the longest part of it before a `_`."""
    while stem and stem not in known:
        stem = stem.rpartition("_")[0]
    return known.get(stem)


def find_problem(name: str) -> Path:
    """Resolve a problem's name, the name of one of its solutions, or a path to its folder."""
    known = problems()
    folder = problem_named_by(name, known) if name in known or name in solutions() else None
    if folder:
        return folder
    if Path(name).is_dir():
        return Path(name).absolute()
    raise unknown("problem", name, known)
