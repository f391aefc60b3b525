"""Checks mechanical drawings against the tables of GOST standards."""
