"""One drawing: against ezdxf alone, from the command line, and as it grows."""

import gc
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from ezdxf.filemanagement import readfile

import drawcheck
from benchmarks.harness import EVERY_RULE, FIXTURES, Figure, best_times, check, corpus, peak_memory, python, run
from drawcheck.model import Status

_SHEET_PITCH = 1000


def measure(scratch: Path) -> Iterator[Figure]:
    yield _growth(scratch)
    kompas = corpus("dxf/kompas-*.dxf")
    yield _whole_check(kompas)
    by_size = sorted(kompas, key=lambda file: file.stat().st_size)
    for file in by_size[0], by_size[-1]:
        yield _command_line(file)
    _, worker = peak_memory(check("--no-cache", "--jobs", 1, *corpus("dxf"), *corpus("dwg"), *corpus("step")))
    yield Figure("a worker's memory on the corpus, MB", worker, at_most=300)


def _whole_check(files: list[Path]) -> Figure:
    ours, bare = best_times(lambda: _check(*files), lambda: _load(*files))
    return Figure(
        "KOMPAS files: whole check / ezdxf.readfile", ours / bare, f"{ours:.2f} s / {bare:.2f} s", at_most=1.5
    )


def _command_line(file: Path) -> Figure:
    script = python("-c", "import sys, ezdxf; ezdxf.readfile(sys.argv[1])", file)
    ours, bare = best_times(partial(run, check("--no-cache", file)), partial(run, script), rounds=7)
    return Figure(f"{file.name}: command / import and load", ours / bare, f"{ours:.2f} s / {bare:.2f} s", at_most=2)


def _growth(scratch: Path) -> Figure:
    small, large = (partial(_check, _tiled(copies, scratch)) for copies in (3, 30))
    short, long = best_times(small, large, rounds=3)
    return Figure("10 times the entities: time", long / short, f"{long:.2f} s / {short:.2f} s", at_most=12)


def _tiled(copies: int, scratch: Path) -> Path:
    """A fixture drawn many times over on one sheet."""
    document = readfile(FIXTURES / "flange-faulty-exploded.dxf")
    sheet = document.modelspace()
    entities = list(sheet)
    for number in range(1, copies):
        row, column = divmod(number, 6)
        for entity in entities:
            sheet.add_entity(entity.copy().translate(column * _SHEET_PITCH, row * _SHEET_PITCH, 0))
    document.saveas(path := scratch / f"{copies}.dxf")
    return path


def _check(*files: Path) -> None:
    for file in files:
        (report,) = drawcheck.check(file, EVERY_RULE).files
        if report.status is not Status.CHECKED:
            raise RuntimeError(f"{file} was not checked: {report.error}")
    gc.collect()


def _load(*files: Path) -> None:
    for file in files:
        readfile(file)
    gc.collect()
