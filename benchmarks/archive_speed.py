"""An archive: two workers against one, a second run, and memory as the files grow in number."""

import os
import shutil
from collections.abc import Iterator
from functools import partial
from itertools import cycle
from pathlib import Path

from benchmarks.harness import FIXTURES, Figure, best_times, check, peak_memory, run

_FILES = 2000
_FILES_IN_FOLDER = 100


def measure(scratch: Path) -> Iterator[Figure]:
    small, large = _archive(scratch / "small", _FILES // 10), _archive(scratch / "large", _FILES)
    yield _two_workers(_archive(scratch / "middle", _FILES // 4))
    yield from (_second_run(large, format) for format in ("text", "json"))
    yield _memory(small, large)


def _archive(root: Path, count: int) -> Path:
    """The fixtures over and over. A comment makes each file differ, or the store would answer for its twins."""
    drawings = [path.read_bytes() for path in sorted(FIXTURES.glob("*.dxf"))]
    for number, drawing in zip(range(count), cycle(drawings)):
        folder = root / str(number // _FILES_IN_FOLDER)
        folder.mkdir(parents=True, exist_ok=True)
        (folder / f"{number}.dxf").write_bytes(b"999\n%d\n" % number + drawing)
    return root


def _two_workers(archive: Path) -> Figure:
    one, two = best_times(*(partial(run, check("--no-cache", "--jobs", jobs, archive)) for jobs in (1, 2)), rounds=2)
    return Figure("two workers / one: speed", one / two, f"{one:.1f} s / {two:.1f} s", at_least=1.7)


def _second_run(archive: Path, format: str) -> Figure:
    """Each format starts from an empty store."""
    shutil.rmtree(os.environ["DRAWCHECK_CACHE_DIR"], ignore_errors=True)
    command = partial(run, check("--format", format, archive))
    (first,), (second,) = best_times(command, rounds=1), best_times(command, rounds=3)
    name = f"{_FILES} unchanged files as {format}: second run / first"
    return Figure(name, second / first, f"{second:.2f} s / {first:.1f} s", at_most=0.05)


def _memory(small: Path, large: Path) -> Figure:
    few, many = (peak_memory(check("--no-cache", "--format", "json", archive)) for archive in (small, large))
    detail = f"main {many[0]:.0f} / {few[0]:.0f} MB, worker {many[1]:.0f} / {few[1]:.0f} MB"
    return Figure("10 times the files: memory", max(many[0] / few[0], many[1] / few[1]), detail, at_most=1.3)
