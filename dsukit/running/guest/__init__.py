"""Code that runs in a judged script's interpreter, and imports nothing of the judge.

start.py starts a warm worker, whose loop is in worker.py. For each run, streams.py provides the
standard streams, and state.py undoes what the script changed. These four must work on Python 3.7
and on PyPy. They import little, because each import delays every new worker.

draws.py controls a generator's randomness, in a worker or in a fresh process.

sitecustomize.py makes a solution in a fresh process dump its stacks when it runs out of time.
"""
