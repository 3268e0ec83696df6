"""Undoes what a script leaves behind in its interpreter."""

from __future__ import annotations

import builtins
import gc
import os
import sys
from importlib.machinery import SourceFileLoader

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

ON_PYTHONPATH = set(map(os.path.abspath, os.environ.get("PYTHONPATH", "").split(os.pathsep)))
LIBRARIES = (os.path.dirname(os.__file__), *(set(sys.path[1:]) - ON_PYTHONPATH))


def is_users(namespace: dict[str, Any]) -> bool:
    """Is this the namespace of a user's module, rather than of an installed library's?"""
    if namespace.get("__name__") in ("dsukit", "dsukit.generate"):  # even in a clone
        return False
    path = namespace.get("__file__") or next(iter(namespace.get("__path__") or ()), None)
    if not isinstance(path, str):
        return namespace.get("__spec__") is None
    return not path.startswith(LIBRARIES)


class State:
    """Users' modules are loaded anew for each run; the libraries they import are put back."""

    def __init__(self) -> None:
        self.real_import = builtins.__import__
        builtins.__import__ = self.watching_import
        self._cache_compiled_modules()
        self.watched = {m.__name__: (vars(m), dict(vars(m))) for m in (builtins, sys)}
        self.modules = set(sys.modules)
        self.path, self.folder = list(sys.path), os.getcwd()
        self.environ = dict(vars(os.environ)["_data"])
        lists: list[list[Any]] = [sys.meta_path, sys.path_hooks, getattr(gc, "callbacks", [])]
        self.hooks = [(hooks, list(hooks)) for hooks in lists]
        self.recursion_limit = sys.getrecursionlimit()
        self.digits = getattr(sys, "get_int_max_str_digits", lambda: None)()

    def watching_import(self, name: str, *args: Any, **options: Any) -> Any:
        module = self.real_import(name, *args, **options)
        if name not in self.watched and name in sys.modules:
            namespace = getattr(sys.modules[name], "__dict__", {})
            if is_users(sys._getframe(1).f_globals) and not is_users(namespace):
                self.watched[name] = namespace, dict(namespace)
        return module

    @staticmethod
    def _cache_compiled_modules() -> None:
        real_get_code = SourceFileLoader.get_code
        compiled: dict[str, Any] = {}

        def get_code(loader: SourceFileLoader, name: str) -> Any:
            if loader.path not in compiled:
                compiled[loader.path] = real_get_code(loader, name)
            return compiled[loader.path]

        SourceFileLoader.get_code = get_code  # type: ignore[method-assign, assignment]

    def set_in_sys(self, values: dict[str, Any]) -> None:
        """Change `sys` for good, so that restore() most often finds nothing to undo."""
        for namespace in self.watched["sys"]:
            namespace.update(values)

    def restore(self) -> None:
        for namespace, saved in self.watched.values():
            try:
                changed = namespace != saved
            except Exception:  # some value has a strange ==
                changed = True
            if changed:
                namespace.update(saved)
                for name in namespace.keys() - saved.keys():
                    if getattr(namespace[name], "__package__", None) == namespace["__name__"]:
                        saved[name] = namespace[name]  # a submodule, which stays loaded
                    else:
                        del namespace[name]
        if len(sys.modules) != len(self.modules):
            new = sys.modules.keys() - self.modules
            for name in [n for n in new if is_users(getattr(sys.modules[n], "__dict__", {}))]:
                del sys.modules[name]
            self.modules = set(sys.modules)
        self._restore_settings()
        if "logging" in sys.modules:
            _reset_logging(sys.modules["logging"])

    def _restore_settings(self) -> None:
        sys.path[:] = self.path
        for hooks, saved in self.hooks:
            hooks[:] = saved
        sys.settrace(None)
        sys.setprofile(None)
        sys.setrecursionlimit(self.recursion_limit)
        gc.enable()
        if self.digits is not None:
            sys.set_int_max_str_digits(self.digits)
        if os.getcwd() != self.folder:
            os.chdir(self.folder)
        if vars(os.environ)["_data"] != self.environ:
            vars(os.environ)["_data"].clear()
            vars(os.environ)["_data"].update(self.environ)
        loaded = sys.modules
        if "threading" in self.watched:
            loaded["threading"].stack_size(0)
        if "decimal" in loaded:
            loaded["decimal"].setcontext(loaded["decimal"].Context())
        if "signal" in self.watched and hasattr(loaded["signal"], "alarm"):
            loaded["signal"].alarm(0)


def _reset_logging(logging: Any) -> None:
    """Handlers pile up, and each would write every line of every later run."""
    root = logging.root
    for logger in [root, *root.manager.loggerDict.values()]:
        if isinstance(logger, logging.Logger):
            handlers, logger.handlers, logger.filters = logger.handlers, [], []
            for handler in handlers:
                handler.close()
            logger.level = logging.WARNING if logger is root else logging.NOTSET
            logger.propagate, logger.disabled = True, False
    logging.disable(logging.NOTSET)  # also makes loggers forget their levels
