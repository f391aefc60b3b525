"""Runs the benchmarks, and prints each figure against its target."""

import argparse
import os
import sys
from importlib import import_module
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.harness import Unavailable

#: Each `NAME_speed.py` has `measure(scratch)`, which yields its figures.
NAMES = sorted(path.stem.removesuffix("_speed") for path in Path(__file__).parent.glob("*_speed.py"))


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("names", nargs="*", metavar="NAME", help=f"{', '.join(NAMES)}; by default all")
    names = parser.parse_args().names or NAMES
    if unknown := set(names) - set(NAMES):
        parser.error(f"no benchmark is called {', '.join(sorted(unknown))}")
    missed = [name for name in names if not _run(name)]
    return int(bool(missed))


def _run(name: str) -> bool:
    """Whether every target was met."""
    print(f"{name}:", flush=True)
    met = True
    with TemporaryDirectory() as scratch:
        os.environ["DRAWCHECK_CACHE_DIR"] = str(Path(scratch, "store"))
        try:
            for figure in import_module(f"benchmarks.{name}_speed").measure(Path(scratch)):
                print(f"  {figure}", flush=True)
                met &= figure.met
        except Unavailable as reason:
            print(f"  not run: {reason}")
            return False
    return met


if __name__ == "__main__":
    sys.exit(main())
