"""What the benchmarks share. A figure is a ratio of two measurements made in turn, so that it holds on any machine."""

import math
import subprocess
import sys
import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import psutil

ROOT = Path(__file__).parents[1]
FIXTURES = ROOT / "fixtures" / "drawings"
MEGABYTE = 2**20
#: Speed is measured with the rules that are off by default on too.
EVERY_RULE = {"enable": ["all"]}


class Unavailable(Exception):
    """Something that a benchmark needs is not on this machine."""


@dataclass(frozen=True)
class Figure:
    name: str
    value: float
    #: The measurements behind it.
    detail: str = ""
    at_most: float = math.inf
    at_least: float = 0.0

    @property
    def met(self) -> bool:
        return self.at_least <= self.value <= self.at_most

    def __str__(self) -> str:
        target = f"at least {self.at_least:g}" if self.at_least else f"at most {self.at_most:g}"
        return f"{'ok  ' if self.met else 'MISS'} {self.name:<58} {self.value:>7.3g}  {target:<13} {self.detail}"


def corpus(pattern: str) -> list[Path]:
    if files := sorted((ROOT.parent / "shared" / "corpus").glob(pattern)):
        return files
    raise Unavailable("the corpus of real drawings is not in ../shared/corpus")


def best_times(*jobs: Callable[[], object], rounds: int = 5) -> list[float]:
    """Each job's shortest time in seconds. They take turns, so that a busy moment harms all alike."""
    times = [[_seconds(job) for job in jobs] for _ in range(rounds)]
    return [min(column) for column in zip(*times, strict=True)]


def python(*arguments: object) -> list[str]:
    return [sys.executable, *map(str, arguments)]


def check(*arguments: object) -> list[str]:
    return python("-m", "drawcheck", "check", "--quiet", "--enable", "all", *arguments)


def run(command: list[str]) -> None:
    with subprocess.Popen(command, stdout=subprocess.DEVNULL) as process:
        _wait(process)


def peak_memory(command: list[str]) -> tuple[float, float]:
    """In MB, looked at every 10 ms: the command's own process, and the largest of those it starts."""
    own = worker = 0
    with subprocess.Popen(command, stdout=subprocess.DEVNULL) as process:
        watched = psutil.Process(process.pid)
        while process.poll() is None:
            with suppress(psutil.Error):
                own = max(own, watched.memory_info().rss)
                worker = max([worker, *(child.memory_info().rss for child in watched.children(recursive=True))])
            time.sleep(0.01)
        _wait(process)
    return own / MEGABYTE, worker / MEGABYTE


def _wait(process: "subprocess.Popen[bytes]") -> None:
    """Exit code 1 means findings. With 2, a file was not read, and the time would flatter."""
    if process.wait() not in (0, 1):
        raise subprocess.CalledProcessError(process.returncode, process.args)


def _seconds(job: Callable[[], object]) -> float:
    start = time.perf_counter()
    job()
    return time.perf_counter() - start
