"""Undoes what a script leaves behind in its interpreter.

A user's modules are forgotten after each run, so that the next run imports them anew. Libraries
are too slow to import for that. They stay loaded, and their globals are put back instead.
"""

from __future__ import annotations

import builtins
import gc
import os
import sys
from importlib.machinery import SourceFileLoader

TYPE_CHECKING = False  # Only mypy reads this block, so `typing` is never imported.
if TYPE_CHECKING:
    from typing import Any


def find_library_folders() -> tuple[str, ...]:
    """Return the folders of the standard library and of the installed packages."""
    python_path = os.environ.get("PYTHONPATH", "").split(os.pathsep)
    user_folders = {os.path.abspath(folder) for folder in python_path}
    # The first folder on sys.path is that of the running script.
    installed = set(sys.path[1:]) - user_folders
    standard_library = os.path.dirname(os.__file__)
    return (standard_library, *installed)


LIBRARY_FOLDERS = find_library_folders()
# These count as libraries even in a clone of dsukit, which is in no library folder.
DSUKIT_MODULES = ("dsukit", "dsukit.generate")


def is_user_module(module_globals: dict[str, Any]) -> bool:
    """Are these the globals of a user's module, rather than of an installed library's?"""
    if module_globals.get("__name__") in DSUKIT_MODULES:
        return False
    path = module_globals.get("__file__")
    if not path:  # A namespace package has no file, but it has folders.
        folders = module_globals.get("__path__") or ()
        path = next(iter(folders), None)
    if isinstance(path, str):
        return not path.startswith(LIBRARY_FOLDERS)
    # A built-in module has a spec. A module that a script has made by hand has none.
    return module_globals.get("__spec__") is None


class Snapshot:
    """A library module's globals, with a copy of them that can be put back."""

    def __init__(self, module_globals: dict[str, Any]) -> None:
        self.live = module_globals
        self.saved = dict(module_globals)

    def restore(self) -> None:
        """Give the saved globals their old values, and delete the ones that were added."""
        live = self.live
        live.update(self.saved)
        for name in live.keys() - self.saved.keys():
            is_submodule = getattr(live[name], "__package__", None) == live["__name__"]
            if is_submodule:  # It stays loaded, so no later import would set this name again.
                self.saved[name] = live[name]
            else:
                del live[name]


class State:
    """The state of the interpreter when this object is made. restore() returns to it."""

    def __init__(self) -> None:
        self.real_import = builtins.__import__
        builtins.__import__ = self.import_and_snapshot
        keep_bytecode_in_memory()

        # By module name: these two, and each library that a user's code imports.
        self.snapshots = {"builtins": Snapshot(vars(builtins)), "sys": Snapshot(vars(sys))}
        self.module_names = set(sys.modules)
        self.sys_path = list(sys.path)
        self.working_directory = os.getcwd()
        # This is the dict behind os.environ, which is far quicker to compare.
        self.environment = dict(vars(os.environ)["_data"])
        gc_callbacks = getattr(gc, "callbacks", [])  # PyPy has none.
        hook_lists: list[list[Any]] = [sys.meta_path, sys.path_hooks, gc_callbacks]
        self.hook_lists_and_copies = [(hooks, list(hooks)) for hooks in hook_lists]
        self.recursion_limit = sys.getrecursionlimit()
        self.max_int_digits = None  # Older interpreters have no such limit.
        if hasattr(sys, "get_int_max_str_digits"):
            self.max_int_digits = sys.get_int_max_str_digits()

    def import_and_snapshot(self, name: str, *args: Any, **options: Any) -> Any:
        """Stand in for __import__, and take a snapshot of a library when a user first imports it.

        Libraries that only other libraries import get none: each snapshot costs time in each run.
        """
        module = self.real_import(name, *args, **options)
        if name not in self.snapshots and name in sys.modules:
            imported_globals = getattr(sys.modules[name], "__dict__", {})
            importer_globals = sys._getframe(1).f_globals
            if is_user_module(importer_globals) and not is_user_module(imported_globals):
                self.snapshots[name] = Snapshot(imported_globals)
        return module

    def set_in_sys(self, values: dict[str, Any]) -> None:
        """Set attributes of `sys`, in its snapshot too, so that restore() has nothing to undo."""
        snapshot = self.snapshots["sys"]
        snapshot.live.update(values)
        snapshot.saved.update(values)

    def restore(self) -> None:
        """Undo what a run has changed. As most runs change little, it first looks for changes."""
        for snapshot in self.snapshots.values():
            try:
                has_changed = snapshot.live != snapshot.saved
            except Exception:  # Some value has a strange ==, as a NumPy array has.
                has_changed = True
            if has_changed:
                snapshot.restore()
        if len(sys.modules) != len(self.module_names):
            self._forget_user_modules()
        self._restore_settings()
        if "logging" in sys.modules:
            reset_logging(sys.modules["logging"])

    def _forget_user_modules(self) -> None:
        """Remove from sys.modules the user's modules that the run has imported."""
        new_names = sys.modules.keys() - self.module_names
        # All are chosen before any is removed: a namespace package needs its parent to tell us
        # its folders.
        user_names = [
            name for name in new_names if is_user_module(getattr(sys.modules[name], "__dict__", {}))
        ]
        for name in user_names:
            del sys.modules[name]
        self.module_names = set(sys.modules)

    def _restore_settings(self) -> None:
        """Put back what no snapshot covers: the contents of lists, and what functions set."""
        sys.path[:] = self.sys_path
        for hooks, saved_hooks in self.hook_lists_and_copies:
            hooks[:] = saved_hooks
        sys.settrace(None)
        sys.setprofile(None)
        sys.setrecursionlimit(self.recursion_limit)
        gc.enable()
        if self.max_int_digits is not None:
            sys.set_int_max_str_digits(self.max_int_digits)

        if os.getcwd() != self.working_directory:
            os.chdir(self.working_directory)
        environment = vars(os.environ)["_data"]
        if environment != self.environment:
            environment.clear()
            environment.update(self.environment)

        # A library's settings can have changed only if it is in use.
        modules = sys.modules
        if "threading" in self.snapshots:
            modules["threading"].stack_size(0)  # 0 is the default size.
        if "decimal" in modules:
            decimal = modules["decimal"]
            decimal.setcontext(decimal.Context())
        if "signal" in self.snapshots and hasattr(modules["signal"], "alarm"):
            modules["signal"].alarm(0)  # This cancels a pending alarm.


def keep_bytecode_in_memory() -> None:
    """Make Python load each module's bytecode only once, however often the module is imported."""
    real_get_code = SourceFileLoader.get_code
    bytecode_by_path: dict[str, Any] = {}

    def get_code(loader: SourceFileLoader, name: str) -> Any:
        if loader.path not in bytecode_by_path:
            bytecode_by_path[loader.path] = real_get_code(loader, name)
        return bytecode_by_path[loader.path]

    SourceFileLoader.get_code = get_code  # type: ignore[method-assign, assignment]


def reset_logging(logging: Any) -> None:
    """Give every logger of the module `logging` its default settings.

    Otherwise handlers would pile up, and each would write every line of every later run.
    """
    root = logging.root
    for logger in [root, *root.manager.loggerDict.values()]:
        if not isinstance(logger, logging.Logger):  # It is a placeholder for a parent's name.
            continue
        old_handlers = logger.handlers
        logger.handlers = []
        logger.filters = []
        for handler in old_handlers:
            handler.close()
        logger.level = logging.WARNING if logger is root else logging.NOTSET
        logger.propagate = True
        logger.disabled = False
    logging.disable(logging.NOTSET)  # This also makes loggers forget the levels they have cached.
