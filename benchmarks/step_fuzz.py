"""Fuzzes the STEP reader: `python -m benchmarks.step_fuzz -max_total_time=600`. Needs `pip install atheris`.

Any input must give a reading or `Unreadable`, within a few seconds. The options are libFuzzer's.
"""

import random
import re
import shutil
import sys
from contextlib import suppress
from tempfile import TemporaryDirectory

from benchmarks.harness import FIXTURES, ROOT

_VALUE = re.compile(rb"#\d+|'[^']*'|\.[A-Z_]+\.|[A-Z][A-Z_\d]+|-?\d[\d.E+-]*|\$")
_ODD_VALUES = (b"$", b"*", b"()", b"(())", b"0.", b"-1.", b"1.E400", b"1.E-400", b"1.E11", b"''", b".F.", b"#0", b"NAN")


def main() -> None:
    import atheris

    with atheris.instrument_imports(include=["drawcheck"]):
        from drawcheck._readers import ReadOptions
        from drawcheck._readers.step import kernel, read_step, views  # noqa: F401
        from drawcheck.model import Unreadable
    # The kernel is not ours to fuzz, and without it the wireframe views are covered.
    sys.modules["cadquery"] = None  # type: ignore[assignment]

    def read(data: bytes) -> None:
        with suppress(Unreadable):
            read_step(data, ReadOptions(max_bytes=2**20, pictures=len(data) % 8 == 0))

    def mutate(data: bytes, most: int, seed: int) -> bytes:
        chance = random.Random(seed)
        return _with_value_changed(data, chance)[:most] if chance.random() < 0.8 else atheris.Mutate(data, most)

    with TemporaryDirectory() as seeds:
        for file in (*FIXTURES.glob("solid-*-faulty.stp"), *(ROOT / "tests" / "step" / "samples").glob("*.stp")):
            shutil.copy(file, seeds)
        atheris.Setup([sys.argv[0], seeds, "-timeout=10", *sys.argv[1:]], read, custom_mutator=mutate)
        atheris.Fuzz()


def _with_value_changed(data: bytes, chance: random.Random) -> bytes:
    """Random bytes seldom get past the syntax. Another reference, name or number reaches the code behind it."""
    values = list(_VALUE.finditer(data))
    if not values:
        return data
    old = chance.choice(values)
    alike = [value[0] for value in values if value[0][:1] == old[0][:1]]
    new = chance.choice(chance.choice([alike, alike, _ODD_VALUES, [chance.choice(values)[0]]]))
    return data[: old.start()] + new + data[old.end() :]


if __name__ == "__main__":
    main()
