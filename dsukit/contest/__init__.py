"""The work of `listen`, `new` and `--watch`: receiving and starting problems, and awaiting saves.

listener    serves the browser extension's requests
companion   parses its message, and stores the problem
naming      suggests names for a received problem
refresh     updates a received problem's files, and keeps the user's edits
toml_edit   changes one setting in the text of a `problem.toml`
scaffold    creates a new problem's script and folder
starters    holds the text of their first files
watch       waits for a file to be saved
"""
