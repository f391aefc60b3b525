"""Checks many files: finding them, worker processes, and the store of results."""
