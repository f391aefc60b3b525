"""The rule packs that ship with drawcheck: a folder per standard."""
