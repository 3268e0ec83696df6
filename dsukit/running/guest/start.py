"""`start.py NAME=VALUE ...` starts a warm worker. ../protocol.py lists the options.

Each hash seed needs a new worker, so starting one must be quick. Python never caches the bytecode
of the file that it is started on. So this file is small, and has the worker's modules and the
judged script compiled only once, into the folder `bytecode_cache`.
"""

# The worker needs this module. It is imported before the cache moves, while Python can still find
# its compiled form.
import importlib.machinery
import sys

if __name__ == "__main__":
    options = dict(argument.split("=", 1) for argument in sys.argv[1:])

    original_sys_settings = {}
    can_move_cache = hasattr(sys, "pycache_prefix")  # from Python 3.8
    # A generator keeps its worker for long, so it has no use for the cache.
    if can_move_cache and options["randomness"] == "untouched":
        original_sys_settings = {
            "pycache_prefix": sys.pycache_prefix,
            "dont_write_bytecode": sys.dont_write_bytecode,
        }
        sys.pycache_prefix = options["bytecode_cache"]
        sys.dont_write_bytecode = False

    importlib.import_module("worker").main(options, original_sys_settings)
