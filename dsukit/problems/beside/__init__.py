"""Finds the cases, helpers and settings that lie in a script's own folder.

A file serves the script if it is named for it, or if the folder holds no other solution.
`neighbors.py` decides that, and `cases.py`, `helpers.py` and `settings.py` apply it to one kind of
file each. They also say, for each file of their kind that they pass over, how to use it.
None of them reads a subfolder, other than CPH's.
"""
