"""Runs one program on many inputs: in fresh processes, or in a warm worker.

stage.py starts a fresh process for each input, as an online judge does. warm.py is far quicker for
a Python script on small inputs: it runs the script again and again in one interpreter, the worker.
worker_process.py starts and watches a worker, guest/ holds the code that runs inside it, and
protocol.py spells out what passes between the two.

whereabouts.py finds the function and the line at which a Python solution ran out of time.
"""
