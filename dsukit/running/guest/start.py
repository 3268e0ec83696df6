"""`start.py CACHE SCRIPT FOLDER MODE INPUT_FILE/OUTPUT_FILE/STDIN_TOO BOUNDS...` starts a worker.

Each hash seed needs a new one. So the worker and the script are compiled only once, into CACHE.
"""

import importlib.machinery  # now, while its own compiled form is in reach
import sys

if __name__ == "__main__":
    usual = {"dont_write_bytecode": sys.dont_write_bytecode}
    if hasattr(sys, "pycache_prefix") and sys.argv[4] == "plain":  # from 3.8; a generator stays
        usual["pycache_prefix"] = vars(sys)["pycache_prefix"]
        vars(sys).update(pycache_prefix=sys.argv[1], dont_write_bytecode=False)
    importlib.import_module("worker").main(usual)
