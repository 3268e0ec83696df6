"""Runs a Python script many times in one process, as if each run were a process of its own.

`stage` is the judge's side. `worker`, `state` and `draws` run in the script's interpreter, which
may be any that the scripts support, and import nothing of the judge.
"""
