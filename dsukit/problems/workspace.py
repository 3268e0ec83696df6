"""Lists the solutions, problems and templates of the user's folder and of the kit.

A *root* is a folder that holds solutions/ and samples/. The *kit* is the root that comes with
dsukit. In a clone it is the repository; once installed, it is dsukit/kit/.
"""

from pathlib import Path

from dsukit.base.errors import UserError

PACKAGE = Path(__file__).resolve().parent.parent  # the folder dsukit/
KIT = PACKAGE / "kit" if (PACKAGE / "kit").is_dir() else PACKAGE.parent
# The folder that holds the kit's templates/. Once installed, they are the package dsukit.templates.
TEMPLATE_ROOT = PACKAGE if (PACKAGE / "templates").is_dir() else KIT
ROOT_SUBFOLDERS = ("solutions", "samples")


def is_installed(path: Path) -> bool:
    """Return whether a path is part of the installed package, where nothing may be written."""
    return path.resolve().is_relative_to(PACKAGE)


def is_kits(path: Path) -> bool:
    """Return whether a path is one of the kit's solutions, problems or templates, or is in one."""
    folders = (KIT / "solutions", KIT / "samples", TEMPLATE_ROOT / "templates")
    return any(path.resolve().is_relative_to(folder) for folder in folders)


def enclosing_root(folder: Path) -> Path | None:
    """Return the folder itself if it is a root, or the root whose solutions/ or samples/ it is in.

    Return None for any other folder, even one that lies elsewhere below a root.
    """
    for path in (folder, *folder.parents):
        if path == folder and _is_root(path):
            return path
        if path.name in ROOT_SUBFOLDERS and _is_root(path.parent):
            return path.parent
    return None


def _is_root(folder: Path) -> bool:
    return all((folder / name).is_dir() for name in ROOT_SUBFOLDERS)


def roots() -> list[Path]:
    """Return the roots in which names are looked up. The first is the one judged by default."""
    user_root = enclosing_root(Path.cwd())
    if user_root is None or user_root == KIT:
        return [KIT]
    return [user_root, KIT]


def _scripts_by_name(folders: list[Path]) -> dict[str, Path]:
    """Return the Python scripts of some folders by stem. An earlier folder wins a shared name."""
    scripts: dict[str, Path] = {}
    for folder in folders:
        for path in sorted(folder.glob("*.py")):
            if not path.name.startswith((".", "__")):
                scripts.setdefault(path.stem, path)
    return scripts


def solutions(search: list[Path] | None = None) -> dict[str, Path]:
    """Return the solutions by name, from the roots in `search` or else from the usual ones."""
    searched_roots = search or roots()
    return _scripts_by_name([root / "solutions" for root in searched_roots])


def default_solutions() -> list[Path]:
    """Return all the solutions of the nearest root. Raise UserError if there is none."""
    root = roots()[0]
    scripts = list(solutions([root]).values())
    if not scripts:
        raise UserError(f"no solution in {root / 'solutions'}; `dsukit new NAME` starts one")
    return scripts


def problems(search: list[Path] | None = None) -> dict[str, Path]:
    """Return the problem folders by name, from the roots in `search` or else the usual ones."""
    searched_roots = search or roots()
    folders: dict[str, Path] = {}
    for root in searched_roots:
        for path in sorted((root / "samples").glob("*")):
            if path.is_dir():
                folders.setdefault(path.name, path)
    return folders


def template_roots(script: Path | None = None) -> list[Path]:
    """Return the folders whose templates/ serves a script, in the order they are searched.

    The script's root or folder comes first, then the working folder, then the usual roots. A
    script of the kit gets only the kit's templates.
    """
    candidates = [Path.cwd(), *roots()]
    if script:
        script_folder = script.resolve().parent
        script_root = enclosing_root(script_folder) or script_folder
        candidates = [KIT] if script_root == KIT else [script_root, *candidates]

    folders = []
    for candidate in candidates:
        folder = TEMPLATE_ROOT if candidate == KIT else candidate
        if folder not in folders and (folder / "templates").is_dir():
            folders.append(folder)
    return folders


def templates(script: Path | None = None) -> dict[str, Path]:
    """Return the templates that serve a script, by name."""
    return _scripts_by_name([root / "templates" for root in template_roots(script)])


def problem_named_by(stem: str, known: dict[str, Path]) -> Path | None:
    """Return the folder, among the known problems, of a script with this stem, or None.

    For `mst_kruskal_fast` it tries that name, then `mst_kruskal`, and then `mst`.
    """
    name = stem
    while name and name not in known:
        name, _, _ = name.rpartition("_")
    return known.get(name)
