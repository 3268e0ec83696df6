"""Runs programs under limits. All that depends on the platform is in this package."""
