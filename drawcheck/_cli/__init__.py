"""The command line."""

import sys
from collections.abc import Sequence


def main(arguments: Sequence[str] | None = None) -> int:
    """Run one command and return its exit code."""
    from drawcheck._cli.application import run

    return run(list(sys.argv[1:] if arguments is None else arguments))
