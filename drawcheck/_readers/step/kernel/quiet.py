"""The kernel prints straight to standard output, where the report goes."""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

_STANDARD_OUTPUT = 1


@contextmanager
def quiet() -> Iterator[None]:
    if sys.__stdout__ is None:  # A windowed program has none.
        yield
        return
    sys.__stdout__.flush()
    saved = os.dup(_STANDARD_OUTPUT)
    try:
        with Path(os.devnull).open("wb") as nowhere:
            os.dup2(nowhere.fileno(), _STANDARD_OUTPUT)
        yield
    finally:
        os.dup2(saved, _STANDARD_OUTPUT)
        os.close(saved)
