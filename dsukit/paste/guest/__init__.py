"""Scripts that run in a process of their own, and import nothing of the judge.

`sitecustomize` runs in the script's interpreter, however old. `path_probe` runs in the judge's.
"""
