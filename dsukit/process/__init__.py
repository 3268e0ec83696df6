"""Runs programs under limits. All that depends on the platform is in this package.

Start with runner.py, which runs a program once: it takes a Command and Limits, and returns a Run.
It leaves the starting, measuring and killing of processes to a Spawner (spawner.py), of which
there is one for each platform: linux.py with launcher.py, windows.py and portable.py.

dialogue.py runs a solution against an interactor, and pool.py gives each of several threads a
Runner of its own.
"""
