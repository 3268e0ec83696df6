"""The work of the command `bench`, which measures time and memory on full-size inputs.

A job (`jobs.py`) is one solution, its rivals and one input. `timing.py` runs a job and returns a
measurement for each program (`measurement.py`), while `checking.py` makes sure that no wrong output
is timed unnoticed. `growth.py` fits a curve to the times at several sizes, and `plot.py` draws it.
"""
