"""Runs in the script's own interpreter, however old, and imports nothing of the judge."""
