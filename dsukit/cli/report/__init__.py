"""Formats what the commands print: tables and messages for people, and objects for --json."""
